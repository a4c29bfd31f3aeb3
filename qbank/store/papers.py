"""Issued papers in the store."""

from collections.abc import Iterator, Sequence
from typing import Any, NamedTuple

from sqlalchemy import Row, Select, bindparam, func, select

from qbank.exams.paper import Paper
from qbank.store.encoding import PaperRow, labels_from, paper_from
from qbank.store.exams import StoredExam
from qbank.store.packing import packer_of
from qbank.store.schema import arrangements, papers, printings

CHUNK = 500
NOT_WITHDRAWN = papers.c.id.not_in(select(arrangements.c.paper_id).where(arrangements.c.withdrawn))
# What a student's save runs is built once, since building a query takes longer than running it.
_OF_EXAM = papers.c.exam_id == bindparam("exam")
OF_STUDENT = _OF_EXAM & (papers.c.student == bindparam("student"))
_IDS = select(papers.c.student, papers.c.id).where(_OF_EXAM, papers.c.student.in_(bindparam("students")))


def chunks(stored: StoredExam, query: Select[*tuple[Any, ...]]) -> Iterator[Sequence[Row[*tuple[Any, ...]]]]:
    """The exam's rows of a query on `papers`, in order of issue. The store may be written between chunks."""
    query, last = query.where(papers.c.exam_id == stored.id).order_by(papers.c.id).limit(CHUNK), 0
    while rows := stored.connection.execute(query.where(papers.c.id > last)).all():
        yield rows
        if len(rows) < CHUNK:
            return
        last = rows[-1].id


def paper_ids(stored: StoredExam, students: Sequence[str]) -> dict[str, int]:
    """For up to `CHUNK` students."""
    rows = stored.connection.execute(_IDS, {"exam": stored.id, "students": list(students)})
    return {row.student: row.id for row in rows}


def add_papers(stored: StoredExam, issued: Sequence[tuple[PaperRow, bytes, bytes]]) -> None:
    """Store up to `CHUNK` papers, each with its packed LaTeX and its key's."""
    stored.connection.execute(
        papers.insert(), [{"exam_id": stored.id, **row._asdict()} for row, _, _ in issued]
    )
    ids = paper_ids(stored, [row.student for row, _, _ in issued])
    printed = [
        {"paper_id": ids[row.student], "paper_tex": paper, "key_tex": key} for row, paper, key in issued
    ]
    stored.connection.execute(printings.insert(), printed)


class CorrectedKey(NamedTuple):
    student: str
    problems: str
    packed_tex: bytes


def correct_keys(stored: StoredExam, corrected: Sequence[CorrectedKey]) -> None:
    """Replace up to `CHUNK` papers' answers and keys. What the students were given stays."""
    ids = paper_ids(stored, [each.student for each in corrected])
    stored.connection.execute(
        papers.update().where(papers.c.id == bindparam("paper")),
        [{"paper": ids[each.student], "problems": each.problems} for each in corrected],
    )
    stored.connection.execute(
        printings.update().where(printings.c.paper_id == bindparam("paper")),
        [{"paper": ids[each.student], "key_tex": each.packed_tex} for each in corrected],
    )


def replace_heading(stored: StoredExam, paper: Paper, paper_tex: str, key_tex: str) -> None:
    """Store a paper's corrected name or new code, and the LaTeX that prints them."""
    id, pack = paper_ids(stored, [paper.student])[paper.student], packer_of(stored).pack
    stored.connection.execute(
        papers.update().where(papers.c.id == id).values(name=paper.name, code=paper.code)
    )
    printed = printings.update().where(printings.c.paper_id == id)
    stored.connection.execute(printed.values(paper_tex=pack(paper_tex), key_tex=pack(key_tex)))


def count_papers(stored: StoredExam) -> int:
    return stored.connection.execute(select(func.count()).where(papers.c.exam_id == stored.id)).scalar_one()


def roster_of(stored: StoredExam) -> dict[str, str]:
    """Each student's name."""
    query = select(papers.c.id, papers.c.student, papers.c.name)
    return {row.student: row.name for rows in chunks(stored, query) for row in rows}


def labels_of(stored: StoredExam) -> dict[str, tuple[str, ...]]:
    """The labels of the boxes on each student's paper."""
    query = select(papers.c.id, papers.c.student, papers.c.boxes)
    return {row.student: labels_from(row.boxes) for rows in chunks(stored, query) for row in rows}


def paper_rows(stored: StoredExam) -> Iterator[list[PaperRow]]:
    """In chunks, and not yet read, so that they can be sent to a worker."""
    query = select(papers.c.id, *(papers.c[name] for name in PaperRow._fields))
    return ([PaperRow(*row[1:]) for row in rows] for rows in chunks(stored, query))


def read_papers(stored: StoredExam) -> Iterator[Paper]:
    return (paper_from(row, stored.plan.templates) for rows in chunks(stored, select(papers)) for row in rows)


def papers_in_use(stored: StoredExam) -> Iterator[Paper]:
    """All but those of students who are withdrawn."""
    query = select(papers).where(NOT_WITHDRAWN)
    return (paper_from(row, stored.plan.templates) for rows in chunks(stored, query) for row in rows)


def read_printed(stored: StoredExam) -> Iterator[tuple[Paper, str, str]]:
    """Each paper, with its LaTeX and its key's."""
    packer = packer_of(stored)
    for rows in chunks(stored, select(papers, printings).join(printings)):
        for row in rows:
            paper_tex, key_tex = (packer.unpack(packed).decode() for packed in (row.paper_tex, row.key_tex))
            yield paper_from(row, stored.plan.templates), paper_tex, key_tex


def printed_papers(stored: StoredExam) -> Iterator[bytes]:
    """Each paper's LaTeX, as it is written to a file."""
    query, packer = select(papers.c.id, printings.c.paper_tex).join(printings), packer_of(stored)
    return (packer.unpack(row.paper_tex) for rows in chunks(stored, query) for row in rows)


def twins(stored: StoredExam) -> Iterator[tuple[str, str]]:
    """Each student whose paper is the same as an earlier student's, with that student."""
    first: dict[int, str] = {}
    for rows in chunks(stored, select(papers.c.id, papers.c.student, papers.c.boxes, papers.c.problems)):
        for row in rows:
            if (earlier := first.setdefault(hash((row.boxes, row.problems)), row.student)) != row.student:
                yield row.student, earlier
