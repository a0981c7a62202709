"""First-order formulas as data, and their text in SMT-LIB and in TPTP.

A term is a symbol. It is a variable where a quantifier binds it, and a constant elsewhere.
Every atom holds in a world, so that what is only wanted or believed can be reasoned about too.
"""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from typing import Final, NamedTuple, TypeAlias

from lexdb.semantics.notations import NOTATIONS, predicate

#: The world that statements are about.
ACTUAL: Final = "actual"


class Atom(NamedTuple):
    """A predicate, named by one or more texts, of some terms in a world."""

    name: tuple[str, ...]
    terms: tuple[str, ...]
    world: str


class Identity(NamedTuple):
    """That two terms name one thing."""

    left: str
    right: str


class Connection(NamedTuple):
    """Formulas joined by `and`, `or`, `not`, `=>` or `=`."""

    connective: str
    parts: tuple["Expression", ...]


class Quantification(NamedTuple):
    """A formula under `forall` or `exists`."""

    quantifier: str
    variables: tuple[str, ...]
    body: "Expression"


Expression: TypeAlias = Atom | Identity | Connection | Quantification

TRUE: Final = Connection("and", ())


def all_of(formulas: Iterable[Expression]) -> Expression:
    """The conjunction, with nested conjunctions made one."""
    parts: list[Expression] = []
    for each in formulas:
        parts += each.parts if isinstance(each, Connection) and each.connective == "and" else [each]
    return parts[0] if len(parts) == 1 else Connection("and", tuple(parts))


def any_of(formulas: Sequence[Expression]) -> Expression:
    """The disjunction of one formula or more."""
    return formulas[0] if len(formulas) == 1 else Connection("or", tuple(formulas))


def negated(formula: Expression) -> Expression:
    """The negation."""
    return Connection("not", (formula,))


def implies(condition: Expression, consequence: Expression) -> Expression:
    """The material implication."""
    return Connection("=>", (condition, consequence))


def iff(one: Expression, other: Expression) -> Expression:
    """The equivalence."""
    return Connection("=", (one, other))


def forall(variables: Sequence[str], body: Expression) -> Expression:
    """The universal quantification over any number of variables."""
    return Quantification("forall", tuple(variables), body) if variables else body


def exists(variables: Sequence[str], body: Expression) -> Expression:
    """The existential quantification over any number of variables."""
    return Quantification("exists", tuple(variables), body) if variables else body


def atoms_of(formula: Expression) -> Iterator[Atom]:
    """Every atom in a formula."""
    if isinstance(formula, Atom):
        yield formula
    elif isinstance(formula, Quantification):
        yield from atoms_of(formula.body)
    elif isinstance(formula, Connection):
        for part in formula.parts:
            yield from atoms_of(part)


def free_terms(formula: Expression) -> set[str]:
    """The terms and worlds that no quantifier in the formula binds."""
    match formula:
        case Atom(_, terms, world):
            return {world, *terms}
        case Identity(left, right):
            return {left, right}
        case Connection(_, parts):
            return set().union(*map(free_terms, parts))
        case Quantification(_, variables, body):
            return free_terms(body).difference(variables)


def substituted(formula: Expression, old: str, new: str) -> Expression:
    """The formula with another term in the place of a constant."""
    match formula:
        case Atom(_, terms, _):
            return formula._replace(terms=tuple(new if term == old else term for term in terms))
        case Identity():
            return Identity._make(new if term == old else term for term in formula)
        case Connection(_, parts):
            return formula._replace(parts=tuple(substituted(part, old, new) for part in parts))
        case Quantification(_, _, body):
            return formula._replace(body=substituted(body, old, new))


def is_modal(formulas: Iterable[Expression]) -> bool:
    """Whether some formula speaks of another world. If none does, worlds are not written."""
    return any(atom.world != ACTUAL for formula in formulas for atom in atoms_of(formula))


def smtlib(formulas: Sequence[Expression], optional: Mapping[str, Expression]) -> str:
    """Declarations and assertions over a sort U. An optional one holds if its name is assumed."""
    modal = is_modal(formulas)
    declared = {name: f"(declare-const {name} Bool)" for name in optional}

    def term(name: str) -> str:
        declared.setdefault(name, f"(declare-const {name} U)")  # a bound variable shadows it
        return name

    def text(formula: Expression) -> str:
        match formula:
            case Atom(parts, terms, world):
                name = "f_" + predicate(parts, len(terms))
                terms = (world, *terms) if modal else terms
                declared.setdefault(name, f"(declare-fun {name} ({'U ' * len(terms)}) Bool)")
                return f"({name} {' '.join(map(term, terms))})" if terms else name
            case Identity(left, right):
                return f"(= {term(left)} {term(right)})"
            case Connection(connective, inner):
                return f"({connective} {' '.join(map(text, inner))})" if inner else "true"
            case Quantification(quantifier, variables, body):
                return f"({quantifier} ({''.join(f'({v} U)' for v in variables)}) {text(body)})"

    asserted = [f"(assert {text(formula)})" for formula in formulas]
    asserted += [f"(assert (=> {name} {text(formula)}))" for name, formula in optional.items()]
    return "\n".join([*declared.values(), *asserted])


def tptp(formula: Expression, modal: bool, bound: frozenset[str] = frozenset()) -> str:
    """A formula in TPTP's first-order syntax, with the symbols that `scopes` gives to words."""
    notation = NOTATIONS["tptp"]

    def term(name: str) -> str:
        return name.upper() if name in bound else name

    match formula:
        case Atom(parts, terms, world):
            arguments = ",".join(map(term, (world, *terms) if modal else terms))
            return predicate(parts, len(terms)) + (f"({arguments})" if arguments else "")
        case Identity(left, right):
            return notation.equality.format(term(left), term(right))
        case Quantification(quantifier, variables, body):
            pattern = notation.universal if quantifier == "forall" else notation.existential
            inner = tptp(body, modal, bound.union(variables))
            return pattern.format(",".join(variables).upper(), inner)
        case Connection(connective, inner_parts):
            texts = [tptp(part, modal, bound) for part in inner_parts]
            if connective == "not":
                return notation.negation.format(*texts)
            sign = {"and": " & ", "or": " | ", "=>": " => ", "=": " <=> "}[connective]
            return f"({sign.join(texts)})" if texts else notation.truth
