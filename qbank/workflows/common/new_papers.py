"""Draw new papers and set them and their keys as LaTeX, with no lock on the store; and then store them."""

import math
import pickle
import secrets
from collections.abc import Collection, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import replace
from pathlib import Path
from tempfile import TemporaryFile

from qbank.exams.correcting import correct_papers
from qbank.exams.exam import Plan
from qbank.exams.issuing import issue_papers
from qbank.exams.paper import Paper
from qbank.render.printer import Printer
from qbank.store.encoding import PaperRow, row_of
from qbank.store.exams import StoredExam
from qbank.store.packing import Packer
from qbank.store.papers import CHUNK, add_papers
from qbank.workflows.common.cores import cores_for, shared_out
from qbank.workflows.common.progress import Progress

Students = Sequence[tuple[str, str]]
Packed = list[tuple[PaperRow, bytes, bytes]]

# Sixteen of these make 79 bits. They leave out letters and digits that look alike.
_CODE_LETTERS = "ABCDEFGHJKMNPQRSTUVWXYZ23456789"
_CODE_LENGTH = 16
_SECONDS_A_PAPER = 0.006


def new_code() -> str:
    number, base = secrets.randbelow(len(_CODE_LETTERS) ** _CODE_LENGTH), len(_CODE_LETTERS)
    return "".join(_CODE_LETTERS[number // base**place % base] for place in range(_CODE_LENGTH))


class PaperMaker:
    """`first` is the plan as it was issued. A new exam's `specimen` is set from the first paper made."""

    def __init__(self, plan: Plan, first: Plan, folders: Sequence[Path], specimen: bytes = b"") -> None:
        self._plan, self._first, self.specimen = plan, first, specimen
        self._printer = Printer(plan.exam, folders)

    def _drawn(self, students: Students) -> list[Paper]:
        if not self._plan.exam.sets:
            return issue_papers(self._plan, students, self._first)
        # A late student's set must be the one that others hold, whatever a regrade has since changed.
        first, latest = self._first, self._plan.templates
        corrected = {id: each for id, each in latest.items() if each.source != first.templates[id].source}
        return correct_papers(issue_papers(first, students), corrected)

    def _packed(self, students: Students) -> Packed:
        pack, printer = Packer(self.specimen).pack, self._printer
        papers = (replace(paper, code=new_code()) for paper in self._drawn(students))
        return [(row_of(paper), pack(printer.paper(paper)), pack(printer.key(paper))) for paper in papers]

    @contextmanager
    def made(self, students: Students, progress: Progress) -> Iterator[Iterator[Packed]]:
        """All are made before this yields. They wait in a temporary file, since a class may be very large."""
        if not students:
            yield iter(())
            return
        progress("Drawing papers", 0, len(students))
        if not self.specimen:
            (first,) = self._drawn(students[:1])
            self.specimen = (self._printer.paper(first) + self._printer.key(first)).encode()
        cores = cores_for(len(students) * _SECONDS_A_PAPER)
        size = min(CHUNK // 2, math.ceil(len(students) / cores))
        starts = range(0, len(students), size)
        with TemporaryFile(prefix="qbank-") as waiting:
            for start, rows in shared_out(self._packed, ((n, students[n : n + size]) for n in starts), cores):
                pickle.dump(rows, waiting)
                progress("Drawing papers", start + len(rows), len(students))
            waiting.seek(0)
            yield (pickle.load(waiting) for _ in starts)


def store_papers(stored: StoredExam, made: Iterator[Packed], students: Collection[str]) -> None:
    for rows in made:
        if wanted := [each for each in rows if each[0].student in students]:
            add_papers(stored, wanted)
