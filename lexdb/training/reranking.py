"""Learns the costs of features from the best few trees of each sentence.

The model is log-linear, and is fitted to the trees that are nearest to the treebank's, as in
Charniak and Johnson (2005). The steps are those of AdaGrad (Duchi, Hazan and Singer 2011).
"""

import contextlib
import math
import random
from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from itertools import accumulate, islice
from typing import Final, NamedTuple

from lexdb.core.budget import Budget, OutOfSteps
from lexdb.core.unifier import Unifier
from lexdb.errors import LexdbError
from lexdb.grammar import scoring
from lexdb.parser.advice import Advice, Arc, layout_of
from lexdb.parser.cache import ParserCache
from lexdb.parser.lattice import Lattice
from lexdb.parser.readings import sound_trees
from lexdb.parser.search import Search
from lexdb.ranking.transitions import NO_HEAD
from lexdb.store.entry import record_of
from lexdb.syntax.orthography import Orthography
from lexdb.training.treebanks import GoldTree

#: For a sentence: the trees that are unpacked, the steps, and the different trees that are kept.
_TREES: Final = 150
_STEPS: Final = 100_000
_KEPT: Final = 30

#: Sentences of up to so many words also show how to rank without the guide.
_UNGUIDED_WORDS: Final = 12

#: A tree that costs this much more is e times less likely.
_TEMPERATURE: Final = 4.0

_EPOCHS: Final = 8
_RATE: Final = 1.0
_DECAY: Final = 0.002

#: A feature is kept if it tells trees apart in so many sentences, and costs or saves this much.
_LEAST_SENTENCES: Final = 2
_LEAST_COST: Final = 0.2


class Candidate(NamedTuple):
    """A tree: what it costs without the ranking, its features, and its number of wrong arcs."""

    cost: float
    features: Counter[str]
    errors: int


def candidate_lists(known: ParserCache, gold: GoldTree) -> Iterator[list[Candidate]]:
    """The best trees of a sentence with the guide's advice and without. None if it has no parse."""
    try:
        lattice = Lattice(gold.text, known.grammar.store)
    except LexdbError:  # it is too long
        return
    if lattice.unknown or not lattice.length:
        return
    search = Search(known, lattice)
    advice = search.ask_guide()
    assert advice is not None
    right = _right_arcs(gold, lattice.tokens.forms, known.grammar.orthography)
    if guided := _candidates(search, advice, right, True):
        yield guided
        if lattice.length <= _UNGUIDED_WORDS:
            yield _candidates(search, advice, right, False)


def _candidates(search: Search, advice: Advice, right: set[Arc], guided: bool) -> list[Candidate]:
    known, steps, unifier = search.known, Budget(_STEPS), Unifier.borrow()
    found: dict[object, Candidate] = {}
    with contextlib.suppress(OutOfSteps):
        chart = search.chart(steps, narrow=guided)
        roots = search.roots(chart, 0, search.lattice.length, known.roots[None])
        trees = sound_trees(known.grammar, roots, steps, unifier, advice if guided else None)
        for tree, _, _, violations, cost in islice(trees, _TREES):
            if (layout := layout_of(tree)) in found:
                continue
            features, arcs = [], advice.arcs(tree, unifier)
            for node in tree.preorder():
                features += known.features.of_entry(record_of(node.entry), node.item.guessed)
                if guided and node.start >= 0:
                    features += advice.word_features(node.item, node.start)
            cost -= known.features.learnt_cost(features)
            if guided:
                whole = advice.tree_features(arcs, violations)
                cost += scoring.untrained_cost(whole)
                features += whole
            errors = sum((w, h, relation.partition(":")[0]) not in right for w, h, relation in arcs)
            found[layout] = Candidate(cost, Counter(features), errors)
            if len(found) == _KEPT:
                break
    unifier.release()
    return list(found.values())


def _right_arcs(gold: GoldTree, forms: Sequence[str], orthography: Orthography) -> set[Arc]:
    """The treebank's arcs between those of `forms` that start where one of its own words does."""

    def starts(words: Sequence[str]) -> list[int]:
        sizes = (len(orthography.tokeniser.normalise(word).replace(" ", "")) for word in words)
        return list(accumulate(sizes, initial=0))[:-1]

    ours = {start: number for number, start in enumerate(starts(forms))}
    numbers = [*(ours.get(start, -2) for start in starts(gold.forms)), NO_HEAD]
    return {
        (number, numbers[head], relation.partition(":")[0])
        for number, head, relation in zip(numbers, gold.heads, gold.relations, strict=False)
    }


def fit(lists: Sequence[list[Candidate]], rng: random.Random) -> dict[str, int]:
    """The cost of each feature, times 100, that makes the best trees of each list likeliest."""
    examples = [_contrasts(each) for each in lists if len({one.errors for one in each}) > 1]
    counts = Counter(
        name for each in examples for name in {f for one in each for f in one.features}
    )
    costs = {name: 0.0 for name, count in counts.items() if count >= _LEAST_SENTENCES}
    squares = dict.fromkeys(costs, 0.1)
    for _ in range(_EPOCHS):
        for candidates in rng.sample(examples, len(examples)):
            for name, slope in _gradient(candidates, costs).items():
                if name in costs:
                    slope += _DECAY * costs[name]
                    squares[name] += slope * slope
                    costs[name] -= _RATE * slope / math.sqrt(squares[name])
    return {
        name: round(100 * cost) for name, cost in sorted(costs.items()) if abs(cost) >= _LEAST_COST
    }


def _contrasts(candidates: list[Candidate]) -> list[Candidate]:
    """The same without the features that all of them have."""
    shared = candidates[0].features.copy()
    for each in candidates:
        shared &= each.features
    return [each._replace(features=each.features - shared) for each in candidates]


def _gradient(candidates: list[Candidate], costs: dict[str, float]) -> dict[str, float]:
    """Each feature's expected count among the best trees, less that among all."""
    totals = [
        (each.cost + sum([costs.get(name, 0.0) * n for name, n in each.features.items()]))
        / _TEMPERATURE
        for each in candidates
    ]
    fewest = min(each.errors for each in candidates)
    pairs = zip(candidates, totals, strict=True)
    among_best = _softmin([total if each.errors == fewest else math.inf for each, total in pairs])
    gradient: dict[str, float] = defaultdict(float)
    for each, wanted, expected in zip(candidates, among_best, _softmin(totals), strict=True):
        if abs(wanted - expected) > 1e-3:
            for name, count in each.features.items():
                gradient[name] += (wanted - expected) * count
    return gradient


def _softmin(costs: list[float]) -> list[float]:
    least = min(costs)
    weights = [math.exp(least - cost) for cost in costs]
    total = sum(weights)
    return [weight / total for weight in weights]
