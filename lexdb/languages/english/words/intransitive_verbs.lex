# Verbs without a direct object.

words intransitive_verb kind=sitting: weight
  sleep    5
  wait     2
  rest     2
  relax    0.7
  nap      0.2
  doze     0.2
  meditate 0.2
  daydream 0.2

words intransitive_verb kind=pastime: weight
  dance   5
  sing    5
  play    5
  whistle 0.2

words intransitive_verb kind=sport: weight
  swim     5
  run      2
  ski      0.7
  skate    0.7
  jog      0.7
  exercise 0.7
  surf     0.2
  sail     0.2
  hike     0.2
  camp     0.2
  fish     0.2

words intransitive_verb kind=work: weight
  work  5
  cook  2
  labor 0

words intransitive_verb kind=speech: weight
  laugh     5
  smile     5
  cry       2
  talk      2
  shout     2
  scream    0.7
  sigh      0.7
  whisper   0.7
  nod       0.7
  yawn      0.7
  cough     0.7
  complain  0.7
  sneeze    0.2
  giggle    0.2
  grin      0.2
  frown     0.2
  shrug     0.2
  wave      0.2
  pray      0.2
  weep      0.2
  groan     0.2
  apologize 0.2
  chuckle   0.2
  speak     0
  lie       0   past=lied participle=lied
  yell      0
  mutter    0
  murmur    0
  mumble    0
  moan      0
  sob       0
  gasp      0
  blink     0
  wink      0
  snore     0
  chat      0
  argue     0
  joke      0
  boast     0
  brag      0
  swear     0
  reply     0
  respond   0
  protest   0
  cheer     0
  clap      0
  bow       0
  gossip    0
  object    0
  comment   0

words intransitive_verb kind=arrival: weight
  arrive 5
  leave  5
  return 0.7
  come   0
  go     0
  depart 0
  escape 0
  flee   0

words intransitive_verb kind=travel: weight
  walk    2
  travel  0
  fly     0
  jump    0
  march   0
  crawl   0
  wander  0
  hurry   0
  rush    0
  ride    0
  drive   0
  bike    0
  cycle   0
  dive    0
  leap    0
  hop     0
  step    0
  stroll  0
  race    0
  creep   0
  sneak   0
  skip    0
  commute 0

words intransitive_verb kind=change: subject weight
  fall      human|tree|vessel      2
  disappear valuable|pet|belonging 2
  die       animal|plant           0.7
  happen    mishap                 0.7
  faint     human                  0.7
  slip      human                  0.7
  vanish    valuable               0.2
  stumble   human                  0.2
  retire    professional           0.2
  blush     human                  0.2
  bloom     flower                 0.2
  shiver    human                  0.2
  tremble   human                  0.2
  leak      boat|vessel            0.2
  rust      bicycle                0.2

words intransitive_verb weight=0:
  bark
  bleat
  buzz
  chirp
  growl
  howl
  purr
  roar

words intransitive_verb weight=0:
  ache
  act
  advance
  age
  agree
  appear
  arise
  awake
  beat
  behave
  belong
  benefit
  bleed
  breathe
  care
  cease
  cheat
  clash
  click
  collaborate
  collide
  commence
  compete
  compromise
  concur
  confer
  conspire
  cooperate
  cope
  correspond
  decay
  differ
  dine
  disagree
  dream
  drift
  drip
  emerge
  erupt
  evolve
  exist
  expire
  flash
  flirt
  flourish
  flow
  function
  gamble
  glide
  glow
  graduate
  hang
  hatch
  hesitate
  hiss
  inquire
  interact
  interfere
  intervene
  itch
  kid
  kneel
  knock
  last
  lean
  lie
  linger
  listen
  live
  look
  march
  matter
  mature
  merge
  migrate
  occur
  panic
  participate
  pause
  persist
  point
  pop
  pose
  proceed
  profit
  progress
  prosper
  range
  react
  rebel
  reign
  remain
  resign
  retaliate
  retreat
  rhyme
  rise
  rot
  set
  shine
  shop
  shudder
  sit
  sparkle
  spit
  stand
  stare
  starve
  stay
  stink
  struggle
  succeed
  surrender
  sweat
  swell
  testify
  think
  thrive
  tick
  trip
  vary
  vibrate
  volunteer
  vomit
  vote
  wake
  wonder
  worry

words weather_verb: weight
  rain    5
  snow    2
  hail    0
  drizzle 0
  thunder 0
  pour    0
  freeze  0

words intransitive_verb: particle kind weight
  sit   down   arrival 5
  wake  up     arrival 5
  get   up     arrival 5
  stand up     arrival 2
  come  back   arrival 2
  come  in     arrival 2
  go    out    arrival 2
  lie   down   arrival 0.7
  give  up     deed    0.7
  run   away   arrival 0.7
  work  out    sport   0.7
  show  up     arrival 0.7
  calm  down   change  0.7
  turn  around arrival 0.7
  move  out    arrival 0.2
  hang  up     speech  0.2
  speak up     speech  0.2

words intransitive_verb weight=0: particle
  back   off
  blow   up
  break  down
  break  in
  break  out
  break  up
  burn   down
  call   back
  carry  on
  catch  up
  check  in
  check  out
  cheer  up
  clean  up
  close  down
  come   along
  come   on
  come   out
  come   over
  come   up
  cool   down
  die    out
  dress  up
  drop   by
  drop   in
  drop   out
  dry    up
  eat    out
  end    up
  fall   apart
  fall   down
  fall   over
  find   out
  fling  open
  get    along
  get    away
  get    back
  get    by
  get    in
  get    off
  get    out
  get    together
  give   in
  go     ahead
  go     away
  go     back
  go     off
  go     on
  grow   up
  hang   around
  hang   out
  help   out
  hide   away
  hold   on
  hurry  up
  joke   around
  keep   up
  line   up
  log    in
  look   around
  look   out
  look   up
  move   in
  move   on
  open   up
  pass   away
  pass   out
  pay    off
  pull   over
  run    out
  set    off
  set    out
  settle down
  show   off
  shut   down
  shut   up
  sign   up
  slow   down
  speed  up
  spin   around
  stand  by
  stand  out
  start  over
  stay   up
  step   down
  stop   by
  take   off
  take   over
  throw  up
  tip    over
  turn   out
  turn   up
  warm   up
  waste  away
  watch  out
  wear   off

words reflexive_verb kind=change: weight
  enjoy  2   concept=enjoy_oneself
  behave 0.7 concept=behave_oneself

words measure_verb kind=state: subject object weight
  cost    goods                currency  5
  weigh   luggage|pet          heaviness 2
  last    meeting|show|journey period    0.7
  measure .                    .         0

# With a place

words location_verb kind=position: subject oblique weight
  sit    human              seat|room|grounds       5
  live   human              settlement|country|home 5
  stay   human              home|settlement         2
  stand  human              room|grounds|opening    2
  lie    text|tool|clothing surface                 2
  work   human              venue|settlement        2
  hide   child|pet          room|grounds            0.7
  remain .                  .                       0
  hang   .                  .                       0
  belong .                  .                       0

words direction_verb kind=travel: oblique weight
  go     destination|gathering|room            5
  walk   venue|grounds|room|road|opening|water 5
  drive  destination                           2
  run    venue|grounds|room|road|opening       2
  come   gathering|venue                       2
  travel settlement|country                    2
  fly    settlement|country                    2
  hurry  venue|room|opening                    0.7
  move   settlement|country                    0.7
  return destination                           0.7
  cycle  venue|grounds|road                    0.7
  rush   venue|room|opening                    0.2
  stroll grounds|road                          0.2
  sail   country                               0.2
  march  road                                  0.2
  get    .                                     0
  head   .                                     0
  jump   .                                     0
  climb  .                                     0
  fall   .                                     0

words placing_verb kind=deed: object oblique weight
  put   portable|food          surface|container 5
  leave possession             room|surface      2
  place vessel|book|picture    surface           2
  keep  valuable|document|tool container|room    0.7
  hide  valuable|message       container|room    0.7
  lay   linen|garment|book     surface|seat      0.7
  store food|tool              room|container    0.2
  set   vessel                 surface           0.2
  stick .                      .                 0

words moving_verb kind=deed: object oblique weight
  take  relative|child    destination|party|show 5
  bring portable|food     room|party             2
  carry luggage|seat      room                   2
  drive relative|child    venue                  2
  send  child             room|venue             0.7
  move  furniture         room                   0.7
  lead  human             room                   0.2
  drag  luggage|furniture room                   0.2
  get   .                 .                      0

# With a predicate

words predicative_verb kind=being: subject scale weight
  look   human      mood|upset|ailment|age       5
  feel   human      mood|upset|ailment           5
  seem   human      mood|upset|ailment|character 2
  taste  food       taste                        0.7
  sound  plan|story value|difficulty             0.7
  remain human      mood                         0.7
  stay   human      mood|health                  0.7
  slide  .          .                            0
  swing  .          .                            0
  fly    .          .                            0
  break  .          .                            0
  burst  .          .                            0
  appear .          .                            0
  smell  .          .                            0
  prove  .          .                            0
  keep   .          .                            0
  act    .          .                            0
  stand  .          .                            0
  lie    .          .                            0
  sit    .          .                            0

words predicative_verb kind=change subject=human: scale weight
  get    upset|ailment 2
  become upset|ailment 2
  grow   .             0
  turn   .             0
  go     .             0
  fall   .             0
  come   .             0

words nominal_verb kind=change: weight
  become 5
  remain 0
  seem   0
  stay   0
  prove  0
  make   0

words resultative_verb: subject object scale kind weight
  make     news|story|statement|song human                         mood|upset       change 5
  find     human                     book|show|story|task|question value|difficulty state  2
  paint    human                     opening|car|bicycle           colour           work   2
  keep     human                     room|car                      condition        state  0.7
  consider .                         .                             .                .      0
  leave    .                         .                             .                .      0
  get      .                         .                             .                .      0
  drive    .                         .                             .                .      0
  turn     .                         .                             .                .      0
  set      .                         .                             .                .      0
  call     .                         .                             .                .      0
  think    .                         .                             .                .      0
  declare  .                         .                             .                .      0
  prove    .                         .                             .                .      0
  like     .                         .                             .                .      0
  want     .                         .                             .                .      0
  hold     .                         .                             .                .      0
  cut      .                         .                             .                .      0
  wipe     .                         .                             .                .      0
  push     .                         .                             .                .      0
  dye      .                         .                             .                .      0

words naming_verb weight=0:
  appoint
  call
  consider
  declare
  elect
  find
  make
  name
