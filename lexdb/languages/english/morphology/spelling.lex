# The forms of English words, from the lemma alone. Every form is a field that a lemma can override.

letters V = aeiou
letters C = bcdfghjklmnpqrstvwxz
letters Doubling = bdgklmnprstvz

template noun_forms "box, boxes"
  let plural = irregular_noun.plural(lemma) or compound_plural(lemma) or with_s(lemma)
  let british = british_spelling(lemma)

template verb_forms "stop, stops, stopped, stopping"
  let base = lemma
  let present = lemma
  let third = irregular_third(lemma) or with_s(lemma)
  let past = irregular_verb.past(lemma) or prefixed_past(lemma) or with_ed(lemma)
  let participle = irregular_verb.participle(lemma) or prefixed_participle(lemma) or past
  let gerund = with_ing(lemma)
  let variant = verb_variant.past(lemma) or verb_variant.participle(lemma)
  let british = british_spelling(lemma) or british_spelling(lemma + "ing")

template adjective_forms "big, bigger, biggest"
  field gradable: yes no
  let stem = compared_stem(lemma)
  let comparative = irregular_degree.comparative(lemma) or stem + "er"
  let superlative = irregular_degree.superlative(lemma) or stem + "est"
  let british = british_spelling(lemma)

spelling with_s
  "(.*(?:qui|whi|fe))z"          -> "\1zzes"
  "(.*(?:stomach|monarch|epoch|tech))" -> "\1s"
  "(.*(?:s|x|z|ch|sh))"          -> "\1es"
  "(.*{C})y"                     -> "\1ies"
  "(.*)"                         -> "\1s"

spelling irregular_third
  "have"                                  -> "has"
  "((?:under|over|out|un|re|for)?[dg]o|echo|veto)" -> "\1es"

spelling with_ed
  "(.*e)"    -> "\1d"
  "(.*{C})y" -> "\1ied"
  "(.*)"     -> doubled("\1") + "ed"

spelling with_ing
  "(be|dye|singe|.*(?:ee|oe|ye))" -> "\1ing"
  "(.*)ie"                        -> "\1ying"
  "(.+)e"                         -> "\1ing"
  "(.*)"                          -> doubled("\1") + "ing"

# A last consonant doubles after a short, stressed vowel. Stress shows only in words of one syllable.
spelling doubled
  "(.*{V}.*ic)"                                             -> "\1k"
  "((?:.*[ -])?(?:{C}*|y|s?qu){V})({Doubling})"             -> "\1\2\2"
  "((?:ad|com|sub|per|trans|re|e|o)mi|forge|regre|upse|outwi|acqui|forma)(t)" -> "\1\2\2"
  "((?:pre|re|de|con|in|trans)fe|(?:oc|re|in|con)cu|dete|abho)(r)"    -> "\1\2\2"
  "(contro|patro|(?:com|ex|re|pro|dis|im)pe|rebe|exce)(l)"            -> "\1\2\2"
  "(begi|forbi|equi|kidna|progra|worshi|overla|handica)([dmnp])"      -> "\1\2\2"
  "((?:un|re|out|over|under|baby|off)(?:{C}+){V})([bdgpt])"           -> prefixed_doubling("\1\2") or "\1\2"
  "(.*)"                                                    -> "\1"

spelling prefixed_doubling
  "(.*(?:wra|plu|zi|si|se|fi|bi|pu|cu|ste|shi|sto))([dgpt])" -> "\1\2\2"

# Adjectives of one syllable, and of two if the last is light, take -er and -est.
spelling compared_stem
  ".*[^e]ed|real|right|wrong|fun|ill|like|just|own|worn|hurt|fake|giant|liable|elderly|worth|dead|male|main|next|last|due|apt" -> -
  "((?:un)?{C}*[aeiouy]+{C}+e?{C}*|dr|sl)y"   -> "\1i"
  "((?:{C}*|s?qu|y){V}+{C}*|simpl|gentl|nobl|humbl|polit)e" -> "\1"
  "((?:{C}*|s?qu|y){V}+[y]?{C}*|shy|narrow|shallow|clever|stupid)" -> doubled("\1")

spelling compound_plural
  "(.*(?:hu|Ger|Ro|sha|talis|otto|cai)man)" -> "\1s"
  "(.*)man"                              -> "\1men"
  "(.*)(child|tooth|foot|wife|knife|shelf|mouse|goose|leaf|wolf|fish)" -> "\1" + irregular_noun.plural("\2")
  "(.*)(-in-law)"                        -> "\1s\2"
  "(.+)sis"                              -> "\1ses"

# The British spelling of a form, where it differs.
spelling british_spelling
  "(.*(?:col|fav|flav|harb|hon|hum|lab|neighb|rum|behavi|od|vap|arm|endeav))or(s|ed|ing|ful|ites?|able|hoods?|less)?" -> "\1our\2"
  "(cen|thea|(?:kilo|centi|milli)?(?:li|me))ter(s?)" -> "\1tre\2"
  "(.*(?:{V}.*{C}i|ly))z(e|es|ed|ing|ers?|ations?)" -> "\1s\2"
  "(.*(?:trave|cance|labe|mode|quarre|signa|dia|fue|leve|marve|counse|shove|tunne))l(ed|ing|ers?)" -> "\1ll\2"
  "(defen|offen|licen)se(s?)"                 -> "\1ce\2"
  "(catalog|dialog)(s?)"                      -> "\1ue\2"
  "program(s?)"                               -> "programme\1"
  "practic(es|ed|ing|e)"                      -> "practis\1"
  "(.*)"                                      -> british_word.spelling("\1")

table british_word: spelling
  airplane  aeroplane
  airplanes aeroplanes
  aluminum  aluminium
  cozy      cosy
  donut     doughnut
  donuts    doughnuts
  fiber     fibre
  gray      grey
  jewelry   jewellery
  mom       mum
  moms      mums
  mustache  moustache
  pajamas   pyjamas
  plow      plough
  skeptical sceptical
  tire      tyre
  tires     tyres
  yogurt    yoghurt

rule british_form: inflected -> word "colour, realise, travelled"
  given british
  phon british_spelling(phon)

skip inflected -> word

table irregular_degree: comparative superlative
  good   better          best
  well   better          best
  bad    worse           worst
  badly  worse           worst
  far    farther|further farthest|furthest
  quiet  quieter         quietest
  early  earlier         earliest
