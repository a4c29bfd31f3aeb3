"""One numerical box as it is marked: what was written, what it matches, and what later boxes may rest on."""

import math
from collections.abc import Iterator, Sequence
from decimal import Decimal
from itertools import tee
from typing import NamedTuple

from qbank.bank.steps import AnyNumberStep
from qbank.bank.tolerance import Tolerance
from qbank.marking.agreement import agrees
from qbank.marking.directions import Directed, directed, directed_at_first
from qbank.marking.follow_through import WIDEST_SPREAD, Candidate, Chain, Standing, Working
from qbank.marking.noise import is_possible
from qbank.marking.policy import Policy
from qbank.marking.verdicts import Mark, review, right, share_of, wrong
from qbank.quantities.printing import quantity_text
from qbank.quantities.reading import Reading, Value

BINARY_ROUNDING = Tolerance()
AS_WRITTEN = 10  # figures, which is enough for the cents of a large sum


class Match(NamedTuple):
    written: Value
    working: Working | None  # None for the key itself
    true: float


def followed(policy: Policy, out_of: Decimal, reason: str) -> Mark:
    """The mark for an answer that is correct for an earlier mistake."""
    if not policy.follow_through:
        return wrong(out_of, reason.removesuffix(".") + "; this exam gives no marks for that.")
    return Mark("follow-through", share_of(out_of, policy.follow_through), out_of, reason)


def carried(chain: Chain, policy: Policy, working: Working, out_of: Decimal, what: str) -> Mark:
    """The mark for an answer that is correct for a working which is not sound."""
    problem, cause = chain.problem, working.cause
    ask = problem.plain(problem.template.steps[cause].ask).rstrip("?.:")
    theirs = quantity_text(chain.written[cause][0].value, problem.template.units[cause], AS_WRITTEN)
    if working.standing is Standing.ROUNDED:
        reason = f"This {what} is correct for your rounded answer to “{ask}”, {theirs}."
        return Mark("follow-through", out_of, out_of, reason)
    return followed(
        policy, out_of, f"Your answer to “{ask}”, {theirs}, was wrong, but this {what} is correct for it."
    )


class NumberBox:
    def __init__(
        self,
        chain: Chain,
        policy: Policy,
        step: AnyNumberStep,
        reading: Reading,
        out_of: Decimal,
        *,
        is_noise: bool,
    ) -> None:
        self.chain, self.policy, self.step, self.reading = chain, policy, step, reading
        self.out_of, self.is_noise = out_of, is_noise
        self.key: float = chain.problem.values[step.name]
        self.tolerance = step.tolerance or policy.tolerance
        self.is_current = policy.edition > 1
        self.is_count = self.is_current and chain.problem.template.is_count(step.name, self.key)
        self.may_round = not (self.is_count or step.precision or (self.is_current and step.tolerance))
        self._workings: Iterator[Working] | None = None
        direct = directed if self.is_current else directed_at_first
        self.values, self.either_sign, self.doubt = (
            direct(chain.problem, step, reading) if reading.values else Directed(())
        )

    def facing(self, true: float, values: Sequence[Value] = ()) -> Sequence[Value]:
        """What was written, as near to `true` as a free sign or a whole turn allows."""
        values = values or self.values
        if self.either_sign:
            values = [
                each if each.number * true > 0 else each.at(math.copysign(each.number, true))
                for each in values
            ]
        if (turn := self.step.modulo) and math.isfinite(true):
            values = [each.at(true + math.remainder(each.number - true, turn)) for each in values]
        return values

    def is_within(self, written: Value, true: float) -> bool:
        """Whether the value is within the tolerance, with no allowance for rounding."""
        if self.step.precision and math.isfinite(true):
            low, high = self.step.accepted({self.step.name: true}, self.policy.tolerance)
            return bool(low <= written.number <= high)
        is_other_count = self.is_count and written.number % 1 == 0
        tolerance = BINARY_ROUNDING if is_other_count else self.tolerance
        return abs(written.number - true) <= tolerance.around(true) and math.isfinite(true)

    def first_within(self, true: float) -> Value | None:
        for written in self.facing(true):
            if self.is_within(written, true):
                return written
        return None

    def agrees(self, written: Value, true: float) -> bool:
        return agrees(written, true, self.tolerance) if self.may_round else self.is_within(written, true)

    def workings(self) -> Iterator[Working]:
        """Several rules go through these, so each is made once."""
        self._workings, fresh = tee(self._workings or self.chain.workings(self.step, sound=self.is_noise))
        return fresh

    def likeliest(self) -> list[tuple[Working, float]]:
        """The student's own working, the key's and a few that rest on choices, each with its result."""
        found: list[tuple[Working, float]] = []
        for working in self.workings():
            if working.is_own or working.is_key or (not working.standing and len(found) < 4):
                found.append((working, self.chain.result(self.step, working)))
        return found

    def calculation(self, values: Sequence[Value] = ()) -> Match | None:
        """The soundest working that gives what was written, allowing for the rounding of its inputs."""
        for working in self.workings():
            for true, method in self.chain.results(self.step, working):
                for written in self.facing(true, values):
                    if self.agrees(written, true):
                        return Match(written, working, true)
                    if working.spreads and abs(written.number - true) <= 1.5 * WIDEST_SPREAD * abs(true):
                        spread = self.chain.spread(self.step, working, method, true)
                        if self.agrees(written, min(max(written.number, true - spread), true + spread)):
                            return Match(written, working, true)
        return None

    def _spread(self, written: Value, true: float | None) -> float:
        """How far the value in the student's calculator may be from what they wrote."""
        if self.step.is_chosen or self.is_count:
            return 0.0
        if true is None or not self.is_current:
            return written.precision
        gap = abs(written.number - true)
        is_exact = gap <= BINARY_ROUNDING.around(true)
        return 0.0 if is_exact else min(written.precision, max(gap, self.tolerance.around(true)))

    def _record(self, *candidates: Candidate) -> None:
        """Let later steps rest on these values."""
        if candidates and not self.is_noise:
            self.chain.written[self.step.name] = candidates

    def record_mistake(self) -> None:
        problem, name = self.chain.problem, self.step.name
        values = dict.fromkeys((*self.facing(self.key), *self.values, *self.facing(-self.key)))
        possible = (each for each in values if is_possible(problem, name, each.number))
        self._record(
            *(Candidate(each.number, self._spread(each, None), Standing.CARRIED, name) for each in possible)
        )

    def credit(self, match: Match) -> Mark:
        (written, working, true), name = match, self.step.name
        standing, cause = (working.standing, working.cause) if working else (Standing.SOUND, "")
        self.chain.credited.add(name)
        if self.step.is_chosen:
            self._record(Candidate(written.number, 0.0, standing, cause))
        elif self.is_current or is_possible(self.chain.problem, name, written.number):
            spread = self._spread(written, true)
            as_written = Candidate(written.number, spread, standing or Standing.ROUNDED, cause or name)
            self._record(as_written, Candidate(true, 0.0, standing, cause))
        if self.doubt:
            return review(self.out_of, self.doubt)
        if working and standing:
            if not working.is_own or not self.is_within(written, true):
                self.chain.loose.add(name)
            return carried(self.chain, self.policy, working, self.out_of, "value")
        if working is None:
            return right(self.out_of)
        if self.step.is_chosen:
            return right(self.out_of, "This is a permitted choice.")
        if working.is_key:
            return right(self.out_of, "This is right, by another accepted method.")
        return right(self.out_of, "This is right for the values that you chose.")

    def fault(self, reason: str) -> Mark:
        self.record_mistake()
        if self.chain.rests_on(self.step, self.chain.unreadable):
            return review(self.out_of, "This rests on an earlier answer that could not be read.")
        return wrong(self.out_of, reason)

    def shown(self, value: float, figures: int | None = None) -> str:
        """As the key prints this step, unless the figures are given."""
        return quantity_text(value, self.step.unit, figures or self.chain.problem.figures(self.step.name))
