"""A compiled lexicon of feature graphs in one SQLite file, with a generator and a parser.

    with lexdb.open() as lexicon:
        for sentence in lexdb.generate(lexicon, 3, seed=1):
            print(sentence.text, sentence.lf)

The names in `__all__` are the library's whole interface. Each is imported when it is first used.
"""

from typing import TYPE_CHECKING

from lexdb.errors import LexdbError

__version__ = "1.0.0"

__all__ = [
    "Entry",
    "Feature",
    "GaveUp",
    "Graph",
    "Impossible",
    "LexdbError",
    "Lexicon",
    "batch",
    "build",
    "dumps",
    "explain",
    "from_featstruct",
    "generate",
    "loads",
    "minimal_pairs",
    "open",
    "parse",
    "realize",
    "scopes",
    "subsumes",
    "to_featstruct",
    "unify",
    "write_batch",
    "write_corpus",
]

if TYPE_CHECKING:
    from lexdb.building import build, open
    from lexdb.corpus.batches import batch, write_batch
    from lexdb.corpus.pairs import minimal_pairs
    from lexdb.corpus.sentences import write_corpus
    from lexdb.formats.featstruct import from_featstruct, to_featstruct
    from lexdb.generator import GaveUp, Impossible, generate
    from lexdb.graph import Graph, dumps, explain, loads, subsumes, unify
    from lexdb.model import Feature
    from lexdb.parser import parse
    from lexdb.realizer import realize
    from lexdb.semantics.scopes import scopes
    from lexdb.store import Entry, Lexicon
else:
    _HOMES = {
        "Entry": "lexdb.store",
        "Feature": "lexdb.model",
        "GaveUp": "lexdb.generator",
        "Graph": "lexdb.graph",
        "Impossible": "lexdb.generator",
        "Lexicon": "lexdb.store",
        "batch": "lexdb.corpus.batches",
        "build": "lexdb.building",
        "dumps": "lexdb.graph",
        "explain": "lexdb.graph",
        "from_featstruct": "lexdb.formats.featstruct",
        "generate": "lexdb.generator",
        "loads": "lexdb.graph",
        "minimal_pairs": "lexdb.corpus.pairs",
        "open": "lexdb.building",
        "parse": "lexdb.parser",
        "realize": "lexdb.realizer",
        "scopes": "lexdb.semantics.scopes",
        "subsumes": "lexdb.graph",
        "to_featstruct": "lexdb.formats.featstruct",
        "unify": "lexdb.graph",
        "write_batch": "lexdb.corpus.batches",
        "write_corpus": "lexdb.corpus.sentences",
    }

    def __getattr__(name):
        if name not in _HOMES:
            raise AttributeError(f"module 'lexdb' has no attribute {name!r}")
        from importlib import import_module

        value = globals()[name] = getattr(import_module(_HOMES[name]), name)
        return value

    def __dir__():
        return [*__all__, "__version__"]
