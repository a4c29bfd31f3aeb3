"""From what was typed to a reading."""

import math
import re
from functools import lru_cache

from qbank import limits
from qbank.quantities.printing import EXACT, quantity_text, unit_text
from qbank.quantities.reading.amounts import Amount
from qbank.quantities.reading.asides import without_asides
from qbank.quantities.reading.bounds import split_bound, with_sign_for_word, with_sign_in_front
from qbank.quantities.reading.characters import plain_text
from qbank.quantities.reading.currency import with_code_after
from qbank.quantities.reading.numerals import numeral
from qbank.quantities.reading.offers import offered_amounts
from qbank.quantities.reading.other_readings import other_readings
from qbank.quantities.reading.senses import senses_in
from qbank.quantities.reading.typed_units import read_unit
from qbank.quantities.reading.values import Reading, UnreadableError, Value
from qbank.quantities.reading.working_lines import fits, in_box
from qbank.quantities.units import Unit

_WORKED_FIGURES = 6  # shown of a value that the reader worked out
_BARE = re.compile(r"(-?)([0-9]{1,20})(?:\.([0-9]{1,20}))?(?: ?([A-Za-z][-A-Za-z0-9/*^·²³⁴]{0,11}))?")
_LONGEST_BARE = 60
_NO_ATTEMPT = re.compile(
    r"(?i)[-_. …]*|[-( ]*(?:nil|n\.? ?/? ?a|blank|left blank|empty|skip(?:ped)?"
    r"|no (?:answer|attempt|response)|(?:not |un)(?:attempted|answered)|not done)[-.) ]*"
)
_BLANK = Reading("blank", (), "", "No answer was given.")


@lru_cache(maxsize=4096)
def _is_own(written: str, box: Unit) -> bool:
    try:
        return read_unit(plain_text(written), box) is box
    except UnreadableError:
        return False


@lru_cache(maxsize=1 << 16)
def _read_bare(typed: str, unit: Unit) -> Reading | None:
    """A plain number, as most answers are, or one with the box's own unit."""
    if not (bare := _BARE.fullmatch(typed)) or (bare[4] and not _is_own(bare[4], unit)):
        return None
    number, precision, figures = numeral(bare[2], bare[3] or "")
    number = 0.0 - number if bare[1] else number
    values = (Value(number, precision, figures, number),)
    otherwise = other_readings(values, unit if bare[4] else None, unit)
    return Reading(
        "value", values, quantity_text(number, unit, EXACT), "", (), otherwise, has_unit=bool(bare[4])
    )


def read_answer(typed: str, unit: Unit, *, size: bool = False, sign_words: tuple[str, ...] = ()) -> Reading:
    """Read an answer for a box in `unit`. This never raises.

    A `size` box takes the 35 of `30.1 say 35`. `sign_words` are the author's words for plus and for minus.
    """
    if len(typed) <= _LONGEST_BARE and (reading := _read_bare(typed, unit)):
        return reading
    if not typed.strip():
        return _BLANK
    if len(typed) > limits.ANSWER_CHARACTERS:
        return Reading("unreadable", (), "", "This is too long to be read as a number.")
    text = plain_text(typed)
    if _NO_ATTEMPT.fullmatch(text):
        return _BLANK
    try:
        bound, stated = "", text
        if len(text) <= limits.AMOUNT_CHARACTERS:
            text = with_code_after(with_sign_for_word(text, sign_words), unit)
            bound, stated = split_bound(with_sign_in_front(without_asides(text)))
        reading = _reading(offered_amounts(stated, unit, size=size), unit, text)
    except UnreadableError as error:
        return Reading("unreadable", (), "", str(error))
    return reading._replace(bound=bound, shown=f"at {bound} {reading.shown}") if bound else reading


def _values(amount: Amount, box: Unit) -> list[Value]:
    values = [
        Value(number, precision, reading.figures, reading.number)
        for reading, (number, precision) in zip(amount.readings, in_box(amount, box), strict=True)
    ]
    if not all(math.isfinite(value.number + value.precision) for value in values):
        raise UnreadableError("This number is too large or too small to read.")
    return values


def _shown(value: Value, amount: Amount, box: Unit) -> str:
    unit = box if amount.unit is None else amount.unit
    figures = _WORKED_FIGURES if amount.is_arithmetic else min(max(value.figures, _WORKED_FIGURES), EXACT)
    written = quantity_text(value.written, unit, figures)
    if math.isclose(value.number, value.written):
        return written
    return f"{written} = {quantity_text(value.number, box, figures)}"


def _reading(amounts: list[Amount], box: Unit, text: str) -> Reading:
    read = [(value, amount) for amount in amounts for value in _values(amount, box)]
    values = tuple(value for value, _ in read)
    shown = " or ".join(_shown(value, amount, box) for value, amount in read)
    if len(amounts) > 1:
        return Reading("several", values, shown, "More than one answer is given.")
    written = amounts[0].unit
    otherwise = other_readings(values, written, box)
    if written is not None and not fits(amounts[0], box):
        note = f"{unit_text(written)} cannot be converted to {unit_text(box) or 'a plain number'}."
        return Reading("wrong-unit", values, shown, note, (), otherwise, has_unit=True)
    # Beside a temperature, (C) is Celsius.
    senses = tuple(each for each in senses_in(text) if not (box.offset and each == "compressive"))
    shown += f" ({', '.join(senses)})" if senses else ""
    return Reading("value", values, shown, "", senses, otherwise, has_unit=written is not None)
