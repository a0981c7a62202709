"""Every Dutch phenomenon gives pairs that break what it says."""

from collections import Counter

import pytest

import lexdb

#: The end of the path at fault.
FAULTS = {
    "subject_verb_number": "subject.synsem.number",
    "subject_verb_person": "subject.synsem.person",
    "subject_verb_distractor": "subject.synsem.number",
    "subject_verb_plural_distractor": "subject.synsem.number",
    "reflexive_number": "binder.number",
    "hoeven_with_negative_subject": "polarity",
    "article_gender": "gender",
    "adjective_ending_added": "inflection",
    "adjective_ending_missing": "inflection",
    "subject_case": "case",
    "object_case": "case",
    "reflexive_person": "binder.person",
    "perfect_with_hebben": "auxiliary",
    "perfect_with_zijn": "auxiliary",
    "relative_pronoun_gender": "wh.gender",
    "participle_after_auxiliary": "form",
    "verb_second": "order",
    "verb_final": "order",
    "particle_fronted": "order",
}


@pytest.fixture(scope="module")
def names(cli, dutch_path):
    return [record["UID"] for record in cli("pairs", "-l", dutch_path, "--list", "--json").records]


@pytest.fixture(scope="module")
def pairs(dutch, names):
    return list(lexdb.minimal_pairs(dutch, 2 * len(names), seed=1))


def test_each_phenomenon_gives_its_part(pairs, names):
    assert Counter(pair.phenomenon for pair in pairs) == dict.fromkeys([*names, *FAULTS], 2)


def test_the_fault_is_where_it_should_be(pairs):
    assert [p for p in pairs if not p.path.endswith(FAULTS.get(p.phenomenon, ""))] == []


def test_the_words_that_differ(pairs):
    expected = {
        "article_gender": {"de", "het"},
        "relative_pronoun_gender": {"die", "dat"},
        "te_missing": {"te"},
        "hoeven_without_negation": {"niet"},
    }
    for pair in pairs:
        if pair.phenomenon in expected:
            assert {*pair.good_words, *pair.bad_words} == expected[pair.phenomenon]


def test_the_good_ones_are_short_and_parse(dutch, pairs):
    for pair in pairs:
        assert len(pair.good.split()) <= 9
        assert lexdb.parse(dutch, pair.good, max_readings=1), pair.good
