# What is usual for the constructions of grammar/copulas.lex.

extend template copula
  let reference = "pronoun" | "name" | "definite" | "possessive" | "demonstrative" | "wh"
  synsem.clause.style = [aspect: simple, modal: none]
  style.auxiliary := yes
  share 0

extend template adjective_copula
  share 20

extend template noun_copula
  share 3

extend template place_copula
  let subject = "human" | "pet"
  let oblique = "venue" | "room" | "settlement" | "country" | "grounds"
  let kind = "position"
  share 3

extend template evaluating_copula
  share 0

extend template existential_subject
  let negation = "none" | "no"
  synsem.subject.style.reference = none
  pivot.synsem.style = [reference: indefinite|numeral|amount|bare, modifier: none]
  synsem.clause.style = Style & [negation: $negation, scale: none, time: none,
    frequency: none, manner: none]
  pivot.synsem.context.style = Style
  pivot.style.joined = no

extend template existential_location
  let oblique = "room" | "surface" | "luggage"
  pivot.synsem.sort = portable|food
  share 2.5

extend template existential_progressive
  synsem.clause = [sort: leisure|position, style: [aspect: progressive, complement: none]]
  pivot.synsem.sort = human
  share 0

extend template locative_inversion
  front.style.phrase = phrase
  share 0
