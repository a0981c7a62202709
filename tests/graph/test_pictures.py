import re
from xml.etree import ElementTree

import pytest

from lexdb.graph import MAX_DEPTH, loads, nodes_of
from lexdb.graph.latex import matrix_latex
from lexdb.graph.markup import matrix_html


def parsed(graph):
    html = matrix_html(nodes_of(graph))
    return ElementTree.fromstring(html.replace("<wbr>", "").replace("<details open", "<details"))


def texts(matrix, kind):
    return ["".join(each.itertext()).strip() for each in matrix.iterfind(f".//*[@class='{kind}']")]


def test_html_has_each_feature_and_tags_what_is_shared():
    matrix = parsed(loads("[a: X=[b: 1], arg: [c: X, d: _]]"))
    assert texts(matrix, "avm-feature") == ["a", "b", "arg 1", "c", "d"]
    assert texts(matrix, "avm-tag") == ["A", "A"]


def test_html_keeps_text_as_text():
    graph = loads("['<b>': '<i>', f: '<u>'(x), g: or(['<a>',b,c,d,e,f,g]), h: ['<s>': 1]]")
    assert {each.tag for each in parsed(graph).iter()} == {"div", "span", "details", "summary"}


def test_a_notebook_gets_the_matrix_with_its_style(figure1):
    html = figure1._repr_html_()
    assert html.startswith("<style>")
    assert html.endswith(matrix_html(nodes_of(figure1)))


def test_latex_of_a_small_matrix():
    assert matrix_latex(nodes_of(loads("[a: X, b: X]"))).splitlines() == [
        r"\[",
        r"\left[\begin{array}{@{}ll@{}}",
        r"\mbox{\textsc{a}} & {\fboxsep=1.5pt\fbox{\scriptsize A}} \\",
        r"\mbox{\textsc{b}} & {\fboxsep=1.5pt\fbox{\scriptsize A}}",
        r"\end{array}\right]",
        r"\]",
    ]


def test_latex_runs_none_of_a_graphs_text():
    text = r"'\\input{x}%$^^41#&_~'"
    latex = matrix_latex(nodes_of(loads(f"[{text}: {text}({text})]")))
    assert "input" in latex
    assert not re.search(r"\\input|(?<!\\)[%$#_^~]", latex)


@pytest.mark.parametrize("draw", [matrix_html, matrix_latex])
def test_the_deepest_graph_with_doubling_sharing_is_drawn(draw):
    opening = "".join(f"[r: X{n}, l: X{n}=" for n in range(MAX_DEPTH))
    assert len(draw(nodes_of(loads(opening + "x" + "]" * MAX_DEPTH)))) < MAX_DEPTH * 600
