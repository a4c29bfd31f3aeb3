"""Keep the spot check of answers in words up to date in the store.

Which answers it holds depends on the whole class, and is kept in each script's own marks, so that a script
can still be read alone. A workflow that changes answers or marks ends with `spot_check`.
"""

from collections import Counter, defaultdict
from collections.abc import Mapping
from dataclasses import replace
from typing import Literal

from qbank.exams.script import Script
from qbank.marking.verdicts import Mark
from qbank.marking.words.spot_check import Award, checked, to_be_read, wording_of
from qbank.store.exams import StoredExam
from qbank.store.scripts import read_scripts, save_scripts, script_chunks


def _questions(stored: StoredExam) -> set[tuple[str, str]]:
    """The template and step of each question that is checked."""
    return {
        (id, name)
        for id, template in stored.plan.templates.items()
        for name in template.worded
        if stored.exam.policy.words == "review"
    }


def is_spot_checked(stored: StoredExam) -> bool:
    return bool(_questions(stored))


def _ruling(script: Script, box: str) -> Literal["upheld", "marked down"] | None:
    ruling = script.rulings.get(box)
    if not ruling or ruling.marks is None or ruling.answer != script.answers.get(box, ""):
        return None
    return "upheld" if ruling.marks == script.machine[box].out_of else "marked down"


def spot_check_changes(stored: StoredExam) -> Mapping[str, Mapping[str, Mark]]:
    """By student and box, the stored marks that are not as the spot check now has them."""
    if not (questions := _questions(stored)):
        return {}
    awards: defaultdict[tuple[str, str], dict[Award, Mark]] = defaultdict(dict)
    answers = Counter[tuple[str, str]]()
    for script in read_scripts(stored):
        for box, problem in script.paper.boxes() if script.machine else ():
            if (question := (problem.template.id, box.step)) in questions:
                mark, label = script.machine[box.label], box.label
                answers[question] += mark.verdict != "blank"
                if mark.likeness is not None:
                    wording, ruling = wording_of(script.answers.get(label, "")), _ruling(script, label)
                    awards[question][Award(script.paper.student, label, wording, mark.likeness, ruling)] = (
                        mark
                    )
    changes: defaultdict[str, dict[str, Mark]] = defaultdict(dict)
    for question, marks in awards.items():
        reasons = to_be_read([*marks], answers[question])
        for award, mark in marks.items():
            if (why := reasons.get(award, "")) != mark.note:
                changes[award.student][award.box] = checked(mark, why)
    return changes


def spot_check(stored: StoredExam) -> bool:
    """Hold the answers that must be read, and let go of the others. False if nothing changed."""
    changes = spot_check_changes(stored)
    for chunk in script_chunks(stored) if changes else ():
        changed = [(each, changes[each.paper.student]) for each in chunk if each.paper.student in changes]
        save_scripts(
            stored, [(old, replace(old, machine={**old.machine, **new})) for old, new in changed], ""
        )
    return bool(changes)
