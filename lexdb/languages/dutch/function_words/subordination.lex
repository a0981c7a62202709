# The function words of grammar/subordination.lex.

dat: statement_complementiser
of: question_complementiser

om: infinitive_complementiser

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

words factive_conjunction: tense use kind weight
  omdat     .    opening|closing arrival                     3   scale=ailment|upset content=being|climate
  toen      past opening|closing work|leisure|speech|climate 2   content=arrival
  terwijl   .    opening|closing work|leisure                2   content=work|leisure
  hoewel    .    opening|closing work|sport|travel           1   content=climate
  doordat   .    opening|closing change                      0
  nadat     past opening|closing work|leisure|motion         0.8 content=arrival|work aspect=perfect
  aangezien .    opening|closing arrival                     0.1 content=climate

als: conditional_conjunction tense=present kind=work|leisure|speech content=arrival|climate
indien: conditional_conjunction weight=0

zoals: elliptic_comparison, participial_comparison
naar: elliptic_comparison

om: infinitive_conjunction kind=motion content=work|leisure use=closing weight=2
zonder: infinitive_conjunction kind=arrival content=speech|sitting transitive=no use=closing
  clause.synsem.polarity := plain|negative|doubting
door: infinitive_conjunction weight=0
na: infinitive_conjunction weight=0
alvorens: infinitive_conjunction weight=0
"in plaats van": infinitive_conjunction weight=0

zonder: infinitive_in_middle

words subordinating_conjunction weight=0:
  "ongeacht of"
  "behalve dat"
  "in plaats van dat"
  "net zoals"
  "temeer daar"
  "voor het geval"
  "voor het geval dat"
  "in zoverre"
  evenals
  daar
  eer
  sedert
  waarmee
  waarop
  waarvoor

"of dat": question_complementiser weight=0
teneinde: infinitive_conjunction weight=0
"met als doel": infinitive_conjunction weight=0
"voor zover": participial_comparison
indien: participial_comparison
hoewel: participial_comparison
mits: participial_comparison

al: concession
"ook al": concession
",": sentential_relative
zoals: manner_relative
vandaar: consequence
