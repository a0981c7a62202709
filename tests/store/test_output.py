"""A build never loses what was there before."""

import os
import signal
import subprocess
import sys

import pytest

from lexdb import LexdbError
from lexdb.store.lexicon import Lexicon
from lexdb.store.output import replacing
from lexdb.store.writer import Writer
from tests.store.samples import GRAMMAR, edit, write_words

posix = pytest.mark.skipif(os.name != "posix", reason="needs signals and resource limits")


@pytest.fixture
def rebuild(words_path, pytestconfig):
    """Rebuild the file in a process that first runs some code."""

    def run(setup):
        script = (
            "import os, resource, signal, sys\n"
            "from lexdb.store import layout, writer\n"
            "from tests.store.samples import write_words\n"
            "die = lambda *_: os.kill(os.getpid(), signal.SIGKILL)\n"
            f"{setup}\n"
            "write_words(sys.argv[1], ['fiets'])"
        )
        environment = {**os.environ, "SQLITE_TMPDIR": str(words_path.parent)}
        command = [sys.executable, "-c", script, words_path]
        return subprocess.run(
            command, cwd=pytestconfig.rootpath, env=environment, capture_output=True, text=True
        )

    return run


@posix
@pytest.mark.parametrize(
    "step", ["layout.TableBuilder.write", "writer.checksum", "os.fsync", "os.replace"]
)
def test_a_killed_build_leaves_the_earlier_file_and_no_lasting_debris(words_path, rebuild, step):
    before = words_path.read_bytes()
    assert rebuild(f"{step} = die").returncode == -signal.SIGKILL
    assert words_path.read_bytes() == before
    write_words(words_path)
    assert list(words_path.parent.iterdir()) == [words_path]


@posix
def test_a_build_that_runs_out_of_room_leaves_the_earlier_file(words_path, rebuild):
    before = words_path.read_bytes()
    result = rebuild("resource.setrlimit(resource.RLIMIT_FSIZE, (20_000, 20_000))")
    assert "LexdbError: can't write" in result.stderr
    assert words_path.read_bytes() == before
    assert list(words_path.parent.iterdir()) == [words_path]


def test_a_full_disk_is_named(tmp_path):
    with Writer(tmp_path / "out") as writer, pytest.raises(LexdbError, match="disk is full"):
        writer._connection.pragma("max_page_count", 1)
        writer.finish(GRAMMAR)


def test_a_build_leaves_the_partial_file_of_a_running_one_alone(tmp_path):
    with replacing(str(tmp_path / "slow")) as partial:
        write_words(tmp_path / "quick")
        assert os.path.exists(partial)


@pytest.mark.parametrize("content", [b"", b"fiets: noun\n"])
def test_only_a_lexicon_is_overwritten(tmp_path, content):
    (tmp_path / "notes").write_bytes(content)
    edit(tmp_path / "other.db", "CREATE TABLE t (x)")
    for target in (tmp_path / "notes", tmp_path / "other.db", tmp_path):
        with pytest.raises(LexdbError, match="not a lexicon"):
            Writer(target)


def test_a_source_is_not_overwritten_under_another_name(words_path):
    link = words_path.with_name("link")
    link.symlink_to(words_path)
    with pytest.raises(LexdbError, match="sources"):
        Writer(link, inputs=[words_path])


def test_a_file_that_appears_during_the_build_is_not_overwritten(tmp_path):
    with Writer(tmp_path / "out") as writer, pytest.raises(LexdbError, match="not a lexicon"):
        (tmp_path / "out").write_text("mine")
        writer.finish(GRAMMAR)
    assert [path.read_text() for path in tmp_path.iterdir()] == ["mine"]


def test_a_missing_folder_is_reported_before_any_work(tmp_path):
    with pytest.raises(LexdbError, match="doesn't exist"):
        Writer(tmp_path / "absent" / "out")


@posix
def test_a_rebuild_keeps_links_and_permissions(words_path):
    link = words_path.with_name("link")
    link.symlink_to(words_path)
    words_path.chmod(0o600)
    write_words(link, ["fiets"])
    assert link.is_symlink()
    assert (len(Lexicon(words_path)), words_path.stat().st_mode & 0o777) == (8, 0o600)


def test_reading_writes_nothing_so_a_read_only_folder_will_do(words_path):
    folder = words_path.parent
    words_path.chmod(0o444)
    folder.chmod(0o555)
    changed = folder.stat().st_mtime_ns
    try:
        with Lexicon(words_path) as lexicon:
            assert len(list(lexicon)) == 7
        assert folder.stat().st_mtime_ns == changed
    finally:
        folder.chmod(0o755)
