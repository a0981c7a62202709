# The features of the Dutch grammar. They are also its glossary: lexdb info --features.

# What travels together. A construction that extends a phrase percolates these from it.

bundle clause_features: index subject clause gap polarity
bundle verb_features: cat form particle auxiliary cluster wh inflection ongoing stative
bundle adjective_features: index use inflection subject gap clause definite classifying

# Every sign

feature synsem "What a phrase shows to the word that takes it"
feature head "The word itself: its spelling, its concept and its own inflection"
feature arg "The arguments that the word takes, by number"
feature index "The variable for the thing, event or property that a phrase is about"

feature cat "The category"
  s            "A clause with its finite verb second"
  q            "A clause with its finite verb first"
  vp           "An s without its subject"
  v            "Anything verb-final: a clause without its conjunction, an infinitive, a participle"
  cp           "A subordinate clause"
  rel          "A relative clause"
  quote        "Reported words"
  np           "A noun phrase"
  n            "A noun with its adjectives, but without a determiner"
  num          "A numeral"
  ap           "An adjective phrase, or another phrase that serves as a predicate"
  adv          "An adverbial"
  pp           "A prepositional phrase"
  r            "Er, daar, hier or waar as the object of a stranded preposition"
  as           "A role with als: als kok"
  standard     "What something is compared with: dan Jan"
  particle     "A word that another asks for by its form"
  fixed        "The fixed words of an expression"
  interjection "Ja, hoor"
  exclamation  "Wat een dag"
  part         "The first part of a compound, before a conjunction: in- en uitvoer"
  proportion   "Hoe ouder hij wordt"
  none         "In gap and agent: there is none"
  waiting      "In gap: an R-pronoun has come, and its preposition has not"

feature form: ... "The form of a verb, or the word that a preposition, particle or fixed part is"
  finite imperative infinitive participle
  te          "An infinitive with te"
  om          "An infinitive with om and te"
  passive     "A participle whose object has become the subject"
  received    "A participle whose recipient has become the subject, after krijgen"
  progressive "An infinitive with aan het"
  attributive "A participle before a noun"

feature conjoined: yes no "Whether the phrase is a coordination"
feature gap "The synsem of the phrase that has been moved out. Its cat is none if there is none"
feature local: yes no "In gap: whether the phrase stands in the clause that it belongs to"
feature questioned: yes no "In gap: whether the phrase is fronted as a question word"
feature place "Where a phrase stands in the neutral order of the middle field, from 5 to 55"
feature wh "The question word or relative pronoun in a phrase. A relative one has its noun's features"
feature wh.type: none question relative "What kind of word that is"

feature polarity "Whether a phrase has a negation, or needs one"
  plain
  negative "It has a negation"
  wanting  "It has a word such as hoeven, which has yet to meet its negation"
  doubting "It has a word such as ook maar, for which a question or a condition will do as well"
  counting "It has a quantity without a noun, which has yet to meet its er"

# Clauses and verbs

feature subject "The synsem of the subject, whether or not the verb takes it itself"
feature optional: yes no "In subject: whether het or er can be left out after a fronted adverbial"
feature clause "One record that all the verbs and adverbials of a clause share"
feature top "In clause: the event of the highest verb"
feature low "In clause: the event of the main verb"
feature agent "In clause: the subject that a passive has lost. Its cat is none in the active"
feature agent.stands "Where the phrase with door stands, so that there is only one"
feature binder "The index, person and number of the subject that an anaphor agrees with"
feature tense: present past "The tense of the finite verb"
feature auxiliary: hebben zijn "The auxiliary that a verb takes in the perfect"
feature cluster: yes no "Whether a verb governs another in the verb cluster"
feature ongoing: yes no "Whether a participle before a noun is the present one"
  always "It is, and has lost its object: ontspannend"
feature stative: no modal wish perfect "Whether an infinitive is a modal or a perfect, which nobody can try"
feature elliptic: yes no "Whether an embedded question is only its question word"
feature type: statement question "What kind of subordinate clause it is"
feature flex: fin imperative infinitive participle present_participle "In head: a verb's inflection"

feature particle "Where the particle of a verb is"
  none   "There is none, or it has been taken"
  joined "It is written as one word with the verb"
  split  "It stands before the verb cluster"

# Nouns and noun phrases

feature number: sing plur "Singular or plural"
feature person: 1 2 3 "The person that a verb agrees with. U is of the third"
feature case: nom obliq "The form of a subject, or of anything else"
feature gender: de het "The article that a noun takes. Under synsem it is de in the plural"
feature definite: yes no "Whether a noun phrase is definite. In clause: whether its subject is"
feature polite: yes no "Whether a pronoun is u or gij"
feature diminutive: yes no "In head: whether a noun is a diminutive"
feature noun "In head: the concept of the noun in a phrase, for a verb that asks for that noun"
feature quantified: yes no "Whether a noun has a numeral already"
feature modified: yes no "Whether a numeral has a word such as ongeveer"
feature universal: yes no "Whether a noun phrase is like elke man, which niet can stand before"
feature weak: yes no "Whether a phrase comes before all adverbs, as a pronoun does"
feature stress: yes no "Whether a phrase can be stressed, and so fronted or conjoined"
feature anchored: yes no "Whether an object stays after the adverbs of attitude, as one with geen does"
feature leaning: yes no "Whether a pronoun needs a word before it, as ie does"

feature measure "How a noun is counted"
  single plural mass
  unit "The singular after a numeral: drie meter"

feature kind "What kind of noun phrase it is"
  noun         "A full phrase"
  pronoun      "A personal pronoun"
  neuter       "Het, dat and wat, which follow no preposition"
  anaphor      "Zichzelf, elkaar"
  reflexive    "Zich, as part of a verb"
  dummy        "Het in het regent, and er in erop rekenen dat"
  er           "The subject of er wordt gedanst"
  presentative "Dat in dat zijn boeken"
  clause       "A clause that stands for a noun phrase"
  counted      "A quantity without a noun: ik heb er drie"
  heading      "A bare noun before is dat: probleem is dat"
  oblique      "A phrase that can only follow a preposition: tot voorzitter"

feature class "What else a noun can do"
  plain
  name   "It can follow a noun or a title"
  role   "It can be a predicate without an article"
  time   "It can be an adverbial"
  month  "It can be part of a date"
  unit   "It can measure"
  number "It is a numeral by itself"
  action "It is an infinitive"
  described "It is an adjective as a noun, and can have an adverb"
  little "It is wat for iets, which can't be a recipient"
  abstract "It needs no article after a preposition: na onderzoek"
  takes_clause takes_infinitive < announcing
  announcing "It takes a clause, which may come later"

# Adjectives, adverbs and prepositions

feature degree: positive comparative superlative none "The degree, or none if no more can be added"
feature phrase: adjective noun place time participle infinitive "What kind of phrase a predicate is"
feature scope: attitude plain "Whether an adverbial is like misschien. At the top: the one that a clause starts with"
feature precedes: attitude plain "The scope of the adverbials that can come right after this one"
feature classifying: yes no "Whether an adjective names a kind, and so may lack its ending: centraal"
feature ground "The index, kind and sort of the object of a preposition"

feature inflection "The ending of an adjective or a participle"
  bare
  inflected "With -e"
  partitive "With -s: iets moois"

feature use "Where an adjective or an adverbial can stand"
  attributive predicative adverbial
  front       "Before the finite verb"
  middle      "In the middle field"
  back        "After the right bracket"
  clitic      "Among the weak pronouns"
  existential "As er in er loopt een man"
  negation    "In the middle field, where it negates the clause"
  opening     "As a clause of its own before the main clause"
  closing     "As one after it"
  concessive  "Before a whole main clause: al is hij ziek, hij werkt"
  conditional "Before dan: regent het, dan blijft hij thuis"
  noun        "After a noun"
  predicate   "After a copula"
  time        "After a preposition of time: tot morgen"
  location    "As the place that a verb asks for"
  direction   "As the direction that a verb asks for"
  marker      "As a prepositional object"
  bare_marker "As a fixed phrase with a bare noun: in contact"

# The soft features, which bind the generator and only rank readings

feature sort "What kind of thing or event a phrase is about"

feature frame "Soft. Describes a noun phrase, or the main verb of one clause or infinitive"
feature frame.level: main finite infinitive "What kind of clause the verb stands in"
feature frame.complement: none clause infinitive "What kind of clause the verb takes"
feature frame.voice: active passive marked "The voice of the verb. No verb is marked"
feature frame.passive: yes no "Whether the clause has a passive auxiliary"
feature frame.reference "How a noun phrase refers"
  pronoun name definite indefinite universal wh
  neuter "Dat"
  vague  "Iets"
  marked "No phrase is. A construction asks for it to rank below all others"

feature style "Soft. At the top it describes the sign, and under synsem the whole clause"

# The style of a clause. A word writes its name in one of these, which leaves no room for a second.

feature style.time "The clause's adverbial of time, or none"
feature style.frequency "Its adverb of frequency, or none"
feature style.attitude "Its sentence adverb or modal particle, or none"
feature style.manner "Its adverb of manner, or none"
feature style.location "Its adverbial of place, or none"
feature style.company "Its phrase with met, zonder or voor, or none"
feature style.cause "Its phrase with ondanks, vanwege or the like, or none"
feature style.agent "Its phrase with door, or none"
feature style.clause "The conjunction of its adverbial clause, or none"
feature style.negation "Its negative word, or none"
feature style.universal "Its word such as elke, or none"
feature style.focus "Its word such as ook"
feature style.anaphor "Its word such as zichzelf, or none"
feature style.neuter "Its pronoun het, dat or dit"
feature style.modal "Its verb such as kunnen, or none"
feature style.er: existential impersonal pronoun none "What er does in it"
feature style.speaker: nom obliq none "The case of ik or wij in it, so that there is no ik zie mij"
feature style.hearer: nom obliq none "Likewise for jij, jullie and u"
feature style.relative: nom obliq late none "Which noun phrase has its relative clause"
feature style.mood: statement question command subordinate "What the clause does"
feature style.tense: present past "The tense that the clauses around it share"
feature style.when: present past "The time that it is about, which is past in a perfect"
feature style.aspect: simple perfect progressive earlier none "Its aspect. Earlier: moet hebben gewerkt"
feature style.command: yes no "Whether it can be a command"
feature style.transitive: yes no "Whether its verb has an object"
feature style.recipient: yes no "Whether its verb has a recipient"
feature style.extra: yes no "Whether its verb has a complement that is no noun phrase"
feature style.indefinite: yes no "Whether it has an indefinite phrase, before which niet is odd"

# The style of a sign. There, form, number, phrase and conjoined say what the generator may use.

feature style.use "The places in which the generator puts an adjective or an adverbial"
feature style.rank "The turn of an adverbial among the others, from 1 to 7"
feature style.earlier "The ranks that may come before it"
feature style.later "The ranks that may come after it"
feature style.auxiliary: yes no "Whether a phrase is headed by an auxiliary, or takes no more adverbials"
feature style.closed: yes no "Whether a main clause has another clause at its edge"
feature style.inverted: yes no "Whether a main clause has a fronted phrase"
feature style.om: yes no "Whether an infinitive has om"
feature style.whether: yes no "Whether an embedded question starts with of"
feature style.class: thing name pronoun role relation time clock unit r "What heads a noun phrase"
feature style.modified: yes no "Whether a noun phrase has a modifier after it"
feature style.extraposed: yes no "Whether its relative clause stands after the verb"
feature style.adjective: none welcome used "Whether a noun takes no adjective, takes one or has one"
feature style.determiner "The kinds of determiner that a noun has, or may have"
  definite indefinite bare possessive demonstrative name pronoun numeral universal asked
  quantifier "Veel or enkele, which can be a subject"
  amount     "Genoeg or geen, which can't"
feature style.word "The concept of the adjective in a phrase"
feature style.scale "What an adjective measures, such as size, age or mood"
feature style.phrase: adjective noun thing marked "What kind of predicate the generator uses"
feature style.degree: positive comparative superlative compared "The degree. Compared: with dan"
feature style.gradable: yes no "Whether an adjective takes a word of degree"
feature style.graded: yes no "Whether it has one"
feature style.complement: none preposition clause object measure "What an adjective takes"
