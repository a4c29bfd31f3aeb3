"""A step in which a calculated size is rounded to one that can be made."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from typing import Any, Self, final

import numpy as np

from qbank.bank.steps.hurdle import Hurdle
from qbank.bank.steps.series import Series, read_series
from qbank.bank.steps.setting import NumberSpec, Setting
from qbank.bank.steps.step import NumberStep
from qbank.bank.tolerance import Tolerance
from qbank.errors import at
from qbank.formulas.evaluation import NOISE, Values, either
from qbank.formulas.formula import Formula
from qbank.quantities.printing import EXACT, FIGURES, number_text, quantity_text

_MARGIN = 0.25  # how far past the limit a designer may reasonably go
_NO_SIZE = np.float64("nan")
_NAMED_SIZES = 5  # more accepted sizes than this are given as a range


class _Spec(NumberSpec):
    at_least: str | None = None
    at_most: str | None = None
    sizes: str | list[str]
    strict: bool = False


@final
@dataclass(frozen=True, eq=False, kw_only=True)
class SizeStep(NumberStep):
    kind = "size"
    keys = ("at_least", "at_most")
    is_chosen, is_exact = True, True

    limit: Formula
    rounds_up: bool  # whether the limit is a minimum
    cap: Formula | None  # a maximum, beside a minimum
    series: Series
    strict: bool

    @classmethod
    def read(cls, data: Any, setting: Setting) -> Self:
        spec = _Spec.read(data)
        common = setting.common(spec)
        limits = [
            setting.number(text, common["unit"], key)
            for key, text in (("at_least", spec.at_least), ("at_most", spec.at_most))
            if text is not None
        ]
        with at("sizes"):
            series = read_series(spec.sizes, common["unit"], setting.scope.tables)
        cap = limits[1] if len(limits) == 2 else None
        rounds_up = spec.at_least is not None
        return cls(**common, limit=limits[0], rounds_up=rounds_up, cap=cap, series=series, strict=spec.strict)

    def value(self, values: Values) -> Any:
        limit = self.limit(values)
        size = self.series.size((self.series.place_up if self.rounds_up else self.series.place_down)(limit))
        fits = size > 0 if self.cap is None else (size > 0) & (size <= self.cap(values) * (1 + NOISE))
        return either(fits, size, _NO_SIZE)

    @property
    def formulas(self) -> tuple[Formula, ...]:
        return (self.limit, self.cap) if self.cap else (self.limit,)

    @property
    def tables(self) -> set[str]:
        return super().tables | ({self.series.table.name} if self.series.table else set())

    def accepted(self, values: Values, usual: Tolerance) -> tuple[Any, Any]:
        limit, series = self.limit(values), self.series
        margin = (self.tolerance or usual).around(limit)
        if self.strict:  # 1 % under a count of exactly 118 must not let in 117
            above = series.place_up(limit) if self.rounds_up else series.place_down(limit) + 1
            margin = np.fmin(margin, (series.size(above) - series.size(above - 1)) / 4)
        if not self.rounds_up:
            place = series.place_up(limit)
            nearest = np.fmin(series.size(place - 1), series.size(place - 2))
            return np.fmax(np.fmin(nearest, (1 - _MARGIN) * limit), 0 * limit), limit + margin
        if self.cap:
            return limit - margin, self.cap(values)
        place = series.place_down(limit)
        nearest = np.fmax(series.size(place + 1), series.size(place + 2))
        return limit - margin, np.fmax(nearest, (1 + _MARGIN) * limit)

    def hurdles(self, values: Values, usual: Tolerance) -> Iterator[Hurdle]:
        """A key must not print a minimum of 130.04 as 130, and then adopt 131."""
        limit = self.limit(values)
        scale = 10.0 ** (FIGURES - 1 - np.floor(np.log10(abs(limit))))
        place = self.series.place_up if self.rounds_up else self.series.place_down
        yield Hurdle(
            ("steps", self.name),
            f"the printed limit of {self.name} would round to another size",
            "Use coarser sizes.",
            place(np.rint(limit * scale) / scale) == place(limit),
        )

    def permitted(self, values: Values, usual: Tolerance, most: int) -> Iterator[tuple[float, float]]:
        low, high = map(float, self.accepted(values, usual))
        first, last = self.series.place_up(low), self.series.place_down(high)
        if last - first < most:
            return ((float(self.series.size(first + n)), 0.0) for n in range(int(last - first) + 1))
        return super().permitted(values, usual, most)

    def alternatives(self, values: Values, usual: Tolerance, most: int) -> list[float]:
        low, high = self.accepted(values, usual)
        places = self.series.place_up(values[self.name]) + np.arange(1, most + 1) * (
            1 if self.rounds_up else -1
        )
        return [size for size in self.series.size(places).tolist() if size > 0 and low <= size <= high]

    def allows(self, value: float) -> bool:
        return not self.strict or self.series.holds(value)

    def listed_above(self, value: float) -> float:
        return float(self.series.size(self.series.place_up(value)))

    def relation(self, formula: Formula) -> str:
        return r"\ge" if self.rounds_up and formula is self.limit else r"\le"

    @cached_property
    def caveat(self) -> str:
        return "a listed size" if self.strict else ""

    def range_text(self, low: float, high: float) -> str:
        text = super().range_text(low, high)
        if not self.strict:
            return text
        first, last = self.series.place_up(low), self.series.place_down(high)
        if not 0 <= last - first < _NAMED_SIZES:
            return f"a listed size from {text}"
        *smaller, largest = (float(self.series.size(first + n)) for n in range(int(last - first) + 1))
        others = ", ".join(number_text(size, EXACT) for size in smaller)
        return (f"{others} or " if others else "") + quantity_text(largest, self.unit, EXACT)
