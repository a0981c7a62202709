# Universal Dependencies, after the conventions of the English Web Treebank.
#
# Where two annotations disagree the later one holds. So the defaults come first: they go by
# category and by the usual names of arguments, and serve a new construction as they stand.

# Defaults

annotate
  split fixed like ADP DET ADV NOUN ADJ PRON NUM SCONJ CCONJ
  attach * as advmod
  attach * as obl if NOUN|PROPN|PRON|NUM|SYM
  attach * as obl if stranded_preposition
  attach * as obl:unmarked if temporal_phrase|distance_phrase|reflexive_adverb|rate
  attach * as advcl if VERB|AUX
  attach * as advcl if adverbial_clause|verbless_clause|standard_clause|clausal_phrase|absolute_phrase
  attach * as discourse if INTJ
  attach _ as advmod
  attach numeral as nummod

annotate np|n[]
  tag NOUN
  attach * as nmod
  attach * as nmod:unmarked if temporal_phrase|reflexive_pronoun
  attach * as advmod if ADV
  attach * as amod if ap[]
  attach * as acl if cp|vp[]
  attach * as acl if VERB
  attach * as acl:relcl if rel|s[]
  attach name as appos
  attach numeral as nummod

annotate ap[]
  tag ADJ

annotate adv[]
  tag ADV

annotate num[]
  tag NUM NumType=Card

annotate particle[]
  tag ADP

annotate particle, "away"|"back"|"ahead"|"apart"|"aside"|"forward"|"together"
  tag ADV

annotate negator|verb_phrase_negation
  tag PART Polarity=Neg
  lemma "not"
  head verbal

annotate fixed[]
  tag NOUN
  split det to last like DET ADP NOUN

annotate fixed_words, "for granted"|"in mind"|"by heart"|"into account"|"in love"|"in touch"|"on fire"|"by surprise"
  split case to last like ADP NOUN

annotate fixed_words, "asleep"|"sure"|"clear"|"true"|"rid"|"used"|"quiet"|"bankrupt"|"free"|"alone"|"wrong"|"married"|"lost"
  tag ADJ Degree=Pos

annotate fixed_words, "seriously"|"better"
  tag ADV

annotate silent
  head host|rest|predicate|noun|adjective|clause|focus

# Nouns and names

annotate singular_form|name|bare_place_noun
  features Number=Sing

annotate plural
  features Number=Plur

annotate name|title_noun|family_name
  tag PROPN
  split flat

annotate place_name|organisation_name
  split compound to last

annotate title_noun|titled_name
  head name
  attach _|title as nmod:desc

annotate full_name
  head given_name
  attach surname as flat

annotate noun_compound
  attach modifier as compound

annotate participle_before_noun
  attach modifier as amod

annotate counted_noun
  attach modifier as nummod

annotate measure_before_noun
  attach unit as compound
  attach modifier as nummod to unit

annotate kind_noun
  attach marker as case to noun

annotate numbered_noun
  attach numeral as flat

annotate adjective_before_name
  attach modifier as amod

annotate timestamp|part_of_day
  attach time|noun as nmod:unmarked

annotate verdict
  attach modifier as amod
  attach adverbial as nmod

annotate date|month_and_day|day_and_month|month_day_year
  head month

annotate currency_sign
  tag SYM

annotate clock_time
  tag NOUN Number=Sing

annotate additional_numeral
  tag ADJ
  head numeral

annotate multiplier
  attach numeral as compound

annotate and_so_on
  tag NOUN Number=Plur
  head host
  attach _ as conj

# Pronouns

annotate pronoun|relative_pronoun|possessor|own_pronoun|free_relative
  tag PRON

annotate personal_pronoun|dummy_pronoun|tag_pronoun|reflexive_pronoun|possessive_pronoun|own_pronoun|neuter_pronoun
  features PronType=Prs

annotate personal_pronoun|dummy_pronoun|tag_pronoun|reflexive_pronoun|possessive_pronoun|own_pronoun|neuter_pronoun, not demonstrative_pronoun, not "there"
  features Person=3

annotate pronoun|possessive_pronoun|own_pronoun, _[agreement.person: 1]
  features Person=1

annotate pronoun|possessive_pronoun|own_pronoun, _[agreement.person: 2]
  features Person=2

annotate referring_pronoun|dummy_pronoun|reflexive_pronoun|possessive_pronoun|own_pronoun|compound_pronoun, not second_person, _[agreement.number: sing]
  features Number=Sing

annotate referring_pronoun|reflexive_pronoun|possessive_pronoun|own_pronoun, not second_person, _[agreement.number: plur]
  features Number=Plur

annotate "he"|"himself"|"his", not name
  features Gender=Masc

annotate "she"|"herself"|"her"|"hers"
  features Gender=Fem

annotate "it"|"itself"|"its"
  features Gender=Neut

annotate referring_pronoun, not demonstrative_pronoun, _[case: nom]
  features Case=Nom

annotate referring_pronoun|reflexive_pronoun, not demonstrative_pronoun, _[case: acc]
  features Case=Acc

annotate reflexive_pronoun
  features Reflex=Yes

annotate possessive_pronoun|own_pronoun
  features Poss=Yes Case=Gen

annotate reciprocal
  features PronType=Rcp

annotate demonstrative_pronoun|existential_there
  features PronType=Dem

annotate quantified_pronoun
  features PronType=Ind

annotate universal_pronoun
  features PronType=Tot

annotate negative_pronoun
  features PronType=Neg

annotate antecedent_pronoun
  features PronType=Dem

annotate interrogative_pronoun|interrogative_possessor
  features PronType=Int

annotate relative_pronoun|relative_possessor|free_relative
  features PronType=Rel

annotate interrogative_possessor|relative_possessor
  features Poss=Yes

annotate free_relative
  attach rest as acl:relcl

annotate other_one
  tag ADV
  head host
  attach _ as advmod

# Determiners

annotate determiner|predeterminer|headless_phrase|headless_numeral|named_fragment|day_of_month|nominal_exclamation
  tag DET
  head noun|whole|adjective|numeral|day|focus
  attach _ as det

annotate determiner|predeterminer|headless_phrase|headless_numeral|named_fragment|day_of_month|nominal_exclamation, not relative_time|relative_date
  features PronType=Ind

annotate definite_article|headless_phrase|headless_numeral|named_fragment|day_of_month
  features Definite=Def PronType=Art

annotate indefinite_article, "a"
  features Definite=Ind PronType=Art

annotate demonstrative
  features PronType=Dem

annotate demonstrative, "this"|"that"
  features Number=Sing

annotate demonstrative, "these"|"those"
  features Number=Plur

annotate universal_determiner|predeterminer
  features PronType=Tot

annotate negative_determiner
  features PronType=Neg

annotate interrogative_determiner
  features PronType=Int

annotate predeterminer|nominal_exclamation
  attach _ as det:predet

annotate quantity|proportion, "many"|"several"|"much"|"more"|"enough"|"such"|"most"|"few"|"fewer"|"little"|"less"
  attach _ as amod

annotate quantity|proportion, "too many"|"too much"|"so many"|"so much"|"very few"|"very little"|"as many"|"as much"
  split advmod to last like ADV ADJ DET
  attach _ as amod

annotate interrogative_quantity|choosing_pronoun
  split advmod to last like ADV DET

annotate quantity|amount_pronoun, "a few"|"a little"|"a lot"|"a bit"
  split det to last like DET NOUN

annotate relative_time|relative_date
  tag ADJ Degree=Pos
  head noun
  attach _ as amod

annotate possessive|possessive_gerund
  attach owner as nmod:poss

annotate possessive_gerund
  attach owner as nsubj

annotate genitive
  tag PART
  head owner
  attach _ as case

annotate focus_adverb|approximation|graded|adverbial_modifier
  tag ADV
  head host|numeral|adjective
  attach _ as advmod

# Adjectives and adverbs

annotate adjective_base|ordinal
  features Degree=Pos

annotate comparative
  features Degree=Cmp

annotate superlative
  features Degree=Sup

annotate time_adverb, "yesterday"|"today"|"tomorrow"|"tonight"|"last night"|"last week"|"last year"|"next week"
  tag NOUN Number=Sing
  split amod to last like ADJ

annotate adverb|degree_word, "this morning"|"a little"|"a bit"|"a lot"
  tag NOUN Number=Sing
  split det to last like DET

annotate adverb, "at first"|"at last"|"at least"|"at all"|"at once"|"in fact"|"for example"|"for instance"|"in general"|"after all"
  split case to last like ADP NOUN ADV

annotate adverb|degree_word, "right now"|"right away"|"so far"|"so much"|"very much"|"long ago"|"once more"|"not so"|"not very"|"not too"
  split advmod to last like ADV

annotate interrogative_adverb|degree_question
  features PronType=Int

annotate relative_adverb
  features PronType=Rel

annotate ap[]
  attach object as obj
  attach measure as obl:unmarked
  attach clause as ccomp
  attach clause as xcomp if vp[]

annotate degree_with_clause
  attach clause as advcl

annotate extraposing_adjective|judging_adjective
  attach clause as csubj

annotate measured_adverb
  attach object as obl:unmarked

annotate standard_marker
  tag ADP
  head object
  attach _ as case

annotate standard_clause
  tag SCONJ
  attach _ as mark

# Prepositions

annotate pp[]
  tag ADP
  head object|noun
  attach _ as case

annotate pp[ground.kind: clause]
  tag SCONJ
  attach _ as mark

annotate pp[ground.kind: question]
  tag SCONJ
  attach _ as mark

annotate rate
  tag DET Definite=Ind PronType=Art
  attach _ as det

annotate absolute_phrase
  tag SCONJ
  head predicate
  attach object as nsubj
  attach _ as mark

annotate stranded_preposition
  gap object at synsem.gap

annotate bare_place_noun
  tag NOUN Number=Sing
  split case to last like ADP

# Verbs

annotate verbal
  tag VERB
  attach object|measure|reflexive as obj
  attach recipient as iobj
  attach particle as compound:prt
  attach particle as advmod if ADV
  attach fixed as obj
  attach fixed as xcomp if ADJ
  attach fixed as advmod if ADV
  attach owner as nmod:poss to fixed
  attach agent as obl:agent
  attach predicate|result|verbal as xcomp
  attach clause as ccomp
  attach clause as xcomp if vp[]
  attach pivot as nsubj

annotate transitive_idiom
  attach fixed as obl if NOUN

annotate clause_subject|infinitive_subject|evaluating_copula
  attach clause as csubj

annotate finite_form
  features VerbForm=Fin Mood=Ind

annotate present_tense
  features Tense=Pres

annotate past_tense
  features Tense=Past

annotate third_singular_present
  features Number=Sing Person=3

annotate first_singular_present
  features Number=Sing Person=1

annotate singular_past
  features Number=Sing

annotate plural_past
  features Number=Plur

annotate irrealis
  features Mood=Sub

annotate base_form
  features VerbForm=Inf

annotate gerund
  features VerbForm=Part Tense=Pres

annotate past_participle|passive_form
  features VerbForm=Part Tense=Past

annotate passive_form
  features Voice=Pass

annotate operator|get_passive|prohibition|emphatic_command
  tag AUX
  head verbal|predicate
  attach _ as aux

annotate prohibition|emphatic_command
  features VerbForm=Fin Mood=Imp

annotate exhortation
  tag VERB VerbForm=Fin Mood=Imp
  attach predicate as xcomp

annotate passive_auxiliary|get_passive
  attach _ as aux:pass

annotate copula
  head predicate|location
  attach _ as cop

annotate existential_verb
  tag VERB
  head _

annotate clause_copula|gerund_copula
  head clause

annotate cleft
  attach relative as advcl:relcl

annotate infinitive_marker
  tag PART
  head verbal
  attach _ as mark

# Subjects

annotate predication|subject_after_operator|tag_form|nonfinite_clause|locative_inversion|inverted_quotation
  attach subject as nsubj
  attach subject as csubj if clausal_phrase

annotate subject_first
  attach front as nsubj

annotate predication|subject_after_operator|nonfinite_clause, _[clause.predicate: passive]
  attach subject as nsubj:pass
  attach subject as csubj:pass if clausal_phrase

annotate subject_first, _[clause.predicate: passive]
  attach front as nsubj:pass

annotate predication|subject_after_operator|verbal
  attach subject|object as expl if dummy_pronoun|existential_there

# A phrase that was moved out of its clause is attached as if it stood in the gap. A gap only
# counts if the verb lacks that argument.

annotate extracted_complement, with_object|with_measure, _[gap.cat: np]
  gap object at synsem.gap

annotate extracted_recipient
  gap recipient at synsem.gap

annotate extracted_complement, with_place, _[gap.cat: pp|adv]
  gap location at synsem.gap

annotate extracted_complement, with_preposition|with_dative, _[gap.cat: pp]
  gap prepositional at synsem.gap

annotate extracted_complement, with_predicate|with_nominal
  gap predicate at synsem.gap

annotate extracted_complement, with_object_predicate, _[gap.cat: ap]
  gap result at synsem.gap

annotate subjectless_clause
  gap subject at synsem.gap
  attach subject as nsubj

# Clauses

annotate complementiser|nonfinite_clause|adverbial_clause|verbless_clause
  tag SCONJ
  head verbal|clause
  attach _ as mark

annotate interjection
  tag INTJ

annotate interjection, "thank you"
  tag VERB VerbForm=Fin Mood=Ind Tense=Pres
  split obj like PRON

annotate interjection, "good luck"|"good morning"|"good afternoon"|"good evening"|"good night"|"best regards"
  tag NOUN
  split amod to last like ADJ

annotate short_question
  tag ADV
  head rest

annotate agreeing_inversion
  tag ADV
  head rest

annotate exclamation
  head focus

annotate adjectival_exclamation
  tag ADV PronType=Int

annotate tag_question
  attach tag as parataxis

annotate declarative_question|address|loose_apposition
  head host
  attach addressee as vocative

annotate direct_speech
  head clause

annotate quotation
  head rest
  attach front as ccomp

annotate conjunction|negative_correlative
  tag CCONJ
  head first
  attach second as conj
  attach _ as cc to second

annotate with_second_subject
  attach subject as nsubj to second

annotate negative_correlative
  attach _ as cc:preconj
  attach closing as cc to second

annotate correlative
  tag CCONJ
  head host
  attach _ as cc:preconj

annotate juxtaposition
  attach second as parataxis

annotate opening_conjunction
  tag CCONJ
  head host
  attach _ as cc
