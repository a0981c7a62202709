# Adverbs.
#
# An adverbial sees what it modifies through `clause`. `use` lists where it may stand: initial,
# medial (before the main verb or after be), final, closing (a clause at the end), after a noun, as
# the predicate of be, or as a place that a verb asks for.

template adverbial
  is adv[wh.type: none, gap.cat: none, conjoined: no, degree: none, inverts: no, licence: Licence,
    licenses: Licence]

template plain_adverbial
  is adv|pp[wh.type: none, gap.cat: none]

template adverb < adverbial, adjective_forms
  field kind
  let gradable = "no"
  let stem = -
  synsem.clause.sort = $kind

template event_adverb < adverb
  synsem = [index: E, clause.index: E]
  means $concept(E)

# These comment on a clause that holds anyway, negated or not.
template commenting_adverb < adverb
  synsem = [index: E, clause.index: E]
  means focus(E, $concept)

template time_adverb < event_adverb "yesterday"
  synsem.use = initial|final|noun|predicate|time

template relative_time_adverb < event_adverb "soon, now"
  synsem.use = initial|medial|final|predicate|time
  synsem.degree := positive

template frequency_adverb < event_adverb "often"
  synsem.use = initial|medial|final
  synsem.degree := positive

template medial_adverb < commenting_adverb "just, almost"
  synsem.use = medial

template final_adverb < commenting_adverb "too, as well"
  synsem.use = final

template particle_adverb < commenting_adverb "already, again"
  synsem.use = medial|final

template sentence_adverb < commenting_adverb "unfortunately"
  synsem.use = initial|medial|final

template linking_adverb < sentence_adverb "however"

template modal_adverb < adverb "probably"
  synsem = [use: initial|medial|final, clause.index: E]
  means modality(E, $concept)

template place_adverb < event_adverb "here"
  field ground
  synsem = [use: initial|final|noun|predicate|place, mood: statement, ground.sort: $ground]

template direction_adverb < event_adverb "away"
  field ground
  synsem = [use: final|predicate|place, ground.sort: $ground]

template manner_adverb < adverb "quickly"
  let gradable = "yes"
  stage adjective
  synsem = [use: initial|medial|final, index: Y, clause.index: E]
  synsem.degree := _
  means manner(E, Y), $concept(Y)

template flat_adverb < manner_adverb "fast, hard, well"
  let stem = compared_stem(lemma)
  synsem.use := final

template negative_adverb < adverbial "never"
  synsem = [use: medial|initial, clause.index: E]
  synsem.inverts := yes
  synsem.licenses := _
  means polarity(E, negative), focus(E, $concept)

template weakly_negative_adverb < negative_adverb "rarely"
  synsem.clause.index = E
  unmean polarity, focus
  means modality(E, $concept)

template polarity_adverb
  synsem.clause.context.licence.negative = yes

template inverting_adverb < commenting_adverb "not only did she sing"
  synsem.use = initial|medial
  synsem.inverts := yes

template floating_quantifier < medial_adverb "they all left"
  synsem.clause.context.binder.agreement.number = plur

template reflexive_adverb < silent, adverbial "she did it herself"
  synsem = [use: final, clause: [index: E, context: Context & [binder.index: X]]]
  arg object right lone = np[kind: anaphor, index: X, context: Context]
  means focus(E, self)

template interrogative_adverb < adverbial "where, when"
  field use
  field kind
  synsem = [use: $use, clause: [index: E, sort: $kind]]
  synsem.wh.type := question
  means $concept(E, X), quant(X, which)

template place_question < interrogative_adverb "where"

template relative_adverb < adverbial "the town where she lives"
  field relation
  field ground
  synsem = [use: initial|place|predicate, clause.index: E, ground.sort: Sort]
  synsem.wh := [type: relative, index: X, sort: Sort & $ground, agreement.gender: neuter]
  means $relation(E, X)

template temporal_phrase < silent, adverbial "every day, last week"
  synsem = [use: initial|final|time, clause: [index: E, context: Context]]
  synsem.wh := Wh
  arg time right complete = np[index: X, class: time, kind: noun, wh: Wh & [type: none|question],
    context: Context]
  means during(E, X)

template distance_phrase < silent, adverbial "she walked three miles"
  synsem = [use: final, clause.index: E]
  arg measure right complete = np[index: X, class: unit, kind: noun, wh.type: none, definite: no]
  means extent(E, X)

template measured_adverb < adverbial "three years ago"
  synsem = [use: initial|final|noun|predicate|time, clause.index: E]
  arg object left complete = np[index: X, kind: noun, wh.type: none, class: time|unit]
  means $concept(E, X)

"∅": temporal_phrase, distance_phrase, reflexive_adverb
