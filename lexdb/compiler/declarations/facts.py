"""Facts about words, from `facts` declarations, the fields of lemmas, and `.facts` files.

A `.facts` file is what an importer adds to a build. Each line is a word, a relation and any other
word, with tabs between them.
"""

from collections.abc import Collection, Iterable, Iterator
from itertools import permutations, product
from typing import Final

from lexdb.compiler.diagnostics import CompileError, Diagnostics, Location
from lexdb.compiler.reading import tree
from lexdb.compiler.reading.sources import Source, text_of
from lexdb.knowledge import CLASSES, RELATIONS, SYMMETRIC, Fact
from lexdb.suggestions import suggest

#: The most words in a row of synonyms or antonyms, each pair of which is a fact.
MAX_GROUP: Final = 100

_NAMES: Final = frozenset((*RELATIONS, *CLASSES))
_FIELDS: Final = frozenset({"hypernym", *SYMMETRIC, "inference"})
_SWAPPED: Final = {"agent": "theme", "theme": "agent"}


class FactCollector:
    """Gathers the facts that sources state, and reports their errors.

    `declared` are the fields that templates have, which keep the meaning that they give them.
    """

    def __init__(self, declared: Collection[str], diagnostics: Diagnostics) -> None:
        #: The fields of a lemma that state facts.
        self.fields = _FIELDS.difference(declared)
        self.facts: set[Fact] = set()
        self._diagnostics = diagnostics

    def note(self, lemma: tree.Lemma) -> None:
        """Note the facts in the fields of a lemma. Lemmas that are based on it don't share them."""
        for field in self.fields.intersection(lemma.fields):
            words = lemma.fields.get("concept") or (lemma.word,)
            for word, value in product(words, lemma.fields[field]):
                if field != "inference":
                    self._add(word, field, value, {})
                elif self._is_known(value, CLASSES, "class", lemma.location(field)):
                    self.facts.add(Fact(word, value))

    def declare(self, declarations: Iterable[tree.Declaration], sorts: Collection[str]) -> None:
        """Note the rows of all `facts` declarations."""
        for block in declarations:
            if not isinstance(block, tree.Facts):
                continue
            if self._is_known(block.name.text, _NAMES, "kind of fact", block.name.location):
                for row in block.rows:
                    try:
                        self._row(block.name.text, row, sorts)
                    except CompileError as error:
                        self._diagnostics.add(*error.diagnostic)

    def read(self, sources: Iterable[Source]) -> None:
        """Note the facts in `.facts` files."""
        for source in sources:
            self.facts.update(_read_facts(source, self._diagnostics))

    def _is_known(self, name: str, known: Collection[str], what: str, location: Location) -> bool:
        if name not in known:
            hint = suggest(name, known, f"choose from {', '.join(sorted(known))}")
            self._diagnostics.add(location, f"unknown {what} '{name}'", hint)
        return name in known

    def _row(self, name: str, row: tree.FactRow, sorts: Collection[str]) -> None:
        cells, roles, location = row
        if roles and not (name in ("synonym", "converse") and len(cells) == 2):
            raise CompileError(location, "only two synonyms or converses can have roles")
        if name in CLASSES:
            self.facts.update(Fact(word, name) for cell in cells for word in cell)
        elif name in ("synonym", "antonym") and len(cells) > 2:
            if sum(map(len, cells)) > MAX_GROUP:
                raise CompileError(
                    location, f"this row has more than {MAX_GROUP} words", "split it"
                )
            for first, second in permutations(cells, 2):
                self.facts.update(Fact(one, name, other) for one, other in product(first, second))
        elif len(cells) != 2:
            hint = "write WORD|WORD for several words with the same value"
            raise CompileError(location, f"a row of '{name}' has a word and its value", hint)
        else:
            for word, value in product(*cells):
                if name == "sort" and value not in sorts:
                    raise CompileError(location, f"unknown sort '{value}'", suggest(value, sorts))
                self._add(word, name, value, dict(roles))

    def _add(self, word: str, relation: str, other: str, roles: dict[str, str]) -> None:
        roles = roles or (_SWAPPED if relation == "converse" else {})
        self.facts.add(Fact(word, relation, other, _spelt(roles.items())))
        if relation in SYMMETRIC and word != other:
            inverse = ((theirs, own) for own, theirs in roles.items())
            self.facts.add(Fact(other, relation, word, _spelt(inverse)))


def _spelt(roles: Iterable[tuple[str, str]]) -> str:
    return " ".join(f"{own}={theirs}" for own, theirs in sorted(roles))


def write_facts(facts: Iterable[Fact]) -> bytes:
    """The content of a `.facts` file."""
    lines = sorted({"\t".join(fact).rstrip("\t") + "\n" for fact in facts})
    return "".join(lines).encode()


def _read_facts(source: Source, diagnostics: Diagnostics) -> Iterator[Fact]:
    """The facts in a `.facts` file."""
    try:
        lines = text_of(source).splitlines()
    except CompileError as error:
        diagnostics.add(*error.diagnostic)
        return
    for number, line in enumerate(lines, 1):
        cells = line.split("\t")
        if 2 <= len(cells) <= len(Fact._fields) and cells[1] in _NAMES:
            yield (fact := Fact(*cells))
            if fact.relation in SYMMETRIC and not fact.roles:
                yield Fact(fact.other, fact.relation, fact.word)
        elif line.strip():
            hint = "write a word, a relation and any other word, with tabs between them"
            diagnostics.add(Location(source.label, number, 1), "this is no fact", hint)
