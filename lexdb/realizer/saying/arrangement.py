"""Which of a meaning's sentences are wanted: the voice, what comes first, and the wording."""

from collections import Counter
from collections.abc import Callable, Mapping, Sequence
from itertools import combinations
from typing import Any, Final, NamedTuple

from lexdb.core.shapes import Item, Tree
from lexdb.semantics.form import Literal
from lexdb.syntax.derivation import Order

#: Beside the wording of a model, the weights of entries count for this much.
_WEIGHT_SHARE: Final = 0.7

#: What an entry costs if the model has only its lemma, and if it has not even that.
_OTHER_ENTRY: Final = 1.0
_OTHER_LEMMA: Final = 5.0

#: What a sentence costs for each word that it adds or drops, respells, or has in another place.
_CHANGED_WORD: Final = 12.0
_RESPELT_WORD: Final = 3.0
_MOVED_WORD: Final = 6.0

#: And for each word that a new one has on its wrong side, such as *misschien* after *niet*.
_MISPLACED_WORD: Final = 3.0
_SCOPE_FACTOR: Final = 4


class Topic(NamedTuple):
    """What a sentence starts with: the node at a path from the root, or an adverb of the clause."""

    path: tuple[str, ...]
    adverb: str = ""


class Wording:
    """A sentence as a model, whose words and order another is to keep as far as it can.

    With `is_turned` the voice changes, so that the grammar knows best where phrases go. With
    `frees_start` the words before the finite verb may go elsewhere.
    """

    def __init__(self, tree: Tree, is_turned: bool, frees_start: bool) -> None:
        nodes = [tree]
        for node in nodes:
            nodes += node.children
        spoken = [node.item for node in sorted(nodes, key=lambda n: n.start) if node.start >= 0]
        finite = next((node.start for node in nodes if _means(node.item, "tense")), 0)
        self._entries = {node.item.id for node in nodes}
        self._lemmas = Counter(item.entry.lemma for item in spoken)
        self._meant = _meant_lemmas(tree)
        self._forms = [item.phon for item in spoken]
        self._forms_of = {item.entry.lemma: item.phon for item in spoken}
        self._cut = max(finite, 0) if frees_start else 0
        self._moving = _MOVED_WORD / 10 if is_turned else _MOVED_WORD

    def has(self, item: Item) -> bool:
        """Whether the model has this very entry."""
        return item.id in self._entries

    def is_like(self, item: Item) -> bool:
        """Whether the model has this entry, or another form of its word."""
        return self.has(item) or bool(item.phon and item.entry.lemma in self._lemmas)

    def cost(self, item: Item) -> float:
        """The cost of an entry, such that the trees that are most like the model come first."""
        if self.has(item):
            return 0.0
        is_new = item.phon and item.entry.lemma not in self._lemmas
        return _WEIGHT_SHARE * max(item.cost, 0) + (_OTHER_LEMMA if is_new else _OTHER_ENTRY)

    def distance(self, order: Order) -> float:
        """How far a sentence is from the model. A word whose form changes is free to move."""
        items = [node.item for node in order.spoken]
        lemmas = _meant_lemmas(order.nodes[0])
        forms = [item.phon for item in items]
        kept = (Counter(forms) & Counter(self._forms)).total()
        added, dropped = lemmas - self._meant, self._meant - lemmas
        placed = kept
        if added.total() == dropped.total() == 1:  # the one takes the other's place
            old = self._forms_of[next(iter(dropped))]
            forms = [old if item.entry.lemma in added else item.phon for item in items]
            placed += 1
        parts = self._forms[: self._cut], self._forms[self._cut :]
        moved = max(placed - sum(_common_length(forms, part) for part in parts), 0)
        return (
            _CHANGED_WORD * (added + dropped).total()
            + _RESPELT_WORD * (len(self._forms) - kept)
            + self._moving * moved
            + _MISPLACED_WORD * self._misplaced(items)
        )

    def _misplaced(self, items: list[Item]) -> int:
        """How often a new word is on the wrong side of another, by the grammar's `precedence`."""
        ranked = [
            (rank, item.entry.lemma not in self._lemmas)
            for item in items[1:]
            for path in item.shape.declared.precedence[:1]
            if isinstance(
                rank := item.shape.leaf(item.shape.skeleton.locate(path), item.slots), int
            )
        ]
        pairs = combinations(ranked, 2)
        count = sum(first > second and (one or other) for (first, one), (second, other) in pairs)
        negations = [
            at
            for at, item in enumerate(items)
            if item.entry.lemma not in self._lemmas and _means(item, "polarity")
        ]
        # A negation never has scope over a modal adverb: *probably didn't*.
        hedges = [item for at in negations for item in items[at + 1 : at + 3]]
        return count + _SCOPE_FACTOR * sum(_means(item, "modality") for item in hedges)


def _meant_lemmas(tree: Tree) -> Counter[str]:
    """The lemmas of a tree's words, without particles: a participle takes its own in."""
    nodes = [tree]
    for node in nodes:
        mutes = node.item.shape.mute
        nodes += [child for child, mute in zip(node.children, mutes, strict=True) if not mute]
    return Counter(node.item.entry.lemma for node in nodes if node.item.phon)


def _means(item: Item, predicate: str) -> bool:
    return any(item.shape.leaf(each[0], item.slots) == predicate for each in item.shape.literals)


def _common_length(ours: Sequence[str], theirs: Sequence[str]) -> int:
    """The length of the longest common subsequence."""
    row = [0] * (len(theirs) + 1)
    for word in ours:
        above, row = row, [0]
        for at, other in enumerate(theirs):
            row.append(above[at] + 1 if word == other else max(above[at + 1], row[at]))
    return row[-1]


class Arrangement(NamedTuple):
    """The demands on a sentence besides its meaning."""

    #: Whether the verb of an event's variable must be passive, or must not be.
    passive: Mapping[int, bool] = {}
    topic: Topic | None = None
    #: Whether each subject must come before the objects of its clause.
    subject_first: bool = True
    model: Wording | None = None
    #: Whether negations follow the habits of the grammar, or stay as the meaning has them.
    rewords_negation: bool = True

    def judge(
        self, tree: Tree, literals: list[Literal], root: Any, is_passive: Callable[[Item], bool]
    ) -> Callable[[Order], bool]:
        """A test for the orders of a tree. `literals` are its own, breadth first."""
        meant = _literals_by_node(tree, literals)
        pairs = _subjects(meant, literals, is_passive) if self.subject_first else []
        topical = set() if self.topic is None else _under(self.topic.path, root, literals)

        def is_fit(order: Order) -> bool:
            said = [meant.get(node, ()) for node in order.spoken]
            if self.topic is not None:
                return _starts_with(next(filter(None, said), ()), self.topic, topical)
            places: dict[Any, int] = {}
            for place, own in enumerate(said):
                for literal in own:
                    if len(literal) == 2 or literal[0] == "quant":
                        places.setdefault(literal[1], place)
            return all(places.get(a, -1) < places.get(b, len(said)) for a, b in pairs)

        return is_fit


def _literals_by_node(tree: Tree, literals: list[Literal]) -> dict[Tree, Sequence[Literal]]:
    found: dict[Tree, Sequence[Literal]] = {}
    nodes, start = [tree], 0
    for node in nodes:
        shape = node.item.shape
        found[node] = literals[start : (start := start + len(shape.literals))]
        nodes += [child for child, mute in zip(node.children, shape.mute, strict=True) if not mute]
    return found


def _subjects(
    meant: dict[Tree, Sequence[Literal]],
    literals: list[Literal],
    is_passive: Callable[[Item], bool],
) -> list[tuple[Any, Any]]:
    """Each subject with each object that is free to follow it: no question word or antecedent."""
    passives = {own[0][1] for node, own in meant.items() if own and is_passive(node.item)}
    roles: dict[Any, dict[str, Any]] = {}
    for key, *parts in literals:
        if key in ("agent", "theme", "recipient", "predicate", "content") and len(parts) == 2:
            roles.setdefault(parts[0], {})[key] = parts[1]
    asked = {each[1] for each in literals if each[0] == "quant" and each[2:] == ("which",)}
    mentions = Counter(
        other
        for event, own in roles.items()
        for other in own.values()
        if ("restriction", other, event) not in literals
    )
    pairs = []
    for event, own in roles.items():
        keys = ("theme", "recipient") if event in passives else ("agent", "theme")
        subject = next((own[key] for key in keys if key in own), None)
        for key, other in own.items():
            is_free = (
                subject not in (None, other)
                and (key != "recipient" or event not in passives)
                and mentions[other] <= 1
                and ("restriction", other, event) not in literals
                and not (asked and asked & _under((key,), event, literals))
            )
            if is_free:
                pairs.append((subject, other))
    return pairs


def _under(path: tuple[str, ...], root: Any, literals: list[Literal]) -> set[Any]:
    """The variables at a path from the root, and all that hang from those."""
    relations = [each for each in literals if len(each) == 3 and type(each[2]) is int]
    found, passed = [root], []
    for step in path:
        passed += found
        found = [target for key, source, target in relations if key == step and source in found]
    outside = {*passed, *(target for _, source, target in relations if source in passed)}
    for variable in found:
        found += [t for _, s, t in relations if s == variable and t not in (*found, *outside)]
    return set(found) if path else set()


def _starts_with(first: Sequence[Literal], topic: Topic, variables: set[Any]) -> bool:
    if topic.adverb:
        return any(topic.adverb in literal for literal in first)
    is_verb = any(each[0] == "quant" and each[1] not in variables for each in first)
    return not is_verb and any(not variables.isdisjoint(each[1:]) for each in first)
