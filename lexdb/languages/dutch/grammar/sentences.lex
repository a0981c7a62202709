# Kinds of sentences, and what all signs have in common.
#
# Categories: s has its finite verb second, q has it first, vp is an s without its subject, and v
# is anything verb-final. cp is a subordinate clause, rel a relative one, r an R-pronoun.

start statement "." weight 80 @main_clause[cat: s, wh.type: none, clause.style.mood: statement]
start question "?" weight 8 @main_question[cat: s, wh.type: question]
start question "?" weight 7 @main_question[cat: q, form: finite]
start command "!" weight 2.5 @main_clause[cat: q, form: imperative, clause.style.relative: none]
start exclamation "!" weight 0 exclamation[]
start phrase weight 0 _[gap.cat: none]

tense in synsem.clause.tense
number in synsem.number

# `style` says what is natural rather than what is possible. At the top of a graph it describes the
# sign itself. Under `synsem` it is one record for a whole clause, on which each time adverb or
# negation writes its own name, so that the generator uses no second one. An
# infinitive shares that record with the verb that controls it, but has a `frame` of its own, which
# describes its main verb and says at which `level` it stands. A noun phrase's `frame.reference` is
# pronoun, name, definite, indefinite, universal, wh, neuter (dat) or vague (iets).
soft style, frame

template main_clause
  is _[gap.cat: none, polarity: plain|negative, clause.frame.level: main]

# People seldom ask about themselves, or about just anybody.
template main_question < main_clause
  synsem.clause.style = [mood: question, speaker: obliq, clause: none]
  synsem.subject.frame.reference = pronoun|name|definite|wh

# Words that may occur twice in a generated sentence.
repeatable repeatable
template repeatable

# A construction that no word marks, such as the bare plural, is an entry of the lemma "∅".
template silent
  phon ""

template part_of_expression
  is fixed[form: $concept]
  share 1

template particle < part_of_expression "op, in: hij belt haar op"
  synsem.cat := particle

template fixed_words < part_of_expression "in de gaten"

template interjection "ja, ik kom"
  is interjection[index: E]
  means $concept(E)
  field kind
  field tense
  share 0

template interjection_first < silent "Ja, hij komt."
  is [synsem: S & @utterance]
  arg interjection right complete first after "," = interjection[index: E]
  arg host right rest = [synsem: S & [index: E]]
  share 0

template interjection_last < silent "Hij komt, hoor."
  is [synsem: S & @utterance]
  arg interjection right complete first before "," = interjection[index: E]
  arg host left rest = [synsem: S & [index: E]]
  share 0

template utterance
  is [cat: s|q, gap.cat: none]

template address "Jan, kom hier"
  is [synsem: S & @utterance & [index: E]]
  arg addressee first = np[index: X, kind: noun, wh.type: none]
  arg host = [synsem: S]
  means address(E, X)
  share 0

template address_first < address "Jan, kom hier"
  arg addressee left complete
  arg host right rest

template address_last < address "kom hier, Jan"
  arg addressee right complete = _[class: name]
  arg host left rest

",": address_first, address_last

template exclamation "wat een dag"
  is exclamation[index: X, gap.cat: none]
  arg noun right complete = n[index: X, definite: no, quantified: no]
  means quant(X, some)
  share 0

"wat een": exclamation

template lone_interjection < silent "Hallo!"
  is exclamation[index: E, gap.cat: none]
  arg interjection right complete = interjection[index: E]
  share 0

"∅": interjection_first, interjection_last, lone_interjection

words interjection:
  ja
  nee
  hoor
  hè
  toch
  alsjeblieft
  alstublieft
  "a.u.b."
  sorry
  oh
  ach
  nou
  goed
  oké
