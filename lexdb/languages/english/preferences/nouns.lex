# Noun phrases. `reference` is the kind of determiner, and `class` the kind of noun.

extend template common_noun
  field number: sing plur       # the only number that the generator uses
  field determiner              # the only kinds of determiner that it uses
  field adjective: none         # it is generated without one
  let number = usual_number(sort)
  synsem.style = [noun: $concept, class: thing, number: $number, reference: $determiner,
    adjective: $adjective]

spelling usual_number
  "home|venue|room|grounds|landscape|settlement|road|water|instrument|party|authority|team|company" -> "sing"

extend template noun
  share 100

extend template mass_noun
  share 22

extend template plural_noun
  share 1.5

extend template role_noun
  synsem.style.class := role
  share 60

extend template relational_noun
  let determiner = "possessive"
  field owner: sing              # only one person has this relative
  synsem.style.owner = $owner
  synsem.style.class := relation
  share 18

extend template time_noun
  let adjective = "none"
  synsem.style.class := time
  share 10

extend template unit_noun
  let determiner = "numeral"
  let adjective = "none"
  synsem.style.class := unit
  share 5

extend template measure_noun
  let determiner = "indefinite" | "numeral"
  let adjective = "none"
  synsem.style.modifier = none
  contents.synsem.ground.style = [reference: bare, modifier: none]
  share 3

extend template noun_with_clause
  let determiner = "definite"
  let adjective = "none"
  synsem.style.modifier = none
  share 0

extend rule singular
  synsem.style.number = sing
  weight 3

extend rule uncounted
  synsem.style.number = sing

extend rule plural
  synsem.style.number = plur
  weight 0.8

extend rule british_form
  weight 0

extend template extended_noun
  synsem.style = Style
  noun.synsem.style = Style
  share 0

extend template adjective_before_noun
  synsem.style = [adjective: Word, class: thing|role|relation, modifier: none]
  modifier.style = [use: attributive, word: Word]
  share 50

extend template participle_before_noun
  synsem.style = [adjective: participle, class: thing|role, modifier: none,
    reference: definite|indefinite]
  style.participle = yes
  noun.style.participle = no
  modifier.style.attributive = yes

extend template present_attribute
  modifier.synsem.clause.sort = pastime|speech|sitting
  share 0.6

extend template passive_attribute
  synsem.sort = valuable|vehicle|garment|linen|vegetable
  modifier.synsem.clause.sort = work
  share 0.6

extend template counted_noun
  synsem.sort = animate|portable|plant|fruit|vegetable|pastry|period|unit
  synsem.style = [reference: numeral|definite, class: thing|role|time|unit]
  share 4

extend template derived_noun
  share 0

extend template name
  synsem.style = [reference: name, class: name, number: sing, modifier: none]

extend template person_name
  share 20

extend template place_name
  share 7

extend template organisation_name
  share 0.3

extend template language_name
  share 15

extend template day_name
  share 10

extend template month_name
  share 10

extend template any_name
  share 0

extend template full_name
  share 0

extend template title_noun
  share 0

# Determiners

extend template noun_phrase
  style.phrase = noun

extend template determined
  synsem.style = Style
  noun.synsem.style = Style

extend template bare_noun
  synsem.style = [reference: bare, modifier: none]

extend template bare_plural
  synsem.sort = animate|thing|food|information|problem
  share 3

extend template bare_mass
  synsem.sort = substance|money|feeling|quality|sound|field|game|illness|information
  share 12

extend template numeral_determiner
  synsem.style = [reference: numeral, modifier: none]
  share 3.5

extend template definite_article
  synsem.style.reference = definite
  share 62

extend template demonstrative
  synsem.style = [reference: demonstrative, modifier: none]
  share 6

extend template relative_time
  synsem.style = [reference: relative, noun: week|month|year|weekend|summer|winter]
  share 4

extend template relative_date
  synsem.style.reference = relative
  noun.synsem = [sort: day, style.reference: name]
  share 2

extend template possessive
  synsem.style = Style & [reference: possessive, class: thing|relation, modifier: none]
  noun.synsem.style = Style
  synsem = [sort: owned, style.owner: Owners]
  owner.synsem.agreement.number = Owners
  share 19

extend template personal_possessive
  share 30

extend template possessive_pronoun
  share 0

extend template independent_possessive
  share 0

extend template genitive
  owner.synsem = [sort: human, style: [reference: name|definite, modifier: none, adjective: none]]
  owner.style.joined = no
  share 8

extend template plural_genitive
  share 0.3

extend template interrogative_possessor
  share 0

extend template relative_possessor
  share 0

extend template independent_genitive
  share 0

extend template indefinite_article
  synsem.style.reference = indefinite
  share 24

extend template existential_determiner
  synsem.style.reference := amount
  synsem.sort = human|portable|food|drink|funds|flower
  share 2.5

extend template marked_indefinite
  share 0

extend template polarity_determiner
  synsem.style.reference := amount
  synsem = [sort: portable|food|drink|funds|flower, style.modifier: none,
    context.style: [quantifier: any, negation: not]]
  share 3

extend template free_choice_determiner
  share 0

extend template negative_determiner
  synsem = [sort: portable|food|drink|funds|pet,
    style: [reference: amount, modifier: none, adjective: none],
    context.style: [negation: no, quantifier: no, frequency: none, attitude: none, mood: statement,
      aspect: simple, manner: none, modal: none]]
  share 0.6

extend template universal_determiner
  synsem = [sort: human|portable|opening|period|day, context.style: [quantifier: every, negation: none],
    style: [reference: universal, adjective: none, class: thing|role|time]]
  share 1.5

extend template quantity
  synsem = [sort: human|portable|food|drink|funds|flower|problem,
    style: [reference: amount, modifier: none, class: thing|role],
    context.style: [quantifier: $concept, negation: none]]
  share 3

extend template proportion
  synsem = [sort: human, style: [reference: universal, adjective: none, class: thing|role],
    context.style: [quantifier: $concept, negation: none]]
  share 0.4

extend template predeterminer
  synsem.style = [reference: universal, noun: none, modifier: none]
  synsem.context.style = [quantifier: every, negation: none]
  synsem.sort = human|portable|opening|pastry
  whole.synsem.style = [reference: definite|possessive, number: plur, modifier: none]
  whole.style.joined = no
  share 0.8

extend rule echo_question
  weight 0

extend template interrogative_determiner
  synsem.style = [reference: wh, class: thing|role, adjective: none, modifier: none]
  share 8

extend template interrogative_quantity
  synsem.sort = portable|food|drink|funds|human
  share 2

# Modifiers

extend template modified_phrase
  style.modified = yes
  host.style.modified = no
  synsem.style.class = thing|role
  share 0

extend template noun_with_adverbial
  synsem.style = [reference: definite, modifier: phrase]
  synsem.sort = Sort
  modifier.style = [use: noun, sort: Sort]
  share 4

extend template noun_with_relative
  synsem.style = [reference: definite, modifier: relative]
  synsem.context.style = [tense: Tense, level: main, relative: Case]
  synsem.case = Case
  relative.synsem.clause.style.tense = Tense
  share 9

extend template contact_relative
  synsem = [sort: thing|food|information, style: [reference: definite, modifier: relative]]
  synsem.context.style = [tense: Tense, level: main, relative: Case]
  synsem.case = Case
  relative.synsem.subject = [sort: human, style.reference: pronoun|name]
  relative.synsem.clause = [sort: work|deed, style: [tense: Tense, level: relative,
    complement: none, voice: active, modal: none, negation: none, manner: none, frequency: none,
    closing: none, attitude: none, time: none, place: none]]
  relative.style.joined = no
  share 1.5

extend template reduced_relative
  synsem.style = [reference: definite, modifier: relative]
  synsem.context.style = [level: main, relative: Case]
  synsem.case = Case
  relative.synsem.clause.style = [level: relative, complement: none, modal: none, time: none,
    frequency: none, manner: none, quantifier: none, speaker: none, hearer: none]
  relative.style = [auxiliary: no, attributive: no]

extend template progressive_relative
  synsem.sort = human
  relative.synsem.clause.sort = work|leisure|position
  share 1

extend template passive_relative
  synsem.sort = thing|food
  relative.synsem.clause = [sort: work, style.agent: yes]
  share 0.4

extend template clausal_phrase
  share 0

# Numerals

extend template numeral
  share 10

extend template numeral_one
  share 0

extend template multiplier
  share 0

extend template approximation
  share 0.1

extend template bare_numeral
  share 0

extend template numbered_noun
  share 0

extend template clock_time
  share 0

extend template date
  share 0

extend template ordinal
  synsem.subject.sort = publication|passage|gathering
  style = [use: attributive, word: $concept, reference: definite, degree: graded]
  share 1

# Pronouns

extend template pronoun
  synsem.style = [class: pronoun, modifier: none]
  style.phrase := word
  share 0

extend template personal_pronoun
  synsem.style.reference = pronoun
  share 14

# The clause notes the case in which speaker and hearer appear, so that there is no "I see me".
extend template first_person
  synsem.context.style.speaker = $case
  share 10

extend template second_person
  synsem.context.style.hearer = $case
  share 4

extend template neuter_pronoun
  let sort = "thing" | "substance" | "abstract"
  synsem.style.reference = neuter
  synsem.context.style.neuter = $concept
  share 2.5

extend template dummy_pronoun
  synsem.style.reference = none
  share 10

extend template existential_there
  synsem.style.reference = none
  share 10

extend template tag_pronoun
  share 10

extend template reflexive_pronoun
  synsem = [sort: human, style.reference: anaphor,
    context: [binder.sort: human, style.anaphor: $concept]]
  share 0.6

extend template reciprocal
  synsem = [sort: human, style.reference: anaphor,
    context: [binder.sort: human, style.anaphor: $concept]]
  share 0.6

extend template someone
  synsem.style.reference = indefinite
  synsem.context.style = [quantifier: $concept]
  share 2

extend template something
  let sort = "food" | "drink" | "noise" | "story"
  synsem.style.reference = vague
  synsem.context.style.quantifier = $concept
  share 1

extend template universal_pronoun
  synsem.context.style.negation = none

extend template negative_pronoun
  synsem.context.style = [negation: no, frequency: none, attitude: none, mood: statement]

extend template polarity_pronoun
  synsem.context.style.negation = not

extend template free_choice_object
  share 0

extend template free_choice_subject
  share 0

extend template other_one
  share 0

extend template interrogative_pronoun
  synsem.style.reference = wh
  share 25

extend template choosing_pronoun
  share 0

extend template relative_pronoun
  style.phrase := word
  share 30

extend template own_pronoun
  share 1

extend template kind_noun
  share 0

extend template family_name
  share 0

extend template bare_role
  share 0

extend template titled_name
  share 0

extend template whole_period
  share 0

extend template office_noun
  share 0

extend template modifying_plural
  share 0

extend template adjective_before_name
  share 0

extend template additional_numeral
  share 0

extend template timestamp
  share 0

extend template part_of_day
  share 0

extend template definite_quantity
  share 0

extend template piped_phrase
  share 0
