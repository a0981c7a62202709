"""Building a lexicon from sources, and opening and checking one.

The compiler is imported only when there is something to build, so that opening stays quick.
"""

import os
from collections.abc import Callable, Iterable
from typing import TYPE_CHECKING, TypeAlias

from lexdb import bundled, forks
from lexdb.errors import LexdbError
from lexdb.files import write_text
from lexdb.store.collection import rare_collection
from lexdb.store.lexicon import Lexicon
from lexdb.store.schema import StrPath

if TYPE_CHECKING:
    from lexdb.compiler import Compiler
    from lexdb.compiler.incremental.updates import Update

Progress: TypeAlias = Callable[[str, int, int | None], None]


@forks.held_back()
@rare_collection()
def build(
    sources: Iterable[StrPath] | StrPath,
    output: StrPath,
    *,
    alpino: StrPath | None = None,
    wordnet: StrPath | None = None,
    progress: Progress | None = None,
    strict: bool = False,
    guesses: StrPath | None = None,
    full: bool = False,
) -> None:
    """Compile sources into a lexicon file, which is replaced only if all goes well.

    Args:
        sources: "dutch", "dutch-core", .lex files, word lists, folders of them, lexicons to build
            on, or one .fcfg; or else .jsonl files of entries.
        output: the file to write. If it exists, it has to be a lexicon.
        alpino: a folder with Alpino's lexicon, whose words are added.
        wordnet: a folder with Princeton's WordNet, whose words are added to English; or with
            `alpino`, a Dutch wordnet, which gives its nouns their sorts.
        progress: called now and then with a stage, the work done, and all the work or None.
        strict: whether warnings are errors. Otherwise they go to the logger "lexdb".
        guesses: a new .csv file for the forms that rules had to guess for word lists.
        full: whether to compile every word, also those that an earlier build has as they are.

    Raises:
        LexdbError: with a line for each mistake in the sources.
    """
    from lexdb.compiler import Compiler
    from lexdb.formats import entries

    wanted = _paths(
        sources, output, *(each for each in (alpino, wordnet, guesses) if each is not None)
    )
    if guesses is not None:
        _check_sheet(os.fspath(guesses))
    if progress is not None and not callable(progress):
        raise LexdbError(f"progress is a function, not {type(progress).__name__}")
    if any(map(entries.holds_entries, wanted)):
        others = [each for each in (alpino, wordnet) if each is not None]
        entries.build_from_entries([*wanted, *others], output, progress)
        return
    if alpino is None and wordnet is not None:
        from lexdb.formats.princeton import with_princeton

        if progress is not None:
            progress("Reading WordNet", 0, None)
        compiler = with_princeton(wanted, wordnet)
    elif alpino is None:
        compiler = Compiler(wanted)
    else:
        from lexdb.formats.alpino import AlpinoImport

        words = AlpinoImport(alpino, wordnet)
        compiler = Compiler([*wanted, *words.sources])
        if progress is not None:
            progress("Reading Alpino", 0, None)
        compiler.add(words.lemmas(compiler), name="alpino")
        if words.wordnet is not None:
            compiler.add_facts(words.wordnet.facts(), name="wordnet")
    write(compiler, output, progress, strict, guesses, full)
    if compiler.barren:
        _warn(f"{compiler.barren:,} imported lemmas gave no entry")


def _paths(sources: Iterable[StrPath] | StrPath, *others: StrPath) -> list[StrPath]:
    """The sources as a list, once they and the other arguments have proved to be paths."""
    if isinstance(sources, Iterable) and not isinstance(sources, str):
        wanted = list(sources)
    else:
        wanted = [sources]
    for path in (*wanted, *others):
        if not isinstance(path, str | os.PathLike):
            raise LexdbError(f"sources and output are paths, not {type(path).__name__}")
    if not wanted:
        raise LexdbError("there are no sources to build from; 'dutch' is the bundled one")
    return wanted


def _check_sheet(path: str) -> None:
    if not path.lower().endswith(".csv"):
        raise LexdbError(f"the guesses are written as CSV, so {path} should end in .csv")
    if os.path.exists(path):
        raise LexdbError(f"won't overwrite {path}: it may hold your corrections")


def write(
    compiler: "Compiler",
    output: StrPath,
    progress: Progress | None = None,
    strict: bool = False,
    guesses: StrPath | None = None,
    full: bool = False,
) -> None:
    """Write the lexicon of some sources that have been read."""
    from lexdb.compiler.incremental.starting import find_update
    from lexdb.compiler.incremental.traces import IncompleteUpdate
    from lexdb.store.database import NONSENSE

    # Only a full build is sure to give every warning.
    update = None if full or strict else find_update(compiler, _earlier_files(compiler, output))
    while update:
        try:
            return _write(compiler, output, progress, strict, guesses, update)
        except IncompleteUpdate:
            continue
        except NONSENSE:  # a file can fit its checksum and still make no sense
            break
    return _write(compiler, output, progress, strict, guesses, None)


def _earlier_files(compiler: "Compiler", output: StrPath) -> list[StrPath]:
    """The lexicons that may have entries of this build: its output, its bases and bundled ones."""
    from lexdb.prebuilt import cached_paths

    bases = dict.fromkeys(source.base for source in compiler.sources.values())
    languages = [name for name in bundled.LANGUAGES if f"{name}/core.lex" in compiler.sources]
    return [output, *filter(None, bases), *(p for name in languages for p in cached_paths(name))]


def _write(
    compiler: "Compiler",
    output: StrPath,
    progress: Progress | None,
    strict: bool,
    guesses: StrPath | None,
    update: "Update | None",
) -> None:
    from lexdb.compiler.reading.bases import BASE_RECORD
    from lexdb.compiler.reading.sources import FEATURE_GRAMMAR, RANKING
    from lexdb.store.writer import Writer

    sources = compiler.sources
    foreign = [name for name, source in sources.items() if source.suffix == FEATURE_GRAMMAR]
    inputs = [source.base or source.path for source in sources.values()]
    with Writer(output, inputs, earlier=update.earlier if update else None) as writer:
        if foreign:
            from lexdb.formats.fcfg import compile_fcfg

            compiler.check()
            if sum(source.suffix not in (BASE_RECORD, RANKING) for source in sources.values()) > 1:
                label = sources[foreign[0]].label
                raise LexdbError(f"{label} is a whole grammar, so it can't have other sources")
            grammar, definitions = compile_fcfg(
                sources[foreign[0]].data, foreign[0], writer, compiler.diagnostics
            )
        else:
            grammar, definitions = compiler.grammar, compiler.compile(writer, progress, update)
            if update:
                writer.carry(update.words, update.lines)
            writer.add_facts(compiler.facts)
            writer.add_trace(compiler.trace())
        if compiler.ranking:
            writer.add_documents(compiler.ranking.documents())
        if guesses is not None:
            write_text(guesses, compiler.guesses.sheet())
        compiler.diagnostics.report_warnings(strict)
        for name in sorted(sources):
            writer.add_source(name, sources[name].data)
        report = None if progress is None else lambda stage: progress(stage.capitalize(), 0, None)
        writer.finish(grammar, definitions, progress=report)


@forks.held_back()
def open(path: StrPath | None = None, *, preload: bool | None = True) -> Lexicon:
    """Open a lexicon file, or a bundled lexicon.

    A bundled one is built on first use, and kept in the user's cache.

    Args:
        path: the file, or a bundled language if no file has that name. Default: "dutch".
        preload: whether to load the indexes into memory, rather than read them key by key.
            With None that depends on their size.
    """
    language = bundled.language_of(path)
    if language is None:
        assert path is not None
        return Lexicon(path, preload=preload)
    from lexdb.prebuilt import open_cached

    return open_cached(lambda target: _build_bundled(language, target), preload, language)


def check(lexicon: Lexicon | StrPath | None = None) -> list[str]:
    """What is wrong with a lexicon file: an empty list if it is sound.

    This checks SQLite's own structure, the checksum of the content, and every index against the
    entries. It takes an open lexicon or what `open` takes, also a file too damaged to open.

    Raises:
        LexdbError: the file is missing, is no lexicon, or has a newer format.
    """
    from lexdb.store import checking

    if isinstance(lexicon, Lexicon):
        return checking.check(lexicon.path)
    if isinstance(lexicon, str | os.PathLike) and not bundled.language_of(lexicon):
        return checking.check(lexicon)
    with open(lexicon, preload=False) as opened:
        return checking.check(opened.path)


def _build_bundled(language: str, target: str) -> None:
    folder = os.path.dirname(target)
    _warn(f"Building the bundled {language.title()} lexicon in {folder}. This is done once.")
    build([bundled.SOURCES[language]], target)


def _warn(message: str) -> None:
    import logging

    logging.getLogger("lexdb").warning("%s", message)
