"""Turns the tokens of a line into a statement or a declaration."""

from typing import Any, NamedTuple

from lark import Token

from lexdb.compiler.diagnostics import CompileError, Location
from lexdb.compiler.reading import tree
from lexdb.compiler.reading.tree import Forms, Name, Text, Value
from lexdb.compiler.reading.values import ValueBuilder, atom_of


class RowValue(NamedTuple):
    """A value in a row, with its field if it names one. Its forms are None for `.`."""

    field: str | None
    forms: Forms | None
    location: Location


class WordsHead(NamedTuple):
    """The head of a `words` block."""

    templates: tuple[str, ...]
    cells: tuple[RowValue, ...]


class TableHead(NamedTuple):
    """The head of a `table` block."""

    name: str
    cells: tuple[RowValue, ...]


class LemmaLine(NamedTuple):
    """`word: templates field=value`."""

    word: str
    templates: tuple[Name, ...]
    cells: tuple[RowValue, ...]


class LineBuilder(ValueBuilder):
    """The actions for all of language.lark."""

    def _only(self, part: Any) -> Any:
        return part

    def _several(self, *parts: Any) -> tuple[Any, ...]:
        return parts

    declaration = statement = _only
    placements = templates = settings = row = limit = option = _several

    def names(self, *tokens: Token) -> tuple[Name, ...]:
        return tuple(map(self.name, tokens))

    list_of_names = value_names = names

    # Lines at the margin

    def template(
        self, name: Token, parents: tuple[Name, ...] | None, example: Token | None
    ) -> tree.Template:
        return tree.Template(str(name), parents or (), self.content(example), self.location(name))

    def rule(
        self, name: Token, sources: tuple[Name, ...], target: Token, example: Token | None
    ) -> tree.Rule:
        return tree.Rule(
            str(name), sources, self.name(target), self.content(example), self.location(name)
        )

    def rule_name(self, name: Token) -> tree.Rule:
        return tree.Rule(str(name), (), self.name(name), "", self.location(name))

    def skip(self, sources: tuple[Name, ...], target: Token) -> tree.Rule:
        return tree.Rule("", sources, self.name(target), "", self.line)

    def words(
        self,
        templates: tuple[Name, ...],
        settings: tuple[RowValue, ...],
        row: tuple[RowValue, ...] | None,
    ) -> WordsHead:
        return WordsHead(tuple(name.text for name in templates), settings + (row or ()))

    def spelling(self, name: Token, cut: Token | None) -> tree.Spelling:
        return tree.Spelling(str(name), (), self.location(name), self.content(cut))

    def case(self, pattern: Token, result: Text) -> tuple[Name, Text]:
        return Name(pattern[1:-1], self.location(pattern)), result

    def table(self, name: Token, row: tuple[RowValue, ...]) -> TableHead:
        return TableHead(str(name), row)

    def letters(self, name: Token, *words: Token) -> tree.Letters:
        members = tuple(map(self.content, words)) if words[1:] else tuple(self.content(words[0]))
        return tree.Letters(str(name), members, self.location(name))

    def mode(self, name: Token, *rest: Any) -> tree.ModeDeclaration:
        *written, passes = rest
        limits = {}
        for keyword, token in written:
            if not isinstance(number := atom_of(str(token)), int) or number < 0:
                raise CompileError(
                    self.location(token), f"'{token}' is no level", "write 0, 1, 2, ..."
                )
            limits[str(keyword)] = number
        if "rank" not in limits:
            raise CompileError(self.location(name), f"mode '{name}' has no rank", "add 'rank 1'")
        return tree.ModeDeclaration(str(name), limits, passes or (), self.location(name))

    def when(self, path: Token, value: Value, mode: Token) -> tree.When:
        (atom,) = self.constant(value)
        return tree.When(self.path(path), atom, self.name(mode))

    def order(self, name: Token, placements: tuple[Any, ...]) -> tree.FieldOrder:
        return tree.FieldOrder(str(name), placements, self.location(name))

    def placement(self, field: Token, mode: Token | None) -> tuple[Name, Name | None]:
        if (mode is None) != (field == "_"):
            hint = "write FIELD:MODE, or _ for the word itself"
            raise CompileError(self.location(field), f"'{field}' can't stand here like this", hint)
        return self.name(field), None if mode is None else self.name(mode)

    def sorts(self, names: tuple[Name, ...], parents: tuple[Name, ...] | None) -> tree.Sorts:
        return tree.Sorts(names, parents or (), self.line)

    def feature_declaration(
        self, name: Token, values: tuple[Name, ...] | None, explanation: Token | None
    ) -> tree.FeatureDeclaration:
        listed = tuple(value for value in values or () if value.text != "...")
        lines = (tree.ValueLine(listed, (), "", self.line),) if listed else ()
        is_open = len(listed) < len(values or ())
        return tree.FeatureDeclaration(
            name.lower(), self.content(explanation), lines, self.location(name), is_open
        )

    def value_line(
        self, values: tuple[Name, ...], parents: tuple[Name, ...] | None, explanation: Token | None
    ) -> tree.ValueLine:
        for text, location in values:
            if text == "...":
                raise CompileError(
                    location, "'...' is no value", "write it after the feature's name"
                )
        return tree.ValueLine(values, parents or (), self.content(explanation), self.line)

    def bundle(self, name: Token, features: tuple[Name, ...]) -> tree.Bundle:
        lowered = tuple(Name(text.lower(), location) for text, location in features)
        return tree.Bundle(str(name), lowered, self.location(name))

    def start(
        self, force: Token, mark: Token | None, weight: Token | None, value: Value
    ) -> tree.StartDeclaration:
        amount = 1.0 if weight is None else self.number(weight)
        return tree.StartDeclaration(str(force), self.content(mark), amount, value, self.line)

    def problems(self, name: Token) -> tree.ProblemsBlock:
        return tree.ProblemsBlock(self.name(name))

    def facts(self, name: Token) -> tree.Facts:
        return tree.Facts(self.name(name))

    def avoid(self, first: Value, second: Value) -> tree.Avoid:
        return tree.Avoid(first, second, self.line)

    def remark(self, keyword: Token, *rest: Any) -> tree.Remark:
        if keyword == "guess":  # the pattern and the form, then `run`, or `ending` and its text
            words = (self.regex(rest[-3]), self.name(rest[-1]), *self.names(*rest[:-3][:2]))
        elif rest and isinstance(rest[-1], tuple):
            words = rest[-1]
        else:
            return tree.Remark(str(keyword), self.names(*rest[keyword == "sorts" :]), self.line)
        return tree.Remark(str(keyword), words, self.line)

    # Orthography

    def orthography(self) -> tree.OrthographyBlock:
        return tree.OrthographyBlock(self.line)

    def convention(self, keyword: Token, *rest: Token | Name) -> tree.Instruction:
        words = (self.name(word) if isinstance(word, Token) else word for word in rest)
        return tree.Instruction(str(keyword), tuple(words), self.line)

    def rewrite(self, *parts: Any) -> tree.Instruction:
        _, forms, _, spellings, _, before, _, after = parts
        return tree.Instruction("write", (forms, spellings, before, after), self.line)

    def numerals(self, name: Token, like: Token | None) -> tree.NumeralsBlock:
        return tree.NumeralsBlock(self.name(name), "" if like is None else self.content(like))

    def saying(self) -> tree.SayingBlock:
        return tree.SayingBlock()

    def regex(self, token: Token) -> Name:
        return Name(token[1:-1], self.location(token))

    strings = spellings = names

    # Phenomena and annotations

    def phenomenon(
        self, name: Token, parents: tuple[Name, ...] | None, example: Token | None
    ) -> tree.PhenomenonBlock:
        return tree.PhenomenonBlock(
            str(name), parents or (), self.content(example), self.location(name)
        )

    def annotate(self, traits: tuple[tree.DescriptionPart, ...] | None) -> tree.Annotate:
        return tree.Annotate(traits or (), self.line)

    def recipe(self, keyword: Token, *rest: Any) -> tree.Instruction:
        if keyword == "lemma" and rest[0].type != "STRING":
            return tree.Instruction("lemma", (), self.line)
        words = (part for part in rest if part not in (":", ","))
        parts = [self.name(part) if isinstance(part, Token) else part for part in words]
        return tree.Instruction(str(keyword), tuple(parts), self.line)

    mapping = recipe
    kinds = names
    description = _several

    def forms(self, *tokens: Token) -> tree.DescriptionPart:
        return tree.DescriptionPart(self.names(*tokens), True, None, True)

    def pattern(self, *parts: Any) -> tree.DescriptionPart:
        if not isinstance(parts[0][0], Name):
            return tree.DescriptionPart((), False, self.graph(parts[0]), True)
        texts, location = frozenset(name.text for name in parts[0]), parts[0][0].location
        cat = tree.SourceVariable("_", location) if "_" in texts else tree.Choice(texts, location)
        return tree.DescriptionPart((), False, self.category(cat, *parts[1:]), True)

    def trait(self, negation: Token | None, what: Any) -> tree.DescriptionPart:
        trait = (
            what
            if isinstance(what, tree.DescriptionPart)
            else tree.DescriptionPart(what, False, None, True)
        )
        return trait._replace(wanted=negation is None)

    # Lemmas and rows

    def lemma(
        self, word: Token, templates: tuple[Name, ...], cells: tuple[RowValue, ...]
    ) -> LemmaLine:
        return LemmaLine(self.content(word), templates, cells)

    def mention(self, word: Token) -> LemmaLine:
        return LemmaLine(self.content(word), (), ())

    def combination(self, *words: Token) -> Name:
        return Name("+".join(map(self.content, words)), self.location(words[0]))

    def cell(self, *words: Token) -> RowValue:
        forms = tuple(dict.fromkeys(self.content(word) for word in words if word != "-"))
        return RowValue(None, None if words == (".",) else forms, self.location(words[0]))

    def setting(self, field: Token, cell: RowValue) -> RowValue:
        return RowValue(field.lower(), cell.forms, self.location(field))

    # Statements

    def equation(self, path: Token, value: Value) -> tree.Equation:
        return tree.Equation(self.path(path), value, False, self.line)

    def override(self, path: Token, value: Value) -> tree.Equation:
        return tree.Equation(self.path(path), value, True, self.line)

    def is_(self, value: Value) -> tree.Equation:
        return tree.Equation((), value, False, self.line)

    def arg(self, name: Token, *rest: Any) -> tree.Arg:
        *written, value = rest
        options: dict[str, str | bool] = {}
        mode = None
        for keyword, *words in written:
            if keyword in ("left", "right"):
                mode = self.name(words[0])
                options.update(side=str(keyword), mode=mode.text)
            elif keyword == "in":
                options.update(field=str(words[0]), side="")
            elif keyword in ("first", "last"):
                options["turn"] = str(keyword)
            else:
                options[str(keyword)] = self.content(words[0]) if words else True
        return tree.Arg(name.lower(), options, mode, value, self.line)

    def percolate(
        self, bundle: Token, argument: Token, exceptions: tuple[Name, ...] | None
    ) -> tree.Percolate:
        return tree.Percolate(self.name(bundle), self.name(argument), exceptions or (), self.line)

    def drop(self, name: Token) -> tree.Drop:
        return tree.Drop(self.name(name), self.line)

    def move(self, name: Token, field: Token) -> tree.Move:
        return tree.Move(self.name(name), str(field), self.line)

    def _predicate(self, value: Value) -> tree.Choice | tree.FieldValue:
        if isinstance(value, tree.FieldValue):
            return value
        return tree.Choice(self.constant(value), value.location)

    def literal(self, predicate: Value, arguments: tuple[Value, ...]) -> tree.Literal:
        return tree.Literal(self._predicate(predicate), arguments)

    def means(self, *literals: tree.Literal) -> tree.Means:
        return tree.Means(literals, self.line)

    def unmean(self, *predicates: Value) -> tree.Unmean:
        return tree.Unmean(tuple(map(self._predicate, predicates)), self.line)

    def field(self, required: Token | None, name: Token, *allowed: Token | None) -> tree.Field:
        values = tuple(self.content(word) for word in allowed if word is not None)
        return tree.Field(name.lower(), values, required is not None, self.line)

    def let(self, name: Token, text: Text) -> tree.Let:
        return tree.Let(name.lower(), text, self.line)

    def phon(self, text: Text) -> tree.Let:
        return tree.Let("phon", text, self.line)

    def brings(self, template: Token, text: Text) -> tree.Brings:
        return tree.Brings(self.name(template), text, self.line)

    def each(self, alias: Token, fields: tuple[Name, ...]) -> tree.Each:
        return tree.Each(alias.lower(), fields, self.line)

    def free(self, names: tuple[Name, ...] | None) -> tree.Free:
        return tree.Free(names or (), self.line)

    def choose(self, keyword: Token, name: Token) -> tree.Setting:
        return tree.Setting(str(keyword), self.name(name), self.line)

    def amount(self, keyword: Token, number: Token) -> tree.Amount:
        return tree.Amount(str(keyword), self.number(number), self.line)

    def has(self, keyword: Token, names: tuple[Name, ...]) -> tree.Has:
        return tree.Has(names, keyword == "has", self.line)

    def after(self, *parts: Any) -> tree.After:
        return tree.After(parts[-1], parts[0] != "not", self.line)

    def given(self, keyword: Token, field: Token, *rest: Any) -> tree.Given:
        values = rest[-1].forms or () if rest and rest[-1] is not None else ()
        name = Name(field.lower(), self.location(field))
        return tree.Given(name, values, keyword == "given", self.line)
