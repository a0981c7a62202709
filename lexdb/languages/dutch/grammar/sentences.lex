# Kinds of sentences, and what all signs have in common.

start statement "." weight 80 @main_statement[cat: s, wh.type: none]
start question "?" weight 8 @main_question[cat: s, wh.type: question]
start question "?" weight 7 @main_question[cat: q, form: finite]
start command "!" weight 2.5 @main_command[cat: q, form: imperative]
start exclamation "!" weight 0 exclamation[]
start phrase weight 0 _[gap.cat: none]

tense in synsem.clause.tense
number in synsem.number

template main_clause
  is _[gap.cat: none, polarity: plain|negative]

template main_statement < main_clause
template main_question < main_clause
  synsem.polarity := plain|negative|doubting

template main_command < main_clause

# Words that may occur twice in a generated sentence.
repeatable repeatable
template repeatable

# A construction that no word marks, such as the bare plural, is an entry of the lemma "∅".
template silent
  phon ""

template part_of_expression
  is fixed[form: $concept]

template particle < part_of_expression "op, in: hij belt haar op"
  synsem.cat := particle

template fixed_words < part_of_expression "in de gaten"

template interjection "ja, ik kom"
  is interjection[index: E]
  means $concept(E)

template interjection_first < silent "Ja, hij komt."
  is [synsem: S & @utterance]
  arg interjection right complete first after "," = interjection[index: E]
  arg host right rest = [synsem: S & [index: E]]

template interjection_last < silent "Hij komt, hoor."
  is [synsem: S & @utterance]
  arg interjection right complete first before "," = interjection[index: E]
  arg host left rest = [synsem: S & [index: E]]

template utterance
  is [cat: s|q, gap.cat: none]

template address "Jan, kom hier"
  is [synsem: S & @utterance & [index: E]]
  arg addressee first = np[index: X, kind: noun, wh.type: none]
  arg host = [synsem: S]
  means address(E, X)

template address_first < address "Jan, kom hier"
  arg addressee left complete
  arg host right rest

template address_last < address "kom hier, Jan"
  arg addressee right complete = _[class: name]
  arg host left rest

template exclamation "wat een dag"
  is exclamation[index: X, gap.cat: none]
  arg noun right complete = n[index: X, definite: no, quantified: no]
  means quant(X, some)

template lone_interjection < silent "Hallo!"
  is exclamation[index: E, gap.cat: none]
  arg interjection right complete = interjection[index: E]

"∅": interjection_first, interjection_last, lone_interjection
