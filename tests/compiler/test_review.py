"""The warnings of a build about a grammar that declares nothing."""

from pathlib import Path

import pytest

import lexdb

GRAMMAR = """\
start statement "." s[]
template noun
  stage noun
  is np[index: X]
  means $concept(X)
rule singular: noun -> word
  synsem.number = sing
rule plural: noun -> word
  synsem.number = plur
  phon lemma + "s"
template pronoun
  field number
  is np[index: X, number: $number]
  means $concept(X)
template verb
  stage verb
  is s[index: E]
  arg subject left far = np[index: X]
  means $concept(E), agent(E, X)
template transitive < verb
  is s[index: E]
  arg object right near = np[index: Y]
  means theme(E, Y)
template phrasal < verb
  field particle
  arg particle right near = particle[form: $particle]
rule third: verb -> word
  subject.synsem.number = sing
  phon lemma + "s"
rule others: verb -> word
  subject.synsem.number = plur
rule negative: verb -> word
  lacks particle
  arg negation left near mute = neg[]
template negation
  is neg[index: N]
  means $concept(N)
template particle
  is particle[form: $concept]
goat: noun
they: pronoun number=plur
yawn: verb
see: transitive
give: phrasal particle=up
up: particle
never: negation
"""


def test_a_sound_grammar_gets_no_warning(compiled):
    assert compiled(GRAMMAR).warnings == []


@pytest.mark.parametrize(
    ("right", "wrong", "line", "words"),
    [
        ("  synsem.number = sing", "  synsem.nubmer = sing", 7, ["feature 'nubmer'", "'number'"]),
        ("  synsem.number = sing", "  synsem.num = sing", 7, ["feature 'num'", "'number'"]),
        ("  synsem.number = sing", "  number = sing", 7, ["did you mean 'synsem.number'?"]),
        ("subject.synsem.number = plur", "subject.number = plur", 31, ["outside synsem"]),
        ("  synsem.number = plur", "  synsem.number = plural", 9, ["'plural'", "mean 'plur'"]),
        ("subject.synsem.number = sing", "subject.synsem.number = sg", 28, ["mean 'sing'"]),
        ("number=plur", "number=plrual|pulr", 41, ["'pulr'", "mean 'plur'"]),
        ("mute = neg[]", "mute = nge[]", 34, ["category 'nge'", "mean 'neg'"]),
        ("is neg[", "is nge[", 36, ["category 'nge'", "mean 'neg'"]),
        ("mute = neg[]", "mute = adv[]", 34, ["argument 'negation'", "has the category adv"]),
        ("particle=up", "particle=upp", 44, ["'particle' of 'give'", "form upp", "mean 'up'"]),
        ('"." s[]', '"." clause[]', 1, ["nothing can be a statement"]),
        ("agent(E, X)", "agent(E, X), time(E, T)", 19, ["T is used only once in 'verb'"]),
        ("lacks particle", "synsem.cat = vp", 32, ["'negative' never applies", "line 33", "vp"]),
        ("lacks particle", "given particle = on", 32, ["never applies", "its particle is not on"]),
        ("near mute = neg", "near = neg", 34, ["nothing connects the argument 'negation'"]),
        ("lacks particle", "means not(F), scope(F, F)", 33, ["nothing connects 'not'"]),
    ],
)
def test_a_slip_gets_one_warning_on_its_line(compiled, right, wrong, line, words):
    (warning,) = compiled(GRAMMAR.replace(right, wrong, 1)).warnings
    assert warning.startswith(f"g.lex:{line}:")
    assert [word for word in words if word not in warning] == []


def test_two_lone_variables_suggest_each_other(compiled):
    first, second = compiled(GRAMMAR.replace("theme(E, Y)", "theme(E, Z)")).warnings
    assert first.startswith("g.lex:22:")
    assert second.startswith("g.lex:23:18: the variable Z")
    assert second.endswith("did you mean 'Y'?")


def test_a_rule_that_waits_for_an_idle_one_is_not_blamed(compiled):
    more = "rule first: noun -> small\n  has object\nrule second: small -> word\n"
    (warning,) = compiled(GRAMMAR + more).warnings
    assert "'first' never applies" in warning


@pytest.mark.parametrize(
    "more",
    [
        "a: noun\n  synsem.vform = past\nb: noun\n  synsem.vform = pass",
        "a: noun\n  synsem.form = up\nb: noun\n  synsem.pform = up",
        "a: noun\n  synsem.agr = third_sg\nb: noun\n  synsem.agr = third_pl",
        "a: noun\n  synsem.class = class1\nb: noun\n  synsem.class = class2",
        "a: noun\n  synsem.case = nom\nb: noun\n  synsem.base = yes",
        "a: noun\n  synsem.owner = _Someone",
    ],
)
def test_names_that_are_only_alike_get_no_warning(compiled, more):
    assert compiled(GRAMMAR + more).warnings == []


@pytest.mark.parametrize("name", ["paper", "idiom", "figure1", "clusters", "meadow", "orchard"])
def test_the_fixtures_get_no_warning(tmp_path, caplog, name):
    lexdb.build(Path(__file__).parents[2] / "fixtures" / f"{name}.lex", tmp_path / "out.lexdb")
    assert caplog.messages == []
