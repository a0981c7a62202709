from pathlib import Path

import pytest

import lexdb

ORCHARD = Path(__file__).parents[2] / "fixtures" / "orchard.lex"
PHENOMENA = """
phenomenon unmet "a, *b"
  find verb: transitive_verb
  where verb.object
  where verb.subject: "every", not determiner, _[number: plur]
  omit verb

phenomenon unordered "a, *b"
  find verb: transitive_verb
  where verb.object before verb.subject
  omit verb

phenomenon unchanged "a, *b"
  find word: name
  change word in number to verb

phenomenon harmless "a, *b"
  find verb: transitive_verb
  where verb.object: name
  where verb.subject: name
  insert "," after verb

phenomenon foreign "a, *b"
  find verb: verb
  insert "qqq" after verb
"""


@pytest.fixture(scope="module")
def lexicon(tmp_path_factory):
    folder = tmp_path_factory.mktemp("obstacles")
    (folder / "more.lex").write_text(PHENOMENA)
    lexdb.build([ORCHARD, folder / "more.lex"], folder / "o.lexdb")
    with lexdb.open(folder / "o.lexdb") as opened:
        yield opened


@pytest.mark.parametrize(
    ("name", "reason"),
    [
        ("unmet", """passed 'where verb.subject: "every", not determiner, [synsem.number: plur]"""),
        ("unordered", "no sentence passed 'where verb.object before verb.subject'"),
        ("unchanged", "no sentence passed 'change word in number to verb'"),
        ("harmless", "has a parse:\n  "),
        ("foreign", 'got no verdict: unknown word "qqq"'),
    ],
)
def test_a_phenomenon_without_pairs_says_why(lexicon, name, reason):
    with pytest.raises(lexdb.GaveUp) as caught:
        list(lexdb.minimal_pairs(lexicon, 1, seed=1, phenomena=name))
    assert reason in str(caught.value)


def test_it_says_so_too_when_others_fill_up(lexicon):
    names = ["verb_last", "subject_verb"]
    with pytest.warns(UserWarning, match="verb_last: no sentence was generated for it: .+"):
        list(lexdb.minimal_pairs(lexicon, 4, seed=1, phenomena=names, without="transitive_verb"))
