cimport cython

from lexdb.core.copying cimport Packer
from lexdb.core.symbols cimport Symbols
from lexdb.core.unifier cimport Unifier

cdef int COMPLEX, GRAPH_KIND, NONE, _DEPTH
cdef Symbols SYMBOLS
cdef tuple _CATEGORY


@cython.final
@cython.no_gc
cdef class Signature:
    cdef readonly int category
    cdef int size, paths
    cdef long long note
    cdef int[::1] cells

    @cython.locals(at=int)
    cdef bint admits(self, Signature offer, int tolerance) except -1


@cython.final
cdef class Signatures:
    cdef readonly dict known
    cdef list _paths

    @cython.locals(
        head=int, tail=int, block=int, arc=int, longer=list, path=int, paths=int, found=Signature
    )
    cdef Signature of(self, Unifier unifier, int ref, Packer packer)

    cdef int _add(self, list longer, int feature) except -1


@cython.locals(at=int, signature=Signature)
cdef Signature _signature(Packer packer, int paths)
