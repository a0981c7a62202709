"""A logical form as something to use up: which of its literals an entry's literals can be."""

from collections.abc import Sequence
from typing import Any

from lexdb.core.budget import Budget
from lexdb.core.matching import Matcher, Synonyms, allows
from lexdb.errors import LexdbError
from lexdb.grammar.meaning import argument_relation
from lexdb.realizer.signs import Signs
from lexdb.semantics.canonical import spell
from lexdb.semantics.form import Form, Literal, variables_of

#: Some entries, the literals that each of them uses up, as bits, and the values of its holes then.
Use = tuple[Synonyms, int, tuple[Any, ...]]


class UnsayableError(LexdbError):
    """A meaning that is well written but has no sentence, or a change that can't be made."""


def mentions_of(form: Form) -> list[int]:
    """For each variable, the literals that mention it, as bits."""
    found: dict[int, int] = {}
    for bit, literal in enumerate(form.literals):
        for variable in variables_of(literal):
            found[variable] = found.get(variable, 0) | 1 << bit
    return [found.get(variable, 0) for variable in range(max(found, default=-1) + 1)]


def uses_of(form: Form, signs: Signs, budget: Budget) -> list[Use]:
    """Each way in which all of an entry's literals are among the form's.

    There are none if they leave a literal over, and it is an error if no word has such a literal.
    """
    uses, covered = matches_of(form.literals, signs, budget)
    if covered == (1 << len(form.literals)) - 1:
        return uses
    _check_sayable(form, _groups(form.literals, signs), signs)
    return []


def matches_of(
    literals: tuple[Literal, ...], signs: Signs, budget: Budget, more: Sequence[Synonyms] = ()
) -> tuple[list[Use], int]:
    """The uses of the lexicon's entries and of some `more`, and the literals that they cover."""
    predicates = {literal[0] for literal in literals}
    matcher = Matcher(literals, budget)
    uses = [
        (group, used, values)
        for group in (*_groups(literals, signs), *more)
        if group.predicates <= predicates
        for used, values in matcher.matches(group.literals, group.holes)
    ]
    return uses, matcher.covered


def _groups(literals: tuple[Literal, ...], signs: Signs) -> list[Synonyms]:
    names = dict.fromkeys(part for each in literals for part in each if isinstance(part, str))
    return signs.function_words + [group for name in names for group in signs.by_concept[name]]


def uses_of_tree(form: Form, signs: Signs) -> list[Use] | None:
    """The same for the form of a grammar without meanings; None if it is no such form.

    It gives each entry's concept and arguments. The values are the variables of a node and of its
    fillers.
    """
    concepts: dict[int, tuple[int, str]] = {}
    fillers: dict[tuple[str, int], tuple[int, int]] = {}
    for bit, (predicate, *rest) in enumerate(form.literals):
        if len(rest) == 1:
            concepts[rest[0]] = 1 << bit, predicate
        elif len(rest) == 2:
            fillers[predicate, rest[0]] = 1 << bit, rest[1]
    queue = [] if form.root is None else [form.root]
    nodes = []
    for variable in queue:
        if variable not in concepts or type(variable) is not int:
            return None
        links: list[tuple[int, int]] = []
        while link := fillers.get((argument_relation(len(links)), variable)):
            links.append(link)
        bit, concept = concepts.pop(variable)
        below = [filler for _, filler in links]
        nodes.append((concept, bit + sum(link for link, _ in links), (variable, *below)))
        queue += below
    if not nodes or sum(used for _, used, _ in nodes) != (1 << len(form.literals)) - 1:
        return None
    root = form.literals[0][0]
    if not signs.by_bare_concept[root] and signs.grammar.store.index.has("concept", root):
        return None
    if not all(signs.by_bare_concept[concept] for concept, _, _ in nodes):
        _check_sayable(form, [], signs)
    return [
        (group, used, variables)
        for concept, used, variables in nodes
        for group in signs.by_bare_concept[concept]
        if len(group.items[0].shape.arguments) == len(variables) - 1
    ]


def _check_sayable(form: Form, groups: list[Synonyms], signs: Signs) -> None:
    """Raise an error that names what no word has, if the form has such a literal."""
    patterns = {
        tuple([group.holes[hole] for hole in literal])
        for group in groups
        for literal in group.literals
    }
    known = signs.grammar.store.index.has
    missing = [
        literal
        for literal in form.literals
        if not any(
            len(pattern) == len(literal)
            and pattern[0] is not None
            and all(map(allows, pattern, literal))
            for pattern in patterns
        )
    ]
    # A missing word takes its roles with it, so a concept is the likelier cause.
    concepts = [each for each in missing if len(each) == 2 and not known("concept", each[0])]
    if concepts or missing:
        names = dict.fromkeys(map(_describe, concepts or missing))
        raise UnsayableError(f"no word has the predicate {', '.join(names)}")


def _describe(literal: Literal) -> str:
    predicate, *arguments = literal
    if len(arguments) == 1 and isinstance(arguments[0], int):
        return spell(predicate)
    texts = ("_" if isinstance(each, int) else spell(each) for each in arguments)
    return f"{spell(predicate)}({','.join(texts)})"
