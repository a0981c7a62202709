# Negative adverbs, question adverbs and other closed classes.

never: negative_adverb
"no longer": negative_adverb weight=0.2

words weakly_negative_adverb: weight
  rarely        1
  seldom        0.3
  hardly        0
  barely        0
  scarcely      0

words inverting_adverb:
  "not only"
  "only then"
  "no sooner"

ever: medial_adverb + polarity_adverb
yet: particle_adverb + polarity_adverb weight=0
anywhere: place_adverb + polarity_adverb weight=0

words final_adverb + polarity_adverb: weight
  either     0
  anymore    0
  "any more" 0
  "at all"   0

all: floating_quantifier
both: floating_quantifier
each: floating_quantifier

words interrogative_adverb: use kind weight
  why         initial                 .               3
  when        initial|predicate|time  act|change      2
  how         initial|predicate       work            0.5
  "what time" initial                 arrival         0.2
  "how long"  initial                 .               0

where: place_question use=initial|place|predicate kind=act|position

where: relative_adverb relation=in ground=building|room|area|settlement
when: relative_adverb relation=during ground=time weight=0
why: relative_adverb relation=for ground=abstract weight=0

words measured_adverb: weight
  ago     1
  later   0
  earlier 0
  before  0
  after   0
  away    0
  late    0

always: frequency_adverb weight=5
  synsem.use := medial
