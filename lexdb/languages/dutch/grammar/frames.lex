# The frames of main verbs. Each share says how often the generator takes the frame.

template intransitive_verb < verb "hij slaapt"
  share 11

template transitive_verb < verb, with_object "hij leest het boek"
  share 42

template ditransitive_verb < verb, with_recipient, with_object "hij geeft haar het boek"
  object.synsem.weak = no
  object.synsem.frame.reference = definite|indefinite|wh
  share 4

template dative_verb < verb, with_object, with_dative "hij geeft het boek aan haar"
  share 4

template experiencer_verb < verb, with_recipient "het boek bevalt haar"
  let passive = "no"
  share 1

template weather_verb < verb, dummy_subject "het regent"
  let kind = "climate"
  share 1.2

template measure_verb < verb, with_measure "het boek kost tien euro"
  let passive = "no"
  share 0.7

template prepositional_verb < verb, with_preposition "hij wacht op de bus"
  share 11

template transitive_prepositional_verb < verb, with_object, with_preposition "hij herinnert haar aan de afspraak"
  share 3

template reflexive_verb < verb, with_reflexive "hij vergist zich"
  share 2.5

template reflexive_prepositional_verb < reflexive_verb, with_preposition "hij schaamt zich voor zijn fout"
  share 2

template reflexive_transitive_verb < reflexive_verb, with_object "hij herinnert zich het feest"
  object.synsem = [weak: no, kind: noun|pronoun|neuter]
  share 0.5

template location_verb < verb, with_location "hij woont in de stad"
  let reference = "pronoun" | "name" | "definite" | "wh" | "indefinite"
  share 5

template direction_verb < verb, with_direction "hij fietst naar de stad"
  share 6

template placing_verb < verb, with_object, with_location "hij legt het boek op de tafel"
  share 3.5

template moving_verb < verb, with_object, with_direction "hij brengt haar naar het station"
  share 2.5

template reflexive_location_verb < reflexive_verb, with_location "hij bevindt zich in de tuin"
  share 0.4

template reflexive_direction_verb < reflexive_verb, with_direction "hij haast zich naar de winkel"
  share 0.4

template clause_verb < verb, with_clause "hij denkt dat ze komt"
  share 17

template question_verb < verb, with_question "hij vraagt wie er komt"
  share 2.5

template telling_verb < verb, with_recipient, with_clause "hij vertelt haar dat hij komt"
  share 2.5

template asking_verb < verb, with_recipient, with_question "hij vraagt haar of ze komt"
  share 0.8

template reflexive_clause_verb < reflexive_verb, with_clause "hij realiseert zich dat ze komt"
  share 0.7

template reflexive_question_verb < reflexive_verb, with_question "hij vraagt zich af of ze komt"
  share 0.7

template quoting_verb < verb, with_quote "ze komt, zei hij"
  let passive = "no"
  share 0

template subject_control_verb < verb, with_infinitive "hij probeert te slapen"
  share 6

template object_control_verb < verb, with_object, with_object_infinitive "hij dwingt haar te komen"
  share 2.5

template promising_verb < verb, with_recipient, with_infinitive "hij belooft haar te komen"
  share 0.6

template reflexive_control_verb < reflexive_verb, with_infinitive "hij neemt zich voor te komen"
  share 0.4

template prepositional_clause_verb < verb, with_anticipation, with_clause "hij rekent erop dat ze komt"
  share 0.8

template prepositional_control_verb < verb, with_anticipation, with_infinitive "hij slaagt erin te slapen"
  share 0.5

template clausal_subject_verb < verb, clause_subject "het blijkt dat ze komt"
  share 0.5

template clausal_experiencer_verb < verb, clause_subject, with_recipient "het verbaast hem dat ze komt"
  share 1

template infinitive_experiencer_verb < verb, infinitive_subject, with_recipient "het lukt hem te slapen"
  recipient.synsem = Controller
  subject_clause.synsem.subject := Controller
  share 0.4

template predicative_verb < verb, with_predicate "hij raakt gewond"
  predicate.synsem.phrase = adjective|place
  predicate.style = [scale: value|mood|upset|other, complement: none, degree: positive]
  share 0.1

template reflexive_predicative_verb < reflexive_verb, with_predicate "hij voelt zich ziek"
  predicate.synsem.phrase = adjective|noun
  predicate.style = [scale: mood|upset|ailment|other, complement: none, degree: positive]
  share 0.8

template resultative_verb < verb, with_object, with_object_predicate "hij vindt het boek mooi"
  predicate.style.phrase = adjective
  share 1.5

template naming_verb < verb, with_object "hij noemt haar Marie"
  synsem.index = E
  arg name in predicate = @object[index: Y, kind: noun|neuter, sort: human]
  name.style = [class: name, modified: no]
  object.style.number = sing
  means predicate(E, Y)
  share 0.2

template as_verb < verb, with_as "hij werkt als kok"
  share 0.4

template transitive_as_verb < verb, with_object, with_object_as "hij beschouwt haar als een vriendin"
  share 0.3

template role_marker "als kok"
  is as[index: Y, number: Number]
  arg predicate right complete = ap[index: Y, use: predicative, inflection: bare, wh.type: none,
    gap.cat: none, subject: [cat: np, number: Number, sort: human]]
  predicate.style = [phrase: noun, determiner: Determiner]
  style.determiner = Determiner
  share 1

als: role_marker

# Fixed expressions

template idiom < verb, with_fixed "hij neemt de benen"
  let passive = "no"
  share 1.5

template transitive_idiom < verb, with_object, with_fixed "hij houdt haar in de gaten"
  share 1.5

template prepositional_idiom < idiom, with_preposition "hij houdt rekening met haar"
  share 1.2

template dative_idiom < idiom, with_recipient "hij leest haar de les"
  share 0.5

template reflexive_idiom < idiom, with_reflexive "hij maakt zich zorgen"
  share 0.3

template reflexive_prepositional_idiom < reflexive_idiom, with_preposition "hij maakt zich zorgen over haar"
  share 0.3

template clause_idiom < idiom, with_clause "hij heeft in de gaten dat ze komt"
  share 0.4

template control_idiom < idiom, with_infinitive "hij is van plan te komen"
  share 0.4

template collocation < verb, with_collocate "hij neemt een moeilijk besluit"
  share 1.5
