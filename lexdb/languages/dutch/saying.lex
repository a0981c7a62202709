# The habits of Dutch that `say` and `transform` follow.

include "../common/saying.lex"

saying
  name "NN"
  future zullen
  passive passive lone_passive
  passive recipient_passive impersonal_passive

  default force=command has=agent predicate=none -> agent=jij
  default force=command predicate theme=none -> theme=jij
  default force=command has=agent predicate theme -> agent=jij

  # "Een" has no plural, and no form for a mass.
  replace quant=some number=plur|mass count=none amount=none -> quant=bare

  # A word that takes the negation up. The first line that fits, and can be said, decides.
  negate role=subject quant=some concept=none amount=none count=none -> quant=no       # niemand
  negate role=subject quant=every polarity=none -> polarity=negative                   # niet alle
  negate role=clause concept=soms|ooit|weleens -> concept=none focus=nooit polarity=negative
  negate role=clause concept=ergens -> concept=none focus=nergens polarity=negative
  negate role=subject quant=some|bare amount=none clause.style=er -> quant=no
  negate role=object quant=some concept=none amount=none count=none -> quant=no
  negate role=object|predicate quant=some|bare count=none amount=none -> quant=no      # geen, niets
  negate role=object|predicate quant=some amount=wat|enkele|enige|"een paar"|"een beetje"|"een aantal" -> quant=no amount=none
  negate role=inner_object|inner_predicate quant=some|bare count=none amount=none clause.concept=willen|kunnen|moeten|mogen|zullen|gaan|hoeven|durven|blijven|komen|lijken|blijken|schijnen -> quant=no
  negate role=object|inner_object quant=every polarity=none -> polarity=negative      # niet alles
  negate role=oblique quant=some concept=none amount=none count=none -> quant=no       # op niemand

  # What else changes under a negation.
  negated role=clause focus=nog -> focus=meer
  negated role=clause focus=al -> focus=nog
  negated role=clause focus=wel -> focus=none

  plural concept=ik -> concept=wij
  plural concept=jij -> concept=jullie
  plural concept=hij|zij -> concept=zij_meervoud

  refuse tense=present aspect=none concept=gisteren|eergisteren|gisteravond|vroeger|toen|destijds|onlangs|laatst
  refuse voice=passive aspect=progressive
  refuse tense=future concept=gisteren|eergisteren|gisteravond|vroeger|toen|destijds|onlangs|laatst
  refuse tense=past concept=morgen|overmorgen|binnenkort|straks|tegenwoordig
