# Numerals.

template numeral "three"
  is num[index: X, measure: plural, modified: no]
  means count(X, $concept)

template numeral_one < numeral "one"
  synsem.measure := single
  synsem.agreement = @third_singular

template multiplier "three million"
  is num[index: X, measure: plural, modified: no]
  arg numeral left complete = num[index: X, modified: no]
  means times(X, $concept)

template additional_numeral "two more"
  is num[index: X, measure: Measure, modified: yes]
  arg numeral left complete = num[index: X, measure: Measure, modified: no]
  means amount(X, $concept)

template approximation "about three"
  is num[index: X, measure: Measure, modified: yes]
  arg numeral right complete = num[index: X, measure: Measure, modified: no]
  means precision(X, $concept)

template lower_bound < approximation "at least three"
  synsem.index = X
  unmean precision
  means amount(X, $concept)

# These can't stand under a negative subject: no student read more than three books.
template inclusive_bound "at least three"
  synsem.bounded = yes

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

"∅": bare_numeral, numbered_noun, date, timestamp, part_of_day
