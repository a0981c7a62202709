# Adverbs and interjections.

words time_adverb: weight
  vandaag          6
  vanavond         3
  vanmiddag        2
  nu               4   tense=present
  gisteren         8   tense=past
  eergisteren      0.6 tense=past
  gisteravond      2   tense=past
  gisterochtend    0.3 tense=past
  gistermiddag     0.4 tense=past
  vanochtend       1.5 tense=past
  vanmorgen        1.5 tense=past
  vannacht         1
  toen             0.6 tense=past
  vroeger          1.5 tense=past kind=work|leisure|travel transitive=no modal=none
  destijds         0.3 tense=past kind=work|leisure|travel transitive=no
  onlangs          0.8 tense=past aspect=perfect
  laatst           0.5 tense=past
  zojuist          0.4 tense=past aspect=perfect
  daarnet          0.4 tense=past
  ooit             0
  eerder           0   tense=past
  "lang geleden"   0.4 tense=past
  morgen           5   tense=present
  overmorgen       0.6 tense=present
  morgenochtend    0.6 tense=present
  morgenmiddag     0.3 tense=present
  morgenavond      0.6 tense=present
  straks           2   tense=present
  binnenkort       1   tense=present
  tegenwoordig     0.7 tense=present kind=work|leisure|travel transitive=no modal=none
  voortaan         0.4 tense=present kind=work|leisure|travel transitive=no
  momenteel        0.3 tense=present kind=work|leisure|travel transitive=no modal=none
  dadelijk         0.3 tense=present
  spoedig          0
  later            0.6
  daarna           0.6
  eerst            0
  dan              0
  vervolgens       0.6
  meteen           1.5 kind=arrival|deed modal=none attitude=none
  onmiddellijk     0.5 kind=arrival|deed modal=none attitude=none
  direct           0
  gauw             0
  eindelijk        1.5 attitude=none
  uiteindelijk     0.7 attitude=none
  ineens           0.7 kind=arrival|deed modal=none attitude=none
  opeens           0.8 kind=arrival|deed modal=none attitude=none
  intussen         0.4
  inmiddels        0.4 aspect=perfect
  ondertussen      0.4
  sindsdien        0
  voorlopig        0
  aanvankelijk     0   tense=past
  tegelijk         0
  tegelijkertijd   0
  achteraf         0
  vooraf           0
  tevoren          0
  thans            0
  nou              0
  overdag          0.5 kind=work|leisure|travel transitive=no
  "'s ochtends"    0.8 kind=work|leisure|travel transitive=no
  "'s morgens"     0.5 kind=work|leisure|travel transitive=no
  "'s middags"     0.7 kind=work|leisure|travel transitive=no
  "'s avonds"      1.2 kind=work|leisure|travel transitive=no
  "'s nachts"      0.7 kind=work|leisure|travel transitive=no
  "op tijd"        0.3 kind=motion attitude=none
  "op den duur"    0
  "ten slotte"     0.2
  "van tevoren"    0
  "vroeg of laat"  0
  "zo meteen"      0.2 tense=present
  "tot nu toe"     0
  gisterenavond    0   tense=past
  gistermorgen     0.1 tense=past
  voorheen         0   tense=past
  ditmaal          0
  vooralsnog       0
  indertijd        0
  kortgeleden      0
  heden            0
  voordien         0
  nadien           0
  allereerst       0
  jongstleden      0
  "tot dusver"     0
  "van oudsher"    0
  achtereenvolgens 0

words frequency_adverb: weight
  vaak           6
  altijd         4
  soms           4
  meestal        2
  zelden         1
  dikwijls       0.4
  regelmatig     1
  telkens        0
  steeds         0
  weer           2
  opnieuw        0
  alweer         0.4
  voortdurend    0.3
  doorgaans      0.1
  gewoonlijk     0.2
  dagelijks      0.4
  wekelijks      0.2
  jaarlijks      0
  eenmaal        0
  tweemaal       0
  nogmaals       0
  weleens        0.3
  "af en toe"    1.5
  "nu en dan"    0.2
  "zo nu en dan" 0.1
  "keer op keer" 0
  "nog steeds"   0.7
  "nog altijd"   0.1
  veelal         0
  meermaals      0
  wederom        0
  driemaal       0

words sentence_adverb: weight
  helaas              3
  gelukkig            3
  natuurlijk          3
  eigenlijk           0
  inderdaad           1
  uiteraard           0.5
  blijkbaar           1
  kennelijk           0.5
  zeker               0
  beslist             0
  echt                0
  werkelijk           0
  toevallig           0.5
  ongetwijfeld        0.2
  tenminste           0
  immers              0
  namelijk            0
  overigens           0
  trouwens            0
  althans             0
  tenslotte           0
  feitelijk           0
  "in ieder geval"    0.3
  "in elk geval"      0.2
  "in feite"          0
  "in principe"       0
  "over het algemeen" 0
  "jammer genoeg"     0.3
  "eerlijk gezegd"    0
  "zonder twijfel"    0
  bijvoorbeeld        0
  terecht             0
  absoluut            0
  weliswaar           0
  deels               0
  grotendeels         0
  kortom              0
  veeleer             0
  liefst              0
  "onder andere"      0
  "o.a."              0
  "indien mogelijk"   0
  "zo nodig"          0

words modal_adverb: weight
  misschien      6
  waarschijnlijk 3
  wellicht       0.5
  mogelijk       0.2
  vermoedelijk   0.5
  hopelijk       0.7
  eventueel      0
  schijnbaar     0
  zogenaamd      0

words linking_adverb: weight
  daarom      3
  toch        3
  dus         0
  bovendien   1
  echter      0
  daardoor    0
  daarnaast   0.2
  desondanks  0.3
  niettemin   0.1
  anders      0
  verder      0
  tevens      0
  eveneens    0
  evenwel     0
  daarentegen 0
  vandaar     0
  zodoende    0
  enerzijds   0
  anderzijds  0
  aldus       0
  voorts      0
  derhalve    0
  evenmin     0
  evenzeer    0

words particle_adverb: weight
  even     2   kind=work|leisure modal=moeten|willen|gaan
  eens     0   kind=act
  maar     0
  al       3   kind=work|deed|arrival aspect=perfect
  nog      2   kind=work|leisure modal=moeten
  wel      0
  pas      0
  net      0.7 kind=work|deed|arrival aspect=perfect
  reeds    0
  alvast   0.4 kind=work
  gewoon   0
  bijna    0   kind=change
  amper    0
  haast    0
  helemaal 0
  juist    0
  zomaar   0   kind=act
  alsnog   0
  eventjes 0   kind=act
  best     0
  allang   0
  vast     0
  mede     0
  volop    0
  terdege  0

words place_adverb: weight
  thuis            5 ground=room
  buiten           4 ground=grounds setting=leisure|work
  binnen           2 ground=room
  boven            2 ground=room
  beneden          2 ground=room
  overal           0
  ergens           0
  "ergens anders"  0
  "nergens anders" 0
  alom             0
  elders           0
  achterin         0
  voorin           0
  bovenaan         0
  onderaan         0
  links            0
  rechts           0
  dichtbij         0
  vlakbij          0
  verderop         0
  ginds            0
  onderweg         0
  binnenshuis      0
  buitenshuis      0
  aldaar           0
  achterop         0

words direction_adverb: weight
  omhoog          0
  omlaag          0
  weg             0
  terug           0
  vooruit         0
  achteruit       0
  opzij           0
  rechtdoor       0.5 ground=venue kind=travel
  linksaf         0.4 ground=venue kind=travel
  rechtsaf        0.4 ground=venue kind=travel
  huiswaarts      0
  "naar buiten"   3   ground=room
  "naar binnen"   3   ground=room
  "naar boven"    2   ground=room
  "naar beneden"  2   ground=room
  "naar links"    0
  "naar rechts"   0
  "naar voren"    0
  "naar achteren" 0
  "heen en weer"  0

words manner_adverb: weight kind
  graag             5    leisure|work transitive=no aspect=simple
  samen             0    leisure|work|motion
  liever            0.5  leisure|work transitive=no aspect=simple
  "het liefst"      0.2  leisure|work transitive=no aspect=simple
  zelf              1    work|deed
  stiekem           1    deed|leisure|motion
  expres            0    deed
  opzettelijk       0    deed
  zachtjes          0.7  speech       transitive=no
  hardop            0    speech
  netjes            0    work
  stilletjes        0.3  motion
  langzamerhand     0    change
  vanzelf           0    change
  tevergeefs        0    speech
  urenlang          0.4  leisure|work transitive=no
  jarenlang         0    state
  "per ongeluk"     0    deed
  "met plezier"     0.4  work|sport
  "met moeite"      0    work|motion
  "met opzet"       0    deed
  "in stilte"       0.1  work|leisure
  "te voet"         0    motion
  "uit het hoofd"   0    speech
  "op eigen houtje" 0.05 work|deed
  "hals over kop"   0.05 motion
  "stap voor stap"  0    work
  "in het geheim"   0.2  deed|work
  "voor het eerst"  0.5  leisure|work
  tezamen           0    act
  bijeen            0    act

words degree_adverb: weight
  tamelijk     1
  nogal        2
  vrij         1.5
  behoorlijk   1
  ontzettend   1
  bijzonder    0.7
  redelijk     0.4
  enigszins    0
  uiterst      0.3
  buitengewoon 0.2
  ongelooflijk 0.3
  vreselijk    0.2
  hartstikke   0.2
  enorm        0.3
  "een beetje" 0.7
  volkomen     0
  volledig     0
  totaal       0
  betrekkelijk 0.05
  relatief     0.05
  even         0 concept=even_graad
  hoogst       0
  uitermate    0
  veruit       0

words focus_adverb: weight
  vooral       0
  voornamelijk 0
  uitsluitend  0
  slechts      0
  "met name"   0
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
