# The bundled Dutch lexicon: the grammar and the everyday vocabulary.

include "core.lex"
include "words/words.lex"
include "problems.lex"
