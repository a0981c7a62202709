cimport cython

from lexdb.core.skeleton cimport Skeleton
from lexdb.core.symbols cimport Symbols

cdef int ATOM, BOXED, CHOICE, COMPLEX, GRAPH_KIND, LINK, LIST_KIND, MAX_CELLS, NONE
cdef Symbols SYMBOLS
cdef list _SPARE


@cython.final
@cython.no_gc
cdef class Unifier:
    cdef public bytes ignored
    cdef int[::1] cells, stack, stamps, images, _trail
    cdef int top, _bindings, _walks
    cdef list _boxes

    cpdef int release(self) except -1
    cpdef int clear(self) except -1

    @cython.locals(at=int, position=int, slot=int)
    cpdef int instantiate(self, Skeleton skeleton, tuple slots=*) except -1

    cpdef int cell_of(self, value) except -1
    cpdef int add(self, int cell) except -1

    @cython.locals(count=int, number=int)
    cpdef int compound(self, list refs, list features=*) except -1

    @cython.locals(mark=cython.longlong)
    cpdef long long mark(self) noexcept

    cpdef int undo(self, long long mark) except -1
    cpdef bint unify(self, int a, int b) except -1

    @cython.locals(agree=bint)
    cpdef bint unifies(self, int a, int b, bint cyclic=*) except -1

    cpdef int find(self, int ref) except -1

    @cython.locals(block=int, arc=int)
    cdef int child(self, int ref, int feature) except -2

    cdef int follow(self, int ref, tuple features) except -2
    cdef int item(self, int ref, int number) except -1
    cpdef walk(self, int ref, path)
    cpdef value(self, int ref, path=*)
    cdef value_of(self, int cell)

    @cython.locals(cell=int)
    cdef int leaf(self, int ref) except -1

    @cython.locals(block=int, arc=int)
    cpdef features(self, int ref)

    cdef inline bint ignores(self, int feature) noexcept
    cdef int start_walk(self) except -1
    cdef inline int reserve(self, int size) except -1
    cdef inline int _allocate(self, int count) except -1
    cdef inline int _note(self, int ref, int cell) except -1
    cdef inline int _bind(self, int ref, int cell) except -1

    @cython.locals(following=int)
    cdef int _shorten(self, int ref) except -1

    @cython.locals(head=int, tail=int, x=int, y=int)
    cdef bint _merge(self, int a, int b) except -1

    @cython.locals(
        ours=int, theirs=int, i=int, j=int, i_end=int, j_end=int, end=int, count=int, at=int,
        feature=int, rival=int, child=int, other=int, start=int, are_atoms=bint,
    )
    cdef int _merge_blocks(self, int x, int y, int tail, int fresh) except -2

    cdef int _meet_values(self, left, right) except -2

    @cython.locals(size=int, block=int, arc=int, child=int, tag=int)
    cdef bint _reaches_cycle(self, int ref) except -1


@cython.locals(new=cython.int[::1])
cdef int[::1] _grown(int[::1] old, Py_ssize_t size)
