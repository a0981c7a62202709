"""The cache of the bundled lexicon, with a small grammar in its place."""

import subprocess
import sys
import tempfile
from itertools import repeat
from unittest import mock

import pytest

import lexdb
from lexdb import bundled, prebuilt, user_cache


@pytest.fixture
def folder(tmp_path, monkeypatch):
    monkeypatch.setenv("LEXDB_CACHE", str(tmp_path / "cache"))
    return tmp_path / "cache"


@pytest.fixture
def opened(fixtures, folder):
    """Opens the cached lexicon, and returns its path and how many builds that took."""

    def run():
        builds = []

        def build(path):
            builds.append(lexdb.build([fixtures / "paper.lex"], path))

        with prebuilt.open_cached(build, True) as lexicon:
            assert len(lexicon.find(phon="diepe")) == 1
            return lexicon.path, len(builds)

    return run


def test_it_is_built_once(opened, folder):
    path, builds = opened()
    assert path.startswith(str(folder)) and builds == 1
    assert opened() == (path, 0)


def test_other_sources_get_another_file_and_old_ones_go(opened, folder, tmp_path, monkeypatch):
    (tmp_path / "sources").mkdir()
    monkeypatch.setattr(prebuilt, "_INGREDIENTS", [tmp_path / "sources"])
    for version in range(5):
        (tmp_path / "sources" / "a.lex").write_text(str(version))
        assert opened()[1] == 1
    assert len(list(folder.glob("*.lexdb"))) == 3


@pytest.mark.parametrize(
    "damage",
    [
        lambda data: b"",
        lambda data: b"not a lexicon",
        lambda data: data[: len(data) // 2],
        lambda data: data.replace(b"diepe", b"diepo"),
    ],
    ids=["empty", "foreign", "truncated", "altered"],
)
def test_a_damaged_file_is_rebuilt(opened, folder, damage):
    path, _ = opened()
    (file,) = folder.glob("*.lexdb")
    file.write_bytes(damage(file.read_bytes()))
    assert opened() == (path, 1)


def test_an_unwritable_cache_is_worked_around(opened, folder, tmp_path, monkeypatch):
    folder.write_text("a file where the folder should be")
    monkeypatch.setattr(tempfile, "tempdir", str(tmp_path))
    path, builds = opened()
    assert path.startswith(str(tmp_path / "lexdb-")) and builds == 1
    assert opened() == (path, 0)


def test_processes_that_start_at_once_share_one_build(fixtures, folder):
    script = """
import sys, lexdb, lexdb.prebuilt
def build(path):
    print("built")
    lexdb.build([sys.argv[1]], path)
print(len(lexdb.prebuilt.open_cached(build, True)))
"""
    command = [sys.executable, "-c", script, fixtures / "paper.lex"]
    processes = [subprocess.Popen(command, stdout=subprocess.PIPE, text=True) for _ in range(3)]
    lines = [line for process in processes for line in process.communicate()[0].split()]
    assert sorted(lines) == ["12", "12", "12", "built"]


def test_the_first_use_says_why_it_takes_a_while(fixtures, folder, monkeypatch, caplog):
    monkeypatch.setitem(bundled.SOURCES, "dutch", str(fixtures / "paper.lex"))
    for _ in range(2):
        lexdb.open().close()
    (message,) = caplog.messages
    assert str(folder) in message


def test_each_language_opens_by_name_unless_a_file_has_it(
    cli, fixtures, folder, paper_path, tmp_path, monkeypatch
):
    monkeypatch.chdir(tmp_path)
    monkeypatch.setattr(bundled, "LANGUAGES", ("dutch", "other"))
    monkeypatch.setitem(bundled.SOURCES, "dutch", str(fixtures / "paper.lex"))
    monkeypatch.setitem(bundled.SOURCES, "other", str(fixtures / "figure1.lex"))
    with lexdb.open() as default, lexdb.open("dutch") as dutch, lexdb.open("other") as other:
        assert default.path == dutch.path != other.path
        assert cli("check", "-l", "other").out == f"{other.path}: ok\n"
    (tmp_path / "other").write_bytes(paper_path.read_bytes())
    with lexdb.open("other") as file:
        assert file.path == str(tmp_path / "other")
    with pytest.raises(lexdb.LexdbError, match="missing"):
        lexdb.open("common")


@pytest.mark.parametrize("usual", [RuntimeError("no home"), "~/.cache/lexdb"])
def test_no_home_folder_is_needed(opened, tmp_path, monkeypatch, usual):
    monkeypatch.delenv("LEXDB_CACHE")
    monkeypatch.setattr("platformdirs.user_cache_dir", mock.Mock(side_effect=repeat(usual)))
    monkeypatch.setattr(tempfile, "tempdir", str(tmp_path))
    assert opened()[0].startswith(str(tmp_path / "lexdb-"))


def test_the_key_covers_the_code_that_a_build_runs(fixtures, tmp_path):
    script = "import sys, lexdb; lexdb.build(*sys.argv[1:]); print(*sys.modules)"
    command = [sys.executable, "-c", script, fixtures / "paper.lex", tmp_path / "out"]
    modules = subprocess.check_output(command, text=True).split()
    used = {name.split(".")[1] for name in modules if name.startswith("lexdb.")}
    without_effect = {"cache", "errors", "files", "forks", "formats", "suggestions", "tables"}
    without_effect |= {"prebuilt", "user_cache"}
    assert used - without_effect <= {part.removesuffix(".py") for part in user_cache._CODE}
