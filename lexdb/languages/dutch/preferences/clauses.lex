# Weights, sorts and style for grammar/clauses.lex.

extend rule verb_final_clause
  weight 0.3

extend rule verb_first_clause
  weight 0.45

extend rule second_conjunct
  weight 0.02

extend rule split_particle
  weight 0.15

extend template final_particle
  synsem.clause.style.relative = nom|none|late

# The phrase mostly follows the particle, so the rules that put it there undo this weight.
extend rule particle_after_phrase
  weight 0.04

extend rule extraposed_preposition
  it.style.class = thing|name|role|relation
  weight 0.6

extend rule preposition_after_particle
  it.style.class = thing|name|role|relation
  weight 25

extend rule place_after_particle
  weight 25

extend rule preposition_first
  weight 0

extend rule reflexive_before_subject
  weight 0

extend rule infinitive_first
  weight 0

extend rule particle_before_cluster
  weight 0.3

extend rule extracted_subject
  weight 0.25

extend rule extracted_complement
  weight 0.08

extend rule scrambled_place
  weight 0.02

extend rule extracted_clausal_object
  weight 0

extend rule extracted_clause
  weight 0

extend rule extracted_verb_phrase
  weight 0

extend rule extracted_verb
  weight 0

extend rule extracted_predicate
  weight 0

extend rule omitted_subject
  weight 0

extend rule particle_written_apart
  weight 0
