"""A slow and obvious unifier to compare with, and random re-entrant graphs to compare on."""

import copy
import random

FEATURES = "abcd"
ATOMS = ["x", "y", 1, 2]


class Node:
    """`kind` is variable, choice (one member makes it an atom), graph, list or term."""

    def __init__(self, kind, members=(), arcs=()):
        self.kind = kind
        self.members = frozenset(members)
        self.arcs = dict(arcs)
        self.forward = None

    def target(self):
        return self.forward.target() if self.forward else self


def merge(a, b):
    a, b = a.target(), b.target()
    if a is b:
        return True
    if b.kind == "variable":
        a, b = b, a
    a.forward = b
    if a.kind == "variable":
        return True
    if a.kind != b.kind or (a.kind != "graph" and a.arcs.keys() != b.arcs.keys()):
        return False
    if a.kind == "choice":
        b.members &= a.members
        return bool(b.members)
    common = [(child, b.arcs[label]) for label, child in a.arcs.items() if label in b.arcs]
    b.arcs = a.arcs | b.arcs
    return all(merge(*pair) for pair in common)


def is_cyclic(node, above=()):
    node = node.target()
    return node in above or any(is_cyclic(child, (*above, node)) for child in node.arcs.values())


def unify(a, b):
    a, b = copy.deepcopy((a, b))
    return a if merge(a, b) and not is_cyclic(a) else None


def write(node, names=None):
    """The one-line notation, with a tag on everything."""
    names = {} if names is None else names
    node = node.target()
    if node in names:
        return names[node]
    name = names[node] = f"V{len(names)}"
    if node.kind == "variable":
        return name
    if node.kind == "choice":
        return f"{name}=or([{','.join(sorted(map(str, node.members)))}])"
    values = {label: write(child, names) for label, child in node.arcs.items()}
    if node.kind == "graph":
        return f"{name}=[{', '.join(f'{label}: {value}' for label, value in values.items())}]"
    items = ",".join(values.values())
    return f"{name}=[{items}]" if node.kind == "list" else f"{name}=f({items})"


def random_graph(rng, kinds, sharing=0.3, depth=3):
    """A graph whose values are of these kinds; list a kind twice to make it likelier."""
    finished = []

    def value(depth, kind=None):
        if kind is None and finished and rng.random() < sharing:
            return rng.choice(finished)
        kind = kind or rng.choice(kinds)
        if kind in ("atom", "choice"):
            node = Node("choice", rng.sample(ATOMS, 1 if kind == "atom" else rng.randint(2, 3)))
        elif kind == "variable" or depth == 0:
            node = Node("variable")
        else:
            count = rng.randint(1, 3)
            labels = rng.sample(FEATURES, count) if kind == "graph" else range(min(count, 2))
            node = Node(kind, arcs=[(label, value(depth - 1)) for label in labels])
        finished.append(node)
        return node

    return value(depth, "graph")


EVERYTHING = ["graph"] * 4 + ["variable"] * 4 + ["atom", "choice", "choice", "list", "term"]
TANGLES = ["graph", "graph", "variable"]  # these fail only by making a cycle


def random_graphs(seed, count, size, kinds=EVERYTHING):
    rng = random.Random(seed)
    return [[random_graph(rng, kinds) for _ in range(size)] for _ in range(count)]
