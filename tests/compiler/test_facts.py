"""Facts about words, as sources and word lists state them."""

import apsw
import pytest

import lexdb

GRAMMAR = """
sort animal
template noun
    synsem.cat = n
"""


@pytest.fixture
def facts_of(tmp_path):
    def build(source, **others):
        (tmp_path / "grammar.lex").write_text(GRAMMAR + source)
        for suffix, text in others.items():
            (tmp_path / f"more.{suffix}").write_text(text)
        lexdb.build(tmp_path, tmp_path / "out.lexdb")
        rows = apsw.Connection(str(tmp_path / "out.lexdb")).execute("SELECT * FROM word_facts")
        return {" ".join(row).strip() for row in rows}

    return build


def test_a_row_relates_each_of_its_alternatives(facts_of):
    found = facts_of("owl: noun\nfacts hypernym\n    owl|hawk bird\nfacts factive\n    know see\n")
    assert found == {"owl hypernym bird", "hawk hypernym bird", "know factive", "see factive"}


def test_converses_swap_their_roles_both_ways(facts_of):
    found = facts_of("owl: noun\nfacts converse\n    buy sell agent=recipient from=agent\n")
    assert found == {
        "buy converse sell agent=recipient from=agent",
        "sell converse buy agent=from recipient=agent",
    }


def test_lemmas_and_word_lists_state_facts_in_fields(facts_of):
    found = facts_of(
        "night: noun antonym=day\nevening: night\n",
        csv="lemma,template,hypernym,inference\nflock,noun,group,collective\n",
    )
    assert found == {
        "night antonym day",
        "day antonym night",
        "flock hypernym group",
        "flock collective",
    }


def test_a_template_keeps_its_own_field_of_that_name(facts_of):
    assert not facts_of("template old < noun\n    field synonym\nowl: old synonym=hooter\n")


def test_an_imported_file_of_facts_is_a_source(facts_of):
    assert facts_of("owl: noun\n", facts="owl\tsense\t01-n\n") == {"owl sense 01-n"}


@pytest.mark.parametrize(
    ("source", "message"),
    [
        ("facts hypernim\n    a b\n", "did you mean 'hypernym'"),
        ("facts hypernym\n    a b c\n", "a word and its value"),
        ("facts sort\n    beast animl\n", "unknown sort 'animl'"),
        ("owl: noun inference=wise\n", "unknown class 'wise'"),
    ],
)
def test_a_bad_fact_is_located(facts_of, source, message):
    with pytest.raises(lexdb.LexdbError, match=r"grammar\.lex:\d+") as caught:
        facts_of(source)
    assert message in str(caught.value)
