from tests.generator.lexicons import (  # noqa: F401
    built,
    meadow,
    meadow_path,
    orchard,
    orchard_path,
    orchard_with,
)
