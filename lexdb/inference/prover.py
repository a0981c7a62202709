"""Asking Z3 whether formulas have a model (de Moura and Bjørner 2008).

Z3 finds models of quantified formulas by model-based instantiation (Ge and de Moura 2009).
"""

from collections.abc import Sequence
from typing import Any, Final, Literal, NamedTuple

from lexdb.errors import LexdbError
from lexdb.inference.logic import Expression, smtlib

#: The size of the universe in each attempt, or 0 for any size, and its share of the budget.
#: A model is often found only in a fixed universe, where the lack of one proves nothing.
_ATTEMPTS: Final = ((0, 0.05), (3, 0.15), (8, 0.3), (0, 0.5))


class Satisfiability(NamedTuple):
    """Z3's answer. After `unsat`, `used` has the numbers of the axioms that it needed."""

    status: Literal["sat", "unsat", "unknown"]
    used: tuple[int, ...] = ()


def load_z3() -> Any:
    """The module `z3`, or an error that says how to get it."""
    try:
        import z3
    except ImportError:
        raise LexdbError("inference needs Z3: pip install 'lexdb[inference]'") from None
    return z3


class Prover:
    """Answers the questions of one problem, each within `budget` of Z3's resource units.

    It has a context of its own, so that no answer depends on the problems that came before.
    """

    def __init__(self, budget: int) -> None:
        self._z3 = load_z3()
        self._context = self._z3.Context()
        self._budget = budget

    def check(self, formulas: Sequence[Expression], axioms: Sequence[Expression]) -> Satisfiability:
        """Whether the formulas and the axioms can all be true."""
        z3 = self._z3
        optional = {f"axiom{number}": axiom for number, axiom in enumerate(axioms)}
        text = smtlib(formulas, optional)
        assumptions = [z3.Bool(name, self._context) for name in optional]
        for size, share in _ATTEMPTS:
            members = " ".join(f"u{number}" for number in range(size))
            universe = f"(declare-datatypes () ((U {members})))" if size else "(declare-sort U 0)"
            solver = z3.SimpleSolver(self._context)
            solver.set(rlimit=max(1, int(share * self._budget)), ctrl_c=False, ematching=False)
            solver.from_string(universe + text)
            status = solver.check(*assumptions)
            if status == z3.sat:
                return Satisfiability("sat")
            if status == z3.unsat and not size:
                used = [each.decl().name().removeprefix("axiom") for each in solver.unsat_core()]
                return Satisfiability("unsat", tuple(sorted(map(int, used))))
        return Satisfiability("unknown")
