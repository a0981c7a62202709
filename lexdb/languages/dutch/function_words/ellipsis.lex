# The function words of grammar/ellipsis.lex.

en: gapping, stripping
maar: gapping, stripping
of: gapping connective=or
",": gapping

words quantity_without_noun:
  een
  veel
  weinig
  meer
  genoeg
  enkele
  meerdere
  verscheidene
  verschillende
  tientallen
  honderden
  duizenden
  "een paar"
  "een aantal"

geen: none_without_noun
een: adjective_without_noun
er: quantitative_er

"van niet": polar_answer polarity=negative
"van wel": polar_answer polarity=positive
