"""Real sentences, parsed and then realised: does the text come back?

python -m benchmarks.text_trip [-l LEXICON] [--language english] [--every 5]
"""

import re
from collections import Counter
from itertools import islice
from pathlib import Path
from typing import Final

import click

import lexdb
from benchmarks import real_text
from benchmarks.coverage import DATA
from benchmarks.measure import print_heading, print_row
from lexdb.syntax.tokens import folded

MOST_REALISATIONS: Final = 2_000


def letters(text: str) -> str:
    """A text without its marks, spaces, capitals and accents."""
    return re.sub(r"\W", "", folded(text))


def trip(lexicon: lexdb.Lexicon, text: str) -> str:
    """How far a text gets: `unparsed`, `unsaid`, `reworded` or `back`."""
    result = lexdb.parse(lexicon, text)
    if not result:
        return "unparsed"
    outcome, wanted = "unsaid", letters(text)
    try:
        for sentence in islice(lexdb.realize(lexicon, result.readings[0].lf), MOST_REALISATIONS):
            if letters(sentence.text) == wanted:
                return "back"
            outcome = "reworded"
    except lexdb.UnsayableError:
        pass
    return outcome


def text_sets(data: Path, language: str) -> dict[str, list[str]]:
    """The PMB and Tatoeba texts of a language."""
    if language == "dutch":
        return {"PMB": real_text.pmb(data), "Tatoeba": real_text.tatoeba(data)}
    files = {"PMB": "pmb/en-gold-dev.txt", "Tatoeba": "tatoeba/eng.txt"}
    return {name: (data / file).read_text("utf-8").splitlines() for name, file in files.items()}


@click.command()
@click.option("-l", "--lexicon", "path", metavar="FILE", help="Not the bundled lexicon.")
@click.option("--language", type=click.Choice(["dutch", "english"]), default="dutch")
@click.option("--data", type=click.Path(exists=True, path_type=Path), default=DATA)
@click.option("--every", default=1, help="Take only every Nth text.")
def main(path: str | None, language: str, data: Path, every: int) -> None:
    """Print each text that doesn't come back, and then the shares of those that parse."""
    rows = []
    with lexdb.open(path or language) as lexicon:
        for name, texts in text_sets(data, language).items():
            counts: Counter[str] = Counter()
            for text in texts[::every]:
                counts[outcome := trip(lexicon, text)] += 1
                if outcome in ("unsaid", "reworded"):
                    click.echo(f"{outcome}: {text}", err=True)
            parsed = counts.total() - counts["unparsed"]
            shares = (
                count / max(parsed, 1) for count in (parsed - counts["unsaid"], counts["back"])
            )
            rows.append([name, f"{parsed:,} of {counts.total():,}", *(f"{s:.1%}" for s in shares)])
    print_heading("The first reading", ("Set", "Parsed", "Realised", "The text comes back"))
    for row in rows:
        print_row(row)


if __name__ == "__main__":
    main()
