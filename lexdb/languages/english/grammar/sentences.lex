# Kinds of sentences, and the clause.
#
# Categories: vp is a verb with its complements, s a clause with its subject first, and q one that
# starts with an auxiliary. cp is a subordinate clause, and rel a relative one.
#
# `licence` says which polarity items a phrase may hold. A statement allows none. A negation, a
# question or a modal leaves some of the features open for what follows it.

start statement "." weight 80 @main_clause[cat: s, mood: statement, licence: @unlicensed]
start question "?" weight 8 @main_clause[cat: s, mood: question]
start question "?" weight 7 @main_clause[cat: q, mood: question, reduced: no]
start command "!" weight 2.5 @main_clause[cat: s, mood: command]
start exclamation "!" weight 0 @main_clause[cat: s, mood: exclamation]
start fragment weight 0 @main_clause[cat: s, mood: fragment]
start phrase weight 0 _[gap.cat: none]

tense in synsem.clause.tense
number in synsem.agreement.number

template main_clause
  is _[form: finite, gap.cat: none]

template unlicensed
  is [negative: no, modal: no, question: no]

# A construction that no word marks, such as the bare plural, is an entry of the lemma "∅".
template silent
  phon ""

template subject_phrase
  is np[case: nom, kind: not tag, context.binder.agreement.person: none]

template predication < silent
  is s[form: Form & finite|irrealis, index: E, subject: Subject, gap: Gap, clause: Clause,
    licence: Licence, conjoined: no]
  arg predicate right complete = vp[form: Form, index: E, subject: Subject, gap: Gap,
    clause: Clause, licence: Inner]
  arg subject left complete = @subject_phrase[context.licence: Licence, licenses: Inner] & [
    synsem: Subject]

template declarative_clause < predication "the dog sleeps"
  synsem.mood = statement
  subject.synsem.wh.type = none

template subject_question < predication "who sleeps"
  synsem = [mood: question, gap.cat: none]
  subject.synsem.wh.type = question

template command
  is s[form: finite, mood: command, index: E, gap.cat: none, conjoined: no, clause: Clause]
  order verb_phrase
  arg predicate in verbal = vp[form: base, index: E, gap.cat: none, clause: Clause,
    auxiliary: none|be, licence.question: no, subject: [cat: np, kind: pronoun]]

template addressed < command
  predicate.synsem.subject = [index: X, agreement.person: 2]
  means quant(X, name), you(X)

template imperative < silent, addressed "sit down"
  predicate.synsem.licence.negative = no

template prohibition < addressed "don't move"
  synsem.index = E
  arg negation = not[]
  means polarity(E, negative)

template exhortation < command "let's go"
  predicate.synsem.auxiliary := none|be|not
  predicate.synsem.licence.negative = no
  predicate.synsem.subject = [index: X, agreement: [person: 1, number: plur]]
  means quant(X, name), we(X)

template emphatic_command < addressed "do sit down"
  synsem.index = E
  predicate.synsem.licence.negative = no
  means style(E, emphasis)

template utterance
  is s|q[form: finite, gap.cat: none]

template tag_question < silent "she is here, isn't she?"
  is s[form: finite, mood: question, index: E, gap.cat: none, conjoined: yes, clause: Clause]
  arg host left conjunct = s[form: finite, mood: statement, index: E, gap.cat: none, conjoined: no,
    licence: @unlicensed, subject: [agreement: Agreement, kind: Kind],
    clause: Clause & [operator: Operator, tense: Tense, negated: Negated]]
  arg tag right complete before "," = tag[subject: [agreement: Agreement, antecedent: Kind],
    clause: [operator: Operator, tense: Tense], follows: Negated]
  means style(E, tag)

template declarative_question "you bought what?"
  is s[form: finite, mood: question, index: E, gap.cat: none, conjoined: yes, clause: Clause]
  arg host left conjunct = s[form: finite, mood: statement, index: E, gap.cat: none, clause: Clause,
    licence: [negative: no, modal: no]]
  means style(E, declarative)

template interjection "yes, I know"
  is interjection[index: E]
  means $concept(E)

template with_interjection < silent
  is @utterance[index: E] & [synsem: S]
  arg interjection = interjection[index: E]
  arg host = [synsem: S]

template interjection_first < with_interjection "Yes, he knows."
  arg interjection right complete after ","
  arg host right preverbal

template interjection_last < with_interjection "Sit down, please."
  arg interjection right complete before ","
  arg host left preverbal

template lone_interjection < silent "Hello!"
  is s[form: finite, mood: exclamation, index: E, gap.cat: none, conjoined: no]
  arg interjection right complete = interjection[index: E]

template thanking < interjection "thanks for coming"
  synsem.index = E
  arg prepositional right complete = pp[form: for|to, use: complement, gap.cat: none, wh.type: none,
    clause.index: E]

# Headings, signatures and verdicts. A fragment has no determiner and no compound noun, or a
# sentence with a fault would pass for one: the dog bark.
template fragment < silent
  is s[form: finite, mood: fragment, gap.cat: none, conjoined: no, fronted: yes]

template name_fragment < fragment "Mary Smith"
  synsem.index = X
  arg focus right complete = np[index: X, class: name|month|clock|number, wh.type: none]

template named_fragment < name_fragment "The Washington Post"
  phon lemma
  focus.synsem.class = name

template comment_fragment < fragment "Really?"
  synsem.index = E
  arg focus right complete = adv[use: medial, wh.type: none, gap.cat: none, clause.index: E]
  means quant(E, event)

template passive_fragment < fragment "Highly recommended."
  synsem.index = E
  arg focus right complete = vp[form: passive, index: E, gap.cat: none, subject.kind: noun]

template adjective_fragment < fragment "Very nice."
  synsem.index = Y
  arg focus right complete = @predicative[index: Y, gap.cat: none, subject.kind: noun]

template verdict < fragment "Great service!"
  synsem.index = X
  arg modifier right complete = ap[index: Y, use: attributive, wh.type: none, subject.sort: Sort]
  arg focus right lone = n[index: X, layer: word, sort: Sort]
  means quant(X, bare), attribute(X, Y)

template with_phrase "Good pizza at a good price"
  synsem.index = X
  arg adverbial right complete = pp[use: noun, wh.type: none, gap.cat: none, clause.index: X]

template address
  is @utterance[index: E] & [synsem: S]
  arg addressee = np[index: X, class: name, wh.type: none]
  arg host = [synsem: S]
  means address(E, X)

template address_first < address "Tom, come here"
  arg addressee left complete
  arg host right preverbal

template address_last < address "come here, Tom"
  arg addressee right complete
  arg host left preverbal

template endearment < address_last "good night, darling"
  addressee.synsem := [cat: n, index: X, layer: word, agreement.gender: masculine|feminine]
  unmean address
  synsem.index = E
  means address(E, X), quant(X, bare)

template exclamation
  is s[form: finite, mood: exclamation, index: X, gap.cat: none, conjoined: no]
  arg focus right complete = _[index: X, wh.type: none, gap.cat: none]

template nominal_exclamation < exclamation "what a day"
  focus = np[kind: noun, definite: no]

template adjectival_exclamation < exclamation "how nice"
  focus = ap[degree: positive]

template with_exclaimed_clause "how nice you are"
  synsem.index = X
  focus.synsem = Missing
  arg rest right complete = s[form: finite, mood: statement, gap: Missing, index: E]
  means content(X, E)

"∅": declarative_clause, subject_question, imperative, tag_question
"∅": interjection_first, interjection_last, lone_interjection
"∅": name_fragment, adjective_fragment, verdict, comment_fragment
"∅": passive_fragment, verdict + with_phrase, adjective_fragment + with_phrase
