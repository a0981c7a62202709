# What is usual for the constructions of grammar/degrees.lex.

extend template graded
  style = [word: Word, scale: Scale, complement: Complement, phrase: Phrase, degree: graded]
  style = [rank: 0, later: 4|5]
  adjective.style = [word: Word, scale: Scale, complement: Complement, phrase: Phrase & adjective,
    gradable: yes]
  share 0

template on_plain_adjective
  adjective.style = [degree: plain, complement: none,
    scale: size|age|value|price|temperature|taste|character|mood|upset|difficulty|pace]

extend template degree_adverb
  use on_plain_adjective
  style.use = predicative
  share 3

extend template predicative_degree_adverb
  share 0

extend template intensifier
  use on_plain_adjective
  style.reference = indefinite|bare
  share 9

extend template periphrastic_comparative
  use on_plain_adjective
  adjective.style.inflects = no
  style.degree := comparative
  style.use = compared
  share 3

extend template periphrastic_superlative
  style.degree := superlative
  style.use := attributive
  style = [reference: definite, scale: price|value]
  share 1

extend template degree_question
  use on_plain_adjective
  style.scale = size|age|price
  style.phrase := word
  share 10

extend template degree_after_adjective
  use on_plain_adjective
  style = [scale: size|temperature, use: predicative]
  share 0.2

extend template standard_marker
  share 0

extend template standard_phrase
  object.synsem = [style: [reference: pronoun|name|definite|possessive, case: acc, modifier: none,
    adjective: none]]
  object.style.joined = no
  share 1

extend template comparison
  adjective.style.use = compared
  style = [use: predicative, scale: size|age|price|value|pace|character|difficulty]
  share 4

extend template equation
  use on_plain_adjective
  style = [use: predicative, scale: size|age|value|price|character|pace]
  share 1

extend template focus_adverb
  synsem.style = Style & [reference: name|definite|possessive, modifier: none]
  host.synsem.style = Style
  synsem.context.style = [quantifier: $concept, negation: none, mood: statement]
  synsem.sort = human
  host.style = [modified: no, joined: no]
  style = [modified: yes, joined: yes]
  share 0.4

extend template approximating_adverb
  share 0

extend template negated_phrase
  share 0

extend template adverbial_modifier
  share 0
