# Prepositions. A marker only flags a phrase to which the verb or the noun gives a role. The others
# name a relation themselves. `ground` is the preposition's object.

template preposition_base
  stage preposition
  is pp[form: $concept, wh: Wh, gap.cat: none, conjoined: no, inverts: no, licence: Licence,
    licenses: Licence, ground: [index: X, sort: Sort, kind: Kind, context: Context]]
  arg object right complete = np[case: acc, kind: Kind & noun|pronoun|anaphor|clause|question,
    index: X, sort: Sort, context: Context, wh: Wh & [piped: yes]]

template marked
  is pp[use: marker, wh.type: none]

template marker < preposition_base "she gives it to him"
  synsem.use = marker

template preposition < preposition_base "with a hammer"
  field object
  field kind
  synsem = [use: initial|final|noun|predicate|complement,
    clause: [index: E, sort: $kind, context: Context],
    ground: [index: X, sort: $object, context: Context]]
  means $concept(E, X)

template spatial_preposition < preposition "in the garden, to the city"
  synsem.use := initial|final|noun|predicate|complement|place

template nominal_preposition < preposition "the end of the road"
  synsem.use := noun|predicate|complement

# With a verb it has to be asked for, but it can follow any adjective or passive.
template predicate_preposition < preposition "it is made of gold"
  synsem.use := final
  synsem.clause.predicate = adjective|passive

# To and by mostly mark a role of the verb.
template role_preposition < spatial_preposition "she listens to the radio"
  synsem.use := complement|place|predicate

template adjunct_preposition < preposition "she sits by the fire"
  synsem.use := initial|final|noun

template negative_preposition < preposition "without any money"
  object.synsem.context := [binder: Binder]
  synsem.clause.context.binder = Binder

skip preposition -> word

rule stranded_preposition: preposition -> word "who did she talk to"
  object.synsem = Missing
  drop object
  synsem.wh := [type: none]
  synsem.gap := Missing
  synsem.gap.wh := _
  phon strandable(phon)

spelling strandable
  "during|despite|except|since|until|till|per|via|plus|unlike|than|.*ing" -> -
  "(.*)" -> "\1"

template bare_preposition < adverbial "by train, per day"
  synsem = [use: initial|final|noun|predicate, clause.index: E]
  synsem.cat := pp
  arg noun right complete = n[index: X, measure: single, layer: word|compound]
  means $concept(E, X), quant(X, bare)

template rate < bare_preposition "twice a week"
  let concept = "per"
  noun.synsem.class = time|unit

template bare_place_noun < adverbial "at school, to bed"
  field sort
  required field preposition
  synsem = [use: initial|final|noun|predicate|place, clause.index: E, ground.sort: $sort]
  synsem.cat := pp
  means $preposition(E, X), $concept(X), quant(X, bare)
  phon preposition + " " + lemma

template adverbial_preposition < adverbial "until tomorrow, from behind the door"
  synsem = [use: initial|final|noun|predicate|place, clause.index: E]
  synsem.cat := pp
  arg object right complete = @plain_adverbial[use: time|place, clause.index: X]
  means $concept(E, X)

template adjective_preposition < adverbial "she regards him as clever"
  synsem = [use: complement, form: $concept, clause.index: E]
  synsem.cat := pp
  arg object right complete = @predicative[index: Y, gap.cat: none]
  means $concept(E, Y)

template absolute_phrase < adverbial "with the door open"
  synsem = [use: initial|final|noun, clause.index: E]
  synsem.cat := pp
  arg object right complete = @object[index: X, kind: noun] & [synsem: Subject]
  arg predicate right complete = @predicative[index: Y, subject: Subject, gap.cat: none]
  means $concept(E, X), attribute(X, Y)
