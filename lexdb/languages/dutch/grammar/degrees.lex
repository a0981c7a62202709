# Degree words and comparison.

template graded
  is ap[phrase: adjective, conjoined: no, index: Y, use: Use, inflection: Inflection,
    subject: Subject, gap: Gap, clause: Clause, definite: Definite]
  style = [word: Word, scale: Scale, graded: yes, phrase: adjective]
  arg adjective right leading = ap[phrase: adjective, conjoined: no, wh.type: none, index: Y,
    use: Use, inflection: Inflection, subject: Subject, gap: Gap, clause: Clause,
    definite: Definite] & [style: [word: Word, scale: Scale, graded: no, gradable: yes]]
  style.complement = Complement
  adjective.style.complement = Complement

template degree_word < graded
  field kind
  field tense
  synsem = [index: Y, wh.type: none, degree: Degree]
  adjective.synsem.degree = Degree
  style.scale = size|age|value|price|temperature|taste|character|mood|upset|difficulty|pace|other
  means degree(Y, $concept)

template degree_adverb < degree_word "tamelijk oud"
  synsem.degree = positive
  style = [use: predicative, complement: none]
  share 3

# What is very old is old, while what is too old need not be.
template intensifier < degree_adverb "heel oud"
  synsem.index = Y
  style.use := _
  unmean degree
  means intensity(Y, $concept)
  share 8

words intensifier: weight
  heel 4
  erg  4
  zeer 1.5

words degree_adverb: weight
  te           1
  zo           0
  best         0.2
  vrij         0.3
  nogal        0.3
  "een beetje" 0.2
  meer         0
  minder       0
  meest        0
  "het meest"  0
  even         0
  echt         0
  helemaal     0
  "veel te"    0.2
  "niet zo"    0

hele: intensifier concept=heel weight=0
  synsem.inflection = inflected

template comparative_degree_adverb < degree_word "veel ouder"
  synsem.degree = comparative
  style = [degree: comparative, use: attributive]
  share 0.3

words comparative_degree_adverb: weight
  veel         3
  iets         1
  nog          1
  wat          0.3
  steeds       0
  "een beetje" 0
  "een stuk"   0.3

template adjective_of_degree < silent, graded "zwaar gewond"
  synsem = [index: Y, wh.type: none, degree: positive]
  adjective.synsem.degree = positive
  arg adjective right leading
  arg degree left complete first = ap[index: Z, phrase: adjective, use: adverbial, conjoined: no,
    inflection: bare, degree: positive, wh.type: none, gap.cat: none]
  means manner(Y, Z)
  share 0

template measured_difference < silent, graded "drie jaar ouder"
  synsem = [index: Y, wh.type: none, degree: comparative]
  adjective.synsem.degree = comparative
  arg measure left complete first = np[index: Z, class: unit|time, definite: no, wh.type: none]
  means extent(Y, Z)
  share 0

template degree_question < graded "hoe oud"
  synsem = [index: Y, wh.type: question, degree: positive, inflection: bare]
  adjective.synsem.degree = positive
  style = [scale: size|age|price, complement: none]
  means extent(Y, Z), quant(Z, which)
  share 10

hoe: degree_question

template degree_after_adjective < degree_word "oud genoeg"
  synsem = [degree: positive, inflection: bare, use: predicative|adverbial, gap.cat: none]
  arg adjective left complete
  style = [scale: size|age|temperature, use: predicative]
  share 0.3

genoeg: degree_after_adjective

template standard_marker "dan Jan"
  is standard[form: $concept, index: Y, sort: Sort]
  share 1

template standard_phrase < standard_marker "dan Jan"
  synsem = [index: Y, sort: Sort]
  arg object right complete = np[index: Z, sort: Sort, case: nom, kind: noun|pronoun|neuter,
    wh.type: none] & [style: [modified: no, adjective: none]]
  object.synsem.frame.reference = pronoun|name|definite
  object.synsem.stress = yes
  means $concept(Y, Z)

template standard_adverbial < standard_marker "dan gisteren"
  synsem.index = Y
  arg object right complete = @plain_adverbial[use: middle|location, clause: [top: Z, low: Z]]
  means $concept(Y, Z)
  share 0

template standard_clause < standard_marker "dan ik dacht"
  synsem.index = Y
  arg clause right complete = @finite_clause[index: E, gap.cat: none|np|cp|ap]
  means $concept(Y, E)
  share 0

dan: standard_phrase, standard_adverbial, standard_clause
als: standard_phrase, standard_adverbial, standard_clause

template comparison < silent, graded "ouder dan Jan"
  synsem = [index: Y, wh.type: none, degree: none, subject.sort: Sort, gap.cat: none,
    subject.kind: noun|pronoun|neuter|clause]
  adjective.synsem.degree = comparative
  arg standard right trailing = standard[form: dan, index: Y, sort: Sort]
  style = [use: predicative, degree: compared]
  share 4

"∅": comparison, measured_difference, adjective_of_degree

template equation < degree_word "even oud als Jan"
  synsem = [index: Y, degree: positive, subject.sort: Sort, gap.cat: none,
    subject.kind: noun|pronoun|neuter|clause]
  arg standard right trailing = standard[form: als, index: Y, sort: Sort]
  style.use = predicative
  style.scale = size|age|value|price|character|pace
  share 1.2

even: equation
zo: equation weight=0.2
"net zo": equation weight=0.5

template inequation < equation "minder oud dan Jan"
  standard.synsem.form := dan
  share 0.3

minder: inequation

template degree_with_clause < degree_word
  synsem = [index: Y, degree: positive, inflection: bare, use: predicative|adverbial]
  arg clause right clause = _[index: E]
  means result(Y, E)

template degree_with_result < degree_with_clause "zo oud dat hij niet loopt"
  clause = @that_clause
  share 0

template degree_with_purpose < degree_with_clause "te oud om te werken"
  clause = @infinitival_clause[form: om, subject.kind: noun]
  share 0

zo: degree_with_result
te: degree_with_purpose

# Focus adverbs stand before the phrase that they single out.

template focus_adverb
  field kind
  field tense
  stage focus
  is [synsem: S & [conjoined: no, wh.type: none], head.noun: Noun]
  style.modified = yes
  arg host right complete = [synsem: S, head.noun: Noun, style.modified: no]
  share 0.4

rule focus_on_noun_phrase: focus -> word "ook Jan"
  synsem = [cat: np, index: X, kind: noun|pronoun|neuter|anaphor, stress: yes, case: nom,
    style: [focus: $concept, negation: none]]
  style = [class: Class, determiner: Determiner & definite|name|possessive]
  host.style = [class: Class, determiner: Determiner]
  means focus(X, $concept)

rule focus_on_object: focus -> word "hij ziet alleen Jan"
  synsem = [cat: np, index: X, kind: noun|pronoun|neuter|anaphor, stress: yes, case: obliq]
  means focus(X, $concept)
  weight 0

rule focus_on_adverbial: focus -> word "ook in de tuin"
  synsem = [cat: adv|pp, use: front|opening|closing|noun, gap.cat: none, clause.top: E]
  means focus(E, $concept)
  weight 0

words focus_adverb: weight
  ook    1
  alleen 0.5
  zelfs  0.5
  vooral 0
  juist  0
  net    0
  pas    0
  nog    0
  al     0

template approximating_adverb "bijna iedereen"
  is [synsem: S & [cat: np, index: X, kind: noun, conjoined: no, wh.type: none], head.noun: Noun]
  arg host right complete = [synsem: S, head.noun: Noun]
  means precision(X, $concept)
  share 0

bijna: approximating_adverb
vrijwel: approximating_adverb
