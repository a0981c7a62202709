# Verbs that form a cluster with the verb that they govern. In the perfect, most of them appear as
# an infinitive: hij heeft willen komen.

template cluster_verb < verbal
  let participle = base
  synsem.cluster = yes
  arg verbal first = v[particle: none|joined]
  percolate clause_features from verbal except index, subject

template raising < cluster_verb
  synsem.subject = Subject
  verbal.synsem.subject = Subject

# These add to the event of the governed verb.
template auxiliary < raising, repeatable
  let imperative = -
  synsem.index = E
  verbal.synsem.index = E

template to_be < repeatable
  let stem = "ben"
  let second = "bent"
  let third = "is"
  let inverted = "ben"
  let past = "was"
  let past_plural = "waren"
  let auxiliary = "zijn"

template perfect_auxiliary < auxiliary "hij heeft gewerkt"
  let participle = -
  synsem.index = E
  verbal.synsem = [form: participle, auxiliary: $concept]
  synsem.form = finite
  means aspect(E, perfect)

template perfect_of_change < perfect_auxiliary, to_be "hij is gekomen"

template perfect_infinitive < perfect_auxiliary "hij moet hebben gewerkt"
  synsem.form := infinitive
  synsem.stative = perfect

template passive_auxiliary < auxiliary "het boek wordt gelezen"
  let participle = -
  verbal.synsem.form = passive

template receiving_auxiliary < auxiliary "zij krijgt het boek toegestuurd"
  let participle = "gekregen"
  synsem.cluster := no
  verbal.synsem.form = received

template perfect_passive < passive_auxiliary, to_be "het boek is gelezen"
  synsem.index = E
  means aspect(E, perfect)

template progressive < auxiliary, to_be "hij is aan het werken"
  let participle = "geweest"
  synsem.index = E
  synsem.cluster := no
  verbal.synsem.form = progressive
  move verbal to participle
  means aspect(E, progressive)

template infinitive_marker
  is v[cluster: yes, particle: none, conjoined: no, stative: Stative]
  arg verbal right cluster = v[form: infinitive, stative: Stative]
  percolate clause_features from verbal

template te_marker < infinitive_marker "te werken"
  synsem.form = te
  verbal.synsem.particle = none|split

template progressive_marker < infinitive_marker "aan het werken"
  synsem.form = progressive
  verbal.synsem.cluster = no

template posture_verb < auxiliary "hij zit te werken"
  synsem.index = E
  verbal = _[form: te]
  means aspect(E, progressive), posture(E, $concept)

template posture_in_cluster < posture_verb "hij heeft zitten werken"
  verbal.synsem.form := infinitive
  synsem.form = participle|infinitive

# These have an event of their own, and say nothing about the truth of what they govern.
template governing
  synsem.index = E
  verbal.synsem.index = F
  means quant(E, event), $concept(E), content(E, F)

template modal_verb < raising, governing, modal_forms "hij kan zwemmen"
  verbal.synsem.form = infinitive
  synsem = [index: E, subject.index: X, stative: modal]
  means theme(E, X)

template modal_forms
  let stem = modal.stem(lemma)
  let second = modal.second(lemma)
  let third = modal.third(lemma)
  let inverted = modal.inverted(lemma)
  let past = modal.past(lemma)
  let past_plural = modal.past_plural(lemma)
  let imperative = -
  let auxiliary = "hebben"

template volition_verb < modal_verb "hij wil zwemmen"
  synsem = [index: E, subject: [index: X, kind: noun|pronoun|neuter|dummy]]
  synsem.stative := wish
  unmean theme
  means agent(E, X)

template informal_past
  let past = "wou"
  let past_plural = "wouden"
  let stem = -
  let second = -
  let third = -
  let inverted = -
  let present_plural = -
  let infinitive = -
  let participle = -

template future_auxiliary < modal_verb "hij zal komen"
  synsem.stative := no
  let participle = -

template aspectual_verb < raising, governing "hij gaat zwemmen"
  let auxiliary = "zijn"
  verbal.synsem = [form: infinitive]

template raising_verb < raising, governing "hij schijnt te slapen"
  let imperative = -
  verbal.synsem.form = te

template cluster_control_verb < raising_verb "dat hij het boek probeert te lezen"
  let stative = states_allowed(lemma)
  verbal.synsem.stative = $stative
  synsem = [index: E, subject: [index: X, kind: noun|pronoun|neuter]]
  means agent(E, X)

# Hoeven needs a negation: in the phrase that it governs, outside it, or in its subject.

template need_verb < raising_verb
  synsem.polarity := negative

template need_with_negation < need_verb "hij hoeft niet te werken"
  verbal.synsem.polarity = negative

template need_before_negation < need_verb "dat hij niet hoeft te werken"
  synsem.polarity := wanting
  verbal.synsem.polarity = plain

template need_with_negative_subject < need_verb "niemand hoeft te werken"
  synsem.subject.polarity = negative
  verbal.synsem.polarity = plain

template need_without_te < need_before_negation "hij heeft niet hoeven werken"
  synsem.form = participle|infinitive
  verbal.synsem.form := infinitive

template causing < cluster_verb, governing
  synsem = [index: E, subject: [index: X, kind: noun|pronoun|neuter|clause]]
  verbal = _[form: infinitive]
  means agent(E, X)

template perception_verb < causing "hij ziet haar het boek lezen"
  synsem.subject = [index: X, person: Person, number: Number]
  arg object = [synsem: Object & [cat: np, case: obliq, wh.type: none,
    kind: noun|pronoun|neuter|anaphor|dummy, binder: [index: X, person: Person, number: Number]]]
  verbal.synsem.subject = Object

template causative_verb < causing "hij laat het huis verven"
  verbal.synsem.subject = [cat: np, kind: noun, person: 3]

template exhortation "laten we gaan"
  is q[form: imperative, index: E, clause.top: E, wh.type: none, gap.cat: none, conjoined: no]
  arg subject right after = [synsem: Subject & [cat: np, case: nom, person: 1, number: plur]]
  arg verbal right whole = v[form: infinitive, subject: Subject, gap.cat: none,
    polarity: plain|negative, particle: none|joined]
  percolate clause_features from verbal except subject, gap

template modal_passive < cluster_verb, governing "dat is te verwachten"
  let imperative = -
  synsem = [subject: [index: X, kind: noun|pronoun|neuter|clause]]
  synsem.gap := [cat: none]
  verbal.synsem = [form: te, gap: [cat: np, case: obliq, index: X], subject.kind: noun]

# Modal verbs with the main verb left unsaid: dat kan, ik wil koffie, hij moet naar huis.

template lone_modal < modal_forms
  let participle = modal.participle(lemma)
  let passive = "no"

# Geboren is a passive with no active.
template passive_only < transitive_verb "hij is in Utrecht geboren"
  stage passive_only

rule lone_passive: passive_only -> nonfinite "geboren worden"
  use promoted_object
  synsem.form = passive
