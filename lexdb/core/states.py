"""The states that the charts pack their edges on, and the step from two states to a third.

A state is all that decides how a phrase combines (Oepen and Carroll 2000). It says nothing of
where the phrase stands or of which words it has, so what two states make is worked out once.
"""

from collections.abc import Iterable
from itertools import count
from typing import Any

from lexdb.core.cells import ATOM, NONE, SKOLEM
from lexdb.core.copying import Packer
from lexdb.core.modes import Combinator, Mark, OpenArgument, Phrase
from lexdb.core.nodes import Atom
from lexdb.core.quickcheck import Signature, Signatures
from lexdb.core.shapes import CompiledShape, Item
from lexdb.core.skeleton import Skeleton
from lexdb.core.symbols import SYMBOLS
from lexdb.core.unifier import Unifier

#: A state with more cells than this is cut off at the depth below. Otherwise a unary rule that
#: nests a feature in itself would make new states for ever.
_LARGEST_STATE = 2000
_CUT_DEPTH = 6
_ANY_DEPTH = 1 << 30

#: Roughly what a state, a signature and a remembered step take beside their cells.
_STATE_BYTES = 750
_SIGNATURE_BYTES = 1300
_STEP_BYTES = 100

_SYNSEM = SYMBOLS.feature("synsem")
_INDEX = SYMBOLS.path(("synsem", "index"))

#: Takes the place of a word that no argument asks for by name.
_ANOTHER_WORD = SYMBOLS.intern("\0another word")

_UNTRIED: Any = object()


class Restrictor:
    """Cuts a graph down to what the charts work with (Shieber 1985).

    That is `synsem`, and the atoms at the paths that some argument asks about elsewhere, such as
    an idiom's `head.phon`. A chart may therefore admit too much, but never too little, and every
    tree is unified in full before it counts.
    """

    def __init__(self, paths: Iterable[tuple[str, ...]], atoms: Iterable[Atom]) -> None:
        self.paths = [(SYMBOLS.path(path), SYMBOLS.feature(".".join(path))) for path in paths]
        self.checked: list[list[int]] = [[]]  # the paths of the quick check
        self._atoms = frozenset(atoms)

    def restrict(self, unifier: Unifier, ref: int, is_root: bool) -> int:
        """A new graph with that part of a node."""
        refs, features = [], []
        synsem = unifier.child(ref, _SYNSEM)
        if synsem != NONE:
            refs.append(synsem)
            features.append(_SYNSEM)
        for path, feature in self.paths:
            cell = self.word(unifier, unifier.follow(ref, path), is_root)
            if cell:  # a copy, so that nothing flows between here and synsem
                refs.append(unifier.add(cell))
                features.append(feature)
        return unifier.compound(refs, features)

    def word(self, unifier: Unifier, ref: int, is_root: bool) -> int:
        """The cell of the atom or `or` in a node, as far as arguments can tell it from others."""
        if is_root and ref != NONE:
            value = unifier.value_of(unifier.cells[ref])
            if type(value) is str and value not in self._atoms:
                return _ANOTHER_WORD
        return unifier.leaf(ref)


class Demand(OpenArgument):
    """An open argument of a state, as far as its mode and the quick check see it."""

    def __init__(self, mode: Combinator, signature: Signature) -> None:
        self.mode = mode
        self.number = 0
        self.signature = signature
        #: What lexical filtering has found out about it: for good, and in the latest sentence.
        self.anchors: tuple[Signature, ...] | None = None
        self.note = 0

    def takes(self, state: "State", tolerance: int) -> bool:
        """Whether a filler in this state is worth a try."""
        return self.signature.admits(state.offer, tolerance) and self.has_room_for(state)

    def has_room_for(self, state: "State") -> bool:
        """Whether the mode admits a filler in this state."""
        return self.mode.limits_for(state.phrase, state.marks) is not None


class State:
    """A list of a phrase's graph and its open arguments, the left ones first.

    The open arguments of `phrase` are demands, and `demand` is the next one.
    """

    number: int
    skeleton: Skeleton
    phrase: Phrase
    demand: Demand | None
    offer: Signature
    marks: frozenset[Mark]
    faulty: bool  # a clash was forgiven on the way here, to explain a failure
    variables: int  # a bit for each variable of a logical form that it has

    def categories(self) -> list[str]:
        """The categories that it may have; none if it may have any."""
        value = SYMBOLS.values[self.offer.category >> 3] if self.offer.category & 7 >= ATOM else ()
        return sorted(map(str, [value] if isinstance(value, str | int) else value))


class States:
    """Each distinct state and demand, and what states make together. Threads may share it.

    Unless the states are for `filtering`, only the next of their open arguments is a demand.
    """

    def __init__(
        self, restrictor: Restrictor, ignored: bytes, modes: Iterable[Combinator], filtering: bool
    ) -> None:
        self.filtering = filtering
        self.restrictor = restrictor
        self.ignored = ignored
        limits = [each for mode in modes for each in mode.every_limits()]
        self.bounds = sorted({bound for each in limits for bound in (each.admits, each.within)})
        self.signatures = Signatures(restrictor.checked)
        self.known: dict[bytes, State] = {}
        self.demands: dict[tuple[Combinator, Signature], Demand] = {}
        self.steps: dict[int, State | None] = {}
        self.shared: dict[Any, Any] = {}  # one copy of small tuples that many entries have
        self.codes: dict[Any, int] = {}  # a number for each mode and each set of marks
        self._codes = count(1)
        self.numbers = count(1)
        self.cells = 0

    def code(self, thing: Any) -> int:
        """The number of a mode, or of a set of marks, in the key of a state."""
        code = self.codes.get(thing)
        return self.codes.setdefault(thing, next(self._codes)) if code is None else code

    def size(self) -> int:
        """Roughly how many bytes it takes."""
        states = 8 * self.cells + _STATE_BYTES * len(self.known)
        return (
            states + _SIGNATURE_BYTES * len(self.signatures.known) + _STEP_BYTES * len(self.steps)
        )


class Combiner:
    """Makes the states of one search."""

    def __init__(self, states: States) -> None:
        self.states = states
        self.unifier = Unifier(states.ignored)
        self._packer = Packer()

    def instantiate(self, item: Item) -> int:
        """Start afresh with a frame for an entry, and return its root."""
        self.unifier.clear()
        return self.unifier.instantiate(item.shape.skeleton, item.slots)

    def lexical(self, item: Item, root: int, order: Phrase) -> State:
        """The state of an entry's frame, which takes its arguments as `order` says."""
        restrictor = self.states.restrictor
        refs = [restrictor.restrict(self.unifier, root, True)]
        for argument in order.left + order.right:
            position: int = item.shape.arguments[argument.number]
            refs.append(restrictor.restrict(self.unifier, root + position, False))
        return self.state(refs, order, item.marks, False)

    def offer(self, root: int) -> Signature:
        """The signature of an entry's frame."""
        root = self.states.restrictor.restrict(self.unifier, root, True)
        return self.states.signatures.of(self.unifier, root, self._packer)

    def demands(self, shape: CompiledShape, root: int) -> Phrase:
        """The phrase of an entry's frame, with demands as its open arguments."""
        if shape.phrase.next is None:
            return shape.phrase
        found: list[Any] = []
        for argument in shape.phrase.left + shape.phrase.right:
            position: int = shape.arguments[argument.number]
            ref = self.states.restrictor.restrict(self.unifier, root + position, False)
            found.append(self._demand(argument.mode, ref))
        key = len(shape.phrase.left), *found
        phrase: Phrase | None = self.states.shared.get(key)
        if phrase is None:
            phrase = self.states.shared[key] = shape.phrase.replaced(found)
        return phrase

    def whole(self, graph: Skeleton, is_root: bool) -> State:
        """The state of a graph with no open arguments: a filler, or else what a root must be."""
        self.unifier.clear()
        ref = self.states.restrictor.restrict(
            self.unifier, self.unifier.instantiate(graph), is_root
        )
        return self.state([ref], Phrase.of(0, (), ()), frozenset(), False)

    def unifies(self, wanted: State, state: State) -> bool:
        """Whether the graphs of two states unify."""
        if not wanted.offer.admits(state.offer, 0):
            return False
        self.unifier.clear()
        one = self.unifier.item(self.unifier.instantiate(wanted.skeleton), 0)
        other = self.unifier.item(self.unifier.instantiate(state.skeleton), 0)
        return self.unifier.unify(one, other)

    def may_be_about(self, state: State, variable: int) -> bool:
        """Whether a state's `synsem.index` is no other variable of a logical form than this."""
        self.unifier.clear()
        root = self.unifier.item(self.unifier.instantiate(state.skeleton), 0)
        cell = self.unifier.leaf(self.unifier.follow(root, _INDEX))
        return cell & 7 != SKOLEM or cell >> 3 == variable

    def remembered(self, primary: State, secondary: State) -> Any:
        """What two states were found to make, which may be None; `self` if it is not known."""
        return self.states.steps.get(primary.number << 31 | secondary.number, self)

    def combine(self, primary: State, secondary: State) -> State | None:
        """What a primary makes with this secondary, if anything."""
        key = primary.number << 31 | secondary.number
        result: State | None = self.states.steps.get(key, _UNTRIED)
        if result is _UNTRIED:
            result = self.states.steps[key] = self.step(primary, secondary, False)
        return result

    def step(self, primary: State, secondary: State, forgiving: bool) -> State | None:
        """Combine two states. A `forgiving` step overlooks exactly one feature that clashes."""
        unifier = self.unifier
        unifier.clear()
        outer, inner = (
            unifier.instantiate(primary.skeleton),
            unifier.instantiate(secondary.skeleton),
        )
        taker = self._placed(primary.phrase, outer)
        if taker.next is None:
            return None
        wanted, filler = taker.next.number, unifier.item(inner, 0)
        root = unifier.item(outer, 0)
        phrase = taker.combine(self._placed(secondary.phrase, inner), secondary.marks)
        if phrase is None:
            return None
        if not (
            self._unify_but_one(wanted, filler) if forgiving else unifier.unify(wanted, filler)
        ):
            return None
        refs = [root]
        for argument in phrase.left + phrase.right:
            refs.append(argument.number)
        faulty = forgiving or primary.faulty or secondary.faulty
        return self.state(refs, phrase, primary.marks, faulty)

    def state(self, refs: list[int], phrase: Phrase, marks: frozenset[Mark], faulty: bool) -> State:
        """The state of a root and of the open arguments of a phrase. It clears the unifier."""
        states, unifier, packer = self.states, self.unifier, self._packer
        whole = unifier.compound(refs)
        packer.pack(unifier, whole, _ANY_DEPTH)
        variables = packer.variables
        if packer.size > _LARGEST_STATE:
            packer.pack(unifier, whole, _CUT_DEPTH)
        size, band = packer.size, 0
        for bound in states.bounds:  # no mode tells the levels between two bounds apart
            band += bound < phrase.level
        arguments = phrase.left + phrase.right
        for argument in arguments:
            packer.append(states.code(argument.mode))
        packer.append(states.code(marks) if marks else 0)
        packer.append(len(phrase.left))
        packer.append(2 * band + faulty)
        key = packer.key()
        state = states.known.get(key)
        if state is None:
            state = State.__new__(State)
            state.number, state.skeleton = (
                next(states.numbers),
                Skeleton.of_cells(packer.keep(size)),
            )
            state.marks, state.faulty, state.variables = marks, faulty, variables
            unifier.clear()
            whole = unifier.instantiate(state.skeleton)
            state.offer = states.signatures.of(unifier, unifier.item(whole, 0), packer)
            demands: list[OpenArgument] = []
            for argument in arguments:
                if states.filtering or argument is phrase.next:
                    argument = self._demand(argument.mode, unifier.item(whole, len(demands) + 1))
                demands.append(argument)
            state.phrase = phrase.replaced(demands)
            state.demand = state.phrase.next  # type: ignore[assignment]
            states.cells += size
            state = states.known.setdefault(key, state)
        return state

    def _demand(self, mode: Combinator, ref: int) -> Demand:
        key = mode, self.states.signatures.of(self.unifier, ref, self._packer)
        demand = self.states.demands.get(key)
        return (
            self.states.demands.setdefault(key, Demand(mode, key[1])) if demand is None else demand
        )

    def _placed(self, phrase: Phrase, whole: int) -> Phrase:
        """A state's phrase, with the reference of each open argument as its number."""
        if phrase.next is None:
            return phrase
        arguments: list[OpenArgument] = []
        for argument in phrase.left + phrase.right:
            placed = OpenArgument.__new__(OpenArgument)
            placed.mode, placed.number = argument.mode, self.unifier.item(whole, len(arguments) + 1)
            arguments.append(placed)
        return phrase.replaced(arguments)

    def _unify_but_one(self, argument: int, filler: int) -> bool:
        wanted, offered = self._flat_features(argument), self._flat_features(filler)
        failures = 0
        for name in wanted:
            if name in offered:
                failures += not self.unifier.unify(wanted[name], offered[name])
        return failures == 1

    def _flat_features(self, root: int) -> dict[str, int]:
        found = self.unifier.features(root) or {}
        if "synsem" in found:
            found.update(self.unifier.features(found.pop("synsem")) or {})
        return found
