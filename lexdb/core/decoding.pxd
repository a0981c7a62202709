cimport cython

cdef object GRAPH, LIST, OR, SLOT, TERM, intern, or_node, _new_tuple
cdef int _KEPT_BYTES, _NUMBER_BYTES


@cython.final
@cython.no_gc
cdef class CheckedNode:
    cdef readonly object node
    cdef readonly Py_ssize_t reach, width, size

    @cython.locals(first=Py_ssize_t, step=Py_ssize_t, at=Py_ssize_t, sound=bint, name=str)
    cdef _checked(self, list parts)


@cython.final
cdef class NodeTable:
    cdef tuple _blobs
    cdef object _decode
    cdef list _known
    cdef Py_ssize_t _limit, _bytes

    cpdef node(self, Py_ssize_t number)

    @cython.locals(size=Py_ssize_t)
    cpdef tuple graph(self, tuple numbers, Py_ssize_t width)

    @cython.locals(checked=CheckedNode)
    cdef CheckedNode _checked(self, Py_ssize_t number)


@cython.final
cdef class RecordMaker:
    cdef object _kind, _headers, _fillings, _heaviest, _failure

    cpdef record(self, entry, row)


@cython.locals(turn=Py_ssize_t, here=Py_ssize_t, has_identity=bint, position=object, node=object)
cpdef tuple with_slots(tuple nodes, tuple slots)

@cython.locals(child=Py_ssize_t)
cdef tuple _moved(tuple node, list moved, Py_ssize_t at, Py_ssize_t step)

@cython.locals(turn=Py_ssize_t, here=Py_ssize_t, at=Py_ssize_t, step=Py_ssize_t)
cpdef depth_of(tuple nodes)
