# Titles, and the words that unknown ones are like.

NNs: family_name weight=0

guess run "[A-Z][a-z]+s" like "NNs"

# An unknown word may be a compound, and one with a hyphen an adjective as well.
compounds n

guess "[a-z]+(-[a-z]+)+" like "well-known"

"well-known": adjective gradable=no weight=0

NN: any_name weight=0

words title_noun: gender
  "Mr."  masculine
  Mr     masculine concept=Mr.
  "Mrs." feminine
  Mrs    feminine  concept=Mrs.
  "Ms."  feminine
  Ms     feminine  concept=Ms.
  Miss   feminine
  Sir    masculine
  "Dr."
  Dr     .         concept=Dr.
  "Prof."
  "St."
