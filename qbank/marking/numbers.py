"""The rules for marking a number, in the order in which an examiner applies them.

The first rule that gives a mark decides. docs/marking.md has an example of each.
"""

from collections.abc import Callable
from typing import assert_never

from qbank.bank.steps import AssumeStep, FormulaStep, SizeStep
from qbank.marking import calculations, sizes
from qbank.marking.directions import invites_bound
from qbank.marking.number_box import Match, NumberBox
from qbank.marking.unseen_choices import fits_unseen_choices
from qbank.marking.verdicts import NOTHING, Mark, blank, review, share_of, wrong
from qbank.quantities.printing import unit_text

Rule = Callable[[NumberBox], Mark | None]


def mark_number(box: NumberBox) -> Mark:
    match box.step:
        case FormulaStep():
            rules, otherwise = _FOR_A_CALCULATION, calculations.wrong_value
        case SizeStep() | AssumeStep():
            rules, otherwise = _FOR_A_CHOICE, sizes.wrong_choice
        case _:
            assert_never(box.step)
    for rule in rules:
        if (box.is_current or rule not in _SINCE_THE_FIRST_EDITION) and (mark := rule(box)):
            return mark
    return otherwise(box)


def _not_one_number(box: NumberBox) -> Mark | None:
    status = box.reading.status
    is_limit = box.reading.bound and not (box.is_current and invites_bound(box.step, box.reading.bound))
    if status in ("value", "wrong-unit") and not is_limit:
        return None
    if status == "blank":
        return blank(box.out_of)
    box.record_mistake()
    if status == "unreadable":
        box.chain.unreadable.add(box.step.name)
    return review(box.out_of, box.reading.note or "This gives a limit, where a value was asked for.")


def _wrong_unit(box: NumberBox) -> Mark | None:
    if box.reading.status != "wrong-unit":
        return None
    if box.is_current and (mark := _another_reading(box)):
        return mark
    box.record_mistake()
    unit = box.step.unit
    wanted = f"in {unit_text(unit)} or another unit of that kind" if unit else "a plain number"
    reason = f"Your {box.reading.shown} has the wrong kind of unit: this answer is {wanted}."
    return wrong(box.out_of, reason)._replace(slip="the wrong kind of unit")


def _no_unit(box: NumberBox) -> Mark | None:
    if box.step.show_unit or box.reading.has_unit or not box.step.unit:
        return None
    box.record_mistake()
    marks = share_of(box.out_of, box.policy.slip) if box.calculation() else NOTHING
    reason = f"The unit is part of this answer, and you gave none; the answer is {box.shown(box.key)}."
    return Mark("partial" if marks else "wrong", marks, box.out_of, reason, "no unit")


def _unseen_choices(box: NumberBox) -> Mark | None:
    """With no box to show a designer's choices, the answer may rest on any that were permitted."""
    chain, name = box.chain, box.step.name
    for written in box.facing(box.key) if not box.is_noise else ():
        if fits_unseen_choices(chain.problem, name, written.number, chain.boxed, box.policy.tolerance):
            mark = box.credit(Match(written, None, written.number))
            return (
                mark._replace(reason="This is right for a permitted choice on the way.")
                if mark.marks
                else mark
            )
    return None


def _another_reading(box: NumberBox) -> Mark | None:
    """Such as 0.57 in a box of percentages: the number is right if it is read in another ordinary way."""
    for value, how in box.reading.otherwise:
        match = sizes.choice(box, [value]) if box.step.is_chosen else box.calculation([value])
        if match:
            box.credit(match)
            return review(box.out_of, f"This is right only if it is read {how}.")
    return None


_FOR_A_CALCULATION: tuple[Rule, ...] = (
    _not_one_number,  # is blank, or goes to the examiner
    _wrong_unit,
    _no_unit,  # where the paper prints none
    calculations.the_key,  # within the tolerance
    calculations.own_values,  # by the key's method, from the very values that the student wrote
    calculations.listed_mistake,  # is never taken for rounding
    calculations.rounded_key,  # to two figures or more, unless the author set the precision
    calculations.any_working,  # by any accepted method, from any values that the student may have used
    _unseen_choices,
    _another_reading,  # goes to the examiner
    calculations.named_slip,
)
_FOR_A_CHOICE: tuple[Rule, ...] = (
    _not_one_number,
    _wrong_unit,
    _no_unit,  # where the paper prints none
    sizes.the_key,
    sizes.unrounded,  # a calculated minimum is no standard size
    sizes.permitted,  # for the key's values, or for the student's own
    _unseen_choices,
    _another_reading,
)
_SINCE_THE_FIRST_EDITION = {
    calculations.own_values,
    calculations.listed_mistake,
    sizes.unrounded,
    _unseen_choices,
    _another_reading,
}
"""An exam that was issued under the first edition is marked without these, until it is regraded."""
