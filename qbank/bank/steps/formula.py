"""A step that is calculated."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from decimal import Decimal
from typing import Annotated, Any, Self, final

import numpy as np
from pydantic import Field

from qbank.bank.digits import PrecisionSpec
from qbank.bank.steps.hurdle import Hurdle
from qbank.bank.steps.setting import NumberSpec, Setting, with_instruction
from qbank.bank.steps.step import Mistake, NumberStep
from qbank.bank.tolerance import Tolerance
from qbank.errors import KeyedError
from qbank.formulas.evaluation import Values
from qbank.formulas.formula import Formula
from qbank.quantities.precision import all_rounded
from qbank.quantities.printing import EXACT, number_text, quantity_text
from qbank.quantities.units import Unit
from qbank.schemas import OneOrMore, Schema

_WRITING = 0.005  # what writing a mistaken value to three figures can move it by
_COUNT_MARGIN = 0.01  # a whole number that is held closer than this is a count, and has no range
_SAYS_PRECISION = re.compile(r"(?i)decimal|significant|nearest|\b(?:figures|s\.f|d\.p|whole number)\b")


class _MistakeSpec(Schema):
    formula: str
    why: str
    marks: Decimal = Field(Decimal(0), ge=0)


class _Spec(NumberSpec, PrecisionSpec):
    formula: str
    others: Annotated[list[str], OneOrMore] = Field([], alias="or")
    sign: str | list[str] = ""
    modulo: str | None = None
    mistakes: list[_MistakeSpec] = Field(default_factory=list)


def _read_mistake(spec: _Spec, index: int, unit: Unit, setting: Setting) -> Mistake:
    mistake = spec.mistakes[index]
    if mistake.marks and mistake.marks >= spec.marks:
        raise KeyedError(
            "a mistake must earn less than its step. Lower its marks, or move it under `or`.",
            ("mistakes", index, "marks"),
        )
    formula = setting.number(mistake.formula, unit, "mistakes", index, "formula")
    share = mistake.marks and mistake.marks / spec.marks
    return Mistake(formula, setting.on_paper(mistake.why, "mistakes", index, "why"), share)


def _sign_words(sign: str | list[str]) -> tuple[str, ...]:
    words = () if isinstance(sign, str) else tuple(" ".join(word.split()) for word in sign)
    if sign not in ("", "either") and not (
        len(words) == len({word.casefold() for word in words if word}) == 2
    ):
        raise KeyedError(
            "cannot use this `sign`. Write either; or the word for plus and then the word for minus, as in "
            "[leading, lagging].",
            ("sign",),
        )
    return words


def _modulo(text: str, unit: Unit, setting: Setting) -> float:
    period = setting.number(text, unit, "modulo")
    with np.errstate(all="ignore"):
        value = np.nan if period.names else float(period({}))
    if not 0 < value < np.inf:
        raise KeyedError(f"modulo is {text}. Write a fixed number above 0, such as 360.", ("modulo",))
    return value


@final
@dataclass(frozen=True, eq=False, kw_only=True)
class FormulaStep(NumberStep):
    kind = "formula"
    keys = ("formula",)
    is_chosen, is_exact = False, False

    formula: Formula

    @classmethod
    def read(cls, data: Any, setting: Setting) -> Self:
        spec = _Spec.read(data)
        common = setting.common(spec)
        unit = common["unit"]
        if spec.precision and not _SAYS_PRECISION.search(spec.ask):
            common["ask"] = with_instruction(common["ask"], f"to {spec.precision.words}")
        formula = setting.number(spec.formula, unit, "formula")
        others = [setting.number(text, unit, "or", n) for n, text in enumerate(spec.others)]
        return cls(
            **common,
            formula=formula,
            others=(*others, *(tabled for each in (formula, *others) for tabled in each.from_tables)),
            either_sign=spec.sign == "either",
            sign_words=_sign_words(spec.sign),
            precision=spec.precision,
            modulo=0.0 if spec.modulo is None else _modulo(spec.modulo, unit, setting),
            mistakes=tuple(_read_mistake(spec, n, unit, setting) for n in range(len(spec.mistakes))),
        )

    def value(self, values: Values) -> Any:
        return self.formula.evaluate(values)

    @property
    def formulas(self) -> tuple[Formula, ...]:
        return (self.formula, *self.others)

    def accepted(self, values: Values, usual: Tolerance) -> tuple[Any, Any]:
        return self.range_round(values[self.name], usual)

    def range_round(self, true: Any, usual: Tolerance) -> tuple[Any, Any]:
        """The right answers, if this is the true value. A `tolerance` beside a precision widens it."""
        margin = (self.tolerance or (Tolerance() if self.precision else usual)).around(true)
        if not self.precision:
            return true - margin, true + margin
        middle = all_rounded(true, self.precision)
        # Just under 10.0, three figures are ten times finer than just over it.
        below, above = (self.precision.half_place(middle + side * 1e-9 * abs(middle)) for side in (-1, 1))
        even = self.precision.half_to_even(true)
        low, high = np.minimum(true - margin, middle - below), np.maximum(true + margin, middle + above)
        slack = 1e-14 * abs(even)
        return np.minimum(low, even - slack), np.maximum(high, even + slack)

    def accepted_text(self, key: float, low: float, high: float) -> str:
        is_count = not self.unit and key % 1 == 0 and high - low < _COUNT_MARGIN * key
        text = number_text(key, EXACT) if is_count else self.range_text(low, high)
        if self.precision and not self.tolerance and low != high:
            text = f"what rounds to {quantity_text(key, self.unit, self.precision)}"
            if (even := float(self.precision.half_to_even(key))) != key:
                text += f", or {quantity_text(even, self.unit, self.precision)}"
        return f"{text}, {self.caveat}" if self.caveat else text

    def hurdles(self, values: Values, usual: Tolerance) -> Iterator[Hurdle]:
        rights = [values[self.name], *(other(values) for other in self.others)]
        for index, mistake in enumerate(self.mistakes):
            mistaken, passes = mistake.formula(values), np.False_
            for right in rights:
                gap = abs(abs(mistaken) - abs(right)) if self.either_sign else abs(mistaken - right)
                if self.modulo:
                    gap = abs((gap + self.modulo / 2) % self.modulo - self.modulo / 2)
                margin = (self.tolerance or usual).around(right)
                if self.precision:
                    place = 2 * self.precision.half_place(right)
                    passes = passes | (gap <= (np.maximum(place, margin) if self.tolerance else place))
                else:
                    passes = passes | (gap <= margin + np.minimum(margin, _WRITING * abs(right)))
            yield Hurdle(
                ("steps", self.name, "mistakes", index),
                f"a listed mistake in {self.name} would pass for the right answer",
                "Remove it, or tighten the tolerance.",
                ~passes,
            )
