# Copulas, and the phrases that serve as their predicate.

template copula < verb, with_predicate "hij wordt ziek"
  let auxiliary = "zijn"
  let passive = "no"
  synsem = [index: E, subject.index: X]
  predicate.synsem.phrase := _
  unmean agent
  means theme(E, X)

template being < to_be
  let participle = "geweest"
  let participle_inflected = -
  let present_participle = -
  let imperative = "wees"
  let passive = "no"

template identifying_copula < copula, being "hij is ziek"
  synsem.subject.index = X
  predicate.synsem.index = Y
  predicate.synsem.phrase := not participle
  means attribute(Y, X)

template experienced_copula < copula, with_recipient "dat lijkt me leuk"
  recipient.synsem.kind = pronoun

template existential_verb < verb, being "er is een feest"
  synsem.clause = Clause
  synsem.gap := [cat: adv, use: existential, clause: Clause]

template pronoun_copula < verb, being "ik ben het niet"
  synsem = [index: E, subject.index: X]
  arg object = np[index: Y, kind: neuter, weak: yes, wh.type: none]
  unmean agent
  means theme(E, X), predicate(E, Y), attribute(Y, X)

template predicate_phrase < silent
  is ap[use: predicative, inflection: bare, degree: none, conjoined: no, subject.cat: np]

template nominal_predicate < predicate_phrase
  synsem = [phrase: noun, index: Y, wh: Wh & [type: none|question], gap.cat: none]
  arg nominal right leading = np[index: Y, wh: Wh, kind: noun|neuter, stress: yes]

template agreeing_predicate < nominal_predicate "hij is een goede kok"
  synsem.subject = [number: Number, kind: noun|pronoun|neuter]
  nominal = _[number: Number, kind: noun]

template free_predicate < nominal_predicate "wij zijn een team"
  synsem.subject.kind = noun|pronoun|neuter|clause

template presented_predicate < nominal_predicate "dat zijn boeken"
  synsem.subject.kind = presentative
  nominal = _[number: plur, kind: noun]

template evaluating_predicate < nominal_predicate "het is een wonder dat hij komt"
  synsem = [index: Y, subject: [kind: dummy, optional: no]]
  nominal.synsem.class = not name
  arg clause right clause = cp|v[index: E, gap.cat: none, form: om|te]
  means content(Y, E)

template role_predicate < predicate_phrase "hij is kok"
  synsem = [phrase: noun, index: Y, wh.type: none, gap.cat: none,
    subject: [number: sing, kind: noun|pronoun|neuter]]
  arg noun right complete = n[index: Y, class: role, measure: single, definite: no, quantified: no]
  means quant(Y, bare)

template adverbial_predicate < predicate_phrase "het boek is van Jan"
  synsem = [phrase: place, index: Y, wh: Wh & [type: none|question], gap: Gap, binder: Binder,
    subject.kind: noun|pronoun|neuter|clause]
  arg modifier right complete = adv|pp[use: predicate, wh: Wh, gap: Gap, place: 25|45|47|55,
    clause: [top: Y, low: Y, binder: Binder]]

template temporal_predicate < adverbial_predicate "het feest is morgen"
  synsem.phrase := time
  modifier.synsem.place := 24

template clausal_predicate < verb, being, with_content "het probleem is dat hij komt"
  clause = cp|v[gap.cat: none, form: om|te]
  subject.synsem.kind := noun|neuter|heading

template pronoun_predicate < nominal_predicate "als ik jou was"
  synsem = [stress: no, subject.kind: noun|pronoun|neuter]
  nominal.synsem.kind := pronoun
  nominal.synsem.case = obliq

template participle_predicate < predicate_phrase "hij raakt gewond"
  synsem = [phrase: participle, index: Y, wh.type: none, gap.cat: none,
    subject: [index: X, kind: noun|pronoun|neuter]]
  arg participle right complete = @verb_phrase[form: passive, cluster: no, index: Y, clause.top: Y,
    subject: [index: X, kind: noun]]

template infinitive_predicate < predicate_phrase "dat het te lezen is"
  synsem = [phrase: infinitive, index: Y, wh.type: none, gap.cat: none,
    subject: [index: X, kind: noun|pronoun|neuter|clause]]
  arg infinitive right complete = v[form: te, index: Y, clause.top: Y, subject.kind: noun,
    polarity: plain|negative, gap: [cat: np, case: obliq, index: X]]

template infinitive_resultative < verb, with_object, with_object_predicate "hij krijgt een boek te lezen"
  predicate.synsem.phrase := infinitive
  let passive = "no"

template characterising_predicate < predicate_phrase "het boek is ontspannend"
  synsem.degree := positive
  synsem = [phrase: adjective, index: Y, wh.type: none, gap.cat: none,
    subject: [index: X, kind: noun|neuter|clause]]
  arg participle right complete = v[form: attributive, inflection: bare, ongoing: always, index: Y,
    clause.top: Y, gap.cat: none, subject.index: X]

template plural_role_predicate < role_predicate "zij worden lid"
  synsem.subject.number := plur

"∅": agreeing_predicate, free_predicate, presented_predicate, evaluating_predicate
"∅": role_predicate, adverbial_predicate, temporal_predicate
"∅": pronoun_predicate, participle_predicate, infinitive_predicate
"∅": characterising_predicate, plural_role_predicate
