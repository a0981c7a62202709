# Verbs with "zich".

words reflexive_verb: weight kind
  schamen          4   state
  vergissen        3   change
  vervelen         3   state
  haasten          2   travel
  wassen           2   deed   subject=human|pet
  scheren          0.7 deed   subject=adult
  aankleden        1.5 deed   particle=aan
  uitkleden        0.3 deed   particle=uit
  omkleden         0.7 deed   particle=om
  afdrogen         0.3 deed   particle=af
  verslapen        1   change
  verslikken       0.3 change
  verspreken       0.2 change
  vermaken         1   change
  amuseren         0.6 change
  ontspannen       0.7 change
  concentreren     0.6 deed
  inspannen        0   work   particle=in
  voorbereiden     0.5 deed   particle=voor
  verstoppen       1.2 deed   subject=child|pet
  verbergen        0.3 deed
  omdraaien        0.8 deed   particle=om
  bukken           0.2 deed
  bewegen          0   travel subject=animate
  verontschuldigen 0.7 speech
  voorstellen      0.5 speech particle=voor
  melden           0.3 speech
  aanmelden        0.3 deed   particle=aan
  inschrijven      0.3 deed   particle=in
  bedenken         0.4 change
  gedragen         0   deed   subject=child
  misdragen        0.2 deed
  aanpassen        0.3 change particle=aan
  verdedigen       0.3 deed
  verzetten        0.2 deed
  overgeven        0.1 deed   particle=over
  terugtrekken     0.2 deed   particle=terug
  bezeren          0.4 change
  snijden          0   change
  beheersen        0.1 deed
  ergeren          0.3 state
  aanstellen       0.2 deed   subject=child particle=aan
  redden           0   deed
  verspreiden      0.2 change subject=illness
  ontwikkelen      0   change subject=child|settlement
  voordoen         0   change subject=problem particle=voor
  herhalen         0   change subject=mishap

words reflexive_prepositional_verb: weight preposition oblique kind
  verheugen        3    op    party|journey|show           state
  schamen          1.5  voor  statement|garment|problem    state
  ergeren          2    aan   noise|human                  state
  verbazen         1.5  over  statement|plan|charge        state
  verwonderen      0.1  over  statement                    state
  interesseren     1.5  voor  field|game                   state
  bemoeien         1.5  met   problem|plan|task            deed
  voorbereiden     1.5  op    contest|meeting|journey|task deed   particle=voor
  concentreren     0.7  op    task|problem                 deed
  bezighouden      0.6  met   field|problem|task           deed   particle=bezig
  verdiepen        0.4  in    field|problem|publication    deed
  vergissen        0.2  in    fact                         change
  houden           0.8  aan   regulation                   deed
  verzetten        0.6  tegen plan|regulation              deed
  neerleggen       0.2  bij   plan                         deed   particle=neer
  aanpassen        0.2  aan   regulation                   change particle=aan
  aansluiten       0.3  bij   team                         deed   particle=aan
  aanmelden        0.5  voor  contest|meeting              deed   particle=aan
  inschrijven      0.4  voor  contest|meeting              deed   particle=in
  verontschuldigen 0.4  voor  statement|problem            speech
  opwinden         0.4  over  plan|charge|statement        state  particle=op
  bekommeren       0.2  om    child|pet                    state
  ontfermen        0.2  over  child|pet                    deed
  abonneren        0.1  op    publication                  deed
  richten          0.1  op    task|problem                 deed
  wenden           0.1  tot   professional|authority       speech
  inzetten         0.2  voor  plan|child                   deed   particle=in
  beperken         0    tot   topic                        deed
  beschermen       0.2  tegen weather                      deed
  verstoppen       0.2  voor  human                        deed
  wijden           0.05 aan   field                        deed

words reflexive_transitive_verb: weight object kind
  herinneren  5   fact|story|journey|party|mishap state      known=yes
  veroorloven 0   car|journey|home                state
  voorstellen 0   home|mishap                     perception particle=voor
  aanschaffen 0.2 device|car                      deed       particle=aan known=no
  aantrekken  0   statement                       state      particle=aan
  toe-eigenen 0   funds                           deed       particle=toe
  permitteren 0   journey                         deed

words reflexive_location_verb: weight oblique kind
  bevinden   2    building|room|settlement state
  verstoppen 1    room|grounds             deed
  vestigen   0.5  settlement|country       deed  subject=adult|company
  afspelen   0.5  settlement|country       state subject=story|show particle=af
  ophouden   0.05 grounds                  state particle=op

words reflexive_direction_verb: weight oblique kind
  haasten 3   venue|room travel
  begeven 0.1 venue|room travel
  spoeden 0.1 venue      travel

words reflexive_clause_verb: weight kind
  herinneren  4   state
  realiseren  2   change
  voorstellen 0.7 perception particle=voor
  verbeelden  0.3 state
  bedenken    0   perception
  schamen     0.4 state

words reflexive_question_verb: weight kind
  afvragen   6   state particle=af
  herinneren 0.3 state whether=no

words reflexive_control_verb: weight kind
  voornemen   3   deed particle=voor
  haasten     0.4 deed
  schamen     0   state
  verplichten 0   deed
  inspannen   0.2 work particle=in

voelen: reflexive_predicative_verb kind=state
