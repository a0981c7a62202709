# Weights, sorts and style for grammar/prepositions.lex.

extend template preposition_base
  object.style.extraposed = no
  field object
  field kind
  synsem.ground.sort = $object
  object.synsem.sort = $object

extend template marker
  synsem.ground.style = Style
  synsem.ground.sort := Sort
  object.synsem.sort := Sort
  object.synsem = [style: Style, frame.reference: pronoun|name|definite|indefinite|wh]
  object.style.determiner = definite|possessive|demonstrative|name|pronoun|indefinite|bare|asked
  share 30

extend template relation
  synsem = [ground.sort: Sort, clause: [sort: $kind, style.transitive: $transitive]]
  field transitive: yes no
  object.synsem = [sort: Sort, frame.reference: name|definite|indefinite|wh]
  object.style = [determiner: definite|possessive|demonstrative|indefinite|name|asked, modified: no]

extend template low_relation
  style = [rank: 7, earlier: 0|1|2|3|4|5|6, later: 8]

extend template high_relation
  style = [rank: 2, earlier: 0|1, later: 3|4|5|6|7|8]

extend template place_preposition
  synsem.clause.style.location = here
  synsem.clause.sort := _
  style.use = location
  object.style.number = sing
  share 20

extend template setting_preposition
  synsem.use = Use
  synsem.clause.style.location := Use
  synsem.clause.sort = $kind
  style.use := front|middle|back
  object.style = [determiner: definite|possessive|name, number: sing, modified: no, adjective: none]
  share 16

extend template direction_preposition
  style.use = direction
  object.style = [number: sing, determiner: definite|possessive|demonstrative|name|asked]
  share 20

extend template postposition
  let kind = "travel"
  share 2

extend template circumposition
  let kind = "travel"
  share 1

extend template time_preposition
  synsem = [use: Use, clause.style: [time: Use, frequency: none, location: none|path]]
  synsem.clause = [sort: work|leisure|motion|speech|climate, frame: [level: main, complement: none]]
  style.use = front|middle|back
  object.style = [determiner: definite|name, number: sing, modified: no, adjective: none]
  share 9

extend template other_preposition
  object.head.noun = Noun
  synsem.clause = [style: [cause: Noun, frequency: none], frame: [level: main, complement: none]]
  style.use = front|middle
  object.style.determiner = definite|name
  share 1.5

extend template company_preposition
  synsem.clause.style.company = phrase
  style.use = middle|back
  object.style.determiner = definite|possessive|name
  synsem.clause.frame.voice = active
  share 6

extend template means_preposition
  synsem.clause.style.company = phrase
  style.use = stranded
  share 0.4

extend template noun_preposition
  field number: sing plur       # of its object
  style.use = noun
  object.style = [determiner: definite|possessive|name, number: $number, modified: no]
  share 10

extend template bare_preposition
  share 0

extend template adverb_preposition
  share 0

extend template agent_preposition
  synsem.clause = [agent.sort: Sort, style.agent: Noun]
  object.head.noun = Noun
  style = [rank: 7, earlier: 0|1|2|3|4|5|6, later: 8, use: middle|back]
  object.synsem.sort = Sort
  share 90

extend template temporal_postposition
  synsem.clause = [sort: act|change, style: [time: phrase, when: past, frequency: none]]
  style.use = front|middle
  object.synsem.sort = period
  object.style = [determiner: numeral, adjective: none, modified: no]
  share 1

extend rule preposition_with_object
  object.style.class = Class
  style.class = Class

extend template without_object
  style.class = r

extend template pronominal_adverb
  synsem.ground.sort = thing|substance|abstract|place|happening

extend rule stranded_preposition
  synsem.ground.sort = Sort
  synsem.gap.sort = Sort
  weight 0.06

extend rule joined_er
  synsem.ground.style = [location: none, manner: none, time: none, negation: none, attitude: none,
    er: pronoun]
  weight 0.02

extend rule joined_daar
  weight 0.02

extend rule joined_hier
  weight 0.003

extend rule joined_question
  weight 0.2

extend rule joined_relative
  synsem.ground.sort = Sort
  synsem.wh.sort = Sort
  weight 1

extend template absolute_phrase
  object = @marked_phrase
  predicate.style.phrase = marked
  share 0

extend template inverted_absolute
  object = @marked_phrase
  share 0

extend template range
  share 0

extend template preposition_with_adverbial
  share 0
