cimport cython

from lexdb.core.budget cimport Budget
from lexdb.core.forest cimport Edge
from lexdb.core.modes cimport OpenArgument, Phrase
from lexdb.core.quickcheck cimport Signature
from lexdb.core.shapes cimport Item
from lexdb.core.states cimport Combiner, State
from lexdb.core.symbols cimport Symbols

cdef int NONE, SKOLEM, VARIABLE_BITS, _CHECKS_A_STEP, _PLACE
cdef Symbols SYMBOLS


@cython.final
cdef class Sign:
    cdef readonly Item item
    cdef readonly tuple holes
    cdef readonly Phrase order
    cdef readonly bint peeks, is_usual
    cdef readonly Signature offer
    cdef list mute


@cython.final
cdef class _Coverage:
    cdef readonly object bits
    cdef long long first, needed
    cdef int size
    cdef dict edges


@cython.final
cdef class _Use:
    cdef Sign sign
    cdef _Coverage used
    cdef tuple values
    cdef State state
    cdef bint is_idle


@cython.final
cdef class _Request:
    cdef Signature signature
    cdef list takers, fillers


@cython.final
cdef class _Group:
    cdef list uses, phrases, requests


@cython.final
cdef class MeaningChart:
    cdef readonly list whole
    cdef readonly bint complete
    cdef Combiner _combiner
    cdef object _everything, _mute
    cdef list _mentions, _woken, _takers, _agenda
    cdef bint _is_tree, _is_long
    cdef Budget _budget
    cdef dict _groups, _requests, _coverages, _kin
    cdef int _largest

    @cython.locals(sign=Sign, use=_Use, other=_Coverage)
    cpdef add(self, list signs, used, tuple values)

    @cython.locals(root=State)
    cpdef fill(self, list roots)

    @cython.locals(group=_Group)
    cdef _Group _group(self, category)

    @cython.locals(found=list)
    cdef list _related(self, category)

    @cython.locals(request=_Request, group=_Group, edge=Edge, use=_Use)
    cdef _Request _request(self, Signature signature)

    @cython.locals(argument=OpenArgument, position=int, at=Py_ssize_t, cell=int)
    cdef _prepare(self, _Use use)

    cdef int _placed(self, int ref, int variable, bint is_root) except -1

    @cython.locals(edge=Edge, primary=Edge, filler=Edge)
    cdef _start(self, _Use use)

    cdef _ask(self, Edge taker)

    @cython.locals(group=_Group, request=_Request, checks=Py_ssize_t)
    cdef _offer(self, Edge filler)

    @cython.locals(ours=_Coverage, theirs=_Coverage, used=_Coverage)
    cdef _combine(self, Edge taker, Edge filler)

    @cython.locals(edge=Edge, turn=int)
    cdef Edge _edge(self, _Coverage used, State state, bint is_word)

    @cython.locals(coverage=_Coverage, variable=Py_ssize_t, bit=cython.longlong)
    cdef _Coverage _coverage(self, bits)

    @cython.locals(coverage=_Coverage)
    cpdef close(self)
