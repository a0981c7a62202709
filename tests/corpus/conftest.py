from tests.generator.lexicons import built, meadow, meadow_path  # noqa: F401
