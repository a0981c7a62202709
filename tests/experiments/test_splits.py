import json
import re
from hashlib import sha256

import pytest

import lexdb


def test_only_the_generalisation_set_has_what_is_held_out(english, tmp_path):
    cases = ["subject:cat", "complement=2..3"]
    manifest = lexdb.write_splits(english, tmp_path, cases, 40, exposure=4, seed=1)
    assert json.loads((tmp_path / "manifest.json").read_text())["splits"] == manifest["splits"]
    sets = {}
    for name, split in manifest["splits"].items():
        data = (tmp_path / split["file"]).read_bytes()
        assert sha256(data).hexdigest() == split["sha256"]
        assert split["held_out"] == dict.fromkeys(cases, 4 * (name == "generalisation"))
        assert f"split: {name}\n    path: {split['file']}" in (tmp_path / "README.md").read_text()
        sets[name] = [json.loads(line) for line in data.splitlines()]
    assert [len(rows) for rows in sets.values()] == [40, 4, 4, 8]
    assert len({row["sentence"] for rows in sets.values() for row in rows}) == 56
    assert max(row["depths"]["complement"] for row in sets["train"]) == 1
    assert sum(bool(re.search(r"\bcat\(", row["lf"])) for row in sets["train"]) >= 4
    assert all(row["lf"].count("content(") >= 2 for row in sets["generalisation"][4:])


def test_a_folder_with_other_files_is_left_alone(english, tmp_path):
    (tmp_path / "README.md").write_text("mine")
    with pytest.raises(lexdb.LexdbError, match="has other files"):
        lexdb.write_splits(english, tmp_path, "subject:pp", 10)
    assert (tmp_path / "README.md").read_text() == "mine"
