"""The errors that a user can cause."""


class LexdbError(Exception):
    """Bad input of any kind. The message names the cause and the place."""
