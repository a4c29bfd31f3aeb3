"""An exam's documents, as complete LaTeX files and as printable pages."""

from collections.abc import Iterable, Sequence
from functools import cached_property
from pathlib import Path
from typing import Any

from markupsafe import Markup

from qbank.exams.exam import Exam
from qbank.exams.paper import Paper
from qbank.render.description import Document
from qbank.render.latex.fonts import is_foreign
from qbank.render.latex.fragments import latex_of, qr_latex
from qbank.render.layouts import Layouts
from qbank.render.logo import logo_of
from qbank.render.outline import Outline
from qbank.render.paper_and_key import describe_key, describe_paper
from qbank.render.scheme import describe_scheme


class Printer:
    """Layouts are looked up in each folder's `layouts`, and then among the built-in ones."""

    def __init__(self, exam: Exam, folders: Sequence[Path] = ()) -> None:
        self.exam, self._folders, self._outline = exam, folders, Outline(exam)

    def __reduce__(self) -> tuple[Any, ...]:
        return Printer, (self.exam, self._folders)

    @cached_property
    def _tex(self) -> Layouts:
        filters = {
            "qr": lambda link: Markup(qr_latex(link)),
            "comment": lambda text: Markup(" ".join(text.split())),
        }
        return Layouts(self._folders, latex_of, filters, tex=True)

    @cached_property
    def _html(self) -> Layouts:
        from qbank.render.html import html_of, qr_html  # most runs need no MathML

        return Layouts(self._folders, html_of, {"qr": qr_html}, tex=False)

    def latex(self, layout: str, **values: Any) -> str:
        """Fill `layout`.tex.j2. Text is escaped and pieces of a description are set; `Markup` is LaTeX."""
        tex = self._tex.fill(f"{layout}.tex.j2", exam=self.exam, logo=logo_of(self.exam.logo), **values)
        return f"% !TeX program = {'lualatex' if is_foreign(tex) else 'pdflatex'}\n{tex}"

    def html(self, layout: str, **values: Any) -> str:
        """Fill `layout`.html.j2, likewise."""
        return self._html.fill(f"{layout}.html.j2", exam=self.exam, logo=logo_of(self.exam.logo), **values)

    def paper(self, paper: Paper) -> str:
        tex = self.latex("paper", document=(document := self.for_scanning(paper)))
        squares = (line.squares for part in document.parts for entry in part.entries for line in entry.lines)
        if r"\qbSquare{" not in tex and any(squares):  # a college's layout, from before there were squares
            return self.latex("paper", document=self.for_scanning(paper, squares=False))
        return tex

    def for_scanning(self, paper: Paper, *, squares: bool = True) -> Document:
        return describe_paper(self.exam, paper, self._outline, for_scanning=True, squares=squares)

    def key(self, paper: Paper) -> str:
        return self.latex("key", document=describe_key(self.exam, paper, self._outline))

    def scheme(self, papers: Iterable[Paper]) -> str:
        return self.latex("scheme", document=describe_scheme(self.exam, papers))

    def paper_html(self, paper: Paper, *, sheet_apart: bool = False) -> str:
        document = describe_paper(self.exam, paper, self._outline)
        return self.html("paper", document=document, sheet_apart=sheet_apart)

    def key_html(self, paper: Paper) -> str:
        return self.html("key", document=describe_key(self.exam, paper, self._outline))

    def scheme_html(self, papers: Iterable[Paper]) -> str:
        return self.html("scheme", document=describe_scheme(self.exam, papers))
