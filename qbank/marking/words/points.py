"""Mark an answer in words by the points that it makes.

Keywords cannot judge meaning. So full marks on them stand, and anything less waits for an examiner, with a
suggested mark. Under `words: decide` they give the lesser marks too.

The matcher's word lists are slow to load and few exams need them, so it is imported where it is used.
"""

import re
from collections.abc import Collection
from dataclasses import dataclass
from decimal import Decimal
from functools import lru_cache
from typing import TYPE_CHECKING

from qbank.bank.steps import PointsStep
from qbank.errors import QbankError
from qbank.marking.policy import Policy
from qbank.marking.verdicts import Mark, review, right, share_of, wrong
from qbank.solver.problem import Problem

if TYPE_CHECKING:
    from qbank.marking.words.evidence import Keywords
    from qbank.marking.words.keywords import Found

_ASKS_FOR_SENTENCES = re.compile(
    r"\b(define|definition|explain|describe|why|what is|what are|meant|distinguish|differentiate|compare)\b",
    re.IGNORECASE,
)
_ASKS_FOR_A_LIST = re.compile(r"\b(give|name|list|state)( any)? (two|three|four|five|\d)\b", re.IGNORECASE)
POINTS_REASON = "This makes "  # how every reason that is put together from the points begins
ALL_POINTS = f"{POINTS_REASON}the points that were needed."


@dataclass(frozen=True)
class Scheme:
    """A question in words, as one paper asks it."""

    asked: str
    says: tuple[str, ...]  # the model answer, point by point
    keywords: tuple["Keywords", ...]
    needed: int
    is_choice: bool  # the points needed are any of a longer list

    def mark_for(self, made: Collection[int], out_of: Decimal) -> Mark:
        """What these points earn. They count from 0, and those needed share the marks equally."""
        if stray := [number + 1 for number in made if not 0 <= number < len(self.says)]:
            raise QbankError(f"there is no point {stray[0]}. The points go from 1 to {len(self.says)}.")
        if (count := len({*made})) >= self.needed:
            return right(out_of, ALL_POINTS)
        missing = next(say for number, say in enumerate(self.says) if number not in made).rstrip(".")
        if not count:
            return wrong(out_of, f"{POINTS_REASON}none of the points needed, such as “{missing}”.")
        reason = f"{POINTS_REASON}{count} of the {self.needed} points needed; another is “{missing}”."
        return Mark("partial", share_of(out_of, Decimal(count) / self.needed), out_of, reason)


@dataclass(frozen=True)
class Appraisal:
    """What the keywords make of one answer."""

    scheme: Scheme
    found: "Found"

    @property
    def points(self) -> tuple[int, ...]:
        """Those that the keywords suggest: made, and not seemingly misused."""
        return tuple(n for n, made in enumerate(self.found.made) if made and n not in self.found.suspect)

    def suggested(self, out_of: Decimal) -> Mark:
        return self.scheme.mark_for(self.points, out_of)


def scheme_of(problem: Problem, step: PointsStep) -> Scheme:
    return Scheme(
        f"{problem.plain(problem.template.question)}\n{problem.plain(step.ask)}",
        tuple(problem.plain(point.say) for point in step.points),
        tuple(point.keywords for point in step.points),
        step.needed,
        bool(step.any),
    )


@lru_cache(maxsize=4_096)  # each page of the queue appraises all the answers to its question
def appraise(scheme: Scheme, typed: str, as_released: bool = False) -> Appraisal:
    from qbank.marking.words.keywords import find_points

    is_list = scheme.is_choice or (not as_released and _ASKS_FOR_A_LIST.search(scheme.asked))
    found = find_points(
        typed,
        scheme.keywords,
        needed=scheme.needed,
        prose=not is_list and bool(_ASKS_FOR_SENTENCES.search(scheme.asked)),
        asked=scheme.asked,
        says=scheme.says,
        as_released=as_released,
    )
    return Appraisal(scheme, found)


def _decided(scheme: Scheme, typed: str, out_of: Decimal) -> Mark:
    found = appraise(scheme, typed, as_released=True).found
    made = [number for number, is_made in enumerate(found.made) if is_made]
    if not found.doubt:
        return scheme.mark_for(made, out_of)
    count = min(len(made), scheme.needed)
    return review(out_of, found.doubt, f"Keywords of {count} of the {scheme.needed} points were found.")


@lru_cache(maxsize=4_096)
def _awarded_or_held(scheme: Scheme, typed: str, out_of: Decimal) -> Mark:
    from qbank.marking.words.likeness import is_model_answer, is_verbatim, likeness

    full = right(out_of, ALL_POINTS)
    if is_verbatim(typed, scheme.says, scheme.needed):
        return full  # even if the author's keywords do not fit their own model answer
    appraisal = appraise(scheme, typed)
    found, count = appraisal.found, min(len(appraisal.points), scheme.needed)
    if found.doubt or count < scheme.needed:
        share = f"The keywords make {count} of the {scheme.needed} points needed."
        return review(out_of, f"{share} {found.doubt or 'An examiner will read the answer.'}")
    if is_model_answer(found, scheme.says, scheme.needed, scheme.asked):
        return full
    return full._replace(likeness=likeness(found, scheme.keywords, scheme.says))


def mark_points(
    problem: Problem, step: PointsStep, typed: str, out_of: Decimal, policy: Policy | None = None
) -> Mark:
    marker = _decided if policy and policy.words == "decide" else _awarded_or_held
    return marker(scheme_of(problem, step), typed, out_of)
