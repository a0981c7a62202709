# Weights, sorts and style for grammar/amounts.lex.

extend template abbreviated
  weight 0

extend template currency_sign
  synsem.sort = currency
  share 0

extend template unit_symbol
  field sort
  synsem.sort = $sort
  share 0

extend template numeric_date
  synsem.sort = day
  share 0

extend template weekday_date
  synsem.sort = day
  share 0

extend template distance_covered
  synsem.clause.sort = motion|sport
  way.synsem.sort = distance
  share 0

extend template clock_phrase
  synsem.sort = moment
  share 0

extend template score
  synsem.sort = unit
  share 0

extend template and_so_on
  share 0

extend template numbered_item
  share 0

extend template reduced_article
  share 0
