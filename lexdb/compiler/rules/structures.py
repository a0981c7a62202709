"""A structure: some templates, and the tree of items that the rules grow from them.

The tree is shared by all the lemmas with those templates. A branch is worked out when the first
lemma comes to it, and a lemma follows the branches whose guards its fields meet.
"""

from collections.abc import Iterator, Sequence
from typing import Final

from lexdb.compiler.diagnostics import CompileError, Diagnostics, Location
from lexdb.compiler.fields import Fields
from lexdb.compiler.inheritance.rulebook import (
    BUILT_IN_FIELDS,
    FINAL_STAGE,
    Rulebook,
    ScopedStatement,
)
from lexdb.compiler.reading import tree
from lexdb.compiler.reading.tree import Rule, Template
from lexdb.compiler.rules.derived import Defaults
from lexdb.compiler.rules.finishing import EntryTemplate, Finisher
from lexdb.compiler.rules.graph_builder import ClashError
from lexdb.compiler.rules.items import PartialEntry
from lexdb.compiler.rules.running import Failure, Run

MAX_REPEATS: Final = 10
MAX_RULES: Final = 60
MAX_ITEMS: Final = 50_000


class _Branch:
    """An item in the tree. It gives up its graph once the rules have been tried on it."""

    __slots__ = ("children", "guards", "item", "entry_templates", "trail")

    def __init__(self, item: PartialEntry, trail: tuple[Rule, ...]) -> None:
        self.item: PartialEntry | None = item
        self.guards = item.guards
        self.trail = trail
        self.children: Sequence[_Branch] = ()
        self.entry_templates: Sequence[EntryTemplate] = ()


class Structure:
    """The result of running templates and rules, for all lemmas with the same templates.

    A lemma with statements of its own has a structure to itself.
    """

    def __init__(
        self,
        book: Rulebook,
        finisher: Finisher,
        templates: tuple[str, ...],
        own: tuple[Template, ...],
        diagnostics: Diagnostics,
    ) -> None:
        self.name = "+".join(templates)
        self.lineage = book.lineage(templates)
        self._book = book
        self._finisher = finisher
        self._diagnostics = diagnostics
        definitions = [*(book.templates[name] for name in self.lineage), *own]
        self._location = definitions[-1].location
        self._steps = book.steps(definitions, self.lineage)
        self._rule_steps: dict[str, list[ScopedStatement]] = {}
        self._roots: list[_Branch] | None = None
        self._size = 0

        #: Whether an error has been reported that makes further ones unreliable.
        self.damaged = any(definition.damaged for definition in definitions)
        #: Whether one of its templates is switched off, so that it gives no entries.
        self.removed = any(map(book.is_removed, definitions))
        #: Whether an entry has been found ill-formed.
        self.flawed = False
        #: Whether the tree has outgrown a limit, so that no lemma should try it again.
        self.abandoned = False
        #: The fields on whose existence the tree has depended so far.
        self.guarded: dict[str, None] = {}

        statements = [step.statement for step in self._steps]
        settings = [each for each in statements if isinstance(each, tree.Setting)]
        #: The stage at which its items start.
        self.stage = [FINAL_STAGE, *(s.name.text for s in settings if s.keyword == "stage")][-1]
        lets = [each for each in statements if isinstance(each, tree.Let) and each.name != "phon"]
        self.defaults = Defaults(book.speller, lets, diagnostics)
        declared = [each for each in statements if isinstance(each, tree.Field)] + book.rule_fields
        self.accepted = BUILT_IN_FIELDS.union(each[0] for each in (*lets, *declared))
        self.allowed = {field.name: field.allowed for field in declared if field.allowed}
        self.required = sorted({field.name for field in declared if field.required})

    def inherit(self, lenient: bool = False) -> Iterator[PartialEntry | Failure]:
        """Run the templates."""
        item = PartialEntry(history=frozenset(self.lineage))
        return Run(self._book, self.defaults, item, False).results(self._steps, lenient)

    def apply(self, rule: Rule, item: PartialEntry) -> Iterator[PartialEntry | Failure]:
        """Run a rule on a copy of an item."""
        steps = self._rule_steps.get(rule.name)
        if steps is None:
            steps = self._rule_steps[rule.name] = self._book.steps([rule], self.lineage)
        item = item.copy()
        item.stage, item.guards = rule.target.text, ()
        for result in Run(self._book, self.defaults, item, True).results(steps):
            if rule.name and isinstance(result, PartialEntry):
                result.rules += (rule.name,)
                result.history |= {rule.name}
            yield result

    def finish(self, item: PartialEntry) -> list[EntryTemplate]:
        """The entry templates of an item at the final stage, one for each word order."""
        location = self._book.rules[item.rules[-1]].location if item.rules else self._location
        return self._finisher.finish(item, self.name, self.lineage, location)

    def entry_templates(self, fields: Fields, location: Location) -> list[EntryTemplate]:
        """The entry templates of the lemma at `location`, which has these fields."""
        if self._roots is None:
            self._roots = []
            for result in self.inherit():
                if isinstance(result, Failure):
                    self.report(result, location)
                else:
                    self._roots.append(self._branch(result, ()))
        found: list[EntryTemplate] = []
        pending = self._roots[::-1]
        while pending:
            branch = pending.pop()
            for field, wanted, _ in branch.guards:
                self.guarded[field] = None
                if bool(fields[field]) != wanted:
                    break
            else:
                if branch.item is not None:
                    self.abandoned = True
                    self._grow(branch, branch.item)
                    self.abandoned = False
                found += branch.entry_templates
                pending += branch.children
        return found

    def report(self, failure: Failure, location: Location) -> None:
        """Note that the templates failed. `location` is where they were brought together."""
        if not self.damaged:
            where = failure.step.statement.location
            if failure.step.owner == self.name or failure.step.owner not in self._book.templates:
                self._diagnostics.add(where, failure.reason(self._book), _hint(failure))
            else:
                message = f"{failure.step.owner} doesn't fit here: {failure.reason(self._book)}"
                self._diagnostics.add(location, message, _hint(failure))
        self.damaged = True

    def _branch(self, item: PartialEntry, trail: tuple[Rule, ...]) -> _Branch:
        self._size += 1
        last = trail[-1] if trail else None
        if last and (len(trail) > MAX_RULES or sum(r is last for r in trail) > MAX_REPEATS):
            start = max((i for i, rule in enumerate(trail[:-1]) if rule is last), default=0)
            cycle = " -> ".join(rule.name or "skip" for rule in trail[start:])
            hint = f"lead it to another stage, or add 'not after {last.name or 'RULE'}'"
            raise CompileError(last.location, f"this rule never ends: {cycle} -> ...", hint)
        if self._size > MAX_ITEMS:
            message = f"the rules make more than {MAX_ITEMS} items of {self.name}"
            raise CompileError(last.location if last else self._location, message)
        return _Branch(item, trail)

    def _grow(self, branch: _Branch, item: PartialEntry) -> None:
        branch.item = None
        children = []
        for rule in self._book.rules_from.get(item.stage, ()):
            if not rule.damaged and _may_follow(rule, item):
                for result in self.apply(rule, item):
                    if isinstance(result, PartialEntry):
                        children.append(self._branch(result, (*branch.trail, rule)))
        branch.children = children[::-1]
        if item.stage == FINAL_STAGE:
            try:
                branch.entry_templates = self.finish(item)
            except CompileError as error:
                location, message, hint = error.diagnostic
                self.flawed = True
                if not self.damaged:
                    origin = f"made by {', '.join([self.name, *item.rules])}"
                    self._diagnostics.add(
                        location, message, f"{hint} ({origin})" if hint else origin
                    )


def _may_follow(rule: Rule, item: PartialEntry) -> bool:
    """Whether an item meets the `after` conditions that a rule starts with, which most fail."""
    for statement in rule.statements:
        if type(statement) is tree.After:
            if item.history.isdisjoint([name for name, _ in statement.names]) == statement.wanted:
                return False
        elif type(statement) not in (tree.Has, tree.Given):
            break
    return True


def _hint(failure: Failure) -> str:
    if isinstance(failure.cause, ClashError):
        return "change one of them, or override the first with :="
    return f"it is needed at {failure.step.statement.location}"
