"""Writing graphs in the one-line notation and in the paper's matrix notation."""

from typing import Final

from lexdb.core.nodes import GRAPH, LIST, OR, TERM, Atom, Nodes
from lexdb.graph.operators import BRACES, ESCAPES, INFIX, NUMERAL, WORD, names_variable
from lexdb.graph.outline import FeatureRow, GraphOutline, is_numbered

_ESCAPED: Final = {ord(character): "\\" + letter for letter, character in ESCAPES.items()}


def format_atom(atom: Atom) -> str:
    """An atom or an integer as it is written, in quotes if it needs them."""
    if isinstance(atom, int) or (WORD.fullmatch(atom) and not names_variable(atom)):
        return str(atom)
    return _quote(atom)


def _quote(text: str) -> str:
    return f"'{visible(text.translate(_ESCAPED))}'"


def visible(text: str) -> str:
    """A text with an escape for each character that can't be printed."""
    if text.isprintable():
        return text
    return "".join(c if c.isprintable() else f"\\u{{{ord(c):x}}}" for c in text)


class LinePrinter:
    """Writes the one-line notation. Other media override the methods for its parts."""

    def __init__(self, nodes: Nodes) -> None:
        self.nodes = nodes
        self.outline = GraphOutline(nodes)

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

    def feature(self, row: FeatureRow) -> str:
        """A feature's name. Quotes keep an ARG from being read as one of a series."""
        name = row.feature
        if name == "arg" and row.number is None:
            is_plain = is_numbered(self.nodes[row.value]) and not self.outline.is_shared(row.value)
        else:
            is_plain = bool(WORD.fullmatch(name) or NUMERAL.fullmatch(name))
        return name if is_plain else _quote(name)

    def atom(self, atom: Atom) -> str:
        """An atom or an integer."""
        return self.text(format_atom(atom))

    def tagged(self, position: int, value: str) -> str:
        """A shared value, at the place where it is spelt out."""
        return self.tag(position) + self.text("=") + value

    def choice(self, members: tuple[Atom, ...]) -> str:
        """An `or`."""
        return self.text("or([") + self.text(",").join(map(self.atom, members)) + self.text("])")

    def value(self, position: int = 0, parent: int = 0) -> str:
        """Any node, as its parent mentions it."""
        node = self.nodes[position]
        if node is None or not self.outline.claim(position, parent):
            return self.tag(position)
        if not isinstance(node, tuple):
            return self.atom(node)
        is_shared = self.outline.is_shared(position)
        if is_shared:
            self.outline.tag(position)  # named before anything inside it, as it is read first
        if node[0] == GRAPH:
            written = self.graph(position)
        elif node[0] == OR:
            written = self.choice(node[1:])
        elif node[0] == LIST:
            written = self._sequence("[", node[1:], "]", position)
        elif self.operator(position):
            left = self._operand(node[2], position, "left")
            written = left + self.text(node[1]) + self._operand(node[3], position, "right")
        elif node[1] == BRACES:
            written = self._sequence("{", node[2:], "}", position)
        else:
            looks_like_choice = node[1] == "or" and len(node) == 3
            written = self.text(_quote("or")) if looks_like_choice else self.functor(node[1])
            written += self._sequence("(", node[2:], ")", position)
        return self.tagged(position, written) if is_shared else written

    def functor(self, name: str) -> str:
        """The name of a term."""
        return self.text(format_atom(name))

    def _sequence(self, opening: str, items: tuple[int, ...], closing: str, parent: int) -> str:
        values = []
        for item in items:
            values.append(self.value(item, parent))
        return self.text(opening) + self.text(",").join(values) + self.text(closing)

    def operator(self, position: int) -> str | None:
        """The functor of a node, if it is written between its two arguments."""
        node = self.nodes[position]
        if isinstance(node, tuple) and node[0] == TERM and len(node) == 4 and node[1] in INFIX:
            return str(node[1])
        return None

    def _operand(self, position: int, parent: int, side: str) -> str:
        """Only `~` and a chain of equals go without brackets, so nobody needs the priorities."""
        node = self.nodes[position]
        written = self.value(position, parent)
        outer, inner = str(self.operator(parent)), self.operator(position)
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
