"""The parts of a clause in a meaning: its conjuncts, its chain of verbs and its subject."""

from typing import Final

from lexdb.realizer.saying.frames import CORE_ROLES
from lexdb.semantics.nodes import MeaningNode

CONJUNCTS: Final = ("first", "second")

_LONGEST_CHAIN: Final = 8


def conjuncts(node: MeaningNode) -> list[MeaningNode]:
    """The members of a coordination at any depth, or else the node itself."""
    nodes = [node]
    for each in nodes:
        nodes += [member for member in each.targets(*CONJUNCTS) if member not in nodes]
    return [each for each in nodes if not each.targets(*CONJUNCTS)]


def verb_chain(event: MeaningNode) -> list[MeaningNode]:
    """An event and the infinitives under it that have no subject of their own: *wil gaan lezen*."""
    chain = [event]
    while len(chain) < _LONGEST_CHAIN:
        below = [each for each in chain[-1].targets("content") if "tense" not in each]
        above = [each for verb in chain for each in verb.targets(*CORE_ROLES)]
        if not below or "force" in below[0] or below[0].has("style", "quote"):
            break
        subject = below[0].targets("agent", "theme")[:1]
        if above and "agent" in below[0] and subject and subject[0] not in above:
            break
        chain.append(below[0])
    return chain


def subject_of(event: MeaningNode) -> MeaningNode | None:
    """The subject of an active clause, or of a passive that has no agent."""
    subjects = (each for verb in verb_chain(event) for each in verb.targets("agent", "theme"))
    return next(subjects, None)


def is_raising(event: MeaningNode) -> bool:
    """Whether it only lends its subject to the verb under it, as *kunnen* does."""
    return "agent" not in event and len(verb_chain(event)) > 1


def main_verb(event: MeaningNode) -> MeaningNode:
    """The first event of a chain that is no raising verb."""
    chain = verb_chain(event)
    return next((each for each in chain if not is_raising(each)), chain[-1])
