"""The pieces that Alpino's facts are made of: words, lists and kinds."""

from typing import Final

from lexdb.formats.alpino.report import Slip
from lexdb.formats.prolog_facts import PrologCompound, Term, show

#: The longest form that is taken, in characters.
MAX_FORM: Final = 200


def kind(term: Term) -> str:
    """A name with its arity, such as pc_pp/1. An atom is its own kind."""
    if isinstance(term, PrologCompound):
        return f"{term.name}/{len(term.arguments)}" if term.arguments else term.name
    if isinstance(term, str):
        return term
    raise Slip(f"expected a name, found {show(term)}")


def arguments(term: Term) -> tuple[Term, ...]:
    return term.arguments if isinstance(term, PrologCompound) else ()


def items(term: Term) -> list[Term]:
    if not isinstance(term, list):
        raise Slip(f"expected a list, found {show(term)}")
    return term


def words(term: Term) -> str:
    """An atom, or a list of atoms as one form of several words."""
    parts = term if isinstance(term, list) else [term]
    form = " ".join(word for part in parts if isinstance(part, str) for word in part.split())
    whole = all(isinstance(part, str) for part in parts)
    if not (whole and form and form.isprintable() and len(form) <= MAX_FORM):
        raise Slip(f"expected a word, found {show(term) or 'an empty atom'}")
    return form


def alternatives(term: Term) -> tuple[str, ...]:
    """A verb's form: an atom, a list of spellings, or a variable if there is none."""
    if term is None:
        return ()
    if isinstance(term, PrologCompound) and kind(term) == "inflected/2":
        return alternatives(term.arguments[0])
    if isinstance(term, list):
        return tuple(dict.fromkeys(form for part in term for form in alternatives(part)))
    return (words(term),)
