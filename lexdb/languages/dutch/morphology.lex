# The forms of Dutch words, from the lemma alone. Every form is a field that a lemma can override.

include "morphology/spelling.lex"
include "morphology/nouns.lex"
include "morphology/plurals.lex"
include "morphology/adjectives.lex"
include "morphology/verbs.lex"
include "morphology/particles.lex"
include "morphology/strong_verbs.lex"
include "morphology/auxiliaries.lex"
