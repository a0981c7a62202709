"""`lexdb realize`."""

from __future__ import annotations

from itertools import islice
from typing import TYPE_CHECKING

import click

import lexdb
from lexdb.cli._options import json_option, lexicon_option, open_lexicon
from lexdb.cli._output import BAD_INPUT, NEGATIVE, emit, emit_json, input_lines, note

if TYPE_CHECKING:
    from lexdb import Lexicon


@click.command("realize")
@click.argument("lf", required=False)
@click.option(
    "-n", "most", type=click.IntRange(1, 10**9), metavar="N", help="Stop after N sentences a form."
)
@click.option(
    "--budget",
    type=click.IntRange(min=0),
    metavar="STEPS",
    help="Give up on a form after so many steps.",
)
@lexicon_option
@json_option
def command(
    lf: str | None, most: int | None, budget: int | None, lexicon_path: str | None, as_json: bool
) -> None:
    """Say a logical form, or each line of input.

    The most neutral sentence comes first. The exit status is 1 if some form has no sentence.

    \b
    Examples:
      lexdb realize "phrase(x): fiets(x) quant(x,the) number(x,plur)"
      lexdb generate -n 5 --json | jq -r .lf | lexdb realize -n 1
    """
    from lexdb.realizer.realizing import DEFAULT_BUDGET
    from lexdb.realizer.selection import UnsayableError

    lexicon = open_lexicon(lexicon_path, busy=lf is None)
    steps = DEFAULT_BUDGET if budget is None else budget
    status = 0
    for number, text in enumerate(input_lines() if lf is None else [lf], 1):
        if number > 1 and not as_json and most != 1:
            emit()
        try:
            if not _say(lexicon, text, most, steps, as_json):
                status = max(status, NEGATIVE)
        except lexdb.LexdbError as error:
            unsayable = isinstance(error, UnsayableError)
            if lf is not None and not unsayable:
                raise
            # One bad line doesn't stop the others, and each line still gets its answer.
            note(f"error: {error}" if lf is not None else f"error: form {number}: {error}")
            if as_json:
                emit_json({"lf": text, "sentences": [], "complete": unsayable, "error": str(error)})
            status = max(status, NEGATIVE if unsayable else BAD_INPUT)
    raise SystemExit(status)


def _say(lexicon: Lexicon, lf: str, most: int | None, budget: int, as_json: bool) -> bool:
    """Print the sentences of one form, and tell whether it has any."""
    found = lexdb.realize(lexicon, lf, budget=budget)
    texts = []
    for sentence in islice(found, most):
        texts.append(sentence.text)
        if not as_json:
            emit(sentence.text)
    if as_json:
        emit_json({"lf": found.lf, "sentences": texts, "complete": found.complete})
    elif not found.complete and len(texts) != most:
        note("the search was cut short, so there may be more sentences; see --budget")
    elif not texts:
        note("no sentence means this")
    return bool(texts)
