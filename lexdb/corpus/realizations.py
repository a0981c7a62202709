"""The answer of `realize` to a line."""

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import islice

from lexdb.corpus.lines import REFUSED, Answer, JsonObject, LineJob
from lexdb.corpus.piped_forms import NO_READING, forms_in
from lexdb.errors import LexdbError
from lexdb.realizer.realizing import DEFAULT_BUDGET, realize
from lexdb.realizer.target import UnsayableError
from lexdb.store.lexicon import Lexicon, require_grammar, store_of
from lexdb.text import Line


@dataclass(frozen=True, kw_only=True)
class Realizing(LineJob):
    """Give the sentences of each logical form, or the first `n` of them."""

    command = "realize"
    positive = ("realized",)

    n: int | None = None
    budget: int = DEFAULT_BUDGET

    def check(self, lexicon: Lexicon) -> None:
        require_grammar(store_of(lexicon), "realise")
        if not (self.n is None or (isinstance(self.n, int) and self.n > 0)):
            raise LexdbError(f"n is a number of sentences, 1 or more, not {self.n!r}")
        if not isinstance(self.budget, int) or self.budget < 0:
            raise LexdbError(f"the budget is a number of steps, not {self.budget!r}")

    def select(self, lines: Iterator[Line]) -> Iterator[Line]:
        return forms_in(lines)

    def answer(self, lexicon: Lexicon, line: Line) -> Answer:
        try:
            found = realize(lexicon, line.text, budget=self.budget)
        except UnsayableError as error:
            failure = {"lf": line.text, "sentences": [], "complete": True, "error": str(error)}
            return Answer("no_sentence", [failure], notes=[f"error: {error}"])
        texts = [sentence.text for sentence in islice(found, self.n)]
        record: JsonObject = {"lf": found.lf, "sentences": texts, "complete": found.complete}
        notes = []
        if not found.complete and len(texts) != self.n:
            notes.append("the search was cut short, so there may be more sentences; see --budget")
        elif not texts:
            record["explanation"] = found.explanation
            notes.append(record["explanation"])
        return Answer(
            "realized" if texts else "no_sentence" if found.complete else "gave_up",
            [record],
            "".join(f"{text}\n" for text in texts),
            notes if self.format == "text" else (),
        )

    def refuse(self, line: Line, cause: str) -> Answer:
        record = {"lf": line.text, "sentences": [], "complete": False}
        status = "no_sentence" if cause.startswith(NO_READING) else REFUSED
        return Answer(
            status, [record | {"status": status, "error": cause}], notes=[f"error: {cause}"]
        )

    @property
    def separator(self) -> str:
        return "" if self.n == 1 else "\n"
