# What is usual for the constructions of grammar/conjugation.lex.

extend rule second_forms
  weight 0

extend rule object_binder
  weight 0

extend rule particle_last
  object.synsem.style = [modifier: none, adjective: none]
  weight 0.4

extend template finite_form
  style.finite = yes

extend template present_tense
  synsem.clause.style = [tense: present, when: $present_time, level: $present_level]

extend template past_tense
  synsem.clause.style = [tense: past, when: $past_time]

extend rule plain_present
  weight 0.9

extend rule third_singular_present
  weight 1.8

extend rule simple_past
  weight 6

extend rule finite_main_verb
  synsem.clause.style = [aspect: simple, modal: none]

extend rule base_form
  weight 5

extend rule gerund
  weight 5

extend rule past_participle
  weight 5

extend template passive_form
  synsem.clause.style.voice := passive

extend template promoted
  synsem.subject.style.reference := definite|name|possessive

extend rule object_passive
  style.attributive := _

extend rule recipient_passive
  weight 0.3

extend rule prepositional_passive
  weight 0

extend rule impersonal_passive
  weight 0

extend rule short_passive
  synsem.clause.style.agent = no

extend rule long_passive
  synsem.clause.style = [agent: yes]
  agent.synsem.ground.style.reference = name|definite|possessive|indefinite
  weight 2

extend rule particle_before_object
  let full = "definite" | "indefinite" | "possessive" | "demonstrative" | "name" | "bare" | "numeral" | "amount"
  object.synsem.style.reference = $full

extend rule extracted_complement
  let voice = "active"
  synsem.clause.style.voice = $voice
  weight 0.5

extend rule extracted_recipient
  weight 0
