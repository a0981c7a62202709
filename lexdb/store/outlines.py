"""What is known of every shape without decoding its graph."""

from collections import Counter
from collections.abc import Container, Iterable, Sequence
from typing import Any, NamedTuple

from pyroaring import BitMap, FrozenBitMap

from lexdb.core.nodes import SLOT, Nodes, children, features
from lexdb.model import CONCEPT_SLOT, Argument, Definition
from lexdb.store.blobs import conform


class Outline(NamedTuple):
    """A shape without its nodes, and the IDs of its entries."""

    start: int
    stop: int
    type: str
    template: str
    templates: tuple[str, ...]
    rules: tuple[str, ...]
    family: str
    share: float
    weight: float
    arguments: tuple[Argument, ...]
    left: tuple[int, ...]
    right: tuple[int, ...]
    fill: tuple[int, ...]
    heaviest: float  # the greatest weight of the lexeme of any of its entries
    mass: float  # the sum of those weights
    means_concept: bool  # whether its concept occurs in the body of its meaning


def ids_of(outlines: Iterable[Outline]) -> FrozenBitMap:
    """The entries of these shapes."""
    ids = BitMap()
    for outline in outlines:
        ids.add_range(outline.start, outline.stop)
    return FrozenBitMap(ids)


def means_concept(nodes: Nodes) -> bool:
    """Whether the concept's slot lies anywhere under `slf.body`."""
    slf = features(nodes[0]).get("slf")
    body = None if slf is None else features(nodes[slf]).get("body")
    stack = [] if body is None else [body]
    seen = set()
    while stack:
        position = stack.pop()
        if nodes[position] == (SLOT, CONCEPT_SLOT):
            return True
        if position not in seen:
            seen.add(position)
            stack += children(nodes[position])
    return False


def in_use(
    definitions: Iterable[Definition], outlines: Iterable[Outline]
) -> tuple[Definition, ...]:
    """The definitions, of which only those with an entry that can be drawn are constructions."""
    drawn: set[str] = set()
    for outline in outlines:
        if outline.weight and outline.share and outline.heaviest:
            drawn.update(outline.templates, outline.rules)
    return tuple(d if d.name in drawn else d._replace(construction=False) for d in definitions)


def constructions(
    definitions: Iterable[Definition], outlines: Iterable[Outline]
) -> list[tuple[str, str, str, int]]:
    """The rows of the table `constructions`, in order."""
    entries: Counter[str] = Counter()
    for outline in outlines:
        for name in {*outline.templates, *outline.rules}:
            entries[name] += outline.stop - outline.start
    return sorted(
        (each.name, each.kind, each.example, entries[each.name])
        for each in definitions
        if each.construction
    )


def to_columns(outlines: Sequence[Outline]) -> list[tuple[list[Any], list[int]]]:
    """For each field but `start`, its distinct values and which of them each outline has."""
    columns = []
    for field in range(1, len(Outline._fields)):
        numbers: dict[Any, int] = {}
        choices = [numbers.setdefault(outline[field], len(numbers)) for outline in outlines]
        columns.append((list(numbers), choices))
    return columns


def from_columns(columns: Any, size: int, modes: Container[str]) -> tuple[Outline, ...]:
    """Read columns back, for a lexicon of `size` entries. Equal values are shared."""
    fields = []
    kinds = list(Outline.__annotations__.values())[1:]
    for (values, choices), kind in zip(columns, kinds, strict=True):
        if len(choices) > size:
            raise ValueError("there are more shapes than entries")
        distinct = [conform(value, kind) for value in values]
        fields.append([distinct[choice] for choice in choices])
    *starts, end = [0, *fields[0]]
    outlines = tuple(map(Outline._make, zip(starts, *fields, strict=True)))
    if end != size or any(outline.start >= outline.stop for outline in outlines):
        raise ValueError("the shapes don't cover the entries")
    for count, left, right, fill in {(len(o.arguments), o.left, o.right, o.fill) for o in outlines}:
        if not sorted(left + right) == sorted(fill) == list(range(count)):
            raise ValueError("a shape doesn't place and fill each of its arguments once")
    for arguments in set(fields[Outline._fields.index("arguments") - 1]):
        if any(argument.mode not in modes for argument in arguments):
            raise ValueError("an argument has a mode that doesn't exist")
    return outlines
