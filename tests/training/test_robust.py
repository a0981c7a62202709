"""`parse --robust`: fragments, and the one tree that they make."""

import pickle

import pytest

import lexdb

CLASHING = "These goats follows every pear near this goat"


def arcs(result):
    rows = [line.split("\t") for line in lexdb.to_conllu(result).splitlines() if "\t" in line]
    return " ".join(f"{row[7]}:{row[6]}" for row in rows)


def test_fragments_have_meanings_and_the_guide_joins_them(ranked):
    result = lexdb.parse(ranked, CLASHING, robust=True)
    assert (result.status, result.readings, bool(result)) == ("no_parse", [], False)
    assert [(each.category, each.text) for each in result.fragments] == [
        ("np", "These goats"),
        (None, "follows"),
        ("np", "every pear near this goat"),
    ]
    assert result.fragments[0].lf.startswith("phrase(x1): goat(x1)")
    assert arcs(result) == "det:2 nsubj:3 root:0 det:5 obj:3 case:8 det:8 nmod:5"
    assert "# partial = no_parse\n" in lexdb.to_conllu(result)
    assert arcs(pickle.loads(pickle.dumps(result))) == arcs(result)


def test_without_a_ranking_all_depend_on_the_widest(plain):
    result = lexdb.parse(plain, "Ann every goat follows", robust=True)
    assert arcs(result) == "dep:3 det:3 root:0 dep:3"


def test_an_unknown_word_is_guessed_by_its_ending(plain):
    result = lexdb.parse(plain, "These stoats yawn.", robust=True)
    assert (result.status, result.unknown) == ("unknown_words", ["stoats"])
    (fragment,) = result.fragments
    assert "stoat(x1)" in fragment.lf and fragment.reading.guessed == ("stoats",)


def test_there_are_fragments_only_on_request_and_only_without_a_parse(ranked):
    assert lexdb.parse(ranked, CLASHING).fragments == []
    assert lexdb.parse(ranked, "Ann yawns.", robust=True).fragments == []


@pytest.mark.parametrize("name", ["plain", "ranked"])
@pytest.mark.parametrize(
    "text", [CLASHING, "?!", "x", '"Ann" (qq) -- www.a.nl/b?c :-) yawn…', "Old Tom Old Tom " * 30]
)
@pytest.mark.parametrize("budget", [0, 20, 200_000])
def test_any_text_gets_one_tree_with_all_its_characters(request, name, text, budget):
    conllu = pytest.importorskip("conllu")
    result = lexdb.parse(request.getfixturevalue(name), text, robust=True, budget=budget)
    (sentence,) = conllu.parse(lexdb.to_conllu(result))
    assert "".join(token["form"] for token in sentence) == text.replace(" ", "")
    reached = [sentence.to_tree()]
    for node in reached:
        reached += node.children
    assert len(reached) == len(sentence)


def test_the_command_says_that_a_result_is_partial(cli, folder, ranked):
    command = "parse", "-l", folder / "ranked.lexdb", "--robust"
    lines = f"Ann yawns.\n{CLASHING}\n"
    run = cli(*command, "--json", input=lines)
    assert run.status == 1
    assert [(r["status"], r["partial"], len(r["fragments"])) for r in run.records] == [
        ("parsed", False, 0),
        ("no_parse", True, 3),
    ]
    assert "partial: only these fragments\n  [np These goats] " in cli(*command, CLASHING).out
    assert cli(*command, "--format", "conllu", input=lines).out.count("# sent_id") == 2
