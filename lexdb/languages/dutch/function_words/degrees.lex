# The function words of grammar/degrees.lex.

words intensifier: weight
  heel 4
  erg  4
  zeer 1.5

words degree_adverb: weight
  te           1
  zo           0
  best         0.2
  vrij         0.3
  nogal        0.3
  "een beetje" 0.2
  meer         0
  minder       0
  meest        0
  "het meest"  0
  even         0
  echt         0
  helemaal     0
  "veel te"    0.2
  "niet zo"    0

hele: intensifier concept=heel weight=0
  synsem.inflection = inflected

words comparative_degree_adverb: weight
  veel         3
  iets         1
  nog          1
  wat          0.3
  steeds       0
  "een beetje" 0
  "een stuk"   0.3

hoe: degree_question

genoeg: degree_after_adjective

dan: standard_phrase, standard_adverbial, standard_clause
als: standard_phrase, standard_adverbial, standard_clause

even: equation
zo: equation weight=0.2
"net zo": equation weight=0.5

minder: inequation

zo: degree_with_result
te: degree_with_purpose

words focus_adverb: weight
  ook    1
  alleen 0.5
  zelfs  0.5
  vooral 0
  juist  0
  net    0
  pas    0
  nog    0
  al     0

bijna: approximating_adverb
vrijwel: approximating_adverb

dan: standard_object, standard_marked, standard_predicate
als: standard_object, standard_marked, standard_predicate

meer: quantity + with_standard measure=plural|mass|unit
"veel meer": quantity + with_standard measure=plural|mass|unit
minder: proportion + with_standard concept=less measure=plural|mass|unit
evenveel: quantity + with_standard marker=als measure=plural|mass
zoveel: quantity + with_standard marker=als measure=plural|mass
zoveel: quantity + with_result measure=plural|mass
"zo'n": quantity + with_result measure=single|mass
zulke: quantity + with_result measure=plural|mass gender=de
meer: amount_pronoun + with_standard gender=het
"veel meer": amount_pronoun + with_standard gender=het
minder: small_amount_pronoun + with_standard gender=het
evenveel: amount_pronoun + with_standard marker=als gender=het
zoveel: amount_pronoun + with_standard marker=als gender=het
zoveel: amount_pronoun + with_result gender=het
dezelfde: demonstrative + with_standard marker=als gender=de distance=same
hetzelfde: demonstrative + with_standard marker=als gender=het distance=same
"het zelfde": demonstrative + with_standard marker=als gender=het distance=same
dezelfde: definite_pronoun + with_standard marker=als
hetzelfde: definite_pronoun + with_standard marker=als gender=het
ander: attributive_adjective + with_standard gradable=no
anders: predicative_adjective + with_standard gradable=no
anders: other_one, other_one + with_standard, elsewhere

words comparing_adverb: marker
  meer     dan
  minder   dan
  vaker    dan
  liever   dan
  eerder   dan
  later    dan
  anders   dan
  evenveel als
  zoveel   als
  evenzeer als

words adverb_with_result:
  zo
  zozeer
  zodanig
  dusdanig
  dermate

zo: utmost concept=zo_mogelijk
hoe: proportion_clause
"des te": proportion_clause

words superlative_degree_adverb:
  "op één na"
  "op een na"
  "op twee na"
  verreweg
  veruit

words graded_adverb:
  heel
  erg
  zeer
  te
  zo
  vrij
  nogal

words degree_adverb weight=0:
  "al te"
  "het minst"
  "een klein beetje"
  "steeds meer"
  minst
  nagenoeg

"des te": comparative_degree_adverb weight=0
"een klein beetje": comparative_degree_adverb weight=0

words focus_adverb weight=0:
  "met name"
  "onder meer"
  "onder andere"
  "onder anderen"
  "o.a."
  bijvoorbeeld
  uitsluitend
  slechts
  enkel
  zeker
  eveneens
  allemaal
  dus
  later
  soms
  vervolgens

words approximating_adverb:
  ongeveer
  ruim
  precies
  amper
  minstens
  zowat
  nagenoeg
  "meer dan"
  "minder dan"
  "maar liefst"
  "nog geen"

words approximation weight=0:
  "rond de"
  "tegen de"
  "een kleine"
  "een stuk of"
  "nog geen"
  "niet meer dan"
  "niet minder dan"
  "maar liefst"
  liefst
  precies
  gemiddeld
  zeker
  amper
  nauwelijks
  maar
  nog
  "naar schatting"
  "in totaal"
  plusminus

"dan dat": standard_clause concept=dan
