"""`make bench`: lexdb beside its peers, on the same entries and queries, as Markdown tables."""

import tempfile
from collections.abc import Iterator
from pathlib import Path
from typing import Final

import click

import lexdb
from benchmarks import fetching, prolog, retrieving, sentences, starting, unifying
from benchmarks.measure import DATA, Disagreement, Result, print_heading, print_row

COLUMNS: Final = ("Work", "lexdb", "Peer", "Its cost", "Ratio", "Target")
PARTS: Final = ("size", "fetch", "retrieve", "unify", "generate", "start", "fcfg", "lengths")

_PAPER_BYTES: Final = 940
_MOST_IN_JSON: Final = 500_000  # entries; the relational peer takes minutes to load more


@click.command()
@click.option("-l", "--lexicon", "paths", multiple=True, metavar="FILE", help="Measure this file.")
@click.option("--only", type=click.Choice(PARTS), multiple=True, help="Measure just this part.")
@click.option("--tiny", is_flag=True, help="Few cases and no Alpino: for answers, not times.")
def main(paths: tuple[str, ...], only: tuple[str, ...], tiny: bool) -> None:
    """Measure the bundled lexicon and, if its data is there, the Alpino build."""
    parts = only or PARTS
    scale = 1 if tiny else 25
    if not prolog.SWIPL:
        click.echo("swipl is not installed, so the peers in Prolog are left out", err=True)
    with tempfile.TemporaryDirectory() as folder:
        try:
            for name, path in [(p, p) for p in paths] or _lexicons(Path(folder), tiny):
                with lexdb.open(path) as lexicon:
                    _measure(name, lexicon, parts, scale)
            grammar = DATA / "fcfg" / "german.fcfg"
            if "fcfg" in parts and not grammar.exists():
                click.echo(f"{grammar} is not there, so its rows are left out", err=True)
            elif "fcfg" in parts:
                print_heading("A feature grammar", COLUMNS)
                for result in sentences.feature_grammar(grammar, Path(folder), 12 * scale):
                    print_row(result.cells())
        except Disagreement as error:
            raise click.ClickException(str(error)) from None


def _lexicons(folder: Path, tiny: bool) -> Iterator[tuple[str, Path | None]]:
    yield "The bundled lexicon", None
    if not tiny and (DATA / "alpino").is_dir():
        lexdb.build(["dutch"], folder / "big.lexdb", alpino=DATA / "alpino")
        yield "The Alpino build", folder / "big.lexdb"


def _measure(name: str, lexicon: lexdb.Lexicon, parts: tuple[str, ...], scale: int) -> None:
    if set(parts) - {"fcfg", "lengths"}:
        print_heading(f"{name}: {len(lexicon):,} entries", COLUMNS)
        for result in _results(lexicon, parts, scale):
            print_row(result.cells())
    if "lengths" in parts:
        print_heading(f"{name}, by sentence length", sentences.LENGTH_COLUMNS)
        for cells in sentences.by_length(lexicon, max(2, 2 * scale)):
            print_row(cells)


def _results(lexicon: lexdb.Lexicon, parts: tuple[str, ...], scale: int) -> Iterator[Result]:
    if "size" in parts:
        size = lexicon.info()["bytes"] / len(lexicon)
        yield Result("Size of an entry", size, "the paper", _PAPER_BYTES, _PAPER_BYTES / 100, "B")
    read_term = None
    if "fetch" in parts or "generate" in parts:
        fetches = list(fetching.results(lexicon, 400 * scale))
        read_term = fetches[0].theirs
        yield from fetches
    if "retrieve" in parts:
        yield from retrieving.results(lexicon, 5 + scale, len(lexicon) <= _MOST_IN_JSON)
    if "unify" in parts:
        yield from unifying.results(lexicon, 20 * scale)
    if "generate" in parts:
        yield from sentences.generation(lexicon, 80 * scale, read_term)
    if "start" in parts:
        yield from starting.results(lexicon)


if __name__ == "__main__":
    main()
