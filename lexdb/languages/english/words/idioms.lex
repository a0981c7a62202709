# Idioms, whose fixed words have no meaning of their own, and collocations, whose nouns have.

words idiom: fixed kind weight
  fall  asleep             change  5
  take  "a nap"            sitting 5
  take  "a break"          sitting 5
  take  "a shower"         deed    2
  go    shopping           deed    2
  do    "the dishes"       work    2
  do    "the laundry"      work    2
  have  fun                pastime 2
  take  "a walk"           pastime 2
  tell  "the truth"        speech  2
  make  "the bed"          work    0.7
  set   "the table"        work    0.7
  break "the ice"          deed    0.7
  spill "the beans"        deed    0.7
  kick  "the bucket"       change  0.7
  hit   "the road"         arrival 0.7
  call  "it a day"         deed    0.7
  take  "a seat"           arrival 0.7
  say   goodbye            speech  0.7
  lose  weight             change  0.7
  hit   "the sack"         deed    0.2
  bite  "the bullet"       deed    0.2
  face  "the music"        deed    0.2
  jump  "the gun"          deed    0.2
  cut   corners            deed    0.2
  miss  "the boat"         change  0.2
  throw "in the towel"     deed    0.2
  break "the news"         speech  0.2
  lend  "a hand"           deed    0.2
  learn "the ropes"        change  0.2
  go    bankrupt           change  0.2
  keep  quiet              state   0.2
  shake hands              deed    0.2
  take  place              .       0
  make  sense              .       0
  come  true               .       0
  catch fire               .       0
  make  "ends meet"        .       0
  beat  "around the bush"  .       0
  let   go                 .       0
  give  birth              .       0
  pay   attention          .       0
  take  part               .       0
  take  care               .       0
  take  "it easy"          .       0
  take  turns              .       0
  make  do                 .       0
  make  it                 .       0
  get   married            .       0
  get   lost               .       0
  get   going              .       0
  go    wrong              .       0
  fall  "in love"          .       0
  keep  "in touch"         .       0
  play  "it safe"          .       0
  ring  "a bell"           .       0
  add   "fuel to the fire" .       0
  bury  "the hatchet"      .       0
  cross "the line"         .       0
  draw  "the line"         .       0
  pull  strings            .       0
  rock  "the boat"         .       0
  see   "eye to eye"       .       0
  steal "the show"         .       0
  turn  "a blind eye"      .       0
  get   "cold feet"        .       0
  go    "the extra mile"   .       0

words possessive_idiom: fixed kind weight
  change mind   change 5
  do     best   deed   5
  lose   temper change 2
  hold   breath deed   2
  keep   word   deed   2
  lose   way    change 0.7
  take   time   deed   0.7
  catch  breath change 0.7
  try    luck   deed   0.7
  lose   mind   .      0
  hold   tongue .      0
  keep   cool   .      0
  speak  mind   .      0
  make   mind   .      0   particle=up

words transitive_idiom: fixed object kind weight
  take  seriously      problem|plan|human state 5
  take  "for granted"  relative           state 2
  keep  "in mind"      regulation|problem state 2
  learn "by heart"     passage|song       work  2
  take  "into account" problem            deed  0.7
  keep  company        human              deed  0.7
  leave alone          human              deed  0.7
  set   "on fire"      .                  .     0
  take  "by surprise"  .                  .     0
  bear  "in mind"      .                  .     0
  set   free           .                  .     0
  let   go             .                  .     0

words prepositional_idiom: fixed preposition oblique kind weight
  take  care       of   child|pet|infant      work       5
  get   rid        of   furniture|car|machine deed       2
  take  part       in   contest|meeting       deed       2
  make  fun        of   human                 speech     2
  fall  "in love"  with individual            change     2
  pay   attention  to   human                 perception 2
  keep  "an eye"   on   child|luggage         perception 2
  take  "a look"   at   document|machine      deed       0.7
  say   goodbye    to   human                 speech     0.7
  keep  "in touch" with private_person        state      0.7
  get   used       to   noise                 change     0.7
  catch sight      of   animal                change     0.7
  make  friends    with individual            change     0.7
  take  advantage  of   .                     .          0
  keep  track      of   .                     .          0
  lose  track      of   .                     .          0
  make  use        of   .                     .          0
  put   "an end"   to   .                     .          0
  give  birth      to   .                     .          0
  let   go         of   .                     .          0
  get   "in touch" with .                     .          0
  come  "to terms" with .                     .          0
  find  fault      with .                     .          0
  take  charge     of   .                     .          0

words clause_idiom: fixed kind weight
  make sure      deed 5
  keep "in mind" .    0
  make clear     .    0

words collocation: collocate kind weight
  make   decision   deed   5
  make   mistake    change 5
  take   photo      deed   5
  make   plan       deed   2
  give   lecture    speech 2
  throw  party      deed   2
  tell   joke       speech 2
  take   trip       deed   2
  catch  cold       change 2
  have   idea       change 2
  make   suggestion speech 0.7
  make   promise    speech 0.7
  make   noise      deed   0.7
  commit crime      deed   0.7
  give   advice     speech 0.7
  hold   meeting    deed   0.7
  raise  question   speech 0.7
  run    marathon   deed   0.7
  pay    fine       deed   0.7
  keep   diary      state  0.7
