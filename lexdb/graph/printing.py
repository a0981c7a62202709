"""Writing graphs in the one-line notation and in the paper's matrix notation."""

from typing import Final

from lexdb.graph.nodes import GRAPH, LIST, OR, TERM, Atom, Nodes
from lexdb.graph.operators import BRACES, ESCAPES, INFIX, NUMERAL, WORD, names_variable
from lexdb.graph.outline import Outline, Row, is_numbered

_ESCAPED: Final = {character: "\\" + letter for letter, character in ESCAPES.items()}


def format_atom(atom: Atom) -> str:
    """An atom or an integer as it is written, in quotes if it needs them."""
    if isinstance(atom, int) or (WORD.fullmatch(atom) and not names_variable(atom)):
        return str(atom)
    return _quote(atom)


def _quote(text: str) -> str:
    return "'" + "".join(_ESCAPED.get(c) or _visible(c) for c in text) + "'"


def _visible(character: str) -> str:
    return character if character.isprintable() else f"\\u{{{ord(character):x}}}"


class LinePrinter:
    """Writes the one-line notation. Other media override `text`, `tag` and `graph`."""

    def __init__(self, nodes: Nodes) -> None:
        self.nodes = nodes
        self.outline = Outline(nodes)

    def text(self, text: str) -> str:
        """Atoms and punctuation in the medium."""
        return text

    def tag(self, position: int) -> str:
        """A variable, or the name of a shared value."""
        return self.outline.tag(position) if self.outline.is_shared(position) else "_"

    def graph(self, position: int) -> str:
        """A graph's features and their values."""
        rows = []
        for row in self.outline.rows(position):
            rows.append(f"{self.feature(row)}: {self.value(row.value, row.parent)}")
        return f"[{', '.join(rows)}]"

    def feature(self, row: Row) -> str:
        """A feature's name. Quotes keep an ARG from being read as one of a series."""
        name = row.feature
        if name == "arg" and row.number is None:
            is_plain = is_numbered(self.nodes[row.value]) and not self.outline.is_shared(row.value)
        else:
            is_plain = bool(WORD.fullmatch(name) or NUMERAL.fullmatch(name))
        return name if is_plain else _quote(name)

    def value(self, position: int = 0, parent: int = 0) -> str:
        """Any node, as its parent mentions it."""
        node = self.nodes[position]
        if node is None or not self.outline.claim(position, parent):
            return self.tag(position)
        if not isinstance(node, tuple):
            return self.text(format_atom(node))
        label = self.tag(position) + self.text("=") if self.outline.is_shared(position) else ""
        if node[0] == GRAPH:
            return label + self.graph(position)
        if node[0] == OR:
            return label + self.text(f"or([{','.join(map(format_atom, node[1:]))}])")
        if node[0] == LIST:
            return label + self._sequence("[", node[1:], "]", position)
        functor, arguments = node[1], node[2:]
        if self._operator(position):
            left = self._operand(arguments[0], position, "left")
            right = self._operand(arguments[1], position, "right")
            return label + left + self.text(functor) + right
        if functor == BRACES:
            return label + self._sequence("{", arguments, "}", position)
        name = _quote(functor) if functor == "or" and len(arguments) == 1 else format_atom(functor)
        return label + self._sequence(name + "(", arguments, ")", position)

    def _sequence(self, opening: str, items: tuple[int, ...], closing: str, parent: int) -> str:
        values = []
        for item in items:
            values.append(self.value(item, parent))
        return self.text(opening) + self.text(",").join(values) + self.text(closing)

    def _operator(self, position: int) -> str | None:
        node = self.nodes[position]
        if isinstance(node, tuple) and node[0] == TERM and len(node) == 4 and node[1] in INFIX:
            return str(node[1])
        return None

    def _operand(self, position: int, parent: int, side: str) -> str:
        """Only `~` and a chain of equals go without brackets, so nobody needs the priorities."""
        node = self.nodes[position]
        written = self.value(position, parent)
        outer, inner = str(self._operator(parent)), self._operator(position)
        if node is not None and self.outline.is_shared(position):
            is_clear = written == self.tag(position)
        elif inner is None:
            is_clear = not (isinstance(node, int) and node < 0)
        else:
            is_clear = (inner == "~" != outer) or INFIX[inner] == (INFIX[outer][0], side)
        return written if is_clear else self.text("(") + written + self.text(")")


class MatrixPrinter(LinePrinter):
    """Writes the notation of Figure 1. A graph inside a term or a list stays on one line."""

    def tag(self, position: int) -> str:
        return self.outline.tag(position)

    def matrix(self) -> str:
        """The whole graph. A root that has no features has no matrix either."""
        return "\n".join(self._lines(0)) if self._is_graph(0) else self.value()

    def _is_graph(self, position: int) -> bool:
        node = self.nodes[position]
        return isinstance(node, tuple) and node[0] == GRAPH

    def _lines(self, position: int) -> list[str]:
        lines = []
        for row in self.outline.rows(position):
            name = self.feature(row)
            label = f"|{name.upper() if name.isascii() and name.isidentifier() else name}:"
            if not self._is_graph(row.value):
                lines.append(label + self.value(row.value, row.parent))
            elif not self.outline.claim(row.value, row.parent):
                lines.append(label + self.tag(row.value))
            else:
                if self.outline.is_shared(row.value):
                    label += self.tag(row.value) + "="
                first, *rest = self._lines(row.value)
                lines.append(label + first)
                lines += ["|".ljust(len(label)) + line for line in rest]
        return lines
