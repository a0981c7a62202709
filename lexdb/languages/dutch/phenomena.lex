# The constraints that minimal pairs break.
#
# The parser refuses every bad sentence, but it knows only the uses that the lexicon lists. So the
# conditions here leave out whatever a reader could still take for Dutch.

# Constructions that need a context to sound right, and would cloud the judgement.
phenomenon plain_sentence
  without fronted_object|fronted_preposition|fronted_pronoun|long_distance|extraposed_relative
  without infinitive_first|perfect_infinitive|impersonal_passive|existential_er|focus_adverb
  without inflected_comparative|participle_before_noun|nominalised_infinitive
  without with_object_predicate|as_phrase|naming_verb|predicative_verb|measure_verb|object_adjective
  without perception_verb|posture_verb|progressive|raising_verb, not need_verb
  without adjective_as_adverb|linking_adverb|particle_adverb|other_preposition|means_preposition
  without joined_er|joined_daar|joined_hier|stranded_adjunct|extraposed_adverbial
  without clause_conjunction|pronoun_object_first|measured_adjective|manner_adverb
  without numeral_one|approximation
  without copula, past_participle, not being
  without passive, with_recipient|with_dative

# Agreement of subject and verb

phenomenon agreement < plain_sentence
  term subject_verb_agreement
  find verb: finite_form

phenomenon subject_verb_number < agreement "de kinderen slapen, *de kinderen slaapt"
  where verb: not copula
  where verb.subject: determined|name|personal_pronoun, not quantity|polite_pronoun, not "jullie"
  where verb.subject: not _[sort: organisation]
  without measure_noun|unit_noun|time_noun in verb.subject
  change verb in number

phenomenon subject_verb_person < agreement "ik slaap, *ik slaapt"
  with first_person_singular|present_singular|irregular_third_person, personal_pronoun
  where verb: present_tense, not modal_verb|lone_modal, not inverted_second_person
  where verb.subject: personal_pronoun, not polite_pronoun|neuter_pronoun
  change verb in person

phenomenon subject_verb_inversion < agreement "slaap jij, *slaapt jij"
  force question
  with inverted_second_person
  where verb: inverted_second_person, not modal_verb|lone_modal
  where verb.subject: "jij"
  change verb in person to inverted_third_person

phenomenon subject_verb_distractor < agreement "de ouders van de man slapen, *de ouders van de man slaapt"
  with noun_with_adverbial, present_plural|past_plural
  where verb: not copula
  where verb.subject: noun_with_adverbial, np[number: plur]
  where verb.subject.modifier.object: np[number: sing]
  where verb.subject before verb
  change verb in number

phenomenon subject_verb_plural_distractor < agreement "de fiets van de mannen valt, *de fiets van de mannen vallen"
  with noun_with_adverbial, plural
  where verb: not copula
  where verb.subject: noun_with_adverbial, np[number: sing], not _[sort: organisation]
  without measure_noun|unit_noun|time_noun|conjunction in verb.subject
  where verb.subject.modifier.object: np[number: plur]
  where verb.subject before verb
  change verb in number

# Agreement in the noun phrase

phenomenon noun_phrase_agreement < plain_sentence
  term determiner_noun_agreement

phenomenon gender_agreement < noun_phrase_agreement
  # These nouns have both articles, in one sense or in two.
  without "bal"|"blik"|"bos"|"deksel"|"doolhof"|"eigendom"|"figuur"|"hof"|"idee"|"kamp"|"kluwen"
  without "koppel"|"maal"|"matras"|"mens"|"pad"|"patroon"|"portier"|"punt"|"risico"|"schilderij"
  without "schort"|"soort"|"stempel"|"stof"|"veer"|"want"|"weer"|"gordijn"|"raam"

phenomenon article_gender < gender_agreement "het huis, *de huis"
  find article: definite_article, _[number: sing]
  find noun in article: noun, not measure_noun
  change article in gender

phenomenon demonstrative_gender < gender_agreement "dit huis, *deze huis"
  find demonstrative: demonstrative, _[number: sing]
  find noun in demonstrative: noun, not measure_noun
  change demonstrative in gender

phenomenon noun_number < noun_phrase_agreement "drie boeken, *drie boek"
  find phrase: numeral_determiner|counted_noun
  find noun in phrase.noun: plural, _[sort: animate|thing|building|room], not "man"
  without adjective_before_noun|measure_noun in phrase
  where phrase: not _[case: nom]
  change noun in number, measure, gender
  breaks noun.synsem.measure

# Before a noun for a person the ending can be left off: een groot man.
phenomenon adjective_ending_missing < gender_agreement "een oude fiets, *een oud fiets"
  term adjective_inflection
  find phrase: adjective_with_de_noun, not _[sort: actor]
  where phrase.adjective: inflected_adjective
  change phrase.adjective in inflection to plain_adjective

phenomenon adjective_ending_added < gender_agreement "een oud huis, *een oude huis"
  term adjective_inflection
  find phrase: adjective_without_ending
  where phrase.adjective: plain_adjective
  change phrase.adjective in inflection to inflected_adjective

# Het meisje die is common in speech.
phenomenon relative_pronoun_gender < gender_agreement "het huis dat, *het huis die"
  term relative_pronoun_agreement
  find phrase: noun_with_relative, not _[gender: het, sort: animate]
  where phrase.relative.front: "die"|"dat"
  change phrase.relative.front in gender

# Pronouns

phenomenon pronoun_case < plain_sentence
  term case

# A recipient may keep its case in the passive: hem wordt gevraagd te komen.
phenomenon subject_case < pronoun_case "hij slaapt, *hem slaapt"
  with first_person|personal_pronoun
  find verb: finite_form, not experiencer_verb, not _[clause.agent.cat: np]
  where verb.subject: personal_pronoun, not "ze"
  change verb.subject in case to not "me"

phenomenon object_case < pronoun_case "ik zie hem, *ik zie hij"
  with personal_pronoun, with_object|with_preposition
  find pronoun: personal_pronoun, _[case: obliq], not "ze"
  without copula|standard_marker
  change pronoun in case

phenomenon reflexive_person < plain_sentence "ik vergis me, *ik vergis zich"
  term anaphor_agreement
  with reflexive_pronoun, first_person|second_person
  find pronoun: reflexive_pronoun|anaphor, _[binder.person: 1|2]
  without imperative|perception_verb|object_control_verb
  change pronoun in person to "zich"|"zichzelf"

# Hij verbaast me is a good sentence with another meaning, so the verb must be reflexive only.
phenomenon other_reflexive < plain_sentence
  term anaphor_agreement
  with reflexive_verb|reflexive_prepositional_verb
  find verb: reflexive_verb
  where verb: "vergissen"|"schamen"|"haasten"|"gedragen"|"verslapen"|"bemoeien"|"verslikken"|"afvragen"|"voornemen"|"bevinden"
  find pronoun in verb.reflexive: reflexive_pronoun
  without imperative|perception_verb|object_control_verb

phenomenon reflexive_third_person < other_reflexive "hij vergist zich, *hij vergist me"
  where pronoun: "zich"
  change pronoun in person, number to "me"|"je"|"ons"

phenomenon reflexive_number < other_reflexive "wij vergissen ons, *wij vergissen me"
  with first_person
  where pronoun: _[binder.person: 1]
  change pronoun in number to "me"|"ons"

phenomenon anaphor_person < plain_sentence "hij ziet zichzelf, *hij ziet mezelf"
  term anaphor_agreement
  find pronoun: anaphor, "zichzelf"
  without imperative|perception_verb|object_control_verb
  change pronoun in person, number to "mezelf"|"jezelf"|"onszelf"

# Auxiliaries and the forms that they govern

phenomenon auxiliary_choice < plain_sentence
  term auxiliary_selection
  # Verbs of motion and some others take either.
  without with_direction|cluster_control_verb|aspectual_verb
  without _[clause.sort: motion]
  without "vergeten"|"verliezen"|"volgen"|"bevallen"|"trouwen"|"promoveren"|"veranderen"

# With a subject that acts, or zijn would make a passive.
phenomenon perfect_with_hebben < auxiliary_choice "hij heeft het boek gelezen, *hij is het boek gelezen"
  with perfect_auxiliary
  find auxiliary: perfect_auxiliary, "hebben"
  find verb in auxiliary.verbal: past_participle
  where verb: transitive_verb|reflexive_verb, _[clause.sort: act], not extracted_complement
  change auxiliary in auxiliary to perfect_of_change

phenomenon perfect_with_zijn < auxiliary_choice "hij is gevallen, *hij heeft gevallen"
  find auxiliary: perfect_of_change
  find verb in auxiliary.verbal: past_participle
  where verb: not with_object
  where verb: not "stoppen"|"eindigen"|"beginnen"|"breken"|"smelten"|"genezen"|"scheiden"
  change auxiliary in auxiliary to perfect_auxiliary

phenomenon verb_form < plain_sentence
  term verb_form_government

# Not after zijn, nor with a verb of posture: hij is zwemmen, hij heeft een boek liggen.
phenomenon participle_after_auxiliary < verb_form "hij heeft gewerkt, *hij heeft werken"
  find auxiliary: perfect_auxiliary, "hebben"
  find verb in auxiliary.verbal: verbal
  where verb: past_participle, not cluster_verb|location_verb|placing_verb|direction_verb
  change verb in form to infinitive
  breaks verbal.synsem.form

# Not after moeten or willen, which can do without worden: dat moet gedaan.
phenomenon infinitive_after_modal < verb_form "hij kan werken, *hij kan gewerkt"
  find modal: modal_verb, "kunnen"|"zullen"|"mogen", _[subject.sort: human]
  find verb in modal.verbal: verbal
  where verb: infinitive, not cluster_verb
  change verb in form to past_participle
  breaks verbal.synsem.form

phenomenon te_missing < verb_form "hij belooft te komen, *hij belooft komen"
  field syntax
  with subject_control_verb|object_control_verb|infinitive_conjunction
  find te: te_marker
  without cluster_verb, not modal_verb|auxiliary
  without "leren"|"helpen"|"durven"|"proberen"|"vergeten"|"beginnen"|"wensen"
  without "verbieden"|"aanraden"|"afraden"|"adviseren"|"toestaan"|"voorstellen"|"overwegen"
  omit te
  breaks synsem.form

phenomenon te_added < verb_form "hij kan komen, *hij kan te komen"
  find modal: modal_verb
  find verb in modal.verbal: verbal
  where verb: infinitive, plain_verb
  insert "te" before verb
  breaks verbal.synsem.form

# Word order

phenomenon word_order < plain_sentence
  term verb_placement

# Not after an adverb that can stand apart: helaas, hij slaapt.
phenomenon verb_second < word_order "vandaag werkt hij, *vandaag hij werkt"
  force statement
  find clause: fronted_adverbial
  where clause.front: time_adverb|time_preposition|temporal_phrase|setting_preposition
  where clause.front: not "nu"|"toen"
  find verb in clause.rest: verb_first_clause
  where verb: not inverted_second_person         # jij werk would be wrong twice
  move verb.subject before verb

phenomenon verb_not_final < word_order "hij leest een boek, *hij een boek leest"
  force statement
  with transitive_verb
  find verb: subject_first_clause, plain_verb, transitive_verb
  where verb.object: determined|name, not "die"|"dat"
  move verb after verb.object

phenomenon verb_final < word_order "dat hij een boek leest, *dat hij leest een boek"
  with statement_complementiser|factive_conjunction|question_complementiser, transitive_verb
  find conjunction: complementiser|subordinator
  find verb in conjunction.clause: verb_final_clause
  where verb: plain_verb, with_object
  where verb.object
  move verb after verb.subject

phenomenon object_before_verb < word_order "hij wil een boek lezen, *hij wil lezen een boek"
  with modal_verb|perfect_auxiliary
  find verb: transitive_verb, infinitive|past_participle, not split_particle
  where verb.object: determined|name|personal_pronoun
  without te_marker|verb_final_clause|conjunction
  move verb.object after verb

phenomenon particle_placement < plain_sentence
  term particle_placement

# Not the particles that are prefixes as well: hij komt voor, hij voorkomt.
phenomenon particle_fronted < particle_placement "hij belt haar op, *hij opbelt haar"
  find verb: particle_in_bracket
  where verb.particle: not "door"|"mis"|"om"|"onder"|"over"|"voor"|"vol"|"weer"
  join verb.particle before verb

phenomenon particle_after_te < particle_placement "om haar op te bellen, *om haar te opbellen"
  with te_marker, split_particle
  find te: te_marker
  where te.verbal: split_particle
  where te.verbal.particle: not "hard"|"door"|"mis"|"om"|"onder"|"over"|"voor"|"vol"|"weer"
  find verb in te.verbal: split_particle
  join verb.particle before verb

# Polarity

phenomenon hoeven_without_negation < plain_sentence "hij hoeft niet te werken, *hij hoeft te werken"
  field semantics
  term npi_licensing
  force statement
  with need_verb, negation
  find verb: need_verb, finite_form, not verb_final_clause
  find negation: negation
  without negative_phrase|negative_adverb|adverbial_clause
  where verb.subject: definite_determiner|name|personal_pronoun
  without "alleen"|"maar"|"pas"|"weinig"|"slechts"|"nauwelijks"|"zelden"|"minder"
  omit negation
  breaks synsem.polarity

phenomenon negative_subject < plain_sentence
  field semantics
  term npi_licensing
  force statement
  find verb: finite_form, not verb_final_clause
  where verb.subject: negative_pronoun, "niemand"
  without negation|negative_adverb|negative_determiner|adverbial_clause
  without "niets"|"alleen"|"maar"|"pas"|"weinig"|"slechts"|"nauwelijks"|"zelden"|"minder"

phenomenon hoeven_with_negative_subject < negative_subject "niemand hoeft te werken, *iedereen hoeft te werken"
  with need_with_negative_subject
  where verb: need_with_negative_subject
  change verb.subject in polarity, quant to universal_pronoun
  breaks subject.synsem.polarity

phenomenon ook_maar_with_negative_subject < negative_subject "niemand koopt ook maar iets, *iemand koopt ook maar iets"
  with negative_subject_clause
  find item: phrase_needing_negation
  change verb.subject in polarity, quant to indefinite_pronoun
  breaks subject.synsem.polarity
