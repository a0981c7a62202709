"""Lexicons that are built once and shared, and a runner for the command line."""

import json
import os
import shutil
from pathlib import Path
from typing import NamedTuple

import pytest
from click.testing import CliRunner
from filelock import FileLock
from hypothesis import HealthCheck, settings

import lexdb
from lexdb.cli import program

ROOT = Path(__file__).resolve().parent.parent

_BROWSER_FLAGS = [
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-sync",
    "--disable-quic",
    "--no-first-run",
]

_UNTIMED = {"deadline": None, "database": None, "suppress_health_check": list(HealthCheck)}
settings.register_profile("quick", derandomize=True, **_UNTIMED)
settings.register_profile("long", derandomize=False, max_examples=10_000, **_UNTIMED)
settings.load_profile(os.environ.get("HYPOTHESIS_PROFILE", "quick"))


@pytest.fixture(scope="session")
def run_folder(tmp_path_factory):
    """A folder that all the processes of one run share, so that they build a lexicon once."""
    base = tmp_path_factory.getbasetemp()
    return base.parent if "PYTEST_XDIST_WORKER" in os.environ else base


@pytest.fixture(scope="session", autouse=True)
def private_cache(run_folder):
    """Keep the tests, and the processes that they start, away from the user's own settings."""
    folder = run_folder / "cache"
    folder.mkdir(exist_ok=True)
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv("XDG_CACHE_HOME", str(folder))
        patch.setenv("LEXDB_CACHE", str(folder / "lexdb"))
        patch.delenv("LEXDB_LEXICON", raising=False)
        yield folder


@pytest.fixture(scope="session")
def fixtures():
    return ROOT / "fixtures"


@pytest.fixture(scope="session")
def compile_fixture(fixtures, tmp_path_factory):
    """Builds fixtures/NAME.lex, and gives the path of the lexicon."""

    def build(name):
        path = tmp_path_factory.mktemp(name) / f"{name}.lexdb"
        lexdb.build([fixtures / f"{name}.lex"], path)
        return path

    return build


@pytest.fixture(scope="session")
def shared_data():
    folder = ROOT.parent / "shared" / "data"
    if not folder.is_dir():
        pytest.skip("the public language data is not in ../shared/data")
    return folder


@pytest.fixture(scope="session")
def dutch_path():
    """The bundled lexicon in the tests' cache, or the file that LEXDB_TEST_DUTCH names."""
    with lexdb.open(os.environ.get("LEXDB_TEST_DUTCH"), preload=False) as lexicon:
        return Path(lexicon.path)


@pytest.fixture(scope="session")
def dutch(dutch_path):
    with lexdb.open(dutch_path) as lexicon:
        yield lexicon


@pytest.fixture(scope="session")
def english_path():
    """The bundled English in the tests' cache, or the file that LEXDB_TEST_ENGLISH names."""
    with lexdb.open(os.environ.get("LEXDB_TEST_ENGLISH", "english"), preload=False) as lexicon:
        return Path(lexicon.path)


@pytest.fixture(scope="session")
def english(english_path):
    with lexdb.open(english_path) as lexicon:
        yield lexicon


@pytest.fixture(scope="session")
def paper_path(compile_fixture):
    return compile_fixture("paper")


@pytest.fixture(scope="session")
def paper(paper_path):
    with lexdb.open(paper_path) as lexicon:
        yield lexicon


@pytest.fixture(scope="session")
def alpino_path(shared_data, run_folder):
    """Dutch with all of Alpino and the wordnet, or the file that LEXDB_TEST_ALPINO names."""
    if built := os.environ.get("LEXDB_TEST_ALPINO"):
        return Path(built)
    path = run_folder / "alpino.lexdb"
    with FileLock(run_folder / "alpino.lock"):
        if not path.exists():
            data = {name: shared_data / name for name in ("alpino", "wordnet")}
            lexdb.build(["dutch"], path, **data)
    return path


@pytest.fixture(scope="session")
def alpino(alpino_path):
    with lexdb.open(alpino_path, preload=False) as lexicon:
        yield lexicon


class Outcome(NamedTuple):
    status: int
    out: str
    err: str

    @property
    def records(self):
        return [json.loads(line) for line in self.out.split("\n") if line]


@pytest.fixture(scope="session")
def cli():
    """Runs the program in this process. An exception that it lets through fails the test."""

    def run(*arguments, input=None):
        result = CliRunner().invoke(
            program, list(map(str, arguments)), input=input, catch_exceptions=False
        )
        return Outcome(result.exit_code, result.stdout, result.stderr)

    return run


@pytest.fixture(scope="session")
def clusters_path(compile_fixture):
    return compile_fixture("clusters")


@pytest.fixture(scope="session")
def clusters(clusters_path):
    with lexdb.open(clusters_path) as lexicon:
        yield lexicon


@pytest.fixture(scope="session")
def browser():
    """One Chromium for all tests, since a thread can have only one Playwright running."""
    playwright = pytest.importorskip("playwright.sync_api")
    program = shutil.which("chromium") or shutil.which("chromium-browser")
    if not program:
        pytest.skip("Chromium is not installed")
    playwright.expect.set_options(timeout=30_000)  # only a failure, or a busy machine, waits
    with playwright.sync_playwright() as driver:
        yield driver.chromium.launch(executable_path=program, args=_BROWSER_FLAGS)
