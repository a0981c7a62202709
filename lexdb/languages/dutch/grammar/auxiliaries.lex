# Verbs that form a cluster with the verb that they govern. In the perfect, most of them appear as
# an infinitive: hij heeft willen komen.

template cluster_verb < verbal
  field forms
  let participle = base
  is _[gap: Gap, polarity: Polarity, clause: Clause, cluster: yes]
  style = [auxiliary: yes, form: $forms]
  arg verbal first = v[gap: Gap, polarity: Polarity, clause: Clause, particle: none|joined]

template raising < cluster_verb
  synsem.subject = Subject & [sort: $subject]
  synsem.clause.sort = $kind
  verbal.synsem.subject = Subject

# These add to the event of the governed verb.
template auxiliary < raising, repeatable
  let imperative = -
  synsem.index = E
  verbal.synsem.index = E

template to_be < repeatable
  let stem = "ben"
  let second = "bent"
  let third = "is"
  let inverted = "ben"
  let past = "was"
  let past_plural = "waren"
  let auxiliary = "zijn"

template perfect_auxiliary < auxiliary "hij heeft gewerkt"
  let participle = -
  let present_time = "past"
  synsem.index = E
  verbal.synsem = [form: participle, auxiliary: $concept]
  synsem.clause = [sort: act|change|climate|position, style.aspect: perfect]
  synsem.form = finite
  means aspect(E, perfect)
  share 32

template perfect_of_change < perfect_auxiliary, to_be "hij is gekomen"
  share 6

template perfect_infinitive < perfect_auxiliary "hij moet hebben gewerkt"
  synsem.form := infinitive
  synsem.clause.style = [modal: moeten|zullen|lijken|schijnen|blijken, command: no, time: none]
  synsem.clause.style.aspect := earlier
  synsem.clause.frame.voice = active
  share 1.5

hebben: perfect_auxiliary, perfect_infinitive
zijn: perfect_of_change, perfect_infinitive + to_be

template passive_auxiliary < auxiliary "het boek wordt gelezen"
  let participle = -
  verbal.synsem.form = passive
  synsem.clause = [style: [aspect: simple, manner: none], frame.passive: yes]
  share 9

worden: passive_auxiliary

template receiving_auxiliary < auxiliary "zij krijgt het boek toegestuurd"
  let participle = "gekregen"
  synsem.cluster := no
  verbal.synsem.form = received
  share 0

krijgen: receiving_auxiliary

template perfect_passive < passive_auxiliary, to_be "het boek is gelezen"
  let present_time = "past"
  synsem.index = E
  means aspect(E, perfect)
  share 2.5

template progressive < auxiliary, to_be "hij is aan het werken"
  let participle = "geweest"
  synsem = [index: E, clause: [sort: work|leisure, style.aspect: progressive,
    frame: [voice: active, complement: none]]]
  synsem.cluster := no
  verbal.synsem.form = progressive
  move verbal to participle
  means aspect(E, progressive)
  share 2

zijn: perfect_passive forms=finite
zijn: progressive forms=finite

template infinitive_marker
  is v[index: E, subject: Subject, gap: Gap, polarity: Polarity, clause: Clause, cluster: yes,
    particle: none, conjoined: no]
  arg verbal right cluster = v[form: infinitive, index: E, subject: Subject, gap: Gap,
    polarity: Polarity, clause: Clause]

template te_marker < infinitive_marker "te werken"
  synsem.form = te
  verbal.synsem.particle = none|split
  share 150

template progressive_marker < infinitive_marker "aan het werken"
  synsem.form = progressive
  verbal.synsem.cluster = no
  share 150

te: te_marker
"aan het": progressive_marker

template posture_verb < auxiliary "hij zit te werken"
  synsem = [index: E, subject.sort: human,
    clause: [sort: sitting, style: [aspect: progressive, modal: none], frame.voice: active]]
  verbal = _[form: te] & [style.auxiliary: no]
  means aspect(E, progressive), posture(E, $concept)
  share 2

template posture_in_cluster < posture_verb "hij heeft zitten werken"
  verbal.synsem.form := infinitive
  synsem.form = participle|infinitive
  synsem.clause.style.aspect := perfect
  share 0.3

zitten: posture_verb, posture_in_cluster forms=finite|participle weight=3
staan: posture_verb, posture_in_cluster forms=finite|participle weight=0.5
liggen: posture_verb, posture_in_cluster forms=finite|participle weight=0.1
lopen: posture_verb, posture_in_cluster auxiliary=hebben forms=finite weight=0

# These have an event of their own, and say nothing about the truth of what they govern.
template governing
  synsem = [index: E, clause.style.modal: $concept]
  verbal.synsem.index = F
  style.aspect = simple|earlier|progressive
  means quant(E, event), $concept(E), content(E, F)

template modal_verb < raising, governing, modal_forms "hij kan zwemmen"
  verbal.synsem.form = infinitive
  synsem = [index: E, subject.index: X]
  means theme(E, X)
  share 19

template modal_forms
  let stem = modal.stem(lemma)
  let second = modal.second(lemma)
  let third = modal.third(lemma)
  let inverted = modal.inverted(lemma)
  let past = modal.past(lemma)
  let past_plural = modal.past_plural(lemma)
  let imperative = -
  let auxiliary = "hebben"

table modal: stem second third inverted past past_plural participle
  kunnen kan  kunt|kan kan  kun|kan kon   konden  gekund
  moeten moet moet     moet moet    moest moesten gemoeten
  mogen  mag  mag      mag  mag     mocht mochten gemogen
  willen wil  wilt|wil wil  wil     wilde wilden  gewild
  zullen zal  zult|zal zal  zul|zal zou   zouden  -

kunnen: modal_verb kind=work|sport|deed|motion|speech weight=2
moeten: modal_verb kind=work|deed|motion|speech weight=3
mogen: modal_verb subject=actor kind=leisure|motion|deed|work weight=0.7

template volition_verb < modal_verb "hij wil zwemmen"
  synsem = [index: E, subject: [index: X, kind: noun|pronoun|neuter|dummy]]
  unmean theme
  synsem.clause.frame.voice = active
  means agent(E, X)
  share 11

willen: volition_verb subject=animate|actor kind=act
willen: volition_verb + informal_past weight=0

template informal_past
  let past = "wou"
  let past_plural = "wouden"
  let stem = -
  let second = -
  let third = -
  let inverted = -
  let present_plural = -
  let infinitive = -
  let participle = -

template future_auxiliary < modal_verb "hij zal komen"
  let past_time = "present"
  let participle = -
  share 6

zullen: future_auxiliary forms=finite kind=work|deed|motion|speech|climate

template aspectual_verb < raising, governing "hij gaat zwemmen"
  let auxiliary = "zijn"
  verbal.synsem = [form: infinitive]
  synsem.clause = [style.aspect: simple|perfect, frame.voice: active]
  verbal.style.auxiliary = no
  share 4

gaan: aspectual_verb kind=work|leisure|climate weight=3
blijven: aspectual_verb kind=leisure|climate weight=0.6
komen: aspectual_verb kind=work subject=human weight=0.2

template raising_verb < raising, governing "hij schijnt te slapen"
  let imperative = -
  verbal.synsem.form = te
  synsem.clause = [style: [mood: statement, speaker: obliq], frame.voice: active]
  share 0.8

lijken: raising_verb forms=finite
schijnen: raising_verb forms=finite
blijken: raising_verb forms=finite auxiliary=zijn
dreigen: raising_verb weight=0
dienen: raising_verb weight=0
horen: raising_verb weight=0
behoren: raising_verb weight=0
komen: raising_verb weight=0
beginnen: raising_verb weight=0
hebben: raising_verb weight=0

template cluster_control_verb < raising_verb "dat hij het boek probeert te lezen"
  synsem = [index: E, subject: [index: X, sort: human, kind: noun|pronoun|neuter],
    clause.sort: act]
  synsem.clause.style.mood := _
  synsem.clause.style.speaker := _
  means agent(E, X)
  share 2

proberen: cluster_control_verb weight=2
durven: cluster_control_verb
weten: cluster_control_verb weight=0
weigeren: cluster_control_verb weight=0
trachten: cluster_control_verb weight=0
wensen: cluster_control_verb weight=0

# Hoeven needs a negation: in the phrase that it governs, outside it, or in its subject.

template need_verb < raising_verb
  synsem.clause.style.mood := _
  synsem.clause.style.speaker := _
  synsem.clause.sort = work|deed|motion
  synsem.polarity := negative

template need_with_negation < need_verb "hij hoeft niet te werken"
  verbal.synsem.polarity = negative
  share 1.2

template need_before_negation < need_verb "dat hij niet hoeft te werken"
  synsem.polarity := wanting
  verbal.synsem.polarity = plain
  share 2

template need_with_negative_subject < need_verb "niemand hoeft te werken"
  synsem.subject.polarity = negative
  verbal.synsem.polarity = plain
  share 0.1

template need_without_te < need_before_negation "hij heeft niet hoeven werken"
  synsem.form = participle|infinitive
  verbal.synsem.form := infinitive
  share 0

hoeven: need_without_te, need_with_negation, need_before_negation, need_with_negative_subject

template causing < cluster_verb, governing
  synsem = [index: E, subject: [index: X, sort: human, kind: noun|pronoun|neuter|clause],
    clause: [sort: $kind, frame.complement: none,
      style: [transitive: yes, aspect: simple|perfect, anaphor: none, relative: nom|none,
        negation: none, time: none]]]
  verbal = _[form: infinitive] & [style.auxiliary: no]
  means agent(E, X)

template perception_verb < causing "hij ziet haar het boek lezen"
  synsem.clause.style = Style
  synsem.subject = [index: X, person: Person, number: Number]
  arg object = [synsem: Object & [cat: np, case: obliq, wh.type: none, style: Style,
    kind: noun|pronoun|neuter|anaphor|dummy, binder: [index: X, person: Person, number: Number]]]
  verbal.synsem.subject = Object
  object.style = [determiner: definite|possessive|name|pronoun|indefinite, modified: no]
  object.synsem.frame.reference = pronoun|name|definite|indefinite
  share 4

zien: perception_verb kind=work|leisure|motion imperative=- weight=2
horen: perception_verb kind=speech imperative=-
laten: perception_verb kind=work|leisure|motion weight=2
voelen: perception_verb weight=0
helpen: perception_verb kind=work weight=0
leren: perception_verb weight=0
doen: perception_verb weight=0

template causative_verb < causing "hij laat het huis verven"
  verbal.synsem.subject = [cat: np, kind: noun, person: 3, sort: human]
  share 0

laten: causative_verb
horen: causative_verb
leren: causative_verb

template exhortation "laten we gaan"
  is q[form: imperative, index: E, wh.type: none, gap.cat: none, polarity: Polarity, conjoined: no,
    clause: Clause & [top: E]]
  arg subject right after = [synsem: Subject & [cat: np, case: nom, person: 1, number: plur]]
  arg verbal right whole = v[form: infinitive, index: E, subject: Subject, clause: Clause,
    gap.cat: none, polarity: Polarity & plain|negative, particle: none|joined]
  share 0

laten: exhortation

template modal_passive < cluster_verb, governing "dat is te verwachten"
  let imperative = -
  synsem = [subject: [index: X, kind: noun|pronoun|neuter|clause]]
  synsem.gap := [cat: none]
  verbal.synsem = [form: te, gap: [cat: np, case: obliq, index: X], subject.kind: noun]
  share 0

zijn: modal_passive + to_be participle=geweest
vallen: modal_passive

# Modal verbs with the main verb left unsaid: dat kan, ik wil koffie, hij moet naar huis.

template lone_modal < modal_forms
  let participle = modal.participle(lemma)
  let passive = "no"
  let kind = "state"

willen: transitive_verb + lone_modal object=food|drink|possession known=no
willen: clause_verb + lone_modal content=act
willen: clause_verb + lone_modal + informal_past weight=0
willen: direction_verb + lone_modal weight=0
kunnen: intransitive_verb + lone_modal, transitive_verb + lone_modal, direction_verb + lone_modal weight=0
moeten: intransitive_verb + lone_modal, transitive_verb + lone_modal, direction_verb + lone_modal weight=0
mogen: intransitive_verb + lone_modal, transitive_verb + lone_modal, direction_verb + lone_modal weight=0

# Geboren is a passive with no active.
template passive_only < transitive_verb "hij is in Utrecht geboren"
  stage passive_only
  share 0

rule lone_passive: passive_only -> nonfinite "geboren worden"
  use promoted_object
  synsem.form = passive

geboren: passive_only participle=geboren object=human|infant kind=change
