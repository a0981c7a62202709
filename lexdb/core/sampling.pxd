cimport cython

from lexdb.core.pools cimport Part, Pool
from lexdb.core.shapes cimport Item
from lexdb.core.symbols cimport Symbols
from lexdb.core.unifier cimport Unifier

cdef int ATOM, COMPLEX, GRAPH_KIND, _PAIR_BYTES, _POOL_BYTES, _SUBSET_BYTES, _UNKNOWN
cdef tuple _CATEGORY
cdef Symbols SYMBOLS


@cython.final
cdef class PairTable:
    cdef long long[::1] _slots
    cdef Py_ssize_t _count

    @cython.locals(slot=cython.longlong)
    cdef inline int get(self, int first, int second) except -2

    @cython.locals(at=Py_ssize_t, larger=cython.longlong[::1])
    cdef int put(self, int first, int second, int value) except -2


cdef long long _key(long long first, long long second) noexcept
cdef long long _hash(long long key) noexcept
cdef _insert(long long[::1] slots, long long slot)


@cython.final
@cython.no_gc
cdef class Subset:
    cdef object ids
    cdef bint named
    cdef list among
    cdef int number
    cdef Subset alike
    cdef Pool pool
    cdef Part part


@cython.final
cdef class PoolIndex:
    cdef dict categories, by_extent
    cdef list guides, subsets
    cdef PairTable children, selections, intersections
    cdef long long bytes

    cdef int guide(self, str path, Subset whole) except -1


@cython.final
cdef class Sampler:
    cdef readonly object source, items
    cdef long long _limit
    cdef PoolIndex _index

    @cython.locals(
        guide=int, number=int, other=int, inner=int, head=int, tail=int, block=int, arc=int
    )
    cpdef Pool pool(self, Unifier unifier, int argument)

    @cython.locals(part=Part)
    cpdef Item draw(self, Pool pool, random, int pace)

    @cython.locals(item=Item)
    cpdef Item item(self, id)

    cdef Part _part(self, family, Pool pool)
    cdef PoolIndex _current(self)
    cdef tuple _category(self, PoolIndex index, int cell)

    @cython.locals(whole=Subset)
    cdef int _explore(self, PoolIndex index, int guide, int feature) except -1

    @cython.locals(whole=Subset, subset=Subset, number=int, named=bint)
    cdef int _select(self, PoolIndex index, int guide, int cell) except -1

    @cython.locals(one=Subset, other=Subset, number=int, named=bint)
    cdef int _intersect(self, PoolIndex index, int first, int second) except -1

    @cython.locals(subset=Subset, first=Subset, size=Py_ssize_t)
    cdef Subset _subset(self, PoolIndex index, ids, bint named, list among)

    cdef Pool _pool(self, PoolIndex index, Subset subset)
