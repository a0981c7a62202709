"""Each mistake is reported once, with its place and a suggestion, and limits hold."""

import pickle

import pytest

from lexdb.compiler import SourceError
from lexdb.compiler.rules import structures

BASE = """template noun
  field article: de het
  is n[gender: $article]
"""


@pytest.mark.parametrize(
    ("text", "report"),
    [
        ("tempalte x", "4:1: unknown declaration 'tempalte'; did you mean 'template'?"),
        ("af en toe: noun", "4:1: unknown declaration 'af'; put a lemma of several words in"),
        ("means p(X)", "4:1: 'means' can't stand at the margin; indent it"),
        ("  maens p(X)", "4:3: unknown statement 'maens'; did you mean 'means'?"),
        ("  a = [b: c d]", "4:13: unexpected 'd'; write PATH = VALUE"),
        ("  a = [b: c,\n  d e]", "5:5: unexpected 'e'"),
        ("  move a", "4:9: the line ends too soon; write move NAME to FIELD"),
        ("  a = [b: c\nw: noun", "4:7: this [ is never closed; add ]"),
        ("  a = b]", "4:8: this ] closes nothing"),
        ('  phon "a', "4:8: this string is never closed"),
        ("template t <\nw: t", "4:13: the line ends too soon"),
        ("w: nuon", "4:4: unknown template 'nuon'; did you mean 'noun'?"),
        ("template t < nuon\nw: t", "4:14: unknown template 'nuon'; did you mean 'noun'?"),
        ("  a = @nuon", "4:7: unknown template 'nuon'; did you mean 'noun'?"),
        ("w: noun artcle=de", "4:9: noun has no field 'artcle'; did you mean 'article'?"),
        ("w: noun article=hte", "4:9: 'hte' is no value of article; did you mean 'het'?"),
        ("w: noun article=de article=het", "4:20: 'article' is given twice"),
        ("w: noun weight=-1", "4:9: '-1' is no weight"),
        ("w: noun concept=a|b", "4:9: a lemma has one concept"),
        ("  required field sort\nw: noun", "5:1: 'w' needs the field 'sort'"),
        ("  phon article\nw: noun", "5:1: 'w' gives no entry as noun"),
        ("words noun: article\n  w de het", "5:8: this value has no column"),
        ("  a = $artcle", "4:7: unknown field 'artcle'; did you mean 'article'?"),
        ("  phon stem(lemma)", "4:8: unknown spelling 'stem'; declare it"),
        ("  arg a left naer", "4:14: unknown mode 'naer'; did you mean 'near'?"),
        ("  arg subject\n  subjcet.synsem.a = b", "5:3: unknown argument 'subjcet'; did you mean"),
        ("  stage wrod", "4:9: no rule leads on from stage 'wrod'; did you mean 'word'?"),
        ("rule r: wrod -> word", "4:9: unknown stage 'wrod'; did you mean 'word'?"),
        ("rule r: word -> word\n  after nuon", "5:9: unknown template or rule 'nuon'; did you"),
        ("  sort = hmuan\nsorts in sort\nsort human", "4:10: unknown sort 'hmuan'; did you mean"),
        ("  sort = $lemma\nsorts in sort\nsort human\nw: noun", "7:1: unknown sort 'w' in lemma"),
        ("template noun", "4:10: template 'noun' is defined twice; the other is at g.lex:1:10"),
        ("template a < b\ntemplate b < a\nw: a", "5:14: inheritance cycle: b < a < b"),
        ("template a\n  x = @a\nw: a", "5:7: inheritance cycle: a < a"),
        ("template a\n  use a", "5:7: inheritance cycle: a < a"),
        ("a: a", "4:4: inheritance cycle: a < a"),
        ("sort a < b\nsort b < a", "5:10: sort cycle: b < a < b"),
        ("  let a = b\n  let b = a\n  phon a\nw: noun", "5:11: default cycle: b < a < b"),
        ("rule r: word -> word\nw: noun\nv: noun", "4:6: this rule never ends: r -> r -> ..."),
        ("skip word -> a\nrule r: a -> word\nw: noun", "4:1: this rule never ends: skip -> r ->"),
        ('  phon f(lemma)\nspelling f\n  "(.*)" -> f("\\1")\nw: noun', "7:1: the spelling of 'w'"),
        ('  brings noun lemma + "x"\nw: noun', "4:3: this brings new lemmas without end"),
        ('spelling f\n  "(" -> ""', "5:3: bad regular expression"),
        ('spelling f\n  "{V}" -> ""', "5:3: unknown class of letters 'V'"),
        ('spelling f\n  "a" -> "\\1"', "5:10: there is no group 1"),
        ("table t: a\n  w x\n  w y", "6:3: 'w' is in this table twice"),
        ("order o: a:near", "4:7: order 'o' has no place for the word itself; add _"),
        ("template t\nw: t", "4:10: the entry has no category"),
        ("  arg a\nw: noun", "4:3: argument 'a' has no place"),
        ("  arg a\n  order o\norder o: _\nw: noun", "4:3: order 'o' has no field 'a' for 'a'"),
        ("  is [arg: np[]]\nw: noun", "4:7: the graph has an argument that isn't declared"),
        ("  a = X & [b: X]\nw: noun", "1:10: the graph of the entry contains itself"),
        ("  head.phon = v\nw: noun", "4:15: head.phon is the compiler's to set"),
        ('  phon lemma + " "\nw: noun', "5:1: the form 'w ' has stray white space"),
        ("  drop a\nw: noun\ntemplate t\n  arg a", "4:3: there is no argument 'a'"),
    ],
)
def test_a_mistake_is_reported_once(mistakes, text, report):
    (found,) = mistakes(BASE + text)
    assert found.startswith(f"g.lex:{report}")


CLASHING = """template singular
  is n[number: sing]
template plural
  synsem.number = plur
"""


@pytest.mark.parametrize(
    ("text", "place"),
    [
        ("template both < singular, plural\ntemplate child < both\nw: child", "5:10"),
        ("w: singular + plural", "5:4"),
    ],
)
def test_a_clash_names_the_path_both_values_and_both_places(mistakes, text, place):
    (found,) = mistakes(CLASHING + text)
    assert found.startswith(f"g.lex:{place}: ")
    assert "synsem.number: sing (g.lex:2:16) against plur (g.lex:4:19)" in found
    assert ":=" in found


def test_all_mistakes_come_in_one_run_in_order(mistakes):
    found = mistakes(
        CLASHING + "w: nuon\ntemplate both < singular, plural\nmode\nv: singular a=b\n?\nmode [",
        words_csv="lemma,template\nu,\nt,plral",
    )
    places = [line.split(": ")[0] for line in found]
    assert places == [
        *("g.lex:5:4", "g.lex:6:10", "g.lex:7:5", "g.lex:8:13", "g.lex:9:1", "g.lex:10:6"),
        *("words.csv:2:2", "words.csv:3:2"),
    ]


def test_the_error_survives_pickling(compiled):
    with pytest.raises(SourceError) as raised:
        compiled("w: nuon")
    assert str(pickle.loads(pickle.dumps(raised.value))) == str(raised.value)


def _chain(first, link, length):
    return first + "".join(link.format(n=n + 1, before=n) for n in range(length))


@pytest.mark.parametrize(
    ("text", "report"),
    [
        ("  a = " + "[a: " * 5000 + "b" + "]" * 5000, "brackets nest more than 50 deep"),
        ("  " + "a." * 5000 + "a = b", "more than 50 features"),
        (_chain("  a = X0\n", "  x{n} = X{before} & [a: X{n}]\n", 2000) + "w: noun", "nests more"),
        (_chain("template t0\n", "template t{n} < t{before}\n", 2000), "more than 50 deep"),
        (_chain("w0: noun\n", "w{n}: w{before}\n", 60), "more than 50 deep"),
        (_chain("template t0\n", "template t{n}\n" + "  use t{before}\n" * 8, 6), "statements"),
        (_chain("template t0\n", "template t{n}\n  use t{before}\n", 1100), "deep"),
        (
            _chain("template t0\n", "template t{n}\n  is [a: @t{before}, b: @t{before}]\n", 14),
            "more than",
        ),
        (
            _chain("  stage s0\n", "skip s{before} -> s{n}\n" * 2, 20)
            + "skip s20 -> word\nw: noun",
            "more than 2000 items",
        ),
        (_chain("  let a0 = lemma\n", "  let a{n} = a{before} + a{before}\n", 40), "1000 char"),
        (_chain("  let a0 = lemma\n", '  let a{n} = a{before} + ("a"|"b")\n', 40), "alternatives"),
        ("?\n" * 5000, "unknown declaration"),
        ("a: [\n" * 5000, "never closed"),
    ],
    ids=lambda value: value[:24],
)
def test_limits(mistakes, monkeypatch, text, report):
    monkeypatch.setattr(structures, "MAX_ITEMS", 2000)
    ending = "  phon a40\nw: noun" if "a40" in text and "X40" not in text else ""
    found = mistakes(BASE + text + ending)
    assert len(found) <= 1000
    assert any(report in line for line in found)


def test_a_lemma_gives_a_limited_number_of_entries(mistakes):
    rules = "".join(f"rule r{n}: s -> word\n  x = {n}\n" for n in range(201))
    forms = "|".join(f'"{n}"' for n in range(100))
    (found,) = mistakes(f"{BASE}  stage s\n  phon {forms}\n{rules}w: noun")
    assert "'w' gives more than 20000 entries" in found


def test_sharing_that_doubles_at_each_level_stays_small(compiled):
    doubling = _chain("  a = X0\n", "  t = _ & (X{before} & [l: X{n}, r: X{n}])\n  t := _\n", 40)
    (entry,) = compiled(BASE + doubling + "w: noun")
    assert len(entry.shape.nodes) < 60
