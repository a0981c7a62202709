"""Checks what a grammar writes against the features that it declares."""

from lexdb.compiler.inheritance.features import BUILT_IN_FEATURES
from lexdb.compiler.inheritance.rulebook import Rulebook
from lexdb.compiler.reading import tree
from lexdb.suggestions import suggest


def check_declared(book: Rulebook) -> None:
    """Report each feature that is not declared, and each value that its feature can't have."""
    table = book.features
    exempt = BUILT_IN_FEATURES | {book.sort_feature}
    steps = {step for name in table.declared for step in name.split(".")}
    for path, value, _, _, direct, fragment in book.mentions:
        for depth, step in enumerate(path, 1):
            if step in exempt or step.isdecimal() or table.name_at(path[:depth]):
                continue
            if fragment and step in steps:
                continue
            if homes := [name for name in table.declared if name.endswith(f".{step}")]:
                hint = f"it belongs in {' or '.join(name.rpartition('.')[0] for name in homes)}"
            else:
                hint = suggest(step, steps | BUILT_IN_FEATURES, f'add feature {step} "what it is"')
            table.breach(value.location, f"the feature '{step}' is not declared here", hint)
            break
        if direct and table.has_values(name := table.name_at(path)):
            if isinstance(value, tree.Choice):
                table.check_values(name, value.atoms, value.location)
            elif isinstance(value, tree.Features | tree.Compound) and table.declared[name].closed:
                values = [str(each.name) for each in table.declared[name].values]
                table.breach(value.location, f"{name} takes an atom", suggest("", values))
    for bundle in book.bundles.values():
        for text, location in bundle.features:
            if text not in exempt and not table.name_at(("synsem", *text.split("."))):
                table.breach(
                    location, f"the feature '{text}' is not declared", suggest(text, steps)
                )
