"""`lexdb parse`."""

from itertools import islice
from pathlib import Path
from typing import TYPE_CHECKING, Any

import click

from lexdb.cli._options import json_option, lexicon_option, open_lexicon
from lexdb.cli._output import NEGATIVE, emit, emit_json, input_lines, note, one_line
from lexdb.errors import LexdbError

if TYPE_CHECKING:
    from lexdb.parser import Parse, Reading


@click.command("parse")
@click.argument("sentence", required=False)
@lexicon_option
@click.option("--category", metavar="C", help="Parse a complete phrase of this category, or `any`.")
@click.option("--scopes", type=click.Choice(["tptp", "nltk"]), help="Add the scoped formulas.")
@click.option("--tree", is_flag=True, help="Add each reading's derivation.")
@click.option("--svg", metavar="FILE", help="Draw the likeliest derivation in this file.")
@click.option(
    "--max-readings", type=int, metavar="N", help="Stop after N readings.  [default: 200]"
)
@click.option("--budget", type=int, metavar="STEPS", help="Give up after so many steps.")
@json_option
def command(
    sentence: str | None,
    lexicon_path: str | None,
    category: str | None,
    scopes: str | None,
    tree: bool,
    svg: str | None,
    max_readings: int | None,
    budget: int | None,
    as_json: bool,
) -> None:
    """Parse a sentence, or each line of input.

    Prints each reading's logical form, the likeliest first, or why there is none. The exit
    status is 1 if any sentence has no reading.

    \b
    Examples:
      lexdb parse "Elke man leest een boek." --scopes nltk
      lexdb parse "het oude huis" --category np --tree
      lexdb parse --json < sentences.txt
    """
    from lexdb.parser import parse
    from lexdb.syntax.drawing import derivation_svg

    if svg is not None and sentence is None:
        raise click.UsageError("--svg draws one sentence, so give it as an argument")
    if svg is not None and not svg.lower().endswith(".svg"):
        raise click.UsageError("--svg takes the name of a file that ends in .svg")
    lexicon = open_lexicon(lexicon_path, busy=sentence is None)
    limits = {"budget": budget, "max_readings": max_readings}
    given = {name: value for name, value in limits.items() if value is not None}
    failed = False
    for number, text in enumerate(input_lines() if sentence is None else [sentence], 1):
        try:
            result = parse(lexicon, text, category=category, **given)
        except LexdbError as error:
            raise LexdbError(f"sentence {number}: {error}" if sentence is None else error) from None
        failed |= not result
        if as_json:
            emit_json(_record(result, scopes, tree))
        else:
            _show(result, scopes, tree, heading=sentence is None)
        if svg is not None and result:
            Path(svg).write_text(derivation_svg(result.readings[0].derivation), encoding="utf-8")
    if failed:
        raise SystemExit(NEGATIVE)


def _scopes(reading: "Reading", notation: Any) -> list[str]:
    from lexdb.semantics.scopes import MAX_SCOPES, scopes

    formulas = list(islice(scopes(reading.lf, notation=notation), MAX_SCOPES))
    if len(formulas) == MAX_SCOPES:
        note(f"stopped at the limit of {MAX_SCOPES:,} scopes")
    return formulas


def _record(result: "Parse", scopes: str | None, tree: bool) -> dict[str, object]:
    readings = []
    for reading in result.readings:
        words = [word._asdict() for word in reading.words]
        record: dict[str, object] = {"lf": reading.lf, "words": words, "guessed": reading.guessed}
        if scopes:
            record["scopes"] = _scopes(reading, scopes)
        if tree:
            record["derivation"] = str(reading.derivation)
        readings.append(record)
    why = result.explanation
    return {
        "sentence": result.sentence,
        "status": result.status,
        "unknown": result.unknown,
        "readings": readings,
        "complete": result.complete,
        "explanation": None if why is None else str(why),
    }


def _show(result: "Parse", scopes: str | None, tree: bool, heading: bool) -> None:
    lines = []
    for reading in result.readings:
        lines.append(reading.lf)
        details = [f"guessed: {', '.join(reading.guessed)}"] if reading.guessed else []
        details += str(reading.derivation).split("\n") if tree else []
        details += _scopes(reading, scopes) if scopes else []
        lines += (f"  {detail}" for detail in details)
    if result.status == "no_parse":
        lines.append("no parse")
    if not result:
        lines += str(result.explanation).split("\n")
    if heading:
        emit(one_line(result.sentence))
    for line in lines:
        emit(f"  {line}" if heading else line)
    if result and not result.complete:
        note(f"stopped after {len(result.readings):,} readings; see --max-readings and --budget")
