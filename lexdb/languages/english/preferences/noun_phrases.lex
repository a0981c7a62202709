# What is usual for the constructions of grammar/noun_phrases.lex.

extend template noun_phrase
  style.phrase = noun

extend template determined
  synsem.style = Style
  noun.synsem.style = Style

extend template bare_noun
  synsem.style = [reference: bare, modifier: none]

extend template bare_plural
  synsem.sort = animate|thing|food|information|problem
  share 3

extend template bare_mass
  synsem.sort = substance|money|feeling|quality|sound|field|game|illness|information
  share 12

extend template numeral_determiner
  synsem.style = [reference: numeral, modifier: none]
  share 3.5

extend template modified_phrase
  style.modified = yes
  host.style.modified = no
  synsem.style.class = thing|role
  share 0

extend template noun_with_adverbial
  synsem.style = [reference: definite, modifier: phrase]
  synsem.sort = Sort
  modifier.style = [use: noun, sort: Sort]
  share 4

extend template piped_phrase
  share 0

extend template noun_with_relative
  synsem.style = [reference: definite, modifier: relative]
  synsem.context.style = [tense: Tense, level: main, relative: Case]
  synsem.case = Case
  relative.synsem.clause.style.tense = Tense
  share 9

extend template contact_relative
  synsem = [sort: thing|food|information, style: [reference: definite, modifier: relative]]
  synsem.context.style = [tense: Tense, level: main, relative: Case]
  synsem.case = Case
  relative.synsem.subject = [sort: human, style.reference: pronoun|name]
  relative.synsem.clause = [sort: work|deed, style: [tense: Tense, level: relative,
    complement: none, voice: active, modal: none, negation: none, manner: none, frequency: none,
    closing: none, attitude: none, time: none, place: none]]
  relative.style.joined = no
  share 1.5

extend template reduced_relative
  synsem.style = [reference: definite, modifier: relative]
  synsem.context.style = [level: main, relative: Case]
  synsem.case = Case
  relative.synsem.clause.style = [level: relative, complement: none, modal: none, time: none,
    frequency: none, manner: none, quantifier: none, speaker: none, hearer: none]
  relative.style = [auxiliary: no, attributive: no]

extend template progressive_relative
  synsem.sort = human
  relative.synsem.clause.sort = work|leisure|position
  share 1

extend template passive_relative
  synsem.sort = thing|food
  relative.synsem.clause = [sort: work, style.agent: yes]
  share 0.4

extend template clausal_phrase
  share 0

extend template bare_role
  share 0

extend template titled_name
  share 0
