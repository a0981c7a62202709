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
