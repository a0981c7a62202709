"""What Windows, macOS and bare servers do differently, as far as it can be simulated."""

import io
import os
import subprocess
import sys
import types
from concurrent.futures import ProcessPoolExecutor

import pytest

import lexdb
from lexdb import cli, files
from lexdb.corpus import processes, shards

pytestmark = pytest.mark.skipif(os.name != "posix", reason="the simulation needs POSIX")


@pytest.fixture
def windows(monkeypatch):
    """The modules that ask for the platform see Windows, with its kind of lock."""
    import fcntl

    def locking(descriptor, mode, size):
        assert not os.path.isdir(f"/dev/fd/{descriptor}")
        try:
            fcntl.flock(descriptor, mode)
        except BlockingIOError:
            raise PermissionError(13, "Permission denied") from None

    modes = {"LK_NBLCK": fcntl.LOCK_EX | fcntl.LOCK_NB, "LK_UNLCK": fcntl.LOCK_UN}
    monkeypatch.setitem(sys.modules, "msvcrt", types.SimpleNamespace(locking=locking, **modes))
    for module in files, processes, shards:
        monkeypatch.setattr(module, "sys", types.SimpleNamespace(platform="win32"))


def test_windows_gets_no_more_than_61_processes(windows, monkeypatch, paper):
    sizes = []

    def pool(size, **options):
        sizes.append(size)
        return ProcessPoolExecutor(1, **options)

    monkeypatch.setattr(processes, "ProcessPoolExecutor", pool)
    assert len(list(lexdb.batch(paper, "parse", ["die Nederlander"], jobs=64))) == 1
    assert sizes == [61]


def test_windows_keeps_a_second_run_out_of_a_folder(windows, paper, tmp_path):
    def second_run(_):
        lexdb.write_corpus(paper, tmp_path, 2, seed=1)

    with pytest.raises(lexdb.LexdbError, match="another run"):
        lexdb.write_corpus(paper, tmp_path, 2, seed=1, progress=second_run)
    assert lexdb.write_corpus(paper, tmp_path, 2, seed=1).sentences == 2


@pytest.mark.parametrize(("refusals", "contents"), [(2, ["new"]), (99, ["new", "old"])])
def test_a_file_that_is_open_elsewhere_costs_no_work(
    windows, monkeypatch, tmp_path, refusals, contents
):
    answers = iter(range(refusals))

    def replace(source, target):
        if next(answers, None) is not None:
            raise PermissionError(13, "Access is denied")
        os.rename(source, target)

    monkeypatch.setattr(os, "replace", replace)
    monkeypatch.setattr(files, "_PAUSES", [0] * 4)
    (tmp_path / "out.txt").write_text("old")
    if "old" in contents:
        with pytest.raises(lexdb.LexdbError, match=r"open in a program. The new file is .*out-"):
            files.write_text(tmp_path / "out.txt", "new")
    else:
        files.write_text(tmp_path / "out.txt", "new")
    assert sorted(path.read_text() for path in tmp_path.iterdir()) == contents


def test_without_locks_a_running_writer_is_left_alone(monkeypatch, tmp_path):
    def flock(descriptor, mode):
        raise OSError(37, "No locks available")

    monkeypatch.setattr("fcntl.flock", flock)
    with files.writing(tmp_path / "slow") as slow:
        slow.write(b"slow")
        files.write_text(tmp_path / "quick", "quick")
    assert (tmp_path / "slow").read_text() == "slow"


def test_standard_output_has_plain_line_ends_and_utf8(monkeypatch, paper_path):
    stdout = io.TextIOWrapper(io.BytesIO(), encoding="cp1252", newline="\r\n")
    monkeypatch.setattr(sys, "stdout", stdout)
    monkeypatch.setattr(sys, "argv", ["lexdb", "parse", "-l", str(paper_path), "café"])
    with pytest.raises(SystemExit):
        cli.main()
    assert stdout.buffer.getvalue() == 'unknown word "café"\n'.encode()


@pytest.mark.parametrize("name", [".DS_Store", "Thumbs.db", "desktop.ini"])
def test_a_folder_that_was_only_looked_at_is_empty(paper, tmp_path, name):
    (tmp_path / name).write_bytes(b"\0")
    assert lexdb.write_corpus(paper, tmp_path, 2).sentences == 2
    assert (tmp_path / name).exists()


def test_an_ascii_locale_takes_any_argument(paper_path, tmp_path):
    bare = {"LC_ALL": "C", "PYTHONCOERCECLOCALE": "0", "PYTHONUTF8": "0"}
    output = tmp_path / "één.jsonl"
    command = [sys.executable, "-m", "lexdb", "parse", "café", "-l", paper_path, "-o", output]
    subprocess.run(command, env=os.environ | bare, capture_output=True)
    assert '"unknown": ["café"]' in output.read_text(encoding="utf-8")
