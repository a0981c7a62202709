"""`lexdb test`."""

from textwrap import indent
from typing import TYPE_CHECKING

import click

from lexdb.cli._options import (
    json_option,
    lexicon_option,
    open_lexicon,
    strict_option,
    without_option,
)
from lexdb.cli._output import NEGATIVE, emit, emit_json, note
from lexdb.errors import LexdbError

if TYPE_CHECKING:
    from lexdb.suites import Outcome


@click.command("test")
@click.argument("files", metavar="FILE...", nargs=-1, required=True)
@lexicon_option
@click.option("--compare", metavar="FILE", help="Show only what differs from this other lexicon.")
@click.option("--brief", is_flag=True, help="List the failures without their reasons.")
@click.option(
    "--budget", type=int, metavar="STEPS", help="Give up on a sentence after so many steps."
)
@strict_option
@without_option
@json_option
def command(
    files: tuple[str, ...],
    lexicon_path: str | None,
    compare: str | None,
    brief: bool,
    budget: int | None,
    strict: bool,
    without: tuple[str, ...],
    as_json: bool,
) -> None:
    """Run lists of sentences, the bad ones starred.

    A list has a sentence a line. `*` marks one that must not parse, `=> FORM` after a sentence
    gives a meaning that it must have, and `#` starts a comment. The exit status is 1 if a
    sentence fails, or with --compare if the two lexicons differ on one.

    \b
    Examples:
      lexdb test agreement.txt questions.txt
      lexdb test agreement.txt -l new.lexdb --compare old.lexdb
    """
    from lexdb.parser.parsing import DEFAULT_BUDGET
    from lexdb.suites import run, test

    steps = DEFAULT_BUDGET if budget is None else budget
    lexicon = open_lexicon(lexicon_path, busy=True)
    other = None if compare is None else open_lexicon(compare, busy=True)
    cases = failures = differences = 0
    for outcome in test(lexicon, files, budget=steps, strict=strict, without=without):
        cases += 1
        case = outcome.case
        before = None if other is None else run(other, case, steps, strict=strict, without=without)
        differs = before is not None and outcome.differs_from(before)
        failures += not outcome.passed
        differences += differs
        if as_json:
            place = {"file": case.file, "line": case.line, "sentence": case.sentence}
            compared = {"differs": differs, "other": _verdict(before, brief)} if before else {}
            emit_json(place | {"good": case.good} | _verdict(outcome, brief) | compared)
        elif before is None and not outcome.passed:
            emit(str(case) if brief else f"{case}\n{indent(outcome.why(), '    ')}")
        elif before is not None and differs:
            _show_difference(outcome, before, brief)
    if not cases:
        raise LexdbError(f"there are no sentences in {', '.join(files)}")
    summary = f"{cases - failures:,} passed, {failures:,} failed"
    (note if as_json else emit)(summary if other is None else f"{summary}, {differences:,} differ")
    if failures if other is None else differences:
        raise SystemExit(NEGATIVE)


def _verdict(outcome: "Outcome", brief: bool) -> dict[str, object]:
    return {
        "passed": outcome.passed,
        "status": outcome.status,
        "readings": len(outcome.readings),
        "why": None if outcome.passed or brief else outcome.why(),
        **({} if outcome.error is None else {"error": outcome.error}),
    }


def _show_difference(outcome: "Outcome", before: "Outcome", brief: bool) -> None:
    change = (
        "changed" if outcome.passed == before.passed else "fixed" if outcome.passed else "broken"
    )
    emit(f"{outcome.case}\n    {change}: {before.status} -> {outcome.status}")
    if not brief:
        new, old = ([reading.lf for reading in each.readings] for each in (outcome, before))
        for sign, these, those in (("-", old, set(new)), ("+", new, set(old))):
            for lf in these:
                if lf not in those:
                    emit(f"    {sign} {lf}")
