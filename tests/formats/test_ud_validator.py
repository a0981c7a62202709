"""The CoNLL-U of both bundled languages passes level 5 of the validator of UD."""

import io

import pytest

import lexdb

pytest.importorskip("udtools")

from benchmarks.treebanks import validation_errors  # noqa: E402

TEXTS = {
    "dutch": [
        "Ik ga naar beneden.",
        '"Wij hebben (bijna) niets gezien", zei de buurman gisteren tegen haar.',
        "Hij neemt de benen, want hij heeft het in de gaten.",
        "De de minister hebben gisteren, zo blijkt, drie zwabberplannen ingediend en",
    ],
    "english": [
        "She won't tell John's sister what they were looking at.",
        "There are a lot of dogs in front of the house, aren't there?",
        "when opportunity knocks you gotta go.",
        "thx 4 the flurbing tickets!!! see www.example.org/a - gonna be gr8 :)",
    ],
}
CODES = {"dutch": "nl", "english": "en"}


@pytest.mark.parametrize("language", CODES)
def test_generated_sentences(request, language):
    stream = io.StringIO()
    lexdb.write_corpus(request.getfixturevalue(language), stream, 150, seed=1, format="conllu")
    assert validation_errors(stream.getvalue(), CODES[language]) == []


@pytest.mark.parametrize("language", CODES)
def test_parses_and_fragments(request, language):
    lexicon = request.getfixturevalue(language)
    results = [lexdb.parse(lexicon, text, robust=True) for text in TEXTS[language]]
    trees = [lexdb.to_conllu(result, sent_id=number) for number, result in enumerate(results)]
    assert results[0] and not results[-1]
    assert validation_errors("".join(trees), CODES[language]) == []


def test_the_validator_finds_a_fault(dutch):
    tree = lexdb.to_conllu(lexdb.parse(dutch, "De vrouw lacht."))
    assert validation_errors(tree.replace("\tdet\t", "\taux\t"), "nl")
