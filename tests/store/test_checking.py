import sqlite3
from contextlib import closing

import pytest

from lexdb import LexdbError
from lexdb.store.checking import check, intact
from lexdb.store.checksum import checksum
from tests.store.samples import edit

EDITS = {
    "UPDATE records SET form = 0 WHERE id = 1 OR id = 2": "forms",
    "UPDATE records SET lexeme = 0": "lexemes",
    "UPDATE records SET run = 5 WHERE id = 0": "records",
    "UPDATE records SET filling = (SELECT filling FROM records) WHERE id < 6": "slot_values",
    "UPDATE forms SET ids = x'9100' WHERE phon = 'ziet'": "forms",
    "UPDATE lexemes SET weight = 7": "groups",
    "DELETE FROM lexeme_forms WHERE lexeme = 1": "lexeme_forms",
    "UPDATE types SET extra = 0": "types",
    "UPDATE templates SET ids = x'90'": "templates",
    "UPDATE shapes SET template = 1 - template": "shapes",
    "UPDATE value_sets SET value = 'dual' WHERE value = 'plur'": "facts",
    "UPDATE paths SET unspecified = x'90'": "paths",
    "DELETE FROM facts WHERE id = 3": "facts",
    "DELETE FROM slot_values WHERE rowid = 1": "slot_values",
    "UPDATE fillings SET value_sets = replace(value_sets, '[', '(')": "fillings",
    "UPDATE fact_shapes SET bits = bits + 1 WHERE fact = 0": "fact_shapes",
    "DELETE FROM groups WHERE kind = 'argument'": "groups",
}


def test_sound_files_pass(words_path, jumble):
    assert check(words_path) == check(jumble.path) == []
    assert intact(words_path)


def test_vacuum_changes_nothing_that_counts(words_path):
    edit(words_path, "PRAGMA page_size = 1024; VACUUM; ANALYZE")
    assert check(words_path) == []


@pytest.mark.parametrize(
    "statement",
    [
        "UPDATE forms SET phon = 'vrouw' WHERE phon = 'man'",
        "UPDATE lexemes SET line = 0",
        "UPDATE metadata SET value = 'Other' WHERE key = 'title'",
        "DELETE FROM files",
    ],
)
def test_an_edited_row_fails_the_checksum(words_path, statement):
    edit(words_path, statement)
    assert check(words_path) == ["the checksum doesn't match: the content has been changed"]
    assert not intact(words_path)


@pytest.mark.parametrize(("statement", "table"), EDITS.items())
def test_a_wrong_index_is_found_even_under_a_fresh_checksum(words_path, statement, table):
    edit(words_path, statement)
    with closing(sqlite3.connect(words_path)) as connection:
        fresh = checksum(connection.execute)
    edit(words_path, f"UPDATE metadata SET value = '{fresh}' WHERE key = 'checksum'")
    problems = check(words_path)
    assert any(table in problem for problem in problems), problems
    assert not any("checksum" in problem for problem in problems)


@pytest.mark.parametrize(
    ("statement", "report"),
    [
        ("DROP VIEW ranges", "the view ranges is missing"),
        ("DROP VIEW entries; CREATE VIEW entries AS SELECT 1", "the view entries has been changed"),
        ("CREATE TABLE notes (text)", "notes is not part of the format"),
        (
            "CREATE TRIGGER t AFTER INSERT ON forms BEGIN SELECT 1; END",
            "the trigger t is not part of the format",
        ),
    ],
)
def test_a_changed_schema_is_found(words_path, statement, report):
    edit(words_path, statement)
    assert check(words_path) == [report]


def test_a_truncated_file_fails_and_a_missing_one_is_an_error(words_path):
    words_path.write_bytes(words_path.read_bytes()[:9000])
    assert "truncated" in check(words_path)[0]
    with pytest.raises(LexdbError, match="missing"):
        check(words_path.with_name("absent"))
