# Determiners. `gender` and `measure` say which nouns each goes with.

template determiner < determined, repeatable
  field gender: de het
  field measure: single plural mass unit
  noun.synsem = [gender: $gender, measure: $measure]

template definite_determiner < determiner
  synsem.index = X
  noun.synsem.definite = yes
  means quant(X, the)

template definite_article < definite_determiner "de man, het boek"
  style.determiner = definite
  share 42

words definite_article: gender measure weight
  de  de  single|plural|mass|unit 2.2
  het het single|mass             1

template demonstrative < definite_determiner "die man, dit boek"
  field distance
  synsem.index = X
  style.determiner = demonstrative
  means distance(X, $distance)
  share 6

words demonstrative: gender distance weight
  die       de  far  2
  dat       het far  1
  deze      de  near 2
  dit       het near 1
  dezelfde  de  same 0
  hetzelfde het same 0

template possessive < definite_determiner "mijn boek"
  stage possessor
  synsem.index = X
  style.determiner = possessive
  means van(X, Owner), quant(Owner, name), $concept(Owner), kind(Owner, person)
  share 16

rule possession: possessor -> word "zijn fiets"
  synsem.sort = owned
  style.class = thing
  weight 0.6

rule kinship: possessor -> word "zijn moeder"
  style.class = relation

words possessive: concept gender weight
  mijn   ik           .   3
  "m'n"  ik           .   0
  jouw   jij          .   1
  je     jij          .   1
  uw     u            .   0.3
  zijn   hij          .   3
  "z'n"  hij          .   0
  haar   zij          .   3
  ons    wij          het 1
  onze   wij          de  1
  jullie jullie       .   0.3
  hun    zij_meervoud .   1

template relative_time < definite_determiner "vorige week"
  synsem = [index: X, class: time]
  noun.synsem.measure = single
  means distance(X, $concept)
  share 0

words relative_time: concept gender
  vorige    vorig     de
  vorig     vorig     het
  volgende  volgend   de
  volgend   volgend   het
  komende   komend    de
  komend    komend    het
  afgelopen afgelopen .

template selection < noun_phrase, indefinite_phrase "een van de boeken"
  field number: sing plur
  field quantifier
  let quantifier = "some"
  synsem = [index: X, number: $number, sort: Sort]
  arg whole right complete = @marked[form: van, gap.cat: none,
    ground: [index: Y, sort: Sort, kind: noun|pronoun]]
  means quant(X, $quantifier), amount(X, $concept), among(X, Y)
  share 0

words selection: number quantifier
  een          sing .
  geen         sing no
  elk          sing every
  vele         plur .
  enkele       plur .
  sommige      plur .
  "een paar"   plur .
  "een aantal" .    .
  "de meeste"  plur most

template all_of < determiner "al mijn boeken"
  drop noun
  synsem = [index: X, sort: Sort, number: Number, gender: Gender]
  arg whole right complete = np[index: Y, kind: noun, definite: yes, class: plain|role|time,
    conjoined: no, wh.type: none, sort: Sort, number: Number, gender: Gender]
  means quant(X, every), van(X, Y)
  share 0

al: all_of
heel: all_of

template indefinite_determiner < determiner, indefinite_phrase
  noun.synsem = [definite: no, quantified: no]

template indefinite_article < indefinite_determiner "een man"
  synsem.index = X
  style.determiner = indefinite
  means quant(X, some)
  share 17

een: indefinite_article measure=single
"'n": indefinite_article measure=single weight=0

template negative_determiner < indefinite_determiner, negative_phrase "geen man"
  synsem.index = X
  style.determiner = amount
  means quant(X, no)
  share 2.5

geen: negative_determiner measure=single|plural|mass
"geen enkele": negative_determiner measure=single gender=de weight=0.05
"geen enkel": negative_determiner measure=single gender=het weight=0.05

template universal_determiner < determiner, universal_phrase "elke man, alle boeken"
  field definite: yes no
  synsem = [index: X, style: [indefinite: yes, universal: $concept, negation: none]]
  synsem.place := 35
  noun.synsem.definite = $definite
  style.determiner = universal
  synsem.sort = human|portable|opening
  style = [adjective: none, class: thing|role]
  means quant(X, every)
  share 1.5

words universal_determiner: gender measure definite weight
  elke   de  single      no  1
  elk    het single      no  1
  iedere de  single      no  0.4
  ieder  het single      no  0.4
  alle   .   plural|mass yes 1

beide: universal_determiner gender=de measure=plural definite=yes weight=0
  synsem.index = X
  means count(X, twee)

template quantity < indefinite_determiner "veel boeken"
  field determiner              # amount keeps it out of generated subjects
  let determiner = "amount"
  synsem = [index: X, sort: human|portable|food|drink|funds|flower|problem]
  style.determiner = $determiner
  means quant(X, some), amount(X, $concept)
  share 2.5

words quantity: measure gender weight
  veel            plural|mass .   2   determiner=quantifier
  vele            plural      .   0
  "heel veel"     plural|mass .   0.2
  "erg veel"      plural|mass .   0.1
  "te veel"       plural|mass .   0.2
  teveel          plural|mass .   0
  zoveel          plural|mass .   0
  "zo veel"       plural|mass .   0
  genoeg          plural|mass .   0.3
  voldoende       plural|mass .   0
  meer            plural|mass .   0
  wat             plural|mass .   0.3
  "een beetje"    mass        .   0.6
  "een paar"      plural|unit .   1   determiner=quantifier
  "een aantal"    plural      .   0.3 determiner=quantifier
  "een hoop"      plural|mass .   0
  "een heleboel"  plural|mass .   0.1
  enkele          plural      .   0.6 determiner=quantifier
  enige           plural|mass de  0
  enig            single|mass het 0
  sommige         plural      .   0.5 determiner=quantifier
  verschillende   plural      .   0
  ettelijke       plural      .   0
  evenveel        plural|mass .   0
  verscheidene    plural      .   0
  meerdere        plural      .   0
  allerlei        plural|mass .   0
  tientallen      plural      .   0
  honderden       plural      .   0
  duizenden       plural      .   0
  miljoenen       plural      .   0
  "zo'n"          single|mass .   0
  zulke           plural|mass de  0
  zulk            mass        het 0
  menige          single      de  0
  menig           single      .   0
  "een of andere" single      de  0
  "één of andere" single      de  0
  "een of ander"  single      het 0

template proportion < indefinite_determiner "weinig boeken, de meeste mensen"
  synsem.index = X
  synsem.sort = human|publication|food|drink|funds
  style = [determiner: quantifier, adjective: none]
  means quant(X, $concept)
  share 0.3

words proportion: concept measure weight
  weinig      few  plural|mass 1
  "te weinig" lack plural|mass 0
  minder      less plural|mass 0
  "de meeste" most plural      0.5

template interrogative
  synsem.index = X
  synsem.wh.type := question
  synsem.definite := no
  synsem.frame.reference := wh
  means quant(X, which)

template interrogative_determiner < determiner, interrogative "welke man"
  noun.synsem.definite = no
  style = [determiner: asked, class: thing|role, adjective: none]
  share 8

welke: interrogative_determiner gender=de
welk: interrogative_determiner gender=het

template interrogative_quantity < interrogative_determiner "hoeveel boeken"
  synsem.index = X
  means amount(X, $concept)
  share 2

hoeveel: interrogative_quantity measure=plural|mass|unit
"wat voor": interrogative_quantity weight=0
"wat voor een": interrogative_quantity measure=single weight=0

template whose < determiner "wiens boek"
  synsem = [index: X, sort: possession|car|bicycle|pet]
  synsem.wh := [type: question]
  noun.synsem.definite = yes
  style = [determiner: possessive, class: thing]
  synsem.frame.reference := wh
  means quant(X, the), van(X, Owner), quant(Owner, which), kind(Owner, person)
  share 0.5

template relative_possessor < determiner "de man wiens boek ik lees"
  synsem = [index: X, sort: possession|car|bicycle|pet]
  synsem.wh := [type: relative, index: Owner, sort: human]
  noun.synsem.definite = yes
  means quant(X, the), van(X, Owner)
  share 0

wiens: whose, relative_possessor
wier: relative_possessor
