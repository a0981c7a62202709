# People, their groups and their bodies.

words noun sort=individual gender=masculine inference=male: weight
  man         1
  guy         0.7
  gentleman   0.7
  fellow      0
  king        0
  prince      0
  lord        0
  businessman 0
  policeman   0
  fireman     0
  salesman    0
  chairman    0
  handyman    0
  gunman      0
  spokesman   0

words noun sort=individual gender=feminine inference=female: weight
  woman         1
  lady          1
  queen         0
  princess      0
  businesswoman 0
  policewoman   0
  widow         0
  bride         0

words noun sort=individual: weight
  student        1
  neighbor       1
  guest          1
  customer       1
  visitor        1
  tourist        0.7
  stranger       0.7
  passenger      0.7
  patient        0.7
  owner          0.7
  teenager       0.7
  volunteer      0.7
  client         0.4
  resident       0.4
  traveler       0.4
  pedestrian     0.4
  cyclist        0.4
  tenant         0.4
  shopper        0.4
  graduate       0.2
  person         0
  adult          0
  fan            0
  member         0
  winner         0
  loser          0
  reader         0
  speaker        0
  listener       0
  viewer         0
  user           0
  buyer          0
  seller         0
  citizen        0
  voter          0
  leader         0
  victim         0
  witness        0
  hero           0
  fool           0
  idiot          0
  liar           0
  thief          0
  criminal       0
  prisoner       0
  suspect        0
  enemy          0
  expert         0
  genius         0
  beginner       0
  candidate      0
  host           0
  human          0
  individual     0
  foreigner      0
  immigrant      0
  refugee        0
  survivor       0
  slave          0
  giant          0
  ghost          0
  god            0
  angel          0
  devil          0
  witch          0
  monster        0
  pirate         0
  coward         0
  alumnus        0
  victor         0
  follower       0
  opponent       0
  participant    0
  consumer       0
  investor       0
  taxpayer       0
  terrorist      0
  male           0
  female         0
  supporter      0
  founder        0
  representative 0
  killer         0
  fighter        0
  rebel          0
  ally           0
  murderer       0
  robber         0
  hostage        0
  vegetarian     0

words noun sort=child: weight
  boy       1     gender=masculine
  girl      1     gender=feminine
  child     1
  kid       1
  pupil     0.7
  orphan    0
  twin      0
  youngster 0
  darling   0

words noun sort=infant: weight
  baby    5
  toddler 0.7
  infant  0

words plural_noun sort=individual weight=0:
  folks

words relational_noun sort=relative gender=masculine inference=male: weight
  father         5   number=sing
  brother        5
  son            2
  husband        2   number=sing owner=sing
  uncle          2
  grandfather    2   number=sing
  dad            0.7 number=sing
  boyfriend      0.7 number=sing owner=sing
  nephew         0.7
  grandson       0.7
  grandpa        0
  daddy          0
  ex-husband     0
  ex-boyfriend   0
  stepfather     0
  father-in-law  0
  brother-in-law 0

words relational_noun sort=relative gender=feminine inference=female: weight
  mother        5   number=sing
  sister        5
  daughter      2
  wife          2   number=sing owner=sing
  aunt          2
  grandmother   2   number=sing
  mom           0.7 number=sing
  girlfriend    0.7 number=sing owner=sing
  niece         0.7
  granddaughter 0.7
  grandma       0
  mommy         0
  ex-wife       0
  ex-girlfriend 0
  stepmother    0
  mother-in-law 0
  sister-in-law 0

words relational_noun sort=relative: weight
  friend       5
  cousin       2
  colleague    2
  boss         2   number=sing
  partner      0.7
  roommate     0.7
  classmate    0.7
  parent       0.7 number=plur
  grandchild   0.2
  grandparent  0.2 number=plur
  supervisor   0.2
  mentor       0.2
  relative     0
  ancestor     0
  associate    0
  companion    0
  spouse       0
  lover        0
  buddy        0
  offspring    0
  sibling      0
  acquaintance 0
  ex           0

words role_noun sort=professional: weight
  teacher      3
  doctor       3
  nurse        2
  farmer       2
  lawyer       2
  writer       2
  driver       2
  artist       2
  cook         2
  manager      2
  singer       2
  scientist    2
  pilot        0.7
  baker        0.7
  engineer     0.7
  journalist   0.7
  dentist      0.7
  painter      0.7
  professor    0.7
  musician     0.7
  soldier      0.7
  actor        0.7
  secretary    0.7
  mechanic     0.7
  gardener     0.7
  photographer 0.7
  chef         0.7
  architect    0.2
  banker       0.2
  barber       0.2
  butcher      0.2
  carpenter    0.2
  cashier      0.2
  clerk        0.2
  coach        0.2
  dancer       0.2
  designer     0.2
  detective    0.2
  director     0.2
  editor       0.2
  electrician  0.2
  judge        0.2
  librarian    0.2
  mayor        0.2
  plumber      0.2
  poet         0.2
  priest       0.2
  programmer   0.2
  reporter     0.2
  sailor       0.2
  surgeon      0.2
  tailor       0.2
  translator   0.2
  tutor        0.2
  accountant   0.2
  athlete      0.2
  author       0.2
  guard        0.2
  guide        0.2
  officer      0.2
  senator      0.2
  pharmacist   0.2
  researcher   0.2
  janitor      0.2
  president    0
  minister     0
  politician   0
  employee     0
  employer     0
  worker       0
  assistant    0
  agent        0
  captain      0
  player       0
  governor     0
  ambassador   0
  astronaut    0
  composer     0
  consultant   0
  contractor   0
  cop          0
  dealer       0
  emperor      0
  fisherman    0
  hunter       0
  inspector    0
  instructor   0
  inventor     0
  maid         0
  merchant     0
  monk         0
  nun          0
  official     0
  operator     0
  philosopher  0
  physician    0
  pianist      0
  principal    0
  producer     0
  psychologist 0
  publisher    0
  scholar      0
  servant      0
  sheriff      0
  shepherd     0
  specialist   0
  spy          0
  therapist    0
  veterinarian 0
  chief        0
  clown        0
  commander    0
  executive    0
  general      0
  historian    0
  magician     0
  miner        0
  analyst      0
  attorney     0
  vet          0
  receptionist 0
  developer    0
  trader       0
  diplomat     0
  postman      0

words office_noun sort=professional weight=0:
  aunt
  captain
  chairman
  chief
  director
  doctor
  emperor
  general
  governor
  head
  judge
  king
  leader
  manager
  mayor
  minister
  president
  prince
  princess
  professor
  queen
  secretary
  senator
  uncle

words plural_noun sort=individual weight=0:
  dead
  elderly
  homeless
  poor
  rich
  unemployed
  wounded
  young

words role_noun sort=professional: weight
  waiter   0.7 gender=masculine
  waitress 0.7 gender=feminine
  actress  0.7 gender=feminine

words noun sort=company: weight
  company      5
  firm         2
  airline      0.7
  business     0
  corporation  0
  agency       0
  industry     0
  publisher    0
  manufacturer 0

words noun sort=authority: weight
  government     5
  council        2
  committee      2
  court          0.7
  army           0
  navy           0
  parliament     0
  congress       0
  ministry       0
  department     0
  administration 0
  legislature    0
  jury           0
  board          0
  commission     0
  authority      0
  military       0
  senate         0
  nation         0
  state          0

words plural_noun sort=authority determiner=definite: weight
  police 2

words noun sort=team: weight
  team         5
  band         2
  club         2
  choir        0.7
  orchestra    0.7
  crew         0
  staff        0
  party        0
  union        0
  association  0
  organization 0
  society      0
  community    0
  class        0
  family       0
  group        0
  crowd        0
  audience     0
  couple       0
  gang         0
  population   0
  generation   0
  tribe        0
  public       0   plural=-

words relational_noun sort=limb: weight
  hand     5
  arm      2
  leg      2
  foot     2
  finger   0.7
  knee     0.7
  shoulder 0.2
  toe      0.2
  ankle    0.2
  elbow    0.2
  wrist    0.2
  thumb    0.2

words relational_noun sort=organ: weight
  head     5
  face     5
  eye      5
  nose     2
  tooth    2
  ear      2
  mouth    0.7
  neck     0.7
  back     0.7
  heart    0.7
  lip      0.2
  cheek    0.2
  chin     0.2
  stomach  0.2
  throat   0.2
  body     0
  brain    0
  bone     0
  chest    0
  tongue   0
  muscle   0
  lung     0
  liver    0
  kidney   0
  hip      0
  waist    0
  forehead 0
  eyebrow  0
  beard    0
  mustache 0
  nail     0
  skull    0
  nerve    0
  cell     0
  tail     0
  wing     0
  feather  0
  horn     0
  paw      0
  beak     0
  belly    0
  breast   0
  lap      0
  heel     0
  fist     0
  palm     0
  jaw      0
  voice    0
  wound    0
  scar     0

words mass_noun sort=organ determiner=possessive: weight
  hair   2
  skin   0
  blood  0
  fur    0
  flesh  0
  sweat  0
  breath 0

words noun sort=organ weight=0:
  breath
  hair
  skin
  tear
