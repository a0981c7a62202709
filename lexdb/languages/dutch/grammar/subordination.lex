# Subordinate clauses.

template verb_phrase
  is v[gap.cat: none, polarity: plain|negative, particle: none|joined]

template finite_clause
  is v[form: finite, polarity: plain|negative]

template infinitival_clause
  is @verb_phrase[form: te|om, index: E, clause.top: E]

template that_clause
  is cp[type: statement, gap.cat: none]

template question_clause
  is cp[type: question, gap.cat: none]

template complementiser
  is cp[index: E, clause: Clause, conjoined: no]
  arg clause right rest = @finite_clause[index: E, clause: Clause]

template statement_complementiser < complementiser "dat hij komt"
  synsem = [type: statement, gap: Gap]
  clause.synsem.gap = Gap

template question_complementiser < complementiser "of hij komt"
  synsem = [type: question, gap.cat: none, index: E]
  clause.synsem.gap.cat = none
  clause.synsem.polarity := plain|negative|doubting
  means force(E, question)

template infinitive_complementiser "om te komen"
  is v[form: om, index: E, clause.top: E, polarity: plain, particle: none, conjoined: no,
    stative: Stative]
  arg clause right rest = v[form: te, polarity: plain|negative, stative: Stative]
  percolate clause_features from clause except polarity

template adverbial_clause < adverbial
  field use
  synsem = [use: opening|closing, clause.top: _]

template subordinator < adverbial_clause
  arg clause right rest = @finite_clause[gap.cat: none]

template subordinating_conjunction < subordinator "zodra het regent"
  synsem.clause.top = E
  clause.synsem.index = F
  means $concept(E, F)

template factive_conjunction < subordinating_conjunction "omdat het regent"
  clause.synsem.index = F
  means status(F, fact)

template conditional_conjunction < subordinator "als het regent"
  synsem.clause.top = E
  clause.synsem.index = F
  clause.synsem.polarity := plain|negative|doubting
  means condition(E, F)

template elliptic_comparison < adverbial_clause "zoals hij zei"
  synsem.clause.top = E
  arg clause right rest = @finite_clause[index: F, gap.cat: np|ap]
  means $concept(E, F)

template participial_comparison < adverbial_clause "zoals beloofd"
  synsem.clause.top = E
  arg clause right rest = @verb_phrase[form: passive, index: F, clause.top: F]
  means $concept(E, F)

template infinitive_conjunction < adverbial_clause "om geld te verdienen"
  synsem.clause = [top: E, binder: [index: X, person: Person, number: Number], agent.cat: _]
  arg clause right rest = @infinitival_clause[form: te, index: F,
    subject: [cat: np, kind: noun, index: X, person: Person, number: Number]]
  means $concept(E, F)

template infinitival_relative < modified_phrase "een boek om te lezen"
  synsem.index = X
  arg host left member
  arg relative right complete first = v[form: om, index: E, subject.kind: noun,
    gap: [cat: none|np|r, index: X]]
  means om(X, E)

# In the middle field a clause without a subject can stand where a full clause can't.
template infinitive_in_middle < infinitive_conjunction "hij is zonder te groeten vertrokken"
  synsem.use := middle

template verb_first_condition < silent, adverbial_clause "regent het, dan blijft hij thuis"
  synsem.use := conditional
  synsem.clause.top = E
  arg clause right rest = q[form: finite, index: F, gap.cat: none, polarity: plain|negative|doubting]
  means condition(E, F)

template concession < adverbial_clause "hij werkt, al is hij ziek"
  synsem.use := closing|concessive
  synsem.clause.top = E
  arg clause right rest = q[form: finite, index: F, gap.cat: none, polarity: plain|negative]
  means $concept(E, F)

template conceded_sentence < silent "al is hij ziek, hij werkt"
  is [synsem: S & [cat: s, wh.type: none, gap.cat: none, clause: Clause]]
  arg modifier right complete after "," = adv[use: concessive, clause: Clause]
  arg host right rest = [synsem: S]

template sentential_relative < adverbial_clause "hij lacht, wat mij verbaast"
  synsem.use := closing
  synsem.clause.top = E
  arg pronoun right complete mute = particle[form: wat|hetgeen]
  arg clause right rest = @finite_clause[index: F,
    gap: [cat: np, index: E, person: 3, number: sing, kind: neuter]]
  brings particle "wat" | "hetgeen"
  means aside(E, F)

template manner_relative < noun_modifier "de stad zoals ik die ken"
  synsem.index = X
  arg clause right complete = @finite_clause[index: E, gap.cat: none]
  means $concept(X, E)

template consequence "vandaar dat hij komt"
  is s[index: E, form: finite, wh.type: none, gap.cat: none, polarity: plain, conjoined: no]
  arg clause right rest = cp|np[index: E, type: statement, kind: noun, gap.cat: none, wh.type: none]
  means link(E, $concept)

"∅": infinitival_relative
"∅": verb_first_condition, conceded_sentence
