# Food, drink and medicine.

words noun sort=fruit: article weight
  appel       de 7
  peer        de 3
  banaan      de 3
  sinaasappel de 2
  aardbei     de 1.5
  druif       de 1   number=plur
  kers        de 0.7 number=plur
  citroen     de 0.4
  perzik      de 0.7 plural=perziken diminutive=perzikje
  pruim       de 0.5
  meloen      de 0.5
  noot        de 0.4 number=plur
  vrucht      de 0.2
  mandarijn   de 0.5

words noun sort=vegetable: article weight
  aardappel  de 3   plural=aardappels|aardappelen
  tomaat     de 3
  ui         de 2
  wortel     de 2   plural=wortels|wortelen
  komkommer  de 1
  boon       de 0.6 number=plur
  paprika    de 0.7
  bloemkool  de 0.4
  erwt       de 0.2 number=plur
  champignon de 0.4 plural=champignons number=plur

words noun sort=pastry: article weight
  taart      de  4   small=yes
  koek       de  1.5
  koekje     het 3
  broodje    het 3
  boterham   de  3
  pannenkoek de  2
  pizza      de  2
  cake       de  0.7 diminutive=cakeje
  appeltaart de  1
  wafel      de  0.5
  ei         het 2
  gebakje    het 0.6
  kroket     de  0.5
  worst      de  0.7
  biefstuk   de  0.5
  omelet     de  0.5
  snoepje    het 0.5 sort=cold_food
  oliebol    de  0.3

brood: noun article=het sort=pastry weight=2
brood: mass_noun article=het sort=cold_food weight=2

words noun sort=dish: article weight
  maaltijd de  1.5  diminutive=-
  salade   de  1.5  diminutive=-
  gerecht  het 0.7
  toetje   het 1    sort=cold_food
  ijsje    het 1    sort=cold_food
  ontbijt  het 0.7  number=sing
  lunch    de  0.4  plural=lunches|lunchen number=sing
  diner    het 0.3  plural=diners diminutive=dinertje number=sing
  hap      de  0.02 sort=notion

words mass_noun sort=dish diminutive=-: article weight
  soep      de  5   diminutive=soepje
  vlees     het 3
  rijst     de  2
  kaas      de  3   sort=cold_food
  eten      het 1
  voedsel   het 0.3
  pasta     de  1.5
  friet     de  0.7
  patat     de  0.7
  stamppot  de  0.5
  pap       de  0.3
  yoghurt   de  0.8 sort=cold_food
  ijs       het 0.7 sort=cold_food
  chocola   de  0.5 sort=cold_food
  chocolade de  1   sort=cold_food
  snoep     het 0.6 sort=cold_food
  drop      de  0.3 sort=cold_food
  ham       de  0.5 sort=cold_food
  spek      het 0.3
  gehakt    het 0.4
  gebak     het 0.3 sort=cold_food
  avondeten het 0.3

words mass_noun sort=fruit diminutive=-: article weight
  fruit het 3

words mass_noun sort=vegetable diminutive=-: article weight
  sla        de 1
  spinazie   de 0.6
  kool       de 0.3
  boerenkool de 0.4

words noun, mass_noun sort=vegetable diminutive=-: article weight
  groente de 1 plural=groenten|groentes

words mass_noun sort=ingredient diminutive=-: article weight
  suiker    de  3
  zout      het 2
  peper     de  1
  boter     de  2
  meel      het 1
  honing    de  1
  jam       de  0.7
  saus      de  0.7
  room      de  0.4
  slagroom  de  0.5
  mosterd   de  0.3
  pindakaas de  0.5
  azijn     de  0.2
  knoflook  de  0.4
  vet       het 0.05

words mass_noun sort=hot_drink diminutive=-: article weight
  koffie        de 8
  thee          de 7
  chocolademelk de 1

words mass_noun sort=cold_drink diminutive=-: article weight
  water          het 6
  melk           de  5
  wijn           de  5
  bier           het 5
  sap            het 1.5
  limonade       de  1.5
  cola           de  1
  sinaasappelsap het 0.7
  champagne      de  0.5
  jenever        de  0.3
  drank          de  0.1
  alcohol        de  0.1
  frisdrank      de  0.4

words noun sort=cold_drink: article weight
  biertje het 2
  drankje het 1
  borrel  de  0.5

words noun sort=medicine: article weight
  pil          de  2
  medicijn     het 2   diminutive=-
  tablet       de  0.6
  aspirine     de  0.5 diminutive=aspirientje
  geneesmiddel het 0.3 plural=geneesmiddelen diminutive=-
  vitamine     de  0.3 diminutive=-

# Containers, alone and with their contents: een glas water.
words noun, measure_noun sort=vessel: article weight object
  glas   het 4   cold_drink
  fles   de  4   cold_drink
  kop    de  1   hot_drink
  kopje  het 3   hot_drink
  kan    de  0.5 drink
  bord   het 2   dish
  kom    de  0.7 dish
  pan    de  1.5 dish
  schaal de  0.6 fruit|pastry
  pot    de  0.7 ingredient
  emmer  de  1   material

words noun, measure_noun sort=luggage: article weight object
  doos de 4 publication|fruit|toy
  zak  de 1 fruit|vegetable

words measure_noun: article weight object sort
  stuk   het    1.5 pastry              pastry
  plak   de     0.1 pastry              pastry
  slok   de     0.2 drink               drink
  bos    de     0.5 flower              flower
  stapel de     0.5 publication|message book
  pak    het    0.2 ingredient          ingredient
  paar   het    0   garment             garment
  aantal het    0   publication|message publication diminutive=-
  groep  de     0.3 human               team
  soort  de|het 0   concrete            notion
  hoop   de     0   concrete            notion      diminutive=-
  reeks  de     0   entity              notion      diminutive=-
  rij    de     0   car|tree            notion
