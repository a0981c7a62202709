cimport cython


@cython.final
cdef class Budget:
    cdef public long long left
    cdef long long _until_pause

    cpdef int spend(self, long long steps) except -1
    cpdef bint take(self, long long steps) except -1
