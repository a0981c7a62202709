"""From the `orthography` blocks of a grammar to its conventions of writing."""

import unicodedata
from typing import Any, Final

from lexdb import model
from lexdb.compiler.diagnostics import Diagnostics
from lexdb.compiler.inheritance.rulebook import Rulebook
from lexdb.compiler.reading import tree
from lexdb.store.patterns import Pattern

#: The statements that list characters, with the field that each adds to.
_CHARACTERS: Final = {
    "opening": "opening",
    "closing": "closing",
    "separators": "separators",
    "marks": "marks",
    "letters": "letters",
    "joiners": "joiners",
    "numeric": "digit_joiners",
}
_PATTERNS: Final = ("elided", "links")


def conventions_of(book: Rulebook, diagnostics: Diagnostics) -> model.Conventions:
    """What a grammar declares of its writing. Several blocks add up."""
    blocks = book.all(tree.OrthographyBlock)
    own = model.Conventions(elided="", stress="", links="") if blocks else model.Conventions()
    for block in blocks:
        for line in block.instructions:
            own = own._replace(**_changes(own, line, diagnostics))
    printed = {
        character
        for statement in book.statements()
        if isinstance(statement, tree.Arg)
        for side in ("before", "after")
        for character in str(statement.options.get(side, ""))
        if unicodedata.category(character)[0] in "PS"
    }
    return own._replace(
        marks=own.marks
        + "".join(sorted(printed.difference(model.SEPARATORS, model.CLOSING, model.OPENING)))
    )


def checked_pattern(word: tree.Name | None, diagnostics: Diagnostics) -> str:
    """The text of a regular expression that the lexicon will keep; empty if there is none."""
    if word is None:
        return ""
    try:
        Pattern(word.text)
    except ValueError as error:
        diagnostics.add(word.location, f"bad regular expression: {error}")
    return word.text


def _changes(
    own: model.Conventions, line: tree.Instruction, diagnostics: Diagnostics
) -> dict[str, Any]:
    keyword, parts, _ = line
    if keyword == "write":
        forms, spellings, before, after = parts
        if len(forms) > model.MAX_CONTRACTED:
            diagnostics.add(
                line.location, f"a contraction has at most {model.MAX_CONTRACTED} forms"
            )
        contexts = (checked_pattern(each, diagnostics) for each in (before, after))
        rule = model.Rewrite(_texts(forms, diagnostics), _texts(spellings, diagnostics), *contexts)
        return {"rewrites": (*own.rewrites, rule)}
    if keyword in _PATTERNS:
        patterns = getattr(own, keyword), checked_pattern(parts[0], diagnostics)
        return {keyword: "|".join(filter(None, patterns))}
    if keyword == "unspaced":
        return {"spaced": False}
    if keyword in ("decimal", "thousands"):
        for word in parts:
            if len(word.text) != 1 or word.text.isalnum():
                diagnostics.add(word.location, "expected one sign")
        return {keyword: "".join(word.text for word in parts)}
    texts = _texts(parts, diagnostics)
    if keyword == "capital":
        if len(texts[0]) != 1:
            diagnostics.add(
                parts[0].location, "expected one letter", 'write capitalise "ij" for a group'
            )
        return {"capitals": {**own.capitals, texts[0]: texts[1]}}
    if keyword == "pair":
        return {"pairs": {**own.pairs, texts[1]: texts[0]}}
    if keyword == "stress":
        return {"stress": own.stress + "".join(_accents(part, diagnostics) for part in parts)}
    if keyword in _CHARACTERS:
        field = _CHARACTERS[keyword]
        for word in parts:
            if keyword != "letters" and any(map(str.isalnum, word.text)):
                diagnostics.add(
                    word.location, f"'{word.text}' has a letter or a digit", "list signs only"
                )
        return {field: getattr(own, field) + "".join("".join(texts).split())}
    return {keyword: (*getattr(own, keyword), *texts)}


def _texts(words: tuple[tree.Name, ...], diagnostics: Diagnostics) -> tuple[str, ...]:
    for word in words:
        if not word.text or word.text != word.text.strip():
            diagnostics.add(word.location, "this text is empty or has stray white space")
    return tuple(word.text for word in words)


def _accents(word: tree.Name, diagnostics: Diagnostics) -> str:
    accents = "".join(filter(unicodedata.combining, unicodedata.normalize("NFD", word.text)))
    if not accents:
        diagnostics.add(
            word.location, f"'{word.text}' has no accent", 'write it on a letter, as in "á"'
        )
    return accents
