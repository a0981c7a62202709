cimport cython

from lexdb.core.budget cimport Budget
from lexdb.core.forest cimport Edge
from lexdb.core.modes cimport Phrase
from lexdb.core.quickcheck cimport Signature
from lexdb.core.shapes cimport CompiledShape, Item
from lexdb.core.states cimport Combiner, Demand, State
from lexdb.core.symbols cimport Symbols

cdef int NONE, _WORDLESS
cdef Symbols SYMBOLS
cdef tuple _CATEGORY


@cython.final
cdef class LexicalEdge:
    cdef readonly object id
    cdef object load
    cdef Item known
    cdef State _state
    cdef Signature offer
    cdef Phrase phrase
    cdef tuple gives, asks

    @cython.locals(item=Item)
    cpdef State state(self, Combiner combiner)

    @cython.locals(position=int, source=int)
    cdef read(self, CompiledShape shape, tuple slots, Combiner combiner)


@cython.locals(edge=LexicalEdge)
cpdef LexicalEdge unread_edge(id, CompiledShape shape, tuple slots, load, Combiner combiner)


@cython.final
cdef class Span:
    cdef readonly int start, end
    cdef readonly list edges
    cdef readonly double cost


@cython.final
cdef class EmptyCategories:
    cdef readonly dict edges
    cdef set gives
    cdef dict _takers
    cdef list _fillers
    cdef tuple _partners, _anchors, _following

    @cython.locals(known=dict)
    cdef tuple partners(self, State state, int tolerance)

    @cython.locals(known=dict, wanted=Demand)
    cdef tuple anchors(self, Demand demand, int tolerance)

    @cython.locals(edge=Edge)
    cpdef list _fillers_of(self, State state, int tolerance)

    @cython.locals(demand=Demand)
    cpdef list _takers_of(self, State state, int tolerance)

    @cython.locals(known=dict, state=State)
    cdef list _next_demands(self, Demand demand, int tolerance)


@cython.final
@cython.no_gc
cdef class _Offer:
    cdef Signature signature
    cdef int places


@cython.final
cdef class LexicalFilter:
    cdef int _length, _shift, _tolerance
    cdef EmptyCategories _empties
    cdef dict _offers, _by_category
    cdef long long _stamp

    @cython.locals(places=int)
    cdef bint fits(self, Phrase phrase, int start, int end) except -1

    @cython.locals(span=Span, edge=LexicalEdge, changed=bint)
    cpdef bint narrow(self, list spans) except -1

    @cython.locals(bit=int, edge=LexicalEdge, offer=_Offer)
    cdef int _add(self, Span span) except -1

    @cython.locals(places=int, anchors=tuple)
    cdef int _places_of(self, Demand demand) except -2

    @cython.locals(places=int, offer=_Offer, offers=list)
    cdef int _heads_of(self, Signature anchor) except -2


@cython.locals(span=Span, edge=LexicalEdge, is_asked=bint, changed=bint)
cpdef bint drop_absent_names(list spans, EmptyCategories empties) except -1

@cython.locals(feature=int, own=int, wanted=int)
cdef list _names(list facts, int path, int category)

cdef bint _meets_any(int wanted, list cells) except -1
