"""The quick check of Kiefer, Krieger, Carroll and Malouf (1999): a test before unifying.

A *signature* lists the atoms and `or`s near the root of a graph, by the number of their path. Two
graphs whose signatures clash don't unify. The test is exact on those paths, so what it lets
through doesn't depend on the order in which paths were met.
"""

from typing import Any

from lexdb.cache import LOCK
from lexdb.core.cells import COMPLEX, GRAPH_KIND, NONE, zeros
from lexdb.core.symbols import SYMBOLS
from lexdb.core.unifier import Unifier

#: How many features deep the test looks: as far as `synsem.gap.cat`.
_DEPTH = 3

_CATEGORY = SYMBOLS.path(("synsem", "cat"))


class Signature:
    """The pairs of a path's number and its cell, and after them the same cells by path."""

    def __init__(self, pairs: list[int], category: int) -> None:
        self.category = category
        self._write(pairs)

    def _write(self, pairs: list[int]) -> None:
        self._size = len(pairs)
        self._paths = 0
        for at in range(0, self._size, 2):
            path = pairs[at]
            self._paths = max(self._paths, path + 1)
        self._cells = zeros(self._size + self._paths + 1)
        for at in range(0, self._size, 2):
            path, cell = pairs[at], pairs[at + 1]
            self._cells[at], self._cells[at + 1], self._cells[self._size + path] = path, cell, cell

    def admits(self, offer: "Signature", tolerance: int) -> bool:
        """Whether a filler has this argument's category, and at most so many clashes with it."""
        if self.category != offer.category and SYMBOLS.meet(self.category, offer.category) == NONE:
            return False
        for at in range(0, self._size, 2):
            if self._cells[at] < offer._paths:
                wanted, offered = self._cells[at + 1], offer._cells[offer._size + self._cells[at]]
                if offered and offered != wanted and SYMBOLS.meet(wanted, offered) == NONE:
                    if tolerance == 0:
                        return False
                    tolerance -= 1
        return True


class Signatures:
    """Makes each distinct signature once. Threads may share it.

    `paths` has, for each path, those that are one feature longer. Signatures that were made with
    the same list can be compared.
    """

    def __init__(self, paths: list[dict[int, int]]) -> None:
        self.known: dict[tuple[int, ...], Signature] = {}
        self._paths = paths

    def of(self, unifier: Unifier, ref: int) -> Signature:
        """The signature of a node."""
        pairs: list[Any] = []
        unifier.stack[0], unifier.stack[1], unifier.stack[2] = unifier.find(ref), 0, 1
        head, tail = 0, 3
        while head < tail:
            node, depth = unifier.stack[head], unifier.stack[head + 2]
            longer = self._paths[unifier.stack[head + 1]]
            head += 3
            block = node + (unifier.cells[node] >> 3)
            if unifier.cells[node] & 7 != COMPLEX or unifier.cells[block + 1] != GRAPH_KIND:
                continue
            unifier.reserve(tail + 3 * unifier.cells[block])
            for arc in range(block + 2, block + 2 + 2 * unifier.cells[block], 2):
                child = unifier.find(block + unifier.cells[arc + 1])
                if unifier.cells[child] == 0 or unifier.ignores(unifier.cells[arc]):
                    continue
                path = longer.get(unifier.cells[arc]) or self._add(longer, unifier.cells[arc])
                pairs.append(path)
                pairs.append(unifier.leaf(child) or COMPLEX)
                if unifier.cells[child] & 7 == COMPLEX and depth < _DEPTH:
                    unifier.stack[tail], unifier.stack[tail + 1] = child, path
                    unifier.stack[tail + 2] = depth + 1
                    tail += 3
        key = tuple(pairs)
        found = self.known.get(key)
        if found is None:
            category = unifier.leaf(unifier.follow(ref, _CATEGORY))
            found = self.known.setdefault(key, Signature(pairs, category))
        return found

    def _add(self, longer: dict[int, int], feature: int) -> int:
        with LOCK:
            if feature not in longer:
                self._paths.append({})
                longer[feature] = len(self._paths) - 1
        return longer[feature]
