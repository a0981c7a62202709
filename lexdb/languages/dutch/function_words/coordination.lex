# The function words of grammar/coordination.lex.

words noun_phrase_conjunction: connective number weight
  en      and plur 1
  of      or  sing 0
  of      or  plur 0
  ","     and plur 0
  alsmede and plur 0
  alsook  and plur 0
  ofwel   or  sing 0

en: noun_conjunction, adjective_conjunction, adverbial_conjunction, complement_conjunction
en: main_clause_conjunction, mixed_conjunction, finite_phrase_conjunction, verb_phrase_conjunction
en: subordinate_conjunction, shared_subject_conjunction, phrase_list, relative_conjunction
of: noun_conjunction, adverbial_disjunction, numeral_conjunction, complement_conjunction connective=or
of: mixed_conjunction, shared_subject_conjunction connective=or
of: adjective_conjunction, main_clause_conjunction, finite_phrase_conjunction connective=or weight=0
of: verb_phrase_conjunction, subordinate_conjunction connective=or weight=0.2
tot: numeral_conjunction
"à": numeral_conjunction
plus: numeral_conjunction
min: numeral_conjunction
maal: numeral_conjunction
",": adjective_conjunction, finite_phrase_conjunction, phrase_list weight=0

maar: contrast weight=2
doch: contrast weight=0
want: contrast weight=0
dus: contrast weight=0
maar: finite_phrase_conjunction + linking, adjective_conjunction + linking weight=0
maar: mixed_conjunction + linking, adverbial_conjunction
maar: subordinate_conjunction + linking, shared_subject_conjunction + linking weight=0

words juxtaposition:
  ","
  ";"
  ":"
  "."
  "?"
  "!"

zowel: correlative closing=als connective=and
of: correlative closing=of connective=or
hetzij: correlative closing=hetzij connective=or
"niet alleen": correlative closing="maar ook" connective=and

noch: negative_correlative closing=noch connective=or

words opening_conjunction:
  en
  maar
  want
  of
  dus
