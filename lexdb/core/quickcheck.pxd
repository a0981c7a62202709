cimport cython

from lexdb.core.symbols cimport Symbols
from lexdb.core.unifier cimport Unifier

cdef int COMPLEX, GRAPH_KIND, NONE, _DEPTH
cdef Symbols SYMBOLS
cdef tuple _CATEGORY


@cython.final
@cython.no_gc
cdef class Signature:
    cdef readonly int category
    cdef int _size, _paths
    cdef int[::1] _cells

    @cython.locals(at=int, path=int, cell=int)
    cdef _write(self, list pairs)

    @cython.locals(at=int)
    cdef bint admits(self, Signature offer, int tolerance) except -1


@cython.final
cdef class Signatures:
    cdef readonly dict known
    cdef list _paths

    @cython.locals(head=int, tail=int, block=int, arc=int, longer=dict, path=object)
    cpdef Signature of(self, Unifier unifier, int ref)

    cdef _add(self, dict longer, feature)
