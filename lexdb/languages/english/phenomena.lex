# The constraints that minimal pairs break. Their terms are the twelve of BLiMP (Warstadt and
# others 2020), and three more.
#
# The parser refuses every bad sentence, but it knows only the uses that the lexicon lists. So the
# conditions here leave out whatever a reader could still take for English.

# Constructions that would cloud the judgement.
phenomenon plain_sentence
  without verb_phrase_conjunction
  without clause_conjunction|tag_question|participle_before_noun|contact_relative|reduced_relative
  without focus_adverb|approximation|reduced_operator|with_fixed|with_own_fixed|collocation

# Subject and verb

phenomenon agreement < plain_sentence
  term subject_verb_agreement
  force statement
  find clause: declarative_clause
  find verb in clause.predicate: finite_form
  where clause.subject: not _[sort: organisation]
  without measure_noun|unit_noun|conjunction|quantity in clause.subject
  without "read"|"put"|"cut"|"set"|"let"|"hit"|"hurt"|"shut"|"cost"|"upset"|"knit"
  without "sheep"|"deer"|"fish"|"salmon"|"trout"

phenomenon subject_verb_singular < agreement "the girl sleeps, *the girl sleep"
  with third_singular_present
  where verb: third_singular_present
  change verb in concord to plain_present, not reduced_operator

phenomenon subject_verb_plural < agreement "the girls sleep, *the girls sleeps"
  with plain_present
  where verb: plain_present, not modal_forms
  change verb in concord to third_singular_present, not reduced_operator

phenomenon subject_verb_past < agreement "the girls were ill, *the girls was ill"
  with plural_past
  where verb: plural_past
  change verb in concord to singular_past

phenomenon distractor_in_phrase < agreement "the books on the table are old, *the books on the table is old"
  with noun_with_adverbial, plain_present|plural_past
  where clause.subject: noun_with_adverbial, np[agreement.number: plur]
  where clause.subject.modifier.object: np[agreement.number: sing]
  where verb: plain_present|plural_past, not modal_forms
  change verb in concord to third_singular_present|singular_past, not reduced_operator

phenomenon distractor_in_relative < agreement "the boys who saw Mary sleep, *the boys who saw Mary sleeps"
  with noun_with_relative, plain_present|plural_past
  where clause.subject: noun_with_relative, np[agreement.number: plur]
  find distractor in clause.subject.relative: name|determined, np[agreement.number: sing]
  where verb: plain_present|plural_past, not modal_forms
  change verb in concord to third_singular_present|singular_past, not reduced_operator

# Determiner and noun

phenomenon noun_phrase_agreement < plain_sentence
  term determiner_noun_agreement
  without "sheep"|"deer"|"fish"|"salmon"|"trout"|"series"

phenomenon demonstrative_number < noun_phrase_agreement "this book, *these book"
  find demonstrative: demonstrative, _[agreement.number: sing]
  find noun in demonstrative: noun, not measure_noun
  change demonstrative in measure, number, concord

phenomenon noun_number < noun_phrase_agreement "these books, *these book"
  with demonstrative, plural
  find demonstrative: demonstrative, _[agreement.number: plur], not _[case: nom]
  find noun in demonstrative: plural, noun, not measure_noun
  change noun in number, measure, concord, ending

phenomenon numeral_number < noun_phrase_agreement "three books, *three book"
  find phrase: numeral_determiner, _[case: acc, sort: animate|thing]
  find noun in phrase: plural, noun
  change noun in number, measure, concord, ending

# Anaphors

phenomenon reflexive < plain_sentence
  with reflexive_pronoun
  find pronoun: reflexive_pronoun

phenomenon anaphor_gender < reflexive "she hurt herself, *she hurt himself"
  term anaphor_agreement
  where pronoun: "himself"|"herself"
  without with_content
  without role_noun, not "waiter"|"waitress"|"actress"
  change pronoun in gender to "himself"|"herself"

phenomenon anaphor_number < reflexive "the girls hurt themselves, *the girls hurt herself"
  term anaphor_agreement
  where pronoun: "themselves"
  without with_content
  change pronoun in number, concord, gender to "himself"|"herself"

phenomenon anaphor_person < reflexive "I hurt myself, *I hurt himself"
  term binding
  where pronoun: "myself"|"ourselves"
  change pronoun in person, concord to "himself"|"herself"|"themselves"

phenomenon anaphor_domain < plain_sentence "you say that Mary hurt herself, *you say that Mary hurt yourself"
  term binding
  with reflexive_pronoun, clause_verb
  find verb: clause_verb
  find pronoun in verb.clause: reflexive_pronoun, _[agreement.person: 3]
  change pronoun in person, concord, number, gender to "myself"|"yourself"

# Forms

phenomenon participle_for_past < plain_sentence "she took it, *she taken it"
  term irregular_forms
  force statement
  with simple_past, transitive_verb
  find clause: declarative_clause
  find verb in clause.predicate: simple_past, transitive_verb
  where verb: "eat"|"write"|"take"|"see"|"know"|"give"|"draw"|"drive"|"ride"|"break"|"steal"|"wear"|"choose"|"throw"|"hide"
  change verb in form, tense to past_participle

phenomenon past_for_participle < plain_sentence "she has taken it, *she has took it"
  term irregular_forms
  with perfect_auxiliary
  find auxiliary: perfect_auxiliary
  find verb in auxiliary.verbal: past_participle, not "get"|"prove"|"show"|"sew"|"forget"|"drink"
  change verb in form, tense, operator, negated to simple_past

phenomenon verb_form < plain_sentence
  term verb_form_government

phenomenon base_after_modal < verb_form "she can swim, *she can swimming"
  find modal: modal_verb
  find verb in modal.verbal: base_form
  change verb in form to gerund

phenomenon base_after_do < verb_form "she didn't swim, *she didn't swimming"
  find do: do_support
  find verb in do.verbal: base_form
  change verb in form to gerund

phenomenon to_after_modal < verb_form "she can swim, *she can to swim"
  find modal: modal_verb
  insert "to" before modal.verbal

phenomenon subject_case < plain_sentence "she sleeps, *her sleeps"
  term case
  with personal_pronoun
  find clause: declarative_clause
  where clause.subject: personal_pronoun, not "you"
  without with_content|clause_adjective
  change clause.subject in case

phenomenon object_case < plain_sentence "I see him, *I see he"
  term case
  with personal_pronoun, with_object|with_preposition
  find pronoun: personal_pronoun, _[case: acc], not "you"
  without standard_marker
  change pronoun in case

# Argument structure

phenomenon argument_structure < plain_sentence
  term argument_structure
  field syntax
  force statement
  without relative_clause|embedded_question|tough_adjective

phenomenon object_missing < argument_structure "she needs a pen, *she needs"
  with transitive_verb
  find verb: transitive_verb, "need"|"want"|"own"|"like"|"enjoy"|"admire"|"prefer"|"bring"|"use"|"wear"|"find"|"describe"|"discuss"|"mention"|"thank"|"invite"|"fix"|"repair"|"make"|"destroy"
  omit verb.object

phenomenon object_added < argument_structure "she arrived, *she arrived the table"
  find verb: intransitive_verb, "arrive"|"laugh"|"smile"|"sleep"|"disappear"|"fall"|"sneeze"|"yawn"|"complain"|"die"|"faint"|"frown"|"nap"|"sigh"
  insert "the table" after verb

phenomenon preposition_without_object < argument_structure "she relies on him, *she relies on"
  find verb: prepositional_verb, not passive_form
  where verb.prepositional: "at"|"for"|"with"|"from"|"into"
  omit verb.prepositional.object

# Control and raising

phenomenon control_raising < plain_sentence
  term control_raising
  field syntax

phenomenon infinitive_without_to < control_raising "she wants to swim, *she wants swim"
  with subject_control_verb|object_control_verb
  find verb: subject_control_verb|object_control_verb, not "help"
  find to in verb.clause: infinitive_marker
  where to.verbal: transitive_verb|prepositional_verb|direction_verb
  omit to

phenomenon object_after_tough < control_raising "the car is easy to wash, *the car is easy to wash something"
  find adjective: tough_adjective
  find verb in adjective.clause: transitive_verb, plain_verb
  insert "something" after verb

phenomenon to_after_causative < control_raising "she let him swim, *she let him to swim"
  find verb: bare_infinitive_verb, "let"|"make"
  insert "to" before verb.clause

# Gaps and islands

phenomenon filled_gap_in_question < plain_sentence "which book did she read, *which book did she read something"
  term filler_gap_dependency
  force question
  find question: argument_question
  find verb in question.rest: transitive_verb, extracted_complement, plain_verb
  where question.front: determined
  insert "something" after verb

phenomenon filled_gap_in_relative < plain_sentence "the book that she read, *the book that she read it"
  term filler_gap_dependency
  find relative: object_relative
  find verb in relative.rest: transitive_verb, extracted_complement, plain_verb
  insert "it" after verb

phenomenon left_branch < plain_sentence "which book did she read, *which did she read book"
  term island_effects
  force question
  with interrogative_determiner, argument_question
  find question: argument_question
  where question.front: interrogative_determiner, not interrogative_quantity, _[agreement.number: sing]
  find verb in question.rest: transitive_verb, extracted_complement, plain_verb
  move question.front.noun after verb

phenomenon coordinate_island < plain_sentence "what did she read, *what did she read something and"
  term island_effects
  force question
  find question: argument_question
  find verb in question.rest: transitive_verb, extracted_complement, plain_verb
  without adjunct
  insert "something and" after verb

phenomenon wh_island < plain_sentence "what do you think she read, *what do you think who she read"
  term island_effects
  force question
  with clause_verb, argument_question
  find question: argument_question
  find verb in question.rest: clause_verb
  where verb.clause: declarative_clause, s[gap.cat: np]
  insert "who" before verb.clause

# Ellipsis

phenomenon noun_ellipsis < plain_sentence "she bought three old books, *she bought three old"
  term ellipsis
  field syntax
  with numeral_determiner, adjective_before_noun
  find phrase: numeral_determiner, _[case: acc]
  find modified in phrase: adjective_before_noun
  where modified.modifier: positive, not [style.scale: colour|origin|size|temperature]
  omit modified.noun

# Polarity and quantifiers

phenomenon polarity < plain_sentence
  term npi_licensing
  field semantics
  force statement

phenomenon any_without_negation < polarity "she hasn't bought any books, *she has bought any books"
  with polarity_determiner|polarity_pronoun, full_negation
  find item: polarity_determiner|polarity_pronoun
  find verb: full_negation, not modal_forms|do_support
  without with_content|adverbial_clause|relative_clause|adjective_with_clause
  omit verb.negation

phenomenon ever_without_licenser < polarity "she has left, *she has ever left"
  with perfect_auxiliary
  find auxiliary: perfect_auxiliary, affirmative
  without negative_phrase|negative_adverb|negated|adverbial_clause|relative_clause|embedded_question|quantity|proportion|universal_determiner
  without adverb_before_verb|with_content
  insert "ever" before auxiliary.verbal

phenomenon strong_pivot < plain_sentence "there are books on the table, *there are most books on the table"
  term quantifiers
  field semantics
  with existential_location, bare_plural
  find verb: existential_location
  where verb.pivot: bare_plural
  insert "most" before verb.pivot

# Word order

phenomenon word_order < plain_sentence
  term word_order

phenomenon pronoun_after_particle < word_order "she picked it up, *she picked up it"
  find verb: particle_last
  where verb.object: referring_pronoun, not demonstrative_pronoun, not "she"
  move verb.object after verb.particle

phenomenon adverb_before_object < word_order "she often reads books, *she reads often books"
  with frequency_adverb, transitive_verb
  find phrase: adverb_before_verb
  where phrase.modifier: frequency_adverb|negative_adverb
  find verb in phrase.host: transitive_verb, plain_verb
  where verb.object: determined|name
  move phrase.modifier before verb.object

phenomenon question_without_inversion < word_order "what did she read, *what she did read"
  force question
  find question: argument_question|adverbial_question
  find operator in question.rest: inverted, affirmative
  move operator.subject before operator
