"""Rules, their conditions, and spelling."""

import pytest

from lexdb.compiler import Compiler
from lexdb.compiler.rules.running import Run

VERBS = """
order plain: front:far subject:far object:near middle:near _
template verb
  field kind
  stage verb
  is s[index: E]
  arg subject = np[index: X]
  means $concept(E), agent(E, X)
  order plain
template transitive < verb
  is s[index: E]
  arg object in middle = np[index: Y]
  means theme(E, Y)
skip verb -> word
eat: transitive kind=deed
sleep: verb
"""


@pytest.mark.parametrize(
    ("condition", "lemmas"),
    [
        ("has object", ["eat"]),
        ("has middle", ["eat"]),
        ("has object, subject", ["eat", "sleep"]),
        ("lacks object", ["sleep"]),
        ("after transitive", ["eat"]),
        ("not after transitive", ["sleep"]),
        ("given kind", ["eat"]),
        ("given kind = state|deed", ["eat"]),
        ("given kind = state", []),
        ("unless kind", ["sleep"]),
        ("unless kind = state", ["eat", "sleep"]),
        ("object.synsem.case = obl", ["eat"]),
        ("drop object", ["eat"]),
        ("synsem.cat = np", []),
        ("phon kind", ["eat"]),
        ('let kind = "state"\n  given kind = state', ["eat", "sleep"]),
    ],
)
def test_conditions(compiled, condition, lemmas):
    entries = compiled(f"{VERBS}rule r: verb -> word\n  {condition}")
    assert [entry.lexeme.lemma for entry in entries if entry.shape.rules] == lemmas


def test_a_rule_changes_spelling_features_arguments_and_meaning(compiled):
    passive = compiled(f"""{VERBS}
template oblique
  weight 0.5
  unmean agent
rule passive: verb -> participle
  has object
  use oblique
  drop subject
  move object to subject
  phon phon + "en"
  weight 0.5
  share 2
rule noun: participle -> word
  after oblique
  synsem.cat := n
  let concept = concept + "_thing"
  phon "the " + phon
""").one("the eaten")
    shape = passive.shape
    assert (shape.type, shape.rules) == (r"n\np", ("passive", "noun"))
    assert (shape.weight, shape.family, shape.share) == (0.25, "passive", 2)
    assert shape.templates == ("transitive", "verb", "oblique")
    assert [literal.arguments[0] for literal in passive["slf.body"]] == ["eat", "theme"]
    assert passive["head.concept"] == "eat_thing"


def test_each_applies_a_rule_once_for_each_argument(compiled):
    entries = compiled(f"""{VERBS}
rule front: verb -> word
  each it in subject, middle
  it.synsem.fronted = yes
  move it to front
""")
    fronted = [entry for entry in entries if entry.shape.rules and entry.phon == "eat"]
    assert [entry.shape.left for entry in fronted] == [(1, 0), (0, 1)]
    assert [("arg.2.synsem.fronted" in entry.graph) for entry in fronted] == [False, True]


def test_a_rule_may_feed_itself_while_the_spelling_lasts(compiled):
    entries = compiled("""
spelling shorter
  "(.+)." -> "\\1"
template t
  is n[]
rule clip: word -> word
  phon shorter(phon)
abcd: t
""")
    assert entries.phons == ["a", "ab", "abc", "abcd"]


def test_rules_run_once_however_many_lemmas_there_are(compiled, monkeypatch):
    runs = []
    results = Run.results
    monkeypatch.setattr(Run, "results", lambda *given: runs.append(1) or results(*given))

    def count(lemmas):
        runs.clear()
        assert len(compiled(VERBS + "".join(f"v{n}: verb\n" for n in range(lemmas)))) == lemmas + 2
        return len(runs)

    assert count(1) == count(200)


def test_a_construction_has_a_structure_and_can_be_drawn(compiled):
    definitions = compiled(f"""{VERBS}
template alias < verb "an example"
  weight 2
template unused < verb
  synsem.x = y
rule drawn: verb -> word
  synsem.a = b
rule weightless: verb -> word
  synsem.a = c
  weight 0
rule respelt: verb -> word
  phon lemma + "s"
nap: alias
""").definitions
    found = {name for name, definition in definitions.items() if definition.construction}
    assert found == {"verb", "transitive", "drawn"}
    assert definitions["alias"][:5] == ("alias", "template", ("verb",), "an example", "g.lex")


SPELLING = r"""
letters V = aeiou
letters Long = aa ij
spelling devoice
  "(.*)v" -> "\1f"
  "(.*)"  -> "\1"
spelling stem
  "(.*{Long}[^{V}])en"      -> devoice("\1")
  "(.*)([^{V}])\2{1}en"     -> "\1\2"
  "(.*)({V})([^{V}])en"     -> devoice("\1\2\2\3")
spelling joined
  "(x)?(.*)" -> (particle or "") + "\1\2"
table strong: past participle
  lezen  las      gelezen
  waaien woei|waaide -
template t
  field particle
  let stem = stem(lemma)
  let past = strong.past(lemma) or stem + "de"
  let participle = strong.participle(lemma)
  let both = (stem | past) + "!"
  let whole = joined(stem)
"""


@pytest.mark.parametrize(
    ("word", "given", "field", "forms"),
    [
        ("leven", {}, "stem", ("leef",)),
        ("blijven", {}, "stem", ("blijf",)),
        ("bellen", {}, "past", ("belde",)),
        ("lezen", {}, "past", ("las",)),
        ("waaien", {}, "past", ("woei", "waaide")),
        ("waaien", {}, "participle", ()),
        ("gaan", {}, "past", ()),
        ("gaan", {"stem": "ga|gaa"}, "past", ("gade", "gaade")),
        ("leven", {"stem": "-"}, "past", ()),
        ("leven", {}, "both", ("leef!", "leefde!")),
        ("bellen", {"particle": "op"}, "whole", ("opbel",)),
    ],
)
def test_spelling(word, given, field, forms):
    assert Compiler({"g.lex": SPELLING.encode()}).fields("t", word, **given)[field] == forms


def test_a_spelling_that_uses_a_field_is_not_remembered_by_word():
    compiler = Compiler({"g.lex": SPELLING.encode()})
    assert compiler.fields("t", "bellen", particle="op")["whole"] == ("opbel",)
    assert compiler.fields("t", "bellen", particle="af")["whole"] == ("afbel",)
