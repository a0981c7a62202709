# Be, and the other verbs that follow there.

be: adjective_copula, noun_copula, place_copula, clause_copula, gerund_copula, evaluating_copula
be: cleft
be: existential_verb, existential_location, existential_progressive

words presentational_verb:
  appear
  arise
  arrive
  come
  exist
  live
  remain
  stand
