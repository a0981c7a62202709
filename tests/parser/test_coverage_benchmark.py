import lexdb
from benchmarks import coverage, real_text
from benchmarks.real_text import Dependency


def test_the_sets_are_read_whole(shared_data):
    readers = (
        real_text.pmb,
        real_text.tatoeba,
        real_text.g_suite,
        real_text.blimp,
        real_text.treebank,
    )
    # The PMB has 976 documents, one of which has two sentences.
    assert [len(read(shared_data)) for read in readers] == [977, 500, 996, 4196, 718]


def test_shuffling_is_seeded_and_leaves_no_text_as_it_was(shared_data):
    texts = real_text.shuffled_pmb(shared_data, 1)
    assert texts == real_text.shuffled_pmb(shared_data, 1) != real_text.shuffled_pmb(shared_data, 2)
    assert set(texts).isdisjoint(real_text.pmb(shared_data))


def test_subject_and_object_are_told_apart(clusters):
    reading = lexdb.parse(clusters, "dat Jan en Marie het boek lezen").readings[0]
    claims = [("nsubj", "Jan"), ("obj", "boek"), ("nsubj", "boek"), ("obj", "Jan"), ("obj", "het")]
    verdicts = [coverage.agrees(reading, Dependency(role, "lezen", word)) for role, word in claims]
    assert verdicts == [True, True, False, False, False]


def test_failures_are_counted_apart_and_written_down(clusters, tmp_path):
    run = coverage.Run(clusters, 1, tmp_path, why=True)
    texts = ["dat Jan lacht", "dat Jan lachen", "dat Jan qq", "dat qq lacht"]
    run.report("Tiny", run.parse("tiny", texts), "")
    run.write_unknown()
    assert run.rows == [("Tiny", "4", "25.0%", "", "50.0%", "0.0%")]
    assert "synsem.number" in (tmp_path / "tiny.txt").read_text(encoding="utf-8")
    assert (tmp_path / "unknown.txt").read_text(encoding="utf-8") == "2\tqq\n"


def test_the_whole_table_at_a_tiny_size(dutch, shared_data):
    run = coverage.Run(dutch, 400, None, why=False)
    assert "| PMB gold texts parsed | 3 |" in coverage.measure(run, shared_data, coverage.SETS, 1)
    assert len(run.rows) == 10
