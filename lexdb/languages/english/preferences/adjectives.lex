# What is usual for the constructions of grammar/adjectives.lex.

extend template adjective_base
  let scale = "other"
  style = [word: $concept, scale: $scale, gradable: $gradable, complement: none, phrase: adjective]
  share 0
  let inflects = inflects(comparative) or "no"
  style.inflects = $inflects

spelling inflects
  ".*" -> "yes"

extend template adjective
  let rank = adjective_rank(scale)
  let later = later_ranks(rank)
  style = [rank: $rank, later: $later]
  let reference = adjective_reference(scale)
  style.reference = $reference
  share 100

# The order before a noun: a big old red French car.
spelling adjective_rank
  "size|condition|other" -> "2"
  "age"                  -> "3"
  "colour"               -> "4"
  "origin|state"         -> "5"
  ".*"                   -> "1"

spelling later_ranks
  "1" -> "3" | "4" | "5"
  "2" -> "3" | "4" | "5"
  "3" -> "4" | "5"
  "4" -> "5"
  "5" -> "6"

# A good book is usual, and the good book is not.
spelling adjective_reference
  "value" -> "indefinite" | "bare" | "amount" | "numeral" | "demonstrative"

extend template participial_adjective
  let subject = "human"
  style.use = attributive
  share 0

extend template attributive_adjective
  style = [rank: 1, later: 3|4|5]
  share 6

extend template predicative_adjective
  share 5

extend template adjective_with_complement
  style.complement := yes
  style.scale := complement
  share 0

extend template prepositional_adjective
  prepositional.style.use = complement
  prepositional.synsem.ground.style.reference = pronoun|name|definite|possessive|wh
  share 10

extend template measured_adjective
  share 0

template with_plain_content
  synsem.gap.style.reference = none
  synsem.context.style = [tense: Tense, time: none, closing: none, level: main, frequency: none]
  clause.synsem.clause.style = [tense: Tense, level: complement, complement: none, closing: none,
    attitude: none]
  clause.style = [fronted: no, joined: no, that: yes]

template with_plain_action
  synsem.gap.style.reference = none
  synsem.context.style = [speaker: Speaker, hearer: Hearer, time: none, closing: none, frequency: none]
  clause.synsem.clause = [sort: work|leisure|deed|motion, style: [level: complement,
    complement: none, voice: active, modal: none, aspect: simple, time: none, frequency: none,
    negation: none, speaker: Speaker, hearer: Hearer]]

extend template clause_adjective
  use with_plain_content
  share 4

extend template infinitive_adjective
  use with_plain_action
  share 3

extend template tough_adjective
  use with_plain_action
  synsem.subject.sort = thing
  clause.synsem.subject.sort = human
  clause.synsem.clause = [sort: work, style: [place: none, manner: none, extra: no]]
  share 0.6

extend template evaluating_adjective
  use with_plain_content
  share 3

extend template action_adjective
  use with_plain_action
  clause.synsem.subject.sort = human
  clause.synsem.clause.style.anaphor = none
  clause.style.finite = no
  share 2

extend rule positive
  style.degree = plain

extend rule comparative
  let scales = "size" | "age" | "price" | "value" | "pace" | "character" | "difficulty"
  style = [degree: comparative, scale: $scales]
  style.use := compared
  weight 0.1

extend rule superlative
  let scales = "size" | "age" | "price" | "value" | "pace"
  style = [degree: superlative, scale: $scales]
  style.reference := definite
  style.rank := 0
  style.use := attributive
  weight 0.05
