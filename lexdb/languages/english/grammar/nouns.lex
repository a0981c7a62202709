# Nouns and names.
#
# `measure` tells single, plural and mass apart. `layer` says how far a noun has been built up: a
# word, a compound, modified by an adjective, or counted by a numeral. `ending` is s for a plural
# whose possessive is a bare apostrophe.

template common_noun < noun_forms
  field sort
  field gender: masculine feminine neuter
  let gender = gender_of(sort)
  stage noun
  is n[index: X, sort: $sort, class: plain, layer: word, office: no, conjoined: no,
    agreement: [person: 3, gender: $gender]]
  means $concept(X)

# An animal, a baby or a word of no known sort can be he, she or it.
spelling gender_of
  "human|adult|child|private_person|professional|relative|individual" -> "masculine" | "feminine"
  "entity|concrete|animate|actor|notion|infant|animal|mammal|pet|.*_animal|bird|fish|insect" -> -
  ".*" -> "neuter"

template noun < common_noun "a book, books"
  synsem.measure = single|plural

template mass_noun < common_noun "water"
  synsem.measure = mass

template plural_noun < common_noun "the scissors"
  let plural = lemma
  synsem.measure = plural

template role_noun < noun "she is a teacher"

template office_noun < role_noun "she was elected president"
  synsem.office := yes

template relational_noun < noun "my mother"

template time_noun < noun "every week"
  synsem.class := time

template unit_noun < noun "three miles"
  synsem.class := unit

template measure_noun < noun "a glass of water"
  field object
  synsem.index = X
  synsem.sort := $object
  arg contents right complete = @marked[form: of, gap.cat: none, ground: [index: Y, sort: $object]]
  means of(X, Y)

template modifying_plural < plural_noun "sales, arms"
  synsem.layer := modifier

template kind_noun < noun "this kind of apple"
  synsem.index = X
  synsem.layer := modified
  arg marker right complete mute = particle[form: of]
  arg noun right complete = n[index: Y, measure: single, layer: word|compound|modified]
  brings particle "of"
  means of(X, Y), quant(Y, bare)

template noun_with_clause < noun
  synsem = [index: X, measure: single]
  synsem.layer := modified
  arg clause right complete = _[index: E, gap.cat: none]
  means content(X, E)

template clause_noun < noun_with_clause "the fact that she left"
  clause = cp[mood: statement, form: finite]

template infinitive_noun < noun_with_clause "a chance to win"
  clause = @infinitival[subject.kind: noun]

template singular_form
  synsem = [ending: other, agreement: [number: sing, concord: third]]

rule singular: noun -> inflected "book"
  use singular_form
  synsem = [index: X, measure: single]
  means number(X, sing)

rule uncounted: noun -> inflected "water"
  use singular_form
  synsem = [index: X, measure: mass]
  means number(X, mass)

rule plural: noun -> inflected "books"
  let ending = plural_ending(plural)
  synsem = [index: X, measure: plural, ending: $ending, agreement: [number: plur, concord: plural]]
  means number(X, plur)
  phon plural

spelling plural_ending
  ".*s" -> "s"
  ".*"  -> "other"

# What comes before a noun

template extended_noun < silent
  is n[index: X, sort: Sort, class: Class, measure: Measure, agreement: Agreement, ending: Ending,
    office: Office, conjoined: no]
  arg modifier right leading last
  arg noun right complete = n[index: X, sort: Sort, class: Class, measure: Measure,
    agreement: Agreement, ending: Ending, office: Office]

template noun_compound < extended_noun "a kitchen table"
  synsem = [index: X, layer: compound]
  modifier = n[index: Y, measure: single|mass, layer: word|compound|derived]
  noun.synsem.layer = word|compound
  means compound(X, Y), quant(Y, bare)

template adjective_before_noun < extended_noun "an old man"
  synsem = [index: X, sort: Sort, layer: modified]
  modifier = ap[index: Y, use: attributive, subject.sort: Sort, precedes: Layer, wh.type: none,
    gap.cat: none]
  noun.synsem.layer = Layer
  means attribute(X, Y)

template participle_before_noun < extended_noun
  synsem = [index: X, sort: Sort, layer: modified]
  arg modifier right lone = vp[index: E, gap.cat: none, auxiliary: none,
    subject: [index: X, sort: Sort, kind: noun]]
  noun.synsem.layer = word|compound|modified
  means restriction(X, E)

template present_attribute < participle_before_noun "a sleeping dog"
  modifier.synsem = [form: gerund, index: E]
  means aspect(E, progressive)

template passive_attribute < participle_before_noun "a stolen car"
  modifier.synsem = [form: passive, index: E]
  means aspect(E, perfect)

template plural_compound < noun_compound "the sales manager"
  modifier.synsem.measure := plural
  modifier.synsem.layer := modifier

template counted_noun < extended_noun "the three books"
  synsem = [index: X, layer: counted, measure: Measure]
  synsem.bounded = Bounded
  modifier = num[index: X, measure: Measure, bounded: Bounded]
  noun.synsem.layer = word|compound|modified

template measure_before_noun < extended_noun "a three hour walk"
  synsem = [index: X, layer: modified]
  modifier = num[index: Y]
  drop noun
  synsem = [sort: Sort, class: Class, measure: Measure, agreement: Agreement, ending: Ending]
  arg unit right complete = n[index: Y, class: time|unit, measure: single, layer: word]
  arg noun right complete = n[index: X, sort: Sort, class: Class, measure: Measure,
    agreement: Agreement, ending: Ending, layer: word|compound]
  means extent(X, Y), quant(Y, some)

# Other words as nouns

template derived_noun < silent
  is n[class: plain, ending: other, office: no, conjoined: no, agreement.person: 3]

template name_as_noun < derived_noun "the Thames, a Ford"
  synsem = [index: X, layer: derived, measure: single, agreement: [number: sing, concord: third]]
  arg name right complete = np[index: Y, class: name, wh.type: none, conjoined: no]
  means named(X, Y)

template family_name < plural_noun "the Smiths"
  synsem.layer := derived

template verbal_noun < derived_noun "the shooting"
  synsem = [index: X, layer: derived, measure: mass, sort: activity,
    agreement: [number: sing, concord: third, gender: neuter]]
  arg verbal right lone = vp[form: gerund, index: E, gap.cat: none, auxiliary: none,
    subject.kind: noun]
  means content(X, E), number(X, mass)

# Names

template name < noun_phrase
  field sort
  field gender: masculine feminine neuter
  let gender = gender_of(sort)
  let ending = name_ending(lemma)
  synsem = [index: X, sort: $sort, ending: $ending, agreement: @third_singular & [gender: $gender]]
  synsem.class := name
  means quant(X, name), $concept(X)

# James's or James'. NN stands for any name.
spelling name_ending
  ".*s|NN" -> "s" | "other"
  ".*"     -> "other"

template third_singular
  is [person: 3, number: sing, concord: third]

template person_name < name, personal "Mary"
  let sort = "human"

template place_name < name "London"
  let sort = "settlement"

template organisation_name < name "Oxfam"
  let sort = "organisation"

template language_name < name "French"
  let sort = "language"

template day_name < name "Monday"
  let sort = "day"
  synsem.class := time

template month_name < name "April"
  let sort = "month"
  synsem.class := month

# An unknown name is taken to be like this one, which may name anything.
template any_name < name "NN"

template full_name < silent "Mary Smith"
  is [synsem: S & [cat: np, index: X, class: name, conjoined: no]]
  arg given_name right lone = [synsem: S]
  arg surname right complete = np[index: Y, class: name, conjoined: no, wh.type: none]
  means named(X, Y)

template adjective_before_name < silent "central London"
  is [synsem: S & [cat: np, index: X, class: name, conjoined: no]]
  arg modifier right lone = ap[index: Y, use: attributive, degree: positive, wh.type: none]
  arg host right lone = [synsem: S]
  means attribute(X, Y)

template title_noun < noun_phrase "Mr. Smith"
  field gender: masculine feminine neuter
  synsem = [index: X, sort: human, agreement: @third_singular & [gender: $gender]]
  synsem.class := name
  arg name right complete = np[index: X, class: name, wh.type: none, conjoined: no]
  means $concept(X)

"∅": noun_compound, adjective_before_noun, present_attribute, passive_attribute, counted_noun
"∅": plural_compound, adjective_before_name
"∅": measure_before_noun, name_as_noun, verbal_noun, full_name
