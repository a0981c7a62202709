# Prepositions. A marker only flags the object of a verb, noun or adjective, which names the
# relation itself. The others make adverbials. `ground` describes the preposition's object.

template preposition_base
  let stranded = stranded_form(lemma)
  stage preposition
  is pp[form: $concept, wh: Wh, gap.cat: none]
  arg object right leading = np[case: obliq, kind: noun|pronoun|anaphor|oblique, wh: Wh]

spelling stranded_form
  "met" -> "mee"
  "tot" -> "toe"
  "(aan|achter|af|bij|binnen|boven|buiten|door|in|langs|na|naar|naast|om|onder|op|over|tegen|tegenover|tussen|uit|van|vandaan|voor)" -> "\1"

template marked
  is pp[use: marker, wh.type: none]

template marker < preposition_base "hij wacht op de bus"
  synsem = [use: marker, weak: no, conjoined: no, ground: [index: X, binder: Binder]]
  object.synsem = [index: X, binder: Binder]

template relation < preposition_base
  synsem = [weak: no, conjoined: no, polarity: plain, clause.binder: Binder]
  object.synsem.binder = Binder

template low_relation < relation
  synsem = [clause.low: E, place: 55]
  object.synsem.index = X
  means $concept(E, X)

template high_relation < relation
  synsem = [clause.top: E, place: 25]
  object.synsem.index = X
  means $concept(E, X)

template place_preposition < low_relation "in de tuin"
  synsem.use = front|middle|back|noun|location

template setting_preposition < place_preposition "hij leest in de tuin"
  # The clause notes where its setting stands, which leaves no place for a second one.
  synsem.use := front|middle|back

template direction_preposition < low_relation "naar de stad"
  synsem.use = direction|front|middle|back|noun|predicate

template postposition < direction_preposition "het huis in"
  stage word
  synsem = [clause.low: E, wh.type: none]
  synsem.use := direction
  arg object left complete = _[kind: noun]
  means course(E, $concept)

template circumposition < direction_preposition "naar de stad toe"
  required field closing
  stage word
  synsem.clause.low = E
  brings particle closing
  arg closing right complete mute = particle[form: $closing]
  means course(E, $closing)

template time_preposition < high_relation "na het feest"
  synsem.use = front|middle|back|noun|predicate|time
  object.synsem.kind := noun

template other_preposition < high_relation "ondanks de regen"
  synsem.use = front|middle|back|noun|predicate

template company_preposition < low_relation "met zijn zus"
  synsem.use = front|middle|back|noun|predicate
  object.synsem.stress = yes

template means_preposition < low_relation "met een hamer"
  synsem.use = front|middle|back|noun|predicate

template noun_preposition < low_relation "de fiets van Jan"
  synsem.use = noun|predicate

template bare_preposition < adverbial_7 "per trein, als kind"
  synsem = [use: front|middle|back|noun|predicate, clause.low: E]
  arg noun right complete = n[index: X, measure: single|mass, definite: no, quantified: no]
  means $concept(E, X), quant(X, bare)

template adverb_preposition < adverbial_7 "tot morgen, naar buiten"
  synsem = [use: front|middle|back|noun|predicate|direction, clause.low: E]
  synsem.wh := Wh
  arg object right complete = adv|pp[use: time|location, gap.cat: none, wh: Wh & [type: none|question],
    clause: [top: X, low: X]]
  means $concept(E, X)

template agent_preposition < relation "het wordt door Jan gelezen"
  # The clause notes where its agent stands and who it is, which leaves no place for a second one.
  synsem = [use: Use & front|middle|back, place: 52, clause: [low: E,
    agent: [cat: np, index: X, stands: Use]]]
  object.synsem = [index: X, kind: noun|pronoun|oblique]
  stage word
  means agent(E, X)

template temporal_postposition < adverbial_2 "drie jaar geleden"
  synsem = [use: front|middle|back|noun|predicate, clause.top: E]
  arg object left complete = np[index: X, kind: noun, wh.type: none, class: time|unit]
  means $concept(E, X)

# What a preposition does with its object

rule preposition_with_object: preposition -> word "op de tafel"
  object.synsem.kind = Kind
  synsem.ground.kind = Kind

template without_object
  not after setting_preposition, time_preposition, company_preposition
  object.synsem.index = X
  drop object
  synsem.ground.index = X
  synsem.wh := [type: none]

template pronominal_adverb
  use without_object
  synsem.ground.kind = pronoun

rule stranded_preposition: preposition -> word "hij denkt er niet aan"
  not after noun_preposition
  use without_object
  synsem.ground = [index: X, kind: Kind]
  synsem.gap := [cat: r, index: X, kind: Kind]
  phon stranded

rule joined_er: preposition -> word "eraan"
  use pronominal_adverb
  synsem = [ground.index: X, stress: no]
  means quant(X, name), het(X)
  phon "er" + stranded

rule joined_daar: preposition -> word "daaraan"
  use pronominal_adverb
  synsem.ground.index = X
  means quant(X, name), dat(X)
  phon "daar" + stranded

rule joined_hier: preposition -> word "hieraan"
  use pronominal_adverb
  synsem.ground.index = X
  means quant(X, name), dit(X)
  phon "hier" + stranded

rule joined_question: preposition -> word "waaraan denk je"
  use pronominal_adverb
  synsem.ground.index = X
  synsem.wh := [type: question]
  means quant(X, which)
  phon "waar" + stranded

rule joined_relative: preposition -> word "het boek waaraan hij denkt"
  use pronominal_adverb
  synsem.ground.index = X
  synsem.wh := [type: relative, index: X]
  phon "waar" + stranded

rule joined_anticipation: preposition -> word "hij rekent erop dat ze komt"
  after marker
  use without_object
  synsem = [ground.kind: dummy, stress: no]
  phon "er" + stranded

template absolute_phrase < adverbial_1 "met Jan ziek wordt het moeilijk"
  synsem = [use: opening|closing, clause.top: E]
  arg object right complete = [synsem: Object & [cat: np, index: X, case: obliq, kind: noun|pronoun,
    wh.type: none]]
  arg predicate right complete = ap[index: Y, use: predicative, inflection: bare, wh.type: none,
    gap.cat: none, subject: Object]
  means $concept(E, X), attribute(X, Y)

template inverted_absolute < adverbial_1 "een jurk met daaronder een broek"
  synsem = [use: opening|closing|noun, clause.top: E]
  arg modifier right complete = @plain_adverbial[use: middle, place: 24|25|47|55,
    clause: [top: X, low: X]]
  arg object right complete = @object[index: X, kind: noun|clause]
  means $concept(E, X)

template range < adverbial_2 "van deur tot deur"
  required field closing
  synsem = [use: front|middle|back|noun|predicate|direction, clause.low: E]
  arg noun right complete = n[index: X, measure: single, definite: no, quantified: no]
  arg closing right complete mute = particle[form: $closing]
  arg end right complete = n[index: Y, measure: single, definite: no, quantified: no]
  brings particle closing
  means $concept(E, X), $closing(E, Y), quant(X, bare), quant(Y, bare)

template preposition_with_adverbial < adverbial_2 "evenals in 1970"
  synsem = [use: front|middle|back|noun, clause.top: E]
  arg object right complete = adv|pp[use: front, wh.type: none, gap.cat: none,
    clause: [top: X, low: X]]
  means $concept(E, X)
