# Degree words and focus adverbs.

more: periphrastic_comparative
most: periphrastic_superlative

less: degree_adverb weight=0
  synsem.degree := comparative

least: degree_adverb weight=0
  synsem.degree := superlative

how: degree_question

enough: degree_after_adjective

than: standard_phrase, standard_adverbial, standard_clause
as: standard_phrase, standard_adverbial, standard_clause

as: equation
so: equation weight=0
"twice as": equation weight=0
"just as": equation weight=0

so: degree_with_result
too: degree_with_purpose
enough: degree_with_purpose + degree_after_adjective

even: focus_adverb
just: focus_adverb weight=0
only: exclusive_adverb
especially: focus_adverb weight=0
hardly: minimising_adverb weight=0
almost: approximating_adverb
nearly: approximating_adverb
not: negated_phrase

words adverbial_modifier:
  right
  just
  only
  even
  shortly
  especially
  straight
  "at least"
  all
  well
  back
  soon
  mostly
