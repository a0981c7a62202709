# Fixed expressions and collocations. The lemma is the verb, and `fixed` the rest.

words idiom passive=no: fixed weight kind
  nemen      "de benen"                  1.5 travel     concept=de_benen_nemen
  slaan      "op de vlucht"              0.6 travel     auxiliary=zijn concept=op_de_vlucht_slaan
  vallen     "in slaap"                  3   change     auxiliary=zijn subject=human|infant|pet concept=in_slaap_vallen
  vallen     "door de mand"              0.6 change     auxiliary=zijn concept=door_de_mand_vallen
  vallen     "met de deur in huis"       0.3 speech     auxiliary=zijn concept=met_de_deur_in_huis_vallen
  vallen     "in het water"              0.4 change     auxiliary=zijn subject=party|plan|journey concept=in_het_water_vallen
  vallen     "in de smaak"               0.5 state      auxiliary=zijn subject=dish|show|plan concept=in_de_smaak_vallen
  lopen      "uit de hand"               1   change     auxiliary=zijn subject=party|meeting concept=uit_de_hand_lopen
  lopen      "tegen de lamp"             0.4 change     auxiliary=zijn concept=tegen_de_lamp_lopen
  lopen      "in de soep"                0.2 change     auxiliary=zijn subject=plan concept=in_de_soep_lopen
  lopen      gevaar                      0.4 state      concept=gevaar_lopen
  gaan       "op reis"                   1.5 travel     auxiliary=zijn concept=op_reis_gaan
  gaan       "met pensioen"              0.7 change     auxiliary=zijn subject=adult concept=met_pensioen_gaan
  gaan       "aan de slag"               1   work       auxiliary=zijn concept=aan_de_slag_gaan
  gaan       "van start"                 0.5 change     auxiliary=zijn subject=contest|task concept=van_start_gaan
  gaan       failliet                    0.4 change     auxiliary=zijn subject=company concept=failliet_gaan
  gaan       akkoord                     0.6 speech     auxiliary=zijn subject=adult|authority concept=akkoord_gaan
  komen      "te laat"                   2   travel     auxiliary=zijn subject=human|public_transport concept=te_laat_komen
  komen      "op bezoek"                 1.2 travel     auxiliary=zijn concept=op_bezoek_komen
  komen      "tot stand"                 0.2 change     auxiliary=zijn subject=plan|regulation concept=tot_stand_komen
  komen      "aan het licht"             0.4 change     auxiliary=zijn subject=crime|problem concept=aan_het_licht_komen
  komen      "aan de orde"               0.3 change     auxiliary=zijn subject=problem|plan concept=aan_de_orde_komen
  komen      "om het leven"              0.1 change     auxiliary=zijn subject=adult concept=om_het_leven_komen
  komen      "van pas"                   0.4 state      auxiliary=zijn subject=tool|funds concept=van_pas_komen
  komen      "in actie"                  0.4 deed       auxiliary=zijn subject=authority|adult concept=in_actie_komen
  komen      tevoorschijn                0.4 travel     auxiliary=zijn subject=animal|child concept=tevoorschijn_komen
  raken      "in paniek"                 0.8 change     auxiliary=zijn concept=in_paniek_raken
  raken      "in de war"                 0.6 change     auxiliary=zijn concept=in_de_war_raken
  staan      "in brand"                  0.7 state      subject=building|car concept=in_brand_staan
  staan      "in de rij"                 0.8 state      concept=in_de_rij_staan
  staan      "in de file"                0.6 state      subject=adult concept=in_de_file_staan
  staan      "te koop"                   0.8 state      subject=home|car|boat concept=te_koop_staan
  staan      "met de mond vol tanden"    0.2 state      concept=met_de_mond_vol_tanden_staan
  vliegen    "in brand"                  0.3 change     auxiliary=zijn subject=building|car concept=in_brand_vliegen
  zitten     "in de put"                 0.4 state      concept=in_de_put_zitten
  zitten     "met de handen in het haar" 0.3 state      concept=met_de_handen_in_het_haar_zitten
  liggen     "voor de hand"              0.4 state      subject=plan concept=voor_de_hand_liggen
  hebben     gelijk                      2   state      concept=gelijk_hebben
  hebben     ongelijk                    0.2 state      concept=ongelijk_hebben
  hebben     haast                       1   state      concept=haast_hebben
  hebben     honger                      1.5 state      concept=honger_hebben
  hebben     dorst                       1   state      concept=dorst_hebben
  hebben     pech                        0.8 state      concept=pech_hebben
  doen       boodschappen                2.5 work       concept=boodschappen_doen
  doen       "de afwas"                  1   work       concept=de_afwas_doen
  doen       "de was"                    0.6 work       concept=de_was_doen
  doen       "een dutje"                 0.7 pastime    concept=een_dutje_doen
  doen       pijn                        0.8 state      subject=limb concept=pijn_doen
  doen       "water bij de wijn"         0.2 deed       subject=adult concept=water_bij_de_wijn_doen
  maken      ruzie                       1   speech     concept=ruzie_maken
  maken      lawaai                      0.7 deed       subject=child|machine concept=lawaai_maken
  maken      "een ommetje"               0.4 pastime    concept=een_ommetje_maken
  halen      adem                        0.1 deed       concept=adem_halen
  houden     woord                       0.3 deed       concept=woord_houden
  houden     "voet bij stuk"             0.3 speech     concept=voet_bij_stuk_houden
  houden     "een oogje in het zeil"     0.3 perception concept=een_oogje_in_het_zeil_houden
  kijken     televisie                   1.5 sitting    concept=televisie_kijken
  kijken     tv                          0.7 sitting    concept=tv_kijken
  kijken     "de kat uit de boom"        0.3 deed       concept=de_kat_uit_de_boom_kijken
  spelen     piano                       1.2 pastime    concept=piano_spelen
  spelen     gitaar                      0.8 pastime    concept=gitaar_spelen
  spelen     viool                       0.5 pastime    concept=viool_spelen
  spelen     "met vuur"                  0.2 deed       concept=met_vuur_spelen
  zetten     "de bloemetjes buiten"      0.2 pastime    concept=de_bloemetjes_buiten_zetten
  zetten     "de puntjes op de i"        0.1 work       concept=de_puntjes_op_de_i_zetten
  doorhakken "de knoop"                  0.3 deed       particle=door concept=de_knoop_doorhakken
  slaan      "de spijker op de kop"      0.2 speech     concept=de_spijker_op_de_kop_slaan
  slaan      alarm                       0.3 speech     concept=alarm_slaan
  gooien     "roet in het eten"          0.2 deed       subject=weather concept=roet_in_het_eten_gooien
  gooien     "de handdoek in de ring"    0.2 deed       concept=de_handdoek_in_de_ring_gooien
  bijten     "door de zure appel"        0.1 deed       concept=door_de_zure_appel_bijten
  geven      "de geest"                  0.3 change     subject=machine|device|car concept=de_geest_geven
  geven      gas                         0.2 deed       subject=adult concept=gas_geven
  trekken    "aan de bel"                0.2 speech     subject=adult concept=aan_de_bel_trekken
  nemen      "het woord"                 0.5 speech     subject=adult concept=het_woord_nemen
  nemen      ontslag                     0.5 deed       subject=adult concept=ontslag_nemen
  nemen      plaats                      0.2 deed       concept=plaats_nemen
  verliezen  "de moed"                   0.3 change     concept=de_moed_verliezen
  breken     "het ijs"                   0.1 deed       concept=het_ijs_breken

words idiom + with_dummy_object kind=state: fixed weight
  hebben druk     1   concept=het_druk_hebben
  hebben koud     0.8 concept=het_koud_hebben
  hebben warm     0.4 concept=het_warm_hebben
  hebben moeilijk 0.3 concept=het_moeilijk_hebben

words prepositional_verb + with_dummy_object kind=speech passive=no: weight preposition oblique
  hebben 0.3 over topic|human|notion|field|show|book concept=het_hebben_over

words transitive_idiom: fixed weight object kind
  houden    "in de gaten"            5   human|pet|luggage                                perception concept=in_de_gaten_houden
  houden    "voor de gek"            2   human                                            speech     concept=voor_de_gek_houden
  houden    "op de hoogte"           0.8 adult                                            speech     concept=op_de_hoogte_houden
  houden    geheim                   0.6 plan|problem                                     deed       concept=geheim_houden
  laten     "in de steek"            2   human                                            deed       concept=in_de_steek_laten
  laten     "met rust"               1.5 human|pet                                        deed       concept=met_rust_laten
  stellen   "op de hoogte"           0.6 adult                                            speech     concept=op_de_hoogte_stellen
  stellen   "op prijs"               0.7 quality|statement                                state      concept=op_prijs_stellen
  stellen   "aan de orde"            0.3 problem                                          speech     concept=aan_de_orde_stellen
  stellen   "op de proef"            0.2 human                                            deed       concept=op_de_proef_stellen
  brengen   "in gevaar"              0.6 human|plan                                       deed       concept=in_gevaar_brengen
  brengen   "in de war"              0.5 human                                            deed       concept=in_de_war_brengen
  brengen   "in kaart"               0.3 problem|landscape                                work       concept=in_kaart_brengen
  brengen   "aan het licht"          0.3 crime|problem                                    deed       concept=aan_het_licht_brengen
  brengen   "onder woorden"          0.3 feeling|opinion                                  speech     concept=onder_woorden_brengen
  brengen   "tot stand"              0.1 regulation                                       work       concept=tot_stand_brengen
  nemen     "in beslag"              0.4 car|valuable|device                              deed       subject=authority concept=in_beslag_nemen
  nemen     "in dienst"              0.4 professional                                     deed       subject=company concept=in_dienst_nemen
  nemen     "in gebruik"             0.2 machine|venue                                    deed       subject=organisation concept=in_gebruik_nemen
  nemen     "onder de loep"          0.3 problem|plan                                     perception concept=onder_de_loep_nemen
  nemen     "in de maling"           0.5 human                                            speech     concept=in_de_maling_nemen
  nemen     "met een korreltje zout" 0.3 story|statement                                  state      concept=met_een_korreltje_zout_nemen
  nemen     serieus                  0.7 human|problem|statement                          state      concept=serieus_nemen
  zien      "over het hoofd"         1   problem|fact|message                             perception concept=over_het_hoofd_zien
  zien      "door de vingers"        0.4 problem|crime                                    deed       concept=door_de_vingers_zien
  hebben    nodig                    4   tool|device|funds|car|bicycle|medicine|belonging state      passive=no concept=nodig_hebben
  hebben    "onder de knie"          0.4 language|field                                   state      passive=no concept=onder_de_knie_hebben
  krijgen   "onder de knie"          0.3 language|field                                   change     passive=no concept=onder_de_knie_krijgen
  leren     "uit het hoofd"          0.5 music|fact                                       work       concept=uit_het_hoofd_leren
  steken    "in brand"               0.3 home|car                                         deed       subject=private_person concept=in_brand_steken
  zetten    "op straat"              0.2 adult                                            deed       subject=company concept=op_straat_zetten
  zetten    "in het zonnetje"        0.3 human                                            deed       concept=in_het_zonnetje_zetten
  zetten    "te koop"                0.4 home|car|boat                                    deed       subject=adult concept=te_koop_zetten
  doen      "op slot"                1   opening|bicycle|car                              deed       concept=op_slot_doen
  doen      "op de post"             0.4 message                                          deed       concept=op_de_post_doen
  leiden    "om de tuin"             0.3 human                                            deed       concept=om_de_tuin_leiden
  tikken    "op de vingers"          0.2 human                                            speech     concept=op_de_vingers_tikken
  tikken    "op de kop"              0.2 picture|furniture|valuable                       deed       concept=op_de_kop_tikken
  wijzen    "van de hand"            0.2 plan                                             speech     concept=van_de_hand_wijzen
  verliezen "uit het oog"            0.3 human                                            perception concept=uit_het_oog_verliezen
  maken     wakker                   1   human|infant                                     deed       concept=wakker_maken
  maken     kapot                    0.7 toy|device                                       deed       concept=kapot_maken

words prepositional_idiom: fixed weight preposition oblique kind
  houden   rekening        3    met   weather|human|problem              state   concept=rekening_houden
  hebben   zin             3    in    dish|pastry|drink|party|journey    state   passive=no concept=zin_hebben
  hebben   trek            0.8  in    dish|pastry|fruit                  state   passive=no concept=trek_hebben
  hebben   last            2    van   noise|illness|insect               state   passive=no concept=last_hebben
  hebben   "een hekel"     2    aan   task|private_person|weather|insect state   passive=no concept=een_hekel_hebben
  hebben   behoefte        0.6  aan   journey|hot_drink                  state   passive=no concept=behoefte_hebben
  hebben   verstand        0.8  van   car|field|machine                  state   passive=no concept=verstand_hebben
  hebben   spijt           0.8  van   plan|statement|crime               state   passive=no concept=spijt_hebben
  hebben   medelijden      0.7  met   human|pet                          state   passive=no concept=medelijden_hebben
  hebben   moeite          0.7  met   task|field|regulation              state   passive=no concept=moeite_hebben
  hebben   recht           0.4  op    funds                              state   passive=no concept=recht_hebben
  hebben   vertrouwen      0.5  in    adult|plan                         state   passive=no concept=vertrouwen_hebben
  hebben   belangstelling  0.4  voor  field                              state   passive=no concept=belangstelling_hebben
  hebben   bezwaar         0.3  tegen plan                               state   passive=no concept=bezwaar_hebben
  hebben   invloed         0.2  op    plan|child                         state   passive=no concept=invloed_hebben
  hebben   "de pest"       0.05 aan   task                               state   passive=no concept=de_pest_hebben
  nemen    afscheid        2    van   human                              speech  concept=afscheid_nemen
  nemen    "een voorbeeld" 0.2  aan   human                              deed    concept=een_voorbeeld_nemen
  nemen    genoegen        0.2  met   statement|funds                    deed    concept=genoegen_nemen
  nemen    wraak           0.1  op    private_person                     deed    concept=wraak_nemen
  maken    gebruik         1.2  van   device|machine|regulation          deed    concept=gebruik_maken
  maken    kennis          1    met   human                              deed    concept=kennis_maken
  maken    ruzie           0.8  met   human                              speech  concept=ruzie_maken
  maken    "een einde"     0.6  aan   problem|meeting                    deed    concept=een_einde_maken
  maken    indruk          0.6  op    human                              deed    concept=indruk_maken
  maken    bezwaar         0.4  tegen plan                               speech  concept=bezwaar_maken
  maken    kans            0.2  op    funds                              state   passive=no concept=kans_maken
  uitmaken deel            0.3  van   team                               state   passive=no particle=uit concept=deel_uitmaken
  besteden aandacht        0.7  aan   problem|child                      deed    concept=aandacht_besteden
  geven    antwoord        0.8  op    question|message                   speech  concept=antwoord_geven
  geven    "de voorkeur"   0.4  aan   plan|drink                         state   concept=de_voorkeur_geven
  geven    leiding         0.2  aan   team|company                       work    subject=adult concept=leiding_geven
  doen     "een beroep"    0.3  op    adult|authority                    speech  concept=een_beroep_doen
  doen     onderzoek       0.6  naar  illness|crime|animal               work    subject=professional concept=onderzoek_doen
  doen     aangifte        0.3  van   crime                              speech  subject=adult concept=aangifte_doen
  leggen   "de nadruk"     0.2  op    problem                            speech  concept=de_nadruk_leggen
  brengen  "een bezoek"    0.7  aan   venue|settlement|private_person    pastime concept=een_bezoek_brengen
  opnemen  contact         1    met   adult|organisation                 speech  particle=op concept=contact_opnemen
  gaan     akkoord         0.7  met   plan                               speech  auxiliary=zijn subject=adult|authority concept=akkoord_gaan
  gaan     "op zoek"       1    naar  home|belonging|pet                 deed    auxiliary=zijn concept=op_zoek_gaan
  steken   "de draak"      0.2  met   human|plan                         speech  concept=de_draak_steken
  spelen   "een rol"       0.2  in    show                               state   passive=no concept=een_rol_spelen
  komen    "in aanmerking" 0.2  voor  funds                              state   auxiliary=zijn passive=no concept=in_aanmerking_komen

words dative_idiom: fixed weight kind
  lezen     "de les"                 1   speech  concept=de_les_lezen
  geven     "een hand"               2   deed    concept=een_hand_geven
  geven     gelijk                   1   speech  concept=gelijk_geven
  geven     "de schuld"              1.2 speech  concept=de_schuld_geven
  geven     antwoord                 0.5 speech  concept=antwoord_geven
  geven     "een zoen"               0.6 deed    concept=een_zoen_geven
  doen      "een plezier"            0.7 deed    concept=een_plezier_doen
  doen      pijn                     0.5 deed    concept=pijn_doen
  doen      "de groeten"             0.5 speech  concept=de_groeten_doen
  wijzen    "de weg"                 1.5 speech  concept=de_weg_wijzen
  houden    gezelschap               0.8 pastime concept=gezelschap_houden
  wensen    succes                   0.7 speech  concept=succes_wensen
  maken     "het hof"                0.1 deed    concept=het_hof_maken
  zeggen    gedag                    0.4 speech  concept=gedag_zeggen
  steken    "een hart onder de riem" 0.3 speech  concept=een_hart_onder_de_riem_steken
  uithangen "de keel"                0.2 state   subject=task|weather|noise passive=no particle=uit concept=de_keel_uithangen
  schieten  "te hulp"                0.4 deed    auxiliary=zijn passive=no concept=te_hulp_schieten
  schieten  "te binnen"              0.3 change  auxiliary=zijn subject=fact passive=no concept=te_binnen_schieten
  staan     "te woord"               0.3 speech  subject=adult concept=te_woord_staan
  vallen    "in de rede"             0.4 speech  auxiliary=zijn passive=no concept=in_de_rede_vallen

words reflexive_idiom: fixed weight kind
  maken     zorgen          3   state   concept=zorgen_maken
  maken     druk            0.8 state   concept=druk_maken
  maken     "uit de voeten" 0.7 travel  concept=uit_de_voeten_maken
  voelen    thuis           0.8 state   concept=thuis_voelen
  lachen    "een bult"      0.1 pastime concept=een_bult_lachen
  schrikken "een hoedje"    0.3 change  auxiliary=zijn concept=een_hoedje_schrikken
  werken    "in het zweet"  0.2 work    concept=in_het_zweet_werken
  houden    "van de domme"  0.2 deed    concept=van_de_domme_houden
  houden    "op de vlakte"  0.1 speech  concept=op_de_vlakte_houden

words reflexive_prepositional_idiom: fixed weight preposition oblique kind
  maken  zorgen      3    over child|problem|funds|pet state concept=zorgen_maken
  maken  druk        1    over problem|charge          state concept=druk_maken
  maken  schuldig    0.3  aan  crime                   deed  concept=schuldig_maken
  breken "het hoofd" 0.3  over problem                 state concept=het_hoofd_breken
  geven  rekenschap  0.05 van  problem                 state concept=rekenschap_geven

words clause_idiom passive=no: fixed weight kind
  hebben  "in de gaten"      2   perception concept=in_de_gaten_hebben
  krijgen "in de gaten"      0.7 perception concept=in_de_gaten_krijgen
  hebben  "het gevoel"       1.5 state      concept=het_gevoel_hebben
  hebben  "de indruk"        1.2 state      concept=de_indruk_hebben
  hebben  "het idee"         0.7 state      concept=het_idee_hebben
  komen   "tot de conclusie" 0.7 perception auxiliary=zijn concept=tot_de_conclusie_komen
  hebben  geluk              0.5 state      concept=geluk_hebben
  hebben  spijt              0.5 state      concept=spijt_hebben

words control_idiom passive=no: fixed weight kind
  hebben  zin           2   state  concept=zin_hebben
  hebben  "de neiging"  0.4 state  concept=de_neiging_hebben
  krijgen "de kans"     1   change concept=de_kans_krijgen
  krijgen toestemming   0.7 change concept=toestemming_krijgen
  zien    kans          0.3 deed   concept=kans_zien
  doen    moeite        0.7 work   concept=moeite_doen
  doen    "een poging"  0.7 deed   concept=een_poging_doen
  nemen   "de moeite"   0.4 deed   concept=de_moeite_nemen
  nemen   "de tijd"     0.6 deed   concept=de_tijd_nemen
  staan   "op het punt" 1   state  concept=op_het_punt_staan

words collocation: fixed weight kind
  nemen     besluit    2   deed    subject=adult|authority
  nemen     beslissing 1.5 deed    subject=adult|authority
  nemen     maatregel  1   deed    subject=authority|company
  nemen     risico     0.6 deed
  nemen     douche     0.7 deed
  nemen     bad        0.5 pastime
  nemen     pauze      0.6 pastime
  nemen     foto       0.6 deed
  stellen   vraag      3   speech
  stellen   eis        0.3 speech  subject=adult
  maken     fout       2   change
  maken     wandeling  1.5 pastime
  maken     reis       1.2 pastime
  maken     afspraak   1   speech
  maken     grap       1   speech
  maken     opmerking  0.8 speech
  maken     keuze      0.6 deed
  doen      voorstel   1.2 speech
  doen      aanbod     0.3 speech  subject=adult
  doen      belofte    0.3 speech
  doen      uitspraak  0.1 speech  subject=adult
  geven     advies     0.7 speech
  geven     voorbeeld  0.6 speech
  geven     concert    0.4 work    subject=professional
  houden    toespraak  0.8 speech  subject=adult
  houden    lezing     0.4 speech  subject=professional
  voeren    gesprek    0.8 speech
  voeren    discussie  0.3 speech
  voeren    oorlog     0   deed    subject=country
  trekken   conclusie  0.5 perception
  sluiten   contract   0.3 deed    subject=adult|company
  sluiten   akkoord    0.2 deed    subject=organisation
  afleggen  examen     0.3 work    particle=af
  afleggen  verklaring 0.2 speech  subject=adult particle=af
  indienen  klacht     0.5 speech  subject=adult particle=in
  lijden    nederlaag  0.2 change  subject=team
  slaken    zucht      0.2 speech
  roken     sigaret    0.4 pastime subject=adult
  aansteken kaars      0.5 deed    particle=aan
  aandoen   lamp       0   deed    particle=aan
  uitdoen   lamp       0   deed    particle=uit
  blussen   brand      0.4 work    subject=adult|authority
  graven    kuil       0.3 work
  maaien    gras       0   work
  kammen    haar       0   deed
  poetsen   tand       0   deed
  plakken   band       0   work

# An instrument or a game needs no article.
spelen: bare_object_verb weight=0
