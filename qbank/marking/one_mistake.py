"""One mistake costs once, even where no box shows it: a misread given, or a slip in a step with no box.

`fitting.py` finds the value that the student must have used. The answers are then marked again as if the
paper had given that value. Of the wrong boxes that come right, the first pays and the rest follow through.
One free number fits any one box, so nothing is paid unless a second box confirms it.
"""

from collections.abc import Callable, Mapping
from dataclasses import replace
from typing import Any

from qbank.bank.maths import maths_text
from qbank.marking.fitting import Fit, fits
from qbank.marking.number_box import NumberBox, followed
from qbank.marking.policy import Policy
from qbank.marking.verdicts import Mark, review
from qbank.quantities.printing import EXACT, quantity_text
from qbank.solver.problem import Problem

_MOST_TRIED = 3

MarkAgain = Callable[[Problem, str], Mapping[str, Mark]]
"""Marks the same answers against another problem, in which the named step is fixed."""


def _with_value(problem: Problem, fit: Fit) -> Problem:
    values: dict[str, Any] = {**problem.values, fit.name: fit.value}
    for name, step in problem.template.steps.items():
        if name != fit.name and step.formulas and not problem.is_choice(name):
            values[name] = step.value(values)
    return replace(problem, values=values)


def _finding(problem: Problem, fit: Fit) -> str:
    template = problem.template
    value = quantity_text(fit.value, template.units[fit.name], EXACT)
    used = f"{maths_text(template.symbols[fit.name])} = {value}"
    if fit.name in template.givens:
        return f"These answers fit {used}, but your paper gives {problem.shown(fit.name)}."
    ask = problem.plain(template.steps[fit.name].ask).rstrip("?.:")
    return f"These answers fit {used} for “{ask}”, but it should be {problem.shown(fit.name)}."


def _is_lost(mark: Mark) -> bool:
    return mark.verdict in ("wrong", "partial")


def _is_earned(mark: Mark) -> bool:
    return mark.verdict in ("right", "follow-through")


def _mended(
    boxes: Mapping[str, NumberBox], marks: Mapping[str, Mark], remarked: Mapping[str, Mark]
) -> list[str]:
    """The boxes that come right, if enough do and no number goes wrong."""
    mended = [name for name in marks if _is_lost(marks[name]) and _is_earned(remarked[name])]
    spoilt = any(_is_earned(marks[name]) and _is_lost(remarked[name]) for name in boxes)
    confirming, wrong = sum(name in boxes for name in mended), sum(_is_lost(marks[name]) for name in boxes)
    # Among many wrong numbers, two agree by luck.
    return mended if confirming > 1 and not spoilt and wrong <= 2 * confirming else []


def explained(
    problem: Problem,
    boxes: Mapping[str, NumberBox],
    marks: Mapping[str, Mark],
    policy: Policy,
    again: MarkAgain,
) -> dict[str, Mark]:
    """New marks for the boxes that one unseen mistake explains, in order. Empty if there is none."""
    wrong = [name for name in boxes if _is_lost(marks[name])]
    tried = fits(problem, boxes, wrong)[:_MOST_TRIED] if len(wrong) > 1 else []
    outcomes = [(fit, _mended(boxes, marks, again(_with_value(problem, fit), fit.name))) for fit in tried]
    if not any(mended for _, mended in outcomes):
        return {}
    fit, (first, *rest) = max(outcomes, key=lambda outcome: len(outcome[1]))
    finding, paying = _finding(problem, fit), marks[first]
    slip = "a misread given" if fit.name in problem.template.givens else "a slip in a step with no box"
    found = {first: paying._replace(reason=f"{paying.reason} {finding}", slip=paying.slip or slip)}
    for name in rest:
        if fit.closely > 1 or fit.met > 2:
            found[name] = followed(policy, marks[name].out_of, f"{finding} This answer is correct for that.")
        else:
            reason = "This may follow from an earlier mistake, but not closely enough to be sure."
            found[name] = review(marks[name].out_of, reason, finding)
    return found
