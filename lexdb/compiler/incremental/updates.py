"""Works out which words must be compiled again. The others keep their earlier entries."""

from collections import defaultdict
from collections.abc import Collection, Iterable, Iterator, Mapping

from lexdb.compiler.checks.survey import Surveyed
from lexdb.compiler.compiling import Compiler
from lexdb.compiler.diagnostics import CompileError
from lexdb.compiler.incremental.carried_survey import carried_survey
from lexdb.compiler.incremental.differences import Differences
from lexdb.compiler.incremental.traces import BuildTrace, WordTrace, bringers, brought
from lexdb.compiler.inheritance.rulebook import Rulebook, borrowed
from lexdb.compiler.reading import tree
from lexdb.compiler.reading.tree import Lemma, Rule, Template
from lexdb.compiler.word_parts import depends_on
from lexdb.core.nodes import Atom
from lexdb.store.earlier import EarlierLexicon
from lexdb.syntax.stated import members


class Update:
    """The part of a build that differs from an earlier one.

    Args:
        compiler: has read the present sources.
        earlier: the lexicon that it starts from.
        differences: between the sources of the two.
        trace: what the earlier build noted.
        templates: the names of its templates.
    """

    def __init__(
        self,
        compiler: Compiler,
        earlier: EarlierLexicon,
        differences: Differences,
        trace: BuildTrace,
        templates: Collection[str],
    ) -> None:
        self._compiler = compiler
        self.earlier = earlier
        self._book = book = compiler.book
        self._arguments = book.argument_names.symmetric_difference(trace.arguments)
        self._brought = brought(trace.words)
        #: The traces of the earlier build.
        self.traces = trace.words
        #: The new line of each lemma that has only moved, by word, file and earlier line.
        self.lines = differences.lines

        changed = differences.templates | book.templates.keys() ^ set(templates)
        changed |= differences.words & book.templates.keys()  # lemmas that are parents
        changed.update(name for name, each in book.templates.items() if self._is_reread(each))
        #: The templates that differ, or that depend on one that does.
        self.templates = book.dependents(changed, borrowed)
        self._stages = self._stages_before(differences)

        words = self._with_children(differences.words)
        if self.templates or self._stages or self._arguments:
            words.update(self._of_changed_structures())
        words.update(self._compounds(words))
        words.update(word for word, each in trace.words.items() if each.warned)
        moved = {key for key, at in bringers(book).items() if at.file in differences.files}
        for (word, template), bringer in self._brought.items():
            if bringer in moved or self._has_changed(Lemma(word, (template,), {}, "", 0)):
                words.add(word)
        #: The words to compile.
        self.words = _with_synonyms(words, [trace.words])

    def widen(self, traces: Mapping[str, WordTrace]) -> bool:
        """Add the words that compiling has shown to be involved, and tell whether there are any."""
        wanted = brought(traces)
        words = self.words | {word for (word, _), _ in wanted.items() ^ self._brought.items()}
        before, self.words = self.words, _with_synonyms(words, [self.traces, traces])
        return self.words != before

    def carried(self) -> Iterator[Surveyed]:
        """The survey of the entries that are not compiled."""
        return carried_survey(self.earlier, self.words, self.lines)

    def known_atoms(self, traces: Mapping[str, WordTrace]) -> set[Atom]:
        """The values that the earlier lexicon has, and the words that are brought."""
        atoms = {atom for value in self.earlier.values.values() for atom in members(value) or ()}
        return atoms.union(word for word, _ in brought(traces))

    def _is_reread(self, definition: Template | Rule) -> bool:
        """Whether an equation starts with a name that has become an argument, or ceased to be."""
        return bool(self._arguments) and any(
            isinstance(each, tree.Equation) and not self._arguments.isdisjoint(each.path[:1])
            for each in definition.statements
        )

    def _is_affected(self, definition: Template | Rule) -> bool:
        names = (name.text for name in borrowed(definition))
        return self._is_reread(definition) or not self.templates.isdisjoint(names)

    def _stages_before(self, differences: Differences) -> set[str]:
        """The stages from which an item can come to a rule that differs."""
        found = set(differences.stages)
        rules = self._book.all(Rule)
        if differences.rules or self.templates or self._arguments:
            for rule in rules:
                if rule.name in differences.rules or self._is_affected(rule):
                    found.update(source.text for source in rule.sources)
        size = 0
        while size < len(found):
            size = len(found)
            for rule in rules:
                if not found.isdisjoint(_targets(rule, self._book)):
                    found.update(source.text for source in rule.sources)
        return found

    def _of_changed_structures(self) -> Iterable[str]:
        """The words with a lemma whose templates or rules differ."""
        index = self._compiler.index
        known: dict[tuple[str, ...], bool] = {}
        for headword in index:
            imported = filter(None, map(index.imports.read, headword.imported))
            # Which lemma a replacement or a removal means depends on the templates too.
            found = index.is_changed(headword.word)
            for lemma in (*headword.written, *imported):
                if lemma.own:
                    found |= self._has_changed(lemma)
                else:
                    if lemma.templates not in known:
                        known[lemma.templates] = self._has_changed(lemma)
                    found |= known[lemma.templates]
            if found:
                yield headword.word

    def _has_changed(self, lemma: Lemma) -> bool:
        if not (self.templates or self._stages or self._arguments):
            return False
        names = (name.strip() for each in lemma.templates for name in each.split("+"))
        try:
            return not self.templates.isdisjoint(names) or any(
                not self.templates.isdisjoint(structure.lineage)
                or structure.stage in self._stages
                or any(map(self._is_affected, use.own))
                for use in self._compiler.resolver.uses(lemma)
                for structure in [self._compiler.structure(use)]
            )
        except CompileError:
            return True  # so that it is reported

    def _with_children(self, words: Iterable[str]) -> set[str]:
        """Some words, and those that have one of them, or a changed template, as a parent."""
        children = defaultdict(list)
        for word, trace in self.traces.items():
            for parent in trace.parents:
                children[parent].append(word)
        found = set(words)
        pending = [*found, *self.templates]
        while pending:
            found.update(more := children.pop(pending.pop(), ()))
            pending += more
        return found

    def _compounds(self, parts: set[str]) -> list[str]:
        """The user's words that may look up one of these."""
        index, compiler = self._compiler.index, self._compiler
        return [
            word
            for word in index.written_words()
            if word not in parts
            and depends_on(word, parts)
            and any(compiler.parts.is_own(lemma) for lemma in index.find(word))
        ]


def _targets(rule: Rule, book: Rulebook) -> set[str]:
    """The stages that a rule can lead to."""
    found = {rule.target.text}
    for statement, _, _ in book.steps([rule]):
        if isinstance(statement, tree.Setting) and statement.keyword == "stage":
            found.add(statement.name.text)
    return found


def _with_synonyms(words: set[str], traces: Iterable[Mapping[str, WordTrace]]) -> set[str]:
    """Some words, and all that share a concept with them, since their entries may be merged."""
    links = defaultdict(list)
    for each in traces:
        for word, trace in each.items():
            for concept in trace.concepts:
                links[word].append(concept)
                links[concept].append(word)
    found, pending = set(words), list(words)
    while pending:
        found.update(more := links.pop(pending.pop(), ()))
        pending += more
    return found
