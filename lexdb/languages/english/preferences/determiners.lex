# What is usual for the constructions of grammar/determiners.lex.

extend template definite_article
  synsem.style.reference = definite
  share 62

extend template definite_quantity
  share 0

extend template demonstrative
  synsem.style = [reference: demonstrative, modifier: none]
  share 6

extend template relative_time
  synsem.style = [reference: relative, noun: week|month|year|weekend|summer|winter]
  share 4

extend template relative_date
  synsem.style.reference = relative
  noun.synsem = [sort: day, style.reference: name]
  share 2

extend template possessive_pronoun
  share 0

extend template personal_possessive
  share 30

extend template independent_possessive
  share 0

extend template genitive
  owner.synsem = [sort: human, style: [reference: name|definite, modifier: none, adjective: none]]
  owner.style.joined = no
  share 8

extend template plural_genitive
  owner.synsem.style.reference = definite
  share 0.3

extend template interrogative_possessor
  share 0

extend template relative_possessor
  share 0

extend template possessive
  synsem.style = Style & [reference: possessive, class: thing|relation, modifier: none]
  noun.synsem.style = Style
  synsem = [sort: owned, style.owner: Owners]
  owner.synsem.agreement.number = Owners
  share 19

extend template independent_genitive
  share 0

extend template indefinite_article
  synsem.style.reference = indefinite
  share 24

extend template existential_determiner
  synsem.style.reference := amount
  synsem.sort = human|portable|food|drink|funds|flower
  share 2.5

extend template marked_indefinite
  share 0

extend template polarity_determiner
  synsem.style.reference := amount
  synsem = [sort: portable|food|drink|funds|flower, style.modifier: none,
    context.style: [quantifier: any, negation: not]]
  share 3

extend template free_choice_determiner
  share 0

extend template negative_determiner
  synsem = [sort: portable|food|drink|funds|pet,
    style: [reference: amount, modifier: none, adjective: none],
    context.style: [negation: no, quantifier: no, frequency: none, attitude: none, mood: statement,
      aspect: simple, manner: none, modal: none]]
  share 0.6

extend template universal_determiner
  synsem = [sort: human|portable|opening|period|day, context.style: [quantifier: every, negation: none],
    style: [reference: universal, adjective: none, class: thing|role|time]]
  share 1.5

extend template whole_period
  share 0

extend template quantity
  synsem = [sort: human|portable|food|drink|funds|flower|problem,
    style: [reference: amount, modifier: none, class: thing|role],
    context.style: [quantifier: $concept, negation: none]]
  share 3

extend template proportion
  synsem = [sort: human, style: [reference: universal, adjective: none, class: thing|role],
    context.style: [quantifier: $concept, negation: none]]
  share 0.4

extend template predeterminer
  synsem.style = [reference: universal, noun: none, modifier: none]
  synsem.context.style = [quantifier: every, negation: none]
  synsem.sort = human|portable|opening|pastry
  whole.synsem.style = [reference: definite|possessive, number: plur, modifier: none]
  whole.style.joined = no
  share 0.8

extend rule echo_question
  weight 0

extend template interrogative_determiner
  synsem.style = [reference: wh, class: thing|role, adjective: none, modifier: none]
  share 8

extend template interrogative_quantity
  synsem.sort = portable|food|drink|funds|human
  share 2
