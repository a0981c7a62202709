"""Finding a design's TOML file, and reading it."""

import os
import tomllib
from collections.abc import Collection
from itertools import product
from math import prod
from pathlib import Path
from typing import Any, Final, NoReturn
from unicodedata import normalize

from lexdb import bundled
from lexdb.errors import LexdbError
from lexdb.experiments.items.design import (
    Design,
    DesignCell,
    Matching,
    SentenceFrame,
    WordClass,
    label,
    tokens_of,
)
from lexdb.store.reader import Store
from lexdb.suggestions import suggest
from lexdb.text import decode

MAX_CONDITIONS: Final = 64
MAX_BYTES: Final = 1 << 20

#: The bundled design that fillers come from, which is no experiment.
FILLERS: Final = "fillers"

_TOP: Final = (
    *("title", "language", "critical", "frame", "words", "factors", "ungrammatical", "uses"),
    *("match", "norms", "questions", "answers", "fillers"),
)
_LEVEL: Final = ("words", "frame", "order", "change", "uses", "grammatical", "questions")
_WORD: Final = (
    *("like", "features", "template", "sort", "where", "lemmas", "exclude", "reuse"),
    *("length", "frequency", "norms"),
)
_KINDS: Final = {str: "text", dict: "a table", list: "a list", bool: "true or false"}


def bundled_designs(store: Store) -> dict[str, Path]:
    """The designs of the bundled language whose example words a lexicon knows best."""

    def known(paths: list[Path]) -> float:
        texts = (tomllib.loads(path.read_text("utf-8")) for path in paths)
        examples = [word["like"] for text in texts for word in text["words"].values()]
        return sum(store.index.has("phon", each) for each in examples) / max(len(examples), 1)

    folders = (Path(bundled.ROOT, name, "designs") for name in bundled.LANGUAGES)
    share, paths = max((known(p := sorted(each.glob("*.toml"))), p) for each in folders)
    return {path.stem: path for path in paths} if share > 0.5 else {}


def find_design(name: str | os.PathLike[str], store: Store, folder: str = "") -> Path:
    """The file of this name in a folder, else the bundled design."""
    if not isinstance(name, str | os.PathLike):
        raise LexdbError(f"a design is a name or a path, not {type(name).__name__}")
    if os.path.isfile(path := Path(folder, name)):
        return path
    designs, text = bundled_designs(store), os.fspath(name)
    if text not in designs:
        hint = suggest(text, designs.keys() - {FILLERS}) or "none is bundled for this lexicon"
        raise LexdbError(f"there is no file or bundled design {text!r}; {hint}")
    return designs[text]


def read_design(path: Path) -> Design:
    """A design with all its conditions worked out."""
    try:
        with path.open("rb") as file:
            data = file.read(MAX_BYTES + 1)
        if len(data) > MAX_BYTES:
            raise LexdbError(f"{path}: a design has at most {MAX_BYTES:,} bytes")
        table = tomllib.loads(normalize("NFC", decode(data, str(path))))
    except OSError as error:
        raise LexdbError(f"can't read {path}: {error.strerror}") from None
    except (tomllib.TOMLDecodeError, RecursionError) as error:
        raise LexdbError(f"{path}: {error}") from None
    return _design(_Table(table, f"{path}: ", _TOP), path)


class _Table:
    """A table of the file, which names its place in any complaint."""

    def __init__(self, data: dict[str, Any], place: str, known: Collection[str] | None) -> None:
        self.data = data
        self._place = place
        for key in data if known is not None else ():
            self.require(key, key, known or (), "key")

    def fail(self, key: str, problem: str) -> NoReturn:
        raise LexdbError(f"{self._place}{key}: {problem}")

    def require(self, key: str, name: str, known: Collection[str], noun: str) -> None:
        if name not in known:
            hint = suggest(name, known)
            self.fail(key, f"there is no {noun} {name!r}" + f"; {hint}" * bool(hint))

    def get(self, key: str, kind: type, default: Any = None) -> Any:
        value = self.data.get(key, default)
        if value is None:
            self.fail(key, "this is missing")
        if not isinstance(value, kind):
            self.fail(key, f"this must be {_KINDS[kind]}")
        return value

    def table(self, key: str, known: Collection[str] | None = None) -> "_Table":
        return _Table(self.get(key, dict, {}), f"{self._place}{key}.", known)

    def tables(self, key: str, known: Collection[str] | None = None) -> list["_Table"]:
        members = self.get(key, list, [])
        if not all(isinstance(each, dict) for each in members):
            self.fail(key, "this must be a list of tables")
        return [_Table(each, f"{self._place}{key}.", known) for each in members]

    def texts(self) -> dict[str, str]:
        return {key: self.get(key, str) for key in self.data}

    def names(self, key: str) -> tuple[str, ...]:
        """A list of texts, or one text with bars."""
        value = self.data.get(key, [])
        names = value.split("|") if isinstance(value, str) else value
        if not isinstance(names, list) or not all(isinstance(each, str) for each in names):
            self.fail(key, "this must be text or a list of texts")
        return tuple(names)

    def numbers(self, key: str, count: int, meaning: str) -> list[float]:
        value = self.data[key]
        numbers = value if isinstance(value, list) else [value]
        if len(numbers) != count or not all(type(each) in (int, float) for each in numbers):
            self.fail(key, f"this must be {meaning}")
        return numbers


def _design(top: _Table, path: Path) -> Design:
    factors = top.table("factors")
    levels = {name: factors.table(name) for name in factors.data}
    if not levels or not all(each.data for each in levels.values()):
        top.fail("factors", "a design needs a factor, and each factor a level")
    if prod(len(each.data) for each in levels.values()) > MAX_CONDITIONS:
        top.fail("factors", f"a design has at most {MAX_CONDITIONS} conditions")
    starred = top.tables("ungrammatical", levels)
    for table in starred:
        for factor, level in table.texts().items():
            table.require(factor, level, levels[factor].data, "level")
    cells = []
    for names in product(*(each.data for each in levels.values())):
        chosen = dict(zip(levels, names, strict=True))
        cell = _cell(top, chosen, [levels[f].table(level, _LEVEL) for f, level in chosen.items()])
        is_starred = any(table.data.items() <= chosen.items() for table in starred)
        cells.append(cell._replace(grammatical=cell.grammatical and not is_starred))
    if not any(cell.grammatical for cell in cells):
        top.fail("factors", "at least one condition must be grammatical")
    critical = top.get("critical", str, "")
    for cell in cells if critical else ():
        top.require("critical", critical, cell.frame.regions, "region")
    norms = top.get("norms", str, "")
    return Design(
        name=path.stem,
        title=top.get("title", str, path.stem),
        language=top.get("language", str, ""),
        critical=critical,
        cells=tuple(cells),
        matchings=tuple(_matching(each, top.table("words").data) for each in top.tables("match")),
        answers={"yes": "yes", "no": "no", **top.table("answers", ("yes", "no")).texts()},
        fillers=top.get("fillers", str, FILLERS),
        norms=str(path.parent / norms) if norms else None,
        folder=str(path.parent),
    )


def _cell(top: _Table, levels: dict[str, str], parts: list[_Table]) -> DesignCell:
    """The frame as the levels change it, one after the other."""
    declared = top.table("words")
    words = {name: _word(declared.table(name, _WORD), None) for name in declared.data}
    texts = top.table("frame").texts()
    if not texts:
        top.fail("frame", "a design needs a frame with at least one region")
    order, uses, grammatical = tuple(texts), top.names("uses"), True
    questions = top.table("questions", ("yes", "no")).texts()
    for part in parts:
        changed = part.table("words", words)
        for name, change in changed.data.items():
            if isinstance(change, str):
                words[name] = words[name].changed(change)
            else:
                words[name] = _word(changed.table(name, _WORD), words[name])
        texts |= part.table("frame", texts).texts()
        questions |= part.table("questions", ("yes", "no")).texts()
        if "order" in part.data and sorted(order := part.names("order")) != sorted(texts):
            part.fail("order", f"this must name each region once: {', '.join(texts)}")
        uses += part.names("uses")
        grammatical &= part.get("grammatical", bool, "change" not in part.data)

    def framed(key: str, regions: dict[str, str], uses: tuple[str, ...] = ()) -> SentenceFrame:
        try:
            tokens = tokens_of(regions.items(), words)
        except KeyError as error:
            top.fail(key, f"[words] has no {error.args[0]!r}; {suggest(error.args[0], words)}")
        except ValueError as error:
            top.fail(key, f"{error.args[0]!r} must be one word in braces, between spaces")
        if not tokens:
            top.fail(key, f"it has no words in the condition {label(levels)}")
        return SentenceFrame(tuple(regions), tokens, uses)

    frame = framed("frame", {region: texts[region] for region in order}, uses)
    changes: dict[str, tuple[str, ...]] = {}
    for part in parts:
        table = part.table("change", [token.name for token in frame.tokens])
        changes |= {name: table.names(name) for name in table.data}
        if table.data and grammatical:
            part.fail("grammatical", "a level with a change is ungrammatical")
    asked = {answer: framed("questions", {"question": text}) for answer, text in questions.items()}
    return DesignCell(levels, frame, grammatical, changes, asked)


def _word(table: _Table, base: WordClass | None) -> WordClass:
    """A class of words. What the table leaves unsaid is as in `base`."""
    base = base or WordClass(table.get("like", str))
    where, norms = table.table("where"), table.table("norms")
    paths = dict(base.where) | {path: where.names(path) for path in where.data}
    if "sort" in table.data:
        paths["sort"] = table.names("sort")
    ranges = [(table, name) for name in ("length", "frequency") if name in table.data]
    limits = {name: (least, most) for name, least, most in base.limits}
    for source, name in ranges + [(norms, name) for name in norms.data]:
        least, most = source.numbers(name, 2, "two numbers, the least and the most")
        limits[name] = least, most
    return WordClass(
        like=table.get("like", str, base.like),
        features=table.get("features", str, base.features),
        templates=table.names("template") or base.templates,
        where=tuple(paths.items()),
        lemmas=table.names("lemmas") or base.lemmas,
        exclude=table.names("exclude") or base.exclude,
        limits=tuple((name, *bounds) for name, bounds in limits.items()),
        reuse=table.get("reuse", bool, base.reuse),
    )


def _matching(table: _Table, known: Collection[str]) -> Matching:
    words = table.names("words")
    for name in words:
        table.require("words", name, known, "word")
    norms = [key for key in table.data if key != "words"]
    if not words or not norms:
        table.fail("words", "a match needs words, and a norm such as length = 1")
    return Matching(words, {key: table.numbers(key, 1, "the most they differ")[0] for key in norms})
