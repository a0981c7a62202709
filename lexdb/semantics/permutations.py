"""The orders in which the quantifiers and negations of one clause can take scope."""

from collections.abc import Hashable, Iterator, Sequence
from typing import Final, NamedTuple

from lexdb.errors import LexdbError
from lexdb.semantics.referents import Referent

#: How many orders of one clause are looked at, equivalent ones included.
MAX_PERMUTATIONS: Final = 50_000

#: These get their place without a choice: outermost, innermost, or it makes no difference.
_FIXED: Final = (None, "bare", "event", "name", "the", "which")

#: The first of these roles that a clause has is taken to be its subject.
ROLES: Final = ("agent", "experiencer", "recipient", "theme")


class Operator(NamedTuple):
    """A quantifier or a coordination with its referent, or a negation without one."""

    kind: str  # some, every, no, not, or other
    referent: Referent | None

    @property
    def commutes(self) -> bool:
        """Whether two neighbours of this kind may change places."""
        negated = self.referent and self.referent.negations
        return self.kind in ("some", "every", "not") and not negated


def operators_of(host: Referent, members: Sequence[Referent]) -> list[Operator]:
    """The operators in their surface order: the subject, negation, the objects, the rest."""
    roles = [target for role in ROLES for target in host.targets(role)]
    operators = [Operator("not", None)] * host.negations if host.is_event else []
    for member in dict.fromkeys([*(each for each in roles if each in members), *members]):
        if kind := _kind(member):
            subject = member is roles[0] if roles else bool(host.conjuncts)
            operators.insert(0 if subject else len(operators), Operator(kind, member))
    return operators


def _kind(referent: Referent) -> str | None:
    if not referent.conjuncts:
        quantifier = referent.quantifier
        if quantifier in _FIXED:
            return None
        return quantifier if quantifier in ("some", "every", "no") else "other"
    parts = [referent]
    for part in parts:
        parts += [each for each in part.conjuncts if each.home is part]
    quantifiers = {part.quantifier for part in parts if not part.conjuncts}
    connectives = {part.connective for part in parts if part.conjuncts}
    if quantifiers <= {None, "bare"}:
        return None
    if not any(part.negations for part in parts[1:]):
        if connectives == {"and"} and quantifiers <= {"name", "the", "every"}:
            return "every"
        if connectives == {"or"} and quantifiers <= {"name", "the", "some", "bare"}:
            return "some"
    return "other"


def distinct_orders(operators: Sequence[Operator]) -> Iterator[list[Operator]]:
    """Each order that is not equivalent to an earlier one, starting with the given order."""
    seen = set()
    for count, order in enumerate(_orders(operators)):
        if count == MAX_PERMUTATIONS:
            raise LexdbError(f"a clause has more than {MAX_PERMUTATIONS:,} orders of scope")
        chosen = [operators[number] for number in order]
        prefix = _prenex(chosen)
        if prefix not in seen:
            seen.add(prefix)
            yield chosen


def _orders(operators: Sequence[Operator]) -> Iterator[tuple[int, ...]]:
    """The permutations in which neighbours that commute keep their given order."""
    classes = [each.kind if each.commutes else number for number, each in enumerate(operators)]
    stack: list[tuple[tuple[int, ...], list[int]]] = [((), list(range(len(operators))))]
    while stack:
        order, rest = stack.pop()
        if not rest:
            yield order
        elif len({classes[number] for number in rest}) == 1:
            if not order or classes[order[-1]] != classes[rest[0]] or order[-1] < rest[0]:
                yield (*order, *rest)
        else:
            for number in reversed(rest):
                if not order or classes[order[-1]] != classes[number] or order[-1] < number:
                    stack.append(((*order, number), [each for each in rest if each != number]))


def _prenex(order: Sequence[Operator]) -> tuple[Hashable, ...]:
    """The blocks of like quantifiers that are left when every negation is pushed inwards."""
    blocks: list[tuple[Hashable, set[int]]] = []
    negative = False
    for kind, referent in order:
        if referent is None:
            negative = not negative
            continue
        negative ^= (referent.negations + (kind == "no")) % 2 == 1
        label = (referent.number, negative) if kind == "other" else (kind == "every") != negative
        if not blocks or blocks[-1][0] != label:
            blocks.append((label, set()))
        blocks[-1][1].add(referent.number)
    return tuple((label, frozenset(numbers)) for label, numbers in blocks)
