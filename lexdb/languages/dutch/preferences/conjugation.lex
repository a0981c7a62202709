# Weights, sorts and style for grammar/conjugation.lex.

extend rule pronoun_object_first
  weight 0.1

extend rule long_distance
  synsem.clause = [frame.passive: no, style: [relative: none, recipient: no, negation: none]]
  clause.style.om = no
  clause.synsem.gap.sort = thing|substance|information
  clause.synsem.clause = [sort: work|leisure|deed|speech, binder.sort: human, frame.voice: active]
  weight 0.15

extend rule long_topic
  weight 0

extend template finite_form
  subject.style.determiner = definite|possessive|demonstrative|name|pronoun|universal|indefinite|quantifier|numeral|asked
  style.aspect = Aspect
  synsem.clause.style.aspect = Aspect
  style.form = finite

extend template present_tense
  synsem.clause.style = [tense: present, when: $present_time]

extend template past_tense
  synsem.clause.style = [tense: past, when: $past_time]

extend rule first_person_singular
  subject.synsem.sort = human
  weight 1

extend rule present_singular
  weight 6

extend rule inverted_third_person
  weight 5.5

extend rule inverted_second_person
  subject.synsem.sort = human
  weight 1

extend rule irregular_second_person
  subject.synsem.sort = human
  weight 0.5

extend rule irregular_polite_form
  subject.synsem.sort = human
  weight 0.1

extend rule irregular_third_person
  weight 5.5

extend rule present_plural
  weight 2

extend rule past_singular
  weight 3.5

extend rule past_plural
  weight 1.2

extend rule imperative
  synsem.clause = [sort: work|leisure|motion|speech|deed|perception,
    style: [mood: command, command: yes, when: present, tense: present, hearer: nom,
    frequency: none, clause: none]]
  synsem.subject.sort = human
  style.form = imperative
  weight 0.6

extend rule infinitive
  style.form = infinitive
  weight 6

extend rule past_participle
  style.form = participle
  weight 6

extend template demoted_subject
  synsem = [subject.sort: Sort, clause.agent.sort: Sort]
  synsem.clause.style.transitive := no
  synsem.clause.frame.voice := passive

extend template promoted
  synsem.subject.frame := [reference: name|definite]

extend rule passive
  synsem.clause.sort = work|leisure|speech|deed
  weight 2

extend rule recipient_passive
  weight 0

extend rule impersonal_passive
  synsem.clause = [sort: work|leisure, agent.sort: human]
  synsem.clause.style = [agent: none, er: impersonal]
  weight 0.4

extend template attributive_form
  synsem.clause.style = [negation: none, attitude: none]

extend rule passive_attribute
  synsem = [clause.sort: work|deed, subject.sort: food|valuable|vehicle|garment|linen]
  weight 0.5

extend rule perfect_attribute
  synsem = [clause.sort: change, subject.sort: thing|food]

extend rule present_participle
  synsem.clause.sort = leisure|travel|speech
  weight 5

extend template verbal_noun
  synsem.sort = activity
  style = [class: thing, determiner: definite, adjective: none, modified: yes]

extend rule nominalised_infinitive
  share 3

extend rule rare_nominalised_infinitive
  share 0

extend rule nominalised_transitive
  share 0

extend rule passive_attribute_with_complement
  weight 0

extend rule perfect_attribute_with_complement
  weight 0

extend rule present_participle_with_complement
  weight 0

extend rule characterising_participle
  weight 0
