import runpy
from pathlib import Path

import lexdb

RECIPE = Path(__file__).parents[2] / "docs" / "score_pairs.py"


def test_the_recipe_counts_the_pairs_that_a_scorer_gets_right(compile_fixture, tmp_path):
    accuracies = runpy.run_path(str(RECIPE))["accuracies"]
    with lexdb.open(compile_fixture("orchard")) as lexicon:
        lexdb.write_pairs(lexicon, tmp_path / "pairs.jsonl", 6, seed=1)
        lines = (tmp_path / "pairs.jsonl").read_text().splitlines()
        right = accuracies(lines, lambda text: len(lexdb.parse(lexicon, text).readings))
    assert right.pop("all") == (6, 1.0)
    assert list(right.values()) == [(2, 1.0)] * 3
    assert accuracies(lines, lambda text: 0)["all"] == (6, 0.0)
