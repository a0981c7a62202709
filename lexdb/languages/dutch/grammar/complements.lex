# Verbs, and the parts of which their frames are made.
#
# `subject` under `synsem` is there whether or not the verb takes the subject itself, so that
# auxiliaries and control verbs can share it. `gap` is what has been moved out of the phrase.
# `polarity` is plain, negative, or wanting while hoeven has yet to meet its negation.

template verbal < verb_forms
  field subject
  field object
  field recipient
  field oblique
  field preposition
  field kind
  field fixed
  field passive: yes no
  field known: yes no           # whether a generated object is definite
  field content                 # the sort of the verb in a clause that it takes
  let infinitive = base
  let irregular = irregular_verb(base)
  let present_time = "present"
  let past_time = "past"
  stage verb
  is _[subject: Subject & [cat: np, style: Style], clause.style: Style, auxiliary: $auxiliary,
    conjoined: no]
  arg subject last = [synsem: Subject, place: 10]
  brings particle particle

spelling irregular_verb
  "hebben|zijn|kunnen|zullen|mogen|willen" -> "yes"

template verb < verbal
  let subject = "human"
  let recipient = "human"
  let bridge = bridge_verb(lemma)
  let reference = subject_reference(subject)
  let known_reference = object_reference(known)
  style.aspect = simple
  is _[index: E, gap.cat: none, polarity: plain, cluster: no,
    clause: [low: E, sort: $kind, agent.cat: none, frame: [voice: active, complement: none],
      binder: [index: X, person: Person, number: Number, sort: Sort]]]
  subject.synsem = [index: X, person: Person, number: Number, sort: Sort & $subject,
    kind: noun|pronoun|neuter|clause, frame.reference: $reference]
  means quant(E, event), $concept(E), agent(E, X)
  share 0.1

# An indefinite subject is only natural if it does something.
spelling subject_reference
  "human|adult|child|actor|private_person|individual|professional" -> (
    "pronoun" | "name" | "definite" | "wh" | "indefinite" | "universal")
  ".*" -> "pronoun" | "name" | "definite"

spelling object_reference
  "yes" -> "pronoun" | "name" | "definite" | "wh" | "neuter"
  "no"  -> "indefinite" | "wh"

# The verbs whose clause a phrase can be moved out of: wat denk je dat hij leest?
spelling bridge_verb
  "denken|zeggen|hopen|geloven|vinden|willen|verwachten|vermoeden|beweren|menen|vrezen" -> "yes"
  "aannemen|veronderstellen|proberen|besluiten|beloven|weigeren|beginnen|vergeten" -> "yes"

template dummy_subject "het regent"
  synsem.subject.kind := dummy
  synsem.subject = [person: 3, number: sing, optional: no]
  synsem.subject.sort := _
  synsem.clause.binder.sort := _
  synsem.clause.style.command = no
  unmean agent

template extraposed_subject < dummy_subject
  synsem.subject.optional := yes
  synsem.index = E
  synsem.clause.frame.complement := clause
  arg subject_clause in clause = _[index: F]
  means agent(E, F)

template clause_subject < extraposed_subject "het blijkt dat hij komt"
  subject_clause = @that_clause

template infinitive_subject < extraposed_subject "het lukt mij te slapen"
  subject_clause = @infinitival_clause[subject: [cat: np, kind: noun, sort: human]]

template with_reflexive "zich vergissen"
  synsem.clause.binder = Binder
  arg reflexive last = np[kind: reflexive, binder: Binder]

template with_recipient "hem iets geven"
  synsem = [index: E, clause: [binder: Binder, style: Style]]
  arg recipient = @object[index: Y, sort: $recipient, binder: Binder, style: Style]
  recipient.synsem.frame.reference = pronoun|name|definite
  recipient.style = [modified: no, extraposed: no]
  synsem.clause.style.anaphor = none
  let addressed = "yes"
  synsem.clause = [frame.passive: no, style.recipient: $addressed]
  means recipient(E, Y)

template with_object "het boek lezen"
  synsem = [index: E, clause: [binder: Binder, style: Style & [transitive: yes]]]
  synsem.polarity := Polarity
  arg object = @object[index: Y, sort: $object, binder: Binder, style: Style, polarity: Polarity]
  object.synsem.frame.reference = $known_reference
  means theme(E, Y)

template with_collocate < with_object "een besluit nemen"
  object = _[kind: noun] & [head.noun: $fixed]
  object.synsem.sort := _
  object.style = [determiner: indefinite|bare, modified: no]
  # Only the object in its own place is known to have the noun.
  let known_reference = "indefinite"
  synsem.clause.frame.passive = no

template with_dummy_object "het druk hebben"
  arg dummy in early last = np[kind: dummy]

template with_measure "drie euro kosten"
  synsem = [index: E, clause.style: Style]
  arg measure = @object[index: Y, sort: $object, style: Style, kind: noun|neuter]
  measure.style = [determiner: numeral, modified: no]
  means extent(E, Y)

template with_fixed "in de gaten houden"
  synsem.clause.style = [transitive: yes, extra: yes, location: none, company: none, manner: none]
  arg fixed mute = fixed[form: $fixed]
  let negation = without_niet(fixed)
  let command = "no"
  let er = "none"
  synsem.clause.style = [negation: $negation, command: $command, er: $er]
  brings fixed_words fixed

# A bare or indefinite noun is negated by geen: hij neemt geen ontslag.
spelling without_niet
  "(de|het|aan|door|in|met|onder|op|over|te|tegen|tot|uit|van|voor) .*|nodig|serieus" -> -
  ".*" -> "none"

template with_second_fixed "de puntjes op de i zetten"
  field fixed2
  arg second_fixed in fixed mute = fixed[form: $fixed2]
  brings fixed_words fixed2

template with_dative "het boek aan hem geven"
  synsem = [index: E, clause: [binder: Binder, style: Style]]
  synsem.clause.style = [extra: yes, company: none]
  arg dative in prepositional = @marked[form: aan, gap.cat: none,
    ground: [index: Y, sort: $recipient, kind: noun|pronoun|anaphor, binder: Binder, style: Style]]
  means recipient(E, Y)

# A preposition can be stranded in one complement only. So each part that offers its gap to the
# verb first closes that of the part before.

template predication
  synsem = [index: E, clause.style: Style]
  synsem.gap.cat = none
  synsem.gap := Gap & [cat: none|r]
  arg predicate = ap[index: Y, use: predicative, inflection: bare, wh.type: none, gap: Gap,
    style: Style]
  synsem.clause.style = [location: none, manner: none, company: none, extra: yes, scale: Scale]
  predicate.style.scale = Scale
  means predicate(E, Y)

template with_predicate < predication "ziek raken"
  synsem.subject.kind := _
  synsem.subject = Subject
  predicate.synsem.subject = Subject

template with_object_predicate < predication "de deur rood verven"
  field scale
  predicate.style = [scale: $scale, complement: none, degree: positive]
  object.synsem.kind := noun|pronoun|neuter|anaphor|dummy
  object.synsem = Object
  predicate.synsem.subject = Object

template as_phrase
  synsem.index = E
  arg role in prepositional = as[index: Y]
  means als(E, Y)

template with_as < as_phrase "als kok werken"
  synsem.subject.number = Number
  role.synsem.number = Number
  role.style.determiner = bare
  synsem.clause.frame.passive = no

template with_object_as < as_phrase "hem als een vriend beschouwen"
  object.synsem.number = Number
  role.synsem.number = Number
  role.style.determiner = indefinite

template with_preposition "op de bus wachten"
  synsem.gap.cat = none
  synsem.gap := Gap & [cat: none|r]
  synsem = [index: E, clause: [binder: Binder, style: Style]]
  synsem.clause.style = [extra: yes, company: none]
  arg prepositional = @marked[form: $preposition, gap: Gap, ground: [index: Y, sort: $oblique,
    kind: noun|pronoun|anaphor|oblique, binder: Binder, style: Style]]
  means $preposition(E, Y)

template with_anticipation "erop rekenen dat hij komt"
  synsem.gap.cat = none
  synsem.gap := Gap & [cat: none|r]
  synsem.index = E
  arg anticipation in location = @marked[form: $preposition, gap: Gap, ground.kind: dummy]
  synsem.clause.frame.passive = no
  means sense(E, $preposition)

template with_place "ergens zijn of heen gaan"
  synsem.gap.cat = none
  synsem.gap := Gap & [cat: none|r]
  synsem.clause = Clause & [style.extra: yes]
  arg location = adv|pp[use: location|direction, wh.type: none, gap: Gap, clause: Clause,
    ground.sort: $oblique]

template with_location < with_place "in de stad wonen"
  location = _[use: location] & [style: [use: location, class: thing|name|role|relation]]

template with_direction < with_place "naar de stad gaan"
  location = _[use: direction] & [style: [use: direction, class: thing|name|role|relation]]
  synsem.clause.style.location = path

template with_content
  synsem.index = E
  synsem.clause.frame.complement := clause
  let command = "no"
  let reference = "pronoun" | "name" | "definite" | "wh"
  synsem.clause.style = [location: none, company: none, extra: yes, frequency: none, modal: none,
    clause: none, command: $command]
  arg clause first = _[index: F, clause.sort: $content]
  means content(E, F)

template with_any_clause < with_content "weten dat, of of wie"
  synsem.clause.style = [tense: Tense, manner: none, relative: nom|none]
  clause = cp[gap.cat: none, clause: [style.tense: Tense, frame.complement: none]]

template with_clause < with_any_clause "denken dat hij komt"
  clause.synsem.type = statement
  synsem.clause.style.negation = none

template with_question < with_any_clause "vragen of hij komt"
  clause.synsem.type = question
  field whether: yes no         # whether a generated question starts with of
  clause.style.whether = $whether

template with_quote < with_content "hij komt, zei ze"
  clause = quote[]

template with_free_infinitive < with_content "aanraden te komen"
  let om = allows_om(lemma) or "no"
  synsem.clause.frame.complement := infinitive
  let marked = infinitive_marker(lemma)
  clause = @infinitival_clause[form: $marked, subject: [cat: np, kind: noun|pronoun|neuter]]
  clause.style.om = $om

# What is said or believed takes no om.
spelling infinitive_marker
  "beweren|zeggen|menen|geloven|verklaren|ontkennen" -> "te"

# Other verbs are generated with te alone, and parsed with om as well.
spelling allows_om
  "proberen|besluiten|weigeren|beloven|vergeten|vragen|dwingen|adviseren|aanraden" -> "yes"
  "verbieden|verzoeken|uitnodigen|aanmoedigen|voornemen|aarzelen|lukken|slagen" -> "yes"
  "hebben|krijgen|zien|doen|nemen" -> "yes"          # zin hebben om, de kans krijgen om

template with_infinitive < with_free_infinitive "proberen te slapen"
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
