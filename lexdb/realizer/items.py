"""What the realiser knows of a lexicon's entries, whichever form it is asked to say."""

from collections.abc import Iterable, Sequence
from functools import lru_cache
from typing import Final, NamedTuple, TypeAlias

from pyroaring import BitMap, FrozenBitMap

from lexdb.graph.kernel import Skeleton, canonical
from lexdb.graph.nodes import OR, SLOT, Node, Nodes, SlotValue, children, features
from lexdb.parser.candidates import Shapes
from lexdb.parser.quickcheck import Field
from lexdb.realizer.mute import MutePhrases
from lexdb.semantics.meaning import Bodies
from lexdb.store.entry import Entry
from lexdb.store.reader import Record, Store
from lexdb.store.retrieval import Constraint, candidates, flatten
from lexdb.syntax.stated import follow, leaf_value

_SLOT: Final = "\0slot "

_CACHED_PLANS: Final = 8192
_CACHED_ITEMS: Final = 32_768

#: What an argument asks for, as paths with their atoms.
Constraints: TypeAlias = tuple[Constraint, ...]


class Signature(NamedTuple):
    """A graph for the quick check, with the fields that its slots will fill."""

    bits: int
    slots: Sequence[tuple[Field, int]]

    def filled(self, slots: Sequence[SlotValue], demanded: bool) -> int:
        """The bits of an argument, or else of a root, whose entry has these slot values."""
        bits = self.bits
        for field, slot in self.slots:
            bits |= field.bits(slots[slot], demanded)
        return bits


class Plan:
    """A graph as the chart uses it: a list of an entry's root and its arguments, cut down.

    Shapes that differ only in word order have the same plan, and so share their work.
    """

    __slots__ = ("arguments", "demands", "dictated", "key", "offer", "root", "skeleton")

    def __init__(self, fields: Field, named: Nodes) -> None:
        self.key = repr(named)
        nodes = tuple([_unnamed(node) for node in named])
        self.skeleton = Skeleton(nodes)
        self.root, *self.arguments = children(nodes[0])
        self.offer = Signature(*fields.signature(nodes, self.root, False))
        self.demands = [Signature(*fields.signature(nodes, at, True)) for at in self.arguments]
        self.dictated = _dictated(nodes, self.arguments)


class Pattern:
    """The literals of a shape.

    Each node that they mention is a *hole*: a further slot, counted from the end, for the value
    that a logical form has there.
    """

    def __init__(self, items: "Items", number: int) -> None:
        self._items = items
        self._number = number
        nodes = items.store.shape(number).nodes
        body = Bodies.of(items.store).body(number).literals
        self._positions = positions = list(dict.fromkeys(at for literal in body for at in literal))
        self.holes = [nodes[position] for position in positions]
        self.literals = tuple(tuple(map(positions.index, literal)) for literal in body)
        self._prepared: tuple[Plan, bool] | None = None

    def prepared(self) -> tuple[Plan, bool]:
        """The shape's plan, and whether it `_peeks`. Only shapes that match a form need these."""
        if self._prepared is None:
            shapes, positions = self._items.shapes, self._positions
            shape = shapes.store.shape(self._number)
            cut = shapes.projector.project(shape.nodes, range(len(shape.arguments)))
            named = [_named(node) for node in cut]
            for hole, position in enumerate(positions):
                named[position] = _named((SLOT, hole - len(positions)))
            plan = self._items.plan(canonical(tuple(named), drop=shapes.ignored))
            self._prepared = plan, _peeks(shape.nodes, positions, shapes.ignored)
        return self._prepared


def _named(node: Node) -> Node:
    """A slot as an `or`, which `canonical` neither fills nor merges with an equal one."""
    return (OR, _SLOT, f"{_SLOT}{node[1]}") if type(node) is tuple and node[0] == SLOT else node


def _unnamed(node: Node) -> Node:
    if type(node) is tuple and node[:2] == (OR, _SLOT):
        return SLOT, int(node[2].removeprefix(_SLOT))
    return node


def _peeks(nodes: Nodes, holes: Sequence[int], ignored: Sequence[str]) -> bool:
    """Whether a variable of the form may come from a filler by another way than its `synsem`."""
    arguments = [at for each in follow(nodes, ("arg",))[1:] for at in children(nodes[each])]
    inside, outside = list(holes), []
    for graph in (0, *arguments):
        for name, at in features(nodes[graph]).items():
            if name == "synsem":
                inside.append(at)
            elif graph and name not in ignored:
                outside.append(at)
    if not outside:
        return False
    shared = _reached(nodes, inside, ignored) & _reached(nodes, outside, ignored)
    return any(nodes[at] is None or children(nodes[at]) for at in shared)


def _dictated(nodes: Nodes, arguments: Sequence[int]) -> int | None:
    """An argument whose whole `synsem` is part of another one, as a gap's filler is."""
    for number, argument in enumerate(arguments):
        others = [each for each in arguments if each != argument]
        if others and features(nodes[argument]).get("synsem") in _reached(nodes, others, ()):
            return number
    return None


def _reached(nodes: Nodes, starts: list[int], ignored: Sequence[str]) -> set[int]:
    seen = set(starts)
    for at in starts:
        named = features(nodes[at])
        below = (
            [named[name] for name in named if name not in ignored] if named else children(nodes[at])
        )
        starts += [each for each in below if each not in seen]
        seen.update(below)
    return seen


class Item:
    """An entry, with the values that its literals have before they meet a form."""

    __slots__ = ("cost", "entry", "fill", "holes", "mute", "pattern", "slots", "wishes")

    def __init__(self, items: "Items", id: int, guessed: Record | None = None) -> None:
        store = items.store
        record = guessed or store.record(id)
        self.entry = Entry(store, id, record)
        self.pattern = items.pattern(record.shape)
        self.slots = record.slots
        self.cost = items.shapes.cost(record)
        self.holes = tuple([leaf_value(node, record.slots) for node in self.pattern.holes])
        outline = store.outlines[record.shape]
        self.mute = [argument.mute for argument in outline.arguments]
        self.fill = outline.fill
        self.wishes: list[Constraints] | None = None


class Items:
    """The items of one lexicon: `store.attachment(Items, Items)`."""

    def __init__(self, store: Store) -> None:
        self.store = store
        self.shapes: Shapes = store.attachment(Shapes, Shapes)
        self.mute = MutePhrases(self.shapes)
        self.plan = lru_cache(_CACHED_PLANS)(lambda named: Plan(self.shapes.fields, named))
        self.pattern = lru_cache(_CACHED_PLANS)(lambda number: Pattern(self, number))
        self.item = lru_cache(_CACHED_ITEMS)(lambda id: Item(self, id))
        self.fitting = lru_cache(_CACHED_PLANS)(self._fitting)
        #: The entries that can't be found by concept, as their meaning doesn't mention it.
        self.function_words = BitMap()
        for outline in store.outlines:
            if not outline.means_concept:
                self.function_words.add_range(outline.start, outline.stop)

    def pool(self, names: Iterable[str]) -> BitMap:
        """All the entries that could help to say a form with these predicates and constants."""
        index = self.store.index
        return self.function_words.union(*[index.word("concept", name) for name in names])

    def wishes(self, item: Item) -> list[Constraints]:
        """The main constraints of each of an item's arguments that is not mute."""
        if item.wishes is None:
            nodes = self.store.shape(item.entry._record.shape).nodes
            item.wishes = [
                self.constraints(nodes, follow(nodes, ("arg", str(number + 1)))[-1], item.slots)
                for number, mute in enumerate(item.mute)
                if not mute
            ]
        return item.wishes

    def constraints(self, nodes: Nodes, root: int, slots: Sequence[SlotValue] = ()) -> Constraints:
        """The atoms near the root of a graph. Few are distinct, so their look-ups are shared."""
        found = flatten(nodes, root, slots=slots, skip=self.shapes.ignored)
        return tuple([each for each in found if each[0].count(".") < 2])

    def _fitting(self, constraints: Constraints) -> FrozenBitMap:
        return candidates(self.store.index, constraints)
