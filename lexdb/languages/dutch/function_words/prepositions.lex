# The function words of grammar/prepositions.lex.

words marker:
  aan
  achter
  af
  als
  bij
  binnen
  boven
  buiten
  door
  in
  jegens
  langs
  met
  na
  naar
  naast
  om
  omtrent
  onder
  op
  over
  rond
  rondom
  te
  tegen
  tegenover
  tot
  tussen
  uit
  van
  vanaf
  vanuit
  via
  voor
  wegens
  zonder

words place_preposition: object weight
  in              building|room|settlement|country|container|area|vehicle 8
  op              surface|seat|road                                       4
  bij             water|opening                                           1.5
  naast           surface|seat                                            0.3
  achter          opening                                                 0.3
  voor            opening                                                 0.5
  onder           surface                                                 0.3
  boven           furniture                                               0
  aan             water                                                   0.2
  tegenover       building                                                0
  buiten          settlement                                              0
  tegen           furniture                                               0
  tussen          .                                                       0
  binnen          .                                                       0
  langs           .                                                       0
  om              .                                                       0
  over            .                                                       0
  rond            .                                                       0
  rondom          .                                                       0
  beneden         .                                                       0
  nabij           .                                                       0
  dichtbij        .                                                       0
  vlakbij         .                                                       0
  "dicht bij"     .                                                       0
  "vlak bij"      .                                                       0
  "ver van"       .                                                       0
  "midden in"     .                                                       0
  "midden op"     .                                                       0
  halverwege      .                                                       0
  "te midden van" .                                                       0
  bovenop         .                                                       0

te: place_preposition weight=0
  object.synsem.class = name

words place_preposition: weight
  "ten noorden van" 0
  "ten oosten van"  0
  "ten zuiden van"  0
  "ten westen van"  0

words setting_preposition: object kind weight
  in  room|grounds       sitting      4
  in  room               work|pastime 1   transitive=no
  in  settlement|country sport        2   transitive=no
  bij water              sitting      0.3 transitive=no

words direction_preposition: object weight
  naar     building|room|settlement|country|area|water|party|show|meeting|opening 10
  uit      building|room|settlement                                               0   kind=travel
  door     settlement|area|room                                                   0.7 kind=travel
  over     road                                                                   0.4 kind=travel
  langs    water|building                                                         0.4 kind=travel
  van      .                                                                      0
  vanuit   .                                                                      0
  vanaf    .                                                                      0
  via      .                                                                      0
  richting .                                                                      0
  voorbij  .                                                                      0
  tot      .                                                                      0
  in       .                                                                      0
  op       .                                                                      0
  om       .                                                                      0
  onder    .                                                                      0
  tegen    .                                                                      0

naar: direction_preposition stranded=heen|naartoe weight=0
van: direction_preposition stranded=vandaan|vanaf weight=0
achter: direction_preposition stranded=achteraan|achterlangs weight=0
tussen: direction_preposition stranded=tussendoor|tussenin weight=0
onder: direction_preposition stranded=onderdoor weight=0
om: direction_preposition stranded=omheen weight=0
door: direction_preposition stranded=doorheen weight=0
over: direction_preposition stranded=overheen weight=0
tegen: direction_preposition stranded=tegenaan|tegenin weight=0

words postposition: object weight
  in     building|room|settlement 2
  uit    building|room|settlement 2
  op     road                     0.3
  af     .                        0
  door   .                        0
  over   .                        0
  binnen building|room            0.5
  langs  .                        0
  om     .                        0

words circumposition: closing object weight
  naar   toe     human|building 1
  om     heen    building       0.2 kind=travel
  door   heen    area           0.3
  over   heen    .              0
  langs  heen    .              0
  van    af      .              0
  uit    vandaan .              0
  onder  door    .              0
  tegen  in      .              0
  van    vandaan .              0
  tegen  aan     .              0
  op     af      .              0
  met    mee     .              0
  achter aan     .              0
  tussen door    .              0
  tussen in      .              0

words time_preposition: object weight
  na      gathering    2
  voor    gathering    1
  tijdens gathering    2
  in      season|month 2
  op      day          2

words other_preposition: object weight
  ondanks               weather 1   kind=sport|travel
  vanwege               weather 1   kind=arrival
  volgens               human   0.2 kind=being
  dankzij               human   0
  wegens                .       0
  door                  .       0
  om                    .       0
  over                  .       0
  binnen                .       0
  rond                  .       0
  sinds                 .       0
  sedert                .       0
  tot                   .       0
  vanaf                 .       0
  gedurende             .       0
  omstreeks             .       0
  behalve               .       0
  zonder                .       0
  tegen                 .       0
  ongeacht              .       0
  inclusief             .       0
  evenals               .       0
  "in vergelijking met" .       0
  namens                .       0
  als                   .       0
  zoals                 .       0
  "net als"             .       0
  "tot en met"          .       0
  "in plaats van"       .       0
  "ten opzichte van"    .       0
  "door middel van"     .       0
  "met behulp van"      .       0
  "op grond van"        .       0
  "in verband met"      .       0
  "ten gevolge van"     .       0
  "naar aanleiding van" .       0
  inzake                .       0
  blijkens              .       0
  anno                  .       0
  "omwille van"         .       0
  "ten behoeve van"     .       0
  "tengevolge van"      .       0

words company_preposition: object kind weight
  met    human sport|pastime|travel 3   transitive=no
  zonder human arrival              0
  voor   human work                 0.5 transitive=yes

met: means_preposition object=tool kind=work transitive=yes weight=0.3
voor: means_preposition weight=0

words noun_preposition: object kind weight
  van human         possession|car|bicycle|home|pet|plan 5
  in  room          furniture|machine                    0.3 number=sing
  op  surface       portable|food                        0
  met pet|accessory individual|child                     0.5
  naast venue|home  venue|home                           0.2

uit: noun_preposition object=settlement|country kind=adult weight=1.5
  object.style.class = name

words bare_preposition:
  per
  als
  zonder
  qua

words adverb_preposition:
  tot
  van
  voor
  naar
  sinds
  vanaf

door: agent_preposition

geleden: temporal_postposition
later: temporal_postposition weight=0
eerder: temporal_postposition weight=0
lang: temporal_postposition weight=0

met: absolute_phrase, inverted_absolute
van: range closing=tot
van: range closing=naar

words preposition_with_adverbial:
  evenals
  zoals
  "net als"
  "net zoals"
  behalve

words adverb_preposition:
  vanuit
  sedert
  "tot en met"

words other_preposition weight=0:
  "aan de hand van"
  "als gevolg van"
  "dank zij"
  "in tegenstelling tot"
  "met betrekking tot"
  "met het oog op"
  "met ingang van"
  "met uitzondering van"
  "na afloop van"
  "onder leiding van"
  "op basis van"
  "op initiatief van"
  "op uitnodiging van"
  "op verdenking van"
  "op verzoek van"
  "in opdracht van"
  "in ruil voor"
  "in navolging van"
  "in antwoord op"
  "ten aanzien van"
  "ten bate van"
  "ten gunste van"
  "ten koste van"
  "ten tijde van"
  "ter attentie van"
  "ter ere van"
  "ter gelegenheid van"
  "ter hoogte van"
  "ter waarde van"
  "ter wille van"
  "net zoals"
  "tot aan"
  aangaande
  betreffende
  conform
  exclusief
  gezien
  jegens
  krachtens
  middels
  naast
  omtrent
  uitgezonderd
  versus

"temidden van": place_preposition weight=0
"vlak naast": place_preposition weight=0

words circumposition weight=0: closing
  op    na
  naar  heen
  tot   toe
  achter vandaan
  boven uit
  voor  uit
  van   uit
  bij   vandaan

words direction_preposition weight=0: stranded
  op    opaf
  boven bovenop|bovenuit
  bij   vandaan

naar: direction_preposition stranded="naar toe" weight=0
over: direction_preposition stranded="over heen" weight=0
door: direction_preposition stranded="door heen" weight=0

words bare_preposition:
  ter
  ten

"ter wereld": place_adverb weight=0
"ter plaatse": place_adverb weight=0
"ter plekke": place_adverb weight=0

words place_preposition weight=0:
  achterin
  voorin
  bovenin
  onderin
  middenin
  bovenaan
  onderaan
