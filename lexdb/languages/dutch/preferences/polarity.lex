# Weights, sorts and style for grammar/polarity.lex.

extend template doubting_adjunct
  share 0

extend template phrase_needing_negation
  synsem = [sort: Sort, style.indefinite: yes]
  host.synsem = [sort: Sort, frame.reference: vague]
  style = [class: pronoun, determiner: pronoun, modified: yes]
  host.style.modified = no
  share 0.02

extend template negative_subject_clause
  synsem.clause = [frame: [level: main, complement: none], style: [mood: statement, modal: none]]
  synsem.subject.style.negation = persoon
  style = [auxiliary: yes, closed: yes]
  share 0.1
