# Coordination. A conjunction takes its right conjunct and then its left one, which is not itself
# a coordination, so that a list has one structure.

template conjunction
  field connective
  let connective = "and"
  synsem.conjoined := yes
  arg first left conjunct = _[conjoined: no]
  arg second right conjunct

template connecting < conjunction
  synsem.index = C
  first.synsem.index = A
  second.synsem.index = B
  means connective(C, $connective), first(C, A), second(C, B)

# A comma joins the earlier members of a list.
template listing
  second.synsem.conjoined = yes

template linking
  synsem.index = C
  means link(C, $concept)

template joined_noun_phrases < noun_phrase, connecting
  synsem = [case: Case, sort: Sort, context: Context, ending: Ending]
  first = np[case: Case, sort: Sort, kind: noun|pronoun|anaphor|clause, wh.type: none, context: Context]
  second = np[case: Case, sort: Sort, kind: noun|pronoun|anaphor|clause, wh.type: none,
    context: Context, ending: Ending]

template noun_phrase_conjunction < joined_noun_phrases "Tom and Mary"
  synsem.agreement = [number: plur, concord: plural, person: Person]
  second.synsem.agreement.person = Person

template noun_phrase_disjunction < joined_noun_phrases "Tom or Mary"
  let connective = "or"
  synsem.agreement = Agreement
  second.synsem.agreement = Agreement

template noun_conjunction < connecting "the boys and girls"
  is n[class: plain, layer: compound, office: no, measure: Measure, ending: Ending, agreement: Agreement]
  first = n[measure: Measure, layer: word|compound]
  second = n[measure: Measure, layer: word|compound, ending: Ending, agreement: Agreement]

template singular_noun_conjunction < noun_conjunction "my mother and father are here"
  synsem.measure = single
  synsem.agreement := [person: 3, number: plur, concord: plural]

template adjective_conjunction < connecting "old and wise"
  is ap[use: Use, subject: Subject, context: Context, precedes: Layer, gap: Gap, heavy: Heavy,
    wh.type: none, degree: none]
  first = ap[use: Use, subject: Subject, context: Context, precedes: Layer, gap: Gap, wh.type: none]
  second = ap[use: Use, subject: Subject, context: Context, gap: Gap, heavy: Heavy, wh.type: none]

template adverbial_conjunction < conjunction "in the garden and on the street"
  is @plain_adverbial[cat: Cat, use: Use, form: Form, clause: Clause & [index: E], degree: none,
    inverts: no, licence: Licence, licenses: Licence]
  first = @plain_adverbial[cat: Cat, use: Use, form: Form, clause: Clause]
  second = @plain_adverbial[use: Use & initial|medial|final|closing|noun|predicate|place|complement,
    clause: Clause]
  means link(E, $concept)

template numeral_conjunction < conjunction "two or three"
  is num[index: X, measure: Measure, modified: yes]
  first = num[index: Y, modified: no]
  second = num[index: X, measure: Measure, modified: no]
  means $concept(X, Y)

template event_conjunction < connecting
  synsem = [index: C, clause.index: C]
  means quant(C, event)

template verb_phrase_conjunction < event_conjunction "she sings and dances"
  is vp[form: Form, subject: Subject, gap: Gap, licence: Licence, auxiliary: Auxiliary,
    lexical: yes, reduced: Reduced, clause: [tense: Tense, context: Context]]
  first = vp[form: Form, subject: Subject, gap: Gap, licence: Licence, auxiliary: Auxiliary,
    reduced: Reduced, clause: [tense: Tense, context: Context]]
  second = vp[form: Form, subject: Subject, gap: Gap, licence: Licence, reduced: no]

# Conjuncts with different subjects lack the same thing, each in a context of its own.
template across_the_board
  synsem.gap = Gap & [cat: Cat & none|np, index: X, sort: Sort]
  first.synsem.gap = Gap
  second.synsem.gap = [cat: Cat, index: X, sort: Sort]

template clause_conjunction < event_conjunction, across_the_board "she works and he sleeps"
  is s|cp[cat: Cat, form: Form, mood: Mood & statement|question|command, licence: Licence,
    clause.tense: Tense]
  first = _[cat: Cat, form: Form, mood: Mood, licence: Licence, clause.tense: Tense]
  second = _[cat: Cat, form: Form, mood: Mood, licence: Licence]

template with_second_subject
  arg subject right complete = @subject_phrase[wh.type: none] & [synsem: Subject]
  arg second right conjunct = vp[subject: Subject]

template question_conjunction < with_second_subject, event_conjunction, across_the_board "what is Tom cooking and Mary eating"
  is q[form: finite, mood: question, gap.cat: np, reduced: Reduced, lexical: no, auxiliary: none]
  first = q[reduced: Reduced]
  second.synsem.form = base|gerund|participle

template mixed_conjunction < event_conjunction
  is @utterance[cat: Cat, mood: Mood, licence: Licence, reduced: no, lexical: no, auxiliary: none]
  first = @utterance[cat: Cat, mood: Mood, licence: Licence, reduced: no]
  second = @utterance[index: B, mood: Force, licence: Licence, reduced: no]
  means force(B, Force)

template sentence_conjunction < mixed_conjunction "come in, and I will explain"
  first.synsem.mood = statement|question|command
  second.synsem.mood = statement|question|command

template contrast < clause_conjunction, linking "she works, but he sleeps"
  arg first after ","

template juxtaposition < mixed_conjunction, linking "she works; he sleeps"
  second.synsem.licence := _

template correlative "both Tom and Mary"
  is [synsem: S & [cat: np|ap|vp|pp, conjoined: yes, index: C]]
  arg host right complete = [synsem: S]
  means style(C, $concept)

template negative_correlative < noun_phrase, negative_phrase "neither Tom nor Mary"
  synsem = [index: C, case: Case, agreement: Agreement]
  arg first right complete = np[index: A, case: Case, kind: noun|pronoun, wh.type: none]
  arg closing right complete mute = particle[form: nor]
  arg second right complete = np[index: B, case: Case, kind: noun|pronoun, wh.type: none,
    agreement: Agreement]
  brings particle "nor"
  means connective(C, or), first(C, A), second(C, B), quant(C, some), polarity(C, negative)

template opening_conjunction "But she left."
  is @utterance[cat: Cat, mood: Mood, index: E, licence: Licence, clause: Clause, reduced: no,
    conjoined: yes, fronted: yes]
  arg host right preverbal = @utterance[cat: Cat, mood: Mood, index: E, licence: Licence,
    clause: Clause, reduced: no]
  means link(E, $concept)
