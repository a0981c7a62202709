cimport cython

from lexdb.core.shapes cimport Tree
from lexdb.core.unifier cimport Unifier

cdef int NONE
cdef tuple _INDEX, _NAMES


cpdef str constant(value)

@cython.locals(node=Tree, positions=tuple, position=int, number=Py_ssize_t)
cpdef list literals_of(Tree tree, Unifier unifier)


@cython.final
cdef class LiteralPattern:
    cdef readonly str key
    cdef tuple pieces
    cdef bint is_event


@cython.final
@cython.no_gc
@cython.freelist(64)
cdef class Row:
    cdef readonly LiteralPattern pattern
    cdef readonly list variables


@cython.final
@cython.no_gc
@cython.freelist(32)
cdef class _Variable:
    cdef list rows
    cdef str name
    cdef bint is_event


@cython.final
cdef class FormWriter:
    cdef readonly list rows
    cdef object _root
    cdef dict _variables
    cdef int _things, _events

    @cython.locals(row=Row, owner=_Variable, at=Py_ssize_t, written=Py_ssize_t, pending=list)
    cpdef str write(self, str force, root, dict ranks=*)

    @cython.locals(row=Row, place=Py_ssize_t)
    cpdef dict refine(self, dict colours)

    @cython.locals(row=Row, at=Py_ssize_t)
    cdef int _add(self, tuple literal, patterns) except -1

    @cython.locals(variable=_Variable)
    cdef _Variable _variable(self, number)

    @cython.locals(other=Row, at=Py_ssize_t)
    cdef bint _file(self, Row row, bint sort) except -1

    @cython.locals(other=Row, at=Py_ssize_t, place=Py_ssize_t)
    cdef _surroundings(self, Row row, Row rival)

    @cython.locals(names=tuple, count=int)
    cdef str _name(self, number)


cpdef root_of(Tree tree, Unifier unifier)
