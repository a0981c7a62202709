# Words that need a negation, and what can give them one. A phrase with such a word says so in its
# `polarity`, until an adverb, an object or the subject supplies the negation.

template doubting_adjunct < before_host, changing_adjunct
  synsem = [polarity: doubting, gap: Gap, clause: Clause & [top: E]]
  modifier = @plain_adverbial[use: middle, clause: Clause]
  host.synsem = [polarity: plain, gap: Gap]
  means focus(E, $concept)

template needing_negation < doubting_adjunct "dat hij nooit ook maar even werkt"
  synsem.cat = v
  arg host right adjunct

template needing_negation_after_verb < doubting_adjunct "niemand werkt ook maar even"
  synsem.cat = s|q|vp
  arg host left adjunct_after

template phrase_needing_negation < noun_phrase, indefinite_phrase "ook maar iets"
  synsem = [index: X, case: obliq, number: Number, gender: Gender]
  synsem.polarity := doubting
  arg host right complete = np[index: X, number: Number, gender: Gender, kind: noun, definite: no,
    polarity: plain, wh.type: none, conjoined: no]
  means focus(X, $concept)

template negative_subject_clause < silent, changing_adjunct "niemand heeft ook maar iets gekocht"
  synsem = [cat: s|q|v, form: finite, polarity: negative, gap: Gap]
  arg host right rest = _[polarity: doubting, gap: Gap, subject.polarity: negative]

"∅": negative_subject_clause
