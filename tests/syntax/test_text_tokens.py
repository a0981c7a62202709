import pytest
from hypothesis import given
from hypothesis import strategies as st

from lexdb.model import Grammar
from lexdb.syntax.orthography import Orthography
from lexdb.syntax.tokens import normalise

USUAL = Orthography(Grammar())
tokenise = USUAL.tokeniser.tokenise


@pytest.mark.parametrize(
    ("text", "tokens"),
    [
        ("Ja, zo’n auto's!", "Ja , zo'n auto's !"),
        ("„cafe\u0301”", '" café "'),
        ("8.586 of 3,5.", "8.586 of 3,5 ."),
        ("tv-gids - ĳs", "tv-gids - ijs"),
        ("a\u00a0b\u00adc\td", "a bc d"),
    ],
)
def test_tokens(text, tokens):
    assert [token.text for token in tokenise(text)] == tokens.split()


def test_a_stress_accent_is_dropped_and_a_diaeresis_kept():
    assert "heel reëel" in USUAL.respellings("héél reëel")


@given(st.text())
def test_only_white_space_is_lost(text):
    assert "".join(token.text for token in tokenise(text)) == "".join(normalise(text).split())
