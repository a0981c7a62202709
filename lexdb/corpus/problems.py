"""`lexdb.inference_problems`, and such problems in a format at any scale."""

from collections.abc import Callable, Iterable, Iterator, Mapping
from functools import partial
from random import Random
from typing import Any, Final, NamedTuple

from lexdb.corpus.in_turns import InTurns, settle_format, settle_request
from lexdb.corpus.output import DEFAULT_SHARD_SIZE, deliver, seed_for
from lexdb.corpus.runner import Runner
from lexdb.errors import LexdbError
from lexdb.experiments.nli.problems import (
    InferenceProblem,
    ProblemCandidates,
    chosen_patterns,
    labels_of,
)
from lexdb.experiments.turns import Order, shuffled
from lexdb.files import Output
from lexdb.generator.request import GaveUp, Request, check_count
from lexdb.generator.stream import settle_seed
from lexdb.generator.task import Task
from lexdb.inference.prover import load_z3
from lexdb.store.lexicon import Lexicon

_ROUNDS: Final = 6  # after which one, two or three labels have all had as many turns


class ProblemSummary(NamedTuple):
    """What was written, by phenomenon and then by label. `shortfall` says what ran out."""

    seed: int
    phenomena: dict[str, dict[str, int]]
    shortfall: str | None


def inference_problems(
    lexicon: Lexicon,
    n: int,
    *,
    seed: int | None = None,
    phenomena: str | Iterable[str] = (),
    jobs: int = 1,
    scheduler: str | None = None,
    **controls: Any,
) -> Iterator[InferenceProblem]:
    """Make `n` distinct inference problems, each with a label that is proved, one at a time.

    The phenomena take turns, and so do the labels of each. The arguments and the errors are
    those of `minimal_pairs`. The controls say what a premise may be.
    """
    runner = Runner(jobs, scheduler)
    return _Problems(lexicon, n, settle_seed(seed), phenomena, controls, runner, "text").stream()


def write_problems(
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
) -> ProblemSummary:
    """Write the `n` problems that `inference_problems` gives with the same seed and options.

    `format` is "text", "jsonl", "csv" or "tsv". The other arguments are those of `write_corpus`.
    """
    format, seed = settle_format(format, output, _Problems.noun), seed_for(output, seed)
    source = _Problems(lexicon, n, seed, phenomena, controls, Runner(jobs, scheduler), format)
    counts = deliver(source, output, shard_size=shard_size, progress=progress).counts["phenomena"]
    nested: dict[str, dict[str, int]] = {}
    for name, count in sorted(counts.items()):
        phenomenon, label = name.split()
        nested.setdefault(phenomenon, {})[label] = count
    return ProblemSummary(seed, nested, source.shortfall(counts))


class ProblemMaking(NamedTuple):
    """The job of making candidate problems."""

    request: Request
    seed: int

    def start(self, lexicon: Lexicon) -> Callable[[Order], tuple[str, InferenceProblem | None]]:
        """The function from a phenomenon with a label, and a number, to those and a candidate."""
        candidates = ProblemCandidates(lexicon, self.request, self.seed)

        def work(order: Order) -> tuple[str, InferenceProblem | None]:
            phenomenon, label = order[0].split()
            return order[0], candidates.candidate(phenomenon, label, order[1])

        return work


class _Problems(InTurns[InferenceProblem]):
    """The source of a corpus of inference problems."""

    noun = "problem"
    columns = InferenceProblem._fields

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
        load_z3()
        request = settle_request(controls, "inference_problems")
        random = Random(str(seed))
        patterns = chosen_patterns(lexicon, phenomena)
        Task(lexicon, request)  # refuses what no sentence can meet
        labels = {
            each.name: shuffled(labels_of(each), random) for each in shuffled(patterns, random)
        }
        self._phenomena = sorted(labels)
        names = [
            f"{name} {own[turn % len(own)]}"
            for turn in range(_ROUNDS)
            for name, own in labels.items()
        ]
        description = {
            "command": "nli",
            "lexicon_checksum": lexicon.info()["checksum"],
            "seed": seed,
            "options": {"n": n, "phenomena": [*labels], "format": format, **request._asdict()},
        }
        run = partial(runner.run, ProblemMaking(request, seed), lexicon)
        super().__init__(names, n, format, run, description)

    def name_of(self, item: InferenceProblem) -> str:
        return f"{item.phenomenon} {item.label}"

    def key_of(self, item: InferenceProblem) -> str:
        return f"{item.premise}\t{item.hypothesis}"

    def text_of(self, item: InferenceProblem) -> str:
        return f"# {item.phenomenon}: {item.label}\n{item.premise}\n{item.hypothesis}\n\n"

    def record_of(self, item: InferenceProblem, number: int) -> Mapping[str, object]:
        return item._asdict()

    def failure(self) -> LexdbError:
        return GaveUp(
            f"gave up: found no problem of {', '.join(self._phenomena)}; no words fit the examples"
            " within the request, or the labels could not be proved"
        )
