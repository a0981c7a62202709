# Weights, sorts and style for grammar/ellipsis.lex.

extend template elliptic_conjunction
  first = @last_resort
  share 0

extend rule contrasted_subject
  remnant = @marked_phrase

extend rule remaining_object
  other = @marked_phrase

extend template numeral_without_noun
  share 0

extend template quantity_without_noun
  share 0

extend template adjective_without_noun
  share 0

extend template quantitative_er
  share 0

extend template sluice_with_adverbial
  front = @marked_phrase
  share 0

extend template bare_question
  share 0

extend template polar_answer
  share 0
