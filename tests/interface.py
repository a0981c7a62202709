"""Lists the public interface. `python -m tests.interface` adds what is new to interface.txt."""

import inspect
import io
import json
import sqlite3
import tempfile
from contextlib import closing
from pathlib import Path

import click
from click.testing import CliRunner
from werkzeug.datastructures import ImmutableMultiDict

import lexdb
from lexdb.cli import program
from lexdb.corpus.in_turns import EXTENSIONS
from lexdb.corpus.layouts import LAYOUTS
from lexdb.explorer.app import create_app
from tests.cli.reference import commands

PROMISED = Path(__file__).with_name("interface.txt")
FIXTURES = Path(__file__).parent.parent / "fixtures"
SENTENCE = "die Nederlander ontdekt diepe betekenissen"

_PROTOCOLS = {"__contains__", "__enter__", "__getitem__", "__iter__", "__len__", "__next__"}


def promised():
    return set(PROMISED.read_text(encoding="utf-8").splitlines())


def present():
    """A line for each public name, parameter, command, flag, key, address and column."""
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        for grammar in "paper", "orchard":
            lexdb.build(FIXTURES / f"{grammar}.lex", folder / grammar)
        with lexdb.open(folder / "paper") as paper, lexdb.open(folder / "orchard") as orchard:
            return {
                *_library(paper, orchard),
                *_command_line(),
                *_json_keys(paper, orchard, folder),
                *_addresses(paper),
                *_columns(paper),
            }


def _library(paper, orchard):
    for name in lexdb.__all__:
        yield from _lines(f"lexdb.{name}", getattr(lexdb, name))
    for value in _results(paper, orchard):
        kind = next(base for base in type(value).__mro__ if base.__name__[0] != "_")
        inherited = dir(tuple) if isinstance(value, tuple) else ()
        for name in set(dir(value)).difference(inherited):
            if name in _PROTOCOLS or not name.startswith("_"):
                yield from _lines(f"{kind.__name__}.{name}", getattr(kind, name, None))


def _results(paper, orchard):
    """One of each kind of object that users are handed."""
    sentence = next(lexdb.generate(paper, 1, seed=1))
    parsed = lexdb.parse(paper, sentence.text)
    explanation = lexdb.parse(paper, "die boek ontdekt diepe betekenissen").explanation
    return [
        paper,
        paper[0],
        paper[0].graph,
        paper.find(),
        lexdb.loads("f(a)")[""],
        lexdb.explain(lexdb.loads("[a: b]"), lexdb.loads("[a: c]")),
        sentence,
        sentence.words[0],
        sentence.derivation,
        parsed,
        parsed.readings[0],
        explanation,
        explanation.clash,
        lexdb.realize(paper, sentence.lf),
        lexdb.write_corpus(paper, io.StringIO(), 1),
        next(lexdb.minimal_pairs(orchard, 1, seed=1)),
        lexdb.write_pairs(orchard, io.StringIO(), 1, seed=1),
        next(lexdb.diff(paper, orchard)),
        (outcome := next(lexdb.test(paper, FIXTURES / "clusters.txt"))),
        outcome.case,
        (paradigm := lexdb.paradigm(paper, "boek")[0]),
        paradigm.forms[0],
        lexdb.Refusal("", (), "", "", 0),
    ]


def _lines(name, value):
    yield name
    if inspect.isfunction(value) and not name.endswith("__"):
        parameters = [p for p in inspect.signature(value).parameters.values() if p.name != "self"]
        for place, parameter in enumerate(parameters, 1):
            if parameter.kind == parameter.VAR_KEYWORD:
                yield f"{name}(**)"
                continue
            yield f"{name}({parameter.name})"
            if parameter.kind < parameter.VAR_POSITIONAL:
                yield f"{name}({parameter.name}) at {place}"
            if parameter.default is not parameter.empty:
                yield f"{name}({parameter.name}) optional"


def _command_line():
    yield from (f"$ {flag}" for parameter in program.params for flag in parameter.opts)
    yield from (f"$ generate --format {name}" for name in LAYOUTS)
    yield from (f"$ pairs --format {name}" for name in EXTENSIONS)
    for name, context in commands():
        yield f"$ {name}"
        parameters = context.command.params
        arguments = [each for each in parameters if isinstance(each, click.Argument)]
        for place, argument in enumerate(arguments, 1):
            yield f"$ {name} argument {place}{'...' * (argument.nargs == -1)}"
        for parameter in parameters:
            if parameter.envvar:
                yield f"$ {name} ${parameter.envvar}"
            for flag in (f for f in parameter.opts + parameter.secondary_opts if f[0] == "-"):
                yield f"$ {name} {flag}"
                yield from (f"$ {name} {flag} {c}" for c in getattr(parameter.type, "choices", ()))


def _json_keys(paper, orchard, folder):
    """The keys that each command writes, and those of the objects in its lists."""
    (folder / "list.txt").write_text(SENTENCE)
    runs = [
        ["check"],
        ["diff", paper.path, orchard.path],
        ["find"],
        ["generate", "-n", "1", "--scopes", "nltk", "--trace"],
        ["info"],
        ["pairs", "-n", "1", "--seed", "1", "-l", orchard.path],
        ["paradigm", "boek"],
        ["parse", SENTENCE, "--scopes", "nltk", "--tree"],
        ["realize", lexdb.parse(paper, SENTENCE).readings[0].lf],
        ["show", "0"],
        ["test", str(folder / "list.txt"), "--compare", paper.path],
    ]
    for arguments in [*([*run, "--json"] for run in runs), ["export", "--format", "jsonl"]]:
        result = CliRunner().invoke(program, arguments, env={"LEXDB_LEXICON": paper.path})
        for key, value in json.loads(result.stdout.partition("\n")[0]).items():
            yield f"$ {arguments[0]} writes {key}"
            if isinstance(value, list) and value and isinstance(value[0], dict):
                yield from (f"$ {arguments[0]} writes {key}.{inner}" for inner in value[0])


def _addresses(paper):
    """The explorer's pages, and the parameters that each of them reads."""
    read = set()

    class Watched(ImmutableMultiDict):
        def get(self, key, default=None, type=None):
            read.add(key)
            return super().get(key, default, type)

    app = create_app(paper)
    app.request_class = type("Request", (app.request_class,), {"parameter_storage_class": Watched})
    lf = lexdb.parse(paper, SENTENCE).readings[0].lf
    query = {"seed": 1, "sentence": SENTENCE, "lf": lf, "file": "paper.lex", "name": "boek"}
    for rule in app.url_map.iter_rules():
        if "." in rule.endpoint and rule.rule != "/complete":  # the others only serve the pages
            read.clear()
            path = rule.rule.partition("<")[0] + "0" * bool(rule.arguments)
            app.test_client().get(path, query_string=query)
            yield from (f"GET {path}", *(f"GET {path}?{name}" for name in read))


def _columns(paper):
    with closing(sqlite3.connect(paper.path)) as connection:
        for table in "entries", "features", "ranges", "constructions", "metadata":
            for row in connection.execute(f"PRAGMA table_info({table})"):
                yield f"SELECT {row[1]} FROM {table}"


if __name__ == "__main__":
    earlier = promised() if PROMISED.exists() else set()
    text = "".join(f"{line}\n" for line in sorted(earlier | present()))
    PROMISED.write_text(text, encoding="utf-8")
