# The function words of grammar/determiners.lex.

words definite_article: gender measure weight
  de  de  single|plural|mass|unit 2.2

# A determiner is drawn before its noun, and few nouns for people take "het". With one weight for
# all sorts, "kind" and "meisje" would stand in for a third of everybody.
het: definite_article gender=het measure=single|mass
  synsem.sort = not human
het: definite_article gender=het measure=single|mass weight=0.05
  synsem.sort = human

words demonstrative: gender distance weight
  die       de  far  2
  dat       het far  1
  deze      de  near 2
  dit       het near 1
  dezelfde  de  same 0
  hetzelfde het same 0

words possessive: concept gender weight
  mijn   ik           .   3
  "m'n"  ik           .   0
  jouw   jij          .   1
  je     jij          .   1
  uw     u            .   0.3
  zijn   hij          .   3
  "z'n"  hij          .   0
  haar   zij          .   3
  ons    wij          het 1
  onze   wij          de  1
  jullie jullie       .   0.3
  hun    zij_meervoud .   1

words relative_time: concept gender
  vorige    vorig     de
  vorig     vorig     het
  volgende  volgend   de
  volgend   volgend   het
  komende   komend    de
  komend    komend    het
  afgelopen afgelopen .

words selection: number quantifier
  een          sing .
  geen         sing no
  elk          sing every
  vele         plur .
  enkele       plur .
  sommige      plur .
  "een paar"   plur .
  "een aantal" .    .
  "de meeste"  plur most

al: all_of
heel: all_of

een: indefinite_article measure=single
"'n": indefinite_article measure=single weight=0

geen: negative_determiner measure=single|plural|mass
"geen enkele": negative_determiner measure=single gender=de weight=0.05
"geen enkel": negative_determiner measure=single gender=het weight=0.05

words universal_determiner: gender measure definite weight
  elke   de  single      no  1
  elk    het single      no  1
  iedere de  single      no  0.4
  ieder  het single      no  0.4
  alle   .   plural|mass yes 1

beide: universal_determiner gender=de measure=plural definite=yes weight=0
  synsem.index = X
  means count(X, twee)

words quantity: measure gender weight
  veel            plural|mass .   2   determiner=quantifier
  vele            plural      .   0
  "heel veel"     plural|mass .   0.2
  "erg veel"      plural|mass .   0.1
  "te veel"       plural|mass .   0.2
  teveel          plural|mass .   0
  zoveel          plural|mass .   0
  "zo veel"       plural|mass .   0
  genoeg          plural|mass .   0.3
  voldoende       plural|mass .   0
  meer            plural|mass .   0
  wat             plural|mass .   0.3
  "een beetje"    mass        .   0.6
  "een paar"      plural|unit .   1   determiner=quantifier
  "een aantal"    plural      .   0.3 determiner=quantifier
  "een hoop"      plural|mass .   0
  "een heleboel"  plural|mass .   0.1
  enkele          plural      .   0.6 determiner=quantifier
  enige           plural|mass de  0
  enig            single|mass het 0
  sommige         plural      .   0.5 determiner=quantifier
  verschillende   plural      .   0
  ettelijke       plural      .   0
  evenveel        plural|mass .   0
  verscheidene    plural      .   0
  meerdere        plural      .   0
  allerlei        plural|mass .   0
  tientallen      plural      .   0
  honderden       plural      .   0
  duizenden       plural      .   0
  miljoenen       plural      .   0
  "zo'n"          single|mass .   0
  zulke           plural|mass de  0
  zulk            mass        het 0
  menige          single      de  0
  menig           single      .   0
  "een of andere" single      de  0
  "één of andere" single      de  0
  "een of ander"  single      het 0

words proportion: concept measure weight
  weinig      few  plural|mass 1
  "te weinig" lack plural|mass 0
  minder      less plural|mass 0
  "de meeste" most plural      0.5

welke: interrogative_determiner gender=de
welk: interrogative_determiner gender=het

hoeveel: interrogative_quantity measure=plural|mass|unit
"wat voor": interrogative_quantity weight=0
"wat voor een": interrogative_quantity measure=single weight=0

wiens: whose, relative_possessor
wier: relative_possessor

alle: all_counted, all_counted_of
"een der": genitive_selection
"één der": genitive_selection

words quantifying_possessive: quantifier
  ieders    every
  iemands   some
  niemands  no
  andermans some

words possessive weight=0: concept
  diens   die
  "d'r"   zij
  elkaars elkaar

words demonstrative weight=0: gender distance
  diezelfde   de  same
  datzelfde   het same
  eenzelfde   .   same
  "het zelfde" het same
  "de zelfde" de  same

words quantity_after_article:
  vele
  weinige
  beide
  meeste
  minste
  nodige
  enkele

words selection weight=0: number quantifier
  "één"        sing .
  ieder        sing every
  niemand      sing no
  veel         plur .
  velen        plur .
  weinig       plur .
  "de meesten" plur most
  "het meeste" sing most

words quantity weight=0: measure
  "een stuk of wat"  plural
  "een klein beetje" mass
  "heel wat"         plural|mass
  "nogal wat"        plural|mass
  "flink wat"        plural|mass
  "tal van"          plural
  "steeds meer"      plural|mass
  "veel meer"        plural|mass
  "zoveel mogelijk"  plural|mass
  "zo veel mogelijk" plural|mass
  "zo min mogelijk"  plural|mass
  onvoldoende        plural|mass
  diverse            plural
  talloze            plural
  tienduizenden      plural
  honderdduizenden   plural
  miljarden          plural
  "een dergelijk"    single
  "wat een"          plural|mass

welke: counted_question
elke: counted_universal definite=yes
iedere: counted_universal definite=yes
