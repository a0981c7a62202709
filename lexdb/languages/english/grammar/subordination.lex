# Subordinate clauses.

template that_clause
  is s|cp[form: finite, mood: statement, fronted: no]

template infinitival
  is vp[form: infinitive, gap.cat: none]

# A clause that starts with that, for, to or a question word.
template introduced_clause
  is cp|vp[form: finite|infinitive, auxiliary: to, gap.cat: none, subject.kind: noun|pronoun]

template complementiser
  is cp[form: Form, index: E, clause: Clause, conjoined: no]
  arg clause right complete = s[form: Form, mood: statement, index: E, clause: Clause]

template statement_complementiser < complementiser "that she left"
  synsem = [mood: statement, gap: Gap, licence: Licence]
  clause.synsem = [gap: Gap, licence: Licence]

template question_complementiser < complementiser "whether she left"
  synsem = [form: finite, mood: question, gap.cat: none, index: E]
  clause.synsem.gap.cat = none
  means force(E, question)

template nonfinite_clause
  is cp[mood: statement, index: E, clause: Clause, gap: Gap, conjoined: no]
  arg subject right complete = np[kind: not tag, wh.type: none] & [synsem: Subject]
  arg verbal right complete = vp[index: E, clause: Clause, gap: Gap, subject: Subject]

template infinitive_complementiser < nonfinite_clause "for her to leave"
  synsem.form = infinitive
  subject.synsem.case = acc
  verbal.synsem.form = infinitive

template subjunctive_complementiser < nonfinite_clause "that she leave"
  synsem.form = subjunctive
  subject = @subject_phrase
  verbal.synsem.form = base

# The subject is what has been moved out, and then there is no that.
template subjectless_clause < silent "who do you think left"
  is cp[form: finite, mood: statement, index: E, clause: Clause, licence: Licence, conjoined: no,
    gap: Subject]
  arg predicate right complete = vp[form: finite, index: E, clause: Clause, licence: Licence,
    gap.cat: none, reduced: no, subject: Subject & [kind: noun, case: nom]]

"∅": subjectless_clause

template direct_speech "she said: I know"
  is quote[index: E, gap.cat: none]
  arg clause right complete = @utterance[index: E]
  means style(E, quote)

# A quotation keeps its force. A question word, a tag or an imperative shows that already.
template quoted_statement < direct_speech "she said: I know"
  arg clause before "\"" after ".\"" = s[mood: statement]

template quoted_wh_question < direct_speech "she asked: who knows?"
  arg clause before "\"" after "?\"" = s[mood: question]

template quoted_question < direct_speech "she asked: do you know?"
  arg clause before "\"" after "?\"" = q[index: E]
  means force(E, question)

template quoted_command < direct_speech "she said: go!"
  arg clause before "\"" after "!\"" = s[mood: command|exclamation]

template quotation "I know, she said"
  is s[form: finite, mood: statement, index: E, gap.cat: none, conjoined: yes]
  arg front left conjunct before "\"" = @utterance[index: F]
  means style(F, quote)
  arg rest right complete before "\"" = _[form: finite, index: E, gap: [cat: quote, index: F]]

template plain_quotation < quotation "I know, she said"
  rest = s[mood: statement]

template inverted_quotation < quotation "I know, said Mary"
  rest = vp[subject: Subject, auxiliary: none]
  arg subject right complete = @subject_phrase[kind: noun, wh.type: none] & [synsem: Subject]

template fronted_clause
  arg front = s[]

template fronted_question
  arg front = q[index: F]
  means force(F, question)

# Adverbial clauses

template adverbial_clause < adverbial
  field kind
  field content
  synsem = [use: initial|closing|predicate, clause.sort: $kind]
  arg clause right complete = _[gap.cat: none, clause.sort: $content]

template related_clause < adverbial_clause
  synsem.clause.index = E
  clause.synsem.index = F
  means $concept(E, F)

template subordinating_conjunction < related_clause "before she left"
  clause = s[form: finite, mood: statement]

template factive_conjunction < subordinating_conjunction "because she left"
  synsem.licence = Licence
  clause.synsem = [index: F, licence: Licence]
  means status(F, fact)

template conditional_conjunction < adverbial_clause "if she leaves"
  synsem.clause.index = E
  clause = s[form: finite|irrealis, mood: statement, index: F]
  means condition(E, F)

template hypothetical_conjunction < subordinating_conjunction "as if she were here"
  clause.synsem.form := finite|irrealis

template elliptic_comparison < related_clause "as she said"
  clause = s[form: finite, mood: statement]
  clause.synsem.gap.cat := np|ap|quote

# The subject of the main clause is that of these too.
template controlled_clause < related_clause
  synsem.clause.context.binder = [index: X, agreement: Agreement]
  clause = vp[subject: [kind: noun, index: X, agreement: Agreement]]

template gerund_conjunction < controlled_clause "while reading"
  clause.synsem.form = gerund

template participle_conjunction < controlled_clause "when asked"
  clause.synsem.form = passive

template verbless_clause < adverbial "if necessary"
  synsem = [use: initial|closing, clause.index: E]
  arg clause right complete = @predicative[index: Y, gap.cat: none]
  means $concept(E, Y)

template purpose_conjunction < controlled_clause "in order to win"
  clause.synsem.form = infinitive

template purpose_clause < silent, purpose_conjunction "she came to help"
  let concept = "in order"
  synsem.use := initial|closing
  synsem.clause.predicate = verb|intransitive|passive

template participial_clause < silent, controlled_clause "she left, crying"
  let concept = "while"
  clause.synsem = [form: gerund, auxiliary: none|be|have|not]
  synsem.use := initial|depictive

"∅": purpose_clause, participial_clause
