"""What follows from what, in the bundled languages."""

import re
from pathlib import Path

import pytest

import lexdb
from tests.semantics.prover import needs_e, verdict_on

SIGNS = {"=>": "entailment", "><": "contradiction", "??": "neutral"}


def problems(language):
    lines = Path(__file__).with_name(f"{language}.txt").read_text(encoding="utf-8").splitlines()
    return [(language, line) for line in lines if line and not line.startswith("#")]


PROBLEMS = problems("dutch") + problems("english")
# E takes too long to see that two majorities overlap.
PROOFS = [each for each in PROBLEMS if "??" not in each[1] and ">< de meeste" not in each[1]]


def decide(lexicon, line):
    premises, sign, hypothesis = re.split(r" (=>|><|\?\?) ", line.removeprefix("~ "))
    verdict = lexdb.entails(lexicon, premises.split(". "), hypothesis, same_scene=line[0] == "~")
    return verdict, SIGNS[sign]


@pytest.mark.parametrize(("language", "line"), PROBLEMS)
def test_label(request, language, line):
    verdict, label = decide(request.getfixturevalue(language), line)
    assert verdict.label == label, verdict


@needs_e
@pytest.mark.parametrize(("language", "line"), PROOFS[::3])
def test_e_confirms_the_proof(request, language, line):
    verdict, _ = decide(request.getfixturevalue(language), line)
    assert verdict_on(verdict.tptp()) in ("Theorem", "ContradictoryAxioms")
