"""Find the entries that meet some constraints, and pick one of them."""

import random
from collections import Counter
from collections.abc import Iterator, Sequence
from contextlib import closing
from typing import Final, NamedTuple

from benchmarks import prolog
from benchmarks.json_tables import JsonTables
from benchmarks.measure import Result, agree, microseconds
from lexdb import Lexicon
from lexdb.core.nodes import Atom
from lexdb.graph import nodes_of
from lexdb.store.lexicon import store_of
from lexdb.store.retrieval import flatten

SIZES: Final = (3, 6, 12)

_PATHS: Final = 16
_SAMPLE: Final = 500
_REPEATS: Final = 20


class Query(NamedTuple):
    type: str
    strict: dict[str, Atom]
    liberal: dict[str, Atom]


def random_queries(lexicon: Lexicon, size: int, count: int) -> list[Query]:
    """Queries of a type and of features that a random entry has, half of them liberal.

    The paths are the commonest of those that have several values, so that each one narrows.
    """
    rng = random.Random(1)
    entries = [lexicon[rng.randrange(len(lexicon))] for _ in range(_SAMPLE)]
    stated = [dict(flatten(nodes_of(e.graph), skip=("phon", "concept"))) for e in entries]
    variety = Counter(path for path, _ in {pair for each in stated for pair in each.items()})
    uses = Counter(path for each in stated for path in each if variety[path] > 1)
    paths = [path for path, _ in uses.most_common(_PATHS)]
    queries = []
    for entry, values in list(zip(entries, stated, strict=True)):
        own = [path for path in paths if path in values]
        if len(own) >= size - 1:
            pairs = []
            for path in rng.sample(own, size - 1):
                value = values[path]
                if isinstance(value, frozenset):
                    value = rng.choice(sorted(value, key=str))
                pairs.append((path, value))
            queries.append(Query(entry.type, dict(pairs[::2]), dict(pairs[1::2])))
    return queries[:count]


def pick_time(lexicon: Lexicon, queries: Sequence[Query]) -> float:
    """Microseconds to answer a query and draw an ID from the answer."""

    def pick() -> None:
        draw = random.random
        for _ in range(_REPEATS):
            for type, strict, liberal in queries:
                ids = lexicon.find(type=type, strict=strict, liberal=liberal).ids
                ids[int(draw() * len(ids))]

    return microseconds(pick, _REPEATS * len(queries))


def results(lexicon: Lexicon, count: int, with_sqlite: bool) -> Iterator[Result]:
    batches = {size: random_queries(lexicon, size, count) for size in SIZES}
    batches = {size: queries for size, queries in batches.items() if queries}
    times = {}
    answers = {}
    for size, queries in batches.items():
        found = [lexicon.find(**query._asdict()).ids for query in queries]
        answers[size] = [[len(ids), sum(ids)] for ids in found]
        times[size] = pick_time(lexicon, queries)
        theirs = None
        if prolog.SWIPL:
            peer = prolog.run("retrieve", _clauses(lexicon, queries * _REPEATS))
            agree("retrieval in Prolog", answers[size] * _REPEATS, peer["answers"])
            theirs = peer["time"]
        yield Result(f"{size} constraints and a pick", times[size], "Prolog ranges", theirs, 8)
    if not with_sqlite:
        return
    paths = {p for batch in batches.values() for q in batch for p in (*q.strict, *q.liberal)}
    with closing(JsonTables(store_of(lexicon), sorted(paths))) as tables:
        for size, queries in batches.items():
            theirs = tables.pick_time(queries, answers[size])
            yield Result(f"{size} constraints and a pick", times[size], "SQLite, JSON", theirs, 500)


def _clauses(lexicon: Lexicon, queries: Sequence[Query]) -> list[str]:
    """The ranges of each constraint, a liberal one's already joined with the unspecified ones."""
    keys: dict[str, int] = {}
    facts, goals = [], []
    for query in queries:
        parts: list[dict[str, object]] = [{"type": query.type}]
        parts += [{"strict": {path: value}} for path, value in query.strict.items()]
        parts += [{"liberal": {path: value}} for path, value in query.liberal.items()]
        for part in parts:
            if repr(part) not in keys:
                keys[repr(part)] = len(keys)
                ranges = ",".join(
                    f"{start}+{extra}" for start, extra in lexicon.find(**part).ranges
                )
                facts.append(f"ranges({keys[repr(part)]}, [{ranges}]).")
        goals.append(f"query({[keys[repr(part)] for part in parts]}).")
    return facts + goals
