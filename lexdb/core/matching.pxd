cimport cython

from lexdb.core.budget cimport Budget


@cython.final
cdef class Matcher:
    cdef readonly object covered
    cdef Budget _budget
    cdef list _numbered
    cdef dict _by_predicate

    @cython.locals(bound=list, options=list, pattern=tuple, literal=tuple, done=Py_ssize_t)
    cpdef list matches(self, tuple literals, tuple holes)


cpdef bint allows(value, part) except -1

@cython.locals(at=Py_ssize_t, hole=Py_ssize_t)
cdef list _bind(list bound, tuple pattern, tuple literal, tuple holes)

cdef _value(part)
