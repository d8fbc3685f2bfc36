"""Mileposts are labels. Where the numbering jumps, they part company with the true feet along a line."""

from dataclasses import dataclass
from decimal import Decimal
from itertools import pairwise

from roadway.span import FEET_PER_MILE


def feet_in(miles: Decimal) -> int:
    return round(miles * FEET_PER_MILE)


def miles_in(feet: int) -> Decimal:
    """With as few decimal places as still name this very foot."""
    labels = (round(Decimal(feet) / FEET_PER_MILE, places) for places in range(1, 5))
    return next(label for label in labels if feet_in(label) == feet)


@dataclass(frozen=True, order=True)
class Equation:
    """Two mileposts that name one point. The numbers between them are not used."""

    back: Decimal
    ahead: Decimal

    @property
    def skipped_feet(self) -> int:
        return feet_in(self.ahead) - feet_in(self.back)

    def __str__(self) -> str:
        return f"the numbering jumps from {self.back} to {self.ahead}"


class NoSuchMilepost(ValueError):
    def __init__(self, equation: Equation) -> None:
        super().__init__(str(equation))


@dataclass(frozen=True)
class Run:
    """A piece of a line along which the numbering is unbroken."""

    start: int
    end: int
    zero: int
    """The position at which its milepost would be 0."""


@dataclass(frozen=True)
class Numbering:
    equations: tuple[Equation, ...] = ()
    """In order along the line."""

    def position(self, milepost: Decimal) -> int:
        for equation in self.equations:
            if feet_in(equation.back) < feet_in(milepost) < feet_in(equation.ahead):
                raise NoSuchMilepost(equation)
        passed = [equation for equation in self.equations if feet_in(equation.ahead) <= feet_in(milepost)]
        return feet_in(milepost) - sum(equation.skipped_feet for equation in passed)

    def milepost(self, position: int) -> Decimal:
        """The point of an equation goes by its lower number."""
        for equation in self.equations:
            if position > feet_in(equation.back):
                position += equation.skipped_feet
        return miles_in(position)

    def runs(self, start: int, end: int) -> list[Run]:
        breaks = [self.position(equation.back) for equation in self.equations]
        edges = [start, *(position for position in breaks if start < position < end), end]
        return [Run(low, high, high - feet_in(self.milepost(high))) for low, high in pairwise(edges)]
