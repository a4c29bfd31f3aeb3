"""Answers, marks and examiners' rulings in the store."""

import json
from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from decimal import Decimal
from typing import Any, NamedTuple

from sqlalchemy import Connection, bindparam, func, select

from qbank.exams.script import Ruling, Scanned, Script, Sight
from qbank.store.encoding import marks_from, marks_json, paper_from, storable, to_json
from qbank.store.exams import StoredExam
from qbank.store.papers import CHUNK, NOT_WITHDRAWN, OF_STUDENT, chunks, paper_ids
from qbank.store.schema import now, papers, replaced_answers, rulings, scripts
from qbank.store.unentered import unentered_slots

_WITH_PAPERS = select(papers, scripts).outerjoin(scripts)
_ONE = _WITH_PAPERS.where(OF_STUDENT)
_RULINGS = (
    select(rulings)
    .where(rulings.c.paper_id.between(bindparam("first"), bindparam("last")))
    .order_by(rulings.c.id)
)
_DELETE, _INSERT = scripts.delete().where(scripts.c.paper_id.in_(bindparam("papers"))), scripts.insert()
_INSERT_REPLACED = replaced_answers.insert()


@dataclass(frozen=True)
class Replacement:
    box: str
    old: str
    new: str
    source: str  # the file, or the person
    time: str


class ScriptRow(NamedTuple):
    absent: bool
    answers: str
    marks: str | None
    scanned: str | None


def _ruling(row: Any) -> Ruling:
    marks = None if row.marks is None else Decimal(row.marks)
    return Ruling(row.id, row.box, marks, row.reason, row.examiner, row.time, row.answer)


def _scanned_json(scanned: Mapping[str, Scanned]) -> str:
    return to_json({box: (s.sight, s.page, s.crop, s.text, s.said, s.by) for box, s in scanned.items()})


def _scanned_from(text: str) -> dict[str, Scanned]:
    return {
        box: Scanned(Sight(tuple(map(tuple, readings)), doubt), *rest)
        for box, ((readings, doubt), *rest) in json.loads(text).items()
    }


def script_chunks(stored: StoredExam, student: str | None = None) -> Iterator[list[Script]]:
    """A script for every student who is not withdrawn, or for one, whether or not anything was handed in."""
    # A student's save, in an open exam, needs no total and must be quick.
    unentered = frozenset() if student and stored.state == "open" else unentered_slots(stored)
    if student is None:
        return _scripts_in(stored, chunks(stored, _WITH_PAPERS.where(NOT_WITHDRAWN)), unentered)
    rows = stored.connection.execute(_ONE, {"exam": stored.id, "student": storable(student)}).all()
    return _scripts_in(stored, [rows] if rows else [], unentered)


def scripts_of(stored: StoredExam, students: Sequence[str]) -> Iterator[list[Script]]:
    """Some students' scripts, in chunks."""
    unentered = unentered_slots(stored) if students else frozenset()
    for start in range(0, len(students), CHUNK):
        ids = paper_ids(stored, students[start : start + CHUNK]).values()
        # By their ids alone. Given the exam too, SQLite would search the whole class for each chunk.
        rows = stored.connection.execute(_WITH_PAPERS.where(papers.c.id.in_(ids)).order_by(papers.c.id)).all()
        yield from _scripts_in(stored, [rows] if rows else [], unentered)


def _scripts_in(
    stored: StoredExam, found: Iterable[Sequence[Any]], unentered: frozenset[str]
) -> Iterator[list[Script]]:
    for rows in found:
        latest: defaultdict[int, dict[str, Ruling]] = defaultdict(dict)
        for row in stored.connection.execute(_RULINGS, {"first": rows[0].id, "last": rows[-1].id}):
            latest[row.paper_id][row.box] = _ruling(row)
        yield [
            Script(
                paper_from(row, stored.plan.templates),
                json.loads(held.answers or "{}"),
                marks_from(held.marks or "{}"),
                latest[row.id],
                bool(held.absent),
                unentered=frozenset() if held.scanned else unentered,  # a scan shows which boxes are empty
                scanned=_scanned_from(held.scanned) if held.scanned else {},
            )
            for row in rows
            for held in [stored.unsaved.get(row.id, row) if stored.unsaved else row]
        ]


def read_scripts(stored: StoredExam, student: str | None = None) -> Iterator[Script]:
    return (script for chunk in script_chunks(stored, student) for script in chunk)


def _row(script: Script) -> ScriptRow:
    marks = None if script.awaits_marking else marks_json(script.machine)
    scanned = _scanned_json(script.scanned) if script.scanned else None
    return ScriptRow(script.absent, to_json(script.answers), marks, scanned)


def replace_rows(connection: Connection, rows: Sequence[Mapping[str, Any]]) -> None:
    """Up to `CHUNK` whole rows of `scripts`."""
    connection.execute(_DELETE, {"papers": [row["paper_id"] for row in rows]})
    connection.execute(_INSERT, rows)


def write_rows(stored: StoredExam, rows: Mapping[int, ScriptRow]) -> None:
    """By paper."""
    ids, time = list(rows), now()
    for some in (ids[start : start + CHUNK] for start in range(0, len(ids), CHUNK)):
        replace_rows(
            stored.connection, [{"paper_id": id, "changed": time, **rows[id]._asdict()} for id in some]
        )


def save_scripts(stored: StoredExam, changes: Sequence[tuple[Script, Script]], source: str) -> None:
    """Store up to `CHUNK` scripts, each given as it was and as it is. Replaced answers go into the history.

    A script with answers and no marks is marked when the exam's marks are next needed.
    """
    if not changes:
        return
    ids, time = paper_ids(stored, [new.paper.student for _, new in changes]), now()
    rows = {ids[new.paper.student]: _row(new) for _, new in changes}
    if stored.unsaved is not None:
        stored.unsaved.update(rows)
        return
    write_rows(stored, rows)
    common = {"source": storable(source), "time": time}
    replaced = [
        {
            "paper_id": ids[new.paper.student],
            "box": box,
            "old": storable(was),
            "new": storable(answer),
            **common,
        }
        for old, new in changes
        for box, was in old.answers.items()
        if was and (answer := new.answers.get(box, "")) != was
        if not (old.is_machine_read(box) and new.is_machine_read(box))
    ]
    if replaced:
        stored.connection.execute(_INSERT_REPLACED, replaced)


def count_scripts(stored: StoredExam, *, unmarked: bool = False) -> int:
    """The students for whom answers or an absence are recorded; or those whose answers await marking."""
    query = select(func.count()).select_from(scripts.join(papers)).where(papers.c.exam_id == stored.id)
    awaits = scripts.c.marks.is_(None)
    holds_any = awaits | scripts.c.absent | (scripts.c.marks != "{}")  # undoing can leave a row that is empty
    return stored.connection.execute(
        query.where(awaits & NOT_WITHDRAWN if unmarked else holds_any)
    ).scalar_one()


def add_ruling(
    stored: StoredExam, script: Script, box: str, marks: Decimal | None, reason: str, examiner: str
) -> None:
    row = {
        "paper_id": paper_ids(stored, [script.paper.student])[script.paper.student],
        "box": box,
        "marks": None if marks is None else str(marks),
        "reason": storable(reason),
        "examiner": storable(examiner),
        "time": now(),
        "answer": script.answers.get(box, ""),
    }
    stored.connection.execute(rulings.insert(), row)


def history_of(stored: StoredExam, student: str) -> tuple[list[Replacement], list[Ruling]]:
    """Every answer that was replaced and every ruling, oldest first."""
    paper = paper_ids(stored, [student])[student]
    answers, marks = (
        stored.connection.execute(select(table).where(table.c.paper_id == paper).order_by(table.c.id)).all()
        for table in (replaced_answers, rulings)
    )
    return [Replacement(r.box, r.old, r.new, r.source, r.time) for r in answers], list(map(_ruling, marks))
