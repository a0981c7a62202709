"""The steps of the agenda."""

from lexdb.generator.candidates import Candidates
from lexdb.generator.request import Request
from lexdb.generator.trace import steps, table


def traces(lexicon, count, **options):
    candidates = Candidates(lexicon, Request.checked(**options), 1)
    for number in range(count):
        found = candidates[number]
        yield found.sentence, steps(candidates.task, found)


def test_table_1(paper):
    rows = next(
        rows
        for sentence, rows in traces(paper, 200, concepts="betekenissen")
        if sentence.text == "die Nederlander ontdekt diepe betekenissen"
    )
    assert [(row.action.split()[0], row.result, *row.heads, *row.args) for row in rows] == [
        ("search", "betekenissen, cat=n"),
        ("insert", "", "n[plur]"),
        ("search", "diepe, cat=np/n", "n[plur]"),
        ("reduce", "diepe betekenissen", "np[plur]"),
        ("search", r"ontdekt, cat=s\np/np", "np[plur]"),
        ("reduce", "ontdekt diepe betekenissen", "s[sing]", "s[sing]-np[sing]"),
        ("search", "die, cat=np/n", "s[sing]", "s[sing]-np[sing]"),
        ("reduce", "die _ ontdekt diepe betekenissen", "s[sing]", "s[sing]-n[sing]"),
        ("search", "Nederlander, cat=n", "s[sing]", "s[sing]-n[sing]"),
        ("reduce", "die Nederlander ontdekt diepe betekenissen", "s[sing]"),
    ]
    assert table(rows).split("\n")[0].split() == ["Step", "Action", "Result", "Heads", "Args"]


def test_several_concepts_make_several_heads_and_one_is_left(meadow):
    for sentence, rows in traces(meadow, 30, concepts=["goat", "eat", "old"]):
        assert len(rows[5].heads) == 3
        assert (len(rows[-1].heads), rows[-1].args) == (1, ())
        assert rows[-1].result == " ".join(word.form for word in sentence.words)


def test_each_step_points_at_its_node_and_the_first_is_a_content_word(meadow):
    for sentence, rows in traces(meadow, 30):
        nodes = list(sentence.derivation.walk())
        assert all(nodes[row.node].entry.id == row.entry for row in rows)
        assert {row.node for row in rows} == set(range(len(nodes)))
        assert f" {meadow[rows[0].entry].concept}(" in sentence.lf
