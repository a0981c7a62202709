# Nouns and names.

template common_noun < noun_forms
  field article: de het
  field small: yes no
  field preposition
  let class = noun_class(sort) or "plain"
  stage noun
  is n[index: X, class: $class, quantified: no]
  head.noun = $concept
  head.synsem = [gender: $article, person: 3]
  means $concept(X)

# A noun for a person can be a predicate by itself, and so can one of which nothing is known.
spelling noun_class
  "human|adult|professional|private_person|individual|relative|notion" -> "plain" | "role"
  "activity|task|information|idea|statement|plan|opinion|problem|feeling|quality" -> "plain" | "abstract"

template noun < common_noun "de fiets, de fietsen"
  synsem.measure = single|plural

template mass_noun < common_noun "het water"
  synsem.measure = mass

template plural_noun < common_noun "de hersenen"
  let plural = lemma
  synsem.measure = plural

template role_noun < noun "hij is leraar"
  synsem.class := role

template relational_noun < noun "mijn moeder"

template time_noun < noun "elke week"
  synsem.class := time

template unit_noun < noun "drie meter"
  let number = "sing"
  synsem.class := unit
  synsem.measure := single|plural|unit

template measure_noun < noun "een glas water"
  synsem.index = X
  arg contents right complete = n[index: Y, measure: mass|plural, definite: no, quantified: no]
  means contents(X, Y), quant(Y, bare)

template noun_with_clause < noun
  let takes = "takes_clause"
  synsem.index = X
  synsem.measure := single
  arg clause right complete = _[index: E]
  means content(X, E)

template clause_noun < noun_with_clause "het feit dat hij komt"
  clause = @that_clause

template question_noun < noun_with_clause "de vraag of hij komt"
  clause = @question_clause

template infinitive_noun < noun_with_clause "de kans om te winnen"
  let takes = "takes_infinitive"
  clause = @infinitival_clause[subject: [cat: np, kind: noun, person: 3]]

template prepositional_noun < noun "het antwoord op de vraag"
  synsem.index = X
  arg prepositional right complete = @marked[form: $preposition, gap.cat: none,
    ground: [index: Y, kind: noun|pronoun]]
  means $preposition(X, Y)

rule clause_left_for_later: noun -> noun "het bericht kwam dat hij ziek was"
  after noun_with_clause
  drop clause
  unmean content
  synsem.class := $takes

rule singular: noun -> word "boek"
  synsem = [index: X, measure: single, number: sing, gender: $article]
  head.synsem.number = sing
  means number(X, sing)

rule plural: noun -> word "boeken"
  synsem = [index: X, measure: plural, number: plur, gender: de]
  head.synsem.number = plur
  means number(X, plur)
  phon plural

rule uncounted: noun -> word "water"
  synsem = [index: X, measure: mass, number: sing, gender: $article]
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

rule abstract_noun: noun -> word "hij zoekt bescherming"
  after noun
  given sort = notion|activity|task|happening|incident|statement|plan|problem|feeling|quality|field
  lacks clause, prepositional, contents
  synsem.measure := mass
  synsem = [index: X, number: sing, gender: $article]
  head.synsem.number = sing
  means number(X, mass)
  phon with_abstract_suffix(lemma)

spelling with_abstract_suffix
  "(.{3,}(?:ing|heid|teit|tie|sie|gie|isme|schap|nis))" -> "\1"

rule counted_unit: noun -> word "drie meter"
  after unit_noun
  synsem = [index: X, measure: unit, gender: de]
  head.synsem.number = sing
  means number(X, unit)

rule unit_of: noun -> word "twee liter melk"
  after unit_noun
  synsem = [index: X, measure: single|unit]
  head.synsem.number = sing
  arg contents right complete = n[index: Y, measure: mass|plural, definite: no, quantified: no]
  means number(X, unit), contents(X, Y), quant(Y, bare)

template diminished
  synsem.index = X
  head.synsem.gender := het
  head.synsem.diminutive = yes
  means size(X, small)

rule diminutive: noun -> small_noun "boekje"
  given small = yes
  use diminished

rule rare_diminutive: noun -> small_noun "landje"
  unless small = yes
  lacks clause, prepositional
  use diminished

rule diminutive_singular: small_noun -> word "het boekje"
  synsem = [index: X, measure: single, number: sing, gender: het]
  head.synsem.number = sing
  means number(X, sing)
  phon diminutive

rule diminutive_plural: small_noun -> word "de boekjes"
  synsem = [index: X, measure: plural, number: plur, gender: de]
  head.synsem.number = plur
  means number(X, plur)
  phon diminutive + "s"

template title_noun < noun_forms, noun_phrase "meneer Jansen"
  field article
  field small
  synsem = [index: X, number: sing, gender: de]
  arg name right complete = np[index: X, class: name, wh.type: none, conjoined: no]
  means $concept(X)

template bare_place_noun < adverbial_7 "op school, naar bed"
  field article
  field plural
  field small
  field diminutive
  required field preposition
  let use = preposition_use(preposition)
  synsem = [use: $use, clause.low: E]
  synsem.cat := pp
  means $preposition(E, X), $concept(X), quant(X, bare)
  phon preposition + " " + lemma

spelling preposition_use
  "naar|uit|van" -> "direction" | "front" | "middle" | "back" | "noun"
  ".*" -> "location" | "front" | "middle" | "back" | "noun"

# Names

template name < noun_phrase
  field article
  stage name
  synsem = [index: X, number: sing]
  synsem.class := name
  head.synsem = [number: sing, person: 3]
  means quant(X, name), $concept(X)

template person_name < name, personal "Marie"
  synsem.gender = de

template place_name < name "Utrecht"
  synsem.gender = het

template organisation_name < name "Philips"
  synsem.gender = de|het

template day_name < name "maandag"
  synsem.gender = de
  synsem.class := time

template month_name < name "april"
  synsem.gender = de
  synsem.class := month

template language_name < name "Frans"
  synsem.gender = het

skip name -> word

rule genitive: name -> possessor "Jans boek"
  after person_name, any_name
  synsem.index = Owner
  synsem.index := X
  synsem.number := _
  synsem.gender := _
  use determiner
  noun.synsem.definite = yes
  means quant(X, the), van(X, Owner)
  phon genitive(lemma)

# An unknown name is taken to be like this one, which may name anything.
template any_name < name "NN"
  synsem.gender = de|het

template amount_noun < noun "het aantal huizen"
  synsem.index = X
  arg contents right complete = n[index: Y, measure: mass|plural, definite: no, quantified: no]
  means contents(X, Y), quant(Y, bare)
