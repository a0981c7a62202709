# Weights, sorts and style for grammar/subordination.lex.

extend template finite_clause
  synsem.clause = [frame.level: finite, style.relative: none]

extend template infinitival_clause
  synsem.clause = [sort: act, frame: [voice: active, complement: none, level: infinitive],
    style.modal: none]

extend template that_clause
  synsem.clause.frame.complement = none

extend template question_clause
  synsem.clause.frame.complement = none

extend template statement_complementiser
  synsem.clause.style.mood = statement
  share 30

extend template question_complementiser
  synsem.clause.style.mood = question
  clause.synsem.subject.frame.reference = pronoun|name|definite
  style.whether = yes
  share 10

extend template infinitive_complementiser
  style = [om: yes, rank: 0]
  share 150

extend template adverbial_clause
  field tense: past present
  field kind
  synsem.clause = [sort: $kind, style.clause: $concept, frame: [level: main, complement: none]]
  style.use = $use

extend template subordinator
  # The sorts of the two verbs are what makes the one clause a likely time or reason for the other.
  field content
  field aspect: simple perfect
  field scale
  let aspect = "simple"
  synsem.clause.style = [tense: Tense & $tense, aspect: simple, negation: none, time: none,
    frequency: none]
  clause.synsem = [subject: [sort: human|public_transport, frame.reference: pronoun|name|definite],
    clause: [sort: $content, frame: [complement: none, voice: active],
    style: [tense: Tense, mood: subordinate, aspect: $aspect, scale: $scale, modal: none,
    time: none, negation: none, frequency: none]]]

extend template subordinating_conjunction
  share 10

extend template factive_conjunction
  share 30

extend template conditional_conjunction
  share 10

extend template elliptic_comparison
  share 0

extend template participial_comparison
  share 0

extend template infinitive_conjunction
  field content
  field transitive: yes no
  synsem.clause.binder.sort = Sort & human
  clause.synsem = [subject.sort: Sort, clause: [sort: $content,
    style: [modal: none, aspect: none, mood: subordinate, relative: none, speaker: none,
    hearer: none, transitive: $transitive]]]
  share 6

extend template infinitival_relative
  share 0

extend template infinitive_in_middle
  share 0

extend template verb_first_condition
  share 0

extend template concession
  share 0

extend template conceded_sentence
  share 0

extend template sentential_relative
  share 0

extend template manner_relative
  host = @marked_phrase
  share 0

extend template consequence
  share 0
