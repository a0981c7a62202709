# Times, measures and things that happen.

words time_noun sort=period: weight
  day       5
  week      5
  year      5
  month     2
  hour      2
  minute    0.7
  second    0
  moment    0
  decade    0
  century   0
  weekend   0
  time      0
  while     0
  period    0
  semester  0
  term      0
  quarter   0
  morning   0
  afternoon 0
  evening   0
  night     0
  summer    0
  winter    0
  spring    0
  fall      0
  autumn    0
  season    0
  way       0

words noun sort=season determiner=definite number=sing adjective=none: weight
  summer 5
  winter 5
  spring 2
  fall   0.7

words noun sort=moment weight=0:
  age
  anniversary
  beginning
  birthday
  childhood
  date
  deadline
  era
  future
  holiday
  lifetime
  occasion
  past
  present
  start
  turn

words mass_noun sort=moment weight=0:
  age
  autumn
  dawn
  dusk
  midnight
  night
  noon
  spring
  summer
  time
  winter
  youth

words day_name: weight
  Monday    5
  Friday    5
  Saturday  5
  Sunday    5
  Tuesday   5
  Wednesday 5
  Thursday  5

words month_name: weight
  January   5
  February  5
  March     5
  April     5
  May       5
  June      5
  July      5
  August    5
  September 5
  October   5
  November  5
  December  5

words unit_noun sort=range: weight
  mile      5
  kilometer 2

words unit_noun sort=length: weight
  meter      2
  foot       2
  inch       0.7
  centimeter 0.7
  yard       0

words unit_noun sort=heaviness: weight
  pound    5
  kilogram 2
  ounce    0.7
  gram     0.7
  ton      0.7
  kilo     0

words unit_noun sort=currency: weight
  dollar 5
  euro   2
  cent   0.7
  buck   0
  penny  0
  yen    0

words unit_noun sort=unit weight=0:
  acre
  calorie
  degree
  gallon
  liter
  percent plural=percent
  pint
  point

words noun sort=party: weight
  party       5
  wedding     2
  picnic      0.7
  festival    0.7
  barbecue    0.2
  banquet     0.2
  celebration 0
  ceremony    0
  parade      0
  funeral     0
  reception   0
  feast       0
  date        0
  event       0

words noun sort=meeting: weight
  meeting      5
  lesson       2
  lecture      2
  conference   0.7
  interview    0.7
  class        0.7
  seminar      0.2
  session      0
  appointment  0
  course       0
  debate       0
  discussion   0
  conversation 0
  talk         0
  speech       0
  presentation 0
  trial        0
  hearing      0
  visit        0
  call         0
  exam         0
  test         0
  quiz         0
  negotiation  0

words noun sort=show: weight
  concert     5
  movie       5
  show        2
  play        2
  film        2
  performance 0.7
  exhibition  0.7
  opera       0.2
  musical     0.2
  comedy      0
  drama       0
  documentary 0
  episode     0
  video       0
  series      0
  circus      0
  ballet      0

words noun sort=contest: weight
  game         5
  race         2
  match        2
  contest      0.7
  competition  0.7
  tournament   0.7
  championship 0.2
  marathon     0.2
  election     0
  war          0
  battle       0
  fight        0
  campaign     0
  round        0

words noun sort=task: weight
  job           5
  task          2
  project       2
  assignment    0.7
  chore         0.7
  duty          0
  mission       0
  exercise      0
  experiment    0
  operation     0
  career        0
  profession    0
  role          0
  service       0
  study         0
  survey        0
  search        0
  investigation 0
  analysis      0
  process       0
  procedure     0
  activity      0
  action        0
  act           0
  effort        0
  attempt       0
  practice      0
  step          0
  move          0
  deal          0

words mass_noun sort=task: weight
  work         5
  homework     5
  housework    0.7
  research     0
  business     0
  exercise     0
  practice     0
  training     0
  education    0
  shopping     0
  cooking      0
  service      0
  care         0
  help         0
  support      0
  treatment    0
  surgery      0
  construction 0
  production   0
  development  0
  management   0
  trade        0

words noun sort=journey: weight
  trip       5
  journey    2
  vacation   2
  flight     0.7
  tour       0.7
  walk       0.7
  cruise     0.2
  hike       0.2
  voyage     0.2
  ride       0
  drive      0
  run        0
  swim       0
  adventure  0
  arrival    0
  departure  0
  return     0
  expedition 0

words mass_noun sort=incident weight=0:
  analysis
  birth
  competition
  conversation
  death
  debate
  defeat
  delay
  delivery
  discovery
  discussion
  divorce
  duty
  effort
  error
  failure
  improvement
  increase
  injury
  investigation
  loss
  marriage
  payment
  performance
  protest
  reform
  sale
  shock
  speech
  trial
  vacation
  victory

words mass_noun sort=journey weight=0:
  tourism
  traffic
  transportation
  travel

words mass_noun sort=game determiner=bare adjective=none: weight
  tennis     5
  soccer     5
  chess      5
  football   2
  basketball 2
  baseball   2
  golf       0.7
  hockey     0.7
  volleyball 0.7
  poker      0.7
  cricket    0
  rugby      0
  sport      0

words noun sort=activity weight=0:
  bath
  bite
  break
  cough
  cry
  dance
  gesture
  hit
  hobby
  hug
  jump
  kick
  kiss
  laugh
  look
  movement
  nap
  reaction
  rest
  shot
  shout
  sigh
  sip
  smile
  sport
  stay
  stop
  touch
  try
  wait

words noun sort=mishap: weight
  accident   5
  mistake    2
  fire       0.7
  crash      0.7
  flood      0.2
  earthquake 0.2
  disaster   0.2
  explosion  0
  emergency  0
  injury     0
  error      0
  failure    0
  loss       0
  delay      0
  tragedy    0
  collision  0
  death      0
  defeat     0
  shock      0

words noun sort=crime: weight
  crime    2
  robbery  2
  murder   2
  theft    0.7
  burglary 0.2
  attack   0
  fraud    0
  scandal  0
  offense  0

words mass_noun sort=crime weight=0:
  abuse
  corruption
  crime
  fraud
  murder
  suicide
  terrorism
  violence
  war

words noun sort=incident weight=0:
  birth
  change
  consequence
  decrease
  delivery
  development
  discovery
  divorce
  effect
  experience
  fall
  improvement
  incident
  increase
  invention
  life
  marriage
  miracle
  payment
  protest
  purchase
  reform
  result
  revolution
  rise
  sale
  strike
  success
  surprise
  victory
