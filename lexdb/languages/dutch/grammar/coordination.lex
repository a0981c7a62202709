# Coordination. A conjunction takes its right conjunct and then its left one, which is not itself
# a coordination, so that a list has one structure.

template conjunction
  field connective
  field number
  let connective = "and"
  synsem.conjoined := yes
  arg first left member = _[conjoined: no]
  arg second right member

template connecting < conjunction
  synsem.index = C
  first.synsem.index = A
  second.synsem.index = B
  means connective(C, $connective), first(C, A), second(C, B)

template any_noun_phrases < noun_phrase, connecting "Jan en Marie"
  synsem = [number: $number, case: Case, gender: de]
  synsem.person := Person
  synsem.definite := Definite
  synsem.place := Place
  synsem.class := Kind
  first.synsem.class = Kind
  first = np[case: Case, kind: noun|pronoun|neuter, stress: yes, wh.type: none, definite: Definite,
    place: Place]
  second = np[case: Case, kind: noun|pronoun|neuter, stress: yes, wh.type: none, person: Person]

template noun_phrase_conjunction < any_noun_phrases "Jan en Marie"

template noun_conjunction < connecting "de jongens en meisjes"
  is n[class: plain, quantified: no, measure: Measure, number: Number, gender: Gender, definite: D]
  head.noun = none
  first = n[measure: Measure & single|plural, number: Number, gender: Gender, definite: D]
  second = n[measure: Measure, definite: D]

template adjective_conjunction < connecting "oud en wijs"
  is ap[phrase: Phrase, use: Use, inflection: Inflection, subject: Subject, definite: Definite,
    wh.type: none, gap.cat: none, degree: none, classifying: no, clause: Clause]
  first = ap[phrase: Phrase, use: Use, inflection: Inflection, subject: Subject, clause: Clause,
    definite: Definite, wh.type: none, gap.cat: none]
  second = ap[use: Use, inflection: Inflection, subject: Subject, definite: Definite,
    wh.type: none, gap.cat: none]

template adverbial_conjunction < conjunction "in de tuin en op straat"
  is [synsem: [cat: Cat & adv|pp, use: Use & front|middle|back|noun|location|direction|predicate
      |opening|closing,
    clause: Clause, wh.type: none, gap.cat: none, weak: no, polarity: plain]]
  first = @plain_adverbial[cat: Cat, use: Use, clause: Clause]
  second = @plain_adverbial[use: Use, clause: Clause]
  synsem.clause.top = E
  means link(E, $concept)

template adverbial_disjunction < adverbial_conjunction "vandaag of morgen"
  synsem.clause.top = E
  unmean link
  means modality(E, $concept)

template numeral_conjunction < conjunction "twee of drie"
  is num[index: X, measure: Measure, modified: yes]
  first = num[index: Y, modified: no]
  second = num[index: X, measure: Measure, modified: no]
  means $concept(X, Y)

template clause_conjunction < connecting
  synsem = [index: C, gap.cat: none, polarity: plain]
  first.synsem.polarity = plain|negative
  second.synsem.polarity = plain|negative
  synsem.clause.tense = Shown
  first.synsem.clause.tense = Shown
  means quant(C, event)

template main_clause_conjunction < clause_conjunction "hij werkt en zij slaapt"
  synsem = [cat: s, form: finite, wh.type: none]
  first = s[wh.type: none, gap.cat: none]
  second = s[wh.type: none, gap.cat: none]

template mixed_conjunction < clause_conjunction "kom binnen en ga zitten"
  synsem = [cat: Cat & s|q, form: Form, wh: Wh]
  first = _[cat: Cat, form: Form, wh: Wh, gap.cat: none]
  second = s|q[gap.cat: none]

template finite_phrase_conjunction < clause_conjunction "hij zit en leest"
  synsem = [cat: s, form: finite, wh.type: none]
  first = s[wh.type: none, gap.cat: none, subject: Subject & [kind: noun|pronoun|neuter|dummy]]
  second = vp[gap.cat: none, subject: Subject]

template phrase_list < clause_conjunction "hij kwam, zag en overwon"
  synsem = [cat: vp, form: finite, subject: Subject]
  first = vp[gap.cat: none, subject: Subject]
  second = vp[gap.cat: none, subject: Subject]

template relative_conjunction < connecting "de man die werkt en die niet slaapt"
  synsem = [cat: rel, index: C, wh: Wh, gap.cat: none]
  first = rel[wh: Wh]
  second = rel[wh: Wh]
  means quant(C, event)

template subordinate_conjunction < clause_conjunction "dat hij werkt en zij slaapt"
  synsem = [cat: v, form: finite, particle: none]
  synsem.gap := Gap
  first = v[form: finite, gap: Gap & [cat: none]]
  second = v[form: finite, gap: Gap]

template shared_subject_conjunction < clause_conjunction "dat hij werkt en slaapt"
  synsem = [cat: v, form: finite, particle: none]
  synsem.gap := Gap
  first = v[form: finite, gap: Gap, subject: [index: X, person: Person, number: Number]]
  second = v[form: finite, gap: [cat: np, case: nom, index: X, person: Person, number: Number]]

template complement_conjunction < connecting "dat hij werkt en dat zij slaapt"
  synsem = [cat: cp, index: C, type: Type, gap.cat: none]
  first = cp[type: Type, gap.cat: none]
  second = cp[gap.cat: none]
  means quant(C, event)

# Each conjunct is a clause of its own for the adverbs in it, and their whole for those outside.
template verb_phrase_conjunction < clause_conjunction "hij wil werken en slapen"
  synsem = [cat: v, index: C, form: Form & infinitive|te|om|participle|passive, subject: Subject,
    auxiliary: Auxiliary, particle: none, cluster: no, clause: [low: C, agent.cat: none]]
  first = @verb_phrase[form: Form, subject: Subject, auxiliary: Auxiliary, index: A,
    clause.top: A]
  second = @verb_phrase[form: Form, subject: Subject, auxiliary: Auxiliary, index: B, clause.top: B]

template linking
  synsem.index = C
  arg first after ","
  means link(C, $concept)

template contrast < main_clause_conjunction, linking "hij werkt, maar zij slaapt"

template juxtaposition < mixed_conjunction "hij werkt; zij slaapt"
  synsem.index = C
  means link(C, $concept)

template correlative "zowel Jan als Marie"
  required field closing
  field connective
  is @noun_phrase[index: C, case: Case, gender: de]
  synsem.conjoined := yes
  arg first right complete = np[index: A, case: Case, kind: noun|pronoun, stress: yes,
    wh.type: none]
  arg closing right complete mute = particle[form: $closing]
  arg second right complete = np[index: B, case: Case, kind: noun|pronoun, stress: yes,
    wh.type: none]
  brings particle closing
  means connective(C, $connective), first(C, A), second(C, B)

template negative_correlative < correlative "noch Jan noch Marie"
  synsem.index = C
  synsem.polarity := negative
  means quant(C, some), polarity(C, negative)

template opening_conjunction "Maar hij komt."
  is [synsem: S & @utterance & [index: E]]
  arg host right rest = [synsem: S]
  means link(E, $concept)

template noun_phrase_list < noun_phrase, connecting "appels, kaas en brood"
  synsem = [number: plur, case: Case, gender: de]
  synsem.definite := Definite
  synsem.place := Place
  synsem.class := Class
  first = np[case: Case, kind: noun|pronoun|neuter, stress: yes, wh.type: none, class: Class,
    definite: Definite, place: Place]
  second = np[case: Case, conjoined: yes]

template corrected_phrase < noun_phrase, connecting "geen thee maar koffie"
  synsem = [number: Number, case: Case, gender: de]
  synsem.definite := Definite
  first = np[case: Case, kind: noun|pronoun, stress: yes, wh.type: none, polarity: negative]
  second = np[case: Case, number: Number, definite: Definite, kind: noun|pronoun, stress: yes,
    wh.type: none]

template marker_conjunction < conjunction "aan Jan en aan Marie"
  is pp[use: marker, form: Form, wh.type: none, gap.cat: none, weak: no,
    ground: [index: C, kind: noun]]
  first = @marked[form: Form, gap.cat: none, ground.index: A]
  second = @marked[form: Form, gap.cat: none, ground.index: B]
  means connective(C, $connective), first(C, A), second(C, B)

template cluster_conjunction < connecting "dat hij wil werken en slapen"
  synsem = [cat: v, index: C, form: Form & infinitive|te|participle|passive, subject: Subject,
    auxiliary: Auxiliary, particle: none, cluster: no, gap.cat: none, polarity: plain,
    clause: [low: C, agent.cat: none]]
  arg second right joined = @verb_phrase[form: Form, subject: Subject, auxiliary: Auxiliary,
    index: B, clause.top: B]
  arg first left joined = @verb_phrase[form: Form, subject: Subject, auxiliary: Auxiliary,
    index: A, clause.top: A]
  means quant(C, event)

template shared_object_conjunction < cluster_conjunction "hij heeft het boek gekocht en gelezen"
  first.synsem.gap := Object & [cat: np, case: obliq]
  second.synsem.gap := Object
  arg object left middle = [synsem: Object & [kind: noun|pronoun|neuter, wh.type: none]]

template word_part "in- en uitvoer"
  is part[index: X]
  means $concept(X)

template part_conjunction "in- en uitvoer"
  field connective
  let connective = "and"
  is [synsem: S & [cat: n|ap|v|part, index: X], head.noun: Noun]
  arg second right cluster = [synsem: S, head.noun: Noun]
  arg first left joined = part[index: Y]
  means $connective(X, Y)

template phrase_correlative
  required field closing
  field connective
  arg first right complete = _[wh.type: none, gap.cat: none]
  arg closing right complete mute = particle[form: $closing]
  arg second right complete = _[wh.type: none, gap.cat: none]
  is _[wh.type: none, gap.cat: none, conjoined: yes]
  brings particle closing
  stage correlative

rule correlated_adverbials: correlative -> word "zowel in de tuin als op straat"
  is adv[use: Use & front|middle|back|noun|location|direction|predicate|opening|closing,
    clause: Clause & [top: E], weak: no, polarity: plain]
  first = adv|pp[use: Use, clause: Clause]
  second = adv|pp[use: Use, clause: Clause]
  means link(E, $concept)

rule correlated_adjectives: correlative -> word "zowel oud als wijs"
  is ap[index: C, use: Use, inflection: Inflection, subject: Subject, degree: none, phrase: Phrase,
    classifying: no]
  first = ap[index: A, use: Use, inflection: Inflection, subject: Subject, phrase: Phrase & adjective]
  second = ap[index: B, use: Use, inflection: Inflection, subject: Subject]
  means connective(C, $connective), first(C, A), second(C, B)
