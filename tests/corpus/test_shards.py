"""Folders of shards, and going on after an interruption."""

import hashlib
import json
import subprocess
import sys
import time

import pytest

import lexdb

OPTIONS = {"seed": 1, "shard_size": 20, "unique": True, "max_words": 4}


def contents(folder):
    return {path.name: path.read_bytes() for path in folder.iterdir()}


def stop_at(limit):
    def progress(done):
        if done == limit:
            raise KeyboardInterrupt

    return progress


@pytest.fixture(scope="module")
def whole(meadow, tmp_path_factory):
    folder = tmp_path_factory.mktemp("whole")
    return lexdb.write_corpus(meadow, folder, 90, **OPTIONS), contents(folder)


def test_shards_and_manifest(meadow, whole):
    files = whole[1]
    manifest = json.loads(files["manifest.json"])
    assert manifest["lexicon_checksum"] == meadow.info()["checksum"]
    assert (manifest["seed"], manifest["options"]["max_words"], manifest["complete"]) == (
        1,
        4,
        True,
    )
    assert [shard["records"] for shard in manifest["shards"]] == [20, 20, 20, 20, 10]
    assert {shard["file"]: shard["sha256"] for shard in manifest["shards"]} == {
        name: hashlib.sha256(data).hexdigest() for name, data in files.items() if "part" in name
    }
    lines = b"".join(files[shard["file"]] for shard in manifest["shards"]).splitlines()
    assert [json.loads(line)["sentence"] for line in lines] == [
        sentence.text for sentence in lexdb.generate(meadow, 90, seed=1, unique=True, max_words=4)
    ]


@pytest.mark.parametrize("limit", [1, 20, 21, 55, 90])
def test_an_interrupted_run_goes_on_from_its_last_shard(meadow, tmp_path, whole, limit):
    with pytest.raises(KeyboardInterrupt):
        lexdb.write_corpus(meadow, tmp_path, 90, progress=stop_at(limit), **OPTIONS)
    seen = []
    options = OPTIONS | {"seed": None}  # the manifest has it
    summary = lexdb.write_corpus(meadow, tmp_path, 90, progress=seen.append, **options)
    assert seen[0] == (limit - 1) // 20 * 20
    assert (summary, contents(tmp_path)) == whole


def test_a_run_goes_on_among_the_last_few_sentences_that_exist(paper, tmp_path):
    options = {"seed": 1, "unique": True, "shard_size": 5}
    lexdb.write_corpus(paper, tmp_path / "whole", 99, **options)
    with pytest.raises(KeyboardInterrupt):
        lexdb.write_corpus(paper, tmp_path / "resumed", 99, progress=stop_at(73), **options)
    assert "only 81" in lexdb.write_corpus(paper, tmp_path / "resumed", 99, **options).shortfall
    assert contents(tmp_path / "resumed") == contents(tmp_path / "whole")


def test_a_killed_process_loses_and_repeats_nothing(meadow, meadow_path, tmp_path):
    killed, whole = tmp_path / "killed", tmp_path / "whole"
    command = [sys.executable, "-m", "lexdb", "generate", "-l", meadow_path, "-o", killed]
    command += ["-n", "2000", "--seed", "1", "--unique", "--shard-size", "50", "--jobs", "2"]
    with subprocess.Popen(command, stdout=subprocess.PIPE) as process:
        while process.poll() is None and not (killed / "part-00002.jsonl").exists():
            time.sleep(0.01)
        process.kill()
        process.communicate(timeout=60)  # the pipe closes once the workers have ended too
    assert not json.loads((killed / "manifest.json").read_text())["complete"]
    for folder in (killed, whole):
        lexdb.write_corpus(meadow, folder, 2000, seed=1, unique=True, shard_size=50)
    assert contents(killed) == contents(whole)


def test_a_complete_corpus_is_left_alone_and_a_damaged_one_is_mended(meadow, tmp_path, whole):
    lexdb.write_corpus(meadow, tmp_path, 90, **OPTIONS)
    assert lexdb.write_corpus(meadow, tmp_path, 90, progress=stop_at(1), **OPTIONS) == whole[0]
    (tmp_path / "part-00002.jsonl").write_text("damaged")
    assert (lexdb.write_corpus(meadow, tmp_path, 90, **OPTIONS), contents(tmp_path)) == whole


def test_another_corpus_is_not_mixed_in(meadow, paper, tmp_path, whole):
    lexdb.write_corpus(meadow, tmp_path, 90, **OPTIONS)
    with pytest.raises(lexdb.LexdbError, match="differs in seed, max_words"):
        lexdb.write_corpus(meadow, tmp_path, 90, **OPTIONS | {"seed": 2, "max_words": 5})
    with pytest.raises(lexdb.LexdbError, match="lexicon_checksum"):
        lexdb.write_corpus(paper, tmp_path, 90, **OPTIONS | {"max_words": 5})
    assert contents(tmp_path) == whole[1]


@pytest.mark.parametrize("name", ["notes.txt", "manifest.json"])
def test_a_folder_with_other_files_is_refused(meadow, tmp_path, name):
    (tmp_path / name).write_text("[1]")
    with pytest.raises(lexdb.LexdbError, match="not empty|not the manifest"):
        lexdb.write_corpus(meadow, tmp_path, 5)
    assert contents(tmp_path) == {name: b"[1]"}


def test_another_version_never_adds_to_a_corpus(meadow, tmp_path, whole):
    def as_released():
        manifest = json.loads((tmp_path / "manifest.json").read_text())
        assert manifest.pop("lexdb_version") == lexdb.__version__
        (tmp_path / "manifest.json").write_text(json.dumps(manifest))
        return contents(tmp_path)

    with pytest.raises(KeyboardInterrupt):
        lexdb.write_corpus(meadow, tmp_path, 90, progress=stop_at(30), **OPTIONS)
    before = as_released()
    with pytest.raises(lexdb.LexdbError, match="begun by an earlier version"):
        lexdb.write_corpus(meadow, tmp_path, 90, **OPTIONS)
    assert contents(tmp_path) == before

    for name, data in whole[1].items():
        (tmp_path / name).write_bytes(data)
    as_released()
    assert lexdb.write_corpus(meadow, tmp_path, 90, **OPTIONS) == whole[0]


def test_two_runs_do_not_share_a_folder(meadow, tmp_path):
    def second_run(_):
        lexdb.write_corpus(meadow, tmp_path, 5, seed=1)

    with pytest.raises(lexdb.LexdbError, match="another run"):
        lexdb.write_corpus(meadow, tmp_path, 5, seed=1, progress=second_run)


def test_parses_go_into_shards_that_belong_to_their_input(cli, meadow_path, tmp_path):
    lines = "She jumps.\nGoat the.\nHe slept.\n"
    command = ["parse", "-l", meadow_path, "--json"]
    result = cli(*command, "-o", tmp_path, "--shard-size", 2, input=lines)
    assert (result.status, result.err) == (1, "1 no_parse, 2 parsed\n")
    shards = "".join(path.read_text() for path in sorted(tmp_path.glob("part-*")))
    assert shards == cli(*command, input=lines).out
    other = cli(*command, "-o", tmp_path, "--shard-size", 2, input="He jumps.\n")
    assert other.status == 2
    assert "input_checksum" in other.err
