# Adjectives.
#
# An adjective has an index of its own, which `attribute` ties to what it describes. `use` is
# attributive, predicative or adverbial, and `phrase` tells a real adjective from a noun phrase or
# a prepositional phrase that serves as a predicate.

template adjectival
  is ap[phrase: adjective, wh.type: none, gap.cat: none, conjoined: no,
    subject: [cat: np, kind: noun|pronoun|neuter|clause]]

template adjective_base < adjective_forms, adjectival
  field subject
  let scale = "other"
  field manner
  field preposition
  field oblique
  field object
  stage adjective
  synsem = [index: Y, subject.sort: $subject]
  style = [word: $concept, scale: $scale, phrase: adjective, gradable: $gradable]
  means $concept(Y)

template adjective < adjective_base "een oude man; de man is oud"
  let use = with_manner(manner) or ("attributive" | "predicative")
  synsem = [use: $use, clause.sort: $manner]
  share 100

spelling with_manner
  ".*" -> "attributive" | "predicative" | "adverbial"

template adverbial_adjective < adjective_base "hij is zwaar gewond"
  synsem = [use: adverbial, clause.sort: $manner]
  share 0

template attributive_adjective < adjective_base "een houten tafel"
  synsem.use = attributive
  share 8

template predicative_adjective < adjective_base "hij is jarig"
  synsem.use = predicative
  share 5

template prepositional_adjective < predicative_adjective "trots op zijn zoon"
  synsem.index = Y
  synsem.gap := Gap & [cat: none|r]
  arg prepositional right complete = @marked[form: $preposition, gap: Gap,
    ground: [index: Z, sort: $oblique, kind: noun|pronoun]]
  means $preposition(Y, Z)
  style.complement = preposition
  stage adjective_with_preposition
  share 12

skip adjective_with_preposition -> adjective

rule adjective_before_verb: adjective_with_preposition -> adjective "dat hij trots is op zijn zoon"
  synsem.gap.cat = none
  arg prepositional right trailing = _[stress: yes] & [style.class: thing|name|role|relation]

rule adjective_after_preposition: adjective_with_preposition -> adjective "op zijn zoon trots"
  arg prepositional left complete
  weight 0

rule adjective_anticipating: adjective_with_preposition -> adjective "er trots op dat hij wint"
  prepositional.synsem.ground.kind := dummy
  prepositional.synsem.ground.index = E
  arg clause right clause = @that_clause[index: E]
  weight 0

template adjective_with_clause < predicative_adjective
  synsem.index = Y
  arg clause right clause = _[index: E]
  style.complement = clause
  means content(Y, E)

template clause_adjective < adjective_with_clause "blij dat hij komt"
  clause = @that_clause
  share 5

template infinitive_adjective < adjective_with_clause "bereid om te helpen"
  synsem.subject = Subject
  clause = @infinitival_clause[subject: Subject]
  clause.style.om = yes
  share 3

template evaluating_adjective < adjective_with_clause "het is jammer dat hij komt"
  let action = judges_actions(lemma)
  synsem.subject := [cat: np, kind: dummy]
  stage evaluating
  share 8

spelling judges_actions
  "leuk|fijn|moeilijk|makkelijk|gemakkelijk|belangrijk|gevaarlijk|verstandig|dom|lastig" -> "yes"
  "heerlijk|prettig|goed|nodig|nuttig|onmogelijk|mogelijk|gezond|gezellig|spannend" -> "yes"

rule evaluating_fact: evaluating -> adjective "het is jammer dat hij komt"
  clause = @that_clause

rule evaluating_question: evaluating -> adjective "het is onduidelijk wie er komt"
  clause = @question_clause
  weight 0

rule evaluating_action: evaluating -> adjective "het is leuk om te zwemmen"
  given action = yes
  clause = @infinitival_clause[subject: [cat: np, kind: noun, person: 2, number: sing, sort: human],
    clause.sort: act]
  clause.style.om = yes

rule evaluating_rare_action: evaluating -> adjective "het is vreemd om te zwemmen"
  unless action = yes
  clause = @infinitival_clause[subject: [cat: np, kind: noun]]
  weight 0

template object_adjective < predicative_adjective "het gezeur zat"
  synsem.index = Y
  arg object left complete = @object[index: Z, sort: $object, kind: noun|pronoun|neuter]
  style.complement = object
  means theme(Y, Z)
  share 0.5

template measured_adjective < predicative_adjective "drie meter lang"
  synsem.index = Y
  arg measure left complete = @object[index: Z, sort: $object, class: unit|time, kind: noun] & [
    style: [determiner: numeral, class: unit]]
  means extent(Y, Z)
  style = [graded: yes, complement: measure]
  share 1

template ungraded
  synsem.degree = positive
  head.synsem.degree = positive
  style.degree = positive

template compared
  synsem = [index: Y, degree: comparative]
  head.synsem.degree = comparative
  style = [degree: comparative, scale: size|age|price|value|pace|character|difficulty]
  means degree(Y, comparative)
  weight 0.03

template highest
  lacks prepositional, clause, object, measure
  synsem = [index: Y, degree: superlative]
  head.synsem.degree = superlative
  style = [degree: superlative, scale: size|age|price|value|pace]
  means degree(Y, superlative)
  weight 0.04

template with_ending
  synsem = [use: attributive, inflection: inflected]

rule plain_adjective: adjective -> word "oud"
  use ungraded
  synsem.inflection = bare

rule inflected_adjective: adjective -> word "oude"
  use ungraded
  use with_ending
  phon inflected

rule partitive_adjective: adjective -> word "iets ouds"
  use ungraded
  synsem = [use: attributive, inflection: partitive]
  phon partitive

rule comparative: adjective -> word "ouder"
  use compared
  synsem.inflection = bare
  phon comparative

rule inflected_comparative: adjective -> word "oudere"
  use compared
  use with_ending
  style.scale = size|age|price
  phon comparative_inflected

rule inflected_superlative: adjective -> word "de oudste man"
  use highest
  use with_ending
  synsem.definite = yes
  phon superlative_inflected

rule predicative_superlative: adjective -> word "hij is het oudst"
  use highest
  synsem = [use: predicative|adverbial, inflection: bare]
  phon "het " + superlative

# The ending -e is left off only before an indefinite het noun in the singular.

template attribution < silent
  is [synsem: S & [cat: n, index: X, sort: Sort, definite: Definite, quantified: no]]
  head.noun = Noun
  style = [adjective: used, class: Class, determiner: Determiner, number: Number, modified: no]
  arg adjective right modifier last
  arg noun right complete = [synsem: S, head.noun: Noun, style: [adjective: welcome,
    class: Class & thing|role|relation, determiner: Determiner, number: Number, modified: no]]

template adjective_before_noun < attribution
  synsem = [index: X, sort: Sort, definite: Definite]
  adjective = ap[index: Y, use: attributive, subject.sort: Sort, definite: Definite,
    wh.type: none, gap.cat: none] & [style.use: attributive]
  means attribute(X, Y)

template before_de_noun
  synsem.gender = de
  adjective.synsem.inflection = inflected

template before_definite_het_noun
  synsem = [gender: het, definite: yes]
  adjective.synsem.inflection = inflected

template before_indefinite_het_noun
  synsem = [gender: het, definite: no]
  adjective.synsem.inflection = bare

template adjective_with_de_noun < adjective_before_noun, before_de_noun "een oude man"
  share 22

template adjective_with_het_noun < adjective_before_noun, before_definite_het_noun "het oude boek"
  share 13

template adjective_without_ending < adjective_before_noun, before_indefinite_het_noun "een oud boek"
  share 13

template participle_before_noun < attribution
  synsem = [index: X, sort: Sort, number: Number]
  adjective = v[form: attributive, index: E, clause.top: E, gap.cat: none, conjoined: no,
    subject: [index: X, sort: Sort, number: Number]] & [style.rank: 8]
  adjective.synsem.clause.style = [time: none, frequency: none, location: none, manner: none,
    company: none, cause: none]
  style.determiner = definite|indefinite
  means restriction(X, E)

template participle_with_de_noun < participle_before_noun, before_de_noun "de slapende man"
  share 0.8

template participle_with_het_noun < participle_before_noun, before_definite_het_noun "het slapende kind"
  share 0.5

template participle_without_ending < participle_before_noun, before_indefinite_het_noun "een gestolen boek"
  share 0.5

template infinitive_before_noun < attribution "de te lezen boeken"
  synsem = [index: X, sort: Sort]
  adjective = v[form: te, index: E, clause.top: E, subject.kind: noun, polarity: plain|negative,
    gap: [cat: np, case: obliq, index: X, sort: Sort]]
  means om(X, E)
  share 0

template participle_as_adverb < silent, adverbial_6 "hij gaat lopend naar huis"
  synsem = [use: middle|front, clause: [low: E, binder.index: X]]
  arg participle right complete = v[form: attributive, inflection: bare, index: F, clause.top: F,
    gap.cat: none, subject.index: X] & [head.synsem.flex: present_participle]
  means manner(E, F)
  share 0

rule adjective_as_plural: adjective -> word "de zieken"
  given scale = health|ailment|age|price|other
  unless subject = food|fruit|dish|artifact|building|possession|home|car|limb|picture|music|show
  synsem.use = attributive
  synsem.index = X
  synsem := [cat: n, index: X, sort: human, class: plain, quantified: no, measure: plural,
    number: plur, gender: de]
  head = [noun: $concept, synsem: [number: plur, person: 3]]
  means number(X, plur), kind(X, person)
  phon with_n(inflected)
  share 0

spelling with_n
  "(.*e)" -> "\1n"

template adjective_as_noun < silent "de oudste"
  is n[index: X, class: plain, quantified: no, measure: single, number: sing]
  head.noun = none
  arg adjective right complete = ap[index: Y, use: attributive, inflection: inflected,
    wh.type: none, gap.cat: none]
  means attribute(X, Y), number(X, sing)
  share 0

template adjective_as_adverb < silent, adverbial_6 "hij loopt snel"
  synsem = [use: middle|front, clause: [low: E, sort: Sort,
    style: [manner: Word, transitive: no, negation: none, frequency: none, time: none,
      cause: none]]]
  synsem.wh := Wh & [type: none|question]
  arg adjective right leading = ap[index: Y, use: adverbial, inflection: bare, wh: Wh,
    gap.cat: none, clause.sort: Sort]
  adjective.style = [word: Word, conjoined: no, degree: positive, use: adverbial]
  style.use = middle
  means manner(E, Y)
  share 14

"∅": adjective_with_de_noun, adjective_with_het_noun, adjective_without_ending
"∅": participle_with_de_noun, participle_with_het_noun, participle_without_ending
"∅": infinitive_before_noun, participle_as_adverb, adjective_as_noun, adjective_as_adverb
