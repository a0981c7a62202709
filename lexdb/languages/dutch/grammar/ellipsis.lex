# Ellipsis. A clause that lacks its verb has an event of its own, which `like` ties to the full one.

template elliptic_conjunction
  field connective
  let connective = "and"
  is s[index: C, form: finite, wh.type: none, gap.cat: none, polarity: plain, conjoined: yes]
  arg first left member = s[index: A, wh.type: none, gap.cat: none, polarity: plain|negative]
  arg remnant right complete = _[wh.type: none, gap.cat: none, conjoined: no]
  means connective(C, $connective), first(C, A), second(C, B), quant(C, event)
  means quant(B, event), like(B, A)
  remnant.synsem.clause = [top: B, low: B]

template stripping < elliptic_conjunction "hij komt, maar niet vandaag"
  remnant = adv|pp[use: front|negation|opening]

template gapping < elliptic_conjunction "Jan leest een boek en Marie een krant"
  arg other right complete = _[wh.type: none, gap.cat: none]
  remnant.synsem.clause.top = B
  other.synsem.clause = [top: B, low: B]
  stage gapping

rule contrasted_subject: gapping -> gapped "Jan leest een boek en Marie een krant"
  remnant = np[index: X, case: nom, kind: noun|pronoun, stress: yes, clause.top: B]
  means agent(B, X)

rule contrasted_adverbial: gapping -> gapped "vandaag eet hij vis en morgen vlees"
  remnant = adv|pp[use: front|negation]

rule remaining_object: gapped -> word
  other = @object[index: Y, stress: yes, clause.top: B]
  means theme(B, Y)

rule remaining_predicate: gapped -> word "Jan is oud en Marie jong"
  other = ap[index: Y, use: predicative, inflection: bare, phrase: adjective, clause.top: B]
  means predicate(B, Y)

rule remaining_adverbial: gapped -> word "Jan werkt vandaag en Marie morgen"
  other = adv|pp[use: middle|negation]

# A noun can be left out after a numeral or a quantity if the clause has er: ik heb er drie.

template counted_without_noun < noun_phrase, indefinite_phrase
  synsem = [index: X, case: obliq]
  synsem.kind := counted
  synsem.polarity := counting
  means quant(X, some), kind(X, given)

template numeral_without_noun < silent, counted_without_noun "ik heb er drie"
  synsem.index = X
  arg numeral right complete = num[index: X]

template quantity_without_noun < counted_without_noun "ik heb er verscheidene"
  synsem.index = X
  means amount(X, $concept)

template none_without_noun < quantity_without_noun "ik heb er geen"
  synsem.index = X
  unmean quant, amount
  means quant(X, no)

template adjective_without_noun < counted_without_noun "ik heb er een rode"
  synsem.index = X
  arg adjective right complete = ap[index: Y, use: attributive, inflection: inflected,
    wh.type: none, gap.cat: none]
  means attribute(X, Y)

template quantitative_er < changing_adjunct "ik heb er drie gekocht"
  synsem = [polarity: plain, gap: Gap]
  arg host = _[polarity: counting, gap: Gap]
  stage quantitative_er

rule er_before_counted: quantitative_er -> word "dat ik er drie heb"
  synsem.cat = v
  arg host right clitic

rule er_after_counting_verb: quantitative_er -> word "ik heb er drie"
  synsem.cat = s|q|vp
  arg host left clitic_after

# Questions without a verb

template sluice_with_adverbial < silent "ik weet wie door zijn stem"
  is cp[type: question, index: E, gap.cat: none, conjoined: no, wh.type: none, elliptic: yes]
  arg front right complete = np[index: X, wh.type: question, gap.cat: none]
  arg modifier right complete = @plain_adverbial[use: back, clause: [top: E, low: E]]
  means quant(E, event), force(E, question), theme(E, X)

template bare_question < silent "waarom jij?"
  is s[index: E, wh.type: question, gap.cat: none, polarity: plain, conjoined: yes]
  arg front right complete = adv[wh.type: question, use: front, clause: [top: E, low: E]]
  arg remnant right complete = np|ap|v[index: X, clause.top: X, form: infinitive|participle,
    wh.type: none, gap.cat: none]
  means quant(E, event), theme(E, X)
  front.head.concept = waarom

template polar_answer "ik denk van niet"
  field polarity
  is cp[type: statement, index: E, gap.cat: none, conjoined: no, wh.type: none, stress: no]
  means quant(E, event), polarity(E, $polarity)

"∅": numeral_without_noun, sluice_with_adverbial, bare_question
