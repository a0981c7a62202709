# Animals, plants, materials and the weather.

words noun sort=pet: weight
  dog      5
  cat      5
  rabbit   2
  puppy    2
  kitten   0.7
  hamster  0.7
  parrot   0.2
  pet      0
  bunny    0
  goldfish 0

words noun sort=farm_animal: weight
  horse   5
  cow     2
  sheep   2
  pig     2
  goat    2
  chicken 0.7
  donkey  0.7
  lamb    0.7
  pony    0.7
  calf    0.2
  hen     0.2
  bull    0
  ox      0
  rooster 0
  mule    0
  turkey  0

words plural_noun sort=farm_animal weight=0:
  cattle

words noun sort=wild_animal: weight
  fox       2
  bear      2
  lion      2
  mouse     2
  monkey    2
  elephant  2
  wolf      2
  deer      0.7
  tiger     0.7
  squirrel  0.7
  frog      0.7
  snake     0.7
  rat       0.7
  camel     0.2
  giraffe   0.2
  zebra     0.2
  turtle    0.2
  kangaroo  0.2
  leopard   0.2
  gorilla   0.2
  bat       0.2
  animal    0
  beast     0
  creature  0
  mammal    0
  dinosaur  0
  dragon    0
  crocodile 0
  lizard    0
  panda     0
  seal      0
  whale     0
  dolphin   0
  hedgehog  0
  beaver    0
  moose     0
  worm      0
  snail     0
  cheetah   0
  toad      0

words noun sort=bird: weight
  bird    5
  duck    2
  goose   0.7
  owl     0.7
  eagle   0.7
  pigeon  0.7
  swan    0.7
  crow    0.2
  sparrow 0.2
  penguin 0.2
  hawk    0.2
  gull    0.2

words noun sort=fish: weight
  fish    5
  shark   0.7
  salmon  0.7
  trout   0.7
  crab    0
  lobster 0
  shrimp  0
  oyster  0
  tuna    0
  cod     0
  eel     0
  octopus 0

words noun sort=insect: weight
  bee         2
  fly         2
  spider      2
  butterfly   0.7
  ant         0.7
  mosquito    0.7
  wasp        0.2
  beetle      0.2
  moth        0.2
  insect      0
  bug         0
  flea        0
  caterpillar 0
  cockroach   0
  bacterium   0
  virus       0

words noun sort=tree: weight
  tree   5
  oak    0.7
  pine   0.7
  palm   0.2
  willow 0.2
  maple  0.2
  bush   0.2

words noun sort=flower: weight
  flower    5
  rose      5
  tulip     2
  daisy     0.7
  lily      0.7
  sunflower 0.7

words noun sort=plant weight=0:
  branch
  cactus
  crop
  fungus
  hedge
  leaf
  plant
  root
  seed
  stem
  trunk
  vine
  weed

words mass_noun sort=plant weight=0:
  grass
  hay
  moss
  straw
  wheat

words noun sort=natural_object: weight
  stone    2
  rock     2
  shell    0.7
  stick    0.7
  log      0.2
  pebble   0.2
  nest     0
  web      0
  hole     0
  shadow   0
  bubble   0
  crystal  0
  atom     0
  molecule 0
  nucleus  0
  flame    0
  fire     0
  spark    0
  drop     0
  puddle   0
  icicle   0
  iceberg  0
  wave     0
  ray      0
  object   0
  thing    0
  item     0
  piece    0
  part     0
  bit      0
  spot     0
  stain    0
  crack    0
  pile     0
  layer    0
  surface  0
  edge     0
  corner   0
  side     0
  top      0
  bottom   0
  front    0
  middle   0
  center   0
  end      0
  line     0
  circle   0
  square   0
  point    0
  dot      0
  mark     0
  shape    0

words noun sort=heavenly_body determiner=definite number=sing: weight
  sun      5
  moon     5
  sky      0
  earth    0
  world    0
  universe 0
  internet 0
  press    0

words noun sort=heavenly_body: weight
  star      5
  planet    0.7
  cloud     0.7
  comet     0
  galaxy    0
  rainbow   0
  satellite 0

words mass_noun sort=material: weight
  wood        2
  paper       2
  sand        2
  glass       0.7
  plastic     0.7
  metal       0.7
  gold        0.7
  paint       0.7
  clay        0.7
  silver      0.2
  iron        0.2
  steel       0.2
  leather     0.2
  cotton      0.2
  wool        0.2
  silk        0.2
  coal        0.2
  concrete    0.2
  cement      0.2
  rubber      0.2
  glue        0.2
  ink         0.2
  chalk       0.2
  air         0
  oil         0
  gas         0
  fuel        0
  gasoline    0
  smoke       0
  dust        0
  dirt        0
  mud         0
  soil        0
  ice         0
  steam       0
  fire        0
  oxygen      0
  copper      0
  aluminum    0
  tin         0
  stone       0
  rock        0
  cloth       0
  fabric      0
  wax         0
  soap        0
  shampoo     0
  toothpaste  0
  perfume     0
  poison      0
  garbage     0
  trash       0
  waste       0
  stuff       0
  material    0
  powder      0
  liquid      0
  electricity 0
  energy      0
  light       0
  heat        0
  tobacco     0
  string      0
  rope        0
  tape        0
  makeup      0
  cardboard   0
  marble      0
  earth       0
  land        0
  space       0
  nature      0
  pollution   0

words noun sort=material weight=0:
  chalk
  fabric
  fuel
  gas
  glue
  iron
  land
  liquid
  material
  metal
  oil
  paint
  paper
  perfume
  plastic
  poison
  powder
  shampoo
  soap
  steel
  wax

words mass_noun sort=thing weight=0:
  TV
  brick
  cable
  chain
  film
  film
  paper
  print
  radio
  television
  text
  video
  wire

words mass_noun sort=medicine: weight
  medicine   5
  aspirin    0.7
  medication 0

words noun sort=medicine: weight
  pill      2
  tablet    0.7
  vitamin   0.7
  drug      0
  medicine  0
  vaccine   0
  cigarette 0
  cigar     0

words mass_noun sort=weather determiner=definite: weight
  rain      5
  snow      2
  wind      2
  fog       0.7
  weather   0
  thunder   0
  lightning 0
  sunshine  0
  sunlight  0
  frost     0
  hail      0
  darkness  0
  cold      0

words noun sort=weather: weight
  storm        5
  thunderstorm 0.7
  wind         0
  breeze       0
  shower       0
  hurricane    0
  tornado      0
  climate      0
  temperature  0
  sunset       0
  sunrise      0
