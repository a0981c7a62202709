"""Trains the guide. The parser learns from the dynamic oracle of Goldberg and Nivre (2013)."""

import random
from collections import Counter
from collections.abc import Callable, Iterable, Sequence
from typing import Final

from lexdb.ranking.guide import Guide
from lexdb.ranking.stored import MAX_CLASSES
from lexdb.ranking.tagging import tag_words
from lexdb.ranking.transitions import LEFT, MOVES, RIGHT, SHIFT, Configuration
from lexdb.training.perceptron import MARGIN, Perceptron
from lexdb.training.treebanks import GoldTree

#: Passes over the treebank in all, and before the features are selected.
EPOCHS: Final = 6
_OPEN_EPOCHS: Final = 2

#: How many features are kept for tags, moves and relations.
_FEATURES: Final = 14_000, 30_000, 6_000


class GuideTrainer:
    """Learns from sentences whose tags and relations are among those of `trees`."""

    def __init__(self, trees: Sequence[GoldTree], rng: random.Random) -> None:
        self._rng = rng
        self._tags = Perceptron(_classes(tag for tree in trees for tag in tree.tags))
        self._moves = Perceptron(MOVES)
        relations = (each for tree in trees for each in tree.relations if each != "root")
        self._relations = Perceptron(_classes(relations) or ["dep"])
        self._learners = self._tags, self._moves, self._relations
        self._tag_numbers = {tag: at for at, tag in enumerate(self._tags.classes)}
        self._relation_numbers = {name: at for at, name in enumerate(self._relations.classes)}

    def train(self, trees: Sequence[GoldTree], advance: Callable[[], None]) -> None:
        """Make all the passes over some sentences."""
        for epoch in range(EPOCHS):
            if epoch == _OPEN_EPOCHS:
                for learner, count in zip(self._learners, _FEATURES, strict=True):
                    learner.keep(count)
            for tree in self._rng.sample(trees, len(trees)):
                self.learn(tree, explore=epoch > 0)
                advance()

    def finish(self, trees: Sequence[GoldTree], advance: Callable[[], None]) -> None:
        """Make two passes over the sentences that were held out."""
        for tree in (*trees, *trees):
            self.learn(tree)
            advance()

    def learn(self, tree: GoldTree, explore: bool = True) -> None:
        """Learn from a sentence. To `explore` is to go on from a wrong move, as parsing will."""

        def choose(at: int, features: list[str]) -> str:
            right = self._tag_numbers.get(tree.tags[at], 0)
            return self._tags.classes[self._tags.learn(features, right)]

        state = Configuration(tree.forms, list(tag_words(tree.forms, choose)))
        while possible := state.moves():
            move = possible[0] if len(possible) == 1 else self._move(state, tree, explore)
            if move == SHIFT:
                state.shift()
            else:
                self._attach(state, tree, *state.arc(move))
        for learner in self._learners:
            learner.tick()

    def guide(self) -> Guide:
        """What has been learnt so far."""
        return Guide(*(learner.averaged() for learner in self._learners))

    def _move(self, state: Configuration, tree: GoldTree, explore: bool) -> int:
        features = state.move_features()
        scores = self._moves.scores(features)
        ranked = sorted(state.moves(), key=scores.__getitem__, reverse=True)
        losses = _losses(state, tree.heads)
        right = min(ranked, key=losses.__getitem__)
        wrong = next((move for move in ranked if losses[move] > losses[right]), None)
        if wrong is not None and scores[wrong] > scores[right] - MARGIN:
            self._moves.update(features, right, wrong)
        return ranked[0] if explore else right

    def _attach(self, state: Configuration, tree: GoldTree, head: int, word: int) -> None:
        features = state.relation_features(head, word)
        right = self._relation_numbers.get(tree.relations[word])
        if right is not None and tree.heads[word] == head:
            chosen = self._relations.learn(features, right)
        else:
            scores = self._relations.scores(features)
            chosen = scores.index(max(scores))
        state.attach(head, self._relations.classes[chosen])


def _losses(state: Configuration, heads: list[int]) -> dict[int, int]:
    """For each move, how many right arcs it would put out of reach."""
    stack, coming = state.stack, state.next
    top, under = stack[-1], stack[-2] if len(stack) > 1 else None
    orphans = heads[coming:].count(top)
    is_root = heads[top] < 0 and under is None
    return {
        SHIFT: [heads[word] for word in stack].count(coming)
        + (heads[coming] in stack[:-1] or heads[coming] < 0),
        LEFT: orphans + (heads[top] == under or heads[top] > coming or is_root),
        RIGHT: orphans + (heads[top] >= coming),
    }


def _classes(names: Iterable[str]) -> list[str]:
    return [name for name, _ in Counter(names).most_common(MAX_CLASSES)]
