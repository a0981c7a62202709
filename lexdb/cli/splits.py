"""`lexdb splits`"""

from typing import Any

import click

from lexdb.cli._batch import exit_if_unmet
from lexdb.cli._controls import control_options, library_options
from lexdb.cli._options import json_option, lexicon_option, open_lexicon
from lexdb.cli._output import emit, emit_json


@click.command("splits")
@click.option(
    "--hold-out",
    multiple=True,
    required=True,
    metavar="CASE",
    help="Keep this for the generalisation set: POSITION:WHAT, or KIND=N[..M] for a depth.",
)
@click.option("-o", "--output", required=True, metavar="FOLDER", help="Write the sets here.")
@click.option(
    "-n", type=click.IntRange(min=1), metavar="N", help="Training sentences. Default: 1000."
)
@click.option(
    "--test-size",
    type=click.IntRange(min=1),
    metavar="N",
    help="Sentences in dev, in test, and for each held-out case. Default: a tenth of -n.",
)
@click.option(
    "--exposure",
    type=click.IntRange(min=0),
    metavar="N",
    help="Training sentences that show a case's part elsewhere. Default: a twentieth of -n.",
)
@click.option("--seed", type=int, metavar="S", help="The same seed gives the same sets.")
@control_options
@json_option
@lexicon_option
def command(output: str, as_json: bool, lexicon_path: str | None, **options: Any) -> None:
    """Make train, dev, test and generalisation sets, with structures held out.

    The folder gets a JSON Lines file for each set, a manifest, and a README by which Hugging
    Face's datasets loads it.

    \b
    Examples:
      lexdb splits -n 10000 --hold-out subject:pp --hold-out complement=3..12 -o data/
      lexdb splits -l english --hold-out subject:cat --exposure 1 -o data/
    """
    from lexdb.corpus.splits import write_splits

    lexicon = open_lexicon(lexicon_path, busy=True)
    with exit_if_unmet():
        manifest = write_splits(lexicon, output, **library_options(options, None, lexicon))
    if as_json:
        emit_json(manifest)
        return
    for name, split in manifest["splits"].items():
        shown = ", ".join(f"{case} {count:,}" for case, count in split["held_out"].items())
        emit(f"{name:<16}{split['sentences']:>8,} sentences; held out: {shown}")
    emit(f"{'seed':<16}{manifest['seed']:>8}")
