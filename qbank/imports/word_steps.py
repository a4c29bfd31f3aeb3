"""An answer in words: a short answer, or an essay.

Moodle matches a short answer letter for letter. Key words are more forgiving, so they are used only for
answers that are plain words, and only if they turn down each answer that Moodle's author did.
"""

import html
import re
from collections.abc import Callable
from typing import Any

from qbank.errors import QbankError
from qbank.imports.questions import NEARLY_ALL, Answer, Notes, Part
from qbank.marking.words.points import Scheme, appraise

_WILDCARD = re.compile(r"(?<!\\)\*")
_WORDS = re.compile(r"[^\W\d_]{2,}(?:[-'’ ]+[^\W\d_]+)*\.?|[^\W\d_] [^\W\d_]{2,}(?:[-'’ ]+[^\W\d_]+)*\.?")


def _pieces(answer: Answer) -> list[str]:
    """What must be written. A * stands for anything, unless it has a backslash."""
    return [each.replace("\\*", "*").strip() for each in _WILDCARD.split(answer.text) if each.strip()]


def is_number(part: Part) -> bool:
    """Whether every answer is a number, written in the usual way. Binary 0101 and a rounded 2.50 are not."""
    texts = [each.text for each in part.answers if each.text != "*"]
    return bool(texts) and all(
        re.fullmatch(r"-?(?:0|[1-9][0-9]{0,8})(?:\.[0-9]{0,8}[1-9])?", t) for t in texts
    )


def _keywords(rights: list[Answer]) -> list[list[list[str]]]:
    """For each point, its sets of synonyms. Any one point is enough."""
    alone = [*dict.fromkeys(pieces[0] for each in rights if len(pieces := _pieces(each)) == 1)]
    return [[alone]] * bool(alone) + [[[w] for w in pieces] for a in rights if len(pieces := _pieces(a)) > 1]


def _why_by_hand(part: Part, rights: list[Answer], question: str) -> str:
    if part.minds_case:
        return "its capital letters matter"
    if not all(_pieces(each) and all(map(_WORDS.fullmatch, _pieces(each))) for each in rights):
        return "its answer is not plain words"
    points = tuple(tuple(map(tuple, point)) for point in _keywords(rights))
    scheme = Scheme(question, tuple(" ".join(each[0] for each in point) for point in points), points, 1, True)
    for wrong in (" ".join(_pieces(each)) for each in part.answers if not each.is_right):
        if wrong and appraise(scheme, wrong).points:
            return f"its key words would also accept {wrong!r}"
    return ""


def words_step(part: Part, question: str, convert: Callable[[str], str], notes: Notes) -> dict[str, Any]:
    def said(answer: Answer) -> str:
        return convert(html.escape(" … ".join(_pieces(answer)))) or "any answer"

    rights = [each for each in part.answers if each.is_right and each.text]
    if not rights:
        raise QbankError("none of its answers earns full marks. Give the right one 100%.")
    partly = [
        f"Give {100 * a.share:.4g}% of the marks for {said(a)}."
        for a in part.answers
        if 0 < a.share <= NEARLY_ALL
    ]
    if why := _why_by_hand(part, rights, question):
        notes.append(f"You will mark a short answer yourself, because {why}.")
        capitals = ["Capital letters matter."] * part.minds_case
        return {"examiner": " ".join([f"Accept {'; or '.join(map(said, rights))}.", *partly, *capitals])}
    if partly:
        notes.append(
            "An answer that earns part of the marks will come to you for review. The key lists them."
        )
    if any(
        re.search(r"\w\*|\*\w", each.text.strip("*")) or re.search(r"^[^*]+\w\*$", each.text)
        for each in rights
    ):
        notes.append(
            "A * in its answer may stand for part of a word. Such an answer will come to you for review."
        )
    points = [
        {"say": convert(html.escape(" ".join(each[0] for each in point))), "keywords": point}
        for point in _keywords(rights)
    ]
    return (
        {"points": points}
        | ({"any": "1"} if points[1:] else {})
        | ({"note": " ".join(partly)} if partly else {})
    )
