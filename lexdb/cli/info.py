"""`lexdb info`."""

import textwrap

import click

from lexdb.cli._options import json_option, lexicon_option, open_lexicon
from lexdb.cli._output import emit, emit_json

_WIDTH = 100
_FIRST = (
    *("title", "version", "authors", "licence", "credits"),
    *("entries", "lemmas", "forms", "types", "constructions", "shapes", "format", "bytes"),
)


@click.command("info")
@lexicon_option
@json_option
def command(lexicon_path: str | None, as_json: bool) -> None:
    """Say what a lexicon holds, and who made it.

    \b
    Examples:
      lexdb info
      lexdb info -l big.lexdb --json
    """
    lexicon = open_lexicon(lexicon_path)
    facts = lexicon.info()
    if as_json:
        emit_json(facts)
        return
    ordered = {key: facts[key] for key in _FIRST if key in facts} | facts
    ordered["construction_names"] = ordered.pop("construction_names")  # the longest goes last
    margin = max(map(len, facts)) + 2
    for key, value in [("file", lexicon.path), *ordered.items()]:
        label = key.replace("_", " ")
        for paragraph in _text(value).splitlines():
            for line in textwrap.wrap(
                paragraph, max(_WIDTH - margin, 20), break_long_words=False, break_on_hyphens=False
            ):
                emit(label.ljust(margin) + line)
                label = ""


def _text(value: object) -> str:
    if isinstance(value, list | tuple):
        return " ".join(map(str, value))
    return f"{value:,}" if isinstance(value, int) else str(value or "")
