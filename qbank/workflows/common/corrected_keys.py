"""Solve an exam's issued papers again under a correction, and set their keys anew."""

from collections.abc import Mapping, Sequence
from functools import partial

from qbank.bank.template import Template
from qbank.exams.correcting import correct_papers
from qbank.render.printer import Printer
from qbank.store.encoding import PaperRow, paper_from, problems_json
from qbank.store.exams import StoredExam
from qbank.store.packing import Packer, specimen_of
from qbank.store.papers import CorrectedKey, correct_keys, count_papers, paper_rows
from qbank.workflows.common.cores import cores_for, shared_out

_SECONDS_A_KEY = 0.005

Templates = Mapping[str, Template]


def _corrected(
    issued: Templates,
    corrected: Templates,
    printer: Printer | None,
    specimen: bytes,
    rows: Sequence[PaperRow],
) -> list[CorrectedKey]:
    papers = correct_papers([paper_from(row, issued) for row in rows], corrected)
    pack = Packer(specimen).pack
    return [
        CorrectedKey(paper.student, problems_json(paper), pack(printer.key(paper)) if printer else b"")
        for paper in papers
    ]


def correct_all(issued: StoredExam, corrected: Templates, printer: Printer | None) -> None:
    """In a draft. With no `printer` the keys are left unset, which saves a preview most of its time."""
    if not (corrected or printer):
        return
    work = partial(_corrected, issued.plan.templates, corrected, printer, specimen_of(issued))
    cores = cores_for(_SECONDS_A_KEY * count_papers(issued)) if printer else 1
    for _, keys in shared_out(work, ((None, rows) for rows in paper_rows(issued)), cores):
        correct_keys(issued, keys)
