"""Numerals by rule, against num2words."""

import random
import re
from decimal import Decimal

import pytest
from num2words import num2words

import lexdb
from lexdb.store.lexicon import store_of
from lexdb.syntax.numerals import Numerals
from lexdb.syntax.tokens import folded

CHANCE = random.Random(1)
NUMBERS = [
    *range(130),
    *(digit * 10**power + rest for power in range(2, 12) for digit in (1, 3) for rest in (0, 1)),
    *(CHANCE.randrange(10**power) for power in range(3, 13) for _ in range(15)),
]


def letters(text):
    """A numeral without its optional parts: spaces, commas, "and", and "een" before "miljoen"."""
    return re.sub(r"\band\b|\W|^een (?=milj)", "", folded(text))


@pytest.fixture(params=[("dutch", "nl"), ("english", "en")], ids=lambda param: param[0])
def language(request):
    name, code = request.param
    return Numerals.of(store_of(request.getfixturevalue(name))), code


@pytest.mark.parametrize("kind", ["cardinal", "ordinal"])
def test_numbers_are_written_as_by_num2words_and_read_again(language, kind):
    numerals, code = language
    for number in NUMBERS:
        words = numerals.words(number, kind)
        assert letters(words) == letters(num2words(number, lang=code, to=kind)), number
        assert numerals.value(words) == number


def test_the_cardinals_of_num2words_are_read(language):
    numerals, code = language
    for number in [*NUMBERS, -12]:
        assert numerals.value(num2words(number, lang=code)) == number


@pytest.mark.parametrize(
    ("text", "value"),
    [
        ("8.586", 8586),
        ("25 000", 25000),
        ("-1.250,50", -1250.5),
        ("min 3", -3),
        ("40,-", 40),
        ("negentienhonderdvijftig", 1950),
        ("honderd en een", 101),
        ("14:30", None),
        ("honderdhonderd", None),
        ("appel", None),
        ("", None),
    ],
)
def test_the_value_of_a_dutch_numeral(dutch, text, value):
    assert Numerals.of(store_of(dutch)).value(text) == value


def test_digits_have_the_grammars_signs(dutch):
    numerals = Numerals.of(store_of(dutch))
    numbers = 2021, 25000, -3.5, 4.0, Decimal("1.50")
    assert list(map(numerals.digits, numbers)) == ["2021", "25.000", "-3,5", "4", "1,50"]
    with pytest.raises(lexdb.LexdbError, match="no words"):
        numerals.words(10**12)
    with pytest.raises(lexdb.LexdbError, match="in digits"):
        numerals.digits(float("nan"))


@pytest.mark.parametrize(
    ("rule", "message"),
    [
        ("twenty", "expected a number"),
        ('5 ">>"', "need a divisor"),
        ('20 "twenty[>>"', "at most one"),
        ('20 "twenty>units>"', "unknown numerals 'units'"),
        ('20 "=own=th"', "themselves"),
        ('20 "twenty>"', "has no partner"),
    ],
)
def test_a_mistake_in_a_rule_is_located(fixtures, tmp_path, rule, message):
    source = tmp_path / "a.lex"
    source.write_text(f'numerals own\n  {rule}\ninclude "{fixtures / "paper.lex"}"\n', "utf-8")
    with pytest.raises(lexdb.LexdbError, match=rf"a\.lex:2:.*{message}"):
        lexdb.build([source], tmp_path / "a.lexdb")
