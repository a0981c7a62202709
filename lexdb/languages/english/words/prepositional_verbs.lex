# Verbs with a prepositional object.

words prepositional_verb: preposition oblique kind weight
  look        at    picture|human|animal|building perception 5
  wait        for   human|public_transport        perception 5
  talk        to    human                         speech     5
  look        for   possession|pet|document       perception 5
  listen      to    music|story|human             perception 5
  talk        about topic                         speech     2
  think       about topic|relative                perception 2
  speak       to    human                         speech     2
  ask         for   drink|funds|tool              speech     2
  pay         for   goods|journey                 deed       2
  smile       at    human                         speech     2
  laugh       at    story                         speech     2
  work        on    task|passage|plan             work       2
  play        with  pet|toy                       pastime    2
  agree       with  human                         state      2
  worry       about problem|relative              state      2
  look        after child|pet|infant              work       2
  complain    about noise|problem|dish            speech     2
  dream       about journey|relative              perception 0.7
  write       to    relative                      deed       0.7
  argue       with  human                         speech     0.7
  stare       at    picture|human                 perception 0.7
  search      for   possession                    perception 0.7
  work        for   company                       state      0.7
  shout       at    human|pet                     speech     0.7
  knock       on    opening                       deed       0.7
  point       at    picture|building              deed       0.7
  wave        at    human                         speech     0.7
  hear        about mishap|plan|crime             change     0.7
  read        about mishap|crime                  sitting    0.7
  know        about plan|problem|mishap           state      0.7
  care        about relative                      state      0.7
  rely        on    human                         state      0.7
  deal        with  problem                       work       0.7
  prepare     for   meeting|journey|contest       work       0.7
  ask         about topic                         speech     0.7
  reply       to    message                       deed       0.7
  arrive      at    venue                         arrival    0.7
  chat        with  human                         speech     0.7
  apologize   for   noise|problem                 speech     0.2
  vote        for   plan                          deed       0.2
  object      to    plan                          speech     0.2
  participate in    contest|meeting               deed       0.2
  suffer      from  illness                       state      0.2
  recover     from  illness                       change     0.2
  glance      at    picture|periodical            deed       0.2
  disagree    with  human                         state      0.2
  lie         to    human                         speech     0.2 past=lied participle=lied
  forget      about meeting|problem               change     0.2
  concentrate on    task                          work       0.2
  respond     to    message|question              deed       0.2
  comment     on    plan                          speech     0.2
  boast       about car|home                      speech     0.2
  dance       with  human                         pastime    0.2
  bump        into  private_person                change     0.2

words prepositional_verb subject=possession|car|bicycle|pet kind=state: preposition oblique weight
  belong to human 2

words prepositional_verb weight=0: preposition
  account    for
  act        as
  adapt      to
  agree      on
  agree      to
  aim        at
  apply      for
  apply      to
  approve    of
  argue      about
  beg        for
  believe    in
  benefit    from
  break      into
  call       for
  call       on
  care       for
  come       across
  come       from
  compete    with
  consist    of
  contribute to
  cope       with
  count      on
  decide     on
  depend     on
  die        of
  differ     from
  dispose    of
  dream      of
  escape     from
  fall       for
  feel       like
  fight      for
  fight      with
  focus      on
  get        over
  go         over
  go         through
  happen     to
  hear       from
  hear       of
  hope       for
  insist     on
  interfere  with
  invest     in
  know       of
  lead       to
  learn      about
  live       on
  long       for
  look       into
  look       like
  meet       with
  refer      to
  relate     to
  result     in
  run        into
  seem       like
  serve      as
  shoot      at
  sleep      in
  smell      like
  smell      of
  sound      like
  speak      about
  speak      of
  specialize in
  stand      for
  stick      to
  succeed    in
  take       after
  taste      like
  think      of
  turn       into
  wish       for
  wonder     about
  work       with
  write      about
  yell       at

words prepositional_verb: particle preposition oblique kind weight
  look  forward to   party|journey|show state  5
  run   out     of   ingredient|funds   change 2
  come  up      with plan               change 2
  get   along   with human              state  2
  put   up      with noise              state  0.7
  catch up      with .                  .      0
  keep  up      with .                  .      0
  get   away    with .                  .      0
  look  down    on   .                  .      0
  look  up      to   .                  .      0
  cut   down    on   .                  .      0
  break up      with .                  .      0
  go    on      with .                  .      0

words transitive_prepositional_verb: preposition object oblique kind weight
  ask          about human               topic             speech 5
  tell         about human               topic             speech 5
  thank        for   human               belonging|message speech 2
  invite       to    private_person      party|show        deed   2
  help         with  human               task              work   2
  ask          for   human               funds|drink       speech 2
  borrow       from  book|tool|funds|car human             deed   2
  remind       of    human               meeting|plan      speech 0.7
  warn         about human               problem|weather   speech 0.7
  share        with  food                human             deed   0.7
  spend        on    funds               garment|book|toy  deed   0.7
  fill         with  vessel              drink             work   0.7
  blame        for   human               mishap            speech 0.7
  accuse       of    human               crime             speech 0.7
  introduce    to    private_person      relative          deed   0.7
  discuss      with  topic               human             speech 0.7
  steal        from  valuable|funds      human             deed   0.2
  cover        with  furniture           linen             deed   0.2
  translate    into  book|passage        language          work   0.2
  add          to    ingredient          dish              deed   0.2
  hide         from  message|valuable    human             deed   0.2
  think        of    .                   .                 .      0
  think        about .                   .                 .      0
  base         on    .                   .                 .      0
  compare      with  .                   .                 .      0
  compare      to    .                   .                 .      0
  congratulate on    .                   .                 .      0
  connect      to    .                   .                 .      0
  convince     of    .                   .                 .      0
  deprive      of    .                   .                 .      0
  describe     as    .                   .                 .      0
  devote       to    .                   .                 .      0
  divide       into  .                   .                 .      0
  inform       of    .                   .                 .      0
  keep         from  .                   .                 .      0
  prevent      from  .                   .                 .      0
  protect      from  .                   .                 .      0
  provide      with  .                   .                 .      0
  regard       as    .                   .                 .      0
  remove       from  .                   .                 .      0
  replace      with  .                   .                 .      0
  rob          of    .                   .                 .      0
  see          as    .                   .                 .      0
  separate     from  .                   .                 .      0
  stop         from  .                   .                 .      0
  supply       with  .                   .                 .      0
  suspect      of    .                   .                 .      0
  treat        as    .                   .                 .      0
  turn         into  .                   .                 .      0
  trust        with  .                   .                 .      0
  use          as    .                   .                 .      0
  prefer       to    .                   .                 .      0
  attach       to    .                   .                 .      0

# With a recipient

words ditransitive_verb, dative_verb kind=deed: object weight
  give    possession|book|funds|flower      5
  send    message|picture|flower            2
  show    picture|message|document|valuable 2
  lend    book|tool|car|bicycle|funds       0.7
  sell    goods                             0.7
  offer   drink|pastry                      0.7
  bring   drink|food|flower|book            0.7
  hand    tool|message|document|vessel      0.7
  pass    vessel|tool                       0.2
  serve   dish|drink                        0.2
  mail    message                           0.2
  throw   toy                               0.2
  forward message                           0.2
  loan    car|funds                         0.2
  rent    car|home                          0.2
  toss    toy                               0.2
  email   document|picture                  0.2
  promise toy|funds                         0.2
  slip    message                           0.2
  wire    funds                             0.2
  owe     funds                             0.2
  pay     funds                             0.2
  post    message                           0.2
  ship    furniture                         0.2
  feed    vegetable|fruit                   0.2
  award   valuable                          0.2
  assign  task                              0.2
  grant   .                                 0
  leave   .                                 0
  fax     .                                 0
  issue   .                                 0

words dative_verb kind=deed: object weight
  return  book|tool|funds 0.7
  deliver message|luggage 0.7

words ditransitive_verb weight=0:
  fine
  return
  take

words ditransitive_verb, dative_verb kind=speech: object weight
  tell  story|news    2
  teach song|language 0.7

words benefactive_verb, dative_verb kind=speech: object weight
  read  story|passage 0.7
  write message       0.7
  sing  song          0.2

words dative_verb kind=speech: object weight
  explain   plan|problem|regulation 2
  describe  plan|mishap             0.7
  recommend book|show               0.7
  say       .                       0
  mention   .                       0
  suggest   .                       0
  report    .                       0
  announce  .                       0
  introduce .                       0
  present   .                       0
  propose   .                       0
  reveal    .                       0
  donate    .                       0
  submit    .                       0
  admit     .                       0
  whisper   .                       0

words benefactive_verb kind=deed: object weight
  buy     goods          2
  make    dish|hot_drink 0.7
  bake    pastry         0.7
  cook    dish           0.7
  pour    drink          0.7
  ask     .              0
  build   .              0
  find    .              0
  fetch   .              0
  get     .              0
  order   .              0
  wish    .              0
  forgive .              0

words ditransitive_verb weight=0:
  allow
  cause
  charge
  cost
  deny
  save
  spare
