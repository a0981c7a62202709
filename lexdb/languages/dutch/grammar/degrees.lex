# Degree words and comparison.

template graded
  is ap[phrase: adjective, conjoined: no]
  arg adjective right leading = ap[phrase: adjective, conjoined: no, wh.type: none]
  percolate adjective_features from adjective

template degree_word < graded
  synsem = [index: Y, wh.type: none, degree: Degree]
  adjective.synsem.degree = Degree
  means degree(Y, $concept)

template degree_adverb < degree_word "tamelijk oud"
  synsem.degree = positive

# What is very old is old, while what is too old need not be.
template intensifier < degree_adverb "heel oud"
  synsem.index = Y
  unmean degree
  means intensity(Y, $concept)

template comparative_degree_adverb < degree_word "veel ouder"
  synsem.degree = comparative

template adjective_of_degree < silent, graded "zwaar gewond"
  synsem = [index: Y, wh.type: none, degree: positive]
  adjective.synsem.degree = positive
  arg adjective right leading
  arg degree left complete first = ap[index: Z, phrase: adjective, use: adverbial, conjoined: no,
    inflection: bare, degree: positive, wh.type: none, gap.cat: none]
  means manner(Y, Z)

template measured_difference < silent, graded "drie jaar ouder"
  synsem = [index: Y, wh.type: none, degree: comparative]
  adjective.synsem.degree = comparative
  arg measure left complete first = np[index: Z, class: unit|time, definite: no, wh.type: none]
  means extent(Y, Z)

template degree_question < graded "hoe oud"
  synsem = [index: Y, wh.type: question, degree: positive, inflection: bare]
  adjective.synsem.degree = positive
  means extent(Y, Z), quant(Z, which)

template degree_after_adjective < degree_word "oud genoeg"
  synsem = [degree: positive, inflection: bare, use: predicative|adverbial, gap.cat: none]
  arg adjective left complete

template standard_marker "dan Jan"
  is standard[form: $concept, index: _]

template standard_phrase < standard_marker "dan Jan"
  synsem.index = Y
  arg object right complete = np[index: Z, case: nom, kind: noun|pronoun|neuter, wh.type: none]
  object.synsem.stress = yes
  means $concept(Y, Z)

template standard_adverbial < standard_marker "dan gisteren"
  synsem.index = Y
  arg object right complete = @plain_adverbial[use: middle|location, clause: [top: Z, low: Z]]
  means $concept(Y, Z)

template standard_clause < standard_marker "dan ik dacht"
  synsem.index = Y
  arg clause right complete = @finite_clause[index: E, gap.cat: none|np|cp|ap]
  means $concept(Y, E)

template comparison < silent, graded "ouder dan Jan"
  synsem = [index: Y, wh.type: none, degree: none, gap.cat: none,
    subject.kind: noun|pronoun|neuter|clause]
  adjective.synsem.degree = comparative
  arg standard right trailing = standard[form: dan, index: Y]

"∅": comparison, measured_difference, adjective_of_degree

template equation < degree_word "even oud als Jan"
  synsem = [index: Y, degree: positive, gap.cat: none, subject.kind: noun|pronoun|neuter|clause]
  arg standard right trailing = standard[form: als, index: Y]

template inequation < equation "minder oud dan Jan"
  standard.synsem.form := dan

template degree_with_clause < degree_word
  synsem = [index: Y, degree: positive, inflection: bare, use: predicative|adverbial]
  arg clause right clause = _[index: E]
  means result(Y, E)

template degree_with_result < degree_with_clause "zo oud dat hij niet loopt"
  clause = @that_clause

template degree_with_purpose < degree_with_clause "te oud om te werken"
  clause = @infinitival_clause[form: om, subject.kind: noun]

# Focus adverbs stand before the phrase that they single out.

template focus_adverb
  stage focus
  is [synsem: S & [conjoined: no, wh.type: none], head.noun: Noun]
  arg host right complete = [synsem: S, head.noun: Noun]

rule focus_on_noun_phrase: focus -> word "ook Jan"
  synsem = [cat: np, index: X, kind: noun|pronoun|neuter|anaphor, stress: yes, case: nom]
  means focus(X, $concept)

rule focus_on_object: focus -> word "hij ziet alleen Jan"
  synsem = [cat: np, index: X, kind: noun|pronoun|neuter|anaphor, stress: yes, case: obliq]
  means focus(X, $concept)

rule focus_on_adverbial: focus -> word "ook in de tuin"
  synsem = [cat: adv|pp, use: front|opening|closing|noun, gap.cat: none, clause.top: E]
  means focus(E, $concept)

template approximating_adverb "bijna iedereen"
  is [synsem: S & [cat: np, index: X, kind: noun, conjoined: no, wh.type: none], head.noun: Noun]
  arg host right complete = [synsem: S, head.noun: Noun]
  means precision(X, $concept)
