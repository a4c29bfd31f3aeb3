"""Find the value that a student must have used for one name, if several wrong boxes agree on it.

The name is a given, or a step that the student did not write down. Its value is unknown, so the boxes that
rest on it are worked for many values at once. Each wrong box is met by some value; a fit is one that meets
two or more, and that spoils no box which was right.
"""

import math
from collections.abc import Collection, Iterator, Mapping
from functools import lru_cache, reduce
from typing import Any, NamedTuple

import numpy as np

from qbank.bank.steps import NumberStep
from qbank.bank.template import Template
from qbank.marking.noise import is_possible
from qbank.marking.number_box import NumberBox
from qbank.quantities.printing import rounded
from qbank.solver.problem import Problem

_CLOSE = 0.002  # how far rounded working moves a value, beside the rounding of the value itself
_COARSEST = 0.005  # the most that the rounding of a value may add
_DECADES = 6.05  # either way: a slip between kN/m² and N/mm² is within this
_NEAR, _FAR = np.linspace(0, 0.5, 41), np.linspace(0.5, _DECADES, 56)[1:]
_RATIOS = 10.0 ** np.concatenate((-_FAR[::-1], -_NEAR[:0:-1], _NEAR, _FAR))
_SIGNED_RATIOS = np.concatenate((-_RATIOS[::-1], _RATIOS))
_MOST_ROOTS = 4  # of one box's formula
_STEEP = 4.5  # a result that moves so many times faster than the value is no simple power of it


class Fit(NamedTuple):
    name: str
    value: float
    met: int  # the wrong boxes that it gives, within their tolerance
    closely: int  # those that it gives as closely as they were written
    figures: int  # that the value needs
    keeps_sign: bool

    @property
    def merit(self) -> tuple[int, ...]:
        return self.met, self.closely, self.keeps_sign, -self.figures


class _Reach(NamedTuple):
    hidden: tuple[NumberStep, ...]  # the unwritten steps that rest on a name, in order
    boxes: tuple[str, ...]  # the written ones that rest on it, or on those


@lru_cache(maxsize=8192)
def _reaches(template: Template, written: frozenset[str]) -> dict[str, _Reach]:
    """For each name that two or more written boxes rest on directly, what rests on it."""
    found = {}
    for name in (*(name for name, given in template.givens.items() if given.is_number), *template.numbers):
        moved, hidden, boxes = {name}, [], []
        for step in template.numbers.values() if name not in written else ():
            if step.name in written and not moved.isdisjoint(step.inputs):
                boxes.append(step.name)
            elif not moved.isdisjoint(step.inputs):
                moved.add(step.name)
                hidden.append(step)
        if len(boxes) > 1:
            found[name] = _Reach(tuple(hidden), tuple(boxes))
    return found


class _Trial:
    """The boxes that rest on one name, as the student would have worked them from any value of it."""

    def __init__(
        self,
        name: str,
        reach: _Reach,
        own: Mapping[str, Any],
        boxes: Mapping[str, NumberBox],
        wrong: Collection[str],
    ) -> None:
        self._name, self._hidden, self._own = name, reach.hidden, own
        # Errors are in proportion, so a zero is left out. So is a right size, which may suit many values.
        reached = {each: boxes[each] for each in reach.boxes if own[each]}
        self._wrong = [box for each, box in reached.items() if each in wrong]
        self._right = [
            box for each, box in reached.items() if each in box.chain.credited and not box.step.is_chosen
        ]

    def _worked(self, tried: Any) -> dict[str, Any]:
        values = {**self._own, self._name: tried}
        for step in self._hidden:
            values[step.name] = step.value(values)
        return values

    def _errors(self, box: NumberBox, values: Mapping[str, Any]) -> Iterator[Any]:
        """For each accepted method, how far its result is above what was written, in proportion."""
        written = self._own[box.step.name]
        for result in (box.step.value(values), *(other(values) for other in box.step.others)):
            ratio = result / written + 0 * values[self._name]
            yield (abs(ratio) if box.either_sign else ratio) - 1

    def _error(self, box: NumberBox, values: Mapping[str, Any]) -> Any:
        return reduce(np.fmin, map(abs, self._errors(box, values)))

    def _roots(self, tried: Any, *, look_closer: bool = True) -> list[float]:
        """The values at which some wrong box is met."""
        values, roots, steep = self._worked(tried), [], set()
        for error in (each for box in self._wrong for each in self._errors(box, values)):
            for at in (error[:-1] * error[1:] <= 0).nonzero()[0][:_MOST_ROOTS].tolist():
                roots.append(_between(tried[at], tried[at + 1], error[at], error[at + 1]))
                if look_closer and abs(error[at + 1] - error[at]) > _STEEP * abs(
                    tried[at + 1] / tried[at] - 1
                ):
                    steep.add(at)
            # A size on the way makes the result move in jumps, which may come near and never cross.
            nearest = (abs(error) <= _CLOSE + _COARSEST).nonzero()[0]
            roots += [tried[nearest[len(nearest) // 2]]] if len(nearest) else []
        for at in sorted(steep)[:_MOST_ROOTS]:
            roots += self._roots(np.linspace(tried[at], tried[at + 1], 64), look_closer=False)
        return roots

    def best(self, problem: Problem) -> Fit | None:
        centre = self._own[self._name]
        ratios = _SIGNED_RATIOS if is_possible(problem, self._name, -abs(centre)) else _RATIOS
        if not (roots := self._roots(centre * ratios)):
            return None
        finite = [float(root) for root in roots if math.isfinite(root)]
        figures = {rounded(root, n): n for n in (6, 4, 3, 2, 1) for root in finite}
        values = self._worked(tried := np.array(list(figures)))
        met, closely = np.zeros(len(tried), int), np.zeros(len(tried), int)
        for box in self._wrong:
            error, written = self._error(box, values), abs(self._own[box.step.name])
            rounding = min(box.values[0].precision / written, _COARSEST)
            met += error <= max(box.tolerance.around(written) / written, _CLOSE + rounding)
            closely += error <= _CLOSE + rounding
        if not (met > 1).any():
            return None
        for box in self._right:
            written = abs(self._own[box.step.name])
            before = np.nan_to_num(self._error(box, self._own))
            met *= (
                self._error(box, values)
                <= before + (box.tolerance.around(written) + box.values[0].precision) / written
            )
        columns = (figures, met.tolist(), closely.tolist(), figures.values(), (tried * centre > 0).tolist())
        fits = (Fit(self._name, *row) for row in zip(*columns, strict=True))
        return max((fit for fit in fits if fit.met > 1), key=lambda fit: fit.merit, default=None)


def _between(first: float, second: float, error_at_first: float, error_at_second: float) -> float:
    """Where the error is zero between two values. This is exact if the result is a power of the value."""
    if error_at_first == error_at_second:
        return first
    if min(error_at_first, error_at_second) > -1 and first * second > 0:
        start, end = np.log1p(error_at_first), np.log1p(error_at_second)
        return float(first * (second / first) ** (start / (start - end)))
    return first + (second - first) * error_at_first / (error_at_first - error_at_second)


def _own_values(problem: Problem, written: Mapping[str, float]) -> dict[str, Any]:
    values = dict(problem.values)
    for name, step in problem.template.numbers.items():
        values[name] = written[name] if name in written else step.value(values)
    return values


def fits(problem: Problem, boxes: Mapping[str, NumberBox], wrong: Collection[str]) -> list[Fit]:
    """The best fit for each name that has one, the likeliest first."""
    chain = next(iter(boxes.values())).chain
    written = {name: chain.written[name][0].value for name in boxes if name in chain.written}
    suspects = {
        name: reach
        for name, reach in _reaches(problem.template, frozenset(written)).items()
        if sum(each in wrong and bool(written[each]) for each in reach.boxes) > 1
    }
    own = _own_values(problem, written) if suspects else {}
    found = (
        _Trial(name, reach, own, boxes, wrong).best(problem) for name, reach in suspects.items() if own[name]
    )
    return sorted(filter(None, found), key=lambda fit: fit.merit, reverse=True)
