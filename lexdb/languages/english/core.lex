# The English grammar and its function words.

about title "English"
about version "1.0"
about authors "The lexdb authors"

include "../common/sorts.lex"
include "features.lex"
include "orthography.lex"
include "morphology"
include "grammar"
include "function_words"
include "preferences"

include "logic.lex"
include "dependencies.lex"
include "phenomena.lex"
include "saying.lex"
