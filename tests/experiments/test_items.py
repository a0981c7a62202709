import csv
import json
from collections import Counter
from itertools import pairwise
from random import Random

import pytest

import lexdb
from lexdb.experiments.items.lists import presentation

DESIGN = """
critical = "verb"
[frame]
subject = "the {subject}"
verb = "{verb}"
object = "a {object}."
[words]
subject = { like = "baker" }
verb = { like = "buys", features = "Number=@subject", lemmas = "buy|sell", reuse = true }
object = { like = "book", length = [4, 6] }
[factors.agreement]
match = {}
mismatch.change = { verb = "concord" }
"""

BUNDLED = {
    "dutch": ["attraction", "dative", "filler-gap", "gender", "relatives", "verb-cluster"],
    "english": ["attraction", "dative", "filler-gap", "reflexives", "relatives", "voice"],
}


@pytest.fixture
def design(tmp_path):
    def write(text):
        (tmp_path / "design.toml").write_text(text)
        return tmp_path / "design.toml"

    return write


@pytest.fixture(scope="module")
def attraction(english):
    return lexdb.items(english, "attraction", 8, seed=1, fillers=4, questions=True)


@pytest.mark.parametrize(
    ("language", "name"), [(language, n) for language, names in BUNDLED.items() for n in names]
)
def test_a_bundled_design_has_cells_that_parse_as_marked(request, language, name):
    lexicon = request.getfixturevalue(language)
    for trial in lexdb.items(lexicon, name, 1, seed=1, questions=True).trials:
        assert bool(lexdb.parse(lexicon, trial.sentence).readings) == trial.grammatical
        assert " ".join(trial.regions) == trial.sentence
        assert trial.question.endswith("?")


def test_the_lists_are_a_latin_square(attraction):
    trials = [trial for trial in attraction.trials if not trial.filler]
    for key in "item", "list":
        cells = Counter((getattr(trial, key), *trial.condition.values()) for trial in trials)
        assert (len(cells), set(cells.values())) == (64, {1})
    first = [trial for trial in attraction.trials if trial.list == 1]
    assert [trial.position for trial in first] == list(range(1, 13))
    assert first[0].filler
    assert Counter(trial.answer for trial in first) == {"yes": 6, "no": 6}


def test_an_item_keeps_its_words_and_shares_none(attraction):
    objects = {(t.item, t.words["object"]) for t in attraction.trials if not t.filler}
    assert len(objects) == len({word for _, word in objects}) == 8


def test_the_verb_agrees_in_the_grammatical_cells_only(attraction):
    for trial in (trial for trial in attraction.trials if not trial.filler):
        agrees = (trial.regions[2] == "were") == (trial.condition["subject_number"] == "plural")
        assert agrees == trial.grammatical == (trial.condition["agreement"] == "match")


@pytest.mark.parametrize("conditions", [2, 3, 8])
def test_like_conditions_are_never_neighbours(conditions):
    for seed in range(30):
        kinds = [number % conditions for number in range(17 + seed % 8)] + [None] * (seed % 3)
        order = presentation(kinds, Random(seed))
        assert sorted(order) == list(range(len(kinds)))
        assert all(kinds[a] is None or kinds[a] != kinds[b] for a, b in pairwise(order))


def test_a_seed_gives_the_same_items(english, design):
    one, two, other = (lexdb.items(english, design(DESIGN), 3, seed=seed) for seed in (1, 1, 2))
    assert one == two != other


def test_words_are_held_to_and_matched_on_norms(english, design, tmp_path):
    (tmp_path / "norms.csv").write_text("word;age\nbaker;5\nnurse;8,5\nlamp;8\nbook;3\nsofa;1\n")
    text = f'norms = "norms.csv"\n{DESIGN}[[match]]\nwords = ["subject", "object"]\nage = 1'
    items = lexdb.items(english, design(text), 1, seed=1)
    assert [items.trials[0].words[name] for name in ("subject", "object")] == ["nurse", "lamp"]
    assert ("agreement=match", "subject", "age", 8.5, 0) in items.balance


def test_words_are_held_to_a_frequency(english, design):
    wordfreq = pytest.importorskip("wordfreq")
    text = 'language = "en"' + DESIGN.replace("length = [4, 6]", "frequency = [3, 4]")
    for trial in lexdb.items(english, design(text), 4, seed=1).trials:
        assert 3 <= wordfreq.zipf_frequency(trial.words["object"], "en") <= 4


@pytest.mark.parametrize(
    "level",
    [
        'order = ["verb", "object", "subject"]',
        'words.object = { like = "book", lemmas = "lamp", length = [9, 9] }',
    ],
)
def test_a_design_that_cannot_be_met_names_the_factor(english, design, level):
    with pytest.raises((lexdb.Impossible, lexdb.GaveUp), match="factor 'extra' is the obstacle"):
        lexdb.items(english, design(f"{DESIGN}[factors.extra]\na = {{}}\nb.{level}"), 1, seed=1)


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("critical", "critcal", "design.toml: critcal: .* did you mean 'critical'"),
        ("{object}", "{objet}", "has no 'objet'; did you mean 'object'"),
        ("{object}", "{object", "must be one word in braces"),
        ("[4, 6]", "4", "words.object.length: this must be two numbers"),
        ('"baker"', '"bakr"', "lacks the example 'bakr'"),
        ("length = [4, 6]", 'sort = "thign"', "did you mean 'thing'"),
        ("length = [4, 6]", "norms.age = [1, 2]", "there is no norm 'age'"),
        ("[frame]", "[frame", "line 3"),
    ],
)
def test_a_mistake_in_a_design_is_named(english, design, old, new, message):
    with pytest.raises(lexdb.LexdbError, match=message):
        lexdb.items(english, design(DESIGN.replace(old, new)), 1)


def test_the_tables_have_a_row_for_each_trial(attraction, tmp_path):
    for format, column in ("csv", "list"), ("pcibex", "group"):
        lexdb.write_items(attraction, tmp_path / "items.csv", format=format)
        rows = list(csv.DictReader((tmp_path / "items.csv").read_text().splitlines()))
        expected = [
            (str(t.list), t.sentence, t.condition.get("agreement", "")) for t in attraction.trials
        ]
        assert [(row[column], row["sentence"], row["agreement"]) for row in rows] == expected
    assert len(rows[1]["dashed"].split()) == len(attraction.trials[1].regions)


def test_the_command_writes_json_lines_and_a_summary(cli, english_path):
    status, out, err = cli("items", "voice", "-n", 2, "--json", "-l", english_path)
    records = [json.loads(line) for line in out.splitlines()]
    assert (status, len(records)) == (0, 8)
    assert {"item", "condition", "list", "sentence", "grammatical", "regions"} <= records[0].keys()
    assert "verb length" in err
