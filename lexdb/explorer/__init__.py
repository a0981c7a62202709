"""The explorer: web pages that show what is in a lexicon. It needs the extra `lexdb[explorer]`."""
