# The function words of grammar/numerals.lex.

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

words multiplier:
  duizend
  miljoen
  miljard

words approximation: weight
  ongeveer     1
  bijna        0
  "zo'n"       0
  circa        0
  hooguit      0
  hoogstens    0
  "ten hoogste" 0
  "niet meer dan" 0
  maximaal     0
  "minder dan" 0
  slechts      0.3
  half         0
  "ca."        0
  ruwweg       0
  zowat        0

words lower_bound: weight
  minstens     1
  "meer dan"   0.5
  ruim         0
  minimaal     0
  tenminste    0
  "ten minste" 0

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
uur: clock_time
