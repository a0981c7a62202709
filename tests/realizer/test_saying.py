import json

import pytest

import lexdb
from lexdb import LexdbError, UnsayableError

JAN, MARIE = {"name": "Jan"}, {"name": "Marie"}


def node(concept, agent=None, theme=None, **keys):
    return {"concept": concept, "agent": agent, "theme": theme, **keys}


APPLES = node("appel", count=25, attribute="groen")


@pytest.mark.parametrize(
    ("meaning", "text"),
    [
        (
            node("kopen", {"name": "Fenna de Wit"}, APPLES, tense="past"),
            "Fenna de Wit kocht 25 groene appels.",
        ),
        (node("kopen", JAN, node("appel", count=1)), "Jan koopt 1 appel."),
        (node("lopen", JAN, during=node("uur", count=2.5)), "Jan loopt 2,5 uur."),
        (node("drinken", JAN, node("water", quant="some")), "Jan drinkt water."),
        (node("kopen", JAN, node("appel", quant="some", number="plur")), "Jan koopt appels."),
        (node("zien", "iemand", "iets", polarity="negative"), "Niemand ziet iets."),
        (node("lezen", theme="boek"), "Het boek wordt gelezen."),
        (
            node("vallen", node("boek", restriction=node("lezen", "man")), tense="past"),
            "Het boek dat de man las viel.",
        ),
        (node("vragen", JAN, content=node("slapen", MARIE)), "Jan vraagt of Marie slaapt."),
        (node("dwingen", JAN, MARIE, content="slapen"), "Jan dwingt Marie te slapen."),
        (node("rekenen", JAN, content=node("komen", MARIE)), "Jan rekent erop dat Marie komt."),
        (node("slapen", JAN, tense="future", polarity="negative"), "Jan zal niet slapen."),
        (node("slapen", JAN, omdat=node("lachen", MARIE)), "Jan slaapt omdat Marie lacht."),
        (
            {
                "connective": "and",
                "tense": "past",
                "first": node("slapen", JAN),
                "second": "lachen",
            },
            "Jan sliep en lachte.",
        ),
        (node(["komen", "morgen"], JAN, tense="future"), "Jan zal morgen komen."),
        (node("lezen", "wie", "boek", force="question"), "Wie leest het boek?"),
        (node("zijn", predicate="stil", force="command"), "Wees stil!"),
        (node("zijn", theme=JAN, predicate="ziek"), "Jan is ziek."),
        (node("zien", "ik", {"name": "sc 'X' (2)"}), "Ik zie sc 'X' (2)."),
        ('(e / lezen :agent (x :name "Ann") :theme boek)', "Ann leest het boek."),
        (
            "statement(e): lezen(e) quant(e,event) polarity(e,negative) agent(e,x) theme(e,y)"
            " Jan(x) quant(x,name) boek(y) quant(y,some)",
            "Jan leest geen boek.",
        ),
    ],
)
def test_a_partial_meaning_is_completed(dutch, meaning, text):
    assert lexdb.say(dutch, meaning).text == text


@pytest.mark.parametrize(
    ("meaning", "message"),
    [
        (node("kocht", JAN, "appel"), "the root: no word has the concept 'kocht'.*kopen"),
        (node("geven", JAN), r"at the root: .*; it takes .*\(agent, theme, recipient\)"),
        (node("slapen", JAN, tense="pats"), "tense can't be 'pats'.*past"),
        (node("slapen", JAN, time="gisteren"), "an adverb goes into the list of concepts"),
        (node("slapen", [JAN, MARIE]), "takes one agent"),
        (node("tafel", JAN), "tafel has no role 'agent'"),
        (node("kopen", JAN, node("melk", number="plur")), "at theme: melk has no number 'plur'"),
        (node("kopen", JAN, node("appel", count=3, number="sing")), "at theme: .* can't be said"),
    ],
)
def test_an_error_names_the_node_and_the_cause(dutch, meaning, message):
    with pytest.raises(UnsayableError, match=message):
        lexdb.say(dutch, meaning)


def test_realize_says_what_a_form_lacks(dutch):
    found = lexdb.realize(
        dutch,
        "statement(e): slapen(e) quant(e,event) tense(e,past) agent(e,x) kat(x) quant(x,the)",
    )
    assert list(found) == []
    assert "it lacks number(x1,sing)" in found.explanation


@pytest.fixture(scope="module")
def meadow(compile_fixture):
    return lexdb.open(compile_fixture("meadow"))


def test_a_grammar_without_habits_gets_the_usual_ones(meadow):
    assert lexdb.say(meadow, node("eat", "goat", "clover")).text == "The goat eats the clover."
    assert lexdb.transform(meadow, "The goat jumps.", tense="past").text == "The goat jumped."


def test_a_source_declares_its_own_defaults(fixtures, tmp_path):
    habits = tmp_path / "habits.lex"
    habits.write_text(
        "saying\n  default has=tense -> tense=past\n  default role=agent -> quant=every\n"
    )
    lexdb.build([fixtures / "meadow.lex", habits], tmp_path / "own.lexdb")
    assert lexdb.say(lexdb.open(tmp_path / "own.lexdb"), node("sleep", "goat")).text == (
        "Every goat slept."
    )
    habits.write_text("saying\n  defualt a -> b=c\n")
    with pytest.raises(LexdbError, match="habits.lex:2.*unknown statement 'defualt'"):
        lexdb.build([fixtures / "meadow.lex", habits], tmp_path / "own.lexdb")


SALE = node("kopen", {"name": "{who}"}, node("appel", count="{n}"))


def test_a_table_gives_a_sentence_a_row_and_its_cells_stay_text(dutch):
    rows = ["who;n", '"Jan""}, {n};', 'x";1', "Els;", "Els;2,5", "Els;2;3"]
    records = list(lexdb.batch(dutch, "say", rows, meaning=SALE))
    assert [(each["line"], each.get("sentence") or each["error"]) for each in records] == [
        (2, 'Jan"}, {n}; x koopt 1 appel.'),
        (4, "the cell under 'n' is empty"),
        (5, "Els koopt 2,5 appels."),
        (6, "the row has 3 cells, for 2 columns"),
    ]
    [record] = lexdb.batch(dutch, "say", [json.dumps({"who": "Els", "n": 1.125})], meaning=SALE)
    assert record["sentence"] == "Els koopt 1,125 appels."
    with pytest.raises(LexdbError, match="no column 'who'"):
        list(lexdb.batch(dutch, "say", ["wie,n", "Els,2"], meaning=SALE))


def test_say_reads_the_penman_that_parse_writes(dutch, tmp_path):
    texts = ["Jan probeert te slapen.", "Wie leest het boek?"]
    lexdb.write_batch(dutch, "parse", texts, tmp_path / "bank.penman")
    assert [
        each["sentence"] for each in lexdb.batch(dutch, "say", tmp_path / "bank.penman")
    ] == texts
