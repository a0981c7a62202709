# Verbs with a preposition of their own.

words prepositional_verb kind=state: weight preposition oblique
  houden      8   van   private_person|fruit|dish|cold_food|music|pet|game|flower passive=no
  denken      5   aan   human|journey|problem|party
  denken      0   over  plan
  dromen      1.5 van   journey|home|car
  dromen      0.5 over  human|animal
  geloven     0.2 in    plan
  twijfelen   1   aan   story|news|plan|statement
  twijfelen   0.3 over  plan
  rekenen     1.2 op    human|funds
  vertrouwen  0.6 op    adult
  hopen       0.7 op    statement|funds
  verlangen   0.7 naar  journey|season|private_person
  uitkijken   1   naar  party|journey|show                                        particle=uit
  opzien      0.2 tegen task|meeting                                              particle=op
  lijken      1.5 op    private_person                                            passive=no
  geven       0.4 om    human|pet                                                 passive=no
  lijden      0.1 aan   illness                                                   passive=no
  lijden      0.1 onder noise|weather                                             passive=no
  beschikken  0.3 over  car|funds|device                                          passive=no
  horen       0.2 bij   team                                                      passive=no
  behoren     0.1 tot   team                                                      passive=no
  passen      0.4 bij   clothing                                                  subject=clothing passive=no
  afhangen    0.4 van   weather                                                   subject=plan|journey passive=no particle=af
  bestaan     0   uit   vegetable|ingredient                                      subject=dish passive=no
  gaan        1.5 over  topic|animal                                              subject=book|passage|show|story auxiliary=zijn passive=no
  leiden      0.3 tot   problem|mishap                                            subject=plan passive=no
  ruiken      0   naar  hot_drink|dish                                            subject=room passive=no
  smaken      0   naar  ingredient|fruit                                          subject=dish|pastry passive=no
  stinken     0   naar  dish                                                      subject=room passive=no
  verschillen 0   van   private_person                                            passive=no
  grenzen     0.1 aan   country                                                   subject=country passive=no
  gelden      0.2 voor  human                                                     subject=regulation passive=no
  weten       0   van   plan|problem                                              passive=no
  leven       0   van   funds
  balen       0.3 van   mishap|weather
  walgen      0.1 van   dish|crime
  treuren     0.1 om    pet|private_person
  uitgaan     0   van   plan                                                      auxiliary=zijn particle=uit
  dienen      0   voor  task                                                      subject=tool passive=no
  blijken     0   uit   document                                                  subject=problem auxiliary=zijn passive=no

words prepositional_verb kind=speech: weight preposition oblique
  praten        5    over  topic|show|publication kind=sitting
  praten        4    met   human                  kind=sitting
  spreken       1.2  over  topic
  spreken       1    met   human
  kletsen       0.3  met   human                  kind=sitting
  bellen        0.7  met   human
  bellen        0.4  naar  human|company
  vertellen     1    over  topic
  schrijven     0.7  over  topic|field
  klagen        1.5  over  noise|weather|charge|dish
  mopperen      0.2  op    child
  zeuren        0.2  over  charge|weather
  zwijgen       0.3  over  problem|crime
  liegen        0.2  over  crime|problem
  discussiëren  0.4  over  plan|problem
  overleggen    0.4  met   adult
  onderhandelen 0.3  over  charge                 subject=adult|organisation
  vragen        1.2  om    funds|drink
  vragen        0.7  naar  fact|human
  informeren    0.2  naar  charge|fact
  smeken        0.1  om    funds
  antwoorden    0.8  op    message|question
  reageren      0.6  op    message|statement|plan
  ingaan        0.1  op    plan|statement         auxiliary=zijn particle=in
  protesteren   0.7  tegen plan|regulation
  waarschuwen   0.3  voor  weather|problem
  pleiten       0.05 voor  plan|regulation        subject=adult
  aandringen    0.1  op    statement|plan         particle=aan
  instemmen     0.3  met   plan                   subject=adult|authority particle=in
  schreeuwen    0.2  tegen human
  roepen        0.1  om    human
  dreigen       0    met   plan
  verwijzen     0.05 naar  publication|document
  opscheppen    0.2  over  car|home               past=schepte past_plural=schepten participle=geschept particle=op
  afspreken     0.5  met   human                  particle=af
  bidden        0.05 voor  human

words prepositional_verb kind=perception: weight preposition oblique
  kijken    8    naar show|contest|picture|human|animal|heavenly_body kind=sitting
  luisteren 6    naar music|story|human                               kind=sitting
  zoeken    2    naar belonging|plan|home|pet
  letten    1    op   child|infant
  staren    0.4  naar picture|heavenly_body
  nadenken  2.5  over plan|problem|question                           particle=na
  horen     0    van  mishap|plan
  lezen     0.5  over mishap|crime|field
  piekeren  0.2  over problem
  snuffelen 0.05 aan  food                                            subject=pet

words prepositional_verb kind=pastime: weight preposition oblique
  wachten    9   op   human|public_transport|message kind=sitting
  lachen     2   om   story|show                     kind=change
  lachen     0.5 naar human|infant                   kind=change
  glimlachen 0.3 naar human                          kind=change
  zwaaien    0.8 naar human                          kind=deed
  huilen     0.2 om   story|show                     kind=change
  genieten   2.5 van  music|journey|dish|show|party  kind=state
  spelen     2.5 met  toy|pet                        subject=child
  dansen     0.7 met  private_person
  meedoen    1   aan  contest                        particle=mee kind=deed
  deelnemen  0.8 aan  contest|meeting                particle=deel kind=deed
  doen       0   aan  game
  logeren    0.6 bij  private_person                 kind=position
  proeven    0.2 van  dish

words prepositional_verb kind=work: weight preposition oblique
  werken       2.5 aan  task|book|passage|plan|picture
  werken       0.8 voor company|authority        subject=adult kind=deed
  werken       1   bij  company|authority        subject=adult kind=deed
  zorgen       2.5 voor child|infant|pet         kind=deed
  passen       1   op   child|infant|pet         kind=deed
  helpen       0.7 met  task                     kind=deed
  samenwerken  0.7 met  professional|company     subject=adult|company particle=samen kind=deed
  meewerken    0.3 aan  task|plan                particle=mee kind=deed
  beginnen     1.5 aan  task|journey|publication auxiliary=zijn kind=deed
  beginnen     1   met  task                     auxiliary=zijn kind=deed
  stoppen      1   met  task|game                auxiliary=zijn kind=deed
  ophouden     0.3 met  task                     auxiliary=zijn particle=op kind=deed
  doorgaan     0.6 met  task                     auxiliary=zijn particle=door kind=deed
  studeren     0.1 voor task
  oefenen      0.2 voor contest|show
  sparen       0.6 voor journey|car|home|bicycle kind=deed
  solliciteren 0.2 bij  company|authority        subject=adult kind=deed
  jagen        0.4 op   wild_animal|bird         subject=adult|pet kind=deed
  streven      0   naar plan
  bijdragen    0.1 aan  plan|task                particle=bij kind=deed
  handelen     0.1 in   car|picture|valuable     subject=adult kind=deed
  worstelen    0.2 met  problem                  kind=state

words prepositional_verb kind=deed: weight preposition oblique
  kiezen     0.8  voor  plan
  stemmen    0.4  op    professional     subject=adult
  stemmen    0.2  tegen plan             subject=adult
  beslissen  0.3  over  plan             subject=adult|authority
  betalen    0.6  voor  dish|journey
  trouwen    1.2  met   adult            subject=adult auxiliary=zijn passive=no
  scheiden   0.1  van   private_person   subject=adult auxiliary=zijn passive=no
  vechten    0.3  met   private_person
  vechten    0.2  tegen illness
  strijden   0.1  voor  plan
  winnen     0.5  van   team             subject=team
  verliezen  0.4  van   team             subject=team
  spelen     0.4  tegen team             subject=team
  wijzen     0.6  naar  building|picture|bird
  kloppen    0.6  op    opening
  drukken    0    op    belonging
  trekken    0.2  aan   opening
  schieten   0.1  op    wild_animal      subject=adult
  gooien     0.1  met   toy
  bijten     0.2  in    fruit|pastry
  blaffen    0.2  naar  human            subject=pet
  omgaan     0    met   private_person   auxiliary=zijn particle=om
  profiteren 0.1  van   regulation
  voldoen    0.05 aan   regulation       subject=plan
  afzien     0.1  van   plan|journey     particle=af
  afwijken   0    van   plan|regulation  auxiliary=zijn particle=af
  investeren 0.1  in    company          subject=adult|company
  bezuinigen 0.1  op    journey|clothing subject=adult

words prepositional_verb kind=change auxiliary=zijn passive=no: weight preposition oblique
  schrikken  2   van   noise|charge|wild_animal|news
  wennen     0.8 aan   noise|weather|home|regulation
  slagen     0.2 voor  task
  zakken     0.1 voor  task
  herstellen 0.4 van   illness
  genezen    0.2 van   illness
  sterven    0   aan   illness
  overlijden 0   aan   illness            subject=adult
  struikelen 0.4 over  natural_object|luggage|toy
  botsen     0.4 tegen tree|structure     subject=car
  ontsnappen 0.1 aan   mishap
  ontsnappen 0.2 uit   grounds            subject=mammal
  vluchten   0.1 voor  weather|mishap
  komen      0   uit   country|settlement kind=state
  veranderen 0   van   opinion
  vallen     0.4 van   bicycle|seat
  vallen     0.2 uit   tree
  stuiten    0   op    problem
  ontstaan   0   door  weather            subject=mishap
