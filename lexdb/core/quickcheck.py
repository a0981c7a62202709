"""The quick check of Kiefer, Krieger, Carroll and Malouf (1999): a test before unifying.

A *signature* lists the atoms and `or`s near the root of a graph, by the number of their path. Two
graphs whose signatures clash don't unify. The test is exact on those paths, so what it lets
through doesn't depend on the order in which paths were met.
"""

from array import array

from lexdb.cache import LOCK
from lexdb.core.cells import COMPLEX, GRAPH_KIND, NONE
from lexdb.core.copying import Packer
from lexdb.core.symbols import SYMBOLS
from lexdb.core.unifier import Unifier

#: How many features deep the test looks: as far as `synsem.gap.cat`.
_DEPTH = 3

_CATEGORY = SYMBOLS.path(("synsem", "cat"))


class Signature:
    """The pairs of a path's number and its cell, and after them the same cells by path."""

    category: int
    size: int  # of the pairs
    paths: int
    note: int  # what lexical filtering has found out about it in the latest sentence
    cells: "array[int]"

    def admits(self, offer: "Signature", tolerance: int) -> bool:
        """Whether a filler has this argument's category, and at most so many clashes with it."""
        if self.category != offer.category and SYMBOLS.meet(self.category, offer.category) == NONE:
            return False
        for at in range(0, self.size, 2):
            if self.cells[at] < offer.paths:
                wanted, offered = self.cells[at + 1], offer.cells[offer.size + self.cells[at]]
                if offered and offered != wanted and SYMBOLS.meet(wanted, offered) == NONE:
                    if tolerance == 0:
                        return False
                    tolerance -= 1
        return True


class Signatures:
    """Makes each distinct signature once. Threads may share it.

    `paths` has, for each path and each feature's number, the path that is so much longer, or 0.
    Signatures that were made with the same list can be compared.
    """

    def __init__(self, paths: list[list[int]]) -> None:
        self.known: dict[bytes, Signature] = {}
        self._paths = paths

    def of(self, unifier: Unifier, ref: int, packer: Packer) -> Signature:
        """The signature of a node."""
        packer.size = paths = 0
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
                feature = unifier.cells[arc]
                path = longer[feature] if feature < len(longer) else 0
                if path == 0:
                    path = self._add(longer, feature)
                paths = max(paths, path + 1)
                packer.append(path)
                packer.append(unifier.leaf(child) or COMPLEX)
                if unifier.cells[child] & 7 == COMPLEX and depth < _DEPTH:
                    unifier.stack[tail], unifier.stack[tail + 1] = child, path
                    unifier.stack[tail + 2] = depth + 1
                    tail += 3
        key = packer.key()
        found = self.known.get(key)
        if found is None:
            found = _signature(packer, paths)
            found.category = unifier.leaf(unifier.follow(ref, _CATEGORY))
            found = self.known.setdefault(key, found)
        return found

    def _add(self, longer: list[int], feature: int) -> int:
        with LOCK:
            longer += [0] * (feature + 1 - len(longer))
            if not longer[feature]:
                self._paths.append([])
                longer[feature] = len(self._paths) - 1
        return longer[feature]


def _signature(packer: Packer, paths: int) -> Signature:
    """The signature of the pairs that a packer has."""
    size = packer.size
    packer.reserve(size + paths + 1)
    for at in range(size, size + paths):
        packer.out[at] = 0
    for at in range(0, size, 2):
        packer.out[size + packer.out[at]] = packer.out[at + 1]
    signature = Signature.__new__(Signature)
    signature.size, signature.paths, signature.cells = size, paths, packer.keep(size + paths + 1)
    signature.note = 0
    return signature
