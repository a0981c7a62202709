# What is usual for the constructions of grammar/coordination.lex.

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
