# The frames of main verbs.

template intransitive_verb < verb "hij slaapt"

template transitive_verb < verb, with_object "hij leest het boek"

template ditransitive_verb < verb, with_recipient, with_object "hij geeft haar het boek"
  object.synsem.weak = no

template dative_verb < verb, with_object, with_dative "hij geeft het boek aan haar"

template experiencer_verb < verb, with_recipient "het boek bevalt haar"
  let passive = "no"

template weather_verb < verb, dummy_subject "het regent"

template measure_verb < verb, with_measure "het boek kost tien euro"
  let passive = "no"

template prepositional_verb < verb, with_preposition "hij wacht op de bus"

template transitive_prepositional_verb < verb, with_object, with_preposition "hij herinnert haar aan de afspraak"

template reflexive_verb < verb, with_reflexive "hij vergist zich"

template reflexive_prepositional_verb < reflexive_verb, with_preposition "hij schaamt zich voor zijn fout"

template reflexive_transitive_verb < reflexive_verb, with_object "hij herinnert zich het feest"
  object.synsem = [weak: no, kind: noun|pronoun|neuter]

template location_verb < verb, with_location "hij woont in de stad"

template direction_verb < verb, with_direction "hij fietst naar de stad"

template placing_verb < verb, with_object, with_location "hij legt het boek op de tafel"

template moving_verb < verb, with_object, with_direction "hij brengt haar naar het station"

template reflexive_location_verb < reflexive_verb, with_location "hij bevindt zich in de tuin"

template reflexive_direction_verb < reflexive_verb, with_direction "hij haast zich naar de winkel"

template clause_verb < verb, with_clause "hij denkt dat ze komt"

template question_verb < verb, with_question "hij vraagt wie er komt"

template telling_verb < verb, with_recipient, with_clause "hij vertelt haar dat hij komt"

template asking_verb < verb, with_recipient, with_question "hij vraagt haar of ze komt"

template reflexive_clause_verb < reflexive_verb, with_clause "hij realiseert zich dat ze komt"

template reflexive_question_verb < reflexive_verb, with_question "hij vraagt zich af of ze komt"

template quoting_verb < verb, with_quote "ze komt, zei hij"
  let passive = "no"

template subject_control_verb < verb, with_infinitive "hij probeert te slapen"

template object_control_verb < verb, with_object, with_object_infinitive "hij dwingt haar te komen"

template promising_verb < verb, with_recipient, with_infinitive "hij belooft haar te komen"

template reflexive_control_verb < reflexive_verb, with_infinitive "hij neemt zich voor te komen"

template prepositional_clause_verb < verb, with_anticipation, with_clause "hij rekent erop dat ze komt"

template prepositional_control_verb < verb, with_anticipation, with_infinitive "hij slaagt erin te slapen"

template clausal_subject_verb < verb, clause_subject "het blijkt dat ze komt"

template clausal_experiencer_verb < verb, clause_subject, with_recipient "het verbaast hem dat ze komt"

template infinitive_experiencer_verb < verb, infinitive_subject, with_recipient "het lukt hem te slapen"
  recipient.synsem = Controller
  subject_clause.synsem.subject := Controller

template predicative_verb < verb, with_predicate "hij raakt gewond"
  predicate.synsem.phrase := adjective|place|participle

template reflexive_predicative_verb < reflexive_verb, with_predicate "hij voelt zich ziek"
  predicate.synsem.phrase := adjective|noun|participle

template resultative_verb < verb, with_object, with_object_predicate "hij vindt het boek mooi"

template naming_verb < verb, with_object "hij noemt haar Marie"
  synsem.index = E
  arg name in predicate = @object[index: Y, kind: noun|neuter]
  means predicate(E, Y)

template as_verb < verb, with_as "hij werkt als kok"

template transitive_as_verb < verb, with_object, with_object_as "hij beschouwt haar als een vriendin"

template role_marker "als kok"
  is as[index: Y, number: Number]
  arg predicate right complete = ap[index: Y, use: predicative, inflection: bare, wh.type: none,
    gap.cat: none, subject: [cat: np, number: Number]]

# Fixed expressions

template idiom < verb, with_fixed "hij neemt de benen"
  let passive = "no"

template transitive_idiom < verb, with_object, with_fixed "hij houdt haar in de gaten"

template prepositional_idiom < idiom, with_preposition "hij houdt rekening met haar"

template dative_idiom < idiom, with_recipient "hij leest haar de les"

template reflexive_idiom < idiom, with_reflexive "hij maakt zich zorgen"

template reflexive_prepositional_idiom < reflexive_idiom, with_preposition "hij maakt zich zorgen over haar"

template clause_idiom < idiom, with_clause "hij heeft in de gaten dat ze komt"

template control_idiom < idiom, with_infinitive "hij is van plan te komen"

template bare_object_verb < verb, with_bare_object "hij speelt fluit"
template collocation < verb, with_collocate "hij neemt een moeilijk besluit"
