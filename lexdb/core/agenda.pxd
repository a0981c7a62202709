cimport cython

from lexdb.core.budget cimport Budget
from lexdb.core.modes cimport Combinator
from lexdb.core.pools cimport Pool
from lexdb.core.sampling cimport Sampler
from lexdb.core.shapes cimport Item, Tree
from lexdb.core.unifier cimport Unifier

cdef int _DRAWS, _RETRIES
cdef tuple _PACES


@cython.final
cdef class Goal(Tree):
    cdef readonly Goal parent, below
    cdef readonly Combinator mode
    cdef readonly Pool pool
    cdef readonly int wanted, number, reserved, open, failures, place
    cdef readonly bint mute
    cdef public int words
    cdef public long long mark
    cdef public object head, waiting

    cpdef bint reduce(self, Item item, Unifier unifier) except -1

    @cython.locals(at=Py_ssize_t, goal=Goal)
    cpdef Goal shift(self, numbers)


@cython.final
cdef class Agenda:
    cdef Sampler _sampler
    cdef Unifier _unifier
    cdef object _random, _router
    cdef int _fewest, _target, _ceiling
    cdef bint _hasty, _repeats
    cdef readonly list reduced
    cdef dict _said

    @cython.locals(words=int)
    cpdef bint run(self, Goal root, Budget budget) except -1

    @cython.locals(goal=Goal)
    cpdef finish(self, bint keep)

    @cython.locals(goal=Goal)
    cdef int _forget(self, int place) except -1

    @cython.locals(pool=Pool, top=Goal, is_steered=bint, spare=int, pace=int, room=int)
    cdef Goal _reduce(self, Goal goal, Budget budget)

    cdef bint _is_hopeless(self, Goal goal) except -1

    @cython.locals(earlier=Goal)
    cdef bint _is_repeat(self, Item item, Goal goal) except -1
