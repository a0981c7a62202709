"""Attribute-value matrices in LaTeX. They need no package."""

from typing import Final

from lexdb.graph.nodes import Atom, Nodes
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
_MATH: Final = {"\\": r"\backslash ", "^": r"{}^{\wedge}", "~": r"{\sim}", "-": "{-}", "+": "{+}"}


def matrix_latex(nodes: Nodes) -> str:
    """A matrix as displayed mathematics."""
    return f"\\[\n{_LatexPrinter(nodes).value()}\n\\]"


class _LatexPrinter(LinePrinter):
    def text(self, text: str) -> str:
        if text in _MATH:
            return _MATH[text]
        return text if text in ("(", ")", ",") else f"\\mbox{{{text.translate(_TEXT)}}}"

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
            rows.append(f"\\mbox{{\\textsc{{{name}}}}} & {self.value(row.value, row.parent)}")
        body = " \\\\\n".join(rows)
        return f"\\left[\\begin{{array}}{{@{{}}ll@{{}}}}\n{body}\n\\end{{array}}\\right]"
