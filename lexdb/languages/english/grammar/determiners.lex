# Determiners. `measure` says which nouns each goes with. A `strong` phrase can't follow there is.

template determiner < determined
  field measure: single plural mass
  noun.synsem.measure = $measure

template definite_determiner < determiner
  synsem = [index: X, definite: yes]
  means quant(X, the)

template definite_article < definite_determiner "the man"

the: definite_article

template definite_quantity < definite_determiner "the few books"
  synsem.index = X
  means amount(X, $concept)

words definite_quantity: measure concept
  "the few"       plural      few
  "the many"      plural      many
  "the most"      plural|mass most
  "the next few"  plural      .
  "the last few"  plural      .
  "the past few"  plural      .
  "the first few" plural      .

template demonstrative < definite_determiner "this book, those books"
  field distance
  synsem.index = X
  noun.synsem.layer = word|compound|modified|counted
  means distance(X, $distance)

words demonstrative: measure distance
  this  single|mass near
  that  single|mass far
  these plural      near
  those plural      far

template relative_time < definite_determiner "last week"
  synsem = [index: X, class: time]
  noun.synsem = [measure: single, layer: word]
  means distance(X, $concept)

template relative_date < noun_phrase "next Monday"
  synsem = [index: X, sort: Sort, agreement: Agreement]
  synsem.class := time
  arg noun right lone = np[index: X, class: time|month, sort: Sort, agreement: Agreement,
    kind: noun, wh.type: none]
  means distance(X, $concept)

last: relative_time, relative_date
next: relative_time, relative_date
this: relative_date concept=near
every: relative_date

# Possessives

template possessor
  is possessor[wh.type: none]

template possessive_pronoun < possessor "my"
  field person
  field number
  field gender
  synsem = [index: X, agreement: [person: $person, number: $number, gender: $gender],
    independent: no]
  means quant(X, name), $concept(X)

template personal_possessive < possessive_pronoun, personal

words personal_possessive: concept person number gender
  my    I    1 sing
  your  you  2
  his   he   3 sing masculine
  her   she  3 sing feminine
  our   we   1 plur
  their they 3 plur

its: possessive_pronoun concept=it person=3 number=sing gender=neuter

template independent_possessive < personal_possessive "mine"
  synsem.independent := yes
  synsem.dependent = no

words independent_possessive: concept
  mine   I
  yours  you
  his    he
  hers   she
  ours   we
  theirs they

template genitive < possessor "Mary's"
  synsem = [index: X, agreement: Agreement]
  synsem.wh := Wh
  arg owner left complete = np[index: X, agreement: Agreement, kind: noun, wh: Wh,
    ending: other, context.binder.agreement.person: none]

template plural_genitive < genitive "the boys'"
  owner.synsem.ending := s

"'s": genitive
"'": plural_genitive

template interrogative_possessor < possessor, personal "whose book is this"
  synsem.index = X
  synsem.wh.type := question
  means quant(X, which)

template relative_possessor < possessor "the man whose book I read"
  synsem.index = X
  synsem.wh := [type: relative, index: X]

whose: interrogative_possessor, relative_possessor

template possessive < silent, noun_phrase "my book, Mary's book"
  synsem = [index: X, sort: Sort, agreement: Agreement, ending: Ending, definite: yes]
  synsem.wh := Wh
  synsem.class := Class
  arg owner right complete last = possessor[index: Owner, wh: Wh, dependent: yes]
  arg noun right complete = n[index: X, sort: Sort, agreement: Agreement, ending: Ending,
    class: Class]
  means quant(X, the), of(X, Owner)

template independent_genitive < silent, noun_phrase "the book is Mary's"
  synsem = [index: X, definite: yes, agreement.person: 3, ending: none]
  synsem.wh := Wh
  synsem.kind := pronoun
  arg owner right complete = possessor[index: Owner, wh: Wh, independent: yes]
  means quant(X, the), of(X, Owner)

"∅": possessive, independent_genitive

# Quantifiers

template indefinite_determiner < determiner
  synsem.definite = no
  noun.synsem.layer = word|compound|modified|derived

template indefinite_article < indefinite_determiner "a man, an apple"
  synsem.index = X
  means quant(X, some)

a: indefinite_article measure=single

template existential_determiner < indefinite_article "some water"

some: existential_determiner measure=plural|mass

# The literal keeps the wording apart from that with the article.
template marked_indefinite < indefinite_article "some man"
  synsem.index = X
  means style(X, $concept)

some: marked_indefinite measure=single

template polarity_item
  synsem.context.licence.negative = yes

template polarity_determiner < marked_indefinite, polarity_item "she didn't buy any books"

template free_choice_determiner < determiner "any child knows that"
  synsem.index = X
  means quant(X, every), style(X, any)

template modal_choice_determiner < free_choice_determiner "you can take any books"
  synsem.context.licence.modal = yes

any: polarity_determiner measure=plural|mass
any: polarity_determiner measure=single weight=0
any: modal_choice_determiner
any: free_choice_determiner measure=single
  synsem.case = nom

template negative_determiner < indefinite_determiner, negative_phrase "no man"
  synsem.index = X
  synsem.licenses.bounded = no
  means quant(X, no)

no: negative_determiner
"no such": negative_determiner weight=0
"no more": negative_determiner measure=plural|mass weight=0

template universal_determiner < determiner "every man, all books"
  synsem = [index: X, strong: yes]
  means quant(X, every)

every: universal_determiner measure=single
each: universal_determiner measure=single weight=0.3
all: universal_determiner measure=plural|mass weight=0.05

template whole_period < universal_determiner "all day"
  noun.synsem = [class: time, layer: word]

all: whole_period measure=single

template dual
  synsem.index = X
  means count(X, two)

both: universal_determiner + dual measure=plural weight=0.2
neither: negative_determiner + dual measure=single weight=0
either: indefinite_article + dual measure=single weight=0

template quantity < indefinite_determiner "many books"
  synsem.index = X
  means quant(X, some), amount(X, $concept)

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

template proportion < indefinite_determiner "most people"
  synsem.index = X
  means quant(X, $concept)

template small_proportion < proportion, negative_phrase "few people"

most: proportion measure=plural|mass
  synsem.strong = yes

words small_proportion: measure weight
  few           plural 1
  "very few"    plural 0
  fewer         plural 0
  little        mass   0
  "very little" mass   0
  less          mass   0

template compared_quantity "more books than Tom"
  synsem.index = X
  field standard
  arg standard right complete = standard[form: $standard, index: X]

more: quantity + compared_quantity measure=plural|mass standard=than weight=0
fewer: small_proportion + compared_quantity measure=plural standard=than weight=0
less: small_proportion + compared_quantity measure=mass standard=than weight=0
"as many": quantity + compared_quantity measure=plural standard=as weight=0
"as much": quantity + compared_quantity measure=mass standard=as weight=0

template predeterminer < noun_phrase "all the books"
  field quantifier
  synsem = [index: X, sort: Sort, agreement: Agreement, strong: yes]
  synsem.class := Class
  arg whole right complete = np[index: Y, kind: noun, definite: yes, class: Class & plain|time,
    conjoined: no, wh.type: none, sort: Sort, agreement: Agreement]
  means quant(X, $quantifier), of(X, Y)

all: predeterminer quantifier=every
both: predeterminer + dual quantifier=every weight=0
half: predeterminer quantifier=half weight=0

# Questions

template interrogative
  synsem.index = X
  synsem.wh.type := question
  means quant(X, which)
  stage interrogative

skip interrogative -> word

rule echo_question: interrogative -> word "she bought what?"
  synsem.wh.type := none
  synsem.kind := pronoun
  synsem = [case: acc, definite: no, context.licence.question: yes]

template interrogative_determiner < determiner, interrogative "which book"

which: interrogative_determiner
what: interrogative_determiner weight=0.2

template interrogative_quantity < interrogative_determiner "how many books"
  synsem.index = X
  means amount(X, $concept)

"how many": interrogative_quantity measure=plural
"how much": interrogative_quantity measure=mass
