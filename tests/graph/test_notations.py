import contextlib

import pytest
from hypothesis import given
from hypothesis import strategies as st

from lexdb.core.nodes import LIST, TERM, graph_node, is_feature, leaf_node
from lexdb.errors import LexdbError
from lexdb.graph import MAX_DEPTH, Graph, dumps, loads
from lexdb.graph.operators import INFIX
from tests.graph import textbook


def assert_reads_back(graph):
    assert loads(dumps(graph)) == graph
    assert loads(dumps(graph, "matrix")) == graph


def test_figure1_prints_back_but_for_brackets_and_line_breaks(figure1, figure1_text):
    def bare(text):
        return text.replace(",\n", ",").replace("(", "").replace(")", "").strip()

    assert bare(dumps(figure1, "matrix")) == bare(figure1_text)
    assert_reads_back(figure1)


@pytest.mark.parametrize(
    "text",
    [
        r"[head: [number: A, phon: 'auto\'s'], synsem: [cat: np, number: A, person: or([2,3])]]",
        "[a: A=[number: sing], b: A, c: B=or([2,3]), d: B, e: _]",
        "[a: [], b: [[]], c: [[d: 1]], e: -1, f: '', g: 'Jan', h: één, i: '12', j: 'a\\nb']",
        "[a: or(x,y), b: 'or'([x]), c: or, d: {x,y}, e: '+'(x), f: x-(-1)]",
        "[arg: [cat: np], arg: _]",
        "[arg: [2: [cat: np]]]",
        "[a: A, 'arg': A]",
        "sing",
    ],
)
def test_prints_as_written(text):
    assert dumps(loads(text)) == text
    assert_reads_back(loads(text))


@pytest.mark.parametrize(
    ("text", "printed"),
    [
        ("l@s^m^p&a+b#n", "(l@(s^m^p))&((a+b)#n)"),
        ("np^wh#b+g", "(np^wh)#(b+g)"),
        (r"(s\0~[x])/np", r"s\0~[x]/np"),
        (r"s\(np/np)", r"s\(np/np)"),
        ("(a-b)+c", "a-b+c"),
        ("a&(b&c)", "a&b&c"),
    ],
)
def test_operators_group_by_priority(text, printed):
    assert dumps(loads(text)) == printed


def test_a_tag_may_be_used_before_it_is_defined_and_defined_twice():
    assert loads("[a: A, b: A=[c: 1], d: A=[e: 2]]") == loads("[a: A=[c: 1, e: 2], b: A, d: A]")


def test_a_matrix_may_be_indented_tagged_and_have_windows_line_ends():
    text = "\r\n  |A:X=|B:1\r\n  |    |C:f(x,\r\n y)\r\n\r\n  |D:X\r\n"
    assert loads(text) == loads("[a: X=[b: 1, c: f(x,y)], d: X]")


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("", "line 1, column 1: expected a value"),
        ("[a: 1", "column 6: expected ',' or ']', but found the end of the text"),
        ("[a: 1,\n A: 2]", "line 2, column 2: the feature a is given twice"),
        ("[a: 'x]", "column 5: this quote is never closed"),
        (r"[a: 'x\q']", "column 7: unknown escape"),
        ("[a: $]", "column 5: unexpected"),
        ("['a.b': 1]", "column 2: a feature's name can't be empty or have a dot"),
        ("|'':1", "column 2: a feature's name can't be empty"),
        ("[a=1]", "a feature takes ':'"),
        ("[a: or([X,1])]", "or takes a list of atoms"),
        ("[a: or([])]", "or takes a list of atoms"),
        ("[a: X=1, b: Y=1, c: X=2]", "column 21: X can't have this value"),
        ("X=[a: X]", "column 1: X can't have this value"),
        ("a#b#c", "needs brackets"),
        ("9" * 5000, "64 bits"),
        ("[a: 1] x", "expected the end of the graph"),
        ("|A:1\n| |B:2", "line 2, column 1: this line has more bars"),
        ("|A:\n|B:2", "line 1, column 4: expected a value, but found the end of the line"),
    ],
    ids=lambda value: value[:20],
)
def test_a_mistake_is_located(text, message):
    with pytest.raises(LexdbError, match=message):
        loads(text)


NESTINGS = {
    "graph": lambda n: "[a: " * n + "or([1,2])" + "]" * n,
    "list": lambda n: "[" * n + "x" + "]" * n,
    "term": lambda n: "f(" * n + "x" + ")" * n,
    "chain": lambda n: "x" + "^x" * n,
    "operands": lambda n: "(" * (n - 1) + "x" + "^x)" * (n - 1) + "^x",
    "matrix": lambda n: "|A:" * n + "x",
}


@pytest.mark.parametrize("nest", NESTINGS.values(), ids=NESTINGS)
def test_nesting_works_up_to_the_limit_and_is_refused_past_it(nest):
    assert_reads_back(loads(nest(MAX_DEPTH)))
    for depth in (MAX_DEPTH + 1, 5000):
        with pytest.raises(LexdbError, match="200 levels"):
            loads(nest(depth))


def test_a_huge_text_is_refused():
    with pytest.raises(LexdbError, match="1,000,000 characters"):
        loads("[" + "x," * 500_000 + "x]")


def test_random_reentrant_graphs_read_back():
    for (node,) in textbook.random_graphs(seed=5, count=300, size=1):
        assert_reads_back(loads(textbook.write(node)))


@st.composite
def odd_graphs(draw):
    """Any nodes at all, each made of earlier ones, with names that tempt the printer."""
    names = st.sampled_from(["arg", "1", "2", "01", "or", "{}", "_", "id", *INFIX]) | st.text()
    atoms = names | st.integers(-(2**62), 2**62)
    features = names.map(str.lower).filter(is_feature)
    nodes = [None, None]
    for _ in range(draw(st.integers(1, 8))):
        earlier = st.integers(1, len(nodes) - 1)
        items = st.lists(earlier, min_size=1, max_size=3)
        node = st.one_of(
            st.dictionaries(features, earlier, min_size=1, max_size=3).map(graph_node),
            st.builds(lambda name, values: (TERM, name, *values), names, items),
            items.map(lambda values: (LIST, *values[1:])),
            st.frozensets(atoms, min_size=1, max_size=2).map(leaf_node),
        )
        nodes.append(draw(node))
    return Graph((nodes[-1], *nodes[1:]))


@given(odd_graphs())
def test_whatever_is_written_reads_back(graph):
    assert_reads_back(graph)


PIECES = [*"[](){},:=|\n '\\-+^~#&@/_1xX", "arg:", "|ARG:", "a:", "or([", "X=", "f(", "\\u{d800}"]


@given(st.lists(st.sampled_from(PIECES)).map("".join) | st.text())
def test_any_text_is_read_or_refused(text):
    graph = None
    with contextlib.suppress(LexdbError):
        graph = loads(text)
    if graph:
        assert_reads_back(graph)
