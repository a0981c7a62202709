# Adjectives.
#
# An adjective has an index of its own, which `attribute` ties to what it describes. `use` is
# attributive or predicative, and `precedes` the layers of a noun that it can stand before. One with
# a complement is `heavy`, and can follow the noun.

template adjectival
  is ap[wh.type: none, gap.cat: none, conjoined: no, heavy: no,
    precedes: word|compound|modified|derived, subject: [cat: np, kind: noun|pronoun|anaphor|clause|question]]

template predicative
  is ap[use: predicative, wh.type: none]

template adjective_base < adjective_forms, adjectival
  field subject
  stage adjective
  synsem = [index: Y, subject.sort: $subject]
  means $concept(Y)

template adjective < adjective_base "an old man; the man is old"
  synsem.use = attributive|predicative

template participial_adjective < adjective "a liked teacher"

template attributive_adjective < adjective_base "the main road"
  let gradable = "no"
  synsem.use = attributive

template predicative_adjective < adjective_base "she is asleep"
  synsem.use = predicative

template adjective_with_complement < predicative_adjective
  synsem.heavy := yes
  synsem.gap := _

template prepositional_adjective < adjective_with_complement "proud of her son"
  field preposition
  field oblique
  synsem = [index: Y, gap: Gap, context: Context]
  arg prepositional right complete = pp[form: $preposition, use: complement, wh.type: none, gap: Gap,
    clause: [index: Y, context: Context], ground.sort: $oblique]

template object_adjective < adjective_with_complement "worth ten dollars"
  synsem = [index: Y, gap.cat: none]
  arg object right complete = @object[index: Z]
  object.synsem.kind := noun|pronoun|clause
  means theme(Y, Z)

template measured_adjective < predicative_adjective "three miles long"
  field object
  let gradable = "no"
  synsem.index = Y
  synsem.heavy := yes
  arg measure left complete = @object[index: Z, sort: $object, class: unit|time, kind: noun]
  means extent(Y, Z)

template adjective_with_clause < adjective_with_complement
  synsem.index = Y
  arg clause right complete = _[index: E]
  means content(Y, E)

template clause_adjective < adjective_with_clause "glad that she came"
  synsem.gap = Gap
  clause = @that_clause[gap: Gap]

template question_adjective < adjective_with_clause "not sure who came"
  synsem.gap.cat = none
  clause = cp[mood: question]

template infinitive_adjective < adjective_with_clause "eager to help"
  synsem = [subject: Subject, gap: Gap, context.licence: Licence]
  clause = vp[form: infinitive|elided, subject: Subject, gap: Gap, licence: Licence]

template raising_adjective < infinitive_adjective "likely to rain"
  synsem.subject.kind := _

template tough_adjective < adjective_with_clause "easy to read"
  synsem = [gap.cat: none, subject: [index: X, sort: Sort]]
  clause = vp|cp[form: infinitive, subject.kind: noun|pronoun,
    gap: [cat: np, kind: noun, case: acc, index: X, sort: Sort]]

template judging_adjective < adjective_with_complement "it is kind of you to help"
  synsem = [index: Y, gap.cat: none]
  synsem.subject := [cat: np, kind: it]
  arg agent right complete = @marked[form: of, gap.cat: none, ground.index: X]
  arg clause right complete = @infinitival[index: E, subject: [kind: noun, index: X]]
  means content(Y, E)

template extraposing_adjective < adjective_with_clause
  synsem.gap.cat = none
  synsem.subject := [cat: np, kind: it]

template evaluating_adjective < extraposing_adjective "it is sad that she left"
  clause = s|cp[form: finite|subjunctive, gap.cat: none, fronted: no, mood: statement]

template action_adjective < extraposing_adjective "it is hard to sleep"
  clause = vp|cp[form: infinitive, gap.cat: none, subject.kind: noun|pronoun]

template gerund_adjective < extraposing_adjective "it was nice talking to you"
  clause = vp[form: gerund, index: E, gap.cat: none, subject.kind: noun]
  means style(E, gerund)

# Degrees. `periphrastic` says whether more and most go with the word.

rule positive: adjective -> inflected "old"
  let periphrastic = takes_more(lemma)
  synsem = [degree: positive, periphrastic: $periphrastic]

spelling takes_more
  "good|bad|well|big|small|old|young|tall|short|long|high|low|fast|slow|hard|large|great|hot|cold" -> "no"
  "cheap|nice|rich|poor|strong|weak|new|soon|late|early|easy|warm|cool|fat|thin|smart|dark|deep" -> "no"

rule comparative: adjective -> inflected "older"
  unless gradable = no
  synsem = [index: Y, degree: comparative]
  means degree(Y, comparative)
  phon comparative

rule superlative: adjective -> inflected "oldest"
  unless gradable = no
  lacks prepositional, clause, object
  synsem = [index: Y, degree: superlative]
  synsem.precedes := _
  means degree(Y, superlative)
  phon superlative
