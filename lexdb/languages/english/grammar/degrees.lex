# Degree words and comparison, for adjectives and adverbs alike.

template graded
  is ap|adv[cat: Cat, index: Y, use: Use, subject: Subject, gap: Gap, clause: Clause,
    context: Context, precedes: Layer, conjoined: no, heavy: Heavy, wh.type: none,
    licence: Licence, licenses: Licence, inverts: no]
  arg adjective right leading = _[cat: Cat, index: Y, use: Use, subject: Subject, gap: Gap,
    clause: Clause, context: Context, precedes: Layer, heavy: Heavy, wh.type: none, conjoined: no]

template degree_word < graded
  synsem = [index: Y, degree: graded]
  adjective.synsem.degree = positive
  means degree(Y, $concept)

template degree_adverb < degree_word "rather old"

template predicative_degree_adverb < degree_adverb "not that old"
  synsem.use = predicative|final

# What is very old is old, while what is too old need not be.
template intensifier < degree_word "very old"
  synsem.index = Y
  adjective.synsem.degree := positive|intensified
  synsem.degree := intensified
  unmean degree
  means intensity(Y, $concept)

template comparative_degree_adverb < degree_word "much older"
  synsem.degree := comparative
  adjective.synsem.degree := comparative

template excess_degree_adverb < degree_word "far too old"
  adjective.synsem.degree := graded

template periphrastic_comparative < degree_word "more careful"
  let concept = "comparative"
  synsem.degree := comparative
  adjective.synsem.periphrastic = yes

template periphrastic_superlative < periphrastic_comparative "most careful"
  let concept = "superlative"
  synsem.degree := superlative

template degree_question < graded "how old"
  synsem = [index: Y, degree: graded]
  synsem.wh.type := question
  adjective.synsem.degree = positive
  means extent(Y, Z), quant(Z, which)

template degree_after_adjective < degree_word "old enough"
  arg adjective left lone

template measured_difference < silent, graded "three years older"
  synsem = [index: Y, degree: comparative]
  adjective.synsem.degree = comparative
  arg measure left complete = np[index: Z, class: unit|time, definite: no, wh.type: none]
  means extent(Y, Z)

template standard_marker
  is standard[form: $concept]
  arg object right complete = _[wh.type: none]

template standard_phrase < standard_marker "than Tom"
  synsem = [index: Y, sort: Sort]
  object = np[index: Z, sort: Sort, kind: noun|pronoun|clause]
  means $concept(Y, Z)

template standard_adverbial < standard_marker "than yesterday"
  synsem.index = Y
  object = @plain_adverbial[use: final, clause.index: Z]
  means $concept(Y, Z)

template standard_clause < standard_marker "than she is"
  synsem.index = Y
  object = s[form: finite, mood: statement, index: E, gap.cat: none|np|ap]
  means $concept(Y, E)

template with_standard
  field standard
  synsem = [index: Y, subject.sort: Sort]
  synsem.heavy := yes
  arg standard right trailing = standard[form: $standard, index: Y, sort: Sort]

template comparison < silent, graded, with_standard "older than Tom"
  let standard = "than"
  synsem.degree = compared
  adjective.synsem.degree = comparative

template equation < degree_word, with_standard "as old as Tom"
  let standard = "as"

template degree_with_clause < degree_word
  synsem.index = Y
  synsem.heavy := yes
  arg clause right trailing = _[index: E]
  means result(Y, E)

template degree_with_result < degree_with_clause "so old that he can't walk"
  clause = @that_clause[gap.cat: none]

template degree_with_purpose < degree_with_clause "too old to work"
  clause = vp|cp[form: infinitive, subject.kind: noun|pronoun, gap.cat: none|np]

"∅": comparison, measured_difference

# Focus adverbs stand before the phrase that they single out.

template focus_adverb "even Tom"
  is np[index: X, sort: Sort, agreement: Agreement, case: Case, kind: pronoun, class: Class,
    wh.type: none, gap.cat: none, conjoined: no, context: Context & [licence: Licence],
    licenses: Licence, ending: none]
  arg host right complete = np[index: X, sort: Sort, agreement: Agreement, case: Case,
    kind: noun|pronoun, class: Class, wh.type: none, context: Context]
  means focus(X, $concept)

template exclusive_adverb < focus_adverb, negative_phrase "only Tom ever came"

template minimising_adverb < exclusive_adverb "hardly anyone"
  synsem.index = X
  host.synsem = [definite: no, free_choice: no]
  host.synsem.context := [licence.negative: yes]
  unmean focus
  means precision(X, $concept)

template approximating_adverb < focus_adverb "almost everyone"
  synsem.index = X
  host.synsem.definite = no
  unmean focus
  means precision(X, $concept)

template negated_phrase < exclusive_adverb "not every man"
  synsem = [index: X, case: nom]
  host.synsem.strong = yes
  host.synsem.weak = no
  unmean focus
  means polarity(X, negative)

template adverbial_modifier "right behind the door, only on Sundays"
  is [synsem: S & [cat: pp|adv, clause.index: E, wh.type: none, conjoined: no,
    use: initial|final|closing|place|predicate]]
  arg host right complete = [synsem: S]
  means focus(E, $concept)
