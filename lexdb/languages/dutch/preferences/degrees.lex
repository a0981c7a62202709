# Weights, sorts and style for grammar/degrees.lex.

extend template graded
  style = [word: Word, scale: Scale, graded: yes, phrase: adjective]
  adjective.style = [word: Word, scale: Scale, graded: no, gradable: yes]
  style.complement = Complement
  adjective.style.complement = Complement

extend template degree_word
  field kind
  field tense
  style.scale = size|age|value|price|temperature|taste|character|mood|upset|difficulty|pace|other

extend template degree_adverb
  style = [use: predicative, complement: none]
  share 3

extend template intensifier
  style.use := _
  share 8

extend template comparative_degree_adverb
  style = [degree: comparative, use: attributive]
  share 0.3

extend template adjective_of_degree
  share 0

extend template measured_difference
  share 0

extend template degree_question
  style = [scale: size|age|price, complement: none]
  share 10

extend template degree_after_adjective
  style = [scale: size|age|temperature, use: predicative]
  share 0.3

extend template standard_marker
  synsem.sort = _
  share 1

extend template standard_phrase
  synsem.sort = Sort
  object.synsem.sort = Sort
  object.style = [modified: no, adjective: none]
  object.synsem.frame.reference = pronoun|name|definite

extend template standard_adverbial
  share 0

extend template standard_clause
  share 0

extend template comparison
  synsem.subject.sort = Sort
  standard.synsem.sort = Sort
  style = [use: predicative, degree: compared]
  share 4

extend template equation
  synsem.subject.sort = Sort
  standard.synsem.sort = Sort
  style.use = predicative
  style.scale = size|age|value|price|character|pace
  share 1.2

extend template inequation
  share 0.3

extend template degree_with_result
  share 0

extend template degree_with_purpose
  share 0

extend template focus_adverb
  field kind
  field tense
  style.modified = yes
  host.style.modified = no
  share 0.4

extend rule focus_on_noun_phrase
  synsem.style = [focus: $concept, negation: none]
  style = [class: Class, determiner: Determiner & definite|name|possessive]
  host.style = [class: Class, determiner: Determiner]

extend rule focus_on_object
  weight 0

extend rule focus_on_adverbial
  weight 0

extend template approximating_adverb
  share 0

extend template with_standard
  weight 0

extend template with_result
  weight 0

extend template comparing_adverb
  share 0

extend template adverb_with_result
  share 0

extend template standard_object
  share 0

extend template standard_marked
  share 0

extend template standard_predicate
  share 0

extend template other_one
  share 0

extend template elsewhere
  share 0

extend template utmost
  share 0

extend template superlative_degree_adverb
  share 0

extend template adjective_of_difference
  share 0

extend template adverbial_in_adjective
  adjective.style.phrase = marked
  share 0

extend template graded_adverb
  share 0

extend template proportion_clause
  share 0

extend template comparative_correlative
  share 0
