# Coordinating conjunctions.

and: noun_phrase_conjunction, noun_conjunction, singular_noun_conjunction, adjective_conjunction
and: adverbial_conjunction, verb_phrase_conjunction, clause_conjunction, question_conjunction
and: sentence_conjunction
or: noun_phrase_disjunction
or: noun_conjunction, adverbial_conjunction, numeral_conjunction, sentence_conjunction connective=or
or: adjective_conjunction, verb_phrase_conjunction, clause_conjunction connective=or weight=0
nor: verb_phrase_conjunction + linking connective=or weight=0
to: numeral_conjunction
but: contrast
but: sentence_conjunction + linking, adverbial_conjunction
but: verb_phrase_conjunction + linking, adjective_conjunction + linking weight=0
so: sentence_conjunction + linking
then: sentence_conjunction + linking
"but not": noun_phrase_conjunction + linking, adjective_conjunction + linking weight=0
but: noun_phrase_disjunction + linking connective=and weight=0
"/": noun_phrase_disjunction, noun_conjunction, adjective_conjunction connective=or
"and/or": noun_phrase_disjunction, adjective_conjunction, verb_phrase_conjunction connective=or weight=0
yet: contrast weight=0
plus: noun_phrase_conjunction weight=0
"&": verb_phrase_conjunction, adjective_conjunction, noun_conjunction, sentence_conjunction weight=0
"&": noun_phrase_conjunction weight=0
"as well as": noun_phrase_conjunction weight=0
",": noun_phrase_conjunction + listing, adjective_conjunction + listing weight=0
",": verb_phrase_conjunction + listing, noun_conjunction + listing weight=0

",": juxtaposition
  second.synsem.cat = s

words juxtaposition:
  ";"
  ":"
  "."
  "?"
  "!"
  "-"

both: correlative
either: correlative

neither: negative_correlative

words opening_conjunction:
  and
  but
  or
  so
