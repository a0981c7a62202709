"""The compiled unifier, where there is one, is the plain one made faster."""

import importlib.util
from pathlib import Path

import pytest

from lexdb.graph import kernel, loads, nodes_of
from tests.graph import textbook

COMPILED = Path(kernel.__file__)
SOURCE = COMPILED.with_name("kernel.py")

pytestmark = pytest.mark.skipif(COMPILED == SOURCE, reason="the unifier is not compiled")


@pytest.fixture(scope="module")
def plain():
    spec = importlib.util.spec_from_file_location("plain_kernel", SOURCE)
    module = importlib.util.module_from_spec(spec)
    spec.loader.exec_module(module)
    return module


def outcome(module, one, other):
    unifier = module.Unifier()
    a, b = (unifier.instantiate(module.Skeleton(nodes_of(graph))) for graph in (one, other))
    mark = unifier.mark()
    found = [unifier.clash(a, b), unifier.unify(a, b), unifier.read_all([a, b])]
    unifier.undo(mark)
    return [*found, unifier.read_all([a, b])]


def test_both_give_the_same_answers(plain):
    verdicts = set()
    for case in textbook.random_graphs(1, 500, 2):
        one, other = (loads(textbook.write(node)) for node in case)
        found = outcome(kernel, one, other)
        assert found == outcome(plain, one, other)
        verdicts.add(found[1])
    assert verdicts == {True, False}


def test_a_reference_out_of_range_is_an_error_and_no_crash():
    with pytest.raises(IndexError):
        kernel.Unifier().unify(10**9, 5)
