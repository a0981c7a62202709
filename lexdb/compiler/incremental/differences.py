"""Compares the sources of a build with those of an earlier one."""

from collections import defaultdict
from collections.abc import Collection, Iterable, Iterator, Mapping
from typing import Any, Final

from lexdb.compiler.diagnostics import Diagnostics, Location
from lexdb.compiler.reading import tree
from lexdb.compiler.reading.imported import ImportedLines
from lexdb.compiler.reading.sources import IMPORTED, WORD_LISTS, Source, layers_of, read_source
from lexdb.compiler.reading.tree import Change, Lemma
from lexdb.compiler.reading.word_lists import read_word_list

#: Declarations that have no bearing on entries. Every build works them out anew.
_BESIDE_ENTRIES: Final = (
    *(tree.ModeDeclaration, tree.StartDeclaration, tree.Avoid, tree.PhenomenonBlock),
    *(tree.Annotate, tree.Facts, tree.ProblemsBlock, tree.OrthographyBlock, tree.SayingBlock),
)
_REMARKS_ON_ENTRIES: Final = ("sorts", "soft")


class _Contents:
    """What some files say: lemmas by word, and the other declarations by kind and name."""

    def __init__(self, sources: Mapping[str, Source], fields: Collection[str]) -> None:
        self.lemmas: defaultdict[str, list[tuple[str, Any]]] = defaultdict(list)
        self.imported: defaultdict[str, list[tuple[str, bytes]]] = defaultdict(list)
        self.others: defaultdict[tuple[type, str], list[tuple[str, Any]]] = defaultdict(list)
        for name, source in sources.items():
            declarations: Iterable[Any] = source.declarations
            if source.suffix in WORD_LISTS:
                declarations = read_word_list(source, fields, Diagnostics())
            elif source.suffix == IMPORTED:
                (lines := ImportedLines(Diagnostics())).add(source)
                for word, line in lines:
                    self.imported[word].append((name, line.data))
            for each in declarations:
                subject = _subject(each)
                if isinstance(subject, Lemma):
                    sheet = subject.file.removeprefix(source.label)
                    self.lemmas[subject.word].append((name + sheet, each))
                elif _bears_on_entries(subject):
                    self.others[type(subject), getattr(subject, "name", "")].append((name, each))


class Differences:
    """How the present sources differ from earlier ones, for a grammar with these `fields`."""

    def __init__(
        self, earlier: Mapping[str, bytes], present: Mapping[str, Source], fields: Collection[str]
    ) -> None:
        same = {name for name, source in present.items() if earlier.get(name) == source.data}
        layers = layers_of(earlier, Diagnostics())
        gone = sorted(earlier.keys() - same, key=lambda name: (layers[name], name))
        old = _Contents({name: read_source(name, earlier[name]) for name in gone}, fields)
        new = _Contents({name: present[name] for name in present if name not in same}, fields)

        #: The labels of the files that are new or changed.
        self.files = {source.label for name, source in present.items() if name not in same}
        #: The words that have other lemmas.
        self.words = {*_differing(old.lemmas, new.lemmas), *_differing(old.imported, new.imported)}
        #: For each other word in those files, the new line of its lemma at a file and a line.
        self.lines = {
            (word, file, _subject(before).line): _subject(after).line
            for word in new.lemmas.keys() - self.words
            for (file, before), (_, after) in zip(old.lemmas[word], new.lemmas[word], strict=True)
        }
        keys = list(_differing(old.others, new.others))
        #: The names of the templates and of the rules that differ.
        self.templates = {name for kind, name in keys if kind is tree.Template}
        self.rules = {name for kind, name in keys if kind is tree.Rule}
        #: The stages that those rules started from.
        self.stages = {
            stage.text
            for name in self.rules
            for _, rule in old.others[tree.Rule, name]
            for stage in _subject(rule).sources
        }
        pairs = {(layers[name], present[name].layer) for name in layers.keys() & present.keys()}
        #: Whether something differs that any entry may depend on, such as a spelling or a sort.
        self.everything = not _same_order(pairs) or any(
            kind not in (tree.Template, tree.Rule) for kind, _ in keys
        )


def _same_order(layers: Collection[tuple[int, int]]) -> bool:
    """Whether files keep their order of layers, and none has moved to the top, which warns."""
    return all(
        (old < other_old) == (new < other_new) and not old < new == 0
        for old, new in layers
        for other_old, other_new in layers
    )


def _subject(declaration: Any) -> Any:
    return declaration.subject if isinstance(declaration, Change) else declaration


def _bears_on_entries(declaration: object) -> bool:
    if isinstance(declaration, tree.Remark):
        return declaration.keyword in _REMARKS_ON_ENTRIES
    return not isinstance(declaration, _BESIDE_ENTRIES)


def _differing(old: Mapping[Any, Any], new: Mapping[Any, Any]) -> Iterator[Any]:
    return (key for key in old.keys() | new.keys() if not _alike(old.get(key), new.get(key)))


def _alike(old: Any, new: Any) -> bool:
    """Whether two parts of a syntax tree say the same, wherever they are written."""
    if type(old) is not type(new):
        return False
    if isinstance(old, Location):
        return True
    if isinstance(old, Lemma):
        old, new = (each._replace(file="", line=0, columns={}) for each in (old, new))
    if isinstance(old, tuple | list):
        return len(old) == len(new) and all(map(_alike, old, new))
    if isinstance(old, dict):
        return old.keys() == new.keys() and all(_alike(old[key], new[key]) for key in old)
    return bool(old == new)
