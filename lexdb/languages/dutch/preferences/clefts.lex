# Weights, sorts and style for grammar/clefts.lex.

extend template cleft
  synsem.subject.sort := _
  synsem.clause.binder.sort := _
  synsem.subject.frame.reference := _
  share 0

extend template dislocation
  share 0

extend template dislocated_adverbial
  rest = @last_resort

extend template announcing_pronoun
  let sort = "proposition"
  clause = @last_resort
  share 0

extend template announcing_preposition
  clause = @last_resort

extend rule announcing_stranded
  weight 0

extend rule announcing_joined
  weight 0

extend template double_er
  share 0
