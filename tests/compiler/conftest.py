"""Compiles a source text without writing a lexicon."""

from typing import NamedTuple

import pytest

from lexdb.compiler import Compiler, SourceError
from lexdb.graph import Graph
from lexdb.model import Lexeme, Shape

MODES = "mode near rank 1\nmode far rank 2\n"


class Made(NamedTuple):
    shape: Shape
    lexeme: Lexeme
    slots: tuple

    @property
    def phon(self):
        return self.slots[0]

    def __getitem__(self, path):
        return self.graph[path]

    @property
    def graph(self):
        return Graph(self.shape.nodes, self.slots)


class Entries(list):
    """A sink that keeps what it is sent."""

    def __init__(self):
        super().__init__()
        self.parts = []

    def add_shape(self, part):
        self.parts.append(part)
        return len(self.parts) - 1

    add_lexeme = add_shape

    def add(self, shape, lexeme, slots):
        self.append(Made(self.parts[shape], self.parts[lexeme], slots))

    @property
    def phons(self):
        return sorted(entry.phon for entry in self)

    def one(self, phon):
        (entry,) = (entry for entry in self if entry.phon == phon)
        return entry


@pytest.fixture(scope="session")
def compiled():
    """The entries of `g.lex` and further files. The modes `near` and `far` are declared."""

    def run(text, **others):
        files = {name.replace("_", "."): content for name, content in others.items()}
        files.update({"g.lex": text, "modes.lex": MODES})
        compiler = Compiler({n: c.encode() if isinstance(c, str) else c for n, c in files.items()})
        entries = Entries()
        entries.definitions = {each.name: each for each in compiler.compile(entries)}
        entries.grammar = compiler.grammar
        entries.warnings = [str(warning) for warning in compiler.diagnostics.warnings]
        return entries

    return run


@pytest.fixture(scope="session")
def mistakes(compiled):
    """The lines that report the mistakes in some sources."""

    def run(text, **others):
        with pytest.raises(SourceError) as raised:
            compiled(text, **others)
        return [str(mistake) for mistake in raised.value.mistakes]

    return run
