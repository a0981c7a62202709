cimport cython

from lexdb.core.skeleton cimport Skeleton
from lexdb.core.symbols cimport Symbols
from lexdb.core.unifier cimport Unifier

cdef int ATOM, BOXED, COMPLEX, GRAPH_KIND, LIST_KIND, SKOLEM
cdef object GRAPH, LIST, TERM, or_node
cdef Symbols SYMBOLS


@cython.locals(unifier=Unifier)
cpdef tuple filled(Skeleton skeleton, tuple slots)

@cython.locals(unifier=Unifier)
cpdef unified(Skeleton one, Skeleton other, tuple path)

cpdef int nested(Unifier unifier, int ref, tuple path) except -1

@cython.locals(size=int, count=int, position=int, has_identity=bint, node=object)
cpdef tuple read(Unifier unifier, int ref)

@cython.locals(block=int, arc=int, count=int, number=int)
cdef int _push_parts(Unifier unifier, int ref, int size) except -1

@cython.locals(at=int, parts=list)
cdef _compound(Unifier unifier, int kind, int start, int count)


@cython.final
@cython.no_gc
cdef class Packer:
    cdef object _array, variables
    cdef int[::1] _out

    @cython.locals(
        head=int, tail=int, size=int, block=int, stop=int, count=int, arc=int, copy=int, at=int,
        variable=object,
    )
    cdef pack(self, Unifier unifier, int ref, int depth)
