# Determiners. `gender` and `measure` say which nouns each goes with.

template determiner < determined, repeatable
  field gender: de het
  field measure: single plural mass unit
  noun.synsem = [gender: $gender, measure: $measure]

template definite_determiner < determiner
  synsem.index = X
  noun.synsem.definite = yes
  means quant(X, the)

template definite_article < definite_determiner "de man, het boek"

template demonstrative < definite_determiner "die man, dit boek"
  field distance
  synsem.index = X
  means distance(X, $distance)

template possessive < definite_determiner "mijn boek"
  stage possessor
  synsem.index = X
  means van(X, Owner), quant(Owner, name), $concept(Owner), kind(Owner, person)

rule possession: possessor -> word "zijn fiets"

rule kinship: possessor -> word "zijn moeder"

template relative_time < definite_determiner "vorige week"
  synsem = [index: X, class: time]
  noun.synsem.measure = single
  means distance(X, $concept)

template selection < noun_phrase, indefinite_phrase "een van de boeken"
  field number: sing plur
  field quantifier
  let quantifier = "some"
  synsem = [index: X, number: $number]
  arg whole right complete = @marked[form: van, gap.cat: none,
    ground: [index: Y, kind: noun|pronoun]]
  means quant(X, $quantifier), amount(X, $concept), among(X, Y)

template all_of < determiner "al mijn boeken"
  drop noun
  synsem = [index: X, number: Number, gender: Gender]
  arg whole right complete = np[index: Y, kind: noun, definite: yes, class: plain|role|time,
    conjoined: no, wh.type: none, number: Number, gender: Gender]
  means quant(X, every), van(X, Y)

template indefinite_determiner < determiner, indefinite_phrase
  noun.synsem = [definite: no, quantified: no]

template indefinite_article < indefinite_determiner "een man"
  synsem.index = X
  means quant(X, some)

template negative_determiner < indefinite_determiner, negative_phrase "geen man"
  synsem = [index: X, anchored: yes]
  means quant(X, no)

template universal_determiner < determiner, universal_phrase "elke man, alle boeken"
  field definite: yes no
  synsem.index = X
  synsem.place := 35
  noun.synsem.definite = $definite
  means quant(X, every)

template quantity < indefinite_determiner "veel boeken"
  synsem.index = X
  means quant(X, some), amount(X, $concept)

template proportion < indefinite_determiner "weinig boeken, de meeste mensen"
  synsem.index = X
  means quant(X, $concept)

template interrogative
  synsem.index = X
  synsem.wh.type := question
  synsem.definite := no
  means quant(X, which)

template interrogative_determiner < determiner, interrogative "welke man"
  noun.synsem.definite = no

template interrogative_quantity < interrogative_determiner "hoeveel boeken"
  synsem.index = X
  means amount(X, $concept)

template whose < determiner "wiens boek"
  synsem.index = X
  synsem.wh := [type: question]
  noun.synsem.definite = yes
  means quant(X, the), van(X, Owner), quant(Owner, which), kind(Owner, person)

template relative_possessor < determiner "de man wiens boek ik lees"
  synsem.index = X
  synsem.wh := [type: relative, index: Owner]
  noun.synsem.definite = yes
  means quant(X, the), van(X, Owner)

template all_counted < noun_phrase, universal_phrase "alle drie"
  synsem = [index: X, number: plur, gender: de]
  arg numeral right complete = num[index: X, modified: no]
  means quant(X, every)

template all_counted_of < all_counted "alle drie de boeken"
  synsem.index = X
  arg whole right complete = np[index: Y, kind: noun, definite: yes, number: plur, conjoined: no,
    wh.type: none]
  means van(X, Y)

template genitive_selection < noun_phrase, indefinite_phrase "een der boeken"
  synsem = [index: X, number: sing]
  arg noun right complete = n[index: Y, definite: yes, measure: plural]
  means quant(X, some), amount(X, een), among(X, Y), quant(Y, the)

template quantifying_possessive < definite_determiner "ieders boek"
  field quantifier
  synsem.index = X
  means van(X, Owner), quant(Owner, $quantifier), kind(Owner, person)

template quantity_after_article < adjectival "de vele boeken"
  synsem = [index: Y, use: attributive, inflection: inflected, degree: none, definite: yes]
  means $concept(Y)

template measured_quantity < silent "drie procent meer winst"
  is [synsem: S & [cat: np, index: X, kind: noun, conjoined: no, wh.type: none], head.noun: Noun]
  arg measure right complete = np[index: Y, class: unit|time, definite: no, wh.type: none]
  arg host right leading = [synsem: S, head: [noun: Noun, phon: meer|minder]]
  means extent(X, Y)

template counted_question < interrogative_determiner "welke drie landen"
  noun.synsem.definite := yes
  noun.synsem.quantified = yes

template counted_universal < universal_determiner "elke vier jaar"
  noun.synsem.quantified = yes

"∅": measured_quantity
