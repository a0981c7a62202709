# Adjectives, adverbs and prepositions. `style.use` lists where the generator puts one, and
# `style.sort` the verbs or nouns that it then goes with.

extend template adjective_base
  let scale = "other"
  style = [word: $concept, scale: $scale, gradable: $gradable, complement: none, phrase: adjective]
  share 0

extend template adjective
  let reference = adjective_reference(scale)
  style.reference = $reference
  share 100

# A good book is usual, and the good book is not.
spelling adjective_reference
  "value" -> "indefinite" | "bare" | "amount" | "numeral" | "demonstrative"

extend template attributive_adjective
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
  style.use := attributive
  weight 0.05

extend template adjective_before_noun
  synsem.style.reference = Reference
  modifier.style.reference = Reference

# Degree words

extend template graded
  style = [word: Word, scale: Scale, complement: Complement, phrase: Phrase, degree: graded]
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

extend template adjective_base
  let inflects = inflects(comparative) or "no"
  style.inflects = $inflects

spelling inflects
  ".*" -> "yes"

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
  object.synsem = [style: [reference: name|definite|possessive, modifier: none, adjective: none]]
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

# Adverbs. Ranks keep those after the verb in their usual order: manner, place, time.

template manner_rank
  style = [rank: 1, earlier: 0]

template place_rank
  style = [rank: 2, earlier: 0|1]

template time_rank
  style = [rank: 3, earlier: 0|1|2]

extend template adverbial
  style.phrase = word
  share 0

extend template adverb
  field tense: past present future perfect
  field aspect: simple perfect progressive
  synsem.clause.style = [when: $tense, aspect: $aspect]

template as_time
  use time_rank
  style = [use: Use & initial|final, sort: work|leisure|motion|deed|speech|climate]
  synsem.clause.style = [time: Use, frequency: none, level: main|complement, complement: none]

extend template time_adverb
  use as_time
  share 22

extend template relative_time_adverb
  use as_time
  share 3

extend template frequency_adverb
  let aspect = "simple"
  style = [use: medial, sort: work|leisure|travel]
  synsem.clause.style = [frequency: $concept, time: none, negation: none, attitude: none,
    modal: none, quantifier: none, level: main|complement, mood: statement|question]
  share 20

template as_attitude
  style.use = Use
  synsem.clause.style = [attitude: Use, mood: statement, level: main, frequency: none]

extend template medial_adverb
  use as_attitude
  style.use = medial
  synsem.clause.style = [negation: none, time: none, complement: none]
  share 5

extend template particle_adverb
  use as_attitude
  style.use = medial
  synsem.clause.style = [negation: none, time: none, complement: none]
  share 4

extend template polarity_adverb
  synsem.clause.style.mood := question
  synsem.clause.sort = sport|travel|pastime|work

extend template floating_quantifier
  share 0

extend template sentence_adverb
  use as_attitude
  style.use = initial
  share 4

extend template linking_adverb
  share 0

extend template modal_adverb
  use as_attitude
  style.use = medial
  synsem.clause.style.negation = none
  share 5

extend template place_adverb
  use place_rank
  style = [use: final|location, sort: sitting|pastime, place: setting]
  synsem.ground.sort = place
  share 1.5

extend template direction_adverb
  style.use = direction
  share 4

extend template manner_adverb
  use manner_rank
  style = [use: final, word: $concept, gradable: no]
  synsem.clause.style = [manner: $concept, negation: none, voice: active, complement: none,
    level: main]
  share 10

extend template flat_adverb
  synsem.clause.style.object = no

extend template negative_adverb
  style = [use: medial, sort: work|leisure|travel]
  synsem.clause.style = [negation: never, frequency: $concept, time: none, attitude: none,
    quantifier: none, mood: statement, aspect: simple|perfect, modal: none, level: main|complement]
  share 4

extend template interrogative_adverb
  style.use = initial|location|direction
  synsem.clause.style.time = none
  share 10

extend template place_question
  style = [place: none, sort: work|leisure]
  share 4

extend template relative_adverb
  style = [use: initial|location, sort: work|sitting|pastime]
  synsem.clause.style.place = none
  share 10

extend template temporal_phrase
  use as_time
  time.synsem.style = [reference: universal|relative, modifier: none]
  time.style.joined = no
  synsem.clause.style = [aspect: simple, when: past|future]
  style.sort = work|leisure|travel
  style.phrase := phrase
  share 0

extend template measured_adverb
  use as_time
  object.synsem = [sort: period, style: [reference: numeral, class: time, modifier: none]]
  synsem.clause.style = [when: past, negation: none]
  share 1.5

# How an adverbial joins its verb

extend template adjunct
  synsem.clause.sort = Sort
  modifier.style.sort = Sort
  style = [auxiliary: Helped, finite: Finite, attributive: no]
  host.style = [auxiliary: Helped, finite: Finite]
  share 0

extend template adverb_before_verb
  modifier.style.use = medial
  host.style = [auxiliary: no, medial: no]
  style.medial = yes
  share 14

extend template adverb_after_auxiliary
  modifier.style.use = medial
  synsem.clause = [sort: being, style.negation: none]
  share 1.5

extend template final_adverbial
  style.rank = Rank
  synsem.clause.style.place = Place
  modifier.style = [use: final, rank: Rank, earlier: Earlier, place: Place]
  host.style = [rank: Earlier, medial: no, joined: no]
  share 42

extend template stranded_adverbial
  share 0

extend template closing_clause
  modifier.style.use = closing
  share 9

extend template inner_closing_clause
  share 0

# Prepositions. The plain ones serve verbs that ask for them; each sense below has its own sorts.

extend template preposition_base
  style.phrase = phrase
  synsem.ground.style = Style
  object.synsem.style = Style

extend template marker
  share 30

extend template preposition
  style.use = complement
  share 30

extend rule stranded_preposition
  style.use = complement|marker
  weight 0.3

template preposition_sense < spatial_preposition
  synsem.clause.sort := _
  style.sort = $kind
  style.use := _
  object.synsem.style = [reference: definite|possessive|name, number: sing, modifier: none]
  object.style.joined = no

template place_preposition < preposition_sense "it lies on the table"
  synsem.use := place|predicate
  style.use = location
  share 20

template direction_preposition < preposition_sense "she goes to the city"
  synsem.use := place
  style.use = direction
  synsem.clause.sort = $kind
  share 20

template setting_preposition < preposition_sense, place_rank "she reads in the garden"
  synsem.use := final
  style.use = final
  synsem.clause.style.place = setting
  object.synsem.style.adjective = none
  share 20

template time_preposition < preposition_sense, as_time "after the party"
  synsem.use := initial|final
  synsem.clause.style = [when: past|future, aspect: simple]
  style.sort = work|leisure|travel|deed|climate
  object.synsem.style = [reference: definite|name, adjective: none]
  share 14

template company_preposition < preposition_sense, manner_rank "with her sister"
  synsem.use := final
  style.use = final
  synsem.clause.style = [manner: company, voice: active, extra: no, complement: none]
  field transitive
  synsem.clause.style.object = $transitive
  share 7

template noun_preposition < preposition_sense "the lamp in the kitchen"
  synsem.use := noun
  style.use = noun
  share 10

extend template bare_place_noun
  use place_rank
  style.use = $position
  field position
  share 2

extend template participial_adjective
  let subject = "human"
  style.use = attributive
  share 0

extend template predicative_degree_adverb
  share 0

extend template depictive
  share 0

extend template adjunct_preposition
  let object = "place" | "time"
  share 0

extend template predicate_preposition
  share 0
