import pytest

import lexdb
from lexdb.parser import Mismatch


@pytest.mark.parametrize(
    ("text", "clash"),
    [
        ("dat de meisje lacht", ("de", "meisje", "synsem.gender", "de", "het")),
        ("de meisje", ("de", "meisje", "synsem.gender", "de", "het")),
        ("dat de meisjes vandaag lacht", ("lacht", "de meisjes", "synsem.number", "sing", "plur")),
        ("dat Jan Marie af belt", ("belt", "af", "synsem.form", "op", "af")),
        ("dat Jan de boeken haalt", ("haalt", "de boeken", "arg.1.head.phon", "bladen", "boeken")),
    ],
)
def test_the_nearest_clash(clusters, text, clash):
    assert lexdb.parse(clusters, text).explanation.clash == Mismatch(*clash)


def test_the_largest_phrases(clusters):
    explanation = lexdb.parse(clusters, "Dat Jan lacht, het boek de.").explanation
    assert explanation.phrases == (("Dat Jan lacht", "s"), ("het boek", "np"), ("de", "np/n"))


def test_unknown_words_come_with_near_spellings(clusters):
    result = lexdb.parse(clusters, "dat de vruow het cafe qqq qqq")
    assert (result.status, result.unknown) == ("unknown_words", ["vruow", "cafe", "qqq"])
    assert result.explanation.suggestions == {"vruow": ("vrouw",), "cafe": ("café",), "qqq": ()}
    assert 'unknown word "vruow" (did you mean vrouw?)' in str(result.explanation)


def test_giving_up_is_explained(clusters):
    assert "budget" in str(lexdb.parse(clusters, "dat Jan lacht", budget=1).explanation)


@pytest.mark.parametrize(
    ("text", "missing"),
    [
        ("dat lacht", ("lacht", "subject", "np", "left")),
        ("dat Jan Marie belt", ("belt", "particle", "particle", "left")),
        ("dat Jan de leest", ("de", "noun", "n", "right")),
        ("Jan lacht", None),  # it lacks a word that takes it, and no argument
    ],
)
def test_an_open_argument_is_named(clusters, text, missing):
    explanation = lexdb.parse(clusters, text).explanation
    assert explanation.missing == missing
    assert (explanation.clash is None) == bool(missing)


@pytest.mark.parametrize(
    ("text", "head"),
    [("Jan koopt.", "koopt"), ("Ik weet dat Jan koopt.", "koopt"), ("Hij woont in.", "in")],
)
def test_an_open_argument_is_not_taken_for_a_clash(dutch, text, head):
    explanation = lexdb.parse(dutch, text).explanation
    assert f'open argument: "{head}" lacks its object (np)' in str(explanation)
    assert explanation.clash is None


def test_a_verb_without_its_object_parses_or_is_said_to_lack_it(dutch):
    result = lexdb.parse(dutch, "Het café sluit.")
    assert result or result.explanation.missing[:2] == ("sluit", "object")


@pytest.mark.parametrize(
    ("text", "meant"),
    [("Gistren belde Marie de dokter op.", "gisteren"), ("Waarrom lacht de man?", "waarom")],
)
def test_a_slip_that_was_guessed_to_be_a_name_is_the_cause(dutch, text, meant):
    explanation = lexdb.parse(dutch, text).explanation
    assert explanation.suggestions[text.split()[0]][0] == meant
    assert (explanation.clash, explanation.missing) == (None, None)
    assert f"may be a slip (did you mean {meant}" in str(explanation)


def test_a_guessed_name_is_not_blamed_for_a_clash(clusters):
    explanation = lexdb.parse(clusters, "dat Mari de boek leest").explanation
    assert (explanation.suggestions, explanation.words) == ({}, ("de", "boek"))


def test_the_words_at_fault_leave_out_the_rest_of_their_phrases(dutch):
    explanation = lexdb.parse(dutch, "Ik weet dat wij de oude man ziet.").explanation
    assert explanation.words == ("wij", "ziet")


def test_an_empty_text_lacks_no_argument(dutch):
    assert str(lexdb.parse(dutch, "").explanation) == "there are no words"
