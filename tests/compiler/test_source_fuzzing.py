"""Whatever is in a source or a word list, the outcome is entries or a report of mistakes."""

import contextlib
import re
from pathlib import Path

from hypothesis import given
from hypothesis import strategies as st

from lexdb.compiler import SourceError

FIXTURES = Path(__file__).parents[2] / "fixtures"
MORE = r"""
sorts in sort
sort thing
sort human, tool < thing
soft style
letters V = aeiou
spelling stem
  "(.*{V}.)en" -> "\1" | strong.past("\1") or -
table strong: past
  lezen las|lazen
order final: front:near middle:far _
  back:near
mode cluster rank 0 admits 0 passes near
  when synsem.weak = yes use near
guess "[A-Z]+" like "Jan"
avoid [head.phon: a] np[sort: human]
template particle
  is particle[form: $lemma]
template verb
  field particle
  let subject = "thing"
  stage verb
  is s[]
  arg subject in middle last = np[sort: $subject]
  brings particle particle
  order final
rule front: verb -> clause
  each it in middle
  unless particle = op|af
  not after front
  move it to front
  it.synsem.sort := human
  share 2
rule finite: verb, clause -> word
  has subject
  use marked
  phon stem(phon) + "t"
template marked
  style = X & [a: or([1, 2])]
  weight 0.5
words verb: subject particle
  lezen human .
  opeten . op
    arg.1.next = @particle
eten: lezen + marked, verb weight=2
"""
SOURCES = [
    MORE,
    *(FIXTURES.joinpath(f"{n}.lex").read_text() for n in ("paper", "idiom", "figure1", "orchard")),
]
PIECES = [re.findall(r"\w+|\s+|.", re.sub(r"(?m)^ *#.*", "", source)) for source in SOURCES]
ODD = st.sampled_from(["\n", "\n  ", "1e999", "٣", "-", ".", "_", '""', "\\", "arg", "\x0c", "²"])


@st.composite
def damaged(draw, pieces):
    """A text with a few of its pieces removed, or replaced by others."""
    result = list(pieces)
    words = [index for index, piece in enumerate(pieces) if piece[0].isalnum()]
    for _ in range(draw(st.integers(1, 4))):
        if draw(st.booleans()):
            result[draw(st.sampled_from(words))] = pieces[draw(st.sampled_from(words))]
        else:
            other = draw(st.just("") | st.sampled_from(pieces) | ODD | st.text(max_size=2))
            result[draw(st.integers(0, len(result) - 1))] = other
    return "".join(result)


def survives(compiled, text, **others):
    with contextlib.suppress(SourceError):
        for entry in compiled(text, **others):
            assert entry["head.phon"] == entry.phon


def test_the_sources_are_sound_before_they_are_damaged(compiled):
    assert all(compiled(source) for source in SOURCES)


@given(damaged(PIECES[0]))
def test_damaged_rules(compiled, text):
    survives(compiled, text)


@given(st.one_of(*map(damaged, PIECES[1:])))
def test_damaged_fixtures(compiled, text):
    survives(compiled, text)


LIST = (
    'sep=,\nlemma,template,subject,particle,weight\n"a b",verb,human|tool,op,2\nc,lezen+marked,,-,'
)
IMPORTED = '["eten",["verb"],{"subject":["human"],"weight":["2"]},"f.pl",3]\n'


@given(damaged(re.findall(r"\w+|\s+|.", LIST)) | st.binary(max_size=40))
def test_damaged_word_lists(compiled, data):
    survives(compiled, MORE, w_csv=data)


@given(damaged(re.findall(r"\w+|\s+|.", IMPORTED)))
def test_damaged_imported_lemmas(compiled, data):
    survives(compiled, MORE, w_lemmas=data)
