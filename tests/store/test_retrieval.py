"""Retrieval gives what trying every entry gives."""

import random
from itertools import product

from lexdb.graph import Graph, loads, unify
from lexdb.store.lexicon import store_of
from lexdb.store.retrieval import candidates, flatten
from tests.store.samples import ATOMS, FEATURES, VERB, random_nodes

PATHS = [".".join(steps) for n in (1, 2, 3) for steps in product([*FEATURES, "z"], repeat=n)][::2]
PATHS += ["arg", "arg.1", "arg.1.a", "arg.2.b.c", "arg.3.a"]


def states(graph, path, value):
    found = graph.get(path)
    return value in found if isinstance(found, frozenset) else found == value


def only(path, value):
    nodes = []
    for step in path.split("."):
        nodes.append((1, step, len(nodes) + 1))
    return Graph((*nodes, value))


def test_constraints_equal_trying_every_entry(jumble):
    graphs = [entry.graph for entry in jumble]
    for path, value in product(PATHS, ["p", "q", 1, "1"]):
        strict = [n for n, graph in enumerate(graphs) if states(graph, path, value)]
        assert list(jumble.find(strict={path: value}).ids) == strict, (path, value)
        wanted = only(path, value)
        liberal = [n for n, graph in enumerate(graphs) if unify(graph, wanted)]
        assert list(jumble.find(liberal={path: value}).ids) == liberal, (path, value)


def test_words_equal_trying_every_entry(jumble):
    for kind in ("phon", "concept", "lemma", "type", "template"):
        for text in {getattr(entry, kind) for entry in jumble}:
            expected = [entry for entry in jumble if getattr(entry, kind) == text]
            assert list(jumble.find(**{kind: text})) == expected


def test_unifying_and_taking_equal_trying_every_entry(jumble):
    graphs = [entry.graph for entry in jumble]
    rng = random.Random(1)
    found = 0
    for _ in range(120):
        wanted = Graph(random_nodes(rng))
        unifying = [n for n, graph in enumerate(graphs) if unify(graph, wanted)]
        assert list(jumble.unifying(wanted).ids) == unifying, wanted
        taking = [
            n
            for n, graph in enumerate(graphs)
            if any(at in graph and unify(graph, wanted, at=at) for at in ("arg.1", "arg.2"))
        ]
        assert [entry.id for entry in jumble.taking(wanted)] == taking, wanted
        found += bool(unifying) + bool(taking)
    assert found > 150


def test_values_are_those_that_some_entry_states(jumble):
    index = store_of(jumble).index
    for path in index.paths():
        stated = {atom for atom in [*ATOMS, "v", "w", ""] if index.strict(path, atom)}
        assert set(index.values(path)) == stated


def test_taking_holds_of_one_and_the_same_argument(words):
    assert len(words.taking(loads("[synsem: [case: acc, person: 1]]"))) == 1
    assert len(words.taking(loads("[synsem: [case: nom, person: 1]]"))) == 0


def test_shared_variables_in_a_query_count(words):
    same = loads("[head: [phon: X, concept: X]]")
    assert {entry.phon for entry in words.unifying(same)} == {"man", "ei", "idee"}


def test_a_variable_unifies_with_everything_and_an_atom_with_nothing(words):
    assert len(words.unifying(loads("_"))) == len(words)
    assert not words.unifying(Graph(("atom",)))


def test_flatten_fills_slots_and_skips_features():
    constraints = flatten(VERB.nodes, slots=("ziet", "see"), skip=("arg",))
    assert dict(constraints) == {
        "synsem.cat": "s",
        "head.phon": "ziet",
        "head.concept": "see",
        "head.synsem.person": frozenset({2, 3}),
    }


def test_candidates_take_their_paths_from_an_argument(words):
    index = store_of(words).index
    assert candidates(index, [("synsem.case", "nom")], "arg.2") == words.find(type="n").ids


def test_a_query_whose_sharing_doubles_forty_times_is_answered(words):
    nodes = [(1, "a", n + 1, "b", n + 1) for n in range(40)]
    assert len(words.unifying(Graph((*nodes, "leaf")))) == len(words)
