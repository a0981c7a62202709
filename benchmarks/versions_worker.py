"""One task of `benchmarks.versions`, for any release: JSON in, JSON out. Times are CPU time."""

import json
import random
import resource
import subprocess
import sys
import time
from collections import Counter
from collections.abc import Callable
from functools import partial
from itertools import islice
from typing import Any

import lexdb

_WARM_UP = 50


def sample(lexicon: lexdb.Lexicon, count: int) -> Any:
    return [(each.text, each.lf) for each in lexdb.generate(lexicon, count, seed=11)]


def generate(lexicon: lexdb.Lexicon, count: int) -> Any:
    sentences = lexdb.generate(lexicon, seed=1)
    made: Counter[str] = Counter()
    times = []
    for _ in range(count):
        start = time.process_time()
        sentence = next(sentences)
        _ = sentence.text, sentence.lf
        times.append(time.process_time() - start)
        entries = [node.entry for node in sentence.derivation.walk()]
        made.update({name for entry in entries for name in (*entry.templates, *entry.rules)})
    first, last = times[: count // 10], times[count // 2 :]
    costs = {
        f"each of the first {len(first):,}, µs": 1e6 * sum(first) / len(first),
        f"each of the last {len(last):,}, µs": 1e6 * sum(last) / len(last),
    }
    return {"costs": costs | _memory(), "constructions": made}


def _parse(limit: int, lexicon: lexdb.Lexicon, text: str) -> Any:
    result = lexdb.parse(lexicon, text, max_readings=limit)
    return result.status, result.complete, [reading.lf for reading in result.readings]


def _realise(limit: int, lexicon: lexdb.Lexicon, lf: str) -> Any:
    found = lexdb.realize(lexicon, lf)
    texts = [sentence.text for sentence in islice(found, limit)]
    return bool(texts), found.complete, texts


def _each(work: Callable[[lexdb.Lexicon, str], Any], lexicon: lexdb.Lexicon, inputs: Any) -> Any:
    times, answers = [], []
    for each in inputs:
        start = time.process_time()
        answers.append((each, *work(lexicon, each)))
        times.append(1e3 * (time.process_time() - start))
    warm = times[min(_WARM_UP, len(times) // 4) :]
    return {"times": warm, "answers": answers, "costs": _memory()}


def unify(lexicon: lexdb.Lexicon, count: int) -> Any:
    """Half of the pairs unify, and the others have the right category."""
    rng = random.Random(1)
    pairs: list[tuple[lexdb.Graph, lexdb.Graph]] = []
    while len(pairs) < count:
        host = lexicon[rng.randrange(len(lexicon))].graph
        if isinstance(category := host.get("arg.1.synsem.cat"), str):
            filler = rng.choice(lexicon.find(liberal={"synsem.cat": category})).graph
            if bool(lexdb.unify(host, filler, at="arg.1")) == len(pairs) % 2:
                pairs.append((host, filler))

    def best(work: Callable[[], object], size: int) -> float:
        times = []
        for _ in range(7):
            start = time.process_time()
            work()
            times.append(1e6 * (time.process_time() - start) / size)
        return min(times)

    def fetch() -> object:
        return [len(lexicon[rng.randrange(len(lexicon))].graph) for _ in range(10 * count)]

    unifying = best(lambda: [lexdb.unify(*pair, at="arg.1") for pair in pairs], count)
    return {"costs": {"`lexdb.unify`, µs": unifying, "a whole graph, µs": best(fetch, 10 * count)}}


def command(lexicon: lexdb.Lexicon, sentence: Any) -> Any:
    costs = {}
    for words in (["generate"], ["parse", sentence[0]], ["realize", sentence[1]], ["info"]):
        times = []
        for _ in range(3):
            before = sum(resource.getrusage(resource.RUSAGE_CHILDREN)[:2])
            line = [sys.executable, "-I" if sys.flags.isolated else "-P", "-m", "lexdb", *words]
            subprocess.run([*line, "-l", lexicon.path], capture_output=True, check=True)
            times.append(sum(resource.getrusage(resource.RUSAGE_CHILDREN)[:2]) - before)
        costs[f"`{words[0]}`, ms"] = 1e3 * min(times)
    return {"costs": costs}


def _memory() -> dict[str, float]:
    return {"peak, MB": resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 1024}


TASKS: dict[str, Callable[[lexdb.Lexicon, Any], Any]] = {
    "sample": sample,
    "generate": generate,
    "first": partial(_each, partial(_parse, 1)),
    "readings": partial(_each, partial(_parse, 200)),
    "realise": partial(_each, partial(_realise, 1)),
    "realisations": partial(_each, partial(_realise, 500)),
    "unify": unify,
    "command": command,
}

if __name__ == "__main__":
    with lexdb.open(sys.argv[2]) as opened:
        json.dump(TASKS[sys.argv[1]](opened, json.load(sys.stdin)), sys.stdout)
