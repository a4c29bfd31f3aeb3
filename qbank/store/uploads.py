"""What each grading of sheets, or scan, changed, so that it can be taken back.

To make an upload undoable, call `add_upload` once, and `record_changes` beside each `save_scripts`. Any other
row that the upload adds should belong to it by a foreign key that cascades, since undoing deletes the upload.
"""

import json
from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from sqlalchemy import func, select

from qbank.exams.script import Script
from qbank.store.drafts import Draft
from qbank.store.encoding import storable, to_json
from qbank.store.exams import StoredExam
from qbank.store.papers import paper_ids
from qbank.store.schema import now, papers, upload_changes, uploads


@dataclass(frozen=True)
class StoredUpload:
    id: int
    source: str  # the names of its files
    time: str
    scripts: int

    @property
    def stamp(self) -> str:
        """SQLite gives the id of an upload that was undone to the next."""
        return f"{self.id}-{self.time}"


class Held(NamedTuple):
    """What a script held in the boxes that an upload changed. An empty box is empty text."""

    answers: Mapping[str, str]
    absent: bool
    blank: bool = False  # it was marked with nothing in it, as a scan of empty pages is
    read: Sequence[str] = ()  # the boxes that held a scan's reading, which nobody had confirmed


def _held(script: Script, boxes: Sequence[str]) -> str:
    is_blank = bool(script.machine) and not script.answers and not script.rulings
    read = [box for box in boxes if script.is_machine_read(box)]
    return to_json(Held({box: script.answers.get(box, "") for box in boxes}, script.absent, is_blank, read))


def _changed_boxes(old: Script, new: Script) -> list[str]:
    return [
        box
        for box in {**old.answers, **new.answers}
        if old.answers.get(box) != new.answers.get(box)
        or old.is_machine_read(box) != new.is_machine_read(box)
    ]


def add_upload(stored: StoredExam, source: str) -> int:
    insert = uploads.insert().values(exam_id=stored.id, source=storable(source), time=now())
    id: int = stored.connection.execute(insert.returning(uploads.c.id)).scalar_one()
    return id


def record_changes(stored: StoredExam, upload: int, changes: Sequence[tuple[Script, Script]]) -> None:
    """For up to `CHUNK` scripts, each given as it was and as it is. Undoing marks each of them again."""
    if not changes:
        return
    ids, rows = paper_ids(stored, [new.paper.student for _, new in changes]), []
    for old, new in changes:
        boxes = _changed_boxes(old, new)
        rows.append({"paper_id": ids[new.paper.student], "old": _held(old, boxes), "new": _held(new, boxes)})
    stored.connection.execute(upload_changes.insert().values(upload_id=upload), rows)


def copy_changes(draft: Draft, stored: StoredExam, upload: int, but: Collection[str]) -> None:
    """Give an upload in the store the changes that were recorded in a draft, but for some students'."""
    draft.write_added(stored.connection, upload_changes, but, upload_id=upload)


def uploads_of(stored: StoredExam) -> list[StoredUpload]:
    """Newest first."""
    scripts = select(func.count(upload_changes.c.paper_id.distinct()))
    counted = scripts.where(upload_changes.c.upload_id == uploads.c.id).scalar_subquery()
    query = select(uploads.c.id, uploads.c.source, uploads.c.time, counted)
    rows = stored.connection.execute(
        query.where(uploads.c.exam_id == stored.id).order_by(uploads.c.id.desc())
    )
    return [StoredUpload(*row) for row in rows]


def changes_of(stored: StoredExam, upload: int) -> dict[str, tuple[Held, Held]]:
    """For each student, what their script held before the upload and after it."""
    query = select(papers.c.student, upload_changes).join_from(upload_changes, papers)
    found: dict[str, tuple[Held, Held]] = {}
    for row in stored.connection.execute(
        query.where(upload_changes.c.upload_id == upload).order_by(upload_changes.c.id)
    ):
        old, new = Held(*json.loads(row.old)), Held(*json.loads(row.new))
        first, last = found.get(row.student, (old, new))
        found[row.student] = (
            Held({**old.answers, **first.answers}, first.absent, first.blank, first.read),
            Held({**last.answers, **new.answers}, new.absent),
        )
    return found


def delete_upload(stored: StoredExam, upload: int) -> None:
    stored.connection.execute(uploads.delete().where(uploads.c.id == upload))
