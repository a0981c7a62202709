"""Applies `replace` and `remove` to the lemmas of a word, and warns of adding one that exists."""

from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from typing import Final, NamedTuple

from lexdb.compiler.diagnostics import Diagnostics
from lexdb.compiler.reading.tree import Change, Forms, Lemma, Template
from lexdb.compiler.reading.values import fold
from lexdb.compiler.reading.word_lists import ACTION
from lexdb.suggestions import suggest

ACTIONS: Final = ("add", "replace", "remove")

_NOTES: Final = frozenset({"gloss", "note", "notes"})


class Layered(NamedTuple):
    """A lemma with the number of its layer, and whether a program imported it."""

    lemma: Lemma
    layer: int
    imported: bool = False


class _Candidate(NamedTuple):
    """One template of a lemma that a change may mean."""

    position: int
    template: str
    fields: Mapping[str, Forms]


def change_of(row: Lemma, diagnostics: Diagnostics) -> Lemma | Change | None:
    """What a row of a word list does, by its `action`. A wrong action is reported."""
    if ACTION not in row.fields:
        return row
    lemma = row._replace(fields={name: v for name, v in row.fields.items() if name != ACTION})
    action = fold("|".join(row.fields[ACTION])) or "add"
    if action not in ACTIONS:
        hint = suggest(action, ACTIONS, f"choose from {', '.join(ACTIONS)}")
        diagnostics.add(row.location(ACTION), f"'{action}' is no action", hint)
        return None
    return lemma if action == "add" else Change(action, lemma, lemma.location())


class LemmaChanges:
    """The changes to lemmas in a build.

    Args:
        templates: the templates of the grammar, which tell what is a kind of what.
        find: gives the lemmas of a word as they are written, for those that serve as templates.
    """

    def __init__(self, templates: Iterable[Template], find: Callable[[str], list[Lemma]]) -> None:
        self._parents = {fold(t.name): [parent.text for parent in t.parents] for t in templates}
        self._find = find
        self._ancestors: dict[str, frozenset[str]] = {}
        #: For each word, its changes as their action and their lemma.
        self.by_word: dict[str, list[tuple[str, Layered]]] = {}

    def add(self, change: Change, layer: int) -> None:
        """Take in a change to a lemma."""
        assert isinstance(change.subject, Lemma)
        changes = self.by_word.setdefault(change.subject.word, [])
        changes.append((change.action, Layered(change.subject, layer)))

    def apply(
        self, word: str, lemmas: list[Layered], diagnostics: Diagnostics, words: Iterable[str] = ()
    ) -> list[Layered]:
        """What the changes leave of a word's lemmas. `words` serve to suggest another word."""
        changes = self.by_word.get(word, [])
        for layer in sorted({new.layer for _, new in changes}):
            current = [(action, new) for action, new in changes if new.layer == layer]
            gone: set[tuple[int, str]] = set()
            for action, new in current:
                candidates = _candidates(action, new, lemmas)
                if found := self._meant(action, new.lemma, candidates):
                    gone.update(candidate[:2] for candidate in found)
                else:
                    _report_absent(action, new.lemma, candidates, words, diagnostics)
            lemmas = [
                old._replace(lemma=old.lemma._replace(templates=kept))
                for position, old in enumerate(lemmas)
                if (kept := tuple(t for t in old.lemma.templates if (position, t) not in gone))
            ]
            lemmas += [new for action, new in current if action == "replace"]
        return lemmas

    def warn_of_rivals(self, lemmas: Sequence[Layered], diagnostics: Diagnostics) -> None:
        """Warn of each lemma that this build adds and an earlier layer has with other fields."""
        if len({each.layer for each in lemmas}) < 2:
            return
        changes = self.by_word.get(lemmas[0].lemma.word, [])
        replacing = {new.lemma.location() for _, new in changes}
        for new, layer, imported in lemmas:
            if imported or layer < 0 or new.location() in replacing:
                continue
            earlier = [each if each.layer < layer else None for each in lemmas]
            rivals = [
                rival
                for rival in self._with_templates(new, list(_templates_of(earlier)))
                if new.fields.get("concept") in (None, rival.fields.get("concept", (new.word,)))
            ]
            differences = [_differences(rival.fields, new.fields) for rival in rivals]
            if rivals and all(differences):
                old = lemmas[rivals[0].position].lemma
                diagnostics.warn(
                    new.location(),
                    f"'{new.word}' exists as {rivals[0].template} with other fields "
                    f"({', '.join(differences[0])}) at {old.location()}, and both are kept",
                    "replace it, or give this one a concept of its own",
                )

    def _meant(self, action: str, new: Lemma, candidates: list[_Candidate]) -> list[_Candidate]:
        """The candidates that a change applies to."""
        found = self._with_templates(new, candidates) if new.templates else candidates
        if action == "remove":
            return _agreeing(new, found, new.fields.keys() - _NOTES)
        if not found and len({candidate.template for candidate in candidates}) == 1:
            found = candidates
        return _agreeing(new, found, new.fields.keys() & {"concept"}) or found

    def _with_templates(self, new: Lemma, candidates: list[_Candidate]) -> list[_Candidate]:
        """For each template of a lemma, the candidates that have it, or else a descendant."""
        found = []
        for names in map(_names, new.templates):
            same = [each for each in candidates if _names(each.template) == names]
            found += same or [each for each in candidates if names <= self._lineage(each.template)]
        return found

    def _lineage(self, template: str) -> frozenset[str]:
        """The folded names of a template and its ancestors, whether or not they have a cycle."""
        if template not in self._ancestors:
            seen, pending = set(), [template]
            while pending:
                for name in map(str.strip, pending.pop().split("+")):
                    if (folded := fold(name)) not in seen:
                        seen.add(folded)
                        if folded in self._parents:
                            pending += self._parents[folded]
                        else:
                            pending += [t for lemma in self._find(name) for t in lemma.templates]
            self._ancestors[template] = frozenset(seen)
        return self._ancestors[template]


def _names(template: str) -> frozenset[str]:
    return frozenset(map(fold, template.split("+")))


def _templates_of(lemmas: Iterable[Layered | None]) -> Iterator[_Candidate]:
    for position, each in enumerate(lemmas):
        if each is not None:
            for template in each.lemma.templates:
                yield _Candidate(position, template, each.lemma.fields)


def _candidates(action: str, change: Layered, lemmas: Sequence[Layered]) -> list[_Candidate]:
    """The lemmas of a word that a change may mean.

    A replacement corrects another file of its own layer, if one has the word. Otherwise a change
    means what lower layers have, or if that is nothing, what its own layer has.
    """
    new = change.lemma
    lower: list[_Candidate] = []
    imported: list[_Candidate] = []
    beside: list[_Candidate] = []
    above: list[_Candidate] = []  # in the same file
    for candidate in _templates_of(lemmas):
        old = lemmas[candidate.position]
        if old.imported:
            imported.append(candidate)
        elif old.layer < change.layer:
            lower.append(candidate)
        elif old.layer == change.layer and old.lemma.file != new.file:
            beside.append(candidate)
        elif old.layer == change.layer and old.lemma.line < new.line:
            above.append(candidate)
    if action == "replace" and beside:
        return beside + imported
    return (lower or beside + above) + imported


def _agreeing(new: Lemma, candidates: list[_Candidate], names: set[str]) -> list[_Candidate]:
    """The candidates with a lemma's values in some fields, or else those with no other values."""
    wanted = {name: _folded(new.fields[name]) for name in names}
    exact: list[_Candidate] = []
    compatible: list[_Candidate] = []
    for candidate in candidates:
        given = {"concept": (new.word,), **candidate.fields}
        if all(_folded(given[name]) == wanted[name] for name in wanted.keys() & given.keys()):
            (exact if wanted.keys() <= given.keys() else compatible).append(candidate)
    return exact or compatible


def _folded(forms: Forms) -> set[str]:
    return set(map(str.casefold, forms))


def _differences(old: Mapping[str, Forms], new: Mapping[str, Forms]) -> list[str]:
    names = (old.keys() | new.keys()) - _NOTES
    return sorted(n for n in names if _folded(old.get(n, ("",))) != _folded(new.get(n, ("",))))


def _report_absent(
    action: str,
    new: Lemma,
    candidates: list[_Candidate],
    words: Iterable[str],
    diagnostics: Diagnostics,
) -> None:
    if not candidates:
        hint = suggest(new.word, words, "add it instead" if action == "replace" else "")
        diagnostics.add(new.location(), f"there is no lemma '{new.word}' to {action}", hint)
        return
    described = (
        " ".join([each.template, *(f"{n}={'|'.join(v) or '-'}" for n, v in each.fields.items())])
        for each in candidates
    )
    hint = f"it exists as {', and as '.join(dict.fromkeys(described))}"
    diagnostics.add(new.location(), f"there is no such lemma '{new.word}' to {action}", hint)
