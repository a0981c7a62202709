"""A compiled lexicon of feature graphs in one SQLite file, with a generator and a parser.

    with lexdb.open() as lexicon:
        for sentence in lexdb.generate(lexicon, 3, seed=1):
            print(sentence.text, sentence.lf)

The names in `__all__` are the library's whole interface. Each is imported when it is first used.
"""

from typing import TYPE_CHECKING

from lexdb.errors import LexdbError

__version__ = "1.1.0"

__all__ = [
    "Applicability",
    "Case",
    "Clash",
    "Constituent",
    "DamagedFile",
    "Derivation",
    "Difference",
    "Entry",
    "Explanation",
    "Feature",
    "Fragment",
    "GaveUp",
    "Graph",
    "Impossible",
    "InferenceProblem",
    "ItemSet",
    "LexdbError",
    "Lexicon",
    "Meaning",
    "Mismatch",
    "MissingArgument",
    "MissingPath",
    "NoSuchEntry",
    "Outcome",
    "Pair",
    "PairSummary",
    "Paradigm",
    "ParadigmForm",
    "Parse",
    "ProblemSummary",
    "Reading",
    "Realizations",
    "Refusal",
    "Selection",
    "Sentence",
    "SourceError",
    "Summary",
    "Term",
    "Training",
    "Trial",
    "UnreadableLexicon",
    "UnsayableError",
    "Variable",
    "Verdict",
    "Word",
    "WordForm",
    "analyze",
    "batch",
    "build",
    "chart",
    "check",
    "diff",
    "dumps",
    "entails",
    "explain",
    "export",
    "from_featstruct",
    "generate",
    "inference_problems",
    "inflect",
    "items",
    "loads",
    "minimal_pairs",
    "open",
    "paradigm",
    "parse",
    "realize",
    "say",
    "scopes",
    "sql",
    "subsumes",
    "test",
    "to_conllu",
    "to_featstruct",
    "train",
    "transform",
    "unify",
    "why_not",
    "write",
    "write_batch",
    "write_corpus",
    "write_items",
    "write_pairs",
    "write_problems",
    "write_splits",
]

if TYPE_CHECKING:
    from lexdb.building import build, check, open
    from lexdb.compiler.diagnostics import SourceError
    from lexdb.compiler.paradigms.paradigms import Paradigm, ParadigmForm, Refusal, paradigm
    from lexdb.corpus.batches import batch, write_batch
    from lexdb.corpus.item_sets import write_items
    from lexdb.corpus.pairs import PairSummary, minimal_pairs, write_pairs
    from lexdb.corpus.problems import ProblemSummary, inference_problems, write_problems
    from lexdb.corpus.sentences import Summary, write_corpus
    from lexdb.corpus.splits import write_splits
    from lexdb.differences import Difference, diff
    from lexdb.errors import UnreadableLexicon
    from lexdb.experiments.items.lists import ItemSet, Trial, items
    from lexdb.experiments.nli.problems import InferenceProblem
    from lexdb.experiments.pairs.pair import Pair
    from lexdb.formats.conllu import to_conllu
    from lexdb.formats.entries import write
    from lexdb.formats.export import export
    from lexdb.formats.featstruct import from_featstruct, to_featstruct
    from lexdb.generator import GaveUp, Impossible, generate
    from lexdb.graph import Clash, Graph, Term, Variable, dumps, explain, loads, subsumes, unify
    from lexdb.graph.values import MissingPath
    from lexdb.inference import Verdict, entails
    from lexdb.inflection import analyze, inflect
    from lexdb.model import Feature
    from lexdb.parser import Explanation, Fragment, Mismatch, Parse, Reading, parse
    from lexdb.parser.applicability import Applicability, why_not
    from lexdb.parser.charts import Constituent, chart
    from lexdb.parser.results import MissingArgument
    from lexdb.realizer import Realizations, realize
    from lexdb.realizer.saying.say import say
    from lexdb.realizer.target import UnsayableError
    from lexdb.semantics.meaning import Meaning
    from lexdb.semantics.scopes import scopes
    from lexdb.store import Entry, Lexicon
    from lexdb.store.schema import DamagedFile
    from lexdb.store.selection import NoSuchEntry, Selection
    from lexdb.store.sql import sql
    from lexdb.store.words import WordForm
    from lexdb.suites import Case, Outcome, test
    from lexdb.syntax.derivation import Derivation, Sentence, Word
    from lexdb.training import Training, train
    from lexdb.transforming import transform
else:
    _HOMES = {
        "Applicability": "lexdb.parser.applicability",
        "Case": "lexdb.suites",
        "Clash": "lexdb.graph",
        "Constituent": "lexdb.parser.charts",
        "DamagedFile": "lexdb.store.schema",
        "Derivation": "lexdb.syntax.derivation",
        "Difference": "lexdb.differences",
        "Entry": "lexdb.store",
        "Explanation": "lexdb.parser",
        "Feature": "lexdb.model",
        "Fragment": "lexdb.parser",
        "GaveUp": "lexdb.generator",
        "Graph": "lexdb.graph",
        "Impossible": "lexdb.generator",
        "InferenceProblem": "lexdb.experiments.nli.problems",
        "ItemSet": "lexdb.experiments.items.lists",
        "Lexicon": "lexdb.store",
        "Meaning": "lexdb.semantics.meaning",
        "Mismatch": "lexdb.parser",
        "MissingArgument": "lexdb.parser.results",
        "MissingPath": "lexdb.graph.values",
        "NoSuchEntry": "lexdb.store.selection",
        "Outcome": "lexdb.suites",
        "Pair": "lexdb.experiments.pairs.pair",
        "PairSummary": "lexdb.corpus.pairs",
        "Paradigm": "lexdb.compiler.paradigms.paradigms",
        "ParadigmForm": "lexdb.compiler.paradigms.paradigms",
        "Parse": "lexdb.parser",
        "ProblemSummary": "lexdb.corpus.problems",
        "Reading": "lexdb.parser",
        "Realizations": "lexdb.realizer",
        "Refusal": "lexdb.compiler.paradigms.paradigms",
        "Selection": "lexdb.store.selection",
        "Sentence": "lexdb.syntax.derivation",
        "SourceError": "lexdb.compiler.diagnostics",
        "Summary": "lexdb.corpus.sentences",
        "Term": "lexdb.graph",
        "Training": "lexdb.training",
        "Trial": "lexdb.experiments.items.lists",
        "UnreadableLexicon": "lexdb.errors",
        "UnsayableError": "lexdb.realizer.target",
        "Variable": "lexdb.graph",
        "Verdict": "lexdb.inference",
        "Word": "lexdb.syntax.derivation",
        "WordForm": "lexdb.store.words",
        "analyze": "lexdb.inflection",
        "batch": "lexdb.corpus.batches",
        "build": "lexdb.building",
        "chart": "lexdb.parser.charts",
        "check": "lexdb.building",
        "diff": "lexdb.differences",
        "dumps": "lexdb.graph",
        "entails": "lexdb.inference",
        "explain": "lexdb.graph",
        "export": "lexdb.formats.export",
        "from_featstruct": "lexdb.formats.featstruct",
        "generate": "lexdb.generator",
        "inference_problems": "lexdb.corpus.problems",
        "inflect": "lexdb.inflection",
        "items": "lexdb.experiments.items.lists",
        "loads": "lexdb.graph",
        "minimal_pairs": "lexdb.corpus.pairs",
        "open": "lexdb.building",
        "paradigm": "lexdb.compiler.paradigms.paradigms",
        "parse": "lexdb.parser",
        "realize": "lexdb.realizer",
        "say": "lexdb.realizer.saying.say",
        "scopes": "lexdb.semantics.scopes",
        "sql": "lexdb.store.sql",
        "subsumes": "lexdb.graph",
        "test": "lexdb.suites",
        "to_conllu": "lexdb.formats.conllu",
        "to_featstruct": "lexdb.formats.featstruct",
        "train": "lexdb.training",
        "transform": "lexdb.transforming",
        "unify": "lexdb.graph",
        "why_not": "lexdb.parser.applicability",
        "write": "lexdb.formats.entries",
        "write_batch": "lexdb.corpus.batches",
        "write_corpus": "lexdb.corpus.sentences",
        "write_items": "lexdb.corpus.item_sets",
        "write_pairs": "lexdb.corpus.pairs",
        "write_problems": "lexdb.corpus.problems",
        "write_splits": "lexdb.corpus.splits",
    }

    def __getattr__(name):
        if name not in _HOMES:
            raise AttributeError(f"module 'lexdb' has no attribute {name!r}")
        from importlib import import_module

        from lexdb.forks import held_back

        with held_back():
            value = globals()[name] = getattr(import_module(_HOMES[name]), name)
        return value

    def __dir__():
        return [*__all__, "__version__"]
