"""`lexdb.minimal_pairs`, and pairs in a format at any scale."""

import json
import warnings
from collections import Counter
from collections.abc import Callable, Generator, Iterable, Iterator, Mapping
from contextlib import closing
from functools import partial
from itertools import islice
from random import Random
from typing import Any, Final, NamedTuple

from lexdb.corpus.output import DEFAULT_SHARD_SIZE, deliver, format_for, seed_for
from lexdb.corpus.rows import Position, Row
from lexdb.corpus.runner import Runner
from lexdb.errors import LexdbError
from lexdb.experiments.pairs.candidates import PairCandidates, chosen_phenomena, shuffled
from lexdb.experiments.pairs.pair import Pair, blimp_record
from lexdb.experiments.pairs.turns import FIRST_FAILURES, Order, Turns, key_of
from lexdb.files import Output
from lexdb.generator.candidates import Candidates
from lexdb.generator.request import GaveUp, Request, check_count
from lexdb.generator.stream import settle_seed
from lexdb.store.lexicon import Lexicon
from lexdb.tables import table_line

#: Unless the caller says otherwise: the most words in a good sentence, beyond any minimum, and
#: the generator's budget, which is small since most sentences are drawn in vain anyway.
_MAX_WORDS: Final = 9
_BUDGET: Final = 2_000

EXTENSIONS: Final = {"text": "txt", "jsonl": "jsonl", "csv": "csv", "tsv": "tsv"}
_DELIMITERS: Final = {"csv": ",", "tsv": "\t"}
_COLUMNS: Final = tuple(blimp_record(Pair("", "", "", "", "", "", (), (), ""), 0))


class PairSummary(NamedTuple):
    """What was written. `shortfall` says which phenomena ran out, if any did."""

    seed: int
    phenomena: dict[str, int]
    shortfall: str | None


def minimal_pairs(
    lexicon: Lexicon,
    n: int,
    *,
    seed: int | None = None,
    phenomena: str | Iterable[str] = (),
    jobs: int = 1,
    scheduler: str | None = None,
    **controls: Any,
) -> Iterator[Pair]:
    """Make `n` distinct pairs of a good sentence and a bad one, one at a time.

    The phenomena take turns. If one runs out, the others go on, and a warning ends the stream.

    Args:
        seed: the same lexicon, options and seed give the same pairs. Default: a fresh one.
        phenomena: names or terms of those that the grammar declares. Default: all.
        jobs: how many local processes do the work.
        scheduler: the address of a Dask scheduler whose workers do it instead.
        controls: those of `generate` that say what the good sentence may be.

    Raises:
        Impossible: no sentence meets the controls.
        GaveUp: no pair was found.
    """
    runner = Runner(jobs, scheduler)
    return _stream(_Pairs(lexicon, n, settle_seed(seed), phenomena, controls, runner, "text"))


def _stream(source: "_Pairs") -> Iterator[Pair]:
    counts = Counter[str]()
    with closing(source.pairs(Position())) as pairs:
        for _, pair, _ in pairs:
            counts[pair.phenomenon] += 1
            yield pair
    if shortfall := source.shortfall(counts):
        warnings.warn(shortfall, stacklevel=2)


def write_pairs(
    lexicon: Lexicon,
    output: Output,
    n: int,
    *,
    seed: int | None = None,
    phenomena: str | Iterable[str] = (),
    format: str | None = None,
    jobs: int = 1,
    scheduler: str | None = None,
    shard_size: int = DEFAULT_SHARD_SIZE,
    progress: Callable[[int], None] | None = None,
    **controls: Any,
) -> PairSummary:
    """Write the `n` pairs that `minimal_pairs` gives with the same seed and options.

    `format` is "text", "jsonl", "csv" or "tsv"; all but the first have the fields of BLiMP.
    The other arguments are those of `write_corpus`.
    """
    runner = Runner(jobs, scheduler)
    format = format or format_for(output, EXTENSIONS)
    if format not in EXTENSIONS:
        raise LexdbError(f"pairs have no format {format!r}, only {', '.join(EXTENSIONS)}")
    seed = seed_for(output, seed)
    source = _Pairs(lexicon, n, seed, phenomena, controls, runner, format)
    counts = deliver(source, output, shard_size=shard_size, progress=progress).counts["phenomena"]
    return PairSummary(seed, dict(sorted(counts.items())), source.shortfall(counts))


class Pairing(NamedTuple):
    """The job of making candidate pairs."""

    request: Request
    seed: int

    def start(self, lexicon: Lexicon) -> Callable[[Order], tuple[str, Pair | None]]:
        """The function from a phenomenon and a number to that phenomenon and its candidate."""
        candidates = PairCandidates(lexicon, self.request, self.seed)
        return lambda order: (order[0], candidates.candidate(*order))


class _Pairs:
    """The source of a corpus of pairs."""

    remembers = True

    def __init__(
        self,
        lexicon: Lexicon,
        n: int,
        seed: int,
        phenomena: str | Iterable[str],
        controls: Mapping[str, Any],
        runner: Runner,
        format: str,
    ) -> None:
        check_count(n, "n", least=0)
        runner.check()
        request = _request(controls)
        names = [each.name for each in chosen_phenomena(lexicon, phenomena)]
        # In an order of the seed's, or a few pairs would always be of the same phenomena.
        self._names = shuffled(names, Random(str(seed)))
        self._sentences = Candidates(lexicon, request, seed)
        self._run = partial(runner.run, Pairing(request, seed), lexicon)
        self._candidates = partial(PairCandidates, lexicon, request, seed)
        self._n = n
        self._format = format
        self.extension = EXTENSIONS[format]
        self.header = _DELIMITERS[format].join(_COLUMNS) + "\n" if format in _DELIMITERS else ""
        self.description = {
            "command": "pairs",
            "lexicon_checksum": lexicon.info()["checksum"],
            "seed": seed,
            "options": {"n": n, "phenomena": names, "format": format, **request._asdict()},
        }

    def pairs(self, start: Position) -> Generator[tuple[int, Pair, int], None, None]:
        """Each pair after `start`, between the next turn and the candidates that it took."""
        if start.rows >= self._n:
            return
        if self._sentences[0] is None and self._sentences[1] is None:
            raise self._sentences.failure(proved=False)
        turns = Turns(self._names, start.next, start.counts.get("candidates"), start.fingerprints)
        count = start.rows
        with closing(self._run(turns.orders())) as results:
            for pair, taken in islice(turns.pick(results), self._n - start.rows):
                count += 1
                yield turns.turn, pair, taken
        if not count:
            names = sorted(self._names)
            raise GaveUp(f"gave up: found no pair of {', '.join(names)}{self._obstacles(names)}")

    def rows(self, start: Position) -> Generator[tuple[int, Row], None, None]:
        with closing(self.pairs(start)) as pairs:
            for number, (turn, pair, taken) in enumerate(pairs, start.rows):
                counts = {"phenomena": [pair.phenomenon], "candidates": [pair.phenomenon] * taken}
                yield turn, Row(self._lines(pair, number), key_of(pair), counts)

    def shortfall(self, counts: Mapping[str, int]) -> str | None:
        """Which phenomena have fewer pairs than their even part, and why those with none do."""
        share, extra = divmod(self._n, len(self._names))
        short = sorted(
            name
            for place, name in enumerate(self._names)
            if counts.get(name, 0) < share + (place < extra)
        )
        reasons = self._obstacles([name for name in short if not counts.get(name)])
        total = sum(counts.values())
        if total < self._n:
            return f"found only {total:,} distinct pair{'s' * (total != 1)}{reasons}"
        listed = ", ".join(f"{name} has {counts.get(name, 0):,}" for name in short)
        return f"the phenomena are not even: {listed}{reasons}" if short else None

    def _obstacles(self, names: list[str]) -> str:
        """A new line for each phenomenon that gave no pair, from the same candidates again."""
        if not names:
            return ""
        candidates = self._candidates()
        obstacles = (candidates.obstacle(name, FIRST_FAILURES) for name in names)
        return "".join(f"\n{each}" for each in obstacles if each)

    def _lines(self, pair: Pair, number: int) -> str:
        if self._format == "text":
            return f"# {pair.phenomenon}: {pair.path}\n{pair.good}\n*{pair.bad}\n\n"
        record = blimp_record(pair, number)
        if self._format == "jsonl":
            return json.dumps(record, ensure_ascii=False) + "\n"
        return table_line(map(_cell, record.values()), _DELIMITERS[self._format])


def _request(controls: Mapping[str, Any]) -> Request:
    if unknown := sorted(controls.keys() - Request._fields):
        raise LexdbError(f"minimal_pairs has no option {unknown[0]!r}")
    request = Request.checked(**{"budget": _BUDGET, **controls})
    return request._replace(max_words=request.max_words or _MAX_WORDS + (request.min_words or 0))


def _cell(value: object) -> str:
    if isinstance(value, list):
        return " ".join(value)
    return json.dumps(value) if isinstance(value, bool) else str(value or "")
