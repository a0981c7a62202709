cimport cython

from lexdb.core.budget cimport Budget
from lexdb.core.modes cimport Phrase
from lexdb.core.shapes cimport Item, Tree
from lexdb.core.states cimport State

cdef double inf
cdef int _ROUNDS
cdef object heappop, heappush


@cython.final
cdef class Edge:
    cdef public State state
    cdef readonly int start, size
    cdef readonly object used
    cdef readonly double cost
    cdef double joining
    cdef long long head
    cdef list hyperedges
    cdef bint is_settled, is_sorted

    @cython.locals(hyperedge=Hyperedge)
    cpdef int add_word(self, Item item, Phrase order, double cost) except -1

    @cython.locals(hyperedge=Hyperedge)
    cpdef int add_pair(self, Edge primary, Edge secondary) except -1

    @cython.locals(hyperedge=Hyperedge)
    cdef list ranked(self)


@cython.final
cdef class Hyperedge:
    cdef Item item
    cdef Phrase order
    cdef Edge primary, secondary
    cdef double cost
    cdef long long head


@cython.locals(edge=Edge, hyperedge=Hyperedge, rounds=int, changed=bint)
cpdef settle(roots, bias=*)


@cython.final
cdef class Forest:
    cdef Budget _budget
    cdef list _heap
    cdef set _seen
    cdef long long _tickets
    cdef readonly double cost
    cdef readonly int root

    @cython.locals(
        cost=double, rank=Py_ssize_t, edge=Edge, above=tuple, hyperedge=Hyperedge,
        following=Hyperedge, node=Tree,
    )
    cpdef Tree next_tree(self)


cdef tuple _pending(Edge part, Edge edge, tuple above, rest)

@cython.locals(
    hyperedge=Hyperedge, edge=Edge, tree=Tree, host=Tree, inner=Phrase, outer=Phrase, place=int
)
cdef Tree _build(chosen)
