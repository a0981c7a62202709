# Things that people make.

words noun sort=seat: article weight
  stoel    de  6   small=yes
  bank     de  4   small=yes
  kruk     de  0.7
  bed      het 3
  fauteuil de  0.2 plural=fauteuils
  zetel    de  0.05
  matras   het 0.3

words noun sort=surface: article weight
  tafel       de  7   small=yes
  bureau      het 2
  plank       de  1
  aanrecht    het 0.3 diminutive=-
  toonbank    de  0.1
  vensterbank de  0.3

words noun sort=furnishing: article weight
  kast       de  4   small=yes
  lamp       de  3   small=yes
  spiegel    de  2
  klok       de  2
  boekenkast de  1
  tapijt     het 0.7
  kleed      het 0.4
  meubel     het 0.3 plural=meubels|meubelen
  kachel     de  0.5
  bad        het 0
  douche     de  0   diminutive=-
  wieg       de  0.1
  kapstok    de  0.2
  tent       de  0.6
  ladder     de  0.7
  scherm     het 0.3

words noun sort=opening: article weight
  deur       de  8
  raam       het 6
  hek        het 1.5
  poort      de  1
  voordeur   de  1
  achterdeur de  0.5
  gordijn    het 0.5
  la         de  0.6 plural=la's|laden diminutive=laatje
  luik       het 0.3
  venster    het 0.2
  kraan      de  0   sort=structure
  ingang     de  0   diminutive=- sort=structure
  uitgang    de  0   diminutive=- sort=structure

words noun sort=structure: article weight
  muur        de  3
  dak         het 2
  vloer       de  1.5
  trap        de  1.5
  plafond     het 0.4 plural=plafonds diminutive=-
  schutting   de  0.5
  schoorsteen de  0.3
  wand        de  0.2
  paal        de  0.3
  dijk        de  0.2
  ruit        de  0.4
  podium      het 0.2 plural=podia|podiums diminutive=-
  monument    het 0.2
  standbeeld  het 0.2
  fontein     de  0.2
  graf        het 0
  drempel     de  0
  tegel       de  0.1
  stoplicht   het 0
  hok         het 0.3
  kooi        de  0.2

words noun sort=car: article weight
  auto        de  10
  wagen       de  0.7
  vrachtwagen de  1.2
  motor       de  1   plural=motoren|motors
  scooter     de  0.7
  brommer     de  0.6
  tractor     de  0.6 plural=tractoren|tractors
  caravan     de  0.3 plural=caravans diminutive=caravannetje
  ambulance   de  0.2 diminutive=-
  kar         de  0.2
  voertuig    het 0

words noun sort=bicycle: article weight
  fiets     de 10
  bakfiets  de 0.4
  racefiets de 0.4

words noun sort=boat: article weight
  boot     de  4 small=yes
  schip    het 2
  zeilboot de  0.6
  kano     de  0.4
  veerboot de  0.3

words noun sort=public_transport number=sing: article weight
  trein      de  6
  bus        de  5
  tram       de  2   plural=trams
  vliegtuig  het 2
  taxi       de  2
  metro      de  0.7 diminutive=-
  helikopter de  0.3

words noun sort=machine: article weight
  machine    de  2
  wasmachine de  1.5
  koelkast   de  1.5
  oven       de  1
  fornuis    het 0.4
  stofzuiger de  1
  vaatwasser de  0.4 diminutive=-
  magnetron  de  0.4 plural=magnetrons diminutive=-
  verwarming de  0.3
  lift       de  0.3
  pomp       de  0.2
  robot      de  0.3 plural=robots
  printer    de  0.8
  grasmaaier de  0.3

words noun sort=device: article weight
  computer     de  4
  telefoon     de  4
  radio        de  2
  televisie    de  2
  tv           de  0.5
  camera       de  2
  laptop       de  1.5 plural=laptops
  horloge      het 1.5
  wekker       de  1
  apparaat     het 1
  toestel      het 0.3
  zaklamp      de  0.5
  microfoon    de  0.3
  mobieltje    het 0.5
  rekenmachine de  0.2

words noun sort=tool: article weight
  mes              het 3   small=yes
  vork             de  1.5
  lepel            de  2   small=yes
  schaar           de  1.5
  hamer            de  2
  zaag             de  1
  pen              de  3
  potlood          het 2
  kwast            de  0.7
  borstel          de  0.6
  kam              de  0.6
  bezem            de  1
  schep            de  0.5
  bijl             de  0.4
  tang             de  0.3
  boor             de  0.4
  schroevendraaier de  0.4
  naald            de  0.3
  touw             het 0.7
  tandenborstel    de  0.6
  spons            de  0.3 plural=sponzen|sponsen
  liniaal          de  0.2
  wapen            het 0
  geweer           het 0
  pistool          het 0
  zwaard           het 0

words noun sort=garment: article weight
  jas          de  6   small=yes
  broek        de  4
  trui         de  4
  jurk         de  4   small=yes
  rok          de  2   small=yes
  overhemd     het 2
  hemd         het 0.7
  bloes        de  0.4
  shirt        het 0.7 plural=shirts
  schoen       de  2
  laars        de  0.7 plural=laarzen
  sok          de  1.5
  kous         de  0.2 plural=kousen
  pak          het 1
  vest         het 0.7
  pyjama       de  0.6
  regenjas     de  0.7
  spijkerbroek de  0.6
  uniform      het 0.3
  handschoen   de  0.6
  badpak       het 0.2
  klomp        de  0.2

words noun sort=accessory: article weight
  hoed      de  3
  pet       de  2
  muts      de  1.5
  sjaal     de  2 plural=sjaals
  bril      de  3
  zonnebril de  0.7
  das       de  0.4
  stropdas  de  0.5
  riem      de  0.5
  helm      de  0.7
  masker    het 0.2

words mass_noun sort=garment diminutive=-: article weight
  kleding   de  0.3 adjective=none
  ondergoed het 0
  was       de  0

words plural_noun sort=garment diminutive=-: article weight
  kleren de 2

words noun sort=luggage: article weight
  tas         de  6   small=yes
  koffer      de  4
  rugzak      de  2
  kist        de  1
  mand        de  1
  pakket      het 1.5
  envelop     de  0.7
  portemonnee de  1.5 plural=portemonnees
  map         de  0.5

words noun sort=vessel: article weight
  vaas    de  1.5
  ketel   de  0.4
  beker   de  1
  mok     de  0.5
  blik    het 0.3
  bak     de  0.4
  ton     de  0.1
  vat     het 0.1
  theepot de  0.3

words noun sort=toy: article weight
  bal         de  5
  pop         de  2
  spel        het 0
  puzzel      de  1
  ballon      de  1
  vlieger     de  0.7
  knuffel     de  0.6
  knikker     de  0.3
  schaats     de  0.3
  slee        de  0.3
  dobbelsteen de  0.2

words noun sort=instrument: article weight
  piano      de  2
  gitaar     de  3
  viool      de  2
  fluit      de  1
  trompet    de  1
  trommel    de  0.7
  instrument het 0.7
  orgel      het 0.3

words noun sort=picture: article weight
  foto        de  6
  schilderij  het 4
  tekening    de  3 diminutive=tekeningetje
  kaart       de  2 small=yes
  portret     het 1
  poster      de  0.7
  afbeelding  de  0.3
  plaat       de  0
  beeld       het 0.3
  plattegrond de  0.4
  schets      de  0.3
  kunstwerk   het 0.4

words noun sort=valuable: article weight
  ring     de  3
  ketting  de  1.5
  armband  de  1
  sieraad  het 0.5 diminutive=-
  diamant  de  0.4
  munt     de  0.7
  schat    de  0
  oorbel   de  0.3
  medaille de  0.4 diminutive=-
  kroon    de  0.1
  juweel   het 0.2
  parel    de  0.2

words noun sort=linen: article weight
  handdoek   de  2
  deken      de  2
  kussen     het 1.5
  laken      het 1
  doek       de  0.5
  zakdoek    de  0.7
  tafelkleed het 0.5
  slaapzak   de  0.4
  vlag       de  0.4
  servet     het 0.2

words noun sort=belonging: article weight
  sleutel   de  5
  paraplu   de  3
  cadeau    het 3   small=yes
  geschenk  het 0.3
  kaartje   het 2
  paspoort  het 1
  rijbewijs het 0.4 diminutive=-
  agenda    de  0.8
  schrift   het 0.6
  kaars     de  1
  postzegel de  0.6
  ding      het 0
  voorwerp  het 0
  product   het 0
  pas       de  0.1
  batterij  de  0.3
  cd        de  0.4
  sigaret   de  0.1
  sigaar    de  0.05
  pijp      de  0.05
  ticket    het 0.3 plural=tickets
  souvenir  het 0.3 plural=souvenirs diminutive=souvenirtje
  kalender  de  0.2
  spijker   de  0.2
  schroef   de  0.1
  knoop     de  0.1
  knop      de  0
  slot      het 0
  bel       de  0.1
  wiel      het 0.1
  band      de  0.1
  stuur     het 0
  draad     de  0.05
  kabel     de  0.1
  net       het 0
  deksel    het 0
  lucifer   de  0.1
  onderdeel het 0
  bom       de  0
  kogel     de  0
  kruis     het 0   plural=kruisen|kruizen
  pleister  de  0.1
  exemplaar het 0   plural=exemplaren

words mass_noun sort=belonging diminutive=-: article weight
  speelgoed   het 0.7
  gereedschap het 0.5
  bagage      de  0.5
  post        de  0

words plural_noun sort=belonging diminutive=-: article weight
  spullen de 1

words noun sort=book: article weight
  boek         het 11  small=yes
  krant        de  6   sort=periodical
  tijdschrift  het 2   sort=periodical
  artikel      het 3   plural=artikelen|artikels sort=passage
  roman        de  2   plural=romans
  gedicht      het 2   small=yes sort=passage
  woordenboek  het 0.7
  kookboek     het 0.5
  dagboek      het 0.6
  folder       de  0.5 sort=periodical
  tekst        de  1.5 sort=passage
  hoofdstuk    het 1   sort=passage
  bladzijde    de  0   plural=bladzijden|bladzijdes diminutive=- sort=passage
  pagina       de  0   sort=passage
  recept       het 0.7 sort=passage
  bijbel       de  0.1
  strip        de  0.3 plural=strips
  handleiding  de  0.5 sort=passage
  advertentie  de  0.4 sort=passage
  recensie     de  0.4 sort=passage
  opstel       het 0.5 sort=passage
  scriptie     de  0.4 sort=passage
  zin          de  0.5 sort=passage
  alinea       de  0.2 diminutive=- sort=passage
  column       de  0.2 plural=columns diminutive=- sort=passage
  website      de  0   diminutive=- sort=passage
  stripverhaal het 0.3
  biografie    de  0.3
  weekblad     het 0.2 sort=periodical

words noun sort=message: article weight
  brief        de  6   small=yes
  bericht      het 3
  e-mail       de  1.5
  mail         de  0.7 plural=mails
  uitnodiging  de  1.5
  ansichtkaart de  0.7
  boodschap    de  0
  telegram     het 0.1
  aantekening  de  0

words noun sort=document: article weight
  formulier    het 2   plural=formulieren
  contract     het 2
  rapport      het 2
  verslag      het 2
  document     het 1
  lijst        de  1
  dossier      het 0.5
  diploma      het 0.2 diminutive=-
  vergunning   de  0.3
  testament    het 0.2 diminutive=-
  aanvraag     de  0.5 diminutive=-
  nota         de  0.1 diminutive=-
  verdrag      het 0.1 diminutive=-
  overeenkomst de  0.2 diminutive=-
  akkoord      het 0.1
  bestand      het 0.2
  bon          de  0.2
  begroting    de  0.1

words mass_noun sort=material diminutive=-: article weight
  hout      het 2
  papier    het 2
  glas      het 0.5
  zand      het 1.5
  ijzer     het 0.5
  staal     het 0.3
  goud      het 0.6
  zilver    het 0.3
  metaal    het 0.3
  plastic   het 0.5
  leer      het 0.2
  wol       de  0.5
  katoen    het 0.2
  stof      de  0.3
  karton    het 0.4
  beton     het 0.2
  klei      de  0.4
  verf      de  1
  lijm      de  0.4
  inkt      de  0.2
  zeep      de  0.7
  shampoo   de  0.2
  tandpasta de  0.2
  benzine   de  0.5
  olie      de  0.4
  gas       het 0
  modder    de  0.2
  afval     het 0.6
  vuil      het 0.1
  rommel    de  0.3
  gras      het 0.3
  hooi      het 0.3
  materiaal het 0.3
  aarde     de  0.1
  rook      de  0
  lucht     de  0
  vuur      het 0
  licht     het 0
  bloed     het 0
  stroom    de  0
  energie   de  0
  zweet     het 0
  tabak     de  0.03
  graan     het 0.1
