"""Mark an exam again under a revision, and say whose marks that changes."""

import re
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, replace
from decimal import Decimal

from qbank.bank.template import Template
from qbank.errors import QbankError, suggestion
from qbank.exams.class_notes import unentered_note
from qbank.exams.exam import Exam, Plan
from qbank.exams.script import Script
from qbank.exams.totals import total_of
from qbank.marking.policy import EDITION
from qbank.marking.verdicts import Mark
from qbank.render.printer import Printer
from qbank.store.database import Database
from qbank.store.drafts import Draft
from qbank.store.events import add_event
from qbank.store.exams import StoredExam, revise_exam
from qbank.store.scripts import save_scripts, scripts_of
from qbank.workflows.common.corrected_keys import correct_all
from qbank.workflows.common.origins import Origins
from qbank.workflows.common.stored_marks import Marker, awaits_marking, mark_stored, settle, student_total

_NEW_RULES = "An earlier release of qbank issued this exam. It is now marked by the rules of this release."


@dataclass(frozen=True)
class MarkChange:
    student: str
    before: Decimal | None
    after: Decimal | None
    boxes: tuple[str, ...]
    """Those whose marks or verdict change, or that now wait to be entered."""
    out_of: Decimal | None
    """After the regrade."""


@dataclass(frozen=True)
class Regraded:
    corrections: tuple[str, ...]
    """What differs from the exam in the store, in words."""
    changes: tuple[MarkChange, ...]
    applied: bool
    notes: tuple[str, ...]


@dataclass(frozen=True)
class Correction:
    exam: Exam
    templates: Mapping[str, Template]
    """Those that are corrected, by id."""
    origins: Origins
    notes: list[str]
    said: Sequence[str] = ()
    """The changes to the templates in words, where they did not come from files."""


def _labels(exam: Exam, typed: Iterable[str]) -> set[str]:
    known = {label.casefold(): label for label in exam.questions}
    labels = set()
    for each in typed:
        if (key := "q" + re.sub(r"[\s()]", "", each).casefold().removeprefix("q")) not in known:
            raise QbankError(
                f"{exam.name} has no question {each}. {suggestion(each, exam.questions, most=40)}"
            )
        labels.add(known[key])
    return labels


def with_drops(exam: Exam, drop: Iterable[str], restore: Iterable[str]) -> Exam:
    dropped, restored = _labels(exam, drop), _labels(exam, restore)
    if both := dropped & restored:
        raise QbankError(f"{min(both)} is both dropped and restored. Name it once.")
    if stray := restored - {*exam.dropped}:
        raise QbankError(f"{min(stray)} is not dropped. Dropped now: {', '.join(exam.dropped) or 'none'}.")
    exam = replace(exam, dropped=tuple(sorted({*exam.dropped, *dropped} - restored)))
    if exam.dropped_slots == {*exam.slots}:
        raise QbankError(f"that would drop every question of {exam.name}. Leave one to count.")
    return exam


def _described(before: Exam, correction: Correction) -> tuple[str, ...]:
    after, corrected = correction.exam, correction.templates.items()
    policy = replace(before, edition=after.edition).policy
    return (
        *(
            correction.said
            or (f"The template {id} has changed, in {t.document.name}." for id, t in corrected)
        ),
        *(["The marking policy has changed."] if after.policy != policy else []),
        *(f"{label} is dropped." for label in after.dropped if label not in before.dropped),
        *(f"{label} counts again." for label in before.dropped if label not in after.dropped),
    )


def _differing(before: Mapping[str, Mark], after: Mapping[str, Mark]) -> tuple[str, ...]:
    return tuple(
        box
        for box, mark in before.items()
        if (mark.verdict, mark.marks) != (after[box].verdict, after[box].marks)
    )


def _newly_unentered(before: Exam, after: Exam, script: Script) -> tuple[str, ...]:
    if not (script.machine and script.unentered):
        return ()
    was = total_of(before, script).unentered
    return tuple(box for box in total_of(after, script).unentered if box not in was)


class _Report:
    def __init__(self, before: Exam, after: Exam) -> None:
        self._before, self._after, self._unentered = before, after, set[str]()
        self.changes: dict[str, MarkChange] = {}
        self._overridden: dict[str, list[str]] = {}

    def add(self, old: Script, new: Script) -> None:
        """A script that is added again takes its own place."""
        was, now = student_total(self._before, old), student_total(self._after, new)
        boxes, waits = _differing(old.marks, new.marks), _newly_unentered(self._before, self._after, new)
        self._unentered.update(waits)
        self.changes.pop(now.student, None)
        if boxes or waits or (was.marks, was.out_of) != (now.marks, now.out_of):
            self.changes[now.student] = MarkChange(
                now.student, was.marks, now.marks, boxes + waits, now.out_of
            )
        self._overridden[now.student] = [b for b in _differing(old.machine, new.machine) if b not in boxes]

    def notes(self) -> Iterable[str]:
        yield from unentered_note(self._after, self._unentered)
        if overridden := [f"{student} {box}" for student, boxes in self._overridden.items() for box in boxes]:
            yield f"An examiner's mark stands where the machine's has changed: {', '.join(overridden)}."


def _revised(database: Database, issued: StoredExam, correction: Correction) -> StoredExam:
    plan = Plan(correction.exam, {**issued.plan.templates, **correction.templates})
    return revise_exam(issued, replace(issued.revision, plan=plan, origins=correction.origins.kept(database)))


def _catch_up(stored: StoredExam, marker: Marker, stale: list[str], report: _Report) -> Iterable[str]:
    """Mark the scripts that changed meanwhile. What students have typed is marked when it is read."""
    for chunk in scripts_of(stored, stale):
        pairs = [(old, marker.marked(old) if old.machine else old) for old in chunk]
        save_scripts(stored, [(old, new) for old, new in pairs if old.machine], "")
        for old, new in pairs:
            report.add(old, new)
        if typed := [old.paper.student for old in chunk if awaits_marking(old)]:
            yield f"These students answered meanwhile, and get corrected marks too: {', '.join(typed)}."


def mark_again(database: Database, draft: Draft, correction: Correction, examiner: str | None) -> Regraded:
    """The draft is marked again. That is stored only if an `examiner` is named."""
    stored = issued = draft.stored
    settle(issued)
    corrections = _described(issued.exam, correction)
    if corrections or issued.exam.edition < EDITION:
        stored = _revised(database, issued, correction)
    if corrections:
        printer = Printer(correction.exam, correction.origins.catalogue.folders) if examiner else None
        correct_all(issued, correction.templates, printer)
    report, notes = _Report(issued.exam, stored.exam), list(correction.notes)
    for old, new in mark_stored(stored, lambda script: bool(script.machine)):
        report.add(old, new)
    corrections += (_NEW_RULES,) if issued.exam.edition < EDITION and report.changes else ()
    if examiner:
        with draft.storing() as (current, stale):
            notes += _catch_up(current, Marker(stored), stale, report)
            if corrections or report.changes:
                what = f"Regraded, which changed the marks of {len(report.changes)} student(s)."
                add_event(current, examiner, " ".join((what, *corrections)))
    return Regraded(corrections, (*report.changes.values(),), bool(examiner), (*notes, *report.notes()))
