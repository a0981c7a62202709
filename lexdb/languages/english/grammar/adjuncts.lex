# How an adverbial joins a verb phrase. The construction takes the adverbial, and then the phrase as
# far as it has been built, whose open arguments it takes over.

template adjunct < silent
  is _[cat: Cat, form: Form, mood: Mood, index: E, subject: Subject, clause: Clause, gap: Gap,
    auxiliary: Auxiliary, lexical: Lexical, reduced: Reduced, licence: Licence, conjoined: no]
  arg modifier right close last = adv|pp[clause: Clause, wh.type: none, gap.cat: none,
    licence: Licence, licenses: Inner]
  arg host = vp|q[cat: Cat, form: Form, mood: Mood, index: E, subject: Subject, clause: Clause,
    gap: Gap, auxiliary: Auxiliary, lexical: Lexical, reduced: Reduced, licence: Inner]

template adverb_before_verb < adjunct "she often reads"
  synsem = [cat: vp, reduced: no]
  modifier.synsem.use = medial
  arg host right preverbal

template adverb_after_auxiliary < adjunct "she is often late"
  synsem = [form: finite|irrealis, auxiliary: be|have|do|will|can|must|should|may|might|shall]
  modifier.synsem.use = medial
  arg host left medial

template final_adverbial < adjunct "she reads in the garden"
  synsem.lexical = yes
  modifier.synsem.use = final
  arg host left adjunct

template stranded_adverbial < final_adverbial "which bed did she sleep in"
  host.synsem.gap := [cat: none]
  synsem.gap = Gap & [cat: np]
  modifier.synsem.gap := Gap

template depictive < final_adverbial "she left the room crying"
  synsem = [gap.cat: none, clause.predicate: not elided|intransitive]
  modifier.synsem.use := depictive

template loose_depictive < depictive "she slept, snoring"
  phon lemma
  synsem.clause.predicate := intransitive

template closing_clause < adjunct "she stays because it rains"
  synsem.form = finite|irrealis
  modifier.synsem.use = closing
  arg host left trailing

template inner_closing_clause < closing_clause "to stay because it rains"
  synsem.form := Form & base|gerund
  host.synsem.form := Form
  synsem.lexical = yes

"∅": adverb_before_verb, adverb_after_auxiliary, final_adverbial, stranded_adverbial
"∅": depictive, closing_clause, inner_closing_clause
