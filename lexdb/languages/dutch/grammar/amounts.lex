# Money, units, dates, clock times, scores and abbreviations.

# A sign or an abbreviation means what its word means, and is the rarer way to write it.
template abbreviated

template currency_sign < noun_phrase, indefinite_phrase, abbreviated "€ 40"
  synsem = [index: X, number: sing|plur, gender: de]
  synsem.class := unit
  arg numeral right complete = num[index: X]
  means $concept(X), quant(X, some), number(X, unit)

template unit_symbol < abbreviated "5 km"
  is n[index: X, class: unit, quantified: no, measure: unit, gender: de]
  head.noun = $concept
  head.synsem.number = sing
  means $concept(X), number(X, unit)

template unit_symbol_of < unit_symbol "2 kg appels"
  synsem.index = X
  arg contents right complete = n[index: Y, measure: mass|plural, definite: no, quantified: no]
  means contents(X, Y), quant(Y, bare)

template numeric_date < noun_phrase "4-5-2021"
  synsem = [index: X, number: sing, gender: de]
  synsem.class := time
  means quant(X, name), $concept(X), kind(X, date)

template weekday_date < silent, noun_phrase "maandag 4 mei"
  synsem = [index: X, number: sing, gender: de]
  synsem.class := time
  arg weekday right complete = np[index: Y, class: time, conjoined: no] & [head.noun: maandag|dinsdag|
    woensdag|donderdag|vrijdag|zaterdag|zondag]
  arg day right complete = num[index: X, modified: no]
  arg month right complete = np[index: Z, class: month, conjoined: no]
  means quant(X, the), named(X, Y), van(X, Z)

template distance_covered < silent, adverbial_4 "hij loopt vijf kilometer"
  synsem = [use: middle|front, clause.top: E]
  arg way right complete = np[index: X, class: unit, kind: noun, wh.type: none]
  means extent(E, X)

template clock_phrase < noun_phrase
  synsem = [index: X, number: sing, gender: de]
  arg hour right complete = num[index: X, measure: plural|single]
  means quant(X, the), klok(X)

template quarter_hour < clock_phrase "kwart over vier"
  synsem.index = X
  hour.synsem.modified = no
  means offset(X, $concept)

template minutes_from_hour < clock_phrase "tien voor half vijf"
  synsem.index = X
  arg minutes left complete = num[index: Y, modified: no, measure: plural]
  means offset(X, $concept), extent(X, Y)

template score < noun_phrase "met 3-1"
  synsem = [index: X, number: sing, gender: de]
  synsem.class := number
  means quant(X, name), $concept(X), kind(X, score)

template and_so_on "appels, peren enz."
  is [synsem: S & [cat: np, index: X, kind: noun], head.noun: Noun]
  arg host left member = [synsem: S, head.noun: Noun]
  means extension(X, $concept)

template numbered_item < noun_phrase "nr. 12"
  synsem = [index: X, number: sing, gender: de|het]
  arg numeral right complete = num[index: Y, modified: no]
  means $concept(X), quant(X, the), named(X, Y)

template explanation < apposition_with_comma "fruit, dat wil zeggen appels"
  synsem.index = X
  arg host after ","
  means style(X, $concept)

template reduced_article < definite_article "'t huis"
  synsem.index = X
  means style(X, reduced)
