"""Glosses and notes, from word lists and lemmas to the file."""

import pytest

import lexdb
from lexdb.store.checking import check
from lexdb.store.sql import query

GRAMMAR = """
template noun
  field article
  is n[gender: $article]
template other_noun < noun

bank: noun article=de gloss="bench"
kruk: bank
huis: noun article=het
"""


@pytest.fixture
def build(tmp_path):
    def build(rows):
        (tmp_path / "g.lex").write_text(GRAMMAR)
        (tmp_path / "words.csv").write_text(rows, "utf-8")
        lexdb.build([tmp_path / "g.lex", tmp_path / "words.csv"], tmp_path / "out.lexdb")
        assert check(tmp_path / "out.lexdb") == []
        return lexdb.open(tmp_path / "out.lexdb")

    return build


def glosses(lexicon):
    return list(query(lexicon, "SELECT lemma, gloss, note FROM glosses ORDER BY lemma")[1])


def test_they_are_kept_as_typed_and_not_inherited(build):
    lexicon = build("lemma,template,Gloss,note,# seen\nei,noun,egg | ovum \u2013 <b>,-,twice\n")
    assert glosses(lexicon) == [
        ("bank", "bench", None),
        ("ei", "egg | ovum \u2013 <b>", "-; twice"),
    ]
    (bank,), (kruk,) = lexicon.find(lemma="bank"), lexicon.find(lemma="kruk")
    assert (bank.gloss, bank.note, kruk.gloss) == ("bench", None, None)


@pytest.mark.parametrize("template", ["noun", "other_noun"])
def test_an_entry_that_is_merged_into_an_equal_one_leaves_it_its_gloss(build, template):
    rows = f"huis,{template},het,house\nbank,{template},de,bank\nbank,{template},de,bench\n"
    lexicon = build("lemma,template,article,gloss\n" + rows)
    assert len(lexicon) == 3
    assert lexicon.find(lemma="huis")[0].gloss == "house"
    assert sorted(lexicon.find(lemma="bank")[0].gloss.split("; ")) == ["bank", "bench"]


def test_a_file_of_format_1_has_none(fixtures):
    with lexdb.open(fixtures / "format1.lexdb") as lexicon:
        assert (glosses(lexicon), lexicon[0].gloss) == ([], None)
