cimport cython

from lexdb.core.modes cimport Combinator, OpenArgument, Phrase
from lexdb.core.skeleton cimport Skeleton
from lexdb.core.symbols cimport Symbols
from lexdb.core.unifier cimport Unifier

cdef object GRAPH, LIST, OR, SLOT, TERM
cdef Symbols SYMBOLS


@cython.final
cdef class OrderDeclarations:
    cdef readonly object modes
    cdef readonly list marks, precedence, avoided


@cython.final
@cython.no_gc
cdef class CompiledShape:
    cdef readonly object outline
    cdef readonly OrderDeclarations declared
    cdef readonly tuple punctuation, literals, nodes, arguments, modes, mute, fill
    cdef readonly double weight
    cdef readonly Skeleton skeleton
    cdef readonly Phrase phrase
    cdef dict _sources
    cdef public object plan
    cdef public int least
    cdef public tuple least_under
    cdef public bint is_content
    cdef public frozenset barred

    cpdef leaf(self, position, slots)

    @cython.locals(parents=list, way=tuple, number=Py_ssize_t)
    cdef list sharers(self, tuple path)

    @cython.locals(found=tuple)
    cdef tuple source(self, tuple path)


@cython.final
cdef class Item:
    cdef readonly object entry, id
    cdef readonly CompiledShape shape
    cdef readonly tuple slots
    cdef readonly str phon
    cdef readonly double weight, cost
    cdef public bint guessed
    cdef readonly frozenset marks
    cdef object _avoided

    @cython.locals(bits=object)
    cdef avoided(self)

    cdef bint _states(self, list pattern) except -1


cdef class Tree:
    cdef public Item item
    cdef public list children
    cdef public int start, ref

    cpdef int instantiate(self, Unifier unifier) except -1

    @cython.locals(position=int)
    cpdef int argument(self, int number) except -1

    @cython.locals(node=Tree, child=Tree, failures=int, number=int)
    cpdef int unify(self, Unifier unifier, int wanted, Tree apart=*) except -1

    @cython.locals(node=Tree)
    cpdef list preorder(self)


@cython.locals(at=Py_ssize_t, step=Py_ssize_t)
cpdef set reached(tuple nodes, list starts, ignored)

@cython.locals(at=Py_ssize_t)
cdef list _parents(tuple nodes, start)

cdef _under(node, name)
cdef tuple _items(tuple nodes, position)
cdef tuple _literals(tuple nodes)

@cython.locals(live=bytearray, at=Py_ssize_t, step=Py_ssize_t, turn=Py_ssize_t)
cdef tuple _syntax(tuple nodes)
cdef _without(node, name)
