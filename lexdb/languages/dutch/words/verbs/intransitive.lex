# Verbs with no object. A verb's other frames are in the files beside this one.

words intransitive_verb kind=pastime: weight
  lachen      8   kind=change
  slapen      8   subject=human|infant|pet kind=sitting
  huilen      4   subject=human|infant kind=change
  zingen      4   subject=human|bird kind=sitting
  dansen      4
  spelen      4   subject=child|pet
  eten        3   kind=sitting
  drinken     0
  lezen       2   kind=sitting
  ontbijten   2   kind=sitting
  lunchen     1   kind=sitting
  dineren     0.2 subject=adult
  rusten      0.6
  uitrusten   1   particle=uit
  uitslapen   0.7 particle=uit kind=deed
  dromen      1   kind=change
  glimlachen  1.5 kind=change
  voetballen  2   kind=sport
  tennissen   1   kind=sport
  hockeyen    0.3 kind=sport
  schaken     1   kind=sitting
  sporten     1   kind=sport
  schaatsen   1.2 kind=sport
  skiën       0.4 stem=ski second=skiet past=skiede participle=geskied kind=sport
  zeilen      0.5 kind=sport
  vissen      0.8 kind=sport
  kamperen    0.5 kind=sport
  winkelen    1
  picknicken  0.2 kind=sport
  puzzelen    0.2 kind=sitting
  tekenen     0.7 kind=sitting
  fluiten     0.5 subject=human|bird
  roken       0.5 subject=adult
  snoepen     0.2
  feesten     0.2
  meedoen     1   particle=mee
  meespelen   0.3 particle=mee
  meezingen   0.3 particle=mee
  douchen     0.7 kind=deed
  wachten     3   kind=sitting
  luisteren   1   kind=sitting
  zwemmen     3   subject=human|fish kind=sport
  wandelen    3   kind=sport
  hardlopen   0.4 particle=hard kind=sport
  trainen     0.6 kind=sport
  juichen     0.4 kind=change
  klappen     0.1 kind=change
  snurken     0.5 subject=adult|pet kind=change
  giechelen   0.2 subject=child
  spijbelen   0.1 subject=child
  overnachten 0
  genieten    0

words intransitive_verb kind=work: weight
  werken       10  subject=adult
  studeren     3
  koken        3
  schrijven    1
  schilderen   0.7
  oefenen      1.2
  afwassen     1   particle=af
  opruimen     0.7 particle=op
  stofzuigen   0.5 past=stofzuigde participle=gestofzuigd
  strijken     0.3
  breien       0.3
  naaien       0.1
  rekenen      0
  typen        0.3
  leren        0
  vergaderen   1   subject=adult
  staken       0.4 subject=professional
  helpen       1
  meewerken    0   particle=mee
  samenwerken  0   subject=organisation particle=samen
  doorwerken   0.4 particle=door
  overwerken   0.3 subject=adult particle=over
  optreden     0   subject=professional particle=op
  lesgeven     0.4 subject=professional particle=les
  solliciteren 0.4 subject=adult
  tuinieren    0.2 subject=adult
  timmeren     0.2
  sparen       0.3
  jagen        0   subject=wild_animal
  nadenken     1   particle=na
  regeren      0   subject=authority

words intransitive_verb kind=speech: weight
  praten      3
  spreken     0.7
  schreeuwen  1.5
  roepen      0.7
  fluisteren  0.7
  gillen      0.5
  zwijgen     1.5
  liegen      1.2
  klagen      1
  zeuren      0.6
  mopperen    0.5
  kletsen     0.5
  vloeken     0.3
  schelden    0.2
  antwoorden  0.8
  reageren    0.6
  bellen      1.5
  opbellen    0.3 particle=op
  terugbellen 0.4 particle=terug
  telefoneren 0.2
  bidden      0.3
  protesteren 0.5
  zuchten     0.7
  mompelen    0.2
  overdrijven 0.3 kind=change
  ruziën      0.05
  blaffen     0.6 subject=pet
  miauwen     0.1 subject=pet
  brullen     0.2 subject=wild_animal
  grommen     0.2 subject=pet|wild_animal
  zoemen      0.1 subject=insect

words intransitive_verb kind=deed: weight
  winnen       2    subject=human|team
  verliezen    1    subject=human|team kind=change
  betalen      1.5  subject=adult
  afrekenen    0.3  subject=adult particle=af
  stemmen      0.4  subject=adult
  knikken      1    kind=change
  zwaaien      1
  kloppen      0.3
  aanbellen    0.7  particle=aan
  aankloppen   0.2  particle=aan
  opendoen     0.3  particle=open
  hoesten      0.8  kind=change
  niezen       0.4  kind=change
  gapen        0.4  kind=change
  geeuwen      0.1  kind=change
  ademen       0
  zweten       0.3  kind=change
  beven        0.2  kind=change
  trillen      0.2  kind=change
  rillen       0.2  kind=change
  blozen       0.4  kind=change
  bloeden      0.2  subject=limb kind=change
  aarzelen     0.7  kind=change
  twijfelen    0.6  kind=change
  vechten      0.5
  schieten     0.1  subject=adult
  opletten     0.5  particle=op
  oppassen     0.2  particle=op
  opschieten   0.2  particle=op
  opgeven      0.3  particle=op
  toegeven     0.2  particle=toe
  volhouden    0.2  particle=vol
  weigeren     0.3
  gehoorzamen  0.2  subject=child|pet
  kijken       0.4
  omkijken     0.3  particle=om
  rondkijken   0.4  particle=rond
  toekijken    0.3  particle=toe
  uitkijken    0    particle=uit
  bukken       0.2
  knielen      0.1
  buigen       0
  scoren       0.3  subject=team|professional
  ingrijpen    0.3  subject=authority|adult particle=in
  kiezen       0
  beslissen    0.2
  bijten       0.2  subject=pet
  steken       0.05 subject=insect
  parkeren     0.2  subject=adult
  remmen       0.2  subject=adult|car
  tanken       0.2  subject=adult
  stelen       0
  zuipen       0    subject=adult
  blazen       0
  spugen       0
  overgeven    0.05 kind=change particle=over
  plassen      0.03 subject=pet|infant
  demonstreren 0.2  subject=adult
  communiceren 0

words intransitive_verb kind=travel: weight
  lopen     4
  fietsen   3
  rennen    2   subject=human|mammal
  rijden    0   subject=adult|car|public_transport
  reizen    0   subject=adult
  vliegen   1   subject=bird
  varen     0.4 subject=boat
  springen  0.8 subject=child|mammal
  kruipen   0.3 subject=infant
  klimmen   0
  duiken    0
  bewegen   0   subject=animate
  zwerven   0
  rondlopen 0.4 particle=rond
  roeien    0.2
  draaien   0   subject=machine

words intransitive_verb kind=arrival auxiliary=zijn: weight
  komen         6    subject=human|public_transport
  gaan          0
  vertrekken    6    subject=human|public_transport|boat
  aankomen      3    particle=aan subject=human|public_transport
  weggaan       3    particle=weg
  terugkomen    3    particle=terug
  thuiskomen    2    particle=thuis
  binnenkomen   2    particle=binnen
  meegaan       1.5  particle=mee
  meekomen      0.4  particle=mee
  langskomen    1    particle=langs
  teruggaan     0.4  particle=terug
  terugkeren    0.5  particle=terug
  uitgaan       0.6  subject=adult particle=uit
  opstaan       3    particle=op
  weglopen      1.5  subject=human|pet particle=weg
  wegrennen     0.7  subject=human|mammal particle=weg
  wegrijden     0.8  subject=adult|car|public_transport particle=weg
  wegvliegen    0.6  subject=bird particle=weg
  doorlopen     0.3  particle=door kind=travel
  doorrijden    0.2  subject=car|public_transport particle=door kind=travel
  instappen     0.7  particle=in
  uitstappen    0.7  particle=uit
  overstappen   0.3  particle=over kind=travel
  oversteken    0.4  particle=over kind=travel
  verhuizen     1.5
  emigreren     0.2  subject=adult
  vluchten      0
  ontsnappen    0.3  subject=private_person|mammal
  arriveren     0.4  subject=adult|public_transport
  naderen       0    subject=public_transport|weather
  landen        0.2  subject=bird
  opstijgen     0.05 subject=bird particle=op
  stoppen       1.5  subject=car|public_transport
  omkeren       0.2  particle=om kind=travel
  passeren      0    subject=car
  voorbijkomen  0.1  subject=car|public_transport particle=voorbij
  thuisblijven  1    particle=thuis kind=travel
  blijven       0.7  kind=travel
  achterblijven 0.2  particle=achter kind=travel
  wegblijven    0.2  particle=weg kind=travel

words intransitive_verb kind=change auxiliary=zijn: weight subject
  vallen        3    human|vessel
  struikelen    0.7  human
  uitglijden    0.5  human                    particle=uit
  omvallen      0.7  tree|vessel|bicycle      particle=om
  flauwvallen   0.3  human                    particle=flauw
  schrikken     2    human|mammal
  ontwaken      0.1  human
  inslapen      0.1  human|infant             particle=in
  sluiten       0.3  venue|opening            auxiliary=hebben|zijn
  openen        0    venue|opening            auxiliary=hebben|zijn
  verbranden    0    dish|message
  verdwalen     0.8  human
  verdwijnen    2    belonging|valuable|pet|luggage|bicycle
  verschijnen   0.3  book|passage
  sterven       1    adult|mammal
  overlijden    0.6  adult
  doodgaan      0.4  pet|flower               particle=dood
  omkomen       0.1  adult                    particle=om
  verdrinken    0.1  mammal
  stikken       0    human
  verongelukken 0.05 adult
  bezwijken     0.03 structure
  genezen       0.3  human
  herstellen    0.3  human
  afvallen      0.2  adult                    particle=af
  trouwen       1    adult
  scheiden      0.2  adult
  slagen        0.7  human
  zakken        0    human|charge
  afstuderen    0.3  adult                    particle=af
  groeien       1    plant
  opgroeien     0    child                    particle=op
  veranderen    0    plan|settlement|regulation
  verbeteren    0    weather
  beginnen      3    gathering|journey|season
  eindigen      0    gathering
  aflopen       0.2  gathering                particle=af
  doorgaan      0.5  gathering|journey        particle=door
  ophouden      0.4  noise                    particle=op
  starten       0.3  car|contest
  gebeuren      0    mishap
  ontstaan      0    problem|mishap
  uitbreken     0.1  illness|mishap           particle=uit
  mislukken     1    plan|task
  lukken        0.7  plan|task
  meevallen     0.5  task|charge|journey      particle=mee
  tegenvallen   0.5  show|journey|task        particle=tegen
  stijgen       1    charge
  dalen         0.8  charge
  toenemen      0.4  feeling|noise            particle=toe
  afnemen       0.3  feeling|noise|weather    particle=af
  breken        1    vessel
  barsten       0.2  vessel
  scheuren      0.3  garment|linen
  smelten       0.2  ingredient
  bevriezen     0.2  water
  bederven      0    dish|fruit
  aanbranden    0.2  dish                     particle=aan
  afkoelen      0.3  hot_drink|dish           particle=af
  drogen        0.2  garment|linen
  krimpen       0.3  garment
  slijten       0.1  garment
  zinken        0.6  boat
  instorten     0.5  home|structure           particle=in
  afbranden     0.4  building                 particle=af
  ontploffen    0.2  machine|car
  opengaan      0.8  opening|venue            particle=open
  dichtgaan     0.4  opening|venue            particle=dicht
  uitvallen     0.3  machine|public_transport particle=uit
  opkomen       0.1  heavenly_body            particle=op
  ondergaan     0.02 heavenly_body            particle=onder
  zwellen       0.1  limb
  opvallen      0    clothing                 particle=op
  voorkomen     0    problem|illness          particle=voor
  rijzen        0    problem
  verlopen      0.03 document
  kapotgaan     0.5  device|machine|toy       particle=kapot
  opraken       0.1  funds|ingredient         particle=op
  vergaan       0.03 boat
  aftreden      0    authority                particle=af
  uitkomen      0.02 publication              particle=uit
  overgaan      0.2  illness                  particle=over
  oplopen       0.1  charge                   particle=op
  keren         0    car
  falen         0.05 plan                     auxiliary=hebben
  overblijven   0.1  funds|dish               particle=over

words intransitive_verb kind=state passive=no: weight subject
  bestaan      0    problem|regulation
  leven        0    adult|mammal
  bloeien      1    plant
  branden      0.5  home
  schijnen     0.3  heavenly_body
  stinken      0.5  dish|garment|room|farm_animal
  lekken       0.4  boat|vessel|machine
  kraken       0.3  seat|opening
  piepen       0.3  opening|bicycle
  rinkelen     0.1  device
  klinken      0    music|noise
  glimmen      0.2  valuable|car
  blinken      0.05 valuable
  schitteren   0.1  valuable
  stromen      0    water
  drijven      0.1  boat
  ontbreken    0.2  document|fact|belonging
  gelden       0    regulation
  passen       0.4  garment
  functioneren 0.1  machine|device
  plaatsvinden 0    gathering            particle=plaats
  lijden       0    human
  zitten       0    human
  staan        0    human
  liggen       0    human
  stilstaan    0.4  car|public_transport particle=stil
  klaarstaan   0.3  dish|car             particle=klaar
  openstaan    0.5  opening              particle=open
  leegstaan    0.3  home                 particle=leeg
  jeuken       0.1  limb
  smaken       0    dish
  deugen       0    plan
  volgen       0    statement
  dreigen      0    mishap
  heersen      0    illness
  tellen       0    opinion

words weather_verb: weight
  regenen   8
  sneeuwen  3
  waaien    2
  vriezen   2
  hagelen   0.6
  onweren   0.7
  stormen   1
  dooien    0.4
  misten    0 participle=gemist
  bliksemen 0
  donderen  0
  gieten    0
  schemeren 0.1

words measure_verb kind=state passive=no: weight subject object
  kosten   5   goods|journey      currency
  duren    4   journey|task       period
  wegen    2   luggage|pet|infant heaviness
  bedragen 0.5 charge             currency
  meten    0   surface|boat       distance

words experiencer_verb kind=state passive=no: weight subject
  bevallen    3   home|plan|room|show|garment|settlement auxiliary=zijn
  lukken      0.7 task                                   auxiliary=zijn
  smaken      0   dish|pastry
  passen      0.5 garment
  tegenvallen 0.5 show|journey|task                      auxiliary=zijn particle=tegen
  meevallen   0.3 task|journey                           auxiliary=zijn particle=mee
  opvallen    0.5 clothing|problem                       auxiliary=zijn particle=op
  overkomen   0.2 mishap                                 auxiliary=zijn
  ontgaan     0.2 fact|statement                         auxiliary=zijn
  spijten     0   statement
  ontbreken   0   quality
  aanstaan    0   plan                                   particle=aan
  toekomen    0   funds                                  auxiliary=zijn particle=toe

words predicative_verb kind=change passive=no: weight
  raken   0    auxiliary=zijn
    predicate.style.scale := _
    synsem.clause.style.scale := _
    synsem.clause.sort := change|arrival
  klinken 0.2  kind=state
  uitzien 0    kind=state particle=uit
  ruiken  0.05 subject=food kind=state
  smaken  0.1  subject=food kind=state
  voelen  0    subject=concrete kind=state

words as_verb subject=adult: weight kind
  werken   3 work
  beginnen 0 work auxiliary=zijn
  optreden 0 work particle=op
  dienen   0 state
  gelden   0 state
  fungeren 0 state
