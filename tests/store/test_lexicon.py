import copy
import pickle

import pytest

from lexdb import LexdbError
from lexdb.graph import Graph, loads
from lexdb.model import Lexeme
from lexdb.store.lexicon import Lexicon, store_of
from tests.store.samples import DEFINITIONS, GRAMMAR, VERB


def forms(found):
    return sorted(entry.phon for entry in found)


def test_an_entry_has_its_fields_and_its_provenance(words):
    (entry,) = words.find(phon="ideeën")
    assert (entry.concept, entry.type, entry.lemma, entry.template) == ("idee", "n", "idee", "noun")
    assert (entry.templates, entry.rules) == (("noun",), ("plural",))
    assert entry.source == ("sample.lex", 12)
    assert entry == words[entry.id] != words[0]
    assert entry.graph == loads(
        "[head: [phon: 'ideeën', concept: idee, synsem: [number: plur, gender: or([de,het])]],"
        " synsem: [cat: n]]"
    )


def test_a_stored_graph_reads_like_any_other(jumble):
    for entry in jumble:
        plain = loads(str(entry.graph))
        for path in ["", "a", "A.b", "b.c.a", "c.c", "arg.1", "arg.2.a", "f", "a.f", "a.p"]:
            assert entry.graph.get(path) == plain.get(path)
            if path in plain:
                assert entry.graph[path] == plain[path]
            else:
                with pytest.raises(KeyError):
                    entry.graph[path]
        assert hash(entry.graph) == hash(plain)
        assert type(pickle.loads(pickle.dumps(entry.graph))) is Graph


def test_ids_run_from_zero_and_each_type_is_one_range(words):
    assert [entry.id for entry in words] == list(range(len(words))) == list(words.find().ids)
    assert words.find(type="n").ranges == [(0, 5)]
    assert words.find(type=r"s\np\np").ranges == [(6, 0)]


def test_strict_needs_the_value_and_liberal_allows_its_absence(words):
    assert forms(words.find(strict={"head.synsem.number": "plur"})) == [
        "eieren",
        "ideeën",
        "mannen",
    ]
    assert "ziet" in forms(words.find(liberal={"head.synsem.number": "plur"}))
    het = words.find(strict={"HEAD.synsem.gender": "het", "head.synsem.number": "sing"})
    assert forms(het) == ["ei", "idee"]


def test_an_integer_is_not_its_digits(words):
    assert forms(words.find(strict={"head.synsem.person": 3})) == ["ziet"]
    assert not words.find(strict={"head.synsem.person": "3"})
    assert not words.find(strict={"head.synsem.person": 10**30})


@pytest.mark.parametrize("kind", [set, list, tuple, frozenset])
def test_several_values_mean_any_of_them(words, kind):
    assert forms(words.find(strict={"head.phon": kind(["ei", "ziet", 4])})) == ["ei", "ziet"]


@pytest.mark.parametrize("text", ["absent", "", "'; DROP TABLE forms; --", "a\0b", "\ud800"])
def test_what_no_entry_has_finds_nothing(words, text):
    assert list(words.find(phon=text)) == words.find(strict={"synsem.cat": text}).ranges == []


def test_preloaded_indexes_need_no_sql(words_path):
    with Lexicon(words_path) as lexicon:
        calls = []
        store_of(lexicon).database.connection.exec_trace = lambda *call: not calls.append(call)
        found = lexicon.find(
            type="n",
            phon="ei",
            concept="ei",
            lemma="ei",
            template="noun",
            strict={"head.synsem.gender": "het", "head.phon": "ei"},
            liberal={"arg.2.synsem.number": "plur"},
        )
        assert (len(found), len(found.ranges), lexicon.complete("e")) == (1, 1, ["ei", "eieren"])
        assert not calls
        assert found[0].phon == "ei"
        assert calls


def test_a_selection_is_a_sequence(words):
    found = words.unifying(loads("[synsem: [cat: n]]"))
    entries = list(found)
    assert (found[0], found[-1], found[1:5:2]) == (entries[0], entries[-1], entries[1:5:2])
    assert entries[2] in found
    assert words[6] not in found
    with pytest.raises(IndexError):
        found[6]


def test_completion(words):
    assert words.complete("ide") == ["idee", "ideeën"]
    assert words.complete("", limit=2) == ["ei", "eieren"]
    assert words.complete("s", kind="concept") == ["see"]
    assert words.complete("%") == words.complete("e", limit=0) == []


def test_info(words, words_path):
    info = words.info()
    counts = [info[key] for key in ("format", "entries", "lemmas", "types", "constructions")]
    assert counts == [2, 7, 4, 2, 1]
    assert (info["title"], info["construction_names"]) == ("Sample", ["noun"])
    assert info["bytes"] == words_path.stat().st_size


def test_the_engines_get_back_what_was_written(words):
    store = store_of(words)
    assert (store.grammar, list(store.definitions.values())) == (GRAMMAR, DEFINITIONS)
    assert store.sources() == {"sample.lex": b"# the source\n"}
    record = store.record(6)
    assert store.shape(record.shape) == VERB
    assert store.lexeme(record.lexeme) == Lexeme("zien", 1, "sample.lex", 9, "see")
    assert list(store.shapes_in(words.find(lemma="ei").ids)) == [0, 1]
    assert [store.shape_of(entry) for entry in (0, 2, 3, 6)] == [0, 0, 1, 2]
    assert (store.outlines[0].heaviest, store.outlines[0].mass) == (1.2, 3.3)
    assert store.index.weights()[1.1] == words.find(lemma="ei").ids


def test_entries_outlive_their_lexicon(words):
    entry = words[6]
    words.close()
    words.close()
    assert (entry.phon, entry.graph["arg.1.synsem.case"]) == ("ziet", "nom")
    assert "ziet" in str(entry.graph)
    for use in (lambda: words[0], words.find, lambda: entry.source):
        with pytest.raises(LexdbError, match="closed"):
            use()


def test_closing_a_copy_leaves_the_original_open(words):
    with copy.copy(words) as other:
        assert other[0] == words[0]
    assert words[1].id == 1


@pytest.mark.parametrize(
    "misuse",
    [
        lambda words: words[7],
        lambda words: words[-1],
        lambda words: words[2**70],
        lambda words: words["man"],
        lambda words: words[0].graph[["head"]],
        lambda words: words.find()["first"],
        lambda words: words.find(phon=3),
        lambda words: words.find(phon=["man"]),
        lambda words: words.find(strict="head.phon=man"),
        lambda words: words.find(strict={"head..phon": "man"}),
        lambda words: words.find(strict={3: "man"}),
        lambda words: words.find(liberal={"head.phon": None}),
        lambda words: words.find(liberal={"head.phon": 1.5}),
        lambda words: words.find(liberal={"head": {"phon": "man"}}),
        lambda words: words.unifying("[cat: n]"),
        lambda words: words.complete("m", kind="word"),
        lambda words: words.complete("m", limit=-1),
        lambda words: Lexicon(3),
    ],
)
def test_misuse_is_a_lexdb_error(words, misuse):
    with pytest.raises(LexdbError):
        misuse(words)


def test_a_whole_graph_is_canonical_whatever_its_slots_repeat(dutch):
    store = store_of(dutch)
    for number in range(0, len(dutch), 97):
        record = store.record(number)
        assert dutch[number].graph == Graph(store.shape(record.shape).nodes, record.slots)
