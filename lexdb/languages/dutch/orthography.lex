# How Dutch is written.

capitalise "ij"

orthography
  elided "'[a-zA-Z]"      # 's Avonds, 't Huis
  stress "á" "à"          # héél
  links "[a-z]{1,2}"      # dorp-s-kerk, boek-en-kast, kat-te-bel
