# People, and the groups that they form.

words noun sort=individual: article weight
  man           de  4.5
  vrouw         de  3.5
  mens          de  2    number=plur
  persoon       de  0
  dame          de  2
  heer          de  1
  Nederlander   de  1.2  diminutive=-
  Belg          de  0.5  diminutive=-
  Duitser       de  0.3  diminutive=-
  Amerikaan     de  0.5  diminutive=-
  Engelsman     de  0.3  plural=Engelsen diminutive=-
  Fransman      de  0.3  plural=Fransen diminutive=-
  Vlaming       de  0.3
  Italiaan      de  0.3  diminutive=-
  Europeaan     de  0.1  plural=Europeanen diminutive=-
  Rus           de  0.2  diminutive=-
  gast          de  2    diminutive=-
  klant         de  1.5  diminutive=-
  toerist       de  1.2  diminutive=-
  bezoeker      de  1    diminutive=-
  reiziger      de  1.2  diminutive=-
  passagier     de  1    diminutive=-
  bewoner       de  1    diminutive=-
  inwoner       de  0.4  diminutive=-
  burger        de  0.4  diminutive=-
  patiënt       de  0.5
  vreemdeling   de  0.5  diminutive=-
  buitenlander  de  0.2  diminutive=-
  vluchteling   de  0.1  diminutive=-
  voorbijganger de  0.5  diminutive=-
  fietser       de  0.6  diminutive=-
  voetganger    de  0.3  diminutive=-
  wandelaar     de  0.6  diminutive=-
  lezer         de  0.3  diminutive=-
  kijker        de  0
  luisteraar    de  0.05 diminutive=-
  toeschouwer   de  0.3  diminutive=-
  deelnemer     de  0.5  diminutive=-
  winnaar       de  0.3  diminutive=-
  verliezer     de  0.1  diminutive=-
  kampioen      de  0.4  diminutive=-
  held          de  0.1  diminutive=-
  dief          de  0.3
  inbreker      de  0.5  diminutive=-
  dader         de  0.1  diminutive=-
  moordenaar    de  0    diminutive=-
  verdachte     de  0.3  plural=verdachten diminutive=-
  gevangene     de  0.05 plural=gevangenen diminutive=-
  getuige       de  0.4  plural=getuigen diminutive=-
  slachtoffer   het 0    diminutive=-
  eigenaar      de  0.5  plural=eigenaars|eigenaren diminutive=-
  huurder       de  0.4  diminutive=-
  koper         de  0.2  diminutive=-
  gebruiker     de  0    diminutive=-
  kiezer        de  0.2  diminutive=-
  kandidaat     de  0.2  diminutive=-
  lid           het 0    diminutive=-
  volwassene    de  0.05 plural=volwassenen diminutive=-
  jongere       de  0.3  plural=jongeren diminutive=-
  oudere        de  0.1  plural=ouderen diminutive=-
  kerel         de  0.4
  vent          de  0.2  plural=-
  meneer        de  0.3  number=sing determiner=demonstrative|indefinite
  mevrouw       de  0.3  number=sing determiner=demonstrative|indefinite
  bruid         de  0.1  number=sing determiner=definite
  bruidegom     de  0.2  plural=bruidegoms diminutive=- number=sing determiner=definite
  weduwe        de  0.2  plural=weduwen diminutive=-
  leugenaar     de  0.1  diminutive=-
  gek           de  0    diminutive=-
  idioot        de  0    diminutive=-
  supporter     de  0.4  diminutive=-
  fan           de  0.2  plural=fans diminutive=-
  liefhebber    de  0    diminutive=-
  beginner      de  0.2  diminutive=-
  deskundige    de  0.4  plural=deskundigen diminutive=-
  expert        de  0.3  plural=experts diminutive=-
  miljonair     de  0.2  diminutive=-
  vegetariër    de  0.1  diminutive=-
  christen      de  0    plural=christenen diminutive=-
  moslim        de  0    plural=moslims diminutive=-
  jood          de  0    diminutive=-
  dode          de  0    plural=doden diminutive=-
  god           de  0    diminutive=-
  engel         de  0    plural=engelen
  duivel        de  0
  heks          de  0.01
  reus          de  0.01
  spook         het 0
  piraat        de  0.02
  ridder        de  0.02
  jongeman      de  0.3
  echtpaar      het 0.5  diminutive=- adjective=none
  stel          het 0    number=sing
  aandeelhouder de  0.05 diminutive=-
  hertog        de  0    plural=hertogen diminutive=-

words noun sort=child: article weight
  kind     het 4
  jongen   de  4.5
  meisje   het 3
  leerling de  3   diminutive=-
  scholier de  1   plural=scholieren
  tiener   de  0.6 diminutive=-
  kleuter  de  0.3
  puber    de  0.2

words noun sort=infant: article weight
  baby     de 2
  peuter   de 0.5
  tweeling de 0.1 diminutive=-

words relational_noun sort=relative: article weight
  moeder       de  8    number=sing
  vader        de  8    number=sing
  broer        de  6    small=yes plural=broers
  zus          de  6    small=yes
  zuster       de  0.2
  zoon         de  4    plural=zonen|zoons
  dochter      de  4
  ouder        de  2    diminutive=- number=plur
  opa          de  3    number=sing
  oma          de  3    number=sing
  grootvader   de  0.6  number=sing
  grootmoeder  de  0.6  number=sing
  oom          de  3    plural=ooms
  tante        de  3
  neef         de  2
  nicht        de  2
  kleinkind    het 0.3  adjective=none
  kleinzoon    de  0.5  plural=kleinzonen|kleinzoons
  kleindochter de  0.5
  schoonmoeder de  0.5  diminutive=- number=sing
  schoonvader  de  0.3  diminutive=- number=sing
  zwager       de  0.5  diminutive=-
  schoonzus    de  0.3
  echtgenoot   de  0.5  diminutive=- number=sing
  echtgenote   de  0.3  diminutive=- number=sing
  partner      de  0.5  diminutive=- number=sing
  vriend       de  6
  vriendin     de  6
  buurman      de  4    diminutive=- number=sing
  buurvrouw    de  4    number=sing
  buur         de  1.5  diminutive=- number=plur
  collega      de  4    diminutive=-
  baas         de  2    number=sing
  chef         de  0.6  plural=chefs diminutive=- number=sing
  kennis       de  0.02 concept=kennis_persoon
  klasgenoot   de  0.6
  huisgenoot   de  0.5
  vijand       de  0.1  plural=vijanden diminutive=-
  tegenstander de  0.3  diminutive=-
  opvolger     de  0.2  diminutive=- number=sing
  voorganger   de  0.1  diminutive=- number=sing
  assistent    de  0.5  diminutive=-
  werkgever    de  0.3  diminutive=- number=sing
  papa         de  0.02 number=sing
  mama         de  0.02 number=sing
  familielid   het 0    diminutive=-

words role_noun sort=professional diminutive=-: article weight
  student           de  6
  leraar            de  5   plural=leraren
  docent            de  2
  onderwijzer       de  0.4
  professor         de  1   plural=professoren|professors
  hoogleraar        de  0.4 plural=hoogleraren
  dokter            de  4
  arts              de  2
  huisarts          de  1
  tandarts          de  1
  dierenarts        de  0.5
  chirurg           de  0.4
  verpleegkundige   de  0.4 plural=verpleegkundigen
  apotheker         de  0.3
  psycholoog        de  0.4
  bakker            de  3
  slager            de  1.5
  boer              de  3
  visser            de  1
  jager             de  0.5
  kok               de  2   plural=koks
  ober              de  1.5
  kapper            de  1.5
  tuinman           de  1   plural=tuinmannen|tuinlieden
  timmerman         de  1   plural=timmermannen|timmerlieden
  loodgieter        de  0.6
  monteur           de  1
  schilder          de  1.5
  schoonmaker       de  0.6
  postbode          de  1.5
  chauffeur         de  2
  conducteur        de  0.6
  piloot            de  1
  kapitein          de  0.6 plural=kapiteins
  matroos           de  0.3
  soldaat           de  1
  officier          de  0.3 plural=officieren
  generaal          de  0.2 plural=generaals
  militair          de  0.2 plural=militairen
  agent             de  3
  politieagent      de  0.6
  rechercheur       de  0.4
  brandweerman      de  0.4
  bewaker           de  0.4
  rechter           de  1
  advocaat          de  2
  notaris           de  0.4
  ambtenaar         de  0.8 plural=ambtenaren
  minister          de  2
  premier           de  0.5 number=sing determiner=definite
  president         de  0.6 number=sing determiner=definite
  burgemeester      de  2   number=sing determiner=definite
  wethouder         de  0.4
  politicus         de  0.6
  staatssecretaris  de  0.2
  ambassadeur       de  0.2
  directeur         de  3   plural=directeuren|directeurs
  manager           de  0.7
  voorzitter        de  1
  secretaris        de  0.2
  leider            de  0.2
  ondernemer        de  0.6
  winkelier         de  0.5
  verkoper          de  1
  handelaar         de  0.2 plural=handelaars|handelaren
  makelaar          de  0.4
  boekhouder        de  0.4
  medewerker        de  0.8
  werknemer         de  0.4
  arbeider          de  0.4
  vrijwilliger      de  0.6
  ingenieur         de  0.5
  architect         de  1
  programmeur       de  0.5
  onderzoeker       de  1
  wetenschapper     de  0.6
  filosoof          de  0.4
  taalkundige       de  0.3 plural=taalkundigen
  historicus        de  0.2
  schrijver         de  2
  auteur            de  0.4
  dichter           de  1
  journalist        de  2
  verslaggever      de  0.3
  redacteur         de  0.3 plural=redacteuren|redacteurs
  uitgever          de  0.3
  vertaler          de  0.4
  tolk              de  0.3
  fotograaf         de  1
  kunstenaar        de  1
  acteur            de  1
  regisseur         de  0.4
  zanger            de  1
  muzikant          de  0.7
  pianist           de  0.4
  componist         de  0.3
  dirigent          de  0.3
  danser            de  0.4
  clown             de  0.2 plural=clowns
  speler            de  0.6
  voetballer        de  0.8
  wielrenner        de  0.3
  atleet            de  0.2
  trainer           de  1
  scheidsrechter    de  0.4
  gids              de  0.8
  priester          de  0.3
  dominee           de  0.3 plural=dominees
  pastoor           de  0.2 plural=pastoors
  bisschop          de  0.1
  woordvoerder      de  0.3
  vertegenwoordiger de  0.2
  specialist        de  0.3
  keeper            de  0.2
  aanvoerder        de  0.1
  bestuurder        de  0.2
  amateur           de  0.05
  wereldkampioen    de  0.1
  doelman           de  0.1
  kamerlid          het 0
  raadslid          het 0
  senator           de  0
  gouverneur        de  0
  kunstschilder     de  0.05
  renner            de  0
  caissière         de  0
  kardinaal         de  0

# These say whether someone is a man or a woman, so the generator makes no predicates of them.
words noun sort=professional diminutive=-: article weight
  studente     de 1
  lerares      de 3
  juf          de 0.5
  boerin       de 0.6
  verpleegster de 0.7
  koningin     de 1.5  number=sing determiner=definite
  prinses      de 0.6
  secretaresse de 0.7
  verkoopster  de 0.5
  schrijfster  de 0.6
  actrice      de 0.8
  zangeres     de 1
  koning       de 1.5  number=sing determiner=definite
  prins        de 0.6
  keizer       de 0.1  number=sing determiner=definite
  paus         de 0.05 plural=pausen number=sing determiner=definite
  meester      de 0.3
  zakenman     de 0.4  plural=zakenmannen|zakenlieden

words plural_noun sort=individual diminutive=-: article weight
  lui    de 0
  lieden de 0

words noun sort=company diminutive=-: article weight
  bedrijf      het 3   diminutive=bedrijfje
  firma        de  0.4
  onderneming  de  0.3
  bank         de  0.5 concept=bank_bedrijf
  organisatie  de  0.8
  vereniging   de  1
  stichting    de  0.5
  uitgeverij   de  0.3
  omroep       de  0.2
  instituut    het 0.3
  instelling   de  0.1
  maatschappij de  0.1
  vakbond      de  0.3
  bond         de  0.1

words noun sort=authority diminutive=- determiner=definite number=sing: article weight
  regering        de  1    number=sing
  gemeente        de  1.5  plural=gemeenten|gemeentes
  overheid        de  0.3  number=sing
  bestuur         het 0.7  number=sing
  commissie       de  0.7
  raad            de  0.2
  gemeenteraad    de  0.3  number=sing
  parlement       het 0.2  number=sing
  kabinet         het 0.2  number=sing
  ministerie      het 0.3
  rechtbank       de  0.3
  directie        de  0.4  number=sing
  jury            de  0.3
  partij          de  0
  leger           het 0.2
  staat           de  0
  politie         de  0.8  plural=-
  brandweer       de  0.2  plural=-
  dienst          de  0
  afdeling        de  0
  unie            de  0
  fractie         de  0.05
  oppositie       de  0.05 plural=-
  redactie        de  0.2
  pers            de  0    plural=-
  gemeentebestuur het 0.1
  comité          het 0
  instantie       de  0
  coalitie        de  0
  senaat          de  0

words noun sort=team diminutive=-: article weight
  familie     de  0
  gezin       het 0 diminutive=gezinnetje
  groep       de  1 diminutive=groepje
  team        het 4 plural=teams
  ploeg       de  2
  elftal      het 1
  club        de  2 plural=clubs diminutive=clubje
  klas        de  1 diminutive=klasje
  koor        het 0
  orkest      het 0
  band        de  0 plural=bands concept=band_muziek
  volk        het 0
  bevolking   de  0
  menigte     de  0
  generatie   de  0
  gemeenschap de  0
  gezelschap  het 0
  bemanning   de  0
  publiek     het 0 plural=-
  personeel   het 0 plural=-
  jeugd       de  0 plural=-
  meerderheid de  0
  minderheid  de  0
  samenleving de  0
