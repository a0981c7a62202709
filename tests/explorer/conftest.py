import pytest

import lexdb


@pytest.fixture(scope="session")
def untrusted(fixtures, tmp_path_factory):
    path = tmp_path_factory.mktemp("untrusted") / "<img src=x>.lexdb"
    lexdb.build([fixtures / "untrusted.lex"], path)
    with lexdb.open(path) as lexicon:
        yield lexicon
