"""A private copy of one exam, in which long work is done with no lock on the store.

Marks depend on the whole class: on every paper's key, on what nobody has entered, and on the spot check. So
the work runs unchanged on a copy, which is a store of its own. A preview then drops the copy. Otherwise
`Draft.storing` writes what changed in it, in one short transaction, and names the students whose scripts
someone else changed meanwhile. Only those are worked again.
"""

import sqlite3
from collections.abc import Callable, Collection, Iterable, Iterator
from contextlib import contextmanager, suppress
from typing import Any, TypeVar

from sqlalchemy import (
    ColumnElement,
    Connection,
    LargeBinary,
    Select,
    Table,
    bindparam,
    create_engine,
    func,
    literal,
    select,
    true,
)
from sqlalchemy.exc import OperationalError
from sqlalchemy.pool import NullPool

from qbank.store import schema
from qbank.store.database import Database, StoreFault
from qbank.store.exams import StoredExam, get_exam
from qbank.store.new_rows import NewRows
from qbank.store.papers import CHUNK, NOT_WITHDRAWN
from qbank.store.schema import exams, papers, printings, replaced_answers, revisions, rulings, scripts
from qbank.store.scripts import replace_rows

Result = TypeVar("Result")
Rows = list[dict[str, Any]]

_HISTORY = (replaced_answers, schema.upload_changes, schema.events, schema.receipts)  # no mark depends on it
_ADDED_TO = (revisions, rulings, replaced_answers)


class _Overtaken(Exception):
    """The exam or its papers changed meanwhile, so all the work must be done again."""


def _of_exam(table: Table, exam: int) -> ColumnElement[bool]:
    if table is exams:
        return exams.c.id == exam
    link = next((key for column in table.columns if not column.nullable for key in column.foreign_keys), None)
    return link.parent.in_(select(link.column).where(_of_exam(link.column.table, exam))) if link else true()


def _rows(connection: Connection, query: Select[*tuple[Any, ...]]) -> Iterator[Rows]:
    found = connection.execute(query.execution_options(yield_per=CHUNK))
    names = tuple(found.keys())
    return ([dict(zip(names, row, strict=True)) for row in rows] for rows in found.partitions())


def _copy(stored: StoredExam, into: Connection) -> None:
    """Pictures and printed papers are left empty, since they are large and no mark depends on them."""
    schema.metadata.create_all(into, checkfirst=False)
    for table in (each for each in schema.metadata.sorted_tables if each not in _HISTORY):
        bulky = [
            each for each in table.c if isinstance(each.type, LargeBinary) and table is not schema.specimens
        ]
        empty = {each.name: literal(b"").label(each.name) for each in bulky}
        query = select(*(empty.get(each.name, each) for each in table.c)).where(_of_exam(table, stored.id))
        for rows in _rows(stored.connection, query):
            into.execute(table.insert(), rows)


def exam_stamp(stored: StoredExam) -> int:
    stamps = select(revisions.c.stamp).where(revisions.c.exam_id == stored.id).order_by(revisions.c.id)
    issued = select(papers.c.id, papers.c.name, papers.c.code).where(
        papers.c.exam_id == stored.id, NOT_WITHDRAWN
    )
    rows = map(tuple, stored.connection.execute(issued.order_by(papers.c.id)))
    return hash((*stored.connection.scalars(stamps), *rows))


def script_stamps(stored: StoredExam) -> dict[tuple[int, str], int]:
    """By paper and student, a number that changes whenever their script or its rulings do."""
    ruled = select(func.max(rulings.c.id)).where(rulings.c.paper_id == papers.c.id).scalar_subquery()
    query = select(papers.c.id, papers.c.student, ruled, scripts).outerjoin_from(papers, scripts)
    rows = stored.connection.execute(
        query.where(papers.c.exam_id == stored.id).execution_options(yield_per=CHUNK)
    )
    return {(row[0], row[1]): hash(tuple(row)) for row in rows}


class Draft:
    def __init__(self, database: Database, stored: StoredExam) -> None:
        self.stored = stored
        """The copy, as it was when it was made. Its rows have the ids that they have in the store."""
        self._database = database
        self._exam_stamp, self._script_stamps = exam_stamp(stored), script_stamps(stored)
        self._last = {
            table: stored.connection.scalar(select(func.max(table.c.id))) or 0 for table in _ADDED_TO
        }

    def _changed_in(self, stored: StoredExam) -> dict[int, str]:
        return dict(
            key for key, stamp in script_stamps(stored).items() if stamp != self._script_stamps.get(key)
        )

    def _read(self, query: Select[*tuple[Any, ...]], but: Collection[int] = ()) -> Iterable[Rows]:
        chunks = _rows(self.stored.connection, query)
        return filter(None, ([row for row in rows if row.get("paper_id") not in but] for rows in chunks))

    def _new_rows(self, table: Table) -> NewRows:
        return NewRows(self.stored.connection, table, self._last.get(table, 0))

    def write_added(self, into: Connection, table: Table, but: Collection[str], **given: int) -> None:
        """Store the copy's new rows of a table, but for some students'. `given` replaces columns' values."""
        students = {*but}
        left_out = [paper for paper, student in self._script_stamps if student in students]
        self._new_rows(table).write(into, left_out, **given)

    def _write_keys(self, into: Connection) -> None:
        query = select(papers.c.id.label("paper"), papers.c.problems, printings.c.key_tex).join(printings)
        for rows in self._read(query.where(printings.c.key_tex != b"")):
            for key, column in ((papers.c.id, "problems"), (printings.c.paper_id, "key_tex")):
                values = [{"paper": row["paper"], column: row[column]} for row in rows]
                into.execute(key.table.update().where(key == bindparam("paper")), values)

    @contextmanager
    def storing(self) -> Iterator[tuple[StoredExam, list[str]]]:
        """Write the copy's scripts, rulings, history, keys and revisions into the store, under its lock.

        Yields the exam in that transaction, and the students who were left out, to be worked again.
        """
        name = self.stored.exam.name
        get_exam(self.stored.connection, name)  # a new revision's templates are built now, and remembered
        untouched = {paper for paper, _ in self._script_stamps} - {*self._changed_in(self.stored)}
        history = self._new_rows(replaced_answers)  # an undo adds a row for every answer
        with (
            self._database.connected() as into,
            history.held_ready(into),
            self._database.writing(name, on=into),
        ):
            if exam_stamp(current := get_exam(into, name)) != self._exam_stamp:
                raise _Overtaken
            stale = self._changed_in(current)
            for rows in self._read(select(scripts), untouched | {*stale}):
                replace_rows(into, rows)
            for rows_of_table in (self._new_rows(revisions), self._new_rows(rulings), history):
                rows_of_table.write(into, stale)
            self._write_keys(into)
            yield get_exam(into, name), [stale[paper] for paper in sorted(stale)]


@contextmanager
def _scratch() -> Iterator[Connection]:
    """SQLite keeps a database with no name in a temporary file, which goes even if qbank is killed."""
    engine = create_engine("sqlite://", creator=lambda: sqlite3.connect(""), poolclass=NullPool)
    try:
        with engine.connect() as connection:
            connection.exec_driver_sql("PRAGMA foreign_keys = ON")
            yield connection
    except OperationalError as error:
        raise StoreFault(
            f"the folder for temporary files cannot be used ({error.orig}), and nothing was stored. "
            "Free some disk space, and run the command again."
        ) from None


def in_draft(database: Database, exam: str, work: Callable[[Draft], Result]) -> Result:
    """Do some work on a copy of an exam. It starts again if a regrade or a new paper overtakes it."""
    while True:
        with _scratch() as scratch, suppress(_Overtaken):
            with database.reading() as connection:
                _copy(get_exam(connection, exam), scratch)
            return work(Draft(database, get_exam(scratch, exam)))
