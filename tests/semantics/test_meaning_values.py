import json
import pickle
from itertools import islice
from xml.etree import ElementTree

import penman
import pytest

import lexdb
from lexdb import LexdbError, Meaning

BUYING = {
    "concept": "kopen",
    "tense": "past",
    "agent": {"name": "Fenna de Wit"},
    "theme": {"concept": "appel", "count": 25, "attribute": ["groen", "groot"]},
}
TRYING = {
    "force": "question",
    "concept": "proberen",
    "agent": {"id": "x2", "name": "Jan"},
    "content": {"concept": "slapen", "agent": {"ref": "x2"}},
}


@pytest.mark.parametrize(
    "data",
    [
        BUYING,
        TRYING,
        {"concept": "a", "mood": {"value": "irrealis"}, "size": {"concept": "b"}},
        {"concept": "man", "agent-of": "slapen"},
        {"concept": "x1", "in front of": {"name": 'a "b" (c) ~1 \\ \u2028 #'}, "count": "007"},
        {"concept": "meter", "count": 2.5},
    ],
)
def test_each_notation_gives_the_meaning_back(data):
    meaning = Meaning(data)
    assert meaning.to_dict() == data
    assert Meaning(meaning.to_penman()).to_dict() == data
    assert Meaning(json.dumps(data)) == Meaning(str(meaning)) == meaning
    assert pickle.loads(pickle.dumps(meaning)).to_dict() == data


@pytest.mark.parametrize("language", ["dutch", "english"])
def test_generated_meanings_survive_every_notation(language, request):
    for sentence in islice(lexdb.generate(request.getfixturevalue(language), seed=5), 100):
        meaning = sentence.meaning
        again = penman.encode(penman.decode(meaning.to_penman()))
        assert Meaning(again).lf == Meaning(json.dumps(meaning.to_dict())).lf == sentence.lf


def test_penman_may_have_names_and_amr_polarity():
    text = '# ::snt x\n(s / slapen :polarity - :agent (j :name "Jan"))'
    assert Meaning(text) == Meaning(
        {"concept": "slapen", "polarity": "negative", "agent": {"name": "Jan"}}
    )


def test_paths_follow_references_lists_and_short_forms():
    assert Meaning(TRYING)["content.agent.name"] == "Jan"
    assert Meaning(BUYING)["theme.attribute.1.concept"] == "groot"
    assert "theme.count" in Meaning(BUYING)
    assert Meaning(BUYING).get("theme.number", "none") == "none"
    with pytest.raises(KeyError):
        Meaning(BUYING)["tense.concept"]


def test_replace_makes_a_new_meaning():
    meaning = Meaning(BUYING)
    changed = meaning.replace({"theme.count": None, "theme.attribute.0": None}, agent="kind")
    assert changed["theme"] == {"concept": "appel", "attribute": "groot"}
    assert changed["agent"] == "kind"
    assert meaning.to_dict() == BUYING


def test_a_replaced_node_stays_shared():
    assert Meaning(TRYING).replace(agent="kat")["content.agent.concept"] == "kat"


@pytest.mark.parametrize(
    ("words", "value"), [("drie", 3), ("25", 25), ("1.250", 1250), ("drie miljoen", 3_000_000)]
)
def test_a_reading_knows_the_value_of_its_count(dutch, words, value):
    meaning = lexdb.parse(dutch, f"Jan koopt {words} appels.").readings[0].meaning
    assert meaning.count("theme") == value
    assert meaning.count("agent") is None


def test_the_verb_comes_before_its_adverbs(dutch):
    meaning = lexdb.parse(dutch, "Gisteren sliep Jan.").readings[0].meaning
    assert meaning["concept"] == ["slapen", "gisteren"]


def test_the_drawing_keeps_text_as_text():
    svg = ElementTree.fromstring(Meaning(TRYING).replace({"agent.name": "<b>&\0"}).to_svg())
    texts = [each.text for each in svg.iter("{http://www.w3.org/2000/svg}text")]
    assert texts.count("agent") == 2
    assert any(text.startswith("<b>&") for text in texts)


def test_a_form_that_is_no_graph_is_still_a_meaning():
    meaning = Meaning("statement(e): give(e,x,y)")
    assert str(meaning) == "statement(x1): give(x1,x2,x3)"
    with pytest.raises(LexdbError, match="'give' is no concept"):
        meaning.to_dict()


def endless():
    data = {"concept": "a"}
    data["content"] = data
    return data


@pytest.mark.parametrize(
    ("source", "message"),
    [
        ({"agent": {"ref": "j"}}, "at agent: no node has the id 'j'"),
        ({"agent": {"id": 1}, "theme": {"id": 1}}, "at theme: the id '1' is given twice"),
        ({"theme": {"count": True}}, "at theme.count: expected a string or a number"),
        ({"theme": {"count": float("nan")}}, "finite"),
        ({"concept": ""}, "at concept: the text is empty"),
        (endless(), "nested at most"),
        ('{"agent": "a", "agent": "b"}', "given twice"),
        ('{"concept": }', "JSON, line 1, column 13"),
        ("(e / slapen :agent (x / kat)", "PENMAN, line 1"),
        ("(e / slapen) (x / kat)", "follows the last bracket"),
        ("(e / a :agent (e / b))", "two nodes"),
        (3, "a dict or a string"),
    ],
)
def test_a_bad_meaning_is_refused_with_its_place(source, message):
    with pytest.raises(LexdbError, match=message):
        Meaning(source)
