# The forms of nouns. The rules for the plural are in plurals.lex.

template noun_forms "fiets, fietsen, fietsje"
  let plural = listed_plural(lemma) or plural_by_rule(lemma)
  let diminutive = listed_diminutive(lemma) or irregular_noun.diminutive(lemma) or (
    compound_diminutive(lemma) or regular_diminutive(shrinkable(lemma)))

# A compound inflects as its last part, where the lexicon has that: landsgrens, zenuwcel.
spelling listed_plural at "+"
  "(.*)[+](.*)" -> head_plural(noun_seam("\0"))

spelling listed_diminutive at "+"
  "(.*)[+](.*)" -> head_diminutive(noun_seam("\0"))

spelling head_plural
  "(.*)[+](.*)" -> "\1" + noun_forms.plural("\2")

spelling head_diminutive
  "(.*)[+](.*)" -> "\1" + noun_forms.diminutive("\2")

# A cut that may be the seam of a compound. Many words end like a short noun without being made
# from it (sleu-tel, ver-pleeg-ster), so there the first part has to be a word too.
spelling noun_seam
  "[+].*|.*[- /][+].*"                    -> "\0"
  "{Titled}-.*"                           -> -
  "(?![^+]*{V}).*|.{,2}[+].*|.*[+].{,2}"  -> -
  ".*[+](?:{Suffix}|{V}.?.?.?|.{,3}e|.ier)" -> -
  ".*{V}[+]{V}.*|.*s[+]ch.*|.*[cs][+]h.*" -> -
  "(.*)[+](...|{C}+e[lmnr]|{Syllable})"   -> if_word(first_part("\1")) + "\0"
  ".*"                                    -> "\0"

letters Suffix = ster heid ling ning ring ding king ping ting ment tor aard iteit isme zeur
letters Syllable = band test port sport toon fort stier roman lade rade

spelling first_part
  "(.{3,})(?:en|e|s|er)" -> listed_word("\0") or listed_word("\1")
  ".*"                   -> listed_word("\0")

spelling listed_word
  ".*" -> noun_forms.lemma("\0") or adjective_forms.lemma("\0")

spelling compound_diminutive
  "(.{3,})(blad|gat|glas|pad|schip|machine|jongen)" -> "\1" + irregular_noun.diminutive("\2")

# Nouns with an abstract suffix, and persons from adjectives, have no diminutive unless they give one.
spelling shrinkable
  "(.*(?:eling|oning|etting|dding|aring))"                -> "\1"
  ".*{V}.*(?:heid|teit|isme|schap|dom|nis|ie|ing|icus|je)" -> -
  "(.*)"                                                   -> if_empty(adjectival_noun("\1") or "") + "\1"

spelling regular_diminutive
  "(.*eling|{C}*[aeiou]ng)"  -> "\1etje"                     # wandelingetje, ringetje
  "(.*{V}.*in)g"             -> "\1kje"                      # koninkje
  "(.*(?<![aeiou])[aeiou]ng)" -> "\1etje"
  "({C}+|.*{C}y)"            -> "\1'tje"                     # tv'tje, baby'tje
  "(.*(?:{C}|[ie]))([ao])"   -> "\1\2\2tje"                  # autootje
  "(.*{C})u"                 -> "\1uutje"
  "(.*{C})i"                 -> "\1ietje"
  "(.*)é"                    -> "\1eetje"
  "(.*(?:{V}|ij|w))"         -> "\1tje"
  "(.*[lmnr])" -> after_sonorant(weak_ending("\1")) or after_short_vowel("\1") or after_sonorant("\1")
  "(.*)"                     -> "\1je"

spelling after_short_vowel
  "(.*{V}.*(?:um|or))"                   -> after_sonorant("\1")       # albumpje, motortje
  "(.*(?<![aeiou])[aeiou]|.*io)([lmnr])" -> "\1\2\2etje"               # balletje

spelling after_sonorant
  "(.*m)" -> "\1pje"
  "(.*)"  -> "\1tje"

table irregular_noun: plural diminutive
  # The vowel lengthens or changes.
  bad      baden      badje
  bedrag   bedragen   bedragje
  bevel    bevelen    beveltje
  blad     bladen|bladeren blaadje
  dag      dagen      dagje
  dak      daken      dakje
  dal      dalen      dalletje
  gat      gaten      gaatje
  gebed    gebeden    gebedje
  gebrek   gebreken   gebrekje
  glas     glazen     glaasje
  god      goden      godje
  graf     graven     grafje
  hof      hoven      hofje
  hol      holen      holletje
  lid      leden      lidje
  lot      loten      lootje
  gebod    geboden    gebodje
  gelid    gelederen  gelidje
  hertog   hertogen   hertogje
  verlof   verloven   verlofje
  oorlog   oorlogen   oorlogje
  pad      paden      paadje
  schip    schepen    scheepje
  schot    schoten    schotje
  slag     slagen     slagje
  slot     sloten     slotje
  smid     smeden     smidje
  spel     spelen|spellen spelletje
  staf     staven     stafje
  stad     steden     stadje
  vat      vaten      vaatje
  verbod   verboden   verbodje
  verdrag  verdragen  verdragje
  weg      wegen      weggetje
  # Old plurals.
  ei       eieren     eitje
  goed     goederen   goedje
  gemoed   gemoederen gemoedje
  hoen     hoenderen  hoentje
  kalf     kalveren   kalfje
  kind     kinderen   kindje
  koe      koeien     koetje
  lam      lammeren   lammetje
  lied     liederen   liedje
  rund     runderen   rundje
  vlo      vlooien    vlootje
  volk     volken|volkeren volkje
  # Only the diminutive is irregular.
  bloem    bloemen    bloemetje|bloempje
  jongen   jongens    jongetje
  kip      kippen     kippetje|kipje
  rug      ruggen     ruggetje|rugje
  brug     bruggen    bruggetje|brugje
  vlag     vlaggen    vlaggetje|vlagje
  machine  machines   machientje
  pop      poppen     poppetje|popje
