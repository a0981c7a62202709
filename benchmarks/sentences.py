"""Generating, parsing and realising whole sentences."""

import random
import statistics
import time
from collections import defaultdict
from collections.abc import Callable, Iterator
from functools import partial
from pathlib import Path
from typing import Final

from nltk.grammar import FeatureGrammar
from nltk.parse import FeatureChartParser
from nltk.parse.generate import generate as enumerate_strings

import lexdb
from benchmarks.measure import Result, agree, figure, microseconds

LENGTHS: Final = ((1, 4), (5, 8), (9, 12), (13, 16), (17, 20))
LENGTH_COLUMNS: Final = (
    "Words",
    "Sentences",
    "Parse, median",
    "95th percentile",
    "First realisation, median",
    "95th percentile",
)


def generation_time(lexicon: lexdb.Lexicon, count: int) -> tuple[float, float]:
    """Microseconds for a sentence and for a word, after as many others have warmed the caches."""
    seeds = iter(range(3))
    words = []

    def generate() -> None:
        for sentence in lexdb.generate(lexicon, count, seed=next(seeds)):
            words.append(len(sentence.text.split()) if sentence.lf else 0)

    each = microseconds(generate, count, 3)
    return each, each / statistics.mean(words)


def generation(lexicon: lexdb.Lexicon, count: int, read_term: float | None) -> Iterator[Result]:
    sentence, word = generation_time(lexicon, count)
    yield Result("Generate a word", word, "three times `read_term`", read_term and 3 * read_term, 1)
    yield Result("Generate a sentence", sentence)


def feature_grammar(path: Path, folder: Path, count: int) -> Iterator[Result]:
    """Generate and parse with an .fcfg that has no recursion, beside NLTK."""
    grammar = FeatureGrammar.fromstring(path.read_text(encoding="utf-8"))
    parser = FeatureChartParser(grammar)

    def accepted(text: str) -> bool:
        return bool(list(parser.parse(text.split())))

    start = time.process_time()
    strings = [" ".join(words) for words in enumerate_strings(grammar, depth=8)]
    listing = (time.process_time() - start) / len(strings) * 1e6
    sample = random.Random(1).choices(strings, k=10 * count)
    start = time.process_time()
    verdicts = [accepted(text) for text in sample]
    filtering = (time.process_time() - start) / len(sample) * 1e6
    theirs = (listing + filtering) * len(sample) / max(1, sum(verdicts))

    lexdb.build([path], folder / "fcfg.lexdb")
    with lexdb.open(folder / "fcfg.lexdb") as lexicon:

        def parses(text: str) -> bool:
            return bool([reading.derivation for reading in lexdb.parse(lexicon, text).readings])

        agree("parsing in NLTK", [parses(text) for text in sample], verdicts)
        texts = [sentence.text for sentence in lexdb.generate(lexicon, count, seed=1)]
        agree("generation, judged by NLTK", [True] * count, [accepted(text) for text in texts])
        ours, _ = generation_time(lexicon, count)
        yield Result(f"Generate from {path.name}", ours, "NLTK, filtering", theirs, 30)
        ours = microseconds(lambda: [parses(text) for text in texts], count)
        theirs = microseconds(lambda: [accepted(text) for text in texts], count, 2)
        yield Result(f"Parse with {path.name}", ours, "NLTK's feature chart", theirs, 5)


def by_length(lexicon: lexdb.Lexicon, count: int) -> Iterator[list[str]]:
    """Rows of times to parse generated sentences and to realise their logical forms."""
    for sentence in lexdb.generate(lexicon, count, seed=0):  # others, to warm the caches
        lexdb.parse(lexicon, sentence.text)
        _realisation(lexicon, sentence.lf)
    for least, most in LENGTHS:
        times = defaultdict(list)
        for sentence in lexdb.generate(lexicon, count, seed=1, min_words=least, max_words=most):
            times["parse"].append(_milliseconds(partial(lexdb.parse, lexicon, sentence.text)))
            times["realise"].append(_milliseconds(partial(_realisation, lexicon, sentence.lf)))
        cells = [f"{least} to {most}", str(count)]
        for each in times.values():
            worst = statistics.quantiles(each, n=20, method="inclusive")[-1]
            cells += [f"{figure(statistics.median(each))} ms", f"{figure(worst)} ms"]
        yield cells


def _realisation(lexicon: lexdb.Lexicon, lf: str) -> object:
    return next(lexdb.realize(lexicon, lf), None)


def _milliseconds(work: Callable[[], object]) -> float:
    start = time.process_time()
    work()
    return (time.process_time() - start) * 1e3
