"""A file that is missing, foreign, damaged or forged gives a LexdbError, and nothing worse."""

import os
import random
import sqlite3
import tracemalloc
from contextlib import closing, suppress

import msgpack
import pytest
import zstandard
from hypothesis import given
from hypothesis import strategies as st

from lexdb import LexdbError
from lexdb.core.nodes import GRAPH, LIST, OR, SLOT, TERM
from lexdb.graph import Graph, loads
from lexdb.model import Argument
from lexdb.store import blobs
from lexdb.store.checking import check
from lexdb.store.database import NONSENSE
from lexdb.store.declarations import plain_grammar, read_grammar
from lexdb.store.lexicon import Lexicon, store_of
from lexdb.store.outlines import from_columns, to_columns
from lexdb.store.ranges import pack, pack_ids, unpack
from lexdb.store.schema import statements
from lexdb.store.sql import query
from tests.store.samples import GRAMMAR, edit

USES = [
    Lexicon.info,
    lambda lexicon: [(entry.graph["synsem.cat"], str(entry.graph)) for entry in lexicon],
    lambda lexicon: [(lexicon[n].rules, lexicon[n].source) for n in range(len(lexicon))],
    lambda lexicon: list(lexicon.find(type="n", lemma="ei", template="noun", phon="ei")),
    lambda lexicon: lexicon.find(liberal={"head.synsem.gender": "het"}, concept="ei").ranges,
    lambda lexicon: list(lexicon.unifying(loads("[head: [synsem: [gender: de]]]"))),
    lambda lexicon: list(lexicon.taking(loads("[synsem: [cat: np]]"))),
    lambda lexicon: lexicon.complete("") + lexicon.complete("", kind="type"),
    lambda lexicon: list(query(lexicon, "SELECT * FROM features ORDER BY 1, 2, 3")[1]),
    lambda lexicon: (store_of(lexicon).grammar, store_of(lexicon).sources()),
    lambda lexicon: store_of(lexicon).index.weights(),
    lambda lexicon: store_of(lexicon).index.values("head.synsem.gender"),
]

values = st.recursive(
    st.none() | st.booleans() | st.integers(-2, 5) | st.floats() | st.text("ab", max_size=1),
    lambda inner: st.lists(inner, max_size=5).map(tuple),
    max_leaves=15,
)


def use_fully(path, preload):
    """The answer of each use, or None where it is refused."""
    answers = [None] * len(USES)
    with suppress(LexdbError), Lexicon(path, preload=preload) as lexicon:
        for n, use in enumerate(USES):
            with suppress(LexdbError):
                answers[n] = repr(use(lexicon))
    return answers


def store_blob(path, sql, data):
    with closing(sqlite3.connect(path)) as connection, connection:
        connection.execute(sql, [zstandard.compress(data)])


@pytest.mark.parametrize(
    ("spoil", "message"),
    [
        (lambda path: path.unlink(), "missing"),
        (lambda path: path.write_bytes(b""), "empty"),
        (lambda path: path.write_text("fiets: noun"), "not a lexicon"),
        (lambda path: path.write_bytes(path.read_bytes()[:50]), "truncated"),
        (lambda path: path.write_bytes(path.read_bytes()[:-1]), "truncated"),
        (lambda path: path.unlink() or path.mkdir(), "folder"),
        (lambda path: path.unlink() or os.mkfifo(path), "pipe"),
        (lambda path: edit(path, "PRAGMA application_id = 7"), "SQLite database, but not"),
        (lambda path: edit(path, "PRAGMA user_version = 3"), "format 3, newer"),
        (lambda path: edit(path, "DROP TABLE graphs"), "damaged"),
        (lambda path: edit(path, "DELETE FROM records WHERE id = 6"), "damaged"),
        (lambda path: edit(path, "ALTER TABLE forms ADD x AS (zeroblob(1e9))"), "damaged"),
        (lambda path: edit(path, "DROP TABLE files; CREATE VIEW files AS SELECT 1"), "damaged"),
    ],
)
def test_the_error_says_what_is_wrong_with_the_file(words_path, spoil, message):
    spoil(words_path)
    with pytest.raises(LexdbError, match=message) as caught:
        Lexicon(words_path)
    assert str(words_path) in str(caught.value)


def test_damaged_bytes_are_noticed_by_check_or_do_no_harm(words_path):
    sound, expected = words_path.read_bytes(), use_fully(words_path, True)
    assert None not in expected
    places = [n for n, byte in enumerate(sound) if byte]
    beyond_schema = [
        n for n in places if not sound[max(n - 4, 0) : n + 4].decode("l1").isprintable()
    ]
    rng = random.Random(1)
    noticed = 0
    for round in range(int(os.environ.get("LEXDB_DAMAGE_ROUNDS", 200))):
        data = bytearray(sound)
        for _ in range(rng.choice([1, 1, 3])):
            data[rng.choice(beyond_schema)] ^= rng.choice([1, 2, 128, rng.randint(1, 255)])
        words_path.write_bytes(data)
        answers = use_fully(words_path, round % 2 == 0)
        with suppress(LexdbError):
            if check(words_path):
                noticed += 1
            else:
                assert answers == expected
    assert noticed > 100


@pytest.mark.parametrize("table", [name for kind, name, _ in statements() if kind == "table"])
def test_no_forged_column_gives_a_traceback(words_path, table):
    sound = words_path.read_bytes()
    with closing(sqlite3.connect(words_path)) as connection:
        columns = [row[1] for row in connection.execute(f"PRAGMA table_info({table})")]
    for column in columns:
        for n, value in enumerate(["-1", "1e30", "9000000000000000000", "'x'", "x'91c3'", "NULL"]):
            words_path.write_bytes(sound)
            with suppress(sqlite3.IntegrityError):
                edit(words_path, f"UPDATE OR REPLACE {table} SET {column} = {value}")
                use_fully(words_path, n % 2 == 0)
                assert check(words_path) or value == "NULL"


def test_a_blob_is_not_inflated_past_its_limit(words_path):
    store_blob(words_path, "UPDATE graphs SET nodes = ?", bytes(2 * blobs.MAX_GRAPH_BYTES))
    with pytest.raises(LexdbError, match="would inflate"):
        Lexicon(words_path)[0].graph["synsem.cat"]
    unsized = zstandard.ZstdCompressor(write_content_size=False).compress(bytes(100))
    with pytest.raises(ValueError, match="would inflate"):
        blobs.Inflater().inflate(unsized, 1000)


@pytest.mark.parametrize(
    "nodes",
    [
        [(GRAPH, "a", 0)],
        [(GRAPH, "a", 1), (LIST, 1)],
        [(GRAPH, "a", 5)],
        [(GRAPH, "a", 1), (SLOT, 9)],
        [(GRAPH, "a", 1), (OR, 1.5, "a")],
        [(GRAPH, "a", 1), (TERM,)],
        [],
    ],
)
def test_a_forged_graph_never_reaches_the_unifier(words_path, nodes):
    table = msgpack.packb([msgpack.packb(node) for node in nodes])
    store_blob(words_path, "UPDATE documents SET data = ? WHERE name = 'nodes'", table)
    store_blob(words_path, "UPDATE graphs SET nodes = ?", msgpack.packb(list(range(len(nodes)))))
    with pytest.raises(LexdbError, match="damaged"):
        str(Lexicon(words_path)[0].graph)
    with pytest.raises(LexdbError, match="damaged"):
        len(Lexicon(words_path).unifying(loads("[a: b]")))


def test_a_large_node_cannot_be_multiplied(words_path):
    table = msgpack.packb([msgpack.packb((GRAPH, "a", 1)), msgpack.packb((OR, *range(9999)))])
    store_blob(words_path, "UPDATE documents SET data = ? WHERE name = 'nodes'", table)
    store_blob(words_path, "UPDATE graphs SET nodes = ?", msgpack.packb([0] + [1] * 9999))
    with pytest.raises(LexdbError, match="damaged"):
        str(Lexicon(words_path)[0].graph)


def test_a_long_set_is_compressed_but_never_out_of_proportion():
    irregular = sorted(random.Random(1).sample(range(9000), 3000))
    for ids, is_compressed in (irregular, True), (list(range(0, 9000, 2)), False):
        assert pack_ids(ids).startswith(zstandard.FRAME_HEADER) == is_compressed
        assert list(unpack([pack_ids(ids)], 9000)) == ids
    with pytest.raises(ValueError, match="would inflate"):
        unpack([zstandard.compress(msgpack.packb([0] * 9000))], 9000)


@pytest.mark.parametrize(
    "change",
    [
        {"fill": (0, 0)},
        {"left": (), "right": ()},
        {"arguments": (Argument("a", "absent"),), "left": (0,), "right": (), "fill": (0,)},
        {"share": 1e308},
    ],
    ids=str,
)
def test_a_forged_outline_never_reaches_the_generator(paper, change):
    store = store_of(paper)
    outlines = [each._replace(**change) if each.arguments else each for each in store.outlines]
    columns = blobs.decode(msgpack.packb(to_columns(outlines)))
    with pytest.raises(ValueError):
        from_columns(columns, store.size, store.grammar.modes)


def test_no_room_is_set_aside_for_lists_that_are_only_announced():
    data = (b"\xdd" + (100_000).to_bytes(4)) * 500 + bytes(100_000)
    tracemalloc.start()
    try:
        with pytest.raises(ValueError, match="ends too early"):
            blobs.decode(data)
        assert tracemalloc.get_traced_memory()[1] < 5 * len(data)
    finally:
        tracemalloc.stop()


def test_a_forged_pattern_is_refused():
    forged = plain_grammar(GRAMMAR._replace(modes={}, starts=(), guesses=((r"(a)\1", "x"),)))
    with pytest.raises(ValueError, match="back-references"):
        read_grammar(blobs.decode(msgpack.packb(forged)))


@given(st.lists(values, max_size=4).map(tuple))
def test_any_nodes_are_refused_or_usable(nodes):
    try:
        sound = blobs.sound_nodes(nodes)
    except NONSENSE:
        return
    assert str(Graph(sound))


@given(values)
def test_any_packed_set_is_refused_or_within_bounds(value):
    with suppress(*NONSENSE):
        assert all(entry < 6 for entry in unpack([msgpack.packb(value)], 6))


@given(st.sets(st.integers(0, 40) | st.integers(65_530, 65_540)))
def test_a_packed_set_reads_back(ids):
    packed = pack_ids(sorted(ids))
    assert set(unpack([packed], 70_000)) == ids
    assert pack(unpack([packed], 70_000)) == packed


@pytest.mark.parametrize("weight", ["-1", "1e300", "9e999", "'NaN'"])
def test_a_nonsensical_weight_is_damage(words_path, weight):
    edit(words_path, f"UPDATE lexemes SET weight = {weight}")
    with Lexicon(words_path, preload=False) as lexicon, pytest.raises(LexdbError, match="damaged"):
        lexicon[0]


@pytest.mark.parametrize("weight", ["-1", "9e999", "'NaN'"])
def test_one_nonsensical_weight_is_refused_before_anything_is_drawn(
    cli, paper_path, tmp_path, weight
):
    path = tmp_path / "forged.lexdb"
    path.write_bytes(paper_path.read_bytes())
    edit(path, f"UPDATE lexemes SET weight = {weight} WHERE id = 1")
    with pytest.raises(LexdbError, match="damaged"):
        Lexicon(path)
    outcome = cli("generate", "-l", path, "-n", 20, "--seed", 1)
    assert outcome.status == 2 and "damaged" in outcome.err
