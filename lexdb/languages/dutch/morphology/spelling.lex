# Spelling rules that the word classes share.

letters V = aeiouyáéèêëïóôöü
letters C = bcdfghjklmnpqrstvwxz
letters Doubling = bdfgklmnprstvz

# A word that ends in an unstressed syllable. Spelling doesn't show stress, so this is a guess.
spelling weak_ending
  ".*(?:(?:toe|voor|op|her|ge|bank)stel|(?<!ri)spel|model|[lt]pen|[dt]rem|[rs]bel)" -> -
  "(.*{V}.*(?<![aeiou])(?:e[lmnr]|ig))"        -> "\1"       # tafel, bezem, aardig
  "(.*(?:aai|ooi|oei)(?:e[lmnr]|ig)|.*iër)"    -> "\1"       # waaier, Belgiër

spelling devoiced
  "(.*)v" -> "\1f"
  "(.*)z" -> "\1s"
  "(.*)"  -> "\1"

spelling voiced
  "(.*(?:aa|ee|oo|ie|ïe|oe|eu|ui|ij|l|r))f" -> "\1v"
  "(.*(?:aa|ee|oo|ie|oe|eu|ui|ij|ei))s"  -> "\1z"
  "(.*)"                                 -> "\1"

# A closed syllable as it is written once a vowel follows: maan, man -> man-, mann-.
spelling reopened
  "(.*)iee({C})"                                -> "\1ië\2"  # officieel
  "(.*)([aeou])\2({C})"                         -> "\1\2\3"
  "(.*(?<![aeiouï])[aeiouëï]|.*qu[aei])({Doubling})" -> "\1\2\2"
  "(.*(?:io|ue|ia))([lnt])"                     -> "\1\2\2"  # station, duet
  "(.*)"                                        -> "\1"

spelling before_vowel
  "(.*)" -> weak_ending("\1") or reopened(voiced("\1"))

# A stem and an ending in e, with "+" between them: zee+en -> zeeën.
spelling with_diaeresis
  "(.*(?:ee|ie|oe|{C}i))[+]e(.*)" -> "\1ë\2"
  "(.*)[+](.*)"                   -> "\1\2"

# The parts of a compound, with "+" between them: op+bellen, mee+eten -> opbellen, mee-eten.
spelling join
  "(.*)[+](ij.*)"        -> "\1\2"
  "(.*a)[+]([aeiu].*)"   -> "\1-\2"
  "(.*e)[+]([eiu].*)"    -> "\1-\2"
  "(.*i)[+]([eij].*)"    -> "\1-\2"
  "(.*o)[+]([eiou].*)"   -> "\1-\2"
  "(.*u)[+]([iu].*)"     -> "\1-\2"
  "(.*)[+](.*)"          -> "\1\2"

# An apostrophe keeps a final vowel long: auto's, baby's, but cafés and bureaus.
spelling with_s
  "(.*(?:eau|ieu|ou|ui|ei|ai|oi|[aeo]y))" -> "\1s"
  "(.*[aiouyAIOUY]|.*[A-Z0-9]|{C}+)"      -> "\1's"
  "(.*)"                                  -> "\1s"

spelling genitive
  "(.*(?:[sxz]|sh|sch))" -> "\1'"                            # Kees'
  "(.*{V}h)"             -> "\1's"                           # Sarah's
  "(.*)"                 -> with_s("\1")                     # Jans, Anna's

# Conditions: an empty text if there is a word, or if the word is empty. Otherwise missing.
spelling if_word
  ".*" -> ""

spelling if_empty
  "" -> ""
