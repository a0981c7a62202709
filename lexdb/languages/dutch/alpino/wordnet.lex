# The credit for the sorts of imported nouns. common/wordnet_sorts.toml maps them.

about credits "Sorts of nouns and facts about words derived from Open Dutch WordNet (Marten Postma, Emiel van Miltenburg, Roxane Segers, Anneleen Schoen and Piek Vossen) and the hypernym links of WordNet 3.0, Copyright 2006 by Princeton University."
about licence "The sorts and facts from Open Dutch WordNet: CC BY-SA 4.0. From Princeton WordNet: the WordNet 3.0 licence."
