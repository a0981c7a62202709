"""The view `words` as CSV, and in the format of UniMorph.

The tags follow Sylak-Glassman (2016), "The Composition and Use of the Universal Morphological
Feature Schema".
"""

import logging
import re
from collections.abc import Iterator
from itertools import groupby, product
from typing import Final

from lexdb.errors import LexdbError
from lexdb.store.words import Words
from lexdb.tables import table_line
from lexdb.universal import split_features

_COLUMNS: Final = ("phon", "lemma", "upos", "feats", "gloss")

_CLASSES: Final = {
    **{tag: tag for tag in ("ADJ", "ADP", "ADV", "AUX", "DET", "INTJ", "NUM", "PART", "PROPN")},
    **{"NOUN": "N", "VERB": "V", "PRON": "PRO", "CCONJ": "CONJ", "SCONJ": "COMP"},
}
_VERBAL_CLASSES: Final = {"Part": "V.PTCP", "Conv": "V.CVB", "Ger": "V.MSDR", "Vnoun": "V.MSDR"}

#: The features in the order in which they are written. An empty tag goes without saying.
_FEATURES: Final = {
    "VerbForm": {"Fin": "", "Inf": "NFIN", **dict.fromkeys(_VERBAL_CLASSES, "")},
    "Mood": {"Ind": "IND", "Imp": "IMP", "Sub": "SBJV", "Cnd": "COND", "Opt": "OPT", "Pot": "POT"},
    "Tense": {"Pres": "PRS", "Past": "PST", "Fut": "FUT", "Imp": "PST;IPFV"},
    "Aspect": {"Perf": "PFV", "Imp": "IPFV", "Prog": "PROG", "Hab": "HAB"},
    "Voice": {"Act": "ACT", "Pass": "PASS", "Mid": "MID"},
    "Polarity": {"Pos": "POS", "Neg": "NEG"},
    "Definite": {"Def": "DEF", "Ind": "INDF"},
    "Case": {
        **{case: case.upper() for case in ("Nom", "Acc", "Gen", "Dat", "Voc", "Ins", "Abl", "Erg")},
        **{"Abs": "ABS", "Ess": "ESS", "Loc": "ESS", "Par": "PRT"},
    },
    "Person": {"1": "1", "2": "2", "3": "3"},
    "Polite": {"Form": "FORM", "Infm": "INFM"},
    "Animacy": {"Anim": "ANIM", "Inan": "INAN", "Hum": "HUM"},
    "Gender": {"Masc": "MASC", "Fem": "FEM", "Neut": "NEUT", "Com": "MASC+FEM"},
    "Number": {"Sing": "SG", "Plur": "PL", "Dual": "DU"},
    "Degree": {"Pos": "", "Cmp": "CMPR", "Sup": "SPRL"},
    "Poss": {"Yes": "PSS"},
    "Reflex": {"Yes": "REFL"},
    "PronType": {"Prs": "", "Int": "INT", "Rcp": "RECP"},
}
_UNIMORPH_LINE: Final = re.compile(rf"[^\t]+\t[^\t]+\t({'|'.join(_CLASSES.values())})([.;].*)?")


def csv_lines(words: Words) -> Iterator[str]:
    """A header, and a row for each word form."""
    yield ",".join(_COLUMNS)
    for word, _, _ in words:
        yield table_line((*word[:4], word.gloss or ""), ",").removesuffix("\n")


def unimorph_lines(words: Words) -> Iterator[str]:
    """A lemma, a form and its tags on each line.

    A feature that UniMorph has no tag for becomes LGSPEC1, LGSPEC2 and so on, as the logger
    "lexdb" reports. Forms that a particle has to complete are left out.
    """
    tags = [(upos, feats) for upos, feats in words.tags if upos in _CLASSES]
    if words.tags and not tags:
        raise LexdbError("UniMorph needs parts of speech, and no `annotate` rule gives any here")
    foreign = {
        f"{name}={value}"
        for _, feats in tags
        for name, values in split_features(feats).items()
        for value in values.split(",")
        if value not in _FEATURES.get(name, ())
    }
    specific = {feature: f"LGSPEC{number}" for number, feature in enumerate(sorted(foreign), 1)}
    if specific:
        legend = ", ".join(f"{tag} is {feature}" for feature, tag in specific.items())
        logging.getLogger("lexdb").info("%s.", legend)
    return _lines(words, {tag: _bundles(*tag, specific) for tag in tags})


def starts_an_export(line: str) -> bool:
    """Whether a file with this first line was written by one of the functions above."""
    return line == ",".join(_COLUMNS) or _UNIMORPH_LINE.fullmatch(line) is not None


def _lines(words: Words, bundles: dict[tuple[str, str], list[str]]) -> Iterator[str]:
    for lemma, group in groupby(words, key=lambda listed: listed.word.lemma):
        rows = {
            (word.form, bundle)
            for word, _, partial in group
            for bundle in bundles.get((word.upos, word.feats), ())
            if not partial
        }
        for form, bundle in sorted(rows):
            yield "\t".join(" ".join(cell.split()) for cell in (lemma, form, bundle))


def _bundles(upos: str, feats: str, specific: dict[str, str]) -> list[str]:
    """UniMorph's tags for a word. A feature with several values gives a bundle for each."""
    features = split_features(feats)
    first = _CLASSES[upos]
    if upos in ("VERB", "AUX"):
        first = _VERBAL_CLASSES.get(features.get("VerbForm", ""), "V")
    choices = [
        [specific.get(f"{name}={value}") or _FEATURES[name][value] for value in values.split(",")]
        for name in dict.fromkeys([*_FEATURES, *features])
        if (values := features.get(name))
    ]
    return [";".join(filter(None, (first, *chosen))) for chosen in product(*choices)]
