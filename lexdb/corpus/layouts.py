"""The formats in which a sentence can be written."""

import json
from collections.abc import Callable
from functools import partial
from itertools import islice
from typing import Any, Final, NamedTuple

from lexdb.generator.trace import Step, table
from lexdb.semantics.scopes import MAX_SCOPES, scopes
from lexdb.semantics.sem import sem_keys
from lexdb.syntax.derivation import Derivation, Sentence, outline_of
from lexdb.tables import table_line


class SentenceRecord(NamedTuple):
    """A sentence with all that may be written about it."""

    sentence: Sentence
    constructions: list[str]
    scopes: list[str] | None  # if they were asked for
    trace: list[Step] | None
    depths: Callable[[], dict[str, int]]  # only a format that has them works them out


class OutputFormat(NamedTuple):
    """One format."""

    extension: str
    render: Callable[[SentenceRecord], str]  # the lines of one record, each with its newline
    header: Callable[[bool], str] = lambda scopes: ""
    extras: tuple[str, ...] = ("scopes", "trace")  # what it has room for
    label: Callable[[int], str] = lambda number: ""  # before the record with a number, from 1


def scoped_formulas(lf: str, notation: Any) -> list[str] | None:
    """The scopes of a logical form up to their limit, or None if no notation is asked for."""
    return None if notation is None else list(islice(scopes(lf, notation=notation), MAX_SCOPES))


def _plain(record: SentenceRecord, *, lf: bool) -> str:
    sentence = record.sentence
    lines = [f"{sentence.text}\t{sentence.lf}" if lf else sentence.text]
    lines += [f"  {formula}" for formula in record.scopes or ()]
    if record.trace is not None:
        lines = [table(record.trace), *lines, ""]
    return "\n".join(lines) + "\n"


def _json(record: SentenceRecord) -> str:
    sentence = record.sentence
    data: dict[str, Any] = {"sentence": sentence.text, "lf": sentence.lf}
    data |= sem_keys(sentence.derivation)
    if record.scopes is not None:
        data["scopes"] = record.scopes
    data["words"] = [{"form": w.form, "lemma": w.lemma, "entry": w.entry} for w in sentence.words]
    data["constructions"] = record.constructions
    data["depths"] = record.depths()
    data["derivation"] = _nodes(sentence.derivation)
    if record.trace is not None:
        data["trace"] = [step._asdict() for step in record.trace]
    return json.dumps(data, ensure_ascii=False) + "\n"


def _nodes(derivation: Derivation) -> list[dict[str, Any]]:
    """The tree as a list, each node before its arguments. Readers of JSON limit nesting."""
    nodes: list[dict[str, Any]] = []
    hosts: list[int | None] = [None]
    for depth, argument, node in outline_of(derivation):
        hosts[depth + 1 :] = [len(nodes)]
        nodes.append(
            {
                "entry": node.entry.id,
                "type": node.entry.type,
                "word": node.position,
                "host": hosts[depth],
                "argument": argument or None,
            }
        )
    return nodes


def _conllu(record: SentenceRecord) -> str:
    from lexdb.formats.conllu import conllu_lines

    sentence = record.sentence
    return conllu_lines(sentence.text, sentence.lf, sentence.derivation)


def _penman(record: SentenceRecord) -> str:
    from lexdb.semantics.as_penman import penman_record

    return penman_record(record.sentence.text, record.sentence.meaning.to_penman())


def _table_header(scopes: bool, *, delimiter: str) -> str:
    columns = ["sentence", "lf", "length", "lemmas", "constructions"]
    return delimiter.join(columns + ["scopes"] * scopes) + "\n"


def _table_row(record: SentenceRecord, *, delimiter: str) -> str:
    sentence = record.sentence
    lemmas = [word.lemma for word in sentence.words]
    cells = [sentence.text, sentence.lf, len(lemmas), "|".join(lemmas)]
    cells.append("|".join(record.constructions))
    if record.scopes is not None:
        cells.append(json.dumps(record.scopes, ensure_ascii=False))
    return table_line(cells, delimiter)


def _table(extension: str, delimiter: str) -> OutputFormat:
    header = partial(_table_header, delimiter=delimiter)
    return OutputFormat(extension, partial(_table_row, delimiter=delimiter), header, ("scopes",))


#: Each format by its name. A file gets the first that has its extension.
LAYOUTS: Final = {
    "text": OutputFormat("txt", partial(_plain, lf=False)),
    "lf": OutputFormat("txt", partial(_plain, lf=True)),
    "jsonl": OutputFormat("jsonl", _json),
    "csv": _table("csv", ","),
    "tsv": _table("tsv", "\t"),
    "conllu": OutputFormat("conllu", _conllu, extras=(), label="# sent_id = {}\n".format),
    "penman": OutputFormat("penman", _penman, extras=()),
}
