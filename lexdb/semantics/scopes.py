"""The scoped readings of a logical form, as first-order formulas."""

from collections.abc import Callable, Iterator, Sequence
from functools import partial
from typing import Any, Final

from lexdb.errors import LexdbError
from lexdb.semantics.canonical import canonical
from lexdb.semantics.form import Form
from lexdb.semantics.formulas import Formula
from lexdb.semantics.notations import NOTATIONS, Notation
from lexdb.semantics.permutations import distinct_orders, operators_of
from lexdb.semantics.reader import read_form
from lexdb.semantics.referents import Referent, referents_of
from lexdb.semantics.vocabulary import bound_members

MAX_SCOPES: Final = 1_000
MAX_VARIABLES: Final = 300


def scopes(lf: str, *, notation: str = "nltk") -> Iterator[str]:
    """Each reading of a logical form as a formula in `nltk` or `tptp` syntax, surface scope first.

    The readings are made as they are asked for. Asking for more than 1,000 is an error.

    >>> next(scopes("statement(e): slapen(e) quant(e,event) agent(e,x) Jan(x) quant(x,name)"))
    'exists x1.(slapen(x1) & r_agent(x1,c_Jan))'
    """
    if not isinstance(notation, str) or notation not in NOTATIONS:
        raise LexdbError(f"the notation of scopes is 'nltk' or 'tptp', not {notation!r}")
    form = read_form(lf)
    variables = {part for literal in form.literals for part in literal if type(part) is int}
    if len(variables) > MAX_VARIABLES:
        raise LexdbError(f"can't scope a form with more than {MAX_VARIABLES} variables")
    # Read from the canonical text, equal meanings give equal formulas and so equal terms.
    return _readings(read_form(canonical(form)), NOTATIONS[notation])


def _readings(form: Form, notation: Notation) -> Iterator[str]:
    referents = referents_of(form)
    liftable = [each for each in referents if _can_lift(each)]
    choices: list[Callable[[], Iterator[Any]]] = [
        partial(distinct_orders, operators_of(host, bound_members(host))) for host in referents
    ]
    choices += [partial(iter, (None, each)) for each in liftable]
    seen = set()
    for count, chosen in enumerate(_product(choices)):
        if count == MAX_SCOPES:
            raise LexdbError(f"this logical form has more than {MAX_SCOPES:,} scopes")
        reading = Formula(dict(zip(referents, chosen, strict=False)), chosen[len(referents) :])
        formula = reading.write(form.force, referents[0], notation)
        if formula not in seen:
            seen.add(formula)
            yield formula


def _can_lift(member: Referent) -> bool:
    """Whether it is a universal that can outscope its noun phrase: "a mayor of every town"."""
    host = member.home
    if host is None or member.quantifier != "every" or member not in bound_members(host):
        return False
    is_noun_phrase = host.quantifier not in (None, "event", "name")
    return is_noun_phrase and all(need in host.needs for need in member.needs)


def _product(choices: Sequence[Callable[[], Iterator[Any]]]) -> Iterator[list[Any]]:
    """Like `itertools.product`, which would first read all of each choice. None is empty."""
    running = [choice() for choice in choices]
    chosen = [next(each) for each in running]
    while True:
        yield chosen
        for number, choice in enumerate(choices):
            try:
                chosen[number] = next(running[number])
                break
            except StopIteration:
                running[number] = choice()
                chosen[number] = next(running[number])
        else:
            return
