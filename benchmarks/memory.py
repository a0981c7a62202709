"""`python -m benchmarks.memory`: the peak memory of each batch command as its run goes on."""

import contextlib
import json
import random
import re
import subprocess
import sys
import tempfile
import time
from collections.abc import Iterable, Iterator
from itertools import chain, islice
from pathlib import Path
from typing import Final

import click

import lexdb
from benchmarks import real_text
from benchmarks.measure import DATA, ROOT, figure, print_heading, print_row
from benchmarks.probes import peak_megabytes
from lexdb import cli

#: Each batch with its kind of input, if any, and its arguments. FILE and N are filled in.
BATCHES: Final = {
    "parse": ("sentences", "parse -i FILE --json"),
    "test": ("sentences", "test FILE --json"),
    "realize": ("forms", "realize -n 1 -i FILE --json"),
    "say": ("forms", "say -i FILE --json"),
    "transform": ("sentences", "transform --negate -i FILE --json"),
    "analyze": ("words", "analyze -i FILE --json"),
    "inflect": ("words", "inflect -i FILE --json"),
    "generate": (None, "generate -n N --seed 1 --json"),
    "unique": (None, "generate -n N --seed 1 --unique --json"),
    "pairs": (None, "pairs -n N --seed 1 --json"),
    "export": (None, "export --format jsonl"),
}
COLUMNS: Final = ("Batch", "Records", "At a tenth", "Half-way", "At the end", "Verdict", "Time")

_MOST_MEGABYTES: Final = 400
_FLAT: Final = 1.05  # the peak at the end, divided by that half-way
_DIRT: Final = (b"", b"woord " * 203, b"caf\xe9", b"\x81", b"\0\0", b"x" * 1_100_000)
_DIRT_EVERY: Final = 500


@click.command()
@click.option("-l", "--lexicon", "path", metavar="FILE", help="Measure with this lexicon.")
@click.option("-n", type=click.IntRange(min=10), default=50_000, help="Lines or records in a run.")
@click.option("--only", type=click.Choice(list(BATCHES)), multiple=True, help="Just this batch.")
@click.option("--real/--generated", default=True, help="Whether to start with the public texts.")
def main(path: str | None, n: int, only: tuple[str, ...], real: bool) -> None:
    """Run each batch in a process of its own, on input with bad lines in it."""
    with lexdb.open(path, preload=False) as lexicon, tempfile.TemporaryDirectory() as folder:
        print_heading(f"Peak memory in MB, with {len(lexicon):,} entries", COLUMNS)
        for name in only or BATCHES:
            kind, template = BATCHES[name]
            file = Path(folder, f"{kind}.txt")
            if kind and not file.exists():
                _write(file, islice(_lines(lexicon, kind, real), n))
            arguments = [{"FILE": str(file), "N": str(n)}.get(a, a) for a in template.split()]
            print_row([name, *_cells([*arguments, "-l", lexicon.path])])


def _lines(lexicon: lexdb.Lexicon, kind: str, real: bool) -> Iterator[str]:
    generated = lexdb.generate(lexicon, seed=2)
    if kind == "forms":
        return (sentence.lf for sentence in generated)
    texts = chain(_real_sentences() if real and DATA.is_dir() else (), map(str, generated))
    return texts if kind == "sentences" else chain.from_iterable(map(str.split, texts))


def _real_sentences() -> list[str]:
    found = real_text.tatoeba(DATA) + real_text.pmb(DATA) + real_text.g_suite(DATA)
    found += [sentence.text for sentence in real_text.treebank(DATA)]
    found += [text for pair in real_text.blimp(DATA) for text in (pair.good, pair.bad)]
    random.Random(1).shuffle(found)
    return found


def _write(path: Path, lines: Iterable[str]) -> None:
    with path.open("wb") as file:
        for number, line in enumerate(lines, 1):
            if number % _DIRT_EVERY == 0:
                file.write(_DIRT[number // _DIRT_EVERY % len(_DIRT)] + b"\r\n")
            file.write(line.encode() + b"\n")


def _cells(arguments: list[str]) -> list[str]:
    script = "from benchmarks.memory import watch; watch()"
    done = subprocess.run([sys.executable, "-c", script, *arguments], cwd=ROOT, capture_output=True)
    if done.returncode or re.search(rb"^error: ", done.stderr, re.IGNORECASE | re.MULTILINE):
        raise click.ClickException(f"lexdb {arguments[0]} failed: {done.stderr.decode()[-2000:]}")
    records, peaks, seconds = json.loads(done.stdout)
    tenth, half, end = (
        max(peak for at, peak in peaks if at <= records * part) for part in (0.1, 0.5, 1)
    )
    verdict = "flat" if end <= half * _FLAT else "grows"
    verdict += f", {'under' if end < _MOST_MEGABYTES else 'over'} {_MOST_MEGABYTES}"
    return [f"{records:,}", *map(figure, (tenth, half, end)), verdict, f"{figure(seconds)} s"]


class _Meter:
    """Stands for standard output. It notes each new peak with the number of records so far."""

    def __init__(self) -> None:
        self.records = 0
        self.peaks = [(0, peak_megabytes())]

    def write(self, text: str) -> None:
        self.records += text.count("\n")
        if self.records < 1000 or self.records % 50 == 0:
            self.look()

    def look(self) -> None:
        if (peak := peak_megabytes()) > self.peaks[-1][1]:
            self.peaks.append((self.records, peak))

    def flush(self) -> None:
        pass


def watch() -> None:
    """Run the program on the arguments of this process, and print what a `_Meter` saw."""
    meter = _Meter()
    with contextlib.redirect_stdout(meter), contextlib.suppress(SystemExit):
        cli.main()
    meter.look()
    print(json.dumps([meter.records, meter.peaks, time.process_time()]))


if __name__ == "__main__":
    main()
