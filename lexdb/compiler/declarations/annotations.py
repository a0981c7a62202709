"""From `annotate` declarations to the mapping onto Universal Dependencies that a lexicon keeps."""

from collections.abc import Iterable

from lexdb import model, universal
from lexdb.compiler.declarations.descriptions import Describer
from lexdb.compiler.diagnostics import Diagnostics
from lexdb.compiler.inheritance.rulebook import Rulebook
from lexdb.compiler.reading import tree
from lexdb.compiler.reading.tree import Name
from lexdb.suggestions import suggest


def annotations_of(
    book: Rulebook, describer: Describer, diagnostics: Diagnostics
) -> tuple[model.Annotation, ...]:
    """The annotations, in the order in which they are written."""
    annotator = _Annotator(describer, diagnostics)
    found = []
    for written in book.all(tree.Annotate):
        annotation = model.Annotation(describer.description(written.traits))
        for instruction in written.instructions:
            annotation = annotator.extended(annotation, instruction)
        found.append(annotation)
    return tuple(found)


class _Annotator:
    def __init__(self, describer: Describer, diagnostics: Diagnostics) -> None:
        self._describer = describer
        self._diagnostics = diagnostics

    def extended(self, old: model.Annotation, instruction: tree.Instruction) -> model.Annotation:
        describer = self._describer
        keyword, parts, _ = instruction
        if keyword in ("tag", "features"):
            tag = self._tag(parts[0]) if keyword == "tag" else old.tag
            features = self._features(parts[keyword == "tag" :])
            return old._replace(tag=tag, features={**old.features, **features})
        if keyword == "inflection":
            return old._replace(inflection={**old.inflection, **self._features(parts)})
        if keyword == "lemma":
            return old._replace(lemma=parts[0].text if parts else "_")
        if keyword == "head":
            return old._replace(heads=self._arguments(parts[0]))
        if keyword == "gap":
            gap = describer.argument(parts[0]), describer.path(parts[-1])
            return old._replace(gaps=(gap, *old.gaps))
        if keyword == "split":
            tags = tuple(map(self._tag, parts[-1] or ()))
            split = model.Split(self._relation(parts[0]), parts[1] is not None, tags)
            return old._replace(splits=(split,))
        arguments, _, relation, _, to, _, traits = parts
        attachment = model.Attachment(
            ("*",) if isinstance(arguments, Name) else self._arguments(arguments),
            self._relation(relation),
            "" if to is None else describer.argument(to),
            describer.description(traits, tags=True),
        )
        return old._replace(attachments=(*old.attachments, attachment))

    def _arguments(self, names: Iterable[Name]) -> tuple[str, ...]:
        return tuple("_" if each.text == "_" else self._describer.argument(each) for each in names)

    def _tag(self, name: Name) -> str:
        return self._describer.known(name, "tag", universal.TAGS)

    def _relation(self, name: Name) -> str:
        if not universal.is_relation(name.text):
            hint = suggest(name.text, universal.RELATIONS, "write one like nsubj or nsubj:pass")
            self._diagnostics.add(name.location, f"'{name.text}' is no universal relation", hint)
        return name.text

    def _features(self, written: Iterable[Name]) -> dict[str, str]:
        features = {}
        for text, location in written:
            name, _, value = text.partition("=")
            if not universal.is_feature(name, value):
                hint = "write one like Number=Sing or Gender=Com,Neut"
                self._diagnostics.add(location, f"'{text}' is no universal feature", hint)
            features[name] = ",".join(sorted(value.split(","), key=str.lower))
        return features
