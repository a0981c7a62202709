"""A search for a sort finds its subsorts."""

import pytest

import lexdb
from tests.store.test_views import ask


@pytest.mark.parametrize("path", ["synsem.sort", "ARG.1.synsem.sort"])
@pytest.mark.parametrize("manner", ["strict", "liberal"])
def test_a_sort_stands_for_its_subsorts(clusters, path, manner):
    found = clusters.find(**{manner: {path: "thing"}}).ids
    assert found and found == clusters.find(**{manner: {path: {"human", "text"}}}).ids


def test_so_it_does_in_a_graph_but_only_under_the_sort_feature(fixtures):
    with lexdb.open(fixtures / "format1.lexdb") as lexicon:
        for search in lexicon.unifying, lexicon.taking:
            found = search({"synsem": {"sort": "thing", "cat": "n"}}).ids
            assert found and found == search({"synsem": {"cat": "n"}}).ids
        assert not lexicon.unifying({"synsem": {"sort": "thing", "cat": "thing"}})


def test_sql_has_the_hierarchy(clusters):
    sql = """SELECT DISTINCT id FROM features JOIN sorts ON value = subsort
             WHERE path = 'synsem.sort' AND sort = 'thing' ORDER BY id"""
    assert [id for (id,) in ask(clusters, sql)] == list(
        clusters.find(strict={"synsem.sort": "thing"}).ids
    )
