"""Runs the statements of templates and rules on an item."""

from collections.abc import Callable, Iterator, Sequence
from typing import Any, Final, NamedTuple

from lexdb.compiler.diagnostics import CompileError, Location
from lexdb.compiler.inheritance.rulebook import Rulebook, ScopedStatement
from lexdb.compiler.reading import tree
from lexdb.compiler.reading.tree import Path, Statement, Value
from lexdb.compiler.rules.derived import Defaults, plain_name
from lexdb.compiler.rules.graph_builder import (
    MAX_DEPTH,
    ClashError,
    GraphBuilder,
    Malformed,
    Slot,
    TermNode,
)
from lexdb.compiler.rules.items import Brought, Guard, ItemArgument, PartialEntry
from lexdb.core.nodes import GRAPH, LIST, OR, Atom, children, features
from lexdb.graph import format_atom
from lexdb.model import MAX_WEIGHT


class _Context(NamedTuple):
    """What the features above a value mean for it. `sorts` and `soft` are as in a Slot."""

    sorts: int = 0
    soft: bool = False
    path: Path = ()


_PLAIN: Final = _Context()
_WORD_FIELDS: Final = ("concept", "phon")  # which share the slots that every shape has


class Refused(Exception):
    """A condition doesn't hold, or an argument isn't there."""


class Failure(NamedTuple):
    """A statement that failed, and the item as it was left."""

    step: ScopedStatement
    cause: ClashError | Refused
    builder: GraphBuilder

    def reason(self, book: Rulebook) -> str:
        """Why the statement failed, in words."""
        if isinstance(self.cause, Refused):
            return str(self.cause)
        return describe_clash(self.cause, self.builder, book)


def describe_clash(clash: ClashError, builder: GraphBuilder, book: Rulebook) -> str:
    """Describe a clash by its path, both values and where each was written."""

    def atoms(members: frozenset[Atom]) -> str:
        ordered = sorted(members, key=lambda atom: (isinstance(atom, str), atom))
        return book.sorts.describe(members) or "|".join(map(format_atom, ordered))

    def describe(node: int) -> str:
        cell, origin = builder.cells[node], builder.origins[node]
        if isinstance(cell, frozenset):
            text = atoms(cell)
        elif isinstance(cell, Slot):
            names = [f"${plain_name(field)}" for field in cell.fields]
            text = " & ".join([*names, atoms(cell.allowed)] if cell.allowed else names)
        elif isinstance(cell, TermNode):
            blanks = ", ".join("_" * len(cell.parts))
            text = f"[{blanks}]" if cell.functor is None else f"{cell.functor}({blanks})"
        else:
            text = "[" + ", ".join(f"{feature}: ..." for feature in cell) + "]"
        return f"{text} ({origin})" if origin else text

    path = ".".join(clash.path) or "the top"
    return f"clash at {path}: {describe(clash.old)} against {describe(clash.new)}"


class Run:
    """One pass through some steps. In a rule, `let` replaces a field and `weight` multiplies."""

    def __init__(
        self, book: Rulebook, defaults: Defaults, item: PartialEntry, in_rule: bool
    ) -> None:
        self.book = book
        self.defaults = defaults
        self.item = item
        self.in_rule = in_rule
        self.owner = ""
        self.scope = 0
        self.variables: dict[tuple[int, str], int] = {}
        self.aliases: dict[str, str] = {}

    def results(
        self, steps: Sequence[ScopedStatement], lenient: bool = False
    ) -> Iterator[PartialEntry | Failure]:
        """The changed item or the failure; several of them after `each`.

        A `lenient` run passes over conditions and absent arguments.
        """
        for index, step in enumerate(steps):
            statement, self.owner, self.scope = step
            try:
                if type(statement) is tree.Each:
                    names = self._members(statement)
                    rest = steps[index + 1 :]
                    for name in names:
                        yield from self._fork(statement.alias, name).results(rest, lenient)
                    return
                _ACTIONS[type(statement)](self, statement)
            except (ClashError, Refused) as cause:
                if isinstance(cause, ClashError) or not lenient:
                    yield Failure(step, cause.with_traceback(None), self.item.builder)
                    return
            except Malformed as error:
                raise CompileError(statement.location, f"the graph {error}") from None
            except RecursionError:  # templates under `@` add their nesting to each other's
                raise CompileError(
                    statement.location, f"this nests more than {MAX_DEPTH} deep"
                ) from None
        yield self.item

    def _members(self, each: tree.Each) -> list[str]:
        fields = [name.text for name in each.fields]
        names = [name for name, it in self.item.arguments.items() if it.field in fields]
        if not names:
            raise Refused(f"no argument is in {' or '.join(fields)}")
        return names

    def _fork(self, alias: str, name: str) -> "Run":
        fork = Run(self.book, self.defaults, self.item.copy(), self.in_rule)
        fork.variables = self.variables.copy()
        fork.aliases = {**self.aliases, alias: name}
        return fork

    def _argument(self, name: str) -> str:
        name = self.aliases.get(name, name)
        if name not in self.item.arguments:
            raise Refused(f"there is no argument '{name}'")
        return name

    # Values

    def _below(self, context: _Context, path: Path) -> _Context:
        book, whole = self.book, context.path + path
        if book.sort_feature in path:
            return _Context(2 if path[-1] == book.sort_feature else 1, True, whole)
        if context.sorts:
            return _Context(1, True, whole)
        for feature in book.soft:
            if feature in path:
                return _Context(0, True, whole)
        return _Context(0, context.soft, whole)

    def _atoms(self, choice: tree.Choice, context: _Context) -> frozenset[Atom]:
        """The leaves that a choice stands for, in a hierarchy of sorts or of declared values."""
        if context.sorts:
            sorts = self.book.sorts
            atoms = choice.atoms
            return (
                sorts.complement(atoms, choice.location) if choice.negated else sorts.expand(atoms)
            )
        table = self.book.features
        name = table.name_at(context.path)
        if choice.negated:
            return table.complement(name, choice.atoms, choice.location)
        return table.expand(name, choice.atoms)

    def _slot(self, field: str, context: _Context) -> Slot:
        table = self.book.features
        name = table.name_at(context.path)
        feature = name if table.has_values(name) and field not in _WORD_FIELDS else ""
        return Slot((self.item.field_name(field),), None, context.sorts, context.soft, feature)

    def build(self, value: Value, context: _Context = _PLAIN) -> int:
        """The node of a value."""
        builder = self.item.builder
        if type(value) is tree.Choice:
            return builder.add(self._atoms(value, context), value.location)
        if type(value) is tree.SourceVariable:
            return self._variable(value.name)
        if type(value) is tree.Features:
            node = builder.add({}, value.location)
            for path, inner in value.pairs:
                try:
                    made = self.build(inner, self._below(context, path))
                except ClashError as clash:
                    clash.path = path + clash.path
                    raise
                builder.put(node, path, made, value.location)
            return node
        if type(value) is tree.FieldValue:
            return builder.add(self._slot(value.name, context), value.location)
        if type(value) is tree.Both:
            node, *others = [self.build(part, context) for part in value.parts]
            for other in others:
                builder.unify(node, other)
            return node
        if type(value) is tree.Compound:
            parts = tuple([self.build(part, context) for part in value.parts])
            return builder.add(TermNode(value.functor, parts), value.location)
        if type(value) is tree.TemplateValue:
            return self._borrow(value)
        assert type(value) is tree.Embedded
        return self._embed(value)

    def _variable(self, name: str) -> int:
        node = self.variables.get((self.scope, name))
        if node is None:
            node = self.item.builder.add()
            if name != "_":
                self.variables[self.scope, name] = node
        return node

    def _borrow(self, value: tree.TemplateValue) -> int:
        """The graph of a template, with its arguments."""
        book, builder = self.book, self.item.builder
        root = builder.add({}, value.location)
        run = Run(
            book, self.defaults, PartialEntry(builder, root=root, names=self.item.names), False
        )
        for statement, _, run.scope in book.graph_steps(value.name):
            _ACTIONS[type(statement)](run, statement)
        attach_arguments(run.item, value.location)
        return root if builder.cells[builder.find(root)] else builder.add()

    def _embed(self, value: tree.Embedded) -> int:
        builder = self.item.builder
        made = [builder.add(None, value.location) for _ in value.nodes]
        for position, node in zip(made, value.nodes, strict=True):
            if not isinstance(node, tuple):
                builder.cells[position] = None if node is None else frozenset([node])
            elif node[0] == OR:
                builder.cells[position] = frozenset(node[1:])
            elif node[0] == GRAPH:
                builder.cells[position] = {name: made[at] for name, at in features(node).items()}
            else:
                parts = tuple(made[at] for at in children(node))
                builder.cells[position] = TermNode(None if node[0] == LIST else node[1], parts)
        for name, position in value.variables.items():
            builder.unify(self._variable(name), made[position])
        return made[value.root]

    # Statements

    def _impose(self, node: int, path: Path, statement: Any, written: Path, override: bool) -> None:
        try:
            value = self.build(statement.value, self._below(_PLAIN, path) if path else _PLAIN)
        except ClashError as clash:
            clash.path = written + clash.path
            raise
        try:
            if override and not path:
                name = self._numbered(written)
                self.item.arguments[name] = self.item.arguments[name]._replace(node=value)
            else:
                self.item.builder.put(node, path, value, statement.location, override)
        except ClashError as clash:
            clash.path = written[: len(written) - len(path)] + clash.path
            raise

    def _numbered(self, path: Path) -> str:
        """The argument that a path starts with, by its name or as `arg.N`."""
        if path[0] != "arg":
            return self._argument(path[0])
        for number, name in enumerate(self.item.arguments, 1):
            if path[1:2] == (str(number),):
                return name
        raise Refused(f"there is no argument '{'.'.join(path[:2])}'")

    def _equation(self, statement: tree.Equation) -> None:
        path, node = statement.path, self.item.root
        first = path[0] if path else ""
        if first in self.book.argument_names or first in self.aliases or first == "arg":
            node = self.item.arguments[self._numbered(path)].node
            path = path[2:] if first == "arg" else path[1:]
        self._impose(node, path, statement, statement.path, statement.overrides)

    def _arg(self, statement: tree.Arg) -> None:
        name, arguments = self.aliases.get(statement.name, statement.name), self.item.arguments
        argument = arguments.get(name) or ItemArgument(
            self.item.builder.add(), statement.location, name
        )
        options: Any = statement.options
        arguments[name] = argument._replace(**options) if options else argument
        if statement.value is not None:
            self._impose(argument.node, (), statement, (name,), False)

    def _percolate(self, statement: tree.Percolate) -> None:
        item, bundle = self.item, self.book.bundles.get(statement.bundle.text)
        source = item.arguments[self._argument(statement.argument.text)].node
        exceptions = {name.text for name in statement.exceptions}
        for name, _ in bundle.features if bundle else ():
            if name not in exceptions:
                shared = item.builder.add()
                for node in item.root, source:
                    item.builder.put(node, ("synsem", *name.split(".")), shared, statement.location)

    def _drop(self, statement: tree.Drop) -> None:
        del self.item.arguments[self._argument(statement.argument.text)]

    def _move(self, statement: tree.Move) -> None:
        name, arguments = self._argument(statement.argument.text), self.item.arguments
        arguments[name] = arguments[name]._replace(
            field=statement.field, side="", location=statement.location
        )

    def _free(self, statement: tree.Free) -> None:
        self.item.free += (statement,)

    def _means(self, statement: tree.Means) -> None:
        item = self.item
        for predicate, arguments in statement.literals:
            listed = item.builder.add(
                TermNode(None, tuple([self.build(value) for value in arguments]))
            )
            node = item.builder.add(TermNode("~", (self.build(predicate), listed)))
            item.literals += ((predicate[0], node),)

    def _unmean(self, statement: tree.Unmean) -> None:
        unwanted = [predicate[0] for predicate in statement.predicates]
        self.item.literals = tuple([each for each in self.item.literals if each[0] not in unwanted])

    def _field(self, statement: tree.Field) -> None:
        """Fields are declared for a whole structure, before anything runs."""

    def _let(self, statement: tree.Let) -> None:
        item, name = self.item, statement.name
        if not self.in_rule and name != "phon":
            return
        derived = self.defaults.derive(name, statement.text, item.names)
        item.names = {**item.names, name: derived}
        if name == "phon":
            others = [guard for guard in item.guards if type(guard.statement) is tree.Given]
            item.guards = (*others, Guard(derived, True, statement))

    def _brings(self, statement: tree.Brings) -> None:
        word = self.defaults.derive("lemma", statement.text, self.item.names)
        self.item.brings += (Brought(statement.template.text, word, statement.location),)

    def _setting(self, statement: tree.Setting) -> None:
        if statement.keyword == "use":
            self.item.history |= frozenset(self.book.lineages.get(statement.name.text, ()))
        else:
            setattr(self.item, statement.keyword, statement.name.text)

    def _amount(self, statement: tree.Amount) -> None:
        if statement.keyword == "share":
            self.item.family, self.item.share = self.owner, statement.number
        else:
            product = statement.number * (self.item.weight if self.in_rule else 1)
            self.item.weight = min(product, MAX_WEIGHT)

    def _has(self, statement: tree.Has) -> None:
        present = {argument.field for argument in self.item.arguments.values()}
        present.update(self.item.arguments)
        found = [name for name, _ in statement.names if self.aliases.get(name, name) in present]
        if found and not statement.wanted:
            raise Refused(f"it has {found[0]}")
        if statement.wanted and not found:
            raise Refused(f"it has no {_either(statement.names)}")

    def _after(self, statement: tree.After) -> None:
        found = [name for name, _ in statement.names if name in self.item.history]
        if found and not statement.wanted:
            raise Refused(f"it comes from {found[0]}")
        if statement.wanted and not found:
            raise Refused(f"it doesn't come from {_either(statement.names)}")

    def _given(self, statement: tree.Given) -> None:
        name = self.item.field_name(statement.field.text)
        if statement.values:
            name = self.defaults.among(name, statement.values)
        self.item.guards += (Guard(name, statement.wanted, statement),)


def attach_arguments(item: PartialEntry, location: Location) -> None:
    """Put an item's arguments in its graph, as `arg.1` and so on."""
    if item.arguments:
        nodes = {str(n): argument.node for n, argument in enumerate(item.arguments.values(), 1)}
        item.builder.put(item.root, ("arg",), item.builder.add(nodes, location), location)


def _either(names: Sequence[tree.Name]) -> str:
    return " or ".join(name.text for name in names)


_ACTIONS: Final[dict[type[Statement], Callable[[Run, Any], None]]] = {
    tree.Equation: Run._equation,
    tree.Arg: Run._arg,
    tree.Percolate: Run._percolate,
    tree.Drop: Run._drop,
    tree.Move: Run._move,
    tree.Free: Run._free,
    tree.Means: Run._means,
    tree.Unmean: Run._unmean,
    tree.Field: Run._field,
    tree.Let: Run._let,
    tree.Brings: Run._brings,
    tree.Setting: Run._setting,
    tree.Amount: Run._amount,
    tree.Has: Run._has,
    tree.After: Run._after,
    tree.Given: Run._given,
}
