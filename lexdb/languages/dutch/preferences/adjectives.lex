# Weights, sorts and style for grammar/adjectives.lex.

extend template adjective_base
  field subject
  let scale = "other"
  field manner
  field oblique
  field object
  synsem.subject.sort = $subject
  style = [word: $concept, scale: $scale, phrase: adjective, gradable: $gradable]

extend template adjective
  synsem.clause.sort = $manner
  share 100

extend template adverbial_adjective
  synsem.clause.sort = $manner
  share 0

extend template attributive_adjective
  share 8

extend template predicative_adjective
  share 5

extend template prepositional_adjective
  prepositional.synsem.ground.sort = $oblique
  style.complement = preposition
  share 12

extend rule adjective_before_verb
  prepositional.style.class = thing|name|role|relation

extend rule adjective_after_preposition
  weight 0

extend rule adjective_anticipating
  weight 0

extend template adjective_with_clause
  style.complement = clause

extend template clause_adjective
  share 5

extend template infinitive_adjective
  clause.style.om = yes
  share 3

extend template evaluating_adjective
  share 8

extend rule evaluating_question
  weight 0

extend rule evaluating_action
  clause.synsem = [subject.sort: human, clause.sort: act]
  clause.style.om = yes

extend rule evaluating_rare_action
  weight 0

extend template object_adjective
  object.synsem.sort = $object
  style.complement = object
  share 0.5

extend template measured_adjective
  measure.synsem.sort = $object
  measure.style = [determiner: numeral, class: unit]
  style = [graded: yes, complement: measure]
  share 1

extend template ungraded
  style.degree = positive

extend template compared
  style = [degree: comparative, scale: size|age|price|value|pace|character|difficulty]
  weight 0.03

extend template highest
  style = [degree: superlative, scale: size|age|price|value|pace]
  weight 0.04

extend rule inflected_comparative
  style.scale = size|age|price

extend template attribution
  synsem.sort = _
  style = [adjective: used, class: Class, determiner: Determiner, number: Number, modified: no]
  noun.style = [adjective: welcome, class: Class & thing|role|relation, determiner: Determiner,
    number: Number, modified: no]

extend template adjective_before_noun
  synsem.sort = Sort
  adjective.synsem.subject.sort = Sort
  adjective.style.use = attributive

extend template adjective_with_de_noun
  share 22

extend template adjective_with_het_noun
  share 13

extend template adjective_without_ending
  share 13

extend template participle_before_noun
  synsem.sort = Sort
  adjective.synsem.subject.sort = Sort
  adjective.style.rank = 8
  adjective.synsem.clause.style = [time: none, frequency: none, location: none, manner: none,
    company: none, cause: none]
  style.determiner = definite|indefinite

extend template participle_with_de_noun
  share 0.8

extend template participle_with_het_noun
  share 0.5

extend template participle_without_ending
  share 0.5

extend template infinitive_before_noun
  synsem.sort = Sort
  adjective.synsem.gap.sort = Sort
  share 0

extend template participle_as_adverb
  share 0

extend rule adjective_as_plural
  synsem.sort = human
  share 0

extend template adjective_as_noun
  share 0

extend template adjective_as_adverb
  synsem.clause = [sort: Sort, style: [manner: Word, transitive: no, negation: none,
    frequency: none, time: none, cause: none]]
  adjective.synsem.clause.sort = Sort
  adjective.style = [word: Word, conjoined: no, degree: positive, use: adverbial]
  style.use = middle
  share 14

extend template classifying_het_noun
  share 0

extend template classifying_role
  share 0

extend template praising_adjective
  share 0

extend template modified_nominal_adjective
  modifier.style.rank = marked
  share 0
