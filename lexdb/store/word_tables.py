"""Filling the tables behind the view `words` from the entries and the grammar's annotations."""

from collections import defaultdict
from collections.abc import Callable, Iterator, Sequence
from typing import Final

import apsw

from lexdb.graph.nodes import Nodes, SlotValue
from lexdb.model import Annotation, Shape
from lexdb.store.annotations import Tag, Tagger
from lexdb.store.outlines import Outline

#: What a weight or a share of 0 counts as, so that the other factors still rank a word.
_UNDRAWN: Final = 0.01
#: How much less likely a form is if a particle has to complete it.
_PARTIAL: Final = 0.001

_RUNS: Final = "SELECT id, id + run, filling FROM records WHERE id BETWEEN ? AND ? AND run >= 0"
_ENTRIES: Final = """
    SELECT r.id, r.filling, f.phon, l.concept, l.lemma
    FROM records r CROSS JOIN forms f ON f.id = r.form CROSS JOIN lexemes l ON l.id = r.lexeme
    WHERE r.id BETWEEN ? AND ?
"""
_GATHER: Final = f"""
    CREATE TEMP TABLE gathered AS
    SELECT iif(coalesce(nullif(u.lemma, ''), l.lemma) IN ('', '_'), f.phon,
               coalesce(nullif(u.lemma, ''), l.lemma)) AS lemma,
           u.form AS form, u.tag AS tag,
           max(u.weight * iif(l.weight > 0, l.weight, {_UNDRAWN})) AS weight,
           min(u.partial) AS partial,
           iif(count(m.gloss), distinct_parts(group_concat(m.gloss, '; ')), NULL) AS gloss
    FROM (
        SELECT r.lexeme AS lexeme, r.form AS form, s.tag AS tag, s.lemma AS lemma,
               max(s.weight) AS weight, min(s.partial) AS partial
        FROM spans s CROSS JOIN records r ON r.id BETWEEN s.first AND s.last
        GROUP BY 1, 2, 3, 4
    ) u
    CROSS JOIN forms f ON f.id = u.form AND f.phon != ''
    CROSS JOIN lexemes l ON l.id = u.lexeme
    LEFT JOIN remarks m ON m.lexeme = u.lexeme
    GROUP BY 1, 2, 3;

    INSERT INTO headwords
    SELECT row_number() OVER (ORDER BY lemma, gloss), lemma, gloss
    FROM (SELECT DISTINCT lemma, gloss FROM gathered);

    INSERT INTO word_forms
    SELECT h.id, g.form, g.tag, g.weight, g.partial
    FROM gathered g CROSS JOIN headwords h ON h.lemma = g.lemma AND h.gloss IS g.gloss;

    DROP TABLE gathered;
    DROP TABLE spans;
"""


def fill_word_tables(
    connection: apsw.Connection,
    annotations: Sequence[Annotation],
    outlines: Sequence[Outline],
    nodes: Callable[[int], Nodes],
    filling: Callable[[int], tuple[SlotValue, ...]],
) -> None:
    """Fill `tags`, `headwords` and `word_forms`, which have their indexes already.

    Args:
        connection: has the records, forms, lexemes and remarks.
        annotations: those of the grammar.
        outlines: those of all shapes.
        nodes: gives the graph of a shape.
        filling: gives the values of a filling.
    """
    masses: defaultdict[str, float] = defaultdict(float)
    for outline in outlines:
        masses[outline.family] += outline.weight * outline.mass
    tags: dict[tuple[str, str], int] = {}
    connection.execute("CREATE TEMP TABLE spans (first, last, tag, lemma, weight, partial)")
    for number, outline in enumerate(outlines):
        described = (getattr(outline, field) for field in Shape._fields[1:])
        shape = Shape(nodes(number) if annotations else (), *described)
        rows = []
        for first, last, tag in _spans(connection, outline, Tagger(annotations, shape), filling):
            # The chance that the generator draws it, but for the weight of its lexeme.
            weight = shape_weight(shape, tag) / max(masses[shape.family], 1)
            tag_number = tags.setdefault(tag[:2], len(tags))
            rows.append((first, last, tag_number, tag.lemma, weight, tag.partial))
        connection.executemany("INSERT INTO spans VALUES (?, ?, ?, ?, ?, ?)", rows)
    connection.executemany("INSERT INTO tags VALUES (?, ?, ?)", ((n, *t) for t, n in tags.items()))
    connection.create_scalar_function("distinct_parts", _distinct_parts, 1, deterministic=True)
    connection.execute(_GATHER)


def shape_weight(shape: Shape, tag: Tag) -> float:
    """What a shape adds to the weight of a word form, which is never 0."""
    weight = (shape.share or _UNDRAWN) * (shape.weight or _UNDRAWN)
    return weight * _PARTIAL if tag.partial else weight


def _spans(
    connection: apsw.Connection,
    outline: Outline,
    tagger: Tagger,
    filling: Callable[[int], tuple[SlotValue, ...]],
) -> Iterator[tuple[int, int, Tag]]:
    """Ranges of a shape's entries, each as its first and last ID and the tag that they share."""
    whole = outline.start, outline.stop - 1
    if tagger.by_word:
        for entry, number, phon, concept, lemma in connection.execute(_ENTRIES, whole):
            yield entry, entry, tagger.tag((phon, concept, *filling(number)), lemma)
    elif tagger.slots:
        known: dict[tuple[SlotValue, ...], Tag] = {}
        for first, last, number in connection.execute(_RUNS, whole):
            slots = ("", "", *filling(number))
            key = tuple([slots[slot] for slot in tagger.slots])
            if key not in known:
                known[key] = tagger.tag(slots, "")
            yield first, last, known[key]
    else:
        yield *whole, tagger.tag((), "")


def _distinct_parts(*arguments: object) -> str:
    return "; ".join(dict.fromkeys(str(arguments[0]).split("; ")))
