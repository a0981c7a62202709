"""The Dutch grammar on its sentence lists, and what the generator makes of it."""

import re
from collections import Counter
from pathlib import Path

import pytest

import lexdb

HERE = Path(__file__).parent
LISTS = sorted((HERE / "sentences").glob("*.txt"))


@pytest.mark.parametrize("path", LISTS, ids=lambda path: path.stem)
def test_good_sentences_parse_and_starred_ones_do_not(cli, dutch_path, path):
    outcome = cli("test", "-l", dutch_path, path)
    assert outcome.status == 0, outcome.out


def test_the_lexicon_is_larger_than_delilahs(cli, dutch_path):
    (info,) = cli("info", "-l", dutch_path, "--json").records
    assert info["entries"] >= 70_000
    assert info["lemmas"] >= 2_500
    assert info["constructions"] > 200


def test_entries_keep_the_papers_paths(dutch):
    found = dutch.find(phon="ontdekt", type=r"s\np/np", strict={"head.synsem.person": 3})
    graph = next(iter(found)).graph
    assert graph["head.concept"] == "ontdekken"
    assert graph["head.synsem.number"] == "sing"
    assert graph["arg.1.synsem.case"] == "nom"
    assert graph["arg.2.synsem.case"] == "obliq"


def test_every_entry_has_a_category(dutch):
    assert not dutch.find(liberal={"synsem.cat": "no such category"}).ids


def test_the_reference_has_every_frame():
    frames = (HERE.parents[1] / "lexdb/dutch/grammar/frames.lex").read_text(encoding="utf-8")
    page = (HERE.parents[1] / "docs/dutch.md").read_text(encoding="utf-8")
    names = re.findall(r"^template (\w+) <", frames, re.MULTILINE)
    assert names
    assert [name for name in names if f"`{name}`" not in page] == []


@pytest.fixture(scope="module")
def sample(dutch):
    return list(lexdb.generate(dutch, 1500, seed=4))


def test_sentences_are_printed_with_a_capital_and_a_mark(sample):
    wrong = [s.text for s in sample if not re.fullmatch(r"('[a-z] )?[A-ZÀ-Þ].*[.?!]", s.text)]
    assert wrong == []


@pytest.mark.parametrize(
    "pattern",
    [
        r"\bniet een\b(?! (paar|beetje|stuk))",
        r"\ber er\b",
        r"\b(er|daar|waar) (mee|aan|op) [.?!]",
        r"\b(aan|op|van|met|naar) (het|wat)[.?!]",
        r"\b[Ii]k \w+ (mij|ons)[.?!]",
    ],
)
def test_what_a_reader_would_stumble_over_is_not_written(sample, pattern):
    texts = [s.text for s in sample if "reflexive" not in str(s.derivation)]
    assert [text for text in texts if re.search(pattern, text)] == []


def test_common_words_and_the_neutral_order_prevail(sample):
    heads = Counter(s.derivation.entry.template for s in sample)
    assert heads["fronted_object"] < 0.02 * len(sample)
    assert sum(len(s.text.split()) for s in sample) >= 7 * len(sample)
