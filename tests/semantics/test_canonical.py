import itertools
import random

import pytest
from hypothesis import given
from hypothesis import strategies as st

from lexdb.errors import LexdbError
from lexdb.semantics.canonical import canonical
from lexdb.semantics.form import MAX_LITERALS, Form, is_connected
from lexdb.semantics.reader import read_form
from tests.semantics.strategies import forms, small_forms


def renamed(form, names):
    literals = [tuple(names[p] if type(p) is int else p for p in each) for each in form.literals]
    return Form(form.force, None if form.root is None else names[form.root], tuple(literals))


def scrambled(form, seed):
    rng = random.Random(seed)
    force, root, literals = renamed(form, rng.sample(range(1000), 1000))
    return Form(force, root, tuple(rng.sample(literals, len(literals))))


def rings(*sizes):
    """A hub with a spoke to each variable of some rings, which refinement can't tell apart."""
    literals, first = [], 1
    for size in sizes:
        for step in range(size):
            literals += [
                ("spoke", 0, first + step),
                ("next", first + step, first + (step + 1) % size),
            ]
        first += size
    return Form("statement", 0, tuple(literals))


def test_variables_are_named_depth_first_and_concepts_come_first():
    text = (
        "statement(a): boek(c) theme(a,c) quant(a,event) man(b) agent(a,b) lezen(a) tense(a,past)"
    )
    assert canonical(read_form(text)) == (
        "statement(e1): lezen(e1) quant(e1,event) tense(e1,past) agent(e1,x1) theme(e1,x2); "
        "man(x1); boek(x2)"
    )


@given(forms() | small_forms(), st.integers())
def test_names_and_order_make_no_difference(form, seed):
    assert canonical(scrambled(form, seed)) == canonical(form)


@given(forms() | small_forms())
def test_what_is_written_reads_back(form):
    text = canonical(form)
    assert canonical(read_form(text)) == text
    assert len(text.splitlines()) == 1


@given(small_forms())
def test_the_text_is_the_same_form_under_other_names(form):
    back = read_form(canonical(form))
    candidates = (renamed(back, names) for names in itertools.permutations(range(5)))
    assert any(
        each.root == form.root
        and sorted(each.literals, key=repr) == sorted(form.literals, key=repr)
        for each in candidates
    )


def test_forms_that_refinement_cannot_tell_apart():
    shapes = [(6,), (3, 3), (2, 4), (2, 2, 2)]
    texts = [{canonical(scrambled(rings(*sizes), seed)) for seed in range(5)} for sizes in shapes]
    assert [len(each) for each in texts] == [1, 1, 1, 1]
    assert len(set.union(*texts)) == 4


def test_a_hundred_equal_adjectives_need_no_search():
    literals = [each for y in range(1, 101) for each in (("attribute", 0, y), ("oud", y))]
    form = Form("phrase", 0, tuple(literals))
    assert canonical(scrambled(form, 1)) == canonical(form)


def test_a_form_with_too_many_symmetries_is_refused():
    with pytest.raises(LexdbError, match="all alike"):
        canonical(rings(*[3] * 12))


def test_the_longest_chain_needs_no_recursion():
    chain = Form("statement", 0, tuple(("next", n, n + 1) for n in range(MAX_LITERALS)))
    assert read_form(canonical(chain)) == chain
    with pytest.raises(LexdbError, match="at most 5,000 literals"):
        canonical(chain._replace(literals=(*chain.literals, ("last", 0))))


def test_a_repeated_literal_counts():
    assert canonical(Form("phrase", 0, (("heel", 0),) * 2)) == "phrase(x1): heel(x1) heel(x1)"


def test_odd_texts_are_quoted():
    form = Form("phrase", 0, (("'s nachts", 0), ("grade", 0, "a"), ("één", 0), ("10%", 0)))
    assert canonical(form) == r"phrase(x1): '10%'(x1) '\'s nachts'(x1) één(x1) grade(x1,'a')"


@pytest.mark.parametrize(
    ("text", "connected"),
    [
        ("statement(e): lachen(e) agent(e,x) man(x)", True),
        ("statement(e): lachen(e) about(x,e) man(x)", True),
        ("statement(e): lachen(e) man(x)", False),
        ("statement(e): man(x)", False),
        ("statement(e): lachen(e) regenen()", False),
    ],
)
def test_connectedness(text, connected):
    assert is_connected(read_form(text)) is connected
