"""What the fixed vocabulary of logical forms says about a referent."""

from typing import Final

from lexdb.semantics.notations import symbol
from lexdb.semantics.referents import Referent

#: Forces whose content is claimed to be true.
ASSERTING: Final = ("statement", "phrase")

#: Attributes of an event that shape its formula, and are no conjuncts of it.
STRUCTURAL: Final = ("focus", "link", "modality", "status", "tense")


def bound_members(host: Referent) -> list[Referent]:
    """The members that get a quantifier here, and are not written out where they are used."""
    inline = {*host.conjuncts, *host.targets("attribute"), *host.targets("predicate")}
    return [each for each in host.members if not each.is_event and each not in inline]


def is_clause(referent: Referent, mentioner: Referent) -> bool:
    """Whether it is an event that is written out here, and not the variable of an outer one."""
    return referent.is_event and referent not in mentioner.ancestors()


def is_bare_copula(event: Referent) -> bool:
    """Whether the event says no more than that its subject is its predicate, and when."""
    relations = len(event.relations) - len(conditions_of(event))
    timed = all(name in ("aspect", *STRUCTURAL) for name, _ in event.attributes)
    return len(event.concepts) < 2 and relations == 2 and timed


def of_kind(referent: Referent, term: str) -> str:
    """The term for a member of the referent's kind, if it has one.

    The kind is the range of a function, so that Jan is a person without a premise that says so.
    """
    return f"{symbol('k', referent.kinds)}({term})" if referent.kinds else term


def fixed_term(referent: Referent) -> str | None:
    """The constant of a name, or of a definite that is only a noun."""
    parts = [*referent.concepts, *(["plur"] if referent.plural else [])]
    if referent.quantifier == "name" and referent.concepts:
        return of_kind(referent, symbol("c", parts))
    modified = referent.relations or any(name != "focus" for name, _ in referent.attributes)
    if referent.quantifier == "the" and len(referent.concepts) == 1 and not modified:
        return of_kind(referent, symbol("the", parts))
    return None


def time_of(event: Referent) -> tuple[str, ...]:
    """Tense and aspect as one value, since "has slept" must not entail "sleeps"."""
    tenses = event.values("tense")
    aspects = [each for each in event.values("aspect") if each != "progressive"]
    if tenses in (["present"], ["past"]) and aspects == ["perfect"]:
        return ("past",)
    return (*tenses, *aspects)


def is_in_time(event: Referent, aspect: str) -> bool:
    """Whether `time_of` says all about this aspect. The progressive and pluperfect say more."""
    return event.is_event and aspect != "progressive" and event.values("tense") != ["past"]


def conditions_of(event: Referent) -> list[Referent]:
    """The clauses on which a clause depends."""
    return [each for each in event.targets("condition") if is_clause(each, event)]


def facts_beside(event: Referent) -> list[Referent]:
    """The clauses under it that are facts, and that its quantifiers have no say in."""
    return [
        each
        for each in event.members
        if each.is_event
        and "fact" in each.values("status")
        and not any(need is event or need.home is event for need in each.needs)
    ]
