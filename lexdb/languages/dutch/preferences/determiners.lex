# Weights, sorts and style for grammar/determiners.lex.

extend template definite_article
  style.determiner = definite
  share 42

extend template demonstrative
  style.determiner = demonstrative
  share 6

extend template possessive
  style.determiner = possessive
  share 16

extend rule possession
  synsem.sort = owned
  style.class = thing
  weight 0.6

extend rule kinship
  style.class = relation

extend template relative_time
  share 0

extend template selection
  synsem.sort = Sort
  whole.synsem.ground.sort = Sort
  share 0

extend template all_of
  synsem.sort = Sort
  whole.synsem.sort = Sort
  share 0

extend template indefinite_article
  style.determiner = indefinite
  share 17

extend template negative_determiner
  style.determiner = amount
  share 2.5

extend template universal_determiner
  synsem.style = [indefinite: yes, universal: $concept, negation: none]
  style.determiner = universal
  synsem.sort = human|portable|opening
  style = [adjective: none, class: thing|role]
  share 1.5

extend template quantity
  field determiner              # amount keeps it out of generated subjects
  let determiner = "amount"
  synsem.sort = human|portable|food|drink|funds|flower|problem
  style.determiner = $determiner
  share 2.5

extend template proportion
  synsem.sort = human|publication|food|drink|funds
  style = [determiner: quantifier, adjective: none]
  share 0.3

extend template interrogative
  synsem.frame.reference := wh

extend template interrogative_determiner
  style = [determiner: asked, class: thing|role, adjective: none]
  share 8

extend template interrogative_quantity
  share 2

extend template whose
  synsem.sort = possession|car|bicycle|pet
  style = [determiner: possessive, class: thing]
  synsem.frame.reference := wh
  share 0.5

extend template relative_possessor
  synsem.sort = possession|car|bicycle|pet
  synsem.wh.sort = human
  share 0

extend template all_counted
  share 0

extend template genitive_selection
  share 0

extend template quantifying_possessive
  share 0

extend template quantity_after_article
  share 0

extend template measured_quantity
  share 0

extend template counted_question
  share 0

extend template counted_universal
  share 0
