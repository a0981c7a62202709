"""A lemma may follow the lemmas of its parts, in any language."""

import pytest

from lexdb.compiler import Compiler
from lexdb.compiler.word_parts import depends_on

GRAMMAR = r"""
template noun
  let plural = compound_plural(lemma) or lemma + "s"
  is n[]
  phon plural
template rare_noun < noun
template verb
  field plural
  is v[]
spelling compound_plural at "+"
  "(.{3,}|)[+](.{3,})" -> "\1" + noun.plural("\2")
"""


def plurals(compiled, rows):
    entries = compiled(GRAMMAR, w_csv="lemma,template,plural,weight\n" + rows)
    return {entry.lexeme[0]: entry.phon for entry in entries}


def test_a_compound_follows_its_longest_known_last_part(compiled):
    found = plurals(
        compiled,
        "fielddormouse,noun\ndormouse,noun,dormouses\nwoodmouse,noun\nmouse,rare_noun,mice\n"
        "oldwoodmouse,noun\nown mouse,noun,own mouses",
    )
    assert found["woodmouse"] == "woodmice"
    assert found["oldwoodmouse"] == "oldwoodmice"
    assert found["fielddormouse"] == "fielddormouses"
    assert found["own mouse"] == "own mouses"


def test_only_lemmas_of_the_template_count(compiled):
    assert plurals(compiled, "mouse,verb,mice\nwoodmouse,noun")["woodmouse"] == "woodmouses"


def test_of_homonyms_the_heaviest_counts(compiled):
    rows = ["fish,noun,fishes,1", "fish,noun,fish,2", "catfish,noun"]
    for order in rows, rows[::-1]:
        assert plurals(compiled, "\n".join(order))["catfish"] == "catfish"


def test_a_lemma_sees_only_parts_of_itself(compiled):
    grammar = 'template noun\n  let plural = noun.plural("b") or noun.plural("a") or lemma + "s"\n'
    assert compiled(grammar + "  is n[]\n  phon plural\na: noun\nb: noun").phons == ["as", "bs"]
    assert depends_on("woodmouse", ["cat", "mouse"])
    assert not depends_on("mouse", ["woodmouse"])


def test_a_bundled_lemma_is_followed_and_follows_nothing():
    compiler = Compiler(
        {
            "dutch/g.lex": (GRAMMAR + "goose: noun plural=geese\nmongoose: noun").encode(),
            "w.csv": b"lemma,template\ngoose,noun\nsnowgoose,noun",
        }
    )

    def plural(word):
        return {compiler.parts.fields(use)["plural"] for use in compiler.lemmas(word)}

    assert plural("goose") == {("geese",)}
    assert plural("snowgoose") == {("snowgeese",)}
    assert plural("mongoose") == {("mongooses",)}


@pytest.mark.parametrize(
    ("call", "message"),
    [("noun.plurl", "unknown field 'plurl'; did you mean 'plural'?"), ("nn.x", "unknown spelling")],
)
def test_a_slip_in_a_look_up_is_reported(mistakes, call, message):
    assert message in mistakes(GRAMMAR.replace("noun.plural", call))[0]
