# What is usual in English, as opposed to what is possible. Each file of this folder gives the
# constructions of its namesake in grammar/ their shares, and says in the soft feature `style` what
# the generator may combine.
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

extend template emphatic_command
  share 0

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

extend template fragment
  share 0

extend template address
  share 0

extend template exclamation
  share 0
