# What stands before the finite verb, or at the head of a relative clause or embedded question:
# a phrase that fills the gap of the rest, or an adverbial.

template introduced_clause < silent
  is _[index: E, clause: Clause, wh: Wh, gap.cat: none, conjoined: no]
  arg front right complete = _[wh: Wh]
  arg rest right rest = _[index: E, clause: Clause, polarity: plain|negative]

template filler
  front.synsem = Missing
  rest.synsem.gap = Missing

template adverbial_first
  synsem.clause = Clause
  front = adv|pp[clause: Clause, gap.cat: none]
  rest.synsem.gap.cat = none

template inversion < introduced_clause
  arg front right leading
  arg rest right remainder
  synsem = [cat: s, form: finite, polarity: plain, subject: Subject]
  rest = q[form: finite, subject: Subject, conjoined: no]
  front.synsem.stress = yes

template topic < inversion
  synsem.wh.type = none

template wh_question < inversion
  synsem.wh.type = question
  front.synsem.questioned = yes

template fronted_adverbial < topic, adverbial_first "vandaag werkt hij"
  front = _[use: front]

template subjectless_sentence < topic, adverbial_first "hier wordt gewerkt, nu blijkt dat hij komt"
  front.synsem.use = front
  rest.synsem.cat := vp
  rest.synsem.subject = [kind: er|dummy, optional: yes]

template fronted_negation < topic, adverbial_first "nooit hoeft hij te werken"
  front.synsem = [use: front, polarity: negative]
  rest.synsem.polarity := wanting|doubting

template fronted_clause < topic, adverbial_first "als het regent, werkt hij"
  arg front after "," = _[use: opening]

template existential_sentence < topic, adverbial_first "er loopt een man in de tuin"
  front.synsem.use = existential

template existence < topic, filler "er is een feest"
  front = adv[use: existential]

template fronted_object < topic, filler "dat boek leest hij"
  arg front last = np[kind: noun|pronoun|neuter|anaphor|clause]

template fronted_preposition < topic, filler "aan haar denkt hij"
  arg front last = pp|adv[use: marker|location|direction]

template fronted_pronoun < topic, filler "daar denkt hij niet aan"
  front = r[]

template fronted_predicate < topic, filler "ziek is hij niet"
  arg front last = ap[]

template fronted_verb_phrase < topic, filler "zwemmen kan hij niet"
  front = v[form: infinitive|participle|te|passive]

template fronted_complement_clause < topic, filler "dat hij komt weet ik"
  front = cp[]

template quotation "hij komt, zei ze"
  is s[index: E, form: finite, wh.type: none, gap.cat: none, polarity: plain, conjoined: no]
  arg front left rest before "\"" = @main_clause[cat: s|q, index: F]
  arg rest right rest before "\"" = @reporting_clause[index: E, gap.index: F]
  means style(F, quote)

# A quotation keeps its force. A question word or an imperative shows that already.
template fronted_statement < quotation "hij komt, zei ze"
  front = s[wh.type: none]

template fronted_wh_question < quotation "wie komt? vroeg ze"
  front = s[wh.type: question]

template fronted_question < quotation "komt hij? vroeg ze"
  front = q[form: finite, index: F]
  means force(F, question)

template fronted_command < quotation "kom! zei ze"
  front = q[form: imperative]

template reporting_clause
  is q[form: finite, gap: [cat: quote|cp, type: statement], polarity: plain|negative]

template reporting_adverb "hij komt, zo zei ze"
  is @reporting_clause[index: E] & [synsem: S]
  arg rest right rest = [synsem: S]
  means $concept(E)

template parenthesis < adverbial_1 "hij heeft, denk ik, geslapen"
  synsem = [use: middle|noun|clitic, clause.top: E]
  arg rest right complete = @reporting_clause[index: F]
  means modality(E, reported), source(E, F)

template quotation_mark "hij zei: ik kom"
  is quote[index: E]
  arg clause right rest = @main_clause[cat: s|q, index: E]
  means style(E, quote)

template quoted_statement < quotation_mark "hij zei: ik kom"
  arg clause before "\"" after ".\"" = s[wh.type: none]

template quoted_wh_question < quotation_mark "hij vroeg: wie komt?"
  arg clause before "\"" after "?\"" = s[wh.type: question]

template quoted_question < quotation_mark "hij vroeg: komt ze?"
  arg clause before "\"" after "?\"" = q[form: finite, index: E]
  means force(E, question)

template quoted_command < quotation_mark "hij zei: kom!"
  arg clause before "\"" after "!\"" = q[form: imperative]

template argument_question < wh_question, filler "wat leest hij"
  front = np[]

template preposition_question < wh_question, filler "aan wie denkt hij"
  arg front last = pp|adv[use: marker|location|direction]

template stranding_question < wh_question, filler "waar denkt hij aan"
  front = r[]

template predicate_question < wh_question, filler "hoe oud is hij"
  front = ap[]

template adverbial_question < wh_question, adverbial_first "wanneer komt hij"
  front = _[use: front]

template resumption < topic, adverbial_first "als het regent, dan werkt hij"
  phon lemma
  arg front left complete after "," = _[use: opening]

template embedded_question < introduced_clause
  synsem = [cat: cp, type: question, index: E]
  synsem.wh := [type: none]
  front.synsem = [wh.type: question, questioned: yes]
  rest = @finite_clause
  means force(E, question)

template embedded_argument_question < embedded_question, filler "ik vraag wie hij ziet"
  front = np|pp|r|ap|adv[use: marker|location|direction|predicative]

template embedded_adverbial_question < embedded_question, adverbial_first "ik vraag waarom hij lacht"
  front = _[use: front]

template sluice < silent "ik weet niet waarom"
  is cp[type: question, index: E, gap.cat: none, conjoined: no, wh.type: none, elliptic: yes]
  arg front right complete = np|pp|adv[wh.type: question, gap.cat: none]
  means quant(E, event), force(E, question)
  stage sluice

rule sluiced_argument: sluice -> word "ik weet niet wie"
  synsem.index = E
  front = np[index: X]
  means theme(E, X)

rule sluiced_adverbial: sluice -> word "ik weet niet waarom"
  synsem.index = E
  front = adv|pp[use: front, clause: [top: E, low: E]]

template relative_clause < introduced_clause
  synsem = [cat: rel, wh.type: relative]
  rest = @finite_clause

# The noun is something that a known person does a thing with.
template complement_relative < relative_clause, filler

template subject_relative < relative_clause, filler "de man die lacht"
  front = np[case: nom]

template object_relative < complement_relative "het boek dat hij leest"
  front = np[case: obliq, kind: noun|neuter]

template preposition_relative < complement_relative "de man aan wie hij denkt"
  arg front last = pp|adv[use: marker|location|direction]

template stranding_relative < complement_relative "het boek waar hij aan denkt"
  front = r[]

template adverbial_relative < relative_clause, adverbial_first "de stad waar hij werkt"
  front = _[use: front]

template free_relative < noun_phrase "wat hij zegt is waar"
  synsem = [index: X, number: sing]
  arg rest right member = @finite_clause[index: E,
    gap: [cat: np, index: X, person: 3, number: sing, kind: noun]]
  means quant(X, the), $concept(X), restriction(X, E)

template free_place_relative < adverbial_7 "hij woont waar hij werkt"
  synsem = [use: opening|closing|location, clause.low: E]
  arg rest right member = @finite_clause[index: F, gap: [cat: none|adv, use: location]]
  means $concept(E, F)

template subjectless_filler < topic, filler "jammer is dat hij niet komt, gezegd wordt dat ze komt"
  front = ap|v[form: passive|participle|infinitive]
  rest.synsem.cat := vp
  rest.synsem.subject = [kind: er|dummy, optional: yes]

template resumed_condition < resumption "regent het, dan blijft hij thuis"
  front.synsem.use := conditional

"∅": fronted_adverbial, fronted_negation, fronted_clause, existential_sentence, existence
"∅": fronted_object, fronted_preposition, fronted_pronoun, fronted_predicate
"∅": subjectless_sentence, fronted_complement_clause, fronted_verb_phrase, sluice
"∅": argument_question, preposition_question, stranding_question, predicate_question
"∅": adverbial_question, embedded_argument_question, embedded_adverbial_question
"∅": subject_relative, object_relative, preposition_relative, stranding_relative
"∅": adverbial_relative
"∅": subjectless_filler
