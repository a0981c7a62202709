"""Reads the text of a .lex file into declarations."""

import functools
import re
import threading
from collections.abc import Callable, Iterable, Iterator
from importlib import resources
from typing import Any, Final

from lark import Lark, UnexpectedCharacters, UnexpectedToken

from lexdb.compiler.diagnostics import CompileError, Diagnostics, Location
from lexdb.compiler.reading import tree
from lexdb.compiler.reading.actions import LemmaLine, LineBuilder, RowValue, TableHead, WordsHead
from lexdb.compiler.reading.lines import Block, SourceLine, blocks
from lexdb.compiler.reading.tree import Declaration, Forms, Lemma, Name
from lexdb.suggestions import suggest

#: How each line is written, by its first word or its start symbol: the hint for a syntax error.
_DECLARATIONS: Final = {
    "template": 'template NAME < PARENT, PARENT "example"',
    "rule": 'rule NAME: FROM -> TO "example"',
    "skip": "skip FROM -> TO",
    "words": "words TEMPLATE: FIELD FIELD",
    "spelling": 'spelling NAME [at "MARK"]',
    "table": "table NAME: COLUMN COLUMN",
    "letters": "letters NAME = abc",
    "mode": "mode NAME rank N [raises N] [admits N] [within N] [passes MODE...]",
    "order": "order NAME: FIELD:MODE _ FIELD:MODE",
    "feature": 'feature NAME[: VALUE VALUE] "explanation"',
    "bundle": "bundle NAME: FEATURE FEATURE",
    "sort": "sort A, B < PARENT, PARENT",
    "sorts": "sorts in FEATURE",
    "start": 'start FORCE ["MARK"] [weight N] VALUE',
    "avoid": "avoid VALUE VALUE",
    "phenomenon": 'phenomenon NAME < PARENT, PARENT "example"',
    "annotate": "annotate DESCRIPTION",
    "facts": "facts KIND",
    "problems": "problems NAME",
    "replace": "replace DEFINITION, or replace WORD: TEMPLATE FIELD=VALUE",
    "extend": "extend template|rule|spelling|table NAME",
    "remove": "remove template|rule NAME, or remove WORD [: TEMPLATE]",
    "include": 'include "FILE"',
    "about": 'about title "TEXT"',
    "soft": "soft FEATURE, FEATURE",
    "precedence": "precedence PATH, PATH",
    "compounds": "compounds CATEGORY...",
    "guess": 'guess [run | ending "TEXT" after] "REGEX" like "FORM"',
    "numerals": 'numerals NAME [like "FORM"]',
    "capitalise": 'capitalise ["ij"...]',
    "orthography": "orthography",
    "saying": "saying",
    "tense": "tense in PATH, PATH",
    "number": "number in PATH, PATH",
    "repeatable": "repeatable TEMPLATE, TEMPLATE",
}
_STATEMENTS: Final = {
    "is": "is VALUE",
    "arg": "arg NAME [left MODE | right MODE | in FIELD] [FLAGS] [= VALUE]",
    "percolate": "percolate BUNDLE from ARGUMENT [except FEATURE, FEATURE]",
    "drop": "drop NAME",
    "move": "move NAME to FIELD",
    "means": "means p(X), $concept(X, Y)",
    "unmean": "unmean p",
    "field": "field NAME: a b",
    "required": "required field NAME",
    "let": "let NAME = TEXT",
    "phon": "phon TEXT",
    "brings": "brings TEMPLATE TEXT",
    "each": "each NAME in A, B",
    "free": "free [A, B]",
    "not": "not after A, B",
    **{word: f"{word} NAME" for word in ("order", "stage", "use")},
    **{word: f"{word} NUMBER" for word in ("weight", "share")},
    **{word: f"{word} A, B" for word in ("has", "lacks", "after")},
    **{word: f"{word} FIELD [= a|b]" for word in ("given", "unless")},
}
_RECIPES: Final = {
    "find": "find NAME [in PLACE]: DESCRIPTION",
    "where": "where PLACE: DESCRIPTION, or where PLACE before PLACE",
    "without": "without DESCRIPTION [in PLACE]",
    "with": "with A|B, C",
    **{word: f"{word} NAME" for word in ("field", "term", "force")},
    "breaks": "breaks PATH",
    "change": "change PLACE in FEATURE, FEATURE [to DESCRIPTION]",
    **{word: f"{word} PLACE before|after PLACE" for word in ("move", "join")},
    "insert": 'insert "TEXT" before|after PLACE',
    "omit": "omit PLACE",
}
_MAPPINGS: Final = {
    "tag": "tag TAG [Feature=Value...]",
    "features": "features Feature=Value...",
    "inflection": "inflection Feature=Value...",
    "lemma": 'lemma "TEXT", or lemma phon',
    "head": "head ARGUMENT|ARGUMENT",
    "attach": "attach ARGUMENT|ARGUMENT as RELATION [to ARGUMENT] [if DESCRIPTION]",
    "gap": "gap ARGUMENT at PATH",
    "split": "split RELATION [to last] [like TAG...]",
}
_CONVENTIONS: Final = {
    **{word: f'{word} "MARK"...' for word in ("opening", "closing", "separators", "marks")},
    **{word: f'{word} "SIGN"...' for word in ("letters", "joiners", "numeric", "thousands")},
    "decimal": 'decimal "SIGN"',
    **{word: f'{word} "FORM"...' for word in ("enclitics", "proclitics")},
    **{word: f'{word} "REGEX"' for word in ("elided", "links")},
    "pair": 'pair "OPENING" "FINAL"',
    "capital": 'capital "letter" "LETTER"',
    "stress": 'stress "á"...',
    "unspaced": "unspaced",
    "write": 'write "FORM"... as "TEXT"|"TEXT" [before "REGEX"] [after "REGEX"]',
}
_OTHERS: Final = {
    "lemma": "WORD: TEMPLATE FIELD=VALUE",
    "mention": _DECLARATIONS["remove"],
    "rule_name": "rule NAME, without its stages",
    "equation": "PATH = VALUE",
    "row": 'VALUE "two words" FIELD=VALUE',
    "case": '"REGEX" -> TEXT',
    "value_line": 'VALUE VALUE [< PARENT, PARENT] ["explanation"]',
    "when": "when PATH = ATOM use MODE",
    "placements": "FIELD:MODE _ FIELD:MODE",
}
_KEYWORDS: Final = {
    "declaration": _DECLARATIONS,
    "statement": _STATEMENTS,
    "recipe": _RECIPES,
    "mapping": _MAPPINGS,
    "convention": _CONVENTIONS,
}
#: What may follow each keyword of a change, besides a lemma.
_CHANGES: Final = {
    "replace": (*tree.CHANGEABLE, "words"),
    "extend": ("template", "rule", "spelling", "table"),
    "remove": ("template", "rule", "words"),
}

_CHANGE: Final = re.compile(r"(replace|extend|remove)(?![\w'’-])\s*(?:(\w+)\s+(?=[^\s:]))?")
_FIRST_WORD: Final = re.compile(r"\s*([\w'’-]+|\S)")
_LEMMA: Final = re.compile(r'("(\\.|[^"\\])*"|[^\s:"]+)\s*:')
_EQUATION: Final = re.compile(r"\s*[\w'’.-]+\s*:?=")
_DEFINITION: Final = re.compile(r"(template|rule|spelling|mode|order|phenomenon)\s+([\w'’-]+)")

_BUILDER: Final = LineBuilder()
_BUILDER_LOCK: Final = threading.Lock()


class _Spread:
    """Hands lark the builder's actions, which take a rule's children as separate arguments.

    Lark's own `v_args` does that too, but more than doubles the cost of every method call.
    """

    def __getattr__(self, rule: str) -> Callable[[list[Any]], Any]:
        action = getattr(_BUILDER, rule)
        return lambda children: action(*children)


@functools.cache
def _parser() -> Lark:
    grammar = resources.files(__package__).joinpath("language.lark").read_text("utf-8")
    return Lark(grammar, parser="lalr", start=[*_KEYWORDS, *_OTHERS], transformer=_Spread())


def read(text: str, file: str, diagnostics: Diagnostics) -> Iterator[Declaration]:
    """The declarations of a source. A line with an error is reported and left out."""
    reader = _SourceReader(diagnostics)
    for block in blocks(text, file, diagnostics):
        yield from reader.declarations(block)


def _parse(line: SourceLine, start: str) -> Any:
    if start in _KEYWORDS:
        word = match[1] if (match := _FIRST_WORD.match(line.text)) else ""
        if word not in _KEYWORDS[start] and start in ("recipe", "mapping", "convention"):
            hint = suggest(word, _KEYWORDS[start], f"choose from {', '.join(_KEYWORDS[start])}")
            raise CompileError(line.location, f"unknown statement '{word}'", hint)
        if word not in _KEYWORDS[start]:
            other = _OTHERS["lemma" if start == "declaration" else "equation"]
            hint = f"write a keyword, or {other}"
            if start == "declaration" and word in _STATEMENTS:
                raise CompileError(
                    line.location, f"'{word}' can't stand at the margin", "indent it"
                )
            if start == "declaration" and re.match(r"[\w' -]+:", line.text):
                hint = "put a lemma of several words in double quotes"
            message = f"unknown {start} '{word}'"
            raise CompileError(line.location, message, suggest(word, _KEYWORDS[start], hint))
        usage = _KEYWORDS[start][word]
    else:
        usage = _OTHERS[start]
    try:
        with _BUILDER_LOCK:
            _BUILDER.line = line.location
            return _parser().parse(line.text, start=start)
    except (UnexpectedCharacters, UnexpectedToken) as error:
        raise _syntax_error(error, line, usage) from None


def _syntax_error(
    error: UnexpectedCharacters | UnexpectedToken, line: SourceLine, usage: str
) -> CompileError:
    if isinstance(error, UnexpectedToken) and error.token.type == "$END":
        before, message = line.text.rstrip(), "the line ends too soon"
    else:
        before = line.text[: error.pos_in_stream]
        found = _FIRST_WORD.match(line.text, len(before))
        message = f"unexpected '{found[1] if found else ''}'"
    row, column = line.location.line + before.count("\n"), len(before) - before.rfind("\n")
    return CompileError(Location(line.location.file, row, column), message, f"write {usage}")


class _SourceReader:
    def __init__(self, diagnostics: Diagnostics) -> None:
        self.diagnostics = diagnostics

    def parse(self, line: SourceLine, start: str) -> Any:
        """What a line says, or None if it has an error."""
        try:
            return None if line.damaged else _parse(line, start)
        except CompileError as error:
            self.diagnostics.add(*error.diagnostic)
            return None

    def parse_all(self, lines: Iterable[SourceLine], start: str) -> tuple[Any, ...]:
        return tuple(part for line in lines if (part := self.parse(line, start)) is not None)

    def declarations(self, block: Block) -> Iterator[Declaration]:
        if _LEMMA.match(block.head.text):
            return self.block(block, "lemma")
        if change := _CHANGE.match(block.head.text):
            return self.changes(block, change[1], change[2])
        return self.block(block, "declaration")

    def changes(self, block: Block, action: str, keyword: str | None) -> Iterator[tree.Change]:
        head, body = block
        rest = head.text.removeprefix(action)
        if keyword in _CHANGES[action]:
            start = "rule_name" if keyword == "rule" and action != "replace" else "declaration"
        elif action != "extend" and _LEMMA.match(rest.lstrip()):
            start = "lemma"
        elif action == "remove":
            start = "mention"
        else:
            hint = f"write {_DECLARATIONS[action]}"
            self.diagnostics.add(head.location, f"this is nothing to {action}", hint)
            return
        if action == "remove" and body and keyword != "words":
            self.diagnostics.add(body[0].location, "nothing belongs under 'remove'")
        # Spaces take the place of the keyword, so that the columns stay right.
        blanked = head._replace(text=" " * len(action) + rest)
        for subject in self.block(Block(blanked, body), start):
            yield tree.Change(action, subject, head.location)

    def block(self, block: Block, start: str) -> Iterator[Declaration]:
        head, body = block
        match self.parse(head, start) or _stand_in(head):
            case tree.Template() | tree.Rule() as definition if definition.name:
                yield self.with_statements(definition, body)
            case LemmaLine(word, templates, cells):
                columns = {"lemma": 1, "template": templates[0].location.column if templates else 1}
                names = tuple(name.text for name in templates)
                yield self.lemma(word, names, {}, cells, Block(head, body), columns)
            case WordsHead() as words:
                yield from self.words(words, body)
            case TableHead() as table:
                yield self.table(table, block)
            case tree.Spelling() as spelling:
                yield spelling._replace(cases=self.parse_all(body, "case"))
            case tree.ModeDeclaration() as mode:
                yield mode._replace(switches=self.parse_all(body, "when"))
            case tree.FeatureDeclaration() as feature:
                yield feature._replace(values=feature.values + self.parse_all(body, "value_line"))
            case tree.FieldOrder() as order:
                yield order._replace(fields=sum(self.parse_all(body, "placements"), order.fields))
            case tree.PhenomenonBlock() as phenomenon:
                instructions = self.parse_all(body, "recipe")
                damaged = phenomenon.damaged or len(instructions) < len(body)
                yield phenomenon._replace(instructions=instructions, damaged=damaged)
            case tree.Annotate() as annotate:
                yield annotate._replace(instructions=self.parse_all(body, "mapping"))
            case tree.Facts() | tree.NumeralsBlock() | tree.ProblemsBlock() as facts:
                yield facts._replace(rows=tuple(map(_fact_row, self.parse_all(body, "row"))))
            case tree.OrthographyBlock() as orthography:
                yield orthography._replace(instructions=self.parse_all(body, "convention"))
            case tree.SayingBlock():
                yield tree.SayingBlock(
                    tuple(tuple(map(tuple, row)) for row in self.parse_all(body, "row"))
                )
            case None:
                pass
            case declaration:
                if body:
                    message = f"nothing belongs under line {head.location.line}"
                    self.diagnostics.add(body[0].location, message, "start this line at the margin")
                yield declaration

    def with_statements(self, definition: Any, body: list[SourceLine]) -> Any:
        parsed = [
            self.parse(line, "equation" if _EQUATION.match(line.text) else "statement")
            for line in body
        ]
        statements = tuple(statement for statement in parsed if statement is not None)
        damaged = definition.damaged or len(statements) < len(parsed)
        return definition._replace(statements=statements, damaged=damaged)

    def lemma(
        self,
        word: str,
        templates: tuple[str, ...],
        shared: dict[str, Forms],
        cells: Iterable[RowValue],
        block: Block,
        columns: dict[str, int],
    ) -> Lemma:
        location = block.head.location
        fields = dict(shared)
        for field, forms, where in cells:
            if field is not None and forms is not None:
                if field in columns and field in fields:
                    self.diagnostics.add(where, f"'{field}' is given twice", "write a|b for both")
                fields[field] = forms
                columns[field] = where.column
        own: tuple[tree.Template, ...] = ()
        if block.body:
            own = (self.with_statements(tree.Template(word, (), "", location), block.body),)
        return Lemma(word, templates, fields, location.file, location.line, columns, own)

    def headings(self, cells: Iterable[RowValue]) -> list[str]:
        return ["|".join(cell.forms or ()) for cell in cells if cell.field is None]

    def row(self, line: SourceLine, headings: list[str]) -> tuple[str, list[RowValue]] | None:
        """The word of a row, and its other cells under their headings."""
        cells: tuple[RowValue, ...] | None = self.parse(line, "row")
        if not cells:
            return None
        first, *rest = cells
        if first.field is not None or first.forms is None or len(first.forms) != 1:
            self.diagnostics.add(first.location, "a row starts with one word", "quote it")
            return None
        unnamed = iter(headings)
        for index, cell in enumerate(rest):
            if cell.field is None:
                if (heading := next(unnamed, None)) is None:
                    hint = f"the columns are: {' '.join(headings) or 'none'}; write FIELD=VALUE"
                    self.diagnostics.add(cell.location, "this value has no column", hint)
                    return None
                rest[index] = RowValue(heading, cell.forms, cell.location)
        return first.forms[0], rest

    def words(self, words: WordsHead, body: list[SourceLine]) -> Iterator[Lemma]:
        headings = [heading.lower() for heading in self.headings(words.cells)]
        shared = {cell.field: cell.forms or () for cell in words.cells if cell.field is not None}
        rows: list[Block] = []
        for line in body:
            if rows and line.location.column > rows[-1].head.location.column:
                rows[-1].body.append(line)
            else:
                rows.append(Block(line, []))
        for block in rows:
            if (row := self.row(block.head, headings)) is not None:
                columns = {"lemma": block.head.location.column}
                yield self.lemma(row[0], words.templates, shared, row[1], block, columns)

    def table(self, table: TableHead, block: Block) -> tree.FormTable:
        headings = self.headings(table.cells)
        columns: dict[str, dict[str, Forms]] = {heading: {} for heading in headings}
        seen: dict[str, Location] = {}
        for line in block.body:
            if (row := self.row(line, headings)) is None:
                continue
            word, cells = row
            if seen.setdefault(word, line.location) != line.location:
                hint = f"the other row is at {seen[word]}; write a|b for two forms"
                self.diagnostics.add(line.location, f"'{word}' is in this table twice", hint)
            for heading, forms, location in cells:
                if heading in columns:
                    columns[heading][word] = forms or ()
                else:
                    hint = suggest(heading or "", headings)
                    self.diagnostics.add(location, f"unknown column '{heading}'", hint)
        return tree.FormTable(table.name, columns, block.head.location)


def _fact_row(cells: tuple[RowValue, ...]) -> tree.FactRow:
    words = tuple(cell.forms or () for cell in cells if cell.field is None)
    roles = tuple((cell.field, form) for cell in cells if cell.field for form in cell.forms or ())
    return tree.FactRow(words, roles, cells[0].location)


def _stand_in(head: SourceLine) -> Declaration | None:
    """An empty definition for a head with an error, so that its uses aren't errors too."""
    if (match := _DEFINITION.match(head.text)) is None:
        return None
    kind, name = match.groups()
    location = head.location
    stand_ins: dict[str, Declaration] = {
        "template": tree.Template(name, (), "", location, damaged=True),
        "rule": tree.Rule(name, (), Name("word", location), "", location, damaged=True),
        "spelling": tree.Spelling(name, (), location),
        "mode": tree.ModeDeclaration(name, {"rank": 0}, (), location),
        "order": tree.FieldOrder(name, ((Name("_", location), None),), location),
        "phenomenon": tree.PhenomenonBlock(name, (), "", location, damaged=True),
    }
    return stand_ins[kind]
