import pytest

from lexdb.store.lexicon import Lexicon
from tests.store.samples import write_random, write_words


@pytest.fixture
def words_path(tmp_path):
    """A file of seven entries, for the test to do with as it likes."""
    return write_words(tmp_path / "words.lexdb")


@pytest.fixture(params=[True, False], ids=["preloaded", "key by key"])
def words(request, words_path):
    with Lexicon(words_path, preload=request.param) as lexicon:
        yield lexicon


@pytest.fixture(scope="session", params=range(4))
def jumble(request, tmp_path_factory):
    """A lexicon of random graphs."""
    path = write_random(tmp_path_factory.mktemp("jumble") / "jumble.lexdb", request.param)
    with Lexicon(path, preload=request.param % 2 == 0) as lexicon:
        yield lexicon
