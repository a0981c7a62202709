# Subordinate clauses.

template verb_phrase
  is v[gap.cat: none, polarity: plain|negative, particle: none|joined]

template finite_clause
  is v[form: finite, polarity: plain|negative, clause: [frame.level: finite, style.relative: none]]

template infinitival_clause
  is @verb_phrase[form: te|om, index: E, clause: [top: E, sort: act,
    frame: [voice: active, complement: none, level: infinitive], style.modal: none]]

template that_clause
  is cp[type: statement, gap.cat: none, clause.frame.complement: none]

template question_clause
  is cp[type: question, gap.cat: none, clause.frame.complement: none]

template complementiser
  is cp[index: E, clause: Clause, conjoined: no]
  arg clause right rest = @finite_clause[index: E, clause: Clause]

template statement_complementiser < complementiser "dat hij komt"
  synsem = [type: statement, gap: Gap, clause.style.mood: statement]
  clause.synsem.gap = Gap
  share 30

template question_complementiser < complementiser "of hij komt"
  synsem = [type: question, gap.cat: none, index: E, clause.style.mood: question]
  clause.synsem.gap.cat = none
  clause.synsem.subject.frame.reference = pronoun|name|definite
  style.whether = yes
  means force(E, question)
  share 10

dat: statement_complementiser
of: question_complementiser

template infinitive_complementiser "om te komen"
  is v[form: om, index: E, subject: Subject, gap: Gap, clause: Clause & [top: E], polarity: plain,
    particle: none, conjoined: no]
  style = [om: yes, rank: 0]
  arg clause right rest = v[form: te, index: E, subject: Subject, gap: Gap, clause: Clause,
    polarity: plain|negative]
  share 150

om: infinitive_complementiser

template adverbial_clause < adverbial
  field tense: past present
  field use
  field kind
  synsem = [use: opening|closing, clause: [top: E, sort: $kind, style: [clause: $concept],
    frame: [level: main, complement: none]]]
  style.use = $use

template subordinator < adverbial_clause
  # The sorts of the two verbs are what makes the one clause a likely time or reason for the other.
  field content
  field aspect: simple perfect
  field scale
  let aspect = "simple"
  synsem.clause.style = [tense: Tense & $tense, aspect: simple, negation: none, time: none,
    frequency: none]
  arg clause right rest = @finite_clause[gap.cat: none,
    subject: [sort: human|public_transport, frame.reference: pronoun|name|definite],
    clause: [sort: $content, frame: [complement: none, voice: active],
      style: [tense: Tense, mood: subordinate, aspect: $aspect, scale: $scale, modal: none,
        time: none, negation: none, frequency: none]]]

template subordinating_conjunction < subordinator "zodra het regent"
  synsem.clause.top = E
  clause.synsem.index = F
  means $concept(E, F)
  share 10

words subordinating_conjunction: tense use kind weight
  voordat       .       opening|closing work|leisure|deed|speech 1   content=arrival
  zodra         present opening|closing work|leisure|speech      0.4 content=arrival
  wanneer       present opening|closing work|leisure|speech      0.4 content=arrival|climate
  totdat        .       closing         leisure|work             0.2 content=arrival
  zodat         .       closing         act                      0
  tenzij        present closing         sport|travel             0.1 content=climate
  zolang        present opening|closing .                        0
  sinds         .       .               .                        0
  voor          .       .               .                        0
  tot           .       .               .                        0
  nu            .       .               .                        0
  alsof         .       .               .                        0
  zoals         .       .               .                        0
  opdat         .       .               .                        0
  mits          .       .               .                        0
  ofschoon      .       .               .                        0
  alhoewel      .       .               .                        0
  naarmate      .       .               .                        0
  waardoor      .       .               .                        0
  waarna        .       .               .                        0
  waarbij       .       .               .                        0
  "zonder dat"  .       .               .                        0
  "ondanks dat" .       .               .                        0
  voorzover     .       .               .                        0
  "voor zover"  .       .               .                        0

template factive_conjunction < subordinating_conjunction "omdat het regent"
  clause.synsem.index = F
  means status(F, fact)
  share 30

words factive_conjunction: tense use kind weight
  omdat     .    opening|closing arrival                     3   scale=ailment|upset content=being|climate
  toen      past opening|closing work|leisure|speech|climate 2   content=arrival
  terwijl   .    opening|closing work|leisure                2   content=work|leisure
  hoewel    .    opening|closing work|sport|travel           1   content=climate
  doordat   .    opening|closing change                      0
  nadat     past opening|closing work|leisure|motion         0.8 content=arrival|work aspect=perfect
  aangezien .    opening|closing arrival                     0.1 content=climate

template conditional_conjunction < subordinator "als het regent"
  synsem.clause.top = E
  clause.synsem.index = F
  means condition(E, F)
  share 10

als: conditional_conjunction tense=present kind=work|leisure|speech content=arrival|climate
indien: conditional_conjunction weight=0

template elliptic_comparison < adverbial_clause "zoals hij zei"
  synsem.clause.top = E
  arg clause right rest = @finite_clause[index: F, gap.cat: np|ap]
  means $concept(E, F)
  share 0

zoals: elliptic_comparison, participial_comparison
naar: elliptic_comparison

template participial_comparison < adverbial_clause "zoals beloofd"
  synsem.clause.top = E
  arg clause right rest = @verb_phrase[form: passive, index: F, clause.top: F]
  means $concept(E, F)
  share 0

template infinitive_conjunction < adverbial_clause "om geld te verdienen"
  field content
  field transitive: yes no
  synsem.clause = [top: E, binder: [index: X, person: Person, number: Number, sort: Sort & human],
    agent.cat: Agent]
  arg clause right rest = @infinitival_clause[form: te, index: F,
    subject: [cat: np, kind: noun, index: X, person: Person, number: Number, sort: Sort],
    clause: [sort: $content, style: [modal: none, aspect: none, mood: subordinate, relative: none,
      speaker: none, hearer: none, transitive: $transitive]]]
  means $concept(E, F)
  share 6

om: infinitive_conjunction kind=motion content=work|leisure use=closing weight=2
zonder: infinitive_conjunction kind=arrival content=speech|sitting transitive=no use=closing
door: infinitive_conjunction weight=0
na: infinitive_conjunction weight=0
alvorens: infinitive_conjunction weight=0
"in plaats van": infinitive_conjunction weight=0

template infinitival_relative < modified_phrase "een boek om te lezen"
  synsem.index = X
  arg host left member
  arg relative right complete first = v[form: om, index: E, subject.kind: noun,
    gap: [cat: none|np|r, index: X]]
  means om(X, E)
  share 0

# In the middle field a clause without a subject can stand where a full clause can't.
template infinitive_in_middle < infinitive_conjunction "hij is zonder te groeten vertrokken"
  synsem.use := middle
  share 0

zonder: infinitive_in_middle

"∅": infinitival_relative
