# The particle of a separable verb that names none: op-ruimen, mee-nemen, samen-vatten.

# A lemma that gives its own forms is taken as it stands, since they may hold the particle.
spelling leading_particle at "+"
  "[+](?:aanbidden|aanschouwen|aanvaarden|afficheren|bijten|innen|openbaren|opteren)" -> -
  "[+](?:meesmuilen|rechtvaardigen|vrijwaren|waarborgen|waarschuwen)"                  -> -
  "[+](.*)" -> if_empty(given("stem") or given("past") or given("participle") or "") + (
    before_known_verb("\1") or before_likely_verb("\1") or before_strong_verb("\1"))

letters Particle = aan aaneen achteraan achterna achterom achterop achterover achteruit af bij bijeen binnen boven buiten heen in ineen langs mede mee na naast neer omhoog omlaag omver onderuit op opeen opzij overeen overeind rond samen tegemoet tegen tegenover terecht terug thuis toe tussen uit uiteen vooraf voorbij voorop voorover voort vooruit weg

# Adjectives and nouns that serve as particles.
letters Predicate = bekend bezig bloot deel dicht dood droog dwars fijn flauw fout geheim gelijk gereed gerust gevangen goed groot hard kaal kapot kennis klaar klem kwijt leeg les lief los open plaats plat prijs raak recht schoon schuil stand stil stop stuk tekort teleur teniet tentoon teweeg tewerk vast verder vrij waar wakker warm wijs zoek zwart

spelling before_known_verb at "+"
  "(?:na|mee|toe)[+](?:.elen|.eren|[aeiou].*)" -> -                       # nagelen, toeteren
  "({Particle}|{Predicate})[+]-?(.*)"          -> if_word(known_verb("\2")) + "\1"
  "({Either})[+](.*)"                          -> if_word(known_verb("\2")) + likelier_reading("\0")

spelling known_verb
  "zijn|maken|stellen|zetten|leggen|halen" -> "\0"
  ".*"                                     -> verb_forms.lemma("\0") or strong_past("\0")

# The longest particle counts: vooruit-blikken.
spelling before_likely_verb
  "(?:na|mee|toe)[aeiou].*|inter.*|in.*[eë]ren" -> -
  "(voor(?:af|bij|op|over|uit)|{Predicate})(.*)" -> if_word(likely_verb("\2")) + ("\1" ? -)
  "(aan|af(?!f)|uit|weg|terug|neer|rond|samen)(.{3,}eren)" -> "\1" ? -
  "({Particle}|{Either})(.*)"              -> if_word(likely_verb("\2")) + likelier_reading("\1+\2")

# A Dutch onset and two syllables. A stressed -eren is mostly a loan's: informeren.
spelling likely_verb
  "-(.*)"                   -> "\1"
  "{V}*{C}*e[lnr]en"        -> -
  "(.*er)en"                -> schwa_stem("\1")
  "(?:{C}|[bdfgkptvw]r|[bfgkpsv]l|[dktz]w|kn|s[cjkmnptw]|s[pt]r|spl|s?chr?|){V}.*{V}.*n" -> "\0"

# Autorijden is separable and stofzuigen is not, which spelling doesn't show.
spelling before_strong_verb at "+"
  "(?!be|ge|her|ont|ver)(.{3,})[+](.{5,})" -> if_word(strong.past("\2")) + (- ? "\1")

# These are particles when they have the stress (óverstappen), and prefixes when not (overtúígen).
letters Either = achter door mis om onder over vol voor weer

spelling likelier_reading
  "achter[+](?:blijven|houden|laten|liggen|lopen|staan|stellen)"                  -> "achter"
  "onder[+](?:brengen|dompelen|duiken|lopen|sneeuwen|spuiten|stoppen|verdelen)"   -> "onder"
  "mis[+](?:gaan|grijpen|lopen|schieten|slaan|tasten)"                            -> "mis"
  "weer[+](?:geven|keren|zien)"                                                   -> "weer"
  "over[+](?:blijven|boeken|brengen|doen|dragen|gaan|geven|gieten|halen|hevelen|houden)" -> "over" ? -
  "over[+](?:koken|laten|lopen|maken|nemen|plaatsen|schakelen|schieten|schrijven|slaan)" -> "over" ? -
  "over[+](?:springen|stappen|steken|typen|vliegen|waaien|werken|zetten)"         -> "over" ? -
  "vol[+](?:gieten|gooien|houden|laden|lopen|maken|proppen|stoppen|stromen|tanken|zitten)" -> "vol"
  "door[+](?:boren|breken|denken|drenken|dringen|gronden|kruisen|leven|spekken|staan)"   -> - ? "door"
  "door[+](?:klieven|snijden|steken|voelen|waden|weken|zeven|zien|zoeken)"        -> - ? "door"
  "om[+](?:armen|cirkelen|floersen|geven|grenzen|heinen|helzen|hullen|kaderen|kleden)"   -> - ? "om"
  "om[+](?:klemmen|knellen|lijnen|lijsten|muren|randen|ringen|schrijven|singelen|sluiten)" -> - ? "om"
  "om[+](?:spannen|strengelen|vatten|wikkelen|zeilen|zomen|zwachtelen)"           -> - ? "om"
  "voor[+](?:komen|spellen|voelen|zien|zeggen|onderstellen)"                      -> - ? "voor"
  "(in|na|door|om|voor)[+].*"                                                     -> "\1" ? -
  "({Particle})[+].*"                                                             -> "\1"
  "(.*)[+].*"                                                                     -> - ? "\1"
