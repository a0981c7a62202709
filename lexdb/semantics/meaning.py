"""`Meaning`: a logical form as a value, which is also a nested dict and a PENMAN graph."""

import json
from collections.abc import Mapping
from typing import TYPE_CHECKING, Any, TypeAlias

from lexdb.errors import LexdbError
from lexdb.semantics.as_dict import ATTRIBUTES, INTEGER, fail, read_dict, write_dict
from lexdb.semantics.canonical import canonical
from lexdb.semantics.form import Form
from lexdb.semantics.nodes import CONCEPT, MeaningGraph, MeaningNode
from lexdb.semantics.reader import MAX_CHARACTERS, read_form
from lexdb.suggestions import suggest

if TYPE_CHECKING:
    from lexdb.syntax.derivation import Derivation

#: Whatever a `Meaning` can be made from.
MeaningSource: TypeAlias = "Meaning | Mapping[str, Any] | str"


class Meaning:
    """A meaning, whole or partial. It never changes, and equal meanings have the same `lf`.

    It is made from a nested dict, or from a text: that dict in JSON, PENMAN, or a logical form.

        >>> meaning = Meaning({"concept": "slapen", "agent": "kat"})
        >>> str(meaning.replace(tense="past"))
        'statement(x1): slapen(x1) tense(x1,past) agent(x1,x2); kat(x2)'
    """

    __slots__ = ("_content", "_lf", "_values")
    _content: MeaningGraph | Form  # only a form if it is no graph
    _lf: str | None
    _values: Mapping[str, float]  # of the numerals that a grammar has read

    def __init__(self, source: MeaningSource) -> None:
        if isinstance(source, Meaning):
            self._content, self._lf, self._values = source._content, source._lf, source._values
        else:
            self._content, self._lf, self._values = _read(source), None, {}

    @property
    def lf(self) -> str:
        """The canonical logical form."""
        if self._lf is None:
            self._lf = canonical(form_of(self))
        return self._lf

    @property
    def force(self) -> str:
        """The kind of sentence, such as "statement" or "question"."""
        return self._content.force

    def to_dict(self) -> dict[str, Any]:
        """The meaning as a new nested dict, which JSON can hold."""
        return write_dict(self._graph())

    def to_penman(self, indent: int | None = 2) -> str:
        """The meaning in PENMAN notation; on one line if `indent` is None."""
        from lexdb.semantics.as_penman import write_penman

        return write_penman(self._graph(), indent)

    def to_svg(self) -> str:
        """The meaning drawn as a graph. A notebook shows this."""
        from lexdb.semantics.drawing import meaning_svg

        return meaning_svg(self._graph(), self.lf)

    def __getitem__(self, path: str) -> Any:
        """What `to_dict` has at a dotted path, such as "theme.number". A `ref` is followed."""
        data = self.to_dict()
        *steps, key = str(path).split(".")
        holder = _holder(data, steps)
        if holder is None or _at(holder, key) is None:
            raise KeyError(path)
        return _resolved(_at(holder, key), data)

    def __contains__(self, path: str) -> bool:
        return self.get(path) is not None

    __iter__ = None  # paths are no positions

    def get(self, path: str, default: Any = None) -> Any:
        """The same as `meaning[path]`, with a default for a path that it lacks."""
        try:
            return self[path]
        except KeyError:
            return default

    def count(self, path: str = "") -> float | None:
        """The `count` of the node at a path as a number; None if it has none that is known.

        The meaning of a sentence or a reading knows its grammar's numerals: *drie* is 3.
        """
        parts = [self.get(f"{path}.{key}".lstrip(".")) for key in ("count", "times")]
        text = " ".join(str(part) for part in parts if part is not None)
        if text in self._values:
            return self._values[text]
        return parts[0] if isinstance(parts[0], int | float) and parts[1] is None else None

    def replace(self, changes: Mapping[str, Any] | None = None, /, **keys: Any) -> "Meaning":
        """A new meaning with other values at some dotted paths, or keys of the root.

        The value None removes a key.

            >>> meaning = Meaning({"concept": "kopen", "tense": "past", "theme": "appel"})
            >>> print(meaning.replace({"theme.count": 3}, tense=None))
            statement(x1): kopen(x1) theme(x1,x2); appel(x2) count(x2,3)
        """
        data = self.to_dict()
        for path, value in {**(changes or {}), **keys}.items():
            *steps, key = str(path).split(".")
            holder = _holder(data, steps)
            if holder is None or (isinstance(holder, list) and _at(holder, key) is None):
                fail(tuple(steps), f"there is no such node; {suggest(str(path), data)}")
            if isinstance(value, Meaning):
                value = value.replace(force=None).to_dict()
            old = _at(holder, key)
            if isinstance(old, dict) and "id" in old and isinstance(value, str | Mapping):
                value = {"id": old["id"], **({CONCEPT: value} if isinstance(value, str) else value)}
            if isinstance(holder, list):
                holder[int(key) : int(key) + 1] = [] if value is None else [value]
                continue
            if key in (CONCEPT, "name"):  # the one takes the place of the other
                holder.pop("name" if key == CONCEPT else CONCEPT, None)
            holder[key] = value
        changed = Meaning(data)
        changed._values = self._values
        return changed

    def _graph(self) -> MeaningGraph:
        content = self._content
        return content if isinstance(content, MeaningGraph) else MeaningGraph.of(content)

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Meaning) and self.lf == other.lf

    def __hash__(self) -> int:
        return hash(self.lf)

    def __str__(self) -> str:
        return self.lf

    def __repr__(self) -> str:
        return f"Meaning({self.lf!r})"

    def _repr_svg_(self) -> str | None:
        try:
            return self.to_svg()
        except LexdbError:
            return None


def form_of(meaning: Meaning) -> Form:
    """The literals of a meaning."""
    content = meaning._content
    return content.form() if isinstance(content, MeaningGraph) else content


def graph_of(source: MeaningSource) -> MeaningGraph | Form:
    """A meaning as a graph that is the caller's to edit, or as a form if it is no graph."""
    if not isinstance(source, Meaning):
        return _read(source)
    content = source._content
    return content.copy() if isinstance(content, MeaningGraph) else content


def meaning_of(content: MeaningGraph | Form) -> Meaning:
    """The meaning that takes over a graph or a form."""
    meaning = Meaning.__new__(Meaning)
    meaning._content, meaning._lf, meaning._values = content, None, {}
    return meaning


def derived_meaning(lf: str, derivation: "Derivation") -> Meaning:
    """The meaning of a sentence, with the values of its numerals, and verbs before adverbs."""
    from lexdb.store.entry import store_behind
    from lexdb.syntax.numerals import Numerals

    meaning = meaning_of(_as_graph(read_form(lf)))
    meaning._lf = lf
    if isinstance(meaning._content, MeaningGraph):
        numerals = Numerals.of(store_behind(derivation.entry))
        values = {}
        for node in meaning._content.nodes:
            text = " ".join(node.texts("count") + node.texts("times"))
            if text and not INTEGER.fullmatch(text) and (value := numerals.value(text)) is not None:
                values[text] = value
            _head_first(node, derivation)
        meaning._values = values
    return meaning


def _head_first(node: MeaningNode, derivation: "Derivation") -> None:
    """Sort a node's concepts by how much their entries mean: a verb says more than an adverb."""
    if len(concepts := node.texts(CONCEPT)) > 1:
        bodies = {
            each.entry.concept: each.entry.graph.get("slf.body") or ()
            for each in derivation.walk()
            if each.entry.concept in concepts
        }
        node[CONCEPT].sort(key=lambda concept: -len(bodies.get(str(concept), ())))


def _read(source: object) -> MeaningGraph | Form:
    if isinstance(source, Mapping):
        return read_dict(source)
    if not isinstance(source, str):
        raise LexdbError(f"a meaning is a dict or a string, not {type(source).__name__}")
    if len(source) > MAX_CHARACTERS:
        raise LexdbError(f"a meaning may have at most {MAX_CHARACTERS:,} characters")
    start = source.lstrip()[:1]
    if start in ("{", "["):
        return read_dict(read_json(source))
    if start in ("(", "#"):
        from lexdb.semantics.as_penman import read_penman

        return read_penman(source)
    return _as_graph(read_form(source))


def _as_graph(form: Form) -> MeaningGraph | Form:
    try:
        return MeaningGraph.of(form)
    except LexdbError:
        return form


def read_json(text: str) -> dict[str, Any]:
    """One JSON object, in which no key stands twice."""
    try:
        data = json.loads(text, object_pairs_hook=_without_repeats)
    except json.JSONDecodeError as error:
        raise LexdbError(f"JSON, line {error.lineno}, column {error.colno}: {error.msg}") from None
    except (RecursionError, ValueError):
        raise LexdbError("JSON: it is nested too deeply, or a number is too long") from None
    if not isinstance(data, dict):
        raise LexdbError("JSON: expected an object, in { and }")
    return data


def _without_repeats(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    data: dict[str, Any] = {}
    for key, value in pairs:
        if key in data:
            raise LexdbError(f"JSON: the key {key!r} is given twice; give it a list of values")
        data[key] = value
    return data


def _at(holder: dict[str, Any] | list[Any], key: str) -> Any:
    if isinstance(holder, dict):
        return holder.get(key)
    return holder[int(key)] if key.isdecimal() and len(key) < 9 and int(key) < len(holder) else None


def _holder(data: dict[str, Any], steps: list[str]) -> dict[str, Any] | list[Any] | None:
    """The node or the list at a path. A string in a role on the way is written out in full."""
    holder: Any = data
    for step in steps:
        value = _at(holder, step)
        if isinstance(value, str) and step not in (*ATTRIBUTES, CONCEPT, "name", "id"):
            value = holder[step if isinstance(holder, dict) else int(step)] = {CONCEPT: value}
        holder = _resolved(value, data)
        if not isinstance(holder, dict | list):
            return None
    return holder  # type: ignore[no-any-return]


def _resolved(value: Any, data: dict[str, Any]) -> Any:
    """The node that a `ref` stands for, and any other value as it is."""
    if isinstance(value, dict) and "ref" in value:
        queue: list[Any] = [data]
        for each in queue:
            if isinstance(each, dict) and each.get("id") == value["ref"]:
                return each
            if isinstance(each, dict | list):
                queue += each.values() if isinstance(each, dict) else each
    return value
