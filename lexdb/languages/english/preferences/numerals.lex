# What is usual for the constructions of grammar/numerals.lex.

extend template numeral
  share 10

extend template numeral_one
  share 0

extend template multiplier
  share 0

extend template additional_numeral
  share 0

extend template approximation
  share 0.1

extend template bare_numeral
  share 0

extend template numbered_noun
  share 0

extend template clock_time
  share 0

extend template date
  share 0

extend template timestamp
  share 0

extend template part_of_day
  share 0

extend template ordinal
  synsem.subject.sort = publication|passage|gathering
  style = [use: attributive, word: $concept, reference: definite, degree: graded, rank: 0]
  share 1
