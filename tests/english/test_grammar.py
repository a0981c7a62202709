"""The English grammar on its sentence lists, its forms, and what the generator makes of it."""

import re
import shutil
from pathlib import Path

import pytest

import lexdb
from benchmarks import english as benchmark
from benchmarks import morphology, real_text

HERE = Path(__file__).parent
ROOT = HERE.parents[1]
LISTS = sorted((HERE / "sentences").glob("*.txt"))


@pytest.mark.parametrize("path", LISTS, ids=lambda path: path.stem)
def test_good_sentences_parse_and_starred_ones_do_not(cli, english_path, path):
    outcome = cli("test", "-l", english_path, path)
    assert outcome.status == 0, outcome.out


def test_the_reference_has_every_frame():
    frames = (ROOT / "lexdb/languages/english/grammar/frames.lex").read_text(encoding="utf-8")
    page = (ROOT / "docs/english.md").read_text(encoding="utf-8")
    names = re.findall(r"^template (\w+) <", frames, re.MULTILINE)
    assert names
    assert [name for name in names if f"`{name}`" not in page] == []


@pytest.mark.parametrize(
    ("lemma", "forms"),
    [
        ("try", "try tries tried trying"),
        ("admit", "admit admits admitted admitting"),
        ("vomit", "vomit vomits vomited vomiting"),
        ("panic", "panic panics panicked panicking"),
        ("die", "die dies died dying dice"),
        ("understand", "understand understands understood understanding"),
        ("travel", "travel travels traveled traveling travelled travelling"),
        ("fireman", "fireman firemen"),
        ("center", "center centers centre centres"),
        ("big", "big bigger biggest"),
        ("happy", "happy happier happiest"),
        ("careful", "careful"),
    ],
)
def test_forms(english, lemma, forms):
    assert {entry.phon for entry in english.find(lemma=lemma)} == set(forms.split())


@pytest.mark.skipif(not shutil.which("hunspell"), reason="Hunspell is not installed")
def test_hunspell_knows_the_forms(english):
    words = morphology.written_words(english)
    assert len(morphology.unknown_to_hunspell(words, "en_US")) <= 0.02 * len(words)


@pytest.fixture(scope="module")
def sample(english):
    return list(lexdb.generate(english, 500, seed=4))


def test_sentences_have_some_length(sample):
    assert sum(len(each.text.split()) for each in sample) >= 7 * len(sample)


@pytest.mark.parametrize(
    "pattern",
    [
        r"^[^A-Z]|[^.?!]$",
        r"\b[Aa] [aeio]",
        r"\bNNs?\b",
        r" n't| 's",
        r"\bI \w+ (me|us)\b",
        r"\b(colour|travelled|learnt)\b",
        r"^Let's .*\bany\b",
    ],
)
def test_what_a_reader_would_stumble_over_is_not_written(sample, pattern):
    assert [each.text for each in sample if re.search(pattern, each.text)] == []


def test_sentences_parse_back_and_are_realised_again(english, sample):
    for each in sample[:25]:
        assert each.lf in [reading.lf for reading in lexdb.parse(english, each.text).readings]
        assert any(other.text == each.text for other in lexdb.realize(english, each.lf))


def test_every_phenomenon_gives_a_pair_and_blimps_terms_are_covered(cli, english, english_path):
    listed = cli("pairs", "-l", english_path, "--list", "--json").records
    pairs = list(lexdb.minimal_pairs(english, len(listed), seed=1))
    assert {pair.phenomenon for pair in pairs} == {record["UID"] for record in listed}
    terms = """anaphor_agreement argument_structure binding control_raising ellipsis quantifiers
        determiner_noun_agreement filler_gap_dependency irregular_forms island_effects
        npi_licensing subject_verb_agreement"""
    assert set(terms.split()) <= {pair.term for pair in pairs}


@pytest.mark.parametrize(
    ("text", "tree"),
    [
        ("The old man has picked it up", "det:3 amod:3 nsubj:5 aux:5 root:0 obj:5 compound:prt:5"),
        ("It was read by Mary", "nsubj:pass:3 aux:pass:3 root:0 case:5 obl:agent:3"),
        ("Tom's sister isn't ill", "nmod:poss:3 case:1 nsubj:6 cop:6 advmod:6 root:0"),
        ("How old is he", "advmod:2 root:0 cop:2 nsubj:2"),
        ("What do you think she bought", "obj:6 aux:4 nsubj:4 root:0 nsubj:6 ccomp:4"),
        ("Who did you talk to", "obl:4 aux:4 nsubj:4 root:0 case:1"),
        ("The man who called left", "det:2 nsubj:5 nsubj:4 acl:relcl:2 root:0"),
        ("There is a cat in the garden", "expl:2 root:0 det:4 nsubj:2 case:7 det:7 obl:2"),
        ("She tried to sing and dance", "nsubj:2 root:0 mark:4 xcomp:2 cc:6 conj:4"),
        ("It is sad that she left", "expl:3 cop:3 root:0 mark:6 nsubj:6 csubj:3"),
    ],
)
def test_some_reading_has_the_dependencies(english, text, tree):
    trees = []
    parse = lexdb.parse(english, text)
    for number in range(len(parse.readings)):
        rows = [line.split("\t") for line in lexdb.to_conllu(parse, reading=number).splitlines()]
        trees.append(" ".join(f"{row[7]}:{row[6]}" for row in rows if row[0].isdigit()))
    assert tree in trees


def test_the_roles_of_cogs_are_compared_whole():
    lf = "statement(e): give(e) agent(e,x) theme(e,y) to(e,z); Ann(x); cake(y); cat(z)"
    roles = [real_text.Role("agent", "give", "Ann"), real_text.Role("theme", "give", "cake")]
    assert benchmark.has_roles(lf, roles)
    assert not benchmark.has_roles(lf, [*roles, real_text.Role("recipient", "give", "cat")])
    assert not benchmark.has_roles(lf, roles[:1])


def test_the_benchmark_at_a_tiny_size(english, shared_data):
    run = benchmark.Run(english, 600, None, why=False)
    table = benchmark.measure(run, shared_data, benchmark.SETS, 1)
    assert "| PMB gold texts parsed | 2 |" in table
    assert "| COGS, with every role right | 5 |" in table
