"""The rules for a value that is calculated. `numbers.py` gives their order."""

import math
from collections.abc import Iterator

from qbank.bank.steps.step import Mistake
from qbank.marking.follow_through import Standing
from qbank.marking.number_box import AS_WRITTEN, Match, NumberBox
from qbank.marking.slips import Slip, find_slip, slip_of
from qbank.marking.unseen_choices import fits_unseen_choices
from qbank.marking.verdicts import Mark, review, share_of
from qbank.quantities.reading import Value


def the_key(box: NumberBox) -> Mark | None:
    written = box.first_within(box.key)
    return box.credit(Match(written, None, box.key)) if written else None


def rounded_key(box: NumberBox) -> Mark | None:
    written = next((each for each in box.facing(box.key) if box.agrees(each, box.key)), None)
    return box.credit(Match(written, None, box.key)) if written else None


def own_values(box: NumberBox) -> Mark | None:
    """Most follow-through needs no search. A sounder working could earn no more, unless the exam says so."""
    own = box.chain.own_working(box.step)
    if box.is_noise or own.standing is Standing.ROUNDED or (own.standing and box.policy.follow_through < 1):
        return None
    written = box.first_within(true := box.chain.result(box.step, own))
    return box.credit(Match(written, own, true)) if written and not box.agrees(written, box.key) else None


def any_working(box: NumberBox) -> Mark | None:
    match = box.calculation()
    return box.credit(match) if match else None


def _gap(box: NumberBox, true: float) -> float:
    """How far the answer is from a value; infinite if that is beyond the tolerance."""
    least = math.inf
    for written in box.facing(true):
        if box.is_within(written, true):
            least = min(least, abs(written.number - true))
    return least


def _mistakes_made(box: NumberBox) -> Iterator[tuple[float, Mistake]]:
    own = box.chain.own_working(box.step)
    # After a wrong input, it is mere chance if the answer meets a mistake made with the right one.
    inputs = (
        [own.values]
        if own.standing is Standing.CARRIED or own.is_key
        else [own.values, box.chain.problem.values]
    )
    for mistake in box.step.mistakes:
        for values in inputs:
            if (gap := _gap(box, float(mistake.formula(values)))) < math.inf:
                yield gap, mistake


def listed_mistake(box: NumberBox) -> Mark | None:
    """A known mistake is never rounding. It yields only to right work that needs no latitude."""
    if box.is_noise or not box.step.mistakes:
        return None
    gap, mistake = min(_mistakes_made(box), key=lambda made: made[0], default=(math.inf, None))
    if mistake is None:
        return None
    for working in box.workings():
        nearest = min(_gap(box, true) for true, _ in box.chain.results(box.step, working))
        if nearest <= gap or (working.is_own and nearest < math.inf):
            return None
    chain, number = box.chain, box.facing(box.key)[0].number
    slip = slip_of(chain.problem, mistake)
    if fits_unseen_choices(chain.problem, box.step.name, number, chain.boxed, box.policy.tolerance):
        box.record_mistake()
        return review(box.out_of, f"This is right for a permitted choice, but it also {slip.explanation}.")
    return _slipped(box, slip)


def named_slip(box: NumberBox) -> Mark | None:
    if box.is_noise:
        return None
    slip = find_slip(box.chain.problem, box.step, box.facing(box.key), box.likeliest(), box.tolerance)
    return _slipped(box, slip) if slip else None


def wrong_value(box: NumberBox) -> Mark:
    return box.fault(f"You wrote {_theirs(box)}, but {_the_answer(box)}.")


def _slipped(box: NumberBox, slip: Slip) -> Mark:
    reason = f"Your {_theirs(box)} {slip.explanation}; {_the_answer(box)}."
    box.record_mistake()
    marks = share_of(box.out_of, slip.share or box.policy.slip)
    return Mark("partial" if marks else "wrong", marks, box.out_of, reason, slip.name)


def _theirs(box: NumberBox) -> str:
    return box.shown(box.values[0].number, AS_WRITTEN)


def _the_answer(box: NumberBox) -> str:
    own = box.chain.result(box.step, box.chain.own_working(box.step, sound=box.is_noise))
    answer = f"the answer is {box.shown(box.key)}"
    if math.isfinite(own) and not box.is_within(Value(own, 0.0, 0, own), box.key):
        answer += f", or {box.shown(own)} with your own values"
    return answer
