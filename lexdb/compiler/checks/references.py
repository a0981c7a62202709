"""Checks that every name in a grammar refers to something, whether or not a lemma gets there."""

from collections.abc import Collection

from lexdb.compiler.diagnostics import CompileError, Diagnostics
from lexdb.compiler.inheritance.rulebook import FINAL_STAGE, Rulebook
from lexdb.compiler.reading import tree
from lexdb.compiler.reading.tree import Name, Path, Rule, Statement, Template, Text, Value
from lexdb.suggestions import closest, suggest


def check_references(book: Rulebook, diagnostics: Diagnostics) -> None:
    """Note each unknown name."""
    checker = _Checker(book, diagnostics)
    for definition in book.definitions():
        checker.definition(definition)
    checker.declarations()
    checker.stages()


class _Checker:
    def __init__(self, book: Rulebook, diagnostics: Diagnostics) -> None:
        self.book = book
        self.diagnostics = diagnostics
        self.fields = {"phon", *book.fields}
        self.places: set[str] = set()  # the fields that arguments are put in
        self.arguments = set(book.argument_names)
        for statement in book.statements():
            match statement:
                case tree.Arg(name, options):
                    self.places.add(str(options.get("field", name)))
                case tree.Move(_, field):
                    self.places.add(field)
                case tree.Each(alias):
                    self.arguments.add(alias)

    def known(self, name: Name, what: str, known: Collection[str], otherwise: str = "") -> None:
        if name.text not in known:
            hint = suggest(name.text, known, otherwise)
            self.diagnostics.add(name.location, f"unknown {what} '{name.text}'", hint)

    def field(self, name: Name) -> None:
        self.known(name, "field", self.fields, "quote it if it is text, or declare the field")

    def definition(self, definition: Template | Rule) -> None:
        if isinstance(definition, Rule) and definition.name in self.book.templates:
            other = self.book.templates[definition.name].location
            message = f"'{definition.name}' names both a rule and a template"
            self.diagnostics.add(
                definition.location, message, f"rename it, or the template at {other}"
            )
        for statement in definition.statements:
            self.statement(statement)
            for path, value in tree.values_of(statement):
                self.value(path, value)
            match definition, statement:
                case Rule(), tree.Let("weight", _, location):
                    message = "a rule can't change a lemma's weight"
                    self.diagnostics.add(location, message, "write 'weight N'")

    def statement(self, statement: Statement) -> None:
        book = self.book
        match statement:
            case tree.Equation((first, "synsem" | "head" | "arg", *_), location=location):
                # A slip in an argument's name would quietly make a new feature.
                if first not in self.arguments and closest(first, self.arguments, 0.8):
                    self.known(Name(first, location), "argument", self.arguments)
            case tree.Arg(mode=Name() as mode):
                self.known(mode, "mode", book.modes)
            case tree.Drop(name) | tree.Move(name):
                self.known(name, "argument", self.arguments)
            case tree.Percolate(bundle, argument, exceptions):
                self.known(bundle, "bundle", book.bundles)
                self.known(argument, "argument", self.arguments)
                if bundle.text in book.bundles:
                    members = [name.text for name in book.bundles[bundle.text].features]
                    for name in exceptions:
                        self.known(name, f"feature of {bundle.text}", members)
            case tree.Has(names) | tree.Each(_, names) | tree.Free(names):
                for name in names:
                    self.known(name, "argument or field", self.arguments | self.places)
            case tree.After(names):
                for name in names:
                    self.known(name, "template or rule", book.templates.keys() | book.rules.keys())
            case tree.Given(field):
                self.field(field)
            case tree.Let(_, text):
                self.text(text)
            case tree.Brings(template, text):
                self.known(template, "template", book.templates)
                self.text(text)
            case tree.Setting("order", name):
                self.known(name, "order", book.orders)
            case tree.Setting("use", name):
                self.known(name, "template", book.templates)

    def text(self, text: Text) -> None:
        for part in tree.texts_in(text):
            if part.kind == "field":
                self.field(Name(part.name, part.location))
        try:
            self.book.speller.compile(text, {})
        except CompileError as error:
            self.diagnostics.add(*error.diagnostic)

    def value(self, path: Path, value: Value) -> None:
        sorts = self.book.sorts.parents
        if isinstance(value, tree.FieldValue):
            self.field(Name(*value))
        elif isinstance(value, tree.TemplateValue):
            self.known(Name(*value), "template", self.book.templates)
        elif isinstance(value, tree.Choice) and sorts and path[-1:] == (self.book.sort_feature,):
            for atom in value.atoms:
                self.known(Name(str(atom), value.location), "sort", sorts)

    def declarations(self) -> None:
        book = self.book
        for spelling in book.all(tree.Spelling):
            for _, result in spelling.cases:
                self.text(result)
        for mode in book.modes.values():
            for name in (*mode.passes, *(switch.mode for switch in mode.switches)):
                self.known(name, "mode", book.modes)
        for order in book.orders.values():
            self.order(order)
        values = [start.value for start in book.all(tree.StartDeclaration)]
        values += [value for avoid in book.all(tree.Avoid) for value in avoid[:2]]
        for whole in values:
            for path, value in tree.values_in(whole):
                self.value(path, value)

    def order(self, order: tree.FieldOrder) -> None:
        seen = set()
        for field, mode in order.fields:
            if field.text in seen:
                self.diagnostics.add(field.location, f"'{field.text}' is in this order twice")
            seen.add(field.text)
            if mode is not None:
                self.known(mode, "mode", self.book.modes)
        if "_" not in seen:
            message = f"order '{order.name}' has no place for the word itself"
            self.diagnostics.add(order.location, message, "add _")

    def stages(self) -> None:
        rules = self.book.all(Rule)
        if any(rule.damaged and not rule.sources for rule in rules):
            return
        reached = [rule.target for rule in rules]
        for statement in self.book.statements():
            if isinstance(statement, tree.Setting) and statement.keyword == "stage":
                reached.append(statement.name)
        left = {FINAL_STAGE, *self.book.rules_from}
        for stage in reached:
            if stage.text not in left:
                hint = suggest(stage.text, left, f"add 'skip {stage.text} -> {FINAL_STAGE}'")
                self.diagnostics.add(
                    stage.location, f"no rule leads on from stage '{stage.text}'", hint
                )
        known = {FINAL_STAGE, *(stage.text for stage in reached)}
        for rule in rules:
            for stage in rule.sources:
                self.known(stage, "stage", known)
