"""Papers and marks as the JSON that the store holds."""

import json
import re
from collections.abc import Mapping
from decimal import Decimal
from functools import lru_cache
from typing import Any, NamedTuple

from pydantic_core import from_json  # twice as quick as json at numbers

from qbank.bank.template import Template
from qbank.exams.paper import Box, Item, Paper, boxes_of
from qbank.marking.verdicts import Mark, Verdict
from qbank.solver.problem import Problem

_UNSTORABLE = re.compile("[\0\ud800-\udfff]")

to_json = json.JSONEncoder(separators=(",", ":"), check_circular=False).encode


def storable(text: str) -> str:
    """PostgreSQL's text holds no NUL, and UTF-8 no lone surrogate."""
    return text if text.isprintable() else _UNSTORABLE.sub("\N{REPLACEMENT CHARACTER}", text)


def boxes_json(paper: Paper) -> str:
    return to_json(
        {
            slot: [item.problem.template.id, {box.step: str(box.marks) for box in item.boxes}]
            for slot, item in paper.items.items()
        }
    )


@lru_cache(maxsize=1024)
def slots_from(boxes: str) -> tuple[tuple[str, str, tuple[Box, ...]], ...]:
    """Each slot's label, template and boxes."""
    return tuple(
        (slot, template, boxes_of(slot, {step: Decimal(share) for step, share in marks.items()}))
        for slot, (template, marks) in json.loads(boxes).items()
    )


@lru_cache(maxsize=1024)
def labels_from(boxes: str) -> tuple[str, ...]:
    return tuple(box.label for _, _, each in slots_from(boxes) for box in each)


def problems_json(paper: Paper) -> str:
    return to_json([[item.problem.values, item.problem.options] for item in paper.items.values()])


class PaperRow(NamedTuple):
    student: str
    name: str
    set_letter: str
    code: str
    boxes: str
    problems: str


def row_of(paper: Paper) -> PaperRow:
    return PaperRow(paper.student, paper.name, paper.set, paper.code, boxes_json(paper), problems_json(paper))


def paper_from(row: Any, templates: Mapping[str, Template]) -> Paper:
    items = {
        slot: Item(
            Problem(templates[id], values, {step: tuple(each) for step, each in options.items()}), boxes
        )
        for (slot, id, boxes), (values, options) in zip(
            slots_from(row.boxes), from_json(row.problems), strict=True
        )
    }
    return Paper(row.student, row.name, items, row.set_letter, row.code)


class _Decoded(dict[str, Mark]):
    """Marks with the text that they were read from, since most are only stored again."""

    text: str


def marks_json(marks: Mapping[str, Mark]) -> str:
    if isinstance(marks, _Decoded):
        return marks.text
    return to_json({box: _fields(mark) for box, mark in marks.items()})


def _fields(mark: Mark) -> tuple[object, ...]:
    fields = mark.verdict, str(mark.marks), str(mark.out_of), mark.reason, mark.slip, mark.note
    return fields if mark.likeness is None else (*fields, mark.likeness)


@lru_cache(maxsize=4096)
def _mark(
    verdict: Verdict, marks: str, out_of: str, reason: str, slip: str, note: str, likeness: int | None = None
) -> Mark:
    return Mark(verdict, Decimal(marks), Decimal(out_of), reason, slip, note, likeness)


def marks_from(text: str) -> Mapping[str, Mark]:
    marks = _Decoded({box: _mark(*fields) for box, fields in json.loads(text).items()})
    marks.text = text
    return marks
