"""The pages that say a meaning and change a sentence, both through controls."""

import json
from collections.abc import Iterator
from typing import Any, Final

from flask import Blueprint

from lexdb.errors import LexdbError
from lexdb.explorer.context import (
    FieldError,
    PageLink,
    form_page,
    integer,
    lexicon,
    parameters,
    required,
    store,
    text,
    varied,
)
from lexdb.parser import Reading, parse
from lexdb.realizer.saying.say import say
from lexdb.realizer.target import UnsayableError
from lexdb.transforming import transform

#: The roles that have a row of controls. The row `other` takes any role or preposition.
ROLES: Final = {
    "agent": "Who does it (agent)",
    "theme": "What or whom (theme)",
    "recipient": "To whom (recipient)",
    "other": "Another participant",
}

#: The values of each control of a clause.
CHOICES: Final = {
    "tense": ("present", "past", "future"),
    "aspect": ("simple", "perfect", "progressive"),
    "voice": ("active", "passive"),
}

_NUMBERS: Final = {"sing": "singular", "plur": "plural"}
_SINGLE_CHANGES: Final = (
    ("negate", "1"),
    *((name, value) for name, values in CHOICES.items() for value in values),
    ("force", "statement"),
    ("force", "question"),
)

pages = Blueprint("saying", __name__)


@pages.context_processor
def _controls() -> dict[str, Any]:
    return {"roles": ROLES, "choices": CHOICES, "numbers": _NUMBERS}


@pages.get("/say")
@form_page("say.html")
def said() -> dict[str, Any]:
    """The best sentence for the meaning that the controls describe."""
    if "verb" not in parameters():
        return {}
    meaning: dict[str, Any] = {"concept": required("verb", "a verb, in its dictionary form")}
    meaning |= {name: text(name) for name in ("tense", "aspect", "force") if text(name)}
    if text("negate"):
        meaning["polarity"] = "negative"
    for role in filter(text, ROLES):
        key = role if role != "other" else required("relation", "what links that participant")
        meaning[key] = [meaning[key], _participant(role)] if key in meaning else _participant(role)
    try:
        sentence = say(lexicon(), meaning, voice=text("voice") or None)
    except UnsayableError as error:
        raise _at_control(error) from None
    return {"sentence": sentence, "as_json": json.dumps(meaning, ensure_ascii=False)}


def _at_control(error: UnsayableError) -> LexdbError:
    """An error that names a node of the meaning, as one that names that node's field."""
    node, _, cause = str(error).removeprefix("at ").partition(": ")
    if node == "the root":
        return FieldError("verb", cause)
    role, _, part = node.partition(".")
    role = "other" if role == text("relation") and role not in ROLES else role
    if role not in ROLES:
        return error
    return FieldError(f"{role}_attribute" if part == "attribute" else role, cause, ROLES[role])


def _participant(role: str) -> dict[str, Any]:
    """The node that a row of controls describes. An unlisted word with a capital is a name."""
    word = text(role)
    is_name = not word.islower() and not store().index.has("concept", word)
    node: dict[str, Any] = {"name" if is_name else "concept": word}
    node |= {key: text(f"{role}_{key}") for key in ("quant", "number", "attribute")}
    node["count"] = integer(f"{role}_count", "How many")
    return {key: value for key, value in node.items() if value not in ("", None)}


@pages.get("/transform")
@form_page("transform.html")
def transformed() -> dict[str, Any]:
    """A sentence with the changes that the controls ask for, or else with each change in turn."""
    if "sentence" not in parameters():
        return {}
    result = parse(lexicon(), required("sentence", "a sentence to change"))
    if not result:
        return {"result": result}
    reading = result.readings[0]
    participants = _participants(reading)
    shown = {"result": result, "participants": participants}
    options = (*CHOICES, "negate", "force", "topic", *(f"number_{role}" for role in participants))
    if not (asked := {name: text(name) for name in options if text(name)}):
        return shown | {"variants": list(_variants(reading, result.sentence, participants))}
    try:
        return shown | {"changed": transform(lexicon(), reading, **_changes(asked))}
    except UnsayableError as error:
        return shown | {"reason": error}


def _participants(reading: Reading) -> dict[str, str]:
    """The roles and prepositions of the main clause that have a thing, each with its concept."""
    try:
        keys = reading.meaning.to_dict()
    except LexdbError as error:
        raise FieldError("sentence", error) from None
    things = (key for key in keys if reading.meaning.get(f"{key}.quant", "event") != "event")
    return {key: _word(reading, key) for key in things}


def _word(reading: Reading, role: str) -> str:
    word = reading.meaning.get(f"{role}.concept") or reading.meaning.get(f"{role}.name") or role
    return str(word[0] if isinstance(word, list) else word)


def _changes(asked: dict[str, str]) -> dict[str, Any]:
    """The options of `transform` for some controls."""
    numbers = {name: value for name, value in asked.items() if name.startswith("number_")}
    others = {name: value for name, value in asked.items() if name not in numbers}
    return others | {"number": {name.partition("_")[2]: n for name, n in numbers.items()}}


def _variants(reading: Reading, sentence: str, participants: dict[str, str]) -> Iterator[PageLink]:
    """Each sentence that one control would make."""
    changes = [
        (name, value, "negated" if name == "negate" else value) for name, value in _SINGLE_CHANGES
    ]
    for role, word in participants.items():
        changes += [(f"number_{role}", n, f"{word} in the {said}") for n, said in _NUMBERS.items()]
        changes.append(("topic", role, f"{word} first"))
    seen = {sentence}
    for name, value, remark in changes:
        try:
            changed = transform(lexicon(), reading, **_changes({name: value}))
        except LexdbError:
            continue
        if changed.text not in seen:
            seen.add(changed.text)
            yield PageLink(changed.text, varied(**{name: value}), remark)
