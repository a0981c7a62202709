-- The schema of a lexicon file, format 2.
--
-- SQLite keeps only the comments that stand inside a statement, so that is where they are:
-- `.schema` shows them to someone who has nothing but the file.

CREATE TABLE metadata (
    -- This file is a lexdb lexicon: words with their feature graphs. Query these views:
    --
    --     entries   (id, type, concept, phon, lemma, template)
    --     features  (id, path, value)
    --     words     (phon, lemma, upos, feats, gloss)
    --     glosses   (lemma, concept, gloss, note)
    --     ranges    (kind, value, start, extra)
    --
    -- The other tables say the same without repeating themselves. An entry is a shape (a graph
    -- that many words share) with the word's own values in its slots. Don't edit anything:
    -- the indexes and the checksum would no longer fit. Rebuild from the sources instead.
    --
    -- This table has the format, the counts, the checksum, and the title, authors and licence.
    key TEXT PRIMARY KEY,
    value
) WITHOUT ROWID;

CREATE TABLE records (
    -- The entries. IDs run from 0 in order of type, then shape, then slot values.
    id INTEGER PRIMARY KEY,
    shape INTEGER NOT NULL REFERENCES shapes,
    form INTEGER NOT NULL REFERENCES forms,        -- its phon fills slot 0
    lexeme INTEGER NOT NULL REFERENCES lexemes,    -- its concept fills slot 1
    filling INTEGER NOT NULL REFERENCES fillings,  -- it fills the other slots
    run INTEGER NOT NULL  -- Neighbours with equal shape and filling are a run. Its first record
                          -- says how many follow; the others have minus their distance to it.
);
CREATE INDEX records_by_form ON records (form);

CREATE TABLE forms (
    -- The phon index. Here and below, a set of IDs is a msgpack list of ranges in which n >= 0
    -- skips n IDs and takes one, and -n takes n extra. The view `ranges` spells them out.
    id INTEGER PRIMARY KEY,
    phon NOT NULL,  -- empty for a silent entry
    ids BLOB NOT NULL
);
CREATE UNIQUE INDEX forms_by_phon ON forms (phon);

CREATE TABLE lexemes (
    -- The concept and lemma indexes: a row for each lemma with one template and one concept.
    id INTEGER PRIMARY KEY,
    lemma NOT NULL,
    concept NOT NULL,
    weight REAL NOT NULL,  -- how readily the generator draws it
    file INTEGER NOT NULL REFERENCES files,
    line INTEGER NOT NULL,
    ids BLOB NOT NULL
);
CREATE INDEX lexemes_by_lemma ON lexemes (lemma);
CREATE INDEX lexemes_by_concept ON lexemes (concept);

CREATE TABLE remarks (
    -- The gloss and the note of each lexeme that has either. The view `glosses` adds its lemma.
    lexeme INTEGER PRIMARY KEY REFERENCES lexemes,
    gloss TEXT,
    note TEXT
);

CREATE TABLE word_facts (
    -- What inference knows of words: ('hond', 'hypernym', 'dier', ''). A word is a concept, a lemma
    -- or a wordnet's synset. A class, such as 'factive', has no other word.
    word TEXT,
    relation TEXT,
    other TEXT,
    roles TEXT,  -- the word's roles that the other has under another name: 'agent=theme theme=agent'
    PRIMARY KEY (word, relation, other, roles)
) WITHOUT ROWID;

CREATE TABLE lexeme_forms (
    -- The forms of each lexeme, by which SQL finds its records.
    lexeme INTEGER REFERENCES lexemes,
    form INTEGER REFERENCES forms,
    PRIMARY KEY (lexeme, form)
) WITHOUT ROWID;

CREATE TABLE word_forms (
    -- The distinct word forms, whatever their grammatical uses. The view `words` spells them out.
    headword INTEGER REFERENCES headwords,
    form INTEGER REFERENCES forms,
    tag INTEGER REFERENCES tags,
    score INTEGER NOT NULL,    -- ranks it: 16 more if its likeliest entry is twice as likely
    partial INTEGER NOT NULL,  -- 1 if a particle has to complete it: belde, of opbellen
    PRIMARY KEY (headword, form, tag)
) WITHOUT ROWID;
CREATE INDEX word_forms_by_form ON word_forms (form);

CREATE TABLE headwords (
    -- The lemmas as the grammar's `annotate` rules give them, with the glosses of a word form.
    id INTEGER PRIMARY KEY,
    lemma NOT NULL,
    gloss TEXT
);
CREATE INDEX headwords_by_lemma ON headwords (lemma);

CREATE TABLE tags (
    -- A part of speech with features, in the terms of Universal Dependencies.
    id INTEGER PRIMARY KEY,
    upos TEXT NOT NULL,
    feats TEXT NOT NULL  -- as in CoNLL-U: Gender=Neut|Number=Sing, or _ for none
);

CREATE TABLE sorts (
    -- Each sort with itself and with every sort under it. Entries state only the lowest ones.
    sort TEXT,
    subsort TEXT,
    PRIMARY KEY (sort, subsort)
) WITHOUT ROWID;

CREATE TABLE types (
    -- The type index. A type is a category without its modes, such as s\np/np. Each is one
    -- range of entries, from start to start + extra.
    id INTEGER PRIMARY KEY,
    name NOT NULL,
    start INTEGER NOT NULL,
    extra INTEGER NOT NULL
);
CREATE UNIQUE INDEX types_by_name ON types (name);

CREATE TABLE templates (
    -- The templates that lemmas name. Several that are combined are joined by "+".
    id INTEGER PRIMARY KEY,
    name NOT NULL,
    ids BLOB NOT NULL
);
CREATE UNIQUE INDEX templates_by_name ON templates (name);

CREATE TABLE constructions (
    -- The templates and rules that give entries a structure, and that the generator can use.
    name TEXT PRIMARY KEY,
    kind TEXT NOT NULL,       -- 'template' or 'rule'
    example TEXT NOT NULL,    -- empty if the grammar gives none
    entries INTEGER NOT NULL  -- how many it helped to make, also as an ancestor of their template
) WITHOUT ROWID;

CREATE TABLE shapes (
    -- The entries from start to start + extra differ only in their slots.
    id INTEGER PRIMARY KEY,
    start INTEGER NOT NULL,
    extra INTEGER NOT NULL,
    type INTEGER NOT NULL REFERENCES types,
    template INTEGER NOT NULL REFERENCES templates,
    width INTEGER NOT NULL  -- the number of slots
);
CREATE INDEX shapes_by_type ON shapes (type);
CREATE INDEX shapes_by_template ON shapes (template);

CREATE TABLE graphs (
    -- Each shape's graph: a msgpack list of places in the document 'nodes', compressed by zstd
    -- with the document 'dictionary'. In `lexdb sql`, graph(id) gives an entry's graph as JSON.
    shape INTEGER PRIMARY KEY REFERENCES shapes,
    nodes BLOB NOT NULL
);

CREATE TABLE fillings (
    -- What entries have in slot 2, 3 and so on.
    id INTEGER PRIMARY KEY,
    value_sets TEXT NOT NULL  -- a JSON list; 0 is a variable
);

CREATE TABLE value_sets (
    -- A value set is one atom or integer, or the members of an `or`. The set -1 is a stand-in
    -- for forms and concepts in the view `features`.
    id INTEGER,
    value,
    PRIMARY KEY (id, value)
) WITHOUT ROWID;
CREATE INDEX value_sets_by_value ON value_sets (value);

CREATE TABLE paths (
    -- The feature paths, such as arg.1.synsem.case. They don't lead into lists and terms.
    id INTEGER PRIMARY KEY,
    name NOT NULL,
    nested BLOB NOT NULL,      -- the entries that have a graph there
    unspecified BLOB NOT NULL  -- the entries whose shape leaves it open
);
CREATE UNIQUE INDEX paths_by_name ON paths (name);

CREATE TABLE facts (
    -- The feature index. A fact is that a shape has a value set at a path, or else a slot.
    id INTEGER PRIMARY KEY,
    path INTEGER NOT NULL REFERENCES paths,
    value_set INTEGER,
    slot INTEGER,
    ids BLOB NOT NULL
);
CREATE INDEX facts_by_path ON facts (path, value_set, slot);

CREATE TABLE slot_values (
    -- The feature index for slots 2 and up: the entries with that value set in that slot.
    slot INTEGER NOT NULL,
    value_set INTEGER NOT NULL,
    ids BLOB NOT NULL
);
CREATE UNIQUE INDEX slot_values_by_slot ON slot_values (slot, value_set);

CREATE TABLE fact_shapes (
    -- The shapes that have each fact, for SQL, in blocks of 63. The view shape_facts lists them.
    fact INTEGER REFERENCES facts,
    first INTEGER,          -- a multiple of 63
    bits INTEGER NOT NULL,  -- bit n is set if the shape first + n has the fact
    PRIMARY KEY (fact, first)
) WITHOUT ROWID;
CREATE INDEX fact_shapes_by_first ON fact_shapes (first);

CREATE TABLE groups (
    -- Further sets of entries: by the 'weight' of their lexeme, and by each 'argument' they have.
    kind TEXT NOT NULL,
    key NOT NULL,
    ids BLOB NOT NULL
);

CREATE TABLE documents (
    -- What the parser and the generator need besides entries, in msgpack compressed by zstd:
    -- 'grammar', 'definitions' (templates and rules), 'outlines' (of shapes), 'nodes' (what the
    -- graphs are made of, each in msgpack of its own) and 'dictionary'. The 'trace' says how
    -- words depend on each other, so that a later build need compile only those that differ.
    -- A lexicon with a trained ranking has its 'costs' and its 'guide'.
    name TEXT NOT NULL,
    data BLOB NOT NULL
);

CREATE TABLE files (
    -- The files that the lexicon was built from; `lexdb export --format source` unpacks them.
    id INTEGER PRIMARY KEY,
    name TEXT NOT NULL,
    data BLOB  -- compressed by zstd; NULL if only the name was kept
);

CREATE VIEW entries AS
    -- One row for each entry: a word form (phon) in one grammatical use.
    --     SELECT * FROM entries WHERE lemma = 'ontdekken';
    SELECT r.id AS id, y.name AS type, l.concept AS concept, f.phon AS phon,
           l.lemma AS lemma, t.name AS template
    FROM records r
    JOIN shapes s ON s.id = r.shape AND likelihood(r.id BETWEEN s.start AND s.start + s.extra, 0.01)
    JOIN types y ON y.id = s.type
    JOIN templates t ON t.id = s.template
    JOIN lexeme_forms lf ON lf.lexeme = r.lexeme AND lf.form = r.form
    JOIN forms f ON f.id = r.form
    JOIN lexemes l ON l.id = r.lexeme;

CREATE VIEW words AS
    -- One row for each distinct word form, with its tag and features as CoNLL-U spells them.
    --     SELECT phon, feats FROM words WHERE lemma = 'huis';
    SELECT f.phon AS phon, h.lemma AS lemma, t.upos AS upos, t.feats AS feats, h.gloss AS gloss
    FROM word_forms w
    JOIN forms f ON f.id = w.form
    JOIN headwords h ON h.id = w.headword
    JOIN tags t ON t.id = w.tag;

CREATE VIEW glosses AS
    -- The glosses and notes of the lemmas that have any. What a lemma lacks is NULL.
    --     SELECT lemma FROM glosses WHERE gloss LIKE '%bicycle%';
    SELECT DISTINCT l.lemma AS lemma, l.concept AS concept, m.gloss AS gloss, m.note AS note
    FROM remarks m
    JOIN lexemes l ON l.id = m.lexeme;

CREATE VIEW shape_facts AS
    -- The facts of each shape. It serves the views below. Here and there, a join is stated from
    -- both sides, so that SQLite can start at either, and likelihood() says that a range is short.
    SELECT s.id AS shape, s.start AS start, s.extra AS extra,
           p.name AS path, c.value_set AS value_set, c.slot AS slot
    FROM shapes s
    JOIN fact_shapes b ON b.first = s.id - s.id % 63 AND b.bits >> (s.id - b.first) & 1
                      AND likelihood(s.id BETWEEN b.first AND b.first + 62, 0.01)
    JOIN facts c ON c.id = b.fact
    JOIN paths p ON p.id = c.path;

CREATE VIEW features AS
    -- Each atom and integer in each entry's graph, with a row for each member of an `or`.
    -- There are hundreds of rows to an entry, so always narrow it by a path or by some entries.
    --     SELECT DISTINCT path, value FROM entries JOIN features USING (id) WHERE phon = 'liep';
    --     SELECT id FROM features WHERE path = 'head.synsem.person' AND value = 3;
    -- The record u is the first of those that share the value: all of a shape, a run, or one. A
    -- UNION would be plainer, but under DISTINCT or GROUP BY, SQLite would work it out whole.
    SELECT r.id AS id, c.path AS path,
           CASE c.slot WHEN 0 THEN (SELECT phon FROM forms WHERE id = u.form)
                       WHEN 1 THEN (SELECT concept FROM lexemes WHERE id = u.lexeme)
                       ELSE v.value END AS value
    FROM shape_facts c
    JOIN records u ON u.shape = c.shape AND (c.slot < 2 OR u.run >= 0) AND likelihood(
        u.id BETWEEN c.start AND c.start + iif(c.slot IS NULL, 0, c.extra), 0.01)
    JOIN value_sets v ON likelihood(v.id != 0, 0.01) AND v.id = CASE
        WHEN c.slot IS NULL THEN c.value_set
        WHEN c.slot < 2 THEN -1
        ELSE (SELECT json_extract(value_sets, '$[' || (c.slot - 2) || ']')
              FROM fillings WHERE id = u.filling) END
    JOIN records r ON r.shape = c.shape AND u.id = CASE
        WHEN c.slot IS NULL THEN c.start
        WHEN c.slot < 2 THEN r.id
        ELSE r.id + min(r.run, 0) END
    AND likelihood(r.id BETWEEN u.id AND u.id + CASE
        WHEN c.slot IS NULL THEN c.extra
        WHEN c.slot < 2 THEN 0
        ELSE u.run END, 0.001);

CREATE VIEW range_pieces AS
    -- The rows of `ranges` before neighbours are joined.
    SELECT 'type' AS kind, name AS value, start, extra FROM types
    UNION ALL
    SELECT 'phon', f.phon, r.id, 0 FROM forms f JOIN records r ON r.form = f.id
    UNION ALL
    SELECT 'concept', l.concept, r.id, 0
    FROM lexemes l
    JOIN lexeme_forms lf ON lf.lexeme = l.id
    JOIN records r ON r.form = lf.form AND r.lexeme = l.id
    UNION ALL
    SELECT * FROM (
        SELECT c.path AS path, v.value, c.start, c.extra
        FROM shape_facts c
        JOIN value_sets v ON v.id = c.value_set
        UNION ALL
        SELECT c.path, v.value, u.id, u.run
        FROM shape_facts c
        JOIN records u ON likelihood(u.id BETWEEN c.start AND c.start + c.extra, 0.01)
        JOIN fillings g ON g.id = u.filling
        JOIN value_sets v ON v.id = json_extract(g.value_sets, '$[' || abs(c.slot - 2) || ']')
        WHERE c.slot > 1 AND u.run >= 0
        UNION ALL
        SELECT c.path, f.phon, r.id, 0
        FROM shape_facts c
        JOIN records r ON r.shape = c.shape
                      AND likelihood(r.id BETWEEN c.start AND c.start + c.extra, 0.01)
        JOIN forms f ON f.id = r.form
        WHERE c.slot = 0
        UNION ALL
        SELECT c.path, l.concept, r.id, 0
        FROM shape_facts c
        JOIN records r ON r.shape = c.shape
                      AND likelihood(r.id BETWEEN c.start AND c.start + c.extra, 0.01)
        JOIN lexeme_forms lf ON lf.lexeme = r.lexeme AND lf.form = r.form
        JOIN lexemes l ON l.id = r.lexeme
        WHERE c.slot = 1
    )
    WHERE path NOT IN ('type', 'phon', 'concept');

CREATE VIEW ranges AS
    -- The indexes as ranges: the entries from start to start + extra have that value. The kind
    -- is 'type', 'concept', 'phon' or a feature path. Always give a kind.
    --     SELECT start, extra FROM ranges WHERE kind = 'type' AND value = 's\np/np';
    SELECT kind, value, start, last - start AS extra
    FROM (
        -- Of pieces that touch, one opens the range and one closes it. A GROUP BY would be
        -- plainer, but SQLite would then work out every kind before it looks at the WHERE.
        SELECT kind, value, start, opens,
               CASE WHEN closes THEN last ELSE lead(last) OVER pieces END AS last
        FROM (
            SELECT kind, value, start, start + extra AS last,
                   start - 1 IS NOT lag(start + extra) OVER pieces AS opens,
                   start + extra + 1 IS NOT lead(start) OVER pieces AS closes
            FROM range_pieces
            WINDOW pieces AS (PARTITION BY kind, value ORDER BY start)
        )
        WHERE opens OR closes
        WINDOW pieces AS (PARTITION BY kind, value ORDER BY start)
    )
    WHERE opens;
