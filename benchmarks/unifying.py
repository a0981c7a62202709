"""Unify an entry with an argument of another."""

import random
from collections.abc import Iterator
from typing import Any, Final, NamedTuple

from nltk import featstruct

import lexdb
from benchmarks import prolog
from benchmarks.measure import Result, agree, microseconds
from lexdb.core.nodes import GRAPH, LIST, OR, Nodes, children, features
from lexdb.core.unifier import Unifier
from lexdb.formats.featstruct import to_featstruct
from lexdb.graph import nodes_of
from lexdb.store.lexicon import store_of

WORK: Final = "`lexdb.unify` with an argument"

_REPEATS: Final = 10  # so that a round lasts long enough to be timed


class Pair(NamedTuple):
    primary: lexdb.Entry
    argument: int  # from 1
    secondary: lexdb.Entry


def random_pairs(lexicon: lexdb.Lexicon, count: int) -> list[Pair]:
    """Pairs of which every other one unifies. The rest have at least the right category."""
    rng = random.Random(1)
    store = store_of(lexicon)
    pairs: list[Pair] = []
    while len(pairs) < count:
        primary = lexicon[rng.choice(store.index.arguments[0])]
        argument = rng.randint(1, len(store.skeleton(store.shape_of(primary.id)).arguments()))
        category = primary.graph.get(f"arg.{argument}.synsem.cat")
        if isinstance(category, str | frozenset):
            found = lexicon.find(liberal={"synsem.cat": category})
            for secondary in rng.choices(found, k=10 if found else 0):
                unified = lexdb.unify(primary.graph, secondary.graph, at=f"arg.{argument}")
                if bool(unified) == len(pairs) % 2:
                    pairs.append(Pair(primary, argument, secondary))
                    break
    return pairs


def results(lexicon: lexdb.Lexicon, count: int) -> Iterator[Result]:
    store = store_of(lexicon)
    pairs = random_pairs(lexicon, count)
    cases = []
    for primary, argument, secondary in pairs:
        one, other = store.record(primary.id), store.record(secondary.id)
        skeletons = store.skeleton(one.shape), store.skeleton(other.shape)
        cases.append((*skeletons, one.slots, other.slots, skeletons[0].arguments()[argument - 1]))

    def unify_all() -> list[bool]:
        unifier = Unifier()
        mark = unifier.mark()
        verdicts = []
        for first, second, first_slots, second_slots, distance in cases:
            argument = unifier.instantiate(first, first_slots) + distance
            verdicts.append(unifier.unify(argument, unifier.instantiate(second, second_slots)))
            unifier.undo(mark)
        return verdicts

    graphs = [(p.primary.graph, p.secondary.graph, f"arg.{p.argument}") for p in pairs]

    def unify_graphs() -> list[bool]:
        return [lexdb.unify(one, other, at=at) is not None for one, other, at in graphs]

    verdicts = unify_graphs()
    ours = microseconds(lambda: [unify_graphs() for _ in range(_REPEATS)], _REPEATS * count)
    structures = []
    for primary, argument, secondary in pairs:
        filler = featstruct.FeatStruct({str(argument): to_featstruct(secondary.graph)})
        structures.append((to_featstruct(primary.graph), featstruct.FeatStruct(arg=filler)))

    def unify_in_nltk() -> list[bool]:
        return [featstruct.unify(one, other) is not None for one, other in structures]

    agree("unification in NLTK", verdicts, unify_in_nltk())
    yield Result(WORK, ours, "`nltk.featstruct`", microseconds(unify_in_nltk, count, 2))

    peer = {}
    if prolog.SWIPL:
        clauses = [":- style_check(-singleton).", f"repeats({_REPEATS}).", *map(_clause, pairs)]
        peer = prolog.run("unification", clauses)
        agree("unification in Prolog", verdicts, peer["answers"])
        yield Result(WORK, ours, "Prolog, `copy_term`", peer["copied"], 1.5)

    agree("unification in the core", verdicts, unify_all())
    inner = microseconds(lambda: [unify_all() for _ in range(_REPEATS)], _REPEATS * count)
    work = "The same inside the core, with no result"
    yield Result(work, inner, "Prolog, no copy", peer.get("in_place"))


def _clause(pair: Pair) -> str:
    one, other = nodes_of(pair.primary.graph), nodes_of(pair.secondary.graph)
    argument = features(one[features(one[0])["arg"]])[str(pair.argument)]
    goals = [*_equations(one, "A"), *_equations(other, "B")]
    return f"pair(A0-A{argument}, B0) :- {', '.join(goals)}."


def _equations(nodes: Nodes, letter: str) -> Iterator[str]:
    """Goals that build a graph in the form that peers.pl unifies."""
    node: Any
    for position, node in enumerate(nodes):
        if node is None:
            continue
        below = [f"{letter}{child}" for child in children(node)]
        if not isinstance(node, tuple):
            term = _atom(node)
        elif node[0] == OR:
            term = f"o(_, [{','.join(map(_atom, node[1:]))}])"
        elif node[0] == GRAPH:
            pairs = [
                f"{_atom(name)}-{child}" for name, child in zip(node[1::2], below, strict=True)
            ]
            term = f"g(_, [{','.join(pairs)}])"
        else:
            term = f"t({'[]' if node[0] == LIST else _atom(node[1])}, [{','.join(below)}])"
        yield f"{letter}{position} = {term}"


def _atom(atom: str | int) -> str:
    if isinstance(atom, int):
        return f"({atom})"
    return "('" + "".join(f"\\x{ord(character):x}\\" for character in atom) + "')"
