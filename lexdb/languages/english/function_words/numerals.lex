# Numerals and the words that modify them.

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

words multiplier:
  dozen
  hundred
  thousand
  million
  billion

more: additional_numeral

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

words lower_bound: weight
  "more than" 1
  over        0

"at least": lower_bound + inclusive_bound
"at most": approximation + inclusive_bound weight=0

words clock_time:
  "o'clock"
  "a.m."
  "p.m."
  am        concept=a.m.
  pm        concept=p.m.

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
