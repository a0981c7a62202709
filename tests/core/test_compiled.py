"""The compiled core, where there is one, is the plain one made faster."""

import os
import shutil
import signal
import subprocess
import sys
from pathlib import Path

import pytest

import lexdb
from lexdb.core import is_compiled

PACKAGE = Path(lexdb.__file__).parent

WORK = """
import itertools, sys, lexdb
from lexdb.core import is_compiled
print(is_compiled())
for path, count in zip(sys.argv[1:], (40, 2)):
    with lexdb.open(path, preload=False) as lexicon:
        for sentence in lexdb.generate(lexicon, count, seed=7, max_words=5):
            words = sentence.text.split()
            print(sentence.text, sentence.lf, sentence.derivation.entry.graph)
            for text in (sentence.text, " ".join(words[::-1])):
                for budget in (300, 200_000):
                    result = lexdb.parse(lexicon, text, budget=budget)
                    print(result.status, result.complete, [each.lf for each in result.readings])
            said = lexdb.realize(lexicon, sentence.lf)
            print([each.text for each in itertools.islice(said, 5)], said.complete)
"""


@pytest.mark.skipif(not is_compiled(), reason="the core is not compiled")
def test_both_give_the_same_answers(clusters_path, dutch_path, tmp_path):
    shutil.copytree(PACKAGE, tmp_path / "lexdb", ignore=shutil.ignore_patterns("*.so", "*.pyd"))
    if not (PACKAGE / "schema").exists():
        shutil.copytree(PACKAGE.parent / "schema", tmp_path / "schema")
    compiled, plain = (
        subprocess.run(
            [sys.executable, "-c", WORK, clusters_path, dutch_path],
            cwd=folder,
            capture_output=True,
            check=True,
        ).stdout.splitlines()
        for folder in (PACKAGE.parent, tmp_path)
    )
    assert (compiled[0], plain[0]) == (b"True", b"False")
    assert len(compiled) > 200 and compiled[1:] == plain[1:]


ENDLESS = """
import signal, sys, lexdb
signal.signal(signal.SIGINT, signal.default_int_handler)  # a background job starts without it
lexicon = lexdb.open(sys.argv[1])
print("ready", flush=True)
try:
    lexdb.realize(lexicon, sys.argv[2], budget=10**15).__next__()
except KeyboardInterrupt:
    print("stopped")
"""


@pytest.mark.skipif(os.name == "nt", reason="it sends a POSIX signal")
def test_ctrl_c_stops_a_search(compile_fixture):
    path = compile_fixture("meadow")
    with lexdb.open(path) as lexicon:
        lf = lexdb.parse(lexicon, "the goat jumps").readings[0].lf + " old(x1)" * 40
    command = [sys.executable, "-c", ENDLESS, path, lf]
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as child:
        try:
            assert child.stdout.readline() == "ready\n"
            with pytest.raises(subprocess.TimeoutExpired):
                child.wait(0.7)
            child.send_signal(signal.SIGINT)
            assert child.communicate(timeout=30)[0] == "stopped\n"
        finally:
            child.kill()
