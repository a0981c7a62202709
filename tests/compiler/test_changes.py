"""`replace`, `extend` and `remove`, in sources and in the column `action` of a word list."""

import pytest

GRAMMAR = """
spelling plural_of
  "(.*)" -> "\\1s"
table irregular: plural
  man men
template noun
  is n[]
  field gender
  synsem.gender = $gender
  let plural = irregular.plural(lemma) or plural_of(lemma)
  stage stem
template animal < noun
template verb
  is s[]
rule singular: stem -> word
rule plural: stem -> word
  phon plural
  synsem.number = plur
cat: animal
box: noun
man: noun gender=m
man: verb
"""
ALL = ["box", "boxs", "cat", "cats", "man", "man", "men"]


@pytest.mark.parametrize(
    ("patch", "removed", "added"),
    [
        ("replace box: noun plural=boxes", ["boxs"], ["boxes"]),
        ("replace cat: noun plural=kittens", ["cats"], ["kittens"]),
        ("replace box: verb", ["boxs"], []),
        ("remove man", ["man", "man", "men"], []),
        ("remove man: verb", ["man"], []),
        ("remove words noun:\n  box\n  cat", ["box", "boxs", "cat", "cats"], []),
        ("remove rule plural", ["boxs", "cats", "men"], []),
        ("remove template animal", ["cat", "cats"], []),
        ("remove template noun", ["box", "boxs", "cat", "cats", "man", "men"], []),
        ("replace template animal\n  is n[]", ["cats"], []),
        ('replace rule plural: stem -> word\n  phon "x"', ["boxs", "cats", "men"], ["x"] * 3),
        ("extend rule plural\n  not after animal", ["cats"], []),
        ('extend template animal\n  let plural = lemma + "z"', ["cats"], ["catz"]),
        ('extend spelling plural_of\n  ".*x" -> lemma + "es"', ["boxs"], ["boxes"]),
        ("extend table irregular: plural\n  box boxen", ["boxs"], ["boxen"]),
        ("remove: verb\nreplace: verb", [], ["remove", "replace"]),
    ],
)
def test_a_source_changes_what_another_defines(compiled, patch, removed, added):
    expected = ALL + added
    for form in removed:
        expected.remove(form)
    assert compiled(GRAMMAR, a_lex=patch).phons == sorted(expected)
    assert compiled(GRAMMAR, z_lex=patch).phons == sorted(expected)


@pytest.mark.parametrize(
    ("patch", "message"),
    [
        ("remove bok", "p.lex:1:1: there is no lemma 'bok' to remove; did you mean 'box'?"),
        ("replace dog: noun", "there is no lemma 'dog' to replace; add it instead"),
        ("remove cat: verb", "there is no such lemma 'cat' to remove; it exists as animal"),
        ("remove man: noun gender=f", "it exists as noun gender=m, and as verb"),
        ("remove rule plurl", "there is no rule 'plurl' to remove; did you mean 'plural'?"),
        ("extend template adverb\n  is adv[]", "there is no template 'adverb' to extend"),
        ("replace template verb\n  is v[]\nreplace template verb\n  is w[]", "replaced twice"),
        ("extend cat: noun", "this is nothing to extend"),
        ("remove template verb\n  is s[]", "nothing belongs under 'remove'"),
    ],
)
def test_a_change_must_name_something(mistakes, patch, message):
    (line,) = mistakes(GRAMMAR, p_lex=patch)
    assert message in line


def test_a_word_list_has_actions(compiled):
    rows = "lemma,template,plural,Action\nbox,noun,boxes,Replace\nman,,,remove\n"
    rows += "dog,noun,,\nant,noun,,add"
    expected = ["ant", "ants", "box", "boxes", "cat", "cats", "dog", "dogs"]
    assert compiled(GRAMMAR, w_csv=rows).phons == expected


def test_a_wrong_action_names_its_cell(mistakes):
    (line,) = mistakes(GRAMMAR, w_csv="lemma,template,action\nbox,noun,remov")
    assert line == "w.csv:2:3: row 2, column 'action': 'remov' is no action; did you mean 'remove'?"


def test_a_field_named_action_stays_a_field(compiled):
    grammar = "template verb\n  is s[]\n  field action\n  synsem.action = $action"
    entries = compiled(grammar, w_csv="lemma,template,action\nwipe,verb,remove")
    assert entries.one("wipe")["synsem.action"] == "remove"


def test_an_imported_lemma_can_be_changed(compiled):
    lemmas = '["ox",["noun"],{},"x",1]\n["elk",["noun"],{},"x",2]\n'
    entries = compiled(GRAMMAR, x_lemmas=lemmas, p_lex="replace ox: noun plural=oxen\nremove elk")
    assert entries.phons == sorted([*ALL, "ox", "oxen"])
