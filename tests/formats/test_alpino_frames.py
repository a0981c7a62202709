"""Every verb frame that the import counts as mapped parses and generates, also with a particle."""

from pathlib import Path
from typing import NamedTuple

import pytest

import lexdb
from lexdb.compiler import Compiler
from lexdb.formats.alpino import verbs
from lexdb.formats.alpino.mapping import table
from lexdb.formats.prolog_facts import read_clauses

PARTICLE = "mee"
COUNT_NOUNS = {
    "de": "man vrouw tuin wind gids taart dienst vraag kans vlucht wenk praktijk vrede paniek",
    "het": "boek feest gezicht hoofd bezwaar succes",
}
WORDS = """lemma,template,article,sort
geld,mass_noun,het,money
uur,unit_noun,het,period
rood,adjective,,
kapot,adjective,,
vreemd,adjective,,
vreemd,evaluating_adjective,,
omhoog,direction_adverb,,
"""
SORTS = {"man": "human", "vrouw": "human", "gids": "professional", "tuin": "grounds"}


class Case(NamedTuple):
    verb: str
    frame: str
    sentence: str
    particle: str

    def __str__(self):
        return self.frame

    def with_particle(self):
        name, _, rest = self.frame.partition("(")
        frame = f"part_{name}({PARTICLE}{',' + rest if rest else ')'}"
        return Case(self.verb, frame, self.sentence, PARTICLE)

    def looked_up(self):
        (fact,) = read_clauses(f"frame({self.frame}).")
        return verbs.frame_of(fact.arguments[0], AnyNoun())

    @property
    def concept(self):
        return f"{self.looked_up().literal} {self.particle}{self.verb}".strip().replace(" ", "_")


class AnyNoun:
    def __contains__(self, word):
        return True


LINES = Path(__file__).with_name("alpino_frames.txt").read_text(encoding="utf-8").splitlines()
PLAIN = [Case(*map(str.strip, row.split("|")), "") for row in LINES if row and row[0] != "#"]
CASES = PLAIN + [case.with_particle() for case in PLAIN]


@pytest.fixture(scope="module")
def lexicon(tmp_path_factory):
    """The grammar, a few nouns and adjectives, and each verb with its one frame."""
    folder = tmp_path_factory.mktemp("frames")
    morphology = Compiler(["dutch-core"])
    facts = []
    for case in CASES:
        forms = morphology.fields("verb_forms", case.verb)
        listed = ",".join(
            forms[name][0]
            for name in ("stem", "third", "base", "participle", "past", "past_plural")
        )
        facts.append(f"v({listed},[h([{case.frame}])]).\n")
    (folder / "verbs.pl").write_text("".join(facts), encoding="utf-8")
    nouns = [(noun, article) for article, text in COUNT_NOUNS.items() for noun in text.split()]
    (folder / "nouns.pl").write_text(
        "".join(f"n([sg({noun}),mass({noun})],{article},[]).\n" for noun, article in nouns[4:])
        + "n([sg(plezier),mass(plezier)],het,[]).\n"
    )
    articles = dict(nouns)
    rows = [f"{n},noun,{articles[n]},{SORTS.get(n, 'thing')}\n" for n in [*SORTS, "wind", "boek"]]
    rows.append("gids,role_noun,de,professional\n")
    (folder / "words.csv").write_text(WORDS + "".join(rows))
    lexdb.build(["dutch-core", folder / "words.csv"], folder / "frames.lexdb", alpino=folder)
    with lexdb.open(folder / "frames.lexdb") as opened:
        yield opened


def test_every_row_of_the_table_has_a_sentence():
    rows = {*table("verbs")["frames"], *table("verbs")["fixed"]}
    assert {case.looked_up().row for case in PLAIN} == rows


def test_no_two_sentences_share_a_concept():
    assert len({case.concept for case in CASES}) == len(CASES)


def uses_concept(derivation, concept):
    return any(node.entry.concept == concept for node in derivation.walk())


@pytest.mark.parametrize("case", CASES, ids=str)
def test_the_frame_parses_with_all_its_complements(lexicon, case):
    parsed = lexdb.parse(lexicon, case.sentence.replace("^", case.particle))
    assert any(uses_concept(reading.derivation, case.concept) for reading in parsed.readings)


@pytest.mark.parametrize("case", CASES, ids=str)
def test_the_frame_generates_a_sentence_that_parses_back(lexicon, case):
    # The grammar never draws a quotation unless it is asked for one.
    wanted = ["quotation"] if "dip_sbar" in case.frame else []
    (sentence,) = lexdb.generate(lexicon, 1, seed=1, concepts=[case.concept], constructions=wanted)
    assert uses_concept(sentence.derivation, case.concept)
    assert sentence.lf in [reading.lf for reading in lexdb.parse(lexicon, sentence.text).readings]
