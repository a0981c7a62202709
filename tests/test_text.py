"""The one reader of text."""

import io

import pytest
from hypothesis import given
from hypothesis import strategies as st

from lexdb import LexdbError
from lexdb.text import LONGEST_LINE, decode, read_lines, sound_lines

LINES = ["het café", "", "“€ 40”", "end"]
ENCODINGS = ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp1252"]


class Trickle(io.BytesIO):
    """A pipe that gives a few bytes at a time."""

    def __init__(self, data, size):
        super().__init__(data)
        self.size = size

    def read1(self, _):
        return self.read(self.size)


def texts(source):
    return [None if line.problem else line.text for line in read_lines(source)]


@pytest.mark.parametrize("encoding", ENCODINGS)
@pytest.mark.parametrize("end", ["\n", "\r\n", "\r"])
def test_a_file_and_a_pipe_are_read_alike(tmp_path, encoding, end):
    data = end.join(LINES).encode(encoding)
    (tmp_path / "a.txt").write_bytes(data)
    assert texts(tmp_path / "a.txt") == texts(Trickle(data, 1)) == LINES
    assert decode(data, "a.txt") == end.join(LINES)


def test_joined_files_keep_their_own_encodings():
    data = "café\n".encode("cp1252") + "café\r\n".encode("utf-8-sig") + "café\x1a".encode()
    assert texts(io.BytesIO(data)) == decode(data, "a.txt").split() == ["café"] * 3


@pytest.mark.parametrize(
    "data",
    [
        b"a\n\x81\nb",
        b"a\nxx\0xx\nb",
        b"a\n" + b"x" * (3 * LONGEST_LINE) + b"\nb",
        "a\n\ud800\nb".encode("utf-16", "surrogatepass"),
    ],
    ids=["no character", "nul", "long", "half a pair"],
)
def test_a_bad_line_spoils_no_other(data):
    assert texts(io.BytesIO(data)) == ["a", None, "b"]


def test_only_three_things_end_a_line():
    assert texts(io.BytesIO("a\x0cb\x85c\u2028d\n".encode())) == ["a\x0cb\x85c\u2028d"]


def test_lines_may_be_given_as_they_are():
    given = ["a\n", b"caf\xe9", float("nan"), "\udce9", ""]
    assert texts(given) == ["a", "café", None, None, ""]
    assert texts(io.StringIO("a\nb\n")) == ["a", "b"]


def test_an_open_text_file_with_a_bad_byte_loses_nothing(tmp_path):
    (tmp_path / "a.txt").write_bytes(b"a\ncaf\xe9\nb\n")
    with open(tmp_path / "a.txt", encoding="utf-8") as file:
        assert texts(file) == ["a", "café", "b"]


def test_a_file_that_must_be_sound_names_its_bad_line(tmp_path):
    (tmp_path / "a.txt").write_bytes(b"a\r\x81\r")
    with pytest.raises(LexdbError, match="a.txt:2: "):
        list(sound_lines(tmp_path / "a.txt"))
    with pytest.raises(LexdbError, match="line 2"):
        decode(b"a\r\x81\r", "a.txt")


@given(st.lists(st.sampled_from([b"\r", b"\n", b"a", b"\xe9", b"\xc3\xa9"])), st.integers(1, 5))
def test_lines_do_not_depend_on_how_the_bytes_arrive(pieces, size):
    data = b"".join(pieces)
    assert texts(Trickle(data, size)) == texts(data.splitlines())
