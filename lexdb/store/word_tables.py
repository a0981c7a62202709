"""Filling the tables behind the view `words` from the entries and the grammar's annotations."""

import json
import math
from collections import defaultdict
from collections.abc import Callable, Iterator, Mapping, Sequence
from operator import attrgetter
from typing import Any, Final

import apsw
from pyroaring import AbstractBitMap, BitMap

from lexdb.core.nodes import Nodes, SlotValue
from lexdb.model import Annotation, Shape
from lexdb.store.annotations import Annotator, Tag, Tagger
from lexdb.store.carrying import CarryingStaging
from lexdb.store.outlines import Outline
from lexdb.store.ranges import ranges_of, unpack
from lexdb.store.staging import insert

#: What a weight or a share of 0 counts as, so that the other factors still rank a word.
_UNDRAWN: Final = 0.01
#: How much less likely a form is if a particle has to complete it.
_PARTIAL: Final = 0.001
#: What a score gains when its weight doubles.
_STEPS: Final = 16

_RUNS: Final = "SELECT id, id + run, filling FROM records WHERE id BETWEEN ? AND ? AND run >= 0"
_ENTRIES: Final = """
    SELECT r.id, r.filling, f.phon, l.concept, l.lemma
    FROM records r CROSS JOIN forms f ON f.id = r.form CROSS JOIN lexemes l ON l.id = r.lexeme
    WHERE r.id BETWEEN ? AND ?
"""
_SCRATCH: Final = """
    CREATE TEMP TABLE kinds (id INTEGER PRIMARY KEY, tag, lemma, partial);
    CREATE TEMP TABLE uses (kind, form, lexeme, weight, PRIMARY KEY (kind, form, lexeme))
    WITHOUT ROWID;
"""
_USE: Final = """
    INSERT OR IGNORE INTO uses SELECT ?, form, lexeme, ? FROM records WHERE id BETWEEN ? AND ?
"""
_GATHER: Final = f"""
    CREATE TEMP TABLE gathered AS
    SELECT iif(ifnull(k.lemma, l.lemma) IN ('', '_'), f.phon, ifnull(k.lemma, l.lemma)) AS lemma,
           u.form AS form, k.tag AS tag,
           score(max(u.weight * iif(l.weight > 0, l.weight, {_UNDRAWN}))) AS score,
           min(k.partial) AS partial,
           iif(count(m.gloss), joined(json_group_array(m.gloss)), NULL) AS gloss
    FROM uses u
    CROSS JOIN kinds k ON k.id = u.kind
    CROSS JOIN forms f ON f.id = u.form AND f.phon != ''
    CROSS JOIN lexemes l ON l.id = u.lexeme
    LEFT JOIN remarks m ON m.lexeme = u.lexeme
    GROUP BY 2, 3, 1
"""
_NUMBER: Final = """
    INSERT INTO tags
    SELECT row_number() OVER (ORDER BY upos, feats) - 1, upos, feats
    FROM found_tags WHERE id IN (SELECT tag FROM gathered);

    CREATE TEMP TABLE tag_numbers (found INTEGER PRIMARY KEY, tag);
    INSERT INTO tag_numbers SELECT f.id, t.id FROM found_tags f JOIN tags t USING (upos, feats);

    INSERT INTO headwords
    SELECT row_number() OVER (ORDER BY lemma, gloss), lemma, gloss
    FROM (SELECT DISTINCT lemma, gloss FROM gathered);

    INSERT INTO word_forms
    SELECT h.id, g.form, n.tag, g.score, g.partial
    FROM gathered g CROSS JOIN headwords h ON h.lemma = g.lemma AND h.gloss IS g.gloss
    CROSS JOIN tag_numbers n ON n.found = g.tag;

    DROP TABLE gathered;
    DROP TABLE uses;
    DROP TABLE kinds;
    DROP TABLE found_tags;
    DROP TABLE tag_numbers;
"""
_described: Final = attrgetter(*Shape._fields[1:])


def fill_word_tables(
    connection: apsw.Connection,
    annotations: Sequence[Annotation],
    outlines: Sequence[Outline],
    nodes: Callable[[int], Nodes],
    filling: Callable[[int], tuple[SlotValue, ...]],
    carrying: CarryingStaging | None = None,
) -> None:
    """Fill `tags`, `headwords` and `word_forms`, which have their indexes already.

    Args:
        connection: has the records, forms, lexemes and remarks.
        annotations: those of the grammar.
        outlines: those of all shapes.
        nodes: gives the graph of a shape.
        filling: gives the values of a filling.
        carrying: may have an earlier lexicon, whose rows serve for the forms that are as they were.
    """
    masses = _masses(outlines)
    tags: dict[tuple[str, str], int] = {}
    same: dict[int, int] = {}
    wanted: AbstractBitMap = BitMap(range(outlines[-1].stop if outlines else 0))
    if carrying and carrying.earlier.annotations == tuple(annotations):
        same = _same_forms(carrying, masses)
        wanted = _entries_of_other_forms(connection, set(same.values()), len(wanted))
        tags = {(upos, feats): number for number, upos, feats in carrying.earlier.tables["tags"]}
    annotator = Annotator(annotations)
    kinds: dict[Tag, int] = {}
    spans = []
    for number, outline in enumerate(outlines):
        if not (count := wanted.range_cardinality(outline.start, outline.stop)):
            continue
        shape = Shape(nodes(number) if annotations else (), *_described(outline))
        tagger, whole = Tagger(annotator, shape), count == outline.stop - outline.start
        for start, extra in ranges_of(BitMap(range(outline.start, outline.stop)) & wanted):
            bounds = start, start + extra
            for first, last, tag in _spans(connection, bounds, whole, tagger, filling):
                # The chance that the generator draws it, but for the weight of its lexeme.
                weight = shape_weight(shape, tag) / masses[shape.family]
                spans.append((kinds.setdefault(tag, len(kinds)), weight, first, last))
    connection.execute(_SCRATCH)
    rows = (
        (number, tags.setdefault(kind[:2], len(tags)), kind.lemma or None, kind.partial)
        for kind, number in kinds.items()
    )
    insert(connection, "kinds", rows)
    # Of the many uses of a word the first is kept, so the heaviest go first.
    connection.executemany(_USE, sorted(spans, key=lambda span: (span[0], -span[1])))
    connection.create_scalar_function("joined", _joined, 1, deterministic=True)
    connection.create_scalar_function("score", _score, 1, deterministic=True)
    connection.execute(_GATHER)
    if carrying and same:
        words = {row[0]: row[1:] for row in carrying.earlier.tables["headwords"]}
        carried = (
            (words[word][0], same[form], *rest, words[word][1])
            for word, form, *rest in carrying.earlier.tables["word_forms"]
            if form in same
        )
        insert(connection, "gathered", carried)
    connection.execute("CREATE TEMP TABLE found_tags (id INTEGER PRIMARY KEY, upos, feats)")
    insert(connection, "found_tags", ((number, *tag) for tag, number in tags.items()))
    connection.execute(_NUMBER)


def _masses(outlines: Sequence[Outline]) -> dict[str, float]:
    """The weight of each family, rounded so that it seldom changes when a word is added."""
    masses: defaultdict[str, float] = defaultdict(float)
    for outline in outlines:
        masses[outline.family] += outline.weight * outline.mass
    return {name: 2.0 ** round(math.log2(max(mass, 1))) for name, mass in masses.items()}


def _same_forms(carrying: CarryingStaging, masses: Mapping[str, float]) -> dict[int, int]:
    """The new number of each earlier form whose rows still hold."""
    earlier = carrying.earlier
    before, same = _masses(earlier.outlines), dict(carrying.same_forms)
    for outline in earlier.outlines:
        if before[outline.family] != masses.get(outline.family):
            for form in earlier.forms[outline.start : outline.stop]:
                same.pop(form, None)
    return same


def _entries_of_other_forms(
    connection: apsw.Connection, forms: set[int], size: int
) -> AbstractBitMap:
    others = set(range(connection.execute("SELECT count(*) FROM forms").get)) - forms
    rows = connection.executemany("SELECT ids FROM forms WHERE id = ?", zip(others))
    return unpack((ids for (ids,) in rows), size)


def shape_weight(shape: Shape, tag: Tag) -> float:
    """What a shape adds to the weight of a word form, which is never 0."""
    weight = (shape.share or _UNDRAWN) * (shape.weight or _UNDRAWN)
    return weight * _PARTIAL if tag.partial else weight


def _spans(
    connection: apsw.Connection,
    bounds: tuple[int, int],
    whole: bool,
    tagger: Tagger,
    filling: Callable[[int], tuple[SlotValue, ...]],
) -> Iterator[tuple[int, int, Tag]]:
    """Ranges of entries, each as its first and last ID and the tag that they share.

    `bounds` are the first and the last ID of a `whole` shape, or of a part of one.
    """
    if tagger.by_word or (tagger.slots and not whole):
        for entry, number, phon, concept, lemma in connection.execute(_ENTRIES, bounds):
            yield entry, entry, tagger.tag((phon, concept, *filling(number)), lemma)
    elif tagger.slots:
        known: dict[tuple[SlotValue, ...], Tag] = {}
        for first, last, number in connection.execute(_RUNS, bounds):
            slots = ("", "", *filling(number))
            key = tuple([slots[slot] for slot in tagger.slots])
            if key not in known:
                known[key] = tagger.tag(slots, "")
            yield first, last, known[key]
    else:
        yield *bounds, tagger.tag((), "")


def _score(*arguments: Any) -> int:
    """A weight on a scale of logarithms, which takes two bytes instead of eight."""
    return round(_STEPS * math.log2(min(max(arguments[0], 1e-300), 1e300)))


def _joined(*arguments: object) -> str:
    """The glosses in a JSON list as one, whatever their order."""
    glosses = sorted(filter(None, json.loads(str(arguments[0]))))
    return "; ".join(dict.fromkeys(part for gloss in glosses for part in gloss.split("; ")))
