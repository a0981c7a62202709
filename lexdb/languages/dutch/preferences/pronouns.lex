# Weights, sorts and style for grammar/pronouns.lex.

extend template pronoun
  field sort
  let sort = "human"
  synsem.sort = $sort
  style = [class: pronoun, determiner: pronoun]
  synsem.frame.reference := pronoun

extend template personal_pronoun
  share 14

# The clause's style holds the case in which speaker and hearer appear, so that the generator
# writes no "ik zie mij".
extend template first_person
  synsem.style.speaker = $case
  share 10

extend template second_person
  synsem.style.hearer = $case
  share 5

extend template polite_pronoun
  synsem.style.hearer = $case
  share 0.7

extend template neuter_pronoun
  synsem.sort := thing|substance|abstract
  synsem.style.neuter = $concept
  synsem.frame.reference := neuter
  share 1.2

extend template presentative_pronoun
  share 1

extend template dummy_pronoun
  synsem.sort := _
  share 10

extend template impersonal_pronoun
  share 10

extend template bound_pronoun
  synsem.sort := _

extend template reflexive_pronoun
  share 10

extend template anaphor
  synsem = [sort: human, binder.sort: human, style.anaphor: $concept]
  share 0.3

extend template reciprocal
  synsem = [sort: human, binder.sort: human, style.anaphor: $concept]
  share 1.5

extend template universal_pronoun
  synsem.style = [indefinite: yes, universal: $concept]
  share 1.2

extend template vague_pronoun
  synsem.frame.reference := vague

extend template indefinite_pronoun
  share 1.5

extend template negative_pronoun
  share 1

extend template amount_pronoun
  synsem.sort := _
  share 0

extend template definite_pronoun
  share 0

extend template partitive_phrase
  synsem.sort = Sort
  style = [class: pronoun, determiner: pronoun, modified: yes]
  host.style = [class: pronoun, modified: no]
  adjective.synsem.subject.sort = Sort
  adjective.style.scale = value|taste|temperature|familiarity
  share 0.4

extend template interrogative_pronoun
  share 25

extend template relative_pronoun
  synsem.sort := Sort
  synsem.wh.sort = Sort
  synsem.frame.reference := wh
  share 30

extend template oblique_relative_pronoun
  synsem.sort = human
  share 30

extend template r_pronoun
  synsem.sort = thing|substance|abstract|place|happening
  style.er = pronoun

extend template referring_r_pronoun
  share 10

extend template quantified_r_pronoun
  share 0

extend template anticipating_r_pronoun
  share 10

extend template interrogative_r_pronoun
  share 3

extend template relative_r_pronoun
  synsem.sort = Sort
  synsem.wh.sort = Sort
  share 3
