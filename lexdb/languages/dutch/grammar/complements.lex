# Verbs, and the parts of which their frames are made.

template verbal < verb_forms
  field preposition
  field fixed
  field passive: yes no
  let infinitive = base
  let irregular = irregular_verb(base)
  stage verb
  is _[subject: Subject & [cat: np], auxiliary: $auxiliary, conjoined: no]
  arg subject last = [synsem: Subject, place: 10]
  brings particle particle

spelling irregular_verb
  "hebben|zijn|kunnen|zullen|mogen|willen" -> "yes"

template verb < verbal
  let bridge = bridge_verb(lemma)
  is _[index: E, gap.cat: none, polarity: plain, cluster: no,
    clause: [low: E, agent.cat: none, binder: [index: X, person: Person, number: Number]]]
  subject.synsem = [index: X, person: Person, number: Number, kind: noun|pronoun|neuter|clause]
  means quant(E, event), $concept(E), agent(E, X)

# The verbs whose clause a phrase can be moved out of: wat denk je dat hij leest?
spelling bridge_verb
  "denken|zeggen|hopen|geloven|vinden|willen|verwachten|vermoeden|beweren|menen|vrezen" -> "yes"
  "aannemen|veronderstellen|proberen|besluiten|beloven|weigeren|beginnen|vergeten" -> "yes"

template dummy_subject "het regent"
  synsem.subject.kind := dummy
  synsem.subject = [person: 3, number: sing, optional: no]
  unmean agent

template extraposed_subject < dummy_subject
  synsem.subject.optional := yes
  synsem.index = E
  arg subject_clause in clause = _[index: F]
  means agent(E, F)

template clause_subject < extraposed_subject "het blijkt dat hij komt"
  subject_clause = @that_clause

template infinitive_subject < extraposed_subject "het lukt mij te slapen"
  subject_clause = @infinitival_clause[subject: [cat: np, kind: noun]]

template with_reflexive "zich vergissen"
  synsem.clause.binder = Binder
  arg reflexive last = np[kind: reflexive, binder: Binder]

template with_recipient "hem iets geven"
  synsem = [index: E, clause.binder: Binder]
  arg recipient = @object[index: Y, binder: Binder, class: not little]
  means recipient(E, Y)

template with_object "het boek lezen"
  synsem = [index: E, clause.binder: Binder]
  synsem.polarity := Polarity
  arg object = @object[index: Y, binder: Binder, polarity: Polarity]
  object.synsem.kind := noun|pronoun|neuter|anaphor|counted
  means theme(E, Y)

template with_collocate < with_object "een besluit nemen"
  object = _[kind: noun] & [head.noun: $fixed]

template with_dummy_object "het druk hebben"
  arg dummy in early last = np[kind: dummy]

template with_bare_object "fluit spelen"
  synsem.index = E
  arg measure = n[index: Y, measure: single, definite: no, quantified: no]
  means theme(E, Y), quant(Y, bare)

template with_measure "drie euro kosten"
  synsem.index = E
  arg measure = @object[index: Y, kind: noun|neuter]
  means extent(E, Y)

template with_fixed "in de gaten houden"
  arg fixed mute = fixed[form: $fixed]
  brings fixed_words fixed

template with_second_fixed "de puntjes op de i zetten"
  field fixed2
  arg second_fixed in fixed mute = fixed[form: $fixed2]
  brings fixed_words fixed2

template with_dative "het boek aan hem geven"
  synsem = [index: E, clause.binder: Binder]
  arg dative in prepositional = @marked[form: aan, gap.cat: none,
    ground: [index: Y, kind: noun|pronoun|anaphor, binder: Binder]]
  means recipient(E, Y)

# A preposition can be stranded in one complement only. So each part that offers its gap to the
# verb first closes that of the part before.

template predication
  synsem = [index: E, clause.binder: Binder]
  synsem.gap.cat = none
  synsem.gap := Gap & [cat: none|r]
  arg predicate = ap[index: Y, use: predicative, inflection: bare, wh.type: none, gap: Gap,
    binder: Binder]
  means predicate(E, Y)

template with_predicate < predication "ziek raken"
  predicate.synsem.phrase = adjective|noun|place|time
  synsem.subject.kind := _
  synsem.subject = Subject
  predicate.synsem.subject = Subject

template with_object_predicate < predication "de deur rood verven"
  let predicate = object_predicates(lemma)
  predicate.synsem.phrase = $predicate
  object.synsem.kind := noun|pronoun|neuter|anaphor|dummy
  object.synsem = Object
  predicate.synsem.subject = Object

spelling object_predicates
  "houden|vinden|achten" -> "adjective" | "noun" | "place" | "participle"
  ".*" -> "adjective" | "noun" | "place"

template as_phrase
  synsem.index = E
  arg role in prepositional = as[index: Y]
  means als(E, Y)

template with_as < as_phrase "als kok werken"
  synsem.subject.number = Number
  role.synsem.number = Number

template with_object_as < as_phrase "hem als een vriend beschouwen"
  object.synsem.number = Number
  role.synsem.number = Number

template with_preposition "op de bus wachten"
  synsem.gap.cat = none
  synsem.gap := Gap & [cat: none|r]
  synsem = [index: E, clause.binder: Binder]
  arg prepositional = @marked[form: $preposition, gap: Gap,
    ground: [index: Y, kind: noun|pronoun|anaphor|oblique, binder: Binder]]
  means $preposition(E, Y)

template with_anticipation "erop rekenen dat hij komt"
  synsem.gap.cat = none
  synsem.gap := Gap & [cat: none|r]
  synsem.index = E
  arg anticipation in location = @marked[form: $preposition, gap: Gap, ground.kind: dummy]
  means sense(E, $preposition)

template with_place "ergens zijn of heen gaan"
  synsem.gap.cat = none
  synsem.gap := Gap & [cat: none|r]
  synsem.clause = Clause
  arg location = adv|pp[use: location|direction, wh.type: none, gap: Gap, clause: Clause]

template with_location < with_place "in de stad wonen"
  location = _[use: location]

template with_direction < with_place "naar de stad gaan"
  location = _[use: direction]

template with_content
  synsem.index = E
  arg clause first = _[index: F]
  means content(E, F)

template with_any_clause < with_content "weten dat, of of wie"
  clause = cp[gap.cat: none]

template with_clause < with_any_clause "denken dat hij komt"
  clause.synsem.type = statement

template with_question < with_any_clause "vragen of hij komt"
  clause.synsem.type = question

template with_quote < with_content "hij komt, zei ze"
  clause = quote[]

template with_free_infinitive < with_content "aanraden te komen"
  let marked = infinitive_marker(lemma)
  clause = @infinitival_clause[form: $marked, subject: [cat: np, kind: noun|pronoun|neuter]]

# One can't try or decide to be able to, or to have done.
spelling states_allowed
  "proberen|trachten|pogen|besluiten|weigeren" -> "no"
  "beloven" -> "no" | "perfect" | "wish"

# What is said or believed takes no om.
spelling infinitive_marker
  "beweren|zeggen|menen|geloven|verklaren|ontkennen" -> "te"

template with_infinitive < with_free_infinitive "proberen te slapen"
  let stative = states_allowed(lemma)
  clause.synsem.stative = $stative
  synsem.subject = Subject
  clause.synsem.subject = Subject

template with_object_infinitive < with_free_infinitive "hem dwingen te komen"
  stage object_control

rule control_by_recipient: object_control -> verb "hem vragen te komen"
  has recipient
  recipient.synsem = Controller
  clause.synsem.subject = Controller

rule control_by_object: object_control -> verb "hem dwingen te komen"
  lacks recipient
  has object
  object.synsem = Controller
  clause.synsem.subject = Controller

rule control_by_context: object_control -> verb "aan hem vragen te komen"
  lacks recipient, object
  clause.synsem.subject.person = 3
