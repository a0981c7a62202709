# Verbs with an object and a recipient, a preposition or a predicate.

words ditransitive_verb, dative_verb kind=deed: weight object
  geven         12   possession|publication|flower|fruit|pastry|picture
  teruggeven    1.5  publication|tool|belonging|funds   particle=terug
  sturen        4    message|picture|flower
  zenden        0.2  message
  schrijven     2    message                            kind=work known=no
  mailen        0.3  document|picture
  schenken      0.7  valuable|picture|funds
  lenen         1.5  publication|tool|bicycle|car
  verkopen      2    car|bicycle|home|picture|furniture subject=adult recipient=adult known=no
  betalen       0.7  funds                              subject=adult|company recipient=adult
  terugbetalen  0.2  funds                              subject=adult recipient=adult particle=terug
  tonen         1    picture|document|home|valuable
  aanbieden     1.5  drink|pastry                       particle=aan
  overhandigen  0.6  document|message|belonging
  aangeven      0.3  tool|ingredient                    particle=aan
  doorgeven     0.3  fact|message                       particle=door
  leveren       0.1  furniture|machine                  subject=company
  verhuren      0.2  home|boat                          subject=adult recipient=adult
  voeren        0.2  vegetable|fruit                    recipient=pet|farm_animal
  serveren      0.2  dish|drink
  vertellen     5    story|news                         kind=speech
  uitleggen     2    problem|plan|regulation            kind=speech particle=uit
  voorlezen     1    book|passage|message               kind=speech particle=voor
  beloven       0    toy|funds|journey                  kind=speech
  vragen        0    fact                               kind=speech
  leren         1    language                           kind=speech
  meedelen      0.1  plan|fact                          kind=speech particle=mee
  melden        0.1  mishap|crime                       kind=speech
  zeggen        0    story                              kind=speech
  voorleggen    0.2  plan|problem                       kind=speech particle=voor
  aanraden      0.5  publication|show|venue             kind=speech particle=aan
  toevertrouwen 0    story|valuable                     particle=toe
  opdragen      0    task                               particle=op
  nalaten       0.05 home|valuable                      subject=adult particle=na
  bieden        0    funds                              subject=adult
  verlenen      0    funds                              subject=authority
  toekennen     0.03 funds                              subject=authority particle=toe

words ditransitive_verb kind=deed: weight object
  brengen    2   drink|dish|flower|message
  bezorgen   0   message|problem
  inschenken 0.4 drink         particle=in
  gunnen     0   journey|funds kind=state
  wensen     0   journey       kind=speech
  afpakken   0.2 toy|device    particle=af
  afnemen    0.1 toy|document  particle=af
  ontnemen   0   quality
  besparen   0   problem
  vergeven   0.2 crime
  verwijten  0.2 mishap        kind=speech
  weigeren   0   funds
  wijzen     0   room          kind=speech
  kosten     0   funds         subject=journey|plan kind=state passive=no

words transitive_prepositional_verb: weight object preposition oblique kind
  herinneren   2    human                           aan   meeting|task|regulation      speech
  helpen       3    human                           met   task|problem                 deed
  helpen       0.4  human                           bij   task                         deed
  bedanken     2    human                           voor  message|flower|statement     speech
  danken       0.1  human                           voor  message|statement            speech
  feliciteren  0.5  human                           met   home|infant                  speech
  uitnodigen   2    human                           voor  party|meeting|show           speech particle=uit
  waarschuwen  1    human                           voor  weather|wild_animal|problem  speech
  vragen       1    human                           om    funds                        speech
  vragen       0.4  human                           naar  fact|opinion                 speech
  vertellen    1.5  human                           over  topic                        speech passive=no
  informeren   0.4  adult                           over  plan|problem|mishap          speech
  overtuigen   0.5  human                           van   plan|opinion                 speech
  beschuldigen 0.7  adult                           van   crime                        speech
  verdenken    0.5  adult                           van   crime                        state
  beschermen   0.6  child|flower|pet                tegen weather                      deed
  wijzen       0.4  human                           op    problem|regulation           speech
  voorstellen  0.8  human                           aan   human                        speech particle=voor
  vergelijken  0    picture                         met   picture                      perception
  verwarren    0.2  private_person                  met   private_person               perception
  vullen       0    vessel                          met   drink                        work
  versieren    0.3  room                            met   flower                       work
  ruilen       0    possession                      voor  possession                   deed
  vervangen    0    device                          door  device                       deed
  besteden     0.4  funds                           aan   journey|clothing|publication deed
  uitgeven     0.6  funds                           aan   journey|clothing|publication deed   particle=uit
  betalen      0.3  funds                           voor  car|home|picture             deed
  kopen        2    toy|flower|publication|clothing voor  human                        deed
  krijgen      1.5  possession|message|flower       van   human                        deed   passive=no
  ontvangen    0.4  message                         van   human|organisation           deed
  lenen        0.7  funds|publication|tool|bicycle  van   human                        deed
  erven        0.2  home|valuable                   van   private_person               deed
  stelen       0.3  funds|valuable                  van   human                        deed
  delen        0.6  pastry|room                     met   human                        deed
  bespreken    1    topic                           met   adult                        speech
  vertalen     0    text                            in    language                     work
  vertalen     0    text                            uit   language                     work
  toevoegen    0.5  ingredient                      aan   dish                         work   particle=toe
  mengen       0    ingredient                      met   ingredient                   work
  verrassen    0.5  human                           met   flower|pastry|journey        deed
  trakteren    0.4  human                           op    pastry|cold_drink            deed
  belonen      0.1  child                           met   toy|pastry                   deed
  straffen     0.1  human                           voor  crime                        deed
  beroven      0.1  human                           van   valuable|funds               deed
  redden       0.2  human|pet                       uit   water                        deed
  voorbereiden 0.2  child                           op    task|contest                 work   particle=voor
  betrekken    0.1  human                           bij   plan|task                    deed
  verwachten   0    statement|quality               van   human                        state
  baseren      0    opinion                         op    document                     deed
  verbinden    0    device                          met   device                       work
  scheiden     0    animal                          van   animal                       deed
  voorzien     0    human                           van   food                         deed
  veranderen   0    room                            in    room                         work
  maken        0    furniture|toy                   van   material                     work
  overlaten    0.1  task                            aan   adult                        deed   particle=over
  wijten       0.05 mishap                          aan   weather                      speech
  investeren   0.1  funds                           in    company                      deed
  zeggen       0    statement                       tegen human                        speech

words resultative_verb: weight object kind
  vinden     8   human|publication|show|home|garment|picture|plan|dish state  passive=no scale=value|character|difficulty|price
  verven     0.7 opening|structure|furniture                           work   scale=colour
  schilderen 0.3 opening|structure                                     work   scale=colour
  maken      0.5 human                                                 change passive=no scale=mood|upset
  houden     0   room                                                  deed   scale=condition|temperature
  noemen     0   plan|human                                            speech scale=value|character
  achten     0   plan                                                  state
  krijgen    0   concrete                                              deed
  laten      0   concrete                                              deed

words naming_verb: weight object kind
  noemen 3   infant|pet  speech known=yes
  dopen  0.1 infant|boat deed

words transitive_as_verb: weight object kind
  beschouwen  2 adult state
  zien        0 adult state
  gebruiken   0 tool  deed
  omschrijven 0 adult speech
  aannemen    0 adult deed  particle=aan
  kennen      0 adult state passive=no
  behandelen  0 adult deed
