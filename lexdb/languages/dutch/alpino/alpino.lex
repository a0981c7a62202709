# What the words of Alpino need beyond the Dutch grammar. The tables beside this file map them.

include "../core.lex"

about credits "Words from the Alpino lexicon, (C) 1999-2025 Gertjan van Noord, Gosse Bouma, Rob Malouf, Robbert Prins, Begona Villada, Jan Daciuk, Tanja Gaustad, Leonoor van der Beek, Geert Kloosterman, Daniel de Kok and Peter Kleiweg, NWO/RUG (https://github.com/rug-compling/Alpino)."
about licence "The words from Alpino: GNU LGPL 2.1 or later."

# A diminutive of which Alpino has no count noun to be the base.
template diminutive_noun < noun "een biertje"
  let plural = lemma + "s"
  let diminutive = -

# A verb with a prepositional phrase whose noun is fixed. Its determiner is free, and may be absent.
template phrase_collocation < verb "hij komt in contact, hij slaat op de vlucht"
  field fixed_preposition
  synsem = [index: E, clause: [binder: Binder, style: Style]]
  arg phrase in fixed = pp[use: marker|bare_marker, form: $fixed_preposition, wh.type: none,
    gap.cat: none, ground: [index: Y, kind: noun, binder: Binder, style: Style]]
  phrase.arg.1.head.noun = $fixed
  phrase.arg.1.style.modified = no
  brings bare_marker fixed_preposition
  means $fixed_preposition(E, Y)
  share 0.2

template bare_marker "in contact"
  is pp[use: bare_marker, form: $concept, wh.type: none, gap.cat: none, weak: no, conjoined: no,
    ground: [index: X, kind: noun]]
  arg noun right complete = n[index: X, measure: single, definite: no, quantified: no]
  noun.style.adjective = none
  means quant(X, bare)
  share 30
