import contextlib

import pytest
from hypothesis import given
from hypothesis import strategies as st

from lexdb.errors import LexdbError
from lexdb.semantics.canonical import canonical
from lexdb.semantics.reader import MAX_CHARACTERS, read_form


def test_separators_and_white_space_are_free():
    loose = read_form(" statement ( e ) :\n lachen( e ), agent(e , x);\n\tman(x); ")
    assert loose == read_form("statement(e1): lachen(e1) agent(e1,x1) man(x1)")


def test_a_quoted_letter_is_a_constant():
    assert read_form("phrase: grade(x,'x')").literals == (("grade", 0, "x"),)


def test_decomposed_accents_are_composed():
    assert read_form("phrase(x): cafe\u0301(x)") == read_form("phrase(x): café(x)")


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("", "line 1, column 1: expected a force, such as statement, found the end"),
        ("lachen(e) agent(e,x)", "line 1, column 11: expected ':', found 'agent"),
        ("statement(man): man(x)", "line 1, column 11: expected a variable"),
        ("statement(e): lachen(e", r"line 1, column 23: expected ',' or '\)', found the end"),
        ("statement(e):\n  lachen e", r"line 2, column 10: expected '\('"),
        ("statement(e): agent(e,)", "column 23: expected a variable or a constant"),
        ("statement(e): 'lachen(e)", "column 25: expected a closing quote"),
        ("statement(e): not(lachen(e))", r"column 25: expected ',' or '\)'"),
    ],
)
def test_errors_are_located(text, message):
    with pytest.raises(LexdbError, match=message):
        read_form(text)


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("phrase: " + "a(x) " * 5_001, "no more than 5,000 literals"),
        (" " * (MAX_CHARACTERS + 1), "at most 500,000 characters"),
        ("phrase: " + "a(" * 100_000, "column 12"),
        (None, "a string"),
    ],
    ids=["literals", "characters", "brackets", "type"],
)
def test_limits(text, message):
    with pytest.raises(LexdbError, match=message):
        read_form(text)


@given(st.lists(st.sampled_from([*"():;,' \\\nxe1é\u0301", "man", "\\u00", "s(e):"]) | st.text()))
def test_any_text_is_read_or_refused(pieces):
    with contextlib.suppress(LexdbError):
        text = canonical(read_form("".join(pieces)))
        assert canonical(read_form(text)) == text
