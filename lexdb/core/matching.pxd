cimport cython

from lexdb.core.budget cimport Budget
from lexdb.core.modes cimport Combinator, Phrase
from lexdb.core.shapes cimport CompiledShape, Item


@cython.final
@cython.no_gc
cdef class Plan:
    cdef readonly tuple holes, literals
    cdef readonly Phrase order
    cdef readonly bint peeks

    cpdef complete(self, CompiledShape shape, Combinator mode, frozenset soft)


@cython.final
cdef class Synonyms:
    cdef readonly tuple literals, holes
    cdef readonly frozenset predicates
    cdef readonly list items
    cdef public list signs


@cython.locals(item=Item, plan=Plan, group=Synonyms)
cpdef list group_synonyms(list items, dict known)

cdef Plan _plan(tuple body, dict known)
cdef bint _peeks(CompiledShape shape, tuple holes, frozenset soft) except -1
cdef int _dictated(CompiledShape shape, frozenset soft) except -2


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
