"""From a tree to its word orders, by the step that the parser uses.

A tree has several orders when a mode lets a phrase be taken with arguments still open: an
adjunct can then attach before or after each of them. Every node is worked out once, bottom up,
keeping the cheapest few word sequences for each state that it can stop in.
"""

from collections.abc import Iterator, Sequence
from typing import Any, Final, TypeAlias

from lexdb.store.lexicon import Lexicon, store_of
from lexdb.store.reader import Store
from lexdb.syntax.derivation import Branch, Order, Sentence, Tree
from lexdb.syntax.modes import Mark, Open, Phrase, combine, next_argument
from lexdb.syntax.orthography import Orthography
from lexdb.syntax.plan import Plan, Syntax
from lexdb.syntax.printing import Punctuation
from lexdb.syntax.stated import Path, leaf_value

__all__ = ["MAX_ORDERS", "Branch", "Lineariser", "Order", "Tree"]

#: No more orders of one tree than this are tried.
MAX_ORDERS: Final = 4096

_MAX_PLANS: Final = 8192

#: A pair that is out of its declared precedence costs this much; an undeclared one costs 1.
_DECLARED: Final = 4

#: How many nodes a phrase has taken in, its cost, its state and its sequence so far.
_Stop: TypeAlias = tuple[int, int, Phrase, tuple[Any, ...]]


class Lineariser:
    """Orders and prints the trees of one lexicon."""

    def __init__(self, store: Store) -> None:
        self._store = store
        self.orthography = Orthography.of(store)
        self.syntax = Syntax(store.grammar)
        self._plans: dict[int, Plan] = {}

    @staticmethod
    def of(lexicon: Lexicon) -> "Lineariser":
        """The lineariser that all users of a lexicon share."""
        return store_of(lexicon).attachment(Lineariser, Lineariser)

    def plan(self, number: int) -> Plan:
        """What word order needs to know of the shape with this number."""
        plan = self._plans.get(number)
        if plan is None:
            if len(self._plans) >= _MAX_PLANS:
                self._plans = {}
            plan = self._plans[number] = Plan(self._store.shape(number), self.syntax)
        return plan

    def neutral(self, tree: Tree) -> Order | None:
        """The most neutral order. None if there is none, or if it has a pair to avoid."""
        order = next(self.orders(tree), None)
        return None if order is None or order.cost else order

    def orders(self, tree: Tree, *, avoiding: bool = True) -> Iterator[Order]:
        """Each order of a tree once, the most neutral first.

        Orders with an `avoid` pair are left out, unless `avoiding` is off.
        """
        layout = _Layout(tree, self)
        seen = set()
        width = 1
        while width <= MAX_ORDERS:
            stops = layout.complete(width)
            for _, cost, _, sequence in stops:
                words = tuple(item for item in sequence if type(item) is int)
                if words not in seen:
                    seen.add(words)
                    if not (avoiding and self.syntax.avoided and layout.is_avoided(sequence)):
                        yield Order(cost - stops[0][1], layout.nodes, sequence)
            if not stops or not layout.pruned:
                return
            width *= 8

    def text(self, order: Order, mark: str = "", capital: bool = True) -> str:
        """Print an order, with a capital if the grammar wants one, and with its final mark."""
        nodes = order.nodes
        pieces = [nodes[item].entry.phon if type(item) is int else item for item in order.sequence]
        return self.orthography.text(pieces, mark, capital)

    def sentence(self, order: Order, lf: str, mark: str = "", capital: bool = True) -> Sentence:
        """The sentence that an order makes."""
        return Sentence(self.text(order, mark, capital), lf, order)


class _Layout:
    """One tree, numbered in preorder. An open argument carries the number of its filler."""

    def __init__(self, tree: Tree, lineariser: Lineariser) -> None:
        self.nodes: list[Tree] = []
        self.pruned = False  # whether the last search dropped a sequence for lack of width
        self._syntax = lineariser.syntax
        self._plans: list[Plan] = []
        self._children: list[list[int]] = []
        self._places: list[tuple[int, int]] = []  # each node's parent and argument number
        self._precedences: dict[tuple[int, Path], int | None] = {}
        stack = [(tree, -1, 0)]
        while stack:
            node, parent, argument = stack.pop()
            index = len(self.nodes)
            self.nodes.append(node)
            self._plans.append(lineariser.plan(node.entry._record.shape))
            self._places.append((parent, argument))
            self._children.append([])
            if parent >= 0:
                self._children[parent].append(index)
            children = node.children
            for number in range(len(children) - 1, -1, -1):
                stack.append((children[number], index, number))

    def complete(self, width: int) -> list[_Stop]:
        """The whole tree's cheapest sequences: at least `width` of them, if it has so many."""
        self.pruned = False
        count = len(self.nodes)
        stops: list[list[_Stop]] = [[]] * count
        marks: list[frozenset[Mark]] = [frozenset()] * count
        for index in range(count - 1, -1, -1):
            entry, plan, children = (
                self.nodes[index].entry,
                self._plans[index],
                self._children[index],
            )
            marks[index] = plan.marks(entry._record.slots)
            own = (index,) if entry.phon else ()
            if children:
                left = tuple([(mode, children[number]) for mode, number in plan.left])
                right = tuple([(mode, children[number]) for mode, number in plan.right])
                stops[index] = self._grow((1, 0, (0, left, right), own), stops, marks, width)
            else:
                stops[index] = [(1, 0, (0, (), ()), own)]
        return sorted((stop for stop in stops[0] if stop[0] == count), key=_cost)

    def _grow(
        self, start: _Stop, stops: list[list[_Stop]], marks: list[frozenset[Mark]], width: int
    ) -> list[_Stop]:
        """Every stop that a word reaches by taking its arguments one by one."""
        reached = []
        frontier = [start]
        while frontier:
            if len(frontier) == 1:
                batch, frontier = frontier, []
            else:
                # The smallest go first, so all the ways into a state are in before it is left.
                least = min([stop[0] for stop in frontier])
                batch = self._prune([stop for stop in frontier if stop[0] == least], width)
                frontier = [stop for stop in frontier if stop[0] != least]
            reached += batch
            for size, cost, phrase, sequence in batch:
                argument, rightward = next_argument(phrase)
                if argument is None:
                    continue
                filler = argument[1]
                for inner_size, inner_cost, inner, part in stops[filler]:
                    result = combine(phrase, inner, marks[filler])
                    if result is not None:
                        passed = inner[1] if rightward else inner[2]
                        if passed:
                            inner_cost += self._passing_cost(filler, passed, rightward)
                        if part:
                            part = self._punctuated(filler, part)
                        joined = sequence + part if rightward else part + sequence
                        frontier.append((size + inner_size, cost + inner_cost, result, joined))
        return reached

    def _prune(self, batch: list[_Stop], width: int) -> list[_Stop]:
        """The cheapest `width` distinct sequences of each state."""
        if len(batch) == 1:
            return batch
        kept = []
        sequences: dict[Phrase, set[tuple[Any, ...]]] = {}
        for stop in sorted(batch, key=_cost):
            known = sequences.setdefault(stop[2], set())
            if stop[3] not in known:
                if len(known) < width:
                    known.add(stop[3])
                    kept.append(stop)
                else:
                    self.pruned = True
        return kept

    def _punctuated(self, filler: int, part: tuple[Any, ...]) -> tuple[Any, ...]:
        parent, number = self._places[filler]
        argument = self._plans[parent].arguments[number]
        if argument.before:
            part = (Punctuation(argument.before, True), *part)
        if argument.after:
            part = (*part, Punctuation(argument.after, False))
        return part

    def _passing_cost(self, host: int, passed: Sequence[Open], rightward: bool) -> int:
        """What it costs to take `host` while these arguments, on the taker's side, are open.

        They end up beyond the taker. Taking them first costs nothing, so a gain is negative.
        """
        own = self._precedence(self._places[host][0], ())
        cost = 0
        for _, filler in passed:
            parent, number = self._places[filler]
            other = None if own is None else self._precedence(parent, ("arg", str(number + 1)))
            if own is None or other is None or own == other:
                gain = 1  # arguments precede adjuncts
            else:
                gain = _DECLARED if other < own else -_DECLARED
            cost += -gain if rightward else gain
        return cost

    def _precedence(self, index: int, prefix: Path) -> int | None:
        """The precedence of a node, or of its argument at `prefix`."""
        key = index, prefix
        if key not in self._precedences:
            values = (self._integer(index, prefix + path) for path in self._syntax.precedence)
            self._precedences[key] = next((each for each in values if each is not None), None)
        return self._precedences[key]

    def _integer(self, index: int, path: Path) -> int | None:
        """The integer that a node states at a path, or that it gets there from a filler."""
        queue = [(index, path)]
        for index, path in queue:
            node, sharers = self._plans[index].source(path)
            value = leaf_value(node, self.nodes[index].entry._record.slots)
            if isinstance(value, int):
                return value
            queue += [(self._children[index][number], way) for number, way in sharers]
        return None

    def is_avoided(self, sequence: tuple[Any, ...]) -> bool:
        """Whether two neighbours, with no punctuation between them, are an `avoid` pair."""
        firsts = (1 << len(self._syntax.avoided)) // 3  # the even bits
        previous = 0
        for item in sequence:
            bits = 0
            if type(item) is int:
                bits = self._plans[item].avoided(self.nodes[item].entry._record.slots)
            if (previous & firsts) << 1 & bits:
                return True
            previous = bits
        return False


def _cost(stop: _Stop) -> int:
    return stop[1]
