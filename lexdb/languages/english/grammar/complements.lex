# Verbs, and the parts of which their frames are made.
#
# No verb takes its subject as an argument, unless it is inverted: it describes it under `subject`.
# `clause` is one record for a verb and its auxiliaries, which adverbials see too. `gap` is what has
# been moved out of the phrase. A `lexical` verb is the main one, after which adverbials stand.

template verbal < verb_forms
  field subject
  field object
  field recipient
  field oblique
  field preposition
  field kind
  field passive: yes no
  let present_concord = "first" | "plural"
  stage verb
  order verb_phrase
  is vp[subject.cat: np, conjoined: no, auxiliary: none, reduced: no]

template verb < verbal
  field particle
  field fixed
  let subject = "human"
  let recipient = "human"
  let concept = lemma + "_" + (joined(fixed) or particle) or lemma
  is _[index: E, gap.cat: none, lexical: yes, licence: Licence,
    subject: [index: X, agreement: Agreement, sort: $subject, kind: noun|pronoun|anaphor|clause],
    clause: [index: E, sort: $kind, predicate: verb,
      context: [licence: Licence, binder: [index: X, agreement: Agreement]]]]
  means quant(E, event), $concept(E), agent(E, X)
  brings particle particle

spelling joined
  "([^ ]*) (.*)" -> "\1_" + joined("\2")
  "(.*)"         -> "\1"

template part_of_expression
  is fixed[form: $concept]

template particle < part_of_expression "up, out: she picks it up"
  synsem.cat := particle

template fixed_words < part_of_expression "the bucket"

template dummy_subject "it rains"
  synsem.subject.kind := it
  synsem.subject.sort := _
  unmean agent

template question_subject "whether she comes doesn't matter"
  synsem.subject.kind := question

template clause_subject < dummy_subject "it seems that she left"
  synsem.index = E
  arg clause = @that_clause[index: F, gap.cat: none]
  means agent(E, F)

template infinitive_subject < dummy_subject "it takes an hour to get there"
  synsem.index = E
  arg clause = vp|cp[form: infinitive, index: F, gap.cat: none, subject.kind: noun|pronoun]
  means agent(E, F)

# Noun phrases

template with_recipient "give her something"
  synsem = [index: E, clause.context: Context]
  arg recipient = @object[index: Y, sort: $recipient, context: Context]
  means recipient(E, Y)

template with_object "read the book"
  synsem = [index: E, clause.context: Context]
  arg object = @object[index: Y, sort: $object, context: Context]
  means theme(E, Y)

template with_reflexive "behave oneself"
  synsem.clause.context = Context
  arg reflexive in object mute = np[kind: anaphor, context: Context & [binder.index: X], index: X]

template with_measure "cost ten dollars"
  synsem = [index: E, clause.context: Context]
  arg measure in object = @object[index: Y, sort: $object, kind: noun|pronoun, context: Context]
  means extent(E, Y)

template with_fixed "kick the bucket"
  arg fixed mute = fixed[form: $fixed]
  brings fixed_words fixed

template with_own_fixed "change one's mind"
  synsem.subject.agreement = Agreement
  arg owner in fixed mute = own[agreement: Agreement]
  arg fixed mute = fixed[form: $fixed]
  brings fixed_words fixed

template own_pronoun "she changed her mind"
  field person
  field number
  field gender
  is own[agreement: [person: $person, number: $number, gender: $gender]]

# Only one complement can have a gap. So each part that offers its gap to the verb first closes
# that of the part before.

template offering_gap
  synsem.gap.cat = none
  synsem.gap := _

# Predicates

template with_predicate "become ill"
  use offering_gap
  synsem = [index: E, gap: Gap, clause.context: Context]
  synsem.clause.predicate := adjective
  synsem.subject.kind := _
  synsem.subject = Subject & [index: X]
  arg predicate = @predicative[index: Y, subject: Subject, gap: Gap, context: Context]
  unmean agent
  means theme(E, X), predicate(E, Y)

template with_nominal "become a doctor"
  synsem = [index: E, subject.index: X, clause.context: Context]
  synsem.clause.predicate := noun
  arg predicate = np[index: Y, kind: noun|pronoun|anaphor|role, wh.type: none, context: Context]
  unmean agent
  means theme(E, X), predicate(E, Y)

template with_object_predicate "paint the door red"
  use offering_gap
  synsem = [index: E, gap: Gap, clause.context: Context]
  object.synsem.kind := noun|pronoun|anaphor|it
  object.synsem = Object
  arg result = @predicative[index: Y, subject: Object, gap: Gap, context: Context]
  means predicate(E, Y)

template with_object_nominal "call her Mary"
  synsem = [index: E, clause.context: Context]
  arg result = np[index: Y, kind: noun|pronoun|role, wh.type: none, context: Context]
  means predicate(E, Y)

# Prepositional phrases

template with_preposition "wait for the bus"
  use offering_gap
  synsem = [gap: Gap, clause: Clause]
  arg prepositional = pp[form: $preposition, use: complement, wh.type: none, gap: Gap,
    clause: Clause, ground.sort: $oblique]

template with_dative "give the book to her"
  use offering_gap
  let preposition = "to"
  synsem = [index: E, gap: Gap, clause.context: Context]
  arg dative in prepositional = @marked[form: $preposition, gap: Gap,
    ground: [index: Y, sort: $recipient, kind: noun|pronoun|anaphor, context: Context]]
  means recipient(E, Y)

template with_place "be or go somewhere"
  use offering_gap
  synsem = [gap: Gap, clause: Clause]
  arg location = adv|pp[use: place, wh.type: none, gap: Gap, clause: Clause, ground.sort: $oblique]

template with_location < with_place "live in the city"

template with_direction < with_place "go to the city"

# Clauses and verb phrases

template with_content
  use offering_gap
  synsem = [index: E, gap: Gap, clause.context.licence: Licence]
  arg clause = _[index: F, gap: Gap, licence: Licence]
  means content(E, F)

template with_clause < with_content "think (that) she left"
  clause = @that_clause
  move clause to sentence

template with_question < with_content "ask who left"
  clause = cp[mood: question, gap.cat: none]
  move clause to sentence

template with_for_clause < with_content "wait for her to leave"
  clause = cp[form: infinitive, mood: statement]

template with_quote < with_content "say: I know"
  clause = quote[gap.cat: none]

# The verb itself is negative enough for a polarity item: I doubt that she ever came.
template adversative
  clause.synsem.licence := [question: no]

template with_verb_phrase < with_content
  clause = vp[]

template to_infinitive
  clause.synsem.form = infinitive|elided

template bare_infinitive
  clause.synsem = [form: base, auxiliary: none|be]
  move clause to verbal

template ing_form
  clause.synsem.form = gerund
  move clause to verbal

template subject_control < with_verb_phrase "try to sleep"
  synsem.subject = Subject
  clause.synsem.subject = Subject

template subject_raising < subject_control "seem to sleep"
  synsem.subject.kind := _
  synsem.subject.sort := _
  unmean agent

template object_control < with_object, with_verb_phrase "persuade her to sleep"
  object.synsem = Object
  clause.synsem.subject = Object

template object_raising < object_control "expect her to sleep"
  object.synsem.kind := noun|pronoun|anaphor|it|there
  unmean theme
