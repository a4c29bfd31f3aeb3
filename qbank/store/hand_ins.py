"""Students' codes and receipts in the store."""

import json
from collections.abc import Mapping
from dataclasses import dataclass

from sqlalchemy import Connection, bindparam, select

from qbank.store.encoding import to_json
from qbank.store.exams import StoredExam
from qbank.store.papers import chunks, paper_ids
from qbank.store.schema import exams, papers, receipts

_HOLDER = (
    select(exams.c.name, papers.c.student).join_from(papers, exams).where(papers.c.code == bindparam("code"))
)


@dataclass(frozen=True)
class Receipt:
    number: str
    time: str
    answers: Mapping[str, str]


def holder_of(connection: Connection, code: str) -> tuple[str, str] | None:
    """The exam and the student whose paper has this code."""
    row = connection.execute(_HOLDER, {"code": code}).first()
    return (row.name, row.student) if row else None


def codes_of(stored: StoredExam) -> dict[str, str]:
    """Each student's code."""
    query = select(papers.c.id, papers.c.student, papers.c.code)
    return {row.student: row.code for rows in chunks(stored, query) for row in rows}


def add_receipt(stored: StoredExam, student: str, receipt: Receipt) -> None:
    row = {"number": receipt.number, "time": receipt.time, "answers": to_json(receipt.answers)}
    stored.connection.execute(receipts.insert(), {"paper_id": paper_ids(stored, [student])[student], **row})


def receipts_of(stored: StoredExam, student: str | None = None) -> dict[str, list[Receipt]]:
    """The receipts of each student who has any, or of one student, oldest first."""
    query = (
        select(papers.c.student, receipts).join_from(receipts, papers).where(papers.c.exam_id == stored.id)
    )
    found: dict[str, list[Receipt]] = {}
    for row in stored.connection.execute(
        (query if student is None else query.where(papers.c.student == student)).order_by(receipts.c.id)
    ):
        found.setdefault(row.student, []).append(Receipt(row.number, row.time, json.loads(row.answers)))
    return found
