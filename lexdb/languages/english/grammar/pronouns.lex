# Pronouns. `concord` is what a verb shows of its subject: first (am), third (is) or plural (are).
# A `weak` pronoun stands before a particle: pick it up.

template pronoun < noun_phrase
  field form
  field case: nom acc
  field person
  field number: sing plur
  field gender: masculine feminine neuter common
  field sort
  let form = lemma
  let person = "3"
  let concord = concord_of(person + number)
  synsem = [case: $case, sort: $sort, ending: other,
    agreement: [person: $person, number: $number, gender: $gender, concord: $concord]]
  phon form

spelling concord_of
  "1sing" -> "first"
  "3sing" -> "third"
  ".*"    -> "plural"

template referring_pronoun < pronoun
  synsem = [index: X, definite: yes]
  synsem.kind := pronoun
  means quant(X, name), $concept(X)

template personal_pronoun < referring_pronoun, personal "she, her"
  let sort = "human"
  synsem = [weak: yes, strong: yes]

template first_person < personal_pronoun "I, us"
  let person = "1"

template second_person < personal_pronoun "you"
  let person = "2"
  let concord = "plural"

words first_person: form case number weight
  I  I  nom sing 5
  I  me acc sing 3
  we we nom plur 3
  we us acc plur 1.5

words second_person: case
  you nom
  you acc

words personal_pronoun: form case number gender
  he   he   nom sing masculine
  he   him  acc sing masculine
  she  she  nom sing feminine
  she  her  acc sing feminine
  they they nom plur
  they them acc plur

"you guys": second_person concept=you number=plur weight=0

template neuter_pronoun < referring_pronoun "I read it"
  let gender = "neuter"
  let number = "sing"

it: neuter_pronoun weight=6
  synsem = [weak: yes, strong: yes]

template demonstrative_pronoun < neuter_pronoun "I read that"

words demonstrative_pronoun: number weight
  this  sing 1
  that  sing 2
  these plur 0
  those plur 0

template dummy_pronoun < pronoun "it rains"
  synsem.kind := it

it: dummy_pronoun number=sing gender=neuter

template existential_there < pronoun "there is a problem"
  synsem.kind := there
  synsem.agreement.concord = third|plural

there: existential_there

template tag_pronoun < pronoun "isn't she?"
  synsem.kind := tag
  synsem.antecedent = noun|pronoun|it|clause

words tag_pronoun: person number gender
  I    1 sing
  you  2 .    concord=plural
  he   3 sing masculine
  she  3 sing feminine
  it   3 sing neuter
  we   1 plur
  they 3 plur

there: tag_pronoun
  synsem.antecedent := there

template bound_pronoun < pronoun
  synsem.kind := anaphor
  synsem = [case: acc, weak: yes, agreement: Agreement, context.binder.agreement: Agreement]

template reflexive_pronoun < bound_pronoun "she sees herself"
  synsem = [index: X, context.binder.index: X]

words reflexive_pronoun: person number gender
  myself     1 sing
  yourself   2 sing
  himself    3 sing masculine
  herself    3 sing feminine
  itself     3 sing neuter
  ourselves  1 plur
  yourselves 2 plur
  themselves 3 plur
  themselves 3 sing common weight=0
  oneself    3 sing weight=0

template reciprocal < bound_pronoun "they see each other"
  let person = -
  let number = "plur"
  synsem = [index: X, context.binder.index: Group]
  means $concept(X), among(X, Group)

"each other": reciprocal
"one another": reciprocal concept="each other" weight=0

template quantified_pronoun < pronoun
  field quantifier
  let number = "sing"
  let quantifier = "some"
  synsem = [index: X, definite: no]
  means quant(X, $quantifier)

# An adjective follows these, however light it is: something new.
template compound_pronoun < quantified_pronoun
  synsem.heavy := _

template someone < compound_pronoun, personal
  let sort = "human"
  let gender = "masculine" | "feminine" | "common"

template something < compound_pronoun
  let gender = "neuter"

template universal_pronoun "everyone"
  let quantifier = "every"
  synsem.strong = yes

template negative_pronoun < negative_phrase "nobody"
  let quantifier = "no"

template polarity_pronoun < polarity_item "she didn't see anyone"
  synsem.index = X
  means style(X, any)

template free_choice_object < universal_pronoun "you can ask anyone"
  synsem = [index: X, context.licence.modal: yes]
  means style(X, any)

template free_choice_subject < universal_pronoun "anyone can come"
  synsem = [index: X, case: nom, free_choice: yes]
  means style(X, any)

someone: someone
somebody: someone weight=0.4
something: something
everyone: someone + universal_pronoun
everybody: someone + universal_pronoun weight=0.4
everything: something + universal_pronoun
nobody: someone + negative_pronoun
"no one": someone + negative_pronoun weight=0.5
nothing: something + negative_pronoun
anyone: someone + polarity_pronoun, someone + free_choice_object, someone + free_choice_subject
anybody: someone + polarity_pronoun, someone + free_choice_object, someone + free_choice_subject weight=0.4
anything: something + polarity_pronoun, something + free_choice_object, something + free_choice_subject

template other_one "someone else, who else"
  is [synsem: S & [cat: np, index: X, kind: noun, heavy: no]]
  arg host left lone = [synsem: S]
  means $concept(X)

else: other_one

# A quantifier stands alone, or selects from a whole: many know, many of them know.
template quantifier_alone < quantified_pronoun "many know"
  synsem.kind := pronoun
  synsem.ending := none
  stage quantifier

skip quantifier -> word

rule selection: quantifier -> word "many of the books"
  synsem = [index: X, sort: Sort, context: Context]
  arg whole right complete = @marked[form: of, gap.cat: none,
    ground: [index: Y, sort: Sort, kind: noun|pronoun, context: Context]]
  means among(X, Y)

template amount_pronoun < quantifier_alone "she knows a lot"
  synsem.index = X
  means amount(X, $concept)

words amount_pronoun: number
  many       plur
  several    plur
  "a few"    plur
  some       sing|plur
  more       sing|plur
  enough     sing|plur
  half       sing|plur
  much       sing
  "too much" sing
  "so much"  sing
  "a lot"    sing
  "a little" sing
  "a bit"    sing
  plenty     sing|plur
  another    sing
  either     sing
  one        sing
  "as many"  plur
  "as much"  sing
  dozens     plur
  hundreds   plur
  thousands  plur
  millions   plur
  billions   plur
  lots       sing|plur
  "a couple" plur

words quantifier_alone: quantifier number
  most most  sing|plur
  few  few   plur
  less less  sing
  all  every sing|plur
  each every sing

template compared_amount < quantified_pronoun, compared_quantity "she spends more than she earns"
  synsem.index = X
  means amount(X, $concept)

words compared_amount: standard
  more      than
  less      than
  "as much" as
  "as many" as

both: quantifier_alone + dual quantifier=every number=plur
any: quantifier_alone + polarity_pronoun number=sing|plur
none: quantifier_alone + negative_pronoun number=sing|plur
neither: quantifier_alone + negative_pronoun + dual number=sing|plur

template antecedent_pronoun < quantified_pronoun "those who wait"
  let quantifier = "the"
  synsem = [index: X, agreement: Agreement]
  arg relative right complete = rel[index: E, wh: [index: X, agreement: Agreement]]
  means restriction(X, E)

those: antecedent_pronoun number=plur
all: antecedent_pronoun number=sing|plur quantifier=every

template everything_that < quantified_pronoun "all I want"
  synsem.index = X
  arg relative right complete = s[form: finite, mood: statement, index: E, fronted: no,
    gap: [cat: np, kind: noun, index: X]]
  means restriction(X, E)

all: everything_that quantifier=every

template headless_phrase < pronoun "the best, the poor"
  synsem = [index: X, definite: yes]
  arg adjective right complete = ap[index: Y, use: attributive, degree: superlative, wh.type: none]
  means quant(X, the), attribute(X, Y)

template headless_numeral < pronoun "the two"
  synsem = [index: X, definite: yes]
  arg numeral right complete = num[index: X, modified: no]
  means quant(X, the)

the: headless_phrase, headless_numeral number=sing|plur

# Question words and relative pronouns

template interrogative_pronoun < pronoun, interrogative "who, what"
  let number = "sing"
  synsem.heavy := _

who: interrogative_pronoun + personal sort=human gender=masculine|feminine
whom: interrogative_pronoun + personal sort=human gender=masculine|feminine case=acc weight=0.02
what: interrogative_pronoun sort=thing|substance|abstract|happening gender=neuter

where: interrogative_pronoun concept=place sort=place weight=0
  synsem.kind := question
  synsem = [index: X, case: acc]
  means $concept(X)

template choosing_pronoun < interrogative_pronoun "which do you want"
  synsem.index = X
  means amount(X, $concept)

which: choosing_pronoun number=sing|plur
"how many": choosing_pronoun number=plur
"how much": choosing_pronoun

template relative_pronoun < noun_phrase "the man who laughs"
  field case
  field gender
  synsem = [index: X, sort: Sort, case: $case, context: Context, ending: none,
    agreement: Agreement & [gender: $gender]]
  synsem.wh := [type: relative, index: X, sort: Sort, agreement: Agreement, context: Context]

who: relative_pronoun gender=masculine|feminine
whom: relative_pronoun gender=masculine|feminine case=acc weight=0.02
which: relative_pronoun gender=neuter weight=0.3
that: relative_pronoun
  synsem.wh.piped = no

repeatable pronoun, relative_pronoun, determiner, possessor, auxiliary, copula, marker, negator
repeatable infinitive_marker, conjunction, silent, preposition, complementiser
