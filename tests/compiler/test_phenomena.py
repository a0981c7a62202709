"""Mistakes in phenomena and annotations, in a source and in a stranger's file."""

import pytest

from lexdb.model import Annotation, Attachment, Condition, Edit, Split, Trait
from lexdb.store import blobs
from lexdb.store.declarations import plain_grammar, read_grammar

BASE = """start statement s[]
template verb
  is s[number: N]
  arg subject left near = np[number: N]
"""
FIND = "phenomenon p\n  find v: verb\n"


@pytest.mark.parametrize(
    ("text", "report"),
    [
        (FIND, "5:12: phenomenon 'p' breaks nothing; add a change"),
        (FIND + "  omit w", "7:8: nothing is called 'w'; first write 'find w: ...'"),
        (FIND + "  omit v.subjct", "7:8: unknown argument 'subjct'; did you mean 'subject'?"),
        (FIND + "  omit v\n  omit v", "8:3: a phenomenon makes only one edit; the other is at"),
        (FIND + "  change v in numbr", "7:15: unknown feature 'numbr'; did you mean 'number'?"),
        (FIND + "  change v in synsem.number", "7:15: 'synsem.number' is a path"),
        (FIND + "  chnage v in number", "7:3: unknown statement 'chnage'; did you mean 'change'?"),
        (FIND + "  move v to v", "7:10: unexpected 'to'; write move PLACE before|after PLACE"),
        (FIND + '  insert "" after v', "7:10: there is nothing to insert"),
        (FIND + "  find v: verb\n  omit v", "7:8: 'v' can't name this node"),
        (FIND + "  force question\n  omit v", "7:9: unknown force 'question'"),
        (FIND + "  with vreb\n  omit v", "7:8: unknown template or rule 'vreb'; did you mean"),
        (FIND + "  where v: s[nmber: sing]\n  omit v", "7:21: unknown feature 'nmber'"),
        (FIND + "  where v: s[number: N]\n  omit v", "7:22: a description can only have atoms"),
        (FIND + "  omit v\nphenomenon q < r", "8:16: unknown phenomenon 'r'"),
        (FIND + "  omit v\n" + FIND + "  omit v", "8:12: phenomenon 'p' is defined twice"),
        ("phenomenon p < p", "5:16: inheritance cycle: p < p"),
        ("phenomenon p <\nphenomenon q < p", "5:15: the line ends too soon"),
        ("annotate verbs", "5:10: unknown template or rule 'verbs'"),
        ("annotate\n  tag VREB", "6:7: unknown tag 'VREB'; did you mean 'VERB'?"),
        ("annotate\n  tag VERB tense=past", "6:12: 'tense=past' is no universal feature"),
        ("annotate\n  attach subject as subj", "6:21: 'subj' is no universal relation; did you"),
        ("annotate\n  attach * as obl if NUON", "6:22: unknown tag 'NUON'"),
        ("annotate\n  head object", "6:8: unknown argument 'object'"),
        ("annotate\n  gap subject at synsem.gap", "6:18: unknown feature 'gap'"),
        ("annotate\n  split", "6:8: the line ends too soon; write split RELATION"),
    ],
)
def test_a_mistake_is_reported_once_with_its_place(mistakes, text, report):
    (line,) = mistakes(BASE + text)
    assert line.startswith(f"g.lex:{report}")


@pytest.fixture(scope="module")
def grammar(compiled):
    return compiled(
        BASE + FIND + '  where v.subject: not "it", _[number: sing|2]\n  change v in number\n'
        "annotate verb\n  tag VERB Gender=Neut,Com\n  attach subject as nsubj:pass if NOUN"
    ).grammar


def stored(grammar):
    return read_grammar(blobs.decode(blobs.encode(plain_grammar(grammar), "it", 10**6)))


def test_they_read_back_equal(grammar):
    assert stored(grammar) == grammar
    assert grammar.annotations[0].features == {"Gender": "Com,Neut"}


@pytest.mark.parametrize(
    "forged",
    [
        {"conditions": ()},
        {"conditions": (Condition("find", ()),)},
        {"conditions": (Condition("find", (), (Trait("magic"),), ("v",)),)},
        {"conditions": (Condition("find", (), (), ("v",)), Condition("where", ("w",)))},
        {"steering": ((),)},
        {"edit": Edit("explode", ("v",))},
        {"edit": Edit("move", ("v",))},
        {"edit": Edit("omit", ("w",))},
    ],
)
def test_a_forged_phenomenon_is_refused(grammar, forged):
    with pytest.raises(ValueError, match="malformed"):
        stored(grammar._replace(phenomena=(grammar.phenomena[0]._replace(**forged),)))


@pytest.mark.parametrize(
    "forged",
    [
        {"tag": "NOUN\t"},
        {"features": {"Case": "Nom\n"}},
        {"attachments": (Attachment(("*",), "root"),)},
        {"splits": (Split("fixed", False, ("noun",)),)},
    ],
)
def test_a_forged_annotation_is_refused(grammar, forged):
    with pytest.raises(ValueError, match="Universal Dependencies"):
        stored(grammar._replace(annotations=(Annotation((), **forged),)))
