# The function words of grammar/adverbs.lex.

niet: negation

nooit: negative_adverb
nimmer: negative_adverb weight=0
niets: negative_adverb weight=0
nergens: negative_adverb weight=0

words weakly_negative_adverb:
  nauwelijks
  zelden
  alleen
  maar
  slechts
  pas

words particle_adverb: weight
  meer     0
  zelf     0
  allemaal 0
  allebei  0
  beide    0
  beiden   0
  allen    0

words predicative_adverb:
  zo
  om
  op
  uit
  aan
  af

hier: r_adverb
daar: r_adverb

er: locative_er, existential_er

waarom: high_interrogative use=front weight=2
wanneer: high_interrogative use=front|predicate|time kind=act|change slot=wanneer
"hoe laat": high_interrogative use=front kind=arrival slot=wanneer weight=0.2
"hoe vaak": high_interrogative use=front kind=sport|work slot=wanneer weight=0.2
hoelang: high_interrogative use=front weight=0
waar: low_interrogative use=front|location kind=act|position|being
hoe: low_interrogative use=front|predicate kind=work weight=0.2
waarheen: low_interrogative use=direction weight=0.5
waarnaartoe: low_interrogative use=direction weight=0
waarvandaan: low_interrogative use=direction weight=0

waar: relative_adverb

",": closing_participle

words adverbial_modifier:
  vlak
  kort
  lang
  ver
  diep
  hoog
  pal
  net
  even
  direct
  meteen
  precies
  midden
  mede
  niet
  ruim

words particle_adverb weight=0:
  "alle twee"
  "alle drie"
  elk
  ieder

words manner_adverb weight=0:
  "het meest"
  "het minst"
  "het eerste"
  "het beste"
  "zoveel mogelijk"
  "zo veel mogelijk"
