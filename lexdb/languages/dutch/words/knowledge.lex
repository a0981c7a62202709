# What is known about the everyday words, for inference. docs/inference.md explains each kind of fact.

# Nouns that name a sort are true of all nouns of that sort.
facts sort
  mens|persoon        human
  kind                child
  dier|beest          animal
  huisdier            pet
  vogel               bird
  plant               plant
  voedsel|eten        food
  fruit|vrucht        fruit
  groente             vegetable
  drank               drink
  voertuig            vehicle
  meubel              furniture
  kleding|kledingstuk clothing
  instrument          instrument
  gebouw              building
  apparaat            device
  gereedschap         tool
  speelgoed           toy
  ding|voorwerp       portable

facts hypernym
  baby|peuter                                          kind
  kind|man|vrouw                                       mens
  heer|meneer|jongeman|bruidegom|zakenman              man
  vader|broer|opa|oom|echtgenoot|buurman|koning        man
  mevrouw|bruid|weduwe                                 vrouw
  moeder|zus|oma|tante|echtgenote|buurvrouw|koningin   vrouw
  lerares|boerin|verpleegster|actrice|zangeres         vrouw
  vader|moeder                                         ouder
  huisarts|tandarts|dierenarts|chirurg                 arts
  dichter                                              schrijver
  puppy                                                hond
  pony                                                 paard
  koe|stier|kalf                                       rund
  haring|haai|goudvis|paling|zalm                      vis
  vlieg|mug|wesp|vlinder|mier|vlo                      insect
  eik|beuk|den|appelboom|kerstboom                     boom
  roos|tulp|zonnebloem                                 bloem
  appeltaart                                           taart
  ham|spek|gehakt|biefstuk|worst                       vlees
  ontbijt|lunch|diner|avondeten                        maaltijd
  champagne                                            wijn
  sinaasappelsap                                       sap
  roman|woordenboek                                    boek
  villa                                                huis
  taxi                                                 auto
  zetten|leggen|stoppen                                plaatsen
  lunchen|ontbijten|dineren|opeten                     eten
  fluisteren|mompelen                                  spreken
  schreeuwen                                           roepen
  rennen|hollen|wandelen                               lopen
  lopen|rennen|springen|zwemmen|dansen|fietsen|kruipen bewegen
  staren|turen|gluren                                  kijken
  enorm|reusachtig|gigantisch                          groot
  prachtig|schitterend                                 mooi
  uitstekend|voortreffelijk                            goed
  heerlijk                                             lekker
  heet                                                 warm
  ijskoud                                              koud
  gloednieuw                                           nieuw
  bejaard                                              oud
  woedend                                              boos
  beroemd                                              bekend

facts synonym
  vrouw dame
  man kerel vent
  arts dokter
  leraar docent
  schrijver auteur
  agent politieagent
  opa grootvader
  oma grootmoeder
  vader papa
  moeder mama
  zus zuster
  kat poes
  auto wagen
  huis woning
  medicijn geneesmiddel
  friet patat
  chocola chocolade
  praten spreken
  rennen hollen
  beginnen starten
  stoppen ophouden
  proberen trachten pogen
  begrijpen snappen
  sterven overlijden doodgaan
  repareren herstellen
  gooien werpen
  boos kwaad
  blij vrolijk
  verdrietig droevig treurig
  moe vermoeid
  makkelijk gemakkelijk eenvoudig simpel
  moeilijk lastig
  snel vlug
  langzaam traag
  vies vuil smerig
  slim intelligent
  dapper moedig
  zenuwachtig nerveus
  rustig kalm
  vreemd raar
  dicht gesloten
  kapot stuk
  vaak dikwijls
  buiten buitenshuis
  binnen binnenshuis

# The same event, with a participant in another role.
facts synonym
  spelen   spelen      op=theme
  spelen   bespelen    op=theme
  rijden   rijden      op=theme
  rijden   berijden    op=theme
  klimmen  beklimmen   op=theme
  kijken   bekijken    naar=theme
  luisteren beluisteren naar=theme
  antwoorden beantwoorden op=theme
  wonen    bewonen     in=theme

facts converse
  kopen   verkopen  agent=recipient van=agent
  huren   verhuren  agent=recipient van=agent
  krijgen geven     agent=recipient van=agent
  winnen  verliezen agent=van van=agent
  ouder   kind

# Words and fixed expressions that are a verb with an object.
facts hypernym
  piano_spelen|gitaar_spelen|viool_spelen spelen
  voetballen|tennissen|hockeyen|volleyballen|basketballen spelen
facts object
  piano_spelen  piano
  gitaar_spelen gitaar
  viool_spelen  viool
  voetballen    voetbal
  tennissen     tennis
  hockeyen      hockey
  volleyballen  volleybal
  basketballen  basketbal

facts antonym
  man vrouw
  jongen meisje
  groot klein
  lang kort
  hoog laag
  breed smal
  diep ondiep
  dik dun
  zwaar licht
  oud jong|nieuw
  goed slecht
  mooi lelijk
  duur goedkoop
  rijk arm
  schoon vies|vuil|smerig
  nat droog
  leeg vol
  open dicht|gesloten
  scherp bot
  hard zacht
  los vast
  recht krom
  rauw gaar
  warm|heet koud
  slim dom
  dapper laf
  lui ijverig
  wild tam
  blij|vrolijk verdrietig|droevig|treurig
  ziek gezond
  sterk zwak
  dood levend
  dronken nuchter
  moeilijk makkelijk|gemakkelijk|eenvoudig
  snel|vlug langzaam|traag
  luid stil
  vroeg laat
  veilig gevaarlijk
  aanwezig afwezig
  binnen buiten
  omhoog omlaag
  eerlijk oneerlijk
  beleefd onbeleefd
  geduldig ongeduldig
  gelukkig ongelukkig
  tevreden ontevreden
  gezond ongezond
  schuldig onschuldig
  duidelijk onduidelijk
  mogelijk onmogelijk
  zeker onzeker
  bekend onbekend
  zichtbaar onzichtbaar
  handig onhandig
  staan zitten liggen
  winnen verliezen
  slagen zakken
  stijgen dalen
  openen sluiten
  praten|spreken zwijgen
  haten liefhebben

facts collective
  groep groepje aantal paar stel hoop stapel rij reeks kudde menigte stuk stukje plak

# Adjectives that are not intersective

facts subsective
  groot klein goed slecht ervaren bekwaam typisch
facts privative
  voormalig vroeger toekomstig nep namaak
facts intensional
  zogenaamd vermeend eventueel mogelijk vermoedelijk

# Verbs and adjectives that take a clause

facts factive
  weten begrijpen snappen beseffen inzien betreuren realiseren herinneren merken ontdekken vergeten
  onthouden verzwijgen verbazen spijten ergeren irriteren verheugen verrassen storen verwonderen
  opvallen teleurstellen dwarszitten balen
  blij trots boos verbaasd teleurgesteld opgelucht dankbaar verdrietig jammer vreemd raar bekend
facts veridical
  zien horen voelen bewijzen aantonen blijken kloppen vaststaan dwingen overhalen zorgen
  waar duidelijk zeker
facts implicative
  slagen lukken weten durven wagen
facts negative_implicative
  vergeten verzuimen nalaten
facts preventive
  weigeren beletten verhinderen
facts upward
  denken geloven weten hopen verwachten vermoeden menen aannemen veronderstellen dromen wensen
  zien horen voelen merken ontdekken beseffen zeggen vertellen beweren melden toegeven bewijzen
  proberen trachten pogen besluiten beloven slagen lukken beginnen dwingen blijken kloppen waar
facts downward
  weigeren verbieden beletten verhinderen ontkennen betwijfelen

# Whom "hij" and "zij" can refer to. A word is also what its hypernyms are.

facts male
  man jongen zoon
  Jan Piet Tom Kees Peter Daan Lucas Thomas Bram Tim Joost Wim Henk Klaas Hans Paul Karel Willem
  Pieter Dirk Bart Mark Erik Jeroen Maarten Sander Ruben Floris Gijs Koen Johan Frank David Simon
  Mohammed Ahmed Ali Youssef Bas Lars Rob Stijn Niels Thijs Job Bob Ben
facts female
  vrouw meisje dochter vriendin
  Marie Anna Els Lisa Emma Sophie Eva Sanne Julia Maria Mary Fatima Laura Sara Lotte Femke Inge
  Ingrid Saskia Marieke Anneke Linda Karin Monique Esther Iris Noor Tess Mieke Petra Nina Hanna
  Yasmin Merel Fleur Jasmijn Roos
