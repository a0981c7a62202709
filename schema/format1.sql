-- The statements that format 1 has in another form than lexicon.sql. `lexdb check` needs them.

CREATE VIEW features AS
    SELECT r.id AS id, c.path AS path, v.value AS value
    FROM shape_facts c
    JOIN value_sets v ON v.id = c.value_set
    JOIN records r ON r.shape = c.shape
                  AND likelihood(r.id BETWEEN c.start AND c.start + c.extra, 0.01)
    UNION ALL
    SELECT r.id, c.path, v.value
    FROM shape_facts c
    JOIN records u ON u.shape = c.shape
                  AND likelihood(u.id BETWEEN c.start AND c.start + c.extra, 0.01)
    JOIN fillings g ON g.id = u.filling
    JOIN value_sets v ON v.id = json_extract(g.value_sets, '$[' || abs(c.slot - 2) || ']')
    JOIN records r ON u.id = r.id + min(r.run, 0)
                  AND likelihood(r.id BETWEEN u.id AND u.id + u.run, 0.001)
    WHERE c.slot > 1 AND u.run >= 0
    UNION ALL
    SELECT r.id, c.path, f.phon
    FROM shape_facts c
    JOIN records r ON r.shape = c.shape
                  AND likelihood(r.id BETWEEN c.start AND c.start + c.extra, 0.01)
    JOIN forms f ON f.id = r.form
    WHERE c.slot = 0
    UNION ALL
    SELECT r.id, c.path, l.concept
    FROM shape_facts c
    JOIN records r ON r.shape = c.shape
                  AND likelihood(r.id BETWEEN c.start AND c.start + c.extra, 0.01)
    JOIN lexeme_forms lf ON lf.lexeme = r.lexeme AND lf.form = r.form
    JOIN lexemes l ON l.id = r.lexeme
    WHERE c.slot = 1;
