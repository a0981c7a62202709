# What is usual for the constructions of grammar/complements.lex.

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
  let anaphor = reflexive_object(lemma) or ("none" | "each other")
  synsem.clause.style.anaphor = $anaphor
  share 0

# In a subordinate clause, the simple present is odd for something that happens once.
spelling present_level
  "deed|change|arrival|speech|travel|perception" -> "main" | "adverbial"

# What people do to themselves.
spelling reflexive_object
  "blame|see|protect|defend|praise|criticize|trust|admire|help|respect|look|talk|smile|buy|make|enjoy|behave" -> (
    "none" | "each other" | "reflexive")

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

extend template own_pronoun
  share 1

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
