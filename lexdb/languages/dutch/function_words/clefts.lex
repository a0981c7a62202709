# The function words of grammar/clefts.lex.

zijn: cleft
",": dislocated_noun_phrase, dislocated_place, dislocated_adverbial
het: announcing_pronoun
"'t": announcing_pronoun concept=het
er: double_er
