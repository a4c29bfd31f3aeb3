"""How many digits a number is printed to, or asked for in."""

import math
from typing import Any, Literal, NamedTuple

import numpy as np

FIGURES = 4  # a computed value is printed to this many significant figures
EXACT = 12  # enough to print a given exactly, and few enough to hide binary noise
NUDGE = 1 + 1e-14  # so that a half, which binary may hold a little short, rounds away from zero


class Precision(NamedTuple):
    """`decimals` and `figures` keep their trailing zeros. `money` is cents, or more for a small sum."""

    digits: int
    kind: Literal["decimals", "figures", "scientific", "money"]

    def places(self, value: float) -> int:
        """The decimal places that this leaves a value."""
        if self.kind == "decimals":
            return self.digits
        places = self.digits - 1 - int(f"{value * NUDGE:.{self.digits - 1}e}".partition("e")[2] or 0)
        return max(places, 2) if self.kind == "money" else places

    def half_place(self, value: Any) -> Any:
        """How far a value, or each of an array, may be from its rounding."""
        if self.kind == "decimals":
            return 0.5 * 10.0**-self.digits
        size = np.where(value == 0, 1e-12, abs(value))
        return 0.5 * 10.0 ** (np.floor(np.log10(size) + 1e-12) + 1 - self.digits)

    def half_to_even(self, value: Any) -> Any:
        """An exact half rounded down to an even digit, as many sciences teach. Any other value is kept."""
        half = self.half_place(value)
        halves = np.round(abs(value) / half)
        is_tie = (halves % 4 == 1) & (halves < 1e12) & (abs(abs(value) - halves * half) <= 1e-14 * abs(value))
        return np.where(is_tie, value - np.sign(value) * half, value)[()]

    @property
    def words(self) -> str:
        if self.kind != "decimals":
            return f"{self.digits} significant figure{'s' * (self.digits != 1)}"
        return (
            f"{self.digits} decimal place{'s' * (self.digits != 1)}"
            if self.digits
            else "the nearest whole number"
        )


MONEY = Precision(FIGURES, "money")
Digits = int | Precision
"""A plain number is the most significant figures to print."""


def rounded(value: float, figures: Digits = FIGURES) -> float:
    """The value as it is printed. A half rounds away from zero, as it does by hand."""
    if isinstance(figures, int):
        return float(f"{value * NUDGE:.{figures}g}")
    if not math.isfinite(value):
        return value
    places = figures.places(value)
    nudge = math.copysign(min(abs(value) * 1e-14, 10.0 ** -max(places, -300) / 1000), value)
    return round(float(value) + nudge, places) + 0.0


def all_rounded(values: Any, figures: Digits = FIGURES) -> Any:
    """`rounded`, for an array."""
    distinct, places = np.unique(values, return_inverse=True)
    return np.array([rounded(value, figures) for value in distinct.tolist()])[places].reshape(
        np.shape(values)
    )[()]
