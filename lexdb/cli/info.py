"""`lexdb info`."""

import textwrap

import click

from lexdb.cli._options import json_option, lexicon_option, open_lexicon
from lexdb.cli._output import emit, emit_json
from lexdb.model import Feature

_WIDTH = 100
_FIRST = (
    *("title", "version", "authors", "licence", "credits", "built_on"),
    *("entries", "lemmas", "forms", "types", "constructions", "shapes", "format", "bytes"),
)


@click.command("info")
@lexicon_option
@click.option("--features", is_flag=True, help="Explain the features that the grammar declares.")
@json_option
def command(lexicon_path: str | None, features: bool, as_json: bool) -> None:
    """Say what a lexicon holds, and who made it.

    \b
    Examples:
      lexdb info
      lexdb info --features
      lexdb info -l big.lexdb --json
    """
    lexicon = open_lexicon(lexicon_path)
    if features:
        _glossary(lexicon.features(), as_json)
        return
    facts = lexicon.info()
    if as_json:
        emit_json(facts)
        return
    ordered = {key: facts[key] for key in _FIRST if key in facts} | facts
    ordered["construction_names"] = ordered.pop("construction_names")  # the longest goes last
    margin = max(map(len, facts)) + 2
    for key, value in [("file", lexicon.path), *ordered.items()]:
        label = key.replace("_", " ")
        for paragraph in _text(value).splitlines():
            for line in textwrap.wrap(
                paragraph, max(_WIDTH - margin, 20), break_long_words=False, break_on_hyphens=False
            ):
                emit(label.ljust(margin) + line)
                label = ""


def _glossary(features: tuple[Feature, ...], as_json: bool) -> None:
    if not features and not as_json:
        emit("The grammar declares no features.")
    for feature in features:
        if as_json:
            emit_json(feature._asdict() | {"values": [each._asdict() for each in feature.values]})
            continue
        emit(_wrapped(f"{feature.name}: {feature.explanation}", ""))
        plain = [str(each.name) for each in feature.values if not any(each[1:])]
        if feature.values and not feature.closed:
            plain.append("...")
        if plain:
            emit(_wrapped(", ".join(plain), "  "))
        for name, parents, explanation in feature.values:
            if parents or explanation:
                above = f" < {', '.join(map(str, parents))}" if parents else ""
                emit(_wrapped(f"{name}{above}: {explanation}".removesuffix(": "), "  "))


def _wrapped(text: str, indent: str) -> str:
    return textwrap.fill(text, _WIDTH, initial_indent=indent, subsequent_indent=indent + "    ")


def _text(value: object) -> str:
    if isinstance(value, list | tuple):
        return " ".join(map(str, value))
    return f"{value:,}" if isinstance(value, int) else str(value or "")
