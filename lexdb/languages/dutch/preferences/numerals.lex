# Weights, sorts and style for grammar/numerals.lex.

extend template numeral
  share 10

extend template numeral_one
  share 0.5

extend template multiplier
  share 0

extend template approximation
  share 0.15

extend template numeral_determiner
  synsem.sort = animate|portable|plant|food|period|unit
  style.determiner = numeral
  share 3.5

extend template counted_noun
  synsem.sort = Sort & animate|thing
  style = Style & [class: thing|role]
  noun.synsem.sort = Sort
  noun.style = Style
  share 2

extend template bare_numeral
  synsem.sort = unit|period
  share 0

extend template clock_time
  synsem.sort = moment
  style = [class: clock, determiner: name, modified: yes]
  share 0

extend template ordinal
  synsem.subject.sort = publication|passage|opening|gathering|period
  style = [use: attributive, scale: order]
  share 2
