# How an adverbial joins a clause. Each construction takes the adverbial, and then the clause as
# far as it has been built, whose open arguments it takes over.

template adjunct < silent
  is _[clause: Clause & [sort: Sort], conjoined: no]
  place = Place
  arg modifier right leading first = adv|pp[clause: Clause, wh.type: none, place: Place]
  modifier.style.sort = Sort
  arg host = _[]

template plain_adjunct < adjunct
  synsem = S
  host.synsem = S
  modifier.synsem.gap.cat = none

# For an adjunct that changes `polarity` or `gap`, and so has to hand on the rest one by one.
template changing_adjunct
  is _[cat: Cat, form: Form, index: E, subject: Subject, clause: Clause, particle: Particle,
    auxiliary: Auxiliary, wh: Wh, cluster: Cluster, inflection: Inflection, conjoined: no]
  host = _[cat: Cat, form: Form, index: E, subject: Subject, clause: Clause, particle: Particle,
    auxiliary: Auxiliary, wh: Wh, cluster: Cluster, inflection: Inflection, conjoined: no]

template before_verb
  synsem.cat = v
  style.rank = Rank
  modifier.style = [rank: Rank, later: Later]
  arg host right adjunct = [style.rank: Later]

template after_verb
  synsem.cat = s|q|vp
  style = [rank: Rank, auxiliary: no]
  modifier.style = [rank: Rank, earlier: Earlier]
  arg host left adjunct_after = [style: [rank: Earlier, auxiliary: no]]

template middle_adjunct < plain_adjunct
  modifier = _[use: middle] & [style: [use: middle, class: thing|name|role|relation|time]]

template adverbial_before_verb < middle_adjunct, before_verb "dat hij vandaag werkt"
  share 55

template adverbial_after_verb < middle_adjunct, after_verb "hij werkt vandaag"
  share 50

template negative_adjunct < adjunct, changing_adjunct
  synsem = [polarity: negative, gap: Gap]
  host.synsem.gap = Gap
  modifier.synsem.use = negation

template negation_before_verb < negative_adjunct, before_verb "dat hij niet werkt"
  share 14

template negation_after_verb < negative_adjunct, after_verb "hij werkt niet"
  share 12

template extraposed_adverbial < plain_adjunct "dat hij werkt in de tuin"
  synsem.cat = v
  synsem.form = finite|infinitive|te|participle|passive|received|progressive
  modifier = _[use: back, stress: yes] & [style: [use: back, class: thing|name|role|relation]]
  arg host left extraposed
  share 5

template adverbial_after_bracket < plain_adjunct "hij belt haar op in de tuin"
  synsem.cat = s|q|vp
  modifier = _[use: back, stress: yes] & [style: [use: back, class: thing|name|role|relation]]
  arg host left extraposed = [style.auxiliary: no]
  share 1

template closing_clause < plain_adjunct "hij werkt omdat het regent"
  synsem = [cat: s|q, gap.cat: none, wh.type: none]
  modifier.synsem.use = closing
  arg host left rest = [style.closed: no]
  style = [closed: yes, auxiliary: yes]
  share 12

template closing_subordinate_clause < plain_adjunct "dat hij werkt omdat het regent"
  synsem = [cat: v, form: finite|te|infinitive|participle|passive]
  modifier.synsem.use = closing
  arg host left rest
  share 0

template clitic_adjunct < plain_adjunct
  modifier = _[use: clitic|existential] & [style.use: existential]

template clitic_before_verb < clitic_adjunct "dat er een man loopt"
  synsem = [cat: v, form: finite, clause.sort: arrival|position]
  arg host right clitic
  share 2

template clitic_after_verb < clitic_adjunct "loopt er een man"
  synsem = [cat: s|q|vp, clause.sort: motion|change|state]
  arg host left clitic_after
  share 0

# A preposition that is stranded in an adverbial leaves a gap for its R-pronoun.

template stranded_adjunct < adjunct, changing_adjunct
  synsem = [polarity: Polarity, gap: Gap & [cat: r]]
  host.synsem = [polarity: Polarity, gap.cat: none]
  modifier = pp[use: middle, gap: Gap] & [style.use: stranded]

template stranded_before_verb < stranded_adjunct "het mes waar hij het brood mee snijdt"
  synsem.cat = v
  arg host right stranded = [style.rank: 8]
  share 1

template stranded_after_verb < stranded_adjunct "waar snijdt hij het brood mee"
  synsem.cat = s|q|vp
  arg host left stranded_after = [style.auxiliary: no]
  share 1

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
  modifier.style.er = Role
  synsem.clause.style.er = Role

template binder_before_verb < gap_binder "dat hij er niet aan denkt"
  synsem.cat = v
  modifier.synsem.weak = yes
  arg host right clitic
  share 3

template binder_after_verb < gap_binder "hij denkt er niet aan"
  synsem.cat = s|q|vp
  modifier = _[weak: yes] & [style.er: pronoun]
  arg host left clitic_after = [style.auxiliary: no]
  share 3

template late_binder_before_verb < gap_binder "dat hij vandaag nergens aan denkt"
  synsem.cat = v
  modifier.synsem = [cat: r, weak: no]
  arg host right adjunct
  share 0

template late_binder_after_verb < gap_binder "hij denkt vandaag nergens aan"
  synsem.cat = s|q|vp
  modifier.synsem = [cat: r, weak: no]
  arg host left adjunct_after
  share 0

# After a finite verb the pronoun joins first, and waits for the preposition.

template waiting_pronoun < middle_pronoun, changing_adjunct "hij snijdt er het brood mee"
  synsem = [cat: s|q|vp, gap: [cat: waiting, index: X], polarity: Polarity]
  modifier = r[index: X, kind: pronoun, wh.type: none]
  arg host left clitic_after = _[gap.cat: none, polarity: Polarity]
  share 0

template awaited_preposition < adjunct, changing_adjunct "hij snijdt er het brood mee"
  synsem = [cat: s|q|vp, gap.cat: none, polarity: Polarity]
  modifier = pp[use: middle, gap: [cat: r, index: X]]
  arg host left stranded_after = _[gap: [cat: waiting, index: X], polarity: Polarity]
  share 0

# Like hoeven, these words need a negation.
template needing_negation < before_host, changing_adjunct "dat hij nooit ook maar even werkt"
  synsem = [cat: v, polarity: wanting, gap: Gap, clause: Clause & [top: E]]
  modifier = @plain_adverbial[use: middle, clause: Clause]
  arg host right adjunct = _[polarity: plain, gap: Gap]
  means focus(E, $concept)
  share 0

template phrase_needing_negation < noun_phrase, indefinite_phrase "ook maar iets"
  synsem = [index: X, case: obliq, number: Number]
  synsem.polarity := wanting
  arg host right complete = np[index: X, number: Number, kind: noun, definite: no, polarity: plain,
    wh.type: none, conjoined: no]
  means focus(X, $concept)
  share 0

"ook maar": needing_negation, phrase_needing_negation

"∅": adverbial_before_verb, adverbial_after_verb, negation_before_verb, negation_after_verb
"∅": extraposed_adverbial, adverbial_after_bracket, closing_clause, closing_subordinate_clause
"∅": clitic_before_verb, clitic_after_verb, stranded_before_verb, stranded_after_verb
"∅": binder_before_verb, binder_after_verb, late_binder_before_verb, late_binder_after_verb
"∅": waiting_pronoun, awaited_preposition
