# Word order. A verb takes its complements from left to right, and its level says how far it is:
# 0 the verb itself, with its negation and an inverted subject, 1 complements, 2 adverbials after
# them, 3 adverbs before the verb.

mode complete  rank 1
mode close     rank 0                                # n't, and a subject after its auxiliary
mode negation  rank 0                                # not
mode predicate rank 1                                # what follows be
mode oblique   rank 1                                # a complement that an adverbial may precede
mode lone      rank 1 admits 0                       # a word without complements: a sleeping dog
mode medial    rank 2 raises 0 admits 0 passes negation predicate       # is always late
mode adjunct   rank 2 admits 2 passes oblique sentence        # spoke slowly to her
mode sentence  rank 1 raises 3                       # a finite clause, which nothing follows
mode unmodified rank 2 admits 1                      # a noun phrase that has no modifier yet
mode unclosed  rank 2 admits 2                       # or no relative clause
mode relative  rank 1 raises 3
mode conjunct  rank 2
mode preverbal rank 3
mode leading   rank 1 passes trailing                # a bigger house ... than mine
mode trailing  rank 4

order verb_phrase:
  _ contraction:close subject:close negation:negation particle:complete recipient:complete
  object:complete late_particle:complete fixed:complete predicate:predicate result:complete
  location:complete prepositional:oblique agent:oblique verbal:complete clause:oblique
  sentence:sentence
