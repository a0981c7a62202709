"""`lexdb.write_items`: an item set in the formats of analysis and of presentation software."""

import csv
import io
import json
import os
from collections.abc import Callable, Iterator
from importlib.resources import files
from typing import Any, Final

from lexdb.errors import LexdbError
from lexdb.experiments.items.design import label
from lexdb.experiments.items.lists import ItemSet, Trial
from lexdb.files import Output, write_text
from lexdb.store.output import refuse_lexicon
from lexdb.tables import table_line

_EXTENSIONS: Final = {
    ".jsonl": "jsonl",
    ".json": "jsonl",
    ".csv": "csv",
    ".tsv": "tsv",
    ".js": "jspsych",
}


def write_items(item_set: ItemSet, output: Output, *, format: str | None = None) -> None:
    """Write an item set to a file or an open text file.

    `format` is "text", "jsonl", "csv", "tsv", "pcibex" or "jspsych". By default the extension
    decides, and without one it is "text".
    """
    lines = layout_for(output, format)(item_set)
    if isinstance(output, str | os.PathLike):
        refuse_lexicon(output)
        write_text(output, lines)
    else:
        for line in lines:
            output.write(line)


def layout_for(output: Output, format: str | None) -> Callable[[ItemSet], Iterator[str]]:
    """The function that gives the lines of a format."""
    suffix = os.path.splitext(output)[1].lower() if isinstance(output, str | os.PathLike) else ""
    format = format or _EXTENSIONS.get(suffix, "text")
    if format not in _LAYOUTS:
        raise LexdbError(f"there is no format {format!r}, only {', '.join(_LAYOUTS)}")
    return _LAYOUTS[format]


def _text(item_set: ItemSet) -> Iterator[str]:
    """Item by item, for reading. It is a list that `lexdb test` takes."""
    conditions = list(dict.fromkeys(row.condition for row in item_set.balance))
    by_item: dict[int, dict[str, Trial]] = {}
    for trial in item_set.trials:
        by_item.setdefault(trial.item, {})[label(trial.condition)] = trial
    for number, trials in sorted(by_item.items()):
        names = [name for name in conditions if name in trials] or list(trials)
        yield f"# {'filler' if trials[names[0]].filler else 'item'} {number}\n"
        for trial in map(trials.__getitem__, names):
            yield f"{'' if trial.grammatical else '*'}{trial.sentence}\n"
        asked = (f"# {t.question} ({t.answer})\n" for t in trials.values() if t.question)
        yield from dict.fromkeys(asked)
        yield "\n"


def _jsonl(item_set: ItemSet) -> Iterator[str]:
    return (json.dumps(trial._asdict(), ensure_ascii=False) + "\n" for trial in item_set.trials)


def _rows(item_set: ItemSet) -> Iterator[dict[str, Any]]:
    """Each trial as the cells of a table, with a column for each factor."""
    factors = list(next(trial.condition for trial in item_set.trials if not trial.filler))
    for trial in item_set.trials:
        row = {
            "list": trial.list,
            "position": trial.position,
            "item": trial.item,
            "condition": "filler" if trial.filler else "-".join(trial.condition.values()),
            "grammatical": int(trial.grammatical),
            "sentence": trial.sentence,
            "regions": "|".join(trial.regions),
            "region_names": "|".join(trial.region_names),
            "critical": trial.critical or "",
            "question": trial.question or "",
            "answer": trial.answer or "",
        }
        taken = {*row, "group", "dashed"}
        yield row | {
            f"factor_{name}" if name in taken else name: trial.condition.get(name, "")
            for name in factors
        }


def _table(item_set: ItemSet, delimiter: str) -> Iterator[str]:
    for number, row in enumerate(_rows(item_set)):
        if number == 0:
            yield table_line(row, delimiter)
        yield table_line(row.values(), delimiter)


def _pcibex(item_set: ItemSet) -> Iterator[str]:
    """A table for Template(), which shows a participant the rows of one `group`.

    Its cells reach participants as they are, so they get no apostrophes against formulas.
    """
    text = io.StringIO()
    writer = csv.writer(text, lineterminator="\n")
    for number, (trial, row) in enumerate(zip(item_set.trials, _rows(item_set), strict=True)):
        dashed = " ".join(region.replace(" ", "_") for region in trial.regions)
        cells = {"group": row.pop("list"), **row, "dashed": dashed}
        writer.writerows([list(cells)] * (number == 0) + [list(cells.values())])
    yield text.getvalue()


def _jspsych(item_set: ItemSet) -> Iterator[str]:
    def literal(value: object) -> str:
        return json.dumps(value).replace("<", "\\u003c")  # it may be pasted into a page

    yield f"const lexdbAnswers = {literal(item_set.answers)};\nconst lexdbTrials = [\n"
    yield from (f"  {literal(trial._asdict())},\n" for trial in item_set.trials)
    yield "];\n\n" + files("lexdb.corpus").joinpath("timeline.js").read_text("utf-8")


_LAYOUTS: Final[dict[str, Callable[[ItemSet], Iterator[str]]]] = {
    "text": _text,
    "jsonl": _jsonl,
    "csv": lambda item_set: _table(item_set, ","),
    "tsv": lambda item_set: _table(item_set, "\t"),
    "pcibex": _pcibex,
    "jspsych": _jspsych,
}
