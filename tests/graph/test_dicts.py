"""Graphs to and from dicts."""

import json
import random

import pytest

from lexdb import Graph, LexdbError, dumps, explain, loads, subsumes, unify
from tests.graph import textbook


def test_any_graph_comes_back_equal_through_json(figure1):
    rng = random.Random(1)
    texts = (textbook.write(textbook.random_graph(rng, textbook.EVERYTHING)) for _ in range(400))
    for graph in [figure1, *(loads(f"[value: {text}]") for text in texts)]:
        assert Graph.from_dict(json.loads(json.dumps(graph.to_dict()))) == graph


@pytest.mark.parametrize(
    "text",
    [
        "[a: L=[1,2,3,4,5,6,7,8,9,[x: 1],or([1,2])], b: L]",
        "['$or': x, '$$': y]",
        "[a: '1', b: 1, c: [], d: '']",
    ],
)
def test_awkward_graphs_come_back_equal(text):
    assert Graph.from_dict(loads(text).to_dict()) == loads(text)


@pytest.mark.parametrize(
    ("data", "text"),
    [
        ({"Cat": "N", "arg": {1: {"x": 3}}}, "[cat: 'N', arg: [x: 3]]"),
        ({"a": True, "b": False, "c": 0.5, "d": 2.0}, "[a: true, b: false, c: '0.5', d: '2.0']"),
        ({"a": None, "b": {}}, "[a: _, b: _]"),
        ({"a": {1, 2}, "b": {"$or": ["x", "x"]}, "c": (1,)}, "[a: or([1,2]), b: x, c: [1]]"),
        ({"a": {"$var": "X"}, "b": {"$tag": "X", "n": 1}}, "[a: X=[n: 1], b: X]"),
        ({"a": {"$tag": "X", "$or": [1, 2]}, "b": {"$tag": "X"}}, "[a: X=or([1,2]), b: X]"),
        ({"a": loads("[b: X, c: X]")}, "[a: [b: X, c: X]]"),
    ],
)
def test_what_values_become(data, text):
    assert Graph.from_dict(data) == loads(text)


def nested(levels):
    return {"a": nested(levels - 1)} if levels else 1


@pytest.mark.parametrize(
    ("data", "message"),
    [
        ("[a: b]", "reads a dict"),
        ({"a": {"b": [1, object()]}}, "at a.b.2: .* not object"),
        ({"a": {"b.c": 1}}, "at a: .*dot"),
        ({"a": 1, "A": 2}, "same feature"),
        ({"a": {"$orr": [1]}}, r"at a: \$orr is none of"),
        ({"a": {"$or": []}}, "at a: a choice"),
        ({"a": {"$or": [{"b": 1}]}}, "at a: .* not dict"),
        ({"a": {"$or": [1, 2], "b": 1}}, "don't go together"),
        ({"a": {"$term": "f", "$args": 1}}, "at a: a term"),
        ({"a": 2**63}, "at a: .*64 bits"),
        ({"a": float("nan")}, "at a: nan"),
        ({"a": "\ud800"}, "at a: .*Unicode"),
        ({"a": {"$tag": "X", "b": 1}, "c": {"$tag": "X", "b": 2}}, "at c: .*different values"),
        ({"a": {"$tag": "X", "b": {"$var": "X"}}}, "contains itself"),
        ({"a": {"$var": "X"}, "b": {"$tag": "X", "c": {"$var": "X"}}}, "contains itself"),
        (nested(201), "200 levels"),
    ],
)
def test_a_bad_value_is_reported_with_its_path(data, message):
    with pytest.raises(LexdbError, match=message):
        Graph.from_dict(data)


def test_a_dict_serves_wherever_a_graph_does():
    one, other = {"agr": {"per": {"$or": [1, 2]}}}, {"agr": {"per": 2}}
    assert unify(one, other).to_dict() == other
    assert subsumes(one, other) and not subsumes(other, one)
    assert explain(other, {"per": 3}, at="agr").path == "agr.per"
    assert dumps(other) == "[agr: [per: 2]]"
