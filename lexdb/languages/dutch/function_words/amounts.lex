# Money, units, dates, clock times and scores.

words currency_sign: concept
  "€"   euro
  EUR   euro
  "$"   dollar
  "£"   pond
  "ƒ"   gulden

words unit_symbol, unit_symbol_of: concept sort
  km     kilometer        range
  m      meter            length
  cm     centimeter       range
  mm     millimeter       range
  kg     kilo             heaviness
  g      gram             heaviness
  mg     milligram        heaviness
  l      liter            unit
  dl     deciliter        unit
  cl     centiliter       unit
  ml     milliliter       unit
  ha     hectare          unit
  "m²"   vierkante_meter  unit
  "m³"   kubieke_meter    unit
  "%"    procent          unit

words unit_symbol: concept sort
  "°"    graad             unit
  "°C"   graad_celsius     unit
  "km/u" kilometer_per_uur unit
  kWh    kilowattuur       unit
  "min." minuut            period
  "sec." seconde           period

orthography
  enclitics "%" "°"

"1-1-2000": numeric_date weight=0
guess run "[0-9]{1,2}[-/.][0-9]{1,2}[-/.]([0-9]{2}){1,2}|[0-9]{4}-[0-9]{2}-[0-9]{2}" like "1-1-2000"

"∅": weekday_date, distance_covered

"kwart over": quarter_hour
"kwart voor": quarter_hour

over: minutes_from_hour
voor: minutes_from_hour

# The same digits may be a range: 3-4 jaar.
"0-0": score, numeral weight=0
guess run "[0-9]{1,4}[-–][0-9]{1,4}" like "0-0"
