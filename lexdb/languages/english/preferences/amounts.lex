# Weights and sorts for grammar/amounts.lex. The generator uses none of these.

extend template abbreviated
  weight 0

extend template currency_sign
  synsem.sort = currency
  share 0

extend template unit_symbol
  field sort
  synsem.sort = $sort
  share 0

extend template figure
  share 0

extend template numeric_date
  synsem.sort = day

extend template day_number
  share 0

extend template dated
  synsem.sort = day
  share 0

extend template day_and_month
  weight 0.3

extend template day_of_month
  month.synsem.ground.sort = month|day

extend template clock_phrase
  synsem.sort = moment
  share 0

extend template and_so_on
  share 0
