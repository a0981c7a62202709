"""The value of SEM in a derivation from one of NLTK's feature grammars.

The engines see only the plain features of such a grammar. Each of its entries also keeps the
categories of its production as they were written, and NLTK's fundamental rule is run on those
again, from the words up (Bird, Klein and Loper 2009, chapter 10).
"""

from functools import lru_cache
from typing import TYPE_CHECKING, Any, Final

from lexdb.errors import LexdbError

if TYPE_CHECKING:
    from lexdb.syntax.derivation import Derivation

#: Features under an entry's `head`. The first lists the left side and the category of each
#: argument, with "" for a terminal. The second is the dialect of its logic expressions.
PRODUCTION: Final = "production"
LOGIC: Final = "logic"

MAX_LENGTH: Final = 100_000  # characters in a category, as NLTK prints it


def is_sem(feature: object) -> bool:
    """Whether a feature's name is SEM, which older grammars write in lower case."""
    return isinstance(feature, str) and feature.upper() == "SEM"


def sem_of(derivation: "Derivation") -> str | None:
    """The SEM of a derivation's root, reduced and as NLTK prints it, or None if it has none.

    Raises:
        LexdbError: if NLTK is missing, or the value can't be worked out within the limits.
    """
    if not _categories(derivation):
        return None
    from lexdb.semantics.nltk_logic import printed, reduced, reducing

    phrases: list[Any] = []
    sources: list[str] = []
    texts: tuple[str, ...] = ()
    try:
        for node in reversed(list(derivation.walk())):
            children = [phrases.pop() for _ in node.children]
            sources += (texts := _categories(node))
            with reducing():
                dialect = str(node.entry.graph.get(f"head.{LOGIC}"))
                phrases.append(_phrase(texts, dialect, children) if texts else None)
        name = min(filter(is_sem, phrases[0]), default=None)
        with reducing():
            return None if name is None else printed(reduced(phrases[0][name]), " ".join(sources))
    except LexdbError as error:
        raise LexdbError(f"can't work out {texts[0] if texts else 'SEM'}: {error}") from None


def sem_keys(derivation: "Derivation") -> dict[str, str | None]:
    """`sem` for a JSON record, if the grammar has SEM, and `sem_error` if working it out failed."""
    try:
        return {"sem": sem_of(derivation)} if _categories(derivation) else {}
    except LexdbError as error:
        return {"sem": None, "sem_error": str(error)}


def _categories(node: "Derivation") -> tuple[str, ...]:
    if len(node.entry.templates) > 1:  # no production has ancestors, so its graph needn't be built
        return ()
    texts = node.entry.graph.get(f"head.{PRODUCTION}")
    is_sound = type(texts) is tuple and len(texts) == len(node.children) + 1
    return tuple(map(str, texts)) if is_sound else ()


def _phrase(texts: tuple[str, ...], dialect: str, children: list[Any]) -> Any:
    """The left side of a production once its right side has been unified with some phrases."""
    from nltk.featstruct import unify
    from nltk.parse.featurechart import FeatureTreeEdge

    left, *right = [_read(text, dialect) for text in texts if text]
    edge = FeatureTreeEdge((0, 0), left, right)
    for text, child in zip(texts[1:], children, strict=True):
        if text:
            bindings = edge.bindings()
            found = None if child is None else child.rename_variables(used_vars=edge.variables())
            if found is None or unify(edge.nextsym(), found, bindings, rename_vars=False) is None:
                raise LexdbError(f"NLTK doesn't unify {text} with {child!r}")
            edge = edge.move_dot_forward(0, bindings)
    if len(repr(edge.lhs())) > MAX_LENGTH:
        raise LexdbError(f"it grows past {MAX_LENGTH:,} characters")
    return edge.lhs()


@lru_cache(maxsize=4096)
def _read(text: str, dialect: str) -> Any:
    from lexdb.semantics.nltk_logic import reader

    return reader(dialect).fromstring(text)
