# Noun phrases and their modifiers.
#
# `kind` is noun for a full phrase; pronoun; neuter for het, dat and wat, which follow no
# preposition; anaphor (zichzelf); reflexive (zich); dummy (het regent); er (er wordt gedanst);
# presentative (dat zijn boeken); or clause. A `weak` phrase comes before all adverbs, and only one
# with `stress` can be fronted or conjoined. `binder` is the subject that an anaphor agrees with.

template noun_phrase
  is np[kind: noun, person: 3, polite: no, weak: no, stress: yes, wh.type: none, polarity: plain,
    conjoined: no, definite: yes, class: plain, place: 20, universal: no,
    frame.reference: definite]
  head.noun = $concept

template indefinite_phrase
  synsem.definite := no
  synsem.place := 50
  synsem.style.indefinite = yes
  synsem.frame.reference := indefinite

template negative_phrase < indefinite_phrase
  synsem.polarity := negative
  synsem.style = [negation: $concept, attitude: none, frequency: none, command: no,
    universal: none]

template universal_phrase
  synsem.universal := yes
  synsem.frame.reference := universal

template object
  is np[case: obliq, kind: noun|pronoun|neuter|anaphor, wh.type: none]

template determined < noun_phrase
  is _[index: X, sort: Sort, number: Number, gender: Gender]
  style = Style
  synsem.class := Class
  head.noun := Noun
  arg noun right complete = n[index: X, sort: Sort, number: Number, gender: Gender, class: Class] & [
    style: Style, head.noun: Noun]

template bare_noun < silent, determined, indefinite_phrase
  synsem.index = X
  noun.synsem = [definite: no, quantified: no]
  style.determiner = bare
  means quant(X, bare)

template bare_plural < bare_noun "boeken"
  noun.synsem.measure = plural
  synsem.sort = animate|thing|food|information|problem
  share 3

template bare_mass < bare_noun "water"
  noun.synsem.measure = mass
  synsem.sort = substance|money|feeling|quality|sound|field|game|illness
  share 12

template modified_phrase < silent
  is [synsem: S & [cat: np, kind: noun, conjoined: no, wh.type: none|question], head.noun: Noun]
  style = [class: Class & thing|role, determiner: Determiner, modified: yes,
    number: Number]
  arg host = [synsem: S, head.noun: Noun,
    style: [class: Class, determiner: Determiner & definite|indefinite, modified: no,
      number: Number]]

template noun_with_adverbial < modified_phrase "de man uit Utrecht"
  synsem = [index: X, sort: Sort, binder: Binder]
  arg host left member
  arg modifier right complete first = @plain_adverbial[use: noun,
    clause: [top: X, low: X, sort: Sort, binder: Binder]] & [style.use: noun]
  modifier.style.class = thing|name|role|relation
  style.determiner = definite
  share 2.5

template relative_phrase < modified_phrase
  synsem = [index: X, sort: Sort, number: Number, gender: Gender, style.tense: Tense]
  arg relative last = rel[index: E, clause.style.tense: Tense,
    wh: [index: X, sort: Sort, number: Number, gender: Gender]]
  relative.style.determiner = Determiner
  style.determiner = Determiner
  means restriction(X, E)

template noun_with_relative < relative_phrase "de man die lacht"
  arg host left member
  arg relative right complete
  synsem = [case: Case, style.relative: Case]
  share 8

template extraposed_relative < relative_phrase "ik heb de man gezien die lacht"
  synsem = [case: obliq, style: [extra: no, company: none, location: none, clause: none,
    time: none, cause: none, transitive: yes, aspect: perfect, relative: late]]
  synsem.sort = thing|information
  arg host right complete
  arg relative right clause
  style.extraposed = yes
  share 5

template relative_from_subject < relative_phrase "er is een man gekomen die lacht"
  synsem.case = nom
  arg host right complete
  arg relative right clause
  share 0

template apposition < modified_phrase "de schrijver Hermans"
  synsem = [index: X, number: sing, class: plain|role]
  arg host left member
  arg name right complete first = np[index: Y, class: name, wh.type: none, conjoined: no]
  means named(X, Y)
  share 0

template name_as_noun < silent "de Rijn, het oude Rome"
  is n[index: X, class: plain, quantified: no, measure: single|plural, definite: yes]
  head.noun = none
  arg name right complete = np[index: Y, class: name, wh.type: none, conjoined: no]
  means named(X, Y)
  share 0

template date < silent, noun_phrase "8 augustus"
  synsem = [index: X, number: sing, gender: de, sort: day]
  synsem.class := time
  arg numeral right complete = num[index: X]
  arg month right complete = np[index: Y, class: month, conjoined: no]
  means quant(X, the), van(X, Y)
  share 0

template month_of_year < silent, noun_phrase "augustus 1902"
  synsem = [index: X, number: sing, gender: de, sort: month]
  synsem.class := month
  arg month right complete = np[index: X, class: month, conjoined: no]
  arg numeral right complete = num[index: Y]
  means van(X, Y)
  share 0

template clausal_phrase < silent, noun_phrase
  synsem = [index: X, number: sing, gender: het, sort: proposition]
  synsem.kind := clause
  arg clause right complete = _[index: E]
  means quant(X, the), content(X, E)

template subject_clause < clausal_phrase "dat hij komt is bekend"
  clause = cp[gap.cat: none]
  share 0

template subject_infinitive < clausal_phrase "boeken lezen is leuk"
  clause = @verb_phrase[form: infinitive|om, index: E, clause.top: E, subject.kind: noun]
  share 0

template infinitive_after_preposition < silent, determined "hij houdt van zwemmen"
  synsem = [index: X, case: obliq]
  synsem.kind := oblique
  noun.synsem.class := action
  synsem.class := plain
  means quant(X, bare)
  share 0

template role_after_preposition < silent, determined, indefinite_phrase "tot voorzitter"
  synsem = [index: X, case: obliq]
  synsem.kind := oblique
  noun.synsem = [class: role, measure: single, definite: no, quantified: no]
  means quant(X, bare)
  share 0

template nominalised_phrase < noun_phrase "het lang wandelen, het stemmen op een partij"
  synsem = [index: X, number: sing, gender: het, sort: activity]
  synsem.kind := clause
  arg clause right complete = @verb_phrase[form: infinitive, index: E, clause.top: E,
    subject.kind: noun, polarity: plain]
  means quant(X, the), content(X, E), number(X, mass)
  share 0

het: nominalised_phrase

template negated_phrase "niet elke man"
  is [synsem: S & [cat: np, index: X, kind: noun, universal: yes, conjoined: no, case: nom], head.noun: Noun]
  arg host right complete = [synsem: S, head.noun: Noun]
  means polarity(X, negative)
  share 0

niet: negated_phrase

template apposition_with_comma < modified_phrase "Jan, een goede kok"
  phon lemma
  synsem.index = X
  arg host left member
  arg name right complete first = np[index: Y, kind: noun, wh.type: none]
  means named(X, Y)
  share 0

",": apposition_with_comma

template name_with_preposition < noun_phrase "Jan de Bont"
  synsem = [index: X, number: sing, gender: de]
  synsem.class := name
  arg given_name left member = np[index: X, class: name, conjoined: no]
  arg surname right complete = np[index: Y, class: name, conjoined: no]
  means $concept(X, Y)
  share 0

words name_with_preposition:
  de
  den
  der
  ter
  ten
  "van de"
  "van den"
  "van der"

template part_of_period < noun_phrase "begin mei"
  synsem = [index: X, number: sing, gender: de]
  synsem.class := time
  arg period right complete = np[index: Y, class: time|month|number, conjoined: no]
  means quant(X, the), $concept(X), van(X, Y)
  share 0

words part_of_period:
  begin
  eind
  half
  midden

"∅": infinitive_after_preposition, bare_plural, bare_mass, noun_with_adverbial, noun_with_relative, extraposed_relative
"∅": relative_from_subject, role_after_preposition
"∅": apposition, name_as_noun, date, month_of_year, subject_clause, subject_infinitive
