# Verbs: how often each frame and form is drawn, and what sounds natural in it.

extend template verbal
  let present_time = "present"
  let past_time = "past"

extend template verb
  field known: yes no           # whether a generated object is definite
  field content                 # the sort of the verb in a clause that it takes
  let reference = subject_reference(subject)
  let object_reference = object_reference(known)
  synsem.subject = [sort: Sort, style.reference: $reference]
  synsem.clause = [style: Style & [voice: active, complement: none, object: no],
    context: [style: Style, binder.sort: Sort]]
  style.auxiliary = no
  let present_level = present_level(kind)
  share 0

# In a subordinate clause, the simple present is odd for something that happens once.
spelling present_level
  "deed|change|arrival|speech|travel|perception" -> "main" | "adverbial"

# An indefinite subject is only natural if it does something.
spelling subject_reference
  "human|adult|child|actor|private_person|individual|professional" -> (
    "pronoun" | "name" | "definite" | "possessive" | "wh" | "indefinite" | "universal" | "numeral")
  ".*" -> "pronoun" | "name" | "definite" | "possessive" | "demonstrative"

spelling object_reference
  "yes" -> "pronoun" | "name" | "definite" | "possessive" | "demonstrative" | "wh" | "neuter"
  "no"  -> "indefinite" | "bare" | "numeral" | "amount" | "wh"

extend template part_of_expression
  share 1

extend template dummy_subject
  synsem.subject.style.reference := none
  synsem.clause.context.binder.sort := _
  synsem.clause.style.mood = statement|question

extend template clause_subject
  synsem.clause.style.complement := clause
  synsem.clause.style = [tense: Tense, aspect: simple, modal: none, mood: statement, negation: none,
    level: main]
  clause.synsem.clause.style = [tense: Tense, level: complement, complement: none]
  clause.style = [fronted: no, joined: no]

extend template with_recipient
  recipient.synsem.style = [reference: pronoun|name|definite|possessive|indefinite, modifier: none]

extend template with_object
  synsem.clause.style.object := yes
  object.synsem.style.reference = $object_reference
  style.attributive = no

extend template with_reflexive
  reflexive.synsem.sort := _

extend template with_measure
  measure.synsem.style = [reference: numeral, modifier: none]

extend template with_fixed
  synsem.clause.style = [place: none, manner: none]
  style.attributive = no

extend template with_predicate
  field scale
  synsem.clause.style = [place: none, manner: none, scale: Scale]
  synsem.subject.style = [adjective: none]
  predicate.style = [use: predicative, scale: Scale & $scale]
  style.attributive = no

extend template with_nominal
  synsem.subject = [sort: human, style.reference: pronoun|name|possessive]
  synsem.clause.style = [place: none, manner: none, scale: role, frequency: none]
  predicate.synsem = [sort: professional, style: [class: role, reference: indefinite|bare,
    number: Number, modifier: none]]
  synsem.subject.agreement.number = Number
  style.attributive = no

extend template with_object_predicate
  field scale
  result.style = [use: predicative, scale: $scale, complement: none, degree: plain]
  object.synsem.style = [adjective: none, modifier: none]

extend template with_preposition
  synsem.clause.style.extra = yes
  prepositional.style.use = complement
  prepositional.synsem.ground.style.reference = pronoun|name|definite|possessive|demonstrative|indefinite|wh|bare
  style.attributive = no

extend template with_dative
  dative.synsem.ground.style.reference = pronoun|name|definite|possessive|indefinite|wh

extend template with_place
  synsem.clause.style.place = complement
  style.attributive = no

extend template with_location
  location.style.use = location

extend template with_direction
  location.style.use = direction

extend template with_content
  let reference = "pronoun" | "name" | "definite" | "possessive" | "wh"
  synsem.clause.style.complement := clause
  synsem.clause.style = [place: none, manner: none, frequency: none, time: none, closing: none,
    level: main|complement, aspect: simple]
  arg clause first = _[clause: [sort: $content, style: [level: complement, closing: none,
    attitude: none, complement: none]]]
  clause.synsem.gap.sort = thing|food
  style.attributive = no

template with_finite_content
  synsem.clause.style = [tense: Tense, modal: none]
  clause.synsem.clause.style.tense = Tense
  clause.style = [fronted: no, joined: no]

extend template with_clause
  use with_finite_content
  let extracted = bridge_verb(lemma) or "none"
  clause.synsem.gap.style.reference = $extracted
  let introduced = without_that(lemma) or "yes"
  clause.style.that = $introduced
  synsem.clause.style.negation = none

spelling without_that
  "think|say|believe|suppose|know|hope" -> "yes" | "no"

# What do you think she bought?
spelling bridge_verb
  "think|say|believe|suppose" -> "wh"

extend template with_question
  field whether: yes no         # whether a generated question starts with whether or if
  synsem.clause.style = [tense: Tense, modal: none]
  clause.synsem.clause.style.tense = Tense
  clause.style.whether = $whether

extend template with_verb_phrase
  let content = "act"
  synsem.clause.style.complement := infinitive
  synsem.clause.style = [speaker: Speaker, hearer: Hearer, negation: Negation, quantifier: Quantifier]
  clause.synsem.clause.style = [speaker: Speaker, hearer: Hearer, negation: Negation,
    quantifier: Quantifier, voice: active, modal: none, aspect: simple, time: none, frequency: none]

extend template object_control
  object.synsem.style = [reference: pronoun|name|definite|possessive, modifier: none]

extend template intransitive_verb
  style.attributive = yes
  share 10

extend template transitive_verb
  share 48

extend template inchoative_verb
  style.attributive = no
  share 1.2

extend template ditransitive_verb
  object.synsem.style.reference = definite|indefinite|amount|numeral|wh
  share 4

extend template dative_verb
  share 4

extend template weather_verb
  share 1

extend template measure_verb
  let passive = "no"
  share 0.5

extend template reflexive_verb
  style.attributive = no
  share 0.4

extend template prepositional_verb
  share 11

extend template transitive_prepositional_verb
  object.synsem.style.modifier = none
  share 3

extend template location_verb
  share 4

extend template direction_verb
  share 7

extend template placing_verb
  object.synsem.style.modifier = none
  share 3.5

extend template moving_verb
  object.synsem.style.modifier = none
  share 2.5

extend template clause_verb
  share 13

extend template wishing_verb
  share 0

extend template demanding_verb
  share 0

extend template question_verb
  share 2.5

extend template telling_verb
  share 2.5

extend template asking_verb
  share 1

extend template clausal_subject_verb
  share 0.4

extend template subject_control_verb
  share 11

extend template promising_verb
  share 0

extend template raising_verb
  share 0.8

extend template object_control_verb
  share 4

extend template object_raising_verb
  share 1.2

extend template gerund_verb
  share 2.5

extend template aspectual_verb
  share 1.2

extend template object_gerund_verb
  share 0.8

extend template bare_infinitive_verb
  share 1

extend template predicative_verb
  predicate.style.complement = none
  share 2.5

extend template nominal_verb
  share 0.5

extend template resultative_verb
  share 0.8

extend template collocation
  let known = "no"
  object.synsem.style = [noun: $collocate, class: thing, modifier: none, reference: indefinite|bare]
  share 1.5

extend template idiom
  share 2

extend template possessive_idiom
  synsem.clause.style = [place: none, manner: none]
  style.attributive = no
  share 0.6

extend template transitive_idiom
  share 0.4

extend template prepositional_idiom
  share 1

extend template clause_idiom
  share 0.2

# Forms

extend rule second_forms
  weight 0

extend rule particle_last
  object.synsem.style = [modifier: none, adjective: none]
  weight 0.4

extend template present_tense
  synsem.clause.style = [tense: present, when: $present_time, level: $present_level]

extend template past_tense
  synsem.clause.style = [tense: past, when: $past_time]

extend template finite_form
  style.finite = yes

extend rule plain_present
  weight 0.9

extend rule third_singular_present
  weight 1.8

extend rule simple_past
  weight 6

extend rule first_singular_present
  weight 0.5

extend rule singular_past
  weight 2.5

extend rule irrealis
  weight 0

extend rule finite_main_verb
  synsem.clause.style = [aspect: simple, modal: none]

extend rule base_form
  weight 5

extend rule gerund
  weight 5

extend rule past_participle
  weight 5

extend template passive_form
  synsem.clause.style.voice := passive

extend template promoted
  synsem.subject.style.reference := definite|name|possessive

extend rule object_passive
  style.attributive := _

extend rule recipient_passive
  weight 0.3

extend rule prepositional_passive
  weight 0

extend rule short_passive
  synsem.clause.style.agent = no

extend rule long_passive
  synsem.clause.style = [agent: yes]
  agent.synsem.ground.style.reference = name|definite|possessive|indefinite
  weight 2

extend rule extracted_complement
  let voice = "active"
  synsem.clause.style.voice = $voice
  weight 0.5

extend rule extracted_recipient
  weight 0

# Auxiliaries

extend rule reduced_operator
  let contracted = "pronoun" | "neuter"
  synsem.subject.style.reference = $contracted
  let asserted = "statement"
  synsem.clause.style.mood = $asserted
  weight 0.25

extend template negator
  share 1

extend template negated
  synsem.clause.style = [negation: not, frequency: none, manner: none, attitude: none]
  synsem.subject.style.reference = pronoun|name|definite|possessive|demonstrative|none

extend rule affirmative
  synsem.clause.style.negation = none|no|never

extend rule full_negation
  weight 0.06

extend rule contracted_negation
  weight 0.15

extend rule negative_do
  weight 3

extend rule emphatic_do
  weight 0

extend rule inverted
  synsem.clause.style = Style & [mood: question, attitude: none, closing: none, speaker: acc]
  subject.synsem = [context.style: Style,
    style: [reference: pronoun|name|definite|possessive|none, modifier: none]]
  arg subject last

extend template tag_verb
  share 1

extend rule positive_tag
  style.negated = yes

extend template verb_phrase_complement
  style.auxiliary = yes
  arg verbal first

extend template do_support
  synsem.clause.style = [aspect: simple, modal: none]
  share 14

extend template perfect_auxiliary
  let present_time = "perfect"
  let past_time = "perfect"
  synsem.clause = [sort: work|deed|arrival|change|speech|sitting,
    style: [aspect: perfect, modal: none, place: none|complement]]
  share 11

extend template progressive
  synsem.clause = [sort: work|leisure|travel|climate|speech|position|perception,
    style: [aspect: progressive, frequency: none, modal: none, complement: none]]
  share 17

extend template passive_auxiliary
  synsem.clause = [sort: work|deed|speech,
    style: [manner: none, frequency: none, complement: none, when: past|future|perfect]]
  share 12

extend template get_passive
  share 0

extend template infinitive_marker
  style.finite = no
  verbal.style.auxiliary = no
  share 100

extend template verb_phrase_negation
  share 0

extend template elided
  share 0

extend template governing
  let present_time = "future"
  synsem.clause = [sort: Sort & $kind, style: Style & [modal: $concept, aspect: simple,
    complement: none]]
  verbal.synsem.clause = [sort: Sort, style: Style]

extend template modal_verb
  let past_time = "none"
  share 12

extend template future_auxiliary
  let kind = "act" | "climate"
  share 9

extend template semi_modal
  let kind = "work" | "deed" | "motion"
  share 2

extend template prospective
  synsem.clause.style.aspect := progressive
  share 0

# Be

extend template copula
  let reference = "pronoun" | "name" | "definite" | "possessive" | "demonstrative" | "wh"
  synsem.clause.style = [aspect: simple, modal: none]
  style.auxiliary := yes
  share 0

extend template adjective_copula
  share 20

extend template noun_copula
  share 3

extend template evaluating_copula
  share 0

extend template place_copula
  let subject = "human" | "pet"
  let oblique = "venue" | "room" | "settlement" | "country" | "grounds"
  let kind = "position"
  share 3

extend template existential_subject
  synsem.subject.style.reference = none
  pivot.synsem.style = [reference: indefinite|numeral|amount|bare, modifier: none]
  synsem.clause.style = Style & [time: none, frequency: none, manner: none]
  pivot.synsem.context.style = Style
  pivot.style.joined = no

extend template existential_location
  let oblique = "room" | "surface" | "luggage"
  pivot.synsem.sort = portable|food
  share 2.5

extend template existential_progressive
  synsem.clause = [sort: leisure|position, style: [aspect: progressive, complement: none]]
  pivot.synsem.sort = human
  share 0

extend rule impersonal_passive
  weight 0

extend rule object_binder
  weight 0

extend rule particle_before_object
  let full = "definite" | "indefinite" | "possessive" | "demonstrative" | "name" | "bare" | "numeral" | "amount"
  object.synsem.style.reference = $full
