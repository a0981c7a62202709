import random
import tracemalloc

import pytest

from lexdb.core.copying import canonical, read
from lexdb.core.nodes import GRAPH, SLOT
from lexdb.core.skeleton import Skeleton
from lexdb.core.symbols import SYMBOLS
from lexdb.core.unifier import Unifier
from lexdb.graph import Graph, loads, nodes_of
from tests.graph import textbook


def frame(unifier, text):
    return unifier.instantiate(Skeleton(nodes_of(loads(text))))


def test_frames_of_one_skeleton_are_independent():
    skeleton = Skeleton(((GRAPH, "a", 1, "b", 2, "c", 1), (SLOT, 0), (SLOT, 1)))
    unifier = Unifier()
    first = unifier.instantiate(skeleton, (None, 3))
    second = unifier.instantiate(skeleton, (frozenset({"x", "y"}), "z"))
    assert unifier.unify(unifier.add(unifier.cell_of("x")), first + skeleton.locate(["a"]))
    assert Graph(read(unifier, first)) == loads("[a: x, b: 3, c: x]")
    assert Graph(read(unifier, second)) == loads("[a: A=or([x,y]), b: z, c: A]")


def test_undo_takes_back_bindings_and_frames():
    unifier = Unifier()
    root = frame(unifier, "[a: X, b: [c: X]]")
    before, mark = read(unifier, root), unifier.mark()
    for value in (1, 2):
        assert unifier.unify(root, frame(unifier, f"[a: {value}, b: [d: _]]"))
        assert unifier.value(root, ("b", "c")) == value
        unifier.undo(mark)
        assert (read(unifier, root), unifier.mark()) == (before, mark)


def test_a_failure_and_a_trial_change_nothing():
    unifier = Unifier()
    root = frame(unifier, "[a: _, b: [c: 1]]")
    assert not unifier.unify(root, frame(unifier, "[a: x, b: [c: 2]]"))
    assert unifier.unifies(root, frame(unifier, "[a: x]"))
    assert unifier.is_variable(unifier.walk(root, ["a"]))


def test_reads_parts_of_a_graph():
    unifier = Unifier()
    root = frame(unifier, "[a: f(X,[]), b: X, c: or([1,2])]")
    named = unifier.features(root)
    assert unifier.is_variable(named["b"]) and unifier.features(named["a"]) is None
    assert unifier.value(root, ["c"]) == {1, 2}
    assert unifier.walk(root, ["c", "d"]) is unifier.value(root, ["a"]) is None
    assert Graph(read(unifier, unifier.compound([named["b"], named["a"]]))) == loads("[X,f(X,[])]")


def test_ignores_features_at_any_depth():
    text = "[sort: x, a: [sort: [b: 1], c: 2], d: [sort: y]]"
    unifier = Unifier(SYMBOLS.mask(["sort"]))
    root = frame(unifier, text)
    assert unifier.unify(root, frame(unifier, "[sort: y, a: [sort: z]]"))
    assert read(unifier, root) == nodes_of(loads("[a: [c: 2], d: _]"))


def test_canonical_form_ignores_numbering_and_unreachable_nodes():
    assert canonical(((GRAPH, "a", 3, "b", 1), "x", None, "x")) == ((GRAPH, "a", 1, "b", 1), "x")


def descendant(rng, unifier, ref, node):
    """The same random place in the unifier's graph and in the textbook's."""
    while node.target().kind == "graph" and rng.random() < 0.5:
        feature = rng.choice(sorted(node.target().arcs))
        ref, node = unifier.walk(ref, [feature]), node.target().arcs[feature]
    return ref, node


@pytest.mark.parametrize("kinds", [textbook.EVERYTHING, textbook.TANGLES], ids=["all", "cycles"])
def test_a_series_of_unifications_agrees_with_the_textbook(kinds):
    rng = random.Random(3)
    for case in textbook.random_graphs(seed=4, count=400, size=4, kinds=kinds):
        unifier, roots = Unifier(), []
        for node in case:
            roots.append((frame(unifier, textbook.write(node)), node))
            ends = [rng.choice([roots[-1], *roots]), rng.choice([roots[-1], *roots])]
            (a, left), (b, right) = [descendant(rng, unifier, *end) for end in ends]
            succeeds = textbook.merge(left, right) and not textbook.is_cyclic(left)
            assert unifier.unify(a, b) == succeeds
            if not succeeds:
                break
            assert Graph(read(unifier, roots[0][0])) == loads(textbook.write(case[0]))


@pytest.mark.parametrize("flipped", [False, True])
def test_many_graphs_merge_into_one_in_linear_space(flipped):
    count, unifier = 2000, Unifier()
    one = frame(unifier, "[" + ",".join(["X"] * count) + "]")
    many = frame(unifier, "[" + ",".join(f"[a{n}: 1]" for n in range(count)) + "]")
    tracemalloc.start()
    succeeds = unifier.unify(many, one) if flipped else unifier.unify(one, many)
    used = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    assert succeeds
    assert used < 1000 * count  # a copy for each would take fifty times as much


def test_values_that_the_table_lacks_unify_like_any():
    skeleton = Skeleton(((GRAPH, "a", 1), (SLOT, 0)))
    rare = [f"\0rare {number}" for number in range(3)]

    def meet(one, other):
        unifier = Unifier()
        a, b = (unifier.instantiate(skeleton, (value,)) for value in (one, other))
        return unifier.value(a, ["a"]) if unifier.unify(a, b) else "clash"

    assert meet(rare[0], rare[0]) == meet(frozenset(rare), rare[0]) == rare[0]
    assert meet(frozenset(rare[:2]), frozenset(rare[1:])) == rare[1]
    assert meet(rare[0], rare[1]) == meet(frozenset(rare[:2]), rare[2]) == "clash"
    assert rare[0] not in SYMBOLS.cells


@pytest.mark.parametrize(
    "nodes", [(), ((GRAPH, "a", 1),), ((GRAPH, "a", -1),), ((SLOT, -1),), ((SLOT, 0),), ((),)]
)
def test_nodes_that_are_no_graph_are_an_error_and_no_crash(nodes):
    with pytest.raises((ValueError, IndexError)):
        canonical(nodes)


def test_a_reference_out_of_range_is_an_error_and_no_crash():
    with pytest.raises(IndexError):
        Unifier().unify(10**9, 5)
