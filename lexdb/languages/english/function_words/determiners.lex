# Determiners and possessives.

the: definite_article

words definite_quantity: measure concept
  "the few"       plural      few
  "the many"      plural      many
  "the most"      plural|mass most
  "the next few"  plural      .
  "the last few"  plural      .
  "the past few"  plural      .
  "the first few" plural      .

words demonstrative: measure distance
  this  single|mass near
  that  single|mass far
  these plural      near
  those plural      far

last: relative_time, relative_date
next: relative_time, relative_date
this: relative_date concept=near
every: relative_date

words personal_possessive: concept person number gender
  my    I    1 sing
  your  you  2
  his   he   3 sing masculine
  her   she  3 sing feminine
  our   we   1 plur
  their they 3 plur

its: possessive_pronoun concept=it person=3 number=sing gender=neuter

words independent_possessive: concept
  mine   I
  yours  you
  his    he
  hers   she
  ours   we
  theirs they

"'s": genitive
"'": plural_genitive

whose: interrogative_possessor, relative_possessor

a: indefinite_article measure=single

some: existential_determiner measure=plural|mass

some: marked_indefinite measure=single

any: polarity_determiner measure=plural|mass
any: polarity_determiner measure=single weight=0
any: modal_choice_determiner
any: free_choice_determiner measure=single
  synsem.case = nom

no: negative_determiner
"no such": negative_determiner weight=0
"no more": negative_determiner measure=plural|mass weight=0

every: universal_determiner measure=single
each: universal_determiner measure=single weight=0.3
all: universal_determiner measure=plural|mass weight=0.05

all: whole_period measure=single

both: universal_determiner + dual measure=plural weight=0.2
neither: negative_determiner + dual measure=single weight=0
either: indefinite_article + dual measure=single weight=0

words quantity: measure weight
  many              plural      2
  several           plural      1.5
  "a few"           plural      1.5
  "a little"        mass        0.7
  "a lot of"        plural|mass 2
  "lots of"         plural|mass 0.2
  "plenty of"       plural|mass 0.2
  "a couple of"     plural      0.2
  "a number of"     plural      0
  "a bit of"        mass        0
  "a great deal of" mass        0
  "too many"        plural      0.2
  "too much"        mass        0.2
  "so many"         plural      0
  "so much"         mass        0
  much              mass        0
  more              plural|mass 0.2
  "a few more"      plural      0
  "many more"       plural      0
  "much more"       mass        0
  "a lot more"      plural|mass 0
  "a couple"        plural      0
  "quite a few"     plural      0
  whatever          .           0
  whichever         .           0
  "some more"       plural|mass 0
  enough            plural|mass 0.2
  such              plural|mass 0
  "such a"          single      0
  "many a"          single      0
  "quite a"         single      0
  "half a"          single      0
  another           single      0.7
  "dozens of"       plural      0
  "hundreds of"     plural      0
  "thousands of"    plural      0
  "millions of"     plural      0

"any more": quantity + polarity_item measure=plural|mass weight=0

most: proportion measure=plural|mass
  synsem.strong = yes

words small_proportion: measure weight
  few           plural 1
  "very few"    plural 0
  fewer         plural 0
  little        mass   0
  "very little" mass   0
  less          mass   0

more: quantity + compared_quantity measure=plural|mass standard=than weight=0
fewer: small_proportion + compared_quantity measure=plural standard=than weight=0
less: small_proportion + compared_quantity measure=mass standard=than weight=0
"as many": quantity + compared_quantity measure=plural standard=as weight=0
"as much": quantity + compared_quantity measure=mass standard=as weight=0

all: predeterminer quantifier=every
both: predeterminer + dual quantifier=every weight=0
half: predeterminer quantifier=half weight=0

which: interrogative_determiner
what: interrogative_determiner weight=0.2

"how many": interrogative_quantity measure=plural
"how much": interrogative_quantity measure=mass
