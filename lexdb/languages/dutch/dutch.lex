# The bundled Dutch lexicon: the grammar and the everyday vocabulary.

include "core.lex"
include "words/words.lex"
include "problems.lex"

include "treebank.ranking"
about credits "The ranking was learnt from the Alpino Treebank, by the Alpino authors (LGPL 2.1 or later)."
