"""Opening a lexicon, and running the command line."""

import os
import resource
import subprocess
import sys
import tempfile
import time
from collections.abc import Iterator

import lexdb
from benchmarks.measure import Result, agree, microseconds

_BYTECODE = tempfile.TemporaryDirectory()


def open_time(path: str, preload: bool) -> float:
    """Milliseconds to open a lexicon."""
    rounds = 2 if preload else 20
    return microseconds(lambda: lexdb.open(path, preload=preload).close(), 1000, rounds)


def results(lexicon: lexdb.Lexicon) -> Iterator[Result]:
    yield Result("Open, preloading", open_time(lexicon.path, True), unit="ms")
    yield Result("Open, key by key", open_time(lexicon.path, False), unit="ms")
    words = lexicon.complete("")
    word = words[len(words) // 2]
    ours, output = run_python("-m", "lexdb", "find", "-l", lexicon.path, f"--phon={word}", "--json")
    agree("lexdb find", [len(lexicon.find(phon=word))], [len(output.splitlines())])
    theirs, _ = run_python("-c", "pass")
    yield Result("Start `lexdb find`", ours, "ten times `python -c pass`", 10 * theirs, 1, "ms")


def short_runs(lexicon: lexdb.Lexicon, count: int) -> Iterator[Result]:
    """Whole commands, which begin with empty caches."""
    sentence = next(lexdb.generate(lexicon, seed=1, min_words=7, max_words=9))
    for shown, arguments in (
        ("generate -n 10", ["generate", "-q", "--seed=1", "-n", "10"]),
        (f"generate -n {count}", ["generate", "-q", "--seed=1", "-n", str(count)]),
        ("parse SENTENCE", ["parse", sentence.text]),
        ("realize LF", ["realize", sentence.lf]),
    ):
        cost, _ = run_python(
            "-m", "lexdb", *arguments, "-l", lexicon.path, rounds=3 if count > 100 else 1
        )
        yield Result(f"Run `lexdb {shown}`", cost, unit="ms")


def two_jobs(lexicon: lexdb.Lexicon, count: int) -> Iterator[Result]:
    """The same corpus from one process and from two. Unlike all else, this is time on the clock."""
    seconds, outputs = [], []
    for jobs in 1, 2:
        arguments = ["generate", "-q", "--seed=1", "-n", str(count), f"--jobs={jobs}"]
        start = time.perf_counter()
        outputs.append(run_python("-m", "lexdb", *arguments, "-l", lexicon.path, rounds=1)[1])
        seconds.append(time.perf_counter() - start)
    agree("generating in two processes", *(output.splitlines() for output in outputs))
    work = f"{count:,} sentences with `--jobs 2`, on the clock"
    yield Result(work, seconds[1], "`--jobs 1`", seconds[0], unit="s")


def run_python(*arguments: str, rounds: int = 7, quiet: bool = False) -> tuple[float, bytes]:
    """The milliseconds of CPU time that Python takes with these arguments, and its output."""
    # Bytecode is kept, as after an install, even where the environment says not to write any.
    environment = {
        **os.environ,
        "PYTHONDONTWRITEBYTECODE": "",
        "PYTHONPYCACHEPREFIX": _BYTECODE.name,
    }
    times = []
    for _ in range(rounds):
        before = resource.getrusage(resource.RUSAGE_CHILDREN)
        done = subprocess.run(
            [sys.executable, *arguments],
            stdout=subprocess.PIPE,
            stderr=subprocess.DEVNULL if quiet else None,
            env=environment,
            check=True,
        )
        after = resource.getrusage(resource.RUSAGE_CHILDREN)
        times.append(after.ru_utime + after.ru_stime - before.ru_utime - before.ru_stime)
    return min(times) * 1e3, done.stdout
