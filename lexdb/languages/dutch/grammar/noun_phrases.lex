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
  arg noun right leading = n[index: X, number: Number, gender: Gender, class: Class]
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
  synsem = [case: nom, class: not name]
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
  noun.synsem = [class: role|abstract, measure: single, definite: no, quantified: no]
  means quant(X, bare)

template nominalised_phrase < noun_phrase "het lang wandelen, het stemmen op een partij"
  synsem = [index: X, number: sing, gender: het]
  synsem.kind := neuter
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

# A word that takes a noun phrase on its left, and says more of it.
template noun_modifier
  is [synsem: S & [cat: np, kind: noun, conjoined: no, wh.type: none|question], head.noun: Noun]
  arg host left member = [synsem: S, head.noun: Noun]

template titled_name < silent, noun_phrase "de auto van buurman Jansen"
  synsem = [index: X, number: sing, gender: de]
  arg title right complete = n[index: X, class: role, measure: single, definite: no, quantified: no]
  arg name right complete = np[index: Y, class: name, wh.type: none, conjoined: no]
  means quant(X, the), named(X, Y)

template plural_apposition < silent, noun_modifier "de broers Jan en Piet"
  synsem = [index: X, number: plur, class: plain|role]
  arg name right complete = np[index: Y, conjoined: yes, class: name]
  means named(X, Y)

template number_apposition < silent, noun_modifier "het jaar 2005"
  synsem = [index: X, number: sing, definite: yes, class: time|name]
  arg number right complete = num[index: Y, modified: no]
  means named(X, Y)

template numbered_noun < noun_phrase "artikel 5"
  synsem = [index: X, number: sing, gender: de|het]
  synsem.class := name
  arg number right complete = num[index: Y, modified: no]
  means quant(X, the), $concept(X), named(X, Y)

template noun_announcing < silent
  is [synsem: S & [cat: np, index: X, kind: noun, conjoined: no, wh.type: none], head.noun: Noun]
  arg host right complete = [synsem: S, head.noun: Noun]
  arg clause right clause = @announced_clause[index: E]
  means content(X, E)

template noun_with_late_clause < noun_announcing "het bericht kwam dat hij ziek was"
  synsem.class = takes_clause
  clause.synsem.cat = cp

template noun_with_late_infinitive < noun_announcing "hij heeft de kans gehad om te winnen"
  synsem.class = takes_infinitive
  clause.synsem.cat = v

template time_with_clause < silent, noun_modifier "de dag dat hij kwam"
  synsem = [index: X, class: time, number: sing]
  arg clause right complete = @that_clause[index: E]
  means restriction(X, E), during(E, X)

template pronoun_with_modifier < silent
  is [synsem: S & [cat: np, kind: pronoun|neuter, stress: yes, conjoined: no, wh.type: none]]
  head.noun = none
  arg host left member = [synsem: S]

template pronoun_with_relative < pronoun_with_modifier "hij die lacht"
  synsem = [index: X, number: Number, gender: Gender]
  arg relative right complete = rel[index: E, wh: [index: X, number: Number, gender: Gender]]
  means restriction(X, E)

template pronoun_with_role < pronoun_with_modifier "wij als ouders"
  synsem = [index: X, kind: pronoun]
  arg role right complete = as[index: Y]
  means als(X, Y)

template focus_after_phrase "Jan zelf"
  is [synsem: S & [cat: np, index: X, kind: noun|pronoun|neuter, stress: yes, conjoined: no],
    head.noun: Noun]
  arg host left member = [synsem: S, head.noun: Noun]
  means focus(X, $concept)

template free_choice < noun_phrase, indefinite_phrase "wie dan ook"
  synsem = [index: X, number: Number]
  arg host left member = np[index: X, number: Number, wh.type: question, conjoined: no]
  means focus(X, $concept)

template genitive_article < noun_modifier "de loop der tijden"
  field measure: single plural mass
  field gender: de het
  synsem.index = X
  arg noun right complete = n[index: Y, definite: yes, measure: $measure, gender: $gender]
  means van(X, Y), quant(Y, the)

template bare_pair < silent, determined, indefinite_phrase "moeder en kind"
  synsem.index = X
  synsem.number := sing|plur
  noun = _[measure: single, definite: no] & [head.phon: en|of]
  means quant(X, bare)

# With an adjective, a singular needs no article after a preposition.
template bare_object_of_preposition < silent, noun_phrase, indefinite_phrase
  synsem = [index: X, case: obliq, number: sing, gender: Gender]
  synsem.kind := oblique
  arg adjective right complete = ap[index: Y, use: attributive, wh.type: none, gap.cat: none,
    definite: no]
  arg noun right complete = n[index: X, gender: Gender, measure: single, definite: no,
    quantified: no]
  means quant(X, bare), attribute(X, Y), style(X, singular)

template bare_de_object < bare_object_of_preposition, before_de_noun "op grote schaal"

template bare_het_object < bare_object_of_preposition "in hoog tempo"
  synsem.gender = het
  adjective.synsem.inflection = bare

template question_after_preposition < clausal_phrase "een voorbeeld van hoe het moet"
  synsem.kind := oblique
  clause = @question_clause[elliptic: no]

template bare_heading < silent, determined "probleem is dat hij slaapt"
  synsem.index = X
  synsem.kind := heading
  noun.synsem = [measure: single, quantified: no]
  means quant(X, the), style(X, heading)

template activity_with_duration < noun_phrase, silent "na twee jaar werken"
  synsem = [index: X, case: obliq, number: sing, gender: het]
  synsem.kind := oblique
  arg time right complete = np[index: Y, class: time|unit, kind: noun, wh.type: none, definite: no]
  arg noun right complete = n[index: X, class: action]
  means quant(X, bare), during(X, Y)

template measured_mass < silent, noun_phrase, indefinite_phrase "tien minuten vertraging"
  synsem = [index: X, number: sing|plur]
  arg measure right complete = np[index: Y, class: time, definite: no, kind: noun,
    wh.type: none, conjoined: no]
  arg noun right complete = n[index: X, measure: mass, definite: no, quantified: no]
  means quant(X, bare), extent(X, Y)

"∅": infinitive_after_preposition, bare_plural, bare_mass, noun_with_adverbial, noun_with_relative, extraposed_relative
"∅": relative_from_subject, role_after_preposition
"∅": apposition, name_as_noun, date, month_of_year, subject_clause, subject_infinitive
"∅": titled_name, plural_apposition, number_apposition, noun_with_late_clause, noun_with_late_infinitive, time_with_clause
"∅": pronoun_with_relative, pronoun_with_role, bare_pair, bare_de_object, bare_het_object
"∅": question_after_preposition, bare_heading, activity_with_duration
"∅": measured_mass
