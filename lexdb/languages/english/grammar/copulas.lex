# Be as a main verb.

template copula < verb, to_be
  let subject = -
  let kind = "being"
  let passive = "no"
  synsem.subject.free_choice = no

template ascribing
  synsem.subject.index = X
  predicate.synsem.index = Y
  means attribute(Y, X)

template adjective_copula < copula, with_predicate, ascribing "she is ill"

template noun_copula < copula, with_nominal, ascribing "she is a doctor"
  synsem.subject.kind := noun|pronoun|anaphor|clause|question

template place_copula < copula, with_location "she is in the garden"
  location.synsem.use := predicate
  move location to predicate

template clause_copula < copula, with_content "the problem is that she left"
  synsem.subject.kind := noun|pronoun|clause
  clause = @introduced_clause

template gerund_copula < copula, with_content "her hobby is swimming"
  synsem.subject = [kind: noun, class: plain, agreement.gender: neuter, sort: abstract|happening]
  clause = vp[form: gerund, index: F, gap.cat: none, subject.kind: noun]
  means style(F, gerund)

template evaluating_copula < noun_copula "it is a pity that she left"
  synsem.subject.kind := it
  predicate.synsem = [kind: noun, class: plain]
  arg clause = @introduced_clause[index: F, mood: statement]
  synsem.subject.index = F

template cleft < copula, dummy_subject "it is Mary who left"
  synsem.index = E
  arg predicate = np[index: X, kind: noun|pronoun|anaphor, wh.type: none, sort: Sort,
    agreement: Agreement, context: Context]
  arg relative in verbal = rel[index: F,
    wh: [index: X, sort: Sort, agreement: Agreement, context: Context]]
  means focus(X, cleft), content(E, F)

# There is

template existential_subject
  synsem.subject := [cat: np, kind: there, agreement: [number: Number, concord: Concord]]
  synsem = [index: E, licence: Licence]
  arg pivot in predicate = np[kind: noun|pronoun, wh.type: none, strong: no, context.licence: Licence,
    agreement: [number: Number, concord: Concord]]
  means style(E, there)

template existential_verb < copula, existential_subject "there is a problem"
  synsem.clause.context.binder.index = X
  pivot.synsem.index = X

template existential_location < existential_verb, with_location "there is a cat in the garden"

template presentational_verb < verb, existential_subject "there came a storm"
  let passive = "no"
  synsem.clause.context.binder.index = X
  pivot.synsem = [index: X, definite: no]

template existential_auxiliary < to_be, existential_subject
  synsem = [index: E, clause: Clause, gap.cat: none, lexical: no]
  pivot.synsem = Pivot & [licenses: Licence]
  arg verbal = vp[index: E, clause: Clause, subject: Pivot, gap.cat: none, licence: Licence,
    auxiliary: none|be]

template existential_progressive < existential_auxiliary "there is a dog barking"
  let gerund = -
  synsem.index = E
  verbal.synsem.form = gerund
  means aspect(E, progressive)

template locative_inversion < silent "here comes the bus"
  is s[form: finite, mood: statement, index: E, gap.cat: none, conjoined: no, fronted: yes,
    clause: Clause, subject: Subject]
  arg front right complete = adv|pp[wh.type: none, gap.cat: none] & [synsem: Missing]
  arg rest right lone = vp[form: finite, index: E, gap: Missing & [use: place|predicate],
    subject: Subject, clause: Clause & [negated: no]]
  arg subject right complete = @subject_phrase[wh.type: none, kind: noun, strong: no, weak: no] & [synsem: Subject]

"∅": locative_inversion
