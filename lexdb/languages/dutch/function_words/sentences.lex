# The function words of grammar/sentences.lex.

",": address_first, address_last

"wat een": exclamation

words interjection:
  ja
  nee
  hoor
  hè
  toch
  alsjeblieft
  alstublieft
  "a.u.b."
  sorry
  oh
  ach
  nou
  goed
  oké
