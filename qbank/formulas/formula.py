"""A checked formula, ready to evaluate."""

from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

import numpy as np

from qbank.errors import QbankError
from qbank.formulas.dimensions import check_condition, check_number
from qbank.formulas.evaluation import Evaluator, Values, evaluator
from qbank.formulas.functions import FUNCTIONS, tabled_name
from qbank.formulas.lists import length_of
from qbank.formulas.parser import parse
from qbank.formulas.pitfalls import check_habits
from qbank.formulas.tree import Apply, Column, Node, Number, Scope, names_in, walk
from qbank.quantities.units import Unit


@dataclass(frozen=True, eq=False)
class Formula:
    """Call it with values in their declared units, under `numpy.errstate(all="ignore")`."""

    text: str
    tree: Node
    scope: Scope
    unit: Unit | None  # of the result; None for a condition

    @cached_property
    def names(self) -> tuple[str, ...]:
        return names_in(self.tree)

    @property
    def tables(self) -> set[str]:
        return {node.table for node in walk(self.tree) if isinstance(node, Column)}

    @cached_property
    def length(self) -> int:
        """How many values it gives; 0 if it is no list."""
        return length_of(self.tree, self.scope)

    @property
    def from_tables(self) -> tuple["Formula", ...]:
        """The formula as a student works it with printed tables of the distributions."""
        trees = dict.fromkeys(_tabled(self.tree, table) for table in range(2))
        return tuple(replace(self, tree=tree) for tree in trees if tree != self.tree)

    @cached_property
    def evaluate(self) -> Evaluator:
        """The same as calling the formula, and a little quicker."""
        in_si = evaluator(self.tree, self.scope)
        if self.unit is None:  # a condition on a list holds if it does for every value
            return (lambda values: np.all(in_si(values), axis=-1)) if self.length else in_si
        offset, factor = self.unit.offset, self.unit.factor
        return (lambda v: (in_si(v) - offset) / factor) if offset else lambda v: in_si(v) / factor

    def __call__(self, values: Values) -> Any:
        return self.evaluate(values)


def _tabled(node: Node, table: int) -> Node:
    if not isinstance(node, Apply):
        return node
    tables = len(FUNCTIONS[node.op].tabled) if node.op in FUNCTIONS else 0
    op = tabled_name(node.op, min(table, tables - 1)) if tables else node.op
    return Apply(op, tuple(_tabled(arg, table) for arg in node.args))


def need_one_value(tree: Node, scope: Scope, subject: str) -> None:
    if length_of(tree, scope):
        raise QbankError(
            f"{subject} is a list, where one value is needed. Summarise it, as in sum(...) or mean(...); or "
            "make the list a given, with this `formula` and `hidden: true`."
        )


def number_formula(
    text: str | float, scope: Scope, unit: Unit, subject: str = "the value", *, may_be_list: bool = False
) -> Formula:
    """A formula whose result is in `unit`. A bare number, standing alone, is taken to be in that unit."""
    tree = parse(str(text))
    if isinstance(tree, Number) and not tree.unit:
        tree = Number(tree.value, unit)
    check_number(tree, scope, unit, subject)
    check_habits(tree, scope, unit)
    if length_of(tree, scope) and not may_be_list:
        need_one_value(tree, scope, subject)
    return Formula(str(text), tree, scope, unit)


def condition(text: str, scope: Scope) -> Formula:
    tree = parse(text)
    check_condition(tree, scope)
    check_habits(tree, scope, None)
    length_of(tree, scope)
    return Formula(text, tree, scope, None)
