"""What parsing a sentence gives."""

from collections.abc import Callable, Mapping
from typing import TYPE_CHECKING, Any, Literal, NamedTuple, TypeAlias

from lexdb.graph import format_value
from lexdb.semantics.sem import sem_of
from lexdb.store.reader import Store
from lexdb.syntax.derivation import Derivation, Word, words_of

if TYPE_CHECKING:
    from lexdb.semantics.meaning import Meaning

Status: TypeAlias = Literal["parsed", "no_parse", "unknown_words", "gave_up"]


class _Meant(NamedTuple):
    lf: str
    derivation: Derivation


class Reading(_Meant):
    """One meaning of a sentence, with the likeliest derivation that has it.

    It unpacks as those two. Among the readings of a sentence a higher `score` is likelier.
    """

    score: float = 0.0

    def scored(self, score: float) -> "Reading":
        """The same reading with a score."""
        reading = Reading(*self)
        reading.score = round(score, 3)
        return reading

    @property
    def meaning(self) -> "Meaning":
        """The logical form as a value that can be inspected and changed."""
        from lexdb.semantics.meaning import derived_meaning

        return derived_meaning(self.lf, self.derivation)

    @property
    def sem(self) -> str | None:
        """The root's SEM as NLTK prints it, if the lexicon was built from an .fcfg that has one."""
        return sem_of(self.derivation)

    @property
    def words(self) -> tuple[Word, ...]:
        """The entries that the words were read as, from left to right."""
        return words_of(self.derivation)

    @property
    def guessed(self) -> tuple[str, ...]:
        """The words that the lexicon lacks, and that were guessed."""
        return tuple(word.form for word in self.words if word.guessed)


class Fragment(NamedTuple):
    """A part of a sentence that has no parse: a phrase with its reading, or else a single word."""

    text: str
    category: str | None
    reading: Reading | None

    @property
    def lf(self) -> str | None:
        """The meaning of the phrase."""
        return self.reading.lf if self.reading else None

    def __str__(self) -> str:
        return f"[{self.category or '_'} {self.text}] {self.lf}" if self.reading else self.text


class Link(NamedTuple):
    """How a fragment's head, which has this tag, depends on a word of another fragment."""

    tag: str
    fragment: int | None  # None for the root
    word: int | None  # None for that fragment's head
    relation: str


class Cover(NamedTuple):
    """The fragments of a sentence, and the link of each."""

    fragments: tuple[Fragment, ...]
    links: tuple[Link, ...]
    store: Store


class Mismatch(NamedTuple):
    """A word that would take a phrase as its argument, but for a clash at a path of the argument.

    `head` is None where it is the kind of sentence that wants another value.
    """

    head: str | None
    filler: str
    path: str
    wanted: Any
    found: Any

    def __str__(self) -> str:
        head = "a sentence" if self.head is None else f'"{self.head}"'
        wanted, found = format_value(self.wanted), format_value(self.found)
        return f'{head} wants {self.path} = {wanted}, but "{self.filler}" has {found}'


class MissingArgument(NamedTuple):
    """An argument that no phrase fills. `head` is a word, or a silent template in brackets."""

    head: str
    argument: str
    category: str | None
    side: Literal["left", "right"]

    def __str__(self) -> str:
        category = f" ({self.category})" if self.category not in (None, self.argument) else ""
        return f'"{self.head}" lacks its {self.argument}{category}'


class Explanation(NamedTuple):
    """Why a sentence has no reading. `str` gives it in a few lines."""

    status: Status
    suggestions: Mapping[str, tuple[str, ...]] = {}  # of each unknown or doubtful word
    phrases: tuple[tuple[str, str], ...] = ()  # the largest that were found: text and type
    clash: Mismatch | None = None
    objection: str | None = None  # what `strict` or `without` has against a text that parses
    missing: MissingArgument | None = None
    words: tuple[str, ...] = ()  # that are at fault

    def __str__(self) -> str:
        if self.status == "gave_up":
            return "gave up: the budget ran out before a parse was found or ruled out"
        lines = [self.objection] if self.objection else []
        for word, near in self.suggestions.items():
            hint = f" (did you mean {', '.join(near)}?)" if near else ""
            if self.status == "unknown_words":
                lines.append(f'unknown word "{word}"{hint}')
            else:
                lines.append(f'the guessed word "{word}" may be a slip{hint}')
        if self.phrases:
            listed = " ".join(f"[{type} {text}]" for text, type in self.phrases)
            lines.append(f"largest phrases: {listed}")
        if self.clash:
            lines.append(f"nearest clash: {self.clash}")
            if len(self.words) > 1 and set(self.words) != {self.clash.head, self.clash.filler}:
                lines.append(f"words at fault: {', '.join(self.words)}")
        if self.missing:
            lines.append(f"open argument: {self.missing}")
        return "\n".join(lines) or "there are no words"


class Parse:
    """The verdict on a sentence. It is true if the sentence has a reading."""

    __slots__ = (
        "_complete",
        "_cover",
        "_explanation",
        "_readings",
        "_sentence",
        "_status",
        "_unknown",
    )

    def __init__(
        self,
        sentence: str,
        status: Status,
        readings: tuple[Reading, ...] = (),
        unknown: tuple[str, ...] = (),
        complete: bool = True,
        explanation: Explanation | Callable[[], Explanation] | None = None,
        cover: Cover | None = None,
    ) -> None:
        self._cover = cover
        self._sentence = sentence
        self._status = status
        self._readings = readings
        self._unknown = unknown
        self._complete = complete
        self._explanation = explanation

    @property
    def sentence(self) -> str:
        """The text as it was given."""
        return self._sentence

    @property
    def status(self) -> Status:
        """`parsed`, `no_parse`, `unknown_words` or `gave_up`."""
        return self._status

    @property
    def readings(self) -> list[Reading]:
        """The distinct meanings, the likeliest first."""
        return list(self._readings)

    @property
    def unknown(self) -> list[str]:
        """The words that are neither in the lexicon nor guessed, as they were typed."""
        return list(self._unknown)

    @property
    def fragments(self) -> list[Fragment]:
        """If `robust` parsing found no reading, the phrases and words that make up the sentence."""
        return list(self._cover.fragments) if self._cover else []

    @property
    def complete(self) -> bool:
        """False if the budget or the limit on readings may have kept some readings out."""
        return self._complete

    @property
    def explanation(self) -> Explanation | None:
        """Why there is no reading, if there is none. It is worked out when first asked for."""
        explanation = self._explanation
        if callable(explanation):
            explanation = self._explanation = explanation()
        return explanation

    def __bool__(self) -> bool:
        return bool(self._readings)

    def __reduce__(self) -> tuple[Any, ...]:
        facts = self._sentence, self._status, self._readings, self._unknown, self._complete
        return Parse, (*facts, self.explanation, self._cover)

    def __repr__(self) -> str:
        return f"<Parse of {self._sentence!r}: {self._status}, {len(self._readings)} readings>"


def cover_of(result: Parse) -> Cover | None:
    """The fragments of a result with their links, if it was parsed robustly and has no reading."""
    return result._cover  # noqa: SLF001 (its own module)
