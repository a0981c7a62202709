"""`lexdb build`."""

import gc
import time

import click

import lexdb
from lexdb.cli._log import notes_from_log
from lexdb.cli._output import note
from lexdb.cli._progress import stages


@click.command("build")
@click.argument("sources", metavar="SOURCE...", nargs=-1, required=True)
@click.option("-o", "--output", metavar="FILE", required=True, help="The lexicon to write.")
@click.option("--alpino", metavar="DIR", help="Add the words of Alpino's lexicon in this folder.")
@click.option(
    "--wordnet",
    metavar="DIR",
    help="Add Princeton's WordNet to English, or give Alpino's nouns sorts from a Dutch wordnet.",
)
@click.option("--strict", is_flag=True, help="Treat warnings about the sources as errors.")
@click.option("--guesses", metavar="FILE", help="Write guessed forms as a .csv sheet to correct.")
@click.option("--full", is_flag=True, help="Compile every word, and reuse no earlier entries.")
def command(
    sources: tuple[str, ...],
    output: str,
    alpino: str | None,
    wordnet: str | None,
    strict: bool,
    guesses: str | None,
    full: bool,
) -> None:
    """Compile sources into a lexicon file.

    A SOURCE is dutch, dutch-core (its grammar and function words alone), a .lex file or a folder
    of them, a word list (.csv, .tsv, .xlsx), an NLTK feature grammar (.fcfg), or a lexicon to
    build on. JSON Lines (.jsonl) of entries with their graphs make a lexicon with no grammar.

    \b
    Examples:
      lexdb build dutch my-words.csv -o my.lexdb
      lexdb build received.lexdb more.csv patch.lex -o my.lexdb
      lexdb build dutch --alpino Alpino/Lexicon/Build -o big.lexdb
      lexdb build english --wordnet /usr/share/wordnet -o big.lexdb
      lexdb build german.fcfg -o german.lexdb
      lexdb build entries.jsonl -o own.lexdb
    """
    started = time.monotonic()
    with notes_from_log(), stages() as progress:
        lexdb.build(
            sources,
            output,
            alpino=alpino,
            wordnet=wordnet,
            progress=progress,
            strict=strict,
            guesses=guesses,
            full=full,
        )
    gc.freeze()  # or Python would look through all that the build made before it exits
    with lexdb.open(output, preload=False) as lexicon:
        note(f"Wrote {output}: {len(lexicon):,} entries in {time.monotonic() - started:.1f} s.")
