# Numerals.

template numeral "drie"
  is num[index: X, measure: plural|unit, modified: no]
  means count(X, $concept)
  share 10

template numeral_one < numeral "één"
  synsem.measure := single
  share 0.5

"één": numeral_one weight=0
anderhalf: numeral_one weight=0
anderhalve: numeral_one weight=0
"1": numeral_one weight=0

nul: numeral weight=0
  synsem.index = X
  means precision(X, nul)

words numeral: weight
  twee      12
  drie      9
  vier      5
  vijf      4
  zes       2
  zeven     1
  acht      1
  negen     0.5
  tien      2
  elf       0.1
  twaalf    0.3
  dertien   0.05
  veertien  0.05
  vijftien  0.1
  zestien   0.05
  zeventien 0.05
  achttien  0.05
  negentien 0.05
  twintig   0.3
  dertig    0.1
  veertig   0.05
  vijftig   0.05
  zestig    0.02
  zeventig  0.02
  tachtig   0.02
  negentig  0.02
  honderd   0.1
  duizend   0.02

guess "[0-9]+([.,:][0-9]+)*" like "twee"
guess "((een|twee|drie|vier|vijf|zes|zeven|acht|negen)(en|ën))?(twin|der|veer|vijf|zes|zeven|tach|negen)tig" like "twee"
guess "[a-zë]{0,20}(honderd|duizend)([a-zë]{0,20}(een|twee|drie|vier|vijf|zes|zeven|acht|negen|tien|elf|twaalf|tig))?" like "twee"
guess "[0-9]+(e|de|ste)" like "derde"
guess "[0-9]+-jarige" like "bejaarde"

template multiplier "drie miljoen"
  is num[index: X, measure: plural|unit, modified: no]
  arg numeral left complete = num[index: X, modified: no]
  means times(X, $concept)
  share 0

words multiplier:
  duizend
  miljoen
  miljard

template approximation "ongeveer drie"
  is num[index: X, measure: Measure, modified: yes]
  arg numeral right complete = num[index: X, measure: Measure, modified: no]
  means precision(X, $concept)
  share 0.15

words approximation: weight
  ongeveer     1
  bijna        0
  "zo'n"       0
  circa        0
  hooguit      0
  hoogstens    0
  maximaal     0
  "minder dan" 0
  slechts      0.3
  half         0
  "ca."        0
  ruwweg       0
  zowat        0

template lower_bound < approximation "minstens drie"
  synsem.index = X
  unmean precision
  means amount(X, $concept)

words lower_bound: weight
  minstens     1
  "meer dan"   0.5
  ruim         0
  minimaal     0
  tenminste    0
  "ten minste" 0

template counted_phrase < silent "drie boeken"
  is _[index: X]
  arg numeral right complete = num[index: X, measure: Measure]
  arg noun right complete = n[measure: Measure, quantified: no]

template numeral_determiner < counted_phrase, determined, indefinite_phrase "drie boeken"
  synsem = [index: X, sort: animate|portable|plant|food|period|unit]
  noun.synsem.definite = no
  style.determiner = numeral
  means quant(X, some)
  share 3.5

template counted_noun < counted_phrase "de drie boeken"
  is n[index: X, sort: Sort & animate|thing, number: Number, gender: Gender, class: Class,
    measure: Measure & plural|unit, definite: yes, quantified: yes]
  is [style: Style & [class: thing|role], head.noun: Noun]
  noun = _[index: X, sort: Sort, number: Number, gender: Gender, class: Class, measure: Measure,
    definite: yes] & [style: Style, head.noun: Noun]
  share 2

template bare_numeral < silent, noun_phrase, indefinite_phrase "in 1876, ik ben veertig"
  synsem = [index: X, sort: unit|period]
  synsem.class := number
  arg numeral right complete = num[index: X]
  means quant(X, some)
  share 0

template clock_time < noun_phrase "drie uur"
  synsem = [index: X, number: sing, gender: de, sort: moment]
  style = [class: clock, determiner: name, modified: yes]
  arg numeral left complete = num[index: X, modified: no, measure: plural]
  means quant(X, the), klok(X)
  share 0

template ordinal < adjectival "de derde man"
  synsem = [index: Y, use: attributive|predicative, inflection: bare|inflected, degree: none,
    subject.sort: publication|passage|opening|gathering|period, definite: yes]
  style = [use: attributive, scale: order]
  means $concept(Y)
  share 2

words ordinal: weight
  eerste   5
  tweede   3
  derde    2
  vierde   0.5
  vijfde   0.3
  zesde    0.1
  zevende  0.1
  achtste  0.1
  negende  0.1
  tiende   0.1
  elfde    0.02
  twaalfde 0.02
  laatste  4

"∅": numeral_determiner, counted_noun, bare_numeral
uur: clock_time
