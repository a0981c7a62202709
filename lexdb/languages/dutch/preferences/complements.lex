# Weights, sorts and style for grammar/complements.lex.

extend template verbal
  field subject
  field object
  field recipient
  field oblique
  field kind
  field known: yes no           # whether a generated object is definite
  field content                 # the sort of the verb in a clause that it takes
  let present_time = "present"
  let past_time = "past"
  synsem = [subject.style: Style, clause.style: Style]

extend template verb
  let subject = "human"
  let recipient = "human"
  let reference = subject_reference(subject)
  let known_reference = object_reference(known)
  style.aspect = simple
  synsem.clause = [sort: $kind, frame: [voice: active, complement: none], binder.sort: Sort]
  subject.synsem = [sort: Sort & $subject, frame.reference: $reference]
  share 0.1

# An indefinite subject is only natural if it does something.
spelling subject_reference
  "human|adult|child|actor|private_person|individual|professional" -> (
    "pronoun" | "name" | "definite" | "wh" | "indefinite" | "universal")
  ".*" -> "pronoun" | "name" | "definite"

spelling object_reference
  "yes" -> "pronoun" | "name" | "definite" | "wh" | "neuter"
  "no"  -> "indefinite" | "wh"

extend template dummy_subject
  synsem.subject.sort := _
  synsem.clause.binder.sort := _
  synsem.clause.style.command = no

extend template extraposed_subject
  synsem.clause.frame.complement := clause

extend template infinitive_subject
  subject_clause.synsem.subject.sort = human

extend template with_recipient
  synsem.clause.style = Style
  recipient.synsem = [sort: $recipient, style: Style]
  recipient.synsem.frame.reference = pronoun|name|definite
  recipient.style = [modified: no, extraposed: no]
  synsem.clause.style.anaphor = none
  let addressed = "yes"
  synsem.clause = [frame.passive: no, style.recipient: $addressed]

extend template with_object
  synsem.clause.style = Style & [transitive: yes]
  object.synsem = [sort: $object, style: Style]
  object.synsem.frame.reference = $known_reference

extend template with_collocate
  object.synsem.sort := _
  object.style = [determiner: indefinite|bare, modified: no]
  # Only the object in its own place is known to have the noun.
  let known_reference = "indefinite"
  synsem.clause.frame.passive = no

extend template with_measure
  synsem.clause.style = Style
  measure.synsem = [sort: $object, style: Style]
  measure.style = [determiner: numeral, modified: no]

extend template with_fixed
  synsem.clause.style = [transitive: yes, extra: yes, location: none, company: none, manner: none]
  let negation = without_niet(fixed)
  let command = "no"
  let er = "none"
  synsem.clause.style = [negation: $negation, command: $command, er: $er]

# A bare or indefinite noun is negated by geen: hij neemt geen ontslag.
spelling without_niet
  "(de|het|aan|door|in|met|onder|op|over|te|tegen|tot|uit|van|voor) .*|nodig|serieus" -> -
  ".*" -> "none"

extend template with_dative
  synsem.clause.style = Style & [extra: yes, company: none]
  dative.synsem.ground = [sort: $recipient, style: Style]

extend template predication
  synsem.clause.style = Style
  predicate.synsem.style = Style
  synsem.clause.style = [location: none, manner: none, company: none, extra: yes, scale: Scale]
  predicate.style.scale = Scale

extend template with_object_predicate
  field scale
  predicate.style = [scale: $scale, complement: none, degree: positive]

extend template with_as
  role.style.determiner = bare
  synsem.clause.frame.passive = no

extend template with_object_as
  role.style.determiner = indefinite

extend template with_preposition
  synsem.clause.style = Style & [extra: yes, company: none]
  prepositional.synsem.ground = [sort: $oblique, style: Style]

extend template with_anticipation
  synsem.clause.frame.passive = no

extend template with_place
  synsem.clause.style.extra = yes
  location.synsem.ground.sort = $oblique

extend template with_location
  location.style = [use: location, class: thing|name|role|relation]

extend template with_direction
  location.style = [use: direction, class: thing|name|role|relation]
  synsem.clause.style.location = path

extend template with_content
  synsem.clause.frame.complement := clause
  let command = "no"
  let reference = "pronoun" | "name" | "definite" | "wh"
  synsem.clause.style = [location: none, company: none, extra: yes, frequency: none, modal: none,
    clause: none, command: $command]
  clause.synsem.clause.sort = $content

extend template with_any_clause
  synsem.clause.style = [tense: Tense, manner: none, relative: nom|none]
  clause.synsem.clause = [style.tense: Tense, frame.complement: none]

extend template with_clause
  synsem.clause.style.negation = none

extend template with_question
  field whether: yes no         # whether a generated question starts with of
  clause.style.whether = $whether

extend template with_free_infinitive
  let om = allows_om(lemma) or "no"
  synsem.clause.frame.complement := infinitive
  clause.style.om = $om

# Other verbs are generated with te alone, and parsed with om as well.
spelling allows_om
  "proberen|besluiten|weigeren|beloven|vergeten|vragen|dwingen|adviseren|aanraden" -> "yes"
  "verbieden|verzoeken|uitnodigen|aanmoedigen|voornemen|aarzelen|lukken|slagen" -> "yes"
  "hebben|krijgen|zien|doen|nemen" -> "yes"          # zin hebben om, de kans krijgen om
