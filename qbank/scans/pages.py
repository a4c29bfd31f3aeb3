"""Read one page: find its boxes, cut each out, and say what it may hold."""

from collections.abc import Iterable
from dataclasses import dataclass
from functools import lru_cache, partial
from typing import assert_never

import cv2
import numpy as np

from qbank.bank.steps import CheckStep, ExaminerStep, NumberStep, PointsStep
from qbank.exams.paper import Paper
from qbank.exams.script import Sight
from qbank.quantities.reading import read_answer
from qbank.quantities.units import Unit
from qbank.render.page_map import PageMap, Place, Rect
from qbank.scans.corrections import correction_in, what_is_left
from qbank.scans.frames import PIXELS, snapped
from qbank.scans.ink import AROUND, Ink, ink_in
from qbank.scans.lines import read_number
from qbank.scans.pile import Grey
from qbank.scans.recogniser import Recogniser
from qbank.scans.registering import Fit, Points, straightened
from qbank.scans.squares import read_squares
from qbank.solver.problem import Asked, Choice

SHOWN_AROUND = 3.0  # mm of the page around a box, in its crop
_PAGE_PIXELS = 5  # to the millimetre, in the picture of a whole page: enough to read small print
_EMPTY = Sight((("", 1),))


@dataclass(frozen=True)
class ReadPage:
    picture: bytes  # JPEG, like the crops
    boxes: dict[str, tuple[Sight, bytes]]  # by label


def as_jpeg(picture: Grey, quality: int = 60) -> bytes:
    """The paper's grain would be most of the bytes, so all that is nearly white is made white."""
    whitened = cv2.convertScaleAbs(picture, alpha=1.08)
    return cv2.imencode(".jpg", whitened, (cv2.IMWRITE_JPEG_QUALITY, quality, cv2.IMWRITE_JPEG_OPTIMIZE, 1))[
        1
    ].tobytes()


def from_jpeg(data: bytes) -> Grey:
    return np.asarray(cv2.imdecode(np.frombuffer(data, np.uint8), cv2.IMREAD_GRAYSCALE), np.uint8)


@lru_cache(maxsize=4096)
def _is_unit(unit: Unit, letters: str) -> bool:
    reading = read_answer(f"2 {letters}", unit)
    return reading.status == "value" and not letters[0].isdigit() and (bool(unit) or letters == "%")


def _number(ink: Ink, step: NumberStep, recogniser: Recogniser | None) -> Sight:
    if recogniser is None:
        return Sight((), "no model")
    is_unit = partial(_is_unit, step.unit)
    if left := what_is_left(ink):  # the examiner is offered the new answer, or an empty box
        return Sight(() if left.is_empty else read_number(left, recogniser, is_unit), "struck")
    if not (readings := read_number(ink, recogniser, is_unit)):
        return Sight((), correction_in(ink, 0) or "illegible")
    return Sight(readings, correction_in(ink, readings[0][1]) or ("spills" if ink.spills else ""))


def _sight(place: Place, inks: list[Ink], asked: Asked | None, recogniser: Recogniser | None) -> Sight:
    if all(ink.is_empty for ink in inks):
        return _EMPTY
    match asked:
        case None | PointsStep() | ExaminerStep():  # None is the box for an id
            return Sight((), "picture")
        case Choice() | CheckStep():
            squares = dict(zip(place.squares, inks, strict=False))
            several = isinstance(asked, Choice) and asked.step.wants_all
            return read_squares(squares, several=several) if squares else Sight((), "illegible")
        case NumberStep():
            return Sight((), "faint") if inks[0].is_faint else _number(inks[0], asked, recogniser)
    assert_never(asked)


def _snaps(flat: Grey, page: PageMap, fit: Fit) -> dict[Rect, Points | None] | None:
    """None if too few frames are where this fit puts them. One that rests on little must find them all."""
    frames = [rect for place in page.places.values() for rect in place.frames]
    may_lack, snaps = len(frames) // 2 if fit.squares >= 3 else 0, {}
    for rect in frames:
        snaps[rect] = snapped(flat, fit.matrix, rect)
        if snaps[rect] is None and (may_lack := may_lack - 1) < 0:
            return None
    return snaps


def read_page(
    flat: Grey, page: PageMap, fits: Iterable[Fit], paper: Paper, recogniser: Recogniser | None
) -> ReadPage | None:
    """None if the page does not lie in any of these ways. Only each box's kind and unit are looked up."""
    fit, snaps = next(((f, s) for f in fits if (s := _snaps(flat, page, f)) is not None), (None, None))
    if fit is None or snaps is None:
        return None
    asked, boxes = {box.label: problem.asked(box.step) for box, problem in paper.boxes()}, {}
    for label, place in page.places.items():
        found = [(rect, matrix) for rect in place.frames if (matrix := snaps[rect]) is not None]
        sight = Sight((), "not found")
        if len(found) == len(place.frames):
            cut = (
                straightened(flat, matrix, rect.grown(AROUND), PIXELS, finely=True) for rect, matrix in found
            )
            sight = _sight(place, [ink_in(each, place.lines) for each in cut], asked.get(label), recogniser)
        matrix = found[0][1] if found and not place.squares else fit.matrix
        boxes[label] = sight, as_jpeg(straightened(flat, matrix, shown_of(place), PIXELS))
    whole = straightened(flat, fit.matrix, Rect(0, 0, *page.size), 2 * _PAGE_PIXELS)
    return ReadPage(as_jpeg(np.asarray(cv2.resize(whole, None, fx=0.5, fy=0.5), np.uint8), 45), boxes)


def shown_of(place: Place) -> Rect:
    """What a box's crop shows. Squares need the words after them."""
    rect = place.rect.grown(SHOWN_AROUND)
    return rect._replace(width=rect.width + 12) if place.squares else rect
