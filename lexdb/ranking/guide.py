"""The guide: a tagger and a greedy dependency parser, which know nothing of the grammar.

Its tree is an opinion that the ranking of readings takes into account, as one parser guides
another in Nivre and McDonald (2008). It also joins the fragments of a sentence with no parse.
"""

from collections.abc import Sequence
from typing import NamedTuple

from lexdb.ranking.classifier import Classifier
from lexdb.ranking.tagging import tag_words
from lexdb.ranking.transitions import SHIFT, Configuration


class Prediction(NamedTuple):
    """A dependency tree over some tokens. `margins` says by how much each head was preferred."""

    tags: list[str]
    heads: list[int]
    relations: list[str]
    margins: list[int]


class Guide(NamedTuple):
    """The classifiers that choose tags, moves and relations."""

    tags: Classifier
    moves: Classifier
    relations: Classifier

    def predict(self, forms: Sequence[str]) -> Prediction:
        """The likeliest tree for the words and marks of a sentence."""
        tags = list(tag_words(forms, lambda _, features: _best(self.tags, features)))
        state, margins = Configuration(forms, tags), [0] * len(forms)
        doubts: dict[int, int] = {}  # for each word, the least margin by which it was kept waiting
        while possible := state.moves():
            move, margin = possible[0], 1 << 30
            if len(possible) > 1:
                scores = self.moves.scores(state.move_features())
                move, second, *_ = sorted(possible, key=lambda each: -scores[each])
                margin = scores[move] - scores[second]
            if state.stack:
                top = state.stack[-1]
                margins[top] = doubts[top] = min(doubts.get(top, margin), margin)
            if move == SHIFT:
                state.shift()
            else:
                head, word = state.arc(move)
                state.attach(head, _best(self.relations, state.relation_features(head, word)))
        return Prediction(tags, state.heads, state.relations, margins)


def _best(classifier: Classifier, features: list[str]) -> str:
    scores = classifier.scores(features)
    return classifier.classes[scores.index(max(scores))]
