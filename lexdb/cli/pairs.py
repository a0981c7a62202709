"""`lexdb pairs`."""

from typing import Any

import click

from lexdb.cli._batch import (
    chosen_format,
    exit_if_unmet,
    note_shortfall,
    progress_bar,
)
from lexdb.cli._controls import library_options, phenomenon_options
from lexdb.cli._options import open_lexicon
from lexdb.cli._output import StandardOutput, emit_json, emit_row, note


@click.command("pairs")
@phenomenon_options(
    "pairs", "Only this phenomenon, or those with this term. Default: all, in turn."
)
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
    """Make minimal pairs: a good sentence, and a bad one that breaks one constraint.

    A good sentence has at most 9 words, unless you ask for another length. The exit status is 1
    if no pair is found.

    \b
    Examples:
      lexdb pairs --list
      lexdb pairs -n 5 --phenomenon verb_second
      lexdb pairs -n 500 --seed 1 --jobs 2 -o pairs.jsonl
    """
    from lexdb.corpus.pairs import write_pairs
    from lexdb.experiments.pairs.candidates import chosen_phenomena

    format = chosen_format(format, as_json)
    lexicon = open_lexicon(lexicon_path, busy=n > 20)
    if listing:
        for each in chosen_phenomena(lexicon, phenomena):
            facts = {"UID": each.name, "field": each.field, "linguistics_term": each.term}
            if format == "jsonl":
                emit_json({**facts, "example": each.example})
            else:
                emit_row(*facts.values(), each.example)
        return
    with exit_if_unmet(), progress_bar("pairs", n, output) as progress:
        summary = write_pairs(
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
    if (counts := summary.phenomena.values()) and not quiet:
        each_has = " to ".join(f"{count:,}" for count in sorted({min(counts), max(counts)}))
        note(f"pairs      {sum(counts):,}, from seed {summary.seed}")
        note(f"phenomena  {len(counts):,}, with {each_has} each")
