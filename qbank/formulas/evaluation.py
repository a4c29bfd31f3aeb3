"""A tree as a function of its names. It takes one number for each, or arrays of many draws.

The work is done in SI units. Call the result under `numpy.errstate(all="ignore")`: what has no
value, such as the root of a negative number, comes out as NaN or infinity. A list lies along one more axis,
the last.
"""

import math
import operator
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from typing import Any

import numpy as np

from qbank.formulas.functions import FUNCTIONS
from qbank.formulas.lists import length_of, summary_of
from qbank.formulas.tree import TABLE_FUNCTIONS, Apply, Name, Node, Number, Scope, Word, table_operands, walk
from qbank.quantities.units import PLAIN, Unit

Values = Mapping[str, Any]
Evaluator = Callable[[Values], Any]

NOISE = 1e-11  # values this near, in proportion, are equal but for binary rounding
_BISECTIONS = 60


def _close(a: Any, b: Any) -> Any:
    return abs(a - b) <= NOISE * abs(b)


def _difference(a: Any, b: Any) -> Any:
    """Equal values cancel to exactly zero, so that a key never asks for 1e-15."""
    result = a - b
    kept = abs(result) > 1e-13 * abs(a)
    return result if kept is np.True_ else result * kept


def either(condition: Any, a: Any, b: Any) -> Any:
    """`numpy.where`, which is slow for single values."""
    if type(condition) is np.bool_ and type(a) is type(b) is np.float64:
        return a if condition else b
    chosen: Any = np.where(condition, a, b)
    return chosen[()]


_OPERATIONS: dict[str, Callable[..., Any]] = {
    "+": lambda a, b: _difference(a, -b), "-": _difference,
    "*": operator.mul, "/": operator.truediv, "^": operator.pow, "neg": operator.neg,
    "<": lambda a, b: (a < b) & ~_close(a, b), "<=": lambda a, b: (a < b) | _close(a, b),
    ">": lambda a, b: (a > b) & ~_close(a, b), ">=": lambda a, b: (a > b) | _close(a, b),
    "==": _close, "!=": lambda a, b: ~_close(a, b),
    "and": operator.and_, "or": operator.or_, "not": operator.invert,
    "if": either,
    "pi": lambda: np.float64(math.pi),
}  # fmt: skip


def to_si(value: Any, unit: Unit) -> Any:
    return np.float64(unit.factor) * value + unit.offset


def _looked_up(node: Apply, scope: Scope) -> Evaluator:
    table, wanted, searched, sought = table_operands(node, scope)
    keys, cells = (
        to_si(np.array(table.columns[name], float), table.units[name]) for name in (searched, wanted)
    )
    value = evaluator(sought, scope)
    reach = keys + NOISE * abs(keys)
    if node.op == "interpolate":
        keys[0], keys[-1] = keys[0] - NOISE * abs(keys[0]), reach[-1]
        return lambda values: np.interp(value(values), keys, cells, left=np.nan, right=np.nan)
    padded = np.append(cells, np.nan)
    return lambda values: padded[np.searchsorted(reach, value(values))]


def _root(unknown: str, equation: Apply, ends: list[Node], scope: Scope) -> Evaluator:
    gap = evaluator(Apply("-", equation.args), scope.including(unknown, PLAIN))
    first, last = (evaluator(end, scope) for end in ends)

    def bisect(values: Values) -> Any:
        trial = dict(values)

        def sign_at(x: Any) -> Any:
            trial[unknown] = x
            return np.sign(gap(trial))

        low, width = first(values), last(values) - first(values)
        start = sign_at(low)
        bracketed = start * sign_at(low + width) <= 0
        for _ in range(_BISECTIONS):
            width = width / 2
            low = low + width * ((sign_at(low + width) == start) & (start != 0))
        return either(bracketed, low, np.nan)

    return bisect


@dataclass(frozen=True, slots=True)
class _Fixed:
    value: Any

    def __call__(self, values: Values) -> Any:
        return self.value


def _applied(operation: Callable[..., Any], args: list[Evaluator]) -> Evaluator:
    if len(args) == 2:
        left, right = args
        if isinstance(left, _Fixed):
            first = left.value
            return lambda values: operation(first, right(values))
        if isinstance(right, _Fixed):
            second = right.value
            return lambda values: operation(left(values), second)
        return lambda values: operation(left(values), right(values))
    if len(args) == 1:
        (only,) = args
        return lambda values: operation(only(values))
    return lambda values: operation(*[arg(values) for arg in args])


def _operands(node: Apply, scope: Scope) -> list[Evaluator]:
    """Beside a list, a single value stands for each of its elements."""

    def spread(single: Evaluator) -> Evaluator:
        return lambda values: np.asarray(single(values))[..., None]

    if not scope.lengths or not length_of(node, scope):
        return [evaluator(arg, scope) for arg in node.args]
    return [
        evaluator(arg, scope) if length_of(arg, scope) else spread(evaluator(arg, scope)) for arg in node.args
    ]


def _operation(node: Apply, scope: Scope) -> Callable[..., Any]:
    if summary := summary_of(node):
        return summary.evaluate
    if any(map(scope.is_text, node.args)):
        return operator.eq if node.op == "==" else operator.ne
    return FUNCTIONS[node.op].evaluate if node.op in FUNCTIONS else _OPERATIONS[node.op]


def _named(name: str, scope: Scope) -> Evaluator:
    if name in scope.words:
        return lambda values: np.asarray(values[name])
    factor, offset = np.float64(scope.units[name].factor), scope.units[name].offset
    if name in scope.lengths:
        return lambda values: factor * np.asarray(values[name]) + offset
    return (lambda values: factor * values[name] + offset) if offset else lambda v: factor * v[name]


def evaluator(node: Node, scope: Scope) -> Evaluator:
    """From values in their declared units, to the formula's value in SI units."""
    match node:
        case Number(value, unit):
            return _Fixed(to_si(value, unit))
        case Name(name):
            return _named(name, scope)
        case Word(text):
            return lambda values: text
        case Apply("root", (Name(unknown), Apply() as equation, *ends)):
            return _root(unknown, equation, ends, scope)
    assert isinstance(node, Apply)
    if node.op in TABLE_FUNCTIONS:
        return _looked_up(node, scope)
    applied = _applied(_operation(node, scope), _operands(node, scope))
    if any(isinstance(each, Name) for each in walk(node)):
        return applied
    with np.errstate(all="ignore"):
        return _Fixed(applied({}))


def constant(node: Node) -> float | None:
    """The value of a formula made of plain numbers alone."""
    if not all(
        isinstance(each, Apply) or (isinstance(each, Number) and not each.unit) for each in walk(node)
    ):
        return None
    with np.errstate(all="ignore"):
        value = float(evaluator(node, Scope({}))({}))
    return value if math.isfinite(value) else None
