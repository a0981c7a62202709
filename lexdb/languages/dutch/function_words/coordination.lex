# The function words of grammar/coordination.lex.

words noun_phrase_conjunction: connective number weight
  en      and plur 1
  of      or  sing 0
  of      or  plur 0
  ","     and plur 0
  alsmede and plur 0
  alsook  and plur 0
  ofwel   or  sing 0

en: any_noun_phrases number=plur
of: any_noun_phrases connective=or number=sing|plur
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

",": noun_phrase_list
maar: corrected_phrase
en: marker_conjunction, cluster_conjunction, shared_object_conjunction, part_conjunction
of: marker_conjunction, cluster_conjunction, shared_object_conjunction connective=or
of: part_conjunction, relative_conjunction connective=or
",": part_conjunction, marker_conjunction, noun_conjunction, complement_conjunction
",": verb_phrase_conjunction, subordinate_conjunction, shared_subject_conjunction weight=0
maar: verb_phrase_conjunction + linking, relative_conjunction + linking weight=0
maar: complement_conjunction + linking, marker_conjunction
"en/of": noun_phrase_conjunction connective=or number=sing|plur weight=0
respectievelijk: noun_phrase_conjunction number=plur weight=0
evenals: noun_phrase_conjunction number=sing|plur weight=0
oftewel: noun_phrase_conjunction connective=or number=sing|plur weight=0
plus: noun_phrase_conjunction number=sing|plur weight=0
noch: noun_phrase_conjunction connective=nor number=sing|plur weight=0

zowel: phrase_correlative closing=als connective=and
hetzij: phrase_correlative closing=hetzij connective=or
of: phrase_correlative closing=of connective=or
noch: phrase_correlative closing=noch connective=nor
"niet alleen": phrase_correlative closing="maar ook" connective=and
niet: correlative closing=maar connective=instead

"in-": word_part
guess run "[a-zA-Z][a-zë]+-" like "in-"
