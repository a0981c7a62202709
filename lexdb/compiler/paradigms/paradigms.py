"""A lemma's paradigm, with the rules that did not apply and why.

It is worked out from the sources that a lexicon keeps. Those may be a stranger's, and nothing can
interrupt a regular expression in a thread, so they are read in a process with a time limit.
"""

import contextlib
import os
import pickle
import subprocess
import sys
import threading
import unicodedata
import weakref
from collections.abc import Mapping
from typing import Any, Final, NamedTuple

from lexdb.errors import LexdbError
from lexdb.store.lexicon import Lexicon, require_grammar, store_of
from lexdb.store.reader import Store
from lexdb.store.words import Listed
from lexdb.suggestions import suggest

MAX_SECONDS: Final = 60.0


class ParadigmForm(NamedTuple):
    """An entry of a lemma. It has no ID if it was merged into an equal one."""

    phon: str
    type: str
    rules: tuple[str, ...]
    id: int | None
    concept: str


class Refusal(NamedTuple):
    """A rule that didn't apply to what the rules `after` made, and the statement that said no."""

    rule: str
    after: tuple[str, ...]
    reason: str
    file: str
    line: int


class Paradigm(NamedTuple):
    """What became of a lemma with one of its templates."""

    lemma: str
    template: str
    file: str
    line: int
    fields: Mapping[str, tuple[str, ...]]  # those that the lemma gives
    forms: tuple[ParadigmForm, ...]
    refusals: tuple[Refusal, ...]


def refusals_by_rule(found: Paradigm) -> dict[str, list[Refusal]]:
    """Each rule's refusals. The attempt that got furthest is first, and gives the real reason."""
    rules: dict[str, list[Refusal]] = {}
    for refusal in sorted(found.refusals, key=lambda refusal: (refusal.rule, -refusal.line)):
        rules.setdefault(refusal.rule, []).append(refusal)
    return rules


def applied_rules(found: Paradigm) -> set[str]:
    """The rules that applied to at least one item."""
    chains = [form.rules for form in found.forms] + [refusal.after for refusal in found.refusals]
    return {rule for chain in chains for rule in chain}


class Question(NamedTuple):
    """A lemma, the only template that is wanted if any, and where its entries say they are from."""

    lemma: str
    template: str | None
    origins: list[tuple[str, str, int]]


class Unlisted(NamedTuple):
    """A word that no source lists, and the template to inflect it by."""

    word: str
    template: str


def forms_by_rule(store: Store, word: str, template: str) -> list[Listed]:
    """The forms that a template would give to an unlisted word, the likeliest first."""
    return store.attachment((_ParadigmProcess, os.getpid()), _ParadigmProcess).ask(
        store, Unlisted(word, template)
    )


def paradigm(
    lexicon: Lexicon, lemma: str, template: str | None = None, *, rule: str | None = None
) -> list[Paradigm]:
    """A lemma's entries, and the rules that did not apply to it: a paradigm for each template.

    An unknown lemma has none. `template` keeps only that paradigm, and `rule` only the entries
    that this rule helped to make and the items that it refused.
    """
    store = store_of(lexicon)
    require_grammar(store, "work out a paradigm")
    if not isinstance(lemma, str):
        raise LexdbError(f"a lemma is a string, not {type(lemma).__name__}")
    if rule is not None and rule not in store.definitions:
        rules = [name for name, made in store.definitions.items() if made.kind == "rule"]
        raise LexdbError(f"there is no rule '{rule}'; {suggest(rule, rules) or 'there are none'}")
    lemma = unicodedata.normalize("NFC", lemma)
    entries = list(lexicon.find(lemma=lemma))
    if not entries:
        return []
    ids: dict[object, list[int]] = {}
    for entry in entries:
        form = ParadigmForm(entry.phon, entry.type, entry.rules, None, entry.concept)
        ids.setdefault((entry.template, *entry.source, form), []).append(entry.id)

    def identified(found: Paradigm, form: ParadigmForm) -> ParadigmForm:
        left = ids.get((found.template, found.file, found.line, form))
        return form._replace(id=left.pop(0)) if left else form

    origins = sorted({(entry.template, *entry.source) for entry in entries})
    worker = store.attachment((_ParadigmProcess, os.getpid()), _ParadigmProcess)
    return [
        found._replace(
            forms=tuple(identified(found, f) for f in found.forms if rule in (None, *f.rules)),
            refusals=tuple(each for each in found.refusals if rule in (None, each.rule)),
        )
        for found in worker.ask(store, Question(lemma, template, origins))
    ]


class _ParadigmProcess:
    """The process that has read one lexicon's sources. It ends when the lexicon is dropped."""

    def __init__(self, _: Store) -> None:
        self._lock = threading.Lock()
        self._process: subprocess.Popen[bytes] | None = None

    def ask(self, store: Store, question: Question | Unlisted) -> list[Any]:
        with self._lock:
            sources = store.sources() if self._process is None else None
            process, self._process = self._process or self._start(), None
            assert process.stdin is not None and process.stdout is not None
            try:
                pickle.dump((MAX_SECONDS, sources, question), process.stdin)
                process.stdin.flush()
                answer: list[Any] | str = pickle.load(process.stdout)
            except (EOFError, OSError, pickle.UnpicklingError):
                answer = f"they gave no answer within {MAX_SECONDS:g} s"
            if isinstance(answer, str):
                _stop(process, os.getpid())
                raise LexdbError(f"can't use the sources in {store.path}: {answer}")
            self._process = process
            return answer

    def _start(self) -> "subprocess.Popen[bytes]":
        process = subprocess.Popen(
            [sys.executable, "-P", "-m", f"{__package__}.worker"],
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            stderr=subprocess.DEVNULL,
            env={**os.environ, "PYTHONPATH": os.pathsep.join(sys.path)},
        )
        weakref.finalize(self, _stop, process, os.getpid())
        return process


def _stop(process: "subprocess.Popen[bytes]", owner: int) -> None:
    if os.getpid() == owner:
        with contextlib.suppress(OSError), process:
            process.kill()
