# Things that people make.

words noun sort=seat: weight
  chair    5
  bed      2
  sofa     2
  couch    2
  bench    2
  stool    0.7
  armchair 0.7
  seat     0
  mattress 0
  crib     0
  throne   0
  cushion  0

words noun sort=surface: weight
  table   5
  desk    2
  shelf   2
  counter 0.7
  tray    0.2
  stand   0
  board   0

words noun sort=furnishing: weight
  lamp      2
  mirror    2
  clock     2
  cabinet   0.7
  carpet    0.7
  rug       0.7
  bookcase  0.7
  cupboard  0.7
  wardrobe  0.7
  dresser   0.2
  drawer    0
  sink      0
  bathtub   0
  bath      0
  toilet    0
  shower    0
  fireplace 0
  candle    0
  light     0
  fan       0
  bulb      0
  tap       0

words mass_noun sort=furnishing: weight
  furniture 2
  equipment 0
  machinery 0

words noun sort=car: weight
  car         5
  truck       2
  van         0.7
  taxi        0.7
  jeep        0.2
  tractor     0.2
  ambulance   0
  cab         0
  vehicle     0
  carriage    0
  wagon       0
  cart        0
  trailer     0
  wheelbarrow 0
  tank        0

words noun sort=bicycle: weight
  bike       5
  bicycle    2
  motorcycle 0.7
  scooter    0.7
  skateboard 0
  unicycle   0
  sled       0

words noun sort=boat: weight
  boat      5
  ship      2
  canoe     0.7
  yacht     0.7
  ferry     0.2
  raft      0.2
  submarine 0

words noun sort=public_transport: weight
  bus        5
  train      5
  plane      2
  tram       0.7
  subway     0
  airplane   0
  aircraft   0
  helicopter 0
  jet        0
  rocket     0
  elevator   0

words noun sort=opening: weight
  door     5
  window   5
  gate     2
  entrance 0
  exit     0
  lid      0
  curtain  0

words noun sort=machine: weight
  computer     2
  printer      2
  oven         2
  refrigerator 2
  dishwasher   0.7
  fridge       0.7
  stove        0.7
  engine       0.7
  machine      0.7
  heater       0.2
  microwave    0.2
  toaster      0.2
  freezer      0.2
  robot        0.2
  motor        0
  pump         0
  generator    0
  furnace      0
  server       0
  system       0
  alarm        0

words noun sort=structure: weight
  wall     2
  fence    2
  roof     2
  bridge   0.7
  tower    0.7
  chimney  0.2
  statue   0.2
  fountain 0.2
  ceiling  0
  floor    0
  stair    0
  step     0
  pipe     0
  pole     0
  tent     0
  cage     0
  dam      0
  pillar   0
  monument 0
  platform 0
  stage    0
  tunnel   0
  well     0
  grave    0
  tomb     0
  sign     0
  flag     0
  bell     0
  wheel    0
  tire     0
  brake    0
  pedal    0
  handle   0
  button   0
  switch   0
  wire     0
  cable    0
  chain    0
  lock     0
  screen   0
  keyboard 0
  battery  0
  brick    0
  tile     0
  frame    0
  net      0
  trap     0
  bar      0
  block    0
  tube     0
  panel    0

words plural_noun sort=structure weight=0:
  stairs

words noun sort=tool: weight
  knife       5
  pen         5
  pencil      2
  hammer      2
  brush       2
  spoon       2
  fork        2
  ladder      0.7
  shovel      0.7
  broom       0.7
  rope        0.7
  needle      0.7
  saw         0.2
  ax          0.2
  screwdriver 0.2
  drill       0.2
  comb        0.2
  razor       0.2
  ruler       0.2
  crayon      0.2
  sponge      0.2
  toothbrush  0.2
  flashlight  0.2
  wrench      0.2
  rake        0.2
  mop         0.2
  tool        0
  nail        0
  screw       0
  pin         0
  hook        0
  blade       0
  eraser      0
  marker      0
  match       0
  lighter     0
  gun         0
  pistol      0
  rifle       0
  sword       0
  bow         0
  arrow       0
  bullet      0
  bomb        0
  weapon      0
  missile     0
  shield      0
  thread      0
  string      0
  magnet      0
  compass     0
  scale       0
  whistle     0
  torch       0

words plural_noun sort=tool: weight
  scissors 0.7
  pliers   0.2

words noun sort=device: weight
  phone       5
  camera      2
  laptop      2
  radio       2
  television  2
  tablet      0.7
  calculator  0.7
  telescope   0.2
  microphone  0.2
  telephone   0
  cellphone   0
  smartphone  0
  TV          0
  device      0
  monitor     0
  speaker     0
  charger     0
  microscope  0
  thermometer 0
  disk        0

words noun sort=garment: weight
  shirt    5
  coat     5
  dress    5
  jacket   2
  sweater  2
  skirt    2
  suit     2
  blouse   0.7
  uniform  0.7
  T-shirt  0.7
  vest     0.2
  raincoat 0.2
  apron    0.2
  costume  0.2
  robe     0.2
  gown     0.2

words plural_noun sort=garment: weight
  clothes  5
  pants    2
  jeans    2
  shorts   0.7
  pajamas  0.7
  trousers 0.7

words mass_noun sort=garment weight=0:
  clothing
  laundry
  underwear

words noun sort=accessory: weight
  hat          5
  shoe         2   number=plur
  scarf        2
  tie          2
  cap          0.7
  belt         0.7
  boot         0.7 number=plur
  sock         0.7 number=plur
  glove        0.7 number=plur
  helmet       0.7
  sandal       0.2 number=plur
  slipper      0.2 number=plur
  shawl        0.2
  mask         0.2
  pocket       0
  sleeve       0
  collar       0
  crown        0
  ribbon       0
  zipper       0
  handkerchief 0
  wig          0

words plural_noun sort=accessory: weight
  glasses    2
  sunglasses 0.7

words noun sort=luggage: weight
  bag       5
  box       5
  suitcase  2
  basket    2
  backpack  0.7
  purse     0.7
  package   0.7
  briefcase 0.2
  handbag   0.2
  parcel    0.2
  case      0
  trunk     0
  sack      0
  envelope  0
  bin       0
  container 0
  crate     0
  packet    0
  pack      0
  barrel    0

words mass_noun sort=luggage: weight
  luggage 0.7
  baggage 0.2

words noun sort=vessel: weight
  cup    5
  bottle 5
  glass  2
  bowl   2
  plate  2
  pot    2
  pan    0.7
  jar    0.7
  vase   0.7
  bucket 0.7
  mug    0.7
  kettle 0.2
  teapot 0.2
  jug    0.2
  can    0
  dish   0
  saucer 0

words noun sort=toy: weight
  ball    5   number=sing
  toy     2
  doll    2
  balloon 0.7
  kite    0.7
  puzzle  0.7
  puppet  0.2
  marble  0
  jigsaw  0
  racket  0
  die     0
  card    0

words noun sort=instrument: weight
  guitar     5
  piano      5
  violin     2
  drum       0.7
  flute      0.7
  trumpet    0.7
  harp       0.2
  cello      0.2
  saxophone  0.2
  instrument 0
  organ      0

words noun sort=picture: weight
  picture      5
  photo        2
  painting     2
  drawing      0.7
  poster       0.7
  map          0.7
  photograph   0.7
  portrait     0.7
  sketch       0.2
  image        0
  print        0
  illustration 0
  diagram      0
  chart        0
  graph        0
  cartoon      0
  sculpture    0
  logo         0
  pattern      0
  design       0
  model        0

words noun sort=valuable: weight
  ring     5
  watch    5
  necklace 2
  wallet   2
  bracelet 0.7
  coin     0.7
  diamond  0.7
  earring  0.2
  medal    0.2
  jewel    0
  pearl    0
  treasure 0
  trophy   0
  prize    0
  award    0

words mass_noun sort=valuable: weight
  jewelry 0.7

words noun sort=linen: weight
  towel      5
  blanket    5
  pillow     2
  sheet      2
  napkin     0.7
  tablecloth 0.7
  cloth      0
  rag        0
  bandage    0
  tissue     0
  mat        0
  quilt      0

words noun sort=belonging: weight
  key       5
  umbrella  2
  gift      2
  present   2
  ticket    2
  notebook  0.7
  souvenir  0.2
  calendar  0
  filter    0
  leash     0
  toothpick 0
  invoice   0
  fax       0
  stamp     0
  product   0
  sample    0
  copy      0
  supply    0
  resource  0

words plural_noun sort=belonging weight=0:
  belongings
  goods

words noun sort=book: weight
  book         5
  novel        2
  dictionary   0.7
  diary        0.7
  cookbook     0.7
  biography    0.2
  textbook     0.2
  manual       0.2
  album        0
  bible        0
  encyclopedia 0
  volume       0

words noun sort=periodical: weight
  newspaper  5
  magazine   2
  journal    0.7
  paper      0
  brochure   0
  catalog    0
  newsletter 0

words noun sort=passage: weight
  article       2
  poem          2
  essay         2
  chapter       0.7
  review        0.7
  paragraph     0.2
  page          0
  sentence      0
  word          0
  text          0
  title         0
  headline      0
  verse         0
  script        0
  summary       0
  draft         0
  phrase        0
  quote         0
  commentary    0
  section       0
  introduction  0
  advertisement 0
  ad            0
  blog          0
  post          0

words noun sort=message: weight
  letter     5
  message    2
  note       2
  email      0.7
  postcard   0.7
  card       0.7
  invitation 0.7
  memo       0.2
  e-mail     0
  reminder   0
  reply      0
  telegram   0
  notice     0
  signal     0

words mass_noun sort=message weight=0:
  email
  mail

words noun sort=document: weight
  report      5
  contract    2
  form        2
  list        2
  document    0.7
  receipt     0.7
  passport    0.2
  certificate 0.2
  application 0.2
  schedule    0.2
  license     0.2
  menu        0
  file        0
  record      0
  label       0
  agenda      0
  diploma     0
  visa        0
  permit      0
  will        0
  attachment  0
  database    0
  website     0
  site        0
  link        0
  program     0
