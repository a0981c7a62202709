"""The examples in docstrings run, and print what they show.

An example may use the names of its module, `lexdb`, `pandas`, the Dutch lexicon as `lexicon` or
`dutch`, and the files `sentences.txt` and `agreement.txt`.
"""

import doctest
import importlib
from pathlib import Path

import pandas
import pytest

import lexdb

ROOT = Path(__file__).resolve().parent.parent
MODULES = sorted(
    ".".join(path.relative_to(ROOT).with_suffix("").parts).removesuffix(".__init__")
    for path in (ROOT / "lexdb").rglob("*.py")
    if ">>> " in path.read_text(encoding="utf-8")
)


@pytest.mark.parametrize("name", MODULES)
def test_examples_print_what_the_docstring_shows(name, dutch, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    Path("sentences.txt").write_text("De vrouw lacht.\n")
    Path("agreement.txt").write_text("De vrouw lacht.\n*De vrouw lachen.\n")
    module = importlib.import_module(name)
    names = {"lexdb": lexdb, "pandas": pandas, "lexicon": dutch, "dutch": dutch, **vars(module)}
    failed, attempted = doctest.testmod(module, globs=names, verbose=False)
    assert attempted > 0
    assert failed == 0
