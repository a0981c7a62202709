"""Values that productions compute, such as `<?v(?n)>` and `(?a + ?b)`.

Unification can't compute, so an entry has a variable in place of such a value. That changes no
verdict as long as the value is only handed upward, as SEM is. If a production compares it with
something, the productions that compute it are written out for each value of their variables.
"""

import itertools
import math
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Mapping
from typing import Final, TypeAlias

from lexdb.errors import LexdbError
from lexdb.formats.fcfg.productions import (
    Category,
    Expression,
    Production,
    ProductionVariable,
    Value,
    label,
    leaves,
    variable_names,
)

MAX_INSTANCES: Final = 2000
_RECURSIONS: Final = 10  # rounds in which recursive productions may still give new values
_MAX_LENGTH: Final = 1000  # characters in a value that is written out

#: Stands for the value of a variable that no phrase binds. It equals nothing in a grammar.
_UNBOUND: Final = "?"

_Values: TypeAlias = defaultdict[str, dict[str, Value]]  # by category, and then by their repr


def linked(features: Iterable[str], productions: list[Production]) -> set[str]:
    """Some top-level features, and all that productions tie to them with variables."""
    ties: set[frozenset[str]] = set()
    for production in productions:
        holders = defaultdict(set)
        for category in production.categories:
            for feature, value in category.items():
                for name in variable_names(value):
                    holders[name].add(feature)
        ties.update(map(frozenset, holders.values()))
    found = set(features)
    while more := [tie for tie in ties if not found.isdisjoint(tie) and not found >= tie]:
        found.update(*more)
    return found


def computed_features(productions: list[Production]) -> set[str]:
    """The top-level features under which some production computes a value."""
    return {
        feature
        for production in productions
        for category in production.categories
        for feature, value in category.items()
        if any(map(_is_open, leaves(value)))
    }


def comparisons(productions: list[Production]) -> Iterator[tuple[set[str], Production]]:
    """Each group of linked features whose computed values are compared, and where that is done."""
    pending = computed_features(productions)
    while pending:
        features = linked([min(pending)], productions)
        pending -= features
        for production in productions:
            found = _leaves_under(features, production.categories[1:])
            if any(
                not isinstance(x, ProductionVariable) or n > 1 for x, n in Counter(found).items()
            ):
                yield features, production
                break


def written_out(features: set[str], productions: list[Production]) -> list[Production] | None:
    """The productions with no computing left under some features, or None if that is too much."""
    values: _Values = defaultdict(dict)
    for _ in range(len({label(each.left) for each in productions}) + _RECURSIONS):
        before = sum(map(len, values.values()))
        result: list[Production] = []
        for production in productions:
            for instance in _instances(production, features, values):
                result.append(instance)
                found = _values_of(instance, features, values)
                if len(result) > len(productions) + MAX_INSTANCES or any(
                    _is_open(value) or len(repr(value)) > _MAX_LENGTH for value in found
                ):
                    return None
                values[label(instance.left)].update((repr(value), value) for value in found)
        if sum(map(len, values.values())) == before:
            computing = _leaves_under(features, [c for each in result for c in each.categories])
            return None if any(map(_is_open, computing)) else result
    return None


def _is_open(value: Value) -> bool:
    return isinstance(value, Expression) and bool(value.variables)


def _leaves_under(features: set[str], categories: Iterable[Category]) -> list[Value]:
    return [
        x for each in categories for f in sorted(features & each.keys()) for x in leaves(each[f])
    ]


def _domain(name: str, production: Production, values: _Values) -> list[Value]:
    """The values that the phrases on a right side may give a variable, and perhaps more."""
    labels = {label(each) for each in production.categories[1:] if name in variable_names(each)}
    chosen = [key for key in sorted(values) if labels & {key, "_"} or (labels and key == "_")]
    return list({k: v for key in chosen for k, v in values[key].items()}.values())


def _values_of(production: Production, features: set[str], values: _Values) -> list[Value]:
    """The values that a production states under some features, or hands up."""
    return [
        value
        for leaf in _leaves_under(features, [production.left])
        for value in (
            _domain(leaf.name, production, values)
            if isinstance(leaf, ProductionVariable)
            else [leaf]
        )
    ]


def _instances(production: Production, features: set[str], values: _Values) -> Iterator[Production]:
    computing = filter(_is_open, _leaves_under(features, [production.left]))
    given = {name for each in production.categories[1:] for name in variable_names(each)}
    names = sorted(given.intersection(variable_names(list(computing))))
    domains = [_domain(name, production, values) or [_UNBOUND] for name in names]
    if math.prod(map(len, domains)) > MAX_INSTANCES:
        yield production  # it still computes, which ends the attempt
        return
    for choice in itertools.product(*domains):
        bindings = dict(zip(names, choice, strict=True))
        try:
            left, *right = [_bound(p, bindings, {}) for p in (production.left, *production.right)]
        except LexdbError:
            continue  # such as a text in a logic expression
        yield production._replace(left=left, right=tuple(right))  # type: ignore[arg-type]


def _bound(value: Value, bindings: Mapping[str, Value], copies: dict[int, Value]) -> Value:
    """A copy of a value with some variables filled in, and with the same sharing."""
    if isinstance(value, ProductionVariable):
        return bindings.get(value.name, value)
    if isinstance(value, Expression):
        return value.bound(bindings)
    if isinstance(value, dict) and id(value) not in copies:
        copies[id(value)] = {name: _bound(each, bindings, copies) for name, each in value.items()}
    elif isinstance(value, list) and id(value) not in copies:
        copies[id(value)] = [_bound(each, bindings, copies) for each in value]
    return copies.get(id(value), value)
