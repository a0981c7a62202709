# Marks that set off an apposition.

words loose_apposition:
  ","
  "("
  "-"
  "—"
  ":"
