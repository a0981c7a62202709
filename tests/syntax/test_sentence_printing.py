import pytest

from lexdb.model import Grammar
from lexdb.syntax.orthography import Orthography
from lexdb.syntax.printing import Punctuation

PROSE = Orthography(Grammar(capitalise=True, capital_digraphs=("ij",)))
COMMA = Punctuation(",", False)


@pytest.mark.parametrize(
    ("pieces", "text"),
    [
        (["a", COMMA, "b"], "a, b."),
        (["a", Punctuation(",", True), COMMA, "b", COMMA], "a, b."),
        ([Punctuation(",", True), "a"], "a."),
        (["a", ",", "b", "en", "c"], "a, b en c."),
        (["zei", Punctuation(': "', True), "ja", Punctuation('"', False)], 'zei: "ja".'),
        ([Punctuation('"', True), "ja", Punctuation('",', False), "zei"], '"ja", zei.'),
        ([Punctuation('"', True), "ja", ",", Punctuation('"', True), "zei"], '"ja," zei.'),
        (["zei", ":", Punctuation('"', True), "ja", Punctuation('!"', False)], 'zei: "Ja!"'),
        (["a", "enz."], "a enz."),
    ],
)
def test_punctuation_stands_against_its_word(pieces, text):
    assert PROSE.text(pieces, ".", capital=False) == text


def test_marks_are_words_in_a_grammar_that_is_not_for_prose():
    assert Orthography(Grammar()).text(["(", "x", ",", ")"]) == "( x , )"


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("ijs smelt", "IJs smelt"),
        ("iets", "Iets"),
        ("'s avonds", "'s Avonds"),
        ("'t ijs", "'t IJs"),
        ('"ja", zei hij', '"Ja", zei hij'),
        ("één", "Één"),
        ("3 boeken", "3 boeken"),
        ("", ""),
    ],
)
def test_capital(text, expected):
    assert PROSE.capitalised(text) == expected
