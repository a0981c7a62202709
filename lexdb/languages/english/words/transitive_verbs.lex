# Verbs with a direct object. `kind` is the verb's own sort.

words transitive_verb kind=sitting: object weight
  read   text                                  5
  eat    fruit|vegetable|pastry|dish|cold_food 5
  drink  drink                                 5
  watch  show|contest                          2
  sing   song                                  2
  study  field                                 2
  draw   animal|home|plant                     2
  sip    drink                                 0.7
  sketch animal|building                       0.7
  knit   garment                               0.7
  hum    song                                  0.2
  chew   cold_food                             0.2
  recite passage                               0.2
  skim   periodical|passage                    0.2

words transitive_verb kind=pastime: object weight
  play       game                      5
  play       instrument                2
  practice   instrument|language       0.7
  ride       bicycle                   0.7
  photograph animal|building|landscape 0.7
  pet        pet                       0.2
  stroke     pet                       0.2
  film       animal|party              0.2
  explore    landscape|settlement      0.2

words transitive_verb kind=work: object weight
  write       passage|message|book          5
  clean       room|car|home|machine         5
  wash        car|garment|vessel|linen      5
  cook        dish                          5
  make        dish|pastry|hot_drink         5
  paint       room|opening|home|structure   2
  repair      vehicle|machine|device        2
  fix         car|bicycle|machine|device    2
  bake        pastry                        2
  build       home|structure|boat           2
  prepare     dish                          2
  carry       luggage|seat                  2
  feed        mammal|bird                   2
  cut         vegetable|cold_food|pastry    2
  pack        luggage                       2
  help        human                         2   kind=deed
  peel        fruit|vegetable               0.7
  iron        garment|linen                 0.7
  fold        garment|linen|periodical      0.7
  water       plant                         0.7
  plant       tree|flower                   0.7
  translate   book|passage|message|document 0.7
  check       document|machine|luggage      0.7
  decorate    room|home|pastry              0.7
  design      building|garment|furniture    0.7
  dry         vessel|garment|linen          0.7
  push        car|bicycle                   0.7
  fill        vessel                        0.7
  sweep       room                          0.7
  print       document|picture|message      0.7
  type        message|passage|document      0.7
  copy        document|passage              0.7
  wrap        belonging|book|toy            0.7
  organize    party|meeting|contest|journey 0.7
  plan        party|journey                 0.7
  teach       field|language                0.7
  drive       car|public_transport          0.7
  examine     document|picture|animal       0.7
  slice       fruit|vegetable|cold_food     0.2
  chop        vegetable                     0.2
  fry         vegetable|fish                0.2
  boil        vegetable                     0.2
  heat        dish|drink                    0.2
  stir        hot_drink                     0.2
  polish      car|furniture|valuable        0.2
  dust        furniture                     0.2
  wipe        surface                       0.2
  scrub       surface|vessel                0.2
  mend        garment                       0.2
  sew         garment                       0.2
  unpack      luggage                       0.2
  load        car|boat                      0.2
  unload      car|boat                      0.2
  install     machine                       0.2
  test        machine|device|car            0.2
  inspect     building|machine|vehicle      0.2
  edit        passage|book                  0.2
  revise      passage|plan                  0.2
  correct     passage                       0.2
  review      book|document|plan            0.2
  count       funds|valuable                0.2
  measure     room|furniture                0.2
  weigh       luggage|fruit                 0.2
  brush       pet|farm_animal               0.2
  train       pet|team                      0.2
  renovate    home|room                     0.2
  assemble    furniture                     0.2
  sharpen     tool                          0.2
  rinse       vessel|fruit                  0.2
  grill       vegetable|fish                0.2
  roast       vegetable                     0.2
  mash        vegetable                     0.2
  grow        vegetable|flower              0.2
  harvest     vegetable|fruit               0.2
  compose     song                          0.2
  record      song                          0.2
  tidy        room                          0.2
  vacuum      room                          0.2
  guard       building                      0.2
  interview   adult                         0.2
  analyze     problem|document              0.2
  investigate crime                         0.2
  rehearse    song                          0.2
  scan        document|picture              0.2
  frame       picture                       0.2
  tune        instrument                    0.2
  pull        boat|luggage                  0.2
  drag        luggage                       0.2

words transitive_verb kind=deed: object weight
  buy          goods                            5
  open         opening|container|message        5
  close        opening                          5
  sell         goods|home                       5
  visit        relative|settlement|country      5
  call         human                            5
  take         possession                       5
  use          tool|device                      2
  bring        food|drink|possession            2
  meet         human                            2
  invite       private_person                   2
  order        dish|drink|furniture             2
  choose       goods                            2
  borrow       book|tool|car|bicycle|funds      2
  steal        valuable|car|bicycle|funds       2
  pay          charge                           2
  answer       question|message                 2
  send         message                          2
  sign         document                         2
  lock         opening|car|bicycle              2
  hide         valuable|funds|belonging|message 2
  finish       task|book|passage                2
  wear         clothing                         2
  solve        problem                          2
  break        vessel|toy|device                2
  catch        fish|public_transport            2
  win          contest                          2
  thank        human                            2
  leave        room|building|settlement         2
  kiss         relative|infant                  0.7
  hug          relative|child                   0.7
  greet        human                            0.7
  rent         car|home|bicycle|boat            0.7
  park         car                              0.7
  throw        toy                              0.7
  kick         toy                              0.7
  lift         luggage|furniture                0.7
  move         furniture                        0.7
  taste        dish|drink|pastry                0.7
  accept       plan                             0.7
  reject       plan                             0.7
  change       plan                             0.7
  cancel       meeting|journey|party            0.7
  attend       meeting|party|show               0.7
  enter        room|building                    0.7
  cross        road|water                       0.7
  climb        tree                             0.7
  hire         professional                     0.7
  fire         professional                     0.7
  follow       human                            0.7
  save         funds                            0.7
  spend        funds                            0.7
  earn         funds                            0.7
  return       book                             0.7
  deliver      message|luggage|furniture        0.7
  replace      machine|device|furniture         0.7
  share        food|story                       0.7
  shut         opening                          0.7
  unlock       opening|car                      0.7
  touch        picture|animal                   0.7
  wake         human|infant                     0.7
  phone        human                            0.7
  marry        individual                       0.7
  join         team                             0.7
  publish      book|passage                     0.7
  start        task|machine|car                 0.7
  stop         car|machine                      0.7
  serve        dish|drink                       0.7
  pour         drink                            0.7
  collect      valuable|picture|toy             0.7
  protect      child|animal                     0.7
  grab         possession                       0.2
  burn         message|document                 0.2
  tear         message|garment|picture          0.2
  destroy      document|building                0.2
  damage       car|furniture|building           0.2
  bury         valuable                         0.2
  rescue       child|pet                        0.2
  arrest       individual                       0.2 subject=authority
  punish       child                            0.2
  forgive      private_person                   0.2
  adopt        pet                              0.2
  chase        animal                           0.2
  hunt         wild_animal                      0.2
  approve      plan                             0.2
  postpone     meeting|journey                  0.2
  celebrate    party                            0.2
  book         journey                          0.2
  reserve      room                             0.2
  complete     task|document                    0.2
  submit       document                         0.2
  download     picture|document|song            0.2
  delete       message|picture|document         0.2
  mail         message                          0.2
  post         message|picture                  0.2
  empty        container                        0.2
  shake        vessel                           0.2
  squeeze      fruit                            0.2
  swallow      medicine                         0.2
  smash        vessel                           0.2
  remove       clothing|picture                 0.2
  select       goods                            0.2
  purchase     goods                            0.2
  donate       funds|garment                    0.2
  waste        funds|food                       0.2
  invest       funds                            0.2
  ignore       message|question|human           0.2
  avoid        human|problem                    0.2
  support      plan|team                        0.2
  defend       plan|human                       0.2
  contact      professional|organisation        0.2
  consult      professional                     0.2
  interrupt    human                            0.2
  insult       human                            0.2
  comfort      child|relative                   0.2
  congratulate human                            0.2
  welcome      human                            0.2
  obey         regulation                       0.2
  escort       human                            0.2
  invent       machine|device|story             0.2
  improve      plan|passage                     0.2

words transitive_verb kind=speech: object weight
  discuss   topic                        2
  explain   plan|problem|regulation      2
  describe  mishap|plan|building|picture 2
  tell      story                        2
  mention   topic                        0.7
  repeat    question|story               0.7
  praise    human                        0.7
  criticize plan|human                   0.7
  recommend book|show|venue              0.7
  ask       question                     0.7
  announce  plan|news                    0.2
  report    crime|mishap                 0.2
  summarize story|passage|book           0.2
  blame     human                        0.2
  question  individual                   0.2

words transitive_verb kind=perception: object weight
  observe animal 0.7
  seek    .      0

words transitive_verb kind=state known=yes: object weight
  like       human|book|song|show|garment|home|dish|picture 5
  love       relative|song|book|pet|settlement              5
  know       human|story|fact|song                          5
  hate       task|song|noise|show                           2
  understand question|problem|plan|regulation               2
  remember   story|fact|human|party|journey                 2
  enjoy      show|party|journey|book|dish                   2
  miss       relative                                       2
  trust      human                                          0.7
  admire     human|picture                                  0.7
  believe    story|human                                    0.7
  respect    human                                          0.7
  prefer     garment|plan|book                              0.7
  recognize  human|song                                     0.7
  dislike    human|plan                                     0.2
  adore      relative|pet                                   0.2
  envy       human                                          0.2
  fear       wild_animal                                    0.2
  resemble   relative                                       0.2 passive=no
  appreciate statement|plan                                 0.2
  regret     plan                                           0.2

words transitive_verb kind=state known=no: object weight
  have    possession|pet|car|bicycle|plan|question|problem|illness 5 passive=no
  need    tool|device|garment|car|funds|drink|medicine             5
  want    goods|drink|pet                                          5
  own     car|home|boat|pet                                        2
  lack    .                                                        0
  deserve .                                                        0
  require .                                                        0
  contain .                                                        0
  include .                                                        0
  involve .                                                        0
  equal   .                                                        0
  suit    .                                                        0
  fit     .                                                        0
  possess .                                                        0

words transitive_verb kind=state: object weight
  speak language 2

words transitive_verb kind=change: object weight
  see      human|animal|show|picture|mishap 5
  find     possession|message|funds         5
  lose     possession|funds|document        5
  hear     sound|story|news                 2
  get      message|belonging|funds          2   passive=no
  receive  message|belonging|funds          2
  forget   fact|belonging|luggage           2
  drop     vessel|tool|device|belonging     2
  notice   problem|noise|mishap             0.7
  discover fact|problem                     0.7
  learn    language|song                    0.7
  hurt     limb                             0.7
  spill    drink                            0.7
  inherit  home|funds|valuable              0.2
  smell    flower                           0.2
  spot     animal                           0.2

words transitive_verb kind=change object=human: subject weight
  surprise   news|statement|question  2
  frighten   noise|wild_animal|story  0.7
  annoy      noise|question|statement 0.7
  worry      news|problem             0.7
  impress    picture|show|plan        0.7
  shock      news|story               0.7
  amuse      story|show               0.2
  bore       show|story|book          0.2
  confuse    question|message         0.2
  disappoint show|statement|news      0.2
  scare      noise|wild_animal        0.2
  upset      news|statement           0.2
  disturb    noise                    0.2
  inspire    story|book               0.2
  embarrass  question                 0.2
  bother     noise                    0.2
  fascinate  story|book               0.2
  irritate   noise                    0.2
  distract   noise                    0.2
  bite       pet|insect               0.2
  sting      insect                   0.2

words transitive_verb weight=0:
  abandon
  abolish
  absorb
  abuse
  access
  accompany
  accomplish
  achieve
  acknowledge
  acquire
  adapt
  add
  address
  adjust
  admit
  advertise
  advise
  affect
  afford
  aggravate
  aid
  aim
  alarm
  alert
  allocate
  allow
  alter
  amaze
  amend
  anticipate
  apply
  appoint
  approach
  arrange
  ascend
  assess
  assist
  associate
  assume
  astonish
  astound
  attach
  attack
  attempt
  attract
  authorize
  await
  ban
  bang
  bathe
  bear
  beat
  beg
  begin
  bend
  betray
  bind
  blend
  bless
  block
  blow
  board
  bomb
  boost
  bounce
  boycott
  breathe
  breed
  bribe
  broadcast
  bump
  butter
  calculate
  calm
  capture
  carve
  cast
  cause
  cease
  challenge
  charge
  charm
  cheat
  cheer
  cite
  claim
  clap
  clarify
  classify
  clear
  click
  coach
  color
  comb
  combine
  command
  commit
  compare
  compensate
  comprise
  conceal
  concern
  conclude
  condemn
  conduct
  confess
  confirm
  confront
  connect
  conquer
  consider
  construct
  consume
  continue
  contradict
  control
  convert
  convince
  cool
  coordinate
  cover
  crack
  crash
  create
  crush
  cure
  dare
  date
  dazzle
  deceive
  decide
  declare
  decline
  decrease
  defeat
  define
  delay
  delight
  demand
  demolish
  demonstrate
  deny
  deposit
  descend
  desert
  desire
  detect
  determine
  detest
  develop
  devour
  diagnose
  dial
  dig
  dip
  direct
  disclose
  discourage
  disgust
  dismiss
  display
  disrupt
  dissolve
  distinguish
  distribute
  divide
  divorce
  do
  double
  doubt
  drain
  dress
  drill
  drown
  dump
  dye
  ease
  educate
  elect
  eliminate
  embrace
  emphasize
  employ
  enclose
  encounter
  encourage
  end
  endure
  enforce
  engage
  enlarge
  ensure
  entertain
  equip
  erase
  escape
  establish
  estimate
  evacuate
  evaluate
  exceed
  exchange
  excite
  exclude
  excuse
  execute
  exercise
  exhaust
  exhibit
  exit
  expand
  expect
  expel
  experience
  exploit
  export
  expose
  express
  extend
  extinguish
  face
  fail
  fake
  fasten
  favor
  feature
  feel
  fetch
  fight
  file
  filter
  finance
  flee
  flip
  flood
  flush
  fly
  fool
  forbid
  force
  form
  forward
  found
  free
  freeze
  fulfill
  fund
  gain
  gather
  generate
  give
  glue
  govern
  grasp
  grind
  grip
  guarantee
  guess
  guide
  hammer
  handle
  hang
  harm
  haul
  haunt
  head
  heal
  highlight
  hit
  hold
  honor
  hook
  host
  hurry
  identify
  illustrate
  imagine
  imitate
  implement
  imply
  import
  impose
  imprison
  increase
  indicate
  infect
  influence
  inform
  inject
  injure
  insert
  insure
  interest
  interpret
  introduce
  invade
  irrigate
  isolate
  issue
  judge
  juggle
  justify
  keep
  kidnap
  kill
  knock
  label
  land
  launch
  lay
  lead
  lease
  lend
  lick
  light
  limit
  link
  list
  locate
  loosen
  lower
  maintain
  manage
  manipulate
  manufacture
  mark
  master
  match
  mean
  melt
  memorize
  merge
  mind
  mislead
  misunderstand
  mix
  mock
  modify
  monitor
  motivate
  mount
  mow
  multiply
  murder
  nail
  name
  neglect
  negotiate
  nominate
  note
  notify
  nurse
  obtain
  occupy
  offend
  offer
  oil
  omit
  operate
  oppose
  overcome
  overhear
  overlook
  overtake
  owe
  pass
  pat
  perceive
  perform
  permit
  persuade
  pick
  picture
  pierce
  pin
  pinch
  place
  please
  plow
  poison
  poke
  pollute
  pop
  pose
  position
  predict
  present
  preserve
  press
  prevent
  process
  produce
  program
  prohibit
  project
  promise
  promote
  pronounce
  propose
  prove
  provide
  provoke
  pump
  punch
  pursue
  puzzle
  quit
  quote
  race
  raise
  rank
  rate
  reach
  realize
  reassure
  rebuild
  recall
  reconsider
  recover
  recruit
  recycle
  reduce
  reference
  reflect
  reform
  refuse
  register
  regulate
  relax
  release
  relieve
  remind
  renew
  reopen
  represent
  request
  reschedule
  research
  resist
  resolve
  rest
  restore
  restrict
  resume
  retain
  retrieve
  reveal
  reverse
  revive
  reward
  rewrite
  ring
  rip
  risk
  rob
  rock
  roll
  rub
  ruin
  rule
  run
  rush
  sacrifice
  sail
  satisfy
  say
  scatter
  schedule
  scold
  score
  scrape
  scratch
  screw
  seal
  search
  secure
  seize
  sense
  separate
  set
  settle
  shape
  shave
  shed
  shelter
  shift
  ship
  shoot
  shove
  show
  shrug
  signal
  sink
  skip
  slam
  slap
  slide
  slow
  smoke
  smuggle
  snap
  snatch
  soak
  sort
  sow
  spare
  specify
  spell
  spin
  split
  spoil
  sponsor
  spray
  spread
  sprinkle
  stab
  stack
  stain
  stalk
  stamp
  stand
  state
  steer
  stick
  stimulate
  store
  strengthen
  stress
  stretch
  strike
  strip
  stuff
  stun
  substitute
  suck
  sue
  suffer
  suggest
  supervise
  supply
  suppress
  surround
  survive
  suspect
  suspend
  swap
  swing
  switch
  tackle
  tame
  tap
  tape
  target
  tax
  tease
  tempt
  terrify
  text
  threaten
  thrill
  tickle
  tie
  tighten
  tip
  tolerate
  torture
  toss
  tour
  tow
  trace
  track
  trade
  transfer
  transform
  transmit
  transport
  trap
  treat
  trick
  trigger
  trim
  trip
  trouble
  try
  turn
  twist
  uncover
  underestimate
  undergo
  underline
  undermine
  undertake
  undo
  unfold
  unite
  untie
  update
  upgrade
  upload
  urge
  value
  verify
  view
  violate
  walk
  warm
  warn
  wave
  weaken
  weave
  whip
  widen
  wind
  withdraw
  witness
  worship
  wound
  wreck
  wrinkle
  yield

words inchoative_verb kind=change: object weight
  break        vessel|toy                   5
  open         opening                      5
  close        opening                      2
  stop         car|public_transport|machine 2
  start        show|meeting|contest|party   2
  end          show|meeting|contest|party   2
  burn         building                     0.7
  sink         boat                         0.7
  change       plan                         0.7
  grow         plant|child                  0.7
  dry          garment|linen                0.7
  crash        car|machine                  0.7
  shatter      vessel                       0.2
  shrink       garment                      0.2
  tear         garment                      0.2
  crack        vessel                       0.2
  bounce       toy                          0.2
  cool         hot_drink|dish               0.2
  land         bird                         0.2
  begin        .                            0
  bend         .                            0
  char         .                            0
  blacken      .                            0
  boil         .                            0
  bake         .                            0
  brighten     .                            0
  burst        .                            0
  chip         .                            0
  collapse     .                            0
  cook         .                            0
  crumple      .                            0
  darken       .                            0
  decompose    .                            0
  decrease     .                            0
  develop      .                            0
  dim          .                            0
  disintegrate .                            0
  dissolve     .                            0
  double       .                            0
  drop         .                            0
  drown        .                            0
  enlarge      .                            0
  evaporate    .                            0
  expand       .                            0
  explode      .                            0
  fade         .                            0
  fill         .                            0
  flatten      .                            0
  float        .                            0
  fold         .                            0
  fray         .                            0
  freeze       .                            0
  harden       .                            0
  heal         .                            0
  improve      .                            0
  increase     .                            0
  inflate      .                            0
  lengthen     .                            0
  lock         .                            0
  loosen       .                            0
  melt         .                            0
  move         .                            0
  redden       .                            0
  ring         .                            0
  ripen        .                            0
  rock         .                            0
  roll         .                            0
  rotate       .                            0
  scatter      .                            0
  sell         .                            0
  shake        .                            0
  shorten      .                            0
  shut         .                            0
  slide        .                            0
  slow         .                            0
  snap         .                            0
  soak         .                            0
  soften       .                            0
  spill        .                            0
  spin         .                            0
  split        .                            0
  spread       .                            0
  steam        .                            0
  stretch      .                            0
  swing        .                            0
  thaw         .                            0
  tighten      .                            0
  tip          .                            0
  turn         .                            0
  twirl        .                            0
  twist        .                            0
  unfold       .                            0
  vaporize     .                            0
  warp         .                            0
  weaken       .                            0
  widen        .                            0
  wrinkle      .                            0
  accelerate   .                            0

words transitive_verb weight=0:
  accelerate
  blacken
  boil
  brighten
  burst
  char
  chip
  collapse
  crumple
  darken
  decompose
  dim
  disintegrate
  explode
  fade
  flatten
  float
  fray
  harden
  inflate
  lengthen
  redden
  rotate
  shatter
  shorten
  shrink
  soften
  steam
  thaw
  twirl
  vaporize
  warp

words objectless_verb weight=0:
  accept
  adapt
  adjust
  advertise
  answer
  apply
  approach
  approve
  ascend
  ask
  assemble
  attack
  attend
  bathe
  believe
  bite
  blow
  borrow
  buy
  call
  celebrate
  change
  check
  chew
  choose
  clean
  climb
  communicate
  concentrate
  confess
  continue
  count
  cross
  cut
  decide
  decline
  deliver
  descend
  dig
  divorce
  do
  draw
  dress
  drink
  drive
  eat
  embrace
  enter
  exit
  explain
  explore
  fail
  feed
  fight
  finish
  fit
  follow
  forget
  gather
  give
  guess
  hear
  help
  hide
  hit
  hunt
  hurt
  interrupt
  invest
  investigate
  join
  judge
  juggle
  kick
  kill
  kiss
  knit
  know
  lead
  learn
  lose
  love
  manage
  marry
  match
  meet
  mind
  miss
  negotiate
  notice
  obey
  observe
  operate
  order
  pack
  paint
  park
  pass
  pay
  perform
  phone
  plan
  pour
  prepare
  print
  promise
  pull
  push
  quit
  read
  recover
  refuse
  register
  rehearse
  remember
  resist
  ride
  rule
  save
  score
  search
  see
  separate
  serve
  settle
  sew
  share
  shave
  shoot
  sign
  sketch
  smell
  smoke
  steal
  steer
  strike
  study
  suck
  suffer
  survive
  swallow
  sweep
  teach
  tell
  text
  throw
  touch
  tour
  train
  try
  type
  understand
  unite
  unpack
  visit
  wash
  watch
  win
  withdraw
  write
  yield

# With a particle

words transitive_verb: particle object kind weight
  pick   up   portable                        deed 5
  put    on   clothing                        deed 2
  take   off  clothing                        deed 2
  turn   on   device|machine                  deed 2
  turn   off  device|machine                  deed 2
  throw  away periodical|message|toy|clothing deed 2
  clean  up   room                            work 2
  fill   out  document                        work 0.7
  try    on   clothing                        deed 0.7
  wake   up   human                           deed 0.7
  put    away tool|toy|book|vessel            deed 0.7
  give   back book|tool|funds                 deed 0.7
  write  down fact                            deed 0.7
  hang   up   garment|picture                 deed 0.7
  bring  back book|tool                       deed 0.7
  switch off  device|machine                  deed 0.7
  call   off  meeting|party|contest           deed 0.2
  put    off  meeting|journey                 deed 0.2
  hand   in   document                        deed 0.2
  look   up   fact                            deed 0.2
  print  out  document                        work 0.2
  tear   up   message|document                deed 0.2
  warm   up   dish                            work 0.2
  set    up   machine                         work 0.2
  turn   down plan                            deed 0.2
  give   away toy|garment|book                deed 0.2
  plug   in   machine|device                  deed 0.2
  cut    down tree                            work 0.2
  pay    back funds                           deed 0.2
  cheer  up   human                           deed 0.2
  drop   off  child|luggage                   deed 0.2
  figure out  problem                         deed 0.2
  sort   out  problem                         deed 0.2
  make   up   story                           deed 0.2
  put    down tool|luggage|book               deed 0.2
  lock   up   bicycle                         deed 0.2

words transitive_verb weight=0: particle
  back   up
  beat   up
  blow   out
  blow   up
  break  down
  break  off
  break  up
  bring  about
  bring  in
  bring  out
  bring  up
  build  up
  burn   down
  call   back
  call   up
  calm   down
  carry  out
  check  out
  clean  out
  clear  up
  close  down
  cover  up
  cross  out
  cut    off
  cut    out
  cut    up
  dig    up
  drink  up
  dry    off
  eat    up
  fill   in
  fill   up
  find   out
  finish off
  fix    up
  fling  open
  get    back
  give   out
  give   up
  hand   out
  hand   over
  help   out
  hide   away
  hold   back
  hold   up
  keep   up
  kick   out
  knock  down
  knock  out
  knock  over
  lay    off
  leave  behind
  leave  out
  let    down
  let    in
  let    out
  lift   up
  look   over
  mess   up
  mix    up
  open   up
  pack   up
  pass   on
  pay    off
  pick   out
  point  out
  pull   down
  pull   off
  pull   out
  put    back
  put    out
  put    together
  put    up
  read   out
  rip    off
  roll   up
  rule   out
  run    over
  send   back
  send   out
  set    off
  show   off
  shut   down
  shut   off
  slow   down
  spit   out
  switch on
  take   apart
  take   away
  take   back
  take   down
  take   in
  take   on
  take   out
  take   over
  take   up
  tear   down
  think  over
  throw  out
  tie    up
  tip    over
  track  down
  try    out
  turn   around
  turn   in
  turn   over
  turn   up
  use    up
  wash   off
  wear   out
  wipe   off
  wipe   out
  work   out
  wrap   up
