"""The unifier: frames of cells on a heap, and a trail to take bindings back (Warren 1983).

Using a skeleton copies its cells to the end of the heap, as a *frame*. A *reference* is the place
of a cell on the heap. Unification overwrites cells and notes what they held on the trail, from
which `undo` restores them. Nothing here recurses, so no graph is too deep for it.
"""

from array import array
from collections.abc import Sequence
from typing import Any

from lexdb.core.cells import (
    ATOM,
    BOXED,
    CHOICE,
    COMPLEX,
    GRAPH_KIND,
    LINK,
    LIST_KIND,
    MAX_CELLS,
    NONE,
    zeros,
)
from lexdb.core.nodes import SlotValue
from lexdb.core.skeleton import Skeleton
from lexdb.core.symbols import SYMBOLS
from lexdb.errors import LexdbError

_SPARE: list["Unifier"] = []


class Unifier:
    """A heap on which unifications are made and taken back. One for each thread.

    It acts as if no graph had the features in `ignored`, a set that `Symbols.mask` makes.
    """

    def __init__(self, ignored: bytes = b"") -> None:
        self.ignored = ignored
        self.cells = zeros(2048)
        self.top = 0
        self._boxes: list[Any] = []
        self._trail = zeros(256)  # a reference, what its cell held, the next reference...
        self._bindings = 0
        #: Room for one walk at a time. A cell has been visited if its stamp is the walk's number.
        self.stack = zeros(256)
        self.stamps = zeros(2048)
        self.images = zeros(2048)
        self._walks = 0

    @staticmethod
    def borrow(ignored: bytes = b"") -> "Unifier":
        """An empty unifier that was used before, which is quicker than a new one."""
        try:
            unifier = _SPARE.pop()
        except IndexError:
            return Unifier(ignored)
        unifier.ignored = ignored
        return unifier

    def release(self) -> None:
        """Give it up for the next `borrow`. One that is not released is simply collected."""
        if len(self.cells) + len(self._trail) + len(self.stack) < 1 << 18:
            self.clear()
            _SPARE.append(self)

    def clear(self) -> None:
        """Forget all frames."""
        self.top = self._bindings = 0
        if self._boxes:
            del self._boxes[:]

    def instantiate(self, skeleton: Skeleton, slots: tuple[SlotValue, ...] = ()) -> int:
        """Add a frame for a skeleton with these slot values, and return its root."""
        if len(slots) < skeleton.width:
            raise ValueError("a graph has more slots than there are values")
        root = self._allocate(skeleton.size)
        self.cells[root : root + skeleton.size] = skeleton.cells
        for at in range(0, len(skeleton.slots), 2):
            position, slot = skeleton.slots[at], skeleton.slots[at + 1]
            self.cells[root + position] = self.cell_of(slots[slot])
        for position, value in skeleton.boxed:
            self.cells[root + position] = self.cell_of(value)
        return root

    def cell_of(self, value: SlotValue) -> int:
        """The cell for an atom, an `or` or None."""
        cell = SYMBOLS.cells.get(value)
        if cell is not None:
            return cell
        if type(value) is frozenset and len(value) == 1:
            return self.cell_of(next(iter(value)))
        self._note(NONE, 0)
        self._boxes.append(value)
        return (len(self._boxes) - 1) << 3 | BOXED

    def add(self, cell: int) -> int:
        """Add a cell that is no link and no complex value, and return its reference."""
        ref = self._allocate(1)
        self.cells[ref] = cell
        return ref

    def compound(self, refs: list[int], features: list[int] | None = None) -> int:
        """Add a list of some nodes, or a graph that has them under these features."""
        count = len(refs)
        ref = self._allocate(3 + 2 * count)
        block = ref + 1
        self.cells[ref] = 1 << 3 | COMPLEX
        self.cells[block] = count
        self.cells[block + 1] = LIST_KIND if features is None else GRAPH_KIND
        for number in range(count):
            self.cells[block + 2 + 2 * number] = NONE if features is None else features[number]
            self.cells[block + 3 + 2 * number] = self.find(refs[number]) - block
        if features is not None and count > 1:
            SYMBOLS.sort_arcs(self.cells, block + 2, count, False)
        return ref

    def mark(self) -> int:
        """The present state, for `undo`."""
        mark = self._bindings
        return mark << 31 | self.top

    def undo(self, mark: int) -> None:
        """Take back every unification and every frame since the mark."""
        bindings = mark >> 31
        while self._bindings > bindings:
            self._bindings -= 2
            ref = self._trail[self._bindings]
            if ref == NONE:
                self._boxes.pop()
            else:
                self.cells[ref] = self._trail[self._bindings + 1]
        self.top = min(self.top, mark & 0x7FFFFFFF)

    def unify(self, a: int, b: int) -> bool:
        """Unify two nodes. A failure changes nothing."""
        mark = self.mark()
        if self._merge(self.find(a), self.find(b)) and not self._reaches_cycle(a):
            return True
        self.undo(mark)
        return False

    def unifies(self, a: int, b: int, cyclic: bool = False) -> bool:
        """Whether two nodes would unify, with or without a cycle. It changes nothing."""
        mark = self.mark()
        agree = self._merge(self.find(a), self.find(b)) and (cyclic or not self._reaches_cycle(a))
        self.undo(mark)
        return agree

    def find(self, ref: int) -> int:
        """The reference that stands for all that was unified with this one: a variable's name."""
        if not 0 <= ref < self.top:
            raise IndexError("there is no such cell")
        while self.cells[ref] & 7 == LINK:
            ref = self.cells[ref] >> 3
        return ref

    def child(self, ref: int, feature: int) -> int:
        """The node under a feature, by its number, or NONE."""
        ref = self.find(ref)
        if self.cells[ref] & 7 == COMPLEX and not self.ignores(feature):
            block = ref + (self.cells[ref] >> 3)
            for arc in range(block + 2, block + 2 + 2 * self.cells[block], 2):
                if self.cells[arc] == feature:
                    return self.find(block + self.cells[arc + 1])
        return NONE

    def follow(self, ref: int, features: tuple[int, ...]) -> int:
        """The node at the end of a path that `Symbols.path` made, or NONE."""
        for feature in features:
            ref = self.child(ref, feature)
            if ref == NONE:
                break
        return ref

    def item(self, ref: int, number: int) -> int:
        """One of the items of a list that is known to have it."""
        block = ref + (self.cells[ref] >> 3)
        return block + self.cells[block + 3 + 2 * number]

    def walk(self, ref: int, path: Sequence[str]) -> int | None:
        """The node at the end of a path of features, or None if there is none as yet."""
        for name in path:
            number = SYMBOLS.numbers.get(name)
            ref = NONE if number is None else self.child(ref, number)
            if ref == NONE:
                return None
        return ref

    def value(self, ref: int, path: Sequence[str] = ()) -> SlotValue:
        """The atom or the members of the `or` at a path; None if it holds anything else."""
        end = self.walk(ref, path)
        return None if end is None else self.value_of(self.cells[self.find(end)])

    def value_of(self, cell: int) -> SlotValue:
        """The atom or the members of the `or` in a cell; None if it holds anything else."""
        found: SlotValue = None
        if cell & 7 == ATOM or cell & 7 == CHOICE:  # noqa: SIM109
            found = SYMBOLS.values[cell >> 3]
        elif cell & 7 == BOXED:
            found = self._boxes[cell >> 3]
        return found

    def leaf(self, ref: int) -> int:
        """The interned cell of the atom or `or` in a node; 0 for anything else, or for NONE."""
        cell = 0 if ref == NONE else self.cells[self.find(ref)]
        if cell & 7 == BOXED:
            return SYMBOLS.intern(self._boxes[cell >> 3])
        return 0 if cell & 7 == COMPLEX else cell

    def is_variable(self, ref: int) -> bool:
        """Whether a node is still unbound."""
        return self.cells[self.find(ref)] == 0

    def features(self, ref: int) -> dict[str, int] | None:
        """A graph's features with their nodes, by name, or None if the node is no graph."""
        ref = self.find(ref)
        block = ref + (self.cells[ref] >> 3)
        if self.cells[ref] & 7 != COMPLEX or self.cells[block + 1] != GRAPH_KIND:
            return None
        found = []
        for arc in range(block + 2, block + 2 + 2 * self.cells[block], 2):
            if not self.ignores(self.cells[arc]):
                found.append((SYMBOLS.names[self.cells[arc]], block + self.cells[arc + 1]))
        return dict(sorted(found))

    def ignores(self, feature: int) -> bool:
        """Whether a feature is passed over."""
        return 0 <= feature < len(self.ignored) and self.ignored[feature] != 0

    def start_walk(self) -> int:
        """A number that no cell's stamp has, nor the number after it."""
        if self._walks > 1 << 30:
            self.stamps, self._walks = zeros(len(self.cells)), 0
        self._walks += 2
        return self._walks

    def reserve(self, size: int) -> None:
        """Make sure that the stack has so many places."""
        if size > len(self.stack):
            self.stack = _grown(self.stack, size)

    def _allocate(self, count: int) -> int:
        if self.top + count > len(self.cells):
            self.cells = _grown(self.cells, self.top + count)
            self.stamps = _grown(self.stamps, self.top + count)
            self.images = _grown(self.images, self.top + count)
        self.top += count
        return self.top - count

    def _note(self, ref: int, cell: int) -> None:
        if self._bindings == len(self._trail):
            self._trail = _grown(self._trail, self._bindings + 2)
        self._trail[self._bindings] = ref
        self._trail[self._bindings + 1] = cell
        self._bindings += 2

    def _bind(self, ref: int, cell: int) -> None:
        self._note(ref, self.cells[ref])
        self.cells[ref] = cell

    def _shorten(self, ref: int) -> int:
        """Follow a chain of links, and point them at its end so that it isn't walked again."""
        end = self.find(ref)
        while (following := self.cells[ref] >> 3) != end:
            self._bind(ref, end << 3 | LINK)
            ref = following
        return end

    def _merge(self, a: int, b: int) -> bool:
        """Unify with no occurs check, breadth first, since most clashes are near the root."""
        fresh = self.top
        self.stack[0], self.stack[1] = a, b
        head, tail = 0, 2
        while head < tail:
            x, y = self.stack[head], self.stack[head + 1]
            head += 2
            if self.cells[x] & 7 == LINK:
                x = self._shorten(x)
            if self.cells[y] & 7 == LINK:
                y = self._shorten(y)
            if x == y:
                continue
            if x < y:  # the older cell stands for both
                x, y = y, x
            left, right = self.cells[x], self.cells[y]
            if left == 0:
                self._bind(x, y << 3 | LINK)
            elif right == 0:
                self._bind(y, x << 3 | LINK)
            elif left & 7 == COMPLEX:
                if right & 7 != COMPLEX:
                    return False
                tail = self._merge_blocks(x, y, tail, fresh)
                if tail == NONE:
                    return False
            else:
                if left & 7 == BOXED or right & 7 == BOXED:
                    common = self._meet_values(self.value_of(left), self.value_of(right))
                else:
                    common = SYMBOLS.meet(left, right)
                if common == NONE:
                    return False
                if common != right:
                    self._bind(y, common)
                self._bind(x, y << 3 | LINK)
        return True

    def _merge_blocks(self, x: int, y: int, tail: int, fresh: int) -> int:
        """Join two complex values, and queue the pairs of their parts. Return the queue's end."""
        ours, theirs = x + (self.cells[x] >> 3), y + (self.cells[y] >> 3)
        mine, yours, kind = self.cells[ours], self.cells[theirs], self.cells[ours + 1]
        if kind != self.cells[theirs + 1] or (kind != GRAPH_KIND and mine != yours):
            return NONE
        self.reserve(tail + 2 * mine)
        block = self._allocate(2 + 2 * (mine + yours))
        i, i_end = ours + 2, ours + 2 + 2 * mine
        j, j_end = theirs + 2, theirs + 2 + 2 * yours
        end = block + 2
        while i < i_end or j < j_end:
            feature = self.cells[i] if i < i_end else MAX_CELLS
            rival = self.cells[j] if j < j_end else MAX_CELLS
            if feature <= rival:
                child = ours + self.cells[i + 1]
                i += 2
                if feature == rival:
                    other = theirs + self.cells[j + 1]
                    j += 2
                    left, right = self.cells[child], self.cells[other]
                    are_atoms = left & 7 == ATOM and right & 7 == ATOM
                    if not (are_atoms and left == right) and not self.ignores(feature):
                        if are_atoms:
                            return NONE
                        self.stack[tail], self.stack[tail + 1] = child, other
                        tail += 2
            else:
                feature, child = rival, theirs + self.cells[j + 1]
                j += 2
            self.cells[end], self.cells[end + 1] = feature, child - block
            end += 2
        count = (end - block - 2) >> 1
        self.top = block
        if count == mine and count != yours:
            x, y = y, x
        elif count != yours:
            # A block of this same unification is garbage now. Without reusing its room, many
            # small graphs that merge into one would take quadratic space.
            start = block
            if i_end == block and ours >= fresh:
                start = ours
            elif j_end == block and theirs >= fresh:
                start = theirs
            if start != block:
                for at in range(2, 2 + 2 * count, 2):
                    self.cells[start + at] = self.cells[block + at]
                    self.cells[start + at + 1] = self.cells[block + at + 1] + block - start
            self.cells[start], self.cells[start + 1] = count, kind
            self.top = start + 2 + 2 * count
            self._bind(y, (start - y) << 3 | COMPLEX)
        self._bind(x, y << 3 | LINK)
        return tail

    def _meet_values(self, left: SlotValue, right: SlotValue) -> int:
        """What `Symbols.meet` does, for values of which one is not interned."""
        if not isinstance(left, frozenset):
            left, right = right, left
        if not isinstance(left, frozenset):
            return self.cell_of(left) if left == right else NONE
        common = left & right if isinstance(right, frozenset) else left.intersection((right,))
        return self.cell_of(common) if common else NONE

    def _reaches_cycle(self, ref: int) -> bool:
        """Search depth first from a node; `~ref` on the stack marks the end of a visit."""
        entered = self.start_walk()
        self.stack[0] = self.find(ref)
        size = 1 if self.cells[self.stack[0]] & 7 == COMPLEX else 0
        while size:
            ref = self.stack[size - 1]
            if ref < 0:
                self.stamps[~ref] = entered + 1
                size -= 1
            elif self.stamps[ref] == entered:
                return True
            elif self.stamps[ref] == entered + 1:
                size -= 1
            else:
                self.stamps[ref] = entered
                self.stack[size - 1] = ~ref
                block = ref + (self.cells[ref] >> 3)
                self.reserve(size + self.cells[block])
                for arc in range(block + 2, block + 2 + 2 * self.cells[block], 2):
                    child = block + self.cells[arc + 1]
                    tag = self.cells[child] & 7
                    if tag == LINK:
                        child = self._shorten(child)
                        tag = self.cells[child] & 7
                    if tag == COMPLEX and not self.ignores(self.cells[arc]):
                        self.stack[size] = child
                        size += 1
        return False


def _grown(old: "array[int]", size: int) -> "array[int]":
    if size > MAX_CELLS:
        raise LexdbError(f"the graphs are too large to unify: the limit is {MAX_CELLS:,} cells")
    new = zeros(2 * size)
    new[: len(old)] = old
    return new
