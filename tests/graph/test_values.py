import json
import pickle

import pytest

from lexdb.errors import LexdbError
from lexdb.graph import Variable, loads, to_json


def test_paths_of_figure1(figure1):
    assert figure1["head.synsem.number"] == "sing"
    assert figure1["ARG.2.synsem.case"] == "obliq"
    assert figure1["head.synsem.person"] == {2, 3}
    assert figure1["head"]["phon"] == "ontdekt"
    assert figure1["arg.1.synsem.obj"].functor == "subject_of"
    assert figure1["arg.1.synsem.obj"].arguments == (figure1["id"],)


def test_variables_are_equal_where_they_are_shared(figure1):
    assert isinstance(figure1["phon"], Variable)
    assert figure1["synsem.subqmode"] == figure1["arg.1.synsem.qmode"] != figure1["phon"]
    assert figure1["phondata"].arguments[-1] == figure1["phon"]


def test_a_list_is_a_tuple():
    assert loads("[a: [x, 1, [], [b: 2]]]")["a"] == ("x", 1, (), loads("[b: 2]"))


def test_a_missing_path(figure1):
    assert "arg.3" not in figure1
    assert figure1.get("head.phon.first", 0) == 0
    for kind in (KeyError, LexdbError):
        with pytest.raises(kind, match="^the graph has no path arg.3$"):
            figure1["arg.3"]
    with pytest.raises(LexdbError, match="a dot with no feature"):
        figure1["head..phon"]


def test_equality_ignores_variable_names_and_feature_order():
    a, b = loads("[a: X, b: [c: X, d: or([2,1])]]"), loads("[B: [d: or([1,2,1]), c: Y], a: Y]")
    assert len({a, b}) == 1
    assert a != loads("[a: X, b: [c: Y, d: or([1,2])]]")
    assert loads("[a: x]") != loads("[a: 'X']")
    assert list(a) == ["a", "b"]


def test_a_graph_is_immutable_and_pickles(figure1):
    with pytest.raises(TypeError):
        figure1["phon"] = "x"
    assert pickle.loads(pickle.dumps(figure1)) == figure1


def test_json_has_every_path():
    data = json.loads(json.dumps(to_json(loads("[a: S=[n: or([1,x])], arg: [s: S, t: f([X])]]"))))
    assert data["a"] == data["arg"]["1"]["s"] == {"$tag": "A", "n": {"$or": [1, "x"]}}
    assert data["arg"]["1"]["t"] == {"$term": "f", "$args": [[{"$var": "B"}]]}


def test_json_refuses_to_spell_out_runaway_sharing():
    rows = ", ".join(f"a{n}: X{n}=[l: X{n + 1}, r: X{n + 1}]" for n in range(40))
    with pytest.raises(LexdbError, match="1,000,000 values"):
        to_json(loads(f"[{rows}]"))
