"""The same costs at three sizes, each measured in a process of its own."""

import logging
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import Final, NamedTuple

from benchmarks import probes
from benchmarks.inventing import Vocabulary
from benchmarks.measure import DATA, ROOT, figure
from benchmarks.probes import Figures
from lexdb.compiler import Compiler, Lemma
from lexdb.formats.alpino import AlpinoImport

SIZES: Final = (70_000, 700_000, 7_000_000)
TINY_SIZES: Final = (200, 2_000, 20_000)

#: The largest lexicon makes this many times as many sentences, to show that memory levels off.
_LONG_RUN: Final = 10


class Line(NamedTuple):
    """A row of the table, with its target for the largest size or for the growth up to it."""

    key: str
    work: str
    unit: str
    most_growth: float | None = None
    most: float | None = None


LINES: Final = (
    Line("lemmas", "Lemmas", ""),
    Line("forms", "Forms", ""),
    Line("shapes", "Shapes", ""),
    Line("bytes", "Size of an entry", "B", most=100),
    Line("build", "Build", "s"),
    Line("build_each", "Build, for each entry", "µs", most=20),
    Line("build_memory", "Build, peak memory", "MB", most=1000),
    Line("open", "Open, key by key", "ms", most_growth=1.25),
    Line("preload", "Open, preloading", "ms"),
    Line("preload_memory", "Open, preloading, peak memory", "MB"),
    Line("fetch", "Fetch and read a feature", "µs", most_growth=3),
    Line("retrieve", "6 constraints and a pick", "µs", most_growth=3),
    Line("first", "Generate the first 1,000 sentences", "s"),
    Line("generate", "Generate a sentence", "µs", most_growth=3),
    Line("sentences", "Sentences in that process", ""),
    Line("memory", "Its peak memory", "MB", most=200),
)


def measure(folder: Path, tiny: bool) -> list[Figures]:
    """The figures at each size. A lexicon that is in `folder` already is not built again."""
    sizes = TINY_SIZES if tiny else SIZES
    sentences = 100 if tiny else 10_000
    paths = [folder.resolve() / f"{size}.lexdb" for size in sizes]
    sources: list[Path] = []
    if not all(path.exists() for path in paths):
        sources = _write_words(paths, sizes, tiny)
    found = []
    for path in paths:
        runs = _LONG_RUN if path == paths[-1] else 1
        found.append(
            probes.built(path, None, *sources, path.with_suffix(".lemmas"))
            | probes.run(probes.look_up, path, sentences)
            | probes.run(probes.preload, path)
            | probes.run(probes.generate, path, sentences, runs)
        )
    return found


def columns(found: Sequence[Figures]) -> list[str]:
    return ["Entries", *(f"{each['entries']:,}" for each in found), "Growth", "Target"]


def rows(found: Sequence[Figures]) -> Iterator[list[str]]:
    for key, work, unit, most_growth, most in LINES:
        last, growth = found[-1][key], found[-1][key] / found[0][key]
        verdict = ""
        if most_growth:
            verdict = f"growth {most_growth:g}, {'met' if growth <= most_growth else 'missed'}"
        elif most:
            verdict = f"{most:,} {unit}, {'met' if last <= most else 'missed'}"
        cells = [f"{figure(each[key])} {unit}".strip() for each in found]
        yield [work, *cells, figure(growth), verdict]


def _write_words(paths: Sequence[Path], sizes: Sequence[int], tiny: bool) -> list[Path]:
    """Write the lemmas of each lexicon beside it, and return the sources of their grammar."""
    if tiny:
        sources = [ROOT / "fixtures" / "meadow.lex"]
        heron = Lemma("heron", ("noun",), {"sort": ("animal",)}, "tiny", 1)
        watch = Lemma("watch", ("transitive_verb",), {"object": ("animal",)}, "tiny", 2)
        vocabulary = Vocabulary(Compiler(sources), [heron, watch])
    else:
        logging.disable()  # the slips in Alpino's files
        alpino = AlpinoImport(DATA / "alpino")
        sources = alpino.sources  # all of the Dutch grammar, without its own vocabulary
        compiler = Compiler(sources)
        vocabulary = Vocabulary(compiler, alpino.lemmas(compiler))
    for path, size in zip(paths, sizes, strict=True):
        vocabulary.write(path.with_suffix(".lemmas"), size)
    return sources
