# What a meaning leaves unsaid. For each key the first line that fits decides.

saying
  aspect simple perfect progressive

  default force=command            -> tense=none
  default role=root has=tense      -> tense=present|past|none
  default role=content has=tense subject=own -> tense=host|none force=none|question
  default role=content has=tense   -> tense=none|host force=none|question
  default has=tense                -> tense=host|none status=none|fact

  default has=number count=1       -> number=sing|unit quant=some|the
  default has=number count         -> number=unit|plur|sing quant=some|the
  default has=number amount        -> number=plur|mass|sing|unit quant=some|which
  default has=number quant=bare    -> number=mass|plur|sing
  default has=number quant=most|few -> number=plur|mass
  default has=number role=contents -> number=mass|plur quant=bare
  default has=number role=compound -> number=sing|mass|plur quant=bare
  default has=number               -> number=sing|mass|plur|unit quant=the|bare|some

  plural quant=some number=sing concept -> quant=bare number=plur
  plural number=sing|mass -> number=plur

  refuse force=question subjects=several
