# Complementisers, and the marks around reported speech.

that: statement_complementiser
whether: question_complementiser
if: question_complementiser
"whether or not": question_complementiser weight=0

for: infinitive_complementiser
that: subjunctive_complementiser

words quoted_statement, quoted_wh_question, quoted_question, quoted_command: weight
  "," 1
  ":" 0.5

words plain_quotation + fronted_clause, inverted_quotation + fronted_clause: weight
  "," 1
  "?" 0.1
  "!" 0.1

words plain_quotation + fronted_question, inverted_quotation + fronted_question: weight
  "," 0.1
  "?" 1
