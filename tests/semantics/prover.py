"""Asking the E prover whether TPTP formulas follow from others."""

import re
import shutil
import subprocess

import pytest

needs_e = pytest.mark.skipif(not shutil.which("eprover"), reason="eprover is not installed")

# E may search for ever for a proof that doesn't exist. Ours take a few dozen clauses.
_LIMITS = ["--processed-clauses-limit=500", "--generated-limit=3000", "--cpu-limit=10"]


def status(axioms, conjecture=None):
    """E's verdict, such as Theorem, CounterSatisfiable or Satisfiable."""
    lines = [f"fof(a{number}, axiom, {axiom})." for number, axiom in enumerate(axioms)]
    if conjecture:
        lines.append(f"fof(goal, conjecture, {conjecture}).")
    return verdict_on("\n".join(lines), _LIMITS)


def verdict_on(problem, limits=("--processed-clauses-limit=5000", "--cpu-limit=10")):
    """E's verdict on the text of a problem."""
    command = ["eprover", "--auto", "--silent", "--tstp-in", *limits]
    done = subprocess.run(command, input=problem, capture_output=True, text=True)
    verdict = re.search(r"SZS status (\w+)", done.stdout)
    assert verdict, done.stderr
    return verdict[1]


def follows(axioms, conjecture):
    """Whether E proves it. The axioms must not be contradictory, or anything would follow."""
    verdict = status(axioms, conjecture)
    assert verdict != "ContradictoryAxioms"
    return verdict == "Theorem"
