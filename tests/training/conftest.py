"""The orchard with a preposition that attaches to nouns and verbs, and a treebank for it."""

from itertools import product

import pytest

import lexdb

NEAR = """
template nearness
  arg object right complement = np[index: Y, wh: no]
  arg host left subject = [synsem: S & [index: X]]
  synsem = S
  means $concept(X, Y)

template near_thing < nearness
  synsem.cat = np

template near_event < nearness
  synsem.cat = s

near: near_thing, near_event
beside: near_thing, near_event

annotate nearness
  tag ADP
  head host
  attach object as nmod
  attach _ as case to object

annotate near_event
  attach object as obl
"""


def tree(subject, object, preposition, place):
    """In this treebank "near" goes with the noun, and "beside" with the verb."""
    attachment = (5, "nmod") if preposition == "near" else (3, "obl")
    rows = [
        ("This", "DET", 2, "det"),
        (subject, "NOUN", 3, "nsubj"),
        ("follows", "VERB", 0, "root"),
        ("every", "DET", 5, "det"),
        (object, "NOUN", 3, "obj"),
        (preposition, "ADP", 8, "case"),
        ("this", "DET", 8, "det"),
        (place, "NOUN", *attachment),
    ]
    lines = (
        f"{number}\t{form}\t_\t{tag}\t_\t_\t{head}\t{relation}\t_\t_\n"
        for number, (form, tag, head, relation) in enumerate(rows, 1)
    )
    return "".join(lines) + "\n"


@pytest.fixture(scope="session")
def folder(tmp_path_factory, fixtures):
    folder = tmp_path_factory.mktemp("training")
    nouns = ("goat", "pear")
    trees = [tree(*words) for words in product(nouns, nouns, ("near", "beside"), nouns)]
    (folder / "orchard.conllu").write_text("".join(trees * 10), encoding="utf-8")
    (folder / "near.lex").write_text(NEAR, encoding="utf-8")
    lexdb.build([fixtures / "orchard.lex", folder / "near.lex"], folder / "plain.lexdb")
    return folder


@pytest.fixture(scope="session")
def plain(folder):
    with lexdb.open(folder / "plain.lexdb") as lexicon:
        yield lexicon


@pytest.fixture(scope="session")
def ranked(folder, plain):
    lexdb.train(plain, folder / "orchard.conllu", folder / "orchard.ranking")
    lexdb.build([folder / "plain.lexdb", folder / "orchard.ranking"], folder / "ranked.lexdb")
    with lexdb.open(folder / "ranked.lexdb") as lexicon:
        yield lexicon
