# The function words of grammar/extraction.lex.

",": fronted_statement
"?": fronted_wh_question, fronted_question
"!": fronted_command
",": fronted_wh_question, fronted_question, fronted_command weight=0.1
"?": fronted_statement weight=0.01
"!": fronted_statement weight=0.1

zo: reporting_adverb

",": parenthesis

":": quoted_statement, quoted_wh_question, quoted_question, quoted_command

dan: resumption

wat: free_relative concept=ding
wie: free_relative concept=persoon
hetgeen: free_relative concept=ding

waar: free_place_relative

dan: resumed_condition
