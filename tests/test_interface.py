"""What is public stays public. interface.txt is the record of it."""

import subprocess
import sys

import pytest

import lexdb
from tests import interface


@pytest.fixture(scope="module")
def present():
    return interface.present()


def test_no_public_name_argument_or_flag_has_disappeared(present):
    assert sorted(interface.promised() - present) == []


def test_nothing_has_become_public_by_accident(present):
    new = sorted(present - interface.promised())
    assert new == [], "if these are meant to stay for good, run `python -m tests.interface`"


def test_every_public_name_is_documented():
    assert [name for name in lexdb.__all__ if not getattr(lexdb, name).__doc__] == []


def test_an_unknown_name_is_an_attribute_error():
    with pytest.raises(AttributeError, match="realise"):
        _ = lexdb.realise


def test_importing_the_package_loads_none_of_its_parts():
    code = "import lexdb, sys; print(*sorted(m for m in sys.modules if m.startswith('lexdb')))"
    out = subprocess.run([sys.executable, "-c", code], capture_output=True, text=True).stdout
    assert out.split() == ["lexdb", "lexdb.errors"]
