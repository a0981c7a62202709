"""`lexdb find`."""

import click

from lexdb.cli._options import json_option, lexicon_option, open_lexicon
from lexdb.cli._output import NEGATIVE, emit, emit_json, emit_row, note
from lexdb.formats.export import entry_fields
from lexdb.store.constraints import read_constraints, unknown_paths
from lexdb.store.lexicon import store_of


@click.command("find")
@click.argument("strict", metavar="[PATH=VALUE]...", nargs=-1)
@click.option("--phon", metavar="WORD", help="The form as it is spelt.")
@click.option("--concept", metavar="CONCEPT", help="The concept.")
@click.option("--type", "type_", metavar="TYPE", help="The category without modes.")
@click.option("--lemma", metavar="LEMMA", help="The dictionary form.")
@click.option("--template", metavar="NAME", help="The template of the lemma.")
@click.option(
    "--liberal",
    metavar="PATH=VALUE",
    multiple=True,
    help="A value that an entry states or leaves open. May be repeated.",
)
@click.option("--count", is_flag=True, help="Print only how many entries there are.")
@lexicon_option
@json_option
def command(
    strict: tuple[str, ...],
    phon: str | None,
    concept: str | None,
    type_: str | None,
    lemma: str | None,
    template: str | None,
    liberal: tuple[str, ...],
    count: bool,
    lexicon_path: str | None,
    as_json: bool,
) -> None:
    """List the entries that meet all the constraints.

    PATH=VALUE holds where an entry states that value, alone or in an `or`. With PATH=A|B either
    will do. Digits are an integer, unless they are in single quotes. The columns are ID, phon,
    concept, type, lemma and template.

    \b
    Examples:
      lexdb find --phon ontdekt
      lexdb find --type 's\\np/np' head.synsem.person=3 --count
      lexdb find --lemma lezen --liberal head.synsem.number=plur --json
    """
    stated, allowed = read_constraints(strict), read_constraints(liberal)
    lexicon = open_lexicon(lexicon_path)
    found = lexicon.find(
        type=type_,
        phon=phon,
        concept=concept,
        lemma=lemma,
        template=template,
        strict=stated,
        liberal=allowed,
    )
    for warning in unknown_paths(store_of(lexicon).index, allowed if found else stated | allowed):
        note(f"warning: {warning}")
    if count and as_json:
        emit_json({"count": len(found)})
    elif count:
        emit(str(len(found)))
    else:
        for fields in map(entry_fields, found):
            if as_json:
                emit_json(fields)
            else:
                emit_row(*fields.values())
    if not found:
        raise SystemExit(NEGATIVE)
