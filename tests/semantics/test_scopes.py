import contextlib
import itertools
import random

import pytest
from hypothesis import given
from hypothesis import strategies as st
from nltk.sem import Assignment, Model, Valuation
from nltk.sem.logic import Expression

from lexdb.errors import LexdbError
from lexdb.semantics.canonical import canonical
from lexdb.semantics.form import Form
from lexdb.semantics.notations import predicate, symbol
from lexdb.semantics.scopes import MAX_SCOPES, scopes
from tests.semantics.prover import needs_e, status
from tests.semantics.strategies import forms, scoping_forms

ROLES = ["agent", "recipient", "theme"]


def clause(*quantifiers):
    """A clause with a noun phrase for each quantifier, and a negation for each "not"."""
    literals = ["do(e) quant(e,event)"]
    for number, quantifier in enumerate(quantifiers):
        if quantifier == "not":
            literals.append("polarity(e,negative)")
        else:
            role = ROLES[number] if number < len(ROLES) else f"role{number}"
            literals.append(
                f"{role}(e,x{number}) noun{number}(x{number}) quant(x{number},{quantifier})"
            )
    return "statement(e): " + " ".join(literals)


def test_the_subject_outscopes_the_object_first():
    assert list(scopes(clause("every", "some"))) == [
        "all x2.(noun0(x2) -> exists x3.(noun1(x3) & "
        "exists x1.(do(x1) & r_agent(x1,x2) & r_recipient(x1,x3))))",
        "exists x3.(noun1(x3) & all x2.(noun0(x2) -> "
        "exists x1.(do(x1) & r_agent(x1,x2) & r_recipient(x1,x3))))",
    ]


def test_tptp_formulas_are_bare():
    assert list(scopes(clause("no"), notation="tptp")) == [
        "~ ? [X2] : (noun0(X2) & ? [X1] : (do(X1) & r_agent(X1,X2)))"
    ]


@pytest.mark.parametrize(
    ("quantifiers", "count"),
    [
        ("some some", 1),
        ("every every", 1),
        ("the name every", 1),
        ("every bare", 1),
        ("name not", 1),
        ("every not", 2),
        ("no no", 2),
        ("most some", 2),
        ("every some some", 4),
        ("some " * 25, 1),
    ],
)
def test_equivalent_orders_are_one_reading(quantifiers, count):
    assert len(list(scopes(clause(*quantifiers.split())))) == count


def random_model(rng):
    """Some events, each with three participants that are one of two things."""
    triples = [each for each in itertools.product("ab", repeat=3) if rng.random() < 0.5]
    events = {"".join(triple): triple for triple in triples}
    facts = [(f"noun{number}", {"a", "b"}) for number in range(3)]
    facts += [("do", set(events))]
    for number, role in enumerate(ROLES):
        facts.append((f"r_{role}", {(event, triple[number]) for event, triple in events.items()}))
    return Model({"a", "b", *events}, Valuation(facts))


@pytest.mark.parametrize("quantifiers", ["every some not", "some no not", "no every some"])
def test_some_model_tells_any_two_readings_apart(quantifiers):
    rng = random.Random(1)
    models = [random_model(rng) for _ in range(40)]
    readings = [Expression.fromstring(each) for each in scopes(clause(*quantifiers.split()))]
    verdicts = {
        tuple(model.satisfy(reading, Assignment(model.domain)) for model in models)
        for reading in readings
    }
    assert len(verdicts) == len(readings) > 3


def test_a_universal_can_outscope_its_noun_phrase():
    lf = clause("some") + " of(x0,y) town(y) quant(y,every)"
    assert [formula.split()[0] for formula in scopes(lf)] == ["exists", "all"]


def test_readings_come_lazily_up_to_the_limit():
    readings = scopes(clause(*["every", "some"] * 4))
    assert len(set(itertools.islice(readings, MAX_SCOPES))) == MAX_SCOPES
    with pytest.raises(LexdbError, match="more than 1,000 scopes"):
        next(readings)


def nested(link, quantifier, depth):
    literals = [f"p(x{n}) quant(x{n},{quantifier}) {link}(x{n},x{n + 1})" for n in range(depth)]
    return "statement(x0): " + " ".join(literals)


@pytest.mark.parametrize(
    "lf",
    [
        nested("content", "event", 200),
        nested("condition", "event", 200),
        nested("of", "every", 200),
        nested("of", "the", 200),
        nested("attribute", "some", 200),
        nested("first", "some", 200),
        clause(*["some"] * 200),
        clause(*["name"] * 200),
    ],
    ids=lambda lf: lf[14:60],
)
def test_deep_forms_are_refused(lf):
    with pytest.raises(LexdbError, match="nest over 80 deep"):
        next(scopes(lf))


def test_a_formula_that_doubles_at_each_step_is_refused():
    pairs = (f"r{n}(e,c{n}) first(c{n},a{n}) second(c{n},b{n})" for n in range(30))
    with pytest.raises(LexdbError, match="at most 20,000 parts"):
        next(scopes(clause() + " " + " ".join(pairs)))


def test_too_many_variables_and_an_unknown_notation_are_refused_at_once():
    with pytest.raises(LexdbError, match="more than 300 variables"):
        scopes(nested("of", "some", 400))
    with pytest.raises(LexdbError, match="'nltk' or 'tptp'"):
        scopes(clause(), notation="prolog")


@given(scoping_forms() | forms())
def test_nltk_reads_the_scopes_of_any_form_as_closed_formulas(form):
    with contextlib.suppress(LexdbError):
        for formula in itertools.islice(scopes(canonical(form)), 3):
            assert not Expression.fromstring(formula).free()


_parts = st.lists(st.text("aX0_e' é", max_size=4), min_size=1, max_size=2)


@given(st.lists(_parts, min_size=2, max_size=30, unique_by=tuple))
def test_different_texts_and_uses_get_different_symbols(texts):
    symbols = [predicate(parts, arity) for parts in texts for arity in (1, 2, 3)]
    symbols += [symbol(prefix, parts) for parts in texts for prefix in ("c", "the")]
    assert len(set(symbols)) == len(symbols)


@needs_e
def test_any_concept_is_a_symbol_in_both_syntaxes():
    concepts = [
        "agent",
        "all",
        "x1",
        "e",
        "Jan",
        "'s nachts",
        "café",
        "3",
        "a-b",
        "$true",
        ")).",
        "",
    ]
    literals = [("quant", 0, "event"), ("agent", 0, 1), ("quant", 1, "name"), ("agent", 1)]
    literals += [each for text in concepts for each in ((text, 0), (text, 0, text))]
    lf = canonical(Form("statement", 0, tuple(literals)))
    assert len(Expression.fromstring(next(scopes(lf))).predicates()) == 2 * len(concepts)
    assert status(scopes(lf, notation="tptp")) == "Satisfiable"
