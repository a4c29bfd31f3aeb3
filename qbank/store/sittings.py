"""Change when an exam is open, for its class or for one student. `clock.py` says what the times mean."""

from dataclasses import asdict, fields, replace

from sqlalchemy import select

from qbank.store.clock import Arrangement, Timetable
from qbank.store.exams import StoredExam
from qbank.store.papers import OF_STUDENT, paper_ids
from qbank.store.schema import arrangements, exams, papers, timetables

_COLUMNS = [arrangements.c[each.name] for each in fields(Arrangement)]
_ALL = select(papers.c.student, *_COLUMNS).join_from(arrangements, papers)
_ONE = _ALL.where(OF_STUDENT)


def arrangements_of(stored: StoredExam) -> dict[str, Arrangement]:
    """For each student who has one."""
    rows = stored.connection.execute(_ALL.where(papers.c.exam_id == stored.id))
    return {student: Arrangement(*rest) for student, *rest in rows}


def arrangement_of(stored: StoredExam, student: str) -> Arrangement:
    row = stored.connection.execute(_ONE, {"exam": stored.id, "student": student}).first()
    return Arrangement(*row[1:]) if row else Arrangement()


def withdrawn_from(stored: StoredExam) -> set[str]:
    return {student for student, each in arrangements_of(stored).items() if each.withdrawn}


def _put(stored: StoredExam, student: str, arrangement: Arrangement) -> None:
    paper = paper_ids(stored, [student])[student]
    stored.connection.execute(arrangements.delete().where(arrangements.c.paper_id == paper))
    stored.connection.execute(arrangements.insert(), {"paper_id": paper, **asdict(arrangement)})


def set_arrangement(stored: StoredExam, student: str, new: Arrangement) -> None:
    old = arrangement_of(stored, student)
    is_let_in = not old.ends(stored.timetable, stored.time) and bool(new.ends(stored.timetable, stored.time))
    _put(stored, student, replace(new, openings=old.openings + is_let_in))


def set_timetable(stored: StoredExam, new: Timetable) -> None:
    """`new` is `stored.timetable` with some changes."""
    if stored.state != "open" and (new.state == "open" or new.opens):
        new = replace(new, openings=new.openings + 1)
        for student, each in arrangements_of(stored).items():
            if each.ends(stored.timetable, stored.time):  # they are still at work, so their sitting goes on
                _put(stored, student, replace(each, openings=each.openings - 1))
    row = asdict(new)
    stored.connection.execute(exams.update().where(exams.c.id == stored.id).values(state=row.pop("state")))
    stored.connection.execute(timetables.delete().where(timetables.c.exam_id == stored.id))
    stored.connection.execute(timetables.insert(), {"exam_id": stored.id, **row})
