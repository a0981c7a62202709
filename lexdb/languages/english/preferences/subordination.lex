# What is usual for the constructions of grammar/subordination.lex.

extend template statement_complementiser
  clause.style = [fronted: no, joined: no]
  style.that = yes
  share 60

extend template question_complementiser
  clause.style = [fronted: no, joined: no]
  clause.synsem.subject.style.reference = pronoun|name|definite|possessive
  synsem.clause.style = [negation: none, attitude: none]
  style.whether = yes
  share 6

extend template nonfinite_clause
  share 0

extend template subjectless_clause
  share 0

extend template direct_speech
  share 0

extend template quotation
  share 0
  weight 0

# The sorts of the two verbs are what makes one clause a likely time or reason for the other.
extend template adverbial_clause
  field tense: past present
  field scale
  field position
  let position = "initial" | "closing"
  style.use = Use & $position
  synsem.clause.style = [closing: Use, level: main, complement: none, time: none, frequency: none,
    negation: none, voice: active, aspect: simple, tense: Tense & $tense, quantifier: none]
  clause.synsem.clause.style = [level: adverbial, complement: none, voice: active, tense: Tense,
    scale: $scale, modal: none, time: none, negation: none, frequency: none, quantifier: none,
    aspect: simple]
  clause.synsem.subject.style.reference = pronoun|name|definite|possessive|none
  clause.style = [fronted: no, joined: no]
  share 0

extend template subordinating_conjunction
  clause.synsem.subject.sort = human
  share 8

extend template factive_conjunction
  share 14

extend template conditional_conjunction
  synsem.clause.style.modal = will|can
  clause.synsem.subject.sort = human
  share 4

extend template hypothetical_conjunction
  share 0

extend template gerund_conjunction
  synsem.clause.context.binder.sort = human
  clause.synsem.subject.sort = human
  clause.synsem.clause.style = [speaker: none, hearer: none]
  share 3

extend template verbless_clause
  share 0

extend template purpose_clause
  let position = "closing"
  let kind = "travel"
  let content = "work" | "sitting"
  synsem.clause.context.binder.sort = human
  clause.synsem.subject.sort = human
  clause.synsem.clause.style = [speaker: none, hearer: none, place: none, manner: none]
  share 3
