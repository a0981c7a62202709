"""The page that says whether one sentence follows from others."""

from typing import Any

from flask import Blueprint

from lexdb.explorer.context import form_page, lexicon, parameters, required, store, text
from lexdb.inference import entails
from lexdb.parser import parse
from lexdb.parser.splitting import SentenceSplitter

pages = Blueprint("inference", __name__)


@pages.get("/entails")
@form_page("entails.html")
def verdict() -> dict[str, Any]:
    """The label of a problem, with the readings and the facts about words that it rests on."""
    if "hypothesis" not in parameters() and "premises" not in parameters():
        return {}
    lines = required("premises", "one or more sentences that are given").split("\n")
    spans = SentenceSplitter.of(store()).spans
    premises = [line[start:end] for line in lines for start, end in spans(line) if start < end]
    sentences = [*premises, required("hypothesis", "the sentence that may follow from them")]
    found = entails(lexicon(), premises, sentences[-1], same_scene=bool(text("same_scene")))
    return {
        "verdict": found,
        "read": list(zip(sentences, found.readings, strict=False)),
        "facts": [_in_words(fact) for fact in found.facts],
        "unparsed": [] if found.readings else [s for s in sentences if not parse(lexicon(), s)],
    }


def _in_words(fact: str) -> str:
    """A fact such as "hypernym: hond dier" as a sentence."""
    match fact.split():
        case ["hypernym:", word, other]:
            return f"{word} is a kind of {other}"
        case ["synonym:", word, other]:
            return f"{word} means the same as {other}"
        case ["antonym:", word, other]:
            return f"{word} is the opposite of {other}"
    return fact
