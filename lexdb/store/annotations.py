"""What a grammar's `annotate` rules say of an entry, in the terms of Universal Dependencies."""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from functools import lru_cache, reduce
from operator import or_
from typing import Any, Final, NamedTuple

from lexdb.core.nodes import GRAPH, OR, SLOT, Nodes, SlotValue
from lexdb.model import CONCEPT_SLOT, PHON_SLOT, Annotation, Description, Shape, Trait
from lexdb.universal import format_features


class Tag(NamedTuple):
    """The annotation of a word out of context."""

    upos: str
    feats: str
    lemma: str  # empty for the entry's own, and "_" for its form
    partial: bool  # whether another word completes it, as a particle does a separable verb


#: The numbers of some annotations, each with the traits that are still to be tested.
Candidates = list[tuple[int, Description]]

_CACHED: Final = 16_384


class Annotator:
    """Selects and merges a grammar's annotations, and remembers the results."""

    def __init__(self, annotations: Sequence[Annotation]) -> None:
        self._annotations = annotations
        # Each trait that names templates or rules is a bit. An annotation wants some set and
        # some clear, and a name sets the bits of the traits that list it.
        self._bits: defaultdict[str, int] = defaultdict(int)
        self._tests: list[tuple[int, int, Description]] = []
        bit = 1
        for annotation in annotations:
            tested = wanted = 0
            for trait in annotation.description:
                if trait.kind == "made":
                    for name in trait.names:
                        self._bits[name] |= bit
                    tested, wanted, bit = tested | bit, wanted | bit * trait.wanted, bit << 1
            rest = tuple(trait for trait in annotation.description if trait.kind != "made")
            self._tests.append((tested, wanted, rest))
        self._passing = lru_cache(_CACHED)(self._select)
        #: The annotations with these numbers as one.
        self.merged = lru_cache(_CACHED)(self._merge)
        #: Their tag for an entry that has arguments of these names.
        self.tag = lru_cache(_CACHED)(self._tag)

    def candidates(self, made_by: Iterable[str]) -> Candidates:
        """The annotations that may fit what some templates and rules make."""
        return self._passing(reduce(or_, filter(None, map(self._bits.get, made_by)), 0))

    def _select(self, bits: int) -> Candidates:
        tests = enumerate(self._tests)
        return [
            (number, rest) for number, (tested, wanted, rest) in tests if bits & tested == wanted
        ]

    def _merge(self, numbers: tuple[int, ...]) -> Annotation:
        """Of the heads, attachments and gaps of the result, the first that fits counts."""
        merged = Annotation((), "X")
        for later in map(self._annotations.__getitem__, numbers):
            merged = Annotation(
                description=(),
                tag=later.tag or merged.tag,
                features={**merged.features, **later.features},
                lemma=later.lemma or merged.lemma,
                heads=later.heads + merged.heads,
                attachments=later.attachments[::-1] + merged.attachments,
                gaps=later.gaps + merged.gaps,
                splits=later.splits or merged.splits,
                inflection={**merged.inflection, **later.inflection},
            )
        return merged

    def _tag(self, numbers: tuple[int, ...], arguments: frozenset[str]) -> Tag:
        whole = self.merged(numbers)
        partial = any(
            each.relation.startswith("compound") and not arguments.isdisjoint(each.arguments)
            for each in whole.attachments
        )
        feats = format_features({**whole.features, **whole.inflection})
        return Tag(whole.tag, feats, whole.lemma, partial)


class Tagger:
    """Tags the entries of one shape from what they state themselves, with nothing unified."""

    def __init__(self, annotator: Annotator, shape: Shape) -> None:
        self._annotator = annotator
        self._arguments = frozenset([argument.name for argument in shape.arguments])
        self._candidates = annotator.candidates((*shape.templates, *shape.rules))
        traits = [trait for _, traits in self._candidates for trait in traits]
        paths = {path for trait in traits for path, _ in trait.values}
        self._nodes = {path: _at(shape.nodes, path) for path in paths}
        #: The slots that the tag depends on.
        self.slots = sorted(
            {node[1] for node in self._nodes.values() if type(node) is tuple and node[0] == SLOT}
        )
        #: Whether it depends on the form, the lemma or the concept.
        self.by_word = CONCEPT_SLOT in self.slots or PHON_SLOT in self.slots
        self.by_word |= "word" in [trait.kind for trait in traits]

    def tag(self, slots: Sequence[SlotValue], lemma: str) -> Tag:
        """The tag of the entry with these slot values."""
        numbers = []
        for number, traits in self._candidates:
            for trait in traits:
                if self._has(trait, slots, lemma) != trait.wanted:
                    break
            else:
                numbers.append(number)
        return self._annotator.tag(tuple(numbers), self._arguments)

    def _has(self, trait: Trait, slots: Sequence[SlotValue], lemma: str) -> bool:
        if trait.kind != "graph":
            return trait.kind == "word" and not {lemma, slots[PHON_SLOT]}.isdisjoint(trait.names)
        for path, allowed in trait.values:
            value: Any = self._nodes[path]
            if type(value) is tuple and value[0] in (OR, SLOT):
                value = slots[value[1]] if value[0] == SLOT else frozenset(value[1:])
            if not (value.issubset(allowed) if type(value) is frozenset else value in allowed):
                return False
        return True


def _at(nodes: Nodes, path: str) -> Any:
    node = nodes[0]
    for step in path.split("."):
        if type(node) is not tuple or node[0] != GRAPH or step not in node:
            return None
        node = nodes[node[node.index(step) + 1]]
    return node
