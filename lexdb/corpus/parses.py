"""The answer of `parse` to a line."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from lexdb.corpus.lines import REFUSED, Answer, JsonObject, LineJob
from lexdb.errors import LexdbError
from lexdb.parser import Parse, parse
from lexdb.parser.parsing import DEFAULT_BUDGET, DEFAULT_READINGS
from lexdb.parser.splitting import SentenceSplitter
from lexdb.semantics.scopes import MAX_SCOPES
from lexdb.semantics.sem import sem_keys
from lexdb.store.lexicon import Lexicon, store_of
from lexdb.text import Line


@dataclass(frozen=True, kw_only=True)
class Parsing(LineJob):
    """Parse each line, and give its readings or the reason why it has none."""

    command = "parse"
    positive = ("parsed",)
    extensions = {"text": "txt", "jsonl": "jsonl", "conllu": "conllu", "penman": "penman"}

    category: str | None = None
    budget: int = DEFAULT_BUDGET
    max_readings: int = DEFAULT_READINGS
    strict: bool = False
    without: Sequence[str] = ()
    split: bool = False
    robust: bool = False
    scopes: str | None = None
    tree: bool = False

    def check(self, lexicon: Lexicon) -> None:
        if self.scopes not in (None, "tptp", "nltk"):
            raise LexdbError(f"scopes must be 'tptp' or 'nltk', not {self.scopes!r}")
        if self.format in ("conllu", "penman") and (self.scopes or self.tree):
            raise LexdbError(f"the format {self.format} has no room for scopes or derivations")
        if self.many:
            self.parse(lexicon, "")

    def inputs(self, lexicon: Lexicon, lines: Iterator[Line]) -> Iterator[Line]:
        if self.split:
            return SentenceSplitter.of(store_of(lexicon)).sentences(lines)
        return super().inputs(lexicon, lines)

    def parse(self, lexicon: Lexicon, sentence: str) -> Parse:
        """Parse one sentence with the job's options."""
        is_first_only = self.format == "conllu" and self.max_readings == DEFAULT_READINGS
        return parse(
            lexicon,
            sentence,
            category=self.category,
            budget=self.budget,
            max_readings=1 if is_first_only else self.max_readings,
            robust=self.robust,
            strict=self.strict,
            without=self.without,
        )

    def answer(self, lexicon: Lexicon, line: Line) -> Answer:
        result = self.parse(lexicon, line.text)
        notes = []
        if (
            not self.split
            and (count := len(SentenceSplitter.of(store_of(lexicon)).spans(line.text))) > 1
        ):
            notes.append(f"this is parsed as one sentence, but seems to be {count}; see --split")
        if self.format == "conllu":
            from lexdb.formats.conllu import to_conllu

            if not result and not self.robust:
                return Answer(
                    result.status,
                    notes=[*notes, f"sentence {line.number} is left out: {result.status}"],
                )
            name = line.number if line.offset is None else f"{line.number}-{line.offset}"
            return Answer(result.status, text=to_conllu(result, sent_id=name), notes=notes)
        if self.format == "penman":
            return _as_penman(result, notes)
        scopes = self._scopes(result)
        if any(formulas and len(formulas) == MAX_SCOPES for formulas in scopes):
            notes.append(f"stopped at the limit of {MAX_SCOPES:,} scopes")
        if self.format == "jsonl":
            record = {"line": line.number, **_offsets(line), **self._record(result, scopes)}
            return Answer(result.status, [record], notes=notes)
        if result and not result.complete:
            readings = "1 reading" if len(scopes) == 1 else f"{len(scopes):,} readings"
            notes.append(f"stopped after {readings}; see --max-readings and --budget")
        text = self._block(line, self._plain(result, scopes))
        return Answer(result.status, text=text, notes=notes)

    def refuse(self, line: Line, cause: str) -> Answer:
        record = {
            **_offsets(line),
            "sentence": line.text,
            "status": REFUSED,
            "unknown": [],
            "readings": [],
            **({"fragments": []} if self.robust else {}),
            "complete": False,
            "explanation": cause,
            "error": cause,
        }
        text = self._block(line, [f"{REFUSED}: {cause}"]) if self.format == "text" else ""
        return Answer(REFUSED, [record], text, [f"error: {cause}"])

    def _scopes(self, result: Parse) -> list[list[str] | None]:
        if self.scopes is None:
            return [None for _ in result.readings]
        from lexdb.corpus.layouts import scoped_formulas

        return [scoped_formulas(reading.lf, self.scopes) for reading in result.readings]

    def _record(self, result: Parse, scopes: list[list[str] | None]) -> JsonObject:
        readings = []
        for reading, formulas in zip(result.readings, scopes, strict=True):
            words = [word._asdict() for word in reading.words]
            item: JsonObject = {"lf": reading.lf, "words": words, "guessed": list(reading.guessed)}
            item |= {"score": reading.score} | sem_keys(reading.derivation)
            if formulas is not None:
                item["scopes"] = formulas
            if self.tree:
                item["derivation"] = str(reading.derivation)
            readings.append(item)
        why = result.explanation
        fragments = [
            {"text": each.text, "category": each.category, "lf": each.lf}
            for each in result.fragments
        ]
        return {
            "sentence": result.sentence,
            "status": result.status,
            "unknown": result.unknown,
            "readings": readings,
            **({"partial": not result, "fragments": fragments} if self.robust else {}),
            "complete": result.complete,
            "explanation": None if why is None else str(why),
        }

    def _plain(self, result: Parse, scopes: list[list[str] | None]) -> list[str]:
        lines = []
        for reading, formulas in zip(result.readings, scopes, strict=True):
            lines.append(reading.lf)
            details = [f"guessed: {', '.join(reading.guessed)}"] if reading.guessed else []
            for key, text in sem_keys(reading.derivation).items():
                details += f"{key}: {text}".split("\n") if text is not None else []
            details += str(reading.derivation).split("\n") if self.tree else []
            lines += (f"  {detail}" for detail in details + (formulas or []))
        if result.status == "no_parse":
            lines.append("no parse")
        if not result:
            lines += str(result.explanation).split("\n")
        if result.fragments:
            lines += ["partial: only these fragments", *(f"  {each}" for each in result.fragments)]
        return lines

    def _block(self, line: Line, lines: list[str]) -> str:
        """Lines of plain text, under their sentence if there may be others."""
        if self.many:
            lines = [line.text, *(f"  {each}" for each in lines)]
        return "".join(f"{each}\n" for each in lines)


def _as_penman(result: Parse, notes: list[str]) -> Answer:
    from lexdb.semantics.as_penman import penman_record

    if not result:
        return Answer(result.status, notes=[*notes, f"it is left out: {result.status}"])
    text = penman_record(result.sentence, result.readings[0].meaning.to_penman())
    return Answer(result.status, text=text, notes=notes)


def _offsets(line: Line) -> dict[str, int]:
    return (
        {} if line.offset is None else {"start": line.offset, "end": line.offset + len(line.text)}
    )
