# The inflection and the degrees of adjectives.

template adjective_forms "groot, grote, groter, grootst, iets groots"
  field gradable: yes no
  let gradable = "yes"
  let inflected = listed_inflected(lemma) or with_e(lemma)
  let comparative = if_gradable(gradable) + (
    irregular_adjective.comparative(lemma) or regular_comparative(lemma + "+" + inflected))
  let comparative_inflected = comparative + "e"
  let superlative = if_gradable(gradable) + (
    irregular_adjective.superlative(lemma) or regular_superlative(lemma))
  let superlative_inflected = superlative + "e"
  let partitive = regular_partitive(lemma)

spelling if_gradable
  "yes" -> ""

# A compound inflects as its last part, where the lexicon has that: oergrof, oergrove.
spelling listed_inflected at "+"
  "(|.{3,})[+](.{4,})" -> "\1" + adjective_forms.inflected("\2")

spelling with_e
  "(.*{V}.*(?<![aeiou])en|.*(?:aai|ooi|oei)en)" -> "\1"      # houten, open, gelezen
  ".*{SilentE}t"                                -> "\0e"     # geliket
  ".*zees"                                      -> "\0e"     # overzees
  ".*[A-Z].*s|(?:.*-)?(?:hees|kies)"            -> reopened("\0") + "e"   # Parijs, Chinees, Bredaas
  "(.*(?:{C}[aeiouyé]))"                        -> "\1"      # oranje, prima
  "(.*)"                                        -> with_diaeresis(before_vowel("\1") + "+e")

# From the plain and the inflected form, so that an irregular -e form carries over: grove, grover.
spelling regular_comparative
  "(.*r)[+].*"   -> "\1der"
  ".*[+](.*[eë])" -> "\1r"
  ".*[+](.*)"    -> "\1er"

# After -st, -sd and -isch Dutch prefers "meest".
spelling regular_superlative
  "(.*s)"                          -> "\1t"
  "(?!.*(?:st|sd|sch|sk|x)$)(.*)"  -> "\1st"

spelling regular_partitive
  "(.*(?:s|sch|x))"                -> "\1"
  "(?!.*{V}.*(?<![aeiou])en$)(.*)" -> with_s("\1")

table irregular_adjective: comparative superlative
  goed beter best
