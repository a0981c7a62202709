# The possessives of idioms.

words own_pronoun: person number gender
  my    1 sing
  your  2
  his   3 sing masculine
  her   3 sing feminine
  its   3 sing neuter
  our   1 plur
  their 3 plur
