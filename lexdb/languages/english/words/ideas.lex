# What people know, feel, own and say.

words noun sort=story: weight
  story   5
  joke    2
  tale    0.7
  legend  0.7
  rumor   0.2
  myth    0
  dream   0
  memory  0
  history 0
  plot    0

words mass_noun sort=news: weight
  news        5
  information 2
  advice      0.7
  gossip      0.7
  data        0
  evidence    0
  knowledge   0
  proof       0
  feedback    0
  truth       0

words noun sort=statement: weight
  answer         2
  explanation    2
  remark         0.7
  comment        0.7
  excuse         0.7
  warning        0.7
  promise        0.7
  complaint      0.2
  apology        0.2
  description    0.2
  announcement   0.2
  statement      0
  claim          0
  argument       0
  lie            0
  response       0
  request        0
  order          0
  offer          0
  threat         0
  compliment     0
  insult         0
  instruction    0
  command        0
  greeting       0
  prayer         0
  definition     0
  declaration    0
  confession     0
  recommendation 0

words noun sort=question: weight
  question 5
  riddle   0.7

words noun sort=fact: weight
  secret    2
  name      2
  detail    0.7
  number    0.7
  password  0.7
  fact      0
  reason    0
  truth     0
  example   0
  clue      0
  cause     0
  meaning   0
  figure    0
  score     0
  statistic 0
  code      0

words noun sort=plan: weight
  plan        5
  idea        5
  proposal    2
  suggestion  0.7
  decision    0.7
  solution    0.7
  strategy    0.7
  method      0.2
  choice      0
  option      0
  goal        0
  aim         0
  purpose     0
  intention   0
  scheme      0
  approach    0
  alternative 0
  technique   0
  arrangement 0
  agreement   0
  reservation 0

words noun sort=opinion: weight
  opinion     5
  theory      0.7
  view        0.7
  belief      0
  thought     0
  attitude    0
  impression  0
  conclusion  0
  principle   0
  concept     0
  hypothesis  0
  assumption  0
  guess       0
  judgment    0
  perspective 0
  point       0
  criterion   0

words noun sort=regulation: weight
  rule         5
  law          2
  policy       0.7
  regulation   0.7
  right        0
  custom       0
  tradition    0
  standard     0
  requirement  0
  condition    0
  limit        0
  ban          0
  treaty       0
  constitution 0

words noun sort=problem: weight
  problem      5
  issue        0.7
  difficulty   0.7
  conflict     0.7
  crisis       0.7
  challenge    0
  risk         0
  danger       0
  obstacle     0
  fault        0
  mess         0
  mystery      0
  matter       0
  disagreement 0
  quarrel      0
  burden       0
  shortage     0

words mass_noun sort=problem weight=0:
  chaos
  damage
  danger
  difficulty
  harm
  poverty
  pressure
  risk
  stress
  trouble
  unemployment

words mass_noun sort=feeling weight=0:
  anger
  anxiety
  comfort
  concern
  curiosity
  despair
  doubt
  excitement
  fear
  fun
  grief
  guilt
  happiness
  hate
  hatred
  hope
  hunger
  interest
  jealousy
  joy
  love
  pain
  passion
  peace
  pity
  pleasure
  pride
  regret
  relief
  respect
  rest
  sadness
  satisfaction
  shame
  sleep
  surprise
  sympathy
  thirst
  trust

words noun sort=feeling weight=0:
  appetite
  concern
  desire
  doubt
  emotion
  fear
  feeling
  hope
  interest
  mood
  need
  pain
  pity
  pleasure
  regret
  sense
  shame
  wish
  worry

words mass_noun sort=quality weight=0:
  access
  action
  attention
  authority
  beauty
  behavior
  change
  color
  communication
  confidence
  contact
  control
  courage
  culture
  death
  democracy
  experience
  faith
  freedom
  friendship
  growth
  health
  honesty
  honor
  humor
  imagination
  importance
  independence
  influence
  intelligence
  justice
  kindness
  life
  luck
  marriage
  memory
  order
  patience
  permission
  power
  privacy
  progress
  quality
  reality
  religion
  responsibility
  safety
  security
  sense
  sex
  silence
  size
  skill
  society
  speed
  strength
  success
  talent
  use
  value
  weight
  wisdom

words noun sort=quality weight=0:
  ability
  advantage
  appearance
  benefit
  character
  color
  depth
  feature
  flavor
  habit
  height
  length
  manner
  mind
  nature
  personality
  power
  quality
  reputation
  size
  skill
  smell
  soul
  speed
  spirit
  strength
  style
  talent
  taste
  value
  weakness
  weight
  width

words mass_noun sort=funds: weight
  money     5
  cash      2
  wealth    0
  credit    0
  capital   0
  income    0
  insurance 0
  interest  0
  profit    0
  debt      0

words noun sort=funds weight=0:
  account
  allowance
  bonus
  budget
  check
  deposit
  discount
  fortune
  fund
  grant
  income
  investment
  loan
  pension
  profit
  refund
  reward
  salary
  share
  stock
  tip
  wage

words noun sort=charge: weight
  bill    5
  rent    2
  fine    2
  fee     2
  tax     0.7
  debt    0.7
  fare    0.7
  price   0
  cost    0
  charge  0
  expense 0
  rate    0

words mass_noun sort=charge weight=0:
  rent
  tax

words mass_noun sort=notion weight=0:
  ability
  advantage
  agreement
  aid
  approval
  assistance
  balance
  belief
  benefit
  business
  capacity
  cause
  chance
  character
  charge
  choice
  comparison
  conflict
  content
  contrast
  cooperation
  cost
  custom
  defense
  demand
  depth
  desire
  destruction
  detail
  difference
  disagreement
  emotion
  employment
  expense
  fact
  favor
  feeling
  flavor
  focus
  force
  form
  funding
  good
  government
  height
  industry
  inflation
  info
  judgment
  lack
  leadership
  length
  liberty
  litter
  magic
  maintenance
  need
  opinion
  opportunity
  paperwork
  parking
  planning
  policy
  possibility
  preparation
  price
  priority
  property
  protection
  purpose
  reason
  regulation
  rest
  shade
  spirit
  stability
  status
  storage
  structure
  style
  taste
  terror
  theory
  thought
  tradition
  variety
  weakness
  yoga

words mass_noun sort=field determiner=bare adjective=none: weight
  history      5
  math         5
  physics      2
  biology      2
  chemistry    2
  art          2
  science      0.7
  economics    0.7
  philosophy   0.7
  geography    0.7
  literature   0.7
  law          0.7
  psychology   0.2
  mathematics  0.2
  engineering  0.2
  architecture 0.2
  politics     0
  technology   0
  grammar      0
  poetry       0
  fiction      0
  fashion      0
  finance      0
  agriculture  0
  marketing    0
  software     0
  language     0

words noun sort=field weight=0:
  art
  culture
  economy
  language
  religion
  science
  subject
  technology
  topic

words noun sort=song: weight
  song    5
  tune    0.7
  melody  0.7
  hymn    0.2
  lullaby 0.2
  anthem  0

words mass_noun sort=instrumental: weight
  music 5
  jazz  2

words noun sort=noise: weight
  noise   5
  sound   2
  scream  0.7
  whisper 0.2
  bang    0.2
  echo    0
  tone    0
  accent  0
  rhythm  0

words mass_noun sort=noise weight=0:
  applause
  laughter
  noise
  sound

words noun sort=illness: weight
  cold      5
  headache  2
  fever     2
  cough     0.7
  infection 0.2
  toothache 0.2
  disease   0
  illness   0
  allergy   0
  symptom   0

words mass_noun sort=illness weight=0:
  cancer
  disease
  flu
  illness

words noun sort=notion weight=0:
  addition
  admission
  advance
  affair
  alliance
  amount
  aspect
  asset
  atmosphere
  average
  axis
  balance
  basis
  being
  bet
  bunch
  capability
  capacity
  case
  category
  chance
  circumstance
  collection
  commitment
  comparison
  connection
  contact
  content
  context
  contrast
  cover
  currency
  curve
  cut
  decline
  defense
  degree
  difference
  division
  element
  ending
  entry
  estimate
  examination
  exception
  expectation
  extent
  factor
  favor
  favorite
  focus
  force
  form
  format
  function
  gap
  gender
  gene
  grade
  guideline
  half
  household
  identity
  impact
  influence
  ingredient
  initiative
  inspection
  instance
  kind
  lack
  lead
  level
  link
  load
  majority
  market
  means
  measure
  medium
  minority
  network
  objection
  obligation
  occupation
  one
  opening
  opportunity
  origin
  outcome
  percentage
  phase
  phenomenon
  portion
  possibility
  presence
  priority
  property
  publication
  quantity
  range
  rank
  reference
  relation
  relationship
  release
  remainder
  repair
  replacement
  rescue
  reserve
  resolution
  responsibility
  rest
  restriction
  revision
  row
  sake
  scenario
  sector
  selection
  self
  sequence
  series
  set
  settlement
  signature
  situation
  sort
  species
  state
  status
  stimulus
  structure
  surname
  symbol
  tactic
  target
  tension
  theme
  third
  total
  transaction
  trend
  trick
  type
  unit
  update
  use
  variety
  version
  vote

words modifying_plural weight=0:
  arms
  arts
  clothes
  communications
  customs
  games
  goods
  operations
  relations
  rights
  sales
  savings
  services
  sports
  systems
  weapons

words plural_noun weight=0:
  others

words noun sort=notion weight=0:
  beauty
  behavior
  communication
  construction
  control
  dawn
  democracy
  education
  finance
  freedom
  friendship
  insurance
  love
  production
  security
  support
  surgery
  trade
  treatment
  work
  youth

words name sort=day weight=0:
  today
  tomorrow
  tonight
  yesterday

words kind_noun weight=0:
  kind
  sort
  type

# Nouns with a clause

words clause_noun weight=0:
  assumption
  belief
  chance
  claim
  doubt
  evidence
  fact
  fear
  feeling
  hope
  idea
  impression
  news
  notion
  possibility
  reason
  risk
  rumor
  sign
  suggestion
  talk
  theory
  thought

words infinitive_noun weight=0:
  ability
  attempt
  chance
  decision
  desire
  effort
  need
  opportunity
  plan
  promise
  reason
  right
  way
  wish
