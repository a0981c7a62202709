"""`lexdb train`."""

import click

import lexdb
from lexdb.cli._options import lexicon_option, open_lexicon
from lexdb.cli._output import emit_json, note
from lexdb.cli._progress import stages


@click.command("train")
@click.argument("treebanks", metavar="TREEBANK...", nargs=-1, required=True)
@click.option("-o", "--output", metavar="FILE", required=True, help="The ranking to write.")
@click.option("--seed", type=int, default=0, show_default=True, help="Decides the random orders.")
@click.option("--json", "as_json", is_flag=True, help="Print the numbers of sentences as JSON.")
@lexicon_option
def command(
    treebanks: tuple[str, ...], output: str, seed: int, as_json: bool, lexicon_path: str | None
) -> None:
    """Learn from treebanks in CoNLL-U which reading comes first.

    The output is a source for `build`, and takes the place of a bundled ranking.

    \b
    Examples:
      lexdb train -l big.lexdb news.conllu -o news.ranking
      lexdb build big.lexdb news.ranking -o ranked.lexdb
    """
    lexicon = open_lexicon(lexicon_path)
    with stages() as progress:
        result = lexdb.train(lexicon, treebanks, output, seed=seed, progress=progress)
    if as_json:
        emit_json({"output": output, **result._asdict()})
    note(
        f"Wrote {output}, from {result.sentences:,} sentences. "
        f"The lexicon parsed {result.parsed:,} of the {result.tried:,} that it tried."
    )
