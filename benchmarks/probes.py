"""Measurements that need a process of their own, for its memory or its empty caches."""

import json
import logging
import resource
import subprocess
import sys
import time
from collections.abc import Callable
from itertools import islice
from pathlib import Path

import lexdb
from benchmarks.measure import ROOT, agree, microseconds

Figures = dict[str, float]


def run(probe: Callable[..., Figures], *arguments: object) -> Figures:
    """Call one of the functions below in a new process."""
    command = [sys.executable, "-m", __name__, probe.__name__, *map(str, arguments)]
    return json.loads(subprocess.run(command, cwd=ROOT, stdout=subprocess.PIPE, check=True).stdout)


def built(path: Path, alpino: Path | None, *sources: object) -> Figures:
    """What it took to build a lexicon, which is only done if it isn't there yet."""
    record = path.with_suffix(".json")
    if not (path.exists() and record.exists()):
        record.write_text(json.dumps(run(build, path, alpino or "", *sources)))
    return json.loads(record.read_text())


def build(path: str, alpino: str, *sources: str) -> Figures:
    logging.disable()  # the slips in Alpino's files
    lexdb.build(sources, path, alpino=alpino or None, full=True)
    seconds = time.process_time()
    with lexdb.open(path, preload=False) as lexicon:
        info = lexicon.info()
    return {key: info[key] for key in ("entries", "lemmas", "forms", "shapes")} | {
        "bytes": info["bytes"] / info["entries"],
        "build": seconds,
        "build_each": seconds / info["entries"] * 1e6,
        "build_memory": peak_megabytes(),
    }


def look_up(path: str, count: str) -> Figures:
    from benchmarks import fetching, retrieving, starting

    with lexdb.open(path, preload=False) as lexicon:
        queries = retrieving.random_queries(lexicon, 6, 100)
        queries = queries or retrieving.random_queries(lexicon, 1, 100)  # few paths in the grammar
        ids = fetching.random_ids(lexicon, 20)
        found = [entry in lexicon.find(phon=lexicon[entry].phon).ids for entry in ids]
        agree("finding an entry by its form", found, [True] * len(ids))
        return {
            "open": starting.open_time(path, False),
            "fetch": fetching.fetch_time(lexicon, int(count)),
            "retrieve": retrieving.pick_time(lexicon, queries),
        }


def preload(path: str) -> Figures:
    lexdb.open(path, preload=False).close()  # for the imports
    milliseconds = microseconds(lambda: lexdb.open(path).close(), 1000, 1)
    return {"preload": milliseconds, "preload_memory": peak_megabytes()}


def generate(path: str, count: str, runs: str) -> Figures:
    """The time of a sentence is that in the second half of the first `count`."""
    tenth = int(count) // 10
    times = []
    with lexdb.open(path, preload=False) as lexicon:
        sentences = lexdb.generate(lexicon, seed=1)
        for _ in range(10 * int(runs)):
            agree("logical forms", [all(each.lf for each in islice(sentences, tenth))], [True])
            times.append(time.process_time())
    return {
        "first": times[0],
        "generate": (times[9] - times[4]) / (5 * tenth) * 1e6,
        "sentences": tenth * len(times),
        "memory": peak_megabytes(),
    }


def peak_megabytes() -> float:
    """The most memory that this process has had so far."""
    if sys.platform == "linux":  # where getrusage counts the parent's peak as well
        lines = Path("/proc/self/status").read_text().splitlines()
        return next(int(line.split()[1]) for line in lines if line.startswith("VmHWM")) * 1024 / 1e6
    return resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 1e6


if __name__ == "__main__":
    probes = {probe.__name__: probe for probe in (build, look_up, preload, generate)}
    print(json.dumps(probes[sys.argv[1]](*sys.argv[2:])))
