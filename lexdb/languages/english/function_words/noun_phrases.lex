# Marks that set off an apposition.

words loose_apposition: weight
  "," 1
  "(" 0.1
  "-" 0.1
  "—" 0.1
  ":" 0.1
