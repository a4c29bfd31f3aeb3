"""A student's own chain of numbers: for each step, the values that their later work may rest on."""

import math
from collections.abc import Callable, Collection, Iterable, Iterator
from enum import IntEnum
from functools import lru_cache
from itertools import islice, product
from operator import attrgetter
from typing import Any, NamedTuple

from qbank.bank.steps import NumberStep, Step
from qbank.bank.template import Template
from qbank.bank.tolerance import Tolerance
from qbank.marking.budget import Budget
from qbank.marking.noise import is_possible
from qbank.solver.problem import Problem

WIDEST_SPREAD = 0.25  # however coarsely the inputs were written, a result moves by no more than this share
_MOST_IMPLIED = 6
_MOST_WORKINGS = 300


class Standing(IntEnum):
    SOUND = 0  # the key's value, or one that rests on permitted choices alone
    ROUNDED = 1  # rests on an answer that was right, but not exact
    CARRIED = 2  # rests on a mistake


_SOUND = Standing.SOUND  # looking a member up is slow, and this is done for every working


class Candidate(NamedTuple):
    value: float
    spread: float  # how far either way the student's unrounded value may lie
    standing: Standing
    cause: str = ""  # the step at which the standing was lost


_its_standing = attrgetter("standing")


def _standing_of(chosen: tuple[Candidate, ...]) -> Standing:
    return max(map(_its_standing, chosen)) if chosen else _SOUND


def _distinct(candidates: Iterable[Candidate]) -> Iterator[Candidate]:
    """Routes that come to one value must not crowd out those that come to another."""
    seen: list[Candidate] = []
    for each in candidates:
        value, spread, standing, _ = each
        for other in seen:
            is_same = abs(other.value - value) <= 1e-9 * abs(value) and other.standing == standing
            if is_same and abs(other.spread - spread) <= 1e-3 * spread:
                break
        else:
            seen.append(each)
            yield each


class Working(NamedTuple):
    """One choice of a value for each input of a step."""

    values: dict[str, Any]
    spreads: tuple[tuple[str, float], ...]
    standing: Standing
    cause: str
    is_key: bool
    is_own: bool  # whether each value is the student's, as they wrote it


@lru_cache(maxsize=4096)
def _worked_inputs(template: Template, step: Step) -> list[str]:
    return [name for name in step.inputs if name in template.numbers]


class Chain:
    """Record each box as it is marked, from the top. Candidates are worked out only when asked for."""

    def __init__(self, problem: Problem, boxed: Collection[str], usual: Tolerance, fixed: str = "") -> None:
        """`fixed` names a step that has the problem's value, whatever its inputs were."""
        self.problem, self.boxed, self.usual, self._fixed = problem, boxed, usual, fixed
        self.budget = Budget()  # for the box that is being marked
        self.written: dict[str, tuple[Candidate, ...]] = {}
        self.credited: set[str] = set()
        self.unreadable: set[str] = set()
        self.loose: set[str] = set()  # these follow through, but only with some latitude
        self._candidates: dict[str, list[Candidate]] = {}
        self._own: dict[str, Working] = {}

    def rests_on(self, step: Step, names: Collection[str]) -> bool:
        """Whether the step uses one of these steps, directly or through boxes left empty."""
        steps = self.problem.template.numbers
        seen, waiting = set(step.inputs), list(step.inputs)
        while names and waiting:
            if (name := waiting.pop()) in names:
                return True
            if name in steps and name not in self.written:
                waiting += [each for each in steps[name].inputs if each not in seen]
                seen.update(steps[name].inputs)
        return False

    def candidates(self, name: str) -> list[Candidate]:
        """The student's own value first, and the key's among them."""
        if name not in self._candidates:
            step = self.problem.template.numbers[name]
            found = [*self.written.get(name, ())]
            if name != self._fixed:
                found += islice(_distinct(self._implied(step, sound=name in self.credited)), _MOST_IMPLIED)
            found.append(Candidate(self.problem.values[name], 0.0, Standing.SOUND))
            best: dict[tuple[float, float], Candidate] = {}
            for each in found:
                place = (each.value, each.spread)
                if place not in best or each.standing < best[place].standing:
                    best[place] = each
            self._candidates[name] = list(best.values())
        return self._candidates[name]

    def _choices(self, step: Step, *, sound: bool) -> tuple[list[str], Iterator[tuple[Candidate, ...]]]:
        """A step's inputs, and the values that they may have had, beginning with all the student's own."""
        names = _worked_inputs(self.problem.template, step)
        offers = [[each for each in self.candidates(name) if not (sound and each.standing)] for name in names]
        while math.prod(map(len, offers)) > _MOST_WORKINGS and len(longest := max(offers, key=len)) > 2:
            del longest[-2]
        return names, islice(product(*offers), 10 * _MOST_WORKINGS)

    def workings(self, step: Step, *, sound: bool) -> Iterator[Working]:
        """The ways that the student may have worked a step, the soundest first."""
        names, choices = self._choices(step, sound=sound)
        own = next(choices)
        for chosen in sorted((own, *choices), key=_standing_of):
            self.budget.spend(step)
            yield self.working(names, chosen, is_own=chosen is own)

    def own_working(self, step: Step, *, sound: bool = False) -> Working:
        """The step worked from the values that the student wrote, or that their work implies."""
        if sound:
            names, choices = self._choices(step, sound=True)
            return self.working(names, next(choices), is_own=True)
        if step.name not in self._own:
            names = _worked_inputs(self.problem.template, step)
            chosen = tuple([self.own_value(name) for name in names])
            self._own[step.name] = self.working(names, chosen, is_own=True)
        return self._own[step.name]

    def own_value(self, name: str) -> Candidate:
        """The first of `candidates`, found without the rest where that is possible."""
        key, written = self.problem.values[name], self.written.get(name, ())
        if written:
            first = written[0]
            for each in written:
                if each.standing < first.standing and each[:2] == first[:2]:
                    first = each
        elif name in self._candidates or name == self._fixed or name in self.credited:
            return self.candidates(name)[0]
        else:
            step = self.problem.template.numbers[name]
            first = next(self._results_of(step, self.own_working(step)), None) or self.candidates(name)[0]
        return Candidate(key, 0.0, _SOUND) if first[:2] == (key, 0.0) else first

    def spread(self, step: Step, working: Working, method: Callable[[Any], Any], centre: float) -> float:
        """How far a result can move, as each input moves within its own spread."""
        if not working.spreads:
            return 0.0
        self.budget.spend(step, 2 * len(working.spreads))
        total, moved = 0.0, working.values.copy()
        for name, spread in working.spreads:
            middle, furthest = moved[name], 0.0
            for end in (middle - spread, middle + spread):
                moved[name] = end
                if furthest < (gap := abs(float(method(moved)) - centre)) < math.inf:
                    furthest = gap
            moved[name] = middle
            total += furthest
        return min(total, WIDEST_SPREAD * abs(centre))

    def working(self, names: list[str], chosen: tuple[Candidate, ...], *, is_own: bool = False) -> Working:
        values = {**self.problem.values}
        spreads: tuple[tuple[str, float], ...] = ()
        standing, cause, is_key = _SOUND, "", True
        for place, name in enumerate(names):
            value, spread, its_standing, its_cause = chosen[place]
            if value != values[name]:
                values[name], is_key = value, False
            if spread:
                spreads += ((name, spread),)
            if its_standing > standing:
                standing, cause = its_standing, its_cause
        return Working(values, spreads, standing, cause, is_key, is_own)

    def result(self, step: NumberStep, working: Working) -> float:
        """What the key's method gives. The stored key stands for the key's inputs."""
        return float(self.problem.values[step.name] if working.is_key else step.value(working.values))

    def results(self, step: NumberStep, working: Working) -> Iterator[tuple[float, Callable[[Any], Any]]]:
        """What each accepted method gives, with the method."""
        yield self.result(step, working), step.value
        for other in step.others:
            yield float(other(working.values)), other

    def _implied(self, step: NumberStep, *, sound: bool) -> Iterator[Candidate]:
        names, choices = self._choices(step, sound=sound)
        for chosen in choices:
            yield from self._results_of(step, self.working(names, chosen))

    def _results_of(self, step: NumberStep, working: Working) -> Iterator[Candidate]:
        self.budget.spend(step)
        for value, method in self.results(step, working):
            if is_possible(self.problem, step.name, value):
                spread = 0.0 if step.is_exact else self.spread(step, working, method, value)
                yield Candidate(value, spread, working.standing, working.cause)
                if step.name not in self.boxed:
                    yield from self._unseen_choices(step, working)

    def _unseen_choices(self, step: NumberStep, working: Working) -> Iterator[Candidate]:
        """With no box to show what was chosen, any permitted choice may have been."""
        for value, spread in step.permitted(working.values, self.usual, _MOST_IMPLIED - 1):
            yield Candidate(value, spread, working.standing, working.cause)
