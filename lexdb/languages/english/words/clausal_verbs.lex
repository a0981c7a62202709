# Verbs that take a clause or a verb phrase. `content` is the sort of the verb in it.

words clause_verb kind=state: weight
  think      5
  know       5
  believe    2
  hope       2
  remember   0.7
  suspect    0.7
  assume     0.2
  suppose    0.2
  fear       0.2
  feel       0.2
  understand 0.2
  guess      0
  expect     0
  imagine    0
  mean       0
  figure     0
  reckon     0
  like       0
  love       0
  hate       0
  respect    0
  value      0
  admire     0
  adore      0
  tolerate   0
  support    0
  prefer     0
  dislike    0
  resent     0
  enjoy      0
  mind       0
  bet        0
  trust      0
  worry      0
  care       0
  accept     0
  appreciate 0
  consider   0
  recall     0
  regret     0
  anticipate 0

words clause_verb kind=speech: weight
  say         5
  claim       0.7
  explain     0.7
  admit       0.7
  mention     0.2
  insist      0.2
  announce    0.2
  complain    0.2
  reply       0.2
  whisper     0.2
  write       0.2
  report      0.2
  shout       0.2
  confirm     0.2
  add         0
  agree       0
  answer      0
  argue       0
  acknowledge 0
  assert      0
  confess     0
  conclude    0
  declare     0
  deny        0
  emphasize   0
  guarantee   0
  indicate    0
  imply       0
  note        0
  observe     0
  predict     0
  pretend     0
  promise     0
  propose     0
  prove       0
  reveal      0
  show        0
  state       0
  stress      0
  suggest     0
  swear       0
  warn        0
  ensure      0
  estimate    0
  demonstrate 0
  pray        0

words clause_verb kind=change: weight
  hear      2
  notice    2
  realize   2
  discover  0.7
  forget    0.7
  see       0.7
  learn     0.7
  dream     0.2
  read      0.2
  find      0.2 particle=out
  conceal   0
  decide    0
  find      0
  determine 0
  recognize 0
  sense     0
  ascertain 0
  figure    0   particle=out
  point     0   particle=out

words doubting_verb kind=state: weight
  doubt 0.7
  deny  0

words wishing_verb weight=0:
  wish

words demanding_verb weight=0:
  ask
  demand
  insist
  propose
  recommend
  request
  require
  suggest

words for_clause_verb weight=0:
  arrange
  ask
  hope
  like
  long
  love
  plan
  prefer
  wait

words question_verb: kind whether weight
  wonder      state  .   5
  ask         speech .   5
  know        state  no  2
  remember    state  no  0.7
  explain     speech no  0.7
  forget      change no  0.7
  check       deed   yes 0.7
  discover    change no  0.2
  understand  state  no  0.2
  see         .      .   0
  say         .      .   0
  tell        .      .   0
  decide      .      .   0
  guess       .      .   0
  learn       .      .   0
  notice      .      .   0
  realize     .      .   0
  care        .      .   0
  mind        .      .   0
  imagine     .      .   0
  consider    .      .   0
  discuss     .      .   0
  determine   .      .   0
  investigate .      .   0
  reveal      .      .   0
  show        .      .   0
  hear        .      .   0
  recall      .      .   0
  question    .      .   0
  conceal     .      .   0
  research    .      .   0
  doubt       .      .   0
  matter      .      .   0
  choose      .      .   0
  figure      .      .   0   particle=out
  find        .      .   0   particle=out

words telling_verb kind=speech: weight
  tell     5
  remind   0.7
  warn     0.7
  promise  0.7
  assure   0.2
  inform   0.2
  convince 0.2
  show     0
  teach    0
  persuade 0
  notify   0
  bet      0

words asking_verb: kind whether weight
  ask    speech .  5
  tell   speech no 2
  show   deed   no 0.7
  teach  .      .  0
  remind .      .  0

words quoting_verb weight=0:
  add
  answer
  ask
  cry
  exclaim
  explain
  reply
  say
  shout
  think
  whisper
  write

words clausal_subject_verb kind=state: weight
  seem   5
  appear 2
  turn   0.7 particle=out
  happen 0
  follow 0
  matter 0

words intransitive_verb + question_subject weight=0:
  matter

words prepositional_verb + question_subject preposition=on weight=0:
  depend

words transitive_verb + question_subject weight=0:
  bother
  concern
  interest
  surprise
  worry

words clausal_experiencer_verb weight=0:
  amaze
  annoy
  bother
  please
  shock
  surprise
  upset
  worry

words infinitive_subject_verb weight=0:
  cost
  take

words infinitive_subject_verb + with_recipient weight=0:
  cost
  take

words subject_control_verb kind=state: weight
  want    5
  hope    2
  need    2
  plan    2
  like    0.7
  intend  0.7
  expect  0.7
  love    0.7
  prefer  0.2
  wish    0.2
  hate    0.2
  long    0
  yearn   0
  mean    0
  deserve 0
  aim     0
  care    0
  desire  0
  crave   0
  afford  0

words subject_control_verb kind=deed: weight
  try       5
  decide    2
  forget    2
  promise   2
  manage    0.7
  agree     0.7
  offer     0.7
  learn     0.7 content=sport|pastime|work
  attempt   0.2
  remember  0.2
  choose    0.2
  hesitate  0.2
  arrange   0
  ask       0
  beg       0
  bother    0
  claim     0
  dare      0
  demand    0
  neglect   0
  pretend   0
  prepare   0
  proceed   0
  seek      0
  strive    0
  struggle  0
  swear     0
  threaten  0
  volunteer 0
  vow       0
  wait      0
  get       0
  propose   0
  help      0

words refusing_verb kind=deed: weight
  refuse  2
  decline 0

words promising_verb weight=0:
  promise

words raising_verb kind=state: weight
  seem     2   content=state
  begin    0.7 content=work|leisure|speech
  start    0.7 content=work|leisure|speech
  continue 0.7 content=work|leisure
  appear   0.2 content=state
  tend     0
  happen   0
  fail     0
  cease    0
  prove    0
  threaten 0
  come     0
  grow     0
  look     0
  need     0
  promise  0
  turn     0   particle=out

words object_control_verb kind=speech object=human: weight
  ask       5
  tell      5
  persuade  0.7
  advise    0.7
  encourage 0.7
  remind    0.7
  invite    0.7
  allow     0.7
  force     0.7
  order     0.2
  urge      0.2
  beg       0.2
  convince  0.2
  teach     0.2 content=sport|pastime
  warn      0.2
  help      0.2
  permit    0
  enable    0
  compel    0
  oblige    0
  obligate  0
  challenge 0
  command   0
  dare      0
  forbid    0
  hire      0
  implore   0
  induce    0
  inspire   0
  instruct  0
  lead      0
  motivate  0
  pay       0
  press     0
  pressure  0
  prompt    0
  push      0
  require   0
  spur      0
  sway      0
  tempt     0
  train     0
  trust     0
  entice    0
  prod      0
  badger    0
  choose    0
  appoint   0
  send      0
  use       0

words object_raising_verb kind=state object=human: weight
  want       5
  expect     2
  need       0.7
  believe    0
  consider   0
  find       0
  like       0
  love       0
  hate       0
  prefer     0
  wish       0
  intend     0
  mean       0
  know       0
  think      0
  suppose    0
  assume     0
  imagine    0
  declare    0
  judge      0
  prove      0
  show       0
  report     0
  say        0
  discover   0
  predict    0
  anticipate 0
  ascertain  0
  cause      0
  get        0
  allow      0
  require    0
  understand 0
  estimate   0

words gerund_verb kind=state content=leisure|work: weight
  enjoy      5
  like       5
  love       2
  hate       2
  prefer     0.7
  dislike    0
  mind       0
  miss       0
  remember   0
  regret     0
  imagine    0
  consider   0
  suggest    0
  recommend  0
  admit      0
  deny       0
  avoid      0
  risk       0
  practice   0
  try        0
  forget     0
  recall     0
  resist     0
  appreciate 0
  discuss    0
  go         0

words gerund_verb kind=deed content=work|sitting: weight
  finish 2
  quit   0
  give   0 particle=up
  put    0 particle=off

words aspectual_verb kind=deed content=leisure|work|speech|climate: weight
  start    5
  stop     5
  keep     2
  begin    2
  continue 0.7
  end      0   particle=up
  go       0   particle=on
  keep     0   particle=on
  resume   0
  get      0

words object_gerund_verb kind=change object=human: content weight
  see      work|leisure|travel 5
  hear     speech|pastime      2
  watch    work|sport          0.7
  find     sitting             0.7
  notice   speech              0.7
  catch    .                   0
  imagine  .                   0
  keep     .                   0
  leave    .                   0
  remember .                   0
  feel     .                   0
  have     .                   0
  get      .                   0
  like     .                   0
  want     .                   0
  mind     .                   0
  stop     .                   0
  observe  .                   0

words bare_infinitive_verb object=human: kind content weight
  let    deed       leisure|motion 5
  make   deed       work|speech    2
  help   deed       work           2
  see    change     motion|deed    2
  hear   change     speech         2
  watch  perception work|sport     0.7
  have   .          .              0
  feel   .          .              0
  notice .          .              0

words helping_verb weight=0:
  come
  go
  help

words object_participle_verb weight=0:
  find
  get
  have
  keep
  leave
  make
  need
  see
  want
