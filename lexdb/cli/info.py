"""`lexdb info`."""

import textwrap

import click

from lexdb.cli._options import json_option, lexicon_option, open_lexicon
from lexdb.cli._output import emit, emit_json

_WIDTH = 100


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
    lists_last = sorted(facts.items(), key=lambda fact: isinstance(fact[1], list | tuple))
    margin = max(map(len, facts)) + 2
    for key, value in [("file", lexicon.path), *lists_last]:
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
