# Nouns and names.
#
# `gender` under `head` is the noun's own article. Under `synsem` it is what determiners and
# adjectives agree with, which is de in the plural. `measure` tells single, plural and mass apart,
# and unit is the singular after a numeral (drie meter).

template common_noun < noun_forms
  field article: de het
  field sort
  field small: yes no
  field number: sing plur       # the only number that the generator uses
  field determiner              # the only determiners that it uses: bare, definite, possessive...
  field adjective: none         # it is generated without one
  style = [number: $number, determiner: $determiner, adjective: $adjective]
  field object
  field preposition
  field oblique
  let class = noun_class(sort) or "plain"
  stage noun
  is n[index: X, sort: $sort, class: $class, quantified: no]
  head.noun = $concept
  head.synsem = [gender: $article, person: 3]
  style.class = thing
  means $concept(X)

# A noun for a person can be a predicate by itself, and so can one of which nothing is known.
spelling noun_class
  "human|adult|professional|private_person|individual|relative|notion" -> "plain" | "role"

template noun < common_noun "de fiets, de fietsen"
  synsem.measure = single|plural
  share 100

template mass_noun < common_noun "het water"
  synsem.measure = mass
  share 25

template plural_noun < common_noun "de hersenen"
  let plural = lemma
  synsem.measure = plural
  share 0.5

template role_noun < noun "hij is leraar"
  synsem.class := role
  style.class := role
  share 70

template relational_noun < noun "mijn moeder"
  style.determiner = possessive
  style.class := relation
  share 15

template time_noun < noun "elke week"
  synsem.class := time
  style.class := time
  share 10

template unit_noun < noun "drie meter"
  let number = "sing"
  synsem.class := unit
  synsem.measure := single|plural|unit
  style = [determiner: numeral, adjective: none]
  style.class := unit
  share 5

template measure_noun < noun "een glas water"
  synsem.sort := $object
  synsem.index = X
  style.determiner = indefinite|numeral
  style.adjective = none
  arg contents right complete = n[index: Y, sort: $object, measure: mass|plural, definite: no,
    quantified: no] & [style: [determiner: bare, class: thing]]
  means contents(X, Y), quant(Y, bare)
  share 2

template noun_with_clause < noun
  synsem.index = X
  synsem.measure := single
  style = [determiner: definite, modified: yes, adjective: none]
  arg clause right complete = _[index: E]
  means content(X, E)

template clause_noun < noun_with_clause "het feit dat hij komt"
  clause = @that_clause
  share 0.8

template question_noun < noun_with_clause "de vraag of hij komt"
  clause = @question_clause
  share 0.3

template infinitive_noun < noun_with_clause "de kans om te winnen"
  clause = @infinitival_clause[subject: [cat: np, kind: noun, person: 3, sort: human]]
  clause.style.om = yes
  share 0.5

template prepositional_noun < noun "het antwoord op de vraag"
  synsem.index = X
  style.modified = yes
  arg prepositional right complete = @marked[form: $preposition, gap.cat: none,
    ground: [index: Y, sort: $oblique, kind: noun|pronoun]]
  means $preposition(X, Y)
  share 1.5

rule singular: noun -> word "boek"
  synsem = [index: X, measure: single, number: sing, gender: $article]
  head.synsem.number = sing
  style.number = sing
  means number(X, sing)
  weight 3

rule plural: noun -> word "boeken"
  synsem = [index: X, measure: plural, number: plur, gender: de]
  head.synsem.number = plur
  style.number = plur
  means number(X, plur)
  phon plural
  weight 0.7

rule uncounted: noun -> word "water"
  synsem = [index: X, measure: mass, number: sing, gender: $article,
    sort: thing|substance|body_part|abstract|happening]
  head.synsem.number = sing
  means number(X, mass)

rule ground_noun: noun -> word "hij eet pizza"
  after noun
  given sort = food|fruit|vegetable|pastry|dish|ingredient|fish|hot_drink|cold_drink|crime
  lacks clause, prepositional, contents
  synsem.measure := mass
  synsem = [index: X, number: sing, gender: $article]
  head.synsem.number = sing
  means number(X, mass)
  weight 0

rule abstract_noun: noun -> word "hij zoekt bescherming"
  after noun
  given sort = notion|activity|task|happening|incident|statement|plan|problem|feeling|quality|field
  lacks clause, prepositional, contents
  synsem.measure := mass
  synsem = [index: X, number: sing, gender: $article]
  head.synsem.number = sing
  means number(X, mass)
  phon with_abstract_suffix(lemma)
  weight 0

spelling with_abstract_suffix
  "(.{3,}(?:ing|heid|teit|tie|sie|gie|isme|schap|nis))" -> "\1"

rule counted_unit: noun -> word "drie meter"
  after unit_noun
  synsem = [index: X, measure: unit, gender: de]
  head.synsem.number = sing
  means number(X, unit)
  weight 5

rule unit_of: noun -> word "twee liter melk"
  after unit_noun
  synsem = [index: X, measure: single|unit]
  head.synsem.number = sing
  arg contents right complete = n[index: Y, measure: mass|plural, definite: no, quantified: no]
  means number(X, unit), contents(X, Y), quant(Y, bare)
  weight 0

template diminished
  synsem.index = X
  head.synsem.gender := het
  head.synsem.diminutive = yes
  style.adjective = none
  means size(X, small)

rule diminutive: noun -> small_noun "boekje"
  given small = yes
  use diminished
  weight 0.25

rule rare_diminutive: noun -> small_noun "landje"
  unless small = yes
  lacks clause, prepositional
  use diminished
  weight 0

rule diminutive_singular: small_noun -> word "het boekje"
  synsem = [index: X, measure: single, number: sing, gender: het]
  head.synsem.number = sing
  means number(X, sing)
  phon diminutive
  weight 3

rule diminutive_plural: small_noun -> word "de boekjes"
  synsem = [index: X, measure: plural, number: plur, gender: de]
  head.synsem.number = plur
  style.number = plur
  means number(X, plur)
  phon diminutive + "s"

template title_noun < noun_forms, noun_phrase "meneer Jansen"
  field article
  field sort
  field small
  synsem = [index: X, number: sing, gender: de, sort: $sort]
  style.class = name
  arg name right complete = np[index: X, class: name, wh.type: none, conjoined: no, sort: $sort] & [
    style: [class: name, modified: no]]
  means $concept(X)
  share 0

template bare_place_noun < adverbial_7 "op school, naar bed"
  field article
  field sort
  field plural
  field small
  field diminutive
  required field preposition
  let use = preposition_use(preposition)
  synsem = [use: $use, clause.low: E, ground.sort: $sort]
  synsem.cat := pp
  style.use = location|direction
  means $preposition(E, X), $concept(X), quant(X, bare)
  phon preposition + " " + lemma
  share 3

spelling preposition_use
  "naar|uit|van" -> "direction" | "front" | "middle" | "back" | "noun"
  ".*" -> "location" | "front" | "middle" | "back" | "noun"

# Names

template name < noun_phrase
  field sort
  field article
  stage name
  synsem = [index: X, number: sing, sort: $sort]
  synsem.class := name
  head.synsem = [number: sing, person: 3]
  style = [class: name, determiner: name]
  synsem.frame.reference := name
  means quant(X, name), $concept(X)

template person_name < name, personal "Marie"
  let sort = "human"
  synsem.gender = de
  share 20

template place_name < name "Utrecht"
  let sort = "settlement"
  synsem.gender = het
  share 8

template organisation_name < name "Philips"
  let sort = "organisation"
  synsem.gender = de|het
  share 0.5

template day_name < name "maandag"
  let sort = "day"
  synsem.gender = de
  synsem.class := time
  share 10

template month_name < name "april"
  let sort = "month"
  synsem.gender = de
  synsem.class := month
  share 10

template language_name < name "Frans"
  let sort = "language"
  synsem.gender = het
  share 20

skip name -> word

rule genitive: name -> possessor "Jans boek"
  after person_name, any_name
  synsem.index = Owner
  synsem.index := X
  synsem.number := _
  synsem.gender := _
  synsem.sort := _
  synsem.frame.reference := definite
  style := [determiner: possessive]
  use determiner
  noun.synsem.definite = yes
  means quant(X, the), van(X, Owner)
  phon genitive(lemma)
  share 1

guess "[A-ZÀ-ÖØ-Þ].*" like "NN"
compounds n

# An unknown name is taken to be like this one, which may name anything.
template any_name < name "NN"
  synsem.gender = de|het
  share 0

NN: any_name weight=0

words any_name:
  moeder
  vader
  mama
  papa
  oma
  opa

words title_noun:
  "dr."
  "dhr."
  "mevr."
  "mr."
  "prof."
  "drs."
  "ir."
