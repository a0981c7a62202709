# Numbers that are not listed: in digits, and in words.

guess "[0-9]+([.,:/][0-9]+)*|[0-9]*[½¼¾]" like "two"
guess run "[-–+]?[0-9]*\.[0-9]+|[-–+][0-9]+([.,][0-9]+)*|minus [0-9]+(\.[0-9]+)?" like "two"
guess "[0-9]*(1st|2nd|3rd|[0-9]th)" like "third"
guess "[0-9]+-year-old" like "one-year-old"

numerals cardinal like "two"
  -1 "minus >>"
  0  zero
  1  one
  2  two
  3  three
  4  four
  5  five
  6  six
  7  seven
  8  eight
  9  nine
  10 ten
  11 eleven
  12 twelve
  13 thirteen
  14 fourteen
  15 fifteen
  16 ">>teen"
  18 eighteen
  19 nineteen
  20 "twenty[->>]"|"twenty >>"
  30 "thirty[->>]"|"thirty >>"
  40 "forty[->>]"|"forty >>"
  50 "fifty[->>]"|"fifty >>"
  60 "sixty[->>]"|"sixty >>"
  70 "seventy[->>]"|"seventy >>"
  80 "eighty[->>]"|"eighty >>"
  90 "ninety[->>]"|"ninety >>"
  100           "<< hundred[ (and )>>]"|"a hundred[ (and )>>]"
  1000          "<< thousand[(,) (and )>>]"|"a thousand[ (and )>>]"
  1000000       "<< million[(,) (and )>>]"
  1000000000    "<< billion[(,) (and )>>]"
  1000000000000 -

# Years and round amounts: nineteen eighty-four, twelve hundred.
numerals hundreds like "two"
  1100/100 "<cardinal< hundred[ (and )>cardinal>]"|"<cardinal< >two_digits>"
  2100/100 "<cardinal< hundred"
  10000 -

numerals two_digits
  1  "oh =cardinal="
  10 "=cardinal="
  100 -

numerals ordinal like "third"
  0  zeroth
  1  first
  2  second
  3  third
  4  fourth
  5  fifth
  6  "=cardinal=th"
  8  eighth
  9  ninth
  10 "=cardinal=th"
  12 twelfth
  13 "=cardinal=th"
  20 "twent[y->>|ieth]"
  30 "thirt[y->>|ieth]"
  40 "fort[y->>|ieth]"
  50 "fift[y->>|ieth]"
  60 "sixt[y->>|ieth]"
  70 "sevent[y->>|ieth]"
  80 "eight[y->>|ieth]"
  90 "ninet[y->>|ieth]"
  100           "<cardinal< hundred[ (and )>>|th]"|hundredth
  1000          "<cardinal< thousand[(,) (and )>>|th]"|thousandth
  1000000       "<cardinal< million[(,) (and )>>|th]"|millionth
  1000000000    "<cardinal< billion[(,) (and )>>|th]"|billionth
  1000000000000 -

numerals aged like "one-year-old"
  1 "=cardinal=-year-old"
  100 -

"one-year-old": attributive_adjective gradable=no weight=0
"one-year-old": noun sort=human weight=0

# 100k, 2.5m
guess "[0-9]+(\.[0-9]+)?(k|K|m|M|b|bn)" like "two"
