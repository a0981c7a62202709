# Weights, sorts and style for grammar/word_order.lex.

# The neutral middle field: existential er 5, subject 10, weak pronouns 12, er 15, definite objects
# 20, adverbs of time and attitude 22 to 38, niet 40, manner 45, indefinite objects 50, place 55.
precedence place, synsem.place

# Side by side these are one word (eraan, daarmee), and those a stutter (aan aan).
avoid r[] pp[gap.cat: r]
avoid particle[form: aan] pp[form: aan]
avoid pp[form: aan] v[form: progressive]
