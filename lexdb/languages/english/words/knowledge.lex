# What is known about the everyday words, for inference. docs/inference.md explains each kind of fact.

# Nouns that name a sort are true of all nouns of that sort.
facts sort
  people|human     human
  child|kid        child
  animal           animal
  pet              pet
  bird             bird
  plant            plant
  food             food
  fruit            fruit
  vegetable        vegetable
  drink|beverage   drink
  vehicle          vehicle
  furniture        furniture
  clothes|clothing clothing
  instrument       instrument
  building         building
  device           device
  tool             tool
  toy              toy
  thing|object     portable

facts hypernym
  baby|toddler                                   child
  child|man|woman                                person
  gentleman|father|brother|uncle|husband|king    man
  mother|sister|aunt|wife|queen|actress|waitress woman
  father|mother                                  parent
  dentist|surgeon                                doctor
  poet                                           writer
  puppy                                          dog
  kitten                                         cat
  pony                                           horse
  salmon|shark|goldfish                          fish
  bee|wasp|ant|fly|butterfly|mosquito            insect
  oak|pine                                       tree
  rose|tulip                                     flower
  beef|pork|ham|bacon|steak                      meat
  breakfast|lunch|dinner|supper                  meal
  novel|dictionary                               book
  cottage                                        house
  taxi                                           car
  whisper|mumble                                 speak
  stroll                                         walk
  walk|run|jump|swim|dance|crawl                 move
  stare|glance|gaze                              look
  huge|enormous|giant                            big
  tiny                                           small
  excellent                                      good
  furious                                        angry
  elderly                                        old

facts synonym
  woman lady
  man guy
  doctor physician
  writer author
  father dad
  mother mom
  bicycle bike
  couch sofa
  film movie
  shop store
  gift present
  photo photograph
  talk speak
  begin start
  try attempt
  buy purchase
  shut close
  repair fix
  shout yell
  big large
  small little
  fast quick rapid
  quickly rapidly
  happy glad
  sick ill
  smart clever intelligent
  easy simple
  strange odd
  often frequently
  outside outdoors
  inside indoors

facts converse
  buy     sell agent=recipient from=agent
  borrow  lend agent=recipient from=agent
  receive give agent=recipient from=agent
  follow  precede
  parent  child

facts antonym
  man woman
  boy girl
  big|large small|little
  long|tall short
  high low
  wide narrow
  deep shallow
  thick|fat thin
  heavy light
  old young|new
  good bad
  beautiful ugly
  expensive cheap
  rich poor
  clean dirty
  wet dry
  empty full
  open closed
  sharp blunt
  hard soft
  hot|warm cold
  smart|clever stupid
  happy sad|unhappy
  sick|ill healthy
  strong weak
  dead alive
  asleep awake
  drunk sober
  easy difficult
  fast|quick slow
  quickly slowly
  loud quiet|silent
  early late
  safe dangerous
  present absent
  guilty innocent
  true false
  possible impossible
  inside|indoors outside|outdoors
  stand sit
  win lose
  rise fall
  open close|shut
  love hate
  accept reject

facts collective
  group couple pair bunch crowd herd flock pack pile stack row piece slice

# Adjectives that are not intersective

facts subsective
  big large small little good bad experienced skillful typical
facts privative
  former fake counterfeit imaginary future
facts intensional
  alleged so-called potential possible supposed

# Verbs and adjectives that take a clause

facts factive
  know realize understand regret remember recall forget notice discover recognize appreciate reveal
  find_out figure_out amaze annoy bother please shock surprise upset
  glad happy sad sorry proud angry surprised aware grateful strange odd
facts veridical
  see hear watch feel prove demonstrate show confirm turn_out force compel persuade cause make let
  keep continue enjoy finish true clear obvious certain
facts implicative
  manage remember dare bother happen
facts negative_implicative
  forget fail neglect
facts preventive
  refuse decline avoid prevent
facts upward
  think believe know hope expect suspect assume suppose imagine dream wish want need plan intend
  like love enjoy see hear watch feel notice discover realize remember say tell claim admit report
  prove show try attempt decide promise manage begin start keep continue force make let seem appear
  ask allow afford learn able true
facts downward
  refuse decline forbid prevent avoid deny doubt fail neglect
