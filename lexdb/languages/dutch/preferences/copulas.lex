# Weights, sorts and style for grammar/copulas.lex.

extend template copula
  let subject = "entity"
  let kind = "being"
  let reference = "pronoun" | "name" | "definite" | "wh" | "neuter"
  let complement = "none"
  field scale
  synsem.subject.sort := Sort
  synsem.clause.binder.sort := Sort
  subject.style.adjective = none
  predicate.style = [use: predicative, complement: $complement, scale: $scale,
    degree: positive|superlative|compared]
  share 3

extend template being
  let kind = "being"

extend template identifying_copula
  let complement = -
  share 16

extend template experienced_copula
  let scale = "value" | "character" | "difficulty"
  share 0.3

extend template existential_verb
  let reference = "indefinite"
  subject.synsem.sort := Sort & dish|pastry|drink|gathering|problem
  synsem.clause.binder.sort := Sort
  share 25

extend template pronoun_copula
  share 0

extend template predicate_phrase
  style = [scale: role, complement: none]

extend template nominal_predicate
  synsem.style = Style
  style.phrase = noun
  nominal.synsem.style = Style

extend template agreeing_predicate
  synsem.subject = [sort: Sort & human, frame.reference: pronoun|name]
  style.determiner = indefinite
  nominal.synsem.sort = Sort
  nominal.style = [class: role, determiner: indefinite|bare, modified: no]
  share 10

extend template free_predicate
  share 0

extend template presented_predicate
  style.phrase := thing
  nominal.synsem.sort = thing|animal
  nominal.style = [class: thing, determiner: bare|possessive]
  share 1

extend template evaluating_predicate
  share 0

extend template role_predicate
  synsem.subject = [sort: human, frame.reference: pronoun|name]
  style = [phrase: noun, determiner: bare]
  noun.style = [determiner: bare, adjective: none, class: role]
  share 5

extend template adverbial_predicate
  share 0

extend template clausal_predicate
  share 0

extend template pronoun_predicate
  share 0

extend template participle_predicate
  participle = @last_resort
  share 0

extend template infinitive_predicate
  infinitive = @last_resort
  share 0

extend template infinitive_resultative
  share 0

extend template characterising_predicate
  participle = @last_resort
  share 0

extend template plural_role_predicate
  share 0
