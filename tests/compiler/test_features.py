"""Declared features, their hierarchies, `not`, and bundles."""

import json

import pytest

import lexdb

FEATURES = """
feature number: sing plur "How many"
feature person: 1 2 3 "Who"
feature case: nom object "The role that a form shows"
  acc dat < object "After a verb"
feature form: finite infinitive ... "A verb's form, or a preposition"
feature style "What is natural"
feature style.rank "The place of an adverb"
template pronoun
  field case
  is np[case: $case]
"""


def test_a_value_stands_for_those_under_it(compiled):
    entries = compiled(FEATURES + "her: pronoun case=object\nhim: pronoun\n  is np[case: object]")
    assert entries.one("her")["synsem.case"] == entries.one("him")["synsem.case"] == {"acc", "dat"}


def test_a_hierarchy_is_hard(mistakes):
    (line,) = mistakes(FEATURES + "he: pronoun case=nom\n  is np[case: object]")
    assert "gives no entry" in line


@pytest.mark.parametrize(
    ("path", "value", "left"),
    [("person", "not 3", {1, 2}), ("case", "not object", "nom"), ("person", "not 1|2", 3)],
)
def test_not_leaves_the_other_values(compiled, path, value, left):
    entries = compiled(FEATURES + f"we: pronoun\n  is np[{path}: {value}]")
    assert entries.one("we")[f"synsem.{path}"] == left


def test_not_works_on_sorts(compiled):
    text = "sorts in sort\nsort a, b, c\ntemplate t\n  is n[sort: not a]\nx: t"
    assert compiled(text).one("x")["synsem.sort"] == {"b", "c"}


@pytest.mark.parametrize(
    ("statement", "words"),
    [
        ("is np[nubmer: sing]", ["g.lex:13:", "'nubmer' is not declared", "mean 'number'?"]),
        ("synsem.nubmer = _", ["g.lex:13:", "mean 'number'?"]),
        ("is np[number: plural]", ["g.lex:13:17", "'plural' is no value of number", "'plur'?"]),
        ("is np[number: [person: 1]]", ["number takes an atom"]),
        ("is np[rank: 1]", ["it belongs in style"]),
        ("is np[form: not finite]", ["'not' needs a feature that has all its values declared"]),
        ("is np[number: not sing|plur]", ["'not' leaves no value"]),
    ],
)
def test_a_breach_is_an_error_in_the_grammar_itself(mistakes, statement, words):
    (line,) = mistakes(FEATURES + f"template t\n  {statement}")
    assert [word for word in words if word not in line] == []


def test_an_open_list_takes_other_values_but_warns_of_near_ones(compiled):
    entries = compiled(FEATURES + "template t\n  is v[form: on|infinitve]\nx: t")
    (warning,) = entries.warnings
    assert "did you mean 'infinitive'?" in warning


def test_a_breach_is_a_warning_in_a_source_that_is_built_on_the_grammar(compiled):
    entries = compiled(
        FEATURES,
        more_lex="we: pronoun\n  is np[nubmer: plur]",
        words_csv="lemma,template,case\nus,pronoun,ac\n",
    )
    assert [warning.split(":")[:2] for warning in entries.warnings] == [
        ["more.lex", "2"],
        ["words.csv", "2"],
    ]
    assert entries.phons == ["us", "we"]


@pytest.mark.parametrize("include", ['include "f.lex"\n', ""])
def test_a_file_of_declarations_is_part_of_the_grammar_around_it(mistakes, include):
    (line,) = mistakes(include + "template t\n  is n[nubmer: a]", f_lex='feature number "Count"')
    assert line.startswith("g.lex:")


def test_declarations_add_up(compiled):
    text = "feature number: dual\nwe: pronoun\n  is np[number: not sing]"
    assert compiled(FEATURES + text).one("we")["synsem.number"] == {"plur", "dual"}


def test_the_new_keywords_are_still_names(compiled):
    text = """
template feature
  is not[not: not, bundle: not|feature]
  percolate = not
  means not(X), percolate(X)
feature: feature
bundle: feature
"""
    assert compiled(text).one("bundle")["synsem.not"] == "not"


def test_percolate_shares_a_bundle_with_an_argument(compiled):
    text = "template t\n  arg host right near\n  {}\nx: t"
    bundled = "bundle agr: number person case\n" + text.format(
        "percolate agr from host except case"
    )
    by_hand = text.format(
        "is [synsem: [number: N, person: P]]\n  host.synsem = [number: N, person: P]"
    )
    assert compiled(bundled).one("x").graph == compiled(by_hand).one("x").graph


def test_percolate_checks_its_names(mistakes):
    text = "bundle agr: number\ntemplate t\n  arg host\n  percolate agr from host except numbr"
    (line,) = mistakes(text)
    assert line.endswith("unknown feature of agr 'numbr'; did you mean 'number'?")


def test_a_grammar_may_have_an_order_of_its_own(compiled):
    entries = compiled("template t\n  is s[]\nx: t\n  order = svo\ny: t")
    assert entries.one("x")["order"] == "svo"
    assert "order" not in entries.one("y").graph


def test_the_declarations_are_the_glossary(tmp_path, cli):
    (tmp_path / "g.lex").write_text(FEATURES + "we: pronoun")
    path = tmp_path / "g.lexdb"
    lexdb.build(tmp_path / "g.lex", path)
    with lexdb.open(path) as lexicon:
        assert lexicon.feature("arg.1.synsem.number").explanation == "How many"
        assert lexicon.feature("style.rank").name == "style.rank"
        assert lexicon.feature("synsem.rank") is None
    assert "  acc < object: After a verb\n" in cli("info", "-l", path, "--features").out
    first = json.loads(cli("info", "-l", path, "--features", "--json").out.splitlines()[0])
    assert [value["name"] for value in first["values"]] == ["nom", "object", "acc", "dat"]
