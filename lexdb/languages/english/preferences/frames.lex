# What is usual for the constructions of grammar/frames.lex.

extend template intransitive_verb
  style.attributive = yes
  share 10

extend template transitive_verb
  share 48

extend template inchoative_verb
  style.attributive = no
  share 1.2

extend template ditransitive_verb
  object.synsem.style.reference = definite|indefinite|amount|numeral|wh
  share 4

extend template dative_verb
  share 4

extend template weather_verb
  share 1

extend template measure_verb
  let passive = "no"
  share 0.5

extend template reflexive_verb
  style.attributive = no
  share 0.4

extend template prepositional_verb
  share 11

extend template transitive_prepositional_verb
  object.synsem.style.modifier = none
  share 3

extend template location_verb
  share 4

extend template direction_verb
  share 7

extend template placing_verb
  object.synsem.style.modifier = none
  share 3.5

extend template moving_verb
  object.synsem.style.modifier = none
  share 2.5

extend template clause_verb
  share 13

extend template wishing_verb
  share 0

extend template demanding_verb
  share 0

extend template question_verb
  share 2.5

extend template telling_verb
  share 2.5

extend template asking_verb
  share 1

extend template clausal_subject_verb
  share 0.4

extend template subject_control_verb
  share 11

extend template promising_verb
  share 0

extend template raising_verb
  share 0.8

extend template object_control_verb
  share 4

extend template object_raising_verb
  share 1.2

extend template gerund_verb
  share 2.5

extend template aspectual_verb
  share 1.2

extend template object_gerund_verb
  share 0.8

extend template bare_infinitive_verb
  share 1

extend template predicative_verb
  predicate.style.complement = none
  share 2.5

extend template nominal_verb
  share 0.5

extend template resultative_verb
  share 0.8

extend template collocation
  let known = "no"
  object.synsem.style = [noun: $collocate, class: thing, modifier: none, reference: indefinite|bare]
  share 1.5

extend template idiom
  share 2

extend template possessive_idiom
  synsem.clause.style = [place: none, manner: none]
  style.attributive = no
  share 0.6

extend template transitive_idiom
  share 0.4

extend template prepositional_idiom
  share 1

extend template clause_idiom
  share 0.2
