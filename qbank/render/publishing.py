"""Write an exam's papers and keys into a folder, a batch at a time."""

from collections import deque
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass
from itertools import count as counting
from pathlib import Path
from typing import NamedTuple

from qbank.errors import QbankError
from qbank.exams.exam import Exam
from qbank.exams.paper import Paper
from qbank.figures.image_files import files_named_in
from qbank.output_files import file_name, whole_file, write_whole
from qbank.render.class_pdfs import ALL_PAPERS, ANSWER_SHEETS, Keep, Source, write_pdfs, write_plain_sheets
from qbank.render.latex.tex import HOW_TO_INSTALL, tex_installed
from qbank.render.logo import logo_of
from qbank.render.page_map import PageMap
from qbank.render.printer import Printer

Progress = Callable[[str, int, int], None]


@dataclass(frozen=True, slots=True)
class Issued:
    paper: Paper
    paper_tex: str
    key_tex: str


@dataclass(frozen=True)
class Published:
    pdf: bool  # whether PDFs were made
    notes: tuple[str, ...]


class _Student(NamedTuple):
    paper: Paper
    sources: tuple[Source, Source]


def _write_tex(out: Path, source: Source, *, is_first: bool) -> None:
    """What was made from an earlier text goes first, so that it never stands beside the new one."""
    data = source.tex.encode()
    for name, picture in files_named_in([source.tex]).items():
        if not source.path.with_name(name).exists():
            write_whole(source.path.with_name(name), picture)
    if not is_first:
        with suppress(FileNotFoundError):
            if source.path.read_bytes() == data:
                return
        for suffix in (".pdf", ".html"):
            source.path.with_suffix(suffix).unlink(missing_ok=True)
            for name in (ALL_PAPERS, ANSWER_SHEETS) if source.paper else ():
                (out / f"{name}{suffix}").unlink(missing_ok=True)
    write_whole(source.path, data)


def _written(out: Path, exam: Exam, issued: Iterable[Issued]) -> Iterator[_Student]:
    is_first, papers, keys = not out.exists(), out / "papers", out / "keys"
    if logo := logo_of(exam.logo):
        for folder in (papers, keys):
            write_whole(folder / logo.file, logo.data)
    taken: set[str] = set()
    for place, each in enumerate(issued):
        name = file_name(each.paper.student, taken) + ".tex"
        paper, key = (
            Source(papers / name, each.paper_tex, place, each.paper),
            Source(keys / name, each.key_tex, place, None),
        )
        _write_tex(out, paper, is_first=is_first)
        _write_tex(out, key, is_first=is_first)
        yield _Student(each.paper, (paper, key))


def _write_html(
    out: Path, printer: Printer, students: Iterable[_Student], advance: Callable[[], None]
) -> Iterator[Paper]:
    """Yields the papers that need an answer sheet: not those that were issued before it could be scanned."""
    with whole_file(out / f"{ALL_PAPERS}.html") as part, part.open("wb") as together:
        for place, (paper, sources) in enumerate(students):
            apart = printer.exam.answer_sheet and r"\qbPlace" in sources[0].tex
            pages = printer.paper_html(paper, sheet_apart=apart), printer.key_html(paper)
            for source, page in zip(sources, pages, strict=True):
                write_whole(source.path.with_suffix(".html"), page.encode())
            head, start, body = pages[0].rpartition("</body>")[0].partition("<body>")
            together.write((body if place and start else head + start + body).encode())
            advance()
            if apart:
                yield paper
        together.write(b"</body>\n</html>\n")


def publish(
    out: Path,
    printer: Printer,
    issued: Iterable[Issued],
    count: int,
    *,
    pdf: bool,
    progress: Progress = lambda stage, done, total: None,
    keep: Keep = lambda mapped: None,
) -> Published:
    """`issued` is every paper of the exam, in the same order each time; there are `count` of them.

    `keep` is told where the boxes of some papers are, before those papers can be printed.
    """
    students, done = _written(out, printer.exam, issued), counting(1)

    def advancing(stage: str) -> Callable[[], None]:
        progress(stage, 0, count)
        return lambda: progress(stage, next(done), count)

    if not pdf:
        advance = advancing("Writing")
        for _ in students:
            advance()
        return Published(False, ())
    if not tex_installed():
        note = "TeX is not installed, so there are .tex files, and .html pages to print from a browser."
        if write_plain_sheets(out, printer, _write_html(out, printer, students, advancing("Writing")), keep):
            note += f" Hand out {ANSWER_SHEETS}.pdf with them: only those sheets can be scanned."
        return Published(False, (f"{note} {HOW_TO_INSTALL}",))
    marked = 0

    def keep_and_count(printed: Sequence[tuple[Paper, list[PageMap]]]) -> None:
        nonlocal marked
        marked += len(printed)
        keep(printed)

    try:
        sources = (student.sources for student in students)
        notes = write_pdfs(out, printer.exam, sources, count, advancing("Printing"), keep_and_count)
    except QbankError as error:
        deque(students, maxlen=0)  # the .tex files are worth having, if only to find the fault in
        raise QbankError(
            f"{error} The papers are stored as they were set. To take up a corrected template or layout, "
            f"if no paper was handed out, first run: qbank discard {printer.exam.name}"
        ) from None
    unmarked = (
        f"{count - marked} paper(s) have no corner squares, so they cannot be scanned. They were issued by "
        "an earlier qbank, or with your own copy of an earlier commands.tex.j2."
    )
    return Published(True, (*notes, unmarked) if marked < count else notes)
