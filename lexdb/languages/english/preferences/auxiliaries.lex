# What is usual for the constructions of grammar/auxiliaries.lex.

extend rule first_singular_present
  weight 0.5

extend rule singular_past
  weight 2.5

extend rule irrealis
  weight 0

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
