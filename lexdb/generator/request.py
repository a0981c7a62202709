"""What a caller asks of every sentence, and the two ways in which that can fail."""

import re
from collections.abc import Mapping
from typing import Any, Final, NamedTuple
from unicodedata import normalize

from lexdb.core.nodes import Atom
from lexdb.errors import LexdbError
from lexdb.options import name_list
from lexdb.suggestions import suggest

#: The longest sentence that can be asked for.
MAX_WORDS: Final = 200

#: The most concepts and constructions that one sentence can be required to have.
MAX_HEADS: Final = 20

#: The kinds of phrase whose nesting can be asked for, and the deepest nesting.
KINDS: Final = ("complement", "relative", "pp")
MAX_DEPTH: Final = 12

#: How many entries may be tried for one sentence.
DEFAULT_BUDGET: Final = 20_000


class Impossible(LexdbError):
    """The lexicon has no sentence that meets the request."""


class GaveUp(LexdbError):
    """The budget ran out. A sentence that meets the request may still exist."""


class Request(NamedTuple):
    """The options of `lexdb.generate` that decide what a sentence may be."""

    concepts: tuple[str, ...] = ()
    constructions: tuple[str, ...] = ()
    without: tuple[str, ...] = ()
    vocabulary: tuple[str, ...] | None = None
    function_words: bool = False
    min_words: int | None = None
    max_words: int | None = None
    force: str | None = None
    tense: str | None = None
    features: tuple[tuple[str, Atom], ...] = ()
    sorts: bool = True
    budget: int = DEFAULT_BUDGET
    depth: tuple[tuple[str, int, int], ...] = ()  # a kind, with its least and its greatest depth
    require: tuple[str, ...] = ()
    forbid: tuple[str, ...] = ()
    only: tuple[str, ...] = ()
    evenly: bool = False

    @classmethod
    def checked(cls, **options: Any) -> "Request":
        """A request from a caller's options, in the one form that equal requests share."""
        given = cls(**options)
        vocabulary = given.vocabulary
        request = given._replace(
            concepts=_names(given.concepts, "concepts"),
            constructions=_names(given.constructions, "constructions"),
            without=tuple(sorted(_names(given.without, "without"))),
            vocabulary=vocabulary if vocabulary is None else _vocabulary(vocabulary),
            features=_features(given.features),
            depth=depth_ranges(given.depth),
            require=_names(given.require, "require"),
            forbid=_names(given.forbid, "forbid"),
            only=_names(given.only, "only"),
        )
        for name in ("min_words", "max_words", "budget"):
            if getattr(request, name) is not None or name == "budget":
                check_count(getattr(request, name), name, least=0 if name == "min_words" else 1)
        if request.fewest > MAX_WORDS:
            raise LexdbError(f"a generated sentence has at most {MAX_WORDS} words")
        if request.fewest > request.most:
            raise LexdbError(
                f"at least {request.fewest} words and at most {request.most} exclude each other"
            )
        if len(request.concepts) + len(request.constructions) + len(request.require) > MAX_HEADS:
            raise LexdbError(f"at most {MAX_HEADS} concepts and constructions can be required")
        return request

    @property
    def fewest(self) -> int:
        """The fewest words that a sentence may have."""
        return self.min_words or 1

    @property
    def most(self) -> int:
        """The most words that a sentence may have."""
        return min(self.max_words or MAX_WORDS, MAX_WORDS)

    def conditions(self) -> list[tuple[str, "Request"]]:
        """Each condition in words, with this request less that condition."""
        found = []
        for field, words in (
            ("concepts", "the concept {!r}"),
            ("constructions", "the construction {!r}"),
            ("without", "the exclusion of {!r}"),
            ("features", "the root feature {0[0]}={0[1]}"),
            ("depth", "the depth of {0[0]!r}"),
            ("require", "the requirement {!r}"),
            ("forbid", "the ban on {!r}"),
            ("only", "the restriction to {!r}"),
        ):
            values = getattr(self, field)
            for value in values:
                others = tuple(other for other in values if other != value)
                found.append((words.format(value), self._with(field, others)))
        for field, words in (
            ("vocabulary", "the vocabulary"),
            ("min_words", "the minimum of {} words"),
            ("max_words", "the maximum of {} words"),
            ("force", "the force {!r}"),
            ("tense", "the tense {!r}"),
        ):
            if (value := getattr(self, field)) is not None:
                found.append((words.format(value), self._with(field, None)))
        return found

    def _with(self, field: str, value: Any) -> "Request":
        return self._replace(**{field: value})


def check_controls(controls: Mapping[str, Any], function: str) -> None:
    """Refuse a keyword argument of a function that is no field of a request."""
    if unknown := sorted(controls.keys() - Request._fields):
        raise LexdbError(f"{function} has no option {unknown[0]!r}")


def check_count(value: object, name: str, *, least: int) -> None:
    """Refuse anything but a whole number of at least `least`."""
    if not isinstance(value, int) or isinstance(value, bool) or value < least:
        raise LexdbError(f"{name} must be a whole number of at least {least}, not {value!r}")


def depth_ranges(given: object) -> tuple[tuple[str, int, int], ...]:
    """Depths from a mapping to numbers or pairs of them, or from texts such as `pp=2..4`."""
    if not isinstance(given, Mapping):
        texts = _names(given or (), "depth")
        given = {kind.strip(): _bounds(rest) for kind, _, rest in (t.partition("=") for t in texts)}
        if len(given) < len(texts):
            raise LexdbError("each kind of phrase can be given one depth")
    ranges = []
    for kind, depth in given.items():
        if kind not in KINDS:
            raise LexdbError(f"there is no depth of {kind!r}; {suggest(str(kind), KINDS)}")
        pair = tuple(depth) if isinstance(depth, tuple | list) else (depth, depth)
        are_numbers = len(pair) == 2 and all(type(each) is int for each in pair)
        if not are_numbers or not 0 <= pair[0] <= pair[1] <= MAX_DEPTH:
            raise LexdbError(
                f"the depth of {kind} is a number from 0 to {MAX_DEPTH}, or a range such as 2..4"
            )
        ranges.append((kind, pair[0], pair[1]))
    return tuple(sorted(ranges))


def _bounds(text: str) -> tuple[int, int] | None:
    match = re.fullmatch(r"\s*([0-9]{1,4})(?:\.\.([0-9]{1,4}))?\s*", text)
    return match and (int(match[1]), int(match[2] or match[1]))


def _names(given: object, option: str) -> tuple[str, ...]:
    """One name or several, each once."""
    return tuple(dict.fromkeys(normalize("NFC", name) for name in name_list(given, option)))


def _vocabulary(given: object) -> tuple[str, ...]:
    return tuple(sorted(_names(given, "vocabulary")))


def _features(given: object) -> tuple[tuple[str, Atom], ...]:
    if not given:
        return ()
    if not isinstance(given, Mapping) or not all(
        isinstance(path, str) and type(value) in (str, int) for path, value in given.items()
    ):
        raise LexdbError("features must map paths to atoms or integers")
    return tuple(sorted({path.lower(): value for path, value in given.items()}.items()))
