"""A graph as plain data: the form in which the compiler, the file and the unifier exchange it.

A graph is a tuple of nodes with the root first. A node refers to another by its position, so
a shared value is one position mentioned twice. A node is one of:

    None                              a variable
    "sing", 3                         an atom, an integer
    (OR, 2, 3)                        two or more atoms and integers, integers first, sorted
    (GRAPH, "cat", 4, "number", 5)    features in lower case, sorted, each with its value
    (LIST, 4, 5)                      a list
    (TERM, "~", 4, 5)                 a compound term
    (SLOT, 0)                         in a shape only: a value that each entry supplies

The repeated ARG is the feature "arg", a graph with the features "1", "2" and so on.
"""

from typing import Any, Final, TypeAlias

OR: Final = 0
GRAPH: Final = 1
LIST: Final = 2
TERM: Final = 3
SLOT: Final = 4

Atom: TypeAlias = str | int
Node: TypeAlias = Atom | tuple[Any, ...] | None
Nodes: TypeAlias = tuple[Node, ...]

#: What fills a slot: an atom, the members of an `or`, or None for a variable.
SlotValue: TypeAlias = Atom | frozenset[Atom] | None
