import pytest

from lexdb.core.modes import NO_MARKS, Combinator, OpenArgument, Phrase
from lexdb.model import Mode, Switch

WEAK = ("synsem.weak", "yes")
DECLARED = {
    mode.name: mode
    for mode in (
        Mode("cluster", 0, 0, admits=0, passes=("object",)),
        Mode("object", 2, 2, switches=(Switch(*WEAK, "early"),)),
        Mode("early", 1, 1, within=1),
        Mode("subject", 3, 3),
    )
}
MODES = {name: Combinator(mode, DECLARED) for name, mode in DECLARED.items()}


def phrase(left="", right="", level=0):
    """Each argument is written as its mode, a colon and a letter."""
    sides = (
        tuple(OpenArgument(MODES[each[:-2]], ord(each[-1])) for each in side.split())
        for side in (left, right)
    )
    return Phrase.of(level, *sides)


def label(argument):
    return f"{argument.mode.name}:{chr(argument.number)}"


def combine(primary, secondary, marks):
    """The level and the two sides of the result."""
    made = primary.combine(secondary, marks)
    return made and (made.level, *(" ".join(map(label, side)) for side in (made.left, made.right)))


COMPLETE = phrase()


@pytest.mark.parametrize(
    ("left", "right", "expected"),
    [
        ("subject:a", "object:b", ("object:b", True)),
        ("object:a", "subject:b", ("object:a", False)),
        ("object:a", "object:b", ("object:b", True)),
        ("subject:a cluster:c", "object:b", ("object:b", True)),
    ],
)
def test_the_nearest_argument_of_lower_rank_goes_first(left, right, expected):
    made = phrase(left, right)
    assert (label(made.next), made.rightward) == expected


def test_a_step_raises_the_level_and_never_lowers_it():
    assert combine(phrase("object:a"), COMPLETE, NO_MARKS) == (2, "", "")
    assert combine(phrase("object:a", level=3), COMPLETE, NO_MARKS) == (3, "", "")


def test_the_open_arguments_of_the_secondary_come_before_those_of_the_primary():
    result = combine(phrase("subject:a", "cluster:b"), phrase("object:c"), NO_MARKS)
    assert result == (0, "object:c subject:a", "")


def test_open_arguments_are_merged_by_rank_and_each_list_keeps_its_order():
    primary = phrase("early:a object:b early:c", "cluster:d")
    result = combine(primary, phrase("object:e subject:f early:g"), NO_MARKS)
    assert result == (0, "early:a object:e object:b early:c subject:f early:g", "")


@pytest.mark.parametrize("secondary", [phrase(level=1), phrase("subject:c")])
def test_a_mode_refuses_a_higher_level_and_an_argument_that_it_does_not_pass(secondary):
    assert combine(phrase(right="cluster:b"), secondary, NO_MARKS) is None


def test_a_switch_changes_the_limits():
    weak = frozenset([WEAK])
    assert combine(phrase("object:a"), COMPLETE, weak) == (1, "", "")
    assert combine(phrase("object:a", level=2), COMPLETE, weak) is None
    assert combine(phrase("object:a", level=2), COMPLETE, NO_MARKS) == (2, "", "")


def test_a_complete_phrase_takes_nothing():
    assert combine(COMPLETE, COMPLETE, NO_MARKS) is None
