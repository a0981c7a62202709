# Signs and abbreviations, and the words of dates and clock times.

orthography
  proclitics "$" "€" "£" "¥"
  enclitics "%" "°" "°C" "°F"

words one_in_currency, more_in_currency: concept
  "$" dollar
  "€" euro
  "£" pound
  "¥" yen

words single_unit_symbol, plural_unit_symbol: concept sort
  km     kilometer          range
  m      meter              length
  cm     centimeter         range
  mm     millimeter         range
  mi     mile               range
  ft     foot_length        length
  kg     kilogram           heaviness
  g      gram               heaviness
  mg     milligram          heaviness
  lb     pound_weight       heaviness
  lbs    pound_weight       heaviness
  oz     ounce              heaviness
  ml     milliliter         unit
  mph    mile_per_hour      unit
  "km/h" kilometer_per_hour unit
  "%"    percent            unit
  "°"    degree             unit
  "°C"   degree_celsius     unit
  "°F"   degree_fahrenheit  unit

"1-1-2000": numeric_date weight=0
guess run "[0-9]{1,2}[-/.][0-9]{1,2}[-/.]([0-9]{2}){1,2}|[0-9]{4}-[0-9]{2}-[0-9]{2}" like "1-1-2000"

# The same digits may be a range: 3-4 years.
"0-0": score, numeral weight=0
guess run "[0-9]{1,4}[-–][0-9]{1,4}" like "0-0"

"1900s": plural_noun sort=period weight=0
guess "([0-9]{2})?[0-9]0s" like "1900s"

words day_number:
  first
  second
  third
  fourth
  fifth
  sixth
  seventh
  eighth
  ninth
  tenth
  eleventh
  twelfth
  twentieth

the: day_of_month
"∅": month_and_day, day_and_month, month_day_year, day_month_year, weekday_and_date

words part_of_hour: concept
  "half past"       .
  "a quarter past"  "quarter past"
  "a quarter to"    "quarter to"
  "quarter past"    .
  "quarter to"      .

past: minutes_from_hour
to: minutes_from_hour

"and so on": and_so_on
"etc.": and_so_on + abbreviated concept="and so on"

words sentence_adverb + abbreviated weight=0: concept
  "e.g." "for example"
  "i.e." "that is"

"vs.": preposition + abbreviated concept=versus weight=0
"approx.": approximation + abbreviated concept=approximately weight=0

words month_name + abbreviated weight=0: concept
  "Jan."  January
  "Feb."  February
  "Aug."  August
  "Sept." September
  "Oct."  October
  "Nov."  November
  "Dec."  December
