# Adverbs. `kind` is the sort of the verbs that each goes with.

words time_adverb: tense weight
  yesterday      past        5
  tomorrow       future      5
  today          past|future 5
  "last night"   past        2
  tonight        future      2
  "this morning" past        2
  "last week"    past        2
  "next week"    future      2
  "last year"    past        0.7
  nowadays       .           0
  anytime        .           0
  sometime       .           0
  someday        .           0
  overnight      .           0
  afterward      .           0
  afterwards     .           0
  beforehand     .           0

words relative_time_adverb: tense weight
  now          present 2   aspect=progressive
  soon         future  2
  later        future  0.7
  recently     past    0.7 aspect=simple
  then         .       0
  early        .       0
  late         .       0
  earlier      .       0
  sooner       .       0
  immediately  .       0
  once         .       0
  lately       .       0
  currently    .       0
  suddenly     .       0
  eventually   .       0
  finally      .       0
  previously   .       0
  formerly     .       0
  shortly      .       0
  long         .       0
  forever      .       0
  first        .       0
  last         .       0
  next         .       0
  "right now"  .       0
  "right away" .       0
  "at once"    .       0
  "at first"   .       0
  "at last"    .       0
  "so far"     .       0
  meanwhile    .       0
  initially    .       0
  originally   .       0
  before       .       0
  since        .       0
  "long ago"   .       0

words frequency_adverb: weight
  often        5
  sometimes    2
  usually      2
  occasionally 0.2
  frequently   0.2
  regularly    0.2
  normally     0
  generally    0
  constantly   0
  repeatedly   0
  daily        0
  twice        0
  typically    0

words final_adverb weight=0:
  "a bit"
  "a little"
  "a lot"
  "all the time"
  "as well"
  "for good"
  "once more"
  "so much"
  "very much"
  alone
  along
  also
  anyway
  around
  best
  down
  enough
  in
  indeed
  instead
  less
  more
  most
  much
  off
  on
  out
  over
  so
  though
  up

words medial_adverb: aspect weight
  just        perfect 5
  newly       .       0
  virtually   .       0
  primarily   .       0
  potentially .       0
  almost      .       0
  nearly      .       0
  really      .       0
  simply      .       0
  merely      .       0
  only        .       0
  even        .       0
  quite       .       0
  rather      .       0
  truly       .       0
  totally     .       0
  completely  .       0
  absolutely  .       0
  definitely  .       0
  mostly      .       0
  mainly      .       0
  largely     .       0
  partly      .       0
  indeed      .       0
  better      .       0
  "kind of"   .       0
  "sort of"   .       0

words particle_adverb: aspect weight
  already perfect     5
  still   progressive 2
  also    simple      2
  again   .           0
  too     .           0

words sentence_adverb: weight
  unfortunately   5
  fortunately     2
  luckily         2
  sadly           0.7
  surprisingly    0.2
  ironically      0
  likewise        0
  accordingly     0
  inevitably      0
  technically     0
  actually        0
  obviously       0
  clearly         0
  honestly        0
  frankly         0
  naturally       0
  basically       0
  personally      0
  hopefully       0
  interestingly   0
  ultimately      0
  essentially     0
  "of course"     0
  "in fact"       0
  "for example"   0
  "for instance"  0
  "in general"    0
  "after all"     0
  "all in all"    0
  "if you like"   0
  "if you want"   0
  "if you prefer" 0
  "if you wish"   0
  "at least"      0
  "by the way"    0

words linking_adverb weight=0:
  again
  also
  anyway
  besides
  consequently
  furthermore
  hence
  however
  instead
  moreover
  nevertheless
  otherwise
  overall
  plus
  still
  then
  therefore
  thus

words modal_adverb: weight
  probably    5
  certainly   2
  apparently  0.7
  perhaps     0
  maybe       0
  possibly    0
  surely      0
  presumably  0
  supposedly  0
  reportedly  0
  allegedly   0
  likely      0
  evidently   0
  undoubtedly 0
  necessarily 0

words place_adverb: weight
  here        5
  there       5
  outside     2
  upstairs    2
  inside      0.7
  downstairs  0.7
  abroad      0
  everywhere  0
  somewhere   0
  elsewhere   0
  nearby      0
  indoors     0
  outdoors    0
  downtown    0
  home        0
  overseas    0
  ahead       0
  behind      0
  below       0
  above       0
  underground 0
  online      0
  worldwide   0
  nowhere     0

words direction_adverb: weight
  home     5
  upstairs 0.7
  outside  0.7
  away     0
  back     0
  forward  0
  backward 0
  up       0
  down     0
  out      0
  in       0
  off      0
  over     0
  around   0
  north    0
  south    0
  east     0
  west     0
  left     0
  right    0
  straight 0
  aside    0
  apart    0
  abroad   0
  past     0

words manner_adverb: kind weight
  quickly       work|travel     5
  slowly        travel|work     5
  carefully     work            5
  quietly       sitting|arrival 2
  happily       pastime         2
  loudly        speech          2
  patiently     work|perception 0.7
  softly        speech          0.7
  calmly        work            0.7
  angrily       speech          0.7
  eagerly       work            0.2
  gracefully    pastime         0.2
  cheerfully    speech          0.2
  silently      sitting         0.2
  safely        arrival         0.2
  nervously     speech          0.2
  proudly       speech          0.2
  easily        .               0
  gently        .               0
  badly         .               0   comparative=worse superlative=worst
  beautifully   .               0
  bravely       .               0
  briefly       .               0
  closely       .               0
  correctly     .               0
  precisely     .               0
  strictly      .               0
  comfortably   .               0
  willingly     .               0
  literally     .               0
  instantly     .               0
  suspiciously  .               0
  consistently  .               0
  secretly      .               0
  reluctantly   .               0
  politely      .               0
  greatly       .               0
  highly        .               0
  strongly      .               0
  deeply        .               0
  fully         .               0
  deliberately  .               0
  accidentally  .               0
  differently   .               0
  directly      .               0
  effectively   .               0
  efficiently   .               0
  equally       .               0
  exactly       .               0
  firmly        .               0
  freely        .               0
  gradually     .               0
  heavily       .               0
  kindly        .               0
  lightly       .               0
  neatly        .               0
  openly        .               0
  peacefully    .               0
  perfectly     .               0
  poorly        .               0
  properly      .               0
  rapidly       .               0
  roughly       .               0
  rudely        .               0
  seriously     .               0
  sharply       .               0
  smoothly      .               0
  steadily      .               0
  successfully  .               0
  tightly       .               0
  violently     .               0
  warmly        .               0
  widely        .               0
  wildly        .               0
  wisely        .               0
  fluently      .               0
  automatically .               0
  significantly .               0
  slightly      .               0
  thoroughly    .               0
  severely      .               0
  sincerely     .               0
  specifically  .               0
  officially    .               0
  publicly      .               0
  privately     .               0
  separately    .               0

words flat_adverb: kind weight
  hard     work          2
  fast     travel        2
  well     pastime|sport 2
  high     .             0
  low      .             0
  far      .             0
  late     .             0
  early    .             0
  long     .             0
  loud     .             0
  close    .             0
  deep     .             0
  wrong    .             0
  right    .             0
  straight .             0
  tight    .             0
  fine     .             0

words manner_adverb gradable=no weight=0:
  aloud
  somehow
  together

words intensifier: weight
  very         5
  really       2
  extremely    0.7
  incredibly   0.2
  terribly     0.2
  so           0
  truly        0
  highly       0
  deeply       0
  absolutely   0
  completely   0
  totally      0
  perfectly    0
  entirely     0
  awfully      0
  especially   0
  particularly 0
  remarkably   0
  seriously    0
  super        0
  utterly      0

words degree_adverb: weight
  too          5
  quite        5
  rather       2
  fairly       0.7
  pretty       0.7
  "a little"   0.7
  "a bit"      0.2
  somewhat     0.2
  slightly     0
  almost       0
  nearly       0
  relatively   0
  reasonably   0
  partly       0
  equally      0
  increasingly 0
  surprisingly 0
  unusually    0
  well         0
  badly        0
  fully        0
  mostly       0
  barely       0
  just         0

words predicative_degree_adverb weight=0:
  "all that"
  "at all"
  "kind of"
  "not at all"
  "not so"
  "not too"
  "not very"
  "sort of"
  all
  half
  not
  that
  this

words comparative_degree_adverb weight=0:
  "a bit"
  "a little"
  "a lot"
  any
  even
  far
  much
  no
  slightly
  somewhat
  still
  way

words excess_degree_adverb weight=0:
  far
  much
  way
