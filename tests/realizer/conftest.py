from pathlib import Path

import pytest

import lexdb


@pytest.fixture(scope="session")
def toy_path(tmp_path_factory):
    path = tmp_path_factory.mktemp("toy") / "toy.lexdb"
    lexdb.build([Path(__file__).with_name("toy.lex")], path)
    return path


@pytest.fixture(scope="session")
def toy(toy_path):
    with lexdb.open(toy_path) as lexicon:
        yield lexicon
