"""A question as Moodle understands it, whichever format it came in. Every text that may be styled is HTML."""

import re
from collections.abc import Mapping
from dataclasses import dataclass, field
from decimal import Decimal
from typing import Literal

from qbank import limits
from qbank.errors import QbankError
from qbank.quantities.precision import Precision

BLANK = "\ue020"
"""Stands in a question's text for each part that is answered there."""

FILES = "@@PLUGINFILE@@"
"""Begins the address of a file that comes with the question."""

NEARLY_ALL = 0.999
"""An answer with a larger share of the marks has them all."""
Notes = list[str]
"""What a lecturer must be told about one question, in whole sentences."""

_NUMBER = re.compile(r"[-+]?(?:[0-9]{1,30}[.,]?[0-9]{0,40}|[.,][0-9]{1,40})(?:[eE][-+]?[0-9]{1,2})?")


@dataclass(frozen=True)
class Answer:
    text: str  # HTML for an option; otherwise plain words, a number, a formula, or * for anything
    share: float  # of the marks, where 1 is all
    feedback: str = ""
    tolerance: Decimal = Decimal(0)
    measure: Literal["nominal", "relative", "geometric"] = "nominal"  # of the tolerance
    digits: Precision | None = None  # how Moodle prints a calculated value

    @property
    def is_right(self) -> bool:
        return self.share > NEARLY_ALL


@dataclass(frozen=True)
class Part:
    """One thing that is answered. Only cloze and matching questions have several."""

    kind: Literal["choice", "choices", "number", "words", "essay"]
    answers: tuple[Answer, ...] = ()
    marks: Decimal = Decimal(1)
    ask: str = ""
    in_order: bool = False
    minds_case: bool = False
    guidance: str = ""  # for the examiner of an essay
    units: tuple[tuple[str, Decimal], ...] = ()  # each with how many of it make one of the answer's
    needs_unit: bool = False


@dataclass(frozen=True)
class Dataset:
    """The values of one wildcard. Moodle makes its `items` once, and sets students only those."""

    low: Decimal
    high: Decimal
    decimals: int
    is_uniform: bool
    items: tuple[Decimal, ...]


@dataclass(frozen=True)
class Question:
    text: str
    parts: tuple[Part, ...]
    feedback: str = ""
    tags: tuple[str, ...] = ()
    files: Mapping[str, str] = field(default_factory=dict)  # in Base64, by the path that its texts use
    datasets: Mapping[str, Dataset] | None = None  # None unless it is calculated
    notes: tuple[str, ...] = ()


@dataclass(frozen=True)
class Found:
    """What stands at one place in a file."""

    line: int
    name: str
    category: tuple[str, ...]
    question: Question | QbankError  # or why it cannot be read


def number_in(text: str, what: str) -> Decimal:
    """A decimal comma is read, unless it might separate thousands."""
    text = text.strip()
    if re.fullmatch(r"[-+]?[1-9][0-9]{0,2},[0-9]{3}", text):
        raise QbankError(f"{what}, {text}, can be read in two ways. Write it with no comma.")
    if not _NUMBER.fullmatch(text):
        raise QbankError(f"{what}, {text[:40]!r}, is not a number. Correct it.")
    return Decimal(text.replace(",", "."))


def category_path(text: str) -> tuple[str, ...]:
    """The categories from the top down, without those that Moodle made itself. `//` is a slash in a name."""
    names = (name.replace("\0", "/").strip() for name in text.replace("//", "\0").split("/"))
    return tuple(name for name in names if not re.fullmatch(r"\$\w+\$|top|Default for .*|", name))


def true_or_false(is_true: bool, if_true: str = "", if_false: str = "", marks: Decimal = Decimal(1)) -> Part:
    """`if_true` is the feedback for a student who answers True."""
    answers = Answer("True", float(is_true), if_true), Answer("False", float(not is_true), if_false)
    return Part("choice", answers, marks, in_order=True)


def matching(pairs: list[tuple[str, str]], marks: Decimal) -> tuple[Part, ...]:
    """A choice for each thing to be matched. A pair with no first half only adds a wrong option."""
    options, asked = dict.fromkeys(match for _, match in pairs), [pair for pair in pairs if pair[0].strip()]
    if len(options) * len(asked) > limits.STEPS**2:
        raise QbankError(f"it has {len(pairs)} pairs to match. Split it into smaller questions.")
    return tuple(
        Part("choice", tuple(Answer(each, float(each == match)) for each in options), marks / len(asked), ask)
        for ask, match in asked
    )
