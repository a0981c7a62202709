# Verbs with a place or a direction.

words location_verb kind=state passive=no: weight oblique
  wonen         9   home|settlement|country            kind=position
  leven         0   landscape|country                  subject=human|wild_animal
  verblijven    0.4 settlement|country|home
  logeren       0.6 home|settlement
  overnachten   0.4 home|settlement
  zitten        5   room|seat|grounds|public_transport subject=human|pet kind=position
  staan         4   room|grounds|road                  subject=human|bicycle|furniture kind=position
  liggen        4   surface|seat                       subject=publication|message|tool|belonging|clothing|pet kind=position
  hangen        1   room                               subject=picture|garment kind=position
  blijven       1.5 room|settlement|grounds            auxiliary=zijn
  opgroeien     0.6 settlement|country                 auxiliary=zijn kind=change particle=op
  aankomen      1   settlement|country                 auxiliary=zijn kind=change particle=aan
  arriveren     0.2 settlement                         auxiliary=zijn kind=change
  belanden      0   water|settlement                   auxiliary=zijn kind=change
  terechtkomen  0.2 settlement|water                   auxiliary=zijn kind=change particle=terecht
  achterblijven 0.2 room|settlement                    auxiliary=zijn particle=achter
  plaatsvinden  0.7 venue|settlement                   subject=gathering particle=plaats
  voorkomen     0   landscape|country                  subject=wild_animal|bird auxiliary=zijn particle=voor
  groeien       0.5 area                               subject=plant
  drijven       0.2 water                              subject=boat|natural_object
  schuilen      0.1 home

words direction_verb kind=travel auxiliary=zijn: weight oblique
  gaan       14  destination|room|party|show|meeting kind=arrival
  komen      2   party|meeting|settlement            kind=arrival
  lopen      5   venue|grounds|room|opening
  wandelen   1   venue|grounds
  rennen     2   venue|grounds|room|opening
  fietsen    3   venue|grounds|settlement
  rijden     3   venue|settlement|country            subject=adult|car
  reizen     2   settlement|country                  kind=arrival
  vliegen    1.2 country                             subject=adult|bird kind=arrival
  varen      0.2 settlement|country                  subject=adult|boat kind=arrival
  zeilen     0.1 country                             subject=adult kind=arrival
  zwemmen    0   boat
  verhuizen  0.8 settlement|country                  kind=arrival
  emigreren  0.2 country                             subject=adult kind=arrival
  vertrekken 1.2 settlement|country                  kind=arrival
  vluchten   0.4 country                             kind=arrival
  teruggaan  0.8 destination                         particle=terug kind=arrival
  terugkeren 0.4 settlement|country                  particle=terug kind=arrival
  meegaan    0.7 destination|party                   particle=mee kind=arrival
  kruipen    0.2 opening                             subject=infant|pet
  sluipen    0.2 room|opening                        subject=human|pet
  stappen    0   opening|car
  springen   0   opening                             subject=pet
  klimmen    0   structure
  glijden    0   water
  rollen     0   opening                             subject=toy
  stromen    0   water                               subject=water
  trekken    0   country                             subject=bird
  leiden     0   settlement|venue                    subject=road kind=state auxiliary=hebben
  vallen     0   place
  duiken     0   water

words placing_verb kind=deed: weight object oblique
  zetten      6    vessel|luggage|flower                             surface|room
  leggen      6    publication|message|tool|belonging|linen|clothing surface
  hangen      1    picture                                           room
  plaatsen    0.5  furniture|machine                                 room
  stoppen     1.5  publication|belonging|message|funds               luggage
  doen        0    ingredient                                        vessel|dish
  steken      0.2  belonging|message                                 luggage
  neerzetten  0.5  luggage|vessel                                    surface|room                particle=neer
  neerleggen  0.4  publication|tool                                  surface                     particle=neer
  ophangen    0.3  picture                                           room                        particle=op
  bewaren     0.8  document|valuable|picture                         luggage|room
  opbergen    0.3  tool|toy|document                                 luggage|room                particle=op
  verstoppen  0.6  valuable|toy|funds                                room|luggage|grounds
  parkeren    0.6  car                                               road                        subject=adult
  achterlaten 0.4  luggage|belonging                                 public_transport|room|venue particle=achter
  gieten      0.05 drink                                             vessel
  schenken    0    drink                                             vessel
  gooien      0.05 natural_object|toy                                water
  smijten     0    publication|clothing                              surface|seat
  laten       0    luggage|belonging                                 room
  planten     0.3  plant                                             grounds
  doorbrengen 0    journey                                           country|settlement          kind=pastime particle=door

words moving_verb kind=deed: weight object oblique
  brengen      6   child|luggage|private_person venue
  sturen       2   message|luggage              settlement|country
  meenemen     2   child|private_person|pet     destination|party  particle=mee
  dragen       1   luggage|furniture|infant     room
  rijden       0.3 private_person               venue              subject=adult
  slepen       0.3 luggage|furniture            room
  duwen        0.2 bicycle|car                  venue|home
  schuiven     0.2 furniture                    opening
  trekken      0   seat                         surface
  gooien       0   toy                          child|pet
  schoppen     0   toy                          child
  verplaatsen  0.3 furniture                    room
  vervoeren    0.2 furniture|farm_animal        settlement|country subject=adult|company
  terugbrengen 0.4 publication|bicycle          venue              particle=terug
  begeleiden   0.2 human                        venue|room
  leiden       0   human                        room
  lokken       0   pet                          room|grounds
  jagen        0   pet                          grounds
