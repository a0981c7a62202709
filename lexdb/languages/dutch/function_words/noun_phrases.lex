# The function words of grammar/noun_phrases.lex.

het: nominalised_phrase

niet: negated_phrase

",": apposition_with_comma

words name_with_preposition:
  de
  den
  der
  ter
  ten
  "van de"
  "van den"
  "van der"

words part_of_period:
  begin
  eind
  half
  midden
