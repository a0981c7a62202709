cimport cython

from lexdb.core.symbols cimport Symbols

cdef int COMPLEX, GRAPH_KIND, LIST_KIND, MAX_CELLS, NONE
cdef object GRAPH, LIST, OR, SLOT
cdef Symbols SYMBOLS


@cython.final
@cython.no_gc
cdef class Skeleton:
    cdef int[::1] cells
    cdef readonly int size, width
    cdef readonly tuple slots, boxed

    @staticmethod
    @cython.locals(skeleton=Skeleton)
    cdef Skeleton of_cells(int[::1] cells)

    @cython.locals(here=int)
    cpdef locate(self, path, int start=*)

    @cython.locals(block=int, arc=int)
    cdef int child(self, int here, int feature) except -2

    cpdef tuple arguments(self)

    @cython.locals(child=int, number=int, arc=int, is_graph=bint, is_list=bint)
    cdef int _write_block(self, tuple node, int block, int count) except -1


cdef int _arity(tuple node) except -1
