"""The budget that every search draws on."""

from lexdb.core import pause

#: A search lets Python handle signals and threads after this many steps.
_STEPS_A_PAUSE = 1000


class OutOfSteps(Exception):
    """The budget is spent."""


class Budget:
    """A number of steps. A step counts the same whether or not its result was in a cache."""

    def __init__(self, steps: int) -> None:
        self.left = min(steps, 2**62)
        self._until_pause = _STEPS_A_PAUSE

    def spend(self, steps: int) -> None:
        """Take some steps, or raise OutOfSteps."""
        if not self.take(steps):
            raise OutOfSteps

    def take(self, steps: int) -> bool:
        """Take some steps, and say whether there were so many."""
        self.left -= steps
        self._until_pause -= steps
        if self._until_pause < 0:
            self._until_pause = _STEPS_A_PAUSE
            pause()
        return self.left >= 0
