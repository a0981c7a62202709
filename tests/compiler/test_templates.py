"""Values, templates and lemmas."""

import pytest

import lexdb
from lexdb.model import Guess

NOUN = "template noun\n  is n[]\n"


def test_the_fixture_compiles_to_exactly_figure_1(fixtures, tmp_path):
    lexdb.build([fixtures / "figure1.lex"], tmp_path / "f.lexdb")
    with lexdb.open(tmp_path / "f.lexdb") as lexicon:
        (entry,) = lexicon
        assert entry.graph == lexdb.loads((fixtures / "figure1.txt").read_text())
        assert (entry.type, entry.lemma, entry.concept) == (r"s\np/np", "ontdekken", "discover")
        assert (entry.templates, entry.rules) == (("transitive_verb",), ("present_singular",))
        file, line = entry.source
    assert (fixtures / file).read_text().splitlines()[line - 1].startswith("ontdekken:")


def test_an_idiom_constrains_nested_arguments_and_hides_their_meaning(fixtures, tmp_path):
    lexdb.build([fixtures / "idiom.lex"], tmp_path / "i.lexdb")
    with lexdb.open(tmp_path / "i.lexdb") as lexicon:
        (idiom,) = lexicon.find(concept="haten")
        assert idiom.graph["arg.2.arg.1.head.phon"] == "hekel"
        (reading,) = lexdb.parse(lexicon, "Jan heeft een hekel aan Marie").readings
        assert "haten" in reading.lf and "hekel" not in reading.lf
        for wrong in ("een boek aan", "elk hekel aan", "een hekel op"):
            assert not lexdb.parse(lexicon, f"Jan heeft {wrong} Marie").readings


@pytest.mark.parametrize(
    ("written", "meant"),
    [
        ("np[case: nom]", "[synsem: [cat: np, case: nom]]"),
        ("np|pp[]", "[synsem: [cat: or([np, pp])]]"),
        ("_[case: nom]", "[synsem: [cat: _, case: nom]]"),
        ("2|3|few", "or([2, 3, few])"),
        ("or([a, b]) & b|c", "b"),
        ("[low.index: E, top: E]", "[low: [index: E], top: E]"),
        ("[a: N=[n: sing], b: N & [p: 3]]", "[a: N=[n: sing, p: 3], b: N]"),
        ("[ARG: [a: 1], ARG: [a: -2]]", "[arg: [a: 1], arg: [a: -2]]"),
        ("f(X, [X, 'It\\'s'], p~[_, _], [])", "f(X, [X, 'It\\'s'], p~[_, _], [])"),
        ('[a: zo\'n, b: café-eigenaar, c: "#3"]', "[a: 'zo\\'n', b: 'café-eigenaar', c: '#3']"),
        ("[a: X, b: `F&(X+G)#H`]", "[a: X, b: F&(X+G)#H]"),
        ("[a: one]] & X\n  # more\n  & [value: [b: two]", "[a: one, b: two]"),
        ("[a: one,  # a comment\nb: two]", "[a: one, b: two]"),
        (
            "[a: @noun[n: sing], b: @noun]",
            "[a: [synsem: [cat: n, n: sing]], b: [synsem: [cat: n]]]",
        ),
    ],
)
def test_values(compiled, written, meant):
    (entry,) = compiled(f"{NOUN}w: noun\n  x = [value: {written}]")
    assert entry["x"] == lexdb.loads(f"[value: {meant}]")


def test_a_shared_ancestor_runs_once_and_variables_are_its_own(compiled):
    (entry,) = compiled("""
w: both
template both < left, right
template left < base
  a = X
template right < base
  b = X
  b = two
template base
  is n[index: X]
  means $concept(X)
""")
    assert len(entry["slf.body"]) == 1
    assert isinstance(entry["a"], lexdb.graph.Variable)
    assert entry.shape.templates == ("both", "right", "left", "base")


def test_overriding_leaves_the_old_value_where_else_it_is_shared(compiled):
    (entry,) = compiled("""
template a
  is n[number: N & sing]
  head.number = N
template b < a
  synsem.number := plur
w: b
""")
    assert (entry["synsem.number"], entry["head.number"]) == ("plur", "sing")


def test_arguments_keep_their_numbers_wherever_they_are_placed(compiled):
    (entry,) = compiled("""
order final: front:far middle:near _ back:far
template verb
  is s[]
  arg subject in middle last = np[]
  arg object in middle = np|pp[]
  arg aside left near mute before "," = _[]
  arg clause first = cp[]
  arg object = [synsem.case: obl]
  arg.1.synsem.case = nom
  move clause to back
  order final
w: verb
""")
    shape = entry.shape
    assert shape.type == r"s\_\np\(np|pp)/cp"
    assert (shape.left, shape.right, shape.fill) == ((1, 0, 2), (3,), (3, 1, 2, 0))
    assert shape.arguments[2] == ("aside", "near", True, ",", "")
    assert (entry["arg.1.synsem.case"], entry["arg.2.synsem.case"]) == ("nom", "obl")
    assert "order: [near(3),near(1),near(2),head,far(4)]" in str(entry.graph).replace(", ", ",")
    assert len(entry["slf.store"]) == 3


def test_lemma_lines(compiled):
    entries = compiled("""
template noun
  field article: de het
  let plural = lemma + "s"
  is n[gender: $article, other: $plural]
template rare
  weight 0.5
  synsem.style = rare
template name
  is np[]
"af en toe": noun weight=2 concept=soms
order: noun + rare, name article=DE|het
rijwiel: fiets article=het
words noun plural=-: article plural
  fiets de fietsen
  's    .
  ei    het
    synsem.mass = yes
""")
    assert entries.one("af en toe").lexeme.weight == 2
    assert entries.one("af en toe")["head.concept"] == "soms"
    name, rare = (entry for entry in entries if entry.phon == "order")
    assert (name.shape.template, rare.shape.template) == ("name", "noun+rare")
    assert (rare["synsem.gender"], rare.shape.weight) == ({"de", "het"}, 0.5)
    rijwiel = entries.one("rijwiel")
    assert (rijwiel["synsem.gender"], rijwiel["synsem.other"]) == ("het", "fietsen")
    assert rijwiel.shape is entries.one("fiets").shape
    assert entries.one("'s").slots[2:] == (None, None)
    assert entries.one("ei")["synsem.mass"] == "yes"
    assert "synsem.mass" not in entries.one("fiets").graph


def test_a_lemma_can_be_the_parent_of_a_template(compiled):
    (_, entry) = compiled("""
template noun
  field article
  is n[gender: $article]
template vehicle < fiets
  synsem.wheels = 2
fiets: noun article=de
  synsem.count = yes
tandem: vehicle
""")
    assert entry["synsem"] == lexdb.loads("[cat: n, gender: de, count: yes, wheels: 2]")


def test_later_defaults_win_and_may_build_on_earlier_ones(compiled):
    entries = compiled("""
template a
  is n[]
  let form = lemma + "1"
  let concept = "the_" + lemma
  phon form
template b < a
  let form = form + "2"
  let weight = 0.25
x: a
y: b
z: b form=own weight=3
""")
    assert entries.phons == ["own", "x1", "y12"]
    assert [entry.lexeme.weight for entry in entries] == [1, 0.25, 3]
    assert entries.one("x1")["head.concept"] == "the_x"


SORTED = """
sorts in sort
sort thing
sort animate, tool < thing
sort human, animal < animate
template noun
  field sort
  field person
  stage noun
  is n[sort: $sort, person: $person]
rule living: noun -> word
  synsem.sort = animate
rule third: noun -> word
  synsem.person = 3
"""


def test_a_field_meets_the_values_that_rules_ask_for(compiled):
    entries = compiled(SORTED + "a: noun sort=thing person=2|3\nb: noun sort=tool person=1")
    found = {(e.phon, *e.shape.rules): (e["synsem.sort"], e.shape.weight) for e in entries}
    assert found == {
        ("a", "living"): ({"human", "animal"}, 1),
        ("a", "third"): ({"human", "animal", "tool"}, 1),
        ("b", "living"): ("tool", 0),
    }
    assert [e["synsem.person"] for e in entries if e.shape.rules == ("third",)] == [3]


def test_a_field_has_to_be_met_even_in_a_dropped_argument(compiled):
    entries = compiled("""
template verb
  field person
  is s[]
  arg subject left far = np[person: $person]
rule imperative: word -> word
  subject.synsem.person = 2
  drop subject
  phon lemma + "!"
go: verb
rain: verb person=3
""")
    assert entries.phons == ["go", "go!", "rain"]


def test_a_verb_brings_its_particle_once(compiled):
    entries = compiled("""
template particle
  is particle[]
template verb
  field particle
  is v[]
  brings particle particle
opbellen: verb particle=op
opeten: verb particle=op
uitgaan: verb particle=uit
uit: particle weight=2
eten: verb
""")
    particles = [(e.phon, e.lexeme.weight) for e in entries if e.shape.type == "particle"]
    assert sorted(particles) == [("op", 1), ("uit", 2)]


def test_declarations(compiled):
    grammar = compiled(r"""
about title "Old"
about title "Test"
about credits "A"
about credits "B"
start question "?" weight 0.5 q[]
mode cluster rank 0 raises 1 admits 0 within 2 passes near far
  when synsem.weak = yes use near
soft style, register
precedence synsem.place, place
avoid [head.phon: niet] [head.phon: een]
guess "[A-Z]\w+" like "Jan"
compounds n
capitalise "ij"
""").grammar
    assert grammar.about == {"title": "Test", "credits": "A\nB"}
    ((force, mark, nodes, weight),) = grammar.starts
    assert (force, mark, weight) == ("question", "?", 0.5)
    assert lexdb.Graph(nodes) == lexdb.loads("[synsem: [cat: q]]")
    switches = (("synsem.weak", "yes", "near"),)
    assert grammar.modes["cluster"] == ("cluster", 0, 1, 0, ("near", "far"), 2, switches)
    assert grammar.modes["far"].raises == 2
    assert (grammar.soft, grammar.precedence) == (("style", "register"), ("synsem.place", "place"))
    assert lexdb.Graph(grammar.avoid[0][1])["head.phon"] == "een"
    assert (grammar.guesses, grammar.compounds) == ((Guess(r"[A-Z]\w+", "Jan"),), ("n",))
    assert (grammar.capitalise, grammar.capital_digraphs) == (True, ("ij",))


def test_a_soft_feature_that_repeats_the_concept_takes_no_slot_of_its_own(compiled):
    (entry,) = compiled("soft style\n" + NOUN + "  style.word = $concept\nei: noun\n")
    assert (entry["style.word"], entry.slots) == ("ei", ("ei", "ei"))
