# What is said, thought, felt and paid.

words noun sort=story: article weight
  verhaal      het 7   small=yes
  sprookje     het 1.5
  grap         de  2   small=yes
  mop          de  1
  geheim       het 1   sort=news
  leugen       de  0.7 sort=news
  anekdote     de  0.4 diminutive=-
  legende      de  0.2 diminutive=-
  droom        de  0
  geschiedenis de  0   number=sing
  waarheid     de  0.5 sort=news number=sing

words mass_noun sort=news diminutive=-: article weight
  nieuws het 2
  onzin  de  0.3 adjective=none determiner=bare|demonstrative

words noun sort=statement diminutive=-: article weight
  vraag        de  5   sort=question diminutive=vraagje
  antwoord     het 4
  opmerking    de  2
  uitleg       de  1   plural=-
  verklaring   de  1
  advies       het 1.5
  waarschuwing de  0.7
  klacht       de  1
  verzoek      het 1   sort=question
  reactie      de  0.7
  uitspraak    de  0.5
  argument     het 0.6
  excuus       het 0.4 plural=excuses
  belofte      de  0.3 plural=beloften|beloftes
  compliment   het 0.2 diminutive=complimentje
  tip          de  0.5 plural=tips
  woord        het 0   diminutive=woordje
  voorbeeld    het 0.5 diminutive=voorbeeldje
  beschrijving de  0.3
  vertaling    de  0
  mededeling   de  0.3
  kritiek      de  0.4
  bevel        het 0.1
  eis          de  0.2 plural=eisen
  commentaar   het 0.2
  protest      het 0
  uitdrukking  de  0
  groet        de  0   diminutive=groetje

words noun sort=fact diminutive=-: article weight
  naam           de  3
  adres          het 3
  nummer         het 1.5
  telefoonnummer het 1
  datum          de  1   plural=data|datums
  reden          de  1.5 plural=redenen
  oorzaak        de  1.5
  betekenis      de  1.5
  resultaat      het 1.5
  uitslag        de  1
  wachtwoord     het 0.8
  code           de  0.6
  titel          de  0.5
  detail         het 0.5
  verschil       het 0
  gevolg         het 0
  getal          het 0.4
  cijfer         het 0.4
  bewijs         het 0.3
  inhoud         de  0
  gegeven        het 0
  letter         de  0   diminutive=lettertje
  teken          het 0
  doel           het 0
  onderwerp      het 0.3
  thema          het 0
  signaal        het 0

words mass_noun sort=fact diminutive=-: article weight
  informatie de 1

words noun sort=plan diminutive=-: article weight
  plan        het 6   diminutive=plannetje
  voorstel    het 4
  oplossing   de  2
  besluit     het 1.5
  beslissing  de  1.5
  maatregel   de  1   plural=maatregelen
  keuze       de  0   plural=keuzes|keuzen
  methode     de  0   plural=methoden|methodes
  ontwerp     het 0.8
  aanbod      het 0.7 plural=-
  strategie   de  0.3 plural=strategieën
  aanpak      de  0   plural=-
  beleid      het 0.2 plural=-
  initiatief  het 0
  systeem     het 0
  alternatief het 0
  schema      het 0
  verandering de  0
  wijziging   de  0

words noun sort=opinion diminutive=-: article weight
  mening    de  2
  theorie   de  1
  standpunt het 0.7
  conclusie de  0.7
  opvatting de  0.3
  oordeel   het 0.3
  visie     de  0.2
  principe  het 0.1

words noun sort=regulation diminutive=-: article weight
  regel       de  3
  wet         de  2
  verbod      het 0.6
  voorwaarde  de  0.4 plural=voorwaarden
  voorschrift het 0.3
  regeling    de  0.4
  traditie    de  0.3
  norm        de  0.1

words noun sort=problem diminutive=-: article weight
  probleem     het 7   diminutive=probleempje
  fout         de  0.5 diminutive=foutje sort=notion
  raadsel      het 1
  kwestie      de  1
  zaak         de  0.7 diminutive=zaakje
  vergissing   de  0
  misverstand  het 0.7
  moeilijkheid de  0
  gevaar       het 0
  risico       het 0
  situatie     de  0
  nadeel       het 0
  tekort       het 0
  gebrek       het 0
  schade       de  0   plural=-
  bezwaar      het 0.2 sort=statement
  zorg         de  0
  toestand     de  0

words mass_noun sort=feeling diminutive=- determiner=possessive|definite: article weight
  liefde         de  1
  angst          de  1.5
  verdriet       het 1.5
  vreugde        de  0.7
  woede          de  0.7
  plezier        het 0.7
  pijn           de  1
  honger         de  0.5
  dorst          de  0.4
  spijt          de  0.5
  hoop           de  0.3
  geluk          het 0.4
  medelijden     het 0.4
  trots          de  0.2
  schaamte       de  0.3
  jaloezie       de  0.3
  twijfel        de  0.3
  spanning       de  0.4
  stress         de  0.3
  vertrouwen     het 0.3
  respect        het 0.3
  haat           de  0.1
  paniek         de  0.2
  schrik         de  0.1
  verbazing      de  0.2
  teleurstelling de  0.3
  heimwee        het 0.2
  enthousiasme   het 0.2
  belangstelling de  0.2
  interesse      de  0.1
  bewondering    de  0.2
  slaap          de  0.05
  haast          de  0.1
  rust           de  0.1

words mass_noun sort=quality diminutive=- determiner=bare|possessive|quantifier|amount: article weight
  geduld         het 1.5
  moed           de  1.5
  talent         het 1
  humor          de  0.7
  kennis         de  0
  ervaring       de  0.7
  kracht         de  0.5
  schoonheid     de  0
  eerlijkheid    de  0
  wijsheid       de  0
  verstand       het 0
  fantasie       de  0.4
  gedrag         het 0
  gezondheid     de  0
  macht          de  0.2
  invloed        de  0.2
  succes         het 0.4
  vrijheid       de  0
  zelfvertrouwen het 0.4

words mass_noun sort=funds diminutive=-: article weight
  geld      het 8
  zakgeld   het 0.6
  spaargeld het 0.4
  kapitaal  het 0.02 sort=notion
  korting   de  0.02 sort=notion
  winst     de  0.02 sort=notion

words noun sort=funds diminutive=-: article weight
  bedrag     het 1.5
  salaris    het 1   determiner=possessive number=sing
  loon       het 0.4 determiner=possessive number=sing
  inkomen    het 0.2 determiner=possessive number=sing
  subsidie   de  0.4
  beloning   de  0.5
  fooi       de  0.5
  pensioen   het 0.2 determiner=possessive number=sing
  erfenis    de  0.3
  lening     de  0.3
  uitkering  de  0.2
  vergoeding de  0.3
  budget     het 0.2 determiner=possessive number=sing
  bijdrage   de  0.2 plural=bijdragen
  beurs      de  0   plural=beurzen

words noun sort=charge diminutive=-: article weight
  rekening    de  4
  prijs       de  2.5
  huur        de  2   number=sing
  boete       de  2
  belasting   de  1
  schuld      de  0
  tarief      het 0.3
  rente       de  0.3 number=sing
  premie      de  0.2
  contributie de  0.2 number=sing

words plural_noun sort=charge diminutive=-: article weight
  kosten de 1

words noun sort=song: article weight
  lied      het 4   small=yes
  melodie   de  1   plural=melodieën diminutive=melodietje
  volkslied het 0.3
  symfonie  de  0.2 plural=symfonieën sort=instrumental
  refrein   het 0.05

words mass_noun sort=instrumental diminutive=-: article weight
  muziek de 4
  jazz   de 0.4

words noun sort=noise: article weight
  geluid   het 3
  stem     de  2
  knal     de  1
  gil      de  0.5 number=sing
  schreeuw de  0.4 number=sing
  schot    het 0.3
  klap     de  0.3
  alarm    het 0.4
  sirene   de  0.4 diminutive=-
  toon     de  0
  zucht    de  0.1 number=sing
  lach     de  0.1 plural=-

words mass_noun sort=noise diminutive=-: article weight
  lawaai  het 2
  herrie  de  0.7
  applaus het 0.4
  gelach  het 0.4
  stilte  de  0

words mass_noun sort=illness diminutive=- determiner=bare: article weight
  griep     de 2
  koorts    de 2
  hoofdpijn de 2
  buikpijn  de 1
  kiespijn  de 0.7
  kanker    de 0
  hoest     de 0

words noun sort=illness diminutive=- number=sing: article weight
  ziekte      de  1.5 plural=ziekten|ziektes
  verkoudheid de  0.6
  blessure    de  0.5
  infectie    de  0.3
  virus       het 0.2
  allergie    de  0.2 plural=allergieën

words noun sort=language: article weight
  taal    de  1
  dialect het 0.1 diminutive=-

words mass_noun sort=field diminutive=- determiner=bare: article weight
  geschiedenis   de 1
  wiskunde       de 2
  natuurkunde    de 1
  scheikunde     de 0.7
  biologie       de 1
  economie       de 1
  filosofie      de 1
  psychologie    de 0.7
  taalkunde      de 0.7
  geneeskunde    de 0.6
  aardrijkskunde de 0.4
  kunst          de 1
  literatuur     de 0.8
  politiek       de 0.6
  techniek       de 0.4
  informatica    de 0.4
  poëzie         de 0.3
  architectuur   de 0.3
  grammatica     de 0.2

# With a complement.
words noun, clause_noun diminutive=-: article weight sort
  feit        het 0.7 fact
  idee        het 2   plan    diminutive=ideetje
  gedachte    de  0.5 opinion plural=gedachten|gedachtes
  gerucht     het 1   news
  bewering    de  0.4 statement
  gevoel      het 0.3 feeling plural=gevoelens
  indruk      de  0.1 opinion
  vermoeden   het 0.3 opinion
  verwachting de  0.1 opinion
  overtuiging de  0.1 opinion

words clause_noun diminutive=-: article weight sort
  bericht   het 1    news
  nieuws    het 1    news   plural=-
  verhaal   het 0.4  story
  kans      de  0.1  notion
  hoop      de  0.05 notion plural=-
  conclusie de  0.2  opinion
  bewijs    het 0.2  fact
  mening    de  0.1  opinion
  gevaar    het 0.05 problem
  opmerking de  0.3  statement

words question_noun diminutive=-: article weight sort
  vraag   de 1    question
  twijfel de 0.05 feeling

words noun, infinitive_noun diminutive=-: article weight sort
  kans         de  0.2  notion
  poging       de  0.05 notion
  mogelijkheid de  0.05 notion
  gelegenheid  de  0.05 notion
  wens         de  0.05 notion
  manier       de  0.1  notion plural=manieren
  recht        het 0.05 notion
  plicht       de  0.05 notion
  gewoonte     de  0.1  notion plural=gewoonten|gewoontes
  bedoeling    de  0.05 notion
  neiging      de  0.02 notion
  behoefte     de  0.05 notion plural=behoeften|behoeftes

words infinitive_noun diminutive=-: article weight sort
  plan     het 2    plan
  voorstel het 1.5  plan
  besluit  het 1    plan
  idee     het 0.7  plan
  verzoek  het 0.5  statement
  advies   het 0.5  statement
  belofte  de  0.3  statement
  opdracht de  0.3  task
  reden    de  0.1  fact    plural=redenen
  tijd     de  0.02 notion
  moed     de  0.05 quality plural=-

words prepositional_noun diminutive=-: article weight sort preposition oblique
  antwoord    het 1    statement op   message|question
  reactie     de  0.5  statement op   plan|message
  boek        het 2    book      over field|animal|country|mishap
  artikel     het 1    passage   over topic|field         plural=artikelen|artikels
  verhaal     het 1    story     over animal|journey|mishap
  film        de  0.7  show      over animal|mishap|crime plural=films
  vraag       de  0.7  question  over topic
  gesprek     het 0.5  meeting   over topic
  brief       de  0.7  message   aan  human|authority
  oplossing   de  1    plan      voor problem
  oorzaak     de  0.7  fact      van  mishap|problem|illness
  foto        de  1.5  picture   van  human|mammal|building
  reis        de  1    journey   naar settlement|country
  bezoek      het 0.2  journey   aan  venue|settlement
  uitnodiging de  0.5  message   voor party|meeting
  kritiek     de  0.2  statement op   plan                plural=-
  onderzoek   het 0.4  task      naar mishap|crime|illness
  gebrek      het 0    problem   aan  funds|quality
  angst       de  0.1  feeling   voor animal
  liefde      de  0.05 feeling   voor human|field

words title_noun diminutive=- plural=-: article weight
  meneer       de 2    sort=private_person
  mevrouw      de 2    sort=private_person
  dokter       de 1    sort=professional
  professor    de 0.5  sort=professional
  minister     de 0.2  sort=professional
  koning       de 0.1  sort=professional
  koningin     de 0.1  sort=professional
  prins        de 0.05 sort=professional
  president    de 0.1  sort=professional
  burgemeester de 0.1  sort=professional
  oom          de 0.3  sort=private_person
  tante        de 0.3  sort=private_person
  heer         de 0    sort=private_person
  stad         de 0.1  sort=settlement
  provincie    de 0    sort=landscape
  gemeente     de 0    sort=authority

# Words that mean little out of context.
words noun sort=notion diminutive=- weight=0.02: article
  aantal               het
  deel                 het diminutive=deeltje
  stuk                 het diminutive=stukje
  gedeelte             het plural=gedeelten|gedeeltes
  helft                de
  rest                 de
  geheel               het
  punt                 het diminutive=puntje
  lijn                 de  diminutive=lijntje
  vorm                 de  diminutive=vormpje
  kleur                de  diminutive=kleurtje
  geur                 de  diminutive=geurtje
  smaak                de  diminutive=smaakje
  maat                 de
  gewicht              het
  lengte               de
  breedte              de
  hoogte               de
  diepte               de
  grootte              de
  afstand              de
  snelheid             de
  temperatuur          de
  richting             de
  kant                 de  diminutive=kantje
  zijde                de  plural=zijden|zijdes
  rand                 de  diminutive=randje
  top                  de  diminutive=topje
  midden               het plural=-
  noorden              het plural=-
  zuiden               het plural=-
  oosten               het plural=-
  westen               het plural=-
  soort                de|het
  type                 het
  wijze                de  plural=wijzen
  geval                het
  belang               het
  voordeel             het
  waarde               de  plural=waarden
  kwaliteit            de
  eigenschap           de
  karakter             het
  niveau               het
  basis                de  plural=-
  bron                 de
  rol                  de  diminutive=rolletje
  functie              de
  positie              de
  baan                 de  diminutive=baantje
  beroep               het
  vak                  het diminutive=vakje
  carrière             de
  hobby                de
  sport                de
  relatie              de
  contact              het
  vriendschap          de
  verband              het
  verhouding           de
  ontwikkeling         de
  proces               het
  effect               het
  middel               het plural=middelen
  stap                 de  diminutive=stapje
  beweging             de
  houding              de
  blik                 de
  glimlach             de  plural=-
  kus                  de  diminutive=kusje
  zoen                 de  diminutive=zoentje
  gebaar               het
  geest                de
  ziel                 de
  geloof               het
  godsdienst           de
  cultuur              de
  wetenschap           de
  herinnering          de
  geheugen             het
  verrassing           de
  wonder               het plural=wonderen
  overwinning          de
  doelpunt             het
  prestatie            de
  straf                de  plural=straffen
  daad                 de
  activiteit           de
  omstandigheid        de
  werkelijkheid        de
  begrip               het
  inzicht              het
  uitzicht             het
  overzicht            het
  achtergrond          de
  sfeer                de
  stijl                de
  model                het plural=modellen diminutive=modelletje
  merk                 het
  versie               de
  reeks                de
  rij                  de  diminutive=rijtje
  volgorde             de
  hoeveelheid          de
  totaal               het
  percentage           het
  gemiddelde           het
  combinatie           de
  structuur            de
  netwerk              het
  verbinding           de
  industrie            de  plural=industrieën
  sector               de  plural=sectoren
  productie            de
  aandeel              het
  verzekering          de
  bestelling           de
  aanbieding           de
  verantwoordelijkheid de
  uitzondering         de
  beurt                de
  lot                  het
  slag                 de
  cirkel               de  diminutive=cirkeltje
  kring                de  diminutive=kringetje
  figuur               de|het
  streep               de  diminutive=streepje
  laag                 de  diminutive=laagje
  bocht                de  diminutive=bochtje
  klimaat              het
  milieu               het
  democratie           de  plural=democratieën
  revolutie            de
  medium               het plural=media
  album                het
  opname               de
  term                 de
  factor               de  plural=factoren
  element              het
  aspect               het
  kader                het
  categorie            de
  klasse               de  plural=klassen
  stand                de
  stemming             de
  toepassing           de
  uitvoering           de
  beetje               het plural=-
  aanleiding           de
  koers                de
  betrekking           de
  voorsprong           de
  achterstand          de
  mate                 de  plural=-
  opzicht              het
  stijging             de
  daling               de
  verbetering          de
  uitbreiding          de
  verhoging            de
  fonds                het
  bod                  het plural=-
  start                de
  afloop               de  plural=-
  komst                de  plural=-
  ontslag              het
  eenheid              de
  blok                 het diminutive=blokje
  massa                de
  praktijk             de
  tegenstelling        de
  verdediging          de
  voorziening          de
  inleiding            de
  publicatie           de
  aard                 de  plural=-
  oppervlakte          de
  personage            het
  opstand              de
  grondwet             de
  benoeming            de
  fusie                de
  motie                de
  bevoegdheid          de
  vernieuwing          de
  evolutie             de
  overeenstemming      de
  referendum           het plural=referenda|referendums

words mass_noun sort=notion diminutive=- weight=0.02: article
  hulp              de
  steun             de
  aandacht          de
  moeite            de
  toestemming       de
  vrede             de
  veiligheid        de
  geweld            het
  verkeer           het
  vervoer           het
  onderwijs         het
  handel            de
  landbouw          de
  verkoop           de
  bouw              de
  groei             de
  gebruik           het
  druk              de
  last              de
  orde              de
  nood              de
  armoede           de
  rijkdom           de
  werkloosheid      de
  dank              de
  eer               de
  wil               de
  adem              de
  zicht             het
  voorkeur          de
  nadruk            de
  zekerheid         de
  samenwerking      de
  leiding           de
  verzet            het
  toegang           de
  internet          het
  reclame           de
  mode              de
  toneel            het
  toeval            het
  pech              de
  afscheid          het
  gezag             het
  bestaan           het
  donker            het
  zin               de concept=zin_lust
  tijd              de
  gelijk            het
  raad              de concept=raad_advies
  ruimte            de
  herstel           het
  medewerking       de
  voorlichting      de
  justitie          de
  onafhankelijkheid de
