"""What every kind of step has."""

import math
from abc import abstractmethod
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from decimal import Decimal
from functools import cached_property
from typing import Any, ClassVar, Self

from qbank.bank.steps.hurdle import Hurdle
from qbank.bank.steps.setting import Setting
from qbank.bank.tolerance import Tolerance
from qbank.bank.wording import Wording
from qbank.figures.figure import Figure
from qbank.formulas.evaluation import Values
from qbank.formulas.formula import Formula
from qbank.quantities.precision import MONEY, Precision
from qbank.quantities.printing import number_text, quantity_text
from qbank.quantities.units import Unit

Plain = Callable[[Wording], str]
"""Puts one problem's values into an author's text."""


@dataclass(frozen=True, eq=False, kw_only=True)
class Step:
    """It is no `ABC`, which would slow each `match` on a step. mypy still checks the abstract methods."""

    kind: ClassVar[str]
    keys: ClassVar[tuple[str, ...]]  # any of these makes a step this kind

    name: str
    ask: Wording
    marks: Decimal
    note: Wording | None  # a line of explanation, for the key
    figure: Figure | None = None  # for the key

    @classmethod
    @abstractmethod
    def read(cls, data: Any, setting: Setting) -> Self: ...

    @abstractmethod
    def value(self, values: Values) -> Any:
        """The key's value, from the values above it: one draw, or arrays of many."""

    @abstractmethod
    def answer(self, value: Any, plain: Plain) -> float | str | None:
        """What earns full marks, given the key's value. None if only an examiner can judge."""

    def answer_text(self, value: Any, plain: Plain) -> str:
        """What an examiner is told to expect, where the answer is not a number."""
        return str(self.answer(value, plain))

    @property
    def offered(self) -> tuple[Wording, ...]:
        """The options that the author wrote, which the paper prints."""
        return ()

    @property
    def wants_all(self) -> bool:
        """Whether the student must choose every right option. Otherwise any one of them will do."""
        return False

    @property
    def keeps_order(self) -> bool:
        """Whether its options stand as they were written, as they must where one refers to others."""
        return False

    def hurdles(self, values: Values, usual: Tolerance) -> Iterator[Hurdle]:
        """What this step demands of a draw. `values` holds arrays of many."""
        return iter(())

    @property
    def formulas(self) -> tuple[Formula, ...]:
        """Every formula that right work may use."""
        return ()

    @cached_property
    def inputs(self) -> tuple[str, ...]:
        return tuple(dict.fromkeys(name for formula in self.formulas for name in formula.names))

    @property
    def tables(self) -> set[str]:
        """The tables that a student needs for this step."""
        return {table for formula in self.formulas for table in formula.tables}


@dataclass(frozen=True)
class Mistake:
    formula: Formula
    why: Wording  # completes "You ..."
    share: Decimal  # of the step's marks that it still earns


@dataclass(frozen=True, eq=False, kw_only=True)
class NumberStep(Step):
    """A step whose answer is a number, which later steps may use."""

    is_chosen: ClassVar[bool]  # whether the value is a designer's choice, and not a calculation
    is_exact: ClassVar[bool]  # whether it is printed, and used, without rounding

    unit: Unit
    symbol: str
    tolerance: Tolerance | None  # None for the exam's
    others: tuple[Formula, ...] = ()  # the other accepted methods
    mistakes: tuple[Mistake, ...] = ()
    either_sign: bool = False
    show_unit: bool = True  # if not, the paper prints none and the student must write it
    precision: Precision | None = None  # an answer is right if it rounds to what the key does
    modulo: float = 0.0  # answers that differ by a multiple of this, in the step's unit, are the same
    sign_words: tuple[str, ...] = ()  # the word for plus, and the word for minus

    def answer(self, value: Any, plain: Plain) -> float:
        return float(value)

    @abstractmethod
    def accepted(self, values: Values, usual: Tolerance) -> tuple[Any, Any]:
        """The least and greatest right answers. `values` holds this step's key as well as its inputs."""

    def permitted(self, values: Values, usual: Tolerance, most: int) -> Iterator[tuple[float, float]]:
        """What a designer might choose here: up to `most` values, each with how far it may vary."""
        low, high = map(float, self.accepted(values, usual))
        if self.is_chosen and math.isfinite(high - low):
            yield (low + high) / 2, (high - low) / 2

    def alternatives(self, values: Values, usual: Tolerance, most: int) -> list[float]:
        """Up to `most` listed values that would serve in place of the key's, the nearest first."""
        return []

    def allows(self, value: float) -> bool:
        """Whether a value within the accepted range may be chosen."""
        return True

    def listed_above(self, value: float) -> float:
        """The first listed value that is no less than this; NaN if there is none."""
        return math.nan

    def relation(self, formula: Formula) -> str:
        """How the step stands to one of its formulas, in LaTeX."""
        return "="

    @cached_property
    def caveat(self) -> str:
        """What its range leaves unsaid."""
        caveats = [
            "of either sign" * self.either_sign,
            f"give or take {quantity_text(self.modulo, self.unit)}" * bool(self.modulo),
            f"where {self.sign_words[0]} is plus and {self.sign_words[1]} is minus"
            if self.sign_words
            else "",
        ]
        return ", ".join(filter(None, caveats))

    def accepted_text(self, key: float, low: float, high: float) -> str:
        """The right answers, as a key prints them."""
        return self.range_text(low, high)

    def range_text(self, low: float, high: float) -> str:
        """The right answers between two bounds, in words."""
        if self.unit.currency:
            return " to ".join(quantity_text(end, self.unit, MONEY) for end in (low, high))
        return f"{number_text(low)} to {quantity_text(high, self.unit)}"
