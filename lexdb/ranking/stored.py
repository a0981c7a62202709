"""A ranking as a lexicon keeps it: two documents, so that a short sentence reads the small one."""

from collections.abc import Mapping
from typing import Any, Final, NamedTuple

from lexdb.cache import cached_property
from lexdb.ranking.classifier import FIELD_BITS, Classifier
from lexdb.ranking.guide import Guide
from lexdb.ranking.tagging import is_tag
from lexdb.ranking.transitions import MOVES
from lexdb.store.reader import Store
from lexdb.universal import is_relation

#: A classifier has at most this many classes, and no weight is further from 0 than this.
MAX_CLASSES: Final = 100
MAX_WEIGHT: Final = 1_000_000

_COSTS: Final = "costs"
_GUIDE: Final = "guide"


class Ranking(NamedTuple):
    """All that is learnt from a treebank. `costs` are those of features of readings, times 100."""

    costs: Mapping[str, int]
    guide: Guide

    def documents(self) -> dict[str, object]:
        """The ranking as the documents that a lexicon stores."""
        return {_COSTS: dict(self.costs), _GUIDE: [_encoded(each) for each in self.guide]}


class StoredRanking:
    """The ranking of one lexicon, which is read when it is needed. It may have none."""

    def __init__(self, store: Store) -> None:
        self._store = store
        self.costs: Mapping[str, int] = store.optional_document(_COSTS, _checked_costs) or {}

    @staticmethod
    def of(store: Store) -> "StoredRanking":
        """The one that all users of a lexicon share."""
        return store.attachment(StoredRanking, StoredRanking)

    @cached_property
    def guide(self) -> Guide | None:
        """Its tagger and dependency parser."""
        return self._store.optional_document(_GUIDE, _decoded)


def are_classes(part: str, classes: tuple[str, ...]) -> bool:
    """Whether one of the guide's classifiers can have these classes."""
    if part == "moves":
        return classes == MOVES
    fits = is_tag if part == "tags" else is_relation
    return 0 < len(set(classes)) == len(classes) <= MAX_CLASSES and all(map(fits, classes))


def _encoded(classifier: Classifier) -> object:
    size = FIELD_BITS // 8 * len(classifier.classes)
    # They are read back without their sign, which `Classifier.unpack` doesn't mind.
    rows = [packed.to_bytes(size, signed=True) for packed in classifier.weights.values()]
    return classifier.classes, "\n".join(classifier.weights), rows


def _decoded(parts: Any) -> Guide:
    classifiers = []
    for part, (classes, features, rows) in zip(Guide._fields, parts, strict=True):
        if not are_classes(part, tuple(classes)):
            raise ValueError(f"the ranking's {part} are malformed")
        weights = map(int.from_bytes, rows)
        named = zip(str.split(features, "\n"), weights, strict=False)
        classifiers.append(Classifier(classes, dict(named)))
    return Guide(*classifiers)


def _checked_costs(costs: Any) -> dict[str, int]:
    values = dict.values(costs)
    if set(map(type, values)) - {int} or max(map(abs, values), default=0) > MAX_WEIGHT:
        raise ValueError("the ranking's costs are malformed")
    return dict(costs)
