# Weights, sorts and style for grammar/extraction.lex.

extend template adverbial_first
  synsem.clause.sort = Sort
  front.style = [sort: Sort, class: thing|name|role|relation|time]

extend template inversion
  front.style.extraposed = no
  style = [auxiliary: yes, inverted: yes]
  rest.style.closed = no

extend template topic
  synsem.clause.style.mood = statement
  # Each topic is a family by itself, so this only ranks it below the subject in first place.
  weight 0.15

extend template wh_question
  synsem.clause.style.mood = question

extend template fronted_adverbial
  front.style.use = front
  share 48

extend template subjectless_sentence
  share 0

extend template fronted_negation
  share 0

extend template fronted_clause
  front.style.use = opening
  style.closed = yes
  share 16

extend template existential_sentence
  synsem.clause = [sort: arrival|position, style.modal: none]
  share 3

extend template existence
  synsem.clause.style.modal = none
  share 1.5

extend template fronted_object
  front.style.determiner = demonstrative
  rest.synsem.subject = [sort: human, frame.reference: pronoun|name]
  front.synsem.sort = thing|substance|abstract
  share 2

extend template fronted_preposition
  rest.synsem.subject.frame.reference = pronoun|name|definite
  front.style.class = thing|name|role|relation
  share 0.8

extend template fronted_pronoun
  share 1

extend template fronted_predicate
  share 0

extend template fronted_verb_phrase
  share 0

extend template fronted_complement_clause
  share 0

extend template quotation
  share 0

extend template reporting_adverb
  share 0

extend template parenthesis
  share 0

extend template quotation_mark
  share 0

extend template argument_question
  rest.synsem.subject.frame.reference = pronoun|name
  share 120

extend template preposition_question
  share 30

extend template stranding_question
  share 20

extend template predicate_question
  share 8

extend template adverbial_question
  front.style.use = front
  share 120

extend template resumption
  share 0

extend template embedded_question
  synsem.clause.style.mood = question
  rest.synsem.subject.frame.reference = pronoun|name|definite|wh
  style.whether = no

extend template embedded_argument_question
  share 8

extend template embedded_adverbial_question
  front.style.use = front
  share 6

extend template sluice
  share 0

extend template relative_clause
  synsem.clause = [frame: [complement: none, voice: active],
    style: [mood: subordinate, modal: none|willen, negation: none, company: none, manner: none,
    time: none, frequency: none]]

extend template complement_relative
  rest.synsem.subject = [sort: human, frame.reference: pronoun|name]
  style.determiner = definite

extend template subject_relative
  front.synsem.sort = human
  synsem.clause.sort = work|leisure|motion|position|deed
  share 12

extend template object_relative
  synsem.clause.sort = work|deed|speech|change|perception
  share 8

extend template preposition_relative
  share 1.5

extend template stranding_relative
  share 1.2

extend template adverbial_relative
  front.style.use = relative
  rest.synsem.subject.frame.reference = pronoun|name
  style.determiner = definite
  share 1

extend template free_relative
  share 0

extend template free_place_relative
  share 0

extend template subjectless_filler
  share 0

extend template resumed_condition
  share 0
