"""The word forms of a lexicon with their tags: the view `words`, read by key."""

from collections.abc import Iterator, Mapping
from typing import Final, NamedTuple

from lexdb.cache import Cache
from lexdb.store.database import Row
from lexdb.store.reader import Store
from lexdb.universal import split_features


class WordForm(NamedTuple):
    """A form of a lemma, with its part of speech and features as CoNLL-U spells them."""

    form: str
    lemma: str
    upos: str
    feats: str  # such as Gender=Neut|Number=Sing, or _ for none
    gloss: str | None = None
    guessed: bool = False  # whether the lemma is unlisted, and rules made the form


class Listed(NamedTuple):
    """A word form with what ranks it."""

    word: WordForm
    likelihood: float  # on any scale, as long as it is the same for those that are compared
    partial: bool  # whether another word completes it, as a particle does a separable verb


#: The values of each feature, all in lower case.
Features = Mapping[str, frozenset[str]]

_CACHE_BYTES: Final = 8 << 20
_WORD_BYTES: Final = 400
_COLUMNS: Final = "SELECT f.phon, h.lemma, t.upos, t.feats, h.gloss, w.score, w.partial "
_OF_LEMMAS: Final = f"""{_COLUMNS}
    FROM headwords h CROSS JOIN word_forms w ON w.headword = h.id
    CROSS JOIN forms f ON f.id = w.form CROSS JOIN tags t ON t.id = w.tag
"""
_OF_FORM: Final = f"""{_COLUMNS}
    FROM forms f CROSS JOIN word_forms w ON w.form = f.id
    CROSS JOIN headwords h ON h.id = w.headword CROSS JOIN tags t ON t.id = w.tag
    WHERE f.phon = ?
"""
_WITH_ENDING: Final = """
    SELECT t.upos, count(DISTINCT h.id)
    FROM headwords h CROSS JOIN word_forms w ON w.headword = h.id CROSS JOIN tags t ON t.id = w.tag
    WHERE substr(h.lemma, -length(?1)) = ?1 GROUP BY t.upos
"""


def read_features(feats: str) -> Features:
    """Features in CoNLL-U's spelling, in the form in which they are compared."""
    return {name: frozenset(v.split(",")) for name, v in split_features(feats.lower()).items()}


def by_likelihood(listed: Listed) -> tuple[object, ...]:
    """The key that puts the likeliest form first, and of equals the one with fewest features."""
    word = listed.word
    return -listed.likelihood, word.feats.count("="), word[:4]


class Words:
    """Looks up word forms by lemma or by spelling. Each answer has the likeliest first."""

    def __init__(self, store: Store) -> None:
        self._database = store.database
        if store.database.format == 1:
            from lexdb.store.upgrading import reconnect

            self._database = reconnect(store, words=True)
        of_lemma = _OF_LEMMAS + "WHERE h.lemma = ?"
        self.of_lemma: Cache[str, list[Listed]] = Cache(
            lambda lemma: self._ranked(of_lemma, lemma), _bytes, _CACHE_BYTES
        )
        self.of_form: Cache[str, list[Listed]] = Cache(
            lambda form: self._ranked(_OF_FORM, form), _bytes, _CACHE_BYTES
        )
        #: Each distinct pair of a part of speech and its features.
        self.tags = [
            self._texts(row) for row in self._database.scan("SELECT upos, feats FROM tags")
        ]

    @staticmethod
    def of(store: Store) -> "Words":
        """The look-up that all users of a lexicon share."""
        return store.attachment(Words, Words)

    def __iter__(self) -> Iterator[Listed]:
        """All word forms, in order of lemma."""
        sql = _OF_LEMMAS + "ORDER BY h.lemma, t.upos, f.phon, t.feats"
        return map(self._listed, self._database.scan(sql))

    def classes_ending_in(self, ending: str) -> dict[str, int]:
        """How many lemmas of each part of speech have an ending."""
        return dict(self._database.scan(_WITH_ENDING, (ending,)))

    def _ranked(self, sql: str, key: str) -> list[Listed]:
        return sorted(map(self._listed, self._database.rows(sql, (key,))), key=by_likelihood)

    def _listed(self, row: Row) -> Listed:
        form, lemma, upos, feats, gloss, score, partial = row
        if not (
            type(form) is type(lemma) is type(upos) is type(feats) is str
            and (gloss is None or type(gloss) is str)
            and type(score) is int
        ):
            raise self._database.failure("a word form is malformed")
        return Listed(WordForm(form, lemma, upos, feats, gloss), score, bool(partial))

    def _texts(self, row: Row) -> tuple[str, str]:
        upos, feats = row
        if type(upos) is not str or type(feats) is not str:
            raise self._database.failure("a tag is malformed")
        return upos, feats


def _bytes(found: list[Listed]) -> int:
    return _WORD_BYTES * len(found)
