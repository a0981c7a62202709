# Noun phrases and their modifiers.

template noun_phrase
  is np[kind: noun, person: 3, polite: no, weak: no, stress: yes, wh.type: none, polarity: plain,
    conjoined: no, definite: yes, class: plain, place: 20, universal: no]
  head.noun = $concept

template indefinite_phrase
  synsem.definite := no
  synsem.place := 50

template negative_phrase < indefinite_phrase
  synsem.polarity := negative

template universal_phrase
  synsem.universal := yes

template object
  is np[case: obliq, kind: noun|pronoun|neuter|anaphor, wh.type: none]

template determined < noun_phrase
  is _[index: X, number: Number, gender: Gender]
  synsem.class := Class
  head.noun := Noun
  arg noun right complete = n[index: X, number: Number, gender: Gender, class: Class]
    & [head.noun: Noun]

template bare_noun < silent, determined, indefinite_phrase
  synsem.index = X
  noun.synsem = [definite: no, quantified: no]
  means quant(X, bare)

template bare_plural < bare_noun "boeken"
  noun.synsem.measure = plural

template bare_mass < bare_noun "water"
  noun.synsem.measure = mass

template modified_phrase < silent
  is [synsem: S & [cat: np, kind: noun, conjoined: no, wh.type: none|question], head.noun: Noun]
  arg host = [synsem: S, head.noun: Noun]

template noun_with_adverbial < modified_phrase "de man uit Utrecht"
  synsem = [index: X, binder: Binder]
  arg host left member
  arg modifier right complete first = @plain_adverbial[use: noun,
    clause: [top: X, low: X, binder: Binder]]

template relative_phrase < modified_phrase
  synsem = [index: X, number: Number, gender: Gender]
  arg relative last = rel[index: E, wh: [index: X, number: Number, gender: Gender]]
  means restriction(X, E)

template noun_with_relative < relative_phrase "de man die lacht"
  arg host left member
  arg relative right complete

template extraposed_relative < relative_phrase "ik heb de man gezien die lacht"
  synsem.case = obliq
  arg host right complete
  arg relative right clause

template relative_from_subject < relative_phrase "er is een man gekomen die lacht"
  synsem.case = nom
  arg host right complete
  arg relative right clause

template apposition < modified_phrase "de schrijver Hermans"
  synsem = [index: X, number: sing, class: plain|role]
  arg host left member
  arg name right complete first = np[index: Y, class: name, wh.type: none, conjoined: no]
  means named(X, Y)

template name_as_noun < silent "de Rijn, het oude Rome"
  is n[index: X, class: plain, quantified: no, measure: single|plural, definite: yes]
  head.noun = none
  arg name right complete = np[index: Y, class: name, wh.type: none, conjoined: no]
  means named(X, Y)

template date < silent, noun_phrase "8 augustus"
  synsem = [index: X, number: sing, gender: de]
  synsem.class := time
  arg numeral right complete = num[index: X]
  arg month right complete = np[index: Y, class: month, conjoined: no]
  means quant(X, the), van(X, Y)

template month_of_year < silent, noun_phrase "augustus 1902"
  synsem = [index: X, number: sing, gender: de]
  synsem.class := month
  arg month right complete = np[index: X, class: month, conjoined: no]
  arg numeral right complete = num[index: Y]
  means van(X, Y)

template clausal_phrase < silent, noun_phrase
  synsem = [index: X, number: sing, gender: het]
  synsem.kind := clause
  arg clause right complete = _[index: E]
  means quant(X, the), content(X, E)

template subject_clause < clausal_phrase "dat hij komt is bekend"
  clause = cp[gap.cat: none]

template subject_infinitive < clausal_phrase "boeken lezen is leuk"
  clause = @verb_phrase[form: infinitive|om, index: E, clause.top: E, subject.kind: noun]

template infinitive_after_preposition < silent, determined "hij houdt van zwemmen"
  synsem = [index: X, case: obliq]
  synsem.kind := oblique
  noun.synsem.class := action
  synsem.class := plain
  means quant(X, bare)

template role_after_preposition < silent, determined, indefinite_phrase "tot voorzitter"
  synsem = [index: X, case: obliq]
  synsem.kind := oblique
  noun.synsem = [class: role, measure: single, definite: no, quantified: no]
  means quant(X, bare)

template nominalised_phrase < noun_phrase "het lang wandelen, het stemmen op een partij"
  synsem = [index: X, number: sing, gender: het]
  synsem.kind := clause
  arg clause right complete = @verb_phrase[form: infinitive, index: E, clause.top: E,
    subject.kind: noun, polarity: plain]
  means quant(X, the), content(X, E), number(X, mass)

template negated_phrase "niet elke man"
  is [synsem: S & [cat: np, index: X, kind: noun, universal: yes, conjoined: no, case: nom], head.noun: Noun]
  arg host right complete = [synsem: S, head.noun: Noun]
  means polarity(X, negative)

template apposition_with_comma < modified_phrase "Jan, een goede kok"
  phon lemma
  synsem.index = X
  arg host left member
  arg name right complete first = np[index: Y, kind: noun, wh.type: none]
  means named(X, Y)

template name_with_preposition < noun_phrase "Jan de Bont"
  synsem = [index: X, number: sing, gender: de]
  synsem.class := name
  arg given_name left member = np[index: X, class: name, conjoined: no]
  arg surname right complete = np[index: Y, class: name, conjoined: no]
  means $concept(X, Y)

template part_of_period < noun_phrase "begin mei"
  synsem = [index: X, number: sing, gender: de]
  synsem.class := time
  arg period right complete = np[index: Y, class: time|month|number, conjoined: no]
  means quant(X, the), $concept(X), van(X, Y)

"∅": infinitive_after_preposition, bare_plural, bare_mass, noun_with_adverbial, noun_with_relative, extraposed_relative
"∅": relative_from_subject, role_after_preposition
"∅": apposition, name_as_noun, date, month_of_year, subject_clause, subject_infinitive
