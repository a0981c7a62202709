"""A meaning as a picture: a box for each node, and an arrow for each relation."""

from collections.abc import Container
from html import escape
from typing import Final

from lexdb.graph.printing import visible
from lexdb.semantics.nodes import CONCEPT, INVERSE, MeaningGraph, MeaningNode, Value, spanning_tree
from lexdb.syntax.drawing import CHARACTER, FAINT, INK

_LINE: Final = 16
_GAP: Final = 18
_BETWEEN_ROWS: Final = 56
_LONGEST_LABEL: Final = 32
_MARK: Final = ' class="marked"'


class _NodeBox:
    """Where a node is drawn. `x` is its middle, and `room` the width of all that hangs from it."""

    def __init__(self, lines: list[str], marked: list[bool], row: int) -> None:
        self.lines = [_label(line) for line in lines]
        self.marked = marked
        self.row = row
        self.width = max(map(len, self.lines)) * CHARACTER + _GAP
        self.height = len(lines) * _LINE + 8
        self.children: list[_NodeBox] = []
        self.room = self.x = self.top = 0.0


def _label(text: str) -> str:
    text = visible(text)
    return text if len(text) <= _LONGEST_LABEL else text[: _LONGEST_LABEL - 1] + "…"


def meaning_svg(
    graph: MeaningGraph, title: str, marked: Container[tuple[MeaningNode, str, Value]] = ()
) -> str:
    """The graph from its root down. A second arrow to a node is dashed.

    What shows a node, a key and a value that are in `marked` gets the class `marked`.
    """
    tree, names, mentions = spanning_tree(graph), graph.variables(), graph.mentions()
    boxes = {}
    for node, mention in mentions.items():
        lines = [", ".join(node.texts(CONCEPT)) or names[node]]
        lines += [f"force: {graph.force}"] * (node is graph.root)
        marks = [any((node, CONCEPT, text) in marked for text in node.texts(CONCEPT))]
        marks += [False] * (node is graph.root)
        attributes = [(key, text) for key in node if key != CONCEPT for text in node.texts(key)]
        lines += [f"{key}: {text}" for key, text in attributes]
        marks += [(node, *attribute) in marked for attribute in attributes]
        boxes[node] = _NodeBox(lines, marks, len(mention.path))
        if mention.host is not None:
            boxes[mention.host].children.append(boxes[node])
    width, height = _place(list(boxes.values()))
    arrows = [
        _arrow(boxes[node], boxes[value], key, is_first, _relation(node, key, value) in marked)
        for node, branches in tree.items()
        for key, value, is_first in branches
        if isinstance(value, MeaningNode)
    ]
    return (
        f'<svg xmlns="http://www.w3.org/2000/svg" class="meaning" width="{width:.0f}" '
        f'height="{height:.0f}" viewBox="0 0 {width:.0f} {height:.0f}" text-anchor="middle" '
        f'font-family="DejaVu Sans Mono, Menlo, monospace" font-size="12" fill="{INK}">'
        f"<title>{escape(visible(title))}</title>"
        '<marker id="lexdb-arrow" viewBox="0 0 8 8" refX="8" refY="4" markerWidth="8" '
        f'markerHeight="8" orient="auto-start-reverse"><path d="M0 0L8 4L0 8z" fill="{FAINT}"/>'
        '</marker><rect class="paper" width="100%" height="100%" fill="#fff"/>'
        f"{''.join(line for line, _ in arrows)}{''.join(map(_box, boxes.values()))}"
        f"{''.join(label for _, label in arrows)}</svg>"
    )


def _relation(node: MeaningNode, key: str, value: MeaningNode) -> tuple[MeaningNode, str, Value]:
    """A branch of the tree in the direction in which the graph has it."""
    return (node, key, value) if node.has(key, value) else (value, key.removesuffix(INVERSE), node)


def _place(boxes: list[_NodeBox]) -> tuple[float, float]:
    """Centre each box over its children, and return the size of the whole. Hosts come first."""
    for box in reversed(boxes):
        box.room = max(box.width + 2 * _GAP, sum(child.room for child in box.children))
    boxes[0].x = boxes[0].room / 2
    for box in boxes:
        left = box.x - sum(child.room for child in box.children) / 2
        for child in box.children:
            child.x = left + child.room / 2
            left += child.room
    top: float = _GAP
    for row in sorted({box.row for box in boxes}):
        level = [box for box in boxes if box.row == row]
        for box in level:
            box.top = top
        top += max(box.height for box in level) + _BETWEEN_ROWS
    return boxes[0].room, top


def _arrow(
    source: _NodeBox, target: _NodeBox, key: str, is_first: bool, is_marked: bool
) -> tuple[str, str]:
    """The line of a relation, and its label."""
    end = "start" if is_first and key.endswith(INVERSE) else "end"
    x1, y1 = source.x, source.top + source.height
    if is_first:
        x2, y2 = target.x, target.top
        path, x, y = f"L{x2:.0f} {y2:.0f}", x1 + 0.6 * (x2 - x1), y1 + 0.6 * (y2 - y1)
    else:  # a bow under both boxes, which ends beside the lines to the target's children
        x2 = target.x + target.width / 3 * (1 if x1 >= target.x else -1)
        y2 = target.top + target.height
        low = max(y1, y2) + 0.7 * _BETWEEN_ROWS
        path = f"C{x1:.0f} {low:.0f} {x2:.0f} {low:.0f} {x2:.0f} {y2:.0f}"
        x, y = (x1 + x2) / 2, (y1 + y2) / 8 + 0.75 * low
    dashes = "" if is_first else ' stroke-dasharray="4 3"'
    mark = _MARK * is_marked
    return (
        f'<path d="M{x1:.0f} {y1:.0f}{path}" fill="none" stroke="{FAINT}"{dashes}{mark} '
        f'marker-{end}="url(#lexdb-arrow)"/>',
        f'<text x="{x:.0f}" y="{y + 4:.0f}" font-size="11" fill="{FAINT}" stroke="#fff"'
        f'{mark} stroke-width="4" paint-order="stroke">'
        f"{escape(_label(key.removesuffix(INVERSE)))}</text>",
    )


def _box(box: _NodeBox) -> str:
    styles = ['font-weight="bold"'] + [f'fill="{FAINT}"'] * (len(box.lines) - 1)
    styles = [style + _MARK * marked for style, marked in zip(styles, box.marked, strict=True)]
    lines = "".join(
        f'<text x="{box.x:.0f}" y="{box.top + _LINE * number:.0f}" {style}>{escape(line)}</text>'
        for number, (line, style) in enumerate(zip(box.lines, styles, strict=True), 1)
    )
    return (
        f'<rect x="{box.x - box.width / 2:.0f}" y="{box.top:.0f}" width="{box.width:.0f}" '
        f'height="{box.height}" rx="5" fill="#fff" stroke="{INK}"{_MARK * any(box.marked)}/>{lines}'
    )
