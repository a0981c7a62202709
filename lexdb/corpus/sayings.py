"""The answers of `say` and `transform` to a line."""

import json
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from typing import Final

from lexdb.cache import cached_property
from lexdb.corpus.lines import REFUSED, Answer, JsonObject, LineJob
from lexdb.corpus.table_rows import table_rows
from lexdb.errors import LexdbError
from lexdb.realizer.saying.say import NUMBERS, VOICES, check_choice, say
from lexdb.realizer.target import UnsayableError
from lexdb.semantics.as_penman import open_brackets
from lexdb.semantics.holes import MeaningTemplate
from lexdb.semantics.meaning import Meaning, read_json
from lexdb.semantics.reader import MAX_CHARACTERS
from lexdb.store.lexicon import Lexicon, require_grammar, store_of
from lexdb.syntax.derivation import Sentence
from lexdb.text import Line
from lexdb.transforming import Changes, transform

_NO_SENTENCE: Final = "no_sentence"


@dataclass(frozen=True, kw_only=True)
class _OneSentence(LineJob):
    """A job that gives each line one sentence. In plain text a failure leaves an empty line."""

    def sentence(self, lexicon: Lexicon, line: Line) -> Sentence:
        """The sentence for a line."""
        raise NotImplementedError

    def answer(self, lexicon: Lexicon, line: Line) -> Answer:
        try:
            sentence = self.sentence(lexicon, line)
        except UnsayableError as error:
            return self._failure(_NO_SENTENCE, line, str(error))
        return Answer("ok", [{"sentence": sentence.text, "lf": sentence.lf}], f"{sentence.text}\n")

    def refuse(self, line: Line, cause: str) -> Answer:
        return self._failure(REFUSED, line, cause)

    def _failure(self, status: str, line: Line, cause: str) -> Answer:
        record: JsonObject = {self.subject: line.text, "status": status, "error": cause}
        return Answer(status, [record], "\n" * self.many, [f"error: {cause}"])


@dataclass(frozen=True, kw_only=True)
class Saying(_OneSentence):
    """Say each meaning; or with a `meaning` that has holes, each row of a table."""

    command = "say"

    meaning: str | None = None
    voice: str | None = None
    topic: str | None = None
    numbers: str = "digits"

    def __post_init__(self) -> None:
        given: object = self.meaning
        if given is not None and not isinstance(given, str):  # a job is plain data
            text = json.dumps(Meaning(given).to_dict(), ensure_ascii=False)  # type: ignore[arg-type]
            object.__setattr__(self, "meaning", text)

    @cached_property
    def _template(self) -> MeaningTemplate:
        return MeaningTemplate(Meaning(self.meaning or ""))

    def check(self, lexicon: Lexicon) -> None:
        require_grammar(store_of(lexicon), "say")
        check_choice("voice", self.voice, (None, *VOICES))
        check_choice("numbers", self.numbers, NUMBERS)
        if self.meaning is not None and not self._template.columns:
            raise LexdbError("the meaning for a table needs a hole, such as {name}")

    def select(self, lines: Iterator[Line]) -> Iterator[Line]:
        if self.meaning is not None:
            return table_rows(lines, self._template.columns)
        return _meanings(lines)

    def sentence(self, lexicon: Lexicon, line: Line) -> Sentence:
        meaning = line.text if self.meaning is None else self._template.fill(read_json(line.text))
        return say(lexicon, meaning, voice=self.voice, topic=self.topic, numbers=self.numbers)


def _meanings(lines: Iterator[Line]) -> Iterator[Line]:
    """A meaning for each line. A PENMAN graph goes on while its next line is indented."""
    graph: Line | None = None
    for line in lines:
        text = line.text.strip()
        if graph is not None and text and line.text[0].isspace() and not line.problem:
            graph = graph._replace(text=f"{graph.text}\n{text}"[: MAX_CHARACTERS + 1])
        else:
            yield from [graph] if graph is not None else []
            graph = line._replace(text=text) if text.startswith("(") else None
            if graph is None and (line.problem or text[:1] not in ("", "#")):
                yield line._replace(text=text)
        if graph is not None and text.endswith(")") and open_brackets(graph.text) <= 0:
            yield graph
            graph = None
    yield from [graph] if graph is not None else []


@dataclass(frozen=True, kw_only=True)
class Transforming(_OneSentence):
    """Make one change, or several, to each sentence."""

    command = "transform"

    tense: str | None = None
    aspect: str | None = None
    negate: bool = False
    force: str | None = None
    voice: str | None = None
    number: Mapping[str, str] | None = None
    topic: str | None = None

    @cached_property
    def _changes(self) -> Changes:
        return Changes(*(getattr(self, name) for name in Changes._fields))

    def check(self, lexicon: Lexicon) -> None:
        self._changes.check(lexicon)

    def sentence(self, lexicon: Lexicon, line: Line) -> Sentence:
        return transform(lexicon, line.text, **self._changes._asdict())
