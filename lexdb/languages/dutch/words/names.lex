# Names.

words person_name: weight
  Jan         8
  Marie       8
  Piet        6
  Tom         5
  Anna        5
  Kees        3
  Els         3
  Peter       3
  Lisa        3
  Emma        3
  Sophie      2
  Eva         2
  Sanne       2
  Julia       2
  Maria       2
  Mary        0.1
  Daan        2
  Lucas       1
  Thomas      1
  Bram        2
  Tim         1
  Joost       1
  Wim         2
  Henk        2
  Klaas       1
  Hans        1
  Paul        1
  Karel       1
  Willem      1
  Pieter      1
  Dirk        1
  Bart        1
  Mark        1
  Erik        1
  Jeroen      1
  Maarten     1
  Sander      1
  Ruben       1
  Floris      0.5
  Gijs        0.5
  Koen        1
  Johan       1
  Frank       0.5
  David       1
  Simon       0.5
  Mohammed    1
  Ahmed       1
  Ali         0.5
  Youssef     0.5
  Fatima      1
  Laura       1
  Sara        1
  Lotte       1
  Femke       1
  Anne        1
  Inge        1
  Ingrid      1
  Saskia      1
  Marieke     1
  Anneke      1
  Linda       1
  Karin       1
  Monique     0.5
  Esther      1
  Iris        1
  Noor        1
  Tess        0.5
  Mieke       1
  Petra       1
  Nina        1
  Hanna       0.5
  Yasmin      0.5
  Merel       0.5
  Fleur       0.5
  Jasmijn     0.2
  Bas         0.5
  Lars        0.5
  Rob         0.5
  Stijn       0.5
  Niels       0.5
  Thijs       0.5
  Roos        0
  Job         0
  Bob         0
  Ben         0
  Ken         0
  Jansen      0.3
  "De Vries"  0.2
  "De Jong"   0.1
  Smit        0.1
  Peeters     0.1
  Rembrandt   0.02
  Sinterklaas 0.05
  God         0

words place_name sort=settlement: weight
  Amsterdam  8
  Rotterdam  4
  Utrecht    4
  "Den Haag" 3
  Leiden     3
  Groningen  3
  Eindhoven  1
  Maastricht 2
  Haarlem    1
  Delft      1
  Nijmegen   1
  Arnhem     1
  Breda      1
  Tilburg    0.5
  Zwolle     1
  Leeuwarden 0.5
  Enschede   0.3
  Gouda      0.5
  Brussel    3
  Antwerpen  3
  Gent       2
  Brugge     1
  Leuven     1
  Parijs     3
  Londen     2
  Berlijn    2
  Rome       2
  Madrid     1
  Wenen      0.5
  Moskou     0.2
  Athene     0.3
  Lissabon   0.3
  "New York" 1
  Washington 0.1
  Boston     0.1
  Tokio      0.3
  Paramaribo 0.3

words place_name sort=country: weight
  Nederland   5
  België      4
  Duitsland   3
  Frankrijk   4
  Engeland    2
  Spanje      3
  Italië      3
  Portugal    1
  Griekenland 1
  Zwitserland 1
  Oostenrijk  1
  Zweden      1
  Noorwegen   1
  Denemarken  0.7
  Finland     0.3
  Polen       0.5
  Ierland     0.5
  Schotland   0.4
  Luxemburg   0.3
  Rusland     0.3
  Turkije     1
  Marokko     1
  Egypte      0.4
  Israël      0.1
  Suriname    0.7
  Indonesië   0.7
  China       1
  Japan       1
  India       0.6
  Amerika     1.5
  Canada      0.7
  Mexico      0.3
  Brazilië    0.4
  Australië   0.6
  Europa      0.5
  Afrika      0.5
  Azië        0.3
  Vlaanderen  0.5
  Wallonië    0.1
  Holland     0.1
  Friesland   1
  Limburg     0.7
  Zeeland     0.7
  Brabant     0.5
  Drenthe     0.4

words organisation_name: weight sort
  Ajax      1   team
  Feyenoord 0.7 team
  PSV       0.5 team
  Philips   0.7 company
  Shell     0.3 company
  KLM       0.3 company
  Unicef    0.2 company

words day_name: weight
  maandag   1
  dinsdag   1
  woensdag  1
  donderdag 1
  vrijdag   1
  zaterdag  1.5
  zondag    1.5

words month_name: weight
  januari   1
  februari  1
  maart     1
  april     1
  mei       1
  juni      1
  juli      1
  augustus  1
  september 1
  oktober   1
  november  1
  december  1

words language_name: weight
  Nederlands 4
  Engels     3
  Frans      3
  Duits      3
  Spaans     2
  Italiaans  1
  Russisch   0.5
  Chinees    0.7
  Japans     0.4
  Arabisch   0.5
  Turks      0.5
  Fries      0.5
  Latijn     0.3
  Grieks     0.4
  Portugees  0.3
  Zweeds     0.3
