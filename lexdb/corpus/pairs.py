"""`lexdb.minimal_pairs`, and pairs in a format at any scale."""

from collections.abc import Callable, Generator, Iterable, Iterator, Mapping
from functools import partial
from random import Random
from typing import Any, Final, NamedTuple

from lexdb.corpus.in_turns import InTurns, settle_format, settle_request
from lexdb.corpus.output import DEFAULT_SHARD_SIZE, deliver, seed_for
from lexdb.corpus.rows import Position
from lexdb.corpus.runner import Runner
from lexdb.errors import LexdbError
from lexdb.experiments.pairs.candidates import PairCandidates, chosen_phenomena
from lexdb.experiments.pairs.pair import Pair, blimp_record
from lexdb.experiments.turns import FIRST_FAILURES, Order, shuffled
from lexdb.files import Output
from lexdb.generator.candidates import Candidates
from lexdb.generator.request import GaveUp, Request, check_count
from lexdb.generator.stream import settle_seed
from lexdb.store.lexicon import Lexicon

#: Unless the caller says otherwise: the most words in a good sentence, beyond any minimum.
_MAX_WORDS: Final = 9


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
    return _Pairs(lexicon, n, settle_seed(seed), phenomena, controls, runner, "text").stream()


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
    format = settle_format(format, output, _Pairs.noun)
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


class _Pairs(InTurns[Pair]):
    """The source of a corpus of pairs."""

    noun = "pair"
    columns = tuple(blimp_record(Pair("", "", "", "", "", "", (), (), ""), 0))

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
        self._sentences = Candidates(lexicon, request, seed)
        self._candidates = partial(PairCandidates, lexicon, request, seed)
        description = {
            "command": "pairs",
            "lexicon_checksum": lexicon.info()["checksum"],
            "seed": seed,
            "options": {"n": n, "phenomena": names, "format": format, **request._asdict()},
        }
        run = partial(runner.run, Pairing(request, seed), lexicon)
        # In an order of the seed's, or a few pairs would always be of the same phenomena.
        super().__init__(shuffled(names, Random(str(seed))), n, format, run, description)

    def items(self, start: Position) -> Generator[tuple[int, Pair, int], None, None]:
        if start.rows < self._n and self._sentences[0] is None and self._sentences[1] is None:
            raise self._sentences.failure(proved=False)
        yield from super().items(start)

    def name_of(self, item: Pair) -> str:
        return item.phenomenon

    def key_of(self, item: Pair) -> str:
        return f"{item.good}\t{item.bad}"

    def text_of(self, item: Pair) -> str:
        return f"# {item.phenomenon}: {item.path}\n{item.good}\n*{item.bad}\n\n"

    def record_of(self, item: Pair, number: int) -> Mapping[str, object]:
        return blimp_record(item, number)

    def failure(self) -> LexdbError:
        names = sorted(self._names)
        return GaveUp(f"gave up: found no pair of {', '.join(names)}{self.obstacles(names)}")

    def obstacles(self, names: list[str]) -> str:
        """A new line for each phenomenon that gave no pair, from the same candidates again."""
        if not names:
            return ""
        candidates = self._candidates()
        obstacles = (candidates.obstacle(name, FIRST_FAILURES) for name in names)
        return "".join(f"\n{each}" for each in obstacles if each)


def _request(controls: Mapping[str, Any]) -> Request:
    request = settle_request(controls, "minimal_pairs")
    return request._replace(max_words=request.max_words or _MAX_WORDS + (request.min_words or 0))
