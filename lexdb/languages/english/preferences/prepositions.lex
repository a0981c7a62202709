# What is usual for the constructions of grammar/prepositions.lex.

extend template preposition_base
  style.phrase = phrase
  synsem.ground.style = Style
  object.synsem.style = Style

extend template marker
  share 30

extend template preposition
  style.use = complement
  share 30

# Her coffee, rather than the coffee of her.
extend template nominal_preposition
  object.synsem.style.class = thing|role|relation|name|time|unit

extend template predicate_preposition
  share 0

extend template adjunct_preposition
  let object = "place" | "time"
  share 0

extend rule stranded_preposition
  style.use = complement|marker
  weight 0.3

extend template bare_place_noun
  use place_rank
  style.use = $position
  field position
  share 2

# The senses in which the generator uses a preposition, each with its own sorts.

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
