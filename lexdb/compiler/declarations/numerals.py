"""From the `numerals` blocks of a grammar to its rules for numbers in words."""

import re
from typing import Final

from lexdb import model
from lexdb.compiler.diagnostics import Diagnostics, Location
from lexdb.compiler.inheritance.rulebook import Rulebook
from lexdb.compiler.reading import tree
from lexdb.store.number_rules import MAX_RULES, MAX_SETS, check_rule

_BASE: Final = re.compile(r"(-1|[0-9]{1,16})(?:/([0-9]{1,16}))?")


def numerals_of(book: Rulebook, diagnostics: Diagnostics) -> tuple[model.NumberRules, ...]:
    """The sets of rules that a grammar declares."""
    sets: dict[str, model.NumberRules] = {}
    located: list[tuple[model.NumberRule, Location]] = []
    for (name, location), like, rows in book.all(tree.NumeralsBlock):
        rules: dict[int, model.NumberRule] = {}
        for row in rows:
            if (rule := _rule(row)) is None:
                diagnostics.add(
                    row.location, "expected a number and its text", 'write 20 "twenty[->>]"'
                )
            elif rules.setdefault(rule.base, rule) is not rule:
                diagnostics.add(row.location, f"there is a rule for {rule.base} already")
            else:
                located.append((rule, row.location))
        if name in sets:
            diagnostics.add(location, f"the numerals '{name}' are declared twice")
        if len(sets) == MAX_SETS or len(rules) > MAX_RULES:
            diagnostics.add(
                location, f"there may be {MAX_SETS} sets of numerals, of {MAX_RULES} rules"
            )
        sets[name] = model.NumberRules(name, like, tuple(sorted(rules.values())))
    for rule, location in located:
        try:
            check_rule(rule, sets)
        except ValueError as error:
            diagnostics.add(location, str(error))
    return tuple(sets.values())


def _rule(row: tree.FactRow) -> model.NumberRule | None:
    if len(row.cells) != 2 or row.roles or not (match := _BASE.fullmatch("|".join(row.cells[0]))):
        return None
    base = int(match[1])
    return model.NumberRule(base, int(match[2] or 10 ** (len(str(abs(base))) - 1)), row.cells[1])
