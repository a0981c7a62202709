# What stands at the head of a question, a relative clause or a sentence with a topic: a phrase that
# fills the gap of the rest, the subject of the rest, or an adverbial.
#
# Only complements hand their gap up. So subjects, adverbial clauses, relative clauses and embedded
# questions are islands, and conjuncts must all have the same gap.

template fronting < silent
  is _[form: Form, index: E, clause: Clause, gap.cat: none, conjoined: no, fronted: yes]
  arg front right complete last = _[gap.cat: none]
  arg rest right complete = _[form: Form, index: E, clause: Clause]

template filler
  front.synsem = Missing
  rest.synsem.gap = Missing

template adverbial_first
  synsem.clause = Clause
  arg front first = adv|pp[use: initial, clause: Clause]
  rest.synsem.gap.cat = none

template subject_first
  front = @subject_phrase & [synsem: Subject]
  rest = vp[form: finite, subject: Subject, gap.cat: none]

# Topics

template topic < fronting
  synsem = [cat: s, mood: Mood, licence: Licence, subject: Subject]
  front.synsem.wh.type = none
  arg rest right unclosed = s[mood: Mood, licence: Licence, subject: Subject]

template fronted_adverbial < topic, adverbial_first "yesterday, she left"
  arg front after ","
  synsem = [licence: Licence, mood: Mood & statement|question|command]
  front.synsem = [licence: Licence, mood: Mood, inverts: no]
  synsem.fronted := _

template adverbial_before_question < fronting, adverbial_first "if it rains, will she come"
  synsem = [cat: q, mood: question, reduced: no]
  arg front after "," = _[wh.type: none, mood: question, inverts: no]
  rest = q[reduced: no]

template fronted_object < topic, filler "that book I like"
  front = np|pp[kind: noun|pronoun, definite: yes, weak: no, case: acc, class: plain]
  rest.synsem = [mood: statement, subject.kind: pronoun]

template loose_topic < topic, filler "that book, the woman likes"
  phon lemma
  arg front left conjunct = np|pp[kind: noun|pronoun|anaphor, case: acc]
  rest.synsem.mood = statement

template fronted_place < topic, filler "here she comes"
  front = adv[use: place|predicate]
  rest.synsem = [mood: statement, subject.kind: pronoun]

template negative_inversion < fronting, adverbial_first "never have I seen it"
  synsem = [cat: s, mood: statement]
  front.synsem = [wh.type: none, inverts: yes]
  rest = q[reduced: no]

template agreeing_inversion "so do I, neither does she"
  is s[form: finite, mood: statement, index: E, gap.cat: none, conjoined: no, fronted: yes]
  arg rest right lone = q[index: E, gap.cat: none, reduced: no, clause.negated: no]
  means focus(E, $concept)

# Questions

template wh_question < fronting
  synsem = [cat: s, mood: question]
  front.synsem.wh.type = question
  rest = q[]

template argument_question < wh_question, filler "what does she read"
  front = np[]

template preposition_question < wh_question, filler "to whom did she speak, where does she live"
  front = pp|adv[]

template predicate_question < wh_question, filler "how old is she"
  front = ap[]

template adverbial_question < wh_question, adverbial_first "when did she leave"

template short_question
  is s[form: finite, mood: question, index: E, gap.cat: none, conjoined: no, fronted: yes]
  arg rest right complete = _[index: X, gap.cat: none]
  means quant(E, event), $concept(E, X)

template suggestion < short_question "how about a walk"
  rest = np[case: acc, wh.type: none]

template supposition < short_question "what if it rains"
  rest = s[form: finite|irrealis, mood: statement]

template urging < short_question "why not stay"
  rest = vp[form: base, subject.kind: pronoun]

template embedded_question < fronting
  synsem = [cat: cp, mood: question, index: E]
  front.synsem.wh.type = question
  means force(E, question)

template embedded_subject_question < embedded_question, subject_first "I know who left"

template embedded_argument_question < embedded_question, filler "I know what she reads"
  rest = @finite_or_infinitive

template embedded_adverbial_question < embedded_question, adverbial_first "I know why she left"
  rest = @finite_or_infinitive

template finite_or_infinitive
  is s|vp[form: finite|infinitive, mood: statement, auxiliary: to, fronted: no]

template sluice < silent "I don't know why"
  is cp[form: finite, mood: question, index: E, gap.cat: none, conjoined: no]
  arg front right complete = adv[wh.type: question, gap.cat: none, use: initial, clause.index: E]
  means quant(E, event), force(E, question)

# Relative clauses

template relative_clause < fronting
  synsem = [cat: rel, form: finite, wh: Wh & [type: relative]]
  front.synsem.wh = Wh

template subject_relative < relative_clause, subject_first "the man who laughs"

template object_relative < relative_clause, filler "the book that she reads"
  front = np[]
  rest = s[mood: statement, fronted: no]

template preposition_relative < relative_clause, filler "the man to whom she spoke"
  front = pp|adv[]
  rest = s[mood: statement, fronted: no]

template adverbial_relative < relative_clause, adverbial_first "the town where she works"
  rest = s[mood: statement]

template free_relative < noun_phrase
  synsem = [index: X, definite: yes, ending: none, agreement: @third_singular]
  synsem.kind := pronoun
  arg rest right complete = _[form: finite, index: E]
  means quant(X, the), $concept(X), restriction(X, E)

template free_object_relative < free_relative "what she says is true"
  synsem.index = X
  rest = s[mood: statement, fronted: no, gap: [cat: np, kind: noun, index: X]]

template free_subject_relative < free_relative "what happened is sad"
  synsem = [index: X, agreement: Agreement]
  rest = vp[gap.cat: none, subject: [kind: noun, index: X, agreement: Agreement]]

"∅": fronted_adverbial, adverbial_before_question, fronted_object, fronted_place
"∅": negative_inversion
"∅": argument_question, preposition_question, predicate_question, adverbial_question
"∅": embedded_subject_question, embedded_argument_question, embedded_adverbial_question, sluice
"∅": subject_relative, object_relative, preposition_relative, adverbial_relative
