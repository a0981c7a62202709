# The bundled English lexicon: the grammar and the everyday vocabulary.

include "core.lex"
include "words"
include "problems.lex"

include "treebank.ranking"
about credits "The ranking was learnt from UD English-EWT, by Silveira, Dozat, Manning and others (CC BY-SA 4.0)."
