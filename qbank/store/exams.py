"""Exams in the store."""

import json
import secrets
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cache
from typing import Any

from pydantic import TypeAdapter
from sqlalchemy import Connection, bindparam, select

from qbank.bank.template import restore_template
from qbank.errors import QbankError, suggestion
from qbank.exams.exam import Exam, Plan
from qbank.store.clock import State as State
from qbank.store.clock import Timetable
from qbank.store.encoding import storable, to_json
from qbank.store.schema import exams, now, revisions, timetables

_MOST_REMEMBERED = 16
_NAMED = select(exams, timetables).outerjoin(timetables).where(exams.c.name == bindparam("name"))
_STAMP = select(revisions.c.id, revisions.c.stamp).where(revisions.c.exam_id == bindparam("exam")).limit(1)
_FIRST_STAMP, _LAST_STAMP = _STAMP.order_by(revisions.c.id), _STAMP.order_by(revisions.c.id.desc())


@dataclass(frozen=True)
class Revision:
    plan: Plan
    source: str  # the exam file's text
    origins: Mapping[str, str]
    """Where the exam's files were found. See qbank.workflows.common.origins."""


@dataclass(frozen=True)
class StoredExam:
    """An exam, within one transaction."""

    connection: Connection
    id: int
    created: str
    revision: Revision
    time: str  # when it was read
    timetable: Timetable  # as it stood then
    unsaved: dict[int, Any] | None = None
    """If not None, scripts are saved here and not in the store, and are read back. See unsaved_marks.py."""

    @property
    def state(self) -> State:
        return self.timetable.state

    @property
    def plan(self) -> Plan:
        return self.revision.plan

    @property
    def exam(self) -> Exam:
        return self.revision.plan.exam


_remembered: dict[str, Revision] = {}  # by stamp: a server must not read the templates for every request


@cache
def _adapter() -> TypeAdapter[Exam]:
    return TypeAdapter(Exam)


def _revision(connection: Connection, exam: int, *, first: bool = False) -> Revision:
    id, stamp = connection.execute(_FIRST_STAMP if first else _LAST_STAMP, {"exam": exam}).one()
    if (revision := _remembered.get(stamp)) is None:
        row = connection.execute(select(revisions).where(revisions.c.id == id)).one()
        templates = {source["id"]: restore_template(source) for source in json.loads(row.templates)}
        revision = Revision(
            Plan(_adapter().validate_json(row.exam), templates), row.source, json.loads(row.origins)
        )
        if len(_remembered) >= _MOST_REMEMBERED:
            _remembered.clear()
        _remembered[stamp] = revision
    return revision


def first_plan(stored: StoredExam) -> Plan:
    """The exam as it was issued, before any regrade."""
    return _revision(stored.connection, stored.id, first=True).plan


def exam_names(connection: Connection) -> list[str]:
    return list(connection.scalars(select(exams.c.name).order_by(exams.c.id)))


def find_exam(connection: Connection, name: str) -> StoredExam | None:
    if (row := connection.execute(_NAMED, {"name": storable(name)}).first()) is None:
        return None
    times = (row.opens, row.closes, row.closed, row.openings) if row.exam_id else ()
    time, timetable = now(), Timetable(row.state, *times)
    return StoredExam(
        connection, row.id, row.created, _revision(connection, row.id), time, timetable.at(time)
    )


def get_exam(connection: Connection, name: str) -> StoredExam:
    if stored := find_exam(connection, name):
        return stored
    names = exam_names(connection)
    remedy = suggestion(name, names) if names else "Run qbank generate first, or check --db."
    raise QbankError(f"the store holds no exam named {name}. {remedy}")


def revise_exam(stored: StoredExam, revision: Revision) -> StoredExam:
    row = {
        "exam_id": stored.id,
        "stamp": secrets.token_hex(16),
        "time": now(),
        "exam": _adapter().dump_json(revision.plan.exam).decode(),
        "templates": to_json([template.source for template in revision.plan.templates.values()]),
        "source": storable(revision.source),
        "origins": to_json(revision.origins),
    }
    stored.connection.execute(revisions.insert(), row)
    return replace(stored, revision=revision)


def add_exam(connection: Connection, revision: Revision) -> StoredExam:
    created = now()
    insert = exams.insert().values(name=revision.plan.exam.name, state="issued", created=created)
    id = connection.execute(insert.returning(exams.c.id)).scalar_one()
    return revise_exam(StoredExam(connection, id, created, revision, created, Timetable()), revision)


def set_state(stored: StoredExam, state: State) -> None:
    stored.connection.execute(exams.update().where(exams.c.id == stored.id).values(state=state))


def delete_exam(stored: StoredExam) -> None:
    if stored.connection.dialect.name == "sqlite":
        # Some builds fill each freed page with zeros, which keeps other writers out three times as long.
        stored.connection.exec_driver_sql("PRAGMA secure_delete = FAST")
    stored.connection.execute(exams.delete().where(exams.c.id == stored.id))


def templates_used(connection: Connection, names: Sequence[str] | None) -> set[str]:
    """The templates in the named exams, or in all."""
    chosen = (get_exam(connection, name) for name in (exam_names(connection) if names is None else names))
    return {id for stored in chosen for id in stored.plan.templates}
