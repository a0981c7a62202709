cimport cython

from lexdb.core.shapes cimport Item
from lexdb.core.symbols cimport Symbols
from lexdb.core.unifier cimport Unifier

cdef int ATOM, COMPLEX, GRAPH_KIND, NONE, _FEW, _POOL_BYTES, _STEP_BYTES
cdef tuple _CATEGORY, _TILTS
cdef Symbols SYMBOLS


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


cdef class BaseSampler
cdef class Pool


@cython.final
@cython.no_gc
cdef class Subset:
    cdef object number
    cdef Subset alike
    cdef readonly object ids
    cdef readonly bint named
    cdef readonly list among
    cdef readonly dict narrowed
    cdef public Pool pool
    cdef Part part


@cython.final
@cython.no_gc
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
    cdef object _explore, _select
    cdef list _children
    cdef dict _subsets

    cdef inline Guide child(self, int feature)

    @cython.locals(found=object)
    cpdef Subset subset(self, value)


cdef class BaseSampler:
    cdef readonly object items
    cdef object _ground
    cdef public dict categories, subsets
    cdef public long long bytes

    @cython.locals(guide=Guide, subset=Subset, other=Subset, head=int, block=int, arc=int)
    cpdef Pool pool(self, Unifier unifier, int argument)

    cdef Pool _pool_of(self, Subset subset)

    @cython.locals(found=object)
    cdef Subset _narrow(self, Subset subset, Subset other)

    @cython.locals(subset=Subset, first=Subset)
    cpdef Subset subset(self, ids, bint named, list among)

    cdef Part part(self, family, ids, list among)

    @cython.locals(item=Item)
    cpdef Item item(self, id)
