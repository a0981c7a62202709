# What stands apart from its sentence, between brackets, dashes or commas, or beside a colon.

template aside < adverbial_1
  synsem.use = middle|back|noun|closing|clitic
  arg content right complete = _[gap.cat: none]
  stage aside

rule phrase_aside: aside -> word "Jan (een kok) lacht"
  content = np|ap|s|v|cp[index: Y, clause.top: Y, wh.type: none]
  synsem.clause.top = E
  means aside(E, Y)

rule adverbial_aside: aside -> word "Jan (uit Utrecht) lacht"
  content = adv|pp[use: middle|opening, clause: [top: Y, low: Y], wh.type: none]
  synsem.clause.top = E
  means aside(E, Y)

template enclosed_aside < aside
  required field closing
  arg closing right complete mute = particle[form: $closing]
  brings particle closing

template inserted_clause < adverbial_1 "hij zal, als het regent, thuisblijven"
  synsem = [use: middle|noun|clitic, clause: Clause]
  arg content right complete = @plain_adverbial[use: opening, clause: Clause]

template afterthought < adverbial_3 "hij komt morgen, misschien"
  synsem = [use: closing, clause: Clause]
  arg content right complete = @plain_adverbial[use: front, clause: Clause]

template supplement < noun_modifier

template adjective_supplement < supplement "de man, moe van het werk, slaapt"
  synsem.index = X
  arg modifier right complete = ap[index: Y, use: predicative, inflection: bare, wh.type: none,
    phrase: adjective, gap.cat: none]
  means attribute(X, Y)

template participle_supplement < supplement "het boek, door Jan geschreven, valt"
  synsem.index = X
  arg modifier right complete = @verb_phrase[form: passive, index: E, clause.top: E,
    subject: [index: X, kind: noun]]
  means restriction(X, E)

template inclusion < noun_modifier "de dieren, waaronder een hond"
  synsem.index = X
  arg member right complete = np[index: Y, kind: noun, wh.type: none]
  means among(Y, X)

template elaboration "hij wil één ding: rust"
  is [synsem: S & @utterance & [index: E]]
  arg content right complete = np|ap|v|cp[index: Y, gap.cat: none, wh.type: none]
  arg host left rest = [synsem: S]
  means aside(E, Y)

template loose_apposition < elaboration "hij won een prijs, een fiets"
  content = np[kind: noun]

template heading "de dokter: ik kom"
  is s[index: E, form: finite, wh.type: none, gap.cat: none, polarity: plain, conjoined: yes]
  arg content right rest = s|q|np|ap|v[index: E, gap.cat: none, polarity: plain|negative]
  arg label left member = _[gap.cat: none, wh.type: none]
  stage heading

rule phrase_heading: heading -> word "de dokter: ik kom"
  synsem.index = E
  label = np|ap|v[index: X]
  means aside(E, X)

rule adverbial_heading: heading -> word "kortom: een mooie dag"
  synsem.index = E
  label = adv|pp[use: front|opening, clause: [top: E, low: E]]

template detached_adverb "helaas, hij komt niet"
  is [synsem: S & @utterance & [clause: Clause]]
  arg host right rest = [synsem: S]
  arg modifier left complete = @plain_adverbial[use: front, place: 22|30, clause: Clause]

template source_tag "hij komt, aldus de dokter"
  is q[form: finite, index: E, gap: [cat: quote, index: F], polarity: plain, conjoined: no]
  arg source right complete = np[index: X, kind: noun|pronoun, wh.type: none]
  means quant(E, event), $concept(E), agent(E, X), content(E, F)
