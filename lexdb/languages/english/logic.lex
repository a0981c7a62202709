# What the function words mean for inference. docs/inference.md explains each kind of fact.

# The kind that "someone" and the names of people have.
facts sort
  person human

# Quantifiers and amounts

facts indefinite
  some one either "a few" "a little" "a bit" "a bit of" "a couple of" "a number of"
  ever anywhere somewhere "at all"
facts majority
  most
facts downward
  few little
facts negation
  few    many
  little much
facts synonym
  many much "a lot of" "lots of" "a lot" "plenty of" plenty
facts hypernym
  "too many"|"so many"|"too much"|"so much" many
  many                                      several

facts at_least
  "at least" as so
facts more_than
  "more than" over comparative more
facts at_most
  "at most" "up to" "no more than"
facts fewer_than
  "fewer than" "less than" less
facts exactly
  exactly
facts exclusive
  only just
facts equative
  "just as"
facts standard
  than as

# Pronouns

facts anaphoric
  he she it they
facts male
  he
facts female
  she
facts plural
  they
facts inanimate
  it

# Verbs of being, and prepositions

facts existential
  be exist
facts posture
  stand sit lie hang
facts locative
  in inside on at near by beside behind under above below between outside "next to" "in front of"
  "on top of"
facts partitive
  of among
facts negation
  without with
facts converse
  above         below
  "in front of" behind
  beside        beside
  near          near
  before        after
facts synonym
  beside "next to" alongside
  near "close to"
  under underneath beneath
  on upon
  around round
  inside "inside of" within
  outside "outside of"
  off "off of"
  of compound
facts hypernym
  beside|"next to" near
  for              compound
  inside|into      in
  "on top of"|onto on
facts antonym
  in|inside outside
  on|above  under|below
  into      "out of"
  up        down

# Auxiliaries, conjunctions and adverbs that bear on a whole clause

facts upward
  will would can could must should may might shall ought have_to going_to used_to got_to had_better
  probably perhaps maybe certainly apparently possibly surely presumably likely evidently
  undoubtedly while when after to "in order" by command
facts downward
  without before rarely seldom hardly barely scarcely
facts preventive
  without almost nearly
facts intensional
  almost nearly
facts veridical
  certainly undoubtedly used_to
facts synonym
  perhaps maybe possibly
  rarely seldom
  hardly barely scarcely
