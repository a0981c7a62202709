# Adjectives.
#
# An adjective has an index of its own, which `attribute` ties to what it describes. `use` is
# attributive, predicative or adverbial, and `phrase` tells a real adjective from a noun phrase or
# a prepositional phrase that serves as a predicate.

template adjectival
  is ap[phrase: adjective, wh.type: none, gap.cat: none, conjoined: no,
    subject: [cat: np, kind: noun|pronoun|neuter|clause]]

template adjective_base < adjective_forms, adjectival
  field preposition
  let classifying = names_kind(lemma) or "no"
  stage adjective
  synsem = [index: Y, classifying: $classifying]
  means $concept(Y)

template adjective < adjective_base "een oude man; de man is oud"
  let use = with_manner(manner) or ("attributive" | "predicative")
  synsem.use = $use

spelling with_manner
  ".*" -> "attributive" | "predicative" | "adverbial"

template adverbial_adjective < adjective_base "hij is zwaar gewond"
  synsem.use = adverbial

template attributive_adjective < adjective_base "een houten tafel"
  synsem.use = attributive

template predicative_adjective < adjective_base "hij is jarig"
  synsem.use = predicative

template prepositional_adjective < predicative_adjective "trots op zijn zoon"
  synsem.index = Y
  synsem.gap := Gap & [cat: none|r]
  arg prepositional right complete = @marked[form: $preposition, gap: Gap,
    ground: [index: Z, kind: noun|pronoun]]
  means $preposition(Y, Z)
  stage adjective_with_preposition

skip adjective_with_preposition -> adjective

rule adjective_before_verb: adjective_with_preposition -> adjective "dat hij trots is op zijn zoon"
  synsem.gap.cat = none
  arg prepositional right trailing = _[stress: yes]

rule adjective_after_preposition: adjective_with_preposition -> adjective "op zijn zoon trots"
  arg prepositional left complete

rule adjective_anticipating: adjective_with_preposition -> adjective "er trots op dat hij wint"
  prepositional.synsem.ground.kind := dummy
  prepositional.synsem.ground.index = E
  arg clause right clause = @that_clause[index: E]

template adjective_with_clause < predicative_adjective
  synsem.index = Y
  arg clause right clause = _[index: E]
  means content(Y, E)

template clause_adjective < adjective_with_clause "blij dat hij komt"
  clause = @that_clause

template infinitive_adjective < adjective_with_clause "bereid om te helpen"
  synsem.subject = Subject
  clause = @infinitival_clause[subject: Subject]

template evaluating_adjective < adjective_with_clause "het is jammer dat hij komt"
  let action = judges_actions(lemma)
  synsem.subject := [cat: np, kind: dummy]
  stage evaluating

spelling judges_actions
  "leuk|fijn|moeilijk|makkelijk|gemakkelijk|belangrijk|gevaarlijk|verstandig|dom|lastig" -> "yes"
  "heerlijk|prettig|goed|nodig|nuttig|onmogelijk|mogelijk|gezond|gezellig|spannend" -> "yes"

rule evaluating_fact: evaluating -> adjective "het is jammer dat hij komt"
  clause = @that_clause

rule evaluating_question: evaluating -> adjective "het is onduidelijk wie er komt"
  clause = @question_clause

rule evaluating_action: evaluating -> adjective "het is leuk om te zwemmen"
  given action = yes
  clause = @infinitival_clause[subject: [cat: np, kind: noun, person: 2, number: sing]]

rule evaluating_rare_action: evaluating -> adjective "het is vreemd om te zwemmen"
  unless action = yes
  clause = @infinitival_clause[subject: [cat: np, kind: noun]]

template object_adjective < predicative_adjective "het gezeur zat"
  synsem.index = Y
  arg object left complete = @object[index: Z, kind: noun|pronoun|neuter]
  means theme(Y, Z)

template measured_adjective < predicative_adjective "drie meter lang"
  synsem.index = Y
  arg measure left complete = @object[index: Z, class: unit|time, kind: noun]
  means extent(Y, Z)

template ungraded
  synsem.degree = positive
  head.synsem.degree = positive

template compared
  synsem = [index: Y, degree: comparative]
  head.synsem.degree = comparative
  means degree(Y, comparative)

template highest
  lacks prepositional, clause, object, measure
  synsem = [index: Y, degree: superlative]
  head.synsem.degree = superlative
  means degree(Y, superlative)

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
  is [synsem: S & [cat: n, index: _, definite: _, quantified: no]]
  head.noun = Noun
  arg adjective right modifier last
  arg noun right complete = [synsem: S, head.noun: Noun]

template adjective_before_noun < attribution
  synsem = [index: X, definite: Definite]
  adjective = ap[index: Y, use: attributive, definite: Definite, wh.type: none, gap.cat: none]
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

template adjective_with_het_noun < adjective_before_noun, before_definite_het_noun "het oude boek"

template adjective_without_ending < adjective_before_noun, before_indefinite_het_noun "een oud boek"

template participle_before_noun < attribution
  synsem = [index: X, number: Number]
  adjective = v[form: attributive, index: E, clause.top: E, gap.cat: none, conjoined: no,
    subject: [index: X, number: Number]]
  means restriction(X, E)

template participle_with_de_noun < participle_before_noun, before_de_noun "de slapende man"

template participle_with_het_noun < participle_before_noun, before_definite_het_noun "het slapende kind"

template participle_without_ending < participle_before_noun, before_indefinite_het_noun "een gestolen boek"

template infinitive_before_noun < attribution "de te lezen boeken"
  synsem.index = X
  adjective = v[form: te, index: E, clause.top: E, subject.kind: noun, polarity: plain|negative,
    gap: [cat: np, case: obliq, index: X]]
  means om(X, E)

template participle_as_adverb < silent, adverbial_6 "hij gaat lopend naar huis"
  synsem = [use: middle|front, clause: [low: E, binder.index: X]]
  arg participle right complete = v[form: attributive, inflection: bare, index: F, clause.top: F,
    gap.cat: none, subject.index: X, ongoing: yes]
  means manner(E, F)

rule adjective_as_plural: adjective -> word "de zieken"
  given scale = health|ailment|age|price|other
  unless subject = food|fruit|dish|artifact|building|possession|home|car|limb|picture|music|show
  synsem.use = attributive
  synsem.index = X
  synsem := [cat: n, index: X, class: plain|described, quantified: no, measure: plural, number: plur,
    gender: de]
  head = [noun: $concept, synsem: [number: plur, person: 3]]
  means number(X, plur), kind(X, person)
  phon with_n(inflected)

spelling with_n
  "(.*e)" -> "\1n"

template adjective_as_noun < silent "de oudste"
  is n[index: X, class: plain, quantified: no, measure: single, number: sing]
  head.noun = none
  arg adjective right complete = ap[index: Y, use: attributive, inflection: inflected,
    wh.type: none, gap.cat: none]
  means attribute(X, Y), number(X, sing)

template adjective_as_adverb < silent, adverbial_6 "hij loopt snel"
  synsem = [use: middle|front, precedes: plain, clause.low: E]
  synsem.wh := Wh & [type: none|question]
  arg adjective right leading = ap[index: Y, use: adverbial, inflection: bare, wh: Wh,
    gap.cat: none]
  means manner(E, Y)

# An adjective that names a kind, with the noun, can do without its ending.
spelling names_kind
  "[A-Z].*|.*(isch|aal|eel|ief|air|end|baar|[^aeiou]lijk)|algemeen|publiek|intern|hoog|laag" -> "yes"

template classifying_adjective < adjective_before_noun
  synsem.measure = single|mass
  adjective.synsem = [inflection: bare, classifying: yes]

template classifying_het_noun < classifying_adjective "het centraal station"
  synsem = [gender: het, definite: yes, index: X]
  means style(X, kind)

template classifying_role < classifying_adjective "de technisch directeur"
  synsem = [gender: de, class: role, index: X]
  means style(X, kind)

template praising_adjective < adjective_before_noun "een groot schrijver"
  synsem = [gender: de, class: role, measure: single, definite: no, index: X]
  adjective = _[inflection: bare] & [head.concept: groot|goed|bekend|beroemd|slecht|knap|vermaard]
  means style(X, kind)

template modified_nominal_adjective < silent "de pas getrouwden"
  is [synsem: S & [cat: n, index: X, class: described], head.noun: Noun]
  arg modifier right complete = @plain_adverbial[use: middle, clause: [top: X, low: X]]
  arg noun right complete = [synsem: S, head.noun: Noun]

"∅": adjective_with_de_noun, adjective_with_het_noun, adjective_without_ending
"∅": participle_with_de_noun, participle_with_het_noun, participle_without_ending
"∅": infinitive_before_noun, participle_as_adverb, adjective_as_noun, adjective_as_adverb
"∅": classifying_het_noun, classifying_role, praising_adjective, modified_nominal_adjective
