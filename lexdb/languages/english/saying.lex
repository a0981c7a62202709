# The habits of English that `say` and `transform` follow.

include "../common/saying.lex"

saying
  name "NN"
  future will
  passive object_passive recipient_passive prepositional_passive

  default force=command has=agent predicate=none -> agent=you
  default force=command predicate theme=none -> theme=you
  default force=command has=agent predicate theme -> agent=you

  # A word that takes the negation up. The first line that fits, and can be said, decides.
  negate role=subject quant=some concept=none amount=none count=none -> quant=no       # nobody
  negate role=subject quant=every polarity=none -> polarity=negative                   # not every
  negate role=subject quant=some|bare count=none amount=none clause.style=there -> quant=no
  negate role=clause concept=sometimes|ever -> concept=none focus=never polarity=negative

  # What else changes under a negation.
  negated role=object|oblique|inner_object|inner_oblique quant=some concept=none amount=none count=none style=none -> style=any
  negated role=object|oblique|inner_object|inner_oblique quant=some number=plur|mass amount=none count=none style=none -> style=any
  negated role=subject clause.style=there quant=some number=plur|mass amount=none count=none style=none -> style=any
  negated role=clause concept=somewhere -> concept=anywhere
  negated role=clause focus=still -> focus="no longer"
  negated role=clause focus=already -> focus=yet
  negated role=clause focus=too -> focus=either
  negated role=clause style=emphasis -> style=none

  plural concept=I -> concept=we
  plural concept=he|she|it -> concept=they

  refuse tense=present|future concept=yesterday|"last night"|"long ago"
  refuse aspect=perfect tense=present concept=tomorrow|yesterday|"last night"
  refuse tense=past concept=tomorrow|nowadays
