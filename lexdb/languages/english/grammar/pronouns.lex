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

template neuter_pronoun < referring_pronoun "I read it"
  let gender = "neuter"
  let number = "sing"

template demonstrative_pronoun < neuter_pronoun "I read that"

template dummy_pronoun < pronoun "it rains"
  synsem.kind := it

template existential_there < pronoun "there is a problem"
  synsem.kind := there
  synsem.agreement.concord = third|plural

template tag_pronoun < pronoun "isn't she?"
  synsem.kind := tag
  synsem.antecedent = noun|pronoun|it|clause

template bound_pronoun < pronoun
  synsem.kind := anaphor
  synsem = [case: acc, weak: yes, agreement: Agreement, context.binder.agreement: Agreement]

template reflexive_pronoun < bound_pronoun "she sees herself"
  synsem = [index: X, context.binder.index: X]

template reciprocal < bound_pronoun "they see each other"
  let person = -
  let number = "plur"
  synsem = [index: X, context.binder.index: Group]
  means $concept(X), among(X, Group)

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

template other_one "someone else, who else"
  is [synsem: S & [cat: np, index: X, kind: noun, heavy: no]]
  arg host left lone = [synsem: S]
  means $concept(X)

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

template compared_amount < quantified_pronoun, compared_quantity "she spends more than she earns"
  synsem.index = X
  means amount(X, $concept)

template antecedent_pronoun < quantified_pronoun "those who wait"
  let quantifier = "the"
  synsem = [index: X, agreement: Agreement]
  arg relative right complete = rel[index: E, wh: [index: X, agreement: Agreement]]
  means restriction(X, E)

template everything_that < quantified_pronoun "all I want"
  synsem.index = X
  arg relative right complete = s[form: finite, mood: statement, index: E, fronted: no,
    gap: [cat: np, kind: noun, index: X]]
  means restriction(X, E)

template headless_phrase < pronoun "the best, the poor"
  synsem = [index: X, definite: yes]
  arg adjective right complete = ap[index: Y, use: attributive, degree: superlative, wh.type: none]
  means quant(X, the), attribute(X, Y)

template headless_numeral < pronoun "the two"
  synsem = [index: X, definite: yes]
  arg numeral right complete = num[index: X, modified: no]
  means quant(X, the)

# Question words and relative pronouns

template interrogative_pronoun < pronoun, interrogative "who, what"
  let number = "sing"
  synsem.heavy := _

template choosing_pronoun < interrogative_pronoun "which do you want"
  synsem.index = X
  means amount(X, $concept)

template relative_pronoun < noun_phrase "the man who laughs"
  field case
  field gender
  synsem = [index: X, sort: Sort, case: $case, context: Context, ending: none,
    agreement: Agreement & [gender: $gender]]
  synsem.wh := [type: relative, index: X, sort: Sort, agreement: Agreement, context: Context]

repeatable pronoun, relative_pronoun, determiner, possessor, auxiliary, copula, marker, negator
repeatable infinitive_marker, conjunction, silent, preposition, complementiser
