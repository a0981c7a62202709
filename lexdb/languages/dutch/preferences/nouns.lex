# Weights, sorts and style for grammar/nouns.lex.

extend template common_noun
  field sort
  field number: sing plur       # the only number that the generator uses
  field determiner              # the only determiners that it uses: bare, definite, possessive...
  field adjective: none         # it is generated without one
  style = [number: $number, determiner: $determiner, adjective: $adjective]
  field object
  field oblique
  synsem.sort = $sort
  style.class = thing

extend template noun
  share 100

extend template mass_noun
  share 25

extend template plural_noun
  share 0.5

extend template role_noun
  style.class := role
  share 70

extend template relational_noun
  style.determiner = possessive
  style.class := relation
  share 15

extend template time_noun
  style.class := time
  share 10

extend template unit_noun
  style = [determiner: numeral, adjective: none]
  style.class := unit
  share 5

extend template measure_noun
  synsem.sort := $object
  style.determiner = indefinite|numeral
  style.adjective = none
  contents.synsem.sort = $object
  contents.style = [determiner: bare, class: thing]
  share 2

extend template noun_with_clause
  style = [determiner: definite, modified: yes, adjective: none]

extend template clause_noun
  share 0.8

extend template question_noun
  share 0.3

extend template infinitive_noun
  clause.synsem.subject.sort = human
  clause.style.om = yes
  share 0.5

extend template prepositional_noun
  style.modified = yes
  prepositional.synsem.ground.sort = $oblique
  share 1.5

extend rule singular
  style.number = sing
  weight 3

extend rule plural
  style.number = plur
  weight 0.7

extend rule uncounted
  synsem.sort = thing|substance|body_part|abstract|happening

extend rule ground_noun
  weight 0

extend rule abstract_noun
  weight 0

extend rule counted_unit
  weight 5

extend rule unit_of
  weight 0

extend template diminished
  style.adjective = none

extend rule diminutive
  weight 0.25

extend rule rare_diminutive
  weight 0

extend rule diminutive_singular
  weight 3

extend rule diminutive_plural
  style.number = plur

extend template title_noun
  field sort
  synsem.sort = $sort
  style.class = name
  name.synsem.sort = $sort
  name.style = [class: name, modified: no]
  share 0

extend template bare_place_noun
  field sort
  synsem.ground.sort = $sort
  style.use = location|direction
  share 3

extend template name
  field sort
  synsem.sort = $sort
  style = [class: name, determiner: name]
  synsem.frame.reference := name

extend template person_name
  let sort = "human"
  share 20

extend template place_name
  let sort = "settlement"
  share 8

extend template organisation_name
  let sort = "organisation"
  share 0.5

extend template day_name
  let sort = "day"
  share 10

extend template month_name
  let sort = "month"
  share 10

extend template language_name
  let sort = "language"
  share 20

extend rule genitive
  # The phrase is about what is owned, so it takes on the sort and the style of the noun.
  synsem.sort := Sort
  noun.synsem.sort := Sort
  style := Style & [determiner: possessive]
  noun.style := Style
  synsem.frame.reference := definite
  share 1

extend template any_name
  share 0

extend rule clause_left_for_later
  weight 0

extend template amount_noun
  share 0
