"""A lemma's word forms as tables, with their features in plain words."""

from collections import defaultdict
from collections.abc import Iterable
from typing import Final, NamedTuple

from lexdb.explorer.context import lexicon, store
from lexdb.graph import Graph
from lexdb.inflection import analyze
from lexdb.store.annotations import Annotator, Tagger
from lexdb.store.entry import Entry, record_of
from lexdb.store.words import Listed, WordForm, Words
from lexdb.universal import split_features

_MOST_TABLES: Final = 4
_MOST_FILLERS: Final = 8

_PARTS_OF_SPEECH: Final = {
    "ADJ": "adjective",
    "ADP": "preposition",
    "ADV": "adverb",
    "AUX": "auxiliary verb",
    "CCONJ": "conjunction",
    "DET": "determiner",
    "INTJ": "interjection",
    "NOUN": "noun",
    "NUM": "numeral",
    "PART": "particle",
    "PRON": "pronoun",
    "PROPN": "name",
    "SCONJ": "subordinator",
    "SYM": "symbol",
    "VERB": "verb",
}

#: Features of Universal Dependencies in words, in the order in which a table has them.
_IN_WORDS: Final = {
    "VerbForm=Inf": "infinitive",
    "VerbForm=Fin": "",
    "Mood=Ind": "",
    "Mood=Imp": "imperative",
    "Mood=Sub": "subjunctive",
    "Tense=Pres": "present",
    "Tense=Past": "past",
    "VerbForm=Part": "participle",
    "VerbForm=Ger": "gerund",
    "Voice=Pass": "passive",
    "Person=1": "1st person",
    "Person=2": "2nd person",
    "Person=3": "3rd person",
    "Degree=Pos": "positive",
    "Degree=Cmp": "comparative",
    "Degree=Sup": "superlative",
    "Degree=Dim": "diminutive",
    "Case=Nom": "nominative",
    "Case=Acc": "accusative",
    "Case=Gen": "genitive",
    "Gender=Com": "common gender",
    "Gender=Masc": "masculine",
    "Gender=Fem": "feminine",
    "Gender=Neut": "neuter",
    "Definite=Def": "definite",
    "Definite=Ind": "indefinite",
    "Poss=Yes": "possessive",
    "Reflex=Yes": "reflexive",
    "PronType=Prs": "personal",
    "PronType=Art": "article",
    "PronType=Dem": "demonstrative",
    "PronType=Int": "interrogative",
    "PronType=Rel": "relative",
    "Number=Sing": "singular",
    "Number=Plur": "plural",
}
_RANKS: Final = {feature: rank for rank, feature in enumerate(_IN_WORDS)}
_LAST_ROWS: Final = (("VerbForm", "Part"), ("VerbForm", "Ger"), ("Mood", "Imp"))


class Complement(NamedTuple):
    """The fixed words that an entry needs on its left and on its right."""

    before: str = ""
    after: str = ""


_Features = frozenset[tuple[str, str]]
_Cells = dict[str, dict[str, Complement]]


class InflectionTable(NamedTuple):
    """The forms of one lemma as one part of speech.

    A row has its label and, by column, the forms with what completes each. The column "" holds
    the forms that have no number.
    """

    lemma: str
    description: str
    columns: list[str]
    rows: list[tuple[str, _Cells]]


def tables_of_lemma(lemma: str) -> list[InflectionTable]:
    """A table for each part of speech that a lemma has."""
    by_tag = defaultdict(list)
    for listed in Words.of(store()).of_lemma[lemma]:
        by_tag[listed.word.upos].append(listed)
    return [_table(forms) for forms in by_tag.values()][:_MOST_TABLES]


def tables_of_form(form: str) -> list[InflectionTable]:
    """The tables in which a form stands, the likeliest first."""
    of_lemma = Words.of(store()).of_lemma
    words = dict.fromkeys((word.lemma, word.upos) for word in analyze(lexicon(), form))
    return [
        _table([listed for listed in of_lemma[lemma] if listed.word.upos == tag])
        for lemma, tag in list(words)[:_MOST_TABLES]
    ]


def complement_of(entry: Entry) -> Complement:
    """The fixed words that complete an entry, such as a separable verb's particle."""
    outline = store().outlines[store().shape_of(entry.id)]

    def words(places: Iterable[int]) -> str:
        mute = (at for at in places if outline.arguments[at].mute)
        return " ".join(
            filter(None, (_only_filler(entry.graph.get(f"arg.{at + 1}")) for at in mute))
        )

    return Complement(words(reversed(outline.left)), words(outline.right))


def _only_filler(argument: object) -> str:
    fillers = lexicon().unifying(argument) if isinstance(argument, Graph) else ()
    forms = {each.phon for each in fillers} if len(fillers) <= _MOST_FILLERS else set()
    return forms.pop() if len(forms) == 1 else ""


def _table(forms: list[Listed]) -> InflectionTable:
    lemma, tag = forms[0].word.lemma, forms[0].word.upos
    stated = [split_features(listed.word.feats) for listed in forms]
    inherent = _inherent(stated)
    rows: dict[_Features, _Cells] = {}
    for listed, features in zip(forms, stated, strict=True):
        row = frozenset(each for each in features.items() if each[0] != "Number") - inherent
        column = _in_words([("Number", features["Number"])] if "Number" in features else [])
        cell = rows.setdefault(row, {}).setdefault(column, {})
        cell.setdefault(
            listed.word.form, _complement(listed.word) if listed.partial else Complement()
        )
    _spread_over_persons(rows)
    columns = {column for cells in rows.values() for column in cells if column}
    return InflectionTable(
        lemma,
        ", ".join(filter(None, [_PARTS_OF_SPEECH.get(tag, "word"), _in_words(inherent)])),
        sorted(columns, key=lambda column: (column != "singular", column)),
        [(_in_words(row), rows[row]) for row in sorted(rows, key=_row_order)],
    )


def _inherent(stated: list[dict[str, str]]) -> _Features:
    """The features that all forms share, and a gender that only some of them show."""
    shared = frozenset.intersection(*(frozenset(each.items()) for each in stated))
    genders = {("Gender", each["Gender"]) for each in stated if "Gender" in each}
    return frozenset(each for each in shared if each[0] != "Number") | (
        genders if len(genders) == 1 else set()
    )


def _spread_over_persons(rows: dict[_Features, _Cells]) -> None:
    """Put a form that is the same for all persons in each person's row, where those have room."""
    for row, cells in list(rows.items()):
        persons = [
            rows[other] for other in rows if other > row and dict(other - row).keys() == {"Person"}
        ]
        if persons and "" not in cells and all(each.keys().isdisjoint(cells) for each in persons):
            for each in persons:
                each.update(cells)
            del rows[row]


def _complement(word: WordForm) -> Complement:
    """What the entries of a split form need at least."""
    annotator = Annotator(store().grammar.annotations)
    needs: list[Complement] = []
    for entry in lexicon().find(phon=word.form, lemma=word.lemma):
        record = record_of(entry)
        tag = Tagger(annotator, store().shape(record.shape)).tag(record.slots, record.lemma)
        if tag.feats == word.feats and len(needs) < _MOST_FILLERS:
            needs.append(complement_of(entry))
    return min(filter(any, needs), key=lambda each: len("".join(each)), default=Complement())


def _rank(feature: tuple[str, str]) -> tuple[int, str]:
    name, values = feature
    return _RANKS.get(f"{name}={values.partition(',')[0]}", len(_RANKS)), values


def _row_order(row: _Features) -> tuple[object, ...]:
    return [each in row for each in _LAST_ROWS], sorted(map(_rank, row))


def _in_words(features: Iterable[tuple[str, str]]) -> str:
    described = [_described(*feature) for feature in sorted(features, key=_rank)]
    return ", ".join(filter(None, described)).replace(", participle", " participle")


def _described(name: str, values: str) -> str:
    words = (
        _IN_WORDS.get(f"{name}={value}", name.lower() if value == "Yes" else f"{name}={value}")
        for value in values.split(",")
    )
    return " or ".join(words).replace(" person or", " or")
