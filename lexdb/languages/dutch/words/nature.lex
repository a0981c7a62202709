# Animals, plants, the body, the sky and the weather.

words noun sort=pet: article weight
  hond     de  10 small=yes
  kat      de  8  small=yes
  poes     de  2  small=yes
  konijn   het 2
  hamster  de  0.5
  cavia    de  0.3
  huisdier het 0
  puppy    de  0.4

words noun sort=farm_animal: article weight
  paard  het 5
  koe    de  4
  schaap het 3
  geit   de  2
  varken het 2 diminutive=varkentje
  ezel   de  1
  pony   de  0.5
  stier  de  0.5
  kalf   het 0.4
  lam    het 0.4
  rund   het 0.05
  dier   het 1.5
  beest  het 0.4

words noun sort=wild_animal: article weight
  muis      de  2   small=yes
  rat       de  0.7
  vos       de  1.5
  wolf      de  1
  beer      de  1
  leeuw     de  1
  tijger    de  0.7
  olifant   de  1
  aap       de  1.5
  hert      het 1
  haas      de  0.7
  eekhoorn  de  0.6 plural=eekhoorns diminutive=eekhoorntje
  egel      de  0.5
  kikker    de  0.6
  slang     de  0.4
  krokodil  de  0.2
  schildpad de  0.3 plural=schildpadden diminutive=schildpadje
  kameel    de  0.2
  zebra     de  0.2
  mol       de  0.2
  zeehond   de  0.2
  draak     de  0.05

words noun sort=bird: article weight
  vogel    de 4   small=yes
  eend     de 2   small=yes
  kip      de 2
  haan     de 0.6
  duif     de 1
  zwaan    de 0.8
  gans     de 0.6 plural=ganzen
  meeuw    de 0.7
  mus      de 0.6
  uil      de 0.5
  kraai    de 0.4
  merel    de 0.4
  papegaai de 0.4
  ooievaar de 0.3 plural=ooievaars

words noun sort=fish: article weight
  vis     de 3
  haring  de 0.4
  haai    de 0.4
  walvis  de 0.3
  dolfijn de 0.4
  goudvis de 0.3
  paling  de 0.2
  zalm    de 0.2

words noun sort=insect: article weight
  vlieg   de  1
  mug     de  1
  bij     de  0.7
  wesp    de  0.6
  vlinder de  1
  spin    de  1
  mier    de  0.5
  insect  het 0.3
  worm    de  0.2
  slak    de  0.3
  vlo     de  0.05

words noun sort=tree: article weight
  boom      de 6 small=yes
  struik    de 1
  eik       de 0.7
  beuk      de 0.2
  den       de 0.2
  heg       de 0.5
  appelboom de 0.4
  kerstboom de 0.3

words noun sort=flower: article weight
  bloem      de  5 small=yes
  plant      de  3 small=yes
  roos       de  2
  tulp       de  2
  zonnebloem de  0.4
  boeket     het 0.5
  cactus     de  0.3

words noun sort=natural_object: article weight
  steen       de  3
  tak         de  2
  blad        het 0.7
  schelp      de  0.5
  stok        de  1
  veer        de  0.4
  bot         het 0.3
  nest        het 0.3
  zaad        het 0.1
  rots        de  0.2
  paddenstoel de  0.3
  vlam        de  0
  druppel     de  0
  golf        de  0
  gat         het 0
  vlek        de  0
  spoor       het 0
  schaduw     de  0 plural=schaduwen
  kuil        de  0

words noun sort=heavenly_body: article weight
  ster      de 1
  wolk      de 1
  zon       de 0.3 number=sing
  maan      de 0.3 number=sing
  planeet   de 0.2
  regenboog de 0.3
  hemel     de 0   number=sing
  horizon   de 0   plural=- diminutive=-

words relational_noun sort=limb: article weight
  hand     de  4
  arm      de  3
  been     het 3
  voet     de  3
  vinger   de  2
  knie     de  2
  teen     de  1
  duim     de  1
  schouder de  1
  enkel    de  1
  pols     de  0.7
  elleboog de  0.4
  rug      de  1   number=sing
  nek      de  0.7 number=sing
  neus     de  1   number=sing
  hoofd    het 1.5 number=sing
  heup     de  0.2
  poot     de  0
  vleugel  de  0
  staart   de  0

words relational_noun sort=organ: article weight
  oog       het 1
  oor       het 1
  mond      de  0.7  number=sing
  gezicht   het 1    number=sing
  haar      het 0.7
  tand      de  0.7
  kies      de  0.2
  lip       de  0.3
  tong      de  0.2  number=sing
  wang      de  0.3
  kin       de  0.2  number=sing
  keel      de  0.2  number=sing
  hals      de  0.1  plural=halzen number=sing
  borst     de  0.05
  buik      de  0.4  number=sing
  maag      de  0.1  number=sing
  hart      het 0.2  number=sing
  long      de  0.05
  huid      de  0.1  number=sing
  lichaam   het 0.1  diminutive=- number=sing
  lijf      het 0.05 number=sing
  spier     de  0.1  plural=spieren
  nagel     de  0.2
  baard     de  0.1  number=sing
  snor      de  0.1  number=sing
  voorhoofd het 0.1  number=sing
  kop       de  0.02 concept=kop_hoofd
  zenuw     de  0.02 plural=zenuwen diminutive=-
  traan     de  0.02
  wond      de  0.1

words plural_noun sort=organ diminutive=-: article weight
  hersenen de 0.02

words mass_noun sort=weather diminutive=- determiner=definite: article weight
  regen   de  3
  sneeuw  de  1.5
  wind    de  1.5
  weer    het 1
  mist    de  0.7
  kou     de  1
  hitte   de  0.7
  warmte  de  0.3
  onweer  het 0.7
  hagel   de  0.2
  vorst   de  0.2
  bliksem de  0.1
  donder  de  0.05
  droogte de  0.1

words noun sort=weather number=sing: article weight
  storm  de 1.5
  bui    de 0.7
  orkaan de 0.2 diminutive=-
