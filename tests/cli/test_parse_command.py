import pytest

import lexdb
from lexdb.semantics.scopes import scopes


@pytest.fixture
def run(cli, clusters_path):
    return lambda *arguments, **options: cli(*arguments, "-l", clusters_path, **options)


def test_parse_prints_the_readings(run, clusters):
    result = run("parse", "Dat Jan lacht.")
    expected = [reading.lf for reading in lexdb.parse(clusters, "Dat Jan lacht.").readings]
    assert (result.status, result.out.splitlines()) == (0, expected)


def test_parse_gives_a_record_for_each_line(run):
    result = run("parse", "--json", input="dat Piet lacht\n\ndat Jan lachen\ndat Jan xq\n")
    verdicts = [(each["status"], each["unknown"]) for each in result.records]
    assert verdicts == [("parsed", []), ("no_parse", []), ("unknown_words", ["xq"])]
    assert result.records[0]["readings"][0]["guessed"] == ["Piet"]
    assert "synsem.number" in result.records[1]["explanation"]
    assert result.status == 1


def test_parse_adds_scopes_and_trees(run, tmp_path):
    drawing = tmp_path / "tree.svg"
    result = run("parse", "dat Jan lacht", "--json", "--scopes", "nltk", "--tree", "--svg", drawing)
    reading = result.records[0]["readings"][0]
    assert reading["scopes"] == list(scopes(reading["lf"]))
    assert "present_singular" in reading["derivation"]
    assert "lacht" in drawing.read_text(encoding="utf-8")


def test_parse_says_when_it_stopped_early(run):
    assert "stopped after 1" in run("parse", "dat Jan lacht", "--max-readings", 1).err
    result = run("parse", "dat Jan lacht", "--budget", 1, "--json")
    assert (result.status, result.records[0]["status"]) == (1, "gave_up")


@pytest.mark.parametrize("arguments", [["a " * 300], ["a", "--category", "zz"], ["--svg", "a.svg"]])
def test_parse_refuses_bad_input(run, arguments):
    assert run("parse", *arguments).status == 2


def test_test_lists_what_fails(run, fixtures, tmp_path):
    assert run("test", fixtures / "clusters.txt").status == 0
    (tmp_path / "list.txt").write_text("dat Jan lacht\ndat de meisje lacht\n")
    result = run("test", tmp_path / "list.txt")
    assert result.status == 1
    assert "list.txt:2: dat de meisje lacht" in result.out and "synsem.gender" in result.out
    assert result.out.endswith("1 passed, 1 failed\n")
    records = run("test", tmp_path / "list.txt", "--json").records
    assert [each["passed"] for each in records] == [True, False]


def test_test_compares_two_lexicons(run, clusters_path, paper_path, tmp_path):
    path = tmp_path / "list.txt"
    path.write_text("dat Jan lacht\ndie Nederlander ontdekt dat boek\n*boek boek\n")
    assert run("test", path, "--compare", clusters_path).status == 0
    result = run("test", path, "--compare", paper_path)
    assert result.status == 1
    assert "fixed: unknown_words -> parsed" in result.out
    assert "broken: parsed -> unknown_words" in result.out
    assert result.out.endswith("2 differ\n")


def test_test_refuses_a_missing_or_empty_list(run, tmp_path):
    assert "cannot read" in run("test", tmp_path / "absent.txt").err
    (tmp_path / "empty.txt").write_text("# nothing\n")
    assert run("test", tmp_path / "empty.txt").status == 2
