"""One student's answers, and their marks."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from decimal import Decimal
from functools import cached_property
from typing import Literal, NamedTuple

from qbank.exams.paper import Paper
from qbank.marking.copies import KeyIndex
from qbank.marking.marker import mark_problem
from qbank.marking.policy import Policy
from qbank.marking.verdicts import Mark, Verdict, review


@dataclass(frozen=True, slots=True)
class Ruling:
    """An examiner's mark for one box."""

    id: int
    box: str
    marks: Decimal | None  # None withdraws the ruling before it
    reason: str
    examiner: str
    time: str  # ISO 8601, in UTC
    answer: str  # what the box held when it was judged


Doubt = Literal[
    "", "picture", "struck", "two answers", "spills", "faint", "illegible", "no model", "not found",
    "missing", "two fillings",
]  # fmt: skip
"""Why a scanned box needs an examiner, whatever it would earn. A `picture` holds words or a sketch."""


class Sight(NamedTuple):
    """What a scanned box may say: texts with their probabilities, the likeliest first. No ink reads as ""."""

    readings: tuple[tuple[str, float], ...] = ()
    doubt: Doubt = ""

    @property
    def likeliest(self) -> str:
        return self.readings[0][0] if self.readings else ""


@dataclass(frozen=True, slots=True)
class Scanned:
    """One box of a script that was scanned. Its answer is kept with the typed ones."""

    sight: Sight
    page: int | None  # the ids of its pictures in the store
    crop: int | None
    text: str | None  # the reading that was taken as its answer; None if an answer was there before the scan
    said: str | None = None  # what an examiner, looking at the picture, says is written
    by: str = ""  # that examiner


@dataclass(frozen=True)
class Script:
    paper: Paper
    answers: Mapping[str, str] = field(default_factory=dict)  # as typed, by box label
    machine: Mapping[str, Mark] = field(default_factory=dict)  # for every box; empty if nothing was handed in
    rulings: Mapping[str, Ruling] = field(default_factory=dict)  # the latest for each box
    absent: bool = False
    unentered: frozenset[str] = field(default=frozenset(), compare=False)
    """The slots whose boxes for words were empty in every script of the class, when this one was read."""
    scanned: Mapping[str, Scanned] = field(default_factory=dict)  # for every box, once any page is scanned

    @property
    def awaits_marking(self) -> bool:
        """A scanned paper on which nothing is written may be an absent student's, so it gets no zero."""
        written = (each.sight.doubt not in ("", "missing") or each.by for each in self.scanned.values())
        return not self.machine and (bool(self.answers) or (not self.absent and any(written)))

    def is_machine_read(self, box: str) -> bool:
        """Whether a box's answer is a reading that nobody has confirmed. Any other outranks a reading."""
        found = self.scanned.get(box)
        return found is not None and found.said != self.answers.get(box, "") == found.text

    @cached_property
    def marks(self) -> Mapping[str, Mark]:
        """The marks that count: the examiner's where there is one, and otherwise the machine's."""
        ruled = {
            box: _ruled(self.machine[box], ruling, ruling.marks, self.answers.get(box, ""))
            for box, ruling in self.rulings.items()
            if ruling.marks is not None and box in self.machine
        }
        return {**self.machine, **ruled} if ruled else self.machine


def _ruled(machine: Mark, ruling: Ruling, marks: Decimal, answer: str) -> Mark:
    if answer != ruling.answer:
        note = f"{ruling.examiner} gave {marks} for “{ruling.answer}”. As it stands: {machine.reason}"
        return review(machine.out_of, "The answer was changed after an examiner marked it.", note)
    verdict: Verdict = "right" if marks == machine.out_of else "partial" if marks > 0 else "wrong"
    note = f"Marked by {ruling.examiner} at {ruling.time}."
    slip = "" if verdict == "right" else machine.slip
    return Mark(verdict, marks, machine.out_of, ruling.reason or "An examiner gave this mark.", slip, note)


def mark_script(
    paper: Paper, answers: Mapping[str, str], policy: Policy, keys: KeyIndex | None = None
) -> dict[str, Mark]:
    """The machine's mark for every box. With the class's `keys`, copied answers are held for review."""
    marked, marks = [], {}
    for item in paper.items.values():
        typed = {box.step: answers[box.label] for box in item.boxes if box.label in answers}
        marked.append(mark_problem(item.problem, typed, {box.step: box.marks for box in item.boxes}, policy))
        marks.update({box.label: marked[-1].marks[box.step] for box in item.boxes})
    for copy in keys.copies(marked) if keys else ():
        note = f"{len(copy.boxes)} answers that are not right for this paper match the key of {copy.source}."
        for place, item in enumerate(paper.items.values()):
            for box in item.boxes if any(place == held for held, _ in copy.boxes) else ():
                mark = marks[box.label]
                # What follows through from a held answer waits with it.
                if (place, box.step) in copy.boxes or mark.verdict == "follow-through":
                    held = review(box.marks, "An examiner will look at this answer.")
                    marks[box.label] = held._replace(note=f"{note} Otherwise {mark.verdict}: {mark.reason}")
    return marks
