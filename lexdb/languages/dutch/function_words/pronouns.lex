# The function words of grammar/pronouns.lex.

words first_person: concept case number stress weight
  ik   ik  nom   sing yes 5
  "'k" ik  nom   sing no  0
  mij  ik  obliq sing yes 1.5
  me   ik  obliq sing no  1.5
  wij  wij nom   plur yes 1.5
  we   wij nom   plur no  2.5
  ons  wij obliq plur yes 1.5

words second_person: concept case number stress weight
  jij    jij    nom   sing yes 2
  je     jij    nom   sing no  3
  jou    jij    obliq sing yes 1.5
  je     jij    obliq sing no  1
  jullie jullie nom   plur yes 1
  jullie jullie obliq plur yes 0.5

words polite_pronoun: concept case number weight
  u   u   nom   sing 1
  u   u   obliq sing 0.5
  ge  gij nom   sing 0
  gij gij nom   sing 0

words personal_pronoun: concept case number stress weight
  hij  hij          nom   sing yes 5
  hem  hij          obliq sing yes 3
  "'m" hij          obliq sing no  0
  zij  zij          nom   sing yes 2
  ze   zij          nom   sing no  2
  haar zij          obliq sing yes 3
  zij  zij_meervoud nom   plur yes 1
  ze   zij_meervoud nom   plur no  2
  hen  zij_meervoud obliq plur yes 1.5
  hun  zij_meervoud obliq plur yes 0
  ze   zij_meervoud obliq plur no  0
  men  men          nom   sing no  0
  die  die          .     .    yes 0
  deze deze         .     .    yes 0

# It leans on the word before it.
ie: personal_pronoun concept=hij case=nom number=sing stress=no weight=0
  synsem.leaning = yes

words neuter_pronoun: concept stress weight
  het  het no  2
  "'t" het no  0
  dat  dat yes 1.5
  dit  dit yes 0.5

words presentative_pronoun: case stress
  het nom no
  dat nom yes
  dit nom yes

het: dummy_pronoun
"'t": dummy_pronoun weight=0

er: impersonal_pronoun case=nom

words reflexive_pronoun: person number weight
  me   1 sing 1
  mij  1 sing 0.1
  ons  1 plur 1
  je   2 .    1
  zich 3 .    1

words anaphor: person number
  mezelf   1 sing
  mijzelf  1 sing weight=0
  onszelf  1 plur
  jezelf   2 .
  zichzelf 3 .
  uzelf    3 sing weight=0
  zich     3 .    weight=0 stress=no

elkaar: reciprocal number=plur

iedereen: universal_pronoun + personal concept=persoon
alles: universal_pronoun + vague_pronoun concept=ding gender=het sort=food|story weight=0.4
allen: universal_pronoun + personal concept=persoon number=plur weight=0
ieder: universal_pronoun + personal concept=persoon weight=0
iemand: indefinite_pronoun + personal concept=persoon
iets: indefinite_pronoun + vague_pronoun concept=ding gender=het sort=food|drink|noise|story
wat: indefinite_pronoun concept=ding gender=het stress=no weight=0
  synsem.kind := neuter
  synsem.class := little
niemand: negative_pronoun + personal concept=persoon
niets: negative_pronoun + vague_pronoun concept=ding gender=het sort=food|drink|noise|story
niks: negative_pronoun concept=ding gender=het sort=thing|substance|information weight=0

words amount_pronoun: number gender
  veel         sing het
  "te veel"    sing het
  zoveel       sing het
  meer         sing het
  genoeg       sing het
  "een beetje" sing het
  velen        plur de
  sommigen     plur de
  enkelen      plur de
  anderen      plur de
  beiden       plur de
  allebei      plur de

weinig: small_amount_pronoun gender=het
minder: small_amount_pronoun gender=het

words definite_pronoun: number gender
  degene      sing de
  degenen     plur de
  diegene     sing de
  datgene     sing het
  hetzelfde   sing het
  zoiets      sing het
  "de mijne"  .    de
  "de jouwe"  .    de
  "het mijne" sing het
  "het jouwe" sing het
  degeen      sing de

wie: interrogative_pronoun + personal concept=persoon number=sing
wie: interrogative_pronoun + personal concept=persoon number=plur weight=0
wat: interrogative_pronoun concept=ding number=sing gender=het sort=thing|substance|abstract
  synsem.kind := neuter
  synsem.frame.reference := vague
hoeveel: interrogative_pronoun sort=unit|money weight=0
  synsem.index = X
  means amount(X, hoeveel)
  synsem.class := unit
welke: interrogative_pronoun sort=thing weight=0
  synsem.index = X
  means kind(X, given)

die: relative_pronoun gender=de
dat: relative_pronoun gender=het
wat: relative_pronoun gender=het weight=0

wie: oblique_relative_pronoun case=obliq

er: referring_r_pronoun concept=het weight=3
  synsem.stress := no
daar: referring_r_pronoun concept=dat weight=2
hier: referring_r_pronoun concept=dit weight=0.3

words quantified_r_pronoun: quantifier
  ergens  some
  nergens no
  overal  every

er: anticipating_r_pronoun

waar: interrogative_r_pronoun, relative_r_pronoun

words amount_pronoun: number gender
  "een paar"   plur de
  "een aantal" plur de
  "de meesten" plur de
  "het meeste" sing het
  weinigen     plur de
  "van alles"  sing het
  "heel wat"   sing het

words definite_pronoun: number gender
  diegenen plur de
  zulks    sing het
  hijzelf  sing de
  zijzelf  .    de

words personal_pronoun weight=0: concept case number stress
  hemzelf  hij obliq sing yes
  haarzelf zij obliq sing yes
  "d'r"    zij obliq sing no

"een ieder": universal_pronoun + personal concept=persoon weight=0
menigeen: indefinite_pronoun + personal concept=persoon weight=0
