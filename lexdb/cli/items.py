"""`lexdb items`"""

from __future__ import annotations

import os
import sys
from typing import TYPE_CHECKING, Any

import click

from lexdb.cli._batch import chosen_format, exit_if_unmet
from lexdb.cli._options import json_option, lexicon_option, open_lexicon
from lexdb.cli._output import StandardOutput, emit, emit_json, note

if TYPE_CHECKING:
    from lexdb import ItemSet, Lexicon


@click.command("items")
@click.argument("design", required=False)
@click.option(
    "-n", type=click.IntRange(min=1), default=24, metavar="N", help="How many items. Default: 24."
)
@click.option("--seed", type=int, metavar="S", help="The same seed gives the same items.")
@click.option(
    "--fillers", type=click.IntRange(min=0), default=0, metavar="N", help="Fillers in each list."
)
@click.option("--questions", is_flag=True, help="Give each sentence a yes/no question.")
@click.option("--norms", metavar="FILE", help="A table of words with their frequency or others.")
@click.option(
    "--format",
    metavar="F",
    help="text, jsonl, csv, tsv, pcibex or jspsych. Default: text, or what the output's name"
    " suggests.",
)
@json_option
@click.option("-o", "--output", metavar="FILE", help="Write to this file.")
@click.option("--list", "listing", is_flag=True, help="List the bundled designs.")
@click.option("--show", is_flag=True, help="Print the design's file, to start your own from.")
@click.option("-q", "--quiet", is_flag=True, help="Leave out the summary.")
@lexicon_option
def command(
    design: str | None,
    format: str | None,
    as_json: bool,
    output: str | None,
    listing: bool,
    show: bool,
    quiet: bool,
    lexicon_path: str | None,
    **options: Any,
) -> None:
    """Make the items of an experiment, in Latin-square lists.

    DESIGN is a TOML file or the name of a bundled design. The exit status is 1 if it can't be
    met; the message then names the factor that is the obstacle.

    \b
    Examples:
      lexdb items attraction -n 24 --seed 1
      lexdb items relatives -l english --fillers 48 --questions -o timeline.js
      lexdb items attraction --show > mine.toml
    """
    from lexdb.corpus.item_sets import layout_for, write_items
    from lexdb.experiments.items.lists import items
    from lexdb.experiments.items.reading import find_design
    from lexdb.store.lexicon import store_of
    from lexdb.text import sound_lines

    if listing:
        _list_designs(open_lexicon(lexicon_path), as_json)
        return
    if design is None:
        raise click.UsageError("name a design; --list shows the bundled ones")
    format, target = chosen_format(format, as_json), output or StandardOutput()
    layout_for(target, format)
    for source in filter(None, [design, options["norms"]]):
        if output and os.path.exists(output) and os.path.exists(source):  # noqa: SIM102
            if os.path.samefile(output, source):
                raise click.UsageError(f"the output would overwrite {source}")
    lexicon = open_lexicon(lexicon_path)
    if show:
        for line in sound_lines(find_design(design, store_of(lexicon))):
            emit(line.text)
        return
    with exit_if_unmet():
        item_set = items(lexicon, design, **options)
    write_items(item_set, target, format=format)
    if not quiet:
        sys.stdout.flush()
        note(_describe(item_set))


def _list_designs(lexicon: Lexicon, as_json: bool) -> None:
    from lexdb.experiments.items.reading import FILLERS, bundled_designs, read_design
    from lexdb.store.lexicon import store_of

    for name, path in bundled_designs(store_of(lexicon)).items():
        if name != FILLERS:
            design = read_design(path)
            factors = list(design.cells[0].levels)
            if as_json:
                emit_json({"design": name, "title": design.title, "factors": factors})
            else:
                emit(f"{name:<16}{design.title}: {' by '.join(factors)}")


def _describe(item_set: ItemSet) -> str:
    lists = item_set.trials[-1].list
    first = [trial for trial in item_set.trials if trial.list == 1]
    fillers = sum(trial.filler for trial in first)
    count = len(first) - fillers
    uneven = f"; use a multiple of {lists} to have each condition equally often" * bool(
        count % lists
    )
    lines = [
        f"items    {count:,} in {lists} conditions, from seed {item_set.seed}",
        f"lists    {lists}, each with {count:,} items and {fillers:,} fillers{uneven}",
        "balance  mean (standard deviation) of each word, condition by condition",
    ]
    conditions = list(dict.fromkeys(row.condition for row in item_set.balance))
    lines += [f"  {number}: {name}" for number, name in enumerate(conditions, 1)]
    table: dict[str, dict[str, str]] = {"": {n: str(at) for at, n in enumerate(conditions, 1)}}
    for row in item_set.balance:
        cells = table.setdefault(f"{row.word} {row.norm}", {})
        cells[row.condition] = f"{row.mean:.1f} ({row.deviation:.1f})"
    width = max(map(len, table))
    for title, cells in table.items():
        lines.append(
            f"  {title:<{width}}" + "".join(f"{cells.get(n, '-'):>12}" for n in conditions)
        )
    return "\n".join(lines)
