"""What an import took, what it left out and what was wrong in its source."""

from collections import Counter, defaultdict
from collections.abc import Iterator

#: Slips past this number are counted, but not kept.
MAX_WARNINGS = 200


class Slip(Exception):
    """A fact, or a part of one, does not have the form that Alpino prescribes."""


class Report:
    """Counts by topic, such as "verb frames", and within a topic by kind."""

    def __init__(self) -> None:
        self.taken: defaultdict[str, Counter[str]] = defaultdict(Counter)
        self.skipped: defaultdict[str, Counter[str]] = defaultdict(Counter)
        self.warnings: list[str] = []
        self.slips = 0
        self.bundled = 0  # lemmas left out because the sources have the same word and frame

    def warn(self, file: str, line: int, message: str) -> None:
        self.slips += 1
        if self.slips <= MAX_WARNINGS:
            self.warnings.append(f"{file}:{line}: {message[:200]}")

    def lines(self) -> Iterator[str]:
        """The report as text."""
        for topic in dict.fromkeys([*self.taken, *self.skipped]):
            taken, skipped = self.taken[topic].total(), self.skipped[topic].total()
            if taken:
                share = taken / (taken + skipped)
                yield f"Alpino {topic}: mapped {taken:,} of {taken + skipped:,} ({share:.1%})"
            if skipped:
                kinds = sorted(self.skipped[topic].items(), key=lambda kind: (-kind[1], kind[0]))
                listed = ", ".join(f"{kind} {count:,}" for kind, count in kinds)
                yield f"Alpino {topic}: skipped {skipped:,}: {listed}"
        yield f"Alpino: {self.bundled:,} lemmas gave way to the same word and frame in the sources"
        if self.slips > MAX_WARNINGS:
            yield f"Alpino: {self.slips - MAX_WARNINGS:,} more slips are not shown"
