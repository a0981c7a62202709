import shutil
import subprocess

import pytest

import lexdb
from lexdb.core.nodes import SLOT
from lexdb.core.skeleton import Skeleton
from lexdb.formats.prolog_terms import entry_facts
from lexdb.graph import nodes_of
from lexdb.model import Grammar, Lexeme, Shape
from lexdb.store.lexicon import store_of
from lexdb.store.writer import Writer

GRAPH = r"""[head: [phon: _, concept: _], table: is, sort: S, synsem: A=[n: -1, s: S, c: {a,B}],
             type: s\np~[B], arg: [synsem: A]]"""
WORDS = ["auto's", "één", "Jan", "", "a\\b\n", "{0}", "dynamic", "-", "|", ",", "[]"]


@pytest.fixture(scope="module")
def facts(tmp_path_factory):
    path = tmp_path_factory.mktemp("prolog") / "odd.lexdb"
    nodes = list(nodes_of(lexdb.loads(GRAPH)))
    locate = Skeleton(tuple(nodes)).locate
    for slot, where in enumerate([("head", "phon"), ("head", "concept"), ("sort",)]):
        nodes[locate(where)] = (SLOT, slot)
    with Writer(path) as writer:
        shape = writer.add_shape(Shape(tuple(nodes), "s", (), (), (), (), "t", (), (), "t", 1, 1))
        for word in WORDS:
            lexeme = writer.add_lexeme(Lexeme(word, 1.0, "odd", 1))
            writer.add(shape, lexeme, (word, "c", frozenset({1, "x"}) if word == "Jan" else None))
        writer.finish(Grammar())
    with lexdb.open(path) as lexicon:
        phons = [entry.phon for entry in lexicon]
        return dict(zip(phons, entry_facts(store_of(lexicon)), strict=True))


def test_a_fact_has_the_whole_graph(facts):
    assert facts["Jan"].partition(", ")[2] == (
        "[head:[concept:c,phon:'Jan'],sort:(A=or([1,x])),synsem:(B=[c:{a,C},n:(-1),s:A]),"
        r"(table):(is),type:'\\'(s,'~'(np,[C])),arg:[synsem:B]])."
    )


@pytest.mark.skipif(not shutil.which("swipl"), reason="SWI-Prolog is not installed")
def test_prolog_reads_every_word_back(facts, tmp_path):
    (tmp_path / "odd.pl").write_text("\n".join(facts.values()) + "\n", encoding="ascii")
    goal = (
        "forall((entry(_,G), member(head:H,G), member(phon:P,H)), (atom_codes(P,C), print(C), nl))"
    )
    done = subprocess.run(
        ["swipl", "-q", "-g", goal, "-t", "halt", tmp_path / "odd.pl"],
        capture_output=True,
        text=True,
    )
    assert done.stderr == ""
    assert done.stdout.split() == [str(list(map(ord, word))).replace(" ", "") for word in facts]
