# Weights, sorts and style for grammar/coordination.lex.

extend template conjunction
  style.conjoined = yes
  second.style.conjoined = no

# The generator joins only phrases that are alike. Others are parsed without a violation.
extend template any_noun_phrases
  share 0

extend template noun_phrase_conjunction
  synsem = [sort: Sort, style: Style]
  synsem.frame := Frame
  synsem.sort = human|fruit|vegetable|pastry|drink|clothing|tool|publication|pet
  first.synsem.frame = Frame
  style = [class: Class & name|thing|role, determiner: Determiner & name|definite|indefinite|bare,
    modified: yes]
  first.synsem = [sort: Sort, style: Style]
  first.style = [class: Class, determiner: Determiner, modified: no, adjective: none]
  second.synsem.sort = Sort
  second.style = [class: Class, determiner: Determiner, modified: no, adjective: none]
  share 2.5

extend template noun_conjunction
  share 0

extend template adjective_conjunction
  style = [graded: yes, phrase: adjective, use: predicative, scale: several]
  first.style = [degree: positive, graded: no, phrase: adjective, complement: none, scale: size|age]
  second.style = [degree: positive, graded: no, phrase: adjective, complement: none,
    scale: value|character|price]
  share 5

extend template adverbial_conjunction
  share 0

extend template numeral_conjunction
  share 0

# Two clauses have little to do with each other unless both say what somebody is busy with.
template plain_doing
  is [sort: work|leisure, frame: [complement: none, voice: active],
    style: [negation: none, relative: none, time: none, attitude: none, location: none]]

extend template clause_conjunction
  first.synsem.clause.style.tense = Tense
  second.synsem.clause.style.tense = Tense
  synsem.clause.style.tense = Tense
  first.synsem.clause = @plain_doing
  first.style = [closed: no, inverted: no]
  second.synsem.clause = @plain_doing
  second.style.inverted = no

extend template main_clause_conjunction
  style = [auxiliary: yes, closed: yes]
  first.synsem.clause.style = [modal: none, aspect: simple]
  second.synsem.clause.style = [modal: none, aspect: simple]
  first.synsem.subject.frame.reference = pronoun|name|definite
  second.synsem.subject.frame.reference = pronoun|name|definite
  share 3

extend template mixed_conjunction
  share 0

extend template finite_phrase_conjunction
  style = [auxiliary: yes, closed: yes]
  second.synsem.clause.style = [modal: none, aspect: simple]
  share 3

extend template phrase_list
  share 0

extend template relative_conjunction
  share 0

extend template subordinate_conjunction
  share 1

extend template shared_subject_conjunction
  share 0

extend template complement_conjunction
  share 0

extend template verb_phrase_conjunction
  synsem.clause.sort = work|leisure
  share 2

extend template contrast
  share 2

extend template correlative
  synsem = [sort: Sort, style.negation: none]
  style = [class: name, determiner: name, modified: yes, conjoined: yes]
  first.synsem.sort = Sort
  first.style = [class: name, modified: no]
  second.synsem.sort = Sort
  second.style = [class: name, modified: no]
  share 0

extend template opening_conjunction
  share 0

extend template noun_phrase_list
  second.style.conjoined := yes
  synsem.frame.reference := _
  share 0

extend template corrected_phrase
  share 0

extend template marker_conjunction
  share 0

extend template cluster_conjunction
  share 0

extend template word_part
  share 0

extend template part_conjunction
  share 0

extend template phrase_correlative
  share 0
