# Universal Dependencies, after the conventions of the Dutch treebanks.
#
# Where two annotations disagree the later one holds. So the defaults come first: they go by
# category and by the usual names of arguments, and serve a new construction as they stand.

# Defaults

annotate
  split fixed like DET ADP CCONJ NOUN ADV ADJ PRON NUM SCONJ
  attach * as advmod
  attach * as obl if NOUN|PROPN|PRON|NUM
  attach * as obl if stranded_preposition
  attach * as advcl if VERB
  attach * as advcl if subordinator|infinitive_conjunction|adverbial_clause|standard_clause
  attach * as discourse if INTJ
  attach _ as advmod
  attach particle|fixed|second_fixed as compound:prt
  attach numeral as nummod

annotate np|n[]
  tag NOUN
  attach * as nmod
  attach * as amod if ap[]
  attach * as acl if cp|v[]
  attach * as acl:relcl if rel[]
  attach name as appos
  attach numeral as nummod

annotate ap[]
  tag ADJ

annotate adv|r[]
  tag ADV

annotate num[]
  tag NUM

annotate particle[]
  tag ADV

annotate fixed[]
  tag NOUN

annotate silent
  head host|rest|noun|adjective|nominal|clause

# Nouns and pronouns

annotate common_noun|name|adjective_as_plural, [head.synsem.number: sing]
  features Number=Sing

annotate common_noun|name|adjective_as_plural, [head.synsem.number: plur]
  features Number=Plur

annotate common_noun, [head.synsem: [number: sing, gender: de|het]]
  features Gender=Com,Neut

annotate common_noun, [head.synsem: [number: sing, gender: de]]
  features Gender=Com

annotate common_noun, [head.synsem: [number: sing, gender: het]]
  features Gender=Neut

annotate diminished
  inflection Degree=Dim

annotate name
  tag PROPN
  split flat

annotate name, not genitive, _[gender: de]
  features Gender=Com

annotate name, not genitive, _[gender: het]
  features Gender=Neut

annotate name_with_preposition
  tag PROPN
  split flat
  head given_name
  attach _|surname as flat

annotate pronoun
  tag PRON PronType=Ind

annotate personal_pronoun|dummy_pronoun|bound_pronoun, not reciprocal
  features PronType=Prs Person=3

annotate first_person
  features Person=1

annotate second_person|polite_pronoun
  features Person=2

annotate personal_pronoun, not neuter_pronoun, _[case: nom]
  features Case=Nom

annotate personal_pronoun|bound_pronoun, not neuter_pronoun, _[case: obliq]
  features Case=Acc

annotate reflexive_pronoun|anaphor
  features Reflex=Yes

annotate reflexive_pronoun|anaphor, _[binder.person: 1]
  features Person=1

annotate reflexive_pronoun|anaphor, _[binder.person: 2]
  features Person=2

annotate reciprocal
  features PronType=Rcp

annotate personal_pronoun, "dat"|"dit"|"die"|"deze"
  features PronType=Dem

annotate quantified_pronoun
  features PronType=Ind Person=3

annotate interrogative_pronoun
  features PronType=Int Person=3

annotate relative_pronoun
  features PronType=Rel

annotate free_relative
  tag PRON PronType=Rel
  attach rest as acl:relcl

annotate impersonal_pronoun
  features PronType=Dem

# Determiners and other modifiers of nouns

annotate determiner|genitive|exclamation
  head noun|whole
  attach _ as det

annotate determiner|exclamation, not genitive
  tag DET

annotate determiner|exclamation, not genitive|relative_time
  features PronType=Ind

annotate definite_article|indefinite_article
  features PronType=Art

annotate demonstrative
  features PronType=Dem

annotate negative_determiner
  features PronType=Neg

annotate universal_determiner|all_of
  features PronType=Tot

annotate interrogative_determiner
  features PronType=Int

annotate determiner, "heel veel"|"erg veel"|"te veel"|"zo veel"|"te weinig"
  split advmod to last like ADV DET

annotate determiner, "de meeste"
  split det to last like DET

annotate definite_article
  features Definite=Def

annotate indefinite_article
  features Definite=Ind

annotate possessive|whose|relative_possessor|genitive
  attach _ as nmod:poss

annotate possessive
  tag PRON PronType=Prs Poss=Yes Person=3

annotate possessive, [head.concept: ik|wij]
  features Person=1

annotate possessive, [head.concept: jij|jullie|u]
  features Person=2

annotate whose
  tag PRON PronType=Int Poss=Yes

annotate relative_possessor
  tag PRON PronType=Rel Poss=Yes

annotate relative_time
  tag ADJ Degree=Pos
  attach _ as amod

annotate selection
  tag PRON PronType=Ind

annotate attribution
  attach adjective as amod
  attach adjective as acl if VERB

annotate date
  head numeral
  attach month as flat

annotate month_of_year
  head month
  attach numeral as flat

annotate focus_adverb|approximating_adverb|approximation|degree_word|degree_question
  tag ADV
  head host|numeral|adjective

# Adjectives

annotate adjective_base, not adjective_as_plural, [head.synsem.degree: positive]
  features Degree=Pos

annotate compared
  features Degree=Cmp

annotate highest
  features Degree=Sup

# The treebanks don't mark these endings: groot, grote, iets groots.
annotate adjective_base, not adjective_as_plural, _[inflection: inflected]
  inflection Inflected=Yes

annotate partitive_adjective
  inflection Case=Par

annotate predicative_superlative
  split det to last like DET

annotate ap[]
  attach prepositional as obl:arg
  attach object as obj
  attach clause as ccomp
  attach clause as xcomp if v[]
  attach standard as advcl

annotate degree_with_clause
  attach clause as advcl

annotate evaluating_adjective|evaluating_predicate
  attach clause as csubj

annotate standard_marker|role_marker
  tag SCONJ
  head object|clause|predicate
  attach _ as mark

# Prepositions

annotate pp[]
  tag ADP
  head object|noun
  attach _|closing as case

annotate bare_preposition|adverb_preposition
  tag ADP
  head object|noun
  attach _ as case

annotate stranded_preposition
  gap object at synsem.gap

annotate joined_er|joined_daar|joined_hier|joined_question|joined_relative|joined_anticipation
  tag ADV
  lemma phon

annotate bare_place_noun
  tag NOUN Number=Sing
  lemma phon
  split case to last like ADP

annotate temporal_postposition
  attach object as obl

annotate particle, "aan"|"achter"|"af"|"bij"|"binnen"|"door"|"heen"|"in"|"langs"|"mee"|"na"|"om"
  tag ADP

annotate particle, "onder"|"op"|"over"|"rond"|"tegen"|"toe"|"uit"|"vandaan"|"voor"
  tag ADP

annotate particle, "bezig"|"dicht"|"goed"|"kapot"|"klaar"|"los"|"open"|"schoon"|"vast"|"vrij"
  tag ADJ Degree=Pos

annotate particle, "deel"|"plaats"
  tag NOUN

annotate fixed_words, "druk"|"failliet"|"geheim"|"kapot"|"koud"|"moeilijk"|"nodig"|"schuldig"|"serieus"|"wakker"|"warm"
  tag ADJ Degree=Pos

annotate fixed_words, "eens"|"tevoorschijn"|"thuis"
  tag ADV

# Verbs

annotate verbal
  tag VERB
  attach subject as nsubj
  attach subject as csubj if clausal_phrase
  attach object|measure as obj
  attach recipient as iobj
  attach reflexive as expl:pv
  attach dummy as expl
  attach prepositional|dative|anticipation as obl:arg
  attach predicate|name|role|verbal as xcomp
  attach clause as ccomp
  attach clause as xcomp if v[]
  attach subject_clause as csubj

annotate finite_form|imperative
  features VerbForm=Fin Tense=Pres Number=Sing

annotate past_tense
  features Tense=Past

annotate finite_form, [head.synsem.number: plur]
  features Number=Plur

annotate finite_form
  features Mood=Ind

annotate first_person_singular
  inflection Person=1

annotate present_singular|inverted_third_person
  inflection Person=2,3

annotate irregular_second_person|irregular_polite_form
  inflection Person=2

annotate irregular_third_person
  inflection Person=3

annotate inverted_second_person
  inflection Person=2 Inverted=Yes

annotate imperative
  features Mood=Imp
  inflection Person=2

annotate verbal, [head.synsem.flex: infinitive]
  features VerbForm=Inf

annotate verbal, [head.synsem.flex: participle|present_participle]
  features VerbForm=Part

annotate verbal, not cluster_verb, [head.synsem.flex: participle]
  inflection Tense=Past

annotate cluster_verb, not past_participle, [head.synsem.flex: participle]
  inflection Tense=Past

annotate progressive|receiving_auxiliary|modal_passive, [head.synsem.flex: participle]
  inflection Tense=Past

annotate verbal, [head.synsem.flex: present_participle]
  inflection Tense=Pres

annotate verbal, _[inflection: inflected]
  inflection Inflected=Yes

# In the perfect these appear as an infinitive: hij heeft willen komen.
annotate cluster_verb, past_participle, not progressive|receiving_auxiliary|modal_passive
  features VerbForm=Inf

annotate perfect_auxiliary|passive_auxiliary|receiving_auxiliary|progressive|modal_verb, not volition_verb
  tag AUX
  head verbal
  attach _ as aux

annotate perfect_auxiliary|passive_auxiliary|receiving_auxiliary|modal_verb, not volition_verb, _[clause.agent.cat: np]
  attach subject as nsubj:pass
  attach subject as csubj:pass if clausal_phrase

annotate passive_auxiliary|receiving_auxiliary
  attach _ as aux:pass

annotate identifying_copula|pronoun_copula
  tag AUX
  head predicate|object
  attach _ as cop

annotate verbal
  attach subject|object as expl if dummy_pronoun

# A phrase that was moved out of its clause is attached as if it stood in the gap. A gap only
# counts if the verb lacks that argument.

annotate extracted_subject
  gap subject at synsem.gap

annotate extracted_complement|extracted_clausal_object, _[gap.cat: np]
  gap object at synsem.gap

annotate extracted_complement, with_recipient, _[gap.cat: np]
  gap recipient at synsem.gap

annotate extracted_complement|scrambled_place, _[gap.cat: pp|adv]
  gap location at synsem.gap

annotate extracted_complement, _[gap.use: marker]
  gap prepositional at synsem.gap

annotate extracted_complement, _[gap.cat: ap]
  gap predicate at synsem.gap

annotate extracted_clause
  gap clause at synsem.gap

# Clauses

annotate adjunct|adverbial_first
  attach modifier|front as obl:agent if agent_preposition

annotate infinitive_marker|infinitive_complementiser|complementiser|adverbial_clause|free_place_relative
  tag SCONJ
  head verbal|clause|rest
  attach _ as mark

annotate infinitive_marker|infinitive_complementiser|infinitive_conjunction|infinitive_in_middle
  tag ADP

annotate interjection
  tag INTJ

annotate address
  head host
  attach addressee as vocative

annotate resumption|reporting_adverb
  tag ADV
  head rest

annotate quotation
  head front
  attach rest as parataxis

annotate adjunct
  attach modifier as parataxis if parenthesis

annotate conjunction|correlative
  tag CCONJ
  head first
  attach second as conj
  attach _ as cc to second

annotate correlative
  attach _ as cc:preconj
  attach closing as cc to second

annotate juxtaposition
  attach second as parataxis

annotate opening_conjunction
  tag CCONJ
  head host
  attach _ as cc

annotate aside
  head content

annotate inserted_clause
  head content

annotate afterthought
  head content

annotate supplement
  attach modifier as acl

annotate adjective_supplement
  attach modifier as amod

annotate inclusion
  tag ADV
  attach member as appos
  attach _ as advmod to member

annotate elaboration
  head host
  attach content as parataxis

annotate loose_apposition
  attach content as appos

annotate heading
  head label
  attach content as parataxis

annotate detached_adverb
  head host

annotate source_tag
  tag ADV
  head source
  attach _ as case

annotate cleft
  tag AUX
  head focus
  attach _ as cop
  attach subject as expl
  attach clause as acl:relcl

annotate dislocation
  head rest
  attach pronoun as expl

annotate dislocated_subject
  attach front as nsubj

annotate announcing_pronoun
  head clause
  attach _ as expl

annotate announcing_preposition
  head _
  attach clause as ccomp

annotate announcing_joined
  tag ADV
  lemma phon

annotate double_er
  tag ADV
  head rest

annotate elliptic_conjunction
  tag CCONJ
  head first
  attach remnant as conj
  attach _ as cc to remnant

annotate gapping
  attach other as orphan to remnant

annotate quantity_without_noun
  tag PRON PronType=Ind

annotate adjective_without_noun
  tag DET Definite=Ind PronType=Art
  head adjective
  attach _ as det

annotate quantitative_er
  tag ADV
  head host

annotate sluice_with_adverbial
  head front

annotate bare_question
  head remnant

annotate polar_answer
  tag ADV
  split mark to last like ADP

annotate doubting_adjunct
  head host

annotate noun_modifier
  head host

annotate titled_name
  head title

annotate number_apposition
  attach number as appos

annotate numbered_noun
  attach number as nmod

annotate time_with_clause
  attach clause as acl:relcl

annotate focus_after_phrase
  tag ADV
  head host
  attach _ as advmod

annotate free_choice
  tag ADV
  head host

annotate genitive_article
  tag DET Definite=Def PronType=Art
  attach _ as det to noun

annotate all_counted
  tag DET PronType=Tot
  head numeral
  attach _ as det

annotate all_counted_of
  head whole

annotate genitive_selection
  tag PRON PronType=Ind

annotate quantifying_possessive
  tag PRON Poss=Yes PronType=Ind
  attach _ as nmod:poss

annotate with_standard
  attach standard as advcl

annotate with_result
  attach result as advcl

annotate comparing_adverb
  attach standard as advcl

annotate adverb_with_result
  attach result as advcl

annotate other_one
  tag ADJ Degree=Pos
  head host
  attach _ as amod

annotate elsewhere
  head host

annotate utmost
  attach closing as advmod

annotate graded_adverb
  head host

annotate proportion_clause
  tag ADV
  head rest
  attach _ as advmod to adjective

annotate comparative_correlative
  attach condition as advcl

annotate narrowed_adverbial
  head first

annotate adverbial_modifier
  tag ADV
  head host
  attach _ as advmod

annotate participial_phrase
  head clause

annotate absolute_phrase
  tag ADP
  head object
  attach _ as case
  attach predicate as acl

annotate inverted_absolute
  tag ADP
  head object
  attach _ as case

annotate range
  tag ADP
  head noun
  attach _ as case
  attach closing as case to end
  attach end as nmod

annotate preposition_with_adverbial
  tag SCONJ
  head object
  attach _ as mark

annotate sentential_relative
  head clause
  attach pronoun as nsubj

annotate manner_relative
  tag SCONJ
  attach _ as mark to clause

annotate consequence
  tag ADV
  head clause

annotate shared_object_conjunction
  attach object as obj

annotate word_part
  tag X

annotate part_conjunction
  tag CCONJ
  head first
  attach second as conj
  attach _ as cc to second

annotate phrase_correlative
  tag CCONJ
  head first
  attach second as conj
  attach _ as cc:preconj
  attach closing as cc to second

annotate modified_nominal_adjective
  attach modifier as advmod

annotate measured_mass
  head measure

annotate extracted_predicate
  gap predicate at synsem.gap

annotate extracted_verb_phrase|extracted_verb
  gap verbal at synsem.gap

annotate extracted_verb
  attach left_behind as obj

annotate verbal
  attach subject as csubj if announcing_pronoun
  attach object as ccomp if announcing_pronoun

annotate particle, "die"|"dat"
  tag PRON PronType=Dem

annotate particle, "wat"|"hetgeen"
  tag PRON PronType=Rel

annotate dislocated_place|dislocated_adverbial
  attach pronoun as advmod

annotate phrase_needing_negation|negated_phrase
  tag ADV
  head host
  attach _ as advmod

annotate quotation, [arg.2.head.concept: aldus]
  head front
  attach rest as parataxis
