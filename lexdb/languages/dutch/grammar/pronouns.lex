# Pronouns.

template pronoun < noun_phrase, repeatable
  field case: nom obliq
  field number: sing plur
  field gender: de het
  field stress: yes no
  let gender = "de"
  let stress = "yes"
  synsem = [case: $case, number: $number, gender: $gender]
  synsem.stress := $stress
  synsem.person = Person
  head.synsem = [number: $number, person: Person]

template weak_phrase
  synsem.weak := yes
  synsem.place := 12

template personal_pronoun < pronoun, weak_phrase, personal "hij, hem"
  synsem.index = X
  synsem.kind := pronoun
  means quant(X, name), $concept(X)

template first_person < personal_pronoun "ik, ons"
  synsem.person := 1
  head.synsem.person := 1

template second_person < personal_pronoun "jij, jullie"
  synsem.person := 2
  head.synsem.person := 2

template polite_pronoun < personal_pronoun "u"
  synsem.polite := yes

template neuter_pronoun < personal_pronoun "ik lees het"
  let gender = "het"
  let number = "sing"
  synsem.kind := neuter
  unmean kind

template presentative_pronoun < neuter_pronoun "dat zijn boeken"
  let number = "plur"
  synsem.kind := presentative

template dummy_pronoun < pronoun, weak_phrase "het regent"
  let number = "sing"
  let stress = "no"
  synsem.kind := dummy

template impersonal_pronoun < dummy_pronoun "er wordt gedanst"
  synsem.kind := er

template bound_pronoun < pronoun
  field person
  synsem.case = obliq
  synsem.binder = [person: $person, number: $number]

template reflexive_pronoun < bound_pronoun, weak_phrase "hij vergist zich"
  synsem.kind := reflexive
  synsem.stress := no

template anaphor < bound_pronoun "hij ziet zichzelf"
  synsem.kind := anaphor
  synsem = [index: X, binder.index: X]

template reciprocal < bound_pronoun "ze zien elkaar"
  synsem.kind := anaphor
  synsem = [index: X, binder.index: Group]
  means $concept(X), among(X, Group)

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

template vague_pronoun

template indefinite_pronoun < quantified_pronoun, indefinite_phrase "iemand"
  let quantifier = "some"

template negative_pronoun < quantified_pronoun, negative_phrase "niemand"
  let quantifier = "no"

template amount_pronoun < indefinite_pronoun "hij weet veel"
  synsem.class := unit
  synsem.index = X
  means amount(X, $concept)

template small_amount_pronoun < amount_pronoun "hij weet weinig"
  synsem.index = X
  means precision(X, $concept)

template definite_pronoun < quantified_pronoun "degene die lacht"
  let quantifier = "the"
  synsem.index = X
  means $concept(X)

template partitive_phrase < silent "iets moois"
  is [synsem: S & [cat: np, index: X, definite: no, number: sing, kind: noun], head.noun: ding]
  arg host right complete = [synsem: S, head.noun: ding]
  arg adjective right leading = ap[index: Y, inflection: partitive, wh.type: none]
  means attribute(X, Y)

"∅": partitive_phrase

template interrogative_pronoun < pronoun, interrogative "wie"

template relative_pronoun < pronoun "de man die lacht"
  synsem = [index: X, number: Number]
  synsem.wh := [type: relative, index: X, number: Number, gender: $gender]
  synsem.kind := neuter

template oblique_relative_pronoun < relative_pronoun "de man aan wie ik denk"
  synsem.kind := oblique
  synsem.wh.gender := _

# R-pronouns stand for the object of a stranded preposition.

template r_pronoun < repeatable
  is r[index: _, kind: pronoun, weak: yes, stress: yes, wh.type: none, place: 15]

template referring_r_pronoun < r_pronoun "hij denkt er niet aan"
  synsem.index = X
  means quant(X, name), $concept(X)

template quantified_r_pronoun < r_pronoun "hij denkt nergens aan"
  field quantifier
  synsem.index = X
  synsem.weak := no
  means quant(X, $quantifier)

template anticipating_r_pronoun < r_pronoun "hij rekent er niet op dat ze komt"
  synsem.kind := dummy
  synsem.stress := no

template interrogative_r_pronoun < r_pronoun "waar denk je aan"
  synsem.index = X
  synsem.weak := no
  synsem.wh.type := question
  means quant(X, which)

template relative_r_pronoun < r_pronoun "het boek waar hij aan denkt"
  synsem.index = X
  synsem.weak := no
  synsem.wh := [type: relative, index: X]
