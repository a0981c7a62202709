"""What the parser remembers of a lexicon from one sentence to the next."""

from typing import Final

from lexdb.cache import Cache
from lexdb.parser.candidates import Candidate, Candidates, Match, Shapes
from lexdb.parser.lattice import Lattice
from lexdb.parser.silence import Silence
from lexdb.parser.states import States
from lexdb.store.reader import Store

_MAX_STATES: Final = 40_000  # with their needs
_MAX_COMBINATIONS: Final = 1_000_000
_CANDIDATE_BYTES: Final = 500
_FORMS_BYTES: Final = 80 << 20


class Memory:
    """States, their combinations and the candidates of each form. Threads may share it.

    States point at each other, so they are not evicted one by one. When there are too
    many, later sentences get a new memory, and sentences under way finish with the old one.
    """

    def __init__(self, shapes: Shapes) -> None:
        self.shapes = shapes
        self.store = shapes.store
        modes = list(shapes.lineariser.syntax.modes.values())
        self.states = States(shapes.fields, modes)
        self.candidates = Candidates(shapes, self.states)
        self._forms: Cache[str, list[Candidate]] = Cache(
            self._candidates_of, lambda found: _CANDIDATE_BYTES * len(found), _FORMS_BYTES
        )
        self.silence = Silence(self.form(""), self.candidates, self.states, modes)
        self._fixed = len(self.states)

    @staticmethod
    def of(store: Store) -> "Memory":
        """The present memory of a lexicon."""
        keeper: _Keeper = store.attachment(_Keeper, _Keeper)
        return keeper.memory()

    def form(self, phon: str) -> list[Candidate]:
        """The candidates that are spelt so."""
        return self._forms[phon]

    def matches(self, lattice: Lattice) -> list[Match]:
        """The candidates for each stretch of a lattice."""
        found = []
        for start, end, form, cost, guessed in lattice.matches:
            borrowed = [self.candidates.candidate(*each) for each in guessed]
            for candidate in borrowed:
                candidate.guessed = True
            found.append(Match(start, end, borrowed or self.form(form), cost))
        return found

    def _candidates_of(self, phon: str) -> list[Candidate]:
        record, candidate = self.store.record, self.candidates.candidate
        return [candidate(id, record(id)) for id in self.store.index.word("phon", phon)]

    def is_full(self) -> bool:
        """Whether it has outgrown its bounds."""
        return (
            len(self.states) - self._fixed > _MAX_STATES
            or self.states.combinations > _MAX_COMBINATIONS
        )


class _Keeper:
    def __init__(self, store: Store) -> None:
        self._store = store
        self._memory: Memory | None = None

    def memory(self) -> Memory:
        # Two threads may each make one. Either will do, and no lock is left held after a fork.
        memory = self._memory
        if memory is None or memory.is_full():
            memory = self._memory = Memory(self._store.attachment(Shapes, Shapes))
        return memory
