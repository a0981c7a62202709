"""`lexdb train`, its output as a source, and the order of readings that follows."""

import pickle

import pytest

import lexdb

NEAR = "These goats follow every pear near this goat."
BESIDE = NEAR.replace("near", "beside")
ROW = "1\tAnn\t_\tPROPN\t_\t_\t0\troot\t_\t_\n"


def first(lexicon, text):
    return lexdb.parse(lexicon, text).readings[0].lf


def test_the_first_reading_follows_the_treebank(plain, ranked):
    assert ("near(x" in first(plain, NEAR)) == ("beside(x" in first(plain, BESIDE))
    assert "near(x" in first(ranked, NEAR) and "beside(e" in first(ranked, BESIDE)


@pytest.mark.parametrize(
    "text", [NEAR, NEAR[:-1] + " beside Ann near Old Tom.", NEAR.replace("follow", "follows")]
)
def test_a_ranking_changes_no_verdict_and_no_set_of_readings(plain, ranked, text):
    before, after = lexdb.parse(plain, text), lexdb.parse(ranked, text)
    assert (before.status, before.complete) == (after.status, after.complete)
    assert sorted(r.lf for r in before.readings) == sorted(r.lf for r in after.readings)


def test_the_first_reading_is_the_same_for_any_limit_and_scores_descend(ranked):
    text = NEAR[:-1] + " beside Ann near Old Tom."
    results = [lexdb.parse(ranked, text, max_readings=limit).readings for limit in (1, 2, 200)]
    assert len({(readings[0], readings[0].score) for readings in results}) == 1
    scores = [reading.score for reading in results[-1]]
    assert scores == sorted(scores, reverse=True) and scores[0] > scores[-1]


def test_a_reading_is_still_a_pair_and_keeps_its_score(ranked):
    lf, derivation = reading = lexdb.parse(ranked, NEAR).readings[0]
    assert (lf, derivation) == (reading.lf, reading.derivation)
    assert pickle.loads(pickle.dumps(reading)).score == reading.score != 0


def test_the_command_makes_the_same_file_under_any_name(cli, folder, ranked, tmp_path):
    for name in ("again.lex", "again.txt"):
        output = tmp_path / name
        run = cli("train", "-l", folder / "plain.lexdb", folder / "orchard.conllu", "-o", output)
        assert run.status == 0 and "160 sentences" in run.err
        assert output.read_bytes() == (folder / "orchard.ranking").read_bytes()
        lexdb.build([folder / "ranked.lexdb", output], tmp_path / "again.lexdb")
        with lexdb.open(tmp_path / "again.lexdb") as lexicon:
            assert first(lexicon, BESIDE) == first(ranked, BESIDE) and not lexdb.check(lexicon)


def test_costs_can_be_edited_and_unknown_names_are_harmless(folder, ranked, tmp_path):
    text = (folder / "orchard.ranking").read_text("utf-8")
    for template, meaning in (("near_thing", "near(e"), ("near_event", "near(x")):
        costs = f"template no_such_thing: cost=-900\nword near {template}: cost=5000\n\n[tags]"
        (tmp_path / "edited.ranking").write_text(text.replace("\n[tags]", costs), "utf-8")
        lexdb.build([folder / "ranked.lexdb", tmp_path / "edited.ranking"], tmp_path / "e.lexdb")
        with lexdb.open(tmp_path / "e.lexdb") as lexicon:
            assert meaning in first(lexicon, "Ann follows Ann near Ann.")


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("", "there is no sentence"),
        ("Ann yawns.\n", "bad.conllu:1: a line of CoNLL-U has 10 columns"),
        (ROW + ROW, "bad.conllu:2: expected the ID 2"),
        (ROW.replace("\t0", "\t7"), "bad.conllu:1: the head '7'"),
        (ROW.replace("PROPN", "NNP"), "'NNP' is no universal part of speech"),
        (ROW.replace("root", "SBJ"), "'SBJ' is no universal relation"),
    ],
)
def test_a_bad_treebank_is_refused_with_its_line(plain, tmp_path, text, message):
    (tmp_path / "bad.conllu").write_text(text, encoding="utf-8")
    with pytest.raises(lexdb.LexdbError, match=message):
        lexdb.train(plain, tmp_path / "bad.conllu", tmp_path / "out.ranking")
    assert not (tmp_path / "out.ranking").exists()


def test_one_word_is_enough_to_train_on(folder, plain, tmp_path):
    (tmp_path / "one.conllu").write_text(ROW, encoding="utf-8")
    assert lexdb.train(plain, [tmp_path / "one.conllu"], tmp_path / "one.ranking").sentences == 1
    lexdb.build([folder / "plain.lexdb", tmp_path / "one.ranking"], tmp_path / "one.lexdb")
    with lexdb.open(tmp_path / "one.lexdb") as lexicon:
        assert lexdb.parse(lexicon, NEAR)


@pytest.mark.parametrize("name", ["orchard.conllu", "plain.lexdb", "nowhere/out.ranking"])
def test_an_output_that_would_do_harm_is_refused(folder, plain, name):
    with pytest.raises(lexdb.LexdbError, match=name):
        lexdb.train(plain, folder / "orchard.conllu", folder / name)


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("[moves] shift", "[moves] jump", r"bad.ranking:\d+:1.* classes of \[moves\]"),
        ("left=", "left=x", "a weight is a whole number"),
        ("det=", "amod=", "'amod' is no class"),
        ("[relations]", "[labels]", "a ranking has these sections"),
    ],
)
def test_a_damaged_ranking_is_a_located_error(folder, ranked, tmp_path, old, new, message):
    text = (folder / "orchard.ranking").read_text("utf-8")
    (tmp_path / "bad.ranking").write_text(text.replace(old, new), "utf-8")
    with pytest.raises(lexdb.LexdbError, match=message):
        lexdb.build([folder / "plain.lexdb", tmp_path / "bad.ranking"], tmp_path / "bad.lexdb")
