# Adverbs. An adverbial sees its clause through `clause`, and `use` lists where it may stand.

template adverbial
  is adv[wh.type: none, gap.cat: none, weak: no, conjoined: no, polarity: plain]

template plain_adverbial
  is adv|pp[wh.type: none, gap.cat: none]

template adverbial_1 < adverbial
  synsem.place = 22

template adverbial_2 < adverbial
  synsem.place = 24

template adverbial_3 < adverbial
  synsem.place = 30

template adverbial_4 < adverbial
  synsem.place = 38

template adverbial_5 < adverbial
  synsem.place = 40

template adverbial_6 < adverbial
  synsem.place = 45

template adverbial_7 < adverbial
  synsem.place = 55

template adverb

template high_adverb < adverb
  synsem.clause.top = E
  means $concept(E)

template low_adverb < adverb
  synsem.clause.low = E
  means $concept(E)

# These comment on a clause that holds anyway, negated or not.
template commenting_adverb < adverb
  synsem.clause.top = E
  means focus(E, $concept)

template time_adverb < adverbial_2, high_adverb "gisteren"
  synsem.use = front|middle|back|noun|predicate|time

template frequency_adverb < adverbial_4, high_adverb "vaak"
  synsem.use = front|middle

template sentence_adverb < adverbial_3, commenting_adverb "helaas"
  let scope = attitude_word(lemma) or "plain"
  synsem = [use: front|middle|back, scope: $scope]

spelling attitude_word
  "zeker|natuurlijk|helaas|blijkbaar|kennelijk|ongetwijfeld|uiteraard" -> "attitude"

template modal_adverb < adverbial_3, adverb "misschien"
  synsem = [use: front|middle|back, scope: attitude, clause.top: E]
  means modality(E, $concept)

template linking_adverb < adverbial_1, commenting_adverb "daarom"
  synsem.use = front|middle

template particle_adverb < adverbial_3, commenting_adverb "even"
  synsem = [use: middle, scope: plain]

template place_adverb < adverbial_7, low_adverb "thuis"
  synsem.use = front|middle|back|noun|location
  synsem.place := 47

template direction_adverb < adverbial_7, low_adverb "omhoog"
  synsem.use = direction|predicate

template manner_adverb < adverbial_6, low_adverb "samen"
  synsem.use = front|middle

template negation < adverbial_5 "niet"
  synsem = [use: negation, clause.top: E]
  synsem.polarity := negative
  means polarity(E, negative)

template negative_adverb < adverbial_5 "nooit"
  synsem = [use: negation|front, clause.top: E]
  synsem.polarity := negative
  means polarity(E, negative), focus(E, $concept)

template weakly_negative_adverb < adverbial_5 "nauwelijks"
  synsem = [use: negation, clause.top: E]
  synsem.polarity := negative
  means modality(E, $concept)

template predicative_adverb < adverbial_7, low_adverb "het is zo"
  synsem.use = predicate

template r_adverb < place_adverb "hij woont daar niet"
  synsem.use := front|middle|back|noun|location|clitic
  synsem.weak := yes
  synsem.place := 21

template locative_er < r_adverb "hij woont er niet"
  synsem.use := location|clitic
  synsem.stress = no
  synsem.place := 15

template existential_er < adverbial "er loopt een man"
  synsem = [use: existential, place: 5, clause: [top: E, definite: no]]
  synsem.weak := yes
  means style(E, er)

template interrogative_adverb < adverbial "waar, wanneer"
  field use
  synsem.use = $use
  synsem.wh.type := question

template high_interrogative < interrogative_adverb "waarom"
  synsem.clause.top = E
  means $concept(E, X), quant(X, which)

template low_interrogative < interrogative_adverb "waar"
  synsem.clause.low = E
  means $concept(E, X), quant(X, which)

template relative_adverb < adverbial "het huis waar hij woont"
  synsem = [use: front|location, clause.low: E]
  synsem.wh := [type: relative, index: X]
  means in(E, X)

template temporal_phrase < silent, adverbial_2 "elke dag, vorige week"
  synsem = [use: front|middle|back|time, clause.top: E]
  arg time right complete = np[index: X, class: time, kind: noun, wh.type: none]
  time.synsem.number = sing
  means during(E, X)

template duration < silent, adverbial_4 "drie jaar"
  synsem = [use: middle|front, clause.top: E]
  arg time right complete = np[index: X, class: time|unit, kind: noun, wh.type: none]
  means during(E, X)

template negative_duration < silent, adverbial_5 "geen moment"
  synsem = [use: negation, clause.top: E]
  synsem.polarity := negative
  arg time right complete = np[index: X, class: time|unit, kind: noun, polarity: negative]
  means during(E, X)

# A time or a place can be narrowed down by a second, and the two then count as one phrase.
template narrowed_adverbial < silent, adverbial "morgen om drie uur, daar in de tuin"
  synsem = [use: front|opening, clause: Clause]
  synsem.wh := Wh
  arg first right complete = adv|pp[use: front, wh: Wh, gap.cat: none, stress: yes, clause: Clause,
    conjoined: no]
  arg second right complete = @plain_adverbial[use: back|opening, clause: Clause]
  stage narrowed

rule narrowed_time: narrowed -> word "morgen om drie uur"
  first.synsem.place = 24|25|38
  second.synsem = [place: 24|25, form: om|op|na|voor|rond|tijdens|tot|tegen|vanaf]

rule narrowed_place: narrowed -> word "daar in de tuin"
  first.synsem.place = 21|47|55
  second.synsem = [place: 47|55, use: back]

template adverbial_modifier "vlak voor het feest"
  is [synsem: S & [cat: adv|pp, use: front|opening|noun|predicate|location|direction,
    place: 25|55, conjoined: no, wh.type: none, gap.cat: none, clause.top: E]]
  arg host right complete = [synsem: S]
  means precision(E, $concept)

template timed_modifier < silent, adverbial_2 "de wedstrijd zaterdag"
  synsem = [use: noun, clause.top: E]
  arg time right complete = np[index: X, class: time, kind: noun, definite: yes, wh.type: none]
  means during(E, X)

template participial_phrase < adverbial_1
  synsem.clause = [top: E, binder.index: X]
  arg clause right complete = @verb_phrase[form: passive|attributive, inflection: bare, index: F,
    clause.top: F, subject: [index: X, kind: noun]]
  means while(E, F)

template opening_participle < silent, participial_phrase "door Jan geholpen, won ze"
  synsem.use = opening

template closing_participle < participial_phrase "ze won, door Jan geholpen"
  synsem.use = closing

template predicate_as_adverbial < silent, adverbial_1 "moe van het werk ging hij slapen"
  synsem = [use: opening, clause: [top: E, binder.index: X]]
  arg adjective right complete = ap[index: Y, use: predicative, inflection: bare, wh.type: none,
    phrase: adjective, gap.cat: none]
  means while(E, Y), attribute(X, Y)

template late_duration < duration "hij heeft gewerkt de laatste dagen"
  synsem.use := back
  time.synsem = [class: time, definite: yes, number: plur]

"∅": temporal_phrase, duration, negative_duration
"∅": narrowed_adverbial, timed_modifier, opening_participle, predicate_as_adverbial
"∅": late_duration
