"""Reading the facts about words that a lexicon keeps."""

from lexdb.knowledge import Fact
from lexdb.store.database import Database


def facts_about(database: Database, word: str) -> list[Fact]:
    """The facts about a concept, a lemma or a synset. A file of format 1 has none."""
    if database.format == 1:
        return []
    rows = list(database.scan("SELECT * FROM word_facts WHERE word = ?", (word,)))
    if not all(type(cell) is str for row in rows for cell in row):
        raise database.failure(f"a fact about {word!r} is not text")
    return [Fact._make(row) for row in rows]
