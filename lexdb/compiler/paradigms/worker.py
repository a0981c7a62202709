"""The process that works out paradigms. It answers pickled questions until its input ends."""

import contextlib
import faulthandler
import pickle
import sys

from lexdb.compiler.compiling import Compiler
from lexdb.compiler.diagnostics import CompileError
from lexdb.compiler.paradigms.explaining import explain
from lexdb.compiler.paradigms.paradigms import Paradigm, Question, Unlisted
from lexdb.compiler.paradigms.unlisted import unlisted_forms
from lexdb.compiler.reading.tree import Lemma
from lexdb.errors import LexdbError


def _paradigms(compiler: Compiler, question: Question) -> list[Paradigm]:
    word, wanted, origins = question
    uses = compiler.lemmas(word) + compiler.imported(word)
    written = {(use.templates[0], use.file, use.line) for use in uses}
    # A lemma that another one brings is written nowhere, but its entries say where it is from.
    for template, file, line in origins:
        if (template, file, line) not in written and template in compiler.book.templates:
            uses.append(Lemma(word, (template,), {}, file, line))
    return [explain(compiler, use) for use in uses if wanted in (None, use.templates[0])]


def _serve() -> None:
    compiler = None
    while True:
        seconds, sources, question = pickle.load(sys.stdin.buffer)
        faulthandler.dump_traceback_later(seconds, exit=True)
        answer: object
        try:
            compiler = compiler or Compiler(sources)
            if isinstance(question, Unlisted):
                answer = unlisted_forms(compiler, *question)
            else:
                answer = _paradigms(compiler, question)
        except LexdbError as error:
            answer = str(error)
        except CompileError as error:
            answer = str(error.diagnostic)
        except RecursionError:
            answer = "a rule or a spelling never ends"
        faulthandler.cancel_dump_traceback_later()
        pickle.dump(answer, sys.stdout.buffer)
        sys.stdout.buffer.flush()


if __name__ == "__main__":
    with contextlib.suppress(EOFError):
        _serve()
