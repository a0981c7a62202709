"""Attribute-value matrices in LaTeX. They need no package."""

from typing import Final

from lexdb.core.nodes import Atom, Nodes
from lexdb.graph.printing import LinePrinter, format_atom, visible

_TEXT: Final = str.maketrans(
    {character: "\\" + character for character in "#$%&_{}"}
    | {
        "\\": r"\textbackslash{}",
        "^": r"\textasciicircum{}",
        "~": r"\textasciitilde{}",
        "<": r"\textless{}",
        ">": r"\textgreater{}",
        "|": r"\textbar{}",
    }
)
_COMMA: Final = r",\allowbreak "
_MATH: Final = {
    ",": _COMMA,
    "(": "(",
    ")": ")",
    "+": "{+}",
    "-": "{-}",
    "\\": r"\backslash ",
    "^": r"{}^{\wedge}",
    "~": r"{\sim}",
}

#: A value with more commas than this is set as a paragraph, so that it fits on a page.
_COMMAS_A_LINE: Final = 4


def matrix_latex(nodes: Nodes) -> str:
    """A matrix as displayed mathematics."""
    return f"\\[\n{_LatexPrinter(nodes).value()}\n\\]"


class _LatexPrinter(LinePrinter):
    def text(self, text: str) -> str:
        return _MATH.get(text) or f"\\mbox{{{text.translate(_TEXT)}}}"

    def atom(self, atom: Atom) -> str:
        return f"\\mbox{{\\textit{{{format_atom(atom).translate(_TEXT)}}}}}"

    def tag(self, position: int) -> str:
        if not self.outline.is_shared(position):
            return self.text("_")
        return f"{{\\fboxsep=1.5pt\\fbox{{\\scriptsize {self.outline.tag(position)}}}}}"

    def tagged(self, position: int, value: str) -> str:
        return f"{self.tag(position)}\\,{value}"

    def graph(self, position: int) -> str:
        rows = []
        for row in self.outline.rows(position):
            name = visible(row.feature).translate(_TEXT) + (f" {row.number}" if row.number else "")
            value = self.value(row.value, row.parent)
            if value.count(_COMMA) > _COMMAS_A_LINE and "\n" not in value:
                value = f"\\parbox[t]{{16em}}{{\\raggedright${value}$\\strut}}"
            rows.append(f"\\mbox{{\\textsc{{{name}}}}} & {value}")
        body = " \\\\\n".join(rows)
        return f"\\left[\\begin{{array}}{{@{{}}ll@{{}}}}\n{body}\n\\end{{array}}\\right]"
