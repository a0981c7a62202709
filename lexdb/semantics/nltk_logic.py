"""NLTK's logic expressions, tuples and sets, with a bound on beta reduction.

Importing this module imports NLTK.
"""

import contextlib
import re
from collections.abc import Iterator
from contextvars import ContextVar
from typing import Any, Final

from lexdb.errors import LexdbError

try:
    from nltk.featstruct import SLASH, TYPE, FeatStructReader
    from nltk.grammar import FeatStructNonterminal
    from nltk.sem import drt, logic
except ImportError:
    raise LexdbError(
        "SEM, logic expressions, tuples and sets need NLTK: pip install 'lexdb[nltk]'"
    ) from None

#: Subexpressions that the reductions for one production may give, all together.
MAX_REDUCTION: Final = 500_000

#: The variables that NLTK makes up, with a number that depends on all that the process did before.
_FRESH: Final = re.compile(r"\b(z|F|e0)\d+\b")

_allowance: ContextVar[int] = ContextVar("allowance", default=MAX_REDUCTION)


@contextlib.contextmanager
def reducing() -> Iterator[None]:
    """Give the reductions in a block their allowance, and turn NLTK's errors into a LexdbError."""
    token = _allowance.set(MAX_REDUCTION)
    try:
        yield
    except RecursionError:
        raise LexdbError("its reduction never ends, or nests too deep") from None
    except (ValueError, TypeError, AssertionError, logic.LogicalExpressionException) as error:
        raise LexdbError(" ".join(str(error).split())) from None
    finally:
        _allowance.reset(token)


def _charged(expression: Any) -> Any:
    """An expression, once its size has been taken from the allowance."""
    left, pending = _allowance.get(), [expression]
    while pending:
        if (left := left - 1) < 0:
            raise LexdbError(f"its reduction gives more than {MAX_REDUCTION:,} subexpressions")
        if not isinstance(part := pending.pop(), logic.AbstractVariableExpression):
            part.visit(pending.append, list)
    _allowance.set(left)
    return expression


def _bounded(parser: Any, application: Any) -> Any:
    """A kind of parser whose applications charge for their reduction."""

    def simplify(self: Any) -> Any:
        return _charged(application.simplify(self))

    made = type(application.__name__, (application,), {"simplify": simplify})
    return type(parser.__name__, (parser,), {"make_ApplicationExpression": staticmethod(made)})


_PARSERS: Final = {
    "fol": _bounded(logic.LogicParser, logic.ApplicationExpression),
    "drt": _bounded(drt.DrtParser, drt.DrtApplicationExpression),
}


def reader(dialect: str) -> Any:
    """NLTK's reader of categories, for first-order logic ("fol") or for DRSs ("drt")."""
    parser = _PARSERS.get(dialect, _PARSERS["fol"])()
    return FeatStructReader((SLASH, TYPE), FeatStructNonterminal, logic_parser=parser)


def read_value(text: str, position: int, dialect: str) -> tuple[Any, int]:
    """The value at a position in a text, and where it ends."""
    with reducing():
        try:
            value, end = reader(dialect).read_value(text, position, {})
        except ValueError as error:
            cause: BaseException = error
            while cause.__cause__ and not isinstance(cause, logic.LogicalExpressionException):
                cause = cause.__cause__
            wanted = f"expected {error.args[0]}" if len(error.args) == 2 else str(error)
            raise LexdbError(wanted if cause is error else str(cause).splitlines()[0]) from None
    return value, end


def variables(value: Any) -> dict[str, Any]:
    """The feature variables in a value, `?x` and `@x`, by name."""
    return {each.name: each for each in value.variables() if each.name[0] in "?@"}


def reduced(value: Any) -> Any:
    """A value, beta-reduced if it is a logic expression."""
    return value.simplify() if isinstance(value, logic.Expression) else value


def printed(value: Any, sources: str = "") -> str:
    """A value as NLTK prints it, with the variables that NLTK made up numbered from 1.

    The names in the text `sources` are the grammar's own, and stay.
    """
    text = str(value)
    own = {match[0] for match in _FRESH.finditer(sources)}
    names = {name: name for name in own}
    number = 0
    for match in _FRESH.finditer(text):
        while match[0] not in names:
            number += 1
            if (name := f"{match[1]}{number}") not in own:
                names[match[0]] = name
    return _FRESH.sub(lambda match: names[match[0]], text)
