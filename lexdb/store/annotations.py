"""What a grammar's `annotate` rules say of an entry, in the terms of Universal Dependencies."""

from collections.abc import Collection, Iterable, Sequence
from typing import Any, NamedTuple

from lexdb.graph.nodes import OR, SLOT, Nodes, SlotValue, features
from lexdb.model import CONCEPT_SLOT, PHON_SLOT, Annotation, Shape, Trait
from lexdb.universal import format_features


class Tag(NamedTuple):
    """The annotation of a word out of context."""

    upos: str
    feats: str
    lemma: str  # empty for the entry's own, and "_" for its form
    partial: bool  # whether another word completes it, as a particle does a separable verb


def applicable(
    annotations: Sequence[Annotation], made_by: Collection[str]
) -> list[tuple[int, tuple[Trait, ...]]]:
    """The annotations that may fit what some templates and rules make.

    Each comes as its number, with the traits that depend on more than that.
    """
    makers = frozenset(made_by)
    found = []
    for number, annotation in enumerate(annotations):
        for trait in annotation.description:
            if trait.kind == "made" and makers.isdisjoint(trait.names) == trait.wanted:
                break
        else:
            found.append((number, tuple(t for t in annotation.description if t.kind != "made")))
    return found


def merged(annotations: Iterable[Annotation]) -> Annotation:
    """Several annotations as one. Of its heads, attachments and gaps, the first counts."""
    result = Annotation((), "X")
    for later in annotations:
        result = Annotation(
            description=(),
            tag=later.tag or result.tag,
            features={**result.features, **later.features},
            lemma=later.lemma or result.lemma,
            heads=later.heads + result.heads,
            attachments=later.attachments[::-1] + result.attachments,
            gaps=later.gaps + result.gaps,
            splits=later.splits or result.splits,
            inflection={**result.inflection, **later.inflection},
        )
    return result


class Tagger:
    """Tags the entries of one shape from what they state themselves, with nothing unified."""

    def __init__(self, annotations: Sequence[Annotation], shape: Shape) -> None:
        self._annotations = annotations
        self._shape = shape
        self._candidates = applicable(annotations, (*shape.templates, *shape.rules))
        traits = [trait for _, traits in self._candidates for trait in traits]
        self._nodes = {path: _at(shape.nodes, path) for t in traits for path, _ in t.values}
        self._tags: dict[tuple[int, ...], Tag] = {}
        #: The slots that the tag depends on.
        self.slots = sorted(
            {node[1] for node in self._nodes.values() if type(node) is tuple and node[0] == SLOT}
        )
        #: Whether it depends on the form, the lemma or the concept.
        self.by_word = CONCEPT_SLOT in self.slots or PHON_SLOT in self.slots
        self.by_word |= any(trait.kind == "word" for trait in traits)

    def tag(self, slots: Sequence[SlotValue], lemma: str) -> Tag:
        """The tag of the entry with these slot values."""
        numbers = tuple(
            number
            for number, traits in self._candidates
            if all(self._has(trait, slots, lemma) == trait.wanted for trait in traits)
        )
        if numbers not in self._tags:
            whole = merged(self._annotations[number] for number in numbers)
            particles = {
                name
                for attachment in whole.attachments
                if attachment.relation.partition(":")[0] == "compound"
                for name in attachment.arguments
            }
            self._tags[numbers] = Tag(
                whole.tag,
                format_features({**whole.features, **whole.inflection}),
                whole.lemma,
                any(argument.name in particles for argument in self._shape.arguments),
            )
        return self._tags[numbers]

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
        position = features(node).get(step)
        node = None if position is None else nodes[position]
    return node
