"""What a lexicon keeps of a grammar besides its entries: the declarations and the definitions."""

from collections.abc import Collection, Mapping
from typing import Final

from lexdb import model
from lexdb.compiler.declarations.annotations import annotations_of
from lexdb.compiler.declarations.descriptions import Describer
from lexdb.compiler.declarations.habits import habits_of
from lexdb.compiler.declarations.numerals import numerals_of
from lexdb.compiler.declarations.orthography import checked_pattern, conventions_of
from lexdb.compiler.declarations.phenomena import phenomena_of
from lexdb.compiler.declarations.problems import patterns_of
from lexdb.compiler.diagnostics import CompileError, Diagnostics
from lexdb.compiler.inheritance.hierarchy import merge
from lexdb.compiler.inheritance.rulebook import Rulebook
from lexdb.compiler.reading import tree
from lexdb.compiler.rules.derived import Defaults
from lexdb.compiler.rules.graph_builder import ClashError, Malformed, Slot
from lexdb.compiler.rules.items import PartialEntry
from lexdb.compiler.rules.running import Refused, Run, describe_clash
from lexdb.core.nodes import Nodes
from lexdb.suggestions import suggest

_REPLACED: Final = ("title", "version")
_JOINED: Final = ("authors", "licence", "credits")
_STRUCTURAL: Final = (
    tree.Equation,
    tree.Arg,
    tree.Percolate,
    tree.Drop,
    tree.Move,
    tree.Means,
    tree.Unmean,
    tree.Free,
)


def grammar_of(book: Rulebook, diagnostics: Diagnostics) -> model.Grammar:
    """The declarations of a grammar."""

    def texts(keyword: str) -> tuple[str, ...]:
        return merge([(word.text for word in book.words(keyword))])

    def graph(value: tree.Value) -> Nodes:
        try:
            return _graph(value, book, diagnostics)
        except CompileError as error:
            diagnostics.add(*error.diagnostic)
            return (None,)

    for feature in book.words("sorts"):
        if feature.text.lower() != book.sort_feature:
            diagnostics.add(feature.location, f"sorts are in '{book.sort_feature}' already")
    for name, location in book.words("repeatable"):
        if name not in book.templates:
            diagnostics.add(location, f"unknown template '{name}'", suggest(name, book.templates))
    usual = model.Grammar()
    describer = Describer(book, graph, diagnostics)
    return model.Grammar(
        modes={name: _mode(mode) for name, mode in book.modes.items()},
        starts=tuple(
            model.Start(start.force, start.mark, graph(start.value), start.weight)
            for start in book.all(tree.StartDeclaration)
        ),
        sort_feature=book.sort_feature,
        sorts=book.sorts.parents,
        soft=book.soft,
        precedence=tuple(path.lower() for path in texts("precedence")),
        avoid=tuple((graph(pair.first), graph(pair.second)) for pair in book.all(tree.Avoid)),
        guesses=_guesses(book, diagnostics),
        compounds=texts("compounds"),
        capitalise=bool(book.remarks("capitalise")),
        capital_digraphs=texts("capitalise"),
        about=_about(book, diagnostics),
        phenomena=phenomena_of(book, describer, diagnostics),
        features=tuple(book.features.declared.values()),
        annotations=annotations_of(book, describer, diagnostics),
        inference_patterns=patterns_of(book, diagnostics),
        numerals=numerals_of(book, diagnostics),
        habits=habits_of(book, diagnostics),
        orthography=conventions_of(book, diagnostics),
        tense_paths=tuple(map(str.lower, texts("tense"))) or usual.tense_paths,
        number_paths=tuple(map(str.lower, texts("number"))) or usual.number_paths,
        repeatable=texts("repeatable") or usual.repeatable,
    )


def _graph(value: tree.Value, book: Rulebook, diagnostics: Diagnostics) -> Nodes:
    item, slots = PartialEntry(), list[Slot]()
    try:
        node = Run(book, Defaults(book.speller, (), diagnostics), item, False).build(value)
        if not isinstance(item.builder.cells[item.builder.find(node)], dict):
            raise CompileError(value.location, "expected a graph", "write a category as s[]")
        for field in item.builder.slots:  # there is no lemma here, so it has no fields
            found = item.builder.find(field)
            if isinstance(cell := item.builder.cells[found], Slot):
                item.builder.cells[found] = cell.allowed
        return item.builder.freeze(node, {}, slots)
    except ClashError as clash:
        raise CompileError(value.location, describe_clash(clash, item.builder, book)) from None
    except (Malformed, Refused, RecursionError) as error:
        raise CompileError(value.location, f"bad graph: {error}") from None


def _mode(mode: tree.ModeDeclaration) -> model.Mode:
    limits = mode.limits
    return model.Mode(
        name=mode.name,
        rank=limits["rank"],
        raises=limits.get("raises", limits["rank"]),
        admits=limits.get("admits"),
        passes=tuple(name.text for name in mode.passes),
        within=limits.get("within"),
        switches=tuple(model.Switch(".".join(s.path), s.atom, s.mode.text) for s in mode.switches),
    )


def _guesses(book: Rulebook, diagnostics: Diagnostics) -> tuple[model.Guess, ...]:
    guesses = []
    for _, (pattern, like, *kind), _ in book.remarks("guess"):
        ending = kind[1].text if len(kind) == 2 else ""
        if len(kind) == 2 and not ending:
            diagnostics.add(kind[1].location, "an ending can't be empty")
        text = checked_pattern(pattern, diagnostics)
        guesses.append(model.Guess(text, like.text, len(kind) == 1, ending))
    return tuple(guesses)


def _about(book: Rulebook, diagnostics: Diagnostics) -> dict[str, str]:
    found: dict[str, list[str]] = {}
    for _, (key, text), _ in book.remarks("about"):
        if key.text in _REPLACED + _JOINED:
            found.setdefault(key.text, []).append(text.text)
        else:
            hint = suggest(key.text, _REPLACED + _JOINED)
            diagnostics.add(key.location, f"unknown topic '{key.text}'", hint)
    return {
        key: texts[-1] if key in _REPLACED else "\n".join(merge([texts]))
        for key, texts in found.items()
    }


def definitions_of(
    book: Rulebook, drawn: Collection[str], file_names: Mapping[str, str]
) -> list[model.Definition]:
    """The templates and rules. Those in `drawn` helped to make an entry that can be generated."""
    return [
        model.Definition(
            name=name,
            kind=kind,
            parents=tuple(p.text for p in each.parents) if isinstance(each, tree.Template) else (),
            example=each.example,
            file=file_names.get(each.location.file, each.location.file),
            line=each.location.line,
            construction=name in drawn and _has_own_structure(each),
        )
        for kind, definitions in (("template", book.templates), ("rule", book.rules))
        for name, each in definitions.items()
    ]


def _has_own_structure(definition: tree.Template | tree.Rule) -> bool:
    """Whether it says something of the graph or the order, or is the one that joins its parents."""
    joins = isinstance(definition, tree.Template) and len(definition.parents) > 1
    return joins or any(map(_is_structural, definition.statements))


def _is_structural(statement: tree.Statement) -> bool:
    if isinstance(statement, tree.Setting):
        return statement.keyword == "order"
    return isinstance(statement, _STRUCTURAL)
