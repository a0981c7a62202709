"""Attribute-value matrices in HTML, for notebooks and for the explorer."""

from collections.abc import Callable, Sequence
from html import escape
from typing import Final

from lexdb.core.nodes import Atom, Nodes
from lexdb.graph.printing import LinePrinter, format_atom, visible

#: Colours are mixed from the page's own text colour, so that any theme will do.
STYLE: Final = """
.avm { font: 13px/1.55 ui-monospace, "DejaVu Sans Mono", monospace; text-align: left;
  --avm-accent: color-mix(in srgb, #0d8a7a 75%, currentColor);
  --avm-faint: color-mix(in srgb, currentColor 68%, transparent); }
.avm .avm-graph { display: inline-grid; grid-template-columns: auto 1fr; gap: 1px 10px;
  align-items: baseline; vertical-align: top; position: relative; margin: 0 0 3px; padding: 0 9px; }
.avm .avm-graph::before, .avm .avm-graph::after { content: ""; position: absolute; top: 0;
  bottom: 0; width: 4px; border: 1px solid var(--avm-faint); }
.avm .avm-graph::before { left: 0; border-right: 0; }
.avm .avm-graph::after { right: 0; border-left: 0; }
.avm .avm-feature { font: 600 10.5px/20px system-ui, sans-serif; letter-spacing: .05em;
  text-transform: uppercase; white-space: nowrap; color: var(--avm-faint); align-self: start; }
.avm .avm-feature i { display: block; font: italic 12px/14px system-ui, sans-serif;
  letter-spacing: 0; text-transform: none; }
.avm .avm-value { min-width: min-content; max-width: 90ch; overflow-wrap: break-word; }
.avm details { display: inline-block; vertical-align: top; position: relative; margin: 0;
  padding-left: 14px; }
.avm summary { cursor: pointer; list-style: none; color: var(--avm-faint); }
.avm summary::before { content: "\\25b8"; position: absolute; left: 2px; }
.avm details[open] > summary { position: absolute; left: 0; width: 14px; height: 20px; }
.avm details[open] > summary::before { content: "\\25be"; }
.avm details[open] > summary > span { position: absolute; clip-path: inset(50%); width: 1px;
  overflow: hidden; white-space: nowrap; }
.avm .avm-tag { display: inline-block; min-width: 9px; margin: 0 1px; padding: 0 3px;
  border: 1px solid var(--avm-accent); border-radius: 3px; color: var(--avm-accent);
  font: 600 10.5px/14px system-ui, sans-serif; text-align: center; cursor: default; }
.avm .avm-shared { display: inline-flex; gap: 4px; align-items: flex-start; border-radius: 4px; }
.avm .avm-shared > .avm-tag { margin-top: 2px; flex: none; }
.avm .avm-open { color: var(--avm-faint); }
"""

#: How the places of a shared value are lit, after a selector for them.
LIT: Final = "{ background: color-mix(in srgb, #ffc933 40%, transparent); }"

#: A graph that is nested this deep starts folded, and so does one under these features.
_FOLDED_DEPTH: Final = 4
_FOLDED: Final = ("slf",)
_SUMMARY_FEATURES: Final = 4
_FOLDED_MEMBERS: Final = 6


def matrix_html(
    nodes: Nodes, arguments: Sequence[str] = (), explain: Callable[[str], str] | None = None
) -> str:
    """The matrix alone, for a page that has STYLE and lights the `data-tag`s by itself.

    `arguments` are the names of `arg.1` and on. `explain` gives the tooltip for a dotted path.
    """
    return _HtmlPrinter(nodes, arguments, explain).matrix()


def notebook_html(nodes: Nodes, caption: str = "") -> str:
    """The matrix with its own style, which lights a shared value without any script."""
    printer = _HtmlPrinter(nodes)
    matrix = printer.matrix()
    lights = "".join(
        f'.avm:has(.avm-tag[data-tag="{tag}"]:hover) [data-tag="{tag}"] {LIT}'
        for tag in sorted(printer.tags)
    )
    heading = f"<p><b>{escape(visible(caption))}</b></p>" if caption else ""
    return f"<style>{STYLE}{lights}</style>{heading}{matrix}"


class _HtmlPrinter(LinePrinter):
    def __init__(
        self,
        nodes: Nodes,
        arguments: Sequence[str] = (),
        explain: Callable[[str], str] | None = None,
    ) -> None:
        super().__init__(nodes)
        self._arguments = dict(enumerate(arguments, 1))
        self._explain = explain
        self.tags: set[str] = set()
        self._path: list[str] = []

    def matrix(self) -> str:
        return f'<div class="avm">{self.value()}</div>'

    def text(self, text: str) -> str:
        return ",<wbr>" if text == "," else escape(text)

    def choice(self, members: tuple[Atom, ...]) -> str:
        written = super().choice(members)
        if len(members) <= _FOLDED_MEMBERS:
            return written
        summary = f"or({len(members)}): {format_atom(members[0])}, {format_atom(members[1])}, …"
        return _foldable(escape(summary), written, is_open=False)

    def tag(self, position: int) -> str:
        if not self.outline.is_shared(position):
            return '<span class="avm-open">_</span>'
        tag = self.outline.tag(position)
        self.tags.add(tag)
        return f'<span class="avm-tag" data-tag="{tag}">{tag}</span>'

    def tagged(self, position: int, value: str) -> str:
        tag = self.outline.tag(position)
        inside = f"{self.tag(position)}<div>{value}</div>"
        return f'<div class="avm-shared" data-tag="{tag}">{inside}</div>'

    def graph(self, position: int) -> str:
        rows = self.outline.rows(position)
        cells = []
        for row in rows:
            self._path.append(row.feature)
            cells.append(
                f"{self._feature(row.number)}"
                f'<div class="avm-value">{self.value(row.value, row.parent)}</div>'
            )
            self._path.pop()
        matrix = f'<div class="avm-graph">{"".join(cells)}</div>'
        if not self._path:
            return matrix
        names = [escape(visible(row.feature)) for row in rows[:_SUMMARY_FEATURES]]
        summary = f"[{', '.join(names)}{', …' * (len(rows) > len(names))}]"
        is_open = len(self._path) < _FOLDED_DEPTH and self._path[-1] not in _FOLDED
        return _foldable(summary, matrix, is_open=is_open)

    def _feature(self, number: int | None) -> str:
        """The cell of the feature in which the current path ends."""
        label = f"{escape(visible(self._path[-1]))} {number or ''}"
        if self._path == ["arg"] and (name := self._arguments.get(number or 1)):
            label += f"<i>{escape(visible(name))}</i>"
        explanation = self._explain(".".join(self._path)) if self._explain else ""
        title = f' title="{escape(explanation)}"' if explanation else ""
        return f'<div class="avm-feature"{title}>{label}</div>'


def _foldable(summary: str, content: str, *, is_open: bool) -> str:
    return (
        f"<details{' open' * is_open}><summary><span>{summary}</span></summary>{content}</details>"
    )
