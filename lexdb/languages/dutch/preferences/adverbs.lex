# Weights, sorts and style for grammar/adverbs.lex.
#
# `style.use` lists where the generator puts an adverbial, and `style.sort` the verbs that it then
# goes with unless they ask for it.

# Ranks keep adverbials in their natural order.
extend template adverbial_1
  style = [rank: 1, earlier: 0, later: 2|3|4|5|6|7|8]

extend template adverbial_2
  style = [rank: 2, earlier: 0|1, later: 3|4|5|6|7|8]

extend template adverbial_3
  style = [rank: 3, earlier: 0|1|2, later: 4|5|6|7|8]

extend template adverbial_4
  style = [rank: 4, earlier: 0|1|2|3, later: 5|6|7|8]

extend template adverbial_5
  style = [rank: 5, earlier: 0|1|2|3|4, later: 6|7|8]

extend template adverbial_6
  style = [rank: 6, earlier: 0|1|2|3|4|5, later: 7|8]

extend template adverbial_7
  style = [rank: 7, earlier: 0|1|2|3|4|5|6, later: 8]

extend template adverb
  field kind
  field tense: past present
  field aspect: simple perfect
  field modal
  field attitude: none
  field transitive: yes no
  synsem.clause = [sort: $kind, style: [when: $tense, aspect: $aspect, modal: $modal,
    attitude: $attitude, transitive: $transitive]]

extend template time_adverb
  let kind = "change" | "work" | "leisure" | "motion" | "deed" | "speech" | "climate"
  synsem.clause.frame = [level: main|finite, complement: none]
  synsem.clause.style.time = $concept
  style.use = front|middle
  share 30

extend template frequency_adverb
  let kind = "work" | "leisure" | "travel" | "climate"
  let aspect = "simple"
  let modal = "none"
  let transitive = "no"
  synsem.clause.style = [frequency: $concept, time: none, negation: none, attitude: none]
  style.use = middle
  share 25

extend template sentence_adverb
  synsem = [use: Use, clause.style: [attitude: Use, mood: statement]]
  style.use = front|middle
  synsem.clause.frame = [level: main, complement: none]
  share 5

extend template modal_adverb
  synsem = [use: Use, clause.style: [attitude: Use, mood: statement]]
  style.use = front|middle
  synsem.clause.frame = [level: main, complement: none]
  share 5

extend template linking_adverb
  synsem.clause.style = [attitude: $concept, mood: statement]
  style.use = front
  synsem.clause.frame = [level: main, complement: none]
  share 2

extend template particle_adverb
  synsem.clause.style = [attitude: $concept, negation: none, time: none, frequency: none,
    location: none]
  style.use = middle
  synsem.clause.frame = [level: main, complement: none]
  share 4

extend template place_adverb
  synsem.clause.style.location = $concept
  field ground                  # the sorts of place that it stands for
  field setting                 # the sorts of verbs that it is a setting for
  let transitive = "no"
  let setting = "work" | "sitting" | "pastime"
  synsem.ground.sort = $ground
  style = [use: front|middle|location, sort: $setting]
  share 4

extend template direction_adverb
  field ground
  synsem.ground.sort = $ground
  style.use = direction
  share 6

extend template manner_adverb
  synsem.clause = [style: [manner: $concept, negation: none],
    frame: [voice: active, level: main|finite]]
  let modal = "none"
  style.use = middle
  share 4

extend template negation
  synsem.clause = [style: [negation: niet, indefinite: no, relative: nom|none|late],
    frame.level: main|finite]
  share 10

extend template negative_adverb
  synsem.clause.style = [negation: $concept, time: none, universal: none, relative: nom|none]
  synsem.clause = [sort: work|leisure|travel|speech, frame.level: main|finite]
  style.use = negation
  share 2.5

extend template weakly_negative_adverb
  share 0

extend template predicative_adverb
  share 0

extend template r_adverb
  share 3

extend template locative_er
  style.use := location
  share 0

extend template existential_er
  synsem.clause.style = [er: existential, transitive: no, negation: none|geen|persoon|ding]
  style.er = existential
  share 10

extend template interrogative_adverb
  field kind
  field slot
  synsem.clause.sort = $kind
  style.use = front|location|direction

extend template high_interrogative
  synsem.clause.style.time = $slot
  share 10

extend template low_interrogative
  synsem.clause.style = [location: $concept, manner: $concept, negation: none]
  style.sort = work|leisure
  share 8

extend template relative_adverb
  synsem = [clause: [sort: work|leisure|position, style.location: waar], ground.sort: Sort]
  synsem.wh.sort = Sort & building|room|area|settlement
  share 10

extend template temporal_phrase
  synsem = [use: Use, clause: [sort: work|leisure|motion|deed|speech|change, style: [time: Use, frequency: none],
    frame: [level: main|finite, complement: none]]]
  time.style = [determiner: universal|demonstrative|name, modified: no, adjective: none]
  style.use = front|middle
  share 4

extend template duration
  time.synsem.sort = time
  share 0

extend template negative_duration
  share 0

extend template narrowed_adverbial
  first.style.rank = marked
  share 0

extend template adverbial_modifier
  host.style.rank = marked
  share 0

extend template timed_modifier
  time = @marked_phrase
  share 0

extend template participial_phrase
  clause = @last_resort
  share 0

extend template opening_participle
  share 0

extend template predicate_as_adverbial
  adjective.style.phrase = marked
  share 0

extend template late_duration
  share 0
