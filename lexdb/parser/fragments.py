"""The best cover of phrases for a sentence that has no parse, joined into one tree.

The widest phrases are chosen first. With a guide, a phrase must have the guide's dependencies,
and depends on the word that the guide says. Without one, all depend on the widest.
"""

import contextlib
from collections.abc import Iterator
from typing import Final, NamedTuple

from lexdb.core.budget import Budget, OutOfSteps
from lexdb.core.forest import Forest
from lexdb.core.parsing import WordChart
from lexdb.core.shapes import Tree
from lexdb.core.unifier import Unifier
from lexdb.grammar.meaning import logical_form_of, violations_of
from lexdb.grammar.roots import ANY
from lexdb.model import CATEGORY
from lexdb.parser.advice import Advice, layout_of
from lexdb.parser.results import Cover, Fragment, Link, Reading
from lexdb.parser.search import Search
from lexdb.ranking.tagging import universal
from lexdb.ranking.transitions import NO_HEAD
from lexdb.syntax.derivation import derivation_of

#: So many trees of a stretch are tried, within so many steps.
_TREES: Final = 4
_STEPS: Final = 5000


class _Piece(NamedTuple):
    """Some tokens, and the phrase that they are, if any."""

    first: int
    last: int
    category: str | None = None
    reading: Reading | None = None


def best_cover(search: Search, budget: int) -> Cover:
    """The phrases and single words that make up a text, from left to right."""
    tokens, advice = search.lattice.tokens, search.ask_guide()
    pieces = list(_phrases(search, search.partial_chart(budget)))
    pieces += [
        _Piece(word, word + 1)
        for word in tokens.words
        if not any(piece.first <= word < piece.last for piece in pieces)
    ]
    pieces.sort(key=lambda piece: piece.first)
    inside = [[word for word in tokens.words if each.first <= word < each.last] for each in pieces]
    places = {w: (n, at) for n, words in enumerate(inside) for at, w in enumerate(words)}
    widest = max(range(len(pieces)), key=lambda number: len(inside[number]), default=0)
    links = []
    for number, words in enumerate(inside):
        if advice:
            root = next(word for word in words if advice.heads[word] not in words)
            above, place = places.get(advice.heads[root], (None, None))
            links.append(Link(universal(advice.tags[root]), above, place, advice.relations[root]))
        else:
            links.append(Link("", None if number == widest else widest, None, "dep"))
    found = [Fragment(tokens.text(p.first, p.last), p.category, p.reading) for p in pieces]
    return Cover(tuple(found), tuple(links), search.known.grammar.store)


def _phrases(search: Search, chart: WordChart) -> Iterator[_Piece]:
    tokens, advice = search.lattice.tokens, search.advice
    places, words = tokens.at, set(tokens.words)
    free = set(words)
    unifier = Unifier.borrow()
    for start, end in sorted(chart.cells, key=lambda span: (span[0] - span[1], span)):
        covered = words.intersection(range(places[start], places[end]))
        if not (covered and covered <= free and all(map(tokens.is_between, (start, end)))):
            continue
        if advice and (advice.misfit(start, end) > 1 or len(advice.roots(start, end)) > 1):
            continue
        if phrase := _phrase(search, chart, start, end, unifier):
            free -= covered
            yield _Piece(min(covered), places[end], *phrase)
    unifier.release()


def _phrase(
    search: Search, chart: WordChart, start: int, end: int, unifier: Unifier
) -> tuple[str, Reading] | None:
    """The category and the likeliest reading of a stretch, if it is a phrase."""
    roots = search.roots(chart, start, end, search.known.roots[ANY])
    if not roots:
        return None
    tried = set()
    forest = Forest([(edge, kind.cost) for edge, kind, _ in roots], Budget(_STEPS), search.advice)
    with contextlib.suppress(OutOfSteps):
        for _ in range(_TREES):
            if (tree := forest.next_tree()) is None:
                break
            edge, kind, _wrong = roots[forest.root]
            if (layout := layout_of(tree)) in tried:
                continue
            if violations_of(tree, kind.graph, unifier, search.known.grammar.soft_mask) is None:
                continue
            tried.add(layout)
            if search.advice is None or _agrees(search.advice, tree, unifier, start, end):
                lf = logical_form_of(tree, kind.force, unifier)
                category = unifier.value(tree.ref, CATEGORY)
                name = category if isinstance(category, str) else "|".join(edge.state.categories())
                return name, Reading(lf, derivation_of(tree)).scored(-forest.cost)
    return None


def _agrees(advice: Advice, tree: Tree, unifier: Unifier, start: int, end: int) -> bool:
    (root,) = advice.roots(start, end)
    return all(
        word == root
        if head == NO_HEAD
        else head == advice.heads[word]
        and relation.partition(":")[0] == advice.relations[word].partition(":")[0]
        for word, head, relation in advice.arcs(tree, unifier)
    )
