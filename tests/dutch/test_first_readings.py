"""With the bundled ranking, the reading that a speaker means comes first. Model-labelled."""

import pytest

import lexdb


@pytest.mark.parametrize(
    ("text", "meant", "unmeant"),
    [
        ("Jan betaalt tien euro.", "theme(", "during("),
        ("Jan verliest drie kilo.", "theme(", "during("),
        ("We kochten appels, kaas en brood.", "connective(", "named("),
    ],
)
def test_the_first_reading(dutch, text, meant, unmeant):
    first = lexdb.parse(dutch, text).readings[0]
    assert meant in first.lf and unmeant not in first.lf
    assert lexdb.parse(dutch, text, max_readings=1).readings == [first]


@pytest.mark.parametrize("text", ["Het aantal huizen stijgt.", "Het aantal fietsen daalt."])
def test_a_plural_noun_comes_before_an_infinitive(alpino, text):
    assert "contents(" in lexdb.parse(alpino, text, max_readings=1).readings[0].lf
