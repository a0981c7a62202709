# Noun phrases and what follows the noun in them.
#
# `kind` is noun for a full phrase; pronoun; anaphor (herself); it (it rains); there; or clause.
# `context` is what the phrase gets from its clause: the `binder` that an anaphor agrees with, and
# the `licence` of polarity items. `licenses` is the licence that a subject gives to its predicate.

template noun_phrase
  is np[kind: noun, class: plain, wh.type: none, gap.cat: none, conjoined: no, heavy: yes,
    context.licence: Licence, licenses: Licence]

template negative_phrase
  synsem.licenses := [question: no]

template object
  is np[case: acc, kind: noun|pronoun|anaphor, wh.type: none]

template personal
  synsem.index = X
  means kind(X, person)

template determined < noun_phrase
  synsem = [index: X, sort: Sort, agreement: Agreement, ending: Ending]
  synsem.class := Class
  arg noun right complete = n[index: X, sort: Sort, agreement: Agreement, class: Class,
    ending: Ending]

template bare_noun < silent, determined
  synsem = [index: X, definite: no]
  noun.synsem.layer = word|compound|modified
  means quant(X, bare)

template bare_plural < bare_noun "books"
  noun.synsem.measure = plural

template bare_mass < bare_noun "water"
  noun.synsem.measure = mass

template numeral_determiner < silent, determined "three books"
  synsem = [index: X, definite: no]
  synsem.context.licence.bounded = Bounded
  noun.synsem = [layer: counted, bounded: Bounded]
  means quant(X, some)

template modified_phrase < silent
  is [synsem: S & [cat: np, kind: noun, conjoined: no, wh.type: none|question]]
  arg host left conjunct = [synsem: S]

template noun_with_adverbial < modified_phrase "the book on the table"
  synsem = [index: X, sort: Sort, context: Context]
  arg host left unclosed
  arg modifier right complete = @plain_adverbial[use: noun,
    clause: [index: X, sort: Sort, context: Context]]

template piped_phrase < silent, noun_phrase "the cover of which"
  synsem = [index: X, agreement: Agreement, case: Case]
  synsem.wh := Wh & [type: relative]
  arg host left unmodified = np[index: X, agreement: Agreement, case: Case, kind: noun|pronoun,
    weak: no, wh.type: none]
  arg modifier right complete = pp[form: of, use: noun, wh: Wh, gap.cat: none, clause.index: X]

template relative_phrase < modified_phrase
  synsem.index = X
  arg relative right relative = _[index: E]
  means restriction(X, E)

template noun_with_relative < relative_phrase "the man who laughs"
  synsem = [index: X, sort: Sort, agreement: Agreement]
  relative = rel[wh: [index: X, sort: Sort, agreement: Agreement]]

template contact_relative < relative_phrase "the book she reads"
  synsem = [index: X, sort: Sort, agreement: Agreement, class: plain|time|unit, wh.type: none]
  arg host left unmodified
  relative = s[form: finite, mood: statement, fronted: no,
    gap: [cat: np, kind: noun, index: X, sort: Sort, agreement: Agreement]]

template adverbial_contact_relative < modified_phrase "the day she left"
  synsem = [index: X, class: time, wh.type: none, definite: yes]
  arg host left unmodified
  arg relative right relative = s[form: finite, mood: statement, fronted: no, gap.cat: none, index: E]
  means restriction(X, E), during(E, X)

template reduced_relative < relative_phrase
  synsem = [index: X, sort: Sort, agreement: Agreement, class: plain|time|unit, wh.type: none]
  arg host left unclosed
  relative = vp[gap.cat: none, auxiliary: none|be,
    subject: [kind: noun, index: X, sort: Sort, agreement: Agreement]]

template progressive_relative < reduced_relative "the man reading a book"
  relative.synsem = [form: gerund, index: E]
  means aspect(E, progressive)

template passive_relative < reduced_relative "a book written by Mary"
  relative.synsem.form = passive

template infinitival_relative < modified_phrase "a book to read"
  synsem = [index: X, sort: Sort, class: plain|time, wh.type: none]
  arg host left unclosed
  arg relative right relative = vp|cp[form: infinitive, index: E, subject.kind: noun|pronoun,
    gap: [cat: none|np, kind: noun, index: X, sort: Sort]]
  means to(X, E)

template adjective_after_noun < modified_phrase "something new, a bag full of money"
  synsem = [index: X, sort: Sort, class: plain, heavy: Heavy, wh.type: none]
  arg host left unmodified
  arg modifier right complete = ap[index: Y, use: predicative, wh.type: none, gap.cat: none,
    heavy: Heavy, subject: [kind: noun, index: X, sort: Sort]]
  means attribute(X, Y)

template apposition < modified_phrase "my friend Tom"
  synsem = [index: X, class: plain, definite: yes, agreement.number: sing, wh.type: none]
  arg host left unmodified
  arg name right complete = np[index: Y, class: name, wh.type: none, conjoined: no]
  means named(X, Y)

template loose_apposition < modified_phrase "Tom, a good cook"
  phon lemma
  synsem.index = X
  arg name right complete = np[index: Y, kind: noun, wh.type: none]
  means named(X, Y)

template emphatic_reflexive < modified_phrase "the queen herself"
  synsem = [index: X, agreement: Agreement, case: nom, wh.type: none]
  arg host left unmodified
  synsem.kind := noun|pronoun
  arg modifier right complete = np[kind: anaphor, context.binder: [index: X, agreement: Agreement],
    index: X]
  means focus(X, self)

# Clauses as noun phrases

template clausal_phrase < silent, noun_phrase
  synsem = [index: X, sort: proposition, agreement: @third_singular & [gender: neuter]]
  synsem.kind := clause
  arg clause right complete = _[index: E, gap.cat: none]
  means quant(X, the), content(X, E)

template gerund_phrase < clausal_phrase "reading books is fun"
  clause = vp[form: gerund, subject.kind: noun]

template possessive_gerund < clausal_phrase "her leaving surprised us"
  drop clause
  synsem.index = X
  unmean quant, content
  arg owner right complete = possessor[index: Owner, wh.type: none, dependent: yes]
  arg clause right complete = vp[form: gerund, index: E, gap.cat: none,
    subject: [kind: noun, index: Owner]]
  means quant(X, the), content(X, E)

template subject_clause < clausal_phrase "that she left is sad"
  synsem.case = nom
  clause = cp[mood: statement]

template subject_infinitive < clausal_phrase "to err is human"
  synsem.case = nom
  clause = @infinitival[subject.kind: noun]

template question_phrase < clausal_phrase "she asked about what he did"
  synsem.kind := question
  clause = cp[mood: question]

template bare_role < silent, determined "they elected her president"
  synsem = [index: X, definite: no]
  synsem.kind := role
  noun.synsem = [measure: single, office: yes, layer: word|compound]
  means quant(X, bare)

template titled_name < silent "President Lincoln"
  is [synsem: S & [cat: np, index: X, class: name, conjoined: no]]
  arg title right lone = n[index: X, office: yes, measure: single, layer: word]
  arg name right complete = [synsem: S]

"∅": bare_plural, bare_mass, numeral_determiner, noun_with_adverbial, noun_with_relative
"∅": contact_relative, adverbial_contact_relative, progressive_relative, passive_relative
"∅": infinitival_relative, adjective_after_noun, apposition, emphatic_reflexive
"∅": gerund_phrase, possessive_gerund, subject_clause, subject_infinitive, question_phrase
"∅": piped_phrase, bare_role, titled_name
