# How English is written: capitals, contractions, and a or an.

capitalise

orthography
  enclitics "n't" "'s" "'re" "'m" "'ve" "'ll" "'d" "'"
  marks "*<>=~|^"
  write "will" "n't" as "won't"
  write "shall" "n't" as "shan't"
  write "can" "n't" as "can't"
  write "am" "n't" as "aren't"
  write "can" "not" as "cannot"|"can not"
  write "going" "to" as "going to"|"gonna"
  write "want" "to" as "want to"|"wanna"
  write "got" "to" as "got to"|"gotta"

  # The article follows the next sound, which the spelling mostly shows.
  write "a" as "an" before "[aeiou].*"
  write "a" as "a" before "(eu|ewe|ubi|uku|ukr|uga|una[n]i|uni[cfloqstv]|uni|ura|ure|uri|uro|us[aeu]|ut[aeio]).*|one|one-.*|once|u-.*"
  write "a" as "an" before "(heir|honest|hono|hour|x-|unimp|unin|unid).*|8.*|1[18](,.*|[^0-9,].*)?"
  write "a" as "an" before "[FHLMNRSX][B-DF-HJ-NP-TV-Z0-9][A-Z0-9]{0,2}"
  write "a" as "a" before "U[A-Z.]+"
