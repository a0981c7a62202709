# Coordination. A conjunction takes its right conjunct and then its left one, which is not itself
# a coordination, so that a list has one structure.

template conjunction
  field connective
  field number
  let connective = "and"
  synsem.conjoined := yes
  style.conjoined = yes
  arg first left member = _[conjoined: no]
  arg second right member = [style.conjoined: no]

template connecting < conjunction
  synsem.index = C
  first.synsem.index = A
  second.synsem.index = B
  means connective(C, $connective), first(C, A), second(C, B)

template noun_phrase_conjunction < noun_phrase, connecting "Jan en Marie"
  synsem = [number: $number, case: Case, sort: Sort, gender: de, style: Style]
  synsem.person := Person
  synsem.definite := Definite
  synsem.place := Place
  synsem.frame := Frame
  synsem.sort = human|fruit|vegetable|pastry|drink|clothing|tool|publication|pet
  first.synsem.frame = Frame
  style = [class: Class & name|thing|role, determiner: Determiner & name|definite|indefinite|bare,
    modified: yes]
  first = np[case: Case, sort: Sort, kind: noun|pronoun|neuter, stress: yes, wh.type: none,
    definite: Definite, place: Place, style: Style]
  first.style = [class: Class, determiner: Determiner, modified: no, adjective: none]
  second = np[case: Case, sort: Sort, kind: noun|pronoun|neuter, stress: yes, wh.type: none,
    person: Person]
  second.style = [class: Class, determiner: Determiner, modified: no, adjective: none]
  share 2.5

template noun_conjunction < connecting "de jongens en meisjes"
  is n[class: plain, quantified: no, measure: Measure, number: Number, gender: Gender, definite: D]
  head.noun = none
  first = n[measure: Measure & single|plural, number: Number, gender: Gender, definite: D]
  second = n[measure: Measure, definite: D]
  share 0

template adjective_conjunction < connecting "oud en wijs"
  is ap[phrase: Phrase, use: Use, inflection: Inflection, subject: Subject, definite: Definite,
    wh.type: none, gap.cat: none, degree: none, clause: Clause]
  style = [graded: yes, phrase: adjective, use: predicative, scale: several]
  first.style = [degree: positive, graded: no, phrase: adjective, complement: none, scale: size|age]
  second.style = [degree: positive, graded: no, phrase: adjective, complement: none,
    scale: value|character|price]
  first = ap[phrase: Phrase, use: Use, inflection: Inflection, subject: Subject, clause: Clause,
    definite: Definite, wh.type: none, gap.cat: none]
  second = ap[use: Use, inflection: Inflection, subject: Subject, definite: Definite,
    wh.type: none, gap.cat: none]
  share 5

template adverbial_conjunction < conjunction "in de tuin en op straat"
  is [synsem: [cat: Cat & adv|pp, use: Use & front|middle|back|noun|location|direction|predicate
      |opening|closing,
    clause: Clause, wh.type: none, gap.cat: none, weak: no, polarity: plain]]
  first = @plain_adverbial[cat: Cat, use: Use, clause: Clause]
  second = @plain_adverbial[use: Use, clause: Clause]
  synsem.clause.top = E
  means link(E, $concept)
  share 0

template adverbial_disjunction < adverbial_conjunction "vandaag of morgen"
  synsem.clause.top = E
  unmean link
  means modality(E, $concept)

template numeral_conjunction < conjunction "twee of drie"
  is num[index: X, measure: Measure, modified: yes]
  first = num[index: Y, modified: no]
  second = num[index: X, measure: Measure, modified: no]
  means $concept(X, Y)
  share 0

# Two clauses have little to do with each other unless both say what somebody is busy with.
template plain_doing
  is [sort: work|leisure, frame: [complement: none, voice: active],
    style: [negation: none, relative: none, time: none, attitude: none, location: none]]

template clause_conjunction < connecting
  synsem = [index: C, gap.cat: none, polarity: plain]
  first.synsem = [polarity: plain|negative, clause.style.tense: Tense]
  second.synsem = [polarity: plain|negative, clause.style.tense: Tense]
  synsem.clause.style.tense = Tense
  first.synsem.clause = @plain_doing
  first.style = [closed: no, inverted: no]
  second.synsem.clause = @plain_doing
  second.style.inverted = no
  synsem.clause.tense = Shown
  first.synsem.clause.tense = Shown
  means quant(C, event)

template main_clause_conjunction < clause_conjunction "hij werkt en zij slaapt"
  synsem = [cat: s, form: finite, wh.type: none]
  style = [auxiliary: yes, closed: yes]
  first = s[wh.type: none, gap.cat: none, clause.style: [modal: none, aspect: simple]]
  second = s[wh.type: none, gap.cat: none, clause.style: [modal: none, aspect: simple]]
  first.synsem.subject.frame.reference = pronoun|name|definite
  second.synsem.subject.frame.reference = pronoun|name|definite
  share 3

template mixed_conjunction < clause_conjunction "kom binnen en ga zitten"
  synsem = [cat: Cat & s|q, form: Form, wh: Wh]
  first = _[cat: Cat, form: Form, wh: Wh, gap.cat: none]
  second = s|q[gap.cat: none]
  share 0

template finite_phrase_conjunction < clause_conjunction "hij zit en leest"
  synsem = [cat: s, form: finite, wh.type: none]
  style = [auxiliary: yes, closed: yes]
  first = s[wh.type: none, gap.cat: none, subject: Subject & [kind: noun|pronoun|neuter|dummy]]
  second = vp[gap.cat: none, subject: Subject, clause.style: [modal: none, aspect: simple]]
  share 3

template phrase_list < clause_conjunction "hij kwam, zag en overwon"
  synsem = [cat: vp, form: finite, subject: Subject]
  first = vp[gap.cat: none, subject: Subject]
  second = vp[gap.cat: none, subject: Subject]
  share 0

template relative_conjunction < connecting "de man die werkt en die niet slaapt"
  synsem = [cat: rel, index: C, wh: Wh, gap.cat: none]
  first = rel[wh: Wh]
  second = rel[wh: Wh]
  means quant(C, event)
  share 0

template subordinate_conjunction < clause_conjunction "dat hij werkt en zij slaapt"
  synsem = [cat: v, form: finite, particle: none]
  synsem.gap := Gap
  first = v[form: finite, gap: Gap & [cat: none]]
  second = v[form: finite, gap: Gap]
  share 1

template shared_subject_conjunction < clause_conjunction "dat hij werkt en slaapt"
  synsem = [cat: v, form: finite, particle: none]
  synsem.gap := Gap
  first = v[form: finite, gap: Gap, subject: [index: X, person: Person, number: Number]]
  second = v[form: finite, gap: [cat: np, case: nom, index: X, person: Person, number: Number]]
  share 0

template complement_conjunction < connecting "dat hij werkt en dat zij slaapt"
  synsem = [cat: cp, index: C, type: Type, gap.cat: none]
  first = cp[type: Type, gap.cat: none]
  second = cp[gap.cat: none]
  means quant(C, event)
  share 0

# Each conjunct is a clause of its own for the adverbs in it, and their whole for those outside.
template verb_phrase_conjunction < clause_conjunction "hij wil werken en slapen"
  synsem = [cat: v, index: C, form: Form & infinitive|te|om|participle|passive,
    subject: Subject,
    auxiliary: Auxiliary, particle: none, cluster: no,
    clause: [low: C, sort: work|leisure, agent.cat: none]]
  first = @verb_phrase[form: Form, subject: Subject, auxiliary: Auxiliary, index: A,
    clause.top: A]
  second = @verb_phrase[form: Form, subject: Subject, auxiliary: Auxiliary, index: B, clause.top: B]
  share 2

words noun_phrase_conjunction: connective number weight
  en      and plur 1
  of      or  sing 0
  of      or  plur 0
  ","     and plur 0
  alsmede and plur 0
  alsook  and plur 0
  ofwel   or  sing 0

en: noun_conjunction, adjective_conjunction, adverbial_conjunction, complement_conjunction
en: main_clause_conjunction, mixed_conjunction, finite_phrase_conjunction, verb_phrase_conjunction
en: subordinate_conjunction, shared_subject_conjunction, phrase_list, relative_conjunction
of: noun_conjunction, adverbial_disjunction, numeral_conjunction, complement_conjunction connective=or
of: mixed_conjunction, shared_subject_conjunction connective=or
of: adjective_conjunction, main_clause_conjunction, finite_phrase_conjunction connective=or weight=0
of: verb_phrase_conjunction, subordinate_conjunction connective=or weight=0.2
tot: numeral_conjunction
"à": numeral_conjunction
plus: numeral_conjunction
min: numeral_conjunction
maal: numeral_conjunction
",": adjective_conjunction, finite_phrase_conjunction, phrase_list weight=0

template linking
  synsem.index = C
  arg first after ","
  means link(C, $concept)

template contrast < main_clause_conjunction, linking "hij werkt, maar zij slaapt"
  share 2

maar: contrast weight=2
doch: contrast weight=0
want: contrast weight=0
dus: contrast weight=0
maar: finite_phrase_conjunction + linking, adjective_conjunction + linking weight=0
maar: mixed_conjunction + linking, adverbial_conjunction
maar: subordinate_conjunction + linking, shared_subject_conjunction + linking weight=0

template juxtaposition < mixed_conjunction "hij werkt; zij slaapt"
  synsem.index = C
  means link(C, $concept)

words juxtaposition:
  ","
  ";"
  ":"
  "."
  "?"
  "!"

template correlative "zowel Jan als Marie"
  required field closing
  field connective
  is @noun_phrase[index: C, case: Case, sort: Sort, gender: de, style.negation: none]
  synsem.conjoined := yes
  style = [class: name, determiner: name, modified: yes, conjoined: yes]
  arg first right complete = np[index: A, case: Case, sort: Sort, kind: noun|pronoun, stress: yes,
    wh.type: none] & [style: [class: name, modified: no]]
  arg closing right complete mute = particle[form: $closing]
  arg second right complete = np[index: B, case: Case, sort: Sort, kind: noun|pronoun, stress: yes,
    wh.type: none] & [style: [class: name, modified: no]]
  brings particle closing
  means connective(C, $connective), first(C, A), second(C, B)
  share 0

zowel: correlative closing=als connective=and
of: correlative closing=of connective=or
hetzij: correlative closing=hetzij connective=or
"niet alleen": correlative closing="maar ook" connective=and

template negative_correlative < correlative "noch Jan noch Marie"
  synsem.index = C
  synsem.polarity := negative
  means quant(C, some), polarity(C, negative)

noch: negative_correlative closing=noch connective=or

template opening_conjunction "Maar hij komt."
  is [synsem: S & @utterance & [index: E]]
  arg host right rest = [synsem: S]
  means link(E, $concept)
  share 0

words opening_conjunction:
  en
  maar
  want
  of
  dus
