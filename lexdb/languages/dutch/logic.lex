# What the function words mean for inference. docs/inference.md explains each kind of fact.

# The kind that "iemand" and the names of people have.
facts sort
  person human

# Quantifiers and amounts

facts indefinite
  een wat enkele enige enig sommige sommigen enkelen "een paar" "een aantal" "een beetje"
  "een of andere" "één of andere" "een of ander" ooit ergens
facts majority
  most meeste
facts downward
  few lack
facts negation
  few  veel
  lack genoeg
facts synonym
  veel vele velen "een hoop" "een heleboel"
  genoeg voldoende
  meerdere verscheidene ettelijke
facts hypernym
  "heel veel"|"erg veel"|"te veel"|teveel veel

facts at_least
  minstens minimaal tenminste "ten minste" zo
facts more_than
  "meer dan" ruim comparative meer
facts at_most
  hoogstens hooguit maximaal "ten hoogste" "niet meer dan"
facts fewer_than
  "minder dan" minder
facts exactly
  precies
facts exclusive
  alleen slechts uitsluitend enkel
facts equative
  even "net zo"
facts standard
  dan als

# Pronouns

facts anaphoric
  hij zij zij_meervoud het
facts male
  hij
facts female
  zij
facts plural
  zij_meervoud
facts inanimate
  het

# Verbs of being, and prepositions

facts existential
  zijn bestaan bevinden
facts posture
  staan zitten liggen hangen
facts locative
  in op aan bij naast achter voor onder boven tegenover buiten binnen tussen nabij
facts partitive
  contents van among
facts negation
  zonder met
facts converse
  boven onder
  voor  achter
  naast naast
facts synonym
  bij nabij dichtbij vlakbij "dicht bij" "vlak bij"
  om rond rondom
facts hypernym
  naast bij
  bovenop|"midden op" op
  "midden in" in
  "met behulp van" met
facts antonym
  in|binnen buiten
  op|boven  onder

# Auxiliaries, conjunctions and adverbs that bear on a whole clause

facts upward
  kunnen moeten mogen willen zullen gaan blijven komen lijken schijnen hoeven laten durven
  misschien waarschijnlijk wellicht mogelijk vermoedelijk hopelijk kennelijk blijkbaar
  terwijl toen nadat om command
facts downward
  zonder "zonder dat" voordat zelden nauwelijks amper
facts preventive
  zonder "zonder dat" bijna haast
facts intensional
  bijna haast zelden nauwelijks amper
facts veridical
  blijven komen laten
facts synonym
  misschien wellicht mogelijk
