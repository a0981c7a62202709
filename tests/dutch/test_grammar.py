"""The Dutch grammar on its sentence lists, and what the generator makes of it."""

import json
import re
from pathlib import Path
from typing import NamedTuple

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
    frames = (HERE.parents[1] / "lexdb/languages/dutch/grammar/frames.lex").read_text(
        encoding="utf-8"
    )
    page = (HERE.parents[1] / "docs/dutch.md").read_text(encoding="utf-8")
    names = re.findall(r"^template (\w+) <", frames, re.MULTILINE)
    assert names
    assert [name for name in names if f"`{name}`" not in page] == []


class Said(NamedTuple):
    text: str
    constructions: frozenset[str]


@pytest.fixture(scope="module")
def sample(dutch, tmp_path_factory):
    path = tmp_path_factory.mktemp("sample") / "sample.jsonl"
    lexdb.write_corpus(dutch, path, 10_000, seed=4)
    with path.open(encoding="utf-8") as file:
        return [
            Said(record["sentence"], frozenset(record["constructions"]))
            for record in map(json.loads, file)
        ]


def test_sentences_are_printed_with_a_capital_and_a_mark(sample):
    wrong = [s.text for s in sample if not re.fullmatch(r"('[a-z] )?[A-ZÀ-Þ].*[.?!]", s.text)]
    assert wrong == []


@pytest.mark.parametrize(
    "pattern",
    [
        r"\bniet een\b(?! (paar|beetje|stuk))",
        r"\ber er\b",
        r"\baan aan\b",
        r"\bNN\b",
        r"(?i)\b(vanwege|ondanks)\b.*\b\1\b",
        r"\b(is|zijn|wordt|worden) door (de|het|een) \w+ [^,]*\bge\w+ door \w",
        r"\b(zorgen|rekening|afscheid|zin|last) er(over|mee|van|in)\b",
        r"^Wat \w+ \w+ (niet )?om te \w+\?",
        r"\b(er|daar|waar) (mee|aan|op) [.?!]",
        r"\b(van|met|naar) (het|wat)[.?!]",
        r"\b[Ii]k \w+ (mij|ons)[.?!]",
        r"(?i)\b(misschien|voordat|omdat)\b.*\b\1\b",
    ],
)
def test_what_a_reader_would_stumble_over_is_not_written(sample, pattern):
    texts = [s.text for s in sample if "reflexive_pronoun" not in s.constructions]
    assert [text for text in texts if re.search(pattern, text)] == []


def share(sample, *constructions):
    return sum(not s.constructions.isdisjoint(constructions) for s in sample) / len(sample)


def test_the_neutral_order_prevails(sample):
    assert 0 < share(sample, "fronted_object") < 0.02


def test_sentences_have_some_length_and_depth(sample):
    assert sum(len(s.text.split()) for s in sample) >= 7 * len(sample)
    assert share(sample, "verb_final_clause", "cluster_verb") >= 1 / 3


PHENOMENA = """
    bare_plural bare_mass possessive universal_determiner negative_determiner comparison
    diminutive_singular inflected_superlative present_participle
    verbal_noun inverted_second_person fronted_adverbial fronted_object
    fronted_preposition fronted_clause closing_clause imperative past_tense perfect_auxiliary
    perfect_passive modal_verb participle_first perception_verb
    infinitive_complementiser control_by_object raising_verb posture_verb progressive need_verb
    joined_particle final_particle particle_before_cluster with_reflexive copula with_preposition
    ditransitive_verb passive impersonal_passive dummy_subject existential_sentence negation
    extraposed_adverbial extraposed_relative wh_question embedded_question long_distance
    subject_relative object_relative joined_daar stranded_preposition noun_phrase_conjunction
    adjective_conjunction verb_phrase_conjunction main_clause_conjunction with_fixed with_collocate
"""


def test_every_phenomenon_turns_up_unasked(sample):
    assert [name for name in PHENOMENA.split() if not share(sample, name)] == []
    assert any(re.search(r"\b(zal|zullen)\b", s.text) for s in sample)


def test_the_generator_uses_every_construction_that_is_counted(dutch, sample):
    seen = frozenset().union(*(s.constructions for s in sample))
    rare = set(dutch.info()["construction_names"]) - seen
    assert len(rare) < 20
    for name in sorted(rare):
        assert len(list(lexdb.generate(dutch, 1, seed=1, constructions=name, budget=200_000))) == 1


@pytest.mark.parametrize(
    ("text", "literal"),
    [
        ("Jan betaalt tien euro.", "theme(e1,x2)"),
        ("Jan verliest drie kilo.", "theme(e1,x2)"),
        ("We kochten appels, kaas en brood.", "second(x2,x4)"),
        ("Het aantal fietsen daalt.", "contents(x1,x2)"),
        ("Er zijn twee mensen gewond geraakt.", "predicate(e1,"),
        ("Hij koopt brood en kaas in de winkel.", "connective(x"),
        ("Jan leest een boek en Marie een krant.", "like("),
        ("Zij krijgt het boek gestuurd.", "recipient(e1,"),
    ],
)
def test_the_first_reading_is_the_one_that_is_meant(dutch, text, literal):
    assert literal in lexdb.parse(dutch, text).readings[0].lf
