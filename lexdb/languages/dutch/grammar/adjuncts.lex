# How an adverbial joins a clause. Each construction takes the adverbial, and then the clause as
# far as it has been built, whose open arguments it takes over.

template adjunct < silent
  is _[clause: Clause, conjoined: no]
  place = Place
  arg modifier right leading first = adv|pp[clause: Clause, wh.type: none, place: Place]
  arg host = _[]

template plain_adjunct < adjunct
  synsem = S
  host.synsem = S
  modifier.synsem.gap.cat = none

# For an adjunct that changes `polarity` or `gap`, and so can't share the whole synsem of its host.
template changing_adjunct
  arg host
  percolate clause_features from host except gap, polarity
  percolate verb_features from host
  synsem.conjoined = no
  host.synsem.conjoined = no

template before_verb
  synsem.cat = v
  first_scope = Scope
  modifier.synsem = [scope: Scope, precedes: Next]
  arg host right adjunct = [first_scope: Next]

template after_verb
  synsem.cat = s|q|vp
  next_scope = Next
  modifier.synsem = [scope: Scope, precedes: Next]
  arg host left adjunct_after = [next_scope: Scope]

template middle_adjunct < plain_adjunct
  modifier = _[use: middle]

template adverbial_before_verb < middle_adjunct, before_verb "dat hij vandaag werkt"

template adverbial_after_verb < middle_adjunct, after_verb "hij werkt vandaag"
  modifier.synsem.scope = plain

template attitude_after_verb < middle_adjunct, after_verb "hij werkt misschien"
  modifier.synsem = [scope: attitude, place: 30]
  arg host left attitude_after

template negative_adjunct < adjunct, changing_adjunct
  synsem = [polarity: negative, gap: Gap]
  host.synsem.gap = Gap
  modifier.synsem.use = negation

template negation_before_verb < negative_adjunct, before_verb "dat hij niet werkt"

template negation_after_verb < negative_adjunct, after_verb "hij werkt niet"

template extraposed_adverbial < plain_adjunct "dat hij werkt in de tuin"
  synsem.cat = v
  synsem.form = finite|infinitive|te|participle|passive|received|progressive
  modifier = _[use: back, stress: yes]
  arg host left extraposed

template adverbial_after_bracket < plain_adjunct "hij belt haar op in de tuin"
  synsem.cat = s|q|vp
  modifier = _[use: back, stress: yes, scope: plain]
  arg host left extraposed

template closing_clause < plain_adjunct "hij werkt omdat het regent"
  synsem = [cat: s|q, gap.cat: none, wh.type: none]
  modifier.synsem.use = closing
  arg host left rest

template closing_question < plain_adjunct "wie werkt als het regent"
  synsem = [cat: s, gap.cat: none, wh.type: question]
  modifier.synsem.use = closing
  arg host left rest

template closing_subordinate_clause < plain_adjunct "dat hij werkt omdat het regent"
  synsem = [cat: v, form: finite|te|infinitive|participle|passive]
  modifier.synsem.use = closing
  arg host left rest

template clitic_adjunct < plain_adjunct
  modifier = _[use: clitic|existential]

template clitic_before_verb < clitic_adjunct "dat er een man loopt"
  synsem = [cat: v, form: finite]
  arg host right clitic

template clitic_after_verb < clitic_adjunct "loopt er een man"
  synsem.cat = s|q|vp
  arg host left clitic_after

# A preposition that is stranded in an adverbial leaves a gap for its R-pronoun.

template stranded_adjunct < adjunct, changing_adjunct
  synsem = [polarity: Polarity, gap: Gap & [cat: r, kind: pronoun]]
  host.synsem = [polarity: Polarity, gap.cat: none]
  modifier = pp[use: middle, gap: Gap]

template stranded_before_verb < stranded_adjunct "het mes waar hij het brood mee snijdt"
  synsem.cat = v
  arg host right stranded

template stranded_after_verb < stranded_adjunct "waar snijdt hij het brood mee"
  synsem.cat = s|q|vp
  arg host left stranded_after

template before_host
  arg modifier right complete first
  arg host = _[]

# An R-pronoun or a place adverb in the middle field fills the gap of its own clause.

template middle_pronoun < silent, before_host

template gap_binder < middle_pronoun, changing_adjunct
  place = Place
  host = _[gap: Gap, polarity: Polarity]
  modifier = [synsem: Gap & [cat: r|adv, wh.type: none, local: yes, place: Place]]
  synsem = [gap.cat: none, polarity: Polarity]

template binder_before_verb < gap_binder "dat hij er niet aan denkt"
  synsem.cat = v
  modifier.synsem.weak = yes
  arg host right clitic

template binder_after_verb < gap_binder "hij denkt er niet aan"
  synsem.cat = s|q|vp
  modifier = _[weak: yes]
  arg host left clitic_after

template late_binder_before_verb < gap_binder "dat hij vandaag nergens aan denkt"
  synsem.cat = v
  modifier.synsem = [cat: r, weak: no]
  arg host right adjunct

template late_binder_after_verb < gap_binder "hij denkt vandaag nergens aan"
  synsem.cat = s|q|vp
  modifier.synsem = [cat: r, weak: no]
  arg host left adjunct_after

# After a finite verb the pronoun joins first, and waits for the preposition.

template waiting_pronoun < middle_pronoun, changing_adjunct "hij snijdt er het brood mee"
  synsem = [cat: s|q|vp, gap: [cat: waiting, index: X], polarity: Polarity]
  modifier = r[index: X, kind: pronoun, wh.type: none]
  arg host left clitic_after = _[gap.cat: none, polarity: Polarity]

template awaited_preposition < adjunct, changing_adjunct "hij snijdt er het brood mee"
  synsem = [cat: s|q|vp, gap.cat: none, polarity: Polarity]
  modifier = pp[use: middle, gap: [cat: r, index: X]]
  arg host left stranded_after = _[gap: [cat: waiting, index: X], polarity: Polarity]

"∅": adverbial_before_verb, adverbial_after_verb, negation_before_verb, negation_after_verb
"∅": attitude_after_verb, closing_question
"∅": extraposed_adverbial, adverbial_after_bracket, closing_clause, closing_subordinate_clause
"∅": clitic_before_verb, clitic_after_verb, stranded_before_verb, stranded_after_verb
"∅": binder_before_verb, binder_after_verb, late_binder_before_verb, late_binder_after_verb
"∅": waiting_pronoun, awaited_preposition
