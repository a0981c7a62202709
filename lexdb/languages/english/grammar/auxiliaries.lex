# Auxiliaries. A finite one is the `operator` of its clause: it takes the negation, stands before
# the subject in a question, and is repeated in a tag.

template operator < verbal
  let operator = lemma
  synsem.auxiliary := $operator

template to_be < operator
  let present = "are"
  let present_concord = "plural"
  let third = "is"
  let participle = "been"

template finite_only
  let base = -
  let participle = -
  let gerund = -

rule first_singular_present: frame -> finite "I am"
  after to_be
  use present_tense
  synsem.subject.agreement.concord = first
  phon "am"

rule singular_past: frame -> finite "she was"
  after to_be
  use past_tense
  synsem.subject.agreement.concord = first|third
  phon "was"

rule plural_past: frame -> finite "they were"
  after to_be
  use past_tense
  synsem.subject.agreement.concord = plural
  phon "were"

rule irrealis: frame -> finite "if she were here"
  after to_be
  not after tag_verb
  use past_tense
  synsem.form := irrealis
  synsem.subject.agreement.concord = first|third
  phon "were"

template finite_operator
  after operator
  synsem.clause.operator = $operator

rule full_operator: finite -> operator "she is"
  use finite_operator

rule reduced_operator: finite -> operator "she's"
  not after elided, tag_verb
  use finite_operator
  synsem.reduced := yes
  phon clitic(phon)

spelling clitic
  "is|has"    -> "'s"
  "are"       -> "'re"
  "am"        -> "'m"
  "have"      -> "'ve"
  "had|would" -> "'d"
  "will"      -> "'ll"

# Negation

template negator "not"
  is not[form: $concept]

template negated
  synsem = [index: E, clause.negated: yes]
  synsem.licence := _
  means polarity(E, negative)

rule affirmative: operator -> polar "she is here"
  synsem.clause.negated = no

rule full_negation: operator -> polar "she is not here"
  use negated
  arg negation = not[form: not]

rule contracted_negation: operator -> polar "she isn't here"
  synsem.reduced = no
  use negated
  arg contraction = not[form: "n't"]
  phon contractible(phon)

spelling contractible
  "may|had better|used" -> -
  "(.*)"                -> "\1"

# The subject comes first, or after the operator.

rule uninverted: polar -> placed "she can swim"
  not after do_support, tag_verb, first_singular_present

rule uninverted_am: polar -> placed "I am not, *I amn't"
  after first_singular_present
  not after tag_verb
  lacks contraction

rule negative_do: polar -> placed "she doesn't swim"
  after do_support
  has negation, contraction

rule emphatic_do: polar -> placed "she does swim"
  after do_support
  lacks negation, contraction
  synsem.index = E
  means style(E, emphasis)

template subject_after_operator
  synsem.subject = Subject
  arg subject = @subject_phrase[wh.type: none] & [synsem: Subject]

rule inverted: polar -> placed "can she swim"
  not after tag_verb, irrealis
  use subject_after_operator
  synsem.cat := q
  synsem.mood = question

template tag_verb < operator, finite_only "isn't she?"
  synsem = [subject.kind: tag, gap.cat: none]

template tag_form
  after tag_verb
  synsem.subject = Subject
  arg subject = [synsem: Subject]
  synsem.cat := tag
  unmean tense, polarity

rule positive_tag: polar -> word "she isn't here, is she?"
  lacks negation, contraction
  use tag_form

rule negative_tag: polar -> word "she is here, isn't she?"
  has contraction
  use tag_form
  synsem.follows = no

# Auxiliaries of the main verb's own event

template verb_phrase_complement
  is _[subject: Subject, gap: Gap, lexical: no]
  arg verbal = vp[subject: Subject, gap: Gap]

template auxiliary < verbal, verb_phrase_complement
  synsem = [index: E, clause: Clause, licence: Licence, subject.free_choice: no]
  verbal.synsem = [index: E, clause: Clause, licence: Licence]

template do_support < auxiliary, operator, finite_only "does she swim"
  verbal.synsem = [form: base, auxiliary: none]

template perfect_auxiliary < auxiliary, operator "she has left"
  let participle = -
  synsem.index = E
  verbal.synsem = [form: participle, auxiliary: none|be]
  means aspect(E, perfect)

template progressive < auxiliary, to_be "she is leaving"
  let gerund = -
  synsem.index = E
  verbal.synsem = [form: gerund, auxiliary: none|be]
  means aspect(E, progressive)

template passive_auxiliary < auxiliary, to_be "the book is read"
  verbal.synsem = [form: passive, auxiliary: none]

template get_passive < auxiliary "he got fired"
  synsem.index = E
  verbal.synsem.form = passive
  means style(E, get)

template infinitive_marker "to leave"
  is vp[form: infinitive, index: E, subject: Subject, gap: Gap, clause: Clause, licence: Licence,
    auxiliary: to, lexical: no, conjoined: no]
  arg verbal right complete = vp[form: base, index: E, subject: Subject, gap: Gap, clause: Clause,
    licence: Licence]

template verb_phrase_negation "she tries not to laugh"
  is vp[form: Form & infinitive|gerund|base|participle|passive, index: E, subject: Subject, gap: Gap, clause: Clause,
    auxiliary: not, lexical: no, conjoined: no]
  arg verbal right complete = vp[form: Form, index: E, subject: Subject, gap: Gap, clause: Clause,
    auxiliary: none|be|have|to]
  means polarity(E, negative)

# Verb-phrase ellipsis: the event is there, but not its verb.
template elided "she can"
  verbal.synsem = [index: E, subject.index: X, gap.cat: none,
    clause: [index: E, predicate: elided]]
  drop verbal
  synsem.lexical := yes
  means quant(E, event), ellipsis(E, X)

# The literal says which auxiliary is left: she did, she was, she has.
template lone_auxiliary < elided "she did"
  synsem.index = E
  means style(E, $concept)

template stranded_to < infinitive_marker, elided "she wants to"
  synsem.form := elided

# Modals have an event of their own, and say nothing about the truth of what they govern.

template modal_forms < operator, finite_only
  let present_concord = "first" | "third" | "plural"
  let third = -
  let past = modal_past(lemma)

spelling modal_past
  "can"  -> "could"
  "will" -> "would"

template governing < verb_phrase_complement
  synsem = [index: E, subject.index: X, licence: Licence & [negative: Negative, question: Question],
    clause: [index: E, context.licence: Licence]]
  verbal.synsem = [index: F, licence: [negative: Negative, question: Question]]
  means quant(E, event), $concept(E), content(E, F), theme(E, X)

template modal_verb < modal_forms, governing "she can swim"
  synsem.clause.predicate = Predicate
  verbal.synsem = [form: base, clause.predicate: Predicate]

template future_auxiliary < modal_verb "she will come"

template negative_modal < modal_verb "she need not come"
  verbal.synsem.licence.negative = yes

template advising_auxiliary < modal_verb "you had better go"
  let present = "had"
  let concept = "had_better"
  arg fixed mute = fixed[form: better]
  brings fixed_words "better"

# Verbs that are like modals in meaning, but need do.

template semi_modal < verbal, governing "she has to leave"
  let concept = lemma + "_to"
  verbal.synsem.form = infinitive|elided

template prospective < semi_modal "she is going to leave"
  let concept = "going_to"
  let base = -
  let present = -
  let third = -
  let past = -
  let participle = -
  let variant = -
