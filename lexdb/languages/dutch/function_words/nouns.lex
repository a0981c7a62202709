# The function words of grammar/nouns.lex.

compounds n

NN: any_name weight=0

words any_name:
  moeder
  vader
  mama
  papa
  oma
  opa

words title_noun:
  "dr."
  "dhr."
  "mevr."
  "mr."
  "prof."
  "drs."
  "ir."

words amount_noun diminutive=-: article
  aantal      het
  hoeveelheid de
  percentage  het
  tiental     het
  tweetal     het
  drietal     het
  viertal     het
  vijftal     het
  zestal      het
  twintigtal  het
  honderdtal  het
