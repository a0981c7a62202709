import re

import pytest
from hypothesis import given
from hypothesis import strategies as st

from lexdb.store.patterns import Pattern

PIECES = [*"abA.*+?|()^$", "[ab]", "[^a]", r"\d", r"\b", "{2}", "{1,3}", "(?i:", "(?:", "(a|b)"]


@given(
    st.lists(st.sampled_from(PIECES), max_size=8).map("".join),
    st.lists(st.text("abA1 ", max_size=5)),
)
def test_a_pattern_agrees_with_re_or_is_refused(text, words):
    try:
        pattern = Pattern(text)
    except ValueError:
        return
    for word in [*words, "", "a", "ab"]:
        assert pattern.matches(word) == bool(re.fullmatch(text, word))


def test_everyday_patterns():
    number = Pattern(r"[0-9]+([.,][0-9]+)*")
    assert [number.matches(word) for word in ("1.000,50", "1.", "")] == [True, False, False]
    assert Pattern(r"(?i)[a-zà-ÿ]+").matches("Één")


def test_a_pattern_that_would_hang_re_is_answered():
    assert not Pattern("(a*)*(a|aa)+b").matches("a" * 500)


@pytest.mark.parametrize(
    "text", [r"(a)\1", "(?=a)a", "(", "(a{99}){99}", "(){999999999}", "(" * 400]
)
def test_what_cannot_be_bounded_is_refused(text):
    with pytest.raises(ValueError):
        Pattern(text)
