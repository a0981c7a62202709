"""How a graph is written in an array of integers.

A node is one *cell*, with a tag in its lowest three bits and a number above them:

    FREE      an unbound variable; the whole cell is 0
    LINK      the place of the cell that this one was unified with
    COMPLEX   a graph, a list or a term: the distance to its block
    ATOM      the number of an atom or an integer in the table of symbols
    CHOICE    the number of an `or` in that table
    BOXED     an atom or an `or` that the table lacks: its number in the unifier's own list
    SKOLEM    a variable of a logical form that is being realised, which acts as an atom

A *block* has the number of arcs, the kind, and then each arc: a feature's number, and the
distance from the block to its value. Arcs are sorted by that number. The kind is GRAPH_KIND,
LIST_KIND or the number of a term's functor, and the arcs of the last two are numbered -1.
"""

from array import array
from typing import Final

FREE: Final = 0
LINK: Final = 1
COMPLEX: Final = 2
ATOM: Final = 3
CHOICE: Final = 4
BOXED: Final = 5
SKOLEM: Final = 6

GRAPH_KIND: Final = -1
LIST_KIND: Final = -2

#: Stands for a place or a cell where there is none: a missing path, or two values that clash.
NONE: Final = -1

#: In a set of a form's variables, those with the same remainder share a bit.
VARIABLE_BITS: Final = 62

#: The most cells that one unifier holds.
MAX_CELLS: Final = 1 << 26

_ZERO: Final = array("i", [0])


def zeros(count: int) -> "array[int]":
    """A new array of cells."""
    return _ZERO * count
