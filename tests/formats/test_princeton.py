"""Princeton's WordNet as English words, from a small database in its format."""

from pathlib import Path

import pytest

import lexdb
from lexdb.formats.importing.rows import read_table
from lexdb.formats.princeton.database import WordnetFiles
from lexdb.formats.princeton.words import table
from lexdb.formats.wordnet import SORTS

DEBIAN = Path("/usr/share/wordnet")
DATA = {
    "noun": """
        00015388 03 n 01 beast 0 000 | a creature
        00000010 05 n 02 aardvark 0 ant_bear 0 001 @ 00015388 n 0000 | a burrower
        00000020 05 n 01 aardvarks 0 000 | a plural
        00000030 20 n 01 stamen 0 000 | a part of a flower
        00000040 27 n 01 borax 0 000 | a mineral
        00000050 23 n 01 will 0 000 | the homograph of a function word
        00000060 10 n 01 ethnic_slur 0 000 | a domain
        00000070 18 n 02 blarg 0 zoologist 0 001 ;u 00000060 n 0100 | a person
        00000080 15 n 01 Zembla 0 001 @i 08544813 n 0000 | a land
    """,
    "verb": """
        00000010 37 v 02 abhor 0 gloat 0 000 03 + 08 01 + 09 01 + 02 02 | to feel
        00000020 29 v 01 conk_out 0 000 01 + 02 00 | to faint
        00000030 37 v 01 hanker_after 0 000 01 + 08 00 | to want
        00000040 32 v 01 beseech 0 000 01 + 24 00 | to ask
    """,
    "adj": """
        00000010 00 a 01 torpid 0 001 ! 00000020 a 0101 | slow
        00000020 00 a 01 agog(p) 0 000 | eager
        00000030 00 s 01 comatose 0 001 & 00000010 a 0000 | very slow
    """,
    "adv": "00000010 02 r 01 torpidly 0 000 | slowly",
}


def write_database(folder):
    for part, text in DATA.items():
        lines = [line.strip() for line in text.strip().splitlines()]
        index = [
            f"{word.lower().partition('(')[0]} {cells[2]} 1 0 1 0 {cells[0]}"
            for cells in map(str.split, lines)
            for word in cells[4 : 4 + 2 * int(cells[3]) : 2]
        ]
        (folder / f"data.{part}").write_text("\n".join(["  1 The licence", *lines]))
        (folder / f"index.{part}").write_text("\n".join(index))
    (folder / "noun.exc").write_text("stamina stamen\n")
    (folder / "verb.exc").write_text("besought beseech\n")
    return folder


def rows(lexicon, query):
    return {tuple(row.values()) for row in lexdb.sql(lexicon, query)}


@pytest.fixture(scope="module")
def lexicon(tmp_path_factory):
    folder = write_database(tmp_path_factory.mktemp("princeton"))
    lexdb.build(["english-core"], folder / "big.lexdb", wordnet=folder)
    with lexdb.open(folder / "big.lexdb") as opened:
        yield opened


@pytest.mark.parametrize(
    "sentence",
    [
        "The zoologist abhors borax.",
        "The blarg gloats torpidly.",
        "The torpid aardvarks conked out.",
        "She hankers after the stamina.",
        "She besought him to gloat.",
        "Zembla is agog.",
        "*The zoologist abhors.",
        "*The zoologist gloats the aardvark.",
        "*The zoologist abhors aardvark.",
        "*The agog zoologist gloats.",
        "*The aardvarks gloats.",
        "*The will gloats.",
    ],
)
def test_the_words_parse_in_their_frames(lexicon, sentence):
    assert bool(lexdb.parse(lexicon, sentence.lstrip("*"))) == (sentence[0] != "*")


def test_a_phrasal_verb_has_its_own_concept(lexicon):
    assert "conk_out(e1)" in lexdb.parse(lexicon, "She conked out.").readings[0].lf


@pytest.mark.parametrize(("noun", "sort"), [("aardvark", "wild_animal"), ("Zembla", "country")])
def test_a_noun_has_the_sort_of_its_hypernym(lexicon, noun, sort):
    assert {entry.graph["synsem.sort"] for entry in lexicon.find(lemma=noun)} == {sort}


def test_a_slur_has_no_weight_but_its_synonym_has(lexicon):
    weights = dict(rows(lexicon, "SELECT lemma, max(weight) FROM lexemes GROUP BY lemma"))
    assert weights["blarg"] == 0 < weights["zoologist"]


def test_the_links_become_facts(lexicon):
    assert rows(lexicon, "SELECT word, relation, other FROM word_facts") >= {
        ("aardvark", "sense", "00000010-n"),
        ("conk_out", "sense", "00000020-v"),
        ("00000010-n", "hypernym", "00015388-n"),
        ("00000030-a", "hypernym", "00000010-a"),
        ("00000010-a", "antonym", "00000020-a"),
    }


@pytest.mark.parametrize(
    ("name", "text", "message"),
    [
        ("data.verb", "00000010 37 v 02 abhor 0", "data.verb:1: this is not in WordNet's format"),
        ("index.adv", "oddly r 1 0 1 0 00000099", "index.adv:1: WordNet has no '00000099-r'"),
        ("data.noun", None, "it has no data.noun"),
        ("index.adj", None, "index.adj"),
    ],
)
def test_a_faulty_database_is_refused_by_place(tmp_path, name, text, message):
    path = write_database(tmp_path) / name
    path.write_text(text) if text else path.unlink()
    with pytest.raises(lexdb.LexdbError, match=message):
        lexdb.build(["english"], tmp_path / "big.lexdb", wordnet=tmp_path)


def test_another_grammar_is_refused(tmp_path, fixtures):
    with pytest.raises(lexdb.LexdbError, match="add english to the sources"):
        lexdb.build(fixtures / "paper.lex", tmp_path / "o.lexdb", wordnet=write_database(tmp_path))


@pytest.mark.skipif(not DEBIAN.is_dir(), reason="wordnet-base is not installed")
def test_the_tables_fit_princetons_own_files():
    database = WordnetFiles(DEBIAN)
    assert database.synsets.keys() >= {*read_table(SORTS)["synsets"], *table("words")["kinds"]}
    frames = {str(frame) for synset in database.synsets.values() for frame, _ in synset.frames}
    assert frames == table("verbs")["frames"]["plain"].keys()
    assert database.words["noun"]["dog"][0].synset.name == "02084071-n"
