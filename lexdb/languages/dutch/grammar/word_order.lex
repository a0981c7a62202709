# Word order. A verb gathers its arguments from the inside out, and its level says how far it is:
# 0 the cluster, 1 the whole right bracket, 2 the middle field, 3 its weak pronouns,
# 5 extraposed phrases, 6 extraposed clauses, 7 everything. After a finite verb in front, 3 is an
# object with geen, and 4 the right bracket.

# Outside the verb phrase
mode complete rank 1
mode leading  rank 1 passes trailing clause             # harder ... dan Jan
mode modifier rank 1 admits 4 passes trailing           # een grotere man dan Jan
mode member   rank 7 raises 4                           # a conjunct, or a modified noun phrase
mode joined   rank 0 admits 1                           # a conjunct inside a word or a cluster
mode remainder rank 4 raises 7                          # what follows a fronted phrase
mode rest     rank 7                                    # what follows a complementiser or a filler

# Verb-final clauses
mode cluster    rank 0 admits 0 passes participle close middle trailing clause
mode participle rank 1 admits 0 passes close middle trailing clause
mode close      rank 1 admits 5 passes trailing clause
  when synsem.place = 15 use weak_middle                # er: dat hij er al jaren woont
mode middle     rank 2 admits 5 passes trailing clause
  when synsem.weak = yes use weak_middle
mode weak_middle rank 2 raises 3 admits 5 passes trailing clause
mode adjunct     rank 2 admits 2 passes middle trailing clause
mode stranded    rank 2 raises 1 admits 1 passes close middle trailing clause
mode clitic      rank 3 admits 2 passes middle trailing clause

# Main clauses
mode far   rank 7 admits 5 passes trailing clause
mode after rank 2 raises 1 admits 5 passes trailing clause
  when synsem.weak = yes use weak_after
mode object_after rank 2 raises 1 admits 5 passes trailing clause
  when synsem.weak = yes use weak_after
  when synsem.anchored = yes use anchored_after
mode anchored_after rank 2 raises 3 admits 5 passes trailing clause
mode weak_after     rank 2 raises 1 admits 5 within 1 passes clause
mode bracket        rank 3 raises 4 admits 5 passes trailing clause
  when synsem.place = 15 use weak_bracket
mode weak_bracket   rank 3 raises 4 admits 5 within 1
mode whole          rank 4 raises 6
mode adjunct_after  rank 2 admits 3 passes after object_after bracket trailing clause far
mode attitude_after rank 2 admits 2 passes after object_after bracket trailing clause far
mode stranded_after rank 3 raises 4 admits 3 passes bracket trailing clause far
mode clitic_after   rank 2 admits 1 passes after object_after bracket whole trailing clause far

# After the right bracket
mode trailing   rank 5
mode extraposed rank 5 admits 5 passes trailing clause far
mode clause     rank 6

order verb_final:
  subject:middle early:middle reflexive:middle recipient:middle scrambled:middle object:middle
  measure:middle predicate:close fixed:close location:close prepositional:close particle:close
  participle:participle adjacent:joined _ verbal:cluster trailing:trailing clause:clause

order verb_first:
  _ subject:after early:after reflexive:after recipient:after scrambled:after object:object_after
  measure:after predicate:bracket fixed:bracket location:bracket prepositional:bracket particle:bracket
  verbal:whole participle:whole trailing:trailing clause:clause

order verb_second:
  subject:far _ early:after reflexive:after recipient:after scrambled:after object:object_after
  measure:after predicate:bracket fixed:bracket location:bracket prepositional:bracket particle:bracket
  verbal:whole participle:whole trailing:trailing clause:clause
