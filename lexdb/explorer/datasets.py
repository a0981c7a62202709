"""The pages that preview a data set, and hand it over as a file."""

from collections.abc import Callable, Iterator
from itertools import islice
from typing import Any, Final

from flask import Blueprint, redirect

from lexdb.corpus.pairs import minimal_pairs, write_pairs
from lexdb.corpus.problems import inference_problems, write_problems
from lexdb.corpus.sentences import write_corpus
from lexdb.explorer.context import FieldError, form_page, integer, lexicon, store, text, varied
from lexdb.explorer.downloads import download
from lexdb.explorer.generating import controls, fresh_seed
from lexdb.generator import generate

MAX_ROWS: Final = 2000
PREVIEW: Final = 8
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


def _count(default: int, most: int) -> int:
    count = integer("n")
    if count is not None and not 1 <= count <= most:
        raise FieldError("n", f"choose from 1 to {most:,}; the command line makes any number")
    return count or default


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
