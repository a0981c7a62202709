# Weights, sorts and style for grammar/auxiliaries.lex.

extend template cluster_verb
  field forms
  style = [auxiliary: yes, form: $forms]

extend template raising
  synsem.subject.sort = $subject
  synsem.clause.sort = $kind

extend template perfect_auxiliary
  let present_time = "past"
  synsem.clause = [sort: act|change|climate|position, style.aspect: perfect]
  share 32

extend template perfect_of_change
  share 6

extend template perfect_infinitive
  synsem.clause.style = [modal: moeten|zullen|lijken|schijnen|blijken, command: no, time: none]
  synsem.clause.style.aspect := earlier
  synsem.clause.frame.voice = active
  share 1.5

extend template passive_auxiliary
  synsem.clause = [style: [aspect: simple, manner: none], frame.passive: yes]
  share 9

extend template receiving_auxiliary
  share 0

extend template perfect_passive
  let present_time = "past"
  share 2.5

extend template progressive
  synsem.clause = [sort: work|leisure, style.aspect: progressive,
    frame: [voice: active, complement: none]]
  share 2

extend template te_marker
  share 150

extend template progressive_marker
  share 150

extend template posture_verb
  synsem = [subject.sort: human, clause: [sort: sitting, style: [aspect: progressive, modal: none],
    frame.voice: active]]
  verbal.style.auxiliary = no
  share 2

extend template posture_in_cluster
  synsem.clause.style.aspect := perfect
  share 0.3

extend template governing
  synsem.clause.style.modal = $concept
  style.aspect = simple|earlier|progressive

extend template modal_verb
  share 19

extend template volition_verb
  synsem.clause.frame.voice = active
  share 11

extend template future_auxiliary
  let past_time = "present"
  share 6

extend template aspectual_verb
  synsem.clause = [style.aspect: simple|perfect, frame.voice: active]
  verbal.style.auxiliary = no
  share 4

extend template raising_verb
  synsem.clause = [style: [mood: statement, speaker: obliq], frame.voice: active]
  share 0.8

extend template cluster_control_verb
  synsem = [subject.sort: human, clause.sort: act]
  synsem.clause.style.mood := _
  synsem.clause.style.speaker := _
  share 2

extend template need_verb
  synsem.clause.style.mood := _
  synsem.clause.style.speaker := _
  synsem.clause.sort = work|deed|motion

extend template need_with_negation
  share 1.2

extend template need_before_negation
  share 2

extend template need_with_negative_subject
  share 0.1

extend template need_without_te
  share 0

extend template causing
  synsem = [subject.sort: human, clause: [sort: $kind, frame.complement: none,
    style: [transitive: yes, aspect: simple|perfect, anaphor: none, relative: nom|none,
    negation: none, time: none]]]
  verbal.style.auxiliary = no

extend template perception_verb
  synsem.clause.style = Style
  object.synsem.style = Style
  object.style = [determiner: definite|possessive|name|pronoun|indefinite, modified: no]
  object.synsem.frame.reference = pronoun|name|definite|indefinite
  share 4

extend template causative_verb
  verbal.synsem.subject.sort = human
  share 0

extend template exhortation
  share 0

extend template modal_passive
  share 0

extend template lone_modal
  let kind = "state"

extend template passive_only
  share 0
