import pytest

from lexdb.graph import loads


@pytest.fixture(scope="session")
def figure1_text(fixtures):
    return (fixtures / "figure1.txt").read_text(encoding="utf-8")


@pytest.fixture(scope="session")
def figure1(figure1_text):
    return loads(figure1_text)
