import pytest

from lexdb import LexdbError
from lexdb.formats.wordnet import Wordnet

SORTS = {"1-n": "animal", "2-n": "bird", "3-n": "human"}
LINKS = """synset\tenglish\thypernyms\tinstance_of
1-n\tanimal\t\t
2-n\tbird\t1-n\t
3-n\tperson\t\t
4-n\tgoose\t2-n\t
5-n\tfool\t3-n\t
6-n\tsimpleton\t9-n 5-n\t
7-n\tRembrandt\t\t3-n
8-n\tloop\t9-n\t
9-n\tloop\t8-n\t
"""
SENSES = {
    "gans": ["5-n", "4-n"],
    "uilskuiken": ["4-n", "5-n", "6-n"],
    "Rembrandt": ["7-n"],
    "kring": ["8-n"],
    "vliegen": ["4-v"],
}


@pytest.fixture
def folder(tmp_path):
    rows = [f"{synset}\tnld:lemma\t{word}\n" for word in SENSES for synset in SENSES[word]]
    (tmp_path / "wn-data-nld.tab").write_text("# A wordnet\tnld\n" + "".join(rows))
    (tmp_path / "hypernyms.tsv").write_text(LINKS)
    return tmp_path


@pytest.mark.parametrize(
    ("noun", "sort"),
    [
        ("gans", "bird"),  # the nearest hypernym; of two senses, the sort that is listed first
        ("uilskuiken", "human"),  # most senses
        ("Rembrandt", "human"),  # an instance
        ("kring", None),  # a cycle of links
        ("vliegen", None),  # no noun
    ],
)
def test_a_noun_has_the_sort_of_its_hypernyms(folder, noun, sort):
    assert Wordnet(folder, SORTS).sort(noun) == sort


def test_a_noun_is_clear_only_if_all_its_senses_have_one_sort(folder):
    wordnet = Wordnet(folder, SORTS)
    assert [noun for noun in [*SENSES, "absent"] if wordnet.is_clear(noun)] == ["Rembrandt"]


def test_a_folder_without_the_files_is_refused(tmp_path):
    with pytest.raises(LexdbError, match="hypernyms.tsv"):
        Wordnet(tmp_path / "absent", SORTS)


@pytest.mark.parametrize(
    ("content", "message"), [(b"a\tb\x81\x00", "tsv:1"), (b"a\tb\nc d", r"tsv:2")]
)
def test_a_faulty_file_is_named(folder, content, message):
    (folder / "hypernyms.tsv").write_bytes(content)
    with pytest.raises(LexdbError, match=message):
        Wordnet(folder, SORTS)
