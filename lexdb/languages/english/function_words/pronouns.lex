# Pronouns.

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

it: neuter_pronoun weight=6
  synsem = [weak: yes, strong: yes]

words demonstrative_pronoun: number weight
  this  sing 1
  that  sing 2
  these plur 0
  those plur 0

it: dummy_pronoun number=sing gender=neuter

there: existential_there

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

"each other": reciprocal
"one another": reciprocal concept="each other" weight=0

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

else: other_one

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

words compared_amount: standard
  more      than
  less      than
  "as much" as
  "as many" as

both: quantifier_alone + dual quantifier=every number=plur
any: quantifier_alone + polarity_pronoun number=sing|plur
none: quantifier_alone + negative_pronoun number=sing|plur
neither: quantifier_alone + negative_pronoun + dual number=sing|plur

those: antecedent_pronoun number=plur
all: antecedent_pronoun number=sing|plur quantifier=every

all: everything_that quantifier=every

the: headless_phrase, headless_numeral number=sing|plur

who: interrogative_pronoun + personal sort=human gender=masculine|feminine
whom: interrogative_pronoun + personal sort=human gender=masculine|feminine case=acc weight=0.02
what: interrogative_pronoun sort=thing|substance|abstract|happening gender=neuter

where: interrogative_pronoun concept=place sort=place weight=0
  synsem.kind := question
  synsem = [index: X, case: acc]
  means $concept(X)

which: choosing_pronoun number=sing|plur
"how many": choosing_pronoun number=plur
"how much": choosing_pronoun

who: relative_pronoun gender=masculine|feminine sort=human
whom: relative_pronoun gender=masculine|feminine sort=human case=acc weight=0.02
which: relative_pronoun gender=neuter weight=0.3
that: relative_pronoun
  synsem.wh.piped = no
