"""Lists the public interface. `python -m tests.interface` adds what is new to interface.txt."""

import inspect
from pathlib import Path

import click

import lexdb
from tests.cli.reference import commands

PROMISED = Path(__file__).with_name("interface.txt")


def promised():
    return set(PROMISED.read_text(encoding="utf-8").splitlines())


def present(lexicon):
    """A line for each public name, parameter, command, flag and choice."""
    lines = set()
    for name in lexdb.__all__:
        lines |= _lines(f"lexdb.{name}", getattr(lexdb, name))
    for value in _results(lexicon):
        kind = next(base for base in type(value).__mro__ if base.__name__[0] != "_")
        inherited = dir(tuple) if isinstance(value, tuple) else ()
        for name in set(dir(value)).difference(inherited):
            if name in _PROTOCOLS or not name.startswith("_"):
                lines |= _lines(f"{kind.__name__}.{name}", getattr(kind, name, None))
    for name, context in commands():
        lines.add(f"$ {name}")
        for place, parameter in enumerate(_arguments(context.command), 1):
            lines.add(f"$ {name} argument {place}{'...' * (parameter.nargs == -1)}")
        for parameter in context.command.params:
            for flag in (f for f in parameter.opts + parameter.secondary_opts if f[0] == "-"):
                lines.add(f"$ {name} {flag}")
                lines |= {f"$ {name} {flag} {c}" for c in getattr(parameter.type, "choices", ())}
    return lines


_PROTOCOLS = {"__contains__", "__enter__", "__getitem__", "__iter__", "__len__"}


def _arguments(command):
    return [parameter for parameter in command.params if isinstance(parameter, click.Argument)]


def _results(lexicon):
    """One of each kind of object that users are handed."""
    sentence = next(iter(lexdb.generate(lexicon, 1, seed=1)))
    parsed = lexdb.parse(lexicon, sentence.text)
    return [
        lexicon,
        lexicon[0],
        lexicon[0].graph,
        lexicon.find(),
        lexdb.explain(lexdb.loads("[a: b]"), lexdb.loads("[a: c]")),
        sentence,
        sentence.words[0],
        sentence.derivation,
        parsed,
        parsed.readings[0],
        lexdb.realize(lexicon, sentence.lf),
    ]


def _lines(name, value):
    lines = {name}
    if inspect.isfunction(value) and not name.endswith("__"):
        parameters = [p for p in inspect.signature(value).parameters.values() if p.name != "self"]
        for place, parameter in enumerate(parameters, 1):
            position = f" at {place}" if parameter.kind < parameter.VAR_POSITIONAL else ""
            lines.add(f"{name}({parameter.name})")
            lines.add(f"{name}({parameter.name}){position}")
            if parameter.default is not parameter.empty:
                lines.add(f"{name}({parameter.name}) optional")
    return lines


if __name__ == "__main__":
    with lexdb.open() as dutch:
        text = "".join(f"{line}\n" for line in sorted(promised() | present(dutch)))
    PROMISED.write_text(text, encoding="utf-8")
