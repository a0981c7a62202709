"""One lexicon among threads and processes, and across a rebuild of its path."""

import multiprocessing
import os
import pickle
import sys
import threading
from concurrent.futures import ProcessPoolExecutor, ThreadPoolExecutor
from operator import getitem

import pytest

from lexdb import LexdbError
from lexdb.cache import Cache
from lexdb.graph import loads
from lexdb.store.lexicon import store_of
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
