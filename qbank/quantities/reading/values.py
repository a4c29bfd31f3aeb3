"""What the reader makes of an answer."""

from typing import Literal, NamedTuple


class Value(NamedTuple):
    number: float  # in the box's unit
    precision: float  # half of the last significant place written, in the box's unit; 0 if exact
    figures: int  # significant figures written
    written: float  # the number as written, before any unit conversion

    def at(self, number: float) -> "Value":
        """The same writing, taken to stand for another number."""
        return Value(number, self.precision, self.figures, self.written)


class Reading(NamedTuple):
    status: Literal["value", "blank", "wrong-unit", "several", "unreadable"]
    values: tuple[Value, ...]  # for `value`, each ordinary reading, the likeliest first
    shown: str  # how it was read
    note: str  # one sentence for the student, unless the status is `value`
    senses: tuple[str, ...] = ()  # the words of direction beside the number, such as "compressive"
    otherwise: tuple[tuple[Value, str], ...] = ()  # less likely readings, each with how it is read
    bound: str = ""  # "least" or "most", where the number is given as a limit
    has_unit: bool = False


class UnreadableError(Exception):
    """Any reading would be a guess. It never leaves the reader."""

    def __init__(self, note: str = "This could not be read as a number.") -> None:
        super().__init__(note)
