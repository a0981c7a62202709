import nltk.featstruct
import pytest
from nltk.featstruct import FeatStruct

import lexdb
from tests.graph import textbook


def test_converts_from_nltk():
    structure = FeatStruct("NP[AGR=(1)[NUM=?n, PER=3], B->(1), N=?n, +WH, L=[a, 'b c']]/PP[]")
    assert lexdb.from_featstruct(structure) == lexdb.loads(
        "['*type*': 'NP', agr: A=[num: N, per: 3], b: A, n: N, wh: '+', l: [a,'b c'],"
        " '*slash*': ['*type*': 'PP']]"
    )


def test_a_structure_comes_back_the_same():
    structure = FeatStruct("NP[agr=(1)[per=3], b->(1), -wh, c=None, l=[a, ->(1)]]/PP[]")
    assert lexdb.to_featstruct(lexdb.from_featstruct(structure)) == structure


def test_a_graph_comes_back_the_same(fixtures):
    cases = textbook.random_graphs(seed=6, count=200, size=1)
    for text in [(fixtures / "figure1.txt").read_text(), *(textbook.write(n) for (n,) in cases)]:
        graph = lexdb.loads(text)
        assert lexdb.from_featstruct(lexdb.to_featstruct(graph)) == graph


def test_nltk_unifies_choices():
    a, b, c = (lexdb.to_featstruct(lexdb.loads(f"[p: {p}]")) for p in ("or([1,2])", "or([2,3])", 3))
    assert a.unify(b) == FeatStruct(p=2)
    assert b.unify(c) == c
    assert a.unify(c) is None


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (r"[a=[sem=<\x.run(x)>]]", "a.sem: a graph has no value like the LambdaExpression"),
        ("(1)[a->(1)]", "a: a graph can't contain itself"),
        ("[a=1, A=2]", "differ only in case"),
    ],
)
def test_refuses_what_a_graph_cannot_be(text, message):
    with pytest.raises(lexdb.LexdbError, match=message):
        lexdb.from_featstruct(FeatStruct(text))


def test_refuses_a_structure_that_is_too_deep():
    structure = FeatStruct(a=1)
    for _ in range(2000):
        structure = FeatStruct(a=structure)
    with pytest.raises(lexdb.LexdbError, match="200 levels"):
        lexdb.from_featstruct(structure)


def test_unification_agrees_with_nltk():
    """NLTK makes cycles, and goes wrong when a variable is bound to two graphs: skip those.

    It may also lose the sharing inside a graph that a variable is bound to.
    """
    kinds = ["graph", "graph", "atom", "variable"]
    verdicts = []
    for pair in textbook.random_graphs(seed=7, count=800, size=2, kinds=kinds):
        a, b = (lexdb.loads(textbook.write(node)) for node in pair)
        mentions = [node for root in pair for node in variables(root)]
        merged = textbook.merge(*pair)
        bound = [node for node in mentions if node.target().kind == "graph"]
        if len(set(bound)) < len(bound):
            continue
        if merged and textbook.is_cyclic(pair[0]):
            continue
        theirs = nltk.featstruct.unify(lexdb.to_featstruct(a), lexdb.to_featstruct(b))
        ours = lexdb.unify(a, b)
        assert (ours is None) == (theirs is None)
        if ours and bound:
            assert lexdb.subsumes(lexdb.from_featstruct(theirs), ours)
        elif ours:
            assert lexdb.from_featstruct(theirs) == ours
        verdicts.append(merged)
    assert min(verdicts.count(True), verdicts.count(False)) > 100


def variables(root):
    nodes = [root]
    for node in nodes:
        nodes += node.arcs.values()
    return [node for node in nodes if node.kind == "variable"]
