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
  stage adjective_of_degree

rule degree_of_adjective: adjective_of_degree -> word "zwaar gewond"
  synsem.use = attributive|predicative

rule degree_of_adverb: adjective_of_degree -> word "hij loopt ontzettend snel"
  synsem.use = adverbial
  degree.head.concept = (aardig|akelig|behoorlijk|bijzonder|buitengewoon|belachelijk|betrekkelijk
    |compleet|enorm|extra|extreem|flink|geheel|geweldig|goed|ongelooflijk|ongelofelijk|ongewoon
    |ontzettend|opmerkelijk|opvallend|redelijk|relatief|uitzonderlijk|verbazend|verrassend
    |verschrikkelijk|voldoende|volkomen|volledig|vreselijk|waanzinnig)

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

# Other words that can have a standard, or a result, which may come after the verb.

template with_standard
  field marker: dan als
  let marker = "dan"
  synsem.index = X
  arg standard right trailing = standard[form: $marker, index: X]

template with_result
  synsem.index = X
  arg result right clause = @that_clause[index: E]
  means result(X, E)

template comparing_adverb < adverbial_4 "hij werkt vaker dan Jan"
  field marker: dan als
  let marker = "dan"
  synsem = [use: front|middle, clause.low: E]
  arg standard right trailing = standard[form: $marker, index: Y]
  means manner(E, Y), $concept(Y)

template adverb_with_result < adverbial_6 "hij werkt zo dat hij moe wordt"
  synsem = [use: middle|predicate, clause.low: E]
  arg result right clause = @that_clause[index: F]
  means manner(E, Y), $concept(Y), result(Y, F)

template standard_object < standard_phrase "dan hem"
  object.synsem.case := obliq
  object.synsem.kind = pronoun

template standard_marked < standard_marker "dan aan Jan"
  synsem.index = Y
  arg object right complete = @marked[gap.cat: none, ground: [index: Z, kind: noun|pronoun]]
  means $concept(Y, Z)

template standard_predicate < standard_marker "dan nodig, dan verwacht"
  synsem.index = Y
  arg object right complete = ap|v[index: Z, clause.top: Z, use: predicative, inflection: bare,
    phrase: adjective, form: passive, wh.type: none, gap.cat: none]
  means $concept(Y, Z)

template other_one "iemand anders"
  is [synsem: S & [cat: np, index: X, kind: noun|neuter, conjoined: no], head.noun: none]
  arg host left complete = [synsem: S, head.noun: persoon|ding]
  means attribute(X, Y), ander(Y)

template elsewhere "ergens anders"
  is [synsem: S & [cat: adv, conjoined: no, clause.low: E]]
  arg host left complete = [synsem: S, head.concept: ergens|nergens|overal|waar]
  means focus(E, $concept)

template utmost < degree_word "zo snel mogelijk"
  synsem.degree = positive
  arg adjective right complete
  arg closing right complete mute = particle[form: mogelijk]
  brings particle "mogelijk"

template superlative_degree_adverb < degree_word "de op één na oudste"
  synsem.degree = superlative

template adjective_of_difference < silent, graded "aanzienlijk hoger"
  synsem = [index: Y, wh.type: none, degree: comparative]
  adjective.synsem.degree = comparative
  arg degree left complete = ap[index: Z, phrase: adjective, use: adverbial, conjoined: no,
    inflection: bare, degree: positive, wh.type: none, gap.cat: none]
  means manner(Y, Z)

template adverbial_in_adjective < silent, graded "de voor hem belangrijke dag"
  synsem = [index: Y, wh.type: none, degree: none, use: attributive]
  arg modifier left complete = @plain_adverbial[use: middle|negation, clause: [top: Y, low: Y]]

template graded_adverb "heel vaak"
  is [synsem: S & [cat: adv, conjoined: no, place: 38|45|47|24, clause.top: E]]
  arg host right complete = [synsem: S, head.concept: vaak|graag|dikwijls|zelden|weinig|even|vroeg]
  means intensity(E, $concept)

template proportion_clause "hoe ouder hij wordt"
  is proportion[index: E, gap.cat: none]
  arg adjective right complete = ap[index: Y, degree: comparative, inflection: bare, wh.type: none,
    gap.cat: none]
  arg rest right rest = v|q[form: finite, index: E, polarity: plain|negative]
  means focus(Y, hoe)
  stage proportion

rule proportional_predicate: proportion -> word "hoe ouder hij wordt"
  adjective.synsem = Missing
  rest.synsem.gap = Missing

rule proportional_manner: proportion -> word "hoe harder hij werkt"
  adjective.synsem = [use: adverbial, index: Y]
  rest.synsem = [gap.cat: none, clause.low: E]
  means manner(E, Y)

template comparative_correlative < silent "hoe ouder hij wordt, hoe minder hij slaapt"
  is s[index: E, form: finite, wh.type: none, gap.cat: none, polarity: plain, conjoined: yes]
  arg condition right complete after "," = proportion[index: F]
  arg rest right complete = proportion[index: E]
  means naarmate(E, F)

"∅": adjective_of_difference, adverbial_in_adjective, comparative_correlative
