"""Grammars for other writing systems: what they print, they parse."""

from functools import cache

import pytest

import lexdb
from lexdb.formats.conllu import conllu_lines

CLITICS = """
capitalise
orthography
  enclitics "n't" "'s"
  write "will" "n't" as "won't"
  write "can" "n't" as "can't"|"cannot"
  write "a" as "an" before "[aeiou].*"
  write "a" as "a" before "uni.*"
  write "'s" as "'" after ".*s"
  pair "¿" "?"
start statement "." s[]
start question "?" s[]
mode complete rank 1
mode subject rank 2
guess "[A-Z].*" like "Marie"
template noun
  is n[index: X]
  means $concept(X)
template name
  is np[index: X, owner: yes]
  means quant(X, name), $concept(X)
template article
  is np[index: X, owner: no]
  arg noun right complete = n[index: X]
  means quant(X, some)
template possessive < article
  synsem.index = X
  arg owner left complete = np[index: Y, owner: yes]
  means of(X, Y)
template auxiliary
  is s[index: E]
  arg negation right complete = neg[index: E]
  arg subject left subject = np[index: X]
  means quant(E, event), $concept(E), agent(E, X)
template negation
  is neg[index: E]
  means neg(E)
a: article
"'s": possessive
Marie: name
James: name
owl: noun
unicorn: noun
does: auxiliary
will: auxiliary
can: auxiliary
"n't": negation
"""


@pytest.fixture(scope="module")
def script(fixtures, tmp_path_factory):
    folder = tmp_path_factory.mktemp("scripts")
    (folder / "clitics.lex").write_text(CLITICS, encoding="utf-8")

    @cache
    def built(name):
        source = (folder if name == "clitics" else fixtures / "scripts") / f"{name}.lex"
        lexdb.build([source], folder / f"{name}.lexdb")
        return lexdb.open(folder / f"{name}.lexdb")

    return built


@pytest.mark.parametrize("name", ["turkish", "japanese", "hindi", "arabic", "latin", "clitics"])
def test_all_that_is_generated_parses_back_strictly(script, name):
    sentences = list(lexdb.generate(script(name), 40, seed=1, unique=False))
    assert len({sentence.text for sentence in sentences}) > 4
    for sentence in sentences:
        readings = lexdb.parse(script(name), sentence.text, strict=True).readings
        assert sentence.lf in [reading.lf for reading in readings], sentence.text


@pytest.mark.parametrize(
    ("name", "typed", "printed"),
    [
        ("turkish", "ırmak akar", "Irmak akar."),
        ("turkish", "İNEK UYUR MU", "İnek uyur mu?"),
        ("turkish", "inek İpek’i görür mü", "İnek İpek'i görür mü?"),
        ("japanese", "猫 が 魚 を 食べる", "猫が魚を食べる。"),
        ("japanese", "子猫が魚が寝ると言うか", "子猫が、「魚が寝る」と言うか？"),
        ("hindi", "लड़की हिन्दी पढ़ती है", "लड़की हिन्दी पढ़ती है।"),
        ("arabic", "هل يكتب الولد للقلم", "هل يكتب الولد للقلم؟"),
        ("latin", "videt lupum puella", "Puella lupum videt."),
        ("clitics", "Marie 's owl does n't.", "Marie's owl doesn't."),
        ("clitics", "James’ unicorn cannot?", "¿James' unicorn can't?"),
        ("clitics", "AN OWL WON'T.", "An owl won't."),
    ],
)
def test_typed_text_is_printed_as_the_grammar_writes_it(script, name, typed, printed):
    meaning = lexdb.parse(script(name), typed).readings[0].lf
    assert next(iter(lexdb.realize(script(name), meaning))).text == printed


@pytest.mark.parametrize(
    ("name", "text"),
    [
        ("turkish", "Inek uyur."),
        ("turkish", "İnek uyur mı?"),
        ("hindi", "लड़का हिन्दी पढ़ती है।"),
        ("clitics", "A owl doesn't."),
        ("clitics", "An unicorn doesn't."),
        ("clitics", "Marie willn't."),
        ("clitics", "Marie' owl doesn't."),
    ],
)
def test_a_wrong_spelling_has_no_parse(script, name, text):
    assert not lexdb.parse(script(name), text)


@pytest.mark.parametrize(
    ("name", "text", "guessed"),
    [("clitics", "Fenna's owl doesn't.", "Fenna"), ("japanese", "ミケが寝る。", "ミケ")],
)
def test_a_name_is_guessed_inside_a_longer_run_of_letters(script, name, text, guessed):
    assert lexdb.parse(script(name), text).readings[0].guessed == (guessed,)


@pytest.mark.parametrize(
    ("name", "text", "unknown"),
    [("hindi", "लड़की चिट्ठी पढ़ती है।", "चिट्ठी"), ("japanese", "小鳥が寝る。", "小鳥")],
)
def test_an_unknown_word_is_reported_whole(script, name, text, unknown):
    assert lexdb.parse(script(name), text).unknown == [unknown]


def test_free_arguments_stand_in_every_order(script):
    meaning = lexdb.parse(script("latin"), "Puella lupum videt.").readings[0].lf
    orders = {
        tuple(each.text[:-1].lower().split()) for each in lexdb.realize(script("latin"), meaning)
    }
    assert len(orders) == 6


def test_an_argument_that_is_not_free_keeps_its_side(fixtures, tmp_path):
    text = (fixtures / "scripts" / "latin.lex").read_text(encoding="utf-8")
    (tmp_path / "a.lex").write_text(text.replace("  free\n", "  free subject\n"), encoding="utf-8")
    lexdb.build([tmp_path / "a.lex"], tmp_path / "a.lexdb")
    with lexdb.open(tmp_path / "a.lexdb") as lexicon:
        assert lexdb.parse(lexicon, "lupum videt puella")
        assert not lexdb.parse(lexicon, "puella videt lupum")


@pytest.mark.parametrize(
    "text", ["an owl doesn't.", "An owl doesn't", "An owl, doesn't.", "An Owl doesn't."]
)
def test_marks_and_capitals_count_in_strict_mode(script, text):
    assert lexdb.parse(script("clitics"), text)
    result = lexdb.parse(script("clitics"), text, strict=True)
    assert result.status == "no_parse"
    assert "An owl doesn't." in str(result.explanation)


def test_strict_mode_takes_any_declared_spelling_and_only_the_typed_force(script):
    readings = lexdb.parse(script("clitics"), "James’ owl cannot.", strict=True).readings
    assert [reading.lf.partition("(")[0] for reading in readings] == ["statement"]


def test_without_leaves_a_construction_out(script):
    lexicon = script("clitics")
    assert lexdb.parse(lexicon, "Marie won't.", without="possessive")
    result = lexdb.parse(lexicon, "Marie's owl won't.", without=["possessive"])
    assert result.status == "no_parse"
    assert "left out: possessive" in str(result.explanation)
    assert lexdb.parse(lexicon, "Marie's owl won't.")
    with pytest.raises(lexdb.LexdbError, match="did you mean 'possessive'"):
        lexdb.parse(lexicon, "Marie won't.", without="posessive")


def test_the_commands_take_strict_and_without(script, cli, tmp_path):
    path, suite = script("clitics").path, tmp_path / "list.txt"
    suite.write_text("Marie won't.\n*marie won't\n*An owl won't.\n", encoding="utf-8")
    assert cli("test", "-l", path, suite).status == 1
    assert cli("test", "-l", path, suite, "--strict", "--without", "article").status == 0
    assert cli("parse", "-l", path, "--strict", "Marie won't").status == 1
    assert cli("parse", "-l", path, "--without", "name", "Marie won't").status == 1


def test_clitics_and_contractions_in_conllu(script):
    text = "James' owl won't."
    reading = lexdb.parse(script("clitics"), text).readings[0]
    rows = [
        line.split("\t") for line in conllu_lines(text, *reading[:2]).split("\n") if "\t" in line
    ]
    assert [(row[0], row[1], row[9] != "_") for row in rows] == [
        ("1", "James", True),
        ("2", "'", False),
        ("3", "owl", False),
        ("4-5", "won't", True),
        ("4", "will", False),
        ("5", "n't", False),
        ("6", ".", False),
    ]


@pytest.mark.parametrize(
    ("line", "message"),
    [
        ('enclitic "n"', "did you mean 'enclitics'"),
        ('write "a" as "an" before "("', "bad regular expression"),
        ('write "a" "b" "c" "d" "e" as "f"', "at most 4 forms"),
        ('closing "x"', "has a letter"),
        ('stress "a"', "has no accent"),
    ],
)
def test_a_mistake_in_the_orthography_is_located(tmp_path, line, message):
    (tmp_path / "a.lex").write_text(f"orthography\n  {line}\n{CLITICS}", encoding="utf-8")
    with pytest.raises(lexdb.LexdbError, match=rf"a\.lex:2:.*{message}"):
        lexdb.build([tmp_path / "a.lex"], tmp_path / "a.lexdb")


def test_text_without_spaces_is_split_at_its_own_marks(script):
    sentences = ["猫が、「魚が寝る。」と言う。", "猫が寝るか？", "魚が寝る。"]
    records = lexdb.batch(script("japanese"), "parse", ["".join(sentences)], split=True)
    assert [(each["sentence"], each["status"]) for each in records] == [
        (sentence, "parsed") for sentence in sentences
    ]


def test_without_leaves_out_silent_entries_too(dutch):
    assert lexdb.parse(dutch, "Jan leest het boek.", without="bare_plural")
    assert lexdb.parse(dutch, "De boeken vallen.", without="bare_plural")
    assert lexdb.parse(dutch, "Boeken vallen.", without="bare_plural").status == "no_parse"
