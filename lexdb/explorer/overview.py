"""The first page, and the glossary."""

from collections import Counter
from typing import Any, Final

from flask import Blueprint, render_template

from lexdb.explorer.completion import near_names, plainest_first
from lexdb.explorer.context import FieldError, form_page, lexicon, store, text
from lexdb.graph import format_atom
from lexdb.model import CATEGORY, Feature, FeatureValue
from lexdb.store.outlines import Outline

_COMMONEST: Final = 12
_MOST_VALUES: Final = 40

pages = Blueprint("overview", __name__)


@pages.get("/")
def overview() -> str:
    """What to try, and what the lexicon holds."""
    return render_template(
        "overview.html",
        info=lexicon().info(),
        types=_largest("type"),
        templates=_largest("template"),
    )


def _largest(key: str) -> list[tuple[str, int]]:
    sizes: Counter[str] = Counter()
    for outline in store().outlines:
        sizes[getattr(outline, key)] += outline.stop - outline.start
    return sizes.most_common(_COMMONEST)


@pages.get("/glossary")
@form_page("glossary.html")
def glossary() -> dict[str, Any]:
    """What a type means, and each feature with its values."""
    paths = plainest_first(store().index.atom_paths)
    declared = lexicon().features()
    features = [
        (feature, next((path for path in paths if f".{path}".endswith(f".{feature.name}")), None))
        for feature in declared or _undeclared(paths)
    ]
    wanted = text("type") or next((name for name, _ in _largest("type") if "/" in name), "")
    return {"features": features, "declared": bool(declared), "outline": _outline_of(wanted)}


def _undeclared(paths: list[str]) -> list[Feature]:
    """The features of a grammar that declares none, with the values at their plainest paths."""
    plainest = {path.rpartition(".")[2]: path for path in reversed(paths)}
    features = []
    for name, path in sorted(plainest.items()):
        atoms = [] if name in ("phon", "concept") else store().index.values(path)[:_MOST_VALUES]
        features.append(Feature(name, "", tuple(FeatureValue(a, (), "") for a in atoms), False))
    return features


def _outline_of(type: str) -> Outline | None:
    """The shape of a type that the generator draws most, whose arguments have the usual names."""
    shapes = [each for each in store().outlines if each.type == type]
    if type and not shapes:
        near = " or ".join(near_names("type", type)[:3])
        raise FieldError("type", f"no entry has “{type}”" + (near and f"; did you mean {near}?"))
    return max(shapes, key=lambda each: (each.weight * each.mass, each.stop), default=None)


pages.add_app_template_filter(format_atom, "atom")


@pages.app_template_filter()
def explanation(path: str) -> str:
    """What the grammar says of the feature at a path, if anything."""
    feature = lexicon().feature(path) if "" not in path.split(".") else None
    return feature.explanation if feature else ""


@pages.app_template_filter()
def category_note(category: str) -> str:
    """What the grammar says of a category, if anything."""
    feature = lexicon().feature(".".join(CATEGORY))
    values = feature.values if feature else ()
    return next((value.explanation for value in values if value.name == category), "")


@pages.app_template_filter()
def taken(outline: Outline) -> list[tuple[str, str, str]]:
    """Each argument of a shape in the order of its type: its slash, its category and its name."""
    first = lexicon()[outline.start].graph
    sides = (("\\", reversed(outline.left)), ("/", reversed(outline.right)))
    return [
        (slash, _category(first.get(f"arg.{at + 1}.synsem.cat")), outline.arguments[at].name)
        for slash, places in sides
        for at in places
    ]


def _category(value: object) -> str:
    if isinstance(value, frozenset):
        return "|".join(sorted(map(str, value)))
    return str(value) if isinstance(value, str | int) else "_"
