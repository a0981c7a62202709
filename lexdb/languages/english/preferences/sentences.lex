# What is usual in English, as opposed to what is possible. The files of this folder give each
# construction its share, and say in the soft feature `style` what the generator may combine.
#
# At the top of a graph, `style` describes the sign itself. Under `clause` it is one record for a
# whole clause, on which each adverbial or negation leaves a mark, so that no second one is used. A
# noun phrase has one for its determiner and its noun. A construction with share 0 needs a context
# to sound right: it is parsed and realised, but never drawn.

soft style

extend template main_clause
  synsem.clause.style.level = main

extend template predication
  synsem.clause.style = Style
  subject.synsem.context.style = Style
  arg predicate first

extend template declarative_clause
  synsem.clause.style.mood = statement
  style.that = no
  share 100

extend template subject_question
  synsem.clause.style = [mood: question, negation: none, closing: none, modal: none|will|can]
  subject.synsem.sort = human
  subject.synsem.style.reference = wh
  share 8

extend template command
  synsem.clause = [sort: work|leisure|motion|deed,
    style: [mood: command, when: future, tense: present, aspect: simple, frequency: none,
      closing: none, voice: active, complement: none, modal: none]]
  predicate.synsem.subject.sort = human

extend template addressed
  synsem.clause.style.hearer = nom

extend template imperative
  share 10

extend template prohibition
  synsem.clause.style.negation = not
  share 4

extend template exhortation
  synsem.clause = [sort: work|leisure|motion, style: [speaker: nom, hearer: none]]
  share 2

extend template tag_question
  synsem.clause.style = [attitude: none, closing: none, complement: none, quantifier: none]
  host.synsem.subject.style = [reference: pronoun|name|definite|possessive, modifier: none]
  host.synsem.subject.sort = human|thing|abstract|food
  host.synsem.clause.negated = Denied
  tag.style.negated = Denied
  host.style = [fronted: no, joined: no]
  style.joined = yes
  share 4

extend template declarative_question
  share 0

extend template interjection
  share 0

extend template with_interjection
  share 0

extend template lone_interjection
  share 0

extend template address
  share 0

extend template exclamation
  share 0

# Fronting

extend template fronting
  style.fronted = yes
  rest.style.fronted = no

extend template adverbial_first
  front.style.use = initial
  synsem.clause = [sort: Sort, style.place: Place]
  front.style = [sort: Sort, place: Place]

extend template fronted_adverbial
  synsem.clause.style = [mood: statement, level: main]
  rest.style.joined = no
  share 14

extend template adverbial_before_question
  share 0

extend template fronted_object
  share 0

extend template negative_inversion
  share 0

extend template agreeing_inversion
  share 0

extend template wh_question
  synsem.clause.style = [negation: none, closing: none, quantifier: none, speaker: acc]
  rest.synsem.subject.style.reference = pronoun|name|definite|possessive

extend template argument_question
  front.synsem.style.reference = wh
  share 30

extend template preposition_question
  front.style.use = location|direction
  front.style.phrase = word
  share 4

extend template predicate_question
  share 1.5

extend template adverbial_question
  synsem.clause.style.modal = none|will|should
  front.style.phrase = word
  share 22

extend template embedded_question
  synsem.clause.style = [negation: none, closing: none, quantifier: none, attitude: none]
  style.whether = no

extend template embedded_subject_question
  front.synsem = [sort: human, style.reference: wh]
  share 3

extend template embedded_argument_question
  front.synsem.style.reference = wh
  front.style.phrase = word|noun
  rest.synsem.subject.style.reference = pronoun|name|definite|possessive
  rest.style.finite = yes
  share 6

extend template embedded_adverbial_question
  rest.synsem.subject.style.reference = pronoun|name|definite|possessive
  rest.style.finite = yes
  front.style.phrase = word
  share 5

extend template sluice
  share 0

extend template relative_clause
  synsem.clause.style = [level: relative, complement: none, voice: active, modal: none,
    negation: none, manner: none, frequency: none, closing: none, attitude: none, quantifier: none,
    time: none]

extend template subject_relative
  front.synsem.sort = human
  synsem.clause.sort = work|leisure|motion|position|deed
  share 12

extend template object_relative
  rest.synsem.subject = [sort: human, style: [reference: pronoun|name|definite|possessive, modifier: none]]
  synsem.clause = [sort: work|deed|speech|change|perception|sitting|pastime, style.place: none]
  front.style.phrase = word
  share 9

extend template preposition_relative
  share 0

extend template adverbial_relative
  rest.synsem.subject.style.reference = pronoun|name
  front.style.phrase = word
  share 1

extend template free_relative
  share 0

extend template locative_inversion
  front.style.phrase = phrase
  share 0

# Subordinate clauses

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
  share 7

extend template hypothetical_conjunction
  share 0

extend template gerund_conjunction
  synsem.clause.context.binder.sort = human
  clause.synsem.subject.sort = human
  clause.synsem.clause.style = [speaker: none, hearer: none]
  share 3

extend template purpose_clause
  let position = "closing"
  let kind = "travel"
  let content = "work" | "sitting"
  synsem.clause.context.binder.sort = human
  clause.synsem.subject.sort = human
  clause.synsem.clause.style = [speaker: none, hearer: none, place: none, manner: none]
  share 3

# Coordination

extend template conjunction
  style.joined = yes
  second.style.joined = no
  share 0

extend template noun_phrase_conjunction
  synsem.sort = human|fruit|vegetable|pastry|drink|clothing|tool|publication|pet
  synsem.style = [reference: Reference & name|definite|indefinite|possessive, modifier: none]
  first.synsem.style = [reference: Reference, class: Class, modifier: none, adjective: none]
  second.synsem.style = [reference: Reference, class: Class, modifier: none, adjective: none]
  synsem.style = [number: plur, noun: none]
  share 3

extend template adjective_conjunction
  style = [use: predicative, scale: several, degree: graded, complement: none]
  first.style = [degree: plain, complement: none, scale: size|age]
  second.style = [degree: plain, complement: none, scale: value|character|price]
  share 1.5

# Two clauses have little to do with each other unless both say what somebody is busy with.
template plain_doing
  is [sort: work|sitting|pastime, style: [complement: none, voice: active, negation: none,
    time: none, attitude: none, place: none, modal: none, closing: none, frequency: none,
    quantifier: none, level: conjunct]]

template doing_both
  synsem.clause = [sort: work, style: [tense: Tense, when: When, aspect: Aspect, place: none, manner: none,
    voice: active, complement: none, closing: none, frequency: none, negation: none]]
  first.synsem.clause = @plain_doing & [style: [tense: Tense, when: When, aspect: Aspect]]
  second.synsem.clause = @plain_doing & [style: [tense: Tense, when: When, aspect: Aspect]]

extend template verb_phrase_conjunction
  use doing_both
  synsem.clause.style = [speaker: Speaker, hearer: Hearer]
  first.synsem.clause.style = [speaker: Speaker, hearer: Hearer]
  second.synsem.clause.style = [speaker: Speaker, hearer: Hearer]
  first.style.auxiliary = no
  second.style.auxiliary = no
  style.auxiliary = yes
  share 4

extend template clause_conjunction
  use doing_both
  synsem.clause.style = [level: main, mood: statement]
  first.synsem = [subject.style.reference: pronoun|name|definite, clause.style.mood: statement]
  second.synsem = [subject.style.reference: name|definite, clause.style.mood: statement]
  first.style.fronted = no
  second.style.fronted = no
  share 3

extend template contrast
  second.synsem.clause.style.negation := not
  share 0.7

extend template correlative
  share 0

extend template negative_correlative
  share 0

extend template opening_conjunction
  share 0

extend template fragment
  share 0

extend template short_question
  share 0

extend template fronted_place
  share 0

extend template verbless_clause
  share 0

extend template emphatic_command
  share 0
