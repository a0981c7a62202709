cimport cython

cdef int ATOM, CHOICE, NONE


@cython.final
cdef class Symbols:
    cdef readonly list names, values
    cdef readonly dict numbers, cells
    cdef long long[::1] _prefixes
    cdef dict _meets

    cpdef int feature(self, name) except -1
    cpdef int intern(self, value) except -1
    cdef int intern_if_room(self, value) except -2

    @cython.locals(key=cython.longlong)
    cpdef int meet(self, int one, int other) except -2

    @cython.locals(gap=int, step=int, here=int, at=int)
    cdef int sort_arcs(self, int[::1] arcs, int start, int count, bint by_name) except -1

    cdef inline bint _precedes(self, int one, int other) except -1
    cdef int _add_name(self, name) except -1
    cdef int _add_value(self, value) except -1
