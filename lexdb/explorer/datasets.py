"""The pages that preview a data set, and hand it over as a file."""

from collections.abc import Callable, Iterator
from itertools import islice
from typing import Any, Final

from flask import Blueprint, redirect

from lexdb.corpus.item_sets import write_items
from lexdb.corpus.pairs import minimal_pairs, write_pairs
from lexdb.corpus.problems import inference_problems, write_problems
from lexdb.corpus.sentences import write_corpus
from lexdb.experiments.items.lists import DEFAULT_ITEMS, items
from lexdb.experiments.items.reading import FILLERS, bundled_designs, read_design
from lexdb.explorer.context import FieldError, form_page, integer, lexicon, store, text, varied
from lexdb.explorer.downloads import download
from lexdb.explorer.generating import controls, fresh_seed
from lexdb.generator import generate
from lexdb.store.reader import Store

MAX_ITEMS: Final = 200
MAX_ROWS: Final = 2000
PREVIEW: Final = 8
_PREVIEWED_ITEMS: Final = 3
_DEFAULT_ROWS: Final = 100

pages = Blueprint("datasets", __name__)


@pages.before_request
def settle_seed() -> Any:
    """Put a seed in the address, so that a download has the rows of its preview."""
    return None if text("seed") else redirect(varied(seed=fresh_seed()))


@pages.app_template_global()
def data_sets() -> dict[str, str]:
    """The page and the name of each kind of data set that the lexicon can make."""
    kinds = [
        ("sentences", "Sentences", True),
        ("pairs", "Minimal pairs", phenomena()),
        ("problems", "Inference problems", inference_phenomena()),
        ("item_sets", "Items of an experiment", designs()),
    ]
    return {f"datasets.{page}": name for page, name, possible in kinds if possible}


@pages.app_template_global()
def phenomena() -> list[str]:
    """What the lexicon's minimal pairs can be about."""
    return [each.name for each in store().grammar.phenomena]


@pages.app_template_global()
def inference_phenomena() -> list[str]:
    """What its inference problems can be about."""
    return [each.name for each in store().grammar.inference_patterns]


@pages.app_template_global()
def designs() -> dict[str, str]:
    """The name and the title of each bundled design that fits the lexicon."""

    def read(opened: Store) -> dict[str, str]:
        paths = bundled_designs(opened)
        return {name: read_design(path).title for name, path in paths.items() if name != FILLERS}

    return store().attachment(designs, read)


@pages.get("/sentences")
@form_page("sentences.html")
def sentences() -> Any:
    """Generated sentences."""
    return _rows("sentences", generate, write_corpus, **controls())


@pages.get("/pairs")
@form_page("pairs.html")
def pairs() -> Any:
    """Minimal pairs."""
    return _rows("pairs", minimal_pairs, write_pairs, phenomena=text("phenomenon") or ())


@pages.get("/nli")
@form_page("problems.html")
def problems() -> Any:
    """Inference problems."""
    return _rows("nli", inference_problems, write_problems, phenomena=text("phenomenon") or ())


@pages.get("/items")
@form_page("items.html")
def item_sets() -> Any:
    """The first items of a bundled design, in all their conditions; or its lists as a file."""
    name = text("design") or next(iter(designs()), "")
    if name not in designs():  # any other name would be taken for a file on this machine
        raise FieldError("design", f"choose from {', '.join(designs()) or 'those of a language'}")
    design, seed = bundled_designs(store())[name], integer("seed")
    count, questions = _count(DEFAULT_ITEMS, MAX_ITEMS), bool(text("questions"))
    fillers = _count(0, MAX_ITEMS, "fillers", least=0)
    if text("format"):
        whole = items(lexicon(), design, count, seed=seed, fillers=fillers, questions=questions)
        return download(name, lambda file, format: write_items(whole, file, format=format))
    shown = min(count, _PREVIEWED_ITEMS)
    trials = items(lexicon(), design, shown, seed=seed, questions=questions).trials
    rows = sorted(trials, key=lambda trial: (trial.item, list(trial.condition.values())))
    return {"rows": rows, "shown": shown, "count": count}


def _count(default: int, most: int, field: str = "n", least: int = 1) -> int:
    count = integer(field)
    if count is not None and not least <= count <= most:
        raise FieldError(field, f"choose from {least} to {most:,}; the command line makes more")
    return default if count is None else count


def _rows(
    name: str, make: Callable[..., Iterator[Any]], write: Callable[..., Any], **options: Any
) -> Any:
    """The first rows of a data set, or all of it as a file if a format is asked for."""
    count, seed = _count(_DEFAULT_ROWS, MAX_ROWS), integer("seed")
    if text("format"):
        return download(
            name,
            lambda file, format: write(lexicon(), file, count, seed=seed, format=format, **options),
        )
    rows = list(islice(make(lexicon(), count, seed=seed, **options), PREVIEW))
    return {"rows": rows, "shown": len(rows), "count": count if len(rows) == PREVIEW else len(rows)}
