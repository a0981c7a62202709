# The frames of main verbs.

template intransitive_verb < verb "she sleeps"
  let predicate = of_place(kind) or "intransitive"
  synsem.clause.predicate := $predicate

# A participle can follow these without a comma: she came running.
spelling of_place
  "position|motion|travel|arrival" -> "verb"

template transitive_verb < verb, with_object "she reads the book"

template objectless_verb < verb "she reads"
  synsem.clause.predicate := intransitive

template inchoative_verb < verb "the window breaks"
  let subject = object
  synsem.clause.predicate := intransitive

template ditransitive_verb < verb, with_recipient, with_object "she gives him the book"

template benefactive_verb < ditransitive_verb "she bakes him a cake"
  recipient.synsem.agreement.gender = masculine|feminine

template dative_verb < verb, with_object, with_dative "she gives the book to him"

template weather_verb < verb, dummy_subject "it rains"
  let kind = "climate"

template measure_verb < verb, with_measure "the book costs ten dollars"

template reflexive_verb < verb, with_reflexive "she behaves herself"

template prepositional_verb < verb, with_preposition "she waits for the bus"

template transitive_prepositional_verb < verb, with_object, with_preposition "she reminds him of the plan"

template location_verb < verb, with_location "she lives in the city"

template direction_verb < verb, with_direction "she goes to the city"

template placing_verb < verb, with_object, with_location "she puts the book on the table"

template moving_verb < verb, with_object, with_direction "she takes him to the station"

template clause_verb < verb, with_clause "she thinks that he left"

template doubting_verb < clause_verb, adversative "she doubts that he ever left"

template wishing_verb < clause_verb "she wishes he were here"
  clause.synsem.form := finite|irrealis

template demanding_verb < clause_verb "she insists that he leave"
  clause.synsem.form := finite|subjunctive

template for_clause_verb < verb, with_for_clause "she waits for him to leave"

template question_verb < verb, with_question "she wonders who left"

template telling_verb < verb, with_recipient, with_clause "she tells him that she left"

template asking_verb < verb, with_recipient, with_question "she asks him who left"

template quoting_verb < verb, with_quote "she said: I know"

template clausal_subject_verb < verb, clause_subject "it seems that she left"

template clausal_experiencer_verb < verb, with_object, clause_subject "it surprises me that she left"
  let passive = "no"

template infinitive_subject_verb < verb, with_object, infinitive_subject "it takes an hour to get there"
  let passive = "no"

template subject_control_verb < verb, subject_control, to_infinitive "she tries to sleep"

template refusing_verb < subject_control_verb, adversative "she refuses to eat anything"

template promising_verb < verb, with_recipient, subject_control, to_infinitive "she promises him to come"
  let passive = "no"

template raising_verb < verb, subject_raising, to_infinitive "she seems to sleep"

template object_control_verb < verb, object_control, to_infinitive "she persuades him to come"

template object_raising_verb < verb, object_raising, to_infinitive "she expects him to come"

template gerund_verb < verb, subject_control, ing_form "she enjoys swimming"

template aspectual_verb < verb, subject_raising, ing_form "it keeps raining"

template object_gerund_verb < verb, object_raising, ing_form "she sees him swimming"

template bare_infinitive_verb < verb, object_raising, bare_infinitive "she makes him swim"
  let passive = "no"

template helping_verb < verb, subject_control, bare_infinitive "she helps cook"

template object_participle_verb < verb, object_raising "she has the car repaired"
  let passive = "no"
  clause.synsem.form = passive

template predicative_verb < verb, with_predicate "she looks tired"

template nominal_verb < verb, with_nominal "she becomes a doctor"

template resultative_verb < verb, with_object, with_object_predicate "she paints the door red"

template naming_verb < verb, with_object, with_object_nominal "she calls him Tom"

# Expressions

template collocation < transitive_verb "she makes a difficult decision"
  field collocate

template idiom < verb, with_fixed "she kicked the bucket"

template possessive_idiom < verb, with_own_fixed "she changed her mind"

template transitive_idiom < verb, with_object, with_fixed "she takes him for granted"

template prepositional_idiom < verb, with_fixed, with_preposition "she takes care of him"

template clause_idiom < verb, with_fixed, with_clause "she makes sure that he comes"
