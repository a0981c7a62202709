# The function words of grammar/frames.lex.

als: role_marker
