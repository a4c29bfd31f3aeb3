"""The judgement on one box."""

from decimal import ROUND_HALF_UP, Decimal
from functools import lru_cache
from typing import Literal, NamedTuple

Verdict = Literal["right", "follow-through", "partial", "wrong", "blank", "review"]

NOTHING = Decimal(0)
_HUNDREDTH = Decimal("0.01")


class Mark(NamedTuple):
    verdict: Verdict
    marks: Decimal
    out_of: Decimal
    reason: str  # one sentence, for the student
    slip: str = ""  # the name of the slip, where one explains a wrong answer
    note: str = ""  # for the examiner alone
    likeness: int | None = None  # to the model answer, in %, where key words alone earned the full marks


def share_of(out_of: Decimal, share: Decimal) -> Decimal:
    """Part of a box's marks, to a hundredth."""
    return (out_of * share).quantize(_HUNDREDTH, ROUND_HALF_UP)


def marks_text(marks: Decimal) -> str:
    """2, 0.5 or 1.25: no trailing zeros and no exponent."""
    return f"{marks.normalize() + 0:f}"


@lru_cache(maxsize=1024)
def right(out_of: Decimal, reason: str = "This is right.") -> Mark:
    return Mark("right", out_of, out_of, reason)


@lru_cache(maxsize=1024)
def blank(out_of: Decimal) -> Mark:
    return Mark("blank", NOTHING, out_of, "No answer was given.")


def review(out_of: Decimal, reason: str, note: str = "") -> Mark:
    return Mark("review", NOTHING, out_of, reason, note=note)


def wrong(out_of: Decimal, reason: str) -> Mark:
    return Mark("wrong", NOTHING, out_of, reason)


def is_blank(typed: str) -> bool:
    return not typed.strip(" \t\r\n-–—−_.\N{NO-BREAK SPACE}\N{ZERO WIDTH SPACE}")
