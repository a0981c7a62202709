# What is usual for adverbs. `style.use` lists where the generator puts one, and `style.sort` the
# verbs that it then goes with. Ranks keep those after the verb in order: manner, place, time.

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

extend template polarity_adverb
  synsem.clause.style.mood := question
  synsem.clause.sort = sport|travel|pastime|work

extend template floating_quantifier
  share 0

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
  time.synsem.style = [reference: universal, modifier: none]
  time.style.joined = no
  synsem.clause.style = [aspect: simple, modal: none]
  time.synsem.style.noun = day|week|year|month
  style = [use: final, sort: work|leisure|travel]
  style.phrase := phrase
  share 3

extend template measured_adverb
  use as_time
  object.synsem = [sort: period, style: [reference: numeral, class: time, modifier: none]]
  synsem.clause.style = [when: past, negation: none]
  share 1.5
