# The function words of grammar/adjuncts.lex.

"ook maar": needing_negation, phrase_needing_negation
