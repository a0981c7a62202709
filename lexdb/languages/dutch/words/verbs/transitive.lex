# Verbs with a direct object.

words transitive_verb kind=pastime: weight object
  lezen        14   text                                  kind=sitting
  voorlezen    1    book|passage|message                  particle=voor kind=sitting
  uitlezen     0.4  book                                  particle=uit kind=deed known=yes
  herlezen     0.2  book|passage|message                  known=yes
  eten         10   fruit|vegetable|pastry|dish|cold_food kind=sitting
  opeten       2    fruit|vegetable|pastry|dish|cold_food particle=op kind=deed known=yes
  drinken      9    drink                                 kind=sitting
  opdrinken    1    drink                                 particle=op kind=deed known=yes
  proeven      1.2  food|drink                            kind=deed
  vreten       0.02 food                                  subject=mammal kind=deed
  zingen       2    song                                  kind=sitting
  spelen       1.5  game
  bespelen     0.5  instrument
  fluiten      0.2  song
  neuriën      0.1  song                                  kind=sitting
  vieren       0.8  party                                 kind=deed
  bezoeken     4    venue|settlement|relative|country     kind=deed
  opzoeken     0.7  relative|fact                         particle=op kind=deed
  bijwonen     0.7  gathering                             particle=bij kind=deed
  aaien        1.5  pet|farm_animal
  uitlaten     0.4  pet                                   particle=uit
  knuffelen    0.4  pet|infant                            kind=deed
  kussen       1    private_person|infant                 kind=deed
  zoenen       0.3  private_person                        kind=deed
  omhelzen     0.7  private_person                        kind=deed
  verzamelen   0.4  valuable|picture|toy                  known=no kind=deed
  tekenen      1.5  animal|home|plant                     kind=sitting
  fotograferen 1.2  animal|building|human|flower
  filmen       0.5  animal|contest|party
  plukken      1.2  flower|fruit                          kind=deed
  beklimmen    0    tree|structure                        kind=deed
  verkennen    0.3  settlement|area                       kind=deed
  beleven      0.1  journey                               kind=change
  meemaken     0.4  mishap                                kind=change particle=mee
  doorbrengen  0    period                                particle=door
  roken        0    belonging

words transitive_verb kind=work: weight object
  schrijven    8    book|passage|message
  maken        4    picture|dish|surface|seat          known=no
  bouwen       4    home|boat                          subject=adult|company|authority known=no
  verbouwen    0.6  home|room                          subject=adult
  slopen       0.4  building                           subject=adult|authority
  afbreken     0.3  home|structure                     subject=adult particle=af
  aanleggen    0.4  grounds                            subject=adult|authority particle=aan
  ontwerpen    0.8  building|furniture|garment         subject=adult known=no
  repareren    3    device|machine|car|bicycle|opening subject=adult
  herstellen   0.4  structure
  bakken       3    pastry                             known=no
  koken        2    vegetable
  braden       0    dish
  bereiden     0.6  dish
  klaarmaken   0.8  dish                               particle=klaar
  opwarmen     0.5  dish                               particle=op
  snijden      2    vegetable|fruit|pastry
  schillen     0.8  fruit
  malen        0    ingredient
  mengen       0    ingredient
  roeren       0    hot_drink
  serveren     0.4  dish|drink
  zetten       0.7  hot_drink                          known=no
  brouwen      0.02 cold_drink
  wassen       3    garment|linen|car
  afwassen     0.7  vessel                             particle=af known=yes
  afdrogen     0.4  vessel                             particle=af known=yes
  drogen       0.3  garment|linen
  spoelen      0    vessel
  schoonmaken  3    room|home|machine|surface|car      particle=schoon
  poetsen      0.7  bicycle|car|valuable
  vegen        0.3  room
  dweilen      0.3  room
  opruimen     2    room|toy                           particle=op known=yes
  strijken     1    garment|linen
  vouwen       0.2  linen
  opvouwen     0.5  garment|linen                      particle=op
  naaien       0.5  garment                            known=no
  breien       0.5  garment                            known=no
  weven        0    linen
  vlechten     0    luggage
  knippen      0    tree|picture
  verven       2    opening|surface|seat|room
  schilderen   1.5  opening|home|room
  versieren    0.6  room|tree
  inrichten    0.5  room|home                          particle=in
  planten      1    plant
  snoeien      0.3  tree
  maaien       0.05 grounds
  zaaien       0.1  flower
  kweken       0.3  flower|vegetable                   known=no
  oogsten      0.2  vegetable|fruit
  graven       0    water
  zagen        0    surface
  hakken       0.1  vegetable
  slijpen      0.1  tool
  melken       0.2  farm_animal
  voeren       1.2  pet|farm_animal|bird
  voeden       0.1  infant
  scheren      0.05 farm_animal
  verzorgen    1    pet|farm_animal|infant|flower
  opvoeden     0    child                              subject=adult particle=op
  behandelen   0.3  illness                            subject=professional
  opereren     0    human                              subject=professional
  genezen      0.1  illness                            subject=professional
  onderzoeken  2    problem|crime|mishap               subject=adult|authority
  bestuderen   0.8  document|problem|plan|picture
  studeren     1.5  field                              known=no
  leren        2    language
  onderwijzen  0.1  field                              subject=professional
  oefenen      0.3  song
  vertalen     1.5  book|passage|message|document
  verbeteren   0.5  passage|document
  corrigeren   0.3  document
  nakijken     0.5  document|car|bicycle               particle=na
  controleren  1.5  document|luggage|machine|charge    subject=adult
  testen       0.6  device|machine|car
  meten        0.2  room|surface
  wegen        0.3  luggage|ingredient|infant
  tellen       0    funds                              known=yes
  berekenen    0.2  charge                             known=yes
  schatten     0    charge
  typen        0.4  message|document
  printen      0.4  document|picture
  afdrukken    0.1  document|picture                   particle=af
  drukken      0.2  publication                        subject=company
  kopiëren     0.3  document|picture
  publiceren   0.6  book|passage                       subject=professional|company kind=deed
  uitgeven     0    funds                              particle=uit known=yes
  invullen     1.2  document                           particle=in
  opschrijven  1.5  fact|statement                     particle=op
  noteren      0.4  fact
  samenvatten  0.3  story|book|passage                 particle=samen
  opstellen    0.3  document|plan                      subject=adult|authority particle=op
  oplossen     3    problem                            particle=op known=yes kind=deed
  organiseren  2.5  gathering|journey                  subject=adult|organisation kind=deed
  regelen      0.6  journey|meeting                    kind=deed
  plannen      0.5  journey|meeting|party              kind=deed
  voorbereiden 1    meeting|party                      particle=voor kind=deed
  uitvoeren    0.8  plan|task                          subject=adult|authority particle=uit
  afmaken      1    task|picture                       particle=af known=yes
  voltooien    0.2  task|picture                       known=yes
  afronden     0.2  task                               particle=af known=yes
  doen         0    task
  verrichten   0    task
  aanpakken    0.5  problem                            subject=adult|authority particle=aan
  ontwikkelen  0.15 device|plan|medicine               subject=professional|company kind=deed
  uitvinden    0    device|machine                     subject=adult particle=uit kind=deed
  produceren   0.3  car|device|machine                 subject=company
  oprichten    0.2  company                            subject=adult particle=op known=no kind=deed
  stichten     0    settlement|company                 subject=adult
  leiden       0.4  company|meeting                    subject=adult kind=deed
  besturen     0.4  car|boat|public_transport          subject=adult
  bedienen     0.2  machine                            subject=adult
  beheren      0.1  funds                              subject=adult kind=deed
  bewaken      0.5  building|valuable                  subject=professional
  bezorgen     0.7  message|luggage                    subject=professional
  leveren      0.3  furniture|machine                  subject=company
  vervoeren    0.3  furniture|farm_animal              subject=adult|company
  installeren  0.4  machine|device                     subject=adult
  aansluiten   0.2  machine|device                     particle=aan
  inpakken     1    luggage                            particle=in
  uitpakken    0.8  luggage                            particle=uit
  laden        0    car
  opladen      0.3  device                             particle=op
  vullen       1    vessel
  legen        0.2  container
  blussen      0.02 home                               subject=professional
  begeleiden   0.1  child|team                         subject=adult
  trainen      0.3  team|pet                           subject=adult
  opleiden     0.1  professional                       subject=company particle=op
  scheppen     0    picture
  vormen       0    team
  uitbreiden   0.1  company                            subject=adult particle=uit
  verwerken    0    document
  uitwerken    0.2  plan                               particle=uit
  bewerken     0.1  picture
  samenstellen 0.1  team|publication                   subject=adult particle=samen
  invoeren     0.3  regulation                         subject=authority particle=in kind=deed
  afschaffen   0.3  regulation                         subject=authority particle=af kind=deed
  handhaven    0.05 regulation                         subject=authority
  toepassen    0.1  regulation                         subject=adult|authority particle=toe
  voortzetten  0.1  journey|meeting|task               particle=voort kind=deed
  beoordelen   0.3  plan|document                      subject=adult
  vergelijken  0    charge
  uitzenden    0.2  show|contest                       subject=company particle=uit
  opnemen      0.2  music|show                         particle=op
  werven       0    professional                       subject=company
  uitbrengen   0.1  publication                        subject=company particle=uit
  opbouwen     0.1  company                            subject=adult particle=op
  afkeuren     0.2  plan|car                           subject=authority particle=af
  vastleggen   0.05 plan                               particle=vast
  aanvullen    0.05 document                           particle=aan
  afwerken     0.03 task                               particle=af
  vervaardigen 0.03 furniture                          subject=adult
  componeren   0.2  music                              subject=adult known=no
  formuleren   0    statement
  vernieuwen   0.1  structure                          subject=adult
  lijmen       0.05 vessel
  creëren      0    problem
  vervullen    0    task
  opheffen     0.05 regulation                         subject=authority particle=op
  instellen    0.1  device|machine                     particle=in
  splitsen     0    company                            subject=adult
  bevorderen   0    professional                       subject=company

words transitive_verb kind=deed: weight object
  kopen             12   goods|home|food
  verkopen          4    possession|furniture|car|bicycle|book|home|picture subject=adult|company
  betalen           4    charge                                             subject=adult|company known=yes
  huren             1.5  home|car|bicycle|boat                              subject=adult
  verhuren          0.4  home|boat                                          subject=adult
  lenen             1.5  publication|tool|bicycle|car|funds
  bestellen         2.5  dish|pastry|drink|publication                      known=no
  boeken            0.5  journey                                            subject=adult
  reserveren        0.3  surface                                            subject=adult
  ruilen            0.1  garment|toy
  sparen            0.05 funds                                              known=no
  verdienen         0.7  funds                                              subject=adult kind=change known=no
  besteden          0    funds
  verspillen        0    funds|food
  erven             0.3  home|valuable|picture                              subject=adult kind=change
  krijgen           5    possession|message|funds|flower|illness            passive=no kind=change known=no
  ontvangen         1.5  message                                            kind=change
  winnen            2    contest                                            subject=human|team
  verliezen         2    contest|belonging|accessory|valuable               kind=change
  kwijtraken        0.7  belonging|accessory|valuable|luggage               auxiliary=zijn passive=no kind=change particle=kwijt known=yes
  pakken            3    tool|publication|luggage|vessel|linen|toy
  nemen             1.5  public_transport                                   known=yes
  grijpen           0.3  tool|luggage
  meenemen          3    luggage|belonging|device|pastry|publication|pet    particle=mee
  meebrengen        0.7  flower|pastry|cold_drink                           particle=mee
  halen             1.5  pastry|drink|medicine                              known=no
  ophalen           1.2  child|luggage|car                                  particle=op
  afhalen           0.2  luggage                                            particle=af
  wegbrengen        0.4  child|luggage                                      particle=weg
  terugbrengen      0.6  publication|tool|bicycle                           particle=terug known=yes
  brengen           0    drink|dish|message
  dragen            3.5  clothing|luggage
  tillen            0.2  luggage
  optillen          0.7  luggage|infant|seat                                particle=op
  oppakken          0.3  luggage|toy                                        particle=op
  oprapen           0.4  natural_object|toy|belonging                       particle=op
  vasthouden        0.7  infant|tool|vessel|luggage                         particle=vast
  loslaten          0.3  pet                                                particle=los
  neerzetten        0.5  luggage|vessel                                     particle=neer
  neerleggen        0.3  tool|publication                                   particle=neer
  wegleggen         0.2  publication|tool                                   particle=weg
  ophangen          0.8  picture|garment                                    particle=op
  opbergen          0.4  tool|document|toy                                  particle=op
  bewaren           1.2  message|picture|document
  houden            0.3  pet|farm_animal                                    known=no
  verstoppen        0.8  valuable|toy|belonging
  verbergen         0.4  valuable|feeling
  begraven          0.02 valuable
  weggooien         1.5  message|garment|food|publication|toy               particle=weg
  gooien            0.5  toy|natural_object
  werpen            0    natural_object
  vangen            1.5  fish|insect
  achterlaten       0.5  luggage|message                                    particle=achter
  openen            5    opening|luggage
  opendoen          1.2  opening                                            particle=open
  openmaken         1    luggage|opening                                    particle=open
  sluiten           3    opening                                            known=yes
  dichtdoen         1.2  opening                                            particle=dicht known=yes
  afsluiten         0.4  home|room                                          particle=af known=yes
  aanzetten         1.2  device|machine                                     particle=aan known=yes
  uitzetten         1.2  device|machine                                     particle=uit known=yes
  uitschakelen      0.2  device|machine                                     particle=uit
  inschakelen       0.1  device|machine                                     particle=in
  aandoen           0.3  garment                                            particle=aan
  uitdoen           0.3  garment                                            particle=uit
  aantrekken        2    garment                                            particle=aan
  uittrekken        1    garment                                            particle=uit
  opzetten          0.3  accessory                                          particle=op
  afzetten          0.1  accessory                                          particle=af
  passen            0    clothing
  aankleden         0.3  infant                                             particle=aan
  aansteken         0    belonging                                          particle=aan
  starten           0.5  car|machine                                        subject=adult
  parkeren          0.7  car                                                subject=adult
  duwen             0.5  car|bicycle
  trekken           0    car
  slepen            0.1  luggage|boat
  verplaatsen       0.7  furniture|meeting
  verschuiven       0.1  furniture
  omdraaien         0    picture|message                                    particle=om
  schudden          0.05 vessel
  buigen            0    natural_object
  gebruiken         3    tool|device|machine
  vervangen         0.8  device|machine|opening
  verwijderen       0.1  message|picture
  wissen            0.1  message
  breken            1.2  vessel
  scheuren          0    garment
  verscheuren       0.4  message|picture|document
  beschadigen       0.4  car|furniture|picture
  vernielen         0.4  car|bicycle|furniture
  vernietigen       0.2  document
  verwoesten        0    building|settlement                                subject=weather kind=change
  verbranden        0.4  message|document
  morsen            0.2  drink                                              kind=change
  inschenken        0.8  drink                                              particle=in
  schenken          0    drink
  slikken           0.4  medicine
  innemen           0.3  medicine                                           particle=in
  stelen            2    valuable|bicycle|car|picture|device                subject=individual
  beroven           0.2  private_person                                     subject=private_person
  overvallen        0.1  venue                                              subject=private_person
  plegen            0.5  crime                                              subject=private_person known=no
  helpen            6    human                                              kind=deed
  redden            1.2  human|pet
  beschermen        0.6  child|animal
  steunen           0.6  plan|human                                         subject=adult|organisation
  troosten          1    human|infant                                       known=yes
  wekken            0.8  human                                              known=yes
  storen            0.6  human                                              known=yes
  plagen            0.8  human|pet
  pesten            0.3  child                                              subject=child
  slaan             0.1  human
  schoppen          0.2  toy
  knijpen           0    human
  bijten            0.6  human                                              subject=pet
  steken            0.2  human                                              subject=insect
  aanvallen         0.3  human                                              subject=wild_animal particle=aan
  verdedigen        0.4  plan|opinion
  doden             0.2  insect|wild_animal
  vermoorden        0.1  adult                                              subject=private_person
  doodschieten      0.03 wild_animal                                        subject=adult particle=dood
  verwonden         0.05 human
  raken             0.05 structure                                          subject=car kind=change
  aanraken          0.4  pet|picture                                        particle=aan
  treffen           0    settlement|country                                 subject=mishap kind=change
  verslaan          0.3  team                                               subject=team
  arresteren        0.6  private_person                                     subject=authority
  aanhouden         0.2  private_person                                     subject=authority particle=aan
  opsluiten         0.05 pet                                                particle=op
  bevrijden         0.2  animal
  vrijlaten         0.2  bird|wild_animal                                   particle=vrij
  straffen          0.4  child                                              subject=adult
  belonen           0.3  child|pet
  veroordelen       0.1  private_person                                     subject=authority
  ontslaan          0.6  professional                                       subject=company|authority
  aannemen          0.4  professional                                       subject=company particle=aan
  benoemen          0.1  professional                                       subject=authority
  kiezen            0.5  garment|publication|dish|toy
  uitkiezen         0    garment|publication|toy                            particle=uit
  uitzoeken         0.3  garment|problem                                    particle=uit
  ontmoeten         3    human                                              passive=no kind=change
  tegenkomen        1    human                                              auxiliary=zijn passive=no kind=change particle=tegen
  volgen            0.7  meeting
  achtervolgen      0.3  private_person|car
  inhalen           0.3  car                                                particle=in
  tegenhouden       0.3  human|car                                          particle=tegen
  binnenlaten       0.4  human|pet                                          particle=binnen
  wegsturen         0.4  human                                              particle=weg
  verlaten          1.5  building|room|settlement|country                   known=yes
  betreden          0.2  building|room                                      known=yes
  binnengaan        0.2  building|room                                      auxiliary=zijn passive=no particle=binnen
  bereiken          0.6  settlement|landscape                               known=yes
  naderen           0    settlement                                         auxiliary=zijn passive=no
  oversteken        0.4  water                                              auxiliary=zijn particle=over known=yes
  passeren          0    settlement|car                                     auxiliary=hebben|zijn
  vermijden         0    problem
  mijden            0.03 venue
  ontwijken         0.1  question
  voorkomen         0.3  mishap|crime|problem                               concept=voorkomen_beletten auxiliary=hebben
  veroorzaken       0.4  mishap                                             subject=adult|weather kind=change
  overleven         0.3  mishap                                             passive=no kind=change
  bestrijden        0.2  illness|crime                                      subject=authority
  versturen         1.2  message
  sturen            1    message
  verzenden         0.3  message
  opsturen          0.3  document                                           particle=op
  posten            0.2  message
  ondertekenen      1    document                                           subject=adult
  inleveren         0.4  document                                           particle=in
  indienen          0    plan                                               subject=adult particle=in
  aanvragen         0.05 funds                                              subject=adult particle=aan
  veranderen        1    plan|regulation                                    known=yes
  wijzigen          0.3  plan|regulation|document                           subject=adult|authority known=yes
  aanpassen         0.4  plan|regulation|document                           particle=aan known=yes
  verhogen          0.5  charge                                             subject=organisation known=yes
  verlagen          0.4  charge                                             subject=organisation known=yes
  beperken          0.1  charge                                             subject=organisation
  verminderen       0.05 charge                                             subject=organisation
  vergroten         0.1  picture|home
  versterken        0.05 team|structure
  verlengen         0.1  journey|meeting
  uitstellen        1    gathering|journey                                  subject=adult|organisation particle=uit known=yes
  afzeggen          0.5  meeting|party|journey                              particle=af known=yes
  annuleren         0.3  journey|show                                       subject=adult|company
  onderbreken       0.3  meeting|journey
  beëindigen        0.2  meeting
  beginnen          0    task|company                                       auxiliary=zijn
  stoppen           0    car|machine
  opgeven           0.2  plan                                               particle=op
  accepteren        0.5  plan                                               known=yes
  aanvaarden        0.2  plan
  goedkeuren        0.7  plan|document                                      subject=adult|authority particle=goed known=yes
  afwijzen          0.5  plan                                               subject=adult|authority particle=af known=yes
  verwerpen         0.1  plan|opinion                                       subject=authority
  weigeren          0    funds|plan
  verbieden         0.3  party|show|contest                                 subject=authority
  toestaan          0.05 party                                              subject=authority particle=toe
  overtreden        0.3  regulation
  schenden          0.05 regulation
  negeren           0.6  statement|human|regulation|problem                 known=yes
  delen             0.4  pastry|funds
  verdelen          0.3  pastry|funds
  uitdelen          0.4  pastry|fruit                                       particle=uit
  proberen          0    dish|device
  verrassen         0.7  human
  bedriegen         0.2  private_person                                     subject=adult
  verraden          0.1  private_person                                     subject=adult
  opvangen          0.02 child|pet                                          subject=adult particle=op
  overnemen         0.2  company                                            subject=company particle=over
  bezetten          0    venue                                              subject=team
  veroveren         0    settlement                                         subject=authority
  missen            1.5  public_transport|relative|meeting                  kind=change known=yes
  geven             0.5  party                                              known=no
  tonen             0.2  picture|document
  binden            0    pet
  vastbinden        0.1  boat|pet                                           particle=vast
  snuiten           0    limb
  heffen            0    charge                                             subject=authority
  hijsen            0    linen
  smeren            0    pastry
  dekken            0.3  surface
  toevoegen         0    ingredient                                         particle=toe
  bedekken          0.05 surface
  behalen           0    document
  vertegenwoordigen 0.05 company|country                                    subject=adult
  beïnvloeden       0.05 human
  stimuleren        0.02 child
  terugkrijgen      0.4  funds|belonging|publication                        passive=no kind=change particle=terug known=yes
  betrappen         0.2  private_person
  losmaken          0.2  boat|pet                                           particle=los
  goedmaken         0    problem                                            particle=goed
  ondernemen        0.05 journey
  opvolgen          0    professional                                       subject=adult particle=op
  toelaten          0.05 human                                              subject=organisation particle=toe
  verbreken         0    document
  behouden          0    home
  wisselen          0.1  funds
  benaderen         0.01 adult
  aantreffen        0.05 human                                              kind=change particle=aan
  verkrijgen        0    document
  herdenken         0.05 mishap
  verdrijven        0.02 wild_animal
  vertonen          0.05 show                                               subject=company
  vervolgen         0    journey
  uiten             0    feeling
  onthullen         0.1  plan
  intrekken         0.05 plan|regulation                                    subject=authority particle=in
  schokken          0.1  human                                              subject=mishap|crime kind=change
  verkiezen         0    professional                                       subject=team
  verenigen         0    country                                            subject=authority
  uitoefenen        0    quality                                            particle=uit
  verwerven         0    quality
  aanbrengen        0    material                                           particle=aan
  afbeelden         0    human                                              particle=af
  kenmerken         0    notion
  verantwoorden     0    plan
  duperen           0    human

words transitive_verb kind=speech: weight object
  opbellen      6    human                    particle=op
  bellen        4    human|company
  terugbellen   0.5  human                    particle=terug known=yes
  mailen        0.4  adult
  roepen        1    human|pet
  groeten       1    human
  begroeten     0.8  human
  bedanken      2    human                    known=yes
  feliciteren   1.2  human                    known=yes
  uitnodigen    2    human                    particle=uit
  waarschuwen   1.2  human|authority
  spreken       2    language
  aanspreken    0.3  human                    particle=aan
  interviewen   0.4  adult                    subject=professional
  ondervragen   0.2  private_person           subject=authority
  beledigen     0.4  human
  uitlachen     0.4  human                    particle=uit
  uitschelden   0.2  human                    particle=uit
  prijzen       0.3  human
  bedreigen     0.1  adult                    subject=private_person
  overtuigen    0.5  human                    known=yes
  aanmoedigen   0.4  human|team               particle=aan
  geruststellen 0.3  human                    particle=gerust known=yes
  raadplegen    0.2  professional
  vertellen     3    story|news
  verzinnen     0.7  story                    known=no
  beantwoorden  1.5  message|question         known=yes
  bespreken     2    topic                    subject=adult|authority known=yes
  beschrijven   0.8  mishap|journey|home
  uitleggen     1.2  problem|plan|regulation  particle=uit known=yes
  verklaren     0    problem|mishap
  toelichten    0.2  plan                     subject=adult particle=toe known=yes
  herhalen      0.8  statement|question|story known=yes
  noemen        0.4  fact                     known=yes
  vermelden     0.1  fact
  spellen       0.05 fact
  uitspreken    0    opinion                  particle=uit
  melden        0.5  mishap|crime
  aankondigen   0.4  plan|gathering           subject=adult|organisation particle=aan
  bekendmaken   0.4  plan|fact                subject=adult|organisation particle=bekend known=yes
  presenteren   0.4  plan|show                subject=adult
  voorstellen   0.3  plan                     particle=voor
  bevestigen    0.2  news                     subject=adult|authority known=yes
  ontkennen     0.2  crime|news               known=yes
  bekennen      0.2  crime
  toegeven      0    problem                  particle=toe
  bewijzen      0    opinion
  eisen         0.2  funds                    subject=adult known=no
  vragen        0.2  funds                    known=no
  zeggen        0    statement|story
  bekritiseren  0.1  plan
  benadrukken   0.03 problem
  uitdrukken    0.05 feeling                  particle=uit
  aanwijzen     0.2  home|picture             particle=aan
  aanbevelen    0.2  publication|show|venue   particle=aan

words transitive_verb kind=perception: weight object
  zien          9    human|animal|vehicle|building|show|picture|mishap   kind=change
  horen         4    sound|story|news|bird                               kind=change
  ruiken        0.6  food|flower|hot_drink                               kind=change
  voelen        0    feeling                                             kind=change
  bekijken      3    picture|show|home|document
  aankijken     0.7  human                                               particle=aan known=yes
  beluisteren   0.1  music
  zoeken        5    belonging|accessory|tool|pet|luggage
  vinden        5    belonging|valuable|accessory|luggage|natural_object kind=change
  terugvinden   0.5  belonging|valuable|bicycle|pet                      kind=change particle=terug known=yes
  ontdekken     1.2  problem|valuable                                    kind=change
  herkennen     1.5  human|music|noise                                   kind=change
  opmerken      0    problem                                             kind=change particle=op
  merken        0    problem                                             kind=change
  waarnemen     0.05 bird|heavenly_body                                  particle=waar
  observeren    0.1  animal
  verstaan      0.6  human|language                                      kind=change known=yes
  vergeten      2.5  fact|belonging|luggage                              auxiliary=hebben|zijn kind=change known=yes
  onthouden     0.7  fact                                                known=yes
  bedenken      1    plan|story                                          known=no
  raden         0.2  fact                                                known=yes
  overwegen     0.2  plan
  voorspellen   0.2  weather|mishap
  bepalen       0    charge                                              subject=organisation
  vaststellen   0.1  illness                                             subject=professional particle=vast
  onderscheiden 0    noise
  ervaren       0    feeling|problem                                     kind=change
  analyseren    0    abstract|happening                                  subject=adult

words transitive_verb kind=state: weight object
  hebben        9    possession|pet|car|bicycle|home|plan|problem|illness|quality passive=no known=no
  bezitten      0.6  home|valuable|car|boat|picture                               passive=no known=no
  kennen        4    adult|story|settlement|song|regulation                       passive=no known=yes
  weten         1    fact                                                         passive=no known=yes
  begrijpen     3    problem|question|statement|story|regulation|human            known=yes
  snappen       0.7  problem|question|statement|story                             passive=no known=yes
  geloven       1.5  story|news|human                                             known=yes
  vertrouwen    1.2  adult                                                        known=yes
  haten         0.7  private_person|noise|task|weather                            known=yes
  bewonderen    1    adult|picture|quality                                        known=yes
  respecteren   0.3  adult|opinion|regulation                                     known=yes
  waarderen     0.4  quality                                                      known=yes
  liefhebben    0.05 private_person                                               passive=no particle=lief
  vrezen        0    mishap
  verwachten    1    message                                                      known=no
  wensen        0    quality
  betreuren     0.2  mishap|plan
  verdragen     0.1  noise|weather                                                passive=no
  beheersen     0.05 language
  bevatten      0.3  ingredient                                                   subject=dish|pastry|drink passive=no known=no
  betekenen     0    problem                                                      subject=plan passive=no
  betreffen     0    topic                                                        subject=message passive=no
  bedoelen      0    human
  omvatten      0    task                                                         subject=plan passive=no
  verbazen      0.7  human                                                        subject=statement|plan|story passive=no known=yes
  interesseren  0.3  human                                                        subject=field|story|plan passive=no known=yes
  boeien        0.2  human                                                        subject=publication|show passive=no known=yes
  irriteren     0.4  human                                                        subject=noise|statement passive=no known=yes
  ergeren       0.2  human                                                        subject=noise|statement passive=no known=yes
  vervelen      0.1  human                                                        subject=show|meeting passive=no known=yes
  teleurstellen 0.4  human                                                        subject=statement|show|plan particle=teleur known=yes
  ontroeren     0.3  human                                                        subject=music|story|show known=yes
  lusten        0.4  fruit|vegetable|dish                                         passive=no known=no
  opleveren     0.1  funds                                                        subject=plan|task passive=no particle=op known=no
  vereisen      0.1  quality                                                      subject=task passive=no known=no
