"""How the sources of the Dutch grammar are laid out."""

from pathlib import Path

import pytest

from lexdb.compiler import Compiler
from lexdb.compiler.checks.review import Review
from lexdb.compiler.reading import tree
from tests.dutch.glossary import page

SOFT = {"sort", "style", "frame"}


@pytest.fixture(scope="module")
def core():
    return Compiler(["dutch-core"])


def folder(place):
    return Path(place.file).parent.name


def test_the_statements_get_no_warning(core):
    files = {source.label for source in core.sources.values()}
    Review(core.book, files, {}, core.diagnostics).check_statements()
    assert core.diagnostics.warnings == []


def test_the_syntax_has_no_weights_and_no_soft_features(core):
    places = [each.value.location for each in core.book.mentions if SOFT & set(each.path)]
    places += [each.location for each in core.book.statements() if isinstance(each, tree.Amount)]
    assert len(places) > 1000
    assert [str(place) for place in places if folder(place) == "grammar"] == []


def test_preferences_constrain_only_soft_features(core):
    hard = [
        str(each.value.location)
        for each in core.book.mentions
        if folder(each.value.location) == "preferences"
        and isinstance(each.value, tree.Choice | tree.FieldValue)
        and not SOFT & set(each.path)
        and not each.owner.startswith("avoid")
    ]
    assert hard == []


def test_the_glossary_explains_every_feature_and_is_up_to_date(core):
    features = core.grammar.features
    assert [each.name for each in features if not each.explanation] == []
    written = (Path(__file__).parents[2] / "docs/dutch-features.md").read_text(encoding="utf-8")
    assert written == page(features), "run python -m tests.dutch.glossary > docs/dutch-features.md"
