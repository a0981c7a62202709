# Food and drink.

words noun sort=fruit: weight
  apple      5
  banana     2
  orange     2
  pear       2
  peach      0.7
  strawberry 0.7
  lemon      0.7
  melon      0.7
  cherry     0.7
  grape      0.7 number=plur
  plum       0.2
  pineapple  0.2
  mango      0.2
  raspberry  0.2
  apricot    0.2
  fruit      0
  berry      0
  nut        0
  peanut     0
  walnut     0
  almond     0
  coconut    0
  raisin     0
  olive      0
  fig        0
  lime       0
  watermelon 0

words noun sort=vegetable: weight
  potato    2
  tomato    2
  carrot    2
  onion     2
  cucumber  0.7
  mushroom  0.7
  pepper    0.7
  cabbage   0.7
  bean      0.7 number=plur
  pumpkin   0.2
  pea       0.2 number=plur
  vegetable 0
  pickle    0
  herb      0

words mass_noun sort=dish: weight
  broccoli 0.2
  spinach  0.2
  lettuce  0.2
  corn     0.2
  garlic   0
  celery   0
  cabbage  0

words noun sort=pastry: weight
  cake     5
  cookie   2
  pie      2
  muffin   0.7
  pancake  0.7
  donut    0.7
  biscuit  0.7
  bagel    0.2
  waffle   0.2
  pretzel  0.2
  roll     0.2
  loaf     0
  cracker  0
  candy    0
  sweet    0
  lollipop 0
  dessert  0

words noun sort=dish: weight
  pizza     2
  salad     2
  meal      2
  egg       2
  hamburger 0.7
  steak     0.7
  sausage   0.7
  omelet    0.7
  stew      0.2
  dish      0
  burger    0
  soup      0
  breakfast 0
  lunch     0
  dinner    0
  supper    0
  snack     0
  recipe    0

words mass_noun sort=dish: weight
  soup      5
  rice      2
  pasta     2
  fish      2
  chicken   2
  meat      0.7
  spaghetti 0.7
  beef      0.2
  pork      0.2
  bacon     0.2
  pizza     0
  salad     0
  steak     0
  curry     0
  seafood   0
  sushi     0
  cereal    0
  lamb      0
  salmon    0
  food      0

words mass_noun sort=dish determiner=bare adjective=none: weight
  dinner    2
  lunch     2
  breakfast 2
  supper    0
  dessert   0

words plural_noun sort=dish: weight
  noodles   0.7
  fries     0.7
  groceries 0
  leftovers 0

words noun sort=cold_food: weight
  sandwich  5
  chip      0
  cheese    0
  chocolate 0

words mass_noun sort=cold_food: weight
  bread       5
  cheese      2
  chocolate   2
  fruit       2
  "ice cream" 0.7
  yogurt      0.7
  ham         0.7
  candy       0.7
  toast       0.2
  popcorn     0.2
  cake        0
  pie         0
  gum         0

words mass_noun sort=ingredient: weight
  sugar    2
  butter   2
  salt     2
  flour    0.7
  honey    0.7
  pepper   0.7
  cream    0.7
  jam      0.2
  vinegar  0.2
  sauce    0.2
  mustard  0.2
  ketchup  0.2
  dough    0
  fat      0
  spice    0
  ginger   0
  cinnamon 0
  syrup    0
  protein  0

words noun sort=food weight=0:
  bread
  cereal
  curry
  food
  ham
  jam
  juice
  meat
  milk
  sauce
  spice
  water
  yogurt

words mass_noun sort=hot_drink: weight
  coffee 5
  tea    5
  cocoa  0.7

words mass_noun sort=cold_drink: weight
  water     5
  milk      2
  wine      2
  beer      2
  juice     2
  lemonade  0.7
  soda      0.2
  champagne 0.2
  whiskey   0.2
  cider     0.2
  alcohol   0
  vodka     0

words noun sort=drink weight=0:
  beer
  cocktail
  coffee
  drink
  soda
  tea
  wine

words measure_noun: object weight
  cup      hot_drink       5
  glass    cold_drink      5
  bottle   cold_drink      2
  piece    cold_food       0.7
  slice    cold_food       0.7
  bowl     dish            0.7
  bag      fruit|vegetable 0.7
  pair     clothing        0
  spoonful ingredient      0
