"""What a step may come to when no box shows the sizes and assumptions that it rests on.

Any permitted choice is right, and each choice moves the limits of the next, so they are tried together:
many whole designs are worked side by side. They are spread by a fixed rule, so a mark never varies.
"""

import math
from collections.abc import Collection, Mapping
from functools import lru_cache
from typing import Any, assert_never

import numpy as np

from qbank.bank.steps import AnyNumberStep, AssumeStep, FormulaStep, SizeStep
from qbank.bank.template import Template
from qbank.bank.tolerance import Tolerance
from qbank.solver.problem import Problem

_DESIGNS = 4096
_AT_AN_END = 0.2  # the share of designs at each end of a range, since the extreme results come from there


@lru_cache(maxsize=4096)
def _path(template: Template, name: str) -> Mapping[str, AnyNumberStep]:
    """The steps that this one may be worked from, by any route, in order; or none, if none is a choice."""
    needed = set(template.numbers[name].inputs)
    for step in reversed(list(template.numbers.values())):
        if step.name in needed:
            needed.update(step.inputs)
    path = {name: step for name, step in template.numbers.items() if name in needed}
    return path if any(step.is_chosen for step in path.values()) else {}


def _is_unseen(problem: Problem, name: str, boxed: Collection[str]) -> bool:
    path = _path(problem.template, name)
    return bool(path) and path.keys().isdisjoint(boxed)


def _fractions(turn: int) -> Any:
    """A number from 0 to 1 for each design, unrelated to those of any other turn: Weyl's sequence."""
    return np.arange(1, _DESIGNS + 1) * math.cbrt(turn + math.pi) % 1


def _chosen(step: AnyNumberStep, values: dict[str, Any], usual: Tolerance, turn: int) -> Any:
    low, high = step.accepted(values, usual)
    along = np.clip((_fractions(2 * turn) - _AT_AN_END) / (1 - 2 * _AT_AN_END), 0, 1)
    free = low + along * (high - low)
    match step:
        case SizeStep():
            first, last = step.series.place_up(low), step.series.place_down(high)
            listed = np.where(
                first <= last, step.series.size(np.rint(first + along * (last - first))), np.nan
            )
            return listed if step.strict else np.where(_fractions(2 * turn + 1) < 0.5, listed, free)
        case AssumeStep() | FormulaStep():
            return free
    assert_never(step)


def unseen_ranges(problem: Problem, name: str, boxed: Collection[str], usual: Tolerance) -> tuple[Any, Any]:
    """The least and the greatest right answer of each permitted design, as two arrays.

    They are empty unless the step rests on a choice, and none of its working has a box.
    """
    if not _is_unseen(problem, name, boxed):
        return np.empty(0), np.empty(0)
    path, step = _path(problem.template, name).values(), problem.template.numbers[name]
    values = dict(problem.values)
    with np.errstate(all="ignore"):
        for turn, each in enumerate((*path, step)):
            values[each.name] = each.value(values)
            if each.is_chosen and each is not step:
                values[each.name] = _chosen(each, values, usual, turn)
            for place, other in enumerate(each.others):
                uses_it = np.floor(_fractions(2 * turn) * (len(each.others) + 1)) == place
                values[each.name] = np.where(uses_it, other(values), values[each.name])
        low, high = np.broadcast_arrays(*step.accepted(values, usual), np.empty(_DESIGNS))[:2]
    possible = low <= high
    return low[possible], high[possible]


def fits_unseen_choices(
    problem: Problem, name: str, number: float, boxed: Collection[str], usual: Tolerance
) -> bool:
    if not _is_unseen(problem, name, boxed) or not problem.template.numbers[name].allows(number):
        return False
    low, high = unseen_ranges(problem, name, boxed, usual)
    return bool(np.any((low <= number) & (number <= high)))
