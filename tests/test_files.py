"""The one atomic writer, and the commands that use it."""

import os

import pytest

import lexdb
from lexdb import files


def test_two_writers_of_one_path_do_not_mix(tmp_path):
    path = tmp_path / "out.txt"
    with files.writing(path) as slow:
        slow.write(b"slow " * 10_000)
        files.write_text(path, "quick")
        assert path.read_text() == "quick"
        slow.write(b"end")
    assert path.read_text() == "slow " * 10_000 + "end"
    assert list(tmp_path.iterdir()) == [path]


@pytest.mark.parametrize(
    "arguments",
    [
        ["export", "--format", "jsonl", "-o"],
        ["export", "--format", "prolog", "-o"],
        ["generate", "-o"],
        ["parse", "die Nederlander", "-o"],
        ["parse", "die Nederlander", "--category", "np", "--svg"],
    ],
)
def test_a_full_disk_leaves_the_earlier_file(cli, paper_path, tmp_path, monkeypatch, arguments):
    def fail(descriptor):
        raise OSError(28, "No space left on device")

    (path := tmp_path / "out.svg").write_text("earlier")
    monkeypatch.setattr(os, "fsync", fail)
    outcome = cli(*arguments, path, "-l", paper_path)
    assert outcome.status == 2 and f"can't write {path}: No space" in outcome.err
    assert [each.read_text() for each in tmp_path.iterdir()] == ["earlier"]


def test_an_interrupt_leaves_the_earlier_file(tmp_path):
    def pieces():
        yield "later"
        raise KeyboardInterrupt

    (tmp_path / "out").write_text("earlier")
    with pytest.raises(KeyboardInterrupt):
        files.write_text(tmp_path / "out", pieces())
    assert [each.read_text() for each in tmp_path.iterdir()] == ["earlier"]


def test_a_device_is_written_to_and_not_replaced():
    files.write_text(os.devnull, "text")
    assert not os.path.isfile(os.devnull)


@pytest.mark.skipif(os.name != "posix", reason="other systems have other limits")
def test_a_path_past_the_limit_of_sqlite_says_so(fixtures, paper_path, tmp_path):
    folder = tmp_path / ("a" * 200) / ("b" * 100)
    folder.mkdir(parents=True)
    longest = folder / ("c" * (503 - len(str(folder.resolve()))))
    too_long = longest.with_name(longest.name + "c")
    lexdb.build(fixtures / "paper.lex", longest)
    lexdb.open(longest).close()
    with pytest.raises(lexdb.LexdbError, match="too long.*512"):
        lexdb.build(fixtures / "paper.lex", too_long)
    too_long.write_bytes(paper_path.read_bytes())
    with pytest.raises(lexdb.LexdbError, match="too long.*512"):
        lexdb.open(too_long)
