"""The realiser's chart: every phrase that uses some of a form's literals (Kay 1996).

An entry takes its arguments one by one, and word order comes later. Phrases grow from the bottom
up, but an entry only joins in once some argument could take it. A phrase is dropped when a
variable that other literals still mention has left its graph, which is the index accessibility
filter of Carroll and Oepen (2005).
"""

from collections.abc import Callable, Sequence
from typing import Any

from lexdb.core.budget import Budget
from lexdb.core.cells import NONE, SKOLEM, VARIABLE_BITS
from lexdb.core.forest import Edge
from lexdb.core.quickcheck import Signature
from lexdb.core.shapes import Item
from lexdb.core.states import Combiner, State
from lexdb.core.symbols import SYMBOLS

#: A step is about one unification, which takes as long as this many quick checks.
_CHECKS_A_STEP = 64

_FIRST = 2**62 - 1

#: Where a form only gives a tree, this feature of a phrase holds its variable.
_PLACE = SYMBOLS.feature("\0place")


class Sign:
    """An entry as the realiser meets it, whichever form is to be said.

    It is usual unless it is a function word that the generator never draws.
    """

    def __init__(self, item: Item, combiner: Combiner) -> None:
        self.item = item
        plan = self.item.shape.plan
        self.holes, self.order, self.peeks = plan.holes, plan.order, plan.peeks
        outline = self.item.shape.outline
        self.is_usual = outline.means_concept or outline.share * self.item.weight > 0
        self.mute: list[tuple[Sequence[Edge], bool]] | None = None  # fillers, and if that is all
        self.offer = combiner.offer(combiner.instantiate(item))


class _Coverage:
    """A set of the form's literals, and the edges that use exactly those."""

    bits: int
    first: int  # the bits of the first literals, which are quicker to compare
    needed: int  # the variables that other literals mention too
    size: int
    edges: dict[State, Edge]


class _Use:
    """A sign with the literals that it uses up, and with the values of its holes then."""

    sign: Sign
    used: _Coverage
    values: tuple[Any, ...]
    state: State | None
    is_idle: bool


class _Request:
    """The edges whose next argument has one signature, and the phrases that pass its check."""

    signature: Signature
    takers: list[Edge]
    fillers: list[Edge]


class _Group:
    """All that may have one category: uses, finished phrases, and requests for either."""

    uses: list[_Use]
    phrases: list[Edge]
    requests: list[_Request]


class MeaningChart:
    """The phrases of one form. Those in `whole` use all the literals in `everything`.

    `mentions` has the literals of each variable, as bits. `mute` gives the fillers of a sign's
    mute arguments. With `is_tree`, a use's values are the variables of its node and its fillers.
    """

    def __init__(
        self,
        combiner: Combiner,
        everything: int,
        mentions: list[int],
        mute: Callable[[Sign], list[tuple[Sequence[Edge], bool]]],
        is_tree: bool,
        budget: Budget,
    ) -> None:
        self.whole: list[Edge] = []
        self.complete = True  # false once a mute argument had more fillers than were found
        self._combiner = combiner
        self._everything = everything
        self._is_long = everything > _FIRST
        self._mentions = mentions
        self._mute = mute
        self._is_tree = is_tree
        self._budget = budget
        self._groups: dict[int, _Group] = {}
        self._requests: dict[Signature, _Request] = {}
        self._coverages: dict[int, _Coverage] = {}
        self._kin: dict[int, list[_Group]] = {}
        self._woken: list[_Use] = []
        self._takers: list[Edge] = []
        #: Finished phrases: words go first and then the largest, so a search that is cut short
        #: has some sentences.
        self._agenda: list[list[Edge]] = [[] for _ in range(everything.bit_length() + 2)]
        self._largest = 0

    def add(self, signs: list[Sign], used: int, values: tuple[Any, ...]) -> None:
        """Let each of some signs use these literals, with these values in its holes."""
        coverage = self._coverage(used)
        for sign in signs:
            use = _Use.__new__(_Use)
            use.sign, use.used, use.values = sign, coverage, values
            use.state, use.is_idle = None, True
            self._group(sign.offer.category).uses.append(use)
            if sign.peeks and self._mentions:
                self._mentions = []
                for other in self._coverages.values():
                    other.needed = 0

    def fill(self, roots: list[State]) -> None:
        """Make the phrases that these roots need. If the budget ends it, `whole` still holds."""
        for root in roots:
            self._request(root.offer)
        while True:
            if self._woken:
                self._start(self._woken.pop())
            elif self._takers:
                self._ask(self._takers.pop())
            elif self._agenda[self._largest]:
                self._offer(self._agenda[self._largest].pop())
            elif self._largest:
                self._largest -= 1
            else:
                return

    def close(self) -> None:
        """Cut the links between edges and their literals, so that idle ones are freed at once."""
        for coverage in self._coverages.values():
            coverage.edges = {}

    def _group(self, category: int) -> _Group:
        group = self._groups.get(category)
        if group is None:
            group = self._groups[category] = _Group.__new__(_Group)
            group.uses, group.phrases, group.requests = [], [], []
            self._kin = {}
        return group

    def _related(self, category: int) -> list[_Group]:
        found = self._kin.get(category)
        if found is None:
            found = self._kin[category] = []
            for other, group in self._groups.items():
                if SYMBOLS.meet(category, other) != NONE:
                    found.append(group)
        return found

    def _request(self, signature: Signature) -> _Request:
        """The request with a signature. A new one wakes the uses that could fill it."""
        request = self._requests.get(signature)
        if request is not None:
            return request
        request = self._requests[signature] = _Request.__new__(_Request)
        request.signature, request.takers, request.fillers = signature, [], []
        self._group(signature.category).requests.append(request)
        for group in self._related(signature.category):
            self._budget.spend(1 + (len(group.uses) + len(group.phrases)) // _CHECKS_A_STEP)
            for edge in group.phrases:
                if signature.admits(edge.state.offer, 0):
                    request.fillers.append(edge)
            for use in group.uses:
                if use.is_idle and signature.admits(use.sign.offer, 0):
                    if use.state is None:
                        self._prepare(use)
                    if use.state is not None and signature.admits(use.state.offer, 0):
                        use.is_idle = False
                        self._woken.append(use)
        return request

    def _prepare(self, use: _Use) -> None:
        """Find the state of a use."""
        self._budget.spend(1)
        combiner, sign, unifier = self._combiner, use.sign, self._combiner.unifier
        root = combiner.instantiate(sign.item)
        if self._is_tree:
            refs = [self._placed(root, use.values[0], True)]
            for argument in sign.order.right:
                position: int = sign.item.shape.arguments[argument.number]
                refs.append(self._placed(root + position, use.values[argument.number + 1], False))
            use.state = combiner.state(refs, sign.order, sign.item.marks, False)
            return
        for at in range(len(sign.holes)):
            value, position = use.values[at], sign.holes[at]
            cell = value << 3 | SKOLEM if type(value) is int else unifier.cell_of(value)
            if not unifier.unify(root + position, unifier.add(cell)):
                use.is_idle = False
                return
        use.state = combiner.lexical(sign.item, root, sign.order)

    def _placed(self, ref: int, variable: int, is_root: bool) -> int:
        unifier = self._combiner.unifier
        ref = self._combiner.states.restrictor.restrict(unifier, ref, is_root)
        unifier.unify(ref, unifier.compound([unifier.add(variable << 3 | SKOLEM)], [_PLACE]))
        return ref

    def _start(self, use: _Use) -> None:
        """Enter a use, with each choice of fillers for its mute arguments."""
        sign = use.sign
        if sign.mute is None and not self._is_tree:
            sign.mute = self._mute(sign)
        if self._is_tree or not sign.mute:
            edge = self._edge(use.used, use.state, True)
            if edge is not None:
                edge.add_word(sign.item, sign.order, 0.0)
            return
        edges = [Edge(use.state, -1, -1)]
        edges[0].add_word(sign.item, sign.order, 0.0)
        for turn, (fillers, complete) in enumerate(sign.mute, 1):
            self.complete = self.complete and complete
            self._budget.spend(len(edges) * len(fillers))
            primaries, edges = edges, []
            for primary in primaries:
                for filler in fillers:
                    state = self._combiner.step(primary.state, filler.state, False)
                    if state is None:
                        continue
                    is_last = turn == len(sign.mute)
                    edge = self._edge(use.used, state, True) if is_last else Edge(state, -1, -1)
                    if edge is not None:
                        edge.add_pair(primary, filler)
                        edges.append(edge)

    def _ask(self, taker: Edge) -> None:
        request = self._request(taker.state.demand.signature)  # type: ignore[union-attr]
        request.takers.append(taker)
        self._budget.spend(1 + len(request.fillers) // _CHECKS_A_STEP)
        for filler in request.fillers:
            self._combine(taker, filler)

    def _offer(self, filler: Edge) -> None:
        offer = filler.state.offer
        self._group(offer.category).phrases.append(filler)
        for group in self._related(offer.category):
            checks = len(group.requests)
            for request in group.requests:
                if request.signature.admits(offer, 0):
                    request.fillers.append(filler)
                    checks += len(request.takers)
                    for taker in request.takers:
                        self._combine(taker, filler)
            self._budget.spend(1 + checks // _CHECKS_A_STEP)

    def _combine(self, taker: Edge, filler: Edge) -> None:
        ours, theirs = taker.used, filler.used
        if ours.first & theirs.first or (self._is_long and ours.bits & theirs.bits):
            return
        self._budget.spend(1)
        used = ours
        if theirs.size:
            used = self._coverage(ours.bits | theirs.bits) if ours.size else theirs
        if used.needed & ~(taker.state.variables | filler.state.variables):
            return
        edge = self._edge(used, self._combiner.combine(taker.state, filler.state), False)
        if edge is not None:
            edge.add_pair(taker, filler)

    def _edge(self, used: _Coverage, state: State | None, is_word: bool) -> Edge | None:
        """The edge for a state; None if no larger phrase could use up the other literals."""
        if state is None or used.needed & ~state.variables:
            return None
        edge = used.edges.get(state)
        if edge is None:
            edge = used.edges[state] = Edge(state, -1, used.size)
            edge.used = used
            if state.demand is not None:
                self._takers.append(edge)
            else:
                turn = len(self._agenda) - 1
                if not is_word:
                    turn = min(edge.size, turn - 1)
                self._agenda[turn].append(edge)
                self._largest = max(self._largest, turn)
                if used.bits & self._everything == self._everything:
                    self.whole.append(edge)
        return edge

    def _coverage(self, bits: int) -> _Coverage:
        coverage = self._coverages.get(bits)
        if coverage is None:
            coverage = self._coverages[bits] = _Coverage.__new__(_Coverage)
            coverage.bits, coverage.size, coverage.edges = bits, bits.bit_count(), {}
            coverage.first, coverage.needed = bits & _FIRST, 0
            others = ~bits
            for variable in range(len(self._mentions)):
                if self._mentions[variable] & bits and self._mentions[variable] & others:
                    bit = 1
                    coverage.needed |= bit << variable % VARIABLE_BITS
        return coverage
