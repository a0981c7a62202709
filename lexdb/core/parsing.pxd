cimport cython

from lexdb.core.budget cimport Budget
from lexdb.core.filtering cimport EmptyCategories, LexicalEdge, LexicalFilter, Span
from lexdb.core.forest cimport Edge
from lexdb.core.shapes cimport Item
from lexdb.core.states cimport Combiner, Demand, State


@cython.final
cdef class Cell:
    cdef readonly int start, end
    cdef readonly list edges
    cdef dict by_state, leftward, rightward, _fillers

    cdef Edge add(self, State state)

    @cython.locals(edge=Edge, found=list)
    cdef list fillers(self, Demand demand, int tolerance)


@cython.final
cdef class WordChart:
    cdef readonly dict cells
    cdef int _length, _tolerance
    cdef Combiner _combiner
    cdef EmptyCategories _empties
    cdef LexicalFilter _filter, _exact
    cdef dict _forgiven, _spans

    @cython.locals(cell=Cell, left=Cell, right=Cell, width=int, start=int, is_skipped=bint)
    cpdef fill(self, Budget budget, bytes skipped=*)

    @cython.locals(span=Span, word=LexicalEdge, item=Item, edge=Edge)
    cdef _add_words(self, Cell cell, Budget budget)

    @cython.locals(primaries=list)
    cdef _join(self, Cell cell, dict takers, Cell other, Budget budget)

    @cython.locals(edge=Edge, takers=list, fillers=list)
    cdef _add_silent(self, Cell cell, Budget budget)

    @cython.locals(state=State, edge=Edge, check=LexicalFilter, faulty=bint)
    cdef _combine(self, Cell cell, Edge primary, Edge secondary)

    @cython.locals(check=LexicalFilter)
    cdef bint _may_fit(self, Cell cell, State outer, State inner, bint faulty) except -1

    cdef State _forgive(self, Cell cell, State outer, State inner)
