"""Alpino's verbs: a lemma for each frame of each verb, with or without a particle."""

import functools
from collections.abc import Callable, Container, Iterator, Sequence
from typing import Final, NamedTuple

from lexdb.formats.alpino.mapping import table
from lexdb.formats.alpino.report import Slip
from lexdb.formats.alpino.terms import alternatives, arguments, items, kind, words
from lexdb.formats.importing.rows import Fields, Unmapped, Use, fields, uses
from lexdb.formats.prolog_facts import PrologCompound, Term, show

_PARTICLE: Final = "part_"
_LITERAL: Final = "words/1"


class VerbFrame(NamedTuple):
    """A verb with one of its frames."""

    infinitive: str
    fields: Fields  # its forms and its auxiliary
    frame: Term


class MappedFrame(NamedTuple):
    """What a frame comes to."""

    row: str  # its key in the table
    particle: str
    literal: str  # the words of a fixed expression, as they stand in a clause
    uses: list[Use]


def pairs(fact: PrologCompound) -> Iterator[VerbFrame]:
    """The verb-frame pairs of a fact. Raises Unmapped for a fact that describes no verb."""
    given = fact.arguments
    match kind(fact):
        case "v/7" | "v/8":
            forms = _forms("v", given[:6])
            for group in items(given[-1]):
                if len(arguments(group)) != 1:
                    raise Slip(f"expected a group such as h([...]), found {show(group)}")
                yield from _group(given[2], forms, kind(group), arguments(group)[0])
        case "inf_only/1" | "inf_only/2":
            forms = _forms("inf_only", given[:1])
            yield from _group(given[0], forms, "h/1", ["intransitive"])
        case "m/2" if isinstance(verb := given[1], PrologCompound) and kind(verb) in _table(
            "forms"
        ):
            *spelt, auxiliary, frames = verb.arguments
            infinitive = arguments(given[0])[-1:] or (None,)
            yield from _group(infinitive[0], _forms(kind(verb), spelt), kind(auxiliary), frames)
        case other:
            raise Unmapped(other)


def frame_of(term: Term, nouns: Container[str]) -> MappedFrame:
    """Look a frame up in the tables. Raises Unmapped if they lack it."""
    name, given, particle = kind(term).partition("/")[0], arguments(term), ""
    if name.startswith(_PARTICLE) and given:
        name, particle, given = name.removeprefix(_PARTICLE), words(given[0]), given[1:]
        if " " in particle:
            raise Unmapped("a particle of several words")
    if name == "fixed" and len(given) == 2:
        return _fixed(items(given[0]), kind(given[1]), nouns)._replace(particle=particle)
    bare = PrologCompound(name, given, 0)
    row = show(bare) if show(bare) in _table("frames") else kind(bare)
    if row not in _table("frames"):
        raise Unmapped(kind(term))
    values = [words(value) for value in given]
    return MappedFrame(row, particle, "", uses(_table("frames")[row], values, nouns))


def lemma_uses(
    pair: VerbFrame, frame: MappedFrame, join: Callable[[str, str], str]
) -> tuple[str, list[Use]]:
    """The dictionary form of a pair, and its uses with all their fields."""
    word, shared = pair.infinitive, dict(pair.fields)
    if frame.particle:
        word = join(frame.particle, word)
        shared["particle"] = (frame.particle,)
    if frame.literal:
        shared["concept"] = (f"{frame.literal} {word}".replace(" ", "_"),)
    return word, [Use(use.template, shared | use.fields) for use in frame.uses]


def _table(name: str) -> dict[str, str]:
    section: dict[str, str] = table("verbs")[name]
    return section


def _forms(layout: str, terms: Sequence[Term]) -> Fields:
    forms: Fields = dict.fromkeys(table("verbs")["spelt"], ())
    for names, term in zip(_table("forms")[layout].split(), terms, strict=True):
        for name in names.split("+"):
            forms[name] = forms.get(name, ()) + alternatives(term)
    return forms | fields(_table("fields").get(layout, ""))


def _group(infinitive: Term, forms: Fields, group: str, frames: Term) -> Iterator[VerbFrame]:
    if group not in _table("auxiliaries"):
        raise Slip(f"{group} names no auxiliary")
    if not (spellings := alternatives(infinitive)):
        raise Slip("the verb has no infinitive")
    shared = forms | fields(_table("auxiliaries")[group])
    for frame in items(frames):
        yield VerbFrame(spellings[0], shared, frame)


def _fixed(parts: list[Term], passive: str, nouns: Container[str]) -> MappedFrame:
    named = list(_parts(parts))
    # Alpino lists the parts from the verb outward. All the literal words become one part.
    literal = " ".join(words(given[0]) for name, given in reversed(named) if name == _LITERAL)
    named = [part for part in named if part[0] != _LITERAL]
    if literal:
        named.append((_LITERAL, [literal]))
    named.sort(key=lambda part: part[0])
    row = " ".join(name for name, _ in named)
    if row not in _table("fixed"):
        unknown = sorted({name for name, _ in named} - _known_parts())
        raise Unmapped(f"fixed with {unknown[0]}" if unknown else "fixed with a rare combination")
    if passive not in _table("passives"):
        raise Slip(f"{passive} is no kind of passive")
    found = uses(_table("fixed")[row], [words(word) for _, given in named for word in given], nouns)
    voice = fields(_table("passives")[passive])
    return MappedFrame(row, "", literal, [Use(use.template, use.fields | voice) for use in found])


def _parts(parts: list[Term]) -> Iterator[tuple[str, list[Term]]]:
    """The parts of a fixed frame, each by its usual name and with the words that it is given."""
    for part in parts:
        if isinstance(part, list) and all(isinstance(word, str) for word in part):
            yield _LITERAL, [part]
        elif isinstance(part, list):
            yield from _parts(part)
        elif kind(part) == "{}/1":
            yield from _parts(items(arguments(part)[0]))
        else:
            name = _table("same_part").get(kind(part), kind(part))
            given: list[Term] = [value for value in arguments(part) if value is not None]
            wanted = name.partition("/")[2] or "0"
            if name in _known_parts() and len(given) < int(wanted):
                raise Slip(f"{show(part)} lacks a word")
            yield name, given[: int(wanted)] if name in _known_parts() else []


@functools.cache
def _known_parts() -> set[str]:
    return {name for row in _table("fixed") for name in row.split()}
