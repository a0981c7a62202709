"""Runs the checks that give warnings, and finds the line of the sources that each is about."""

from collections.abc import Callable, Collection, Iterable, Iterator, Mapping
from typing import Final

from lexdb import model
from lexdb.compiler.checks import slips
from lexdb.compiler.checks.connections import Connections, LoosePiece
from lexdb.compiler.checks.fillers import FillerIndex, Shortfall
from lexdb.compiler.checks.survey import Surveyed
from lexdb.compiler.checks.variables import lone_variables
from lexdb.compiler.diagnostics import Diagnostic, Diagnostics, Location
from lexdb.compiler.inheritance.rulebook import FINAL_STAGE, Rulebook
from lexdb.compiler.paradigms.paradigms import Refusal
from lexdb.compiler.reading import tree
from lexdb.compiler.reading.tree import Rule, Template
from lexdb.core.nodes import Atom
from lexdb.syntax.stated import members

_NOTHING: Final = model.Shape((None,), "", (), (), (), (), "", (), (), "", 0, 0)
_WITHOUT_GRAPHS: Final = (tree.Amount, tree.Let, tree.Field)


class Review:
    """Warns of what is probably a mistake in the `files` of a grammar, which are given by label.

    `labels` has the label for each name that the lexicon keeps for a file.
    """

    def __init__(
        self,
        book: Rulebook,
        files: Collection[str],
        labels: Mapping[str, str],
        diagnostics: Diagnostics,
    ) -> None:
        self._book = book
        self._files = files
        self._labels = labels
        self._diagnostics = diagnostics
        self._own = {own.location[:2]: own for lemma in book.all(tree.Lemma) for own in lemma.own}
        lines = (*book.statements(), *book.rules.values(), *book.all(tree.StartDeclaration))
        self._written = {type(each) for each in lines if each.location.file in files}
        self._blamed: set[str] = set()  # the definitions that have a warning about a variable
        self._mistyped: set[str] = set()  # the values that a warning names

    def _warn(self, warnings: Iterable[Diagnostic]) -> None:
        for warning in warnings:
            if warning.location.file in self._files:
                self._diagnostics.warn(*warning)

    def check_statements(self) -> None:
        """Run the checks that need no entries."""
        if not self._book.features.declared:
            self._warn(slips.feature_slips(self._book))
        self._warn(slips.misplaced_features(self._book))
        for name, warning in lone_variables(self._book):
            self._blamed.add(name)
            self._warn([warning])

    def may_warn(self, shapes: list[Surveyed], known: Collection[Atom]) -> bool:
        """Whether the files shape any graph, or some shapes have a value that is not `known`.

        If neither, checking all entries for the sake of these shapes is not worth its time.
        """
        if self._written.difference(_WITHOUT_GRAPHS):
            return True
        fillings = {value for each in shapes for slot in each.slots[2:] for value in slot}
        words = {value for each in shapes for slot in each.slots[:2] for value in slot}
        return any(a not in known for value in fillings - words for a in members(value) or ())

    def check_entries(
        self,
        shapes: list[Surveyed],
        grammar: model.Grammar,
        refusals: Callable[[], Iterable[Refusal]],
    ) -> None:
        """Run the others. `refusals` says why rules didn't apply to a sample of the lemmas."""
        book = self._book
        if not book.features.declared:
            for values, warning in slips.value_slips(book, shapes, self._labels):
                self._mistyped |= values
                self._warn([warning])
        if not shapes:
            return
        index = FillerIndex(shapes, frozenset(filter(None, (*book.soft, book.sort_feature))))
        ours = [(each, found) for each in shapes if (found := self._definitions(each))]
        # Without a start and a complete word it is a list of entries, not meant to make sentences.
        if grammar.starts and not all(each.shape.arguments for each in shapes):
            if tree.StartDeclaration in self._written:
                self._warn(self._unfilled_starts(index, grammar))
            self._warn(self._unfilled_arguments(index, ours))
            self._warn(self._unfilled_fields(index, shapes))
        if ours and self._written & {tree.Arg, tree.Means}:
            # Learning from all shapes what ties meanings together is slow, and seldom needed.
            connections = Connections([each for each, _ in ours], index)
            if any(self._loose_meanings(connections, ours)):
                self._warn(self._loose_meanings(Connections(shapes, index), ours))
        self._warn(self._idle_rules(shapes, refusals))

    def _definitions(self, surveyed: Surveyed) -> list[Template | Rule]:
        """What made a shape and has lines in the files under review, the latest first."""
        book, shape = self._book, surveyed.shape
        lexeme = next(iter(surveyed.slots[0].values()))
        found = [
            *(book.rules.get(name) for name in reversed(shape.rules)),
            self._own.get(self._location(lexeme)[:2]),
            *(book.templates.get(name) for name in shape.templates),
        ]
        return [
            each
            for each in found
            if each and each.statements and each.statements[-1].location.file in self._files
        ]

    def _location(self, lexeme: model.Lexeme) -> Location:
        return Location(self._labels.get(lexeme.file, lexeme.file), lexeme.line)

    def _unfilled(
        self, location: Location, what: str, why: Shortfall | None
    ) -> Iterator[Diagnostic]:
        if why and self._mistyped.isdisjoint(map(str, why.wanted)):
            yield Diagnostic(location, f"nothing can {what}: {why}", why.hint)

    def _unfilled_starts(self, index: FillerIndex, grammar: model.Grammar) -> Iterator[Diagnostic]:
        for written, start in zip(
            self._book.all(tree.StartDeclaration), grammar.starts, strict=True
        ):
            demands = index.demands(Surveyed(_NOTHING._replace(nodes=start.graph), []), 0)
            yield from self._unfilled(
                written.location, f"be a {start.force}", index.shortfall(demands)
            )

    def _unfilled_arguments(
        self, index: FillerIndex, ours: list[tuple[Surveyed, list[Template | Rule]]]
    ) -> Iterator[Diagnostic]:
        """Warn of the lines that leave an argument without a filler wherever they apply."""
        filled: set[tuple[str, str]] = set()
        failures: dict[tuple[str, str], Shortfall] = {}
        for surveyed, definitions in ours:
            for number, argument in enumerate(surveyed.shape.arguments):
                why = index.shortfall(index.demands(surveyed, surveyed.argument(number)))
                for definition in definitions:
                    if why is None:
                        filled.add((definition.name, argument.name))
                    else:
                        failures.setdefault((definition.name, argument.name), why)
        reported = set()
        for path, value, owner, name, _, _ in self._book.mentions:
            why = None if (owner, name) in filled else failures.get((owner, name))
            involved = [why.path, *(each for each, _ in why.after[1:])] if why else []
            if path in involved and not isinstance(value, tree.FieldValue):
                if (owner, name) not in reported:
                    yield from self._unfilled(value.location, f"fill the argument '{name}'", why)
                reported.add((owner, name))

    def _unfilled_fields(self, index: FillerIndex, shapes: list[Surveyed]) -> Iterator[Diagnostic]:
        """Warn of the lemmas whose fields ask for a word that isn't there."""
        names = {name for name, label in self._labels.items() if label in self._files}
        for surveyed in shapes:
            if all(each.file not in names for slot in surveyed.slots for each in slot.values()):
                continue
            for number, argument in enumerate(surveyed.shape.arguments):
                for why in index.lemma_shortfalls(surveyed, surveyed.argument(number)):
                    if why.lexeme and why.path != model.CATEGORY:
                        what = f"fill the argument '{argument.name}' of '{why.lexeme.lemma}'"
                        yield from self._unfilled(self._location(why.lexeme), what, why)

    def _loose_meanings(
        self, connections: Connections, ours: list[tuple[Surveyed, list[Template | Rule]]]
    ) -> Iterator[Diagnostic]:
        """Warn of the lines that add a piece of meaning which no entry ties to the rest."""
        seen: dict[tuple[Location, LoosePiece], bool] = {}
        for surveyed, definitions in ours:
            if self._blamed.isdisjoint(each.name for each in definitions):
                for piece in connections.loose(surveyed):
                    lines = (s for each in definitions for s in each.statements if _adds(s, piece))
                    if line := next(lines, None):
                        seen[line.location, piece] = True
        for location, (kind, name) in seen:
            what = f"the argument '{name}'" if kind == "argument" else f"'{name or '$concept'}'"
            hint = "share a variable, as in 'is s[index: E]'"
            if kind == "argument":
                hint = "give its index a role in 'means', or make it mute"
            yield Diagnostic(location, f"nothing connects {what} to the rest of the meaning", hint)

    def _idle_rules(
        self, shapes: list[Surveyed], refusals: Callable[[], Iterable[Refusal]]
    ) -> Iterator[Diagnostic]:
        applied = {name for each in shapes for name in each.shape.rules}
        idle = {
            name: rule
            for name, rule in self._book.rules.items()
            if name not in applied and not rule.removed and rule.location.file in self._files
        }
        furthest: dict[str, Refusal] = {}
        for refusal in refusals() if idle else ():
            if refusal.line >= furthest.get(refusal.rule, refusal).line:
                furthest[refusal.rule] = refusal
        # A rule that only waits for another idle one is not at fault.
        starved = {rule.target.text for rule in idle.values()} - {FINAL_STAGE}
        for name, rule in idle.items():
            stages = [stage.text for stage in rule.sources]
            if why := furthest.get(name):
                hint = f"it gets as far as line {why.line}: {why.reason}"
            elif starved.isdisjoint(stages):
                hint = f"no lemma goes from stage '{stages[0]}' through it to an entry"
            else:
                continue
            yield Diagnostic(rule.location, f"the rule '{name}' never applies", hint)


def _adds(statement: tree.Statement, piece: LoosePiece) -> bool:
    if piece.kind == "argument":
        return isinstance(statement, tree.Arg) and statement.name == piece.name
    return isinstance(statement, tree.Means) and any(
        piece.name in map(str, predicate.atoms)
        if isinstance(predicate, tree.Choice)
        else not piece.name
        for predicate, _ in statement.literals
    )
