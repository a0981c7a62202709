"""The errors that a user can cause."""


class LexdbError(Exception):
    """Bad input of any kind. The message names the cause and the place."""


class UnreadableLexicon(LexdbError):
    """An open lexicon can't be read any more: its file is damaged, changed or closed."""
