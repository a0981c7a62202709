# Adverbs.
#
# An adverbial sees its clause through `clause`: `top` is the event of the highest verb, `low` that
# of the main verb, and `sort` the main verb's sort. `use` lists where it may stand: front, middle,
# back (after the right bracket), clitic (among the weak pronouns), opening or closing (a clause of
# its own at either end), noun, predicate, or as a location or direction that a verb asks for.
# `style.use` lists where the generator puts it, and `style.sort` the verbs that it then goes with
# unless they ask for it.

template adverbial
  is adv[wh.type: none, gap.cat: none, weak: no, conjoined: no, polarity: plain]

template plain_adverbial
  is adv|pp[wh.type: none, gap.cat: none]

# Ranks keep adverbials in their natural order.

template adverbial_1 < adverbial
  synsem.place = 22
  style = [rank: 1, earlier: 0, later: 2|3|4|5|6|7|8]

template adverbial_2 < adverbial
  synsem.place = 24
  style = [rank: 2, earlier: 0|1, later: 3|4|5|6|7|8]

template adverbial_3 < adverbial
  synsem.place = 30
  style = [rank: 3, earlier: 0|1|2, later: 4|5|6|7|8]

template adverbial_4 < adverbial
  synsem.place = 38
  style = [rank: 4, earlier: 0|1|2|3, later: 5|6|7|8]

template adverbial_5 < adverbial
  synsem.place = 40
  style = [rank: 5, earlier: 0|1|2|3|4, later: 6|7|8]

template adverbial_6 < adverbial
  synsem.place = 45
  style = [rank: 6, earlier: 0|1|2|3|4|5, later: 7|8]

template adverbial_7 < adverbial
  synsem.place = 55
  style = [rank: 7, earlier: 0|1|2|3|4|5|6, later: 8]

template adverb
  field kind
  field tense: past present
  field aspect: simple perfect
  field modal
  field attitude: none
  field transitive: yes no
  synsem.clause = [sort: $kind,
    style: [when: $tense, aspect: $aspect, modal: $modal, attitude: $attitude,
      transitive: $transitive]]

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
  let kind = "work" | "leisure" | "motion" | "deed" | "speech" | "climate"
  synsem.clause.frame = [level: main|finite, complement: none]
  synsem = [use: front|middle|back|noun|predicate|time, clause.style.time: $concept]
  style.use = front|middle
  share 30

template frequency_adverb < adverbial_4, high_adverb "vaak"
  let kind = "work" | "leisure" | "travel" | "climate"
  let aspect = "simple"
  let modal = "none"
  let transitive = "no"
  synsem = [use: front|middle, clause.style: [frequency: $concept, time: none, negation: none,
    attitude: none]]
  style.use = middle
  share 25

template sentence_adverb < adverbial_3, commenting_adverb "helaas"
  synsem = [use: Use & front|middle|back, clause.style: [attitude: Use, mood: statement]]
  style.use = front|middle
  synsem.clause.frame = [level: main, complement: none]
  share 5

template modal_adverb < adverbial_3, adverb "misschien"
  synsem = [use: Use & front|middle|back, clause: [top: E, style: [attitude: Use, mood: statement]]]
  style.use = front|middle
  synsem.clause.frame = [level: main, complement: none]
  means modality(E, $concept)
  share 5

template linking_adverb < adverbial_1, commenting_adverb "daarom"
  synsem = [use: front|middle, clause.style: [attitude: $concept, mood: statement]]
  style.use = front
  synsem.clause.frame = [level: main, complement: none]
  share 2

template particle_adverb < adverbial_3, commenting_adverb "even"
  synsem = [use: middle, clause.style: [attitude: $concept, negation: none, time: none,
    frequency: none, location: none]]
  style.use = middle
  synsem.clause.frame = [level: main, complement: none]
  share 4

template place_adverb < adverbial_7, low_adverb "thuis"
  synsem = [use: front|middle|back|noun|location, clause.style.location: $concept]
  synsem.place := 47
  field ground                  # the sorts of place that it stands for
  field setting                 # the sorts of verbs that it is a setting for
  let transitive = "no"
  let setting = "work" | "sitting" | "pastime"
  synsem.ground.sort = $ground
  style = [use: front|middle|location, sort: $setting]
  share 4

template direction_adverb < adverbial_7, low_adverb "omhoog"
  field ground
  synsem = [use: direction|predicate, ground.sort: $ground]
  style.use = direction
  share 6

template manner_adverb < adverbial_6, low_adverb "samen"
  synsem = [use: front|middle, clause: [style: [manner: $concept, negation: none],
    frame: [voice: active, level: main|finite]]]
  let modal = "none"
  style.use = middle
  share 4

template negation < adverbial_5 "niet"
  synsem = [use: negation, clause: [top: E, style: [negation: niet, indefinite: no,
    relative: nom|none|late], frame.level: main|finite]]
  synsem.polarity := negative
  means polarity(E, negative)
  share 10

niet: negation

template negative_adverb < adverbial_5 "nooit"
  synsem = [use: negation|front, clause: [top: E, style: [negation: $concept, time: none,
    universal: none, relative: nom|none]]]
  synsem.clause = [sort: work|leisure|travel|speech, frame.level: main|finite]
  synsem.polarity := negative
  style.use = negation
  means polarity(E, negative), focus(E, $concept)
  share 2.5

nooit: negative_adverb
nimmer: negative_adverb weight=0
niets: negative_adverb weight=0
nergens: negative_adverb weight=0

template weakly_negative_adverb < adverbial_5 "nauwelijks"
  synsem = [use: negation, clause.top: E]
  synsem.polarity := negative
  means modality(E, $concept)
  share 0

words weakly_negative_adverb:
  nauwelijks
  zelden
  alleen
  maar
  slechts
  pas

words particle_adverb: weight
  meer     0
  zelf     0
  allemaal 0
  allebei  0
  beide    0
  beiden   0
  allen    0

template predicative_adverb < adverbial_7, low_adverb "het is zo"
  synsem.use = predicate
  share 0

words predicative_adverb:
  zo
  om
  op
  uit
  aan
  af

template r_adverb < place_adverb "hij woont daar niet"
  synsem.use := front|middle|back|noun|location|clitic
  synsem.weak := yes
  synsem.place := 21
  share 3

hier: r_adverb
daar: r_adverb

template locative_er < r_adverb "hij woont er niet"
  synsem.use := location|clitic
  synsem.stress = no
  synsem.place := 15
  style.use := location
  share 0

template existential_er < adverbial "er loopt een man"
  synsem = [use: existential, place: 5,
    clause: [top: E, definite: no, style: [er: existential, transitive: no, negation: none|geen|persoon|ding]]]
  synsem.weak := yes
  style.er = existential
  means style(E, er)
  share 10

er: locative_er, existential_er

template interrogative_adverb < adverbial "waar, wanneer"
  field use
  field kind
  field slot
  synsem = [use: $use, clause.sort: $kind]
  synsem.wh.type := question
  style.use = front|location|direction

template high_interrogative < interrogative_adverb "waarom"
  synsem.clause = [top: E, style.time: $slot]
  means $concept(E, X), quant(X, which)
  share 10

template low_interrogative < interrogative_adverb "waar"
  synsem.clause = [low: E, style: [location: $concept, manner: $concept, negation: none]]
  style.sort = work|leisure
  means $concept(E, X), quant(X, which)
  share 8

waarom: high_interrogative use=front weight=2
wanneer: high_interrogative use=front|predicate|time kind=act|change slot=wanneer
"hoe laat": high_interrogative use=front kind=arrival slot=wanneer weight=0.2
"hoe vaak": high_interrogative use=front kind=sport|work slot=wanneer weight=0.2
hoelang: high_interrogative use=front weight=0
waar: low_interrogative use=front|location kind=act|position|being
hoe: low_interrogative use=front|predicate kind=work weight=0.2
waarheen: low_interrogative use=direction weight=0.5
waarnaartoe: low_interrogative use=direction weight=0
waarvandaan: low_interrogative use=direction weight=0

template relative_adverb < adverbial "het huis waar hij woont"
  synsem = [use: front|location, clause: [low: E, sort: work|leisure|position, style.location: waar],
    ground.sort: Sort]
  synsem.wh := [type: relative, index: X, sort: Sort & building|room|area|settlement]
  means in(E, X)
  share 10

waar: relative_adverb

template temporal_phrase < silent, adverbial_2 "elke dag, vorige week"
  synsem = [use: Use & front|middle|back|time, clause: [top: E, sort: work|leisure|motion,
    style: [time: Use, frequency: none], frame: [level: main|finite, complement: none]]]
  arg time right complete = np[index: X, class: time, kind: noun, wh.type: none] & [
    style: [determiner: universal|demonstrative|name, modified: no, adjective: none]]
  time.synsem.number = sing
  style.use = front|middle
  means during(E, X)
  share 4

template duration < silent, adverbial_4 "drie jaar"
  synsem = [use: middle|front, clause.top: E]
  arg time right complete = np[index: X, class: time|unit, kind: noun, wh.type: none]
  means during(E, X)
  share 0

template negative_duration < silent, adverbial_5 "geen moment"
  synsem = [use: negation, clause.top: E]
  synsem.polarity := negative
  arg time right complete = np[index: X, class: time|unit, kind: noun, polarity: negative]
  means during(E, X)
  share 0

"∅": temporal_phrase, duration, negative_duration
