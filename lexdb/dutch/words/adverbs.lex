# Adverbs and interjections.

words time_adverb: weight
  vandaag         6
  vanavond        3
  vanmiddag       2
  nu              4    tense=present
  gisteren        8    tense=past
  eergisteren     0.6  tense=past
  gisteravond     2    tense=past
  gisterochtend   0.3  tense=past
  gistermiddag    0.4  tense=past
  vanochtend      1.5  tense=past
  vanmorgen       1.5  tense=past
  vannacht        1
  toen            1.5  tense=past
  vroeger         1.5  tense=past
  destijds        0.3  tense=past
  onlangs         0.8  tense=past
  laatst          0.5  tense=past
  zojuist         0.4  tense=past
  daarnet         0.4  tense=past
  ooit            0.4
  eerder          0.2  tense=past
  "lang geleden"  0.4  tense=past
  morgen          5    tense=present
  overmorgen      0.6  tense=present
  morgenochtend   0.6  tense=present
  morgenmiddag    0.3  tense=present
  morgenavond     0.6  tense=present
  straks          2    tense=present
  binnenkort      1    tense=present
  tegenwoordig    0.7  tense=present
  voortaan        0.4  tense=present
  momenteel       0.3  tense=present
  dadelijk        0.3  tense=present
  spoedig         0.1
  later           1.5
  daarna          1.5
  eerst           1
  dan             0.4
  vervolgens      0.5
  meteen          1.5
  onmiddellijk    0.5
  direct          0.3
  gauw            0.2
  eindelijk       1.5
  uiteindelijk    0.7
  ineens          0.7
  opeens          0.8
  intussen        0.4
  inmiddels       0.4
  ondertussen     0.4
  sindsdien       0.1
  voorlopig       0.2
  aanvankelijk    0.1  tense=past
  tegelijk        0.1
  tegelijkertijd  0.1
  achteraf        0.1
  vooraf          0.1
  tevoren         0.02
  thans           0.01
  nou             0.05
  overdag         0.5
  "'s ochtends"   0.8
  "'s morgens"    0.5
  "'s middags"    0.7
  "'s avonds"     1.2
  "'s nachts"     0.7
  "op tijd"       0.3  kind=motion
  "op den duur"   0.1
  "ten slotte"    0.2
  "van tevoren"   0.1
  "vroeg of laat" 0.05
  "zo meteen"     0.2  tense=present
  "tot nu toe"    0.02
  gistermorgen    0.1  tense=past
  voorheen        0.03 tense=past
  ditmaal         0.05
  vooralsnog      0.01

words frequency_adverb: weight
  vaak           6
  altijd         4
  soms           4
  meestal        2
  zelden         1
  dikwijls       0.4
  regelmatig     1
  telkens        0.4
  steeds         0.5
  weer           2
  opnieuw        1
  alweer         0.4
  voortdurend    0.3
  doorgaans      0.1
  gewoonlijk     0.2
  dagelijks      0.4
  wekelijks      0.2
  jaarlijks      0.1
  eenmaal        0.03
  tweemaal       0.1
  nogmaals       0.1
  weleens        0.3
  "af en toe"    1.5
  "nu en dan"    0.2
  "zo nu en dan" 0.1
  "keer op keer" 0.1
  "nog steeds"   0.7
  "nog altijd"   0.1

words sentence_adverb: weight
  helaas              3
  gelukkig            3
  natuurlijk          3
  eigenlijk           1.5
  inderdaad           1
  uiteraard           0.5
  blijkbaar           1
  kennelijk           0.5
  zeker               0.7
  beslist             0.2
  echt                0.7
  werkelijk           0.1
  toevallig           0.5
  ongetwijfeld        0.2
  tenminste           0.1
  immers              0.1
  namelijk            0.1
  overigens           0.2
  trouwens            0.4
  althans             0.02
  tenslotte           0.1
  feitelijk           0.03
  "in ieder geval"    0.3
  "in elk geval"      0.2
  "in feite"          0.1
  "in principe"       0.1
  "over het algemeen" 0.1
  "jammer genoeg"     0.3
  "eerlijk gezegd"    0.1
  "zonder twijfel"    0.1
  bijvoorbeeld        0.05
  terecht             0.05
  absoluut            0.03
  weliswaar           0
  deels               0.01
  grotendeels         0.01

words modal_adverb: weight
  misschien      6
  waarschijnlijk 3
  wellicht       0.5
  mogelijk       0.2
  vermoedelijk   0.5
  hopelijk       0.7
  eventueel      0.05
  schijnbaar     0.1
  zogenaamd      0.05

words linking_adverb: weight
  daarom      3
  toch        3
  dus         1
  bovendien   1
  echter      0.3
  daardoor    0.3
  daarnaast   0.2
  desondanks  0.3
  niettemin   0.1
  anders      0.05
  verder      0.1
  tevens      0.05
  eveneens    0.05
  evenwel     0.02
  daarentegen 0.05
  vandaar     0.01
  zodoende    0.02
  enerzijds   0.01
  anderzijds  0.01

words particle_adverb: weight
  even     2    kind=act
  eens     0.5  kind=act
  maar     0.05
  al       3
  nog      2
  wel      1
  pas      0.2
  net      0.7
  reeds    0.05
  alvast   0.4  kind=act
  gewoon   0.5
  bijna    0.2  kind=change
  amper    0.05
  haast    0.02
  helemaal 0.03
  juist    0.05
  zomaar   0.3  kind=act
  alsnog   0.1
  eventjes 0.1  kind=act
  best     0.02
  allang   0.1
  vast     0.05

words place_adverb: weight
  thuis       5
  buiten      4
  binnen      2
  boven       2
  beneden     2
  overal      0.2
  ergens      0.3
  elders      0.03
  achterin    0.02
  voorin      0.02
  bovenaan    0
  onderaan    0
  links       0.01
  rechts      0.01
  dichtbij    0.1
  vlakbij     0.2
  verderop    0.2
  ginds       0.05
  onderweg    0.5
  binnenshuis 0.05
  buitenshuis 0.05

words direction_adverb: weight
  omhoog          1
  omlaag          0.6
  weg             0.5
  terug           2
  vooruit         0.4
  achteruit       0.4
  opzij           0.3
  rechtdoor       0.5
  linksaf         0.4
  rechtsaf        0.4
  huiswaarts      0.1
  "naar buiten"   3
  "naar binnen"   3
  "naar boven"    2
  "naar beneden"  2
  "naar links"    0.3
  "naar rechts"   0.3
  "naar voren"    0.3
  "naar achteren" 0.2
  "heen en weer"  0.4

words manner_adverb: weight kind
  graag             5    leisure|work
  samen             1    leisure|work|motion
  liever            0.5  leisure|work
  "het liefst"      0.2  leisure|work
  zelf              1    work|deed
  stiekem           1    deed|leisure|motion
  expres            0.3  deed
  opzettelijk       0.1  deed
  zachtjes          0.7  speech
  hardop            0.3  speech
  netjes            0.5  work
  stilletjes        0.3  motion
  langzamerhand     0.1  change
  vanzelf           0.2  change
  tevergeefs        0.05 speech
  urenlang          0.4  leisure|work
  jarenlang         0.1  state
  "per ongeluk"     0.3  deed
  "met plezier"     0.4  work|leisure
  "met moeite"      0.2  work|motion
  "met opzet"       0.1  deed
  "in stilte"       0.1  work|leisure
  "te voet"         0.02 motion
  "uit het hoofd"   0.01 speech
  "op eigen houtje" 0.05 work|deed
  "hals over kop"   0.05 motion
  "stap voor stap"  0.05 work
  "in het geheim"   0.2  deed|work
  "voor het eerst"  0.5  act

words degree_adverb: weight
  tamelijk     1
  nogal        2
  vrij         1.5
  behoorlijk   1
  ontzettend   1
  bijzonder    0.7
  redelijk     0.4
  enigszins    0.2
  uiterst      0.3
  buitengewoon 0.2
  ongelooflijk 0.3
  vreselijk    0.2
  hartstikke   0.2
  enorm        0.3
  "een beetje" 0.7
  volkomen     0.02
  volledig     0.02
  totaal       0.02
  betrekkelijk 0.05
  relatief     0.05
  even         0    concept=even_graad

words focus_adverb: weight
  vooral       2
  voornamelijk 0.2
  uitsluitend  0.1
  slechts      0.02
  "met name"   0.2
  ongeveer     0
  minstens     0
  hoogstens    0
  precies      0
  vrijwel      0

words interjection: weight
  ja          3
  nee         2
  ach         1
  oh          0.5
  o           0.2
  hé          0.5
  hallo       0.2
  hoi         0.1
  nou         0.7
  tja         0.5
  oké         0.3
  sorry       0.3
  hoera       0.1
  helaas      0.3
  jawel       0.1
  alsjeblieft 0.05
  alstublieft 0.05
  bedankt     0.05
  goedemorgen 0.1
  goedenavond 0.05
  welterusten 0.02
