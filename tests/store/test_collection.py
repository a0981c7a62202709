import gc

import pytest

import lexdb


def test_a_build_leaves_the_collector_as_it_was_even_if_it_fails(tmp_path):
    before, during = gc.get_threshold(), []

    def entries():
        during.append(gc.get_threshold())
        yield {"graph": None}

    with pytest.raises(lexdb.LexdbError):
        lexdb.write(entries(), tmp_path / "own.lexdb")
    assert during[0][0] > before[0]
    assert gc.get_threshold() == before
