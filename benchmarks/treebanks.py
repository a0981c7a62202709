"""Parses the raw sentences of a treebank, and scores the trees with UD's own scorer.

    python -m benchmarks.treebanks -l big.lexdb nl_alpino-ud-dev.conllu --language nl

LAS is the F1 of labelled attachments, which counts punctuation and errors of tokenisation.
"""

import argparse
import contextlib
import io
import time
from collections import Counter
from pathlib import Path

from udtools import Validator, udeval

import lexdb


def blocks(treebank: Path) -> list[tuple[str, str]]:
    """The text and the lines of each sentence."""
    found = []
    for block in treebank.read_text(encoding="utf-8").split("\n\n"):
        for line in block.split("\n"):
            if line.startswith("# text = "):
                found.append((line.removeprefix("# text = "), block.strip("\n") + "\n\n"))
    return found


def attachment_score(pairs: list[tuple[str, str]]) -> float:
    """The LAS of some sentences, each as the treebank has it and as lexdb does."""
    if not pairs:
        return 0.0
    gold, system = (
        udeval.load_conllu(io.StringIO("".join(s)), "", {}) for s in zip(*pairs, strict=True)
    )
    return udeval.evaluate(gold, system)["LAS"].f1


def validation_errors(conllu: str, language: str) -> list[str]:
    """The errors that UD's validator finds at level 5."""
    report = io.StringIO()
    validator = Validator(lang=language, level=5, output=report)
    with contextlib.redirect_stderr(report):
        validator.validate_end(validator.validate_file_handle(io.StringIO(conllu)))
    lines = report.getvalue().splitlines()
    return [line for line in lines if line.startswith("[") and "WARNING" not in line]


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("treebank", type=Path)
    parser.add_argument("-l", "--lexicon")
    parser.add_argument("--language", help="validate the trees, for this code of UD")
    parser.add_argument("--every", type=int, default=1, metavar="N", help="use a sample")
    parser.add_argument("--trees", type=Path, help="write lexdb's trees to this file")
    options = parser.parse_args()
    lexicon = lexdb.open(options.lexicon, preload=None)
    sentences = blocks(options.treebank)[:: options.every]
    statuses, seconds = Counter(), Counter()
    parsed, everything = [], []
    for number, (text, gold) in enumerate(sentences, 1):
        started = time.process_time()
        result = lexdb.parse(lexicon, text, max_readings=1, robust=True)
        tree = lexdb.to_conllu(result, sent_id=number)
        statuses[result.status] += 1
        seconds[result.status] += time.process_time() - started
        everything.append((gold, tree))
        parsed += everything[-1:] if result else []
    for status, count in statuses.most_common():
        print(
            f"{status}: {count / len(sentences):.1%}, {1000 * seconds[status] / count:.0f} ms each"
        )
    print(f"LAS on those that are parsed: {attachment_score(parsed):.1%}")
    print(f"LAS on all {len(sentences):,}: {attachment_score(everything):.1%}")
    print(f"Sentences a second: {len(sentences) / seconds.total():.1f}")
    trees = "".join(tree for _, tree in everything)
    if options.trees:
        options.trees.write_text(trees, encoding="utf-8")
    if options.language:
        errors = validation_errors(trees, options.language)
        print(f"Errors at level 5 of the validator: {len(errors)}", *errors[:10], sep="\n")


if __name__ == "__main__":
    main()
