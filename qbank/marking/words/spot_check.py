"""Choose the full-mark answers to one question that an examiner reads too.

A wrong statement can hold every keyword. So the answers least like the model answer are read as a check
on the keywords, and if any answer proves to have been overpaid, the rest are read as well.

The choice depends only on the answers and the examiners' marks as they now stand. It is therefore the same
in whatever order scripts arrive, and to undo a mark undoes what followed from it.
"""

from collections.abc import Sequence
from typing import Literal, NamedTuple

from qbank.marking.verdicts import Mark, review, right
from qbank.marking.words.points import ALL_POINTS

SAMPLE = 5
ENOUGH_ANSWERS = 10  # with fewer, the first scripts to be entered would all wait
SAMPLED = (
    "It is one of the five full-mark answers least like the model answer. "
    "If one of them is marked down, the rest will wait too."
)
FOLLOWS = "Another answer with all the keywords was marked down, so they cannot be trusted here."
_HELD = "This has the keywords of every point. An examiner will read it as a check."


class Award(NamedTuple):
    """An answer that has full marks on its keywords, and is not the model answer."""

    student: str
    box: str
    wording: str
    likeness: int
    ruling: Literal["upheld", "marked down"] | None


def wording_of(answer: str) -> str:
    """Equal for two answers that differ only in case, spacing or a last full stop."""
    return " ".join(answer.casefold().split()).rstrip(" .")


def to_be_read(awards: Sequence[Award], answers: int) -> dict[Award, str]:
    """Why each of these must be read. `answers` counts all that were written, with full marks or not.

    One answer stands for all of the same wording, so that the five tell as much as five can.
    """
    by_wording: dict[str, Award] = {}
    for award in sorted(awards, key=lambda each: (each.likeness, each.wording, not each.ruling, each)):
        by_wording.setdefault(award.wording, award)
    sample = [*by_wording.values()][:SAMPLE] if answers >= ENOUGH_ANSWERS else []
    rest: list[Award] = []
    if any(award.ruling == "marked down" for award in awards):
        overpaid = {award.wording for award in awards if award.ruling == "marked down"}
        upheld = {award.wording for award in awards if award.ruling == "upheld"} - overpaid
        rest = [award for award in awards if award.wording not in upheld]
    chosen = dict.fromkeys(sample, SAMPLED) | dict.fromkeys(rest, FOLLOWS)
    return {award: why for award, why in chosen.items() if not award.ruling}


def checked(mark: Mark, why: str) -> Mark:
    """An award's mark: held for this reason, or with no reason paid."""
    now = review(mark.out_of, _HELD, why) if why else right(mark.out_of, ALL_POINTS)
    return now._replace(likeness=mark.likeness)
