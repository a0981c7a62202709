import contextlib
import random

import nltk
import pytest
from hypothesis import given
from hypothesis import strategies as st

import lexdb
from lexdb.formats.fcfg.reading import read_fcfg

OURS = ["questions", "recursive", "counting"]
THEIRS = ["feat0", "german"]


@pytest.fixture
def build(tmp_path):
    with contextlib.ExitStack() as stack:

        def built(text):
            (tmp_path / "test.fcfg").write_text(text, encoding="utf-8")
            lexdb.build([tmp_path / "test.fcfg"], tmp_path / "test.lexdb")
            return stack.enter_context(lexdb.open(tmp_path / "test.lexdb"))

        yield built


@pytest.fixture
def text(request, name):
    folder = request.getfixturevalue("fixtures" if name in OURS else "shared_data")
    return (folder / "fcfg" / f"{name}.fcfg").read_text(encoding="utf-8")


def recogniser(text):
    """NLTK's verdict, from its chart: listing the trees of a unary cycle would never end."""
    grammar = nltk.grammar.FeatureGrammar.fromstring(text)
    parser = nltk.parse.FeatureChartParser(grammar)

    def accepts(words):
        edges = parser.chart_parse(words).select(start=0, end=len(words), is_complete=True)
        roots = (edge.lhs() for edge in edges if not isinstance(edge.lhs(), str))
        return any(nltk.featstruct.unify(root, grammar.start()) is not None for root in roots)

    return accepts


def parses(lexicon, sentence):
    status = lexdb.parse(lexicon, sentence).status
    assert status != "gave_up"
    return status == "parsed"


@pytest.mark.parametrize("name", OURS + THEIRS)
def test_agrees_with_nltk_on_generated_and_shuffled_sentences(build, text):
    lexicon, accepts, rng = build(text), recogniser(text), random.Random(1)
    vocabulary = sorted({entry.phon for entry in lexicon} - {""})
    rejected = 0
    for sentence in lexdb.generate(lexicon, 25, seed=1, max_words=9):
        words = sentence.text.split()
        assert accepts(words), sentence.text
        assert parses(lexicon, sentence.text), sentence.text
        swapped = words.copy()
        swapped[rng.randrange(len(words))] = rng.choice(vocabulary)
        for changed in (rng.sample(words, len(words)), swapped):
            verdict = accepts(changed)
            assert parses(lexicon, " ".join(changed)) == verdict, changed
            rejected += not verdict
    assert rejected > 10


@pytest.mark.parametrize("name", OURS)
def test_a_recursive_grammar_gives_short_and_long_sentences(build, text):
    lengths = [len(sentence.words) for sentence in lexdb.generate(build(text), 200, seed=2)]
    assert sum(length <= 4 for length in lengths) >= 10
    assert sum(length >= 9 for length in lengths) >= 10


@pytest.mark.parametrize("name", ["questions"])
def test_a_sentence_comes_back_from_its_form(build, text):
    lexicon = build(text)
    for sentence in lexdb.generate(lexicon, 20, seed=3, max_words=8):
        assert sentence.lf in [each.lf for each in lexdb.parse(lexicon, sentence.text).readings]
        assert sentence.text in [each.text for each in lexdb.realize(lexicon, sentence.lf)]


@pytest.mark.parametrize("name", ["questions"])
def test_a_gap_needs_its_filler(build, text):
    lexicon = build(text)
    assert parses(lexicon, "who does she hope that we admire")
    assert not parses(lexicon, "does she hope that we admire")
    assert not parses(lexicon, "who does she admire Ada")


def test_a_rule_is_an_entry_with_no_sound(build):
    lexicon = build("S -> NP[NUM=?n] VP[NUM=?n, +FIN]\nNP[NUM=sg] -> 'it'\nVP -> 'rains'")
    (rule,) = lexicon.find(phon="")
    assert (rule.type, rule.template, rule.source[1]) == ("S/VP/NP", "S_NP_VP", 1)
    assert rule.graph["arg"] == lexdb.loads(
        "[1: [synsem: [cat: 'NP', num: N]], 2: [synsem: [cat: 'VP', num: N, fin: '+']]]"
    )
    assert [entry.phon for entry in lexicon.find(strict={"synsem.num": "sg"})] == ["it"]


@pytest.mark.parametrize("feature", ["num", "CAT", "ORDER", "SLF", "ARG", "SLASH"])
def test_a_feature_stays_apart_from_any_with_a_like_name(build, feature):
    lexicon = build(
        f"S -> A[NUM=1, {feature}=2]\nA[NUM=1, {feature}=2] -> 'yes'\nA[{feature}=1] -> 'no'"
    )
    assert parses(lexicon, "yes")
    assert not parses(lexicon, "no")


def test_reentrancy_and_lists(build):
    lexicon = build(
        "S -> A[X=[P=1], Y=[P=?p]] B[L=[?p, [Q=2]]]\n"
        "A[X=(1)[], Y->(1)] -> 'a'\n"
        "B[L=[1, [R=3]]] -> 'yes'\nB[L=[2, [Q=2]]] -> 'no'\nB[L=[1]] -> 'short'"
    )
    assert [parses(lexicon, f"a {word}") for word in ("yes", "no", "short")] == [True, False, False]


def test_punctuation_as_terminals(build):
    lexicon = build("E -> 'x' | '(' E '+' E ')' | '[' E ',' E ']'")
    for sentence in lexdb.generate(lexicon, 20, seed=4, max_words=13):
        assert parses(lexicon, sentence.text), sentence.text
    assert not parses(lexicon, "( x + x")


@pytest.mark.parametrize(
    ("line", "message"),
    [
        (r"V[SEM=<\x.run(x>] -> 'runs'", "2:7: can't read the logic expression in SEM: End of"),
        ("V[F={a; b}] -> 'runs'", "2:5: can't read the set in F: expected ','"),
        ("V[F=" + "(" * 5000 + "] -> 'runs'", "2:5: can't read the tuple in F"),
        (r"V[F='\u12'] -> 'runs'", "2:5: this text has a bad escape"),
        ("(1)V[F->(1)] -> 'runs'", "2:7: no value before this is marked"),
        ("V[F=1, F=2] -> 'runs'", "2:8: the feature F is given twice"),
        ("V 'runs'", "2:3: expected '->'"),
        ("V -> 'a' \\\n  'runs", "3:3: this quote is never closed"),
        ("V -> ''", "2:6: a terminal can't be empty"),
        ("% begin V", "2:3: the only directive"),
        ("V" + "[F=" * 500 + "1" + "]" * 500 + " ->", "50 levels"),
        ("V" + "/V" * 500 + " ->", "50 levels"),
        ("V ->" + " V" * 101, "100 symbols"),
    ],
    ids=lambda value: value[:25],
)
def test_refuses_by_name_and_line(build, line, message):
    with pytest.raises(lexdb.LexdbError, match="test.fcfg:") as caught:
        build(f"S -> V\n{line}\n")
    assert message in str(caught.value)


def test_reports_every_bad_line_at_once():
    with pytest.raises(lexdb.LexdbError, match=r"(?s)x:1:.*x:3:.*2 mistakes"):
        read_fcfg(b"S[ -> A\nA -> 'a'\nB -> ]", "x")


def test_an_empty_grammar_is_refused():
    with pytest.raises(lexdb.LexdbError, match="no productions"):
        read_fcfg(b"# nothing\n% start S", "x")


PIECES = [
    *"[]()=,/|'\"+-<>{}%#\\\n 1",
    "->",
    "S",
    "A[",
    "F=",
    "?x",
    "(1)",
    "'a'",
    "*slash*",
    "*type*",
]


@given(st.lists(st.sampled_from(PIECES), max_size=12).map("".join) | st.text(), st.booleans())
def test_any_text_is_built_or_refused(tmp_path_factory, text, in_features):
    folder = tmp_path_factory.getbasetemp()
    source = f"S -> 'a' | A[{text}]" if in_features else f"S -> 'a'\nS -> {text}"
    (folder / "fuzz.fcfg").write_text(source, encoding="utf-8")
    try:
        lexdb.build([folder / "fuzz.fcfg"], folder / "fuzz.lexdb")
    except lexdb.LexdbError as error:
        assert "fuzz.fcfg" in str(error)
    else:
        with lexdb.open(folder / "fuzz.lexdb") as lexicon:
            assert lexicon.find(phon="a")


def test_a_category_without_a_production_gets_a_warning(build, caplog):
    build("S -> NP VP\nNp -> 'she'\nVP -> 'sees' NP\n")
    assert caplog.messages == ["test.fcfg:1: NP has no production; did you mean 'Np'?"]


def test_line_ends_and_decomposed_accents_make_no_difference(build):
    assert parses(build("S -> E\u0301\r\xc9 -> 'cafe\u0301'\r"), "caf\xe9")
