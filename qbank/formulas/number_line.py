"""One line of working: a formula's numbers, to as many figures as it takes to give the printed result."""

from collections.abc import Collection, Mapping
from dataclasses import dataclass
from functools import lru_cache
from typing import Any, NamedTuple

import numpy as np

from qbank.formulas.dimensions import measure
from qbank.formulas.evaluation import Evaluator, Values, evaluator
from qbank.formulas.formula import Formula
from qbank.formulas.functions import FUNCTIONS
from qbank.formulas.lists import summary_of
from qbank.formulas.systems import calculator_units
from qbank.formulas.textbook import Element, natural_unit, written_out
from qbank.formulas.tree import TABLE_FUNCTIONS, Apply, Name, Node, Number, Scope, table_operands
from qbank.formulas.typesetting import Maths, figure, symbol, typeset, width_of
from qbank.quantities.precision import EXACT, FIGURES, Digits, Precision, rounded
from qbank.quantities.printing import quantity_latex, unit_suffix
from qbank.quantities.units import DIMENSIONLESS, PLAIN, Unit, base_parts, unit_of

_SHORT = 7  # an exact value with no more figures than this is never rounded
_BREAK, _HOLE = "\n", "\0"
_rounded = lru_cache(maxsize=1024)(rounded)


class Substituted(NamedTuple):
    pieces: tuple[str, ...]  # empty where the numbers would only repeat the result
    unconverted: str  # what the digits give, where that is not yet in the formula's unit


@dataclass(frozen=True, slots=True)
class _Leaf:
    value: Evaluator
    unit: Unit
    exact: bool
    precision: Precision | None = None  # where the template says how it is printed


@dataclass(frozen=True)
class Manner:
    """How a template prints its numbers."""

    exact: Collection[str]  # the names that are never rounded
    precisions: Mapping[str, Precision]
    result: Digits = FIGURES


def _picked(whole: Evaluator, element: Element) -> Evaluator:
    return lambda values: (np.sort(whole(values)) if element.ranked else whole(values))[element.index]


class NumberLine:
    """One way through a formula's conditions, typeset with a hole for each number."""

    def __init__(self, formula: Formula, tree: Node, manner: Manner, unknown: str) -> None:
        self._formula, self._exact, self._manner = formula, manner.exact, manner
        self._tree = tree
        self._leaves: dict[str, _Leaf] = {}
        self._unknown = tree.args[0] if isinstance(tree, Apply) and tree.op == "root" else None
        numbered = self._numbered(written_out(tree, formula.scope))
        units = {name: leaf.unit for name, leaf in self._leaves.items()}
        if self._unknown is not None:
            units["x"] = formula.unit or PLAIN
        self._units, self._gives = calculator_units(numbered, units, formula.unit)
        scope = Scope({name: unit for name, unit in self._units.items() if name != "x"})
        self._redo = Formula("", numbered, scope, formula.unit)
        pieces = typeset(
            numbered, scope, lambda n: symbol(unknown) if n == "x" else self._hole(n), times=True
        )
        self._parts = [] if isinstance(numbered, Name | Number) else _BREAK.join(pieces).split(_HOLE)

    def _numbered(self, node: Node) -> Node:
        """The tree with a new name in place of each number that is to be printed with a unit."""
        scope = self._formula.scope
        match node:
            case Name() if node == self._unknown:
                return Name("x")
            case Name(name):
                return self._leaf(node, scope.units[name], name in self._exact)
            case Number(_, unit) if unit:
                return self._leaf(node, unit, True)
            case Apply("/", (Name(name) as top, Number(1, unit))) if (
                type(top) is Name
                and top != self._unknown
                and unit
                and scope.units[name].dimension == unit.dimension
            ):
                return self._leaf(node, PLAIN, name in self._exact)
            case Apply() if summary_of(node):
                unit, dimension = natural_unit(node, scope), measure(node, scope).dimension or DIMENSIONLESS
                return self._leaf(
                    node, unit if unit.dimension == dimension else unit_of(base_parts(dimension)), True
                )
            case Apply(op) if op in FUNCTIONS and FUNCTIONS[op].tabled and self._has_more(node):
                return self._leaf(node, PLAIN, False)
            case Apply(op) if op in TABLE_FUNCTIONS:
                table, wanted, *_ = table_operands(node, scope)
                return self._leaf(node, table.units[wanted], op == "lookup")
            case Apply(op, args):
                return Apply(op, tuple(map(self._numbered, args)))
        return node

    def _has_more(self, call: Node) -> bool:
        """Whether there is arithmetic to do on a tabled value, so that the reader needs to see it."""
        return call != self._tree and self._unknown is None

    def _leaf(self, node: Node, unit: Unit, exact: bool) -> Name:
        name = f"n{len(self._leaves)}"
        value = evaluator(node, self._formula.scope)
        precision = self._manner.precisions.get(node.name) if isinstance(node, Name) else None
        self._leaves[name] = _Leaf(
            _picked(value, node) if isinstance(node, Element) else value, unit, exact, precision
        )
        return Name(name)

    def _hole(self, name: str) -> Maths:
        unit = self._units[name]
        digits = 4 if self._leaves[name].exact and unit is self._leaves[name].unit else 8
        return figure(_HOLE + name + _HOLE, digits + width_of(unit_suffix(unit)), bare=not unit)

    def _precision(self, name: str) -> Precision | None:
        leaf = self._leaves[name]
        return leaf.precision if self._units[name] is leaf.unit else None

    def _numbers(self, values: Values, result: Any) -> tuple[dict[str, float], Any]:
        numbers, inexact = {}, {}
        for name, leaf in self._leaves.items():
            unit = self._units[name]
            value = (float(leaf.value(values)) - unit.offset) / unit.factor
            numbers[name] = short = _rounded(value, _SHORT)
            if not leaf.exact or short != _rounded(value, EXACT):
                inexact[name] = value
        if not inexact:
            return numbers, result
        wanted = self._manner.result
        for figures in range(FIGURES, EXACT + 1):
            for name, value in inexact.items():
                numbers[name] = _rounded(value, figures)
                if (own := self._precision(name)) and own.places(value) > Precision(
                    figures, "figures"
                ).places(value):
                    numbers[name] = _rounded(value, own)
            redone = self._redo(numbers)
            if redone == result or (
                self._gives is not None and rounded(redone, wanted) == _rounded(result, wanted)
            ):
                break
        return numbers, redone

    def fill(self, values: Values, result: Any) -> Substituted:
        if not self._parts:
            return Substituted((), "")
        numbers, redone = self._numbers(values, result)
        parts = self._parts.copy()
        for index in range(1, len(parts), 2):
            name = parts[index]
            number, own = numbers[name], self._precision(name)
            text = quantity_latex(
                number, self._units[name], own if own and rounded(number, own) == number else EXACT
            )
            raised = parts[index + 1].startswith("^")
            if (raised and "^" in text) or (
                text[0] == "-" and (raised or parts[index - 1][-1:] not in "({|")
            ):
                text = rf"\left({text}\right)"
            parts[index] = text
        return Substituted(tuple("".join(parts).split(_BREAK)), self._unconverted(float(redone)))

    def _unconverted(self, result: float) -> str:
        gives, unit = self._gives, self._formula.unit
        if gives is None or unit is None or gives is unit:
            return ""
        value = (result * unit.factor + unit.offset - gives.offset) / gives.factor
        for figures in range(FIGURES, EXACT + 1):
            back = (rounded(value, figures) * gives.factor + gives.offset - unit.offset) / unit.factor
            if rounded(back, self._manner.result) == rounded(result, self._manner.result):
                break
        return quantity_latex(value, gives, figures)
