# From a verb to its entries: its particle, its form, and what is moved out of its phrase.

skip verb -> spelt

rule second_forms: verb -> spelt "dreamt, burnt"
  given variant
  let past = verb_variant.past(lemma)
  let participle = verb_variant.participle(lemma)
  let base = -
  let present = -
  let third = -
  let gerund = -

rule object_binder: verb -> spelt "she told Tom about himself"
  after transitive_prepositional_verb
  object.synsem = [index: X, agreement: Agreement, context.licence: Licence]
  object.synsem.context := [licence: Licence, binder.agreement.person: none]
  prepositional.synsem.ground.kind = anaphor
  synsem.clause.context.binder := [index: X, agreement: Agreement]
  let passive = "no"

rule plain_verb: spelt -> frame "she sleeps"
  unless particle

rule particle_first: spelt -> frame "she picks up the book"
  given particle
  lacks reflexive
  arg particle mute = particle[form: $particle]

rule particle_last: spelt -> frame "she picks it up"
  given particle
  has object
  arg particle in late_particle mute = particle[form: $particle]

# Finite forms

template finite_form
  synsem.form = finite

template present_tense
  use finite_form
  synsem = [index: E, clause.tense: present]
  means tense(E, present)

template past_tense
  use finite_form
  synsem = [index: E, clause.tense: past]
  means tense(E, past)

rule plain_present: frame -> finite "they sleep"
  use present_tense
  synsem.subject.agreement.concord = $present_concord
  phon present

rule third_singular_present: frame -> finite "she sleeps"
  use present_tense
  synsem.subject.agreement.concord = third
  phon third

rule simple_past: frame -> finite "she slept"
  not after to_be
  use past_tense
  phon past

rule finite_main_verb: finite -> placed "she sleeps"
  not after operator
  synsem = [clause: [operator: do, negated: no], subject.free_choice: no]

# Other forms

rule base_form: frame -> placed "sleep"
  synsem.form = base
  phon base

rule gerund: frame -> placed "sleeping"
  synsem.form = gerund
  phon gerund

rule past_participle: frame -> placed "has slept"
  synsem.form = participle
  phon participle

# The passive. Its subject is what the active verb has as its first complement.

template passive_form
  unless passive = no
  synsem.form = passive
  synsem.subject = [index: X, sort: Sort, kind: noun]
  demoted = [index: X, sort: Sort]
  synsem.clause.predicate := passive
  phon participle

template promoted
  synsem.subject = [index: X, agreement: Agreement]
  synsem.subject.case := _
  synsem.subject.wh := _
  synsem.subject.weak := _
  synsem.subject.context := _
  synsem.clause.context.binder := [index: X, agreement: Agreement]

rule object_passive: frame -> passive "the book is read"
  not after particle_first, with_measure, with_reflexive
  lacks recipient
  use passive_form
  object.synsem = Object
  drop object
  synsem.subject := Object
  use promoted

rule recipient_passive: frame -> passive "she is given the book"
  use passive_form
  recipient.synsem = Recipient
  drop recipient
  synsem.subject := Recipient
  use promoted

rule prepositional_passive: frame -> passive "the plan is talked about"
  after with_preposition
  lacks object
  use passive_form
  synsem.gap = [cat: np, kind: noun, index: Y, sort: Sort]
  synsem.gap := [cat: none]
  synsem.subject := [cat: np, kind: noun|pronoun|anaphor, index: Y, sort: Sort]
  use promoted

rule impersonal_passive: frame -> passive "it is said that she left"
  after with_clause
  lacks recipient, particle, fixed
  use passive_form
  synsem.subject := [cat: np, kind: it]

rule short_passive: passive -> placed "the book is read"
  unmean agent

rule long_passive: passive -> placed "the book is read by Mary"
  use offering_gap
  synsem = [gap: Gap, clause.context: Context]
  demoted = [index: X, sort: Sort]
  arg agent = @marked[form: by, gap: Gap,
    ground: [index: X, sort: Sort, kind: noun|pronoun|clause, context: Context]]

# Extraction leaves an argument out, and says in `gap` what it was.

rule complete_verb: placed -> checked
  not after particle_first

rule particle_before_object: placed -> checked "she picks up the book, *she picks up it"
  after particle_first
  object.synsem.weak = no

rule particle_without_object: placed -> checked "she gives up"
  after particle_first
  lacks object

skip checked -> inflected

rule extracted_complement: checked -> inflected "the book that she reads"
  not after particle_before_object, with_reflexive
  each it in object, predicate, result, location, prepositional
  synsem.gap.cat = none
  it.synsem = Missing & [gap.cat: none]
  drop it
  synsem.gap := Missing
  synsem.gap.wh := _

rule extracted_recipient: checked -> inflected "who did she tell that he left"
  lacks object
  synsem.gap.cat = none
  recipient.synsem = Missing
  drop recipient
  synsem.gap := Missing
  synsem.gap.wh := _

rule extracted_quote: checked -> inflected "I know, she said"
  after with_quote
  synsem = [form: finite, gap.cat: none]
  clause.synsem = Missing
  drop clause
  synsem.gap := Missing
