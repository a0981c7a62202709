# Times, events and units.

words time_noun: article weight sort
  dag            de  5   period
  week           de  5   period
  maand          de  3   period
  jaar           het 3   period number=sing
  weekend        het 2   period plural=weekenden|weekends
  ochtend        de  3   moment
  morgen         de  0   moment
  middag         de  2   moment
  avond          de  4   moment
  nacht          de  2   moment
  zomer          de  2   season
  winter         de  2   season
  lente          de  0.6 season diminutive=-
  herfst         de  0.6 season diminutive=- plural=-
  voorjaar       het 0.4 season diminutive=-
  najaar         het 0.3 season diminutive=-
  seizoen        het 0   period diminutive=-
  keer           de  0   moment
  moment         het 0   moment
  ogenblik       het 0   moment
  uur            het 0.3 period number=sing
  eeuw           de  0   period diminutive=-
  tijd           de  0   period
  poos           de  0   period
  weekeinde      het 0.1 period diminutive=-
  maandagochtend de  0.1 moment diminutive=-
  vrijdagavond   de  0.2 moment diminutive=-
  zaterdagavond  de  0.2 moment diminutive=-
  zondagmiddag   de  0.2 moment diminutive=-

words noun sort=period diminutive=-: article weight
  minuut   de  0 diminutive=minuutje
  seconde  de  0 plural=seconden|secondes
  periode  de  0 plural=perioden|periodes
  pauze    de  0
  verleden het 0 plural=-
  toekomst de  0 plural=-
  begin    het 0 plural=-
  einde    het 0
  eind     het 0 diminutive=eindje
  leeftijd de  0
  termijn  de  0
  tijdstip het 0
  leven    het 0
  fase     de  0 plural=fasen|fases
  dood     de  0 plural=-

words unit_noun diminutive=-: article weight sort
  uur        het    4    period
  jaar       het    2    period
  kwartier   het    0.5  period plural=kwartieren
  meter      de     3    length
  kilometer  de     3    range
  centimeter de     1    range
  millimeter de     0.1  range
  kilo       de     3    heaviness
  gram       de|het 0.7  heaviness
  ton        de     0.05 heaviness
  pond       het    0.1  heaviness
  euro       de     5    currency
  cent       de     0.5  currency
  dollar     de     0.7  currency
  gulden     de     0.1  currency
  frank      de     0.02 currency
  liter      de     0.1  unit
  procent    het    0.02 unit
  graad      de     0.02 unit

words noun sort=party diminutive=-: article weight
  feest      het 6   small=yes diminutive=feestje
  verjaardag de  1.5
  bruiloft   de  2
  receptie   de  0.7
  festival   het 1   plural=festivals
  picknick   de  0.4 plural=picknicks
  barbecue   de  0.5
  jubileum   het 0.2 plural=jubilea|jubileums
  etentje    het 0.7
  huwelijk   het 0.2
  kermis     de  0.2
  geboorte   de  0

words noun sort=meeting diminutive=-: article weight
  vergadering    de  5
  les            de  3   diminutive=lesje
  gesprek        het 2   diminutive=gesprekje
  afspraak       de  1   diminutive=afspraakje
  bijeenkomst    de  1.5
  cursus         de  2
  congres        het 0.7
  conferentie    de  0.5
  college        het 0.6
  lezing         de  1
  discussie      de  0.7
  debat          het 0.5
  interview      het 0.5 plural=interviews
  training       de  0.7 plural=trainingen
  repetitie      de  0.4
  begrafenis     de  0.2
  overleg        het 0.2 plural=-
  ontmoeting     de  0.2
  bezoek         het 0.2 diminutive=bezoekje
  toespraak      de  0.4
  demonstratie   de  0.3
  verkiezing     de  0
  onderhandeling de  0.1
  rechtszaak     de  0.1
  opening        de  0
  bespreking     de  0.5
  zitting        de  0

words noun sort=show diminutive=-: article weight
  film            de  6   plural=films diminutive=filmpje
  concert         het 3
  voorstelling    de  2
  tentoonstelling de  1.5
  toneelstuk      het 1
  programma       het 0
  serie           de  0
  show            de  0.4 plural=shows
  opera           de  0.4
  documentaire    de  0.6
  uitzending      de  0
  optreden        het 0.4
  aflevering      de  0
  musical         de  0.3 plural=musicals
  video           de  0

words noun sort=contest diminutive=-: article weight
  wedstrijd     de  6
  finale        de  1.5
  toernooi      het 1
  race          de  0.6
  quiz          de  0.4  plural=quizzen
  kampioenschap het 0.4
  marathon      de  0.4  plural=marathons
  competitie    de  0.2
  ronde         de  0    plural=ronden|rondes diminutive=rondje
  strijd        de  0.05 plural=- sort=notion
  oorlog        de  0.1  sort=mishap
  gevecht       het 0.1  sort=mishap
  etappe        de  0.1

words noun sort=task diminutive=-: article weight
  opdracht      de  3
  taak          de  1.5
  klus          de  1.5 diminutive=klusje
  project       het 2
  onderzoek     het 2
  oefening      de  1.5
  examen        het 1
  toets         de  0.7
  test          de  0.5 plural=tests|testen
  experiment    het 0.7
  studie        de  0.7
  opleiding     de  0.6
  proef         de  0.2
  som           de  0.4 diminutive=sommetje
  verbouwing    de  0.4
  reparatie     de  0.3
  verhuizing    de  0.2
  operatie      de  0
  behandeling   de  0
  actie         de  0
  campagne      de  0.2
  voorbereiding de  0
  controle      de  0

words mass_noun sort=task diminutive=- determiner=definite: article weight
  werk     het 3
  huiswerk het 2
  afwas    de  0
  arbeid   de  0

words noun sort=journey diminutive=-: article weight
  reis       de  5   diminutive=reisje
  vakantie   de  3
  wandeling  de  3   diminutive=wandelingetje
  tocht      de  1   diminutive=tochtje
  rit        de  0.7 diminutive=ritje
  vlucht     de  0.6
  fietstocht de  1   diminutive=fietstochtje
  uitstapje  het 0.8
  excursie   de  0.5
  avontuur   het 0.2
  vertrek    het 0   plural=-
  aankomst   de  0

words mass_noun sort=game diminutive=- determiner=bare: article weight
  voetbal   het 3
  tennis    het 2
  hockey    het 1
  schaak    het 0.3
  volleybal het 0.6
  basketbal het 0.5

words noun sort=mishap diminutive=-: article weight
  ongeluk      het 4   diminutive=ongelukje
  brand        de  2   diminutive=brandje
  ramp         de  1
  botsing      de  0.7
  ongeval      het 0.5
  overstroming de  0.6
  aardbeving   de  0.3
  explosie     de  0.4
  storing      de  0.8
  vertraging   de  0.7
  file         de  0.6
  ruzie        de  1.5
  conflict     het 0.6
  staking      de  0.5
  incident     het 0.4
  crisis       de  0.4 plural=crises|crisissen
  nederlaag    de  0.3
  schandaal    het 0.2
  gebeurtenis  de  0.3
  verlies      het 0
  val          de  0   plural=-

words noun sort=crime diminutive=-: article weight
  diefstal    de 2
  moord       de 1
  inbraak     de 1.5
  overval     de 1
  misdaad     de 0.7
  aanslag     de 0.2
  aanval      de 0.2
  overtreding de 0.3
  fraude      de 0
