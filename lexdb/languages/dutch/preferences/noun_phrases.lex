# Weights, sorts and style for grammar/noun_phrases.lex.

extend template noun_phrase
  synsem.frame.reference = definite

extend template indefinite_phrase
  synsem.style.indefinite = yes
  synsem.frame.reference := indefinite

extend template negative_phrase
  synsem.style = [negation: $concept, attitude: none, frequency: none, command: no,
    universal: none]

extend template universal_phrase
  synsem.frame.reference := universal

extend template determined
  synsem.sort = Sort
  style = Style
  noun.synsem.sort = Sort
  noun.style = Style

extend template bare_noun
  style.determiner = bare

extend template bare_plural
  synsem.sort = animate|thing|food|information|problem
  share 3

extend template bare_mass
  synsem.sort = substance|money|feeling|quality|sound|field|game|illness
  share 12

extend template modified_phrase
  style = [class: Class & thing|role, determiner: Determiner, modified: yes,
    number: Number]
  host.style = [class: Class, determiner: Determiner & definite|indefinite, modified: no,
    number: Number]

extend template noun_with_adverbial
  synsem.sort = Sort
  modifier.synsem.clause.sort = Sort
  modifier.style.use = noun
  modifier.style.class = thing|name|role|relation
  style.determiner = definite
  share 2.5

extend template relative_phrase
  synsem = [sort: Sort, style.tense: Tense]
  relative.synsem = [clause.style.tense: Tense, wh.sort: Sort]
  relative.style.determiner = Determiner
  style.determiner = Determiner

extend template noun_with_relative
  synsem = [case: Case, style.relative: Case]
  share 8

extend template extraposed_relative
  synsem.style = [extra: no, company: none, location: none, clause: none, time: none, cause: none,
    transitive: yes, aspect: perfect, relative: late]
  synsem.sort = thing|information
  style.extraposed = yes
  share 5

extend template relative_from_subject
  share 0

extend template apposition
  share 0

extend template name_as_noun
  share 0

extend template date
  synsem.sort = day
  share 0

extend template month_of_year
  synsem.sort = month
  share 0

extend template clausal_phrase
  synsem.sort = proposition

extend template subject_clause
  share 0

extend template subject_infinitive
  share 0

extend template infinitive_after_preposition
  share 0

extend template role_after_preposition
  share 0

extend template nominalised_phrase
  synsem.sort = activity
  share 0

extend template negated_phrase
  share 0

extend template apposition_with_comma
  name.style.conjoined = no
  share 0

extend template name_with_preposition
  share 0

extend template part_of_period
  share 0

extend template titled_name
  synsem.sort = Sort
  title.synsem.sort = Sort
  share 0

extend template plural_apposition
  share 0

extend template number_apposition
  host = @marked_phrase
  share 0

extend template numbered_noun
  share 0

extend template noun_announcing
  share 0

extend template time_with_clause
  share 0

extend template pronoun_with_relative
  share 0

extend template pronoun_with_role
  host = @marked_phrase
  share 0

extend template focus_after_phrase
  host = @marked_phrase
  share 0

extend template free_choice
  share 0

extend template genitive_article
  share 0

extend template bare_pair
  # A violation, as this fits wherever two mass nouns do.
  noun.style.conjoined = no
  share 0

extend template bare_object_of_preposition
  synsem.sort = Sort & abstract|time|happening
  noun.synsem.sort = Sort
  share 0

extend template bare_de_object
  share 0

extend template bare_het_object
  share 0

extend template question_after_preposition
  share 0

extend template bare_heading
  share 0

extend template activity_with_duration
  share 0

extend template measured_mass
  measure = @marked_phrase
  share 0
