"""Local processes and a Dask cluster give what one process gives."""

import io
import json
import multiprocessing
import socket
import subprocess
import sys
import time
from contextlib import ExitStack, closing
from itertools import count, islice
from typing import NamedTuple

import pytest

import lexdb
from lexdb.corpus.jobs import Chunk, in_order


def written(lexicon, n, **options):
    stream = io.StringIO()
    lexdb.write_corpus(lexicon, stream, n, seed=1, format="jsonl", unique=True, **options)
    return stream.getvalue()


@pytest.mark.parametrize("options", [{}, {"concepts": ["goat", "think"], "trace": True}])
def test_processes_give_the_same_bytes(meadow, options):
    assert written(meadow, 200, jobs=3, **options) == written(meadow, 200, **options)


def test_processes_report_an_impossible_request(meadow):
    with pytest.raises(lexdb.Impossible, match="'verb' is the obstacle"):
        written(meadow, 5, jobs=2, without="verb", budget=500)


def test_parsing_in_processes_refuses_what_one_process_does(cli, meadow_path):
    for bad in (b"goat " * 5000, b"\x81"):
        lines = b"She jumps.\nGoat the.\n" * 9 + bad + b"\nHe slept.\n"
        alone = cli("parse", "-l", meadow_path, "--json", input=lines)
        assert (alone.status, len(alone.records)) == (1, 20)
        assert cli("parse", "-l", meadow_path, "--json", "--jobs", 2, input=lines) == alone


def test_only_a_few_chunks_are_under_way():
    class Echo:
        submitted = 0

        def count(self):
            return 2

        def submit(self, items):
            self.submitted += len(items)
            return lambda: Chunk(items, None)

    workers = Echo()
    with closing(in_order(workers, count())) as results:
        assert list(islice(results, 50_000)) == list(range(50_000))
    assert workers.submitted < 51_000


def test_a_killed_local_worker_is_an_error(meadow):
    def kill_one(done):
        if done == 1:
            multiprocessing.active_children()[0].kill()

    with pytest.raises(lexdb.LexdbError, match="worker process died"):
        written(meadow, 100_000, jobs=2, progress=kill_one)


class LoopbackCluster(NamedTuple):
    address: str
    workers: list
    scratch: list


@pytest.fixture
def cluster(tmp_path):
    """A real scheduler and two worker processes."""
    distributed = pytest.importorskip("distributed")
    with ExitStack() as stack:

        def start(program, *arguments):
            command = [sys.executable, "-m", f"distributed.cli.dask_{program}", *arguments]
            command += [
                "--host",
                "127.0.0.1",
                "--no-dashboard",
                "--dashboard-address",
                "127.0.0.1:0",
            ]
            process = stack.enter_context(subprocess.Popen(command, stderr=subprocess.DEVNULL))
            stack.callback(process.kill)
            return process

        described = tmp_path / "scheduler.json"
        scheduler = start("scheduler", "--port", "0", "--scheduler-file", described)
        while not (described.exists() and described.read_text().rstrip().endswith("}")):
            assert scheduler.poll() is None
            time.sleep(0.05)
        address = json.loads(described.read_text())["address"]
        scratch = [tmp_path / "first", tmp_path / "second"]
        workers = [
            start("worker", address, "--no-nanny", "--nthreads", "1", "--local-directory", folder)
            for folder in scratch
        ]
        with distributed.Client(address, set_as_default=False) as client:
            client.wait_for_workers(2, timeout=120)
        yield LoopbackCluster(address, workers, scratch)


def plugins(cluster):
    """The names of what lexdb has on the scheduler."""
    import distributed

    with distributed.Client(cluster.address, set_as_default=False) as client:
        names = client.run_on_scheduler(
            lambda dask_scheduler: [*dask_scheduler.plugins, *dask_scheduler.worker_plugins]
        )
    return [name for name in names if name.startswith("lexdb")]


def test_a_cluster_survives_the_loss_of_a_worker_and_of_a_client(
    cli, meadow, meadow_path, orchard, cluster
):
    def copies():
        return [len(list(folder.rglob("*.lexdb"))) for folder in cluster.scratch]

    def kill_one(done):
        if done == 500:
            assert copies() == [1, 1]
            cluster.workers[0].kill()

    spread = written(meadow, 2000, scheduler=cluster.address, progress=kill_one)
    assert cluster.workers[0].wait(timeout=10) != 0
    assert spread == written(meadow, 2000)
    assert copies()[1] == 0

    command = [sys.executable, "-m", "lexdb", "generate", "-l", meadow_path, "-n", "1000000"]
    with subprocess.Popen(
        [*command, "--scheduler", cluster.address], stdout=subprocess.PIPE
    ) as client:
        client.stdout.readline()
        assert copies()[1] == 1
        client.kill()
    deadline = time.monotonic() + 60
    while copies()[1] or plugins(cluster):
        assert time.monotonic() < deadline, "a killed client left its lexicon behind"
        time.sleep(0.1)

    sentences = "\n".join(map(str, lexdb.generate(meadow, 40, seed=1)))
    command = ["parse", "-l", meadow_path, "--json"]
    alone = cli(*command, input=sentences)
    assert cli(*command, "--scheduler", cluster.address, input=sentences).out == alone.out != ""

    pairs = list(lexdb.minimal_pairs(orchard, 60, seed=1))
    assert list(lexdb.minimal_pairs(orchard, 60, seed=1, scheduler=cluster.address)) == pairs


def test_an_absent_scheduler_is_an_error(meadow, monkeypatch):
    pytest.importorskip("distributed")
    monkeypatch.setattr("lexdb.corpus.cluster._CONNECTING", 0.2)
    with socket.socket() as reserved:
        reserved.bind(("127.0.0.1", 0))  # ours, and not listening
        address = f"tcp://127.0.0.1:{reserved.getsockname()[1]}"
        with pytest.raises(lexdb.LexdbError, match="no Dask scheduler"):
            written(meadow, 1, scheduler=address)
