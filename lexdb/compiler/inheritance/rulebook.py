"""All the declarations of a grammar, by kind and by name."""

import itertools
from collections.abc import Callable, Collection, Iterable, Iterator, Sequence
from typing import Final, NamedTuple, Protocol, TypeVar

from lexdb.compiler.diagnostics import CompileError, Diagnostics, Location
from lexdb.compiler.inheritance.features import FeatureTable
from lexdb.compiler.inheritance.hierarchy import SortHierarchy, lineages, merge
from lexdb.compiler.inheritance.mentions import mentions_in
from lexdb.compiler.reading import tree
from lexdb.compiler.reading.tree import Declaration, Lemma, Name, Rule, Statement, Template, Text
from lexdb.compiler.spelling import Speller
from lexdb.suggestions import suggest

FINAL_STAGE: Final = "word"
BUILT_IN_FIELDS: Final = frozenset({"lemma", "concept", "weight", "gloss", "note"})
MAX_STEPS: Final = 10_000


class _Named(Protocol):
    @property
    def name(self) -> str: ...
    @property
    def location(self) -> Location: ...


_Kind = TypeVar("_Kind")
_NamedKind = TypeVar("_NamedKind", bound=_Named)


class ScopedStatement(NamedTuple):
    """A statement to run. Steps with the same `scope` share their variables."""

    statement: Statement
    owner: str
    scope: int


class Rulebook:
    """A grammar as written. `find_lemmas` gives the lemmas of a word, which may be parents.

    In the `declaring_files`, a breach of the declared features is an error.
    """

    def __init__(
        self,
        declarations: Sequence[Declaration],
        find_lemmas: Callable[[str], list[Lemma]],
        diagnostics: Diagnostics,
        declaring_files: Collection[str] = (),
    ) -> None:
        self._declarations = declarations
        self._diagnostics = diagnostics
        self.fields = field_names(declarations)
        self.templates = self._by_name(Template, "template")
        self.rules = self._by_name(Rule, "rule")
        self.modes = self._by_name(tree.ModeDeclaration, "mode")
        self.orders = self._by_name(tree.FieldOrder, "order")
        self.phenomena = self._by_name(tree.PhenomenonBlock, "phenomenon")
        self.sorts = SortHierarchy(self.all(tree.Sorts), diagnostics)
        self.features = FeatureTable(
            self.all(tree.FeatureDeclaration), declaring_files, diagnostics
        )
        self.bundles = self._by_name(tree.Bundle, "bundle")
        self.speller = Speller(
            self._by_name(tree.Spelling, "spelling"),
            self._by_name(tree.FormTable, "table").values(),
            self._by_name(tree.Letters, "class of letters"),
            self.templates,
            self.fields,
            diagnostics,
        )
        self.sort_feature = next((word.text.lower() for word in self.words("sorts")), None)
        self.soft = merge([(word.text.lower() for word in self.words("soft"))])

        self._adopt_lemmas(find_lemmas)
        self._untangle()
        parents = {name: template.parents for name, template in self.templates.items()}
        self.lineages = lineages(parents, "inheritance", diagnostics)
        self._borrowable: dict[str, list[ScopedStatement]] = {}

        #: The templates that are switched off: those that were removed, and those that need one.
        self.removed = self.dependents(
            [name for name, template in self.templates.items() if template.removed], _used
        )
        self.rules_from: dict[str, list[Rule]] = {}
        for rule in sorted(self.all(Rule), key=lambda rule: (rule.name, rule.target.text)):
            for stage in merge([(source.text for source in rule.sources)]):
                rules = self.rules_from.setdefault(stage, [])
                if not self.is_removed(rule):
                    rules.append(rule)

        #: The fields that rules declare, which any lemma may give.
        self.rule_fields = [
            each for r in self.rules.values() for each in r.statements if type(each) is tree.Field
        ]
        self.argument_names = {s.name for s in self.statements() if isinstance(s, tree.Arg)}
        self.mentions = mentions_in(self.definitions(), declarations, self.lineages)

    def all(self, kind: type[_Kind]) -> list[_Kind]:
        """The declarations of one kind."""
        return [each for each in self._declarations if isinstance(each, kind)]

    def remarks(self, keyword: str) -> list[tree.Remark]:
        """The declarations that start with a keyword."""
        return [remark for remark in self.all(tree.Remark) if remark.keyword == keyword]

    def words(self, keyword: str) -> list[Name]:
        """The words of all the declarations that start with a keyword."""
        return [word for remark in self.remarks(keyword) for word in remark.words]

    def definitions(self) -> list[Template | Rule]:
        """The templates and the rules, and the statements under lemmas."""
        return [*self.templates.values(), *self.rules.values(), *self._own()]

    def statements(self) -> Iterator[Statement]:
        """Every statement in the grammar."""
        return (statement for each in self.definitions() for statement in each.statements)

    def is_removed(self, definition: Template | Rule) -> bool:
        """Whether a definition is switched off, or uses a template that is."""
        return bool(definition.removed) or any(n.text in self.removed for n in _used(definition))

    def dependents(
        self, names: Iterable[str], links: Callable[[Template], Iterable[Name]]
    ) -> set[str]:
        """Some templates, and all that reach one of them through parents and `links`."""
        users: dict[str, list[str]] = {}
        for name, template in self.templates.items():
            for link in (*template.parents, *links(template)):
                users.setdefault(link.text, []).append(name)
        found, pending = set(), list(names)
        while pending:
            found.add(name := pending.pop())
            pending += users.pop(name, ())
        return found

    def _own(self) -> list[Template]:
        return [own for lemma in self.all(Lemma) for own in lemma.own]

    def _by_name(self, kind: type[_NamedKind], what: str) -> dict[str, _NamedKind]:
        found: dict[str, _NamedKind] = {}
        for each in self.all(kind):
            if each.name and (first := found.setdefault(each.name, each)) is not each:
                message = f"{what} '{each.name}' is defined twice"
                self._diagnostics.add(each.location, message, f"the other is at {first.location}")
        return dict(sorted(found.items()))

    def _adopt_lemmas(self, find_lemmas: Callable[[str], list[Lemma]]) -> None:
        """Make a template of each lemma that is the parent of one."""
        written = list(self.templates)
        pending = written.copy()
        while pending:
            child = self.templates[pending.pop()]
            for name, location in child.parents:
                if name in self.templates:
                    continue
                lemmas = find_lemmas(name)
                if len(lemmas) == 1 == len(lemmas[0].templates):
                    self.templates[name] = _as_template(lemmas[0])
                    pending.append(name)
                    continue
                self.templates[child.name] = child._replace(damaged=True)
                if lemmas:
                    message = f"the lemma '{name}' has several templates, so it can't be a parent"
                    self._diagnostics.add(location, message, "name one of its templates instead")
                else:
                    self._diagnostics.add(
                        location, f"unknown template '{name}'", suggest(name, written)
                    )

    def _untangle(self) -> None:
        """Report inheritance that is cyclic or too deep, and empty the templates that have it."""
        links = {name: [*each.parents, *borrowed(each)] for name, each in self.templates.items()}
        cut: set[str] = set()
        for name, lineage in lineages(links, "inheritance", self._diagnostics, cut).items():
            if not cut.isdisjoint(lineage):
                self.templates[name] = self.templates[name]._replace(damaged=True)
        for name in cut:
            fields = [s for s in self.templates[name].statements if isinstance(s, tree.Field)]
            self.templates[name] = self.templates[name]._replace(parents=(), statements=(*fields,))

    def graph_steps(self, name: str) -> list[ScopedStatement]:
        """The steps that make the graph of `@name`."""
        if name not in self._borrowable:
            lineage = self.lineages.get(name, ())
            steps = self.steps([self.templates[each] for each in lineage], lineage)
            kinds = tree.Equation, tree.Arg, tree.Percolate, tree.Drop
            self._borrowable[name] = [step for step in steps if isinstance(step.statement, kinds)]
        return self._borrowable[name]

    def lineage(self, names: Iterable[str]) -> tuple[str, ...]:
        """Templates and their ancestors, in the order in which their statements run."""
        return merge(self.lineages[name] for name in names)

    def steps(
        self, definitions: Iterable[Template | Rule], present: Iterable[str] = ()
    ) -> list[ScopedStatement]:
        """The statements of some definitions in order, with each `use` written out.

        The ancestors of a used template are left out if they are `present` already.
        """
        steps: list[ScopedStatement] = []
        scopes = itertools.count()
        skipped = frozenset(present)

        def add(definition: Template | Rule) -> None:
            scope = next(scopes)
            for statement in definition.statements:
                steps.append(ScopedStatement(statement, definition.name, scope))
                if len(steps) > MAX_STEPS:
                    break
                if not isinstance(statement, tree.Setting) or statement.keyword != "use":
                    continue
                used = statement.name.text
                for name in self.lineages.get(used, ()):
                    if name == used or name not in skipped:
                        add(self.templates[name])
            if len(steps) > MAX_STEPS or scope > MAX_STEPS:
                raise CompileError(
                    definition.location, f"this takes more than {MAX_STEPS} statements"
                )

        for definition in definitions:
            add(definition)
        return steps


def field_names(declarations: Iterable[Declaration]) -> frozenset[str]:
    """The fields that are built in, or declared anywhere."""
    names = set(BUILT_IN_FIELDS)
    for declaration in declarations:
        for each in declaration.own if isinstance(declaration, Lemma) else [declaration]:
            if isinstance(each, Template | Rule):
                names.update(
                    s.name for s in each.statements if isinstance(s, tree.Field | tree.Let)
                )
    return frozenset(names)


def _used(definition: Template | Rule) -> list[Name]:
    """The templates that a definition names after `use`."""
    settings = [each for each in definition.statements if isinstance(each, tree.Setting)]
    return [setting.name for setting in settings if setting.keyword == "use"]


def borrowed(definition: Template | Rule) -> list[Name]:
    """The templates that a definition names after `use` or `@`."""
    values = [value for each in definition.statements for _, value in tree.values_of(each)]
    return _used(definition) + [Name(*v) for v in values if isinstance(v, tree.TemplateValue)]


def _as_template(lemma: Lemma) -> Template:
    defaults = []
    for field, forms in lemma.fields.items():
        location = lemma.location(field)
        strings = tuple(Text("string", form.replace("\\", "\\\\"), (), location) for form in forms)
        defaults.append(tree.Let(field, Text("|", "", strings, location), location))
    parents = tuple(
        Name(name, lemma.location("template")) for name in lemma.templates[0].split("+")
    )
    statements = (*defaults, *(statement for own in lemma.own for statement in own.statements))
    return Template(lemma.word, parents, "", lemma.location(), statements)
