# Weights, sorts and style for grammar/sentences.lex.

# `style` says what is natural rather than what is possible. At the top of a graph it describes the
# sign itself. Under `synsem` it is one record for a whole clause, on which each time adverb or
# negation writes its own name, so that the generator uses no second one. An infinitive shares that
# record with the verb that controls it, but has a `frame` of its own.
soft style, frame

extend template main_clause
  synsem.clause.frame.level = main

extend template main_statement
  synsem.clause.style.mood = statement

extend template main_command
  synsem.clause.style.relative = none

# People seldom ask about themselves, or about just anybody.
extend template main_question
  synsem.clause.style = [mood: question, speaker: obliq, clause: none]
  synsem.subject.frame.reference = pronoun|name|definite|wh

extend template part_of_expression
  share 1

extend template interjection
  field kind
  field tense
  share 0

extend template interjection_first
  share 0

extend template interjection_last
  share 0

extend template address
  share 0

extend template exclamation
  share 0

extend template lone_interjection
  share 0

# A construction that fits almost anywhere asks for a value that nothing has. That counts as a
# violation, so its readings come after those that do without it.

template marked_phrase
  synsem.frame.reference = marked

template last_resort
  synsem.clause.frame.voice = marked
