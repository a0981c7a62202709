# From a verb to its forms: first the variants of its frame, then finite and other forms.

skip verb -> frame

rule pronoun_object_first: verb -> frame "hij geeft het haar"
  has recipient, reflexive
  has object
  lacks clause, predicate
  object.synsem.weak := yes
  object.synsem.kind = neuter|pronoun
  move object to early

rule long_distance: verb -> frame "wat denk je dat hij leest"
  given bridge = yes
  after with_clause, with_infinitive
  lacks anticipation, prepositional, fixed
  synsem.gap := Gap & [cat: np|pp|r, local: no]
  clause.synsem.gap := Gap

rule long_topic: verb -> frame "het boek dat ik weet dat hij leest"
  unless bridge = yes
  after clause_verb
  let questioned = question_passes(lemma) or "no"
  synsem.gap := Gap & [cat: np, local: no, questioned: $questioned]
  clause.synsem.gap := Gap

spelling question_passes
  "zien|horen|begrijpen|merken" -> "yes" | "no"

# Finite forms. Before jij the verb loses its -t, so that some forms are for one order only.

skip finite -> uninverted
skip finite -> inverted

template finite_form
  synsem = [form: finite, index: E, clause: [top: E, definite: Definite]]
  subject.synsem = [case: nom, person: Person, number: Number, definite: Definite]
  head.synsem = [flex: fin, person: Person, number: Number]

template present_tense
  use finite_form
  synsem = [index: E, clause.tense: present]
  head.synsem.tense = present
  means tense(E, present)

template past_tense
  use finite_form
  synsem = [index: E, clause.tense: past]
  head.synsem.tense = past
  means tense(E, past)

rule first_person_singular: frame -> finite "ik werk"
  use present_tense
  subject.synsem = [person: 1, number: sing]
  phon first

rule present_singular: frame -> uninverted "jij werkt, hij werkt"
  unless irregular
  use present_tense
  subject.synsem = [person: 2|3, number: sing]
  phon third

rule inverted_third_person: frame -> inverted "werkt hij"
  unless irregular
  use present_tense
  subject.synsem = [person: 3, number: sing]
  phon third

rule inverted_second_person: frame -> inverted "werk jij"
  use present_tense
  subject.synsem = [person: 2, number: sing]
  phon inverted

rule irregular_second_person: frame -> uninverted "jij bent"
  given irregular
  use present_tense
  subject.synsem = [person: 2, number: sing]
  phon second

rule irregular_polite_form: frame -> finite "u bent"
  given irregular
  use present_tense
  subject.synsem = [person: 3, number: sing, polite: yes]
  phon second

rule irregular_third_person: frame -> finite "hij is"
  given irregular
  let courteous = polite_third(base)
  use present_tense
  subject.synsem = [person: 3, number: sing, polite: $courteous]
  phon third

# "U heeft" and "u kan" are in use, but "u is" no longer.
spelling polite_third
  "zijn" -> "no"

rule present_plural: frame -> finite "wij werken"
  use present_tense
  subject.synsem.number = plur
  phon present_plural

rule past_singular: frame -> finite "hij werkte"
  use past_tense
  subject.synsem.number = sing
  phon past

rule past_plural: frame -> finite "wij werkten"
  use past_tense
  subject.synsem.number = plur
  phon past_plural

rule imperative: frame -> initial "werk"
  synsem = [cat: q, form: imperative, index: E, wh.type: none, clause: [top: E, definite: yes]]
  subject.synsem = [index: X, person: 2, number: sing, kind: pronoun]
  head.synsem.flex = imperative
  drop subject
  order verb_first
  means quant(X, name), jij(X)
  phon imperative

# Forms without a subject of their own

template nonfinite_form
  synsem.cat = v
  drop subject
  order verb_final

rule infinitive: frame -> nonfinite "werken"
  use nonfinite_form
  synsem.form = infinitive
  head.synsem.flex = infinitive
  phon infinitive

rule past_participle: frame -> nonfinite "heeft gewerkt"
  use nonfinite_form
  synsem.form = participle
  head.synsem.flex = participle
  phon participle

template demoted_subject
  unless passive = no
  lacks reflexive, verbal, participle, dummy
  subject.synsem = [kind: noun, index: X]
  synsem.clause.agent := [cat: np, index: X]
  synsem.clause.binder := [index: none]
  synsem.polarity := plain
  head.synsem.flex = participle
  unmean agent
  use nonfinite_form
  phon participle

template promoted
  synsem.subject = [index: X, person: Person, number: Number]
  synsem.subject.case := _
  synsem.subject.wh := _
  synsem.subject.weak := _
  synsem.subject.binder := _
  synsem.clause.binder := [index: X, person: Person, number: Number]

template promoted_object
  has object
  use demoted_subject
  object.synsem = Object & [kind: noun|pronoun|neuter|dummy]
  drop object
  synsem.subject := Object
  use promoted

rule passive: frame -> nonfinite "het boek wordt gelezen"
  not after pronoun_object_first
  use promoted_object
  synsem.form = passive

rule recipient_passive: frame -> nonfinite "zij krijgt het boek toegestuurd"
  has recipient
  has object
  not after pronoun_object_first
  use demoted_subject
  recipient.synsem = Recipient & [kind: noun|pronoun]
  drop recipient
  synsem.subject := Recipient
  use promoted
  synsem.form = received

rule impersonal_passive: frame -> nonfinite "er wordt gewerkt"
  lacks object, predicate, measure
  synsem.auxiliary = hebben
  use demoted_subject
  synsem.subject := [cat: np, kind: er, person: 3, number: sing]
  synsem.form = passive

# Participles before a noun, and the infinitive as a noun

template attributive_form
  synsem.form = attributive

rule passive_attribute: frame -> past_attribute "het gestolen boek"
  after transitive_verb
  use promoted_object
  use attributive_form
  synsem = [index: E, ongoing: no]
  means aspect(E, perfect)

rule passive_attribute_with_complement: frame -> past_attribute "de aan Jan gegeven fiets"
  after dative_verb, placing_verb, moving_verb, transitive_prepositional_verb, transitive_as_verb
  use promoted_object
  use attributive_form
  synsem = [index: E, ongoing: no]
  means aspect(E, perfect)

rule perfect_attribute_with_complement: frame -> past_attribute "de naar Utrecht verhuisde man"
  after direction_verb, prepositional_verb
  use nonfinite_form
  use attributive_form
  synsem = [index: E, auxiliary: zijn, ongoing: no]
  means aspect(E, perfect)

rule perfect_attribute: frame -> past_attribute "de gevallen man"
  after intransitive_verb
  use nonfinite_form
  use attributive_form
  synsem = [index: E, auxiliary: zijn, ongoing: no]
  head.synsem.flex = participle
  means aspect(E, perfect)

rule bare_past_attribute: past_attribute -> final "een gekookt ei"
  synsem.inflection = bare
  phon participle

rule inflected_past_attribute: past_attribute -> final "het gekookte ei"
  synsem.inflection = inflected
  phon participle_inflected

rule present_participle: frame -> present_attribute "slapend"
  after intransitive_verb
  use nonfinite_form
  use attributive_form
  synsem = [index: E, ongoing: yes]
  head.synsem.flex = present_participle
  means aspect(E, progressive)

rule present_participle_with_complement: frame -> present_attribute "de in Utrecht wonende man"
  after transitive_verb, location_verb, direction_verb, prepositional_verb
  not after lone_modal
  use nonfinite_form
  use attributive_form
  synsem = [index: E, ongoing: yes]
  head.synsem.flex = present_participle
  means aspect(E, progressive)

rule bare_present_attribute: present_attribute -> final "een slapend kind"
  synsem.inflection = bare
  phon present_participle

rule inflected_present_attribute: present_attribute -> final "het slapende kind"
  synsem.inflection = inflected
  phon present_participle + "e"

template verbal_noun
  synsem.index = X
  drop subject
  synsem := [cat: n, index: X, class: action, quantified: no, measure: mass, number: sing,
    gender: het, definite: yes]
  head.noun = $concept
  head.synsem = [flex: infinitive, gender: het, number: sing, person: 3]
  unmean agent
  unmean quant
  means number(X, mass)

rule nominalised_infinitive: frame -> word "het zwemmen"
  after intransitive_verb
  given kind = pastime|sport
  use verbal_noun

rule rare_nominalised_infinitive: frame -> word "het vallen"
  after intransitive_verb
  unless kind = pastime|sport
  use verbal_noun

rule nominalised_transitive: frame -> word "het lezen van boeken"
  after transitive_verb
  use verbal_noun
  drop object
  unmean theme

rule characterising_participle: frame -> present_attribute "een ontspannend boek"
  after transitive_verb
  not after lone_modal
  drop object
  unmean theme
  use nonfinite_form
  use attributive_form
  synsem = [index: E, ongoing: always]
  head.synsem.flex = present_participle
  means aspect(E, progressive)
