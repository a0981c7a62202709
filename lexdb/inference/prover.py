"""Asking Z3 whether formulas have a model (de Moura and Bjørner 2008).

Z3 finds models of quantified formulas by model-based instantiation (Ge and de Moura 2009).
"""

from collections.abc import Sequence
from typing import Any, Literal, NamedTuple

from lexdb.errors import LexdbError
from lexdb.inference.logic import Expression, smtlib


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
        solver = z3.SimpleSolver(self._context)
        solver.set(rlimit=self._budget, ctrl_c=False, ematching=False)
        solver.from_string(smtlib(formulas, optional))
        status = solver.check(*[z3.Bool(name, self._context) for name in optional])
        if status == z3.unsat:
            names = [each.decl().name() for each in solver.unsat_core()]
            return Satisfiability(
                "unsat", tuple(sorted(int(n.removeprefix("axiom")) for n in names))
            )
        return Satisfiability("sat" if status == z3.sat else "unknown")
