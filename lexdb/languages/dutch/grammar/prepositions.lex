# Prepositions. A marker only flags the object of a verb, noun or adjective, which names the
# relation itself. The others make adverbials. `ground` describes the preposition's object.

template preposition_base
  field object
  field kind
  let stranded = stranded_form(lemma)
  stage preposition
  is pp[form: $concept, wh: Wh, gap.cat: none, ground.sort: $object]
  arg object right complete = np[case: obliq, kind: noun|pronoun|anaphor|oblique, wh: Wh,
    sort: $object]

spelling stranded_form
  "met" -> "mee"
  "tot" -> "toe"
  "(aan|achter|af|bij|binnen|boven|buiten|door|in|langs|na|naar|naast|om|onder|op|over|tegen|tegenover|tussen|uit|van|vandaan|voor)" -> "\1"

template marked
  is pp[use: marker, wh.type: none]

template marker < preposition_base "hij wacht op de bus"
  synsem = [use: marker, weak: no, conjoined: no, ground: [index: X, binder: Binder, style: Style]]
  synsem.ground.sort := Sort
  object.synsem.sort := Sort
  object.synsem = [index: X, binder: Binder, style: Style,
    frame.reference: pronoun|name|definite|indefinite|wh]
  object.style.determiner = definite|possessive|demonstrative|name|pronoun|indefinite|bare|asked
  share 30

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

template relation < preposition_base
  synsem = [weak: no, conjoined: no, polarity: plain, ground.sort: Sort,
    clause: [sort: $kind, binder: Binder, style.transitive: $transitive]]
  field transitive: yes no
  object.synsem = [binder: Binder, sort: Sort, frame.reference: name|definite|indefinite|wh]
  object.style = [determiner: definite|possessive|demonstrative|indefinite|name|asked, modified: no]

template low_relation < relation
  synsem = [clause.low: E, place: 55]
  style = [rank: 7, earlier: 0|1|2|3|4|5|6, later: 8]
  object.synsem.index = X
  means $concept(E, X)

template high_relation < relation
  synsem = [clause.top: E, place: 25]
  style = [rank: 2, earlier: 0|1, later: 3|4|5|6|7|8]
  object.synsem.index = X
  means $concept(E, X)

template place_preposition < low_relation "in de tuin"
  synsem = [use: front|middle|back|noun|location, clause.style.location: here]
  synsem.clause.sort := _
  style.use = location
  object.style.number = sing
  share 20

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

template setting_preposition < place_preposition "hij leest in de tuin"
  # The clause notes where its setting stands, which leaves no place for a second one.
  synsem.use := Use & front|middle|back
  synsem.clause.style.location := Use
  synsem.clause.sort = $kind
  style.use := front|middle|back
  object.style = [determiner: definite|possessive|name, number: sing, modified: no, adjective: none]
  share 16

words setting_preposition: object kind weight
  in  room|grounds       sitting      4
  in  room               work|pastime 1   transitive=no
  in  settlement|country sport        2   transitive=no
  bij water              sitting      0.3 transitive=no

template direction_preposition < low_relation "naar de stad"
  synsem.use = direction|front|middle|back|noun|predicate
  style.use = direction
  object.style = [number: sing, determiner: definite|possessive|demonstrative|name|asked]
  share 20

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

template postposition < direction_preposition "het huis in"
  let kind = "travel"
  stage word
  synsem = [clause.low: E, wh.type: none]
  synsem.use := direction
  arg object left complete = _[kind: noun]
  means course(E, $concept)
  share 2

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

template circumposition < direction_preposition "naar de stad toe"
  required field closing
  let kind = "travel"
  stage word
  synsem.clause.low = E
  brings particle closing
  arg closing right complete mute = particle[form: $closing]
  means course(E, $closing)
  share 1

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

template time_preposition < high_relation "na het feest"
  synsem = [use: Use & front|middle|back|noun|predicate|time,
    clause.style: [time: Use, frequency: none, location: none|path]]
  synsem.clause = [sort: work|leisure|motion|speech|climate, frame: [level: main, complement: none]]
  style.use = front|middle|back
  object.style = [determiner: definite|name, number: sing, modified: no, adjective: none]
  object.synsem.kind := noun
  share 9

words time_preposition: object weight
  na      gathering    2
  voor    gathering    1
  tijdens gathering    2
  in      season|month 2
  op      day          2

template other_preposition < high_relation "ondanks de regen"
  synsem.use = front|middle|back|noun|predicate
  object.head.noun = Noun
  synsem.clause = [style: [cause: Noun, frequency: none], frame: [level: main, complement: none]]
  style.use = front|middle
  object.style.determiner = definite|name
  share 1.5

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

template company_preposition < low_relation "met zijn zus"
  synsem = [use: front|middle|back|noun|predicate, clause.style.company: phrase]
  style.use = middle|back
  object.synsem.stress = yes
  object.style.determiner = definite|possessive|name
  synsem.clause.frame.voice = active
  share 6

words company_preposition: object kind weight
  met    human sport|pastime|travel 3   transitive=no
  zonder human arrival              0
  voor   human work                 0.5 transitive=yes

template means_preposition < low_relation "met een hamer"
  synsem = [use: front|middle|back|noun|predicate, clause.style.company: phrase]
  style.use = stranded
  share 0.4

met: means_preposition object=tool kind=work transitive=yes weight=0.3
voor: means_preposition weight=0

template noun_preposition < low_relation "de fiets van Jan"
  synsem.use = noun|predicate
  style.use = noun
  object.style = [determiner: definite|possessive|name, number: sing, modified: no]
  share 10

words noun_preposition: object kind weight
  van human         possession|car|bicycle|home|pet|plan 5
  in  room          furniture|machine                    0.3
  op  surface       portable|food                        0
  met pet|accessory individual|child                     0

uit: noun_preposition object=settlement|country kind=adult weight=1.5
  object.style.class = name

template bare_preposition < adverbial_7 "per trein, als kind"
  synsem = [use: front|middle|back|noun|predicate, clause.low: E]
  arg noun right complete = n[index: X, measure: single, definite: no, quantified: no]
  means $concept(E, X), quant(X, bare)
  share 0

words bare_preposition:
  per
  als
  zonder
  qua

template adverb_preposition < adverbial_7 "tot morgen, naar buiten"
  synsem = [use: front|middle|back|noun|predicate|direction, clause.low: E]
  synsem.wh := Wh
  arg object right complete = adv|pp[use: time|location, gap.cat: none, wh: Wh & [type: none|question],
    clause: [top: X, low: X]]
  means $concept(E, X)
  share 0

words adverb_preposition:
  tot
  van
  voor
  naar
  sinds
  vanaf

template agent_preposition < relation "het wordt door Jan gelezen"
  # The clause notes where its agent stands and who it is, which leaves no place for a second one.
  synsem = [use: Use & front|middle|back, place: 52,
    clause: [low: E, agent: [cat: np, index: X, sort: Sort, stands: Use], style.agent: Noun]]
  object.head.noun = Noun
  style = [rank: 7, earlier: 0|1|2|3|4|5|6, later: 8, use: middle|back]
  object.synsem = [index: X, sort: Sort, kind: noun|pronoun|oblique]
  stage word
  means agent(E, X)
  share 90

door: agent_preposition

template temporal_postposition < adverbial_2 "drie jaar geleden"
  synsem = [use: front|middle|back|noun|predicate,
    clause: [top: E, sort: act|change, style: [time: phrase, when: past, frequency: none]]]
  style.use = front|middle
  arg object left complete = np[index: X, kind: noun, wh.type: none, class: time|unit, sort: period] & [
    style: [determiner: numeral, adjective: none, modified: no]]
  means $concept(E, X)
  share 1

geleden: temporal_postposition
later: temporal_postposition weight=0
eerder: temporal_postposition weight=0
lang: temporal_postposition weight=0

# What a preposition does with its object

rule preposition_with_object: preposition -> word "op de tafel"
  object.synsem.kind = Kind
  object.style.class = Class
  style.class = Class
  synsem.ground.kind = Kind

template without_object
  not after setting_preposition, time_preposition, company_preposition
  object.synsem = [index: X, sort: Sort]
  drop object
  synsem.ground = [index: X, sort: Sort]
  synsem.wh := [type: none]
  style.class = r

template pronominal_adverb
  use without_object
  synsem.ground = [kind: pronoun, sort: thing|substance|abstract|place|happening]

rule stranded_preposition: preposition -> word "hij denkt er niet aan"
  not after noun_preposition
  use without_object
  synsem.ground = [index: X, sort: Sort, kind: Kind]
  synsem.gap := [cat: r, index: X, sort: Sort, kind: Kind]
  phon stranded
  weight 0.06

rule joined_er: preposition -> word "eraan"
  use pronominal_adverb
  synsem = [ground.index: X, stress: no]
  synsem.ground.style = [location: none, manner: none, time: none, negation: none, attitude: none,
    er: pronoun]
  means quant(X, name), het(X)
  phon "er" + stranded
  weight 0.02

rule joined_daar: preposition -> word "daaraan"
  use pronominal_adverb
  synsem.ground.index = X
  means quant(X, name), dat(X)
  phon "daar" + stranded
  weight 0.02

rule joined_hier: preposition -> word "hieraan"
  use pronominal_adverb
  synsem.ground.index = X
  means quant(X, name), dit(X)
  phon "hier" + stranded
  weight 0.003

rule joined_question: preposition -> word "waaraan denk je"
  use pronominal_adverb
  synsem.ground.index = X
  synsem.wh := [type: question]
  means quant(X, which)
  phon "waar" + stranded
  weight 0.2

rule joined_relative: preposition -> word "het boek waaraan hij denkt"
  use pronominal_adverb
  synsem.ground = [index: X, sort: Sort]
  synsem.wh := [type: relative, index: X, sort: Sort]
  phon "waar" + stranded
  weight 1

rule joined_anticipation: preposition -> word "hij rekent erop dat ze komt"
  after marker
  use without_object
  synsem = [ground.kind: dummy, stress: no]
  phon "er" + stranded
