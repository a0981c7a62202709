# Money, units, dates, clock times, scores and abbreviations.

# A sign or an abbreviation means what its word means, and is the rarer way to write it.
template abbreviated

template currency_sign < noun_phrase, abbreviated "$40"
  synsem = [index: X, agreement: @third_singular & [gender: neuter], definite: no, ending: other]
  synsem.class := unit
  arg numeral right complete = num[index: X, modified: no]
  means $concept(X), quant(X, some)

template one_in_currency < currency_sign "$1"
  numeral.synsem = [index: X, measure: single]
  means number(X, sing)

template more_in_currency < currency_sign "$40"
  numeral.synsem = [index: X, measure: plural]
  means number(X, plur)

template unit_symbol < abbreviated "5 km"
  is n[index: X, class: unit, layer: word, ending: other, agreement: [person: 3, gender: neuter]]
  means $concept(X)

template single_unit_symbol < unit_symbol "1 km"
  synsem = [index: X, measure: single, agreement: [number: sing, concord: third]]
  means number(X, sing)

template plural_unit_symbol < unit_symbol "5 km"
  synsem = [index: X, measure: plural, agreement: [number: plur, concord: plural]]
  means number(X, plur)

template figure < noun_phrase
  synsem = [index: X, agreement: @third_singular & [gender: neuter], ending: other]
  means quant(X, name), $concept(X)

template numeric_date < figure "2021-05-04"
  synsem.index = X
  synsem.class := month
  means kind(X, date)

template score < figure "3-1"
  synsem.index = X
  synsem.class := unit
  means kind(X, score)

template day_number "the fourth, 4th"
  is day[index: X]
  means $concept(X)

template dated < noun_phrase
  synsem = [index: X, agreement: @third_singular & [gender: neuter]]
  synsem.class := month
  means quant(X, the)

template month_and_day < silent, dated "May 4th"
  synsem.index = X
  arg month right lone = np[index: Y, class: month, conjoined: no]
  arg day right complete = day[index: X]
  means of(X, Y)

template day_and_month < silent, dated "4 May"
  synsem.index = X
  arg day right lone = num|day[index: X, modified: no]
  arg month right lone = np[index: Y, class: month, conjoined: no]
  means of(X, Y)

template month_day_year < silent, dated "May 4, 2021"
  synsem.index = X
  arg month right lone = np[index: Y, class: month, conjoined: no]
  arg day right lone = num|day[index: X, modified: no]
  arg year right complete before "," = num[index: Z, modified: no]
  means of(X, Y), of(Y, Z)

template day_month_year < day_and_month "4 May 2021"
  month.synsem.index = Y
  arg year right complete = num[index: Z, modified: no]
  means of(Y, Z)

template day_of_month < dated "the fourth of May"
  synsem.index = X
  arg day right complete = day[index: X]
  arg month right complete = @marked[form: of, gap.cat: none, ground.index: Y]
  means of(X, Y)

template weekday_and_date < silent, dated "Monday, May 4"
  synsem.index = X
  unmean quant
  arg weekday right lone after "," = np[index: Y, class: time, conjoined: no] & [
    head.concept: 'Monday'|'Tuesday'|'Wednesday'|'Thursday'|'Friday'|'Saturday'|'Sunday']
  arg date right complete = np[index: X, class: month, conjoined: no] & [head.phon: ""]
  means named(X, Y)

template clock_phrase < noun_phrase
  synsem = [index: X, agreement: @third_singular & [gender: neuter]]
  arg hour right complete = num[index: X, modified: no]
  means quant(X, the), "o'clock"(X), offset(X, $concept)

template part_of_hour < clock_phrase "half past four"

template minutes_from_hour < clock_phrase "ten past four"
  synsem.index = X
  arg minutes left complete = num[index: Y, modified: no, measure: plural]
  means extent(X, Y)

template and_so_on "apples, pears, etc."
  is [synsem: S & [cat: np, index: X, kind: noun]]
  arg host left conjunct after "," = [synsem: S]
  means extension(X, $concept)
