"""Works out what a lemma's templates and fields refer to."""

from collections.abc import Callable, Collection, Iterable, Mapping
from typing import Final

from lexdb.compiler.diagnostics import CompileError
from lexdb.compiler.inheritance.hierarchy import MAX_INHERITANCE
from lexdb.compiler.reading.tree import Forms, Lemma
from lexdb.compiler.reading.values import fold
from lexdb.compiler.rules.structures import Structure
from lexdb.suggestions import suggest

MAX_USES: Final = 1000


class Resolver:
    """Resolves a lemma's parents: where one is a lemma, its templates and fields are inherited."""

    def __init__(self, templates: Collection[str], find: Callable[[str], list[Lemma]]) -> None:
        self._templates = templates
        self._folded = {fold(name): name for name in templates}
        self._find = find
        self._plain: set[str] = set()

    def uses(self, lemma: Lemma, trail: tuple[str, ...] = ()) -> list[Lemma]:
        """Split a lemma into one for each template, with what it inherits from other lemmas."""
        if len(lemma.templates) == 1 and lemma.templates[0] in self._plain:
            return [lemma]
        found: list[Lemma] = []
        for combination in dict.fromkeys(lemma.templates):
            names = [name.strip() for name in combination.split("+")]
            if all(name in self._templates for name in names) and " " not in combination:
                self._plain.add(combination)
            partial = [lemma._replace(templates=(), fields={}, own=())]
            for name in names:
                parents = self._parents(name, lemma, trail)
                if len(found) + len(partial) * len(parents) > MAX_USES:
                    raise CompileError(
                        lemma.location("template"), f"this has over {MAX_USES} templates"
                    )
                partial = [_inherit(child, parent) for child in partial for parent in parents]
            for use in partial:
                use = _inherit(use, lemma._replace(templates=()))
                found.append(use._replace(templates=("+".join(use.templates),)))
        return found

    def lemma_names(self, lemmas: Iterable[Lemma]) -> tuple[str, ...]:
        """The parents of some lemmas that are not the exact name of a template."""
        odd = [each for lemma in lemmas for each in lemma.templates if each not in self._plain]
        if not odd:
            return ()
        names = {name.strip() for each in odd for name in each.split("+")}
        return tuple(sorted(name for name in names if name not in self._templates))

    def _parents(self, name: str, child: Lemma, trail: tuple[str, ...]) -> list[Lemma]:
        location = child.location("template")
        lemmas = [] if name in self._templates else self._find(name)
        if not lemmas:
            if name not in self._templates and fold(name) not in self._folded:
                hint = (
                    suggest(name, self._templates) or "add a grammar, such as dutch, to the sources"
                )
                raise CompileError(location, f"unknown template '{name}'", hint)
            real = name if name in self._templates else self._folded[fold(name)]
            return [Lemma(name, (real,), {}, child.file, child.line)]
        trail = (*trail, child.word)
        if name in trail or len(trail) > MAX_INHERITANCE:
            cycle = " < ".join([*trail[trail.index(name) if name in trail else 0 :], name])
            problem = "cycle" if name in trail else f"goes more than {MAX_INHERITANCE} deep"
            raise CompileError(
                location, f"inheritance {problem}: {cycle}", "name a template instead"
            )
        return [use for lemma in lemmas for use in self.uses(lemma, trail)]


def _inherit(child: Lemma, parent: Lemma) -> Lemma:
    return child._replace(
        templates=child.templates + parent.templates,
        fields={**child.fields, **parent.fields},
        own=child.own + parent.own,
    )


def given_fields(lemma: Lemma, structure: Structure) -> Mapping[str, Forms]:
    """The fields that a lemma gives, with their keywords as the grammar spells them."""
    given = {**lemma.fields, "lemma": (lemma.word,)}
    for name, allowed in structure.allowed.items():
        for form in given.get(name, ()):
            if form not in allowed:
                given[name] = tuple(_keyword(each, allowed, lemma, name) for each in given[name])
                break
    return given


def _keyword(form: str, allowed: Forms, lemma: Lemma, field: str) -> str:
    for keyword in allowed:
        if fold(keyword) == fold(form):
            return form if form in allowed else keyword
    hint = f"choose from {', '.join(allowed)}"
    raise CompileError(
        lemma.location(field), f"'{form}' is no value of {field}", suggest(form, allowed, hint)
    )
