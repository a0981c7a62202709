cimport cython


@cython.final
cdef class Limits:
    cdef readonly long long admits, within, raises


@cython.final
@cython.no_gc
cdef class Combinator:
    cdef readonly str name
    cdef readonly long long rank
    cdef readonly frozenset passes
    cdef readonly Limits limits
    cdef readonly list switches

    @cython.locals(limits=Limits, switched=Limits)
    cdef Limits limits_for(self, Phrase secondary, frozenset marks)


@cython.no_gc
cdef class OpenArgument:
    cdef readonly Combinator mode
    cdef readonly int number


@cython.final
@cython.no_gc
@cython.freelist(64)
cdef class Phrase:
    cdef readonly long long level
    cdef readonly tuple left, right
    cdef readonly OpenArgument next
    cdef readonly bint rightward

    @cython.locals(limits=Limits)
    cpdef Phrase combine(self, Phrase secondary, frozenset marks)

    cdef Phrase replaced(self, list arguments)
    cdef Phrase renumbered(self, list numbers)


@cython.locals(made=Phrase, nearest=OpenArgument)
cdef Phrase _phrase(long long level, tuple left, tuple right)

@cython.locals(argument=OpenArgument, copy=OpenArgument)
cdef tuple _renumber(tuple side, list numbers)

@cython.locals(argument=OpenArgument, other=OpenArgument)
cdef tuple _merge(tuple inner, tuple outer)
