# What is usual for the constructions of grammar/extraction.lex.

extend template fronting
  style.fronted = yes
  rest.style.fronted = no

extend template adverbial_first
  front.style.use = initial
  synsem.clause = [sort: Sort, style.place: Place]
  front.style = [sort: Sort, place: Place]

extend template fronted_adverbial
  synsem.clause.style = [mood: statement, level: main]
  rest.style.joined = no
  share 14

extend template adverbial_before_question
  share 0

# A topic needs a contrast, which no phrase has by itself.
extend template fronted_object
  front.synsem.style.reference = contrastive
  share 0

extend template loose_topic
  front.synsem.style.reference = contrastive
  share 0

extend template fronted_place
  share 0

extend template negative_inversion
  share 0

extend template agreeing_inversion
  share 0

extend template wh_question
  synsem.clause.style = [negation: none, closing: none, quantifier: none, speaker: acc]
  rest.synsem.subject.style.reference = pronoun|name|definite|possessive

extend template argument_question
  front.synsem.style.reference = wh
  share 30

extend template preposition_question
  front.style.use = location|direction
  front.style.phrase = word
  share 4

extend template predicate_question
  share 1.5

extend template adverbial_question
  synsem.clause.style.modal = none|will|should
  front.style.phrase = word
  share 22

extend template short_question
  share 0

extend template embedded_question
  synsem.clause.style = [negation: none, closing: none, quantifier: none, attitude: none]
  style.whether = no

extend template embedded_subject_question
  front.synsem = [sort: human, style.reference: wh]
  share 3

extend template embedded_argument_question
  front.synsem.style.reference = wh
  front.style.phrase = word|noun
  rest.synsem.subject.style.reference = pronoun|name|definite|possessive
  rest.style.finite = yes
  share 6

extend template embedded_adverbial_question
  rest.synsem.subject.style.reference = pronoun|name|definite|possessive
  rest.style.finite = yes
  front.style.phrase = word
  share 5

extend template sluice
  share 0

extend template relative_clause
  synsem.clause.style = [level: relative, complement: none, voice: active, modal: none,
    negation: none, manner: none, frequency: none, closing: none, attitude: none, quantifier: none,
    time: none]

extend template subject_relative
  front.synsem.sort = human
  synsem.clause.sort = work|leisure|motion|position|deed
  share 12

extend template object_relative
  rest.synsem.subject = [sort: human, style: [reference: pronoun|name|definite|possessive, modifier: none]]
  synsem.clause = [sort: work|deed|speech|change|perception|sitting|pastime, style.place: none]
  front.style.phrase = word
  share 9

extend template preposition_relative
  share 0

extend template adverbial_relative
  rest.synsem.subject.style.reference = pronoun|name
  front.style.phrase = word
  share 1

extend template free_relative
  share 0
