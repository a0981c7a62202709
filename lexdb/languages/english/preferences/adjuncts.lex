# What is usual for the constructions of grammar/adjuncts.lex.

extend template adjunct
  synsem.clause.sort = Sort
  modifier.style.sort = Sort
  style = [auxiliary: Helped, finite: Finite, attributive: no]
  host.style = [auxiliary: Helped, finite: Finite]
  share 0

extend template adverb_before_verb
  modifier.style.use = medial
  host.style = [auxiliary: no, medial: no]
  style.medial = yes
  share 14

extend template adverb_after_auxiliary
  modifier.style.use = medial
  synsem.clause = [sort: being, style.negation: none]
  share 1.5

extend template final_adverbial
  style.rank = Rank
  synsem.clause.style.place = Place
  modifier.style = [use: final, rank: Rank, earlier: Earlier, place: Place]
  host.style = [rank: Earlier, medial: no, joined: no]
  share 42
  weight 0.3

extend template stranded_adverbial
  share 0

extend template depictive
  share 0

extend template closing_clause
  modifier.style.use = closing
  share 9

extend template inner_closing_clause
  share 0
