# Numerals.

template numeral "three"
  is num[index: X, measure: plural, modified: no]
  means count(X, $concept)

template numeral_one < numeral "one"
  synsem.measure := single
  synsem.agreement = @third_singular

one: numeral_one
"1": numeral_one weight=0

words numeral: weight
  zero      0
  two       12
  three     9
  four      5
  five      4
  six       2
  seven     1
  eight     1
  nine      0.5
  ten       2
  eleven    0.1
  twelve    0.3
  thirteen  0.05
  fourteen  0.05
  fifteen   0.1
  sixteen   0.05
  seventeen 0.05
  eighteen  0.05
  nineteen  0.05
  twenty    0.3
  thirty    0.1
  forty     0.05
  fifty     0.05
  sixty     0.02
  seventy   0.02
  eighty    0.02
  ninety    0.02
  "a dozen"    0
  "a hundred"  0
  "a thousand" 0
  "a million"  0
  "a few hundred"    0
  "a few thousand"   0
  "several hundred"  0
  "several thousand" 0

template multiplier "three million"
  is num[index: X, measure: plural, modified: no]
  arg numeral left complete = num[index: X, modified: no]
  means times(X, $concept)

words multiplier:
  dozen
  hundred
  thousand
  million
  billion

template additional_numeral "two more"
  is num[index: X, measure: Measure, modified: yes]
  arg numeral left complete = num[index: X, measure: Measure, modified: no]
  means amount(X, $concept)

more: additional_numeral

template approximation "about three"
  is num[index: X, measure: Measure, modified: yes]
  arg numeral right complete = num[index: X, measure: Measure, modified: no]
  means precision(X, $concept)

words approximation: weight
  about          1
  almost         0
  nearly         0
  around         0
  approximately  0
  roughly        0
  some           0
  another        0
  exactly        0.3
  "up to"        0
  "fewer than"   0
  "less than"    0
  "no more than" 0

template lower_bound < approximation "at least three"
  synsem.index = X
  unmean precision
  means amount(X, $concept)

words lower_bound: weight
  "more than" 1
  over        0

# These can't stand under a negative subject: no student read more than three books.
template inclusive_bound "at least three"
  synsem.bounded = yes

"at least": lower_bound + inclusive_bound
"at most": approximation + inclusive_bound weight=0

template bare_numeral < silent, noun_phrase "in 1876, I bought three"
  synsem = [index: X, agreement: Agreement & [person: 3], definite: no, ending: other]
  synsem.class := number
  arg numeral right complete = num[index: X, agreement: Agreement]
  means quant(X, some)

template numbered_noun < silent, noun_phrase "room 12"
  synsem = [index: X, sort: Sort, agreement: Agreement]
  arg noun right lone = n[index: X, sort: Sort, agreement: Agreement, measure: single, layer: word]
  arg numeral right complete = num[index: Y, modified: no]
  means quant(X, the), named(X, Y)

template clock_time < noun_phrase "three o'clock"
  synsem = [index: X, sort: moment, agreement: @third_singular]
  synsem.class := clock
  arg numeral left complete = num[index: X, modified: no]
  means quant(X, the), $concept(X)

words clock_time:
  "o'clock"
  "a.m."
  "p.m."
  am        concept=a.m.
  pm        concept=p.m.

template date < silent, noun_phrase "August 8, August 1902"
  synsem = [index: X, sort: day, agreement: @third_singular]
  synsem.class := month
  arg month right lone = np[index: Y, class: month, conjoined: no]
  arg numeral right complete = num[index: X, modified: no]
  means quant(X, the), of(X, Y)

template timestamp < silent "May 4 3 p.m."
  is [synsem: S & [cat: np, index: X, class: month, conjoined: no]]
  arg host left unmodified = [synsem: S]
  arg time right complete = np[index: Y, class: clock, conjoined: no]
  means at(X, Y)

template part_of_day < silent "Friday morning"
  is [synsem: S & [cat: np, index: X, class: time, conjoined: no]]
  arg host left lone = [synsem: S]
  arg noun right lone = n[index: Y, class: time, measure: single]
  means during(X, Y), quant(Y, the)

template ordinal < adjectival "the third man"
  synsem = [index: Y, degree: superlative]
  synsem.precedes := _
  means $concept(Y)

words ordinal: weight
  first      5
  second     3
  third      2
  fourth     0.5
  fifth      0.3
  sixth      0.1
  seventh    0.1
  eighth     0.1
  ninth      0.1
  tenth      0.1
  eleventh   0.02
  twelfth    0.02
  twentieth  0
  last       4
  next       1
  other      0
  same       0
  only       0

"∅": bare_numeral, numbered_noun, date, timestamp, part_of_day
