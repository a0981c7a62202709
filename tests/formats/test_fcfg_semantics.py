"""SEM, tuples, sets and the other values of feature grammars, with NLTK as the judge."""

import contextlib
import itertools
import json
import re

import nltk
import pytest
from nltk.sem.drt import DrtParser

import lexdb

LAMBDAS = r"""
S[SEM=<app(?np,?vp)>] -> NP[NUM=?n, SEM=?np] VP[NUM=?n, SEM=?vp]
S[SEM=<(?a -> ?b)>] -> 'if' S[SEM=?a] 'then' S[SEM=?b]
NP[NUM=?n, SEM=<?d(?s)>] -> Det[NUM=?n, SEM=?d] N[NUM=?n, SEM=?s]
VP[NUM=?n, SEM=<?v(?o)>] -> TV[NUM=?n, SEM=?v] NP[SEM=?o]
VP[NUM=sg, SEM=<\x.hum(x)>] -> 'hums'
Det[NUM=sg, SEM=<\P Q.all x.(P(x) -> Q(x))>] -> 'every'
Det[NUM=sg, SEM=<\P Q.exists x.(P(x) & Q(x))>] -> 'a'
N[NUM=sg, SEM=<\x.mammal(x)>] -> 'seal'
N[NUM=sg, SEM=<\x.stamp(x)>] -> 'seal'
TV[NUM=sg, SEM=<\X x.X(\y.find(x,y))>] -> 'finds'
"""
TUPLES = """
S[SEM=(?v + FROM + ?n)] -> V[SEM=?v] N[SEM=?n]
N[SEM=(?a + ?c + ?b)] -> N[SEM=?a] C[SEM=?c] N[SEM=?b]
V[SEM='SELECT *'] -> 'list'
N[SEM='kind="owl"'] -> 'owls'
C[SEM=''] -> 'and'
"""
STORAGE = r"""
S[SEM=[CORE=<?v(?n)>, STORE={?a+?b}]] -> N[SEM=[CORE=?n, STORE=?a]] V[SEM=[CORE=?v, STORE=?b]]
V[SEM=[CORE=<?v(?n)>, STORE=?a]] -> T[SEM=?v] N[SEM=[CORE=?n, STORE=?a]]
N[SEM=[CORE=<@x>, STORE={<bo(\P.P(ada),@x)>}]] -> 'Ada'
V[SEM=[CORE=<hum>, STORE={/}]] -> 'hums'
T[SEM=<\y x.see(x,y)>] -> 'sees'
"""
BOXES = r"""
S[sem=<?n(?v)>] -> N[sem=?n] V[sem=?v]
V[sem=<\y.?n(\w.DRS([],[see(y,w)]))>] -> 'sees' N[sem=?n]
N[sem=<\P.(DRS([x],[owl(x)]) + P(x))>] -> 'owl'
"""


@pytest.fixture
def build(tmp_path):
    with contextlib.ExitStack() as stack:

        def built(text):
            (tmp_path / "test.fcfg").write_text(text, encoding="utf-8")
            lexdb.build([tmp_path / "test.fcfg"], tmp_path / "test.lexdb")
            return stack.enter_context(lexdb.open(tmp_path / "test.lexdb"))

        yield built


def roots(text, sentence):
    logic = DrtParser() if "DRS" in text else None
    grammar = nltk.grammar.FeatureGrammar.fromstring("% start S\n" + text, logic_parser=logic)
    return [tree.label() for tree in nltk.FeatureChartParser(grammar).parse(sentence.split())]


def renumbered(value):
    names = {}
    return re.sub(r"\bz\d+", lambda name: names.setdefault(name[0], f"z{len(names)}"), str(value))


@pytest.mark.parametrize("text", [LAMBDAS, TUPLES, STORAGE, BOXES], ids=range(4))
def test_sem_is_that_of_nltk(build, text, caplog):
    lexicon = build(text)
    assert not caplog.messages
    for sentence in lexdb.generate(lexicon, 8, seed=1, max_words=9):
        name = "SEM" if "SEM" in text else "sem"
        expected = {renumbered(root[name]) for root in roots(text, sentence.text)}
        readings = lexdb.parse(lexicon, sentence.text).readings
        assert {renumbered(reading.sem) for reading in readings} == expected
        assert renumbered(sentence.sem) in expected


def test_sem_is_the_same_each_time_and_outlives_the_lexicon(build):
    with build(LAMBDAS) as lexicon:
        readings = lexdb.parse(lexicon, "every seal finds a seal").readings
    expected = "all x.(mammal(x) -> exists z1.(stamp(z1) & find(x,z1)))"
    assert len(readings) == 4
    assert expected in [each.sem for each in readings]
    assert expected in [each.sem for each in readings]


def test_the_commands_give_sem(build, cli, tmp_path):
    build(TUPLES)
    options = "-l", tmp_path / "test.lexdb", "--json"
    generated = json.loads(cli("generate", *options, "-n", "1", "--max-words", "2").out)
    parsed = json.loads(cli("parse", *options, "list owls").out)
    assert generated["sem"] == parsed["readings"][0]["sem"] == '(SELECT *, FROM, kind="owl")'


def test_without_sem_there_is_none(build):
    (reading,) = lexdb.parse(build("S[Q=(?a + b)] -> A[Q=?a]\nA[Q=a] -> 'a'"), "a").readings
    assert reading.sem is None


@pytest.mark.parametrize(
    ("rule", "value", "message"),
    [
        ("<?f(?f)>", r"<\P.P(P)>", "never ends"),
        ("<" + "?f(" * 40 + "rain" + ")" * 40 + ">", r"<\P.(P & P)>", "subexpressions"),
        ("<?f(rain)>", "text", "non-expression"),
    ],
    ids=range(3),
)
def test_a_reduction_is_bounded(build, cli, tmp_path, rule, value, message):
    lexicon = build(f"S[SEM={rule}] -> A[SEM=?f]\nA[SEM={value}] -> 'a'")
    with pytest.raises(lexdb.LexdbError, match=message):
        _ = lexdb.parse(lexicon, "a").readings[0].sem
    (reading,) = json.loads(cli("parse", "-l", tmp_path / "test.lexdb", "--json", "a").out)[
        "readings"
    ]
    assert reading["sem"] is None
    assert message in reading["sem_error"]


VALUES = [
    *["x", "r'x'", "'''x'''", r"'\u00e9'", "'é'", r"r'\n'", r"'\\n'", r"'\n'"],
    *["'None'", "None", "'+'", "True", "1", "'1'", "'-'", "False", "0"],
    *["{a, b}", "{b, a}", "(a, b)", "(a + b)", "(b, a)", "'(a, b)'", "(1)", "('1')", "(/)"],
    *[r"<\x.hum(x)>", r"<\y.hum(y)>", r"<\y.hum(z)>", "<x>"],
]


def test_values_are_equal_just_if_they_are_in_nltk(build):
    words = [f"w{letters}" for letters in map("".join, itertools.product("abcdef", repeat=2))]
    values = dict(zip(words, VALUES, strict=False))
    rules = [f"A[F={value}] -> '{word}'" for word, value in values.items()]
    lexicon = build("\n".join(["S -> A[F=?f] A[F=?f]", *rules]))
    theirs = {word: nltk.FeatStruct(f"[F={value}]") for word, value in values.items()}
    for first, second in itertools.combinations(values, 2):
        expected = theirs[first].unify(theirs[second]) is not None
        assert bool(lexdb.parse(lexicon, f"{first} {second}")) == expected, (first, second)


def test_a_computed_value_can_be_compared(build, caplog):
    text = """
    S -> X[Q=(a, b)] | Y[T=?t] 'as' Y[T=?t]
    X[Q=(?a + ?b)] -> W[Q=?a] W[Q=?b]
    Y[T={?a, ?b}] -> W[Q=?a] W[Q=?b]
    W[Q=?q] -> L[Q=?q]
    L[Q=a] -> 'a'
    L[Q=b] -> 'b'
    """
    lexicon = build(text)
    assert not caplog.messages
    pairs = ["a a", "a b", "b a", "b b"]
    sentences = pairs + [f"{first} as {second}" for first in pairs for second in pairs]
    accepted = [sentence for sentence in sentences if lexdb.parse(lexicon, sentence)]
    assert accepted == [sentence for sentence in sentences if roots(text, sentence)]
    assert len(accepted) == 7


def test_comparing_endlessly_many_values_gets_a_warning(build, caplog):
    build("S -> X[Q=(a, a)]\nX[Q=(?q + a)] -> X[Q=?q] 'a'\nX[Q=(/)] ->")
    (message,) = caplog.messages
    assert message.startswith("test.fcfg:1: this compares Q")
