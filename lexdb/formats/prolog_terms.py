"""Graphs as Prolog terms that need no operator declarations, in plain ASCII.

A graph is a list of `Feature:Value`, with `arg` repeated. A shared graph or `or` is written
`(A=Value)` once and `A` elsewhere. All other terms are in functional notation: `'+'(A,B)`.
"""

import re
from collections.abc import Iterable, Iterator, Sequence
from typing import Final

from lexdb.core.copying import canonical
from lexdb.core.nodes import Atom, Nodes, SlotValue
from lexdb.graph.printing import LinePrinter
from lexdb.store.reader import Store

_PLAIN: Final = re.compile(r"[a-z][a-zA-Z0-9_]*")
_UNSAFE: Final = re.compile(r"[^ -~]|['\\]")

#: Atoms that a Prolog may take for an operator, and that therefore go in brackets.
_OPERATOR: Final = re.compile(
    r"[-+*/\\^<>=~:.?@#&$,;|]+|as|discontiguous|div|divmod|dynamic|initialization|is"
    r"|meta_predicate|mod|module_transparent|multifile|public|rdiv|rem|table|tdiv"
    r"|thread_initialization|thread_local|tnot|volatile|xor"
)

#: Starts the atom that stands for a slot. No text that was read as UTF-8 has a lone surrogate.
_SLOT: Final = "\ud800"
_CACHED_PATTERNS: Final = 1000


def entry_facts(store: Store, ids: Iterable[int] | None = None) -> Iterator[str]:
    """A fact `entry(Id, Graph).` for each entry, or for those with these IDs.

    Entries of one shape mostly differ only in atoms, so those are filled into a shared pattern.
    """
    patterns: dict[tuple[int, tuple[SlotValue, ...]], str] = {}
    records = store.records(0, store.size) if ids is None else ((n, store.record(n)) for n in ids)
    for number, record in records:
        key = (record.shape, _placeholders(record.slots))
        if key not in patterns:
            if len(patterns) == _CACHED_PATTERNS:
                patterns.clear()
            patterns[key] = _pattern(canonical(store.shape(record.shape).nodes, key[1]))
        atoms = [_atom(slot) if isinstance(slot, str | int) else "" for slot in record.slots]
        yield f"entry({number}, {patterns[key].format(*atoms)})."


def _placeholders(slots: Sequence[SlotValue]) -> tuple[SlotValue, ...]:
    return tuple(
        f"{_SLOT}{number}{_SLOT}" if isinstance(slot, str | int) else slot
        for number, slot in enumerate(slots)
    )


def _pattern(nodes: Nodes) -> str:
    """A graph's term as a format string, with a field for each placeholder."""
    text = _TermPrinter(nodes).value().replace("{", "{{").replace("}", "}}")
    return re.sub(rf"{_SLOT}(\d+){_SLOT}", r"{\1}", text)


def _name(name: str) -> str:
    if _PLAIN.fullmatch(name):
        return name
    return f"'{_UNSAFE.sub(_escape, name)}'"


def _escape(match: re.Match[str]) -> str:
    return "\\" + match[0] if match[0] in "'\\" else f"\\x{ord(match[0]):x}\\"


def _atom(atom: Atom) -> str:
    if isinstance(atom, int):
        return f"({atom})" if atom < 0 else str(atom)
    return f"({_name(atom)})" if _OPERATOR.fullmatch(atom) else _name(atom)


class _TermPrinter(LinePrinter):
    def atom(self, atom: Atom) -> str:
        return atom if isinstance(atom, str) and atom.startswith(_SLOT) else _atom(atom)

    def functor(self, name: str) -> str:
        return _name(name)

    def operator(self, position: int) -> None:
        return None

    def tagged(self, position: int, value: str) -> str:
        return f"({self.tag(position)}={value})"

    def graph(self, position: int) -> str:
        rows = []
        for row in self.outline.rows(position):
            rows.append(f"{_atom(row.feature)}:{self.value(row.value, row.parent)}")
        return f"[{','.join(rows)}]"
