"""From a lemma to its word forms, and from a form to its lemmas."""

import re
from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from typing import Final
from unicodedata import normalize

from lexdb.cache import Cache, cached_property
from lexdb.errors import LexdbError
from lexdb.store.annotations import Annotator, Tagger
from lexdb.store.lexicon import Lexicon, store_of
from lexdb.store.reader import Store
from lexdb.store.words import Features, Listed, WordForm, Words, read_features
from lexdb.suggestions import suggest
from lexdb.universal import TAGS, split_features

#: The longest lemma that is inflected by rule.
MAX_GUESSED: Final = 100

#: The parts of speech that an unlisted word may have. The first wins a tie.
_OPEN_CLASSES: Final = ("NOUN", "VERB", "ADJ", "PROPN", "ADV")
#: A form that doesn't state the first feature has all its values, if it has the second.
_UNMARKED: Final = {"person": ("verbform", "fin"), "gender": ("number", "plur")}

_ABSENT: Final = frozenset("_")
_WANTED: Final = re.compile(r"([^\s=|]+)=([^\s=|,]+(?:,[^\s=|,]+)*)")
_TEMPLATES_TRIED: Final = 3
_LONGEST_ENDING: Final = 4
_ENOUGH_LEMMAS: Final = 3
_CACHE_BYTES: Final = 2 << 20


def analyze(lexicon: Lexicon, form: str) -> list[WordForm]:
    """The listed words that a form may be, the likeliest first.

    A form with capitals is also looked up in lower case.

    >>> [word.lemma for word in analyze(dutch, "kinderen")]
    ['kind']
    """
    of_form = _Inflector.of(lexicon).words.of_form
    return [each.word for key in _spellings(form, "form") for each in of_form[key]]


def inflect(
    lexicon: Lexicon,
    lemma: str,
    *features: str | Mapping[str, str],
    upos: str | None = None,
    guess: bool = True,
) -> list[WordForm]:
    """The forms of a lemma that have some features, the likeliest first.

    Args:
        features: such as "Number=Plur", "Tense=Past|Number=Sing" or {"Degree": "Cmp"}. Of values
            with commas between them one will do, and the value `_` means that a form has none.
        upos: the only part of speech that is wanted, such as "NOUN".
        guess: whether an unlisted lemma is inflected by the grammar's rules. Its forms are
            marked as `guessed`.

    >>> inflect(dutch, "kind", "Number=Plur")[0].form
    'kinderen'
    """
    inflector = _Inflector.of(lexicon)
    wanted = inflector.wanted["|".join(map(_as_text, features))]
    if upos is not None:
        upos = _part_of_speech(upos)
    spellings = _spellings(lemma, "lemma")
    for key in spellings:
        listed = inflector.words.of_lemma[key]
        if upos is not None:
            listed = [each for each in listed if each.word.upos == upos]
        if listed:
            return _chosen(listed, wanted)
    return inflector.guess(spellings[0], wanted, upos) if guess else []


class _Wanted(dict[str, tuple[int, bool] | None]):
    """Some features that are asked for, and how well the features of each form fit them."""

    def __init__(self, features: Features) -> None:
        self._features = features

    def __missing__(self, feats: str) -> tuple[int, bool] | None:
        self[feats] = misfit = self._misfit(read_features(feats))
        return misfit

    def _misfit(self, stated: Features) -> tuple[int, bool] | None:
        """How many features are only implied, and whether it is a participle. None for a clash."""
        implied = 0
        for name, values in self._features.items():
            if values.isdisjoint(stated.get(name, _ABSENT)):
                other, value = _UNMARKED.get(name, ("", ""))
                if name in stated or value not in stated.get(other, ()):
                    return None
                implied += 1
        return implied, "part" in stated.get("verbform", ())


def _chosen(listed: Sequence[Listed], wanted: _Wanted) -> list[WordForm]:
    ranked = [
        (each.partial, misfit, place, each.word)
        for place, each in enumerate(listed)
        if (misfit := wanted[each.word.feats]) is not None
    ]
    return [each[-1] for each in sorted(ranked)]


class _Inflector:
    """What `inflect` and `analyze` keep for one lexicon."""

    def __init__(self, store: Store) -> None:
        self._store = store
        self.words = Words.of(store)
        self.wanted: Cache[str, _Wanted] = Cache(self._read, lambda _: 20_000, _CACHE_BYTES)

    @staticmethod
    def of(lexicon: Lexicon) -> "_Inflector":
        return store_of(lexicon).attachment(_Inflector, _Inflector)

    def guess(self, lemma: str, wanted: _Wanted, upos: str | None) -> list[WordForm]:
        """The forms of an unlisted lemma, as the likeliest part of speech that has any."""
        if len(lemma) > MAX_GUESSED or not (lemma.isprintable() and any(map(str.isalpha, lemma))):
            return []
        from lexdb.compiler.paradigms.paradigms import forms_by_rule

        possible = {tag for tag, feats in self.words.tags if wanted[feats] is not None}
        classes = [tag for tag in self._templates if tag in possible and upos in (None, tag)]
        for tag in self._by_analogy(lemma, classes):
            for template in self._templates[tag]:
                forms = forms_by_rule(self._store, lemma, template)
                if found := _chosen([each for each in forms if each.word.upos == tag], wanted):
                    return found
        return []

    def _by_analogy(self, lemma: str, classes: list[str]) -> list[str]:
        """Parts of speech in order of how many of their lemmas end like this one."""
        for length in range(_LONGEST_ENDING, 0, -1) if len(classes) > 1 else ():
            counts = Counter(self.words.classes_ending_in(lemma[-length:]))
            if sum(counts[tag] for tag in classes) >= _ENOUGH_LEMMAS:
                return sorted(classes, key=lambda tag: -counts[tag])
        return classes

    @cached_property
    def _templates(self) -> dict[str, list[str]]:
        """For each open class, the templates that most lemmas have."""
        store = self._store
        annotator = Annotator(store.grammar.annotations)
        largest: dict[str, int] = {}
        sizes = [outline.start - outline.stop for outline in store.outlines]
        for number in sorted(range(len(sizes)), key=sizes.__getitem__):
            largest.setdefault(store.outlines[number].template, number)
        found: dict[str, list[str]] = {tag: [] for tag in _OPEN_CLASSES}
        for template, number in largest.items():
            if all(name in store.definitions for name in template.split("+")):
                record = store.record(store.outlines[number].start)
                tagger = Tagger(annotator, store.shape(number))
                found.get(tagger.tag(record.slots, record.lemma).upos, []).append(template)
        return {tag: names[:_TEMPLATES_TRIED] for tag, names in found.items() if names}

    def _read(self, text: str) -> _Wanted:
        features: dict[str, frozenset[str]] = {}
        for name, value in _pairs(text):
            if name.lower() not in self._names:
                known = self._names.values()
                others = f"it has {', '.join(sorted(known))}" if known else "it has no annotations"
                hint = suggest(name, known, others)
                raise LexdbError(f"no word form in this lexicon has the feature {name}; {hint}")
            values = frozenset(value.lower().split(","))
            if features.setdefault(name.lower(), values) != values:
                raise LexdbError(f"{name} is given twice; write {name}=A,B if either will do")
        return _Wanted(features)

    @cached_property
    def _names(self) -> dict[str, str]:
        return {
            name.lower(): name for _, feats in self.words.tags for name in split_features(feats)
        }


def _pairs(text: str) -> Iterator[tuple[str, str]]:
    for piece in text.replace("|", " ").split():
        if match := _WANTED.fullmatch(piece):
            yield match[1], match[2]
        elif piece != "_":
            raise LexdbError(f"{piece!r} is not FEATURE=VALUE, such as Number=Plur")


def _as_text(features: str | Mapping[str, str]) -> str:
    if isinstance(features, str):
        return features
    if isinstance(features, Mapping):
        return "|".join(f"{name}={value}" for name, value in features.items())
    if isinstance(features, list | tuple):
        return "|".join(map(_as_text, features))
    raise LexdbError(f"features are text such as 'Number=Plur', not {type(features).__name__}")


def _part_of_speech(upos: object) -> str:
    tag = str(upos).upper()
    if tag not in TAGS:
        hint = suggest(tag, TAGS, f"choose from {', '.join(sorted(TAGS))}")
        raise LexdbError(f"{upos!r} is no universal part of speech; {hint}")
    return tag


def _spellings(text: object, what: str) -> list[str]:
    """A word as it was typed, and the other ways in which a lexicon may have it."""
    if not isinstance(text, str):
        raise LexdbError(f"a {what} is text, not {type(text).__name__}")
    if text.isascii() and text.isalpha() and text.islower():
        return [text]
    plain = " ".join(normalize("NFC", text).split())
    return list(dict.fromkeys([plain, text, plain.replace("’", "'"), plain.lower()]))
