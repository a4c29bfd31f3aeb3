"""A class's PDFs: each paper and key, all the papers in one file, and all the answer sheets in another."""

import math
from collections import deque
from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import Future, ThreadPoolExecutor
from itertools import islice
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import NamedTuple

from qbank.exams.exam import Exam
from qbank.exams.paper import Paper
from qbank.output_files import write_whole
from qbank.processor import all_cores
from qbank.render.latex.tex import Run, compile_batch, setting_of
from qbank.render.page_map import PageMap
from qbank.render.printer import Printer

Keep = Callable[[Sequence[tuple[Paper, list[PageMap]]]], None]
ALL_PAPERS, ANSWER_SHEETS = "all-papers", "answer-sheets"
_BATCH = 50  # students in one run of TeX: enough to hide its start, few enough to keep the bar moving


class Source(NamedTuple):
    """A .tex file that has been written."""

    path: Path
    tex: str
    place: int  # of its student, in the order of issue
    paper: Paper | None  # None for a key


def _batches(students: Iterator[Sequence[Source]], size: int) -> Iterator[list[Source]]:
    while some := list(islice(students, size)):
        by_setting: dict[tuple[str, str], list[Source]] = {}
        for source in (source for sources in some for source in sources):
            by_setting.setdefault(setting_of(source.tex), []).append(source)
        yield from by_setting.values()


def _bind_sheets(out: Path, sheets: Sequence[tuple[Path, range]], scratch: Path) -> None:
    from qbank.render.pdfs import bind

    if sheets:
        bind(out / f"{ANSWER_SHEETS}.pdf", sheets, scratch, pad=any(len(pages) > 1 for _, pages in sheets))


def write_pdfs(
    out: Path,
    exam: Exam,
    students: Iterator[Sequence[Source]],
    count: int,
    advance: Callable[[], None],
    keep: Keep,
) -> tuple[str, ...]:
    """Returns what TeX found worth a warning."""
    from qbank.render.page_marks import mark_file  # pikepdf is slow to import
    from qbank.render.pdfs import bind, split

    cores = all_cores()
    size = max(4, math.ceil(count / cores / max(1, math.ceil(count / cores / _BATCH))))
    notes: dict[str, None] = {}
    papers: dict[int, tuple[Path, range]] = {}
    sheets: dict[int, tuple[Path, range]] = {}
    running: deque[tuple[list[Source], Future[Run]]] = deque()

    def finish() -> None:
        sources, future = running.popleft()
        run = future.result()
        notes.update(dict.fromkeys(run.notes))
        printed = [(s.place, s.paper, pages) for s, pages in zip(sources, run.pages, strict=True) if s.paper]
        maps = mark_file(run.pdf, [(paper, pages) for _, paper, pages in printed])
        keep([(paper, some) for (_, paper, _), some in zip(printed, maps, strict=True) if some])
        for (place, _, pages), some in zip(printed, maps, strict=True):
            papers[place] = run.pdf, pages
            if exam.answer_sheet and some:
                sheets[place] = run.pdf, pages[min(each.number for each in some if each.places) - 1 :]
        for source, data in zip(sources, split(run), strict=True):
            write_whole(source.path.with_suffix(".pdf"), data)
            if source.paper:
                advance()

    with TemporaryDirectory(prefix="qbank-") as scratch, ThreadPoolExecutor(cores) as pool:
        try:
            for number, sources in enumerate(_batches(students, size)):
                texts = [source.tex for source in sources]
                running.append((sources, pool.submit(compile_batch, texts, exam, Path(scratch, str(number)))))
                if len(running) > cores:
                    finish()
            while running:
                finish()
        finally:
            pool.shutdown(cancel_futures=True)
        if papers:
            bind(out / f"{ALL_PAPERS}.pdf", [papers[place] for place in sorted(papers)], Path(scratch))
        _bind_sheets(out, [sheets[place] for place in sorted(sheets)], Path(scratch))
    return tuple(notes)


def write_plain_sheets(out: Path, printer: Printer, papers: Iterator[Paper], keep: Keep) -> bool:
    """The answer sheets, without TeX. False if there are none."""
    sheets: list[tuple[Path, range]] = []
    with TemporaryDirectory(prefix="qbank-") as scratch:
        while some := list(islice(papers, _BATCH)):
            from qbank.render.page_marks import mark_file
            from qbank.render.plain_sheet import write_sheets

            file = Path(scratch, f"{len(sheets)}.pdf")
            pages = list(write_sheets(file, printer.exam, map(printer.for_scanning, some)))
            maps = mark_file(file, list(zip(some, pages, strict=True)), "sheet")
            keep(list(zip(some, maps, strict=True)))
            sheets += [(file, each) for each in pages]
        _bind_sheets(out, sheets, Path(scratch))
    return bool(sheets)
