# Weights, sorts and style for grammar/frames.lex. Each share says how often the generator takes the
# frame.

extend template intransitive_verb
  share 11

extend template transitive_verb
  share 42

extend template ditransitive_verb
  object.synsem.frame.reference = definite|indefinite|wh
  share 4

extend template dative_verb
  share 4

extend template experiencer_verb
  share 1

extend template weather_verb
  let kind = "climate"
  share 1.2

extend template measure_verb
  share 0.7

extend template prepositional_verb
  share 11

extend template transitive_prepositional_verb
  share 3

extend template reflexive_verb
  share 2.5

extend template reflexive_prepositional_verb
  share 2

extend template reflexive_transitive_verb
  share 0.5

extend template location_verb
  let reference = "pronoun" | "name" | "definite" | "wh" | "indefinite"
  share 5

extend template direction_verb
  share 6

extend template placing_verb
  share 3.5

extend template moving_verb
  share 2.5

extend template reflexive_location_verb
  share 0.4

extend template reflexive_direction_verb
  share 0.4

extend template clause_verb
  share 17

extend template question_verb
  share 2.5

extend template telling_verb
  share 2.5

extend template asking_verb
  share 0.8

extend template reflexive_clause_verb
  share 0.7

extend template reflexive_question_verb
  share 0.7

extend template quoting_verb
  share 0

extend template subject_control_verb
  share 6

extend template object_control_verb
  share 2.5

extend template promising_verb
  share 0.6

extend template reflexive_control_verb
  share 0.4

extend template prepositional_clause_verb
  share 0.8

extend template prepositional_control_verb
  share 0.5

extend template clausal_subject_verb
  share 0.5

extend template clausal_experiencer_verb
  share 1

extend template infinitive_experiencer_verb
  share 0.4

extend template predicative_verb
  predicate.style = [scale: value|mood|upset|other, complement: none, degree: positive]
  share 0.1

extend template reflexive_predicative_verb
  predicate.style = [scale: mood|upset|ailment|other, complement: none, degree: positive]
  share 0.8

extend template resultative_verb
  predicate.style.phrase = adjective
  share 1.5

extend template naming_verb
  name.synsem.sort = human
  name.style = [class: name, modified: no]
  object.style.number = sing
  share 0.2

extend template as_verb
  share 0.4

extend template transitive_as_verb
  share 0.3

extend template role_marker
  predicate.synsem.subject.sort = human
  predicate.style = [phrase: noun, determiner: Determiner]
  style.determiner = Determiner
  share 1

extend template idiom
  share 1.5

extend template transitive_idiom
  share 1.5

extend template prepositional_idiom
  share 1.2

extend template dative_idiom
  share 0.5

extend template reflexive_idiom
  share 0.3

extend template reflexive_prepositional_idiom
  share 0.3

extend template clause_idiom
  share 0.4

extend template control_idiom
  share 0.4

extend template collocation
  share 1.5
