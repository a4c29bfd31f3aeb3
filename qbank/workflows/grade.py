"""`qbank grade`: store and mark the answers in response sheets."""

from collections import deque
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from decimal import Decimal
from functools import partial
from pathlib import Path

from qbank.errors import QbankError
from qbank.exams.class_notes import ClassNotes
from qbank.exams.exam import Exam
from qbank.exams.script import Script
from qbank.store.database import Database
from qbank.store.drafts import Draft, in_draft
from qbank.store.exams import StoredExam, exam_names, get_exam
from qbank.store.papers import labels_of
from qbank.store.scripts import script_chunks, scripts_of
from qbank.store.sittings import withdrawn_from
from qbank.store.uploads import add_upload, copy_changes, delete_upload, record_changes
from qbank.workflows.common.misfits import Misfits
from qbank.workflows.common.open_bank import PathLike
from qbank.workflows.common.open_store import Db, opened
from qbank.workflows.common.progress import Progress, silent
from qbank.workflows.common.sheet_entry import Sheet, count_replaced, read_sheet, stages_of
from qbank.workflows.common.stored_marks import Marker, StudentTotal, awaits_marking, settle, student_total


@dataclass(frozen=True, slots=True)
class ScriptChange:
    student: str
    added: int
    """Answers put into empty boxes."""
    replaced: int
    before: Decimal | None
    """The total that the script had."""


@dataclass(frozen=True)
class Graded:
    exam: str
    totals: tuple[StudentTotal, ...]
    """For the whole class, in order of issue."""
    notes: tuple[str, ...]
    changes: tuple[ScriptChange, ...] = ()
    """For each script whose answers or absence the sheets change."""
    warnings: tuple[str, ...] = ()
    """That a sheet looks like another exam's, or is shifted by a row."""
    applied: bool = True


class _Totals:
    def __init__(self, exam: Exam) -> None:
        self._exam, self.rows, self.notes = exam, list[StudentTotal](), ClassNotes(exam)

    def add(self, scripts: Iterable[Script]) -> None:
        for script in scripts:
            self.rows.append(student_total(self._exam, script))
            self.notes.add(script)


class _Grading:
    def __init__(self, stored: StoredExam, sheets: Sequence[Sheet]) -> None:
        self.sheets, self._marker = sheets, Marker(stored)
        self.changes: dict[str, ScriptChange] = {}
        self.misfits = [Misfits(sheet.file) for sheet in sheets]

    def _count(self, stored: StoredExam, old: Script, new: Script) -> None:
        student, added = new.paper.student, sum(not old.answers.get(box) for box in new.answers)
        before = student_total(stored.exam, old).marks
        self.changes[student] = ScriptChange(student, added, count_replaced(old, new), before)
        for sheet, misfits in zip(self.sheets, self.misfits, strict=True):
            if standing := dict(sheet.answers_of(student).items() & new.answers.items()):
                misfits.add(new.paper, standing, new.machine)

    def enter(
        self, stored: StoredExam, upload: int, chunks: Iterable[list[Script]]
    ) -> Iterator[list[Script]]:
        """Yields each chunk of scripts, once it is saved."""
        staged = ([stages_of(script, self.sheets) for script in chunk] for chunk in chunks)
        jobs = ((stages, [each[-1] for each in stages]) for stages in staged)
        for stages, marked in self._marker.marked_chunks(jobs, awaits_marking):
            changed = [
                (each[0], new) for each, new in zip(stages, marked, strict=True) if each[-1] is not each[0]
            ]
            stages = [[*each[:-1], last] for each, last in zip(stages, marked, strict=True)]
            for n, sheet in enumerate(self.sheets):
                sheet.save(stored, [(each[n], each[n + 1]) for each in stages])
            record_changes(stored, upload, changed)
            for old, new in changed:
                self._count(stored, old, new)
            yield marked


def _warnings(database: Database, stored: StoredExam, grading: _Grading, roster: list[str]) -> list[str]:
    with database.reading() as connection:
        names = [name for name in exam_names(connection) if name != stored.exam.name]
        return [
            warning
            for sheet, misfits in zip(grading.sheets, grading.misfits, strict=True)
            for warning in misfits.warnings(
                stored, (list(sheet.answers), roster), map(partial(get_exam, connection), names)
            )
        ]


def _store(draft: Draft, grading: _Grading, source: str) -> bool:
    """Returns whether the store is now as the draft is."""
    with draft.storing() as (stored, stale):
        copy_changes(draft, stored, upload := add_upload(stored, source), but=stale)
        for student in stale:
            grading.changes.pop(student, None)
        deque(grading.enter(stored, upload, scripts_of(stored, stale)), maxlen=0)
        if not grading.changes:
            delete_upload(stored, upload)
    return not stale


def _totals(stored: StoredExam) -> _Totals:
    totals = _Totals(stored.exam)
    for chunk in script_chunks(stored):
        totals.add(chunk)
    return totals


def grade_draft(
    database: Database, files: Sequence[tuple[Path, str]], dry_run: bool, progress: Progress, draft: Draft
) -> Graded:
    """Each file comes with the name that its user knows it by."""
    stored, source = draft.stored, ", ".join(name for _, name in files)
    labels = labels_of(stored)
    grading = _Grading(stored, [read_sheet(file, name, labels) for file, name in files])
    progress("Marking", 0, len(labels))
    # Whether an answer in words waits depends on the whole class, so such an exam is added up afterwards.
    has_words = any(template.worded for template in stored.plan.templates.values())
    totals, done = _Totals(stored.exam), 0
    for chunk in grading.enter(stored, add_upload(stored, source), script_chunks(stored)):
        if not has_words:
            totals.add(chunk)
        progress("Marking", done := done + len(chunk), len(labels))
    if has_words:
        settle(stored)
        totals = _totals(stored)
    warnings = _warnings(database, stored, grading, list(labels))
    if not dry_run and not _store(draft, grading, source):
        with database.reading() as connection:
            totals = _totals(get_exam(connection, stored.exam.name))
    said = [note for sheet in grading.sheets for note in sheet.notes(withdrawn_from(stored))]
    notes, changes = (*said, *totals.notes.lines()), (*grading.changes.values(),)
    return Graded(stored.exam.name, (*totals.rows,), notes, changes, (*warnings,), not dry_run)


def grade(
    exam: str, *responses: PathLike, dry_run: bool = False, db: Db = None, progress: Progress = silent
) -> Graded:
    """Store and mark the answers in response sheets: all, or none. A later sheet adds to an earlier.

    With `dry_run`, the result says what would change, and nothing is stored.
    """
    if not responses:
        raise QbankError(f"name a response sheet. For an empty one, run: qbank export responses {exam}")
    files = [(Path(each), Path(each).name) for each in responses]
    with opened(db) as database:
        return in_draft(database, exam, partial(grade_draft, database, files, dry_run, progress))
