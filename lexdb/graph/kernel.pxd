# The C types of kernel.py, for when Cython compiles it. Indexes stay checked.

cimport cython


cpdef cell_of(node, Py_ssize_t here, drop=*)


@cython.final
cdef class Skeleton:
    cdef readonly tuple arguments
    cdef readonly list cells, slots


@cython.final
cdef class Unifier:
    cdef list _cells, _trail
    cdef Py_ssize_t _newest, _newest_at

    @cython.locals(cells=list, root=Py_ssize_t, position=Py_ssize_t, slot=Py_ssize_t)
    cpdef Py_ssize_t instantiate(self, Skeleton skeleton, slots=*) except -1

    @cython.locals(bindings=Py_ssize_t, size=Py_ssize_t)
    cpdef undo(self, mark)

    @cython.locals(cells=list)
    cpdef Py_ssize_t find(self, Py_ssize_t ref) except -1

    @cython.locals(cells=list)
    cpdef walk(self, Py_ssize_t ref, path)

    @cython.locals(cells=list)
    cpdef value(self, Py_ssize_t ref, path=*)

    @cython.locals(
        cells=list, found=list, graphs=list, graph=dict, child=Py_ssize_t, distance=Py_ssize_t
    )
    cpdef tuple marks(self, Py_ssize_t ref, guide)

    @cython.locals(bindings=Py_ssize_t, suspects=list, succeeds=bint)
    cdef bint _unify(self, list pairs, bint keep) except -1

    @cython.locals(cells=list, trail=list, ref=Py_ssize_t, i=Py_ssize_t)
    cdef _unbind(self, Py_ssize_t bindings)

    @cython.locals(cells=list, end=Py_ssize_t, following=Py_ssize_t)
    cdef Py_ssize_t _shorten(self, Py_ssize_t ref) except -1

    @cython.locals(
        cells=list, trail=list, suspects=list, extended=set, b_is_newer=bint,
        border=Py_ssize_t, x=Py_ssize_t, y=Py_ssize_t, i=Py_ssize_t,
        child=Py_ssize_t, other=Py_ssize_t, distance=Py_ssize_t, ours=dict, theirs=dict,
    )
    cdef list _merge(self, list pairs)

    @cython.locals(cells=list, is_open=dict, ref=Py_ssize_t, distance=Py_ssize_t)
    cdef bint _reaches_cycle(self, list stack) except -1

    @cython.locals(
        cells=list, nodes=list, stack=list, built=list, positions=dict, interned=dict,
        parent=Py_ssize_t, ref=Py_ssize_t,
    )
    cdef list _read(self, refs, drop)
