"""A lexicon as the parser, the generator and the realiser see it."""
