# Plurals and diminutives.

template noun_forms "fiets, fietsen, fietsje"
  let plural = irregular_noun.plural(lemma) or compound_plural(lemma) or regular_plural(lemma)
  let diminutive = irregular_noun.diminutive(lemma) or compound_diminutive(lemma) or (
    regular_diminutive(shrinkable(lemma)))

spelling regular_plural
  "(.*)heid"                                      -> "\1heden"
  "(.*)icus"                                      -> "\1ici"
  "(.*(?:ee|knie|[^aeiou]fie|[aeor]gie|[oa]fie|pie|orie|nomie))" -> "\1ën"            # zeeën, theorieën
  "(.*(?:ij|ei|ui|ou|aai|ooi|oei))"               -> "\1en"            # rijen, buien
  "(.*{V}|{C}+)"                                  -> with_s("\1")      # auto's, meisjes, tv's
  "(.*(?:(?<!sa)deur|kleur|geur|dier|gaard|paard|jaar))" -> reopened("\1") + "en"
  "(.*{V}.*[st]or)"                               -> "\1en"            # motoren
  "(.*{V}.*(?:[eëlnr]n?aar|eur|erd|aard|ier|ster|oir|air))" -> "\1s"   # leugenaars, monteurs
  "(.*{V}.*(?:(?<![aeo])um|tion|foon|ail|{C}ar))"       -> "\1s"             # albums, stations
  "(.*)(graaf|soof)"                              -> reopened("\1\2") + "en"
  "(.*)" -> weak_ending("\1") + "s" or before_vowel("\1") + "en"

# Compounds inflect as their last part: hoofdstad, kleinkind, verjaardag.
spelling compound_plural
  "(.{3,})(bad|blad|dag|dak|gat|glas|kind|lid|lied|pad|schip|slag|slot|stad|weg)" -> (
    "\1" + irregular_noun.plural("\2"))

spelling compound_diminutive
  "(.{3,})(blad|gat|glas|pad|schip|machine|jongen)" -> "\1" + irregular_noun.diminutive("\2")

# Nouns with an abstract suffix have no diminutive unless they give one.
spelling shrinkable
  "(.*(?:eling|oning|etting|dding|aring))"                -> "\1"
  ".*{V}.*(?:heid|teit|isme|schap|dom|nis|ie|ing|icus|je)" -> -
  "(.*)"                                                   -> "\1"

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
