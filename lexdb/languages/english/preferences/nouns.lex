# What is usual for the constructions of grammar/nouns.lex.

extend template common_noun
  field number: sing plur       # the only number that the generator uses
  field determiner              # the only kinds of determiner that it uses
  field adjective: none         # it is generated without one
  let number = usual_number(sort)
  synsem.style = [noun: $concept, class: thing, number: $number, reference: $determiner,
    adjective: $adjective]

spelling usual_number
  "home|venue|room|grounds|landscape|settlement|road|water|instrument|party|authority|team|company" -> "sing"

extend template noun
  share 100

extend template mass_noun
  share 22

extend template plural_noun
  share 1.5

extend template role_noun
  synsem.style.class := role
  share 60

extend template office_noun
  share 0

extend template relational_noun
  let determiner = "possessive"
  field owner: sing              # only one person has this relative
  synsem.style.owner = $owner
  synsem.style.class := relation
  share 18

extend template time_noun
  let adjective = "none"
  synsem.style.class := time
  share 10

extend template unit_noun
  let determiner = "numeral"
  let adjective = "none"
  synsem.style.class := unit
  share 5

extend template measure_noun
  let determiner = "indefinite" | "numeral"
  let adjective = "none"
  synsem.style.modifier = none
  contents.synsem.ground.style = [reference: bare, modifier: none]
  share 3

extend template modifying_plural
  share 0

extend template kind_noun
  share 0

extend template noun_with_clause
  let determiner = "definite"
  let adjective = "none"
  synsem.style.modifier = none
  share 0

extend rule singular
  synsem.style.number = sing
  weight 3

extend rule uncounted
  synsem.style.number = sing

extend rule plural
  synsem.style.number = plur
  weight 0.8

extend template extended_noun
  synsem.style = Style
  noun.synsem.style = Style
  share 0

extend template adjective_before_noun
  synsem.style = [adjective: used, class: thing|role|relation, modifier: none]
  modifier.style = [use: attributive, rank: Rank, later: Later]
  style.rank = Rank
  noun.style.rank = Later
  share 50
  synsem.style.reference = Reference
  modifier.style.reference = Reference

extend template participle_before_noun
  synsem.style = [adjective: participle, class: thing|role, modifier: none,
    reference: definite|indefinite]
  style.participle = yes
  noun.style.participle = no
  modifier.style.attributive = yes

extend template present_attribute
  modifier.synsem.clause.sort = pastime|speech|sitting
  share 0.6

extend template passive_attribute
  synsem.sort = valuable|vehicle|garment|linen|vegetable
  modifier.synsem.clause.sort = work
  share 0.6

extend template counted_noun
  synsem.sort = animate|portable|plant|fruit|vegetable|pastry|period|unit
  synsem.style = [reference: numeral|definite, class: thing|role|time|unit]
  share 4

extend template derived_noun
  share 0

extend template family_name
  share 0

extend template name
  synsem.style = [reference: name, class: name, number: sing, modifier: none]

extend template person_name
  share 20

extend template place_name
  share 7

extend template organisation_name
  share 0.3

extend template language_name
  share 15

extend template day_name
  share 10

extend template month_name
  share 10

extend template any_name
  share 0

extend template full_name
  share 0

extend template adjective_before_name
  share 0

extend template title_noun
  share 0

extend rule british_form
  weight 0
