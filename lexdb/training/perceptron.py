"""The averaged perceptron of Collins (2002), which ends with a limited number of features."""

from collections import Counter
from collections.abc import Sequence
from typing import Final

from lexdb.ranking.classifier import Classifier

#: Averages are multiplied by this, and rounded.
_SCALE: Final = 3

#: The right class must win by so much, or the weights are updated.
MARGIN: Final = 8


class Perceptron(Classifier):
    """A classifier in training. Call `tick` after each sentence."""

    def __init__(self, classes: Sequence[str]) -> None:
        super().__init__(classes, {})
        self._dated: dict[str, int] = {}  # the sum of each feature's updates, each times its date
        self._updates: Counter[str] = Counter()
        self._date = 1
        self._is_closed = False
        self._least = 1  # of the weights that are worth keeping

    def tick(self) -> None:
        """Let the present weights count once more in the average."""
        self._date += 1

    def learn(self, features: list[str], right: int) -> int:
        """Learn from one example, and return the class that would have been chosen."""
        scores = list(self.scores(features))
        chosen, own = scores.index(max(scores)), scores[right]
        scores[right] -= MARGIN
        if (rival := scores.index(max(scores))) != right and scores[rival] > own - MARGIN:
            self.update(features, right, rival)
        return chosen

    def update(self, features: list[str], right: int, wrong: int) -> None:
        """Move the weights of some features toward one class, and away from another."""
        weights, dated = self.weights, self._dated
        change = self.units[right] - self.units[wrong]
        dated_change = change * self._date
        if self._is_closed:
            features = [feature for feature in features if feature in weights]
        else:
            self._updates.update(features)
        for feature in features:
            weights[feature] = weights.get(feature, 0) + change
            dated[feature] = dated.get(feature, 0) + dated_change

    def keep(self, count: int) -> None:
        """Go on with only the features that weigh most and were needed most often."""
        worth = {
            feature: max(map(abs, self.unpack(self.weights[feature]))) ** 2 * updates
            for feature, updates in self._updates.items()
        }
        kept = sorted(worth, key=worth.__getitem__, reverse=True)[:count]
        self.weights = {feature: self.weights[feature] for feature in kept}
        self._dated, self._date, self._is_closed = {}, 1, True
        self._updates.clear()
        if len(worth) > count:  # with so much evidence, a single update is only noise
            self._least = _SCALE + 1

    def averaged(self) -> Classifier:
        """The average of its weights, without those that are too small to matter."""
        weights = {}
        for feature, packed in self.weights.items():
            pairs = zip(self.unpack(packed), self.unpack(self._dated.get(feature, 0)), strict=True)
            means = [round(_SCALE * (last - dated / self._date)) for last, dated in pairs]
            row = zip(means, self.units, strict=True)
            if total := sum([mean * unit for mean, unit in row if abs(mean) >= self._least]):
                weights[feature] = total
        return Classifier(self.classes, weights)
