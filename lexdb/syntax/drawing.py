"""Derivations as trees, in the terminal and in SVG."""

from collections.abc import Callable
from html import escape
from typing import Final

from lexdb.graph.printing import visible
from lexdb.syntax.derivation import Derivation, outline_of, words_of

CHARACTER: Final = 7.3  # the width of one in a label, near enough for any monospaced font
_WORD_CHARACTER: Final = 9.5
_ROW: Final = 54
_BOX: Final = 22
_ROLE: Final = 13  # the room above a box for the name of the argument that it fills
_GAP: Final = 12
_LONGEST_LABEL: Final = 24
INK: Final = "#1f2a2e"
FAINT: Final = "#5f6f73"


def derivation_text(derivation: Derivation) -> str:
    """A line for each entry, under the entry whose argument it fills."""
    outline = list(outline_of(derivation))
    lines = []
    later: set[int] = set()  # the depths at which a branch is still to come
    for depth, argument, node in reversed(outline):
        trunk = "".join("│  " if level in later else "   " for level in range(1, depth))
        branch = "" if not depth else "├─ " if depth in later else "└─ "
        later = {level for level in later if level < depth} | {depth}
        form = node.form or f"({node.entry.lemma})"
        label = f"{argument}: {form}" if argument else form
        lines.append(f"{trunk}{branch}{label}  {_description(node)}")
    return "\n".join(reversed(lines))


def _description(node: Derivation) -> str:
    entry = node.entry
    making = " > ".join((entry.template, *entry.rules))
    return f"{entry.type}  {making}  #{entry.id}{'  guessed' * node.guessed}"


class _Box:
    """Where an entry is drawn."""

    def __init__(self, node: Derivation, role: str, parent: "_Box | None") -> None:
        self.node = node
        self.role = _label(role)
        self.label = _label(node.entry.type if node.form else node.entry.template)
        self.parent = parent
        self.children: list[_Box] = []
        self.width = max(len(self.label), len(self.role) * 0.8) * CHARACTER + _GAP
        self.x = 0.0
        self.row = 0

    @property
    def top(self) -> int:
        return self.row * _ROW + _GAP


def _label(text: str) -> str:
    text = visible(text)
    return text if len(text) <= _LONGEST_LABEL else text[: _LONGEST_LABEL - 1] + "…"


def derivation_svg(derivation: Derivation, link: Callable[[int], str] | None = None) -> str:
    """The words in their order, each under its entry, with a line to each argument.

    A silent entry has a dashed box. `link` gives the address of an entry from its ID.
    """
    boxes = _boxes(derivation)
    _place_columns(boxes)
    _place_rows(boxes)
    left = min(box.x - _column(box) / 2 for box in boxes) - _GAP
    width = max(box.x + _column(box) / 2 for box in boxes) + _GAP - left
    baseline = max(box.top for box in boxes) + _ROW + 4
    height = baseline + _GAP
    sentence = escape(visible(" ".join(word.form for word in words_of(derivation))))
    lines = [_lines(box, number, baseline) for number, box in enumerate(boxes)]
    labels = [_labels(box, number, baseline, link) for number, box in enumerate(boxes)]
    return (
        f'<svg xmlns="http://www.w3.org/2000/svg" class="derivation" width="{width:.0f}" '
        f'height="{height}" viewBox="{left:.0f} 0 {width:.0f} {height}" text-anchor="middle" '
        f'font-family="DejaVu Sans Mono, Menlo, monospace" font-size="12" fill="{INK}">'
        f"<title>Derivation of {sentence}</title>"
        f'<rect class="paper" x="{left:.0f}" width="100%" height="100%" fill="#fff"/>'
        f"{''.join(lines)}{''.join(labels)}</svg>"
    )


def _boxes(derivation: Derivation) -> list[_Box]:
    """A box for each entry, each before those of its arguments."""
    boxes = []
    ancestors: list[_Box] = []
    for depth, role, node in outline_of(derivation):
        del ancestors[depth:]
        box = _Box(node, role, ancestors[-1] if ancestors else None)
        if box.parent:
            box.parent.children.append(box)
        ancestors.append(box)
        boxes.append(box)
    return boxes


def _column(box: _Box) -> float:
    return max(box.width, len(box.node.form) * _WORD_CHARACTER)


def _place_columns(boxes: list[_Box]) -> None:
    """Words and silent leaves get a column. Any other entry goes above its arguments."""
    columns = []
    position = -1
    for number, box in enumerate(boxes):
        if box.node.position is not None:
            position = box.node.position
        if box.node.form or not box.children:
            columns.append((position, number))
    edge = 0.0
    for _, number in sorted(columns):
        boxes[number].x = edge + _column(boxes[number]) / 2
        edge += _column(boxes[number]) + _GAP
    for box in reversed(boxes):
        if box.children and not box.node.form:
            box.x = sum(child.x for child in box.children) / len(box.children)


def _place_rows(boxes: list[_Box]) -> None:
    """Each box goes in the first row below its parent that has room for it."""
    rows: dict[int, list[_Box]] = {}
    for box in boxes:
        box.row = box.parent.row + 1 if box.parent else 0
        while any(
            abs(box.x - other.x) < (box.width + other.width + _GAP) / 2
            for other in rows.setdefault(box.row, [])
        ):
            box.row += 1
        rows[box.row].append(box)


def _lines(box: _Box, number: int, baseline: int) -> str:
    lines = ""
    if box.parent:
        start, end = box.parent.top + _BOX, box.top - _ROLE
        x, parent_x = f"{box.x:.0f}", f"{box.parent.x:.0f}"
        lines += f'<path d="M{parent_x} {start}C{parent_x} {end} {x} {start} {x} {end}"/>'
    if box.node.form:
        stem = f"M{box.x:.0f} {box.top + _BOX}V{baseline - 18}"
        lines += f'<path d="{stem}" stroke-dasharray="1 4" stroke-linecap="round"/>'
    return f'<g class="lines" data-node="{number}" fill="none" stroke="{FAINT}">{lines}</g>'


def _labels(box: _Box, number: int, baseline: int, link: Callable[[int], str] | None) -> str:
    node, x = box.node, f"{box.x:.0f}"
    look = 'fill="#e6f3f0"' if node.form else 'fill="#fff" stroke-dasharray="3 2"'
    drawn = (
        f"<title>{escape(visible(_description(node)))}</title>"
        f'<rect class="{"spoken" if node.form else "silent"}" x="{box.x - box.width / 2:.0f}" '
        f'y="{box.top}" width="{box.width:.0f}" height="{_BOX}" rx="5" stroke="{FAINT}" {look}/>'
        f'<text x="{x}" y="{box.top + 15}">{escape(box.label)}</text>'
        f'<text class="role" x="{x}" y="{box.top - 4}" font-size="10" fill="{FAINT}" '
        f'font-family="sans-serif">{escape(box.role)}</text>'
        f'<text class="word" x="{x}" y="{baseline}" font-size="17" font-family="Georgia, serif">'
        f"{escape(visible(node.form))}</text>"
    )
    if link:
        drawn = f'<a href="{escape(link(node.entry.id))}">{drawn}</a>'
    return f'<g data-node="{number}">{drawn}</g>'
