# Weights, sorts and style for grammar/adjuncts.lex.

extend template adjunct
  synsem.clause.sort = Sort
  modifier.style.sort = Sort

extend template before_verb
  style.rank = Rank
  modifier.style = [rank: Rank, later: Later]
  host.style.rank = Later

extend template after_verb
  style = [rank: Rank, auxiliary: no]
  modifier.style = [rank: Rank, earlier: Earlier]
  host.style = [rank: Earlier, auxiliary: no]

extend template middle_adjunct
  modifier.style = [use: middle, class: thing|name|role|relation|time]

extend template adverbial_before_verb
  share 55

extend template adverbial_after_verb
  share 50

extend template attitude_after_verb
  modifier.synsem.clause.style.attitude = middle
  share 2

extend template closing_question
  share 0

extend template negation_before_verb
  share 14

extend template negation_after_verb
  share 12

extend template extraposed_adverbial
  modifier.style = [use: back, class: thing|name|role|relation]
  share 5

extend template adverbial_after_bracket
  modifier.style = [use: back, class: thing|name|role|relation]
  host.style.auxiliary = no
  share 1

extend template closing_clause
  host.style.closed = no
  style = [closed: yes, auxiliary: yes]
  share 12

extend template closing_subordinate_clause
  share 0

extend template clitic_adjunct
  modifier.style.use = existential

extend template clitic_before_verb
  synsem.clause.sort = arrival|position
  share 2

extend template clitic_after_verb
  synsem.clause.sort = motion|change|state
  share 0

extend template stranded_adjunct
  modifier.style.use = stranded

extend template stranded_before_verb
  host.style.rank = 8
  share 1

extend template stranded_after_verb
  host.style.auxiliary = no
  share 1

extend template gap_binder
  modifier.style.er = Role
  synsem.clause.style.er = Role

extend template binder_before_verb
  share 3

extend template binder_after_verb
  modifier.style.er = pronoun
  host.style.auxiliary = no
  share 3

extend template late_binder_before_verb
  share 0

extend template late_binder_after_verb
  share 0

extend template waiting_pronoun
  share 0

extend template awaited_preposition
  share 0
