from functools import partial

import pytest

import lexdb
from lexdb.parser import search


@pytest.fixture
def grammar(tmp_path):
    def built(text):
        (tmp_path / "g.fcfg").write_text(text, encoding="utf-8")
        lexdb.build([tmp_path / "g.fcfg"], tmp_path / "g.lexdb")
        return lexdb.open(tmp_path / "g.lexdb")

    return built


def count(lexicon, text):
    result = lexdb.parse(lexicon, text)
    assert result.complete
    return len(result.readings)


def test_left_recursion_gives_the_catalan_numbers(grammar):
    with grammar("S -> S S | 'a'") as lexicon:
        assert [count(lexicon, "a " * n) for n in range(1, 7)] == [1, 1, 2, 5, 14, 42]


def test_a_packed_chart_parses_what_has_too_many_trees_to_list(grammar):
    with grammar("S -> S S | 'a'") as lexicon:
        result = lexdb.parse(lexicon, "a " * 40, max_readings=5)
        assert (result.status, len(result.readings), result.complete) == ("parsed", 5, False)


def test_empty_productions(grammar):
    with grammar("S -> A 'x' A A\nA -> 'a' | B B\nB ->") as lexicon:
        assert [count(lexicon, text) for text in ("x", "a x", "x a", "a a x")] == [1, 1, 2, 0]


def test_the_empty_sentence(grammar):
    with grammar("S -> 'a' S |") as lexicon:
        assert count(lexicon, "") == count(lexicon, "a a") == 1


def test_a_unary_cycle_is_not_gone_round(grammar):
    with grammar("S -> A\nA -> B | 'a'\nB -> A | S E\nE ->") as lexicon:
        assert count(lexicon, "a") == 1
        assert count(lexicon, "a a") == 0


def test_a_unary_rule_that_nests_a_feature_in_itself_ends(grammar):
    rules = "S -> A[F=[G=[G=z]]]\nA[F=[G=?x]] -> A[F=?x]\nA[F=z] -> 'a'\nA[F=y] -> 'b'"
    with grammar(rules) as lexicon:
        assert (count(lexicon, "a"), count(lexicon, "b")) == (1, 0)


def test_a_listed_mark_is_not_skipped_in_a_grammar_that_is_not_for_prose(grammar):
    with grammar("S -> 'x' | '(' S ')'") as lexicon:
        assert [count(lexicon, text) for text in ("(x)", "( x ) .", "( x ) )")] == [1, 1, 0]


def test_lexical_filtering_loses_no_reading(dutch_path, monkeypatch):
    def meanings(texts):
        with lexdb.open(dutch_path, preload=False) as lexicon:
            results = [lexdb.parse(lexicon, text, budget=10**7) for text in texts]
            return [{reading.lf for reading in each.readings} for each in results]

    with lexdb.open(dutch_path, preload=False) as lexicon:
        texts = [sentence.text for sentence in lexdb.generate(lexicon, 12, seed=1, max_words=5)]
    filtered = meanings(texts)
    monkeypatch.setattr(search, "WordChart", partial(search.WordChart, filtered=False))
    assert all(filtered) and meanings(texts) == filtered
