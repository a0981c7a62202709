# Examples of inference problems, which `lexdb nli` makes again with other words.
# Under each hypothesis stand the premises that give it each label.

problems upward_monotonicity
  vary man oud lezen boek dik
  hypothesis      "een oude man leest een boek"
    entailment    "een oude man leest een dik boek"
    contradiction "geen man leest een boek"
    neutral       "een man leest een dik boek"
  hypothesis      "een man leest een dik boek"
    entailment    "een oude man leest een dik boek"
    contradiction "geen man leest een boek"
    neutral       "een oude man leest een boek"

problems downward_monotonicity
  vary man oud lezen boek dik
  hypothesis      "geen oude man leest een boek"
    entailment    "geen man leest een boek"
    contradiction "een oude man leest een dik boek"
    neutral       "geen man leest een dik boek"
  hypothesis      "geen man leest een dik boek"
    entailment    "geen man leest een boek"
    contradiction "een oude man leest een dik boek"
    neutral       "geen oude man leest een boek"

problems universal_monotonicity
  vary man oud lezen boek dik
  hypothesis      "elke oude man leest een boek"
    entailment    "elke man leest een boek" "elke man leest een dik boek"
    contradiction "geen oude man leest een boek"
    neutral       "een oude man leest een dik boek"
  hypothesis      "elke man leest een dik boek"
    entailment    "alle mannen lezen een dik boek"
    contradiction "een oude man leest geen boek"
    neutral       "elke oude man leest een dik boek" "elke man leest een boek"

problems negation
  vary Jan lezen boek dik
  hypothesis      "Jan leest geen dik boek"
    entailment    "Jan leest geen boek" "niemand leest een dik boek"
    contradiction "Jan leest een dik boek"
    neutral       "niet iedereen leest een dik boek"
  hypothesis      "Jan leest een boek"
    entailment    "Jan leest een dik boek"
    contradiction "Jan leest geen boek" "niemand leest een boek"
    neutral       "Jan leest geen dik boek"

problems quantifiers
  vary man slapen
  hypothesis      "sommige mannen slapen"
    entailment    "veel mannen slapen" "de meeste mannen slapen"
    contradiction "geen man slaapt"
    neutral       "iemand slaapt"
  hypothesis      "niet alle mannen slapen"
    entailment    "sommige mannen slapen niet" "een man slaapt niet"
    contradiction "elke man slaapt"
    neutral       "een man slaapt"
  hypothesis      "elke man slaapt"
    entailment    "alle mannen slapen"
    contradiction "geen man slaapt" "sommige mannen slapen niet"
    neutral       "een man slaapt" "minstens twee mannen slapen"

problems proportions
  vary man lezen boek dik
  hypothesis      "de meeste mannen lezen een dik boek"
    entailment    "alle mannen lezen een dik boek"
    contradiction "geen man leest een boek" "de meeste mannen lezen geen boek"
    neutral       "de meeste mannen lezen een boek"
  hypothesis      "weinig mannen lezen een dik boek"
    entailment    "weinig mannen lezen een boek"
    contradiction "veel mannen lezen een dik boek"
    neutral       "veel mannen lezen een boek"

problems numerals
  vary man slapen twee|drie vier|vijf zes|zeven|acht|tien
  hypothesis      "minstens vier mannen slapen"
    entailment    "zes mannen slapen" "meer dan vier mannen slapen"
    contradiction "hoogstens twee mannen slapen" "minder dan vier mannen slapen"
    neutral       "minstens twee mannen slapen" "hoogstens zes mannen slapen"
  hypothesis      "hoogstens vier mannen slapen"
    entailment    "hoogstens twee mannen slapen" "minder dan vier mannen slapen"
    contradiction "zes mannen slapen" "meer dan vier mannen slapen"
    neutral       "minstens twee mannen slapen" "hoogstens zes mannen slapen"

problems voice
  vary Jan Marie kussen
  hypothesis      "Marie wordt door Jan gekust"
    entailment    "Jan kust Marie"
    contradiction "Jan kust Marie niet"
    neutral       "Marie kust Jan" "Marie wordt gekust"
  hypothesis      "Jan kust Marie"
    entailment    "Marie wordt door Jan gekust"
    contradiction "Marie wordt niet door Jan gekust"
    neutral       "Jan wordt door Marie gekust" "Marie wordt gekust"

problems swapped_roles
  vary Jan Marie Piet kussen
  hypothesis      "Jan kust Marie"
    entailment    "Jan en Piet kussen Marie" "Jan kust Marie en Piet"
    neutral       "Marie en Piet kussen Jan" "Marie kust Jan en Piet"

problems relatives
  vary man slapen lezen boek
  hypothesis      "een man leest een boek"
    entailment    "een man die een boek leest slaapt" "een man die slaapt leest een boek"
    contradiction "er is geen man die een boek leest"
    neutral       "geen man die slaapt leest een boek" "een man die geen boek leest slaapt"
  hypothesis      "geen man die slaapt leest een boek"
    entailment    "geen man leest een boek" "geen man slaapt"
    contradiction "een man die een boek leest slaapt"
    neutral       "een man die geen boek leest slaapt"

problems factives
  vary Jan Marie slapen weten|beseffen|betreuren|merken denken|hopen|vermoeden|beweren
  hypothesis      "Marie slaapt"
    entailment    "Jan weet dat Marie slaapt" "Jan weet niet dat Marie slaapt"
    contradiction "Jan weet dat Marie niet slaapt"
    neutral       "Jan denkt dat Marie slaapt" "Jan denkt dat Marie niet slaapt"
  hypothesis      "Marie slaapt niet"
    entailment    "Jan weet dat Marie niet slaapt"
    contradiction "Jan weet dat Marie slaapt" "Jan weet niet dat Marie slaapt"
    neutral       "Jan denkt dat Marie slaapt" "Jan denkt dat Marie niet slaapt"

problems implicatives
  vary Jan kopen boek vergeten|weigeren|verzuimen beloven|hopen|overwegen
  hypothesis      "Jan kocht het boek"
    entailment    "Jan slaagde erin het boek te kopen"
    contradiction "Jan vergat het boek te kopen" "Jan slaagde er niet in het boek te kopen"
    neutral       "Jan beloofde het boek te kopen"
  hypothesis      "Jan kocht het boek niet"
    entailment    "Jan vergat het boek te kopen" "Jan slaagde er niet in het boek te kopen"
    contradiction "Jan slaagde erin het boek te kopen"
    neutral       "Jan beloofde het boek te kopen"

problems attitudes
  vary Jan kopen boek dik
  hypothesis      "Jan wil een boek kopen"
    entailment    "Jan wil een dik boek kopen"
    neutral       "iemand wil een dik boek kopen"
  hypothesis      "Jan wil een dik boek kopen"
    entailment    "iedereen wil een dik boek kopen"
    neutral       "Jan wil een boek kopen"

problems comparatives
  vary Jan Marie Piet oud|lang|rijk|sterk|slim|snel
  hypothesis      "Jan is ouder dan Marie"
    entailment    "Jan is ouder dan Piet en Piet is ouder dan Marie"
    contradiction "Marie is ouder dan Piet en Piet is ouder dan Jan"
    neutral       "Jan is ouder dan Piet en Marie is ouder dan Piet"
    neutral       "Piet is ouder dan Jan en Piet is ouder dan Marie"

problems connectives
  vary Jan Marie slapen
  hypothesis      "Marie slaapt"
    entailment    "Jan en Marie slapen" "Jan slaapt niet maar Marie slaapt"
    contradiction "Jan slaapt maar Marie slaapt niet"
    neutral       "Jan of Marie slaapt" "als Jan slaapt, slaapt Marie"

problems modifiers
  vary Jan lezen boek dik tuin
  hypothesis      "Jan leest in de tuin een boek"
    entailment    "Jan leest in de tuin een dik boek"
    contradiction "Jan leest geen boek"
    neutral       "Jan leest een dik boek"
  hypothesis      "Jan leest een dik boek"
    entailment    "Jan leest in de tuin een dik boek"
    contradiction "Jan leest geen boek"
    neutral       "Jan leest in de tuin een boek"

problems kinds
  vary Jan hond|kat|paard|konijn|koe|schaap|muis|vos zien|horen|tekenen|zoeken|aaien
  vary geit|ezel|varken|hamster|leeuw|aap
  hypothesis      "Jan ziet een hond"
    entailment    "Jan ziet een hond en een geit"
    contradiction "Jan ziet geen dier"
    neutral       "Jan ziet een dier"
  hypothesis      "Jan ziet een dier"
    entailment    "Jan ziet een hond"
    contradiction "niemand ziet een dier"
    neutral       "Jan ziet geen hond"
  hypothesis      "Jan ziet geen hond"
    entailment    "Jan ziet geen dier"
    contradiction "Jan ziet een hond en een geit"
    neutral       "Jan ziet een dier" "Jan ziet geen geit"
