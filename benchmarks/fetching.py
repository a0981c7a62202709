"""Fetch a random entry, and make its whole graph or read one feature."""

import random
from collections.abc import Callable, Iterator, Sequence
from typing import Any

from benchmarks import prolog
from benchmarks.measure import ROUNDS, Result, agree, microseconds
from lexdb import Lexicon
from lexdb.formats.prolog_terms import entry_facts
from lexdb.store.lexicon import store_of


def random_ids(lexicon: Lexicon, count: int) -> list[int]:
    return random.Random(1).choices(range(len(lexicon)), k=count)


def fetch(lexicon: Lexicon, ids: Sequence[int]) -> list[str]:
    return [lexicon[entry].graph["head.phon"] for entry in ids]


def fetch_whole(lexicon: Lexicon, ids: Sequence[int]) -> list[int]:
    """Counting a graph's features has it built."""
    return [len(lexicon[entry].graph) for entry in ids]


def fetch_time(lexicon: Lexicon, count: int, work: Callable[..., object] = fetch) -> float:
    """Microseconds to fetch an entry. Each round takes other entries."""
    ids = random_ids(lexicon, (ROUNDS + 1) * count)
    batches = iter([ids[start :: ROUNDS + 1] for start in range(ROUNDS + 1)])
    return microseconds(lambda: work(lexicon, next(batches)), count, ROUNDS + 1)


def results(lexicon: Lexicon, count: int) -> Iterator[Result]:
    """Fetch `count` entries, and then one of each of their shapes with the caches empty."""
    store = store_of(lexicon)
    ids = random_ids(lexicon, count)
    ours = fetch_time(lexicon, count, fetch_whole)
    peer = _peer(lexicon, ids)
    yield Result("Fetch a whole graph", ours, "`read_term`", peer.get("read_term"), 3)

    spread = list({store.shape_of(entry): entry for entry in ids}.values())

    def fetch_afresh() -> None:
        store.forget_shapes()
        fetch_whole(lexicon, spread)

    ours = microseconds(fetch_afresh, len(spread))
    peer = _peer(lexicon, spread)
    yield Result("The same, no shape cached", ours, "`fast_read`", peer.get("fast_read"))
    yield Result("Fetch and read one feature, which builds no graph", fetch_time(lexicon, count))


def _peer(lexicon: Lexicon, ids: list[int]) -> dict[str, Any]:
    if not prolog.SWIPL:
        return {}
    store = store_of(lexicon)
    facts = entry_facts(store, sorted(set(ids)))
    peer: dict[str, Any] = prolog.run("fetch", [f"wanted({ids}).", *facts])
    agree("fetching in Prolog", fetch(lexicon, ids), peer["answers"])
    return peer
