"""Finds the features and values that look like slips, in a grammar that doesn't declare them.

A slip is written in one template or rule only, and is nearly the name of something else there.
"""

import itertools
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, field
from typing import Final

from lexdb.compiler.checks.survey import Surveyed
from lexdb.compiler.diagnostics import Diagnostic, Location
from lexdb.compiler.inheritance.features import BUILT_IN_FEATURES
from lexdb.compiler.inheritance.rulebook import Rulebook
from lexdb.compiler.reading import tree
from lexdb.core.nodes import Atom
from lexdb.syntax.stated import members

#: With more features, or more values of one, the names are taken to be words and not compared.
MAX_NAMES: Final = 300
_WORDS: Final = frozenset({"phon", "concept", "lemma"})
_FEW: Final = 6  # more values than this are words, if nothing asks for any of them
_LONG_ENOUGH: Final = 5  # for one other letter to be a slip, as it isn't in past and pass


@dataclass
class _Usage:
    """How a feature or a value is used."""

    location: Location  # where it is first written
    owners: set[str] = field(default_factory=set)
    asked: bool = False  # of an argument or a sentence
    given: bool = False  # by an entry itself
    #: The records or choices in which it stands. Two names in one of them are meant to differ.
    company: set[object] = field(default_factory=set)
    values: set[Atom] = field(default_factory=set)

    def note(self, owner: str, asked: bool, company: object) -> None:
        self.owners.add(owner)
        self.company.add(company)
        self.asked |= asked
        self.given |= not asked


def feature_slips(book: Rulebook) -> Iterator[Diagnostic]:
    """A warning for each feature that seems to be meant for another."""
    usages = {name: _Usage(Location(""), {"", " "}) for name in ("synsem", "head", "index", "cat")}
    for path, value, owner, argument, _, _ in book.mentions:
        for depth, step in enumerate(path):
            usage = usages.setdefault(step, _Usage(value.location))
            usage.note(owner, bool(argument), (owner, argument, path[:depth]))
            if depth + 1 == len(path) and isinstance(value, tree.Choice):
                usage.values |= value.atoms
    for name, other in _suspects(usages, book):
        ours, theirs = usages[name].values, usages[other].values
        unrelated = ours and theirs and ours.isdisjoint(theirs)
        abbreviated = _abbreviates(name, other) or _abbreviates(other, name)
        if name in BUILT_IN_FEATURES or name == book.sort_feature:
            continue
        if _mistyped(name, other, _LONG_ENOUGH if unrelated or not ours else 4) or (
            abbreviated
            and not ours.isdisjoint(theirs)
            and not usages[name].company & usages[other].company
        ):
            message = f"the feature '{name}' is used nowhere else"
            yield Diagnostic(usages[name].location, message, _hint(other, usages[other]))


def misplaced_features(book: Rulebook) -> Iterator[Diagnostic]:
    """A warning for each feature that stands under `synsem`, except in one template or rule."""
    usages: dict[tree.Path, _Usage] = {}
    for path, value, owner, argument, _, fragment in book.mentions:
        if path and not fragment or path[:1] == ("synsem",):
            top = path[: 2 if path[0] == "synsem" else 1]
            usages.setdefault(top, _Usage(value.location)).note(owner, False, (owner, argument))
    for top, usage in usages.items():
        inside = usages.get(("synsem", *top))
        reserved = top[0] in BUILT_IN_FEATURES - {"cat", "index"}
        if (
            inside
            and not reserved
            and len(usage.owners) == 1
            and not usage.company & inside.company
        ):
            message = f"'{top[0]}' stands outside synsem only here"
            yield Diagnostic(usage.location, message, f"did you mean 'synsem.{top[0]}'?")


def value_slips(
    book: Rulebook, shapes: Iterable[Surveyed], labels: Mapping[str, str]
) -> Iterator[tuple[set[str], Diagnostic]]:
    """A warning for each value or category that seems meant for another, with the two.

    `labels` turns the names that a lexicon keeps for its files into those for messages.
    """
    for feature, usages in _values(book, shapes, labels).items():
        for name, other in _suspects(usages, book):
            usage = usages[name]
            unanswered = not usage.given or not usages[other].given
            if (
                _mistyped(name, other, 3 if unanswered else _LONG_ENOUGH)
                or (name.startswith(other) and _abbreviates(other, name))
                or (unanswered and (_abbreviates(name, other) or _abbreviates(other, name)))
                or (other.startswith(name) and _abbreviates(name, other) and not _named(name, book))
            ):
                what = f"the category '{name}'" if feature == "cat" else f"the {feature} '{name}'"
                hint = _hint(other, usages[other])
                yield (
                    {name, other},
                    Diagnostic(usage.location, f"{what} is used nowhere else", hint),
                )


def _values(
    book: Rulebook, shapes: Iterable[Surveyed], labels: Mapping[str, str]
) -> dict[str, dict[str, _Usage]]:
    """The values of each feature, from templates, rules and the fields of lemmas."""
    found: dict[str, dict[str, _Usage]] = {}
    lexical = {*_WORDS, book.sort_feature}

    def usage(feature: str, atom: Atom, location: Location) -> _Usage:
        return found.setdefault(feature, {}).setdefault(str(atom), _Usage(location))

    for path, value, owner, argument, direct, _ in book.mentions:
        if path and isinstance(value, tree.FieldValue) and value.name in _WORDS:
            lexical.add(path[-1])
        elif path and direct and isinstance(value, tree.Choice):
            company = value.location if path[-1] == "cat" else owner
            for atom in value.atoms:
                usage(path[-1], atom, value.location).note(owner, bool(argument), company)
    for surveyed in shapes:
        for path, position in surveyed.walk(0, frozenset({"slf", *_WORDS})):
            for filling, lexeme in surveyed.fillings(position).items():
                location = Location(labels.get(lexeme.file, lexeme.file), lexeme.line)
                for atom in members(filling) or ():
                    usage(path[-1], atom, location).note(str(location), path[0] == "arg", location)
    for feature, usages in found.items():
        if len(usages) > _FEW and not any(each.asked for each in usages.values()):
            lexical.add(feature)
    for statement in book.statements():
        if isinstance(statement, tree.Field):  # the values that it lists are meant to differ
            for usages, text in itertools.product(found.values(), statement.allowed):
                if text in usages:
                    usages[text].company.add(statement.location)
    return {feature: usages for feature, usages in found.items() if feature not in lexical}


def _suspects(usages: Mapping[str, _Usage], book: Rulebook) -> Iterator[tuple[str, str]]:
    """Each name that has one owner, with each name that is more likely to be right."""
    if len(usages) > MAX_NAMES:
        return

    def standing(name: str) -> tuple[int, bool, int, Location]:
        usage = usages[name]
        familiar = any(known.startswith(name) for known in _names(book))
        return len(usage.owners), familiar, -len(name), usage.location

    standings = {name: standing(name) for name in usages}
    for name, other in itertools.permutations(usages, 2):
        ours, theirs = usages[name], usages[other]
        if len(ours.owners) > 1 or standings[name] >= standings[other]:
            continue
        both_given = len(theirs.owners) == 1 and not (ours.asked or theirs.asked)
        apart = ours.company.isdisjoint(theirs.company)
        if apart and (not both_given or _mistyped(name, other, _LONG_ENOUGH)):
            yield name, other


def _names(book: Rulebook) -> Iterator[str]:
    return itertools.chain(book.templates, book.rules, book.argument_names, book.fields)


def _named(name: str, book: Rulebook) -> bool:
    """Whether a name is also that of a template, a rule, an argument or a field, or part of one."""
    return any(name in known.split("_") for known in _names(book))


def _hint(name: str, usage: _Usage) -> str:
    return f"did you mean '{name}'" + (f", as at {usage.location}?" if usage.location.file else "?")


def _mistyped(one: str, other: str, shortest: int) -> bool:
    """Whether two names differ by one slip of the keys (Damerau 1964).

    Names of fewer than `shortest` letters may differ in one letter, and so may numbered ones.
    """
    short, long = sorted((one, other), key=len)
    if len(short) < 3 or len(long) > len(short) + 1 or one == other:
        return len(short) == 2 and short[::-1] == long and short.isalpha()
    at = next((i for i, letter in enumerate(short) if letter != long[i]), len(short))
    if long[at].isdigit():
        return False
    if len(long) > len(short):
        return at > 0 and short[at:] == long[at + 1 :]  # a first letter tells form from vform
    if short[at + 1 :] == long[at + 1 :]:
        return at > 0 and len(short) >= shortest and not short[at].isdigit()
    return short[at : at + 2] == long[at : at + 2][::-1] and short[at + 2 :] == long[at + 2 :]


def _abbreviates(short: str, long: str) -> bool:
    """Whether one word is short for another, as `sg` is for `sing` and `plur` for `plural`."""
    letters = iter(long)
    return (
        2 <= len(short) < len(long) - 1
        and long.isalpha()
        and short[0] == long[0]
        and all(letter in letters for letter in short)
    )
