"""What the guide's tree for one sentence adds to the costs of words, phrases and whole trees."""

from collections.abc import Iterator
from typing import Final

from lexdb.core.shapes import Item, Tree
from lexdb.core.unifier import Unifier
from lexdb.dependencies.tokens import DependencyToken
from lexdb.dependencies.trees import placed_words
from lexdb.grammar import scoring
from lexdb.grammar.analysis import nodes_of
from lexdb.parser.features import FeatureCosts
from lexdb.parser.lattice import Lattice
from lexdb.ranking.guide import Guide
from lexdb.ranking.tagging import universal
from lexdb.ranking.transitions import NO_HEAD

#: A function word may form a phrase with its sisters, since a grammar makes it their head.
_FUNCTIONAL: Final = frozenset({"aux", "cop", "mark", "case", "cc", "expl", "fixed", "flat"})

#: The relations of dependents that say which frame a word has.
_ARGUMENTS: Final = frozenset(
    {"nsubj", "csubj", "obj", "iobj", "ccomp", "xcomp", "obl", "expl", "compound", "aux", "cop"}
)

#: The guide's margins are told apart by how many of these they pass.
_MARGINS: Final = (15, 40, 80, 140)

#: A token's number, its head's, and its relation.
Arc = tuple[int, int, str]


class Advice:
    """The guide's tree over the tokens of a lattice. In `heads` no word depends on a mark."""

    def __init__(self, lattice: Lattice, guide: Guide, features: FeatureCosts) -> None:
        self.features = features
        self.tokens = tokens = lattice.tokens
        self.tags, self.heads, self.relations, self._margins = guide.predict(tokens.forms)
        self._lift_from_marks()
        self._dependents: list[list[int]] = [[] for _ in tokens.forms]
        for word in tokens.words:
            if self.heads[word] != NO_HEAD and self.relations[word] != "punct":
                self._dependents[self.heads[word]].append(word)
        self._contexts = list(map(self._context, range(len(tokens.forms))))
        self._width = len(tokens.at)
        #: For each stretch, at `start * (length + 1) + end`, how far it is from being a phrase.
        self.misfits = self._misfits()

    def misfit(self, start: int, end: int) -> int:
        """How far a stretch is from being a phrase of the guide's tree."""
        return self.misfits[start * self._width + end]

    def phrase_cost(self, start: int, size: int) -> float:
        """What it costs to join two phrases into one over this stretch."""
        return scoring.MISFIT * self.misfits[start * self._width + start + size]

    def word_cost(self, item: Item, start: int) -> float:
        """What it costs to read the word at a position as this entry."""
        return self.features.word_cost(item, self._contexts[self.tokens.at[start]])

    def word_features(self, item: Item, start: int) -> list[str]:
        """The features behind that cost."""
        return self.features.of_word(item, self._contexts[self.tokens.at[start]])

    def arcs(self, tree: Tree, unifier: Unifier) -> list[Arc]:
        """The dependencies of a tree that is unified already."""
        placed = placed_words(nodes_of(tree, unifier), self.features.mapping)
        numbers: dict[DependencyToken | None, int] = {None: NO_HEAD}
        for start, words in placed.items():
            numbers.update(zip(words, self.tokens.spaced_from(start), strict=False))
        return [
            (number, numbers[word.head], word.relation)
            for word, number in numbers.items()
            if word and numbers.get(word.head, number) != number
        ]

    def tree_features(self, arcs: list[Arc], violations: int) -> list[str]:
        """The features of a tree's violations, and of its arcs that the guide doesn't have."""
        return [*self._disagreements(arcs), *[scoring.SOFT_CLASH] * violations]

    def roots(self, start: int, end: int) -> list[int]:
        """The words between two positions whose heads lie outside."""
        first, last = self.tokens.at[start], self.tokens.at[end]
        inside = (word for word in self.tokens.words if first <= word < last)
        return [word for word in inside if not first <= self.heads[word] < last]

    def _disagreements(self, arcs: list[Arc]) -> Iterator[str]:
        for word, head, relation in arcs:
            advised, tag = self.relations[word], self.tags[word]
            above = self.tags[head] if head != NO_HEAD else "root"
            if head != self.heads[word]:
                margin = sum([self._margins[word] > each for each in _MARGINS])
                yield scoring.OTHER_HEAD
                yield f"head margin {margin}"
                yield f"head {relation} for {advised}"
                if head != NO_HEAD:
                    yield f"head {relation} {'before' if word < head else 'after'} {above}"
                    is_nearer = abs(word - head) < abs(word - self.heads[word])
                    yield f"head {relation} {'nearer' if is_nearer else 'further'}"
            elif relation.partition(":")[0] != advised.partition(":")[0]:
                yield scoring.OTHER_RELATION
                yield f"relation {relation} for {advised}"
            else:
                continue
            yield f"pair {above} {relation} {tag}"

    def _lift_from_marks(self) -> None:
        """Attach each word to the nearest word above it. The first that has none is the root."""
        words, heads, root = set(self.tokens.words), self.heads, NO_HEAD
        for word in self.tokens.words:
            while heads[word] != NO_HEAD and heads[word] not in words:
                heads[word] = heads[heads[word]]
            if heads[word] == NO_HEAD and root == NO_HEAD:
                root, self.relations[word] = word, "root"
            elif heads[word] == NO_HEAD:
                heads[word], self.relations[word] = root, "parataxis"

    def _context(self, word: int) -> tuple[str, ...]:
        """Its tag, its relation, and the relations of its arguments."""
        below = {self.relations[each] for each in self._dependents[word]}
        arguments = sorted([each for each in below if each.partition(":")[0] in _ARGUMENTS])
        return self.tags[word], self.relations[word], *arguments

    def _misfits(self) -> bytes:
        """Count the roots of each stretch but one, and the arcs from outside to its other words."""
        heads, dependents, places = self.heads, self._dependents, self.tokens.at
        kinds = [relation.partition(":")[0] for relation in self.relations]
        words = {word for word in self.tokens.words if kinds[word] != "punct" or dependents[word]}
        # The arguments of a verb in a cluster are still open when the cluster is made.
        is_open = [
            kind == "xcomp" and universal(tag) == "VERB"
            for kind, tag in zip(kinds, self.tags, strict=True)
        ]
        misfits = bytearray(self._width**2)
        for start, first in enumerate(places):
            roots: list[int] = []
            leaks, word = 0, first
            for end in range(start + 1, self._width):
                while word < places[end]:
                    if word in words:
                        inner = [each for each in roots if heads[each] == word]
                        roots = [each for each in roots if heads[each] != word]
                        if first <= heads[word] < word:
                            inner.append(word)
                            leaks -= not (heads[word] in roots or is_open[heads[word]])
                        else:
                            roots.append(word)
                        for each in inner:
                            if not is_open[each]:
                                leaks += sum([not first <= d <= word for d in dependents[each]])
                    word += 1
                extra = len(roots) - 1
                if extra > 0 and not _FUNCTIONAL.isdisjoint([kinds[each] for each in roots]):
                    extra = len({heads[each] for each in roots}) - 1
                misfits[start * self._width + end] = min(max(extra, 0) + max(leaks, 0), 255)
        return bytes(misfits)


def layout_of(tree: Tree) -> tuple[object, ...]:
    """What decides a tree's dependencies. Trees that differ in senses alone have it in common."""
    outlines = [(node.start, node.item.shape.outline) for node in tree.preorder()]
    return tuple([(start, each.template, each.rules) for start, each in outlines])
