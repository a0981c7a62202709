cimport cython

from lexdb.core.budget cimport Budget
from lexdb.core.modes cimport OpenArgument, Phrase
from lexdb.core.shapes cimport OrderDeclarations, Tree

cdef int _DECLARED


@cython.final
@cython.no_gc
@cython.freelist(64)
cdef class Stop:
    cdef readonly int size, cost
    cdef Phrase phrase
    cdef readonly tuple sequence


@cython.final
@cython.no_gc
cdef class _Site:
    cdef Tree tree
    cdef int host, number
    cdef list fillers, stops


@cython.final
cdef class Layout:
    cdef readonly list nodes
    cdef readonly bint pruned
    cdef Budget _budget
    cdef OrderDeclarations _declared
    cdef dict _precedences
    cdef list _sites

    @cython.locals(index=Py_ssize_t, site=_Site, stop=Stop)
    cpdef list complete(self, int width)

    @cython.locals(node=Tree)
    cpdef list pieces(self, tuple sequence)

    @cython.locals(node=Tree, previous=object, bits=object, first=object)
    cpdef bint is_avoided(self, tuple sequence) except -1

    @cython.locals(index=Py_ssize_t, site=_Site, host=_Site)
    cdef int _number(self) except -1

    @cython.locals(stop=Stop, batch=list, frontier=list, least=Py_ssize_t)
    cdef list _grow(self, Stop start, int width)

    @cython.locals(
        site=_Site, host=_Site, inner=Stop, before=tuple, after=tuple, part=tuple, cost=int
    )
    cdef int _take(self, Stop stop, int filler, list frontier) except -1

    @cython.locals(stop=Stop, known=set, state=object)
    cdef list _prune(self, list batch, int width)

    @cython.locals(argument=OpenArgument, site=_Site, cost=int, gain=int)
    cdef int _passing_cost(self, int taker, tuple passed, bint rightward) except? -1

    @cython.locals(key=object)
    cdef _precedence(self, int index, int number)

    @cython.locals(site=_Site)
    cdef _integer(self, int start, tuple whole)


@cython.locals(stop=Stop)
cdef Stop _stop(int size, int cost, Phrase phrase, tuple sequence)
