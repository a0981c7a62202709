# Copulas, and the phrases that serve as their predicate.

template copula < verb, with_predicate "hij wordt ziek"
  let subject = "entity"
  let kind = "being"
  let auxiliary = "zijn"
  let reference = "pronoun" | "name" | "definite" | "wh" | "neuter"
  let complement = "none"
  field scale
  let passive = "no"
  synsem = [index: E, subject.index: X]
  synsem.subject.sort := Sort
  synsem.clause.binder.sort := Sort
  subject.style.adjective = none
  predicate.style = [use: predicative, complement: $complement, scale: $scale,
    degree: positive|superlative|compared]
  unmean agent
  means theme(E, X)
  share 3

worden: copula kind=change scale=mood|upset|ailment|role|other
  predicate.synsem.phrase = adjective|noun
  predicate.synsem.subject.sort = animate
blijven: copula weight=0.3 scale=condition|temperature|character
lijken: copula auxiliary=hebben weight=0.5 scale=value|character|mood|upset|ailment|difficulty|other
blijken: copula weight=0.1 scale=condition|price|difficulty
schijnen: copula auxiliary=hebben weight=0
heten: copula auxiliary=hebben weight=0

template being < to_be
  let participle = "geweest"
  let participle_inflected = -
  let present_participle = -
  let imperative = "wees"
  let passive = "no"
  let kind = "being"

template identifying_copula < copula, being "hij is ziek"
  let complement = -
  synsem.subject.index = X
  predicate.synsem.index = Y
  means attribute(Y, X)
  share 16

template experienced_copula < copula, with_recipient "dat lijkt me leuk"
  let scale = "value" | "character" | "difficulty"
  recipient.synsem.kind = pronoun
  share 0.3

template existential_verb < verb, being "er is een feest"
  let reference = "indefinite"
  synsem.clause = Clause
  synsem.gap := [cat: adv, use: existential, clause: Clause]
  subject.synsem.sort := Sort & dish|pastry|drink|gathering|problem
  synsem.clause.binder.sort := Sort
  share 25

template pronoun_copula < verb, being "ik ben het niet"
  synsem = [index: E, subject.index: X]
  arg object = np[index: Y, kind: neuter, weak: yes, wh.type: none]
  unmean agent
  means theme(E, X), predicate(E, Y), attribute(Y, X)
  share 0

zijn: identifying_copula, existential_verb, pronoun_copula
zijn: location_verb + being kind=position subject=human|pet oblique=building|room|settlement|country|area weight=3
zijn: control_idiom + being fixed="van plan" concept=van_plan_zijn
zijn: verb + with_dummy_object + with_fixed + with_preposition + being fixed=eens preposition=met concept=eens_zijn weight=0
zijn: verb + with_dummy_object + with_fixed + being fixed=eens concept=eens_zijn weight=0
lijken: experienced_copula auxiliary=hebben

template predicate_phrase < silent
  is ap[use: predicative, inflection: bare, degree: none, conjoined: no, subject.cat: np]
  style = [scale: role, complement: none]

template nominal_predicate < predicate_phrase
  synsem = [phrase: noun, index: Y, wh: Wh & [type: none|question], gap.cat: none, style: Style]
  style.phrase = noun
  arg nominal right leading = np[index: Y, wh: Wh, kind: noun|pronoun|neuter, stress: yes,
    style: Style]

template agreeing_predicate < nominal_predicate "hij is een goede kok"
  synsem.subject = [number: Number, sort: Sort & human, kind: noun|pronoun|neuter,
    frame.reference: pronoun|name]
  style.determiner = indefinite
  nominal = _[number: Number, sort: Sort, kind: noun] & [
    style: [class: role, determiner: indefinite|bare, modified: no]]
  share 10

template free_predicate < nominal_predicate "wij zijn een team"
  synsem.subject.kind = noun|pronoun|neuter|clause
  share 0

template presented_predicate < nominal_predicate "dat zijn boeken"
  synsem.subject.kind = presentative
  style.phrase := thing
  nominal = _[number: plur, sort: thing|animal, kind: noun] & [
    style: [class: thing, determiner: bare|possessive]]
  share 1

template evaluating_predicate < nominal_predicate "het is een wonder dat hij komt"
  synsem = [index: Y, subject.kind: dummy]
  arg clause right clause = cp|v[index: E, gap.cat: none, form: om]
  means content(Y, E)
  share 0

template role_predicate < predicate_phrase "hij is kok"
  synsem = [phrase: noun, index: Y, wh.type: none, gap.cat: none,
    subject: [sort: human, number: sing, kind: noun|pronoun|neuter, frame.reference: pronoun|name]]
  style = [phrase: noun, determiner: bare]
  arg noun right complete = n[index: Y, class: role, measure: single, definite: no, quantified: no] & [
    style: [determiner: bare, adjective: none, class: role]]
  means quant(Y, bare)
  share 5

template adverbial_predicate < predicate_phrase "het boek is van Jan"
  synsem = [phrase: place, index: Y, wh: Wh & [type: none|question], gap: Gap,
    subject.kind: noun|pronoun|neuter|clause]
  arg modifier right complete = adv|pp[use: predicate, wh: Wh, gap: Gap, clause: [top: Y, low: Y]]
  share 0

template clausal_predicate < verb, being, with_content "het probleem is dat hij komt"
  clause = cp|v[gap.cat: none, form: om]
  subject.synsem.kind = noun|neuter
  share 0

zijn: clausal_predicate

"∅": agreeing_predicate, free_predicate, presented_predicate, evaluating_predicate
"∅": role_predicate, adverbial_predicate
