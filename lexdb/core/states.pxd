cimport cython

from lexdb.core.copying cimport Packer
from lexdb.core.modes cimport Combinator, OpenArgument, Phrase
from lexdb.core.quickcheck cimport Signature, Signatures
from lexdb.core.shapes cimport CompiledShape, Item
from lexdb.core.skeleton cimport Skeleton
from lexdb.core.symbols cimport Symbols
from lexdb.core.unifier cimport Unifier

cdef int ATOM, NONE, _ANOTHER_WORD, _ANY_DEPTH, _CUT_DEPTH, _LARGEST_STATE, _SYNSEM
cdef object _UNTRIED
cdef Symbols SYMBOLS


@cython.final
cdef class Restrictor:
    cdef readonly list paths, checked
    cdef frozenset _atoms

    cdef int restrict(self, Unifier unifier, int ref, bint is_root) except -1
    cdef int word(self, Unifier unifier, int ref, bint is_root) except -1


cdef class State


@cython.final
@cython.no_gc
cdef class Demand(OpenArgument):
    cdef readonly Signature signature
    cdef tuple anchors
    cdef long long note

    cdef bint takes(self, State state, int tolerance) except -1
    cdef bint has_room_for(self, State state) except -1


@cython.final
@cython.no_gc
cdef class State:
    cdef readonly long long number
    cdef readonly Skeleton skeleton
    cdef readonly Phrase phrase
    cdef readonly Demand demand
    cdef readonly Signature offer
    cdef readonly frozenset marks
    cdef readonly bint faulty
    cdef readonly long long variables


@cython.final
cdef class States:
    cdef readonly Restrictor restrictor
    cdef readonly bytes ignored
    cdef readonly list bounds
    cdef readonly Signatures signatures
    cdef readonly dict known, demands, steps, shared, codes
    cdef readonly bint filtering
    cdef readonly object numbers
    cdef object _codes
    cdef readonly long long cells

    cdef int code(self, thing) except -1


@cython.final
cdef class Combiner:
    cdef readonly States states
    cdef readonly Unifier unifier
    cdef Packer _packer

    cpdef int instantiate(self, Item item) except -1

    @cython.locals(argument=OpenArgument, position=int)
    cpdef State lexical(self, Item item, int root, Phrase order)

    cpdef Signature offer(self, int root)

    @cython.locals(argument=OpenArgument, position=int, phrase=Phrase)
    cdef Phrase demands(self, CompiledShape shape, int root)

    cpdef bint unifies(self, State wanted, State state) except -1
    cdef remembered(self, State primary, State secondary)

    @cython.locals(key=object, result=object)
    cpdef State combine(self, State primary, State secondary)

    @cython.locals(argument=OpenArgument)
    cdef State step(self, State primary, State secondary, bint forgiving)

    @cython.locals(argument=OpenArgument, state=State, bound=cython.longlong, band=int)
    cdef State state(self, list refs, Phrase phrase, frozenset marks, bint faulty)

    cdef Demand _demand(self, Combinator mode, int ref)

    @cython.locals(argument=OpenArgument, placed=OpenArgument)
    cdef Phrase _placed(self, Phrase phrase, int whole)

    cdef bint _unify_but_one(self, int argument, int filler) except -1
