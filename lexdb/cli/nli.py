"""`lexdb nli`."""

from collections import Counter
from typing import Any

import click

from lexdb.cli._batch import chosen_format, exit_if_unmet, note_shortfall, progress_bar
from lexdb.cli._controls import library_options, phenomenon_options
from lexdb.cli._options import open_lexicon
from lexdb.cli._output import StandardOutput, emit_json, emit_row, note


@click.command("nli")
@phenomenon_options("problems", "Only this phenomenon. Default: all, in turn.")
def command(
    n: int,
    seed: int | None,
    phenomena: tuple[str, ...],
    listing: bool,
    format: str | None,
    as_json: bool,
    output: str | None,
    shard_size: int,
    jobs: int,
    scheduler: str | None,
    quiet: bool,
    lexicon_path: str | None,
    **controls: Any,
) -> None:
    """Make inference problems: a premise, a hypothesis, and a label that is proved.

    The controls say what a premise may be. The exit status is 1 if no problem is found.

    \b
    Examples:
      lexdb nli --list
      lexdb nli -n 6 --phenomenon numerals
      lexdb nli -l english -n 500 --seed 1 --jobs 2 -o problems.jsonl
    """
    from lexdb.corpus.problems import write_problems
    from lexdb.experiments.nli.problems import chosen_patterns, labels_of

    format = chosen_format(format, as_json)
    lexicon = open_lexicon(lexicon_path, busy=n > 20)
    if listing:
        for each in chosen_patterns(lexicon, phenomena):
            if format == "jsonl":
                emit_json({"phenomenon": each.name, "labels": labels_of(each)})
            else:
                emit_row(each.name, " ".join(labels_of(each)))
        return
    with exit_if_unmet(), progress_bar("problems", n, output) as progress:
        summary = write_problems(
            lexicon,
            output or StandardOutput(),
            n,
            seed=seed,
            phenomena=phenomena,
            format=format,
            jobs=jobs,
            scheduler=scheduler,
            shard_size=shard_size,
            progress=progress,
            **library_options(controls, output, lexicon),
        )
    note_shortfall(n, summary.shortfall)
    labels = sum(map(Counter, summary.phenomena.values()), Counter[str]())
    if labels and not quiet:
        note(f"problems   {labels.total():,}, from seed {summary.seed}")
        note(f"phenomena  {len(summary.phenomena):,}")
        note(f"labels     {', '.join(f'{labels[name]:,} {name}' for name in sorted(labels))}")
