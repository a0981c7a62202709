# Weights, sorts and style for grammar/asides.lex.

extend template aside
  share 0

extend template inserted_clause
  share 0

extend template afterthought
  share 0

extend template supplement
  share 0

extend template inclusion
  share 0

extend template elaboration
  host = @last_resort
  share 0

extend template heading
  share 0

extend template detached_adverb
  share 0

extend template source_tag
  share 0
