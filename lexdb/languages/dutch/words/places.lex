# Buildings, rooms and places out of doors.

words noun sort=home: article weight
  huis        het 12 small=yes
  woning      de  2
  flat        de  1  plural=flats
  appartement het 1.5
  villa       de  1
  boerderij   de  2
  kasteel     het 1.5
  paleis      het 0.5
  hut         de  0.6
  gebouw      het 2
  schuur      de  1
  toren       de  0.7
  molen       de  0.7
  pand        het 0.2
  stal        de  0.3

words noun sort=venue: article weight
  school        de  3
  winkel        de  5   small=yes
  restaurant    het 4   small=yes plural=restaurants
  café          het 4
  hotel         het 3   small=yes plural=hotels diminutive=hotelletje
  ziekenhuis    het 2   diminutive=-
  station       het 3
  kerk          de  3
  museum        het 3   plural=musea|museums
  bibliotheek   de  2
  supermarkt    de  3
  kantoor       het 3
  fabriek       de  1.5
  bioscoop      de  1
  theater       het 1
  zwembad       het 1.5
  universiteit  de  1
  stadion       het 0.6 plural=stadions diminutive=-
  bakkerij      de  0.6
  apotheek      de  0.5 diminutive=-
  kroeg         de  0.7
  bar           de  0.3 plural=bars
  stadhuis      het 0.5 diminutive=-
  postkantoor   het 0.3
  politiebureau het 0.4 diminutive=-
  gevangenis    de  0.3
  garage        de  0.7 diminutive=-
  kantine       de  0.7 diminutive=-
  moskee        de  0.2 diminutive=-
  tempel        de  0.1
  klooster      het 0.2
  sportschool   de  0.4
  boekhandel    de  0.5
  warenhuis     het 0.3 diminutive=-
  studio        de  0.2
  laboratorium  het 0.2 plural=laboratoria|laboratoriums diminutive=-
  centrum       het 0.3 plural=centra|centrums diminutive=-
  haven         de  0.6

words noun sort=room: article weight
  kamer      de  6
  keuken     de  6   number=sing
  woonkamer  de  2   number=sing
  slaapkamer de  2
  badkamer   de  1.5 number=sing
  kelder     de  1.5 number=sing
  gang       de  1   number=sing
  zaal       de  1.5 determiner=definite
  hal        de  0.6 number=sing
  zolder     de  0.3 number=sing
  lokaal     het 0.5 determiner=definite
  wachtkamer de  0.5 determiner=definite
  toilet     het 0
  wc         de  0
  ruimte     de  0   diminutive=-
  cel        de  0
  verdieping de  0
  huiskamer  de  0.4 number=sing
  kleedkamer de  0.3 determiner=definite

words noun sort=grounds: article weight
  tuin       de  8   small=yes
  park       het 6
  dierentuin de  1
  speeltuin  de  1
  wijk       de  0
  buurt      de  0
  achtertuin de  0.6
  boomgaard  de  0.3
  wei        de  0.5 plural=weiden
  weiland    het 0.6

words noun sort=landscape: article weight
  bos        het    5
  gebied     het    0 diminutive=-
  streek     de     0 diminutive=-
  polder     de     0.5
  woestijn   de     0 diminutive=-
  dal        het    0 diminutive=-
  duin       de|het 0
  landschap  het    0
  omgeving   de     0 number=sing
  regio      de     0 diminutive=-
  provincie  de     0
  oerwoud    het    0 diminutive=-
  grot       de     0
  wereld     de     0 number=sing
  natuur     de     0 plural=- diminutive=-
  platteland het    0 plural=- diminutive=-
  buitenland het    0 plural=- diminutive=-

# One is "op" these, as on a road.
words noun sort=road: article weight
  straat        de  3
  weg           de  3
  plein         het 3
  markt         de  2
  strand        het 2
  brug          de  2
  pad           het 1.5
  snelweg       de  0.7 diminutive=-
  fietspad      het 0.5
  stoep         de  0.7
  terras        het 1.5
  balkon        het 0.6 plural=balkons
  eiland        het 1.5 small=yes
  berg          de  1
  heuvel        de  0.7
  veld          het 1
  perron        het 0.6 plural=perrons
  camping       de  0.3 plural=campings
  vliegveld     het 0.5
  luchthaven    de  0.3 diminutive=-
  parkeerplaats de  0.5
  kruispunt     het 0.3
  laan          de  0.2
  terrein       het 0.2
  akker         de  0.2
  kerkhof       het 0.1 plural=kerkhoven diminutive=-
  kade          de  0.2 diminutive=-
  route         de  0   diminutive=-
  plek          de  0
  plaats        de  0
  hoek          de  0
  halte         de  0.1 diminutive=-
  tunnel        de  0
  oever         de  0.1 diminutive=-
  kust          de  0   diminutive=-
  grond         de  0   diminutive=-
  bodem         de  0
  grens         de  0   plural=grenzen diminutive=-

words noun sort=settlement: article weight
  stad      de  8 small=yes
  dorp      het 6 small=yes
  hoofdstad de  1 diminutive=- number=sing
  havenstad de  0.2

words noun sort=country: article weight
  land       het 3 determiner=demonstrative
  koninkrijk het 0 diminutive=-
  republiek  de  0 diminutive=-
  rijk       het 0 diminutive=-
  kolonie    de  0

words noun sort=water: article weight
  zee    de  2
  rivier de  4   plural=rivieren
  meer   het 3
  vijver de  2
  sloot  de  1.5
  kanaal het 1
  gracht de  1.5
  beek   de  0.7
  oceaan de  0.3 diminutive=-
  plas   de  0.3

# Without an article: op school, naar bed.
words bare_place_noun: article weight preposition sort
  school   de 3   op   venue
  school   de 3   naar venue
  huis     de 6   naar home
  bed      de 2   naar seat
  bed      de 2   in   seat
  bed      de 0   uit  seat
  kantoor  de 1.5 op   venue
  kantoor  de 0.7 naar venue
  straat   de 2   op   road
  zolder   de 1   op   room
  tafel    de 0.7 aan  surface
  tafel    de 0.5 op   surface
  zee      de 0   op   water
  zee      de 0.4 naar water
  zee      de 0.4 aan  water
  vakantie de 0.5 op   journey
  reis     de 0.2 op   journey
  bezoek   de 0.1 op   meeting
  huis     de 0   in   home
  huis     de 0   van  home
  school   de 0   van  venue
  bad      de 0.1 in   furnishing
  boord    de 0   aan  boat
  weg      de 0   op   road
  land     de 0   aan  landscape
