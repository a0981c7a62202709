"""Makes a shape of a finished item, and checks that it is well-formed."""

from typing import Final, NamedTuple, TypeAlias, TypeVar, cast

from lexdb import model
from lexdb.compiler.diagnostics import CompileError, Location
from lexdb.compiler.inheritance.rulebook import Rulebook
from lexdb.compiler.reading import tree
from lexdb.compiler.rules.free_order import MARKED, other_orders
from lexdb.compiler.rules.graph_builder import ClashError, Malformed, Slot, TermNode
from lexdb.compiler.rules.items import Brought, PartialEntry
from lexdb.compiler.rules.running import attach_arguments, describe_clash
from lexdb.core.nodes import Nodes
from lexdb.suggestions import suggest

_TURNS: Final = {"first": 0, "": 1, "last": 2}

_Placed: TypeAlias = tuple[list[str], tuple[int, ...], tuple[int, ...]]
_Part = TypeVar("_Part")


class EntryTemplate(NamedTuple):
    """A shape, with the fields of a lemma that fill its slots."""

    shape: model.Shape
    slots: tuple[Slot, ...]  # by number, starting with the phon and the concept
    tests: tuple[Slot, ...]  # slots that are no longer in the graph, but still have to be met
    brings: tuple[Brought, ...]


class Finisher:
    """Finishes the items of one grammar, and keeps one copy of the parts that they share."""

    def __init__(self, book: Rulebook) -> None:
        self._book = book
        #: Whether the grammar has a feature `order` of its own where the compiler would put one.
        self.own_order = any(
            each.path[:1] == ("order",)
            and each.direct
            and not each.fragment
            and isinstance(each.value, tree.Choice | tree.FieldValue | tree.Features)
            for each in book.mentions
        )
        self._parts: dict[object, object] = {}

    def finish(
        self, item: PartialEntry, template: str, lineage: tuple[str, ...], location: Location
    ) -> list[EntryTemplate]:
        """The entry templates of an item, which is changed. Errors are reported at `location`."""
        try:
            _check_graph(item, location)
            modes, left, right = self._placed(item)
            others = other_orders(item, left, right)
            found = []
            for sides in others:
                copy = item.copy()
                copy.weight *= MARKED / len(others)
                found.append(self._finish(copy, (modes, *sides), template, lineage, location))
            return [self._finish(item, (modes, left, right), template, lineage, location), *found]
        except ClashError as clash:
            raise CompileError(location, describe_clash(clash, item.builder, self._book)) from None
        except Malformed as error:
            raise CompileError(location, f"the graph of the entry {error}") from None

    def _finish(
        self,
        item: PartialEntry,
        placed: _Placed,
        template: str,
        lineage: tuple[str, ...],
        location: Location,
    ) -> EntryTemplate:
        builder = item.builder
        modes, left, right = placed
        category = _category(item, item.root, location)
        nodes = [argument.node for argument in item.arguments.values()]
        for slash, side in (("\\", left), ("/", right)):
            category += "".join(slash + _category(item, nodes[i], location) for i in reversed(side))

        slots = [_add_to_head(item, name, location) for name in ("phon", "concept")]
        attach_arguments(item, location)
        _add_meaning(item, location)
        if builder.get(item.root, ("type",)) is None and not self.own_order:
            _add_order(item, modes, left, right, location)
        # A soft feature that repeats the word shares its slot, or no two lemmas would be a run.
        soft = {slot._replace(soft=True): number for number, slot in enumerate(slots)}
        graph = builder.freeze(item.root, {slots[0]: 0, slots[1]: 1} | soft, slots)
        met = dict.fromkeys(builder.cells[builder.find(node)] for node in builder.slots)
        tests = [slot for slot in met if (slot.allowed or slot.fields[1:]) and slot not in slots]

        arguments = tuple(
            model.Argument(name, mode, argument.mute, argument.before, argument.after)
            for (name, argument), mode in zip(item.arguments.items(), modes, strict=True)
        )
        turns = [_TURNS[argument.turn] for argument in item.arguments.values()]
        used = sorted(item.history.difference(lineage, item.rules))
        shape = model.Shape(
            nodes=self._shared(graph),
            type=category,
            arguments=self._one(arguments),
            left=self._one(left),
            right=self._one(right),
            fill=self._one(tuple(sorted(range(len(turns)), key=turns.__getitem__))),
            template=template,
            templates=self._one((*reversed(lineage), *used)),
            rules=self._one(item.rules),
            family=item.family or template,
            share=item.share,
            weight=item.weight,
        )
        return EntryTemplate(shape, self._one(tuple(slots)), self._one(tuple(tests)), item.brings)

    def _one(self, part: _Part) -> _Part:
        return cast(_Part, self._parts.setdefault(part, part))

    def _shared(self, graph: Nodes) -> Nodes:
        return cast(Nodes, tuple(map(self._parts.setdefault, graph, graph)))

    def _placed(self, item: PartialEntry) -> _Placed:
        """The mode of each argument, and those on the left and on the right, nearest first."""
        arguments = list(item.arguments.values())
        modes = [argument.mode for argument in arguments]
        sides: dict[str, list[int]] = {"left": [], "right": []}
        order = self._book.orders.get(item.order)
        fields = order.fields if order else ()
        waiting: dict[str, list[int]] = {}
        for index, argument in enumerate(arguments):
            if not argument.side:
                waiting.setdefault(argument.field, []).append(index)
        side = "left"
        for field, mode in fields:
            if mode is None:
                side = "right"
            elif field.text in waiting:
                for index in waiting.pop(field.text):
                    modes[index] = mode.text
                    sides[side].append(index)
        sides["left"].reverse()
        for index, (name, argument) in enumerate(item.arguments.items()):
            if argument.side:
                sides[argument.side].append(index)
            elif argument.field not in waiting:
                continue
            elif order is None:
                hint = "write 'left MODE' or 'right MODE', or give the entry an order"
                raise CompileError(argument.location, f"argument '{name}' has no place", hint)
            else:
                message = f"order '{order.name}' has no field '{argument.field}' for '{name}'"
                hint = suggest(argument.field, [f.text for f, _ in fields], "add it to the order")
                raise CompileError(argument.location, message, hint)
        return modes, tuple(sides["left"]), tuple(sides["right"])


def _check_graph(item: PartialEntry, location: Location) -> None:
    builder = item.builder
    if builder.get(item.root, ("synsem",)) is None:
        raise CompileError(location, "the entry has no category", "write 'is np[]' or the like")
    if (node := builder.get(item.root, ("arg",))) is not None:
        declared = {str(number + 1) for number in range(len(item.arguments))}
        if type(cell := builder.cells[node]) is not dict or not cell.keys() <= declared:
            message = "the graph has an argument that isn't declared"
            raise CompileError(builder.origins[node] or location, message, "write 'arg NAME ...'")
    if item.literals and builder.get(item.root, ("slf",)) is not None:
        raise CompileError(location, "the entry has both 'means' and an slf of its own", "keep one")


def _category(item: PartialEntry, node: int, location: Location) -> str:
    found = item.builder.get(node, ("synsem", "cat"))
    if found is None or (cell := item.builder.cells[found]) is None:
        return "_"
    if not isinstance(cell, frozenset):
        where = item.builder.origins[found] or location
        raise CompileError(where, "a category is an atom or a choice of atoms", "write np or np|pp")
    names = "|".join(sorted(map(str, cell)))
    return names if len(cell) == 1 else f"({names})"


def _add_to_head(item: PartialEntry, name: str, location: Location) -> Slot:
    builder, slot = item.builder, Slot((item.field_name(name),))
    node = builder.get(item.root, ("head", name))
    if node is not None and builder.cells[node] not in (None, slot):
        hint = 'write phon "..."' if name == "phon" else 'write let concept = "..."'
        raise CompileError(
            builder.origins[node] or location, f"head.{name} is the compiler's to set", hint
        )
    builder.put(item.root, ("head", name), builder.add(slot), location)
    return slot


def _add_meaning(item: PartialEntry, location: Location) -> None:
    builder = item.builder
    if builder.get(item.root, ("slf",)) is not None:
        return
    store = []
    for argument in item.arguments.values():
        if not argument.mute:
            store.append(builder.add())
            builder.put(argument.node, ("slf",), store[-1], location)
    body = tuple([node for _, node in item.literals])
    slf = {
        "store": builder.add(TermNode(None, tuple(store))),
        "body": builder.add(TermNode(None, body)),
    }
    builder.put(item.root, ("slf",), builder.add(slf), location)


def _add_order(
    item: PartialEntry,
    modes: list[str],
    left: tuple[int, ...],
    right: tuple[int, ...],
    location: Location,
) -> None:
    add = item.builder.add
    terms = [add(TermNode(mode, (add(frozenset([n])),))) for n, mode in enumerate(modes, 1)]
    parts = (*[terms[i] for i in left[::-1]], add(frozenset(["head"])), *[terms[i] for i in right])
    item.builder.put(item.root, ("order",), add(TermNode(None, parts)), location)
