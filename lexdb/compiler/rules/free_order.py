"""Free word order: `free` gives an item an entry for each order of its arguments."""

import math
from typing import Final, TypeAlias

from lexdb.compiler.diagnostics import CompileError
from lexdb.compiler.rules.items import PartialEntry

#: The arguments on the left of a word and on its right, by number and nearest first.
Sides: TypeAlias = tuple[tuple[int, ...], tuple[int, ...]]

MAX_FREE_ORDERS: Final = 720

#: The weight of all the other orders together, against 1 for the order that was declared.
MARKED: Final = 0.5

_WORD: Final = -1


def other_orders(item: PartialEntry, left: tuple[int, ...], right: tuple[int, ...]) -> list[Sides]:
    """The orders besides the declared one. Arguments that are not free keep their places."""
    free = [
        number
        for number, (name, argument) in enumerate(item.arguments.items())
        if any(
            not names or {name, argument.field}.intersection(each.text for each in names)
            for names, _ in item.free
        )
    ]
    declared = (*left[::-1], _WORD, *right)
    if (count := math.perm(len(declared), len(free))) > MAX_FREE_ORDERS:
        message = f"this gives an entry {count:,} orders, and the limit is {MAX_FREE_ORDERS}"
        raise CompileError(item.free[-1].location, message, "name fewer arguments")
    rows = [tuple(each for each in declared if each not in free)]
    for number in free:
        rows = [(*row[:at], number, *row[at:]) for row in rows for at in range(len(row) + 1)]
    return [
        (row[: row.index(_WORD)][::-1], row[row.index(_WORD) + 1 :])
        for row in rows
        if row != declared
    ]
