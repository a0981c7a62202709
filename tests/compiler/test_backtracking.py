"""A stranger's spelling can't keep a build busy for ever."""

import pytest

from lexdb.compiler.backtracking import Backtracking, TooManySteps

GRAMMAR = 'template noun\n  is n[]\n  phon odd(lemma) or lemma\n"{}": noun\nspelling odd\n  {}\n'
LONG = "a" * 45


@pytest.mark.parametrize(
    "pattern",
    [
        "(a+)+b",
        "(a|aa)*b",
        "(a|a)*b",
        "(?i)(ab|Ab|a|A)*c",
        "(.*)*b",
        "(?=(a*)*b).*",
        "(a)(\\1|a)*b",
        ".*" * 12 + "b",
        "(a?){40}a{40}b",
    ],
)
def test_a_pattern_that_would_hang_is_a_located_error(mistakes, pattern):
    (line,) = mistakes(GRAMMAR.format(LONG, f'"{pattern}" -> "x"'))
    assert line.startswith("g.lex:6:3: this regular expression takes more than 10,000,000 steps")


@pytest.mark.parametrize("pattern", ["([^aeiou]*[aeiou]+)+n", "(.*)(.)\\2(?<=ll)en", "(?>.*e)n"])
def test_a_risky_pattern_serves_the_words_that_it_is_quick_on(compiled, pattern):
    grammar = GRAMMAR.format("verantwoordelijk stellen", f'"{pattern}" -> "x"')
    assert compiled(grammar).phons == ["x"]


def test_a_spelling_that_branches_for_ever_is_a_located_error(mistakes):
    case = '"(.{0,50})" -> odd("\\1a") or odd("\\1b")'
    (line,) = mistakes(GRAMMAR.format("cat", case))
    assert line.startswith("g.lex:5:10: this spelling takes more than 10,000,000 steps for 'cat'")


def test_the_count_doubles_with_each_letter_where_the_work_does():
    pattern = Backtracking("(a+)+b")
    assert pattern.steps("a" * 16, 10**9) // pattern.steps("a" * 15, 10**9) == 2
    with pytest.raises(TooManySteps):
        pattern.steps("a" * 16, 1000)
