# Conjugation. The forms leave out a separable particle (particles.lex), which the grammar joins on.

template verb_forms "verven, verft, verfde, geverfd"
  let particle = leading_particle(lemma)
  let base = without_particle(particle + "+" + lemma) or lemma
  let stem = verb_forms.stem(listed_base(base)) or spelt_stem(voiced_stem(base))
  let first = irregular_present.inverted(base) or stem
  let second = letter_stem(base) + "t" or with_t(stem)
  let third = irregular_present.third(base) or second
  let inverted = irregular_present.inverted(base) or stem
  let imperative = inverted
  let present_plural = base
  let past = verb_forms.past(listed_base(base)) or strong_past(base) or (
    (letter_stem(base) or stem) + dental(voiced_stem(base)) + "e")
  let past_plural = strong_past_plural(base) or plural_of_past(past)
  let participle = listed_participle(listed_base(base)) or strong_participle(base) or (
    augmented(augment(base) + "+" + without_double(
      (letter_stem(base) or stem) + dental(voiced_stem(base)))))
  let participle_inflected = with_e(participle)
  let present_participle = base + "d"
  let auxiliary = perfect.auxiliary(lemma) or "hebben"

table irregular_present: third inverted
  hebben heeft heb
  houden houdt houd|hou

spelling without_particle
  "(.+)[+]\1[- ]?(.+)" -> "\2"

# A verb is conjugated as its base where the lexicon has that: uitprinten as printen.
spelling listed_base at "+"
  "[+](.*)" -> if_empty(verb_forms.particle("\1") or "") + "\1"

# An auxiliary has its infinitive for a participle (laten zien), which doesn't carry over.
spelling listed_participle
  ".*" -> other_than_first("\0+" + verb_forms.participle("\0"))

spelling other_than_first
  "(.*)[+](?!\1$)(.*)" -> "\2"

# An abbreviation keeps its apostrophe before an ending: sms'en, ik sms, hij sms't.
spelling letter_stem
  "(.*')en" -> "\1"

spelling spelt_stem
  "(.*)'" -> "\1"
  ".*"    -> devoiced("\0")

# The stem before devoicing, which decides between -de and -te: verv, leez.
spelling voiced_stem
  "(.*)" -> irregular_stem.stem("\1") or regular_stem("\1")

spelling regular_stem
  "(.*(?:ga|sta|sla))an"      -> "\1"
  "(.*(?:doe|zie))n"          -> "\1"
  "(.*)komen"                 -> "\1kom"
  "(.*ee)ën"                  -> "\1"                        # sleeën
  "(.*i)ën"                   -> "\1e"                       # ruziën
  "(.*i)ëren"                 -> "\1eer"                     # kopiëren
  "(.*)ëren"                  -> "\1ëer"                     # creëren
  "(.*(?:aai|ooi|oei|ui|ei)e[lr])en" -> "\1"                 # luieren
  "(.*[^aeiou]u)eren"         -> "\1eer"                     # evalueren
  "(.*')en"                   -> "\1"                        # cc'en
  "((?:up|down|re|un|over)?{SilentE})n" -> "\1"              # liken, upgraden
  "(.*)({C})\2en"             -> "\1\2"                      # bellen
  "((?:be|ge|her|ont|ver|onder|over)*{C}*{V}+j?{C}+er)en" -> short_in_er("\1")
  "(.*e[lmnr])en"             -> schwa_stem("\1") or lengthened("\1")
  "(.*)en"                    -> lengthened("\1")
  "(.*)n"                     -> "\1"

# English verbs keep their silent e.
letters SilentE = bridge browse date delete fake game grade like manage recycle save share skype time

# After one syllable, -eren has the stress of a loan (halveren) or a native schwa (pokeren).
spelling short_in_er
  "(?:be|ge|her|ont|ver|onder|over)*{C}*er" -> schwa_stem("\0") or lengthened("\0")   # beweren
  ".*(?:ui|ij){C}+er"                       -> "\0"                      # luisteren
  ".*" -> if_word(schwa_stem("\0")) + ("\0" ? lengthened("\0")) or lengthened("\0") ? "\0"

spelling lengthened
  "(.*(?<![aeiou])|.*i(?=[ao])|be(?=[ao]))([aeou])({Doubling})" -> "\1\2\2\3"
  "(.*)ë({Doubling})"                                -> "\1ëe\2"
  "(.*)"                                             -> "\1"

# A stem whose last e is a schwa (wandel, luister), and not a long vowel (speel, studeer).
spelling schwa_stem
  "(.*(?:beter|lever|[rt]over|nader|hamer|water|ader|kaver|aper|aver|eker|peper|erger|eder|emer|mager|omber|(?:ch|kl)ater))" -> "\1"
  "(.*(?:teken|reken|regen|zegen|zegel|zetel|nevel|hevel|gevel))" -> "\1"
  "(?:be|ge|her|ont|ver|onder|over|door|om|voor|achter|mis|weer)*{C}*e[lmnr]" -> -
  ".*(?:oordel|nadel|voordel|spel(?<![aeiou]spel)|kwel)"  -> -
  "(.*e[lmn])"                                            -> "\1"
  "(?:be|ge|her|ont|ver|onder|over)*(?:{C}*{V}+j?{C}+er)" -> native_in_er("\0")

# Before a schwa comes a native syllable: a diphthong, a doubled consonant or one of these clusters.
spelling native_in_er
  "(.*(?:ui|ij|ei|oe|ou|eu|ie|aa|ee|oo){C}+er)"                            -> "\1"
  "(.*(?:bb|dd|ff|gg|kk|mm|nn|pp|tt)er)"                                   -> "\1"
  "(.*(?:[aeio]nd|ld|[aeo]rd|ng|nk|mp|[aeio]st|lst|nst|cht|[eio]lt|lv|int|ent|[aeiu]ch|lk|lg)er)" -> "\1"

table irregular_stem: stem
  appen      app
  bedelen    bedel
  blokkeren  blokkeer
  douchen    douch
  e-mailen   e-mail
  fungeren   fungeer
  hockeyen   hockey
  kamperen   kampeer
  presteren  presteer
  racen      race
  resteren   resteer
  skaten     skate
  souperen   soupeer
  updaten    update
  waarderen  waardeer

spelling with_t
  "(.*t)"      -> "\1"
  "(.*{C}a)"   -> "\1at"                                     # gaat
  "(.*)"       -> "\1t"

# The consonants of 't kofschip take a t.
spelling dental
  ".*[fsxzFSXZ]'"                    -> "t"                  # by the name of the letter
  ".*(?:[tkfspxc]|ch|sh|sj|[ctkp]e)" -> "t"
  ".*owse"                           -> "t"
  ".*"                               -> "d"

spelling without_double
  "(.*)([dt])\2" -> "\1\2"
  "(.*)"         -> "\1"

spelling plural_of_past
  "(.*e)" -> "\1n"
  "(.*)"  -> before_vowel("\1") + "en"

# An unstressed prefix takes the place of ge-. What follows it must be a verb by itself:
# be-talen, but not be-llen or be-nd-elen.
spelling augment
  "bedelen|beteren|bezigen|herbergen|ergeren|geselen|verbaliseren|verifiëren" -> "ge"
  "(?:beng|gener|gestic|volley|vern(?=iss)|bekvecht|vers(?=ifi)).*" -> "ge"
  "beij.*"                                                                  -> ""
  "(?:be|ge)(?:[eiu].*|[lmnr]{C}.*|({C})\1.*)"                              -> "ge"
  "(?:be|ge|her|ont|ver|er(?=ken|var))(?:{C}|-)*{V}.*(?:en|ën|an)"          -> ""
  "(?:aan|achter|door|mis|om|onder|over|vol|voor|weer)(?!elen$|eren$){C}*{V}.*en" -> ""
  ".*"                                                                      -> "ge"

spelling augmented
  "ge[+](.-.*|.*'.*|[A-Z].*)" -> "ge-\1"                     # ge-e-maild, ge-sms't
  "ge[+]((?:ij|ui).*)" -> "ge\1"
  "ge[+]e(.*)"        -> "geë\1"
  "ge[+]i(.*)"        -> "geï\1"
  "ge[+]u(.*)"        -> "geü\1"
  "(.*)[+](.*)"       -> "\1\2"

# A verb with an inseparable prefix is conjugated as the verb that it is made from.
spelling prefix_of
  "herbergen|verschrikken" -> -
  "(aan|achter|be|door|er|ge|her|mis|om|onder|ont|over|ver|vol|voor|weer).+" -> "\1"

spelling unprefixed
  "(.*)" -> without_particle(prefix_of("\1") + "+\1")

spelling strong_past
  "(.*)" -> strong.past("\1") or prefix_of("\1") + strong.past(unprefixed("\1"))

spelling strong_past_plural
  "(.*)" -> strong.plural("\1") or prefix_of("\1") + strong.plural(unprefixed("\1"))

spelling strong_participle
  "(.*)" -> strong.participle("\1") or (
    prefix_of("\1") + without_augment(strong.participle(unprefixed("\1"))))

spelling without_augment
  "(?:ge)?(.*)" -> "\1"
