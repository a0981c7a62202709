"""One lexicon among threads and processes, and across a rebuild of its path."""

import multiprocessing
import os
import pickle
import shutil
import signal
import sys
import threading
from concurrent.futures import ProcessPoolExecutor, ThreadPoolExecutor
from operator import getitem

import pytest

import lexdb
from lexdb import LexdbError
from lexdb.cache import Cache
from lexdb.graph import loads
from lexdb.store.lexicon import Lexicon, store_of
from tests.store.samples import write_words

forks = pytest.mark.skipif(not hasattr(os, "fork"), reason="needs fork")


def survey(lexicon):
    return (
        [str(lexicon[n].graph) for n in range(0, len(lexicon), 5)],
        [entry.phon for entry in lexicon],
        lexicon.unifying(loads("[a: [b: p]]")).ranges,
        lexicon.complete(""),
    )


def test_eight_threads_share_a_lexicon(jumble):
    def work(_):
        store_of(jumble).forget_shapes()
        return survey(jumble)

    expected = survey(jumble)
    interval = sys.getswitchinterval()
    sys.setswitchinterval(1e-5)
    try:
        with ThreadPoolExecutor(8) as pool:
            assert list(pool.map(work, range(16))) == [expected] * 16
    finally:
        sys.setswitchinterval(interval)


def test_a_reader_keeps_its_file_when_the_path_is_rebuilt(words):
    write_words(words.path, extra=["aap", "noot"])
    assert [entry.phon for entry in words][-1] == words[6].phon == "ziet"
    assert not words.find(phon="aap")


@forks
@pytest.mark.filterwarnings("ignore:.*fork.*:DeprecationWarning")
def test_a_fork_works_while_other_threads_read(words):
    expected = survey(words)
    write_words(words.path, extra=["aap"])
    done = threading.Event()

    def read():
        while not done.is_set():
            list(words)

    def child():
        same = survey(words) == survey(pickle.loads(pickle.dumps(words))) == expected
        os._exit(0 if same else 1)

    reader = threading.Thread(target=read)
    reader.start()
    try:
        for _ in range(10):
            process = multiprocessing.get_context("fork").Process(target=child, daemon=True)
            process.start()
            process.join(60)
            assert process.exitcode == 0
    finally:
        done.set()
        reader.join()


def test_a_lexicon_and_its_entries_travel_through_a_process_pool(words):
    with ProcessPoolExecutor(1, multiprocessing.get_context("spawn")) as pool:
        assert list(pool.map(getitem, [words] * 7, range(7))) == list(words)


def test_a_selection_pickles(words):
    found = words.taking(loads("[synsem: [case: acc]]"))
    assert list(pickle.loads(pickle.dumps(found))) == [words[6]]


def test_a_pickle_never_reads_a_file_that_replaced_its_own(words):
    pickled = pickle.dumps(words)
    write_words(words.path, extra=["aap"])
    other = pickle.loads(pickled)
    with pytest.raises(LexdbError, match="rebuilt"):
        other[0]


def test_a_cache_stays_within_its_budget():
    cache = Cache(lambda n: "x" * n, len, 10_000)
    for n in [*range(1000, 1100), 20_000, 5]:
        assert len(cache[n]) == n
        assert sum(map(len, cache.values())) <= 10_000
    assert 5 in cache


@pytest.mark.parametrize("preload", [True, False])
@pytest.mark.parametrize("keep_times", [False, True])
def test_a_file_that_is_copied_over_never_gives_wrong_answers(words_path, preload, keep_times):
    other = words_path.with_name("other")
    write_words(other, extra=["aap"])
    status = words_path.stat()
    with Lexicon(words_path, preload=preload) as lexicon:
        shutil.copyfile(other, words_path)
        if keep_times:
            os.utime(words_path, ns=(status.st_atime_ns, status.st_mtime_ns))
        for _ in range(2):
            with pytest.raises(LexdbError, match="has changed since it was opened"):
                survey(lexicon)


def test_a_file_that_is_only_touched_or_moved_is_still_read(words, words_path):
    for change in os.utime, lambda path: path.chmod(0o400), lambda path: path.unlink():
        with Lexicon(words_path, preload=False) as lexicon:
            change(words_path)
            assert survey(lexicon) == survey(words)


def use_everything(source, path):
    lexdb.build(source, path)
    with lexdb.open(path) as lexicon:
        assert lexicon[0].graph["synsem.cat"] and list(lexdb.sql(lexicon, "SELECT * FROM features"))


@forks
@pytest.mark.filterwarnings("ignore:.*fork.*:DeprecationWarning")
def test_a_fork_works_while_other_threads_open_build_and_query(fixtures, paper, tmp_path):
    count = (
        "WITH RECURSIVE n(i) AS (SELECT 1 UNION SELECT i + 1 FROM n LIMIT 50000) SELECT * FROM n"
    )
    chores = [
        lambda: lexdb.open(paper.path)[0].templates,
        lambda: lexdb.build(fixtures / "paper.lex", tmp_path / "parent"),
        lambda: list(lexdb.sql(paper, f"SELECT count(*) FROM ({count})")),
    ]
    done = threading.Event()

    def repeat(chore):
        while not done.is_set():
            chore()

    with ThreadPoolExecutor(3) as pool:
        busy = [pool.submit(repeat, chore) for chore in chores]
        try:
            for _ in range(200 if os.environ.get("LEXDB_SLOW") else 12):
                if (child := os.fork()) == 0:
                    signal.signal(signal.SIGALRM, signal.SIG_DFL)
                    signal.alarm(60)
                    try:
                        use_everything(fixtures / "paper.lex", tmp_path / "child")
                        os._exit(0)
                    finally:
                        os._exit(1)
                assert os.waitpid(child, 0)[1] == 0
        finally:
            done.set()
    assert [each.exception() for each in busy] == [None] * 3
