# From a verb form to its entries: the clause that it heads, its particle, and what is moved.

rule verb_final_clause: uninverted -> final "dat hij het boek leest"
  synsem.cat = v
  subject.synsem = [wh.type: none, kind: noun|pronoun|neuter|dummy|er|presentative]
  order verb_final

rule subject_first_clause: uninverted -> initial "hij leest het boek"
  synsem = [cat: s, wh: Wh & [type: none|question]]
  subject.synsem = [wh: Wh, leaning: no]
  order verb_second

rule verb_first_clause: inverted -> initial "leest hij het boek"
  synsem = [cat: q, wh.type: none]
  subject.synsem = [wh.type: none, kind: noun|pronoun|neuter|dummy|er|presentative]
  order verb_first

rule second_conjunct: uninverted -> initial "hij zit en leest het boek"
  synsem.cat = vp
  drop subject
  order verb_first

# Particles. One that is split off in a verb-final clause needs a verb in between: op wil bellen.

skip nonfinite -> final

rule plain_verb: final, initial -> placed "werkt"
  unless particle
  synsem.particle = none

rule joined_particle: final -> placed "dat hij haar opbelt"
  given particle
  synsem.particle = joined
  phon join(particle + "+" + phon)

template with_particle
  given particle
  arg particle mute = particle[form: $particle]

rule split_particle: nonfinite -> placed "dat hij haar op wil bellen"
  use with_particle
  synsem.particle = split

rule particle_written_apart: final -> placed "dat hij haar op belt, dat ze werd op gebeld"
  use with_particle
  move particle to adjacent
  synsem = [form: finite|participle|passive, particle: joined]

template final_particle
  use with_particle
  synsem.particle = none

rule particle_in_bracket: initial -> placed "hij belt haar op"
  not after with_preposition, with_dative, with_place
  use final_particle

rule particle_after_phrase: initial -> placed "hij houdt met zijn werk op"
  after with_preposition, with_dative, with_place
  use final_particle

# Other orders

skip placed -> ordered

rule extraposed_preposition: placed -> ordered "dat hij wacht op de bus"
  synsem.cat = v
  each it in prepositional
  it = _[gap.cat: none, stress: yes]
  move it to trailing

rule preposition_after_particle: placed -> ordered "hij houdt op met zijn werk"
  synsem.cat = s|q|vp
  has particle
  each it in prepositional
  it = _[gap.cat: none, stress: yes]
  move it to trailing

rule place_after_particle: placed -> ordered "hij neemt haar mee naar de stad"
  synsem.cat = s|q|vp
  after with_place
  has particle
  location = pp[gap.cat: none, stress: yes]
  move location to trailing

rule preposition_first: placed -> ordered "dat hij met haar rekening houdt"
  has object, fixed
  lacks early
  each it in prepositional
  it.synsem.gap.cat = none
  move it to scrambled

rule reflexive_before_subject: placed -> ordered "er doet zich een probleem voor"
  has reflexive
  lacks object, early
  synsem.cat = q|v
  subject.synsem = [kind: noun, weak: no]
  move subject to recipient

rule participle_first: placed -> ordered "dat hij gewerkt heeft"
  synsem.cat = v
  has verbal
  verbal.synsem = [form: participle|passive|received, cluster: no]
  verbal.synsem.particle := none|joined
  move verbal to participle

rule infinitive_first: placed -> ordered "dat hij werken wil"
  after modal_verb
  synsem = [cat: v, form: finite]
  verbal.synsem.cluster = no
  verbal.synsem.particle := none|joined
  move verbal to participle

rule particle_before_cluster: placed -> ordered "dat hij haar op wil bellen"
  synsem.cat = v
  has verbal
  verbal.synsem.particle := split

# Extraction leaves an argument out, and says in `gap` what it was.

skip ordered -> word

rule extracted_subject: ordered -> word "de man die het boek leest"
  synsem = [cat: v, form: finite, gap.cat: none]
  subject.synsem = Missing & [kind: noun|pronoun|neuter]
  drop subject
  synsem.gap := Missing
  synsem.gap.wh := _

rule extracted_complement: ordered -> word "het boek dat hij leest"
  synsem = [cat: v|q, form: finite|infinitive|participle|passive|received, gap.cat: none]
  each it in object, recipient, measure, prepositional, location, predicate
  it.synsem = Missing & [gap.cat: none, cat: np|pp|adv|ap]
  drop it
  synsem.gap := Missing
  synsem.gap.wh := _

rule scrambled_place: ordered -> word "hij woont er niet"
  synsem = [cat: s|vp, gap.cat: none]
  location.synsem = Missing & [cat: adv, weak: yes, use: location]
  drop location
  synsem.gap := Missing

rule extracted_clausal_object: ordered -> word "dat hij komt vind ik leuk"
  after with_object_predicate
  synsem = [cat: q, form: finite, gap.cat: none]
  object.synsem.kind := clause
  object.synsem = Missing
  drop object
  synsem.gap := Missing

rule extracted_clause: ordered -> word "dat hij komt weet ik"
  after with_any_clause, with_quote
  lacks anticipation
  synsem = [cat: q, form: finite, gap.cat: none]
  clause.synsem = Missing
  drop clause
  synsem.gap := Missing

rule extracted_verb_phrase: ordered -> word "zwemmen kan hij niet"
  after modal_verb, perfect_auxiliary, passive_auxiliary, raising_verb, causing
  synsem = [cat: q|vp, form: finite, gap.cat: none]
  verbal.synsem = Missing & [polarity: plain]
  drop verbal
  synsem.gap := Missing

rule extracted_verb: ordered -> word "gelezen heeft hij het boek niet"
  after modal_verb, perfect_auxiliary, passive_auxiliary, cluster_control_verb, causing
  synsem = [cat: q|vp, form: finite, gap: Object]
  verbal.synsem = Missing & [polarity: plain]
  drop verbal
  arg left_behind in measure = [synsem: Object & [cat: np, case: obliq, wh.type: none,
    kind: noun|pronoun|neuter]]
  synsem.gap := Missing

rule extracted_predicate: ordered -> word "jammer is dat hij niet komt"
  synsem = [cat: vp, gap.cat: none, subject.kind: dummy]
  predicate.synsem = Missing & [gap.cat: none]
  drop predicate
  synsem.gap := Missing

rule omitted_subject: ordered -> word "omdat gebleken is dat hij komt"
  after copula, extraposed_subject, auxiliary, modal_verb
  synsem = [cat: v, form: finite]
  subject.synsem = [kind: er|dummy, optional: yes]
  drop subject
