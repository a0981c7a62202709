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

words numbered_noun:
  artikel
  nummer
  "nr."
  pagina
  bladzijde
  "blz."
  hoofdstuk
  paragraaf
  tabel
  figuur
  deel
  kamer
  lijn
  spoor
  groep
  klas
  fase
  ronde
  week
  maat

words focus_after_phrase:
  zelf
  alleen
  allemaal
  allen
  beiden
  echter
  daarentegen
  bijvoorbeeld
  althans
  meer

"dan ook": free_choice

der: genitive_article gender=de
dezer: genitive_article gender=de
