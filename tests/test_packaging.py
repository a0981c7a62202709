"""What goes into a wheel and an sdist."""

import os
import shutil
import subprocess
import sys
import tarfile
import zipfile
from pathlib import Path

import pytest

ROOT = Path(__file__).resolve().parent.parent
STRAYS = ["lexdb/core/unifier.old.so", "lexdb/.DS_Store", "lexdb/__pycache__/old.pyc"]


@pytest.fixture(scope="module")
def built(tmp_path_factory):
    """A pure wheel and an sdist, from a littered clone under a folder that git would ignore."""
    clone = tmp_path_factory.mktemp("packaging") / "build" / "clone"
    for folder in ("lexdb", "schema"):
        shutil.copytree(ROOT / folder, clone / folder, ignore=shutil.ignore_patterns("__pycache__"))
    for name in ("pyproject.toml", "hatch_build.py", "README.md", ".gitignore"):
        shutil.copy(ROOT / name, clone)
    for name in [*STRAYS, "secret.txt"]:
        (clone / name).parent.mkdir(exist_ok=True)
        (clone / name).write_text("stray")
    command = [sys.executable, "-m", "hatchling", "build"]
    subprocess.run(command, cwd=clone, env=os.environ | {"LEXDB_PLAIN": "1"}, check=True)
    with zipfile.ZipFile(next(clone.glob("dist/*-none-any.whl"))) as wheel:
        in_wheel = {name for name in wheel.namelist() if name.startswith("lexdb/")}
    with tarfile.open(next(clone.glob("dist/*.tar.gz"))) as sdist:
        return in_wheel, {name.partition("/")[2] for name in sdist.getnames()}


def sources():
    files = (path for path in (ROOT / "lexdb").rglob("*") if path.is_file())
    kept = (path for path in files if path.suffix not in (".so", ".pyd", ".pyc"))
    return {path.relative_to(ROOT).as_posix() for path in kept if not path.name.startswith(".")}


def test_a_wheel_has_all_that_runs_and_nothing_else(built):
    schema = {f"lexdb/schema/{path.name}" for path in (ROOT / "schema").iterdir()}
    assert built[0] == {name for name in sources() if not name.endswith(".pxd")} | schema


def test_an_sdist_has_all_that_builds_and_no_strays(built):
    assert built[1] >= sources() | {"hatch_build.py", "README.md", "schema/lexicon.sql"}
    assert built[1].isdisjoint([*STRAYS, "secret.txt"])


@pytest.mark.parametrize(("value", "wanted"), [("1", False), ("0", True), ("", True)])
def test_only_a_yes_keeps_the_core_plain(value, wanted, monkeypatch):
    import hatch_build

    monkeypatch.setenv("LEXDB_PLAIN", value)
    assert hatch_build._is_wanted() == wanted
