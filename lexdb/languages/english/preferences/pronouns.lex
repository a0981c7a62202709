# What is usual for the constructions of grammar/pronouns.lex.

extend template pronoun
  synsem.style = [class: pronoun, modifier: none]
  style.phrase := word
  share 0

extend template personal_pronoun
  synsem.style = [reference: pronoun, case: $case]
  share 14

# The clause notes the case in which speaker and hearer appear, so that there is no "I see me".
extend template first_person
  synsem.context.style.speaker = $case
  share 10

extend template second_person
  synsem.context.style.hearer = $case
  share 4

extend template neuter_pronoun
  let sort = "thing" | "substance" | "abstract"
  synsem.style.reference = neuter
  synsem.context.style.neuter = $concept
  share 2.5

extend template dummy_pronoun
  synsem.style.reference = none
  share 10

extend template existential_there
  synsem.style.reference = none
  share 10

extend template tag_pronoun
  share 10

extend template reflexive_pronoun
  synsem = [sort: human, style.reference: anaphor,
    context: [binder.sort: human, style.anaphor: reflexive]]
  share 0.6

extend template reciprocal
  synsem = [sort: human, style.reference: anaphor,
    context: [binder.sort: human, style.anaphor: $concept]]
  share 0.6

extend template someone
  synsem.style.reference = indefinite
  synsem.context.style = [quantifier: $concept]
  share 2

extend template something
  let sort = "food" | "drink" | "noise" | "story"
  synsem.style.reference = vague
  synsem.context.style.quantifier = $concept
  share 1

extend template universal_pronoun
  synsem.context.style.negation = none

extend template negative_pronoun
  synsem.context.style = [negation: no, frequency: none, attitude: none, mood: statement]

extend template polarity_pronoun
  synsem.context.style.negation = not

extend template free_choice_object
  share 0

extend template free_choice_subject
  share 0

extend template other_one
  share 0

extend template interrogative_pronoun
  synsem.style.reference = wh
  share 25

extend template choosing_pronoun
  share 0

extend template relative_pronoun
  field sort
  synsem.sort = $sort
  style.phrase := word
  share 30
