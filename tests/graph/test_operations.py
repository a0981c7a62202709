import pytest

from lexdb.errors import LexdbError
from lexdb.graph import explain, loads, subsumes, unify
from tests.graph import textbook


def graphs(seed, count, size):
    cases = textbook.random_graphs(seed, count, size)
    return [[loads(textbook.write(node)) for node in case] for case in cases]


@pytest.mark.parametrize(
    ("a", "b", "result"),
    [
        ("[a: x]", "[b: y]", "[a: x, b: y]"),
        ("[a: _]", "[a: [b: 1]]", "[a: [b: 1]]"),
        ("[a: X, b: X]", "[a: sing]", "[a: sing, b: sing]"),
        ("[a: X, b: X]", "[a: [c: 1], b: [d: 2]]", "[a: X=[c: 1, d: 2], b: X]"),
        ("[a: or([1,2,x])]", "[a: or([2,3,x])]", "[a: or([2,x])]"),
        ("[a: P=or([1,2]), b: P]", "[a: or([2,3])]", "[a: 2, b: 2]"),
        ("[a: or([1,2]), b: or([1,2])]", "[a: 1]", "[a: 1, b: or([1,2])]"),
        ("[a: f(X,b), c: X]", "[a: f(a,_)]", "[a: f(a,b), c: a]"),
        ("[a: [[b: 1], _]]", "[a: [[c: 2], []]]", "[a: [[b: 1, c: 2], []]]"),
        ("[arg: [a: 1], arg: [a: 2]]", "[arg: [b: 1]]", "[arg: [a: 1, b: 1], arg: [a: 2]]"),
    ],
)
def test_unifies(a, b, result):
    assert unify(loads(a), loads(b)) == unify(loads(b), loads(a)) == loads(result)


@pytest.mark.parametrize(
    ("a", "b", "reason"),
    [
        ("[a: [b: x]]", "[a: [b: y]]", "a.b: x clashes with y"),
        ("[a: 1]", "[a: '1']", "a: 1 clashes with '1'"),
        ("[a: or([1,2])]", "[a: or([3,x])]", "a: or([1,2]) clashes with or([3,x])"),
        ("[a: P=or([1,2]), b: P]", "[a: 1, b: 2]", "b: 1 clashes with 2"),
        ("[a: []]", "[a: [b: 1]]", "a: [] clashes with [b: 1]"),
        ("[a: [x]]", "[a: [x,y]]", "a: [x] clashes with [x,y]"),
        ("[a: f(x)]", "[a: g(x)]", "a: f(x) clashes with g(x)"),
        ("[a: X, b: X]", "[a: Y, b: f(Y)]", "b: _ would make a cycle with f(_)"),
        ("[a: X, b: [c: X]]", "[a: [d: Y], b: Y]", "b: [c: [d: _]] would make a cycle with _"),
    ],
)
def test_explains_a_failure(a, b, reason):
    assert unify(loads(a), loads(b)) is None
    assert str(explain(loads(a), loads(b))) == reason


def test_unifying_at_an_argument_gives_the_whole_primary(figure1):
    result = unify(figure1, loads("[phon: hij, synsem: [cat: np, qmode: plain]]"), at="arg.1")
    assert result["arg.1.phon"] == "hij"
    assert result["synsem.subqmode"] == "plain"
    plural = loads("[synsem: [number: plur]]")
    assert unify(figure1, plural, at="arg.1") is None
    assert explain(figure1, plural, at="ARG.1") == ("arg.1.synsem.number", "sing", "plur")


def test_unifying_at_an_open_path_adds_it():
    assert unify(loads("[a: _]"), loads("[c: 1]"), at="a.b") == loads("[a: [b: [c: 1]]]")
    assert unify(loads("[a: x]"), loads("[c: 1]"), at="a.b") is None


def test_text_is_no_graph():
    with pytest.raises(LexdbError, match="lexdb.loads"):
        unify(loads("[a: 1]"), "[a: 1]")


def test_sharing_is_information():
    apart, shared = loads("[a: [c: 1], b: [c: 1]]"), loads("[a: X=[c: 1], b: X]")
    assert subsumes(apart, shared)
    assert not subsumes(shared, apart)
    assert subsumes(loads("[a: X, b: X]"), loads("[a: f(1), b: f(1)]"))
    assert not subsumes(loads("[a: X, b: X]"), loads("[a: or([1,2]), b: or([1,2])]"))


def test_laws():
    successes = 0
    for a, b, c in graphs(seed=1, count=500, size=3):
        before = str(a), str(b)
        ab, bc = unify(a, b), unify(b, c)
        assert (str(a), str(b)) == before
        assert unify(a, a) == unify(a, loads("_")) == a
        assert ab == unify(b, a)
        assert (ab and unify(ab, c)) == (bc and unify(a, bc))
        assert (explain(a, b) is None) == (ab is not None)
        assert subsumes(a, b) == (ab == b)
        if ab:
            successes += 1
            assert subsumes(a, ab)
            assert subsumes(b, ab)
            assert subsumes(ab, a) == (ab == a)
    assert 100 < successes < 450


@pytest.mark.parametrize("kinds", [textbook.EVERYTHING, textbook.TANGLES], ids=["all", "cycles"])
def test_agrees_with_the_textbook(kinds):
    failures = 0
    for a, b in textbook.random_graphs(seed=2, count=600, size=2, kinds=kinds):
        expected = textbook.unify(a, b)
        found = unify(loads(textbook.write(a)), loads(textbook.write(b)))
        assert found == (expected and loads(textbook.write(expected)))
        failures += found is None
    assert 20 < failures < 570


def doubling(levels, link, bottom):
    text = bottom
    for level in range(levels):
        text = link.format(f"X{level}={text}", f"X{level}")
    return loads(text)


@pytest.mark.parametrize("link", ["[l: {}, r: {}]", "f({},{})", "[{},{}]", "({})+{}"])
def test_sharing_that_doubles_at_forty_levels_stays_small(link):
    a, b = doubling(40, link, "[a: 1]"), doubling(40, link, "[b: 2]")
    both = unify(a, b)
    assert both == doubling(40, link, "[a: 1, b: 2]")
    assert subsumes(a, both)
    assert not subsumes(both, a)
    assert len(str(both)) < 2000
    assert loads(str(both)) == both
    assert len(str(explain(a, doubling(40, link, "[a: 2]")))) < 4000


def test_a_result_that_nests_too_deeply_is_refused():
    a = loads("[" + ", ".join(f"a{n}: X{n}, b{n}: f(X{n + 1})" for n in range(2000)) + "]")
    chain = loads("[" + ", ".join(f"a{n}: Y{n}, b{n}: Y{n}" for n in range(2000)) + "]")
    with pytest.raises(LexdbError, match="200 levels"):
        unify(a, chain)
