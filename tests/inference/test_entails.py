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


def test_a_proof_comes_with_its_readings_and_only_the_facts_that_it_used(dutch):
    verdict = lexdb.entails(dutch, "Een man ziet een hond.", "Een man ziet een dier.")
    assert verdict and verdict.facts == ("hypernym: hond dier",)
    assert "hond(" in verdict.readings[0] and "dier(" in verdict.readings[1]


def test_a_reading_fixes_the_meaning_of_a_sentence(dutch):
    fronted = lexdb.parse(dutch, "Jan ziet Marie").readings[1]
    assert lexdb.entails(dutch, fronted, "Marie ziet Jan")


@pytest.mark.parametrize(
    ("premises", "options", "cause"),
    [
        ("Jan blorpt", {}, "premise 1 has unknown words: blorpt"),
        (["Jan slaapt", "slapen Jan de"], {}, "premise 2 has no parse"),
        (["Jan slaapt", "Jan slaapt niet"], {}, "the premises contradict each other"),
        ("elke man slaapt", {"budget": 1}, "no proof and no countermodel"),
    ],
)
def test_unknown_has_a_cause(dutch, premises, options, cause):
    verdict = lexdb.entails(dutch, premises, "Marie lacht", **options)
    assert verdict.label == "unknown" and cause in verdict.cause


@pytest.mark.parametrize("premises", [[], [3], "", ["Jan slaapt"] * 21])
def test_what_is_no_problem_is_refused(dutch, premises):
    with pytest.raises(lexdb.LexdbError):
        lexdb.entails(dutch, premises, "Jan slaapt")


def test_the_command_exits_with_1_unless_it_follows(cli, dutch_path):
    follows = cli("entails", "-l", dutch_path, "Een hond blaft.", "Een dier blaft.")
    assert follows.out.splitlines()[:2] == ["entailment", "  hypernym: hond dier"]
    assert cli("entails", "-l", dutch_path, "Jan lacht.", "Jan zingt.").status == 1


def test_a_batch_goes_on_after_a_bad_line(dutch):
    lines = ["Een man zingt\tEen man zingt niet", "Jan lacht", "Jan lacht\tJan zingt\tJan lacht"]
    records = lexdb.batch(dutch, "entails", lines, same_scene=True)
    labels = [record.get("label") or record["status"] for record in records]
    assert labels == ["contradiction", "refused", "entailment"]
