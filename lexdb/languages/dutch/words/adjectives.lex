# Adjectives. A noun gets at most one adjective of each scale.

words adjective scale=size: weight subject
  groot      10   furniture|vehicle|opening|machine|container|toy|picture|building|room|area|settlement|country|water|animal|plant|natural_object|problem|party|mishap|pastry|company
  klein      8    furniture|vehicle|opening|device|container|toy|picture|building|room|area|settlement|country|water|animal|plant|child|problem|pastry|company
  lang       4    message|passage|story|journey|meeting|road|show
  kort       3    message|passage|story|statement|journey|meeting|show|period
  hoog       3    tree|structure|home|charge|surface
  laag       1    structure|charge|surface|seat
  breed      1.5  road|water|opening|seat
  smal       1.5  road|water|opening|seat
  diep       2    water
  ondiep     0.3  water
  dik        2    book|pet|farm_animal|garment|linen|tree
  dun        1    publication|garment|linen|structure
  enorm      1    building|problem|animal|mishap|tree|grounds gradable=no
  reusachtig 0.2  building|tree|wild_animal                   gradable=no
  gigantisch 0.2  building|problem                            gradable=no
  ruim       1    home|room|car
  krap       0.2  garment|room
  nauw       0.1  road|garment
  wijd       0.2  garment
  strak      0.3  garment
  mager      0.5  private_person|mammal
  slank      0.4  private_person
  zwaar      3    luggage|furniture|machine|task|natural_object|weather
  licht      1    luggage|room|bicycle
  steil      0.2  road
  fors       0.2  charge
  gering     0.05 charge
  flink      0.4  charge|journey|weather
  uitgebreid 0.5  document|statement|message
  beperkt    0    plan
  eindeloos  0.2  meeting|story|journey                       gradable=no

words adjective scale=age: weight subject
  oud          10  individual|possession|furniture|vehicle|opening|machine|picture|book|building|mammal|tree|settlement
  nieuw        10  artifact|building|plan|regulation|show
  jong         6   individual|professional|mammal|bird
  modern       2   building|device|machine|furniture|picture|music|room
  ouderwets    1   clothing|furniture|device|opinion
  antiek       0.7 furniture|valuable|vessel  gradable=no
  vers         2   fruit|vegetable|pastry|dish|flower
  rijp         0.7 fruit
  klassiek     0.3 music                      gradable=no
  traditioneel 0.3 party|dish|music
  recent       0.3 publication|picture|mishap
  volwassen    0   private_person|mammal      gradable=no
  bejaard      0.3 private_person             gradable=no
  gloednieuw   0.4 car|bicycle|device|machine gradable=no
  tweedehands  0.4 car|bicycle|furniture      gradable=no inflected=tweedehands
  historisch   0.2 building|settlement        gradable=no
  middeleeuws  0.2 settlement|home            gradable=no
  versleten    0.4 garment|seat|linen         gradable=no

words adjective scale=colour: weight subject
  rood    4   clothing|car|bicycle|flower|linen|seat|luggage|toy|opening
  blauw   4   clothing|car|bicycle|linen|seat|luggage|toy|opening|vessel
  groen   3   clothing|car|bicycle|linen|seat|luggage|opening
  geel    2   clothing|car|bicycle|flower|linen|toy
  wit     4   clothing|car|flower|linen|furniture|pet|farm_animal|structure|home
  zwart   4   clothing|car|bicycle|pet|farm_animal|bird|luggage|seat
  bruin   2   clothing|mammal|luggage|furniture
  grijs   1.5 clothing|car|pet|seat
  paars   0.7 clothing|flower|linen
  roze    1   clothing|flower|linen|toy  gradable=no
  oranje  0.7 clothing|bicycle|linen|toy gradable=no
  blond   1   private_person|child
  bleek   0.1 private_person|child
  donker  2   room|landscape|garment|road
  kleurig 0.3 clothing|picture|linen
  bont    0.1 clothing|linen
  kaal    0.4 tree|structure|room
  helder  0.7 statement|water

words adjective scale=value: weight subject
  goed            6    question|book|passage|plan|professional|show|venue|device|story|picture manner=sport
  slecht          2.5  book|passage|plan|professional|show|news                                manner=sport
  mooi            10   clothing|picture|valuable|furniture|building|area|settlement|flower|music|story|show|car|bicycle|publication|bird|room|journey
  lelijk          2    clothing|picture|furniture|building
  leuk            5    private_person|child|party|show|journey|story|toy|garment|settlement|publication
  prachtig        2    clothing|picture|valuable|building|area|settlement|flower|music|story|show|journey
  lekker          5    fruit|vegetable|pastry|dish|cold_food|drink
  heerlijk        2    fruit|pastry|dish|cold_food|drink|journey
  smakelijk       0.2  dish|pastry
  fijn            1    journey|home|party|period|room
  prettig         0.6  meeting|journey|room
  aangenaam       0.3  journey|meeting|room
  gezellig        2    party|room|home|settlement
  geweldig        1    plan|show|party|journey|publication                                     gradable=no
  fantastisch     0.7  plan|show|party|journey                                                 gradable=no
  uitstekend      0.7  plan|professional|dish|publication                                      gradable=no
  prima           0.3  plan|dish|device                                                        gradable=no
  schitterend     0.4  picture|show|valuable|landscape                                         gradable=no
  perfect         0.3  plan|party|journey                                                      gradable=no
  ideaal          0.1  plan|home                                                               gradable=no
  verschrikkelijk 0.7  mishap|crime|noise|weather|illness
  vreselijk       0.7  mishap|crime|noise|weather|illness
  afschuwelijk    0.3  mishap|crime|noise
  akelig          0.2  story|noise|mishap
  vervelend       1.2  problem|task|child|mishap|meeting|illness
  saai            1.5  book|passage|show|meeting|story|task|party
  spannend        2    publication|show|story|contest|journey
  interessant     2.5  publication|passage|show|story|news|plan|meeting|opinion|question
  boeiend         0.4  publication|show|story
  grappig         1.5  story|show|picture|child|pet
  belangrijk      3    message|document|meeting|news|question|plan|contest|task|regulation|problem
  nuttig          0.6  statement|meeting|publication
  handig          1    tool|device|machine|luggage
  praktisch       0.3  plan|luggage
  waardevol       0.4  valuable|picture
  waardeloos      0.2  plan|device                                                             gradable=no
  geschikt        0.3  home|room|tool|plan
  comfortabel     0.5  seat|car|home
  romantisch      0.3  story|show|journey
  indrukwekkend   0.3  building|show|picture
  keurig          0.3  private_person|room|garment
  elegant         0.2  garment
  gunstig         0.1  plan
  positief        0.2  statement
  negatief        0.2  statement
  succesvol       0.4  professional|company|show
  ernstig         1.5  problem|mishap|illness|crime
  erg             0    mishap|illness
  zinloos         0.1  meeting|plan                                                            gradable=no
  overbodig       0.1  statement|regulation                                                    gradable=no
  noodzakelijk    0.1  plan|task
  nodig           0    document|tool                                                           gradable=no
  dringend        0.4  message|problem
  gevaarlijk      1.5  wild_animal|road|journey|illness|plan
  veilig          0.7  road|grounds|country
  giftig          0.2  flower|insect
  fraai           0.2  building|picture
  voortreffelijk  0.1  dish                                                                    gradable=no
  aantrekkelijk   0.4  private_person|plan
  opmerkelijk     0.2  story|statement
  briljant        0.2  plan|professional
  degelijk        0.1  furniture|bicycle
  duurzaam        0.1  machine|home
  aanzienlijk     0.1  charge
  uitvoerig       0.2  document|statement
  onaanvaardbaar  0.05 plan                                                                    gradable=no
  illegaal        0.1  party|plan                                                              gradable=no
  onjuist         0.1  fact                                                                    gradable=no
  geliefd         0.1  professional
  essentieel      0    abstract|time|happening                                                 gradable=no

words adjective scale=price: weight subject
  duur       4   possession|furniture|car|bicycle|machine|home|journey|picture
  goedkoop   2   possession|furniture|car|bicycle|machine|home|journey
  gratis     0.5 show|cold_drink|hot_drink gradable=no inflected=gratis
  kostbaar   0.5 valuable|picture|instrument
  betaalbaar 0.2 home|car
  luxe       0.3 home|car                  gradable=no
  rijk       2   adult|country
  arm        0.5 individual|country
  zuinig     0.2 car|machine

words adjective scale=condition: weight subject
  schoon      2    garment|linen|vessel|room|car|surface
  vies        1.5  garment|linen|vessel|room|car|surface|limb
  vuil        1.2  garment|linen|vessel|room|surface
  smerig      0.4  garment|room|vessel
  net         0.4  garment|room
  nat         2    garment|linen|pet|road|seat
  droog       1    garment|linen|pastry
  vochtig     0.3  linen|room
  kapot       2    device|machine|car|bicycle|toy|tool|seat|opening|accessory gradable=no
  leeg        2    container|room|home
  vol         1.2  container|public_transport
  open        0    opening                                                    gradable=no
  dicht       0    opening                                                    gradable=no
  scherp      0.4  tool|statement
  bot         0.1  tool|statement
  zacht       1.5  seat|linen|garment|music
  hard        1    seat|noise|music|pastry
  glad        0.3  road
  ruw         0.1  surface|natural_object
  stevig      0.7  seat|surface|luggage|structure
  los         0    natural_object
  vast        0    charge|regulation
  plat        0.1  natural_object|luggage
  vlak        0.1  landscape
  rond        0.7  surface|vessel|natural_object
  vierkant    0.2  surface|room                                               gradable=no
  recht       0.2  road
  krom        0.2  tree|natural_object
  scheef      0.2  structure|tree
  lek         0.2  boat|vessel                                                gradable=no
  rot         0.3  fruit|vegetable
  rauw        0.4  vegetable
  gaar        0.1  vegetable                                                  gradable=no
  stoffig     0.3  room|publication|furniture
  roestig     0.3  bicycle|tool
  rommelig    0.3  room
  breekbaar   0.2  vessel
  kwetsbaar   0.05 child|flower
  compleet    0    document                                                   gradable=no
  volledig    0.1  document|fact                                              gradable=no
  grof        0.1  statement                                                  inflected=grove
  hol         0.05 tree                                                       gradable=no
  zuiver      0    material
  puur        0    material
  elektrisch  0.6  car|bicycle                                                gradable=no
  digitaal    0.1  device                                                     gradable=no
  automatisch 0.1  machine|opening                                            gradable=no
  zichtbaar   0    heavenly_body
  onzichtbaar 0    heavenly_body                                              gradable=no
  beschikbaar 0    room|home|funds                                            gradable=no

words adjective scale=temperature: weight subject
  warm     3   dish|hot_drink|room|garment
  koud     3   cold_drink|room|water
  heet     1.2 dish|hot_drink
  koel     0.5 cold_drink|room
  fris     0.3 cold_drink
  lauw     0.3 drink
  kil      0.1 room
  ijskoud  0.4 cold_drink|water|room gradable=no
  zonnig   0.7 room|grounds|country|period
  tropisch 0.1 country|fruit         gradable=no

words adjective scale=taste: weight subject
  zoet   1.5 fruit|drink
  zuur   0.6 fruit
  zout   0.3 dish
  bitter 0.3 hot_drink|medicine
  pittig 0.4 dish
  vet    0.3 dish
  sappig 0.3 fruit
  flauw  0.3 story|dish

words adjective scale=character partitive=-: weight subject
  aardig        4    human                                   partitive=aardigs
  vriendelijk   4    human|message
  lief          3    private_person|child|infant|pet|message partitive=liefs
  slim          3    human|plan|pet                          partitive=slims
  dom           1.2  private_person|statement|question|plan  partitive=doms
  verstandig    1    human|plan
  wijs          0.4  adult
  intelligent   0.6  human
  knap          1.2  private_person|child
  eerlijk       1.5  human
  oneerlijk     0.2  adult|regulation
  beleefd       1    human|message
  onbeleefd     0.3  human|statement
  brutaal       0.6  child|statement
  streng        1.2  professional|regulation
  lui           1    human|pet
  ijverig       0.6  human                                   manner=work
  dapper        0.8  human
  moedig        0.4  human|plan
  laf           0.2  adult|crime
  verlegen      1    private_person|child
  nieuwsgierig  1    human|pet
  geduldig      0.7  human                                   manner=work
  ongeduldig    0.5  human
  voorzichtig   1    human                                   manner=travel
  slordig       0.4  human
  zorgvuldig    0.3  professional                            manner=work
  nauwkeurig    0.2  document|professional
  trouw         0.4  pet|private_person
  gemeen        0.4  private_person|statement
  wreed         0.1  adult|crime
  stout         0.5  child|pet
  braaf         0.6  child|pet
  eigenwijs     0.4  human
  koppig        0.3  human
  bescheiden    0.3  adult
  arrogant      0.2  adult
  sympathiek    0.4  adult
  gul           0.2  adult
  gierig        0.2  adult
  gastvrij      0.2  private_person
  behulpzaam    0.4  human
  betrouwbaar   0.4  adult|car|company
  serieus       0.2  human|plan|problem
  creatief      0.4  human|plan
  actief        0.2  human
  sportief      0.4  human
  sociaal       0.1  human
  zelfstandig   0.2  human
  onafhankelijk 0.1  country|professional
  ervaren       0.7  professional                            gradable=no
  bekwaam       0.2  professional
  onhandig      0.3  human
  schattig      0.7  infant|pet
  wild          0.4  mammal
  tam           0.2  wild_animal|bird
  agressief     0.2  mammal
  gevoelig      0    human
  kritisch      0.3  statement|professional
  optimistisch  0.2  adult
  naïef         0.1  human
  charmant      0.2  adult
  hartelijk     0.3  message|private_person
  stom          0.3  statement|plan|show
  onschuldig    0    human                                   gradable=no
  schuldig      0    adult                                   gradable=no
  machtig       0.2  authority|country
  stoer         0.2  child|private_person
  slap          0.1  hot_drink
  deskundig     0.1  professional
  tweetalig     0.05 human                                   gradable=no
  progressief   0    adult

words adjective scale=mood partitive=-: weight subject
  blij          3   human
  vrolijk       2.5 human|music
  gelukkig      2   human
  ongelukkig    0.3 human                               scale=upset
  tevreden      1.5 human
  ontevreden    0.4 human                               scale=upset
  boos          3   human|message                       scale=upset
  kwaad         1   human                               scale=upset
  woedend       0.6 human                               gradable=no scale=upset
  verdrietig    1.5 human                               scale=upset
  droevig       0.4 story|music|show
  treurig       0.2 story|music
  somber        0.4 adult|music|room
  bang          1.5 human|pet                           scale=upset
  angstig       0.3 human|mammal                        scale=upset
  zenuwachtig   1   human                               scale=upset
  nerveus       0.5 human
  rustig        2.5 human|road|settlement|grounds|music manner=work|sitting|travel
  kalm          0.5 human
  onrustig      0.3 human|mammal
  bezorgd       0.7 adult
  ongerust      0.5 adult                               scale=upset
  trots         1   human
  jaloers       0.5 human
  verliefd      0.5 private_person                      gradable=no
  eenzaam       0.6 private_person
  enthousiast   1   human                               manner=speech
  verbaasd      0.6 human                               gradable=no
  teleurgesteld 0.5 human                               gradable=no scale=upset
  wanhopig      0.3 adult
  dankbaar      0.3 human
  opgewekt      0.3 human
  chagrijnig    0.3 human                               scale=upset
  opgelucht     0.3 human                               gradable=no

words adjective scale=health partitive=-: weight subject
  ziek      3   human|infant|pet|farm_animal scale=ailment
  gezond    1.5 human|infant|vegetable|fruit|pet
  ongezond  0.2 dish|pastry
  moe       1.5 human                        inflected=- comparative=moeër scale=ailment
  vermoeid  0.5 human                        gradable=no scale=ailment
  slaperig  0.3 human|infant                 scale=ailment
  hongerig  0.5 human|mammal
  dorstig   0.1 human|mammal
  sterk     2   private_person|mammal|team|hot_drink
  zwak      0.5 private_person|team|statement
  fit       0.2 adult
  dronken   0.4 private_person               gradable=no
  nuchter   0   adult
  blind     0   private_person|pet           gradable=no
  doof      0   private_person|pet           gradable=no
  gewond    0.5 human|mammal|bird            gradable=no scale=ailment
  dood      0   animal|tree                  gradable=no
  levend    0   animal                       gradable=no
  zwanger   0   private_person               gradable=no
  verkouden 0.5 human                        gradable=no scale=ailment
  misselijk 0.2 human                        scale=ailment
  duizelig  0.1 human                        scale=ailment
  naakt     0   private_person               gradable=no
  bloot     0.1 limb                         gradable=no
  werkloos  0   individual                   gradable=no
  getrouwd  0   adult                        gradable=no
  pijnlijk  0.4 limb|problem
  vrij      0   period|room

words adjective scale=difficulty: weight subject
  moeilijk     4   task|problem|question|book|passage|language
  makkelijk    1.5 task|language|question
  gemakkelijk  1   task|language|seat
  eenvoudig    1.5 task|plan|dish|statement|home
  simpel       0.6 task|plan|question
  ingewikkeld  1.2 task|problem|story|plan|machine
  lastig       1   task|problem|child|question
  duidelijk    1.5 statement|message|regulation|plan
  onduidelijk  0.5 statement|message|regulation
  vaag         0.4 plan|statement|story|picture
  logisch      0.3 statement|plan|opinion
  begrijpelijk 0.2 statement|feeling
  juist        0   fact                                 gradable=no
  correct      0   fact                                 gradable=no
  verkeerd     0   fact|belonging|public_transport|plan gradable=no
  fout         0   fact                                 gradable=no
  waar         0   story                                gradable=no
  vals         0.3 document|valuable                    gradable=no
  echt         0   valuable                             gradable=no
  precies      0   fact                                 inflected=precieze
  exact        0   fact                                 gradable=no
  redelijk     0.3 plan|charge
  concreet     0.2 plan|statement
  onmogelijk   0.3 task|plan                            gradable=no
  mogelijk     0   plan                                 gradable=no
  zeker        0   fact
  onzeker      0.2 human
  grondig      0.2 task
  effectief    0.1 medicine|plan

words adjective scale=familiarity: weight subject
  bekend       2    professional|music|story|picture|publication|company
  onbekend     0.3  private_person|language|illness gradable=no
  beroemd      2    professional|picture|publication|venue
  populair     0.7  professional|show|music|venue
  vreemd       2    private_person|story|noise|statement|message|language
  raar         0.5  private_person|story|noise|statement|accessory
  gek          0.7  story|plan|accessory
  gewoon       0    private_person|home|bicycle     gradable=no
  normaal      0    private_person|charge
  bijzonder    0.7  picture|story|valuable|journey|building
  speciaal     0.3  tool|party|regulation           gradable=no
  zeldzaam     0.6  bird|flower|valuable|illness|insect
  uniek        0.1  picture|valuable                gradable=no
  merkwaardig  0.3  story|statement|mishap
  opvallend    0.3  clothing|building
  geheim       0    plan|document|meeting|message   gradable=no
  geheimzinnig 0.3  private_person|message|noise
  origineel    0.3  plan|story
  typisch      0    problem                         gradable=no
  toevallig    0.05 meeting                         gradable=no
  onverwacht   0.4  problem|message|statement       gradable=no
  officieel    0.3  document|message|statement      gradable=no
  persoonlijk  0.4  message|story|problem
  openbaar     0.1  meeting|grounds                 gradable=no
  algemeen     0.05 regulation
  definitief   0.2  plan|fact                       gradable=no
  tijdelijk    0.2  plan|home|regulation            gradable=no
  voorlopig    0.1  plan|document                   gradable=no
  verplicht    0.1  meeting|task                    gradable=no
  eng          0.5  story|show|insect|noise
  heilig       0.02 publication                     gradable=no
  gelijk       0    charge                          gradable=no
  verschillend 0    opinion                         gradable=no
  apart        0    room                            gradable=no
  dubbel       0    opening                         gradable=no
  extra        0    linen|seat|funds|task           gradable=no
  gezamenlijk  0.1  plan                            gradable=no

words adjective scale=pace: weight subject
  snel        3    car|boat|public_transport|bicycle manner=travel|work|deed
  langzaam    1    public_transport|boat|music       manner=travel
  traag       0.4  device|public_transport
  vlug        0.1  child                             manner=travel|deed
  vlot        0.1  story
  haastig     0.05 message                           manner=travel|deed
  druk        2    road|settlement|period|child
  stil        1.5  road|room|child|settlement|landscape
  luid        0.5  noise|music
  lawaaierig  0.2  machine|road|venue
  hevig       0.5  weather|feeling
  heftig      0.3  weather|meeting
  fel         0.1  statement
  krachtig    0.1  machine
  ver         0    country|journey
  aandachtig  0    human
  plotseling  0.1  mishap|noise                      gradable=no
  geleidelijk 0    plan                              gradable=no
  vroeg       0    public_transport
  laat        0    public_transport                  superlative=-

words attributive_adjective scale=origin gradable=no: weight subject
  Nederlands     2    professional|company|settlement|publication|show|authority
  Belgisch       0.8  professional|company|settlement
  Vlaams         0.5  professional|settlement
  Duits          1    professional|company|settlement|car
  Frans          1.2  professional|company|settlement|show|dish
  Engels         1    professional|settlement|publication
  Brits          0.3  professional|company
  Amerikaans     1    professional|company|show|car
  Italiaans      0.8  professional|settlement|car|dish
  Spaans         0.5  professional|settlement
  Grieks         0.2  professional|settlement
  Russisch       0.2  professional
  Chinees        0.4  professional|company|vessel
  Japans         0.4  professional|company|car|device
  Turks          0.3  professional|settlement
  Marokkaans     0.2  professional|settlement
  Zweeds         0.2  professional|company
  Europees       0.3  country|company|regulation
  Afrikaans      0.2  country|music
  Hollands       0.2  settlement|dish
  Fries          0.2  settlement inflected=Friese
  Amsterdams     0.4  professional|venue
  Rotterdams     0.2  professional|company
  buitenlands    0.6  professional|company|publication
  internationaal 0.3  company|meeting|contest
  katholiek      0.05 company|authority
  christelijk    0.05 company|authority

words predicative_adjective gradable=no weight=0:
  Nederlands
  Belgisch
  Vlaams
  Duits
  Frans
  Engels
  Brits
  Amerikaans
  Italiaans
  Spaans
  Grieks
  Russisch
  Chinees
  Japans
  Turks
  Marokkaans
  Zweeds
  Europees
  Afrikaans
  Hollands
  Fries
  Amsterdams
  Rotterdams
  buitenlands
  internationaal
  katholiek
  christelijk

# Adjectives that name a domain are not said with "zijn".
words attributive_adjective scale=domain gradable=no partitive=-: weight subject
  nationaal         0.1  contest|party
  plaatselijk       0.4  professional|team
  lokaal            0.1  professional|company
  regionaal         0.05 contest
  landelijk         0.05 contest|regulation
  binnenlands       0.02 journey
  politiek          0.3  problem|opinion|meeting
  economisch        0.2  problem|plan
  financieel        0.4  problem|document
  technisch         0.4  problem|document
  medisch           0.2  problem|document
  wetenschappelijk  0.3  publication|opinion
  juridisch         0.1  problem
  militair          0.05 plan
  cultureel         0.05 party
  maatschappelijk   0.05 problem
  menselijk         0.02 problem
  natuurlijk        0.01 material
  centraal          0.01 problem
  westelijk         0.03 area
  oostelijk         0.03 area
  noordelijk        0.03 area
  zuidelijk         0.03 area
  koninklijk        0.03 home
  dagelijks         0.2  task
  wekelijks         0.3  meeting
  jaarlijks         0.4  party|contest|meeting
  schriftelijk      0.1  statement
  mondeling         0.05 statement inflected=mondelinge
  democratisch      0.03 country
  liberaal          0.02 authority
  socialistisch     0.02 authority
  federaal          0.02 authority
  provinciaal       0.02 authority
  gemeentelijk      0.02 regulation
  wettelijk         0.02 regulation
  religieus         0.03 party
  commercieel       0.03 company
  zakelijk          0.1  message|meeting
  muzikaal          0.05 show
  chemisch          0.02 material
  psychisch         0.03 problem
  individueel       0.02 task
  gemeenschappelijk 0.05 room|problem
  particulier       0.02 company
  divers            0    problem
  rechtstreeks      0.03 public_transport
  parlementair      0    problem
  extern            0    problem
  stedelijk         0    problem
  bestuurlijk       0    problem
  gerechtelijk      0    problem
  toenmalig         0    problem

words attributive_adjective scale=material gradable=no: weight subject
  houten    3    furniture|opening|structure|toy|boat|home
  ijzeren   0.7  opening|tool
  stalen    0.3  opening|tool
  gouden    1.5  valuable
  zilveren  1    valuable|vessel
  glazen    0.8  opening|surface
  stenen    0.7  structure|home
  leren     1    luggage|seat
  wollen    0.8  garment|linen
  katoenen  0.3  garment|linen
  zijden    0.05 garment
  papieren  0.05 luggage
  kartonnen 0.1  luggage
  plastic   0.5  toy|vessel|luggage inflected=plastic
  metalen   0.3  furniture|opening
  betonnen  0.2  structure
  koperen   0.1  vessel

words attributive_adjective scale=order gradable=no partitive=-: weight subject
  vorig          0.7  meeting|contest|message|home|period|season
  volgend        0.7  meeting|contest|public_transport|period|season
  laatst         0.1  meeting|contest|public_transport
  ander          1    artifact|plan|home|room|professional partitive=anders
  eigen          0.2  home|room|car|bicycle
  enig           0    plan|child
  huidig         0.1  professional|regulation
  voormalig      0.3  professional
  toekomstig     0.02 professional
  vroeger        0.02 professional
  afgelopen      0    period|season
  komend         0    period|season
  heel           0    period|publication
  half           0    pastry|fruit
  geheel         0    period
  totaal         0    charge
  gemiddeld      0    charge
  oorspronkelijk 0.1  plan
  uiteindelijk   0.03 plan
  eventueel      0    problem
  dergelijk      0.02 problem|plan
  bepaald        0    problem
  overig         0    charge
  zogenaamd      0    professional
  favoriet       0.1  publication|music|show
  bovenste       0    surface
  onderste       0    surface
  middelste      0    opening
  voorste        0    seat
  achterste      0    seat|room
  linker         0    limb                                 inflected=linker
  rechter        0    limb                                 inflected=rechter

words predicative_adjective scale=state gradable=no inflected=- partitive=-: weight subject
  jarig       1    human     inflected=jarige
  klaar       1.5  human|dish|document
  wakker      1.5  human|infant
  kwijt       0.7  belonging|luggage|accessory
  zoek        0.3  belonging|document
  stuk        0.1  device|machine|toy
  af          0.1  task|picture
  voorbij     0.7  gathering|journey|season
  aanwezig    0.5  human     inflected=aanwezige
  afwezig     0.4  human     inflected=afwezige
  alleen      0.4  human
  bezig       0.3  human
  benieuwd    0.3  human
  gesloten    0.7  venue
  bezet       0.3  seat|room inflected=bezette
  op          0.1  drink|ingredient|funds
  welkom      0.1  human
  overstuur   0.2  human
  failliet    0.2  company   inflected=failliete
  uitverkocht 0.3  show      inflected=uitverkochte
  onderweg    0.3  human|message
  gereed      0.05 document
  jammer      0    proposition

# Parsed as adverbs, but too choosy about their verb to be generated so.
words adverbial_adjective:
  vriendelijk
  hard
  vrolijk
  zwaar
  licht
  lang
  kort
  hoog
  laag
  diep
  breed
  ruim
  flink
  fors
  enorm          gradable=no
  uitgebreid
  uitvoerig
  mooi
  lelijk
  leuk
  prachtig
  lekker
  heerlijk
  smakelijk
  fijn
  prettig
  aangenaam
  gezellig
  geweldig       gradable=no
  fantastisch    gradable=no
  uitstekend     gradable=no
  prima          gradable=no
  schitterend    gradable=no
  perfect        gradable=no
  verschrikkelijk
  vreselijk
  vervelend
  grappig
  handig
  praktisch
  comfortabel
  keurig
  elegant
  gunstig
  positief
  negatief
  succesvol
  ernstig
  dringend
  gevaarlijk
  veilig
  duur
  goedkoop
  gratis         gradable=no
  zuinig
  schoon
  scherp
  zacht
  stevig
  vast
  recht
  scheef
  compleet       gradable=no
  volledig       gradable=no
  zuiver         weight=0
  automatisch    gradable=no
  warm
  koud
  aardig
  lief
  slim
  dom
  verstandig
  eerlijk
  oneerlijk
  beleefd
  onbeleefd
  brutaal
  streng
  dapper
  moedig
  verlegen
  nieuwsgierig
  ongeduldig
  slordig
  nauwkeurig
  trouw
  gemeen
  braaf
  serieus
  actief
  zelfstandig
  onhandig
  wild
  agressief
  kritisch
  hartelijk
  blij
  tevreden
  boos
  kwaad
  woedend        gradable=no
  verdrietig
  somber
  angstig
  zenuwachtig
  nerveus
  kalm
  onrustig
  bezorgd
  trots
  verbaasd       gradable=no
  teleurgesteld  gradable=no
  wanhopig
  dankbaar
  opgewekt
  opgelucht      gradable=no
  gezond
  sterk
  zwak
  moeilijk
  makkelijk
  gemakkelijk
  eenvoudig
  duidelijk
  onduidelijk
  vaag
  logisch
  correct        gradable=no
  verkeerd       gradable=no
  fout           gradable=no
  vals           gradable=no
  precies        inflected=precieze
  exact          gradable=no
  onmogelijk     gradable=no
  grondig
  helder
  vreemd
  raar
  gek
  normaal
  speciaal       gradable=no
  opvallend
  onverwacht     gradable=no
  officieel      gradable=no
  persoonlijk
  definitief     gradable=no
  tijdelijk      gradable=no
  gelijk         gradable=no
  verschillend   gradable=no
  apart          gradable=no
  dubbel         gradable=no
  extra          gradable=no
  gezamenlijk    gradable=no
  traag
  vlot
  druk
  stil
  luid
  hevig
  heftig
  fel
  krachtig
  ver
  aandachtig
  plotseling     gradable=no
  geleidelijk    gradable=no
  vroeg
  laat           superlative=-
  rechtstreeks   gradable=no
  schriftelijk   gradable=no
  mondeling      gradable=no
  financieel     gradable=no
  politiek       gradable=no
  economisch     gradable=no
  technisch      gradable=no
  oorspronkelijk gradable=no
  gemiddeld      gradable=no

words prepositional_adjective partitive=-: weight subject preposition oblique
  trots            3    human                op    human|picture|home|team
  boos             3    human                op    human
  kwaad            1    human                op    human
  jaloers          1    human                op    human
  verliefd         2    private_person       op    private_person       gradable=no
  dol              2    human                op    food|pet|music|game  gradable=no
  gek              1    human                op    food|pet|music|game
  bang             3    human                voor  animal|illness
  blij             3    human                met   possession|plan|home|message
  tevreden         2    human                met   home|plan|funds|device
  tevreden         1    human                over  task|plan|show
  enthousiast      1    human                over  plan|show|journey|publication
  bezorgd          1    adult                over  child|problem|infant
  verbaasd         0.7  human                over  statement|plan       gradable=no
  benieuwd         0.7  human                naar  show|statement|story gradable=no inflected=-
  nieuwsgierig     0.4  human                naar  story|statement
  bezig            1.5  human                met   task|picture         gradable=no
  klaar            1    human                met   task                 gradable=no
  goed             1    human                in    field|game
  slecht           0.4  human                in    field|game
  geïnteresseerd   1    human                in    field|plan           gradable=no
  verantwoordelijk 1    adult|organisation   voor  task|mishap|plan
  afhankelijk      0.5  human                van   adult|organisation
  zeker            0.3  human                van   plan|fact
  overtuigd        0.3  human                van   plan|opinion         gradable=no
  gewend           0.4  human                aan   noise|weather        gradable=no
  getrouwd         1    private_person       met   adult                gradable=no
  bevriend         0.7  human                met   human                gradable=no
  allergisch       0.5  human                voor  pet|fruit|ingredient gradable=no
  verslaafd        0.2  human                aan   drink                gradable=no
  aardig           0.7  human                tegen human
  vriendelijk      0.4  human                tegen human
  geschikt         0.3  publication|show|toy voor  child
  moe              0.4  human                van   journey|task         inflected=- comparative=moeër
  schuldig         0.2  adult                aan   crime                gradable=no
  betrokken        0.3  adult                bij   mishap|crime|task    gradable=no
  bekend           0.2  adult                met   problem|regulation
  vol              0.1  luggage              met   publication|toy
  afkomstig        0.3  human                uit   country|settlement   gradable=no
  dankbaar         0.2  human                voor  statement
  gevoelig         0.05 human                voor  illness

words clause_adjective subject=human partitive=-: weight
  blij          4
  bang          3
  trots         1
  boos          1
  verbaasd      1   gradable=no
  tevreden      0.4
  teleurgesteld 0.5 gradable=no
  opgelucht     0.5 gradable=no
  dankbaar      0.3
  verdrietig    0.4

words infinitive_adjective subject=human partitive=-: weight
  bereid       3   gradable=no
  bang         1
  blij         1
  verplicht    1   gradable=no
  gewend       1   gradable=no
  geneigd      0.2 gradable=no
  vastbesloten 0.5 gradable=no

words evaluating_adjective partitive=-: weight
  jammer         2    gradable=no inflected=-
  leuk           3
  fijn           2
  goed           2
  belangrijk     3
  vreemd         1
  raar           0.7
  vervelend      1
  prettig        0.5
  verstandig     0.7
  gevaarlijk     0.4
  moeilijk       0.2
  makkelijk      0.1
  gemakkelijk    0.05
  lastig         0.3
  duidelijk      0.1
  mogelijk       0.7  gradable=no
  onmogelijk     0.3  gradable=no
  nodig          0.5  gradable=no
  noodzakelijk   0.2
  normaal        0.4
  logisch        0.4
  handig         0.5
  dom            0.4
  gek            0.3
  erg            0.2
  waar           0.05 gradable=no
  zeker          0.05
  waarschijnlijk 0.05
  bekend         0.05
  verboden       0.1  gradable=no
  interessant    0.3
  heerlijk       0.3
  geweldig       0.3  gradable=no
  aardig         0.1
  mooi           0.2

words object_adjective gradable=no inflected=- partitive=-: weight subject object
  zat      1   human            noise|weather|task
  beu      0.5 human            noise|weather|task
  waard    0   valuable|picture currency
  kwijt    3   human            belonging|luggage|accessory|device
  schuldig 0   human            currency
  gewend   0.3 human            noise|weather

words measured_adjective gradable=no partitive=-: weight subject object
  lang  2   boat|structure|road length
  hoog  2   tree|structure|home length
  breed 1.5 road|water|room     length
  diep  1   water               length
  dik   0   structure           distance
  oud   0.5 pet|car|home|tree   period
  zwaar 0.5 luggage|pet         heaviness
  groot 0   concrete            distance

# Participles that are adverbs as well.
words adverbial_adjective gradable=no weight=0 inflected=- partitive=-:
  aangeslagen
  bedroefd
  beheerst
  beledigd
  beslist
  bezorgd
  gedeeld
  gedwongen
  geamuseerd
  geboeid
  gegarandeerd
  gehaast
  geïrriteerd
  gemiddeld
  geconcentreerd
  geregeld
  gericht
  geschokt
  geschrokken
  gescheiden
  gespannen
  getroost
  noodgedwongen
  onderbroken
  ontroerd
  ontspannen
  opgelucht
  opgewonden
  overtuigd
  teleurgesteld
  teruggetrokken
  uitgebreid
  uitgeput
  uitgesproken
  verbaasd
  verbijsterd
  verborgen
  verkleed
  vermoeid
  vermomd
  verontwaardigd
  verrast
  verschrikt
  versneld
  verspreid
  verstoord
  vertraagd
  verward
  verwonderd
