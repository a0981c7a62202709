"""Sets for training and testing, with structures held out for generalisation.

The method is that of COGS (Kim and Linzen, 2020) and SLOG (Li and others, 2023): training shows
the parts, and only the generalisation set shows them in the held-out position or at that depth.
"""

from collections.abc import Iterator, Sequence
from itertools import count
from typing import Final, NamedTuple

from lexdb.core.unifier import Unifier
from lexdb.errors import LexdbError
from lexdb.generator.candidates import Candidates
from lexdb.generator.families import Families
from lexdb.generator.found import Found
from lexdb.generator.nesting import depths_of
from lexdb.generator.request import GaveUp, Request, depth_ranges
from lexdb.generator.selection import fingerprint
from lexdb.generator.structure import RequestedStructure
from lexdb.store.lexicon import Lexicon, store_of

IN_DISTRIBUTION: Final = "in_distribution"

#: A set is given up after so many candidates in a row that gave no sentence, or no usable one.
_FAILURES: Final = 10
_REJECTIONS: Final = 2_000


class HeldOut(NamedTuple):
    """One thing that is kept out of training."""

    name: str  # as it was given, such as subject:pp or complement=3..5
    structure: RequestedStructure  # that a sentence meets if it shows this
    showing: Request  # for sentences that show it
    exposing: Request | None  # for sentences that show its part elsewhere, or less deeply


class Example(NamedTuple):
    """A sentence of one of the sets."""

    sentence: str
    lf: str
    case: str  # what is held out that it shows, or IN_DISTRIBUTION
    length: int
    depths: dict[str, int]


def _held_out(text: str, request: Request, families: Families) -> HeldOut:
    def with_depth(kind: str, least: int, most: int) -> Request:
        others = (each for each in request.depth if each[0] != kind)
        return request._replace(depth=tuple(sorted([*others, (kind, least, most)])))

    if ":" not in text:
        if "=" not in text:
            raise LexdbError(f"can't hold out {text!r}; give POSITION:WHAT or KIND=N[..M]")
        ((kind, least, most),) = depth = depth_ranges(text)
        exposing = with_depth(kind, 1, least - 1) if least > 1 else None
        structure = RequestedStructure(Request(depth=depth), families)
        return HeldOut(text, structure, with_depth(kind, least, most), exposing)
    structure = RequestedStructure(Request(require=(text,)), families)
    (placement,) = structure.required
    if placement.kind:
        exposing = with_depth(placement.kind, 1, 1)
    elif placement.is_word:
        exposing = request._replace(concepts=(*request.concepts, placement.name))
    else:
        exposing = request._replace(constructions=(*request.constructions, placement.name))
    showing = request._replace(require=(*request.require, text))
    return HeldOut(text, structure, showing, exposing._replace(forbid=(*request.forbid, text)))


class SplitSampler:
    """Draws the sets. No text and no logical form comes twice, in one set or in two."""

    def __init__(self, lexicon: Lexicon, request: Request, held_out: Sequence[str], seed: int):
        families = Families.of(store_of(lexicon))
        self.cases = [_held_out(text, request, families) for text in held_out]
        self._lexicon = lexicon
        self._request = request
        self._seed = seed
        self._unifier = Unifier(families.grammar.soft_mask)
        self._seen: set[bytes] = set()
        self._rows: dict[Request, tuple[Candidates, Iterator[int]]] = {}

    def generalisation(self, n: int) -> Iterator[tuple[Example, list[str]]]:
        """`n` sentences for each case, each with the cases that it shows."""
        for case in self.cases:
            for _ in range(n):
                yield self._draw(case.showing, [case.name], f"for {case.name}")

    def in_distribution(self, n: int, exposure: int) -> Iterator[tuple[Example, list[str]]]:
        """`n` sentences, among which `exposure` for each case are spread evenly."""
        exposed = [(case.exposing, case.name) for case in self.cases if case.exposing] * exposure
        places = {number * n // len(exposed): each for number, each in enumerate(exposed)}
        for number in range(n):
            request, name = places.get(number, (self._request, ""))
            yield self._draw(request, [], f"that prepare for {name}" if name else "for training")

    def _draw(self, request: Request, shown: list[str], purpose: str) -> tuple[Example, list[str]]:
        """The next new sentence that shows these held-out cases, and no other."""
        if request not in self._rows:
            self._rows[request] = Candidates(self._lexicon, request, self._seed), count()
        candidates, numbers = self._rows[request]
        failures = 0
        for _ in range(_REJECTIONS):
            found = candidates[next(numbers)]
            failures = 0 if found else failures + 1
            if failures == _FAILURES:
                raise GaveUp(f"found no sentences {purpose}: {candidates.failure(proved=False)}")
            if found is None:
                continue
            text, lf = found.sentence.text, found.sentence.lf
            keys = {fingerprint(text), fingerprint(lf)}
            if self._seen.isdisjoint(keys) and (cases := self._cases_in(found)) == shown:
                self._seen |= keys
                case, depths = shown[0] if shown else IN_DISTRIBUTION, depths_of(found.reduced[0])
                return Example(text, lf, case, len(found.order.words), depths), cases
        raise GaveUp(
            f"found too few sentences {purpose}: they repeat, or show another held-out case"
        )

    def _cases_in(self, found: Found) -> list[str]:
        tree, unifier = found.reduced[0], self._unifier
        unifier.clear()
        tree.unify(unifier, unifier.add(0))
        return [case.name for case in self.cases if case.structure.is_met(tree, unifier)]
