import pytest
from hypothesis import given
from hypothesis import strategies as st

from lexdb.formats.prolog_facts import (
    MAX_DEPTH,
    OperatorExpression,
    PrologCompound,
    Skipped,
    read_clauses,
    show,
)


def read(text):
    return [c[:2] if isinstance(c, Skipped) else show(c) for c in read_clauses(text)]


def test_a_fact_holds_atoms_lists_braces_and_variables():
    (fact,) = read_clauses("v(één, [a, 'b c'], {[d]}, _, Name, 12).")
    braces = PrologCompound("{}", (["d"],), 1)
    assert fact == PrologCompound("v", ("één", ["a", "b c"], braces, None, None, "12"), 1)


@pytest.mark.parametrize(
    ("written", "atom"),
    [
        (r"'extra\'s'", "extra's"),
        ("'auto''s'", "auto's"),
        ("'100%'", "100%"),
        ("'a. b'", "a. b"),
        ("':-'", ":-"),
        ("'/*'", "/*"),
        (r"'\xe9\t'", "ét"),
        (r"'\351\'", "é"),
        (r"'\u00e9'", "é"),
        (r"'\xD800\'", "\ufffd"),
        ("'lan\\\nge'", "lange"),
        ("cafe\u0301", "café"),
        ('"text"', "text"),
        ("`", "`"),
    ],
)
def test_atoms_are_unquoted(written, atom):
    assert [fact.arguments for fact in read_clauses(f"a({written},b).")] == [(atom, "b")]


def test_comments_may_stand_anywhere_and_hide_facts():
    text = "% a(hidden).\na([b, % it's c(d).\n e /* f.\n g. */]).% end\n/* a(i). */"
    assert read(text) == ["a([b,e])"]


def test_each_term_knows_its_line():
    (fact,) = read_clauses("\n/*\n*/ a(b,\n\n c(d)).")
    assert (fact.line, fact.arguments[1].line) == (3, 5)


def test_directives_and_rules_are_passed_over_whole():
    text = r"""
:- op(700, xfx, ===>), initialization(shell('touch ran')).
m(X, Y) :- X =.. [a|Y], \+ Y = "a. b", ( C = 0'. ; C = 0'' ; C = 0'% ; C = 0'\' -> ! ; fail ),
    Z is 1.5e3 * 16'ff, n([sg(inside)], de, [], []).
greeting --> [hello], {true}.
?- halt.
a(b).
"""
    assert read(text) == [("directive", 2), ("rule", 3), ("rule", 5), ("directive", 6), "a(b)"]


def test_operators_inside_a_fact_are_kept_as_an_expression():
    (fact,) = read_clauses("helper(a-b, [H|T]).")
    assert fact.arguments[0] == OperatorExpression(("a", "-", "b"))
    assert read("a = b.") == [("fact with operators", 1)]


@pytest.mark.parametrize(
    ("slip", "reason"),
    [
        ("a([b).", "does not match"),
        ("a(b, [c].", "never closed"),
        ("a(b)).", "does not match"),
        ("a(b,,c).", "missing"),
        ("a('b, c).", "never closed"),
        ("a(b) a(c).", "full stop"),
        (".", "nothing before"),
    ],
)
def test_a_slip_costs_only_its_own_clause(slip, reason):
    before, skipped, after = read_clauses(f"one(1).\n{slip}\ntwo(2).\n")
    assert (before.name, after.name, after.line) == ("one", "two", 3)
    assert (skipped.kind, skipped.line) == ("unreadable", 2)
    assert reason in skipped.reason


@pytest.mark.parametrize("tail", ["a(b)", "a(b", "/* a(b).", "a(b) :- c"])
def test_a_file_that_stops_short_is_noticed(tail):
    assert read(f"a(a).\n{tail}") == ["a(a)", ("unreadable", 2)]


def test_nesting_has_a_limit():
    def nested(depth):
        return f"a({'[' * (depth - 1)}{']' * (depth - 1)})."

    assert read(nested(MAX_DEPTH)) == [nested(MAX_DEPTH)[:-1]]
    assert read(nested(100_000)) == [("unreadable", 1)]


PIECES = [*"()[]{},.|'\"`\\%_ \n", ":-", "/*", "*/", "0'", "\\x", "a", "B", "7", "é", ". "]


@given(st.lists(st.sampled_from(PIECES), max_size=40).map("".join) | st.text())
def test_any_text_gives_facts_or_located_reasons(text):
    for clause in read_clauses(text):
        assert 1 <= clause.line <= text.count("\n") + 1
        assert isinstance(clause, Skipped) or show(clause)


@given(st.recursive(st.text("ab '\\%.é"), lambda inner: st.lists(inner, max_size=4)))
def test_quoted_atoms_and_lists_read_back(term):
    def write(term):
        if isinstance(term, list):
            return f"[{', '.join(map(write, term))}]"
        return "'" + term.replace("\\", "\\\\").replace("'", "\\'") + "'"

    assert list(read_clauses(f"a({write(term)}).")) == [PrologCompound("a", (term,), 1)]
