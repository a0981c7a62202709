cimport cython

from lexdb.core.shapes cimport Item

cdef int _FEW
cdef tuple _TILTS


@cython.final
@cython.no_gc
cdef class Odds:
    cdef tuple _weights, _lengths
    cdef double[::1] _totals
    cdef int _count, _paces

    @cython.locals(start=int, low=int, high=int, middle=int, chance=double)
    cpdef int draw(self, random, int pace) except -1

    @cython.locals(tilt=tuple, total=double, weight=double, at=int)
    cdef _add_up(self, int pace)


@cython.final
@cython.no_gc
cdef class Part:
    cdef readonly object ids
    cdef list _strata, _members
    cdef Odds _odds

    @cython.locals(item=Item, heaviest=double, chance=double, place=Py_ssize_t)
    cdef Item draw(self, random, int pace, items)


@cython.final
@cython.no_gc
cdef class Pool:
    cdef readonly object ids
    cdef readonly bint named, grounded
    cdef readonly list families
    cdef list parts
    cdef Odds odds
