"""Generated sentences, parsed and realised again.

python -m benchmarks.round_trip [-n 5000] [--seed 1] [--realisations N] [--lexicon FILE]
"""

import statistics
import time
from collections.abc import Iterator
from typing import Final, NamedTuple

import click

import lexdb
from benchmarks.measure import figure, print_heading, print_row
from lexdb.semantics.form import is_connected
from lexdb.semantics.reader import read_form
from lexdb.syntax.derivation import Sentence

MAX_WORDS: Final = 12
REALISED_AGAIN: Final = 0.99


class Trip(NamedTuple):
    """What became of one sentence."""

    sentence: Sentence
    connected: bool
    parsed_back: bool
    rank: int | None  # its place among the realisations of its form, from 0
    parsed: int  # how many of those were parsed
    strays: list[str]  # and which of them lack the form
    seconds: float  # of CPU time, until the first realisation

    def faults(self) -> Iterator[str]:
        """Each thing that went wrong."""
        if not self.connected:
            yield "its form is not connected"
        if not self.parsed_back:
            yield "it doesn't parse to its form"
        if self.rank is None:
            yield "it is not realised again"
        for stray in self.strays:
            yield f"its realisation {stray!r} doesn't parse to its form"


def means(lexicon: lexdb.Lexicon, sentence: Sentence) -> bool:
    """Whether the parser finds a sentence's form in its text."""
    return any(each.lf == sentence.lf for each in lexdb.parse(lexicon, sentence.text).readings)


def trips(lexicon: lexdb.Lexicon, count: int, seed: int, most: int | None) -> Iterator[Trip]:
    """The trip of each sentence. The first `most` realisations of each are parsed, or all."""
    for sentence in lexdb.generate(lexicon, count, seed=seed, max_words=MAX_WORDS):
        parsed_back = means(lexicon, sentence)
        rank, parsed, strays, seconds = None, 0, [], 0.0
        start = time.process_time()
        for number, other in enumerate(lexdb.realize(lexicon, sentence.lf)):
            if number == 0:
                seconds = time.process_time() - start
            if other.text == sentence.text:
                rank = number
            if parsed != most:
                parsed += 1
                if not (parsed_back if other == sentence else means(lexicon, other)):
                    strays.append(other.text)
            if parsed == most and rank is not None:
                break
        connected = is_connected(read_form(sentence.lf))
        yield Trip(sentence, connected, parsed_back, rank, parsed, strays, seconds)


@click.command()
@click.option("-n", "count", default=5000, show_default=True, help="How many sentences.")
@click.option("--seed", default=1, show_default=True, help="The generator's seed.")
@click.option("--realisations", "most", type=int, help="Parse only so many of each form.")
@click.option("-l", "--lexicon", "path", metavar="FILE", help="Not the bundled lexicon.")
def main(count: int, seed: int, most: int | None, path: str | None) -> None:
    """Print each failure and then the figures. The status is 1 if a target is missed."""
    done = []
    with lexdb.open(path) as lexicon:
        for trip in trips(lexicon, count, seed, most):
            done.append(trip)
            for fault in trip.faults():
                click.echo(f"{trip.sentence.text!r}: {fault}\n    {trip.sentence.lf}", err=True)
    parsed = sum(trip.parsed for trip in done)
    rows = [
        ("Connected forms", sum(trip.connected for trip in done), len(done), 1),
        ("Parsed back to their form", sum(trip.parsed_back for trip in done), len(done), 1),
        ("Realised again", sum(trip.rank is not None for trip in done), len(done), REALISED_AGAIN),
        ("Realised first", sum(trip.rank == 0 for trip in done), len(done), 0),
        (
            "Realisations that parse to their form",
            parsed - sum(len(t.strays) for t in done),
            parsed,
            1,
        ),
    ]
    print_heading(f"Sentences of up to {MAX_WORDS} words, seed {seed}", ("Measure", "Result"))
    for name, good, total, _ in rows:
        print_row([name, f"{good:,} of {total:,}"])
    times = sorted(trip.seconds * 1000 for trip in done)
    spread = f"{figure(statistics.median(times))} ms, {figure(times[len(times) * 9 // 10])} ms"
    print_row(["First realisation: median, 90th percentile", spread])
    raise SystemExit(any(good < total * share for _, good, total, share in rows))


if __name__ == "__main__":
    main()
