cimport cython

from lexdb.core.shapes cimport Item
from lexdb.core.symbols cimport Symbols
from lexdb.core.unifier cimport Unifier

cdef int COMPLEX, GRAPH_KIND, NONE, _FEW
cdef object bisect
cdef tuple _CATEGORY, _TILTS
cdef Symbols SYMBOLS


@cython.final
@cython.no_gc
cdef class Odds:
    cdef list _weights, _lengths, _totals

    @cython.locals(
        totals=list, tilt=tuple, total=double, weight=double, factor=double, extra=Py_ssize_t,
        at=Py_ssize_t,
    )
    cpdef int draw(self, random, int pace) except -1


@cython.final
@cython.no_gc
cdef class Part:
    cdef readonly object ids
    cdef list _strata, _members
    cdef Odds _odds

    @cython.locals(item=Item, heaviest=double, chance=double, place=Py_ssize_t)
    cdef Item draw(self, random, int pace, items)


cdef class BaseSampler


@cython.final
cdef class Pool:
    cdef readonly object ids
    cdef readonly bint named, grounded
    cdef readonly list families
    cdef list _parts
    cdef Odds _odds

    @cython.locals(part=Part)
    cpdef Item draw(self, random, int pace, BaseSampler sampler)


@cython.final
cdef class Guide:
    cdef object _explore, _reduce
    cdef dict _children, _numbers

    @cython.locals(guide=Guide, head=int, block=int, arc=int)
    cdef tuple constraints(self, Unifier unifier, int ref)

    @cython.locals(found=object)
    cdef Guide child(self, feature)

    cpdef number(self, value)


cdef class BaseSampler:
    cdef readonly object items
    cdef public dict categories

    @cython.locals(guide=Guide, pools=dict)
    cpdef Pool pool(self, Unifier unifier, int argument)

    @cython.locals(item=Item)
    cpdef Item item(self, id)
