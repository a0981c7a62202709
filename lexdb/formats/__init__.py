"""Other people's formats, a module or a package for each."""
