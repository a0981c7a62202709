"""What `lexdb train` learns from a treebank: a tagger, a dependency parser, and feature weights."""
