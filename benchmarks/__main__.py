"""`make bench`: lexdb beside its peers, on the same entries and queries, as Markdown tables."""

import platform
import tempfile
from collections.abc import Iterator
from pathlib import Path
from typing import Final

import click

import lexdb
from benchmarks import (
    fetching,
    probes,
    prolog,
    rebuilding,
    retrieving,
    saying,
    scale,
    sentences,
    starting,
    unifying,
)
from benchmarks.measure import DATA, Disagreement, Result, print_heading, print_row
from lexdb.core import is_compiled

COLUMNS: Final = ("Work", "lexdb", "Peer", "Its cost", "Ratio", "Target")
PER_LEXICON: Final = ("size", "fetch", "retrieve", "unify", "generate", "start", "jobs", "rebuild")
PARTS: Final = (*PER_LEXICON, "lengths", "fcfg", "say", "scale")

_PAPER_BYTES: Final = 940
_MOST_IN_JSON: Final = 500_000  # entries; the relational peer takes minutes to load more


@click.command()
@click.option("-l", "--lexicon", "paths", multiple=True, metavar="FILE", help="Measure this file.")
@click.option("--only", type=click.Choice(PARTS), multiple=True, help="Measure just this part.")
@click.option("--tiny", is_flag=True, help="Few cases and no Alpino: for answers, not times.")
@click.option(
    "--keep",
    type=click.Path(file_okay=False, path_type=Path),
    help="Build the lexicons in this folder, and reuse those that are there.",
)
@click.option(
    "--plot",
    type=click.Path(dir_okay=False, path_type=Path),
    help="Draw cost against size in this file.",
)
def main(
    paths: tuple[str, ...], only: tuple[str, ...], tiny: bool, keep: Path | None, plot: Path | None
) -> None:
    """Measure the bundled lexicon and, if Alpino's data is there, larger ones."""
    parts = only or PARTS
    effort = 1 if tiny else 25
    if not prolog.SWIPL:
        click.echo("swipl is not installed, so the peers in Prolog are left out", err=True)
    if tiny:
        click.echo("This run checks the answers. Its cases are too few to judge a target by.")
    manner = "compiled" if is_compiled() else "plain"
    click.echo(f"Python {platform.python_version()}, with the {manner} core. Times are CPU time.")
    with tempfile.TemporaryDirectory() as temporary:
        folder = (keep or Path(temporary)).resolve()
        folder.mkdir(parents=True, exist_ok=True)
        try:
            if set(parts) - {"fcfg", "say", "scale"}:
                for name, path, build in [(p, p, None) for p in paths] or _lexicons(folder, tiny):
                    with lexdb.open(path) as lexicon:
                        _measure(name, lexicon, build, parts, effort)
            if "fcfg" in parts and _is_there(grammar := DATA / "fcfg" / "german.fcfg"):
                print_heading("A feature grammar", COLUMNS)
                for result in sentences.feature_grammar(grammar, folder, 12 * effort):
                    print_row(result.cells())
            if "say" in (only if tiny else parts):  # it has to build the English lexicon
                print_heading("Saying, in English", COLUMNS)
                print_row(saying.beside_pyrealb(lexdb.open("english"), 80 * effort).cells())
            if "scale" in parts and (tiny or _is_there(DATA / "alpino")):
                _scale(folder, tiny, plot or Path(temporary, "scale.svg"))
        except Disagreement as error:
            raise click.ClickException(str(error)) from None


def _is_there(data: Path) -> bool:
    if not data.exists():
        click.echo(f"{data} is not there, so what needs it is left out", err=True)
    return data.exists()


def _lexicons(folder: Path, tiny: bool) -> Iterator[tuple[str, Path | None, probes.Figures | None]]:
    """Each lexicon with its name, and with what it took to build."""
    if tiny:
        yield "The bundled lexicon", None, None
        return
    bundled, big = folder / "dutch.lexdb", folder / "alpino.lexdb"
    yield "The bundled lexicon", bundled, probes.built(bundled, None, "dutch")
    if _is_there(DATA / "alpino"):
        yield "The Alpino build", big, probes.built(big, DATA / "alpino", "dutch")


def _scale(folder: Path, tiny: bool, plot: Path) -> None:
    from benchmarks.plot import draw

    found = scale.measure(folder, tiny)
    print_heading("Cost against size", scale.columns(found))
    for cells in scale.rows(found):
        print_row(cells)
    draw(found, plot)


def _measure(
    name: str,
    lexicon: lexdb.Lexicon,
    build: probes.Figures | None,
    parts: tuple[str, ...],
    effort: int,
) -> None:
    if set(parts) & set(PER_LEXICON):
        print_heading(f"{name}: {len(lexicon):,} entries", COLUMNS)
        if build:
            print_row(Result("Build", build["build"], unit="s").cells())
        for result in _results(lexicon, parts, effort):
            print_row(result.cells())
    if "lengths" in parts:
        print_heading(f"{name}, by sentence length", sentences.LENGTH_COLUMNS)
        for cells in sentences.by_length(lexicon, max(2, 8 * effort // 5)):
            print_row(cells)


def _results(lexicon: lexdb.Lexicon, parts: tuple[str, ...], effort: int) -> Iterator[Result]:
    if "size" in parts:
        size = lexicon.info()["bytes"] / len(lexicon)
        yield Result("Size of an entry", size, "the paper", _PAPER_BYTES, _PAPER_BYTES / 100, "B")
    read_term = None
    if "fetch" in parts or "generate" in parts:
        fetches = list(fetching.results(lexicon, 400 * effort))
        read_term = fetches[0].theirs
        yield from fetches
    if "retrieve" in parts:
        yield from retrieving.results(lexicon, 5 + effort, len(lexicon) <= _MOST_IN_JSON)
    if "unify" in parts:
        yield from unifying.results(lexicon, 20 * effort)
    if "generate" in parts:
        yield from sentences.generation(lexicon, 80 * effort, read_term)
    if "start" in parts:
        yield from starting.results(lexicon)
        yield from starting.short_runs(lexicon, 40 * effort)
    if "jobs" in parts:
        yield from starting.two_jobs(lexicon, 32 * effort**2)
    if "rebuild" in parts and effort > 1 and "weather_verb" in lexicon.info()["construction_names"]:
        yield from rebuilding.results(lexicon)


if __name__ == "__main__":
    main()
