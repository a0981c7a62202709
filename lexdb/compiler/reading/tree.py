"""What a source says, as the reader hands it over: values, texts, statements and declarations."""

from collections.abc import Iterator, Mapping
from typing import Any, Final, NamedTuple, TypeAlias, TypeGuard

from lexdb.compiler.diagnostics import Location
from lexdb.core.nodes import Atom, Nodes

Path: TypeAlias = tuple[str, ...]

#: The alternatives of a field or a spelling. There are none if it is missing.
Forms: TypeAlias = tuple[str, ...]


class Name(NamedTuple):
    """A name that refers to something declared elsewhere."""

    text: str
    location: Location


# Values


class Choice(NamedTuple):
    """An atom, or an `or` of several. After `not`, all the other values of its feature."""

    atoms: frozenset[Atom]
    location: Location
    negated: bool = False


class SourceVariable(NamedTuple):
    """A variable. Each `_` is a new one."""

    name: str
    location: Location


class FieldValue(NamedTuple):
    """`$field`."""

    name: str
    location: Location


class TemplateValue(NamedTuple):
    """`@template`."""

    name: str
    location: Location


class Features(NamedTuple):
    """A graph, as paths with their values."""

    pairs: "tuple[tuple[Path, Value], ...]"
    location: Location


class Compound(NamedTuple):
    """A compound term, or a list if it has no functor."""

    functor: str | None
    parts: "tuple[Value, ...]"
    location: Location


class Both(NamedTuple):
    """`A & B`."""

    parts: "tuple[Value, ...]"
    location: Location


class Embedded(NamedTuple):
    """A value in the graph notation, with the positions of its root and its named variables."""

    nodes: Nodes
    root: int
    variables: Mapping[str, int]
    location: Location


Value: TypeAlias = (
    Choice | SourceVariable | FieldValue | TemplateValue | Features | Compound | Both | Embedded
)


def values_in(value: Value, path: Path = ()) -> Iterator[tuple[Path, Value]]:
    """A value and all the values inside it, each with the features that lead to it."""
    yield path, value
    if isinstance(value, Features):
        for steps, inner in value.pairs:
            yield from values_in(inner, path + steps)
    elif isinstance(value, Compound | Both):
        for inner in value.parts:
            yield from values_in(inner, path)


# Texts


class Text(NamedTuple):
    """A spelling expression.

    `kind` is "string" or "field" with its `name`, "call" with a `name` and one part, or one of
    the operators "+", "or", "?" and "|" with its parts. The missing text is "|" with no parts.
    """

    kind: str
    name: str
    parts: "tuple[Text, ...]"
    location: Location


def texts_in(text: Text) -> Iterator[Text]:
    """A text and all the texts inside it."""
    yield text
    for part in text.parts:
        yield from texts_in(part)


# Statements


class Equation(NamedTuple):
    """`PATH = VALUE`, `PATH := VALUE`, or `is VALUE` with an empty path."""

    path: Path
    value: Value
    overrides: bool
    location: Location


class Arg(NamedTuple):
    """`arg NAME ...`. The options have the names of the attributes of an item's arguments."""

    name: str
    options: Mapping[str, str | bool]
    mode: Name | None
    value: Value | None
    location: Location


class Percolate(NamedTuple):
    """`percolate BUNDLE from ARGUMENT except A, B`."""

    bundle: Name
    argument: Name
    exceptions: tuple[Name, ...]
    location: Location


class Drop(NamedTuple):
    """`drop NAME`."""

    argument: Name
    location: Location


class Move(NamedTuple):
    """`move NAME to FIELD`."""

    argument: Name
    field: str
    location: Location


class Literal(NamedTuple):
    """One literal of a meaning."""

    predicate: Choice | FieldValue
    arguments: tuple[Value, ...]


class Means(NamedTuple):
    """`means p(X), ...`."""

    literals: tuple[Literal, ...]
    location: Location


class Unmean(NamedTuple):
    """`unmean p, ...`."""

    predicates: tuple[Choice | FieldValue, ...]
    location: Location


class Field(NamedTuple):
    """`field NAME: a b`."""

    name: str
    allowed: Forms
    required: bool
    location: Location


class Let(NamedTuple):
    """`let NAME = TEXT`. The statement `phon TEXT` is one for the field `phon`."""

    name: str
    text: Text
    location: Location


class Brings(NamedTuple):
    """`brings TEMPLATE TEXT`."""

    template: Name
    text: Text
    location: Location


class Setting(NamedTuple):
    """`order NAME`, `stage NAME` or `use NAME`."""

    keyword: str
    name: Name
    location: Location


class Amount(NamedTuple):
    """`weight N` or `share N`."""

    keyword: str
    number: float
    location: Location


class Has(NamedTuple):
    """`has A, B` or `lacks A, B`."""

    names: tuple[Name, ...]
    wanted: bool
    location: Location


class After(NamedTuple):
    """`after A, B` or `not after A, B`."""

    names: tuple[Name, ...]
    wanted: bool
    location: Location


class Given(NamedTuple):
    """`given FIELD = a|b` or `unless FIELD = a|b`. With no values, any will do."""

    field: Name
    values: Forms
    wanted: bool
    location: Location


class Each(NamedTuple):
    """`each NAME in A, B`."""

    alias: str
    fields: tuple[Name, ...]
    location: Location


class Free(NamedTuple):
    """`free A, B`: these arguments, or else all, may stand anywhere around the word."""

    names: tuple[Name, ...]
    location: Location


Statement: TypeAlias = (
    Equation
    | Arg
    | Percolate
    | Drop
    | Move
    | Means
    | Unmean
    | Field
    | Let
    | Brings
    | Setting
    | Amount
    | Has
    | After
    | Given
    | Each
    | Free
)


def values_of(statement: Statement) -> Iterator[tuple[Path, Value]]:
    """All the values in a statement, each with the features that lead to it."""
    if isinstance(statement, Equation):
        yield from values_in(statement.value, statement.path)
    elif isinstance(statement, Arg) and statement.value is not None:
        yield from values_in(statement.value)
    elif isinstance(statement, Means):
        for literal in statement.literals:
            for value in (literal.predicate, *literal.arguments):
                yield from values_in(value)


# Declarations


class Template(NamedTuple):
    """A template, or the statements under a lemma. It is `damaged` if a line of it has an error."""

    name: str
    parents: tuple[Name, ...]
    example: str
    location: Location
    statements: tuple[Statement, ...] = ()
    damaged: bool = False
    removed: Location | None = None  # where it was switched off


class Rule(NamedTuple):
    """A rule. A `skip` is one with no name and no statements."""

    name: str
    sources: tuple[Name, ...]
    target: Name
    example: str
    location: Location
    statements: tuple[Statement, ...] = ()
    damaged: bool = False
    removed: Location | None = None  # where it was switched off


class Lemma(NamedTuple):
    """A word with its templates and the fields that it gives.

    Each of `templates` gives its own entries, and may combine several with "+". `columns` says
    where fields were written, and under "template" where the templates were.
    """

    word: str
    templates: tuple[str, ...]
    fields: Mapping[str, Forms]
    file: str
    line: int
    columns: Mapping[str, int] = {}
    own: tuple[Template, ...] = ()
    gloss: str = ""  # as it was typed; unlike the field, it is not inherited
    note: str = ""

    def location(self, field: str = "lemma") -> Location:
        """Where a field was written, or else the lemma."""
        field = field if field in self.columns else "lemma"
        in_list = bool(self.columns) and not self.file.lower().endswith(".lex")
        return Location(self.file, self.line, self.columns.get(field, 0), field if in_list else "")


class Spelling(NamedTuple):
    """A spelling function: regular expressions, each with its result."""

    name: str
    cases: tuple[tuple[Name, Text], ...]
    location: Location
    cut: str = ""  # the mark with which it is tried at each cut of the word


class FormTable(NamedTuple):
    """A table of forms: for each column, the forms of each word."""

    name: str
    columns: Mapping[str, Mapping[str, Forms]]
    location: Location


class Letters(NamedTuple):
    """A class of letters, or of groups of letters."""

    name: str
    members: tuple[str, ...]
    location: Location


class When(NamedTuple):
    """`when PATH = ATOM use MODE`."""

    path: Path
    atom: Atom
    mode: Name


class ModeDeclaration(NamedTuple):
    """`mode NAME rank N ...`."""

    name: str
    limits: Mapping[str, int]
    passes: tuple[Name, ...]
    location: Location
    switches: tuple[When, ...] = ()


class FieldOrder(NamedTuple):
    """Fields from left to right, each with its mode. The word itself is `_`, with none."""

    name: str
    fields: tuple[tuple[Name, Name | None], ...]
    location: Location


class Sorts(NamedTuple):
    """`sort A, B < PARENT`."""

    names: tuple[Name, ...]
    parents: tuple[Name, ...]
    location: Location


class ValueLine(NamedTuple):
    """`A B < PARENT "explanation"`: some values of a feature."""

    names: tuple[Name, ...]
    parents: tuple[Name, ...]
    explanation: str
    location: Location


class FeatureDeclaration(NamedTuple):
    """`feature NAME: A B "explanation"`. It is `open` if its values end in `...`."""

    name: str
    explanation: str
    values: tuple[ValueLine, ...]
    location: Location
    open: bool = False


class Bundle(NamedTuple):
    """`bundle NAME: FEATURE FEATURE`."""

    name: str
    features: tuple[Name, ...]
    location: Location


class StartDeclaration(NamedTuple):
    """`start FORCE "MARK" weight N VALUE`."""

    force: str
    mark: str
    weight: float
    value: Value
    location: Location


class Avoid(NamedTuple):
    """`avoid VALUE VALUE`."""

    first: Value
    second: Value
    location: Location


class DescriptionPart(NamedTuple):
    """One part of a description: names, quoted words, or a graph."""

    names: tuple[Name, ...]
    quoted: bool
    graph: Value | None
    wanted: bool


class Instruction(NamedTuple):
    """A line under `phenomenon`, `annotate` or `orthography`.

    Its parts are its words, keywords among them; tuples of names or traits; and None for each
    word of an option that is left out.
    """

    keyword: str
    parts: tuple[Any, ...]
    location: Location


class PhenomenonBlock(NamedTuple):
    """`phenomenon NAME < PARENT "example"`."""

    name: str
    parents: tuple[Name, ...]
    example: str
    location: Location
    instructions: tuple[Instruction, ...] = ()
    damaged: bool = False


class Annotate(NamedTuple):
    """`annotate DESCRIPTION`."""

    traits: tuple[DescriptionPart, ...]
    location: Location
    instructions: tuple[Instruction, ...] = ()


class FactRow(NamedTuple):
    """A line under `facts`: its cells, each with its alternatives, and any `ROLE=ROLE`."""

    cells: tuple[Forms, ...]
    roles: tuple[tuple[str, str], ...]
    location: Location


class Facts(NamedTuple):
    """`facts KIND`."""

    name: Name
    rows: tuple[FactRow, ...] = ()


class OrthographyBlock(NamedTuple):
    """`orthography`, with the lines under it."""

    location: Location
    instructions: tuple[Instruction, ...] = ()


class ProblemsBlock(NamedTuple):
    """`problems NAME`, with its examples."""

    name: Name
    rows: tuple[FactRow, ...] = ()


class NumeralsBlock(NamedTuple):
    """`numerals NAME like "FORM"`, with its rules."""

    name: Name
    like: str
    rows: tuple[FactRow, ...] = ()


class SayingBlock(NamedTuple):
    """`saying`, with the cells of each line: any key before `=`, the values, and their place."""

    rows: tuple[tuple[tuple[str | None, Forms | None, Location], ...], ...] = ()


class Remark(NamedTuple):
    """A declaration that is a keyword and some words, such as `include`, `about` and `soft`."""

    keyword: str
    words: tuple[Name, ...]
    location: Location


class Change(NamedTuple):
    """`replace`, `extend` or `remove` before a definition or a lemma."""

    action: str
    subject: "Declaration"
    location: Location


def is_about_lemma(declaration: "Declaration") -> "TypeGuard[Lemma | Change]":
    """Whether a declaration is a lemma, or a change to one."""
    return isinstance(
        declaration.subject if isinstance(declaration, Change) else declaration, Lemma
    )


#: The definitions that can be changed, by their keywords.
CHANGEABLE: Final[Mapping[str, type]] = {
    "template": Template,
    "rule": Rule,
    "spelling": Spelling,
    "table": FormTable,
    "letters": Letters,
    "mode": ModeDeclaration,
    "order": FieldOrder,
    "phenomenon": PhenomenonBlock,
}

Declaration: TypeAlias = (
    Template
    | Change
    | Rule
    | Lemma
    | Spelling
    | FormTable
    | Letters
    | ModeDeclaration
    | FieldOrder
    | Sorts
    | FeatureDeclaration
    | Bundle
    | StartDeclaration
    | Avoid
    | PhenomenonBlock
    | Annotate
    | Facts
    | OrthographyBlock
    | NumeralsBlock
    | SayingBlock
    | ProblemsBlock
    | Remark
)
