cimport cython

from lexdb.core.skeleton cimport Skeleton
from lexdb.core.symbols cimport Symbols
from lexdb.core.unifier cimport Unifier

cdef int ATOM, BOXED, COMPLEX, GRAPH_KIND, LIST_KIND, SKOLEM, VARIABLE_BITS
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
    cdef object _array
    cdef int[::1] out, _chunk
    cdef int size, _kept
    cdef long long variables

    cdef inline int append(self, int value) except -1
    cdef inline int reserve(self, int size) except -1
    cdef bytes key(self)
    cdef int[::1] keep(self, int count)

    @cython.locals(
        head=int, tail=int, size=int, block=int, stop=int, count=int, arc=int, copy=int, at=int,
        variable=cython.longlong,
    )
    cdef int pack(self, Unifier unifier, int ref, int depth) except -1
