# Numerals.

template numeral "drie"
  is num[index: X, measure: plural|unit, modified: no]
  means count(X, $concept)

template numeral_one < numeral "één"
  synsem.measure := single

template multiplier "drie miljoen"
  is num[index: X, measure: plural|unit, modified: no]
  arg numeral left complete = num[index: X, modified: no]
  means times(X, $concept)

template approximation "ongeveer drie"
  is num[index: X, measure: Measure, modified: yes]
  arg numeral right complete = num[index: X, measure: Measure, modified: no]
  means precision(X, $concept)

template lower_bound < approximation "minstens drie"
  synsem.index = X
  unmean precision
  means amount(X, $concept)

template counted_phrase < silent "drie boeken"
  is _[index: X]
  arg numeral right complete = num[index: X, measure: Measure]
  arg noun right complete = n[measure: Measure, quantified: no]

template numeral_determiner < counted_phrase, determined, indefinite_phrase "drie boeken"
  synsem.index = X
  noun.synsem.definite = no
  means quant(X, some)

template counted_noun < counted_phrase "de drie boeken"
  is n[index: X, number: Number, gender: Gender, class: Class, measure: Measure & plural|unit,
    definite: yes, quantified: yes]
  is [head.noun: Noun]
  noun = _[index: X, number: Number, gender: Gender, class: Class, measure: Measure, definite: yes]
    & [head.noun: Noun]

template bare_numeral < silent, noun_phrase, indefinite_phrase "in 1876, ik ben veertig"
  synsem.index = X
  synsem.class := number
  arg numeral right complete = num[index: X]
  means quant(X, some)

template clock_time < noun_phrase "drie uur"
  synsem = [index: X, number: sing, gender: de]
  arg numeral left complete = num[index: X, modified: no, measure: plural]
  means quant(X, the), klok(X)

template ordinal < adjectival "de derde man"
  synsem = [index: Y, use: attributive|predicative, inflection: bare|inflected, degree: none,
    definite: yes]
  means $concept(Y)

"∅": numeral_determiner, counted_noun, bare_numeral
