# Verbs with a clause or an infinitive.

words clause_verb kind=state: weight
  denken          12
  weten           8
  geloven         4
  hopen           6
  vinden          3   content=being
  verwachten      2
  vermoeden       1.5
  vrezen          1
  begrijpen       2
  snappen         0.4
  beseffen        1
  menen           0.4
  aannemen        0.5 particle=aan
  veronderstellen 0.3
  betreuren       0.3
  wensen          0.1 content=act
  dromen          0.8
  inzien          0.2 particle=in
  bedoelen        0.2
  accepteren      0
  betekenen       0   subject=plan|regulation passive=no
  inhouden        0   subject=plan|regulation passive=no particle=in

words clause_verb kind=perception: weight
  zien        3   kind=change
  horen       4   kind=change
  merken      2.5 kind=change
  voelen      0   kind=change
  ontdekken   2   kind=change
  lezen       1   kind=change
  vergeten    1.5 auxiliary=hebben|zijn kind=change bridge=no
  onthouden   0
  vernemen    0.2 kind=change
  concluderen 0.3
  constateren 0.2 kind=change
  vaststellen 0   particle=vast
  bedenken    0
  leren       0
  ruiken      0   kind=change
  schatten    0

words clause_verb kind=speech: weight
  zeggen      12
  vertellen   3
  beweren     3
  schrijven   0.6
  antwoorden  1
  roepen      0.8
  schreeuwen  0.2
  fluisteren  0.5
  mompelen    0.1
  verklaren   0.7
  melden      0.6 subject=adult|organisation
  meedelen    0.3 particle=mee
  uitleggen   0.8 particle=uit
  toegeven    1.2 particle=toe
  bekennen    0.4 content=act
  ontkennen   0.8 content=act
  erkennen    0.3
  bevestigen  0.4 subject=adult|authority
  benadrukken 0.3 subject=adult
  opmerken    0.3 particle=op
  klagen      0
  beloven     1   content=act
  zweren      0   content=act
  voorspellen 0.4 content=act
  aankondigen 0.4 subject=adult|organisation particle=aan content=act
  bekendmaken 0.2 subject=adult|organisation particle=bekend
  eisen       0.5 subject=adult content=act
  voorstellen 0.5 particle=voor content=act
  afspreken   0.1 particle=af content=act
  bewijzen    0
  aantonen    0   subject=adult|document particle=aan
  stellen     0   subject=adult
  volhouden   0.3 particle=vol
  herhalen    0.2
  suggereren  0.1
  garanderen  0.1 subject=adult|company content=act
  verzwijgen  0
  waarschuwen 0
  besluiten   0.2 kind=deed content=act
  beslissen   0.2 kind=deed content=act
  bepalen     0   subject=authority kind=deed content=act
  zorgen      0.3 kind=deed content=act
  voorkomen   0   kind=deed auxiliary=hebben concept=voorkomen_beletten content=act
  verhinderen 0   kind=deed content=act

words question_verb: weight kind
  vragen      8    speech
  weten       4    state
  onderzoeken 1    work       subject=adult|authority
  controleren 0.8  work       whether=yes
  kijken      0.8  perception whether=yes
  nagaan      0.3  work       particle=na whether=yes auxiliary=hebben|zijn
  uitzoeken   0.6  work       particle=uit whether=no
  betwijfelen 0.1  state      whether=yes
  twijfelen   0.1  state      whether=yes
  vertellen   0.6  speech     whether=no
  zeggen      0.3  speech     whether=no
  uitleggen   0.2  speech     particle=uit whether=no
  zien        0.3  change     whether=no
  horen       0.3  change     whether=no
  begrijpen   0.2  state      whether=no
  snappen     0.05 state      whether=no
  vergeten    0.6  change     auxiliary=hebben|zijn whether=no
  ontdekken   0.2  change     whether=no
  raden       0.2  perception whether=no
  beslissen   0.4  deed       whether=no
  bepalen     0.2  deed       whether=no
  informeren  0.2  speech
  afwachten   0.3  state      particle=af whether=yes
  bespreken   0.1  speech     whether=no
  merken      0.05 change     whether=no
  overwegen   0.05 perception whether=yes

words telling_verb kind=speech: weight
  vertellen     8
  zeggen        0.5
  schrijven     1
  beloven       0   content=act
  uitleggen     1.5 particle=uit
  verzekeren    0.7
  waarschuwen   0
  meedelen      0.3 particle=mee
  melden        0.2
  mailen        0.2
  antwoorden    0.1
  verwijten     0.2 content=act
  leren         0
  overtuigen    0
  toefluisteren 0.1 particle=toe

words asking_verb kind=speech: weight
  vragen    8
  vertellen 1    whether=no
  uitleggen 0.3  particle=uit whether=no
  zeggen    0.1  whether=no
  leren     0.05 whether=no

words quoting_verb kind=speech: weight
  zeggen     10
  roepen     2
  fluisteren 1
  antwoorden 1.5
  vertellen  1
  schrijven  0.6
  denken     1.5 kind=state
  mompelen   0.5
  schreeuwen 0.5
  zuchten    0.4
  verklaren  0.3
  beweren    0.3
  vragen     0
  menen      0.1 kind=state
  melden     0.1
  vinden     0.1 kind=state
  lachen     0.05

words subject_control_verb: weight kind
  proberen    10   deed
  trachten    0.4  deed
  pogen       0    deed
  besluiten   4    deed
  beloven     3    speech
  weigeren    3    speech
  vergeten    3    change auxiliary=hebben|zijn
  hopen       3    state
  beginnen    1.5  change auxiliary=zijn content=work|leisure
  verwachten  0.6  state
  denken      0    state
  menen       0    state
  beweren     0    speech
  zeggen      0    speech
  dreigen     0    speech
  overwegen   0.8  perception
  wensen      0.2  state
  leren       0.3  work   content=work|leisure passive=no
  aanbieden   0.6  speech particle=aan
  voorstellen 0.6  speech particle=voor
  afspreken   0.1  speech particle=af
  aarzelen    0.2  state
  vrezen      0    state
  wagen       0    deed
  weten       0    deed
  verzuimen   0.05 deed
  ontkennen   0    speech
  verklaren   0    speech
  ophouden    0    change auxiliary=zijn particle=op
  dienen      0    state
  verlangen   0    state
  beslissen   0.1  deed

words object_control_verb kind=speech: weight
  vragen      7
  dwingen     3   kind=deed
  verzoeken   0.7
  smeken      0.6
  bevelen     0.5
  verbieden   1.5
  toestaan    0.6 particle=toe
  aanraden    1.5 particle=aan
  afraden     0.3 particle=af
  adviseren   1.2
  overhalen   1   particle=over
  aanmoedigen 0.6 particle=aan
  aansporen   0.3 particle=aan
  uitnodigen  0.6 particle=uit content=leisure
  uitdagen    0.3 particle=uit content=leisure
  opdragen    0.3 particle=op
  verplichten 0.3 subject=adult|authority
  oproepen    0.1 subject=authority particle=op
  helpen      1   kind=work content=work
  leren       0.5 kind=work content=work
  beletten    0.1 kind=deed
  overtuigen  0.2

words promising_verb kind=speech: weight
  beloven    6
  aanbieden  0.6 particle=aan
  zweren     0.1
  verzekeren 0.05

words prepositional_clause_verb: weight preposition kind
  rekenen    3   op     state      content=act
  vertrouwen 1   op     state
  hopen      0.4 op     state
  zorgen     3   voor   deed       content=act
  uitgaan    1.5 van    state      auxiliary=zijn particle=uit
  twijfelen  0.6 aan    state
  denken     0.4 aan    state
  wijzen     0.6 op     speech
  letten     0.5 op     perception content=act
  klagen     0.6 over   speech
  aandringen 0.3 op     speech     particle=aan content=act
  wachten    0.1 op     state      content=act
  wennen     0.2 aan    change     auxiliary=zijn
  komen      0.5 achter perception auxiliary=zijn
  balen      0.3 van    state
  staan      0.1 op     speech     content=act
  genieten   0.2 van    pastime

words prepositional_control_verb: weight preposition kind
  slagen    3   in    deed    auxiliary=zijn content=work|deed
  denken    1.5 over  state
  denken    0.5 aan   state
  houden    2   van   state   content=leisure|travel
  dromen    1.5 van   state   content=leisure|travel
  kiezen    0.8 voor  deed
  streven   0.5 naar  work    content=work
  verlangen 0.5 naar  state   content=leisure|travel
  opzien    0.4 tegen state   particle=op
  uitkijken 0.4 naar  state   particle=uit content=leisure|travel
  genieten  0.4 van   pastime content=leisure|travel
  stoppen   0   met   change  auxiliary=zijn

words clausal_subject_verb passive=no: weight kind
  blijken   3   state  auxiliary=zijn
  schijnen  2   state
  gebeuren  0   change auxiliary=zijn
  voorkomen 0   change auxiliary=zijn particle=voor
  kloppen   1.5 state
  opvallen  0.7 state  auxiliary=zijn particle=op
  vaststaan 0.5 state  particle=vast
  meevallen 0   state  auxiliary=zijn particle=mee

words clausal_experiencer_verb kind=state passive=no: weight
  verbazen      4
  spijten       3
  opvallen      2   auxiliary=zijn particle=op
  ergeren       1
  irriteren     0.7
  verheugen     0.4
  verrassen     0.7
  storen        0.7
  verwonderen   0.2
  teleurstellen 0.3 particle=teleur
  dwarszitten   0.3 particle=dwars
  bevallen      0.2 auxiliary=zijn

words infinitive_experiencer_verb kind=state passive=no: weight
  lukken   5 auxiliary=zijn kind=change
  spijten  0
  bevallen 0 auxiliary=zijn

words question_verb weight=0:
  luisteren
  benoemen
  beschrijven
