# Pronouns.

template pronoun < noun_phrase, repeatable
  field case: nom obliq
  field number: sing plur
  field gender: de het
  field sort
  field stress: yes no
  let gender = "de"
  let stress = "yes"
  let sort = "human"
  synsem = [case: $case, number: $number, gender: $gender, sort: $sort]
  synsem.stress := $stress
  synsem.person = Person
  head.synsem = [number: $number, person: Person]
  style = [class: pronoun, determiner: pronoun]
  synsem.frame.reference := pronoun

template weak_phrase
  synsem.weak := yes
  synsem.place := 12

template personal_pronoun < pronoun, weak_phrase, personal "hij, hem"
  synsem.index = X
  synsem.kind := pronoun
  means quant(X, name), $concept(X)
  share 14

# The clause's style holds the case in which speaker and hearer appear, so that the generator
# writes no "ik zie mij".
template first_person < personal_pronoun "ik, ons"
  synsem.person := 1
  head.synsem.person := 1
  synsem.style.speaker = $case
  share 10

template second_person < personal_pronoun "jij, jullie"
  synsem.person := 2
  head.synsem.person := 2
  synsem.style.hearer = $case
  share 5

template polite_pronoun < personal_pronoun "u"
  synsem.polite := yes
  synsem.style.hearer = $case
  share 0.7

words first_person: concept case number stress weight
  ik   ik  nom   sing yes 5
  "'k" ik  nom   sing no  0
  mij  ik  obliq sing yes 1.5
  me   ik  obliq sing no  1.5
  wij  wij nom   plur yes 1.5
  we   wij nom   plur no  2.5
  ons  wij obliq plur yes 1.5

words second_person: concept case number stress weight
  jij    jij    nom   sing yes 2
  je     jij    nom   sing no  3
  jou    jij    obliq sing yes 1.5
  je     jij    obliq sing no  1
  jullie jullie nom   plur yes 1
  jullie jullie obliq plur yes 0.5

words polite_pronoun: concept case number weight
  u   u   nom   sing 1
  u   u   obliq sing 0.5
  ge  gij nom   sing 0
  gij gij nom   sing 0

words personal_pronoun: concept case number stress weight
  hij  hij          nom   sing yes 5
  hem  hij          obliq sing yes 3
  "'m" hij          obliq sing no  0
  zij  zij          nom   sing yes 2
  ze   zij          nom   sing no  2
  haar zij          obliq sing yes 3
  zij  zij_meervoud nom   plur yes 1
  ze   zij_meervoud nom   plur no  2
  hen  zij_meervoud obliq plur yes 1.5
  hun  zij_meervoud obliq plur yes 0
  ze   zij_meervoud obliq plur no  0
  men  men          nom   sing no  0
  die  die          .     .    yes 0
  deze deze         .     .    yes 0

# It leans on the word before it.
ie: personal_pronoun concept=hij case=nom number=sing stress=no weight=0
  synsem.leaning = yes

template neuter_pronoun < personal_pronoun "ik lees het"
  let gender = "het"
  let number = "sing"
  synsem.kind := neuter
  synsem.sort := thing|substance|abstract
  synsem.style.neuter = $concept
  unmean kind
  synsem.frame.reference := neuter
  share 1.2

words neuter_pronoun: concept stress weight
  het  het no  2
  "'t" het no  0
  dat  dat yes 1.5
  dit  dit yes 0.5

template presentative_pronoun < neuter_pronoun "dat zijn boeken"
  let number = "plur"
  synsem.kind := presentative
  share 1

words presentative_pronoun: case stress
  het nom no
  dat nom yes
  dit nom yes

template dummy_pronoun < pronoun, weak_phrase "het regent"
  let number = "sing"
  let stress = "no"
  synsem.sort := _
  synsem.kind := dummy
  share 10

het: dummy_pronoun
"'t": dummy_pronoun weight=0

template impersonal_pronoun < dummy_pronoun "er wordt gedanst"
  synsem.kind := er
  share 10

er: impersonal_pronoun case=nom

template bound_pronoun < pronoun
  field person
  synsem.sort := _
  synsem.case = obliq
  synsem.binder = [person: $person, number: $number]

template reflexive_pronoun < bound_pronoun, weak_phrase "hij vergist zich"
  synsem.kind := reflexive
  synsem.stress := no
  share 10

words reflexive_pronoun: person number weight
  me   1 sing 1
  mij  1 sing 0.1
  ons  1 plur 1
  je   2 .    1
  zich 3 .    1

template anaphor < bound_pronoun "hij ziet zichzelf"
  synsem.kind := anaphor
  synsem = [index: X, binder.index: X, sort: human, binder.sort: human, style.anaphor: $concept]
  share 0.3

words anaphor: person number
  mezelf   1 sing
  mijzelf  1 sing weight=0
  onszelf  1 plur
  jezelf   2 .
  zichzelf 3 .
  uzelf    3 sing weight=0
  zich     3 .    weight=0 stress=no

template reciprocal < bound_pronoun "ze zien elkaar"
  synsem.kind := anaphor
  synsem = [index: X, sort: human, binder: [index: Group, sort: human], style.anaphor: $concept]
  means $concept(X), among(X, Group)
  share 1.5

elkaar: reciprocal number=plur

template quantified_pronoun < pronoun
  field quantifier
  let number = "sing"
  synsem.index = X
  means quant(X, $quantifier)

template personal
  synsem.index = X
  means kind(X, person)

template universal_pronoun < quantified_pronoun, universal_phrase "iedereen"
  let quantifier = "every"
  synsem.style = [indefinite: yes, universal: $concept]
  share 1.2

template vague_pronoun
  synsem.frame.reference := vague

template indefinite_pronoun < quantified_pronoun, indefinite_phrase "iemand"
  let quantifier = "some"
  share 1.5

template negative_pronoun < quantified_pronoun, negative_phrase "niemand"
  let quantifier = "no"
  share 1

iedereen: universal_pronoun + personal concept=persoon
alles: universal_pronoun + vague_pronoun concept=ding gender=het sort=food|story weight=0.4
allen: universal_pronoun + personal concept=persoon number=plur weight=0
ieder: universal_pronoun + personal concept=persoon weight=0
iemand: indefinite_pronoun + personal concept=persoon
iets: indefinite_pronoun + vague_pronoun concept=ding gender=het sort=food|drink|noise|story
wat: indefinite_pronoun concept=ding gender=het stress=no weight=0
  synsem.kind := neuter
niemand: negative_pronoun + personal concept=persoon
niets: negative_pronoun + vague_pronoun concept=ding gender=het sort=food|drink|noise|story
niks: negative_pronoun concept=ding gender=het sort=thing|substance|information weight=0

template amount_pronoun < indefinite_pronoun "hij weet veel"
  synsem.sort := _
  synsem.class := unit
  synsem.index = X
  means amount(X, $concept)
  share 0

words amount_pronoun: number gender
  veel         sing het
  "te veel"    sing het
  zoveel       sing het
  meer         sing het
  genoeg       sing het
  "een beetje" sing het
  velen        plur de
  sommigen     plur de
  enkelen      plur de
  anderen      plur de
  beiden       plur de
  allebei      plur de

template small_amount_pronoun < amount_pronoun "hij weet weinig"
  synsem.index = X
  means precision(X, $concept)

weinig: small_amount_pronoun gender=het
minder: small_amount_pronoun gender=het

template definite_pronoun < quantified_pronoun "degene die lacht"
  let quantifier = "the"
  synsem.index = X
  means $concept(X)
  share 0

words definite_pronoun: number gender
  degene      sing de
  degenen     plur de
  diegene     sing de
  datgene     sing het
  hetzelfde   sing het
  zoiets      sing het
  "de mijne"  .    de
  "de jouwe"  .    de
  "het mijne" sing het
  "het jouwe" sing het
  degeen      sing de

template partitive_phrase < silent "iets moois"
  is [synsem: S & [cat: np, index: X, sort: Sort, definite: no, number: sing, kind: noun],
    head.noun: ding]
  style = [class: pronoun, determiner: pronoun, modified: yes]
  arg host right complete = [synsem: S, head.noun: ding, style: [class: pronoun, modified: no]]
  arg adjective right complete = ap[index: Y, inflection: partitive, subject.sort: Sort,
    wh.type: none] & [style.scale: value|taste|temperature|familiarity]
  means attribute(X, Y)
  share 0.4

"∅": partitive_phrase

template interrogative_pronoun < pronoun, interrogative "wie"
  share 25

wie: interrogative_pronoun + personal concept=persoon number=sing
wie: interrogative_pronoun + personal concept=persoon number=plur weight=0
wat: interrogative_pronoun concept=ding number=sing gender=het sort=thing|substance|abstract
  synsem.kind := neuter
  synsem.frame.reference := vague
hoeveel: interrogative_pronoun sort=unit|money weight=0
  synsem.index = X
  means amount(X, hoeveel)
  synsem.class := unit
welke: interrogative_pronoun sort=thing weight=0
  synsem.index = X
  means kind(X, given)

template relative_pronoun < pronoun "de man die lacht"
  synsem.sort := Sort
  synsem = [index: X, number: Number]
  synsem.wh := [type: relative, index: X, sort: Sort, number: Number, gender: $gender]
  synsem.kind := neuter
  synsem.frame.reference := wh
  share 30

die: relative_pronoun gender=de
dat: relative_pronoun gender=het
wat: relative_pronoun gender=het weight=0

template oblique_relative_pronoun < relative_pronoun "de man aan wie ik denk"
  synsem.kind := oblique
  synsem.sort = human
  synsem.wh.gender := _
  share 30

wie: oblique_relative_pronoun case=obliq

# R-pronouns stand for the object of a stranded preposition.

template r_pronoun < repeatable
  is r[index: X, kind: pronoun, weak: yes, stress: yes, wh.type: none, place: 15,
    sort: thing|substance|abstract|place|happening]
  style.er = pronoun

template referring_r_pronoun < r_pronoun "hij denkt er niet aan"
  synsem.index = X
  means quant(X, name), $concept(X)
  share 10

er: referring_r_pronoun concept=het weight=3
  synsem.stress := no
daar: referring_r_pronoun concept=dat weight=2
hier: referring_r_pronoun concept=dit weight=0.3

template quantified_r_pronoun < r_pronoun "hij denkt nergens aan"
  field quantifier
  synsem.index = X
  synsem.weak := no
  means quant(X, $quantifier)
  share 0

words quantified_r_pronoun: quantifier
  ergens  some
  nergens no
  overal  every

template anticipating_r_pronoun < r_pronoun "hij rekent er niet op dat ze komt"
  synsem.kind := dummy
  synsem.stress := no
  share 10

er: anticipating_r_pronoun

template interrogative_r_pronoun < r_pronoun "waar denk je aan"
  synsem.index = X
  synsem.weak := no
  synsem.wh.type := question
  means quant(X, which)
  share 3

template relative_r_pronoun < r_pronoun "het boek waar hij aan denkt"
  synsem = [index: X, sort: Sort]
  synsem.weak := no
  synsem.wh := [type: relative, index: X, sort: Sort]
  share 3

waar: interrogative_r_pronoun, relative_r_pronoun
