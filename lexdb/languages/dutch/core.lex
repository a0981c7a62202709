# The Dutch grammar and its function words.
#
# grammar/ has the syntax and the meanings. preferences/ extends its templates and rules with the
# weights, sorts and style that bind the generator and rank readings. Both have a file to a topic.

about title "Dutch"
about version "1.0"
about authors "The lexdb authors"

include "features.lex"
include "../common/sorts.lex"
include "orthography.lex"
include "morphology.lex"

include "grammar/sentences.lex"
include "grammar/word_order.lex"
include "grammar/nouns.lex"
include "grammar/noun_phrases.lex"
include "grammar/determiners.lex"
include "grammar/numerals.lex"
include "grammar/amounts.lex"
include "grammar/pronouns.lex"
include "grammar/adjectives.lex"
include "grammar/degrees.lex"
include "grammar/adverbs.lex"
include "grammar/adjuncts.lex"
include "grammar/prepositions.lex"
include "grammar/complements.lex"
include "grammar/frames.lex"
include "grammar/conjugation.lex"
include "grammar/clauses.lex"
include "grammar/auxiliaries.lex"
include "grammar/copulas.lex"
include "grammar/subordination.lex"
include "grammar/extraction.lex"
include "grammar/coordination.lex"
include "grammar/polarity.lex"
include "grammar/ellipsis.lex"
include "grammar/clefts.lex"
include "grammar/asides.lex"

include "function_words"
include "preferences"

include "logic.lex"
include "phenomena.lex"
include "dependencies.lex"
include "saying.lex"
