# The function words of grammar/polarity.lex.

"ook maar": needing_negation, needing_negation_after_verb, phrase_needing_negation
