# The bundled English lexicon: the grammar and the everyday vocabulary.

include "core.lex"
include "words"
include "problems.lex"
