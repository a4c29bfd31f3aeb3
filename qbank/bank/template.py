"""A problem as its author wrote it, checked and ready to draw."""

import math
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from decimal import Decimal
from functools import cached_property, partial
from typing import Annotated, Any

from pydantic import Field

from qbank import limits
from qbank.bank.counts import LARGEST_COUNT, find_counts
from qbank.bank.entries import LEVELS, USUAL_LEVEL, kind_of, level_of
from qbank.bank.givens import Given
from qbank.bank.pictures import Pictures
from qbank.bank.printed_lists import with_lists_spread
from qbank.bank.steps import (
    AnyNumberStep,
    AnyStep,
    NumberStep,
    PointsStep,
)
from qbank.bank.tables import Tables, read_table
from qbank.bank.template_parts import (
    check_final,
    precisions_of,
    read_any_figure,
    read_givens,
    read_steps,
    symbols_of,
)
from qbank.bank.wording import Wording, read_wording
from qbank.errors import KeyedError, at, suggestion
from qbank.figures.figure import Figure
from qbank.formulas.formula import Formula, condition
from qbank.formulas.tree import Scope, Table
from qbank.quantities.precision import Precision
from qbank.quantities.units import Unit
from qbank.schemas import OneOrMore, Schema
from qbank.yaml_files import Document, parse_document


class Example(Schema):
    """Known answers, and the givens and choices that lead to them."""

    source: str = ""
    given: dict[str, str | list[str]] = Field(default_factory=dict)
    expect: dict[str, str | list[str]] = Field(min_length=1)


class _Spec(Schema):
    title: str
    topic: str
    level: str = USUAL_LEVEL
    tags: Annotated[list[str], OneOrMore] = Field(default_factory=list)
    question: str
    figure: Any = None
    tables: dict[str, Any] = Field(default_factory=dict)
    given: dict[str, Any] = Field(default_factory=dict)
    require: Annotated[list[str], OneOrMore] = Field(default_factory=list)
    steps: dict[str, Any] = Field(min_length=1, max_length=limits.STEPS)
    final: str = ""
    examples: list[Example] = Field(default_factory=list)


@dataclass(frozen=True, eq=False)
class Template:
    id: str
    title: str
    topic: str
    level: str
    kind: str
    tags: tuple[str, ...]
    question: Wording
    figure: Figure | None
    givens: Mapping[str, Given]
    require: tuple[Formula, ...]
    steps: Mapping[str, AnyStep]
    examples: tuple[Example, ...]
    document: Document
    tables: Tables
    final: str = ""  # the step that the question asks for, where the author names it
    pictures: Mapping[str, str] = field(default_factory=dict)  # each file that it names, in Base64

    @cached_property
    def marks(self) -> Decimal:
        return sum((step.marks for step in self.steps.values()), Decimal(0))

    @cached_property
    def numbers(self) -> Mapping[str, AnyNumberStep]:
        return {name: step for name, step in self.steps.items() if isinstance(step, NumberStep)}

    @cached_property
    def units(self) -> Mapping[str, Unit]:
        units = {name: given.unit for name, given in self.givens.items()}
        return units | {name: step.unit for name, step in self.numbers.items()}

    @cached_property
    def symbols(self) -> Mapping[str, str]:
        return symbols_of(self.givens, self.steps)

    @cached_property
    def chosen(self) -> frozenset[str]:
        """The steps that are a designer's choice."""
        return frozenset(name for name, step in self.numbers.items() if step.is_chosen)

    @cached_property
    def calculated(self) -> Mapping[str, NumberStep]:
        """The numerical steps that are not a designer's choice."""
        return {name: step for name, step in self.numbers.items() if not step.is_chosen}

    @cached_property
    def worded(self) -> Mapping[str, PointsStep]:
        """The steps that are answered in words."""
        return {name: step for name, step in self.steps.items() if isinstance(step, PointsStep)}

    @cached_property
    def _counts(self) -> frozenset[str]:
        return find_counts(self.givens, self.numbers)

    def is_count(self, name: str, value: float) -> bool:
        """Whether a step with this value is a count, which is right only if it is exact."""
        return name in self._counts and abs(value) < LARGEST_COUNT and not self.numbers[name].tolerance

    @cached_property
    def exact(self) -> frozenset[str]:
        """The names whose values are printed without rounding."""
        return frozenset(self.givens) | {n for n, step in self.numbers.items() if step.is_exact}

    @cached_property
    def precisions(self) -> Mapping[str, Precision]:
        """How a value is printed, where that is not the usual way."""
        return precisions_of(self.givens, self.steps)

    @cached_property
    def lists(self) -> tuple[str, ...]:
        return tuple(name for name, given in self.givens.items() if given.length)

    @cached_property
    def shown(self) -> frozenset[str]:
        """The givens whose values a paper prints."""
        wordings = [self.question, *(step.ask for step in self.steps.values())]
        wordings += [option for step in self.steps.values() for option in step.offered]
        names = frozenset(name for wording in wordings for name in wording.names)
        return names | self.figure.shown if self.figure else names

    @cached_property
    def axes(self) -> Mapping[str, int]:
        """How many values there are of each thing that is drawn."""
        return {given.axis: len(given.choices) for given in self.givens.values() if given.axis}

    @cached_property
    def combinations(self) -> int:
        """How many ways there are to draw the givens, valid or not."""
        return math.prod(self.axes.values())

    @cached_property
    def data_tables(self) -> tuple[Table, ...]:
        """The tables that a student needs."""
        names = {name for step in self.steps.values() for name in step.tables}
        return tuple(self.tables[name] for name in sorted(names))

    @property
    def source(self) -> dict[str, Any]:
        """All that `restore_template` needs, as JSON data."""
        source = {"id": self.id, "text": self.document.text, "tables": self.tables.texts}
        return source | {"pictures": dict(self.pictures)} if self.pictures else source


def read_template(
    id: str,
    document: Document,
    shared: Mapping[str, Callable[[], Document]],
    pictures: Pictures | None = None,
) -> Template:
    """`shared` reads each table that stands in a file of its own."""
    pictures = pictures or Pictures()
    with document.reading():
        spec = _Spec.read(document.data)
        if (level := level_of(spec.level)) not in LEVELS:
            raise KeyedError(f"{spec.level} is not a level. {suggestion(level, LEVELS)}", ("level",))
        own = {}
        for name, data in spec.tables.items():
            with at("tables", name):
                own[name] = read_table(name, data)
        tables = Tables(own, shared)
        givens, scope = read_givens(spec.given, Scope({}, tables))
        with at("question"):
            question = with_lists_spread(read_wording(spec.question, givens), givens)
        figure = read_any_figure(spec.figure, scope, givens, {}, pictures)
        steps, scope = read_steps(spec.steps, givens, scope, pictures)
        check_final(spec.final, steps)
        require = []
        for index, text in enumerate(spec.require):
            with at("require", index):
                require.append(condition(text, scope))
    return Template(
        id, spec.title.strip(), spec.topic.strip(), level, kind_of(spec.steps.values()), tuple(spec.tags),
        question, figure, givens, tuple(require), steps, tuple(spec.examples), document, tables,
        final=spec.final, pictures=pictures.used,
    )  # fmt: skip


def restore_template(source: Mapping[str, Any]) -> Template:
    """The template as it was when `Template.source` was taken."""
    shared = {name: partial(parse_document, text, name) for name, text in source["tables"].items()}
    return read_template(
        source["id"],
        parse_document(source["text"], source["id"]),
        shared,
        Pictures(kept=source.get("pictures", {})),
    )
