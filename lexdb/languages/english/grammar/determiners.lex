# Determiners. `measure` says which nouns each goes with. A `strong` phrase can't follow there is.

template determiner < determined
  field measure: single plural mass
  noun.synsem.measure = $measure

template definite_determiner < determiner
  synsem = [index: X, definite: yes]
  means quant(X, the)

template definite_article < definite_determiner "the man"

template definite_quantity < definite_determiner "the few books"
  synsem.index = X
  means amount(X, $concept)

template demonstrative < definite_determiner "this book, those books"
  field distance
  synsem.index = X
  noun.synsem.layer = word|compound|modified|counted
  means distance(X, $distance)

template relative_time < definite_determiner "last week"
  synsem = [index: X, class: time]
  noun.synsem = [measure: single, layer: word]
  means distance(X, $concept)

template relative_date < noun_phrase "next Monday"
  synsem = [index: X, sort: Sort, agreement: Agreement]
  synsem.class := time
  arg noun right lone = np[index: X, class: time|month, sort: Sort, agreement: Agreement,
    kind: noun, wh.type: none]
  means distance(X, $concept)

# Possessives

template possessor
  is possessor[wh.type: none]

template possessive_pronoun < possessor "my"
  field person
  field number
  field gender
  synsem = [index: X, agreement: [person: $person, number: $number, gender: $gender],
    independent: no]
  means quant(X, name), $concept(X)

template personal_possessive < possessive_pronoun, personal

template independent_possessive < personal_possessive "mine"
  synsem.independent := yes
  synsem.dependent = no

template genitive < possessor "Mary's"
  synsem = [index: X, agreement: Agreement]
  synsem.wh := Wh
  arg owner left complete = np[index: X, agreement: Agreement, kind: noun, wh: Wh,
    ending: other, context.binder.agreement.person: none]

template plural_genitive < genitive "the boys'"
  owner.synsem.ending := s

template interrogative_possessor < possessor, personal "whose book is this"
  synsem.index = X
  synsem.wh.type := question
  means quant(X, which)

template relative_possessor < possessor "the man whose book I read"
  synsem.index = X
  synsem.wh := [type: relative, index: X]

template possessive < silent, noun_phrase "my book, Mary's book"
  synsem = [index: X, sort: Sort, agreement: Agreement, ending: Ending, definite: yes]
  synsem.wh := Wh
  synsem.class := Class
  arg owner right complete last = possessor[index: Owner, wh: Wh, dependent: yes]
  arg noun right complete = n[index: X, sort: Sort, agreement: Agreement, ending: Ending,
    class: Class]
  means quant(X, the), of(X, Owner)

template independent_genitive < silent, noun_phrase "the book is Mary's"
  synsem = [index: X, definite: yes, agreement.person: 3, ending: none]
  synsem.wh := Wh
  synsem.kind := pronoun
  arg owner right complete = possessor[index: Owner, wh: Wh, independent: yes]
  means quant(X, the), of(X, Owner)

"∅": possessive, independent_genitive

# Quantifiers

template indefinite_determiner < determiner
  synsem.definite = no
  noun.synsem.layer = word|compound|modified|derived

template indefinite_article < indefinite_determiner "a man, an apple"
  synsem.index = X
  means quant(X, some)

template existential_determiner < indefinite_article "some water"

# The literal keeps the wording apart from that with the article.
template marked_indefinite < indefinite_article "some man"
  synsem.index = X
  means style(X, $concept)

template polarity_item
  synsem.context.licence.negative = yes

template polarity_determiner < marked_indefinite, polarity_item "she didn't buy any books"

template free_choice_determiner < determiner "any child knows that"
  synsem.index = X
  means quant(X, every), style(X, any)

template modal_choice_determiner < free_choice_determiner "you can take any books"
  synsem.context.licence.modal = yes

template negative_determiner < indefinite_determiner, negative_phrase "no man"
  synsem.index = X
  synsem.licenses.bounded = no
  means quant(X, no)

template universal_determiner < determiner "every man, all books"
  synsem = [index: X, strong: yes]
  means quant(X, every)

template whole_period < definite_determiner "all day"
  synsem.index = X
  means amount(X, $concept)
  noun.synsem = [class: time, layer: word]

template dual
  synsem.index = X
  means count(X, two)

template quantity < indefinite_determiner "many books"
  synsem.index = X
  means quant(X, some), amount(X, $concept)

template proportion < indefinite_determiner "most people"
  synsem.index = X
  means quant(X, $concept)

template small_proportion < proportion, negative_phrase "few people"

template compared_quantity "more books than Tom"
  synsem.index = X
  field standard
  arg standard right complete = standard[form: $standard, index: X]

template predeterminer < noun_phrase "all the books"
  field quantifier
  synsem = [index: X, sort: Sort, agreement: Agreement, strong: yes]
  synsem.class := Class
  arg whole right complete = np[index: Y, kind: noun, definite: yes, class: Class & plain|time,
    conjoined: no, wh.type: none, sort: Sort, agreement: Agreement]
  means quant(X, $quantifier), of(X, Y)

# Questions

template interrogative
  synsem.index = X
  synsem.wh.type := question
  means quant(X, which)
  stage interrogative

skip interrogative -> word

rule echo_question: interrogative -> word "she bought what?"
  synsem.wh.type := none
  synsem.kind := pronoun
  synsem = [case: acc, definite: no, context.licence.question: yes]

template interrogative_determiner < determiner, interrogative "which book"

template interrogative_quantity < interrogative_determiner "how many books"
  synsem.index = X
  means amount(X, $concept)
