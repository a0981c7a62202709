# Places.

words noun sort=home: weight
  house     5
  apartment 2
  cottage   0.7
  cabin     0.7
  villa     0.2
  hut       0.2
  home      0
  flat      0
  mansion   0
  palace    0
  residence 0
  shelter   0

words noun sort=venue: weight
  school       5
  store        5
  restaurant   5
  hospital     2
  library      2
  station      2
  office       2
  hotel        2
  museum       2
  church       2
  market       2
  shop         2
  bank         2
  airport      0.7
  theater      0.7
  supermarket  0.7
  cafe         0.7
  factory      0.7
  university   0.7
  bakery       0.7
  mall         0.7
  gym          0.2
  stadium      0.2
  pharmacy     0.2
  gallery      0.2
  castle       0.2
  temple       0.2
  bar          0.2
  pub          0.2
  clinic       0.2
  cinema       0.2
  bookstore    0.2
  zoo          0.2
  college      0
  prison       0
  jail         0
  laboratory   0
  lab          0
  studio       0
  embassy      0
  mosque       0
  cathedral    0
  warehouse    0
  workshop     0
  academy      0
  institute    0
  inn          0
  casino       0
  salon        0
  resort       0
  headquarters 0   plural=headquarters

words noun sort=building weight=0:
  barn
  building
  facility
  lighthouse
  mill
  plant
  shed
  skyscraper

words noun sort=room: weight
  kitchen       5
  room          2
  bedroom       2
  "living room" 2
  bathroom      0.7
  garage        0.7
  classroom     0.7
  basement      0.7
  attic         0.7
  hall          0.2
  hallway       0.2
  cellar        0.2
  lobby         0.2
  closet        0.2
  corridor      0
  balcony       0
  porch         0
  restroom      0
  aisle         0
  chamber       0
  cell          0

words noun sort=grounds: weight
  garden     5
  park       5
  yard       2
  playground 0.7
  field      0.7
  farm       0.7
  square     0.7
  backyard   0.2
  orchard    0.2
  courtyard  0.2
  campus     0
  cemetery   0
  lawn       0
  camp       0
  court      0
  pool       0
  ranch      0
  ground     0
  lot        0

words noun sort=landscape: weight
  forest      5
  beach       5
  mountain    2
  hill        2
  island      2
  valley      0.7
  desert      0.7
  woods       0.7 plural=-
  meadow      0.7
  cave        0.2
  jungle      0.2
  cliff       0.2
  coast       0
  shore       0
  countryside 0
  volcano     0
  glacier     0
  slope       0
  swamp       0
  plain       0
  peak        0
  landscape   0
  view        0
  horizon     0
  bank        0
  environment 0

words noun sort=settlement: weight
  city         5
  village      2
  town         2
  capital      0
  suburb       0
  neighborhood 0
  district     0
  port         0
  harbor       0

words noun sort=country weight=0:
  border
  colony
  continent
  country
  county
  empire
  kingdom
  province
  region
  republic
  territory

words noun sort=road: weight
  street       5
  road         5
  path         2
  highway      0.7
  avenue       0.7
  trail        0.7
  lane         0.2
  sidewalk     0.2
  alley        0.2
  track        0
  route        0
  railroad     0
  intersection 0
  crossing     0
  way          0

words noun sort=water: weight
  river     5
  lake      5
  sea       2
  pond      0.7
  ocean     0.7
  canal     0.7
  stream    0.7
  bay       0.2
  waterfall 0
  creek     0
  gulf      0

words noun sort=place weight=0:
  address
  area
  background
  base
  destination
  direction
  distance
  inside
  left
  location
  outside
  place
  position
  right
  scene
  source
  space
  spot
  zone

words mass_noun sort=venue weight=0:
  bed
  camp
  church
  class
  college
  court
  jail
  prison
  school
  town

words mass_noun sort=place weight=0:
  distance
  east
  ground
  heaven
  hell
  home
  north
  room
  south
  west
