"""Fixtures that the tests of the generator and of corpora share."""

import pytest

import lexdb


@pytest.fixture(scope="session")
def meadow_path(compile_fixture):
    return compile_fixture("meadow")


@pytest.fixture(scope="session")
def meadow(meadow_path):
    with lexdb.open(meadow_path) as lexicon:
        yield lexicon


@pytest.fixture
def built(tmp_path):
    """Builds and opens a lexicon from the text of a source, by default a feature grammar."""
    opened = []

    def build(text, extension="fcfg"):
        source = tmp_path / f"grammar{len(opened)}.{extension}"
        source.write_text(text, encoding="utf-8")
        lexdb.build([source], source.with_suffix(".lexdb"))
        opened.append(lexdb.open(source.with_suffix(".lexdb")))
        return opened[-1]

    yield build
    for lexicon in opened:
        lexicon.close()


@pytest.fixture(scope="session")
def orchard_path(compile_fixture):
    return compile_fixture("orchard")


@pytest.fixture(scope="session")
def orchard(orchard_path):
    with lexdb.open(orchard_path) as lexicon:
        yield lexicon


@pytest.fixture
def orchard_with(built, fixtures):
    """Builds the orchard grammar with more declarations."""
    return lambda text: built((fixtures / "orchard.lex").read_text("utf-8") + text, "lex")
