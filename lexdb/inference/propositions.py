"""What one reading of a sentence claims, takes for granted, and mentions."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from typing import Final, Literal, NamedTuple, TypeAlias

from lexdb.errors import LexdbError
from lexdb.inference.logic import (
    ACTUAL,
    Atom,
    Expression,
    all_of,
    exists,
    forall,
    free_terms,
    iff,
    implies,
)
from lexdb.inference.words import Concept
from lexdb.semantics.referents import Referent

MAX_SYMBOLS: Final = 2_000
MAX_NESTING: Final = 60


class DiscourseReferent(NamedTuple):
    """Something that a sentence brings up, and that another sentence can refer to."""

    term: str
    kind: Literal["name", "pronoun", "definite", "indefinite", "event"]
    referent: Referent
    description: Expression = all_of([])  # of a definite


class Context(NamedTuple):
    """A place in a formula."""

    terms: Mapping[Referent, str] = {}  # of the referents that are bound here
    world: str = ACTUAL
    top: bool = True  # whether what is said here is simply claimed
    positive: bool = True  # False under an odd number of negations
    time: tuple[str, ...] = ()  # for a clause that has no tense of its own
    depth: int = 0

    def with_term(self, referent: Referent, term: str) -> "Context":
        """The same place, with one more referent bound."""
        if self.depth == MAX_NESTING:
            raise LexdbError(f"the variables of a sentence may nest {MAX_NESTING} deep")
        return self._replace(terms={**self.terms, referent: term}, depth=self.depth + 1)

    def embedded(self, *, reversing: bool = False) -> "Context":
        """The place under an operator, which may turn entailment round as negation does."""
        return self._replace(top=False, positive=self.positive != reversing)

    def atom(self, name: str | tuple[str, ...], *terms: str) -> Atom:
        """A predicate of some terms, in this world."""
        return Atom((name,) if isinstance(name, str) else name, terms, self.world)


Body: TypeAlias = Callable[[Context], Expression]


@dataclass
class Proposition:
    """A reading in logic. Its `variables` are free in `claims`, for others to refer to."""

    number: int
    claims: list[Expression] = field(default_factory=list)
    variables: list[str] = field(default_factory=list)
    presuppositions: list[Expression] = field(default_factory=list)
    mentions: list[DiscourseReferent] = field(default_factory=list)
    #: Each concept, with the relations that it has in the sentence.
    concepts: dict[Concept, set[str]] = field(default_factory=dict)
    symbols: int = 0

    @property
    def closed(self) -> Expression:
        """The claims, with their variables bound."""
        return exists(self.variables, all_of(self.claims))

    def fresh(self, letter: str) -> str:
        """A new symbol: `x` or `w` for a variable, and any other letter for a constant.

        Distribution can double a formula at each step, so the symbols are counted.
        """
        self.symbols += 1
        if self.symbols > MAX_SYMBOLS:
            raise LexdbError(f"the formula of a sentence may have {MAX_SYMBOLS:,} variables")
        return f"{letter}{self.number}_{self.symbols}"

    def presuppose(self, formula: Expression) -> bool:
        """Take a formula for granted, unless it depends on where it stands. Say if it was."""
        standalone = self.is_standalone(formula)
        if standalone and formula not in self.presuppositions:
            self.presuppositions.append(formula)
        return standalone

    def is_standalone(self, formula: Expression) -> bool:
        """Whether a formula has no variable that a quantifier outside it binds."""
        return not any(term[0] in "xw" for term in free_terms(formula))

    def some(
        self, at: Context, body: Callable[[str], Expression], referent: Referent | None = None
    ) -> Expression:
        """Quantify a body existentially. At the top, other sentences can refer to the variable."""
        variable = self.fresh("x")
        if not at.top:
            return exists([variable], body(variable))
        self.variables.append(variable)
        if referent is not None:
            kind: Literal["event", "indefinite"] = "event" if referent.is_event else "indefinite"
            self.mentions.append(DiscourseReferent(variable, kind, referent))
        return body(variable)

    def content(self, at: Context, name: str, owner: str, body: Body, direction: str) -> Expression:
        """The formula that makes the body the content of `owner`, a set of worlds (Hintikka 1969).

        A content that is `upward` can be weakened, and one that is `downward` strengthened.
        Any other can only be replaced by an equivalent.
        """
        world = self.fresh("w")
        inner = at.embedded(reversing=direction == "downward")._replace(world=world, time=())
        if direction == "downward":
            return forall([world], implies(body(inner), at.atom((name, "covers"), owner, world)))
        join = implies if direction == "upward" else iff
        return forall([world], join(at.atom((name, "world"), owner, world), body(inner)))
