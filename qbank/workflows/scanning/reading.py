"""Read the pages of a pile, on every core. The store is only looked in."""

import sys
from collections.abc import Generator, Iterable
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass, field
from itertools import islice

import cv2

from qbank.exams.script import Sight
from qbank.processor import all_cores
from qbank.render.page_map import PageMap
from qbank.scans.model import NoModel, find_model
from qbank.scans.pages import as_jpeg, read_page
from qbank.scans.pile import NotAPicture, PileFile
from qbank.scans.recogniser import Recogniser
from qbank.scans.registering import find_codes, fits_by_codes, flattened, is_blank
from qbank.store.database import Database
from qbank.store.exams import get_exam
from qbank.store.printed_pages import PrintedPage, find_printed, printed_paper
from qbank.store.scans import PageState
from qbank.workflows.common.workers import give_way

_PAGES_A_CORE = 4
_NO_CODE = "No page code was found. It may be cut off, or the page may have been printed without the marks."
_NO_FIT = "Its corner squares or its boxes were not found. Scan it again, whole and flat."
_UNKNOWN = "This store printed no page with its code. Check --db."


@dataclass(frozen=True)
class Seen:
    state: PageState
    note: str = ""
    picture: bytes = b""
    printed: PrintedPage | None = None
    boxes: dict[str, tuple[Sight, bytes]] = field(default_factory=dict)


def load_recogniser(notes: list[str]) -> Recogniser | None:
    try:
        return Recogniser(find_model())
    except NoModel as error:
        notes.append(
            f"There is no recogniser, so every written number goes to the examiner. {error} "
            "Then scan the same files again."
        )
        return None


class PageReader:
    def __init__(self, database: Database, exam: str, recogniser: Recogniser | None) -> None:
        self._database, self._exam, self._recogniser = database, exam, recogniser

    def _read(self, file: PileFile, index: int) -> Seen:
        try:
            flat = flattened(file.page(index))
        except NotAPicture as error:
            return Seen("unreadable", f"It {str(error).removeprefix(file.page_name(index) + ': ')}")
        if not (codes := find_codes(flat)):
            return Seen("blank") if is_blank(flat) else Seen("unreadable", _NO_CODE, as_jpeg(flat))
        if len(codes) > 1:
            return Seen("unreadable", "It shows more than one page. Scan each by itself.", as_jpeg(flat))
        ((code, corners),) = codes.items()
        with self._database.reading() as connection:
            printed = find_printed(connection, code)
            if printed is None or printed.exam != self._exam:
                note = f"It is a page of {printed.exam}." if printed else _UNKNOWN
                return Seen("other exam", note, as_jpeg(flat, 30))
            paper = printed_paper(get_exam(connection, self._exam), printed)
        page = PageMap.from_json(printed.map)
        if read := read_page(flat, page, fits_by_codes(flat, page.size, corners), paper, self._recogniser):
            return Seen("read", "", read.picture, printed, read.boxes)
        return Seen("unreadable", _NO_FIT, as_jpeg(flat), printed)

    def read_all(self, pages: Iterable[tuple[PileFile, int]]) -> Generator[Seen, None, None]:
        """In order, a few pages at a time. The libraries let threads run side by side.

        No thread runs while those are stored, since it would make each turn at the lock many times longer.
        """
        cores = all_cores()
        cv2.setNumThreads(1)
        pool = ThreadPoolExecutor(cores, initializer=give_way if sys.platform == "linux" else None)
        try:
            waiting = iter(pages)
            while some := list(islice(waiting, _PAGES_A_CORE * cores)):
                yield from list(pool.map(lambda page: self._read(*page), some))
        finally:
            pool.shutdown(cancel_futures=True)
