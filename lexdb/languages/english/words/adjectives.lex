# Adjectives. `subject` is the sort of what each describes.

words adjective scale=size: subject weight
  big      building|room|grounds|settlement|furniture|vehicle|container|animal|tree|pastry 5
  small    building|room|grounds|settlement|furniture|vehicle|container|animal|device      5
  large    building|room|grounds|container|furniture                                       2
  tall     adult|tree                                                                      2
  long     passage|message|book|road|journey|meeting|story                                 2
  short    passage|message|journey|story|meeting                                           2
  heavy    luggage|furniture|book|machine                                                  2
  huge     building|room|animal|tree|water                                                 0.7 comparative=- superlative=-
  tiny     room|home|insect|bird                                                           0.7
  wide     road|opening                                                                    0.7
  narrow   road                                                                            0.7
  deep     water                                                                           0.7
  thick    book|linen                                                                      0.7
  thin     adult|book|linen                                                                0.7
  light    luggage|bicycle|device                                                          0.7
  high     structure                                                                       0.7
  enormous building|animal|tree                                                            0.2
  fat      mammal                                                                          0.2
  slim     adult                                                                           0.2
  shallow  water                                                                           0.2
  low      .                                                                               0
  broad    .                                                                               0
  vast     .                                                                               0
  massive  .                                                                               0
  giant    .                                                                               0
  steep    .                                                                               0
  flat     .                                                                               0
  round    .                                                                               0
  square   .                                                                               0
  straight .                                                                               0
  slight   .                                                                               0
  brief    .                                                                               0
  major    .                                                                               0
  minor    .                                                                               0
  great    .                                                                               0

words attributive_adjective: subject weight
  little      child|pet|home|bird           5   comparative=- superlative=-
  local       venue|periodical|team|company 0.7
  favorite    .                             0
  past        .                             0
  above       .                             0
  outside     .                             0
  inside      .                             0
  fellow      .                             0
  forward     .                             0
  back        .                             0
  front       .                             0
  top         .                             0
  north       .                             0
  south       .                             0
  east        .                             0
  west        .                             0
  underground .                             0
  downtown    .                             0
  online      .                             0
  main        .                             0
  former      .                             0
  latter      .                             0
  entire      .                             0
  whole       .                             0
  total       .                             0
  mere        .                             0
  sheer       .                             0
  chief       .                             0
  upper       .                             0
  lower       .                             0
  inner       .                             0
  outer       .                             0
  elder       .                             0
  own         .                             0
  certain     .                             0
  particular  .                             0
  very        .                             0
  sole        .                             0
  previous    .                             0
  following   .                             0
  overall     .                             0
  annual      .                             0
  daily       .                             0
  weekly      .                             0
  monthly     .                             0
  yearly      .                             0
  numerous    .                             0
  various     .                             0
  additional  .                             0
  extra       .                             0
  initial     .                             0
  final       .                             0
  current     .                             0

words adjective scale=age: subject weight
  old           adult|building|furniture|vehicle|book|clothing|tree|mammal|machine|device 5
  new           furniture|vehicle|book|clothing|machine|device|home|toy|plan              5
  young         adult|mammal                                                              5
  modern        building|furniture|machine                                                0.7
  ancient       building|settlement                                                       0.7
  elderly       adult                                                                     0.2
  recent        .                                                                         0
  early         .                                                                         0
  late          .                                                                         0
  fresh         .                                                                         0
  old-fashioned .                                                                         0
  traditional   .                                                                         0
  classic       .                                                                         0
  senior        .                                                                         0
  junior        .                                                                         0

words adjective scale=colour subject=clothing|car|bicycle|linen|opening|seat|luggage: weight
  red      5
  blue     5
  black    5
  white    5
  green    2
  yellow   2
  brown    2
  gray     0.7
  pink     0.7
  purple   0.2
  orange   0.2
  golden   0
  blond    0
  pale     0
  colorful 0
  silver   0

words adjective scale=value: subject weight
  good          book|show|plan|professional|dish|story|song                      5
  beautiful     picture|garment|grounds|settlement|song|flower|building|valuable 5
  nice          home|room|garment|grounds|party                                  5
  bad           plan|show|news                                                   2
  interesting   book|passage|story|plan|show|question                            2
  important     document|message|meeting|question|task                           2
  strange       story|noise|message|question                                     2
  funny         story|show                                                       2
  famous        professional|picture|book|song                                   2
  boring        book|show|story|meeting                                          0.7
  lovely        grounds|song|garment|flower                                      0.7
  wonderful     show|party|story|journey                                         0.7
  terrible      show|news|noise|mishap                                           0.7
  excellent     book|plan|dish|show                                              0.7
  ugly          building|garment|furniture                                       0.7
  pretty        garment|flower|settlement                                        0.7
  useful        tool|book|device                                                 0.7
  popular       song|book|venue|show                                             0.7
  comfortable   seat|room|garment                                                0.7
  dangerous     road|wild_animal|journey|task                                    0.7
  exciting      story|show|contest|journey                                       0.7
  awful         noise|show|dish                                                  0.2
  perfect       plan                                                             0.2
  elegant       garment                                                          0.2
  cozy          room|home                                                        0.2
  handsome      professional                                                     0.2
  cute          pet|infant                                                       0.2
  safe          road|car                                                         0.2
  brilliant     plan                                                             0.2
  amazing       story|show                                                       0.2
  useless       tool|plan                                                        0.2
  silly         question|story                                                   0.2
  serious       problem|mishap                                                   0.2
  unusual       story|plan|question                                              0.2
  pleasant      journey|room                                                     0.2
  fine          .                                                                0
  great         .                                                                0
  fantastic     .                                                                0
  awesome       .                                                                0
  horrible      .                                                                0
  cool          .                                                                0
  special       .                                                                0
  normal        .                                                                0
  ordinary      .                                                                0
  common        .                                                                0
  rare          .                                                                0
  typical       .                                                                0
  odd           .                                                                0
  weird         .                                                                0
  crazy         .                                                                0
  ridiculous    .                                                                0
  attractive    .                                                                0
  gorgeous      .                                                                0
  impressive    .                                                                0
  remarkable    .                                                                0
  incredible    .                                                                0
  fascinating   .                                                                0
  amusing       .                                                                0
  annoying      .                                                                0
  irritating    .                                                                0
  surprising    .                                                                0
  shocking      .                                                                0
  disappointing .                                                                0
  frightening   .                                                                0
  scary         .                                                                0
  embarrassing  .                                                                0
  confusing     .                                                                0
  disgusting    .                                                                0
  enjoyable     .                                                                0
  unpleasant    .                                                                0
  dull          .                                                                0
  fun           .                                                                0
  valuable      .                                                                0
  worthless     .                                                                0
  helpful       .                                                                0
  harmful       .                                                                0
  harmless      .                                                                0
  effective     .                                                                0
  efficient     .                                                                0
  successful    .                                                                0
  suitable      .                                                                0
  appropriate   .                                                                0
  acceptable    .                                                                0
  reasonable    .                                                                0
  fair          .                                                                0
  unfair        .                                                                0
  right         .                                                                0
  wrong         .                                                                0
  correct       .                                                                0
  true          .                                                                0
  false         .                                                                0
  real          .                                                                0
  fake          .                                                                0
  natural       .                                                                0
  necessary     .                                                                0
  unnecessary   .                                                                0
  essential     .                                                                0
  urgent        .                                                                0
  significant   .                                                                0
  relevant      .                                                                0
  possible      .                                                                0
  impossible    .                                                                0
  likely        .                                                                0
  unlikely      .                                                                0
  obvious       .                                                                0
  clear         .                                                                0
  unclear       .                                                                0
  certain       .                                                                0
  uncertain     .                                                                0
  positive      .                                                                0
  negative      .                                                                0
  ideal         .                                                                0
  superb        .                                                                0
  okay          .                                                                0
  OK            .                                                                0
  "all right"   .                                                                0
  evil          .                                                                0
  unique        .                                                                0
  unfortunate   .                                                                0
  fortunate     .                                                                0

words adjective scale=price subject=goods|home: weight
  expensive  5
  cheap      2
  free       0
  affordable 0
  costly     0
  precious   0

words adjective scale=condition: subject weight
  clean    clothing|linen|vessel|room|car 5
  dirty    clothing|linen|vessel|room|car 5
  empty    container|room                 5
  wet      clothing|linen                 2
  broken   tool|device|machine|toy|vessel 2   gradable=no
  dark     room|road                      2
  quiet    room|road|settlement           2
  dry      clothing|linen                 0.7
  full     container                      0.7
  soft     seat|linen                     0.7
  sharp    tool                           0.7
  noisy    road|machine|settlement        0.7
  crowded  venue|road|public_transport    0.7
  bright   room                           0.7
  dusty    book|furniture|room            0.7
  rusty    bicycle|tool|car               0.2
  tidy     room                           0.2
  messy    room                           0.2
  shiny    car|valuable                   0.2
  smooth   surface                        0.2
  muddy    road                           0.2
  tight    garment                        0.2
  loose    garment                        0.2
  loud     sound                          0.2
  hard     .                              0
  rough    .                              0
  solid    .                              0
  firm     .                              0
  stiff    .                              0
  sticky   .                              0
  slippery .                              0
  damp     .                              0
  neat     .                              0
  blank    .                              0
  bare     .                              0
  naked    .                              0
  hollow   .                              0
  fragile  .                              0
  dim      .                              0
  plain    .                              0
  pure     .                              0
  raw      .                              0
  rotten   .                              0
  worn     .                              0
  sunny    .                              0
  cloudy   .                              0
  rainy    .                              0
  windy    .                              0
  foggy    .                              0
  snowy    .                              0
  stormy   .                              0
  humid    .                              0
  mild     .                              0
  wild     .                              0
  calm     .                              0
  silent   .                              0
  peaceful .                              0

words adjective scale=state gradable=no: subject weight
  open          opening                    2
  closed        opening                    2
  wooden        furniture|opening|toy|boat 2
  electric      car|bicycle|machine        0.7
  dead          .                          0
  complete      .                          0
  incomplete    .                          0
  missing       .                          0
  available     .                          0
  unavailable   .                          0
  absent        .                          0
  present       .                          0
  married       .                          0
  single        .                          0
  divorced      .                          0
  pregnant      .                          0
  retired       .                          0
  unemployed    .                          0
  blind         .                          0
  deaf          .                          0
  lost          .                          0
  equal         .                          0
  separate      .                          0
  identical     .                          0
  legal         .                          0
  illegal       .                          0
  public        .                          0
  private       .                          0
  personal      .                          0
  official      .                          0
  national      .                          0
  international .                          0
  global        .                          0
  foreign       .                          0
  domestic      .                          0
  social        .                          0
  political     .                          0
  economic      .                          0
  financial     .                          0
  commercial    .                          0
  industrial    .                          0
  military      .                          0
  medical       .                          0
  scientific    .                          0
  technical     .                          0
  digital       .                          0
  electronic    .                          0
  mechanical    .                          0
  nuclear       .                          0
  chemical      .                          0
  physical      .                          0
  mental        .                          0
  cultural      .                          0
  religious     .                          0
  historical    .                          0
  musical       .                          0
  professional  .                          0
  academic      .                          0
  educational   .                          0
  environmental .                          0
  federal       .                          0
  central       .                          0
  northern      .                          0
  southern      .                          0
  eastern       .                          0
  western       .                          0
  urban         .                          0
  rural         .                          0
  human         .                          0
  male          .                          0
  female        .                          0
  native        .                          0
  original      .                          0
  automatic     .                          0
  artificial    .                          0
  secret        .                          0
  permanent     .                          0
  temporary     .                          0
  regular       .                          0
  standard      .                          0
  basic         .                          0
  general       .                          0
  specific      .                          0
  individual    .                          0
  double        .                          0
  extinct       .                          0
  unknown       .                          0
  visible       .                          0
  invisible     .                          0
  opposite      .                          0
  online        .                          0
  civil         .                          0
  democratic    .                          0
  royal         .                          0
  criminal      .                          0
  moral         .                          0
  sexual        .                          0
  actual        .                          0
  exact         .                          0
  average       .                          0
  due           .                          0
  left          .                          0
  nearby        .                          0
  distant       .                          0

words adjective scale=temperature: subject weight
  cold     drink|dish|room   5
  hot      hot_drink|dish    5
  warm     room|garment|dish 2
  cool     room|cold_drink   0.2
  chilly   .                 0
  freezing .                 0
  frozen   .                 0

words adjective scale=taste: subject weight
  delicious fruit|pastry|dish|cold_food 2
  fresh     fruit|vegetable|cold_food   2
  sweet     fruit|pastry|drink          0.7
  ripe      fruit                       0.7
  spicy     dish                        0.7
  tasty     dish|pastry                 0.7
  salty     dish                        0.2
  sour      fruit                       0.2
  bitter    hot_drink                   0.2
  juicy     fruit                       0.2
  stale     pastry                      0.2

words adjective scale=character subject=human: weight
  friendly     2
  kind         2
  clever       2
  polite       2
  smart        2
  brave        0.7
  honest       0.7
  lazy         0.7
  shy          0.7
  rude         0.7
  patient      0.7
  careful      0.7
  generous     0.7
  rich         0.7
  strong       0.7
  wise         0.2
  gentle       0.2
  cheerful     0.2
  curious      0.2
  strict       0.2
  stubborn     0.2
  selfish      0.2
  modest       0.2
  intelligent  0.2
  talented     0.2
  ambitious    0.2
  wealthy      0.2
  charming     0.2
  loyal        0.2
  poor         0
  weak         0
  stupid       0
  foolish      0
  dumb         0
  cruel        0
  mean         0
  nasty        0
  greedy       0
  careless     0
  reliable     0
  responsible  0
  sensible     0
  sensitive    0
  creative     0
  confident    0
  independent  0
  innocent     0
  guilty       0
  lucky        0
  unlucky      0
  powerful     0
  active       0
  aggressive   0
  arrogant     0
  humble       0
  naive        0
  sincere      0
  tough        0
  strange      0
  quiet        0
  cautious     0
  impatient    0
  dishonest    0
  skeptical    0
  optimistic   0
  pessimistic  0
  romantic     0
  enthusiastic 0
  experienced  0
  skilled      0
  capable      0
  violent      0
  mad          0

words adjective scale=mood subject=human: weight
  happy      2
  calm       0.7
  proud      0.7
  excited    0.7
  relaxed    0.2
  satisfied  0.2
  grateful   0.2
  hopeful    0.2
  glad       0
  pleased    0
  delighted  0
  thrilled   0
  content    0
  amused     0
  interested 0
  surprised  0
  amazed     0
  impressed  0
  relieved   0
  convinced  0
  eager      0

words adjective scale=upset subject=human: weight
  sad           2
  angry         2
  nervous       0.7
  worried       0.7
  upset         0.7
  bored         0.7
  lonely        0.7
  disappointed  0.7
  unhappy       0.7
  anxious       0.7
  jealous       0.2
  confused      0.2
  embarrassed   0.2
  furious       0.2
  annoyed       0.2
  frightened    0.2
  scared        0.2
  depressed     0
  shocked       0
  terrified     0
  miserable     0
  desperate     0
  frustrated    0
  puzzled       0
  uncomfortable 0
  displeased    0
  concerned     0
  suspicious    0

words adjective scale=ailment subject=human: weight
  tired       5
  sick        2
  hungry      2
  busy        2
  thirsty     0.7
  sleepy      0.7
  exhausted   0.2
  dizzy       0.2
  drunk       0.2
  injured     0
  wounded     0
  hurt        0
  sore        0
  painful     0
  unconscious 0

words adjective scale=health subject=human|mammal: weight
  healthy 0.2
  fit     0

words adjective scale=difficulty subject=task|question|problem: weight
  difficult   5
  easy        5
  simple      2
  hard        2
  complicated 0.7
  tricky      0.7
  complex     0
  tough       0

words adjective scale=pace subject=vehicle: weight
  fast      5
  slow      5
  quick     0
  rapid     0
  sudden    0
  gradual   0
  steady    0
  frequent  0
  constant  0
  immediate 0

words adjective scale=familiarity weight=0:
  able
  absolute
  accurate
  advanced
  alternative
  armed
  athletic
  biological
  close
  competitive
  confidential
  conscious
  considerable
  consistent
  convenient
  corporate
  critical
  crucial
  dear
  decent
  detailed
  determined
  different
  direct
  dramatic
  electrical
  external
  extreme
  fabulous
  familiar
  far
  fashionable
  flexible
  formal
  fundamental
  future
  gay
  grand
  hesitant
  hidden
  holy
  huge
  indirect
  infinite
  informal
  intense
  internal
  ironic
  key
  limited
  live
  logical
  magic
  marvelous
  maximum
  middle
  minimum
  moderate
  multiple
  mutual
  mysterious
  near
  outstanding
  poisonous
  potential
  practical
  precise
  presidential
  primary
  prime
  proper
  radical
  ready
  regional
  reluctant
  severe
  similar
  sociable
  spiritual
  stable
  strange
  strict
  stuck
  substantial
  supreme
  sure
  thorough
  thoughtful
  toxic
  unbelievable
  united
  unpopular
  usual
  vague
  vital
  vulnerable
  willing
  worthy

words adjective scale=origin gradable=no subject=individual|professional|car|venue: weight
  French     0.7
  Italian    0.7
  German     0.7
  American   0.7
  Japanese   0.7
  English    0.2
  British    0.2
  Spanish    0.2
  Chinese    0.2
  Dutch      0.2
  Canadian   0.2
  Russian    0
  Indian     0
  Mexican    0
  Greek      0
  Irish      0
  Australian 0
  European   0
  African    0
  Asian      0
  Swedish    0
  Swiss      0
  Polish     0
  Korean     0
  Brazilian  0
  Christian  0
  Muslim     0
  Jewish     0

words predicative_adjective gradable=no: subject weight
  asleep  human|pet  5
  ill     human      2 scale=ailment
  awake   human      2
  ready   human|dish 2
  alone   human      2
  alive   .          0
  afraid  .          0
  ashamed .          0
  aware   .          0
  alike   .          0
  sorry   .          0
  well    .          0
  born    .          0
  over    .          0
  gone    .          0
  done    .          0
  through .          0
  up      .          0
  down    .          0
  on      .          0
  off     .          0
  out     .          0
  in      .          0

words prepositional_adjective subject=human: preposition oblique weight
  proud       of    relative         5
  afraid      of    animal           5
  angry       with  human            5
  interested  in    field            2
  worried     about relative|problem 2
  happy       with  plan|home        2
  kind        to    human            2
  jealous     of    human            0.7
  good        at    game|field       0.7
  tired       of    task|noise       0.7
  polite      to    human            0.7
  satisfied   with  task|plan        0.7
  excited     about journey|party    0.7
  fond        of    relative|pet     0.7
  rude        to    human            0.7
  married     to    private_person   0.7 gradable=no
  aware       of    .                0
  ashamed     of    .                0
  capable     of    .                0
  full        of    .                0
  sure        of    .                0
  sure        about .                0
  certain     of    .                0
  guilty      of    .                0
  scared      of    .                0
  sick        of    .                0
  short       of    .                0
  free        of    .                0
  responsible for   .                0
  famous      for   .                0
  ready       for   .                0
  sorry       for   .                0
  sorry       about .                0
  good        for   .                0
  bad         for   .                0
  bad         at    .                0
  late        for   .                0
  grateful    for   .                0
  suitable    for   .                0
  available   for   .                0
  different   from  .                0
  far         from  .                0
  absent      from  .                0
  safe        from  .                0
  similar     to    .                0
  close       to    .                0
  equal       to    .                0
  used        to    .                0
  related     to    .                0
  addicted    to    .                0
  allergic    to    .                0
  nice        to    .                0
  important   to    .                0
  opposed     to    .                0
  familiar    with  .                0
  pleased     with  .                0
  busy        with  .                0
  covered     with  .                0
  filled      with  .                0
  bored       with  .                0
  popular     with  .                0
  mad         at    .                0
  angry       at    .                0
  surprised   at    .                0
  dependent   on    .                0
  keen        on    .                0
  based       on    .                0
  curious     about .                0
  crazy       about .                0
  serious     about .                0
  concerned   about .                0
  nervous     about .                0
  happy       about .                0
  involved    in    .                0
  rich        in    .                0
  independent of    .                0

words clause_adjective subject=human: weight
  glad         5
  sure         5
  happy        2
  afraid       2
  surprised    0.7
  sorry        0.7
  certain      0.7
  disappointed 0.2
  aware        0.2
  proud        0.2
  convinced    0
  worried      0
  pleased      0
  confident    0
  lucky        0
  sad          0
  angry        0

words question_adjective weight=0:
  certain
  curious
  sure
  unsure

words infinitive_adjective subject=human: weight
  ready      5
  able       2
  eager      2
  willing    2
  happy      2
  afraid     0.7
  unable     0.7
  reluctant  0.2
  glad       0.2
  determined 0.2
  anxious    0
  free       0
  pleased    0
  sorry      0
  proud      0
  lucky      0
  prepared   0
  unwilling  0
  unhappy    0
  delighted  0
  excited    0
  surprised  0
  careful    0
  keen       0
  quick      0
  slow       0
  right      0
  wrong      0
  welcome    0
  sad        0
  content    0
  hesitant   0
  overjoyed  0

words raising_adjective weight=0:
  about
  apt
  bound
  certain
  due
  liable
  likely
  set
  soon
  supposed
  sure
  unlikely

words tough_adjective: weight
  easy        5
  hard        5
  difficult   5
  impossible  0.7
  tough       0
  fun         0
  pleasant    0
  unpleasant  0
  nice        0
  good        0
  bad         0
  interesting 0
  boring      0
  exciting    0
  annoying    0
  irritating  0
  enjoyable   0
  dangerous   0
  safe        0
  simple      0
  expensive   0
  cheap       0
  ready       0
  important   0
  comfortable 0
  convenient  0
  painful     0

words evaluating_adjective: weight
  clear        5
  true         5
  strange      2
  obvious      2
  possible     2
  sad          0.7
  surprising   0.7
  likely       0.7
  odd          0.2
  unlikely     0.2
  good         0
  bad          0
  nice         0
  important    0
  necessary    0
  essential    0
  interesting  0
  funny        0
  natural      0
  normal       0
  certain      0
  evident      0
  amazing      0
  amusing      0
  annoying     0
  fortunate    0
  unfortunate  0
  lucky        0
  wonderful    0
  terrible     0
  great        0
  fine         0
  okay         0
  acceptable   0
  impossible   0
  remarkable   0
  noteworthy   0
  apparent     0
  fair         0
  unfair       0
  unusual      0
  unsurprising 0

words action_adjective: weight
  easy        5
  important   5
  hard        5
  difficult   2
  nice        2
  fun         2
  possible    0.7
  dangerous   0.7
  impossible  0.2
  necessary   0.2
  good        0
  bad         0
  wrong       0
  right       0
  great       0
  interesting 0
  safe        0
  wise        0
  useful      0
  useless     0
  rude        0
  polite      0
  tough       0
  pleasant    0
  expensive   0
  cheap       0
  illegal     0
  normal      0
  natural     0
  fair        0
  stupid      0
  silly       0
  okay        0
  OK          0
  fine        0
  essential   0
  simple      0
  common      0

words judging_adjective weight=0:
  brave
  careless
  clever
  foolish
  generous
  good
  kind
  nice
  polite
  rude
  silly
  stupid
  wise
  wrong

words gerund_adjective weight=0:
  difficult
  easy
  fun
  good
  great
  hard
  nice
  useless
  worth

words object_adjective weight=0:
  worth

words measured_adjective weight=0:
  deep
  early
  high
  late
  long
  old
  tall
  thick
  wide
