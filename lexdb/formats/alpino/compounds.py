"""The compounds that a noun or an adjective lists after its frames."""

from typing import NamedTuple

from lexdb.formats.alpino.report import Slip
from lexdb.formats.alpino.terms import arguments, kind, words
from lexdb.formats.prolog_facts import Term, show


class Affixes(NamedTuple):
    """What a compound puts around each form of its head."""

    before: str = ""
    after: str = ""

    def around(self, form: str) -> str:
        return self.before + form + self.after


def affixes(element: Term) -> Affixes:
    """Read one element of the list, such as `s(dorp)` or `h(oud)`."""
    if isinstance(element, str | list):
        return Affixes(words(element))
    first = [words(argument) for argument in arguments(element)[-1:]]
    match kind(element):
        case "s/1":
            return Affixes(first[0] + "s")
        case "i/2" | "j/2":
            return Affixes(first[0])
        case "h/1" | "hh/1" | "wh/1":
            return Affixes(first[0] + "-")
        case "f/1":
            return Affixes(first[0] + " ")
        case "post_h/1" | "post_wh/1":
            return Affixes(after="-" + first[0])
    raise Slip(f"{show(element)} makes no compound")
