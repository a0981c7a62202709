import os
import subprocess
import sys

import pytest

from lexdb import LexdbError
from lexdb.core.nodes import GRAPH
from lexdb.model import Lexeme
from lexdb.store import staging
from lexdb.store.checking import check
from lexdb.store.lexicon import Lexicon
from lexdb.store.sql import query
from lexdb.store.writer import Writer
from tests.store.samples import GRAMMAR, noun, shape, write_random, write_words


def write(path, *entries):
    """Write entries given as (shape, slots), each with its position as its line."""
    with Writer(path) as writer:
        for line, (described, slots) in enumerate(entries):
            lexeme = writer.add_lexeme(Lexeme(slots[1], 1, "file", line))
            writer.add(writer.add_shape(described), lexeme, slots)
        writer.add_shape(noun("unused"))
        writer.finish(GRAMMAR)
    return Lexicon(path)


def test_duplicates_are_merged_and_the_first_wins(tmp_path):
    lexicon = write(
        tmp_path / "out",
        (noun("sing", template="zeta"), ("bal", "bal", "de")),
        (noun("sing", template="zeta"), ("bal", "bal", "de")),
        (noun("sing", template="alpha"), ("bal", "bal", "de")),
        (noun("sing", template="alpha"), ("bal", "bal", "het")),
    )
    assert [(entry.template, entry.source[1]) for entry in lexicon] == [("alpha", 3), ("zeta", 0)]
    assert check(lexicon.path) == []


def test_a_lexicon_may_be_empty(tmp_path):
    lexicon = write(tmp_path / "out")
    assert (len(lexicon), list(lexicon), lexicon.find(liberal={"a": 1}).ranges) == (0, [], [])
    assert check(lexicon.path) == []


def test_many_shapes_are_compressed_with_a_dictionary_and_read_back(tmp_path):
    filler = ", ".join(f"feature{n}: value{n}" for n in range(40))
    shapes = [shape(f"[n: {n}, {filler}]") for n in range(700)]
    lexicon = write(tmp_path / "out", *[(each, ("w", "c")) for each in shapes])
    assert [entry.graph["n"] for entry in lexicon] == list(range(700))
    assert next(query(lexicon, "SELECT avg(length(nodes)) FROM graphs")[1])[0] < len(filler) / 10


def test_the_same_input_gives_the_same_bytes_whatever_the_hash_seed(tmp_path, pytestconfig):
    script = "import sys, tests.store.samples as s; s.write_random(sys.argv[1], 1)"
    for seed in "12":
        command = [sys.executable, "-c", script, tmp_path / seed]
        environment = {**os.environ, "PYTHONHASHSEED": seed}
        subprocess.run(command, env=environment, cwd=pytestconfig.rootpath, check=True)
    assert (tmp_path / "1").read_bytes() == (tmp_path / "2").read_bytes()


def test_sharing_that_doubles_forty_times_is_refused(tmp_path):
    nodes = (*[(GRAPH, "a", n + 1, "b", n + 1) for n in range(40)], "leaf")
    with pytest.raises(LexdbError, match="feature paths"):
        write(tmp_path / "out", (shape(nodes), ("w", "c")))
    assert not list(tmp_path.iterdir())


@pytest.mark.parametrize(
    ("entry", "message"),
    [
        ((shape(((GRAPH, "a", 1), 2**63)), ("w", "c", None)), "64 bits"),
        ((shape(((GRAPH, "a", 1), 2**64)), ("w", "c", None)), "64 bits"),
        ((noun("sing"), ("w", "c", -(2**70))), "64 bits"),
        ((noun("sing"), ("\ud800", "c", None)), "Unicode"),
        ((shape(((GRAPH, "a", 1), "x" * 2**20)), ("w", "c")), "limit"),
    ],
)
def test_what_cannot_be_stored_is_refused(tmp_path, entry, message):
    with pytest.raises(LexdbError, match=message):
        write(tmp_path / "out", entry)


def test_nothing_is_written_without_finish(tmp_path):
    with Writer(tmp_path / "out") as writer:
        writer.add_shape(noun("sing"))
    assert not list(tmp_path.iterdir())


@pytest.mark.parametrize(
    "name", ["a b", "what?mode=rw", "no#1", "één", "100%41", "file:x", ":memory:"]
)
def test_odd_names(tmp_path, monkeypatch, name):
    monkeypatch.chdir(tmp_path)
    os.mkdir(name)
    with Lexicon(write_words(os.path.join(name, name))) as lexicon:
        assert len(lexicon) == 7
    assert os.listdir(name) == [name]


@pytest.mark.skipif(sys.platform != "linux", reason="other systems refuse such a name")
def test_a_name_that_is_not_utf8(tmp_path):
    assert len(Lexicon(write_words(tmp_path / os.fsdecode(b"caf\xe9")))) == 7


def test_the_file_does_not_depend_on_how_often_entries_go_to_disk(tmp_path, monkeypatch):
    write_random(tmp_path / "once", 1)
    monkeypatch.setattr(staging, "_BUFFERED_WORDS", 3)
    monkeypatch.setattr(staging, "_BUFFERED_ENTRIES", 7)
    write_random(tmp_path / "often", 1)
    assert (tmp_path / "once").read_bytes() == (tmp_path / "often").read_bytes()
