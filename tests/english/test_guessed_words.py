"""What is guessed in English is said again."""

from itertools import islice

import pytest

import lexdb


@pytest.mark.parametrize(
    ("text", "literal"),
    [
        ("Twenty-five dogs sleep.", "count(x1,twenty-five)"),
        ("Two thousand five hundred and six dogs sleep.", "'two thousand five hundred and six'"),
        ("25,000 dogs sleep.", "count(x1,'25,000')"),
        ("The twenty-first dog sleeps.", "twenty-first("),
        ("An 80-year-old dog sleeps.", "80-year-old("),
        ("Mary sleeps at -12°C.", "count(x2,'-12')"),
        ("Mary sleeps for $1,250.00.", "dollar("),
        ("Mary slept on 2021-05-04.", "kind(x2,date)"),
        ("Mary slept on Jan. 4, 2021.", "January("),
        ("Mary slept on the 4th of Jan.", "4th("),
        ("Mary slept in nineteen eighty-four.", "'nineteen eighty-four'"),
        ("Mary sleeps at half past four.", "offset(x2,'half past')"),
        ("J. K. Rowling sleeps.", "'J. K. Rowling'("),
        ("Vincent van Gogh's dog sleeps.", "'Vincent van Gogh'("),
    ],
)
def test_the_first_reading_is_realised_as_it_was_typed(english, text, literal):
    lf = lexdb.parse(english, text).readings[0].lf
    assert literal in lf
    assert text in (sentence.text for sentence in islice(lexdb.realize(english, lf), 100))
