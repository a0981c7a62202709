# The function words of grammar/extraction.lex.

words quotation:
  ","
  "?"
  "!"

zo: reporting_adverb

",": parenthesis

":": quotation_mark

dan: resumption

wat: free_relative concept=ding
wie: free_relative concept=persoon
hetgeen: free_relative concept=ding

waar: free_place_relative
