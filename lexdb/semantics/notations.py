"""First-order formulas as text: NLTK's syntax, TPTP's, and a formula quoted as a term.

Both syntaxes get the same ASCII symbols. A symbol's prefix says what it is used as, so the noun
*agent* and the relation `agent` stay apart, and different texts never share a symbol.
"""

import re
from collections.abc import Iterable, Sequence
from typing import Final, NamedTuple

from lexdb.semantics.canonical import VARIABLE

_PLAIN: Final = re.compile(r"[A-Za-z][A-Za-z0-9]*(?:_[A-Za-z0-9]+)*")
_ESCAPED: Final = re.compile(r"[^A-WYZa-z0-9]")
_WORD: Final = re.compile(r"[a-z][A-Za-z0-9]*")
_RESERVED: Final = frozenset(
    {"all", "and", "exist", "exists", "forall", "iff", "implies", "iota", "not", "or", "some"}
    | {"cnf", "fof", "include", "tcf", "tff", "thf"}
)


def symbol(prefix: str, parts: Sequence[str]) -> str:
    """The symbol for some texts. Any but a plain word gets a 0 and its characters' codes.

    >>> symbol("p", ["oud", "comparative"]), symbol("c", ["Daniël"])
    ('p_oud__comparative', 'c_0DaniXebXl')
    """
    return f"{prefix}_{'__'.join(map(_escape, parts))}"


def _escape(text: str) -> str:
    if _PLAIN.fullmatch(text):
        return text
    return "0" + _ESCAPED.sub(lambda match: f"X{ord(match[0]):x}X", text)


def predicate(parts: Sequence[str], arity: int) -> str:
    """The symbol of a predicate. A concept that is one lower-case word is its own symbol."""
    if arity != 1:
        return symbol("r" if arity == 2 else f"r{arity}", parts)
    word = parts[0]
    if len(parts) == 1 and _WORD.fullmatch(word):
        return symbol("p", parts) if word in _RESERVED or VARIABLE.fullmatch(word) else word
    return symbol("p", parts)


class Notation(NamedTuple):
    """A pattern for each kind of formula, and the methods that fill them in."""

    truth: str
    negation: str
    equality: str
    implication: str
    conjunction: tuple[str, str, str]  # before (given their number), between and after the parts
    disjunction: tuple[str, str, str]
    universal: str
    existential: str
    variable: str  # its prefix; NLTK's models can't evaluate one that starts with an e
    predicate_prefix: str = ""

    def atom(self, parts: Sequence[str], *terms: str) -> str:
        """A predicate applied to terms. NLTK wants at least one."""
        name = predicate(parts, len(terms))
        return f"{self.predicate_prefix}{name}({','.join(terms) or 't_nothing'})"

    def all_of(self, formulas: Iterable[str]) -> str:
        """The conjunction, without its trivial parts."""
        return self._joined(self.conjunction, [each for each in formulas if each != self.truth])

    def any_of(self, formulas: Iterable[str]) -> str:
        """The disjunction."""
        return self._joined(self.disjunction, list(formulas))

    def negated(self, formula: str, times: int = 1) -> str:
        """The formula under that many negations, of which each pair cancels."""
        return self.negation.format(formula) if times % 2 else formula

    def _joined(self, pattern: tuple[str, str, str], parts: list[str]) -> str:
        if len(parts) < 2:
            return parts[0] if parts else self.truth
        before, between, after = pattern
        if between == " & ":  # nested conjunctions read better as one
            parts = [part[1:-1] if _is_conjunction(part) else part for part in parts]
        return before.format(len(parts)) + between.join(parts) + after


def _is_conjunction(formula: str) -> bool:
    if not formula.startswith("("):
        return False
    depth = 0
    for match in re.finditer(r"[()&]", formula):
        if match[0] == "&" and depth == 1:
            return True
        depth += {"(": 1, ")": -1, "&": 0}[match[0]]
    return False


NOTATIONS: Final = {
    "nltk": Notation(
        truth="all x.(x = x)",
        negation="-{}",
        equality="({} = {})",
        implication="({} -> {})",
        conjunction=("(", " & ", ")"),
        disjunction=("(", " | ", ")"),
        universal="all {}.{}",
        existential="exists {}.{}",
        variable="x",
    ),
    "tptp": Notation(
        truth="$true",
        negation="~ {}",
        equality="({} = {})",
        implication="({} => {})",
        conjunction=("(", " & ", ")"),
        disjunction=("(", " | ", ")"),
        universal="! [{}] : {}",
        existential="? [{}] : {}",
        variable="X",
    ),
}

#: A formula as a term, in either syntax. Nothing follows from what is only mentioned.
QUOTED: Final = Notation(
    truth="t_true",
    negation="t_not({})",
    equality="t_equal({},{})",
    implication="t_if({},{})",
    conjunction=("t_and{}(", ",", ")"),
    disjunction=("t_or{}(", ",", ")"),
    universal="t_all({},{})",
    existential="t_exists({},{})",
    variable="v_",
    predicate_prefix="q_",
)
